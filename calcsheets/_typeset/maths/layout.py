"""Sets a parsed formula as a row of pieces, between which a line may be broken. The spacing follows TeX's."""

import math
from collections.abc import Sequence
from math import fsum
from typing import NamedTuple

from calcsheets._typeset.maths import parse as tree
from calcsheets._typeset.maths.boxes import Box, arranged, beside, letters, space
from calcsheets._typeset.maths.faces import ITALIC, ROMAN, glyph
from calcsheets._typeset.maths.parse import Kind, Node, Row, Token
from calcsheets._typeset.maths.recast import recast
from calcsheets._typeset.maths.signs import AXIS, bracket, radical, rule

_SMALLEST = 5.5
_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
BEFORE_A_SIGN = ("binary", "relation", "open", "comma", "function", "large")


class Style(NamedTuple):
    size: float
    decimal: str = "."
    # Whatever is wider than this is recast.
    widest: float = math.inf
    # In running text, where fractions are small and limits stand beside their sign.
    inline: bool = False
    # In a script, a unit or a name: no space around signs.
    tight: bool = False

    @property
    def script(self) -> "Style":
        return Style(max(0.72 * self.size, min(_SMALLEST, self.size)), self.decimal, inline=True, tight=True)


class Piece(NamedTuple):
    box: Box
    kind: Kind = "plain"
    text: str = ""
    # How many brackets it is inside.
    nesting: int = 0
    # The space before it, unless it starts a line.
    gap: float = 0.0
    # How far an italic letter leans out of its box.
    lean: float = 0.0


def pieces(row: Row, style: Style) -> list[Piece]:
    spaced: list[Piece] = []
    before: Piece | None = None
    for piece in _unspaced(row, style):
        if piece.kind == "binary" and (before is None or before.kind in BEFORE_A_SIGN):
            piece = piece._replace(kind="plain")
        if piece.kind != "space":
            if before and (ems := _gap(before, piece, style.tight)):
                piece = piece._replace(gap=ems * style.size)
            before = piece
        spaced.append(piece)
    return spaced


def joined(row: Sequence[Piece], size: float) -> Box:
    boxes: list[Box] = []
    for piece in row:
        if piece.gap and boxes:
            boxes.append(space(piece.gap, size))
        boxes.append(piece.box)
    return beside(boxes)


def whole(row: Row, style: Style) -> Box:
    return joined(pieces(row, style._replace(widest=math.inf)), style.size)


def _gap(left: Piece, right: Piece, tight: bool) -> float:
    kinds = (left.kind, right.kind)
    if tight:
        return 0.15 if left.kind == "function" and right.kind != "open" else 0
    if "relation" in kinds:
        return 0 if left.kind in (right.kind, "open") else 0.28
    if "binary" in kinds:
        return 0.22
    if left.kind == "comma":
        return 0.25
    if left.kind == "large" or (left.kind == "function" and right.kind != "open"):
        return 0.17
    return 0.17 if right.kind in ("function", "large") and left.kind != "open" and left.text != "−" else 0


def _unspaced(row: Row, style: Style, enclosed_freely: bool = True) -> list[Piece]:
    found: list[Piece] = []
    for position, node in enumerate(row):
        found += _pieces(node, style, enclosed_freely and stands_free(row, position))
    return found


def stands_free(row: Row, position: int) -> bool:
    return _separates(row, position - 1) and _separates(row, position + 1)


def _separates(row: Row, position: int) -> bool:
    if not 0 <= position < len(row):
        return True
    node = row[position]
    return isinstance(node, Token) and node.kind in ("binary", "relation", "comma") and node.text not in "/÷"


def _pieces(node: Node, style: Style, free: bool) -> list[Piece]:
    match node:
        case tree.Space(ems):
            return [Piece(space(ems * style.size, style.size), "space")]
        case tree.Group(body, False, link):
            inner = _unspaced(body, style, free)
            return [each._replace(box=each.box._replace(link=link)) for each in inner] if link else inner
        case tree.Fenced():
            return _fenced(node, style)
        case tree.Scripted():
            return _scripted(node, style)
    piece = _token(node, style) if isinstance(node, Token) else Piece(_solid(node, style))
    if piece.box.width > style.widest and (breakable := recast(node, free)):
        return _unspaced(breakable, style)
    return [piece]


def _token(token: Token, style: Style) -> Piece:
    text, size = token.text, style.size
    if token.kind == "number":
        text = text.replace(".", style.decimal)
    elif token.kind == "comma" and style.decimal == "," and not style.tight:
        text = ";"
    elif token.kind == "large":
        sign = letters(text, ROMAN, size * (0.8 if style.inline else 0.95))
        return Piece(arranged(sign.width, (0, AXIS * size - (sign.height - sign.depth) / 2, sign)), "large", text)
    box = letters(text, token.face, size)
    if token.face != ITALIC:
        return Piece(box, token.kind, text)
    shape = glyph(ITALIC, text[-1])
    lead, lean = max(-shape.left - 0.02, 0) * size, max(shape.right - shape.advance, 0) * size
    return Piece(arranged(lead + box.width + lean, (lead, 0, box)), token.kind, text, lean=lean)


