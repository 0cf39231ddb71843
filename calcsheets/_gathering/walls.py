"""The walls and braced bays as they are typed, and how their pieces make whole walls."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import Any

from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets.solvers.pieces import Footprint, in_line


@dataclass(eq=False)
class Piece:
    """One entry among the walls or braces. A wall that does not change with height is a single piece."""

    typed: Inputs
    storeys: list[Inputs]
    below: "Piece | None" = None
    above: list["Piece"] = field(default_factory=list)

    @property
    def name(self) -> Value:
        return self.typed.name

    @property
    def title(self) -> Text:
        return _("wall {name}", name=self.name) if self.is_wall else _("bay {name}", name=self.name)

    @property
    def is_wall(self) -> bool:
        """Or else a braced bay."""
        return "thickness" in self.typed

    @property
    def first(self) -> int:
        return self.storeys[0].number

    @property
    def last(self) -> int:
        return self.storeys[-1].number

    @property
    def lowest(self) -> "Piece":
        return self.below.lowest if self.below else self

    @property
    def upwards(self) -> list["Piece"]:
        """Itself and the pieces over it. Where several stand side by side, the one that leads highest."""
        return [self, *max((piece.upwards for piece in self.above), key=lambda run: run[-1].last, default=[])]

    @property
    def carried(self) -> list["Piece"]:
        return [each for piece in self.above for each in (piece, *piece.carried)]

    @property
    def whole(self) -> list["Piece"]:
        """The pieces from the foot of the wall, through this one, to the top."""
        run = self.upwards
        while lower := run[0].below:
            run.insert(0, lower)
        return run

    @property
    def top(self) -> int:
        """The highest storey of the whole wall."""
        return self.upwards[-1].last

    @property
    def whole_storeys(self) -> list[Inputs]:
        return [storey for piece in self.whole for storey in piece.storeys]

    @property
    def overhangs(self) -> bool:
        """Whether an end reaches past the piece below it."""
        if self.below is None:
            return False
        upper, lower = self.typed.footprint, self.below.typed.footprint
        if not (upper and lower):
            return bool(self.typed.length > self.below.typed.length)
        offset = (upper.x - lower.x) * math.cos(lower.angle) + (upper.y - lower.y) * math.sin(lower.angle)
        return bool(abs(offset) + upper.length / 2 > (lower.length + lower.width) / 2)

    @property
    def shares_support(self) -> bool:
        """Whether it, or a piece under it, stands beside another on one piece."""
        return bool(self.below and (len(self.below.above) > 1 or self.below.shares_support))

    @property
    def is_floating(self) -> bool:
        return self.first > 1 and self.below is None


def pieces(project: Inputs) -> dict[str, Piece]:
    """By name, the walls before the braced bays. The project must have storeys."""
    found = {}
    for typed in (*project.stiffness.walls, *project.stiffness.braces):
        first, last = typed.from_storey, typed.to_storey
        found[typed.name.si] = Piece(typed, project.storeys[first.si - 1 if first else 0 : last.si if last else None])
    for upper in found.values():
        named = upper.typed.stands_on
        supports = [found[named.si]] if named else [lower for lower in found.values() if _stands_on(upper, lower)]
        # A piece on two others would work as a frame with them, which the model cannot represent.
        if len(supports) == 1:
            upper.below = supports[0]
            supports[0].above.append(upper)
    return found


def _stands_on(upper: Piece, lower: Piece) -> bool:
    above, below = upper.typed.footprint, lower.typed.footprint
    return lower.last == upper.first - 1 and bool(above and below and in_line(above, below))


def may_be_carried(upper: Piece, found: dict[str, Piece]) -> bool:
    """Whether a wall ends under this one that is in line with it, or could be as far as the positions tell."""
    under = [lower for lower in found.values() if lower.last == upper.first - 1]
    unplaced = [lower for lower in under if not (upper.typed.footprint and lower.typed.footprint)]
    return any(_stands_on(upper, lower) for lower in under) or any(
        lower.typed.direction == upper.typed.direction for lower in unplaced
    )


def whole_walls(project: Inputs, direction: str) -> list[Piece]:
    """The lowest piece of each wall along a direction. Braced bays are left out."""
    walls = pieces(project).values() if project.storeys else ()
    return [wall for wall in walls if wall.is_wall and wall.typed.direction == direction and not wall.below]


def forces_by_storey(run: Sequence[Piece], wall_forces: Any) -> list[Any]:
    """The results of `wall_forces` for each storey of these pieces, from the lowest up."""
    return [storey for piece in run for storey in wall_forces[piece.name.si].storey]


def touching(found: dict[str, Piece]) -> list[Value]:
    """The names of the walls that meet another at an angle."""
    placed = [piece for piece in found.values() if piece.is_wall and piece.typed.footprint]
    pairs = ((a, b) for a, b in combinations(placed, 2) if a.first <= b.last and b.first <= a.last)
    met = {piece for pair in pairs if _meet(*(each.typed.footprint for each in pair)) for piece in pair}
    return [piece.name for piece in placed if piece in met]


def _meet(a: Footprint, b: Footprint) -> bool:
    """Whether their centre lines cross within both, when each is lengthened by half the other's thickness."""
    turn = math.sin(b.angle - a.angle)

    def reaches() -> Iterator[bool]:
        for one, other in ((a, b), (b, a)):
            along = ((other.x - one.x) * math.sin(other.angle) - (other.y - one.y) * math.cos(other.angle)) / turn
            yield abs(along) <= (one.length + other.width) / 2 + 1e-9

    return abs(turn) > 1e-6 and all(reaches())
