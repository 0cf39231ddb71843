"""The head of a page."""

from collections.abc import Sequence
from math import fsum
from typing import Any

from calcsheets._record.language import Language
from calcsheets._typeset.maths.boxes import POINTS_PER_MM as MM
from calcsheets._typeset.measures import CELL_PADDING
from calcsheets._typeset.painted.bands import Band, as_text
from calcsheets._typeset.painted.prose import lines_of, rectangle
from calcsheets._typeset.rich import Styled

_LINE = 0.6


def title_band(fields: Sequence[tuple[Any, Any, float]], height: float, language: Language) -> Band:
    """Each field is its caption, its words and its width. Lengths are in millimetres."""
    band, left = Band(fsum(width for *_, width in fields) * MM, height * MM), 0.0
    for caption, words, width in fields:
        room = (width - 2 * CELL_PADDING) * MM
        lines = as_text(lines_of(Styled(caption, tone="quiet"), language, 6.5, room)[:1], 6.5, 1.15)
        band.put(lines + as_text(lines_of(words, language, 8, room), 8, 1.15), left + CELL_PADDING * MM, room, 0.7 * MM)
        band.content.append(rectangle(left, -band.height, _LINE, band.height, "0 0 0"))
        left += width * MM
    band.content.append(rectangle(left - _LINE, -band.height, _LINE, band.height, "0 0 0"))
    for down in (_LINE, band.height):
        band.rule(down, "0 0 0", _LINE)
    return band
