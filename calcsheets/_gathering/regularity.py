"""Signs in the inputs that a building may not be regular in elevation."""

from itertools import pairwise
from typing import Any

from calcsheets._gathering.walls import pieces
from calcsheets._project.inputs import Inputs
from calcsheets.clauses import ec8

_PLAN = ("length_x", "length_y", "x_0", "y_0")
_DECLARED = (
    *("symmetric", "compact_outline", "rigid_floors", "continuous"),
    *("even_stiffness", "even_resistance", "strong_base", "planar_conditions"),
)


def changes_with_height(project: Inputs, mass: Any) -> bool:
    """Whether the plan, the mass or the bracing changes, so that a declaration must be held against the numbers.

    Without positions, walls that change only in the top storey are taken for a penthouse.
    """
    building, storeys = project.building, project.storeys
    plans = {tuple(storey[key] or building[key] for key in _PLAN) for storey in storeys}
    masses = mass.storey.m
    if len(masses) > 1 and masses[-1] < masses[-2]:
        masses = masses[:-1]
    mass_steps = (ec8.mass_step(upper.quantity, lower.quantity) for lower, upper in pairwise(masses))
    walls = pieces(project).values()
    floors_with_a_change = {floor for wall in walls for floor in (wall.first - 1, wall.last)} - {0, len(storeys)}
    if len(storeys) > 2:
        floors_with_a_change.discard(len(storeys) - 1)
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
