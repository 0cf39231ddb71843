"""What layout produces. Lengths are in points, and y runs upwards from the baseline."""

from collections.abc import Iterable
from functools import lru_cache
from math import fsum
from typing import NamedTuple

from calcsheets._typeset.maths.faces import ROMAN, SANS, glyph
from calcsheets.errors import CalcsheetsError

POINTS_PER_MM = 72 / 25.4


class MathsError(CalcsheetsError):
    """A formula cannot be printed as it was written."""


class Run(NamedTuple):
    """Characters of one face. A hidden run gives a drawn sign its text, for searching and copying."""

    text: str
    face: str
    size: float
    advance: float
    hidden: bool = False
    # What is copied, character for character, where that is not `text`.
    copied: str = ""


class Ink(NamedTuple):
    """PDF path operators."""

    operators: str


class PageNumber(NamedTuple):
    """That of an anchor, which is known only when the pages have been laid out. It ends where its box does."""

    anchor: str
    size: float

    def box(self) -> "Box":
        room = letters("00", SANS, self.size)
        return room._replace(content=((room.width, 0, self),))


class Box(NamedTuple):
    width: float
    height: float = 0.0
    depth: float = 0.0
    content: tuple[tuple[float, float, "Box | Run | Ink | PageNumber"], ...] = ()
    link: str = ""
    # Red, green and blue as PDF operands; empty for that of its surroundings.
    colour: str = ""


@lru_cache(maxsize=4096)
def letters(text: str, face: str, size: float, hidden: bool = False, copied: str = "") -> Box:
    glyphs = [glyph(face, character) for character in text]
    width = size * fsum(each.advance for each in glyphs)
    height = size * max((each.top for each in glyphs), default=0)
    depth = size * max((-each.bottom for each in glyphs), default=0)
    return Box(width, height, depth, ((0, 0, Run(text, face, size, width, hidden, copied)),))


def space(width: float, size: float) -> Box:
    """A gap that is also a space in the PDF's text."""
    return Box(width, content=letters(" ", ROMAN, size).content if width > 0 else ())


def arranged(width: float, *placed: tuple[float, float, Box]) -> Box:
    height = max((y + box.height for _, y, box in placed), default=0)
    depth = max((box.depth - y for _, y, box in placed), default=0)
    return Box(width, height, depth, placed)


def beside(boxes: Iterable[Box]) -> Box:
    x, placed = 0.0, []
    for box in boxes:
        placed.append((x, 0.0, box))
        x += box.width
    return placed[0][2] if len(placed) == 1 else arranged(x, *placed)
