"""For the sheet on the layout: the lines that the members act along, and the layouts that cannot be analysed."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from calcsheets._gathering.members import Member, PlacedColumns, PlacedMember, as_beams
from calcsheets._gathering.mistakes import Mistake
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets.clauses import mechanics


class Line(NamedTuple):
    title: Text
    alpha: Value
    x: Value | None
    y: Value | None
    # None for the columns.
    member: Member | None = None


def lines(stiffness: Any, lowest_floor: Any, along_x: Value, along_y: Value) -> list[Line]:
    """The members in their planes, then across them, then the columns in x and in y at those two angles."""
    in_plane = [(_("{name}", name=wall.name), wall) for wall in stiffness.members]
    across = [(_("{name}, across", name=wall.name), wall.across()) for wall in stiffness.members]
    found = [Line(title, wall.alpha, wall.x, wall.y, wall) for title, wall in in_plane + across if wall]
    if stiffness.column_springs["k"]:
        centre = lowest_floor.x_m, lowest_floor.y_m
        found += [Line(_("Columns in x"), along_x, *centre), Line(_("Columns in y"), along_y, *centre)]
    return found


def placed(lines: Sequence[Line], arms: Sequence[Value], stiffness: Any) -> list[PlacedMember | PlacedColumns]:
    def place(line: Line, a: Value) -> PlacedMember | PlacedColumns:
        if line.member:
            return PlacedMember(**{**vars(line.member), "title": line.title, "a": a})
        assert line.x and line.y
        storeys = stiffness.column_springs["storey"]
        return PlacedColumns(line.title, line.alpha, line.x, line.y, min(storeys), max(storeys), a)

    return [place(line, a) for line, a in zip(lines, arms, strict=True)]


def positions(lines: Sequence[Line | Member]) -> dict[str, list[Value | None]]:
    """A solver's arguments."""
    return {"angle": [line.alpha for line in lines], "x": [line.x for line in lines], "y": [line.y for line in lines]}


def in_the_model(lines: Sequence[Line], stiffness: Any) -> dict[str, list[Any]]:
    """What the solver `plan_model` needs of the members and the columns."""
    return {**as_beams([line.member for line in lines if line.member]), **positions(lines), **stiffness.column_springs}


def outside(walls: Sequence[Member], layout: Any) -> list[Value]:
    """The names of those whose middle lies outside the plan."""
    edges = {axis: _edges(layout, axis) for axis in "xy"}
    return [wall.name for wall in walls if not all(near <= wall[axis] <= far for axis, (near, far) in edges.items())]


def _edges(layout: Any, axis: str) -> tuple[Value, Value]:
    """Of the rectangle round all the floors."""
    return min(getattr(layout.storey, f"{axis}_0")), max(getattr(layout.storey, f"{axis}_1"))


def require_positions(project: Inputs, walls: Sequence[Member]) -> None:
    for name in ("length_x", "length_y"):
        if not project.building[name]:
            raise Mistake(
                f"building.{name}",
                "is not given, and the sheets that were asked for need the size of the plan",
                'add length_x = "30 m" and length_y = "18 m", or the like, under [building]',
            )
    unplaced = [wall.name.si for wall in walls if not wall.x] + [
        wall.name.si for wall in walls if wall.x and not wall.y
    ]
    if unplaced or not walls:
        raise Mistake(
            "stiffness.walls",
            "the sheets that were asked for need walls, each with its place in the plan"
            + (f"; it is missing for {', '.join(unplaced)}" if unplaced else ""),
            'give every wall the position of its middle, as x = "10 m", y = "0 m"',
        )


def require_mass_within(floor: Any, axis: str, centre: Value) -> None:
    if not floor[f"{axis}_0"] <= centre <= floor[f"{axis}_1"]:
        raise _misplaced(centre, "the centre of mass lies outside the floor's plan", "walls", axis)


def require_walls_near(walls: Sequence[Member], layout: Any) -> None:
    edges = {axis: _edges(layout, axis) for axis in "xy"}
    for wall in walls:
        for axis, (near, far) in edges.items():
            if not mechanics.near_the_plan(wall[axis].quantity, near.quantity, far.quantity, wall.length.quantity):
                what = f"{wall.name} lies outside the plan by more than its own length"
                raise _misplaced(wall[axis], what, "floors", axis)


def _misplaced(position: Value, what: str, others: str, axis: str) -> Mistake:
    fix = f"measure it from the same origin as the {others}, and check length_{axis} and {axis}_0"
    return Mistake(position.key.removeprefix("input."), what, fix)


def require_stable(fault: Any) -> None:
    """`fault` is what the solver `layout_fault` found."""
    if fault.kind == "parallel":
        raise Mistake(
            "stiffness.walls",
            f"the building cannot stand: storey {fault.storey} has walls in one direction at most",
            "add a wall across them, or correct direction, angle, from_storey and to_storey",
        )
    if fault.kind == "concurrent":
        raise Mistake(
            "stiffness.walls",
            f"the building cannot stand: the lines of all the walls in storey {fault.storey} pass through one point, "
            "so nothing stops the floor from turning",
            "add or move a wall so that its line misses that point",
        )
