"""One change to one constant, and what every kind of constant needs to make such changes."""

import random
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
DIRECTIONS = {"up": 1, "down": -1}
# A figure in quotes, with its unit if it has one: "400 mm".
SPELT = re.compile(r"(-?\d+(?:\.\d+)?(?:e-?\d+)?)( \S*)?")


@dataclass(frozen=True)
class Mutant:
    # Free of line numbers, so that the list of harmless changes outlives edits.
    name: str
    place: str
    is_noticed: Callable[[], bool]


@dataclass(frozen=True)
class Choice:
    """What the command line asked for."""

    patterns: Sequence[str] = ()
    seed: int = 0

    def covers(self, name: str, path: Path) -> bool:
        return not self.patterns or any(it in name or it in path.as_posix() for it in self.patterns)

    def changed(self, name: str, number: float, sign: int, is_count: bool = False, scale: float = 1) -> float:
        """A zero moves by the same share of `scale` as another number does of itself."""
        share = random.Random(f"{self.seed} {name}").uniform(0.02, 0.05)
        return number + sign * (1 if is_count else share * (abs(number) or scale))

    def changes(self, name: str, written: object, is_count: bool = False) -> Iterator[tuple[str, object]]:
        """A figure of a data file moved up and down, each with its name. Nothing for a word or a yes/no."""
        spelt = SPELT.fullmatch(written) if isinstance(written, str) else None
        for direction, sign in DIRECTIONS.items():
            label = f"{name}, {direction}"
            if spelt:
                yield label, f"{self.changed(label, float(spelt[1]), sign):.6g}{spelt[2] or ''}"
            elif isinstance(written, int | float) and not isinstance(written, bool):
                yield label, self.changed(label, written, sign, is_count)


def relative(path: str | Path) -> Path:
    return Path(path).resolve().relative_to(ROOT)


def fails(test: Callable[[], object]) -> bool:
    try:
        test()
    except (Exception, pytest.fail.Exception):
        return True
    return False


def any_fails(test: Callable[..., object], cases: Iterable[Sequence[object]]) -> bool:
    return any(fails(partial(test, *case)) for case in cases)
