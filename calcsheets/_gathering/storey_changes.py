"""For the sheet on regularity: each storey beside the one below it, in mass, stiffness and plan."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from calcsheets._gathering.criteria import among
from calcsheets._gathering.floors import Floor, have_sizes
from calcsheets._gathering.like_storeys import Run
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


@dataclass(frozen=True, eq=False)
class Storey:
    number: int
    below: "Storey | None"
    h: Value
    m: Value
    is_lighter_roof: bool
    # The stiffness of its walls along each axis, as a list of one or none, and that of each group of columns.
    walls: dict[str, list[Value]]
    columns: list[Value]
    _sheet: Any

    @property
    def results(self) -> Any:
        return self._sheet[f"storey{self.number}"]

    @property
    def mass_step(self) -> Value | Text | None:
        return _("exempt") if self.is_lighter_roof else getattr(self.results, "rho_m", None)


def has_lighter_roof(mass: Any) -> bool:
    masses = mass.storey.m
    return bool(len(masses) > 1 and masses[-1] < masses[-2])


def storeys(runs: Sequence[Run], mass: Any, stiffness: Any, regularity: Any) -> list[Storey]:
    of_walls = {number: run.results for run in runs for number in range(run.number, run.last + 1)}
    found: list[Storey] = []
    for storey in mass.storey:
        number, below = storey.number, found[-1] if found else None
        walls = {axis: among(of_walls.get(number), f"K_{axis}") for axis in "xy"}
        columns = [group.k for group in getattr(getattr(stiffness, f"storey{number}", None), "group", ())]
        is_lighter_roof = mass.n == number and has_lighter_roof(mass)
        found.append(Storey(number, below, storey.h, storey.m, is_lighter_roof, walls, columns, regularity))
    return found


@dataclass(frozen=True, eq=False)
class Step:
    """A floor whose plan differs along one axis from that of the floor below. `z` is the height of the latter."""

    axis: str
    number: int
    z: Value
    x_0: Value
    x_0_below: Value
    L: Value
    L_below: Value
    _sheet: Any

    @property
    def results(self) -> Any:
        return self._sheet[self.axis][f"storey{self.number}"]


def steps_in_plan(floors: Sequence[Floor], mass: Any, regularity: Any) -> list[Step]:
    found = []
    for axis in "xy" if have_sizes(floors) else "":
        near, size = f"{axis}_0", f"L_{axis}"
        for (below, floor), z in zip(pairwise(floors), mass.storey.z, strict=False):
            if (floor[near], floor[size]) != (below[near], below[size]):
                found.append(
                    Step(axis, floor.number, z, floor[near], below[near], floor[size], below[size], regularity)
                )
    return found


def along(axis: str, steps: Sequence[Step]) -> list[Step]:
    return [step for step in steps if step.axis == axis]


def setbacks(steps: Sequence[Step]) -> list[Step]:
    """Those that do not overhang. The sheet has judged the symmetry of each, and of no other."""
    return [step for step in steps if hasattr(step.results, "symmetric")]


def setback_criteria(steps: Sequence[Step], regularity: Any) -> list[Value]:
    of_steps = [criterion for step in steps for criterion in among(step.results, "small", "strong_base")]
    return of_steps + [criterion for axis in "xy" for criterion in among(regularity[axis], "small_in_sum")]
