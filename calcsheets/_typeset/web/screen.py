"""Mathematics, links and drawings for a browser."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import fsum

from markupsafe import Markup, escape

from calcsheets._record.blocks import Table
from calcsheets._record.drawing import Drawing
from calcsheets._record.language import Language
from calcsheets._record.record import Record
from calcsheets._record.text import _
from calcsheets._typeset.grids import Grid
from calcsheets._typeset.maths.boxes import POINTS_PER_MM
from calcsheets._typeset.maths.layout import Style, whole
from calcsheets._typeset.maths.parse import parse
from calcsheets._typeset.maths.setting import naming
from calcsheets._typeset.outline import Outline, Spot
from calcsheets._typeset.rows import Source
from calcsheets._typeset.web.drawings import drawing_html
from calcsheets._typeset.web.mathml import MathML
from calcsheets._typeset.web.tips import Tips
from calcsheets._typeset.web.wrapping import wrapped
from calcsheets._typeset.words import Surface, Words

_LONGEST_UNBROKEN_INLINE = 70 * POINTS_PER_MM
# In ems, as in screen.css: how far the rest of a broken part hangs in.
_HANG = 1.2
_WHERE = _("Where")
_WHERE_WIDTH = 29


class _Places(Outline):
    def by_anchor(self) -> dict[str, Spot]:
        rows = {block: range(len(block.rows)) if isinstance(block, Table) else () for block in self._homes}
        spots = (self._spot(block, row) for block in rows for row in (None, *rows[block]))
        return {spot.anchor: spot for spot in spots}


class Screen(Surface):
    """One for each document. The templates know it by `is_screen`."""

    is_screen = True

    def __init__(self, record: Record, language: Language) -> None:
        self.words = Words(language, self)
        self.tips = Tips(self.words)
        self._decimal = language.decimal
        self._places = _Places(record).by_anchor()

    def display(self, parts: Sequence[str], width_mm: float, points: float, sources: Mapping[str, Source]) -> Markup:
        """A part that does not fit after the one before starts a line, under the first equals sign."""
        writer, width = self._writer(sources, display=True), width_mm * POINTS_PER_MM
        with naming(" ".join(parts)):
            rows, style, name = [row for part in parts if (row := parse(part))], Style(points, self._decimal), ""
            if len(rows) > 1 and parts[1].startswith("=") and (indent := whole(rows[0], style).width) <= width / 4:
                name, width = writer.math(rows.pop(0)), width - indent
            style = style._replace(widest=width - _HANG * points)
            rest = "".join(f'<span class="part">{wrapped(row, style, writer)}</span>' for row in rows)
        return Markup(f'<div class="formula" style="font-size:{points:g}pt">{name}<div>{rest}</div></div>')

    def inline(self, latex: str, points: float, sources: Mapping[str, Source]) -> Markup:
        style = Style(points, self._decimal, _LONGEST_UNBROKEN_INLINE, inline=True)
        with naming(latex):
            return Markup(wrapped(parse(latex), style, self._writer(sources)))

    def page(self, anchor: str, points: float) -> Markup:
        """There are no pages, so the step, table or section is named."""
        return self.link(anchor, self.words.html(self._places[anchor].name if anchor in self._places else "→"))

    def link(self, anchor: str, content: Markup) -> Markup:
        return Markup('<a href="#{}">{}</a>').format(anchor, content)

    def drawing(self, drawing: Drawing) -> Markup:
        return drawing_html(drawing, self.words)

    def without_pages(self, grid: Grid) -> Grid:
        """A last column of page numbers says where instead, unless the one before it does."""
        cells = grid.columns[-1].cells if grid.columns else []
        if not any(span.kind == "page" for span in self.words.language.spans(cells)):
            return grid
        *columns, pages = grid.columns
        if getattr(columns[-1].head, "message", "") != _WHERE.message:
            columns.append(replace(pages, head=_WHERE if grid.has_head else "", width=_WHERE_WIDTH))
        widest, spare = max(columns, key=lambda column: column.width), grid.width - fsum(c.width for c in columns)
        return replace(grid, columns=[replace(c, width=c.width + spare) if c is widest else c for c in columns])

    def _writer(self, sources: Mapping[str, Source], display: bool = False) -> MathML:
        def linked(target: str, symbol: str) -> str:
            source = sources.get(target.removeprefix("#"))
            if source is None:
                return symbol
            goes = f'href="#{escape(source.spots[0].anchor)}"' if source.spots else 'tabindex="0"'
            return f'<a class="symbol" {goes} aria-describedby="{self.tips.name(source)}">{symbol}</a>'

        return MathML(self._decimal, linked, display)
