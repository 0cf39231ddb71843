"""What lies on top of the pages: tells a checker's comment or signature from something that can hide a figure."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from pypdf import PdfReader, Transformation

from calcsheets._checking.attachments import entry
from calcsheets._checking.verify_objects import Digests
from calcsheets._checking.verify_pages import Page

_Box = tuple[float, float, float, float]

_TEXT_MARKUP = ("Highlight", "Underline", "Squiggly", "StrikeOut")
_COMMENTS = (*_TEXT_MARKUP, "Text", "Caret", "FreeText", "Ink", "Line", "PolyLine", "Square", "Circle", "Polygon")
_LARGEST_ICON = 40


def marks(reader: PdfReader, pages: Sequence[Page]) -> tuple[list[str], list[str]]:
    """Those that change what a page shows, and the comments and signatures."""
    covering, comments = list(_active_content(reader, pages)), []
    for page in pages:
        printed: list[_Box] | None = None
        for mark in (each.get_object() for each in entry(page.source, "/Annots") or ()):
            kind = str(entry(mark, "/Subtype")).removeprefix("/")
            if not isinstance(mark, dict) or _is_inert(mark, kind):
                continue
            signature = kind == "Widget" and (entry(mark, "/FT") or entry(entry(mark, "/Parent"), "/FT")) == "/Sig"
            words = " ".join(str(entry(entry(mark, "/A"), "/URI") or entry(mark, "/Contents") or "").split())[:200]
            name = "a signature (not validated here)" if signature else f"an annotation ({kind[:20]})"
            said = f"Page {page.number}: {name}" + (f', "{words}"' if words else "")
            if not signature and kind not in _COMMENTS:
                covering.append(f"{said} is laid over the page.")
                continue
            printed = list(_text_boxes(page)) if printed is None else printed
            if _is_see_through(mark, kind) or not any(_overlap(_box(mark), box) for box in printed):
                comments.append(f"{said}.")
            else:
                covering.append(f"{said} lies over printed text, and may hide or replace it.")
    return covering, comments


def _active_content(reader: PdfReader, pages: Sequence[Page]) -> Iterator[str]:
    root = reader.root_object
    opening = entry(entry(root, "/OpenAction"), "/S")
    scripts = entry(entry(root, "/Names"), "/JavaScript")
    if scripts or opening not in (None, "/GoTo") or any("/AA" in each for each in (root, *(p.source for p in pages))):
        yield "The file has scripts or actions, which calcsheets never writes. They were not run."
    if "/OCProperties" in root or "/Collection" in root or entry(entry(root, "/AcroForm"), "/XFA"):
        yield "The file has layers, a portfolio or a form that a viewer may show in place of the pages."


def _is_inert(mark: Any, kind: str) -> bool:
    """A comment's own window, or an invisible link within the report."""
    if "/AP" in mark or "/AA" in mark:
        return False
    action = entry(mark, "/A")
    internal = action is None or (entry(action, "/S") == "/GoTo" and "/Next" not in action)
    return kind == "Popup" or (kind == "Link" and internal and _border(mark) == 0)


def _border(mark: Any) -> float:
    width = entry(entry(mark, "/BS"), "/W")
    return float((entry(mark, "/Border") or (0, 0, 1))[2] if width is None else width)


def _is_see_through(mark: Any, kind: str) -> bool:
    """An annotation may bring its own drawing, whatever kind it claims to be."""
    if kind == "Text":
        left, bottom, right, top = _box(mark)
        return "/AP" not in mark and max(right - left, top - bottom) <= _LARGEST_ICON
    if kind not in _TEXT_MARKUP:
        return False
    digests = Digests()
    digests.of(entry(mark, "/AP"))
    operators = set(re.findall(rb"[A-Za-z*'\"]+", b" ".join(digests.streams)))
    fills = operators & {b"f", b"F", b"f*", b"B", b"B*", b"b", b"b*", b"sh"}
    kinds = set(_names(entry(mark, "/AP"), depth=10))
    return not operators & {b"BT", b"BI"} and "/Image" not in kinds and (not fills or "/Multiply" in kinds)


def _names(item: Any, depth: int) -> Iterator[str]:
    found = [item]
    for _ in range(depth):
        members = (each.get_object() for parent in found if isinstance(parent, dict) for each in parent.values())
        found = list({id(each): each for each in members}.values())
        yield from (each for each in found if isinstance(each, str))


def _box(mark: Any) -> _Box:
    x, y, other_x, other_y = map(float, mark["/Rect"])
    return min(x, other_x), min(y, other_y), max(x, other_x), max(y, other_y)


def _overlap(one: _Box, other: _Box) -> bool:
    return max(one[0], other[0]) < min(one[2], other[2]) and max(one[1], other[1]) < min(one[3], other[3])


def _text_boxes(page: Page) -> Iterator[_Box]:
    """Roughly, and rather too large: each letter is taken as 0.6 of the font's size."""
    saved, state, line, size, advance = [], Transformation(), Transformation(), 0.0, 0.0
    for operands, operator in page.operations:
        match operator:
            case b"q":
                saved.append((state, size))
            case b"Q" if saved:
                state, size = saved.pop()
            case b"cm":
                state = Transformation(tuple(operands)).transform(state)
            case b"Tf":
                size = float(operands[1])
            case b"BT":
                line, advance = Transformation(), 0
            case b"Tm":
                line, advance = Transformation(tuple(operands)), 0
            case b"Td" | b"TD":
                line, advance = Transformation().translate(*operands).transform(line), 0
            case b"Tj" | b"TJ":
                start = advance
                for part in operands[0] if operator == b"TJ" else operands:
                    is_gap = isinstance(part, int | float)
                    # Two bytes to a letter.
                    advance += size * (-part / 1000 if is_gap else 0.3 * len(part.original_bytes))
                to_page = line.transform(state)
                corners = [to_page.apply_on((x, y * size)) for x in (start, advance + size / 2) for y in (-0.2, 0.8)]
                xs, ys = zip(*corners, strict=True)
                yield min(xs), min(ys), max(xs), max(ys)
