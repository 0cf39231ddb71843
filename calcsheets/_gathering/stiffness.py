"""For the sheet on lateral stiffness: which members act in a direction, and how they are put together."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from calcsheets._gathering.members import Member
from calcsheets._gathering.mistakes import Mistake
from calcsheets._gathering.walls import Piece, pieces, touching
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


class Bracing(NamedTuple):
    pieces: list[Piece]
    walls: list[Piece]
    bays: list[Piece]
    # Those that stand on another.
    joined: list[Piece]
    # The names of those that need a word of warning.
    floating: list[Value]
    overhanging: list[Value]
    touching: list[Value]


def bracing(project: Inputs) -> Bracing:
    by_name = pieces(project)
    found = list(by_name.values())
    if not (found or project.stiffness.columns):
        raise Mistake(
            "stiffness.walls",
            "the sheets that were asked for need the walls or columns that brace the building",
            'under [stiffness], add E = "33 GPa" and '
            'walls = [{ name = "W1", direction = "x", length = "5 m", thickness = "200 mm" }, ...]',
        )
    return Bracing(
        pieces=found,
        walls=[piece for piece in found if piece.is_wall],
        bays=[piece for piece in found if not piece.is_wall],
        joined=[piece for piece in found if piece.below],
        floating=[piece.name for piece in found if piece.is_floating],
        overhanging=[piece.name for piece in found if piece.overhangs],
        touching=touching(by_name),
    )


def heights(piece: Piece, mass: Any) -> list[Value]:
    return [storey.h for storey in mass.storey[piece.first - 1 : piece.last]]


def bending_in(direction: str, members: Sequence[Member]) -> list[Member]:
    """Each member, once for each of its planes that does not lie square to the direction."""
    found = []
    for member in members:
        if member.inclined or member.direction == direction:
            found.append(member)
        if (across := member.across()) and (member.inclined or member.direction != direction):
            found.append(across)
    return found


def acting(direction: str, bending: Sequence[Member], stiffness: Any, mass: Any) -> list[Member]:
    """Those members with their stiffness along the direction. Every storey must have one, or else columns."""
    found = [_along(direction, member, stiffness[direction]) for member in bending]
    found = [member for member in found if member.EI > 0]
    unbraced = [
        str(number)
        for number in mass.storey.number
        if number not in stiffness.column_springs["storey"] and not any(member.stands_in(number) for member in found)
    ]
    if unbraced:
        raise Mistake(
            "stiffness.walls",
            f"the building cannot stand: nothing braces storey {', '.join(unbraced)} in direction {direction}",
            f'add a wall with direction = "{direction}" there, or correct from_storey and to_storey',
        )
    return found


def _along(direction: str, member: Member, results: Any) -> Member:
    if not member.inclined:
        return member
    own = results[member.group][member.name]
    return replace(member, EI=own[f"EI_{direction}"], GA_s=own[f"GA_{direction}"])


class PieceOfWall(NamedTuple):
    name: Value
    title: Text
    EI: Value
    GA_s: Value
    # The heights of its own storeys, and of all from its foot to the top of the wall.
    h: list[Value]
    h_to_top: list[Value]


class WholeWall(NamedTuple):
    pieces: list[PieceOfWall]
    # Whether pieces stand on it that are not among its own.
    carries_others: bool
    # For each storey, from its foot up.
    h: list[Value]
    EI: list[Value]
    GA_s: list[Value]


def whole_wall(member: Member, members: Sequence[Member]) -> WholeWall:
    """The wall that this member is a piece of."""
    alike = {each.piece: each for each in members if each.axis == member.axis}
    run = [alike[piece] for piece in member.piece.whole if piece in alike]
    by_storey = [(storey.h, each.EI, each.GA_s) for each in run for storey in each.storeys]
    h, EI, GA_s = map(list, zip(*by_storey, strict=True))

    def piece(each: Member) -> PieceOfWall:
        to_top = h[each.piece.first - run[0].piece.first :]
        title = _("piece {name}", name=each.name)
        return PieceOfWall(each.name, title, each.EI, each.GA_s, to_top[: len(each.storeys)], to_top)

    return WholeWall(list(map(piece, run)), len(member.piece.lowest.carried) >= len(run), h, EI, GA_s)


def names_of_whole_walls(members: Sequence[Member]) -> list[Text]:
    """A wall in pieces is named by all of them, from its foot up."""
    walls: dict[Piece, list[Piece]] = {}
    for piece in dict.fromkeys(member.piece for member in members):
        walls.setdefault(piece.lowest, []).append(piece)
    rising = (sorted(wall, key=lambda piece: piece.first) for wall in walls.values())
    return [_("{words}", words=" + ".join(piece.name.si for piece in wall)) for wall in rising]
