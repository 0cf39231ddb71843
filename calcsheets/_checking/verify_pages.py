"""What each page of a PDF shows, in a form that re-saving does not change; and how two sets of pages differ."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from functools import cached_property
from typing import Any

from pypdf import PageObject, PdfReader
from pypdf.generic import ContentStream

from calcsheets._checking.attachments import entry
from calcsheets._checking.verify_objects import Digests, Operations, paint_alike
from calcsheets._typeset.archive import page_digest

_FIGURE = re.compile(r"\d+(?:[.,]\d+)?")
_MOST_WORDS_REPLACED = 3
_PAINTING = {b"INLINE IMAGE", *b"f F f* B B* b b* S s sh Do Tj TJ ' \"".split()}
_MOST_EDITS = 8
_MOST_WORDS = 5000


class Page:
    def __init__(self, number: int, source: PageObject, digests: Digests) -> None:
        self.number, self.source, self._digests = number, source, digests
        contents = entry(source, "/Contents")
        streams = [] if contents is None else contents if isinstance(contents, list) else [contents]
        self.content = b"\n".join(digests.unpack(stream.get_object()) for stream in streams)
        self.resources = entry(source, "/Resources") or {}

    @cached_property
    def digest(self) -> str:
        return page_digest(self.content)

    @cached_property
    def text(self) -> str:
        return self.source.extract_text()

    @cached_property
    def operations(self) -> list[tuple[Any, bytes]]:
        stream = ContentStream(None, None, "bytes")
        stream.set_data(self.content)
        return list(stream.operations)

    @property
    def painting(self) -> Operations:
        """Slow to get, but the same however the operations are spelt."""
        operations = self.operations
        # A viewer may wrap the page in a saved state.
        while operations and (operations[0][1], operations[-1][1]) == (b"q", b"Q"):
            operations = operations[1:-1]
        return operations

    @property
    def frame(self) -> str:
        page = self.source
        scale, group = entry(page, "/UserUnit") or 1, entry(page, "/Group")
        return self._digests.of([page.mediabox, page.cropbox, page.rotation % 360, scale, group])

    @property
    def used_resources(self) -> dict[str, str]:
        """Without those that the page never names, which a viewer may drop."""
        named = {name.decode("latin-1") for name in re.findall(rb"/[^\s/<>\[\]()]+", self.content)}
        return {
            kind + name: self._digests.of(member)
            for kind in self.resources
            if isinstance(self.resources[kind], dict)
            for name, member in dict.items(self.resources[kind])
            if name in named or name.startswith("/Default")
        }


def pages_of(reader: PdfReader) -> list[Page]:
    digests = Digests()
    return [Page(number, page, digests) for number, page in enumerate(reader.pages, start=1)]


def against_rebuilt(found: Sequence[Page], rebuilt: Sequence[Page], *, text_only: bool = False) -> list[str]:
    pairs = _identical(found, [page.digest for page in rebuilt])
    spare = [page for page in rebuilt if page.number not in pairs.values()]
    if len(found) == len(rebuilt):
        for page, other in zip(found, rebuilt, strict=True):
            if page.number not in pairs and other in spare and paint_alike(page.painting, other.painting):
                pairs[page.number] = other.number
                spare.remove(other)
    # Text is slow to extract, so only where the content is not the same.
    for page in (page for page in found if page.number not in pairs and spare):
        likeness, nearest = max((_likeness(page, other), -index) for index, other in enumerate(spare))
        if likeness > 0.5:
            pairs[page.number] = spare.pop(-nearest).number
    _pair_in_place(pairs, len(found), len(rebuilt))
    differences = list(_order(pairs, len(found), len(rebuilt)))
    redrawn: dict[str, list[int]] = {}
    for number, original in sorted(pairs.items()):
        page, other = found[number - 1], rebuilt[original - 1]
        faults = []
        if page.content != other.content and not paint_alike(page.painting, other.painting):
            edits = _edits(page, other)
            differences += edits
            faults += [] if edits else ["the text reads the same, but something is painted over, moved or left out"]
        elif page.used_resources != other.used_resources:
            faults.append("the fonts, glyph maps or graphics are not the original ones, and may show other figures")
        if page.frame != other.frame:
            faults.append("the page is cropped, resized or turned")
        for fault in [] if text_only else faults:
            redrawn.setdefault(fault, []).append(number)
    return differences + [f"{page_list(numbers)}: {fault}." for fault, numbers in redrawn.items()]


def against_recorded(found: Sequence[Page], recorded: Sequence[str]) -> list[str]:
    pairs = _identical(found, recorded)
    identical = set(pairs)
    _pair_in_place(pairs, len(found), len(recorded))
    differences = list(_order(pairs, len(found), len(recorded)))
    if changed := sorted(set(pairs) - identical):
        differences.append(f"{page_list(changed)}: the content is not what the report recorded when it was written.")
    return differences


def painted_over(found: Sequence[Page], rebuilt: Sequence[Page]) -> Iterator[str]:
    """The pages that are the whole of the rebuilt one, and then more. No library paints after the foot."""
    for page, other in zip(found, rebuilt, strict=False):
        if page.content != other.content:
            steps, own = ([step for step in each.operations if step[1] not in (b"q", b"Q")] for each in (page, other))
            if _PAINTING & {operator for _, operator in steps[len(own) :]} and paint_alike(steps[: len(own)], own):
                yield f"Page {page.number}: something is painted over the finished page."


def has_other_figures(found: Sequence[Page], rebuilt: Sequence[Page], failing: str) -> bool:
    """Whether a figure, or the word `failing`, is replaced in a way that no rounding or page break explains."""
    if len(found) != len(rebuilt):
        return False
    changes = [
        (old, new)
        for page, other in zip(found, rebuilt, strict=True)
        if page.content != other.content
        for _, old, new in _changed_words(page, other)
    ]
    # Words that come or go may have crossed a page break, and then the others cannot be paired safely.
    if not all(0 < len(words) <= _MOST_WORDS_REPLACED for change in changes for words in change):
        return False
    texts = [(" ".join(old), " ".join(new)) for old, new in changes]
    return any(old.count(failing) != new.count(failing) or _is_retyped(old, new, len(found)) for old, new in texts)


def _is_retyped(old: str, new: str, pages: int) -> bool:
    if _FIGURE.sub("0", old) != _FIGURE.sub("0", new) or "×10" in old:
        return False
    for pair in zip(_FIGURE.findall(old), _FIGURE.findall(new), strict=True):
        was, now = (float(figure.replace(",", ".")) for figure in pair)
        last_digit = 10.0 ** -min(len(figure.replace(",", ".").partition(".")[2]) for figure in pair)
        may_be_a_page = last_digit == 1 and max(was, now) <= pages
        if not may_be_a_page and abs(was - now) > max(1.5 * last_digit, 0.01 * was):
            return True
    return False


def page_list(numbers: Sequence[int]) -> str:
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][-1] == number - 1:
            runs[-1][1:] = [number]
        else:
            runs.append([number])
    return f"Page{'s' if len(numbers) > 1 else ''} {', '.join('-'.join(map(str, run)) for run in runs)}"


def _identical(found: Sequence[Page], digests: Sequence[str]) -> dict[int, int]:
    """From a page's number in the file to its original number."""
    free: dict[str, list[int]] = {}
    for number, digest in enumerate(digests, start=1):
        free.setdefault(digest, []).append(number)
    return {page.number: free[page.digest].pop(0) for page in found if free.get(page.digest)}


