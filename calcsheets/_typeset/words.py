"""Text as HTML, and the room it takes."""

import re
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from math import fsum
from types import MappingProxyType
from typing import Any

from jinja2 import Undefined
from markupsafe import Markup, escape

from calcsheets._record.drawing import Drawing
from calcsheets._record.language import Language, Span
from calcsheets._record.text import Text, _
from calcsheets._record.utilisation import utilisation
from calcsheets._record.value import Check
from calcsheets._typeset.maths.faces import SANS, SANS_STRONG, glyph
from calcsheets._typeset.measures import BODY_POINTS, MM_PER_POINT
from calcsheets._typeset.rich import Styled
from calcsheets._working.symbols import maths_latex, maths_text

# Mathematics is measured by its plain spelling, which runs a little narrower than the real thing.
_MATHS_WIDENING = 1.15


class Surface(ABC):
    """Sets mathematics, links and drawings for one kind of output. `sources` explain a formula's links."""

    @abstractmethod
    def display(self, parts: Sequence[str], width_mm: float, points: float, sources: Any) -> Markup: ...

    @abstractmethod
    def inline(self, latex: str, points: float, sources: Any) -> Markup: ...

    @abstractmethod
    def page(self, anchor: str, points: float) -> Markup: ...

    @abstractmethod
    def link(self, anchor: str, content: Markup) -> Markup: ...

    @abstractmethod
    def drawing(self, drawing: Drawing) -> Markup: ...

    # A surface may set these whole. None leaves them to the templates' HTML.

    def prose(self, item: Any, points: float, width_mm: float, align: str) -> Markup | None:
        return None

    def step(self, row: Any, is_first: bool) -> Markup | None:
        return None

    def grid(self, grid: Any) -> tuple[Markup, list[Markup]] | None:
        return None

    def title_block(self, fields: Sequence[tuple[Any, Any, float]], height_mm: float) -> Markup | None:
        return None

    def section_starts(self, anchor: str, name: Any) -> None:
        return None


class Words:
    def __init__(self, language: Language, canvas: Surface) -> None:
        self.language = language
        self._canvas = canvas

    def html(self, item: Any, points: float = BODY_POINTS, sources: Any = MappingProxyType({})) -> Markup:
        """Anything that may be an argument of a Text. Finished HTML passes through."""
        if isinstance(item, str | Undefined):
            return escape(item)
        pieces = (self._span_html(span, points, sources) for span in self.language.spans(item))
        return Markup("".join(pieces).replace("</b><b>", ""))

    def _span_html(self, span: Span, points: float, sources: Any) -> Markup:
        if span.kind == "page":
            return self._canvas.page(span.content, points)
        if span.kind == "text":
            piece = escape(span.content)
        else:
            piece = self._canvas.inline(
                span.content if span.kind == "latex" else maths_latex(span.content), points, sources
            )
        piece = Markup("<b>{}</b>").format(piece) if span.strong else piece
        piece = Markup('<span class="{}">{}</span>').format(span.tone, piece) if span.tone else piece
        return self._canvas.link(span.link, piece) if span.link else piece

    def ems(self, item: Any, strong: bool = False) -> list[float]:
        """The width of each stretch that cannot be broken, with the space before it."""
        widths = [0.0]
        for kind, content, bold, tone, _link in self.language.spans(item, strong):
            face = SANS_STRONG if bold else SANS
            widths[-1] += 0.7 * (tone == "fails")
            if kind == "maths":
                widths[-1] += _MATHS_WIDENING * fsum(glyph(face, letter).advance for letter in maths_text(content))
                continue
            for letter in content:
                if letter in " \n":
                    widths.append(0.0)
                widths[-1] += glyph(face, letter).advance
        return widths

    def line_count(self, item: Any, width: float, points: float) -> int:
        """How many lines it takes at most, in a column so many millimetres wide."""
        room = width / (points * MM_PER_POINT)
        count, used = 1, 0.0
        for word in self.ems(item, strong=True):
            if used and used + word > room:
                count, used = count + 1, 0.0
            more, used = divmod(used + word, room)
            count += int(more)
        return count


def filled(sentence: Markup, slots: Mapping[str, Any]) -> Markup:
    """Put HTML in the holes that a Text was given no argument for."""
    return Markup(re.sub(r"\{(\w+)\}", lambda hole: escape(slots.get(hole[1], hole[0])), sentence))


def symbol(name: str) -> Text | str:
    return Text(f"${name}$") if name else ""


def named(label: Text | str, scope: Sequence[Text | str]) -> Text | str:
    return _("{label} ({scope})", label=label, scope=scope) if scope else label


def marked_verdict(check: Check) -> Any:
    if check.ok is False:
        return Styled(_("FAILS"), strong=True, tone="fails")
    return _("OK") if check.ok else _("not assessed")


def outcome(check: Check, decimal: str, is_valid: bool = True) -> Styled:
    ratio = utilisation(check, decimal)
    return Styled(f"{ratio}\u2002" if ratio else "", marked_verdict(check), "" if is_valid else "†")
