"""Text with a tone, a link or a page number in it. Each may be an argument of a Text, or a table's cell."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from calcsheets._record.language import Language, Span
from calcsheets._record.text import _

# The one unit that is a word.
_YEARS = _("years")


def units_in_language(text: str, language: Language, is_latex: bool = False) -> str:
    years = language.plain(_YEARS)
    return text.replace(r"\mathrm{year}", rf"\text{{{years}}}") if is_latex else text.replace("year", years)


class Styled:
    """Items one after another. The tones are "quiet", "aside", "warning" and "fails"."""

    def __init__(self, *items: Any, strong: bool = False, tone: str = "", link: str = "") -> None:
        self._items, self._strong, self._tone, self._link = items, strong, tone, link

    def spans(self, language: Language, strong: bool) -> Iterator[Span]:
        for item in self._items:
            for span in language.spans(item, strong or self._strong):
                yield Span(span.kind, span.content, span.strong, span.tone or self._tone, span.link or self._link)


@dataclass(frozen=True)
class Latex:
    """Finished LaTeX, in running text."""

    source: str

    def spans(self, language: Language, strong: bool) -> Iterator[Span]:
        yield Span("latex", self.source)


@dataclass(frozen=True)
class Figures:
    """Text whose full stops are decimal marks."""

    text: str

    def spans(self, language: Language, strong: bool) -> Iterator[Span]:
        yield Span("text", units_in_language(self.text.replace(".", language.decimal), language), strong)


@dataclass(frozen=True)
class PageOf:
    """The number of the page that an anchor lands on."""

    anchor: str

    def spans(self, language: Language, strong: bool) -> Iterator[Span]:
        if self.anchor:
            yield Span("page", self.anchor, link=self.anchor)


def joined(items: list[Any], between: str) -> Styled:
    return Styled(*(part for position, item in enumerate(items) for part in ((between, item) if position else (item,))))


class Running(Enum):
    """Stands in the title block for what differs from page to page."""

    SECTION = auto()
    PAGE = auto()
