"""The structural system of a concrete building, as typed and as the model shows it."""

from typing import Any

from calcsheets._gathering.walls import pieces
from calcsheets._project.inputs import Inputs
from calcsheets._record.value import Value
from calcsheets.clauses import ec8


def typed(project: Inputs, direction: str) -> Value | None:
    return project.building[f"system_{direction}"] or project.building.system


def in_use(project: Inputs, direction: str, results: Any) -> Value | None:
    """The typed system, unless the sheet's `results` for the direction hold one that takes its place."""
    return getattr(results, "system_by_torsion", None) or getattr(results, "system_by_model", typed(project, direction))


def fits_share(system: Value | str, r_w: Value) -> bool:
    """True too for a system that the walls' share of the base shear does not define."""
    test = ec8.share_of_walls.clauses[str(system)]
    return test is None or test(r_w.quantity)


def by_share(r_w: Value) -> str:
    return next(system for system in ec8.share_of_walls.clauses if fits_share(system, r_w))


def is_governed_by_walls(system: Value) -> bool:
    return system.si not in ec8.fixed_failure_mode_factor.rows


def is_braced(project: Inputs, direction: str) -> bool:
    """Whether a wall or a braced bay stands on the base along this direction."""
    members = pieces(project).values() if project.storeys else ()
    return any(member.first == 1 and member.typed.direction == direction for member in members)


def has_frames_elsewhere(project: Inputs, system: Value) -> bool:
    """Whether a dual system's columns may be in another program's model, which gave the modes or the walls' actions."""
    walls = project.ductile_walls
    imported = project.modal.table or (walls and all(wall.forces.table or wall.M_Ed for wall in walls))
    return bool(system != "frame" and not project.stiffness.columns and imported)
