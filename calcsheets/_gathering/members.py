"""What `stiffness.members` and `layout.members` hold."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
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
    # Its own scope in the sheet `stiffness`.
    results: Any
    title: Text
    # "weak" where it stands for the wall's bending across its plane.
    axis: str

    def __getitem__(self, name: str) -> Any:
        """The figures read a member as they read a dictionary."""
        return getattr(self, name)

    @property
    def group(self) -> str:
        """The scope of its results in one direction. A wall at an angle acts twice in each, and so needs two."""
        return "across" if self.inclined and self.axis == "weak" else "wall"

    def stands_in(self, storey: int) -> bool:
        return self.piece.first <= storey <= self.piece.last

    def across(self) -> "Member | None":
        """The wall as it bends across its plane, if that counts."""
        if not (self.EI_weak and self.alpha_n):
            return None
        return replace(self, axis="weak", EI=self.EI_weak, alpha=self.alpha_n)


@dataclass(frozen=True, eq=False)
class PlacedMember(Member):
    """A member in the spatial model."""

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
        span=span(first, last),
        results=results,
        title=_("wall {name}", name=typed.name),
        axis="strong",
    )


def span(first: Value | int, last: Value | int) -> Text:
    return _("{first}–{last}", first=first, last=last) if first != last else _("{first}", first=first)


def as_beams(members: Sequence[Member]) -> dict[str, list[Any]]:
    """A solver's arguments. `below` is the place in the list, from 1, of the piece that each stands on, or 0."""
    places: dict[tuple[Piece | None, str], int] = {
        (member.piece, member.axis): number for number, member in enumerate(members, start=1)
    }
    lists = {name: [member[name] for member in members] for name in ("EI", "GA_s", "first", "last")}
    return {**lists, "below": [places.get((member.piece.below, member.axis), 0) for member in members]}
