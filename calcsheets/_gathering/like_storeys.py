"""For the sheet on regularity: runs of adjacent storeys with the same walls and plan, each worked out once."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any, NamedTuple

from calcsheets._gathering.criteria import among
from calcsheets._gathering.members import Member, span
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value

_PLAN = ("x_0", "y_0", "L_x", "L_y", "x_m", "y_m", "l_s")


class Spring(NamedTuple):
    """A wall in a run of storeys. Its lever arms are None until they are worked out."""

    storeys: Text
    wall: Member
    k: Value
    a: Value | None
    a_s: Value | None


@dataclass(frozen=True, eq=False)
class Run:
    # Its lowest storey, under which its results are kept.
    number: int
    last: int
    h: Value
    members: list[Member]
    # Its floor in the sheet `layout`, or None.
    plan: Any
    _sheet: Any

    @property
    def results(self) -> Any:
        return self._sheet[f"storey{self.number}"]

    @property
    def span(self) -> Text:
        return span(self.number, self.last)

    @property
    def title(self) -> Text:
        if self.number == self.last:
            return _("storey {number}", number=self.number)
        return _("storeys {span}", span=self.span)

    @property
    def inclined(self) -> bool:
        return any(member.inclined for member in self.members)

    @property
    def has_bays(self) -> bool:
        return not all(member.piece.is_wall for member in self.members)

    @property
    def springs(self) -> list[Spring]:
        found = ((member, self.results.wall[member.name]) for member in self.members)
        return [Spring(self.span, wall, it.k, getattr(it, "a", None), getattr(it, "a_s", None)) for wall, it in found]

    def along(self, axis: str) -> list[Spring]:
        return [spring for spring in self.springs if spring.wall.direction == axis]

    @property
    def tests_of_eccentricity(self) -> list[Value]:
        return among(self.results, "centred_x", "centred_y")

    @property
    def tests_of_radius(self) -> list[Value]:
        return among(self.results, "stiff_x", "stiff_y", "stiff_principal")

    @property
    def working(self) -> list[Value]:
        """The steps that have been worked out, in order. One wall stands for all."""
        stiffest = max(self.springs, key=lambda spring: spring.k)
        inclined = [spring.a for spring in self.springs if spring.wall.inclined]
        steps = [
            *(stiffest.k, *among(self.results, "K_x", "K_y", "K_xy"), *inclined[:1]),
            *(*among(self.results, "C_x", "C_y", "x_s", "y_s"), stiffest.a_s),
            *among(self.results, "K_theta", "r_x", "r_y", "e_0x", "e_0y", "K_1", "r_min"),
        ]
        return [step for step in steps if step is not None]


def runs(members: Sequence[Member], mass: Any, layout: Any, regularity: Any, *, by_height: bool) -> list[Run]:
    """`layout` is None without positions. `by_height` if the height of a storey changes the springs of its walls."""

    def walls(storey: Any) -> list[Member]:
        return [member for member in members if member.stands_in(storey.number)]

    def plan(storey: Any) -> Any:
        return layout and layout.storey[storey.number - 1]

    def likeness(storey: Any) -> tuple[Any, ...]:
        return walls(storey), by_height and storey.h, layout and [plan(storey)[name] for name in _PLAN]

    alike = (list(storeys) for _likeness, storeys in groupby(mass.storey if members else (), likeness))
    return [Run(run[0].number, run[-1].number, run[0].h, walls(run[0]), plan(run[0]), regularity) for run in alike]


def with_least_margin(runs: Sequence[Run]) -> tuple[Run, Run]:
    """That for the eccentricity, and that for the torsional radius."""
    most_eccentric = max(runs, key=lambda run: max(run.results.e_over_r_x, run.results.e_over_r_y))
    return most_eccentric, max(runs, key=lambda run: run.results.l_s_over_r)


def first_with_walls(runs: Sequence[Run]) -> Run:
    return next(run for run in runs if run.members)


def springs_from_the_top(runs: Sequence[Run]) -> list[Spring]:
    return [spring for run in reversed(runs) for spring in run.springs]
