"""Running text, wrapped to a column. Lengths are in points."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby
from math import fsum
from typing import Any, NamedTuple

from calcsheets._record.language import Language, Span
from calcsheets._typeset.maths.boxes import Box, Ink, PageNumber, arranged, beside, letters
from calcsheets._typeset.maths.faces import ROMAN, SANS, SANS_STRONG, has
from calcsheets._typeset.maths.setting import inline_boxes
from calcsheets._working.symbols import maths_latex

ACCENT = "0.608 0.11 0.11"
_COLOURS = {"": "", "quiet": "0.3 0.3 0.3", "aside": "0.2 0.2 0.2", "warning": ACCENT, "fails": "1 1 1"}
# In ems. The bundled fonts lack them.
_WIDE_SPACES = {"\u2002": 0.5, "\u2003": 1.0}
_WORDS = re.compile(r"[^ \u2002\u2003]*[ \u2002\u2003]+|[^ \u2002\u2003]+")


class Unpaintable(Exception):
    """The text needs a font of the machine's, which only WeasyPrint can find."""


class _Word(NamedTuple):
    # Text, or a finished box.
    content: str | Box
    span: Span
    width: float
    # Of the spaces it ends in, where a line may break.
    trailing: float = 0.0
    may_end_line: bool = False


def lines_of(item: Any, language: Language, points: float, width: float) -> list[Box]:
    words = [word for span in language.spans(item) for word in _words(span, points, width, language.decimal)]
    lines: list[list[_Word]] = [[]]
    used, start = 0.0, 0
    for end, word in enumerate(words, 1):
        if word.may_end_line or end == len(words):
            stretch = fsum(each.width for each in words[start:end])
            # A stretch wider than the column is broken wherever it must be.
            for group in (
                [words[start:end]] if stretch - word.trailing <= width else ([each] for each in words[start:end])
            ):
                more = fsum(each.width for each in group)
                if lines[-1] and used + more - group[-1].trailing > width + 0.01:
                    lines.append([])
                    used = 0.0
                lines[-1] += group
                used += more
            start = end
    return [_line(line, points) for line in lines]


def rectangle(left: float, bottom: float, width: float, height: float, colour: str) -> tuple[float, float, Box]:
    return left, bottom, Box(0, content=((0, 0, Ink(f"{colour} rg 0 0 {width:.2f} {height:.2f} re f")),))


def _words(span: Span, points: float, width: float, decimal: str) -> Iterator[_Word]:
    if span.kind == "page":
        box = PageNumber(span.content, points).box()
        yield _Word(box, span, box.width)
    elif span.kind != "text":
        boxes = inline_boxes(span.content if span.kind == "latex" else maths_latex(span.content), points, decimal)
        yield from (_Word(box, span, box.width, 0, box is not boxes[-1]) for box in boxes)
    else:
        for text, size, trailing in _measured(span.content, span.strong, points):
            if size - trailing <= width:
                yield _Word(text, span, size, trailing, trailing > 0)
            else:
                yield from (_Word(letter, span, _text(letter, span.strong, points).width) for letter in text)


@lru_cache(maxsize=8192)
def _measured(text: str, strong: bool, points: float) -> list[tuple[str, float, float]]:
    if not text.isascii() or not text.isprintable():
        text = re.sub(r"[\t\n\r]", " ", unicodedata.normalize("NFC", text))
        is_known = all(has(SANS, letter) or has(ROMAN, letter) or letter in _WIDE_SPACES for letter in text)
        if not is_known or re.search("[\u0300-\u036f\u0590-\u08ff]", text):
            raise Unpaintable
    sizes = []
    for word in _WORDS.findall(text):
        whole = _text(word, strong, points).width
        sizes.append((word, whole, whole - _text(word.rstrip(" \u2002\u2003"), strong, points).width))
    return sizes


def _text(text: str, strong: bool, points: float) -> Box:
    face = SANS_STRONG if strong else SANS
    if text.isascii():
        return letters(text, face, points)
    boxes = []
    for (found, ems), run in groupby(text, lambda letter: (has(face, letter), _WIDE_SPACES.get(letter))):
        if ems:
            boxes += [letters(" ", face, points)._replace(width=ems * points) for _space in run]
        else:
            boxes.append(letters("".join(run), face if found else ROMAN, points))
    return beside(boxes)


def _line(words: list[_Word], points: float) -> Box:
    boxes = []
    # Words of one span become one run, which readers keep whole.
    for (_, is_text), run in groupby(words, lambda word: (id(word.span), isinstance(word.content, str))):
        group = list(run)
        span, contents = group[0].span, [word.content for word in group]
        pieces = [_text("".join(map(str, contents)), span.strong, points)] if is_text else contents
        for box in pieces:
            assert isinstance(box, Box)
            if span.tone == "fails":
                pad = 0.35 * points
                ground = rectangle(0, -0.28 * points, box.width + 2 * pad, 1.2 * points, ACCENT)
                box = arranged(box.width + 2 * pad, ground, (pad, 0, box))
            if span.tone or span.link:
                box = Box(box.width, box.height, box.depth, ((0, 0, box),), span.link, _COLOURS[span.tone])
            boxes.append(box)
    line = beside(boxes)
    return line._replace(width=line.width - (words[-1].trailing if words else 0))
