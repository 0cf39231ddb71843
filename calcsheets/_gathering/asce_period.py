"""What the period by ASCE 7-05 is found from."""

from typing import Any, NamedTuple

from calcsheets._gathering.asce_building import Method, Structure
from calcsheets._gathering.asce_findings import chosen
from calcsheets._gathering.members import Member
from calcsheets._gathering.mistakes import Mistake
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets.clauses import asce


class Row(NamedTuple):
    """The row of table 12.8-2."""

    name: Value
    is_stiffened_frame: bool
    contradicts_material: bool


class ShearWall(NamedTuple):
    name: Value
    title: Text
    h_i: Value
    D_i: Value
    A_i: Value


class Base(NamedTuple):
    L_x: Value
    L_y: Value
    walls: list[ShearWall]


def row(project: Inputs, structure: Structure) -> Row:
    stated, material = structure.stated, project.building.material
    if stated is None or stated not in asce.materials_of_frame.rows:
        return Row(chosen("other", stated or project.asce7.approximate_period), False, False)
    is_stiffened = bool(structure.members or structure.has_wall_system)
    contradicts = material.origin != "default" and material not in asce.materials_of_frame.of(stated)
    return Row(chosen("other", stated) if is_stiffened else stated, is_stiffened, contradicts)


def base(project: Inputs, structure: Structure, stiffness: Any, direction: str) -> Base | None:
    """The lowest storey's plan and its walls along a direction. None if they give no period."""
    L_x, L_y = (project.storeys[0][side] or project.building[side] for side in ("length_x", "length_y"))
    standing = [member for member in structure.members if member.direction == direction and member.first == 1]
    walls = [member for member in standing if member.piece.is_wall]
    if walls and L_x and L_y and project.building.material in asce.materials_for_period_from_walls.of():
        return Base(L_x, L_y, [_shear_wall(wall, stiffness) for wall in walls])
    if project.asce7.approximate_period == "walls":
        raise Mistake(
            "asce7.approximate_period",
            "it needs the size of the plan, and concrete or masonry walls in the lowest storey "
            f"in direction {direction}",
            "give length_x and length_y under [building] and the walls under [stiffness], "
            'or write approximate_period = "height"',
        )
    return None


def _shear_wall(wall: Member, stiffness: Any) -> ShearWall:
    title = _("wall {name}", name=wall.name)
    return ShearWall(wall.name, title, wall.storeys[-1].z, wall.length, stiffness.wall[wall.name.si].A)


def calculated(typed: Value | None, method: Method, modal: Any, period: Any, direction: str) -> list[Value]:
    """The designer's period, the main mode's and Rayleigh's, as far as there are any."""
    main = modal[direction].main.T if method.has_modes else None
    rayleigh = period[direction].rayleigh.T_1 if method.by_rayleigh else None
    return [T for T in (typed, main, rayleigh) if T]
