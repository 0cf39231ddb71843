"""What `stiffness.members` and `layout.members` hold."""

from collections.abc import Iterable
from dataclasses import dataclass, fields
from typing import Any

from calcsheets._gathering.walls import Piece
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


@dataclass(frozen=True, eq=False)
class Member:
    """A wall or a braced bay, or one piece of it."""

    piece: Piece
    name: Value
    direction: Value
    length: Value
    # None for a braced bay.
    thickness: Value | None
    x: Value | None
    y: Value | None
    inclined: bool
    alpha: Value
    first: Value
    last: Value
    # The results of the sheet `mass` for the storeys from `first` to `last`.
    storeys: list[Any]
    EI: Value
    GA_s: Value
    # Across the wall, where that stiffness counts.
    EI_weak: Value | None
    alpha_n: Value | None
    # For tables: its direction or angle, and its storeys.
    along: Text | Value
    span: Text

    def __getitem__(self, name: str) -> Any:
        return getattr(self, name)

    def keys(self) -> list[str]:
        return [field.name for field in fields(self)]


@dataclass(frozen=True, eq=False)
class PlacedMember(Member):
    """A member in the spatial model. Where its stiffness across counts, it is there once more, with axis "weak"."""

    title: Text | Value
    axis: str
    # The lever arm about the lowest floor's centre of mass.
    a: Value


@dataclass(frozen=True)
class PlacedColumns:
    """All the columns, along one direction."""

    title: Text
    alpha: Value
    x: Value
    y: Value
    first: int
    last: int
    a: Value


def members(pieces: Iterable[Piece], stiffness: Any, mass: Any) -> list[Member]:
    return [_member(piece, stiffness.wall[piece.name.si], mass) for piece in pieces]


def _member(piece: Piece, results: Any, mass: Any) -> Member:
    typed, first, last = piece.typed, results.first, results.last
    return Member(
        piece=piece,
        name=typed.name,
        direction=typed.direction,
        length=typed.length,
        thickness=typed.thickness if piece.is_wall else None,
        x=typed.x,
        y=typed.y,
        inclined=typed.angle is not None,
        alpha=results.alpha,
        first=first,
        last=last,
        storeys=mass.storey[piece.first - 1 : piece.last],
        EI=results.EI,
        GA_s=results.GA_s,
        EI_weak=getattr(results, "EI_weak", None),
        alpha_n=getattr(results, "alpha_n", None),
        along=_("{angle}", angle=typed.angle) if typed.angle else typed.direction,
        span=_("{first}–{last}", first=first, last=last) if first != last else _("{first}", first=first),
    )


def placed(lines: Iterable[dict[str, Any]]) -> list[PlacedMember | PlacedColumns]:
    return [PlacedMember(**{"axis": "strong", **line}) if "piece" in line else PlacedColumns(**line) for line in lines]
