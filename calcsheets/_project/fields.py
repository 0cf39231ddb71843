"""The kinds of key that a section can have, and how each reads what was typed."""

import math
import re
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, NamedTuple

from pydantic_core import core_schema

from calcsheets._project.quantities import GROUPING_POINT, missing_unit, read_number, read_quantity
from calcsheets._project.written import Override, as_typed, quoted
from calcsheets._record.text import Text
from calcsheets._refusal import Refusal, choose_from, spelt
from calcsheets.units import _si_factor

MOST_NAMES = 500
# The square of a smaller number could round to zero.
_SMALLEST = 1e-100


class Reading(NamedTuple):
    si: Any
    typed: str


Given = Reading | None


@dataclass(frozen=True)
class Key:
    label: Text
    symbol: str = ""
    unit: str = ""
    _: KW_ONLY
    # Written as in the project file, such as "10 s".
    default: Any = None
    required: bool = False

    def read(self, written: Any) -> Reading:
        return Reading(self.content(written), as_typed(written))

    def content(self, written: Any) -> Any:
        raise NotImplementedError

    def form(self) -> str:
        """What to write after the equals sign."""
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)


@dataclass(frozen=True, kw_only=True)
class Number(Key):
    """A quantity if it has a unit, else a plain number."""

    # The least and the greatest value that is accepted, in `unit`.
    limits: tuple[float, float]
    # Whether the lower limit itself is refused.
    exclusive: bool = False

    def content(self, written: Any) -> float:
        if isinstance(written, str):
            si = read_quantity(written, self.unit) if self.unit else read_number(written)
        elif isinstance(written, bool) or not isinstance(written, int | float) or not abs(written) < math.inf:
            raise Refusal(f"{quoted(written)} is not a number", f"Write {self.form()}.")
        elif self.unit:
            raise missing_unit(as_typed(written), self.unit)
        else:
            si = written
        least, most = (float(f"{limit * _si_factor(self.unit):.15g}") for limit in self.limits)
        if not least <= si <= most or (self.exclusive and si == least):
            fix = f"Give a value {self.range()}."
            if isinstance(written, str) and GROUPING_POINT.match(written) and least <= 1000 * si <= most:
                fix += f' A point marks decimals: for thousands, write "{written.replace(".", "", 1).strip()}".'
            raise Refusal(f"{quoted(written)} is outside the possible range", fix)
        if 0 < abs(si) < _SMALLEST:
            raise Refusal(f"{quoted(written)} is too small to calculate with", "Check the exponent.")
        return float(si)

    def form(self) -> str:
        return f'a number and its unit in quotes, "<number> {self.unit}"' if self.unit else f"a number {self.range()}"

    def range(self) -> str:
        least, most = (f"{limit:.10g} {self.unit}".strip() for limit in self.limits)
        return f"above {least} and at most {most}" if self.exclusive else f"from {least} to {most}"


@dataclass(frozen=True, kw_only=True)
class Count(Key):
    most: int

    def content(self, written: Any) -> int:
        found = re.fullmatch(r"([0-9]{1,9})(\.0+)?", as_typed(written).strip())
        if isinstance(written, list) or not found or not 1 <= int(found[1]) <= self.most:
            raise Refusal(f"{quoted(written)} is not possible here", f"Write {self.form()}.")
        return int(found[1])

    def form(self) -> str:
        return f"a whole number from 1 to {self.most}"


@dataclass(frozen=True, kw_only=True)
class Choice(Key):
    options: Sequence[str | int]
    # The suffix of a file that may be named instead.
    or_file: str = ""

    def read(self, written: Any) -> Reading:
        option = self.content(written)
        return Reading(option, str(option))

    def content(self, written: Any) -> str | int:
        options = {str(option): option for option in self.options}
        word = spelt(as_typed(written).strip(), options)
        if self.or_file and word.lower().endswith(f".{self.or_file}"):
            return Words(self.label).content(written)
        if word not in options or isinstance(written, list):
            raise Refusal(f"{quoted(written)} is not one of the choices", choose_from(word, options))
        return options[word]

    @staticmethod
    def words(option: Any) -> Text | None:
        """None for a name that is the same in every language, such as DCM or x."""
        return Text(option.replace("_", " ")) if re.fullmatch("[a-z_]{3,}", str(option)) else None

    def form(self) -> str:
        return f"one of {', '.join(map(quoted, self.options))}"


@dataclass(frozen=True)
class YesNo(Key):
    def content(self, written: Any) -> bool:
        if isinstance(written, Override) and written.lower() in ("true", "false"):
            return written.lower() == "true"
        if not isinstance(written, bool):
            raise Refusal(f"{quoted(written)} is not a yes or no", f"Write {self.form()}.")
        return written

    def form(self) -> str:
        return "true or false, without quotes"


@dataclass(frozen=True)
class Words(Key):
    """The user's own text. A number or a date is taken as it was typed."""

    _: KW_ONLY
    # The most characters. It is low because a title or a name is repeated on many pages.
    most: int = 300

    def content(self, written: Any) -> str:
        if isinstance(written, bool | list | dict):
            raise Refusal(f"{quoted(written)} is not text", f"Write {self.form()}.")
        words = as_typed(written).strip()
        if re.search("[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff]", words):
            raise Refusal("the text holds a control character", "Remove it. A backslash is written twice.")
        if len(words) > self.most:
            raise Refusal(f"it has {len(words)} characters, and the most is {self.most}", "Shorten it.")
        if self.required and not words:
            raise Refusal("it is empty", f"Write {self.form()}.")
        return words

    def form(self) -> str:
        return "some text in quotes"


@dataclass(frozen=True)
class Names(Key):
    """A list of words. An override separates them with commas."""

    def content(self, written: Any) -> tuple[str, ...]:
        if isinstance(written, Override):
            written = [name for part in written.split(",") if (name := part.strip(" []\"'"))]
        if not isinstance(written, list) or not all(isinstance(name, str) for name in written):
            raise Refusal(f"{quoted(written)} is not a list of names", f"Write {self.form()}.")
        if len(written) > MOST_NAMES:
            raise Refusal(f"the list has {len(written)} names, and the most is {MOST_NAMES}", "Shorten it.")
        return tuple(dict.fromkeys(name.strip() for name in written))

    def form(self) -> str:
        return 'names in quotes and square brackets, ["first", "second"]'


@dataclass(frozen=True)
class OneOrMore(Names):
    """Like Names, but one alone needs no brackets."""

    def content(self, written: Any) -> tuple[str, ...]:
        return super().content([str(written)] if isinstance(written, str) else written)
