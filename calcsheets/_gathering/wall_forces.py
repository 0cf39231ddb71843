"""For the sheet on the forces in the walls."""

from collections.abc import Sequence
from dataclasses import replace
from types import SimpleNamespace
from typing import Any, NamedTuple

from calcsheets._gathering.matrices import pick
from calcsheets._gathering.members import Member
from calcsheets._gathering.mistakes import Mistake
from calcsheets._gathering.walls import forces_by_storey
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


class Wall(NamedTuple):
    name: Value
    title: Text
    # Its row in the solvers' arrays, from 1.
    place: int
    member: Member


def walls(members: Sequence[Member]) -> list[Wall]:
    return [Wall(each.name, _("wall {name}", name=each.name), place, each) for place, each in enumerate(members, 1)]


def any_starts_above_the_base(walls: Sequence[Wall]) -> bool:
    return any(wall.member.piece.is_floating for wall in walls)


def lines_of_walls(walls: Sequence[Wall], direction: str) -> list[Value]:
    """Where the walls along a direction lie, measured across it."""
    across = "y" if direction == "x" else "x"
    lines = [getattr(wall.member, across) for wall in walls if wall.member.direction == direction]
    if len(set(lines)) <= 1:
        what = f"the factor delta needs walls on two lines in direction {direction}"
        raise Mistake("wall_forces.torsion", what, 'write torsion = "eccentricity"')
    return lines


class Effect(NamedTuple):
    """A wall's shear or moment in every storey: under the earthquake, and under its accidental moments."""

    E_0: Value
    E_a: Value


def effects(wall: Wall, name: str, wall_forces: Any) -> dict[str, Effect]:
    """By the direction of the earthquake. `name` is "V" or "M"."""

    def of_wall(forces: SimpleNamespace) -> Value:
        return pick(getattr(forces, name), wall.place)

    results = {direction: wall_forces[direction] for direction in ("x", "y")}
    return {key: Effect(of_wall(found.earthquake), of_wall(found.accidental)) for key, found in results.items()}


def results_of(walls: Sequence[Wall], wall_forces: Any) -> list[Any]:
    return [wall_forces[wall.name] for wall in walls]


def with_largest_moment(walls: Sequence[Wall], wall_forces: Any) -> Wall:
    return max(walls, key=lambda wall: wall_forces[wall.name].M_Ed)


class Shear(NamedTuple):
    wall: Value
    storey: int
    V: Value


def largest_shear(walls: Sequence[Wall], wall_forces: Any) -> Shear:
    shears = (Shear(wall.name, storey.number, storey.V) for wall in walls for storey in wall_forces[wall.name].storey)
    return max(shears, key=lambda shear: shear.V)


def columns(
    walls: Sequence[Wall], wall_forces: Any, storeys: Sequence[Any], name: str, wind: str = ""
) -> list[tuple[str, list[Value | None]]]:
    """For each wall, its result `name` in each of these storeys. `wind` is a direction, for the forces from wind."""

    def cells(wall: Wall) -> list[Value | None]:
        results = wall_forces[wall.name].wind[wind] if wind else wall_forces[wall.name]
        found = {storey.number: storey[name] for storey in results.storey}
        return [found.get(storey.number) for storey in storeys]

    return [(str(wall.name), cells(wall)) for wall in walls]


def storeys_to_the_top(wall: Wall, mass: Any) -> list[Any]:
    """Those of the wall and of the pieces over it."""
    return list(mass.storey[wall.member.piece.first - 1 : wall.member.piece.top])


def at_floor(detail: SimpleNamespace, floor: int) -> dict[str, Value]:
    """From `member_detail`."""
    return {
        "d": replace(pick(detail.d, floor), symbol="d_i", label=_("Displacement of the wall")),
        "f": replace(pick(detail.f, floor), symbol="f_i", label=_("Force on the wall")),
    }


def diagrams(wall: Wall, wall_forces: Any) -> list[dict[str, Any]]:
    storeys = forces_by_storey(wall.member.piece.upwards, wall_forces)
    return [
        {"label": _("Shear $V_Ed$"), "values": [storey.V for storey in storeys], "style": "steps"},
        {"label": _("Moment $M_Ed$"), "values": [storey.M for storey in storeys], "style": "moments"},
    ]
