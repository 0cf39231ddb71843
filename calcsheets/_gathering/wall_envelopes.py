"""The storeys of a whole wall, with the moments and shears that its envelopes start from."""

from typing import Any, NamedTuple

from calcsheets._gathering.wall_actions import Calculated
from calcsheets._gathering.walls import Piece, forces_by_storey
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value

NO_MOMENT = Value(0.0, "kNm", origin="choice", typed="0 kNm")


class Storey(NamedTuple):
    number: int
    heights_below: list[Value]
    # From the analysis. None where the wall's action is given instead.
    M: Value | None
    V: Value | None


class UpTheWall(NamedTuple):
    storeys: list[Storey]
    M_base: Value
    # At the foot of each storey and at the top. Empty where the moment is given.
    moments: list[Value]


class Floors(NamedTuple):
    """The floor below (1) and the floor above (2) some height."""

    y_1: Value
    y_2: Value
    M_1: Value
    M_2: Value
    # The greatest moment from the upper floor on.
    M_above: Value


def up_the_wall(piece: Piece, wall: Any, calculated: Calculated, wall_forces: Any) -> UpTheWall:
    found = forces_by_storey(piece.whole, wall_forces) if calculated.either else []
    heights = [storey.height for storey in piece.whole_storeys]
    storeys = [
        Storey(
            storey.number,
            heights[:index],
            M=found[index].M if calculated.moment else None,
            V=found[index].V if calculated.shear else None,
        )
        for index, storey in enumerate(piece.whole_storeys)
    ]
    moments = [*(storey.M for storey in found), NO_MOMENT] if calculated.moment else []
    return UpTheWall(storeys, moments[0] if piece.below else max(wall.case.M_Ed), moments)


def levels(wall: Any) -> list[Value]:
    """The height of each storey's foot, and of the top."""
    return [*wall.storey.y, wall.h_w]


def floors_around(y: Value, wall: Any, whole: UpTheWall) -> Floors:
    upper, heights, moments = sum(foot <= y for foot in wall.storey.y), levels(wall), whole.moments
    return Floors(heights[upper - 1], heights[upper], moments[upper - 1], moments[upper], max(moments[upper:]))


def storey_at(y: Value, wall: Any) -> Any:
    """On a floor, the storey under it."""
    return [storey for storey in wall.storey if storey.y < y][-1]


def caption(piece: Piece) -> Text:
    name, first, last = piece.name.si, piece.first, piece.last
    if len(piece.whole) == 1:
        return _("Envelopes of wall {name}", name=name)
    if first == last:
        return _("Envelopes of the whole wall, for its piece {name} in storey {number}", name=name, number=first)
    holes = {"name": name, "first": first, "last": last}
    return _("Envelopes of the whole wall, for its piece {name} in storeys {first} to {last}", **holes)


def storeys_of(piece: Piece, wall: Any) -> list[Any]:
    return [storey for storey in wall.storey if piece.first <= storey.number <= piece.last]
