"""A band is one row across the page, stacked from its top edge downwards."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from math import fsum
from typing import NamedTuple

from calcsheets._typeset.maths.boxes import POINTS_PER_MM as MM
from calcsheets._typeset.maths.boxes import Box, Ink
from calcsheets._typeset.painted.prose import rectangle

RULE, TINT, FAILING = "0.77 0.77 0.77", "0.94 0.94 0.94", "0.969 0.914 0.914"


class Stacked(NamedTuple):
    """A line with the room above and below its baseline."""

    box: Box
    above: float
    below: float


@dataclass
class Band:
    width: float
    height: float = 0.0
    # Left, and baseline as a height: the top edge is zero, so they are negative.
    content: list[tuple[float, float, Box]] = field(default_factory=list)
    # How far down each lies.
    anchors: dict[str, float] = field(default_factory=dict)

    def put(self, lines: Iterable[Stacked], left: float, width: float, top: float, align: str = "left") -> None:
        share = {"left": 0, "centre": 0.5, "right": 1}[align]
        for line in lines:
            self.content.append((left + share * (width - line.box.width), -top - line.above, line.box))
            top += line.above + line.below

    def tint(self, colour: str) -> None:
        self.content.insert(0, rectangle(0, -self.height, self.width, self.height, colour))

    def rule(self, down: float, colour: str = RULE, thickness: float = 0.3) -> None:
        middle = thickness / 2 - down
        self._stroke(f"0 {middle:.2f} m {self.width:.2f} {middle:.2f} l", colour, thickness)

    def change_bar(self) -> None:
        self.content.append(rectangle(-3 * MM, -self.height, 0.8 * MM, self.height, "0 0 0"))

    def tick_box(self) -> None:
        side, left = min(3.2 * MM, self.height - 2), self.width + 2 * MM
        self._stroke(f"{left:.2f} {-(self.height + side) / 2:.2f} {side:.2f} {side:.2f} re", "0.3 0.3 0.3", 0.5)

    def _stroke(self, path: str, colour: str, thickness: float) -> None:
        self.content.append((0, 0, Box(0, content=((0, 0, Ink(f"{colour} RG {thickness} w {path} S")),))))

    def append(self, band: "Band") -> None:
        self.content.append((0, -self.height, band.box()))
        self.anchors |= {name: self.height + down for name, down in band.anchors.items()}
        self.height += band.height

    def box(self) -> Box:
        return Box(self.width, 0, self.height, tuple(self.content))


def as_text(lines: Iterable[Box], points: float, leading: float) -> list[Stacked]:
    """A subscript hangs in the space between the lines; only more than that spreads them."""
    above, below = (leading / 2 + 0.3) * points, (leading / 2 - 0.3) * points
    return [
        Stacked(line, max(above, line.height + 0.1 * points), max(below, line.depth - 0.08 * points)) for line in lines
    ]


def as_formula(lines: Iterable[Box], points: float) -> list[Stacked]:
    return [
        Stacked(line, max(line.height + 0.18 * points, points), max(line.depth + 0.18 * points, 0.42 * points))
        for line in lines
    ]


def height_of(lines: Iterable[Stacked]) -> float:
    return fsum(line.above + line.below for line in lines)
