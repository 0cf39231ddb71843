"""The structural system of a concrete building, as typed and as the model shows it."""

from calcsheets._gathering.walls import pieces
from calcsheets._project.inputs import Inputs
from calcsheets._record.value import Value
from calcsheets._working.clause import Clause
from calcsheets.clauses import ec8

# What the walls' share of the base shear must be. A system with more frame than its name says is on the safe side.
_TESTS = {
    "frame": ec8.is_frame_system,
    "dual_frame": ec8.is_frame_equivalent,
    "dual_wall": ec8.is_wall_equivalent,
    "coupled_walls": ec8.is_wall_system,
    "uncoupled_walls": ec8.is_wall_system,
    "large_lightly_reinforced_walls": ec8.is_wall_system,
}


def test_of(system: Value) -> Clause | None:
    return _TESTS.get(system.si)


def by_share(r_w: Value) -> str:
    """The system that a share of the base shear makes. The model has no coupling beams."""
    return next(name for name, test in _TESTS.items() if name != "coupled_walls" and test(r_w.quantity))


def is_braced(project: Inputs, direction: str) -> bool:
    """Whether a wall or a braced bay stands on the base along this direction."""
    members = pieces(project).values() if project.storeys else ()
    return any(member.first == 1 and member.typed.direction == direction for member in members)


def is_analysed_elsewhere(project: Inputs) -> bool:
    """Whether the modes or all the walls' actions come from another program, whose model may hold more members."""
    walls = project.ductile_walls
    return bool(project.modal.table or (walls and all(wall.forces.table or wall.M_Ed for wall in walls)))


def most_flexible_structure(project: Inputs) -> str:
    """The row of C_t with the longest period that the material and the typed system leave open."""
    building = project.building
    systems = [building[f"system_{axis}"] or building.system for axis in "xy"]
    may_be_frame = all(system in (None, "frame", "torsionally_flexible", "inverted_pendulum") for system in systems)
    frames = {"concrete": "concrete_frame", "steel": "steel_frame", "composite": "steel_frame"}
    return frames.get(building.material.si, "other") if may_be_frame else "other"
