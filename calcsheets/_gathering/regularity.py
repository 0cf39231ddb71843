"""What other sheets know of a building's regularity, and the signs that a declaration of it needs testing."""

from itertools import pairwise
from typing import Any, NamedTuple

from calcsheets._gathering.floors import floors
from calcsheets._gathering.storey_changes import has_lighter_roof
from calcsheets._gathering.walls import pieces
from calcsheets._project.inputs import Inputs
from calcsheets._record.value import Value
from calcsheets.clauses import ec8

_DECLARED = (
    *("symmetric", "compact_outline", "rigid_floors", "continuous"),
    *("even_stiffness", "even_resistance", "strong_base", "planar_conditions"),
)


class Known(NamedTuple):
    """Each is a yes/no value, or None if unknown."""

    regular_in_plan: Value | None
    regular_in_elevation: Value | None
    torsionally_flexible: Value | None


def known(project: Inputs, regularity: Any) -> Known:
    """By the results of the sheet on regularity, or by the declarations where those are None."""
    if regularity is None:
        return Known(project.building.regular_in_plan, project.building.regular_in_elevation, None)
    return Known(*(None if regularity[name].si is None else regularity[name] for name in Known._fields))


def changes_with_height(project: Inputs, mass: Any) -> bool:
    """Whether the plan, the mass or the bracing changes, so that a declaration must be held against the numbers.

    Without positions, walls that change only in the top storey are taken for a penthouse.
    """
    storeys = project.storeys
    plans = {(floor.L_x, floor.L_y, floor.x_0, floor.y_0) for floor in floors(project)}
    masses = mass.storey.m[:-1] if has_lighter_roof(mass) else mass.storey.m
    mass_steps = (ec8.mass_step(upper.quantity, lower.quantity) for lower, upper in pairwise(masses))
    walls = pieces(project).values()
    floors_with_a_change = {floor for wall in walls for floor in (wall.first - 1, wall.last)} - {0, len(storeys)}
    if (under_the_top := len(storeys) - 1) > 1:
        floors_with_a_change.discard(under_the_top)
    columns = project.stiffness.columns
    uneven = len({storey.height for storey in storeys}) > 1 or any(it.from_storey or it.to_storey for it in columns)
    framed_one_way = bool(columns) and {wall.typed.direction.si for wall in walls} != {"x", "y"}
    return (
        len(plans) > 1
        or any(step > project.regularity.mass_limit.si for step in mass_steps)
        or bool(floors_with_a_change)
        or (framed_one_way and uneven)
    )


def has_declarations(project: Inputs) -> bool:
    return any(project.regularity[criterion] is not None for criterion in _DECLARED)
