"""Mathematics, steps, tables and drawings in a WeasyPrint document.

To WeasyPrint each is an image, which it only places. Asked to draw itself, it paints vectors and real text, so
the page's text stays in reading order.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import fsum
from typing import Any

from markupsafe import Markup

from calcsheets._record.drawing import Drawing, Label
from calcsheets._record.language import Language
from calcsheets._record.text import _
from calcsheets._typeset.grids import Grid
from calcsheets._typeset.links import Destination, PlacedLink, add_links
from calcsheets._typeset.maths.boxes import POINTS_PER_MM, Box, PageNumber
from calcsheets._typeset.maths.drawings import label_box, paint_drawing
from calcsheets._typeset.maths.painter import Painter, resolved
from calcsheets._typeset.maths.setting import display_boxes, inline_boxes, unbroken_box
from calcsheets._typeset.measures import MOST_ROWS_UNBROKEN
from calcsheets._typeset.painted.bands import Band, as_formula, as_text, height_of
from calcsheets._typeset.painted.prose import Unpaintable, lines_of
from calcsheets._typeset.painted.steps import step_bands
from calcsheets._typeset.painted.tables import head_band, row_band
from calcsheets._typeset.painted.title_block import title_band
from calcsheets._typeset.rich import Running
from calcsheets._typeset.rows import NO_SOURCES, Source, StepRow
from calcsheets._typeset.text_fonts import TextFonts
from calcsheets._typeset.words import Surface
from calcsheets._working.symbols import maths_latex

_PIXELS_PER_POINT = 4 / 3
_ROWS_PER_STRIP = 4
_TALLEST_PROSE = 60 * POINTS_PER_MM
_NEAR_THE_TOP = 10 * POINTS_PER_MM
_FOOT = (20 * POINTS_PER_MM, 7.5 * POINTS_PER_MM, 198 * POINTS_PER_MM)
_FOOT_POINTS = 7.5


@dataclass
class _Picture:
    """What WeasyPrint asks of an image. Lengths are in points."""

    width: float
    height: float
    paint: Callable[[Any], str]

    def get_intrinsic_size(self, resolution: Any, font_size: Any) -> tuple[float, float, None]:
        return self.width * _PIXELS_PER_POINT, self.height * _PIXELS_PER_POINT, None

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        stream.transform(a=_PIXELS_PER_POINT, d=-_PIXELS_PER_POINT)
        colour = " ".join(f"{channel or 0:.3f}" for channel in style["color"].to("srgb").coordinates)
        stream.stream.append(f"{colour} rg {colour} RG\n{self.paint(stream)}".encode())


class Canvas(Surface):
    """One for each document. `ticks` gives each step and each table's row a box to tick."""

    def __init__(self, language: Language, ticks: bool = False) -> None:
        self._language = language
        self._ticks = ticks
        self._painter = Painter()
        self.text_fonts = TextFonts()
        self._pictures: dict[str, _Picture] = {}
        self._inlined: dict[tuple[str, float], Markup] = {}
        # For each anchor inside a picture: the picture's own, and how far down it lies.
        self._inner_anchors: dict[str, tuple[str, float]] = {}
        self._links: list[PlacedLink] = []
        self._section_names: dict[str, Any] = {}
        # For each page in turn, once they are laid out: its section, and its number of how many.
        self._page_facts: Iterator[dict[object, Any]] = iter(())

    def display(
        self, parts: Sequence[str], width_mm: float, points: float = 10, sources: Mapping[str, Source] = NO_SOURCES
    ) -> Markup:
        """One line of working, as a block for each printed line, so that a long one may cross a page."""
        lines = as_formula(
            display_boxes(tuple(parts), points, self._language.decimal, width_mm * POINTS_PER_MM), points
        )
        return Markup("".join(self._image(box, above, below, "display:block", sources) for box, above, below in lines))

    def inline(self, latex: str, points: float = 9.5, sources: Mapping[str, Source] = NO_SOURCES) -> Markup:
        """A formula on the baseline of running text, in the text's colour."""
        if sources or (latex, points) not in self._inlined:
            boxes = inline_boxes(latex, points, self._language.decimal)
            self._inlined[latex, points] = Markup("".join(self._in_text(box, points, sources) for box in boxes))
        return self._inlined[latex, points]

    def page(self, anchor: str, points: float) -> Markup:
        return Markup(self._in_text(PageNumber(anchor, points).box()._replace(link=anchor), points, {}))

    def link(self, anchor: str, content: Markup) -> Markup:
        """WeasyPrint cannot see the anchors inside pictures, so the few rows that it sets itself go without."""
        return content

    def drawing(self, drawing: Drawing) -> Markup:
        """A block of the drawing's size, centred in its column."""
        labels = [label_box(each, self._language, self._label) for each in drawing.shapes if isinstance(each, Label)]
        width, height = drawing.width * POINTS_PER_MM, drawing.height * POINTS_PER_MM
        picture = _Picture(
            width,
            height,
            lambda _stream: f"1 0 0 1 0 {-height:.2f} cm\n{paint_drawing(drawing, labels, self._painter)}",
        )
        return Markup(self._tag(picture, "display:block;margin:0 auto"))

    def prose(self, item: Any, points: float, width_mm: float, align: str) -> Markup | None:
        band = Band(width_mm * POINTS_PER_MM)
        try:
            lines = as_text(lines_of(item, self._language, points, band.width), points, 1.3)
        except Unpaintable:
            return None
        band.put(lines, 0, band.width, 0, align)
        band.height = height_of(lines)
        return self._bands([band]) if band.height < _TALLEST_PROSE else None

    def section_starts(self, anchor: str, name: Any) -> None:
        self._section_names[anchor] = name

    def title_block(self, fields: Sequence[tuple[Any, Any, float]], height_mm: float) -> Markup | None:
        def band(facts: Mapping[object, Any]) -> Band:
            filled = [
                (caption, facts[words] if isinstance(words, Running) else words, width)
                for caption, words, width in fields
            ]
            return title_band(filled, height_mm, self._language)

        try:
            blank = band(dict.fromkeys(Running, ""))
        except Unpaintable:
            return None
        picture = _Picture(
            blank.width, blank.height, lambda _stream: self._painter.paint(band(next(self._page_facts)).box(), 0, 0)
        )
        return Markup(self._tag(picture, "display:block"))

    def step(self, row: StepRow, is_first: bool) -> Markup | None:
        """None if WeasyPrint must set it."""
        try:
            bands = step_bands(row, self._language, is_first, self._ticks)
        except Unpaintable:
            return None
        return Markup("".join(self._bands([band], row.sources) for band in bands))

    def grid(self, grid: Grid) -> tuple[Markup, list[Markup]] | None:
        """The head, and the strips that a page may break between. A short grid is all head."""
        try:
            head = head_band(grid, self._language)
            rows = [row_band(grid, row, self._language, self._ticks) for row in range(grid.length)]
        except Unpaintable:
            return None
        if grid.length <= MOST_ROWS_UNBROKEN and fsum(row.height for row in rows) < 100 * POINTS_PER_MM:
            return self._bands([head, *rows]), []
        step = _ROWS_PER_STRIP if max(row.height for row in rows) < 20 * POINTS_PER_MM else 1
        cuts = [0, *range(step, grid.length - step // 2, step), grid.length]
        return self._bands([head]), [self._bands(rows[start:end]) for start, end in pairwise(cuts)]

    def write(
        self, page: Any, foot: tuple[Any, Any] = ("", ""), zoom: float = 1, finisher: Any = None, **options: Any
    ) -> bytes:
        """`page` is a weasyprint.HTML. `foot` is printed on every page, to the left and to the right."""
        document = page.render(font_config=options.pop("font_config", None), cache=self._pictures, **options)
        document.fonts = self.text_fonts
        destinations = self._destinations(document, zoom)
        self._painter.page_numbers = {name: str(place.page + 1) for name, place in destinations.items()}
        self._page_facts = self._facts(destinations, len(document.pages))

        def finish(document: Any, pdf: Any) -> None:
            pages = [resolved(pdf, reference) for reference in pdf.page_references]
            footer = self._footer(*foot)
            for each in pages:
                contents = resolved(pdf, each["Contents"])
                contents.stream = [b"q", *contents.stream, b"Q", footer]
            add_links(pdf, pages, self._links, destinations)
            # All pages share their resources.
            self._painter.embed_fonts(pdf, resolved(pdf, pages[0]["Resources"]))
            if finisher:
                finisher(document, pdf)

        return document.write_pdf(zoom=zoom, finisher=finish, **options)

    @property
    def missing_letters(self) -> list[str]:
        """Those that were written as a box."""
        return sorted(self._painter.missing_letters | self.text_fonts.missing_letters)

    def _destinations(self, document: Any, zoom: float) -> dict[str, Destination]:
        found: dict[str, Destination] = {}
        for number, page in enumerate(document.pages):
            for name, (_left, top, *_far) in page.anchors.items():
                found.setdefault(name, Destination(number, zoom * (page.height - top) / _PIXELS_PER_POINT))
        inner = self._inner_anchors.items()
        return found | {name: Destination(found[tag].page, found[tag].top - zoom * down) for name, (tag, down) in inner}

    def _facts(self, destinations: Mapping[str, Destination], count: int) -> Iterator[dict[object, Any]]:
        """A page belongs to the section at its top."""
        starts = [(destinations[anchor], name) for anchor, name in self._section_names.items()]
        top = max((place.top for place, _name in starts), default=0) - _NEAR_THE_TOP
        for page in range(count):
            begun = [name for place, name in starts if place.page < page or (place.page == page and place.top > top)]
            yield {
                Running.SECTION: begun[-1] if begun else "",
                Running.PAGE: _("{page} of {pages}", page=page + 1, pages=count),
            }

    def _footer(self, left: Any, right: Any) -> bytes:
        start, height, end = _FOOT
        first, second = (lines_of(item, self._language, _FOOT_POINTS, end)[0] for item in (left, right))
        painted = self._painter.paint(first, start, height), self._painter.paint(second, end - second.width, height)
        return "\n".join(["0 g", *painted]).encode()

    def _label(self, source: str, points: float) -> Box:
        return unbroken_box(maths_latex(source), points, self._language.decimal)

    def _bands(self, bands: Sequence[Band], sources: Mapping[str, Source] = NO_SOURCES) -> Markup:
        whole = Band(bands[0].width)
        for band in bands:
            whole.append(band)
        if not whole.height:
            return Markup()
        name = f"picture-{len(self._pictures)}" if whole.anchors else ""
        self._inner_anchors |= {
            anchor: (name, down) for anchor, down in whole.anchors.items() if anchor not in self._inner_anchors
        }
        return Markup(self._image(whole.box(), 0, whole.height, "display:block", sources, name))

    def _in_text(self, box: Box, points: float, sources: Mapping[str, Source]) -> str:
        # A subscript hangs in the space between the lines, as a descender does; only more than that spreads them.
        depth = box.depth if box.depth > 0.42 * points else 0
        return self._image(box, max(box.height, 0.1), depth, f"vertical-align:{-depth:.2f}pt" if depth else "", sources)

    def _image(
        self, box: Box, above: float, below: float, style: str, sources: Mapping[str, Source], name: str = ""
    ) -> str:
        def paint(stream: Any) -> str:
            operators = self._painter.paint(box, 0, -above)
            for target, rectangle in self._painter.take_links():
                spots = sources[target[1:]].spots if target[1:] in sources else []
                anchor = target if target[0] != "#" else spots[0].anchor if spots else ""
                corners = (*stream.ctm.transform_point(*rectangle[:2]), *stream.ctm.transform_point(*rectangle[2:]))
                self._links += [PlacedLink(stream, corners, anchor)] if anchor else []
            return operators

        return self._tag(_Picture(box.width, above + below, paint), style, name)

    def _tag(self, picture: _Picture, style: str, name: str = "") -> str:
        address = f"picture:{len(self._pictures)}"
        self._pictures[address] = picture
        attributes = (f' id="{name}"' if name else "") + (f' style="{style}"' if style else "")
        return f'<img src="{address}"{attributes}>'
