"""The report as one HTML file, which needs nothing but a browser."""

import re
from base64 import b64encode
from hashlib import sha256
from pathlib import Path

from markupsafe import Markup

from calcsheets._record.language import Language
from calcsheets._record.proof import program_version
from calcsheets._record.record import Record
from calcsheets._record.text import Text, _
from calcsheets._typeset.document import report_html
from calcsheets._typeset.rich import Styled
from calcsheets._typeset.web.fonts import font_faces
from calcsheets._typeset.web.screen import Screen
from calcsheets.errors import Problem, ProjectError

_POLICY = (
    "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; script-src 'sha256-{}'; "
    "base-uri 'none'; form-action 'none'"
)


def html_bytes(record: Record, language: Language) -> bytes:
    """The same record always gives the same bytes. What is added here, no template can leave out."""
    screen = Screen(record, language)
    script = Path(__file__).with_name("tips.js").read_text(encoding="utf-8")
    policy = _POLICY.format(b64encode(sha256(script.encode()).digest()).decode())
    page = report_html(record, language, screen)
    stamp, foot = _stamp(record, screen), _printed_foot(record, language)
    page = _around(page, "body", f"{stamp}\n<main>", f"</main>\n{screen.tips.html()}\n<script>{script}</script>")
    meta = f'<meta http-equiv="Content-Security-Policy" content="{policy}">'
    return _around(page, "head", meta, f"<style>\n{font_faces(page)}{foot}</style>").encode()


def _around(page: str, element: str, first: str, last: str) -> str:
    """Puts these first and last in the element. A user's text is escaped, and so is never taken for its tags."""
    found = re.search(rf"<{element}\b[^>]*>(.*)</{element}>", page, re.DOTALL | re.IGNORECASE)
    if not found:
        fix = f"Put <{element}> and </{element}> back, as in the built-in template."
        raise ProjectError([Problem("report.html", "", f"the page template has no {element}", fix)])
    return f"{page[: found.start(1)]}\n{first}{found[1]}{last}\n{page[found.end(1) :]}"


def _made(record: Record) -> Text:
    fingerprint = record.proof.fingerprint[:16]
    return _("calcsheets {version} · inputs {fingerprint}", version=program_version(), fingerprint=fingerprint)


def _draft(record: Record) -> Text | str:
    return _("DRAFT: not issued") if record.cover.is_draft else ""


def _stamp(record: Record, screen: Screen) -> Markup:
    """In view wherever the reader is."""
    items = [
        Styled(record.cover.title, strong=True, link="cover"),
        Styled(_("Contents"), link="contents"),
        record.status == "fail" and Styled(_("FAILS"), strong=True, tone="fails", link="summary"),
        not record.complete and Styled(_("INCOMPLETE"), strong=True, tone="warning", link="summary"),
        _draft(record) and Styled(_draft(record), strong=True, tone="warning"),
        Styled(_made(record), tone="quiet"),
    ]
    fields = Markup().join(Markup("<p>{}</p>").format(screen.words.html(item)) for item in items if item)
    return Markup('<header class="stamp">{}</header>').format(fields)


def _printed_foot(record: Record, language: Language) -> str:
    left, right = (
        "".join(f"\\{ord(letter):x}" for letter in language.plain(text)) for text in (_made(record), _draft(record))
    )
    return f'@page {{ @bottom-left {{ content: "{left}" }} @bottom-right {{ content: "{right}" }} }}\n'
