"""The columns, and the walls of a storey model, as springs between the floors."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from calcsheets._gathering.members import Member
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


class ColumnGroup(NamedTuple):
    """One entry among the columns. `number` is its place in the project's list."""

    number: int
    title: Text
    n: Value
    E: Value
    I: Value


class ColumnSpring(NamedTuple):
    storey: int
    group: ColumnGroup
    h: Value
    k: Value


def columns_in(project: Inputs, storey: int) -> list[ColumnGroup]:
    return [
        ColumnGroup(number, _("group {number}", number=number), typed.count, typed.E, typed.I)
        for number, typed in enumerate(project.stiffness.columns, start=1)
        if (typed.from_storey or storey) <= storey <= (typed.to_storey or storey)
    ]


def of_columns(project: Inputs, stiffness: Any, mass: Any) -> list[ColumnSpring]:
    return [
        ColumnSpring(storey.number, group, storey.h, stiffness[f"storey{storey.number}"][f"group{group.number}"].k)
        for storey in mass.storey
        for group in columns_in(project, storey.number)
    ]


class EqualStoreys(NamedTuple):
    """A wall's storeys of one height. They share a spring, which is kept under the `number` of the lowest."""

    number: int
    numbers: list[int]
    h: Value


def by_height(wall: Member) -> list[EqualStoreys]:
    heights = sorted({storey.h.si for storey in wall.storeys})
    groups = ([storey for storey in wall.storeys if storey.h.si == h] for h in heights)
    return [EqualStoreys(group[0].number, [storey.number for storey in group], group[0].h) for group in groups]


class WallSpring(NamedTuple):
    wall: Member
    storeys: EqualStoreys
    k: Value

    @property
    def bending(self) -> Text:
        return _("in plane") if self.wall.axis == "strong" else _("across")

    @property
    def span(self) -> Text:
        return _("{storeys}", storeys=self.storeys.numbers)


def of_walls(walls: Sequence[Member], results: Any) -> list[WallSpring]:
    return [
        WallSpring(wall, storeys, results[wall.group][wall.name][f"storey{storeys.number}"].k)
        for wall in walls
        for storeys in by_height(wall)
    ]


class StoreySprings(NamedTuple):
    number: int
    k: list[Value]


def by_storey(walls: Sequence[WallSpring], columns: Sequence[ColumnSpring], mass: Any) -> list[StoreySprings]:
    """Only the storeys that have any."""
    found: dict[int, list[Value]] = {number: [] for number in mass.storey.number}
    for wall in walls:
        for number in wall.storeys.numbers:
            found[number].append(wall.k)
    for column in columns:
        found[column.storey].append(column.k)
    return [StoreySprings(number, k) for number, k in found.items() if k]


def totals(results: Any, mass: Any) -> list[Value | float]:
    """For a solver: each storey's summed springs, or 0."""
    summed = {storey.number: storey.k for storey in getattr(results, "storey", ())}
    return [summed.get(number, 0.0) for number in mass.storey.number]
