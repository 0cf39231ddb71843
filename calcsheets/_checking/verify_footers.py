"""Reads the program's version and the inputs' fingerprint from the foot of a report's pages, in any language."""

import re
from collections.abc import Sequence

from calcsheets._checking.verify_pages import Page

_VERSION = re.compile(r"\d+\.\d[\w.!-]*\+[0-9a-f]{8}\b")
_FINGERPRINT = re.compile(r"\b[0-9a-f]{16}\b")


def footers(pages: Sequence[Page]) -> dict[tuple[str, str], list[int]]:
    """The pages that print each version and fingerprint."""
    printed: dict[tuple[str, str], list[int]] = {}
    for page in pages:
        # The foot is painted last. Above it, a note may well quote that of an earlier report.
        foot = page.text.strip().rpartition("\n")[2]
        if (version := _VERSION.search(foot)) and (fingerprint := _FINGERPRINT.search(foot)):
            printed.setdefault((version[0], fingerprint[0]), []).append(page.number)
    return printed
