"""Breaks a formula into lines that fit a column."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from math import fsum

from calcsheets._typeset.maths.boxes import POINTS_PER_MM, Box, MathsError, arranged
from calcsheets._typeset.maths.layout import Piece, Style, joined, pieces
from calcsheets._typeset.maths.parse import Row

# What a break costs, against one more line.
_LINE = 12
_BEFORE_RELATION, _BEFORE_QUOTIENT, _AFTER_COMMA, _BEFORE_SUM, _BEFORE_PRODUCT = 0, 5, 10, 20, 60
_EACH_BRACKET = 45
_LAST_RESORT = 1000

# In ems: how far the rest of a broken part hangs in, and the room left for the signs around a fraction or root.
_HANG = 1.2
_SIGNS = 2.0


def display_lines(parts: Sequence[Row], style: Style, width: float) -> list[Box]:
    """A part that does not fit after the one before starts a line, under the first relation sign."""
    size = style.size
    filled = [(part, row) for part in parts if (row := pieces(part, style))]
    indent = _indent([piece for _, row in filled for piece in _led(row, size)], size, width)
    hang = indent + _HANG * size
    narrow = style._replace(widest=width - hang - _SIGNS * size)
    lines: list[tuple[float, list[Piece]]] = []
    open_ended = False
    for position, (part, row) in enumerate(filled):
        row = _led(row, size)
        if open_ended and lines[-1][0] + _width(lines[-1][1] + row) <= width:
            lines[-1][1].extend(row)
            continue
        start = indent if lines else 0.0
        name: list[Piece] = []
        if position == 1 and len(lines) == 1 and _width(lines[0][1]) <= indent:
            start, name = lines.pop()
        try:
            broken = _broken(name + row, width - start, width - hang, len(name))
        except MathsError:
            broken = _broken(name + _led(pieces(part, narrow), size), width - start, width - hang, len(name))
        lines += [(hang if number else start, line) for number, line in enumerate(broken)]
        open_ended = len(broken) == 1
    return [arranged(x + _width(line), (x, 0, joined(line, size))) for x, line in lines]


def inline_stretches(row: Row, style: Style, longest: float) -> list[Box]:
    """A long formula comes in several boxes, so that running text may wrap between them."""
    line = pieces(row, style._replace(widest=2 * longest))
    if _width(line) <= longest:
        return [joined(line, style.size)]
    cuts = [0, *(at for at in range(1, len(line)) if _cost(line[at - 1], line[at]) < _LAST_RESORT), len(line)]
    gaps = [[Piece(Box(0), gap=line[at].gap)] for at in cuts[1:-1]] + [[]]
    return [joined(line[start:end] + gap, style.size) for (start, end), gap in zip(pairwise(cuts), gaps, strict=True)]


def _led(row: list[Piece], size: float) -> list[Piece]:
    return [first._replace(gap=0.28 * size) for first in row[:1]] + row[1:]


def _width(line: Sequence[Piece]) -> float:
    return fsum(piece.gap + piece.box.width for piece in line) - (line[0].gap if line else 0)


def _indent(line: list[Piece], size: float, width: float) -> float:
    for position, piece in enumerate(line):
        if piece.kind == "relation" and not piece.nesting:
            indent = _width(line[: position + 1]) - piece.box.width
            return indent if indent <= width / 4 else size
    return size


def _cost(left: Piece, right: Piece) -> float:
    nested = _EACH_BRACKET * right.nesting
    if right.kind == "relation":
        return nested + _BEFORE_RELATION
    if right.kind == "binary":
        # × joins a number to its power of ten.
        costs = {"/": _BEFORE_QUOTIENT, "·": _BEFORE_PRODUCT, "×": _LAST_RESORT}
        return nested + costs.get(right.text, _BEFORE_SUM)
    if left.kind == "comma":
        return nested + _AFTER_COMMA
    if left.kind == "space" and left.box.width > 0 and (right.kind == "text" or left.box.width > 5):
        return nested + _BEFORE_SUM
    return _LAST_RESORT if "open" in (left.kind, right.kind) or left.kind == right.kind == "close" else math.inf


def _broken(line: list[Piece], first_width: float, width: float, kept: int) -> list[list[Piece]]:
    """The cheapest set of breaks. The first `kept` pieces are a name, which is not left alone on its line."""
    ends = [0.0, *accumulate(piece.gap + piece.box.width for piece in line)]
    costs = [_cost(left, right) if at != kept else math.inf for at, (left, right) in enumerate(pairwise(line), 1)]
    best: dict[int, tuple[float, int]] = {0: (0.0, 0)}
    for end, cost in enumerate([*costs, 0.0], 1):
        if cost == math.inf:
            continue
        options = []
        for start in reversed(best):
            slack = (width if start else first_width) - (ends[end] - ends[start] - line[start].gap)
            if slack >= 0:
                ragged = 20 * (slack / width) ** 2 if end < len(line) else 0
                options.append((best[start][0] + _LINE + cost + ragged, start))
            elif slack < -abs(first_width - width):
                break
        if options:
            best[end] = min(options)
    if len(line) not in best:
        raise MathsError(f"a part of it cannot be broken to fit {first_width / POINTS_PER_MM:.0f} mm")
    cuts = [len(line)]
    while cuts[-1]:
        cuts.append(best[cuts[-1]][1])
    return [line[start:end] for start, end in pairwise(reversed(cuts))]
