"""The report as a PDF."""

import gc
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from weasyprint import HTML
from weasyprint.urls import URLFetcher, URLFetcherResponse

from calcsheets._record.language import Language
from calcsheets._record.missing_letters import MissingLetters
from calcsheets._record.proof import program_version
from calcsheets._record.record import Record
from calcsheets._record.text import _
from calcsheets._typeset.archive import attach
from calcsheets._typeset.canvas import Canvas
from calcsheets._typeset.document import report_html
from calcsheets._typeset.maths.faces import FOLDER
from calcsheets._typeset.measures import CHECKERS_ZOOM
from calcsheets._typeset.page_fonts import PageFonts
from calcsheets._typeset.pdfa import conform
from calcsheets._typeset.rasters import printable
from calcsheets._typeset.rich import Styled


class BundledFonts(URLFetcher):
    """Serves `font:NAME.ttf` and `data:` alone: WeasyPrint's own fetcher would read any file or address."""

    def fetch(self, url: str, headers: Any = None) -> URLFetcherResponse:
        if url.startswith("data:"):
            response = super().fetch(url, headers)
            return URLFetcherResponse(url, printable(response.read()), {"Content-Type": response.content_type})
        fonts = {f"font:{path.name}": path for path in FOLDER.glob("*.ttf")}
        if url not in fonts:
            raise ValueError(f"{url} is not a bundled font")
        return URLFetcherResponse(url, fonts[url].read_bytes(), {"Content-Type": "font/ttf"})


def pdf_bytes(record: Record, language: Language, results: bytes = b"", earlier: bytes = b"") -> bytes:
    """The same record always gives the same bytes. Its results file is attached, and that of `record.changes`."""
    canvas = Canvas(language, ticks=record.checkers_copy)

    def finish(_document: Any, pdf: Any) -> None:
        conform(pdf)
        attach(pdf, record, results, earlier, canvas.text_fonts.borrowed)

    with _collector_paused():
        # Without a base, a relative @import in an office's styles stops WeasyPrint. The fetcher serves nothing there.
        page = HTML(
            string=report_html(record, language, canvas), base_url="file:///report/", url_fetcher=BundledFonts()
        )
        content = canvas.write(
            page,
            _foot(record),
            CHECKERS_ZOOM if record.checkers_copy else 1,
            finisher=finish,
            pdf_variant="pdf/a-3b",
            font_config=PageFonts(BundledFonts()),
        )
    if canvas.missing_letters:
        warnings.warn(MissingLetters(canvas.missing_letters), stacklevel=2)
    return content


def _foot(record: Record) -> tuple[Styled, Styled]:
    """Painted, so that no template can leave it out."""
    made = _(
        "calcsheets {version} · inputs {fingerprint}",
        version=program_version(),
        fingerprint=record.proof.fingerprint[:16],
    )
    draft = _("DRAFT: not issued") if record.cover.is_draft else ""
    return Styled(made, tone="quiet"), Styled(draft, strong=True, tone="warning")


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Nearly every box lives to the end, and searching them for garbage takes a third of the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
