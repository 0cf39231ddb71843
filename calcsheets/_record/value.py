"""Values and checks, each with where it came from."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from calcsheets._record.text import Text
from calcsheets._working.bare_figures import check_comparison
from calcsheets._working.line import Line
from calcsheets._working.numbers import ALL_FIGURES, FIGURES, Printed, printed
from calcsheets.units import Quantity, _si_factor

Origin = Literal["input", "default", "annex", "clause", "solver", "choice"]
AnnexState = Literal["sourced", "unconfirmed", "confirmed", "overridden", "own"]


@dataclass(frozen=True, eq=False)
class Argument:
    """What one symbol of a formula stood for. A line's `linked` form refers to it by name."""

    name: str
    # Spelt as in a clause.
    symbol: str
    # Several for a series. One with no key is part of the result that it `uses`.
    values: tuple["Value", ...]


@dataclass(frozen=True, eq=False)
class Value:
    """A number, array, word or yes/no. It can be compared but has no arithmetic: that belongs in a clause."""

    # A float, int or numpy array in SI base units; a bool; a str; or None for a criterion that was not assessed.
    si: Any
    # The unit it is printed in, as pint reads it: "kN/m^2".
    unit: str = ""
    # Empty for a solver's result until a sheet keeps it.
    key: str = ""
    origin: Origin = "clause"
    # Spelt as in a clause: "gamma_I".
    symbol: str = ""
    label: Text | str = ""
    # The direction, storey, mode or wall it belongs to, in words.
    scope: tuple[Text | str, ...] = ()
    reference: str = ""
    equation: str = ""
    uses: tuple[str, ...] = ()
    lines: Sequence[Line] = ()
    # An input or annex value, exactly as it stands in its file. Such a value is never rounded.
    typed: str = ""
    # What a choice is called in the report.
    words: Text | None = None
    state: AnnexState | None = None
    # What the annex says, where the project overrode it.
    replaced: str = ""
    # False when it rests on a formula used outside its range.
    valid: bool = True
    # Why a criterion was not assessed.
    reason: Text | None = None
    arguments: tuple[Argument, ...] = ()
    # The clause or table that gave it.
    rule: object = None

    @property
    def is_number(self) -> bool:
        return isinstance(self.si, int | float) and not isinstance(self.si, bool)

    @property
    def magnitude(self) -> Any:
        """The number or array in its printed unit."""
        return self.si / _si_factor(self.unit) if self.unit else self.si

    @property
    def quantity(self) -> Any:
        return Quantity(self.magnitude, self.unit) if self.unit else self.si

    @property
    def printed(self) -> Printed:
        return printed(self.si, self.unit, ALL_FIGURES if self.typed else FIGURES)

    def __bool__(self) -> bool:
        """A yes/no value is its answer; any other value is true, even zero, so that `if` asks whether it was given."""
        return bool(self.si) if self.si is None or isinstance(self.si, bool) else True

    def __eq__(self, other: object) -> bool:
        return bool(self.si == _content(self, other))

    def __hash__(self) -> int:
        return hash(self.si)

    def __lt__(self, other: Any) -> bool:
        return bool(self.si < _content(self, other))

    def __le__(self, other: Any) -> bool:
        return bool(self.si <= _content(self, other))

    def __gt__(self, other: Any) -> bool:
        return bool(self.si > _content(self, other))

    def __ge__(self, other: Any) -> bool:
        return bool(self.si >= _content(self, other))

    def __str__(self) -> str:
        return self.printed.text() if self.is_number else str(self.si)


def _content(value: Value, other: Any) -> Any:
    check_comparison(value.unit, *((other.si, other.unit) if isinstance(other, Value) else (other, None)))
    if isinstance(other, Value) and value.unit == "deg" and value.is_number and other.is_number:
        # A typed angle is rounded in radians, and a constant is not.
        return value.si if math.isclose(value.si, other.si, rel_tol=1e-12) else other.si
    return other.si if isinstance(other, Value) else other


@dataclass(frozen=True, eq=False)
class Check:
    """A requirement that must hold. One that fails sets the report's status."""

    key: str
    # None: not assessed, for the `reason` given.
    ok: bool | None
    label: Text | str
    scope: tuple[Text | str, ...] = ()
    # Demand over capacity; None for a yes/no requirement.
    utilisation: float | None = None
    reference: str = ""
    equation: str = ""
    uses: tuple[str, ...] = ()
    lines: Sequence[Line] = ()
    # What the verdict rests on, where there is no formula to print.
    reason: Text | None = None
    # What would mend it. Printed only when it fails or is not assessed.
    remedy: Text | None = None
    arguments: tuple[Argument, ...] = ()

    def __bool__(self) -> bool:
        return self.ok is True
