"""What a build is asked for, and what came of it. Both travel between processes."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple, Self

from calcsheets._cli.terminal import NOT_BUILT, Said, say
from calcsheets._output.files import write_together
from calcsheets.errors import CalcsheetsError


@dataclass(frozen=True)
class Order:
    """What to make of each project."""

    folder: Path
    suffixes: Sequence[str]
    overrides: Mapping[str, str]
    since: Path | None = None
    checkers_copy: bool = False
    # An incomplete report ends with the exit code of a failing one.
    strict: bool = False

    def targets(self, name: str) -> list[Path]:
        return [self.folder / f"{name}.{suffix}" for suffix in self.suffixes]


class Tally(NamedTuple):
    failed: int
    passed: int
    not_assessed: int
    notices: int

    @property
    def word(self) -> str:
        return "FAIL" if self.failed else "INCOMPLETE" if self.not_assessed else "PASS"

    @property
    def colour(self) -> str:
        return "red" if self.failed else "yellow" if self.not_assessed else "green"


def tally_of(verdicts: Iterable[bool | None], notices: int = 0) -> Tally:
    counts = Counter(verdicts)
    return Tally(counts[False], counts[True], counts[None], notices)


@dataclass(frozen=True)
class Outcome:
    code: int
    lines: Sequence[Said]
    # Still to be written.
    files: Mapping[Path, bytes] = field(default_factory=dict)
    tally: Tally | None = None
    # The files in which mistakes were found.
    blamed: Sequence[Path] = ()

    @classmethod
    def refusal(cls, message: str, blamed: Sequence[Path] = ()) -> Self:
        return cls(NOT_BUILT, [Said(message)], blamed=blamed)

    def written(self) -> "Outcome":
        """Put its files on the disk, and return how that went."""
        try:
            write_together(self.files)
        except CalcsheetsError as error:
            return self.refusal(str(error))
        return replace(self, lines=[*self.lines, *(Said(f"  Wrote {target}") for target in self.files)], files={})

    def show(self) -> int:
        for text, colour in self.lines:
            say(text, colour=colour, error=self.code == NOT_BUILT)
        return self.code