def _solid(node: Node, style: Style) -> Box:
    match node:
        case tree.Group(body):
            return whole(body, style._replace(tight=True))
        case tree.Fraction():
            return _fraction(node, style)
        case tree.Root(body, degree):
            root = radical(whole(body, style), style.size)
            if not degree:
                return root
            index = whole(degree, style.script.script)
            inset = max(index.width - 0.35 * style.size, 0)
            return arranged(
                inset + root.width, (0, 0.55 * (root.height + root.depth) - root.depth + 1, index), (inset, 0, root)
            )
        case tree.Accented(body, accent):
            base = whole(body, style)
            mark = letters(accent, ROMAN, style.size) if accent else rule(0.85 * base.width, style.size)
            x = (base.width - mark.width) / 2 + 0.06 * style.size
            return arranged(base.width, (0, 0, base), (x, base.height + mark.depth + 0.08 * style.size, mark))
    assert isinstance(node, tree.Table)
    return _table(node, style)


def _fraction(node: tree.Fraction, style: Style) -> Box:
    size = style.size
    inner = style._replace(size=max(0.8 * size, min(_SMALLEST, size))) if style.inline else style
    above, below = whole(node.above, inner), whole(node.below, inner)
    clear, side = (0.1 if style.inline else 0.15) * size, 0.08 * size
    width = max(above.width, below.width) + 4 * side
    # The least depth and height keep neighbouring fractions on common baselines.
    up = AXIS * size + max(above.depth + clear, 0.24 * inner.size + clear)
    down = AXIS * size - max(below.height, 0.7 * inner.size) - clear - 0.03 * size
    return arranged(
        width,
        ((width - above.width) / 2, up, above),
        (side, AXIS * size, rule(width - 2 * side, size)),
        ((width - below.width) / 2, down, below),
    )


def _fenced(node: tree.Fenced, style: Style) -> list[Piece]:
    inner = _unspaced(node.body, style)
    height = max((piece.box.height for piece in inner), default=0)
    depth = max((piece.box.depth for piece in inner), default=0)
    return [
        Piece(bracket(node.opening, height, depth, style.size), "open"),
        *(piece._replace(nesting=piece.nesting + 1) for piece in inner),
        Piece(bracket(node.closing, height, depth, style.size), "close"),
    ]


def _scripted(node: tree.Scripted, style: Style) -> list[Piece]:
    *leading, last = _pieces(node.base, style, False) or [Piece(Box(0))]
    base, size = last.box, style.size
    below, above = whole(node.below, style.script), _exponent(node.above, style.script)
    if last.kind == "large" and not style.inline:
        width = max(base.width, below.width, above.width)
        placed = [((width - base.width) / 2, 0.0, base)]
        if node.below:
            placed.append(((width - below.width) / 2, -base.depth - below.height - 0.1 * size, below))
        if node.above:
            placed.append(((width - above.width) / 2, base.height + above.depth + 0.12 * size, above))
        return [*leading, last._replace(box=arranged(width, *placed))]
    up = max(0.38 * size, base.height - 0.36 * size, above.depth + 0.12 * size)
    down = max(0.18 * size, base.depth - 0.08 * size if base.depth > 0.3 * size else 0, below.height - 0.38 * size)
    if len(node.above) == 1 and isinstance(prime := node.above[0], Token) and prime.text in ("′", "″", "‴"):
        # The font's primes are raised already.
        above, up = letters(prime.text, ROMAN, size), max(base.height - 0.7 * size, 0)
    if node.below and node.above:
        lacking = max(0.14 * size - (up - above.depth) + (below.height - down), 0)
        up, down = up + lacking / 2, down + lacking / 2
    placed = [(0.0, 0.0, base)]
    if node.below:
        placed.append((base.width - last.lean, -down, below))
    if node.above:
        placed.append((base.width + 0.02 * size, up, above))
    width = max(x + box.width for x, _, box in placed) + 0.03 * size
    return [*leading, last._replace(box=arranged(width, *placed), lean=0.0)]


def _exponent(row: Row, style: Style) -> Box:
    """A whole power is copied as raised figures, or 1.3² would be read as 1.32."""
    text = "".join(node.text if isinstance(node, Token) else "?" for node in row)
    if text.removeprefix("−").isdecimal():
        return letters(text, ROMAN, style.size, copied=text.translate(_RAISED))
    return whole(row, style)


def _table(node: tree.Table, style: Style) -> Box:
    size = style.size
    rows = [[whole(cell, style) for cell in row] for row in node.rows]
    count = max(map(len, rows), default=0)
    widths = [max(row[column].width for row in rows if column < len(row)) for column in range(count)]
    placed, y, side = [], 0.0, 0.15 * size
    for row in rows:
        y -= max(0.75 * size, *(cell.height for cell in row))
        x = side
        for cell, width in zip(row, widths, strict=False):
            # A matrix holds figures, which are read flush right.
            placed.append((x if node.flush_left else x + width - cell.width, y, beside([cell, space(0.01, size)])))
            x += width + size
        y -= max(0.25 * size, *(cell.depth for cell in row)) + 0.25 * size
    half = (-y - 0.25 * size) / 2
    body = Box(fsum(widths) + size * (count - 1) + 2 * side, 0, 2 * half, tuple(placed))
    body = arranged(body.width, (0, half + AXIS * size, body))
    opening, closing = (bracket(sign, body.height, body.depth, size) for sign in (node.opening, node.closing))
    return beside([opening, body, closing])