def _pair_in_place(pairs: dict[int, int], found: int, original: int) -> None:
    """An unknown page that stands where one is missing is that page, changed."""
    for number in range(1, found + 1):
        expected = 1 if number == 1 else pairs.get(number - 1, original) + 1
        if number not in pairs and expected <= original and expected not in pairs.values():
            pairs[number] = expected


def _order(pairs: dict[int, int], found: int, original: int) -> Iterator[str]:
    if removed := sorted(set(range(1, original + 1)) - set(pairs.values())):
        yield f"{page_list(removed)} of the original {original}: removed."
    if added := sorted(set(range(1, found + 1)) - set(pairs)):
        yield f"{page_list(added)} of this file: added."
    numbers = sorted(pairs)
    order = [pairs[number] for number in numbers]
    for kind, start, end, _, _ in SequenceMatcher(None, order, sorted(order), autojunk=False).get_opcodes():
        for number in numbers[start:end] if kind != "equal" else ():
            yield f"Page {pairs[number]} of the original: moved, and is page {number} of this file."


def _likeness(page: Page, other: Page) -> float:
    return SequenceMatcher(None, page.text.split(), other.text.split()).quick_ratio()


def _changed_words(page: Page, original: Page) -> Iterator[tuple[list[str], list[str], list[str]]]:
    """The words before each change, those that it took away and those that it put in."""
    old, new = original.text.split(), page.text.split()[:_MOST_WORDS]
    for kind, start, end, new_start, new_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if kind != "equal":
            yield old[:start][-4:], old[start:end], new[new_start:new_end]


def _edits(page: Page, original: Page) -> list[str]:
    edits = []
    for before, was, reads in _changed_words(page, original):
        place = f", after {_quoted(before)}" if before else ""
        edits.append(f"Page {page.number}: {_quoted(reads)} stands where the calculation gives {_quoted(was)}{place}.")
    if len(edits) > _MOST_EDITS:
        edits[_MOST_EDITS:] = [f"Page {page.number}: {len(edits) - _MOST_EDITS} more changes to the text."]
    return edits


def _quoted(words: Sequence[str]) -> str:
    text = " ".join(words)
    return f'"{text[:80]}{"..." if len(text) > 80 else ""}"' if text else "nothing"
