"""Embeds the fonts of the text that WeasyPrint sets itself, with the same bytes on every computer.

WeasyPrint would cut them down with HarfBuzz-Subset where that is installed, and elsewhere stamp the time into them.
"""

import hashlib
import io
from copy import deepcopy
from functools import partial
from typing import Any

from fontTools import subset
from fontTools.ttLib import TTFont

from calcsheets._typeset.maths.faces import FOLDER

# The letters have been placed already.
_UNUSED_TABLES = ("BASE", "DSIG", "GDEF", "GPOS", "GSUB", "JSTF", "MATH", "kern")


class TextFonts(dict[Any, Any]):
    """Stands in for a WeasyPrint document's `fonts`."""

    def __init__(self) -> None:
        super().__init__()
        self.missing_letters: set[str] = set()
        # Those that are not bundled, each with a digest of its file.
        self.borrowed: list[str] = []

    def __setitem__(self, key: Any, font: Any) -> None:
        super().__setitem__(key, font)
        if not _is_bundled(font.file_content):
            self.borrowed.append(f"{font.family} {hashlib.sha256(font.file_content).hexdigest()[:8]}")
        font.subset = partial(self._subset, font)
        font.clean = partial(_clean_without_date, font, font.clean)

    def _subset(self, font: Any, glyphs: dict[int, str], _hinting: bool) -> None:
        self.missing_letters |= set(map(chr, font.missing))
        program = _opened(font.file_content, font.index)
        for table in _UNUSED_TABLES:
            if table in program:
                del program[table]
        options = subset.Options(
            retain_gids=True,
            hinting=False,
            desubroutinize=True,
            notdef_outline=bool(font.missing),
            prune_unicode_ranges=False,
            prune_codepage_ranges=False,
        )
        options.drop_tables += ["SVG", "FFTM"]
        options.passthrough_tables = True
        subsetter = subset.Subsetter(options)
        subsetter.populate(gids=[glyph for glyph in glyphs if glyph < font.glyph_count])
        subsetter.subset(program)
        if font.missing and "glyf" in program:
            _add_boxes(program, font)
        font.file_content, font.index = _saved(program), 0


def _add_boxes(program: Any, font: Any) -> None:
    """PDF/A forbids showing a font's own sign for a missing letter, so each such letter gets a copy of it."""
    outlines, metrics, names = program["glyf"], program["hmtx"], list(program.getGlyphOrder())
    box, (advance, bearing) = outlines[names[0]], metrics[names[0]]
    boxes = set(font.missing.values())
    for number in range(len(names), max(boxes) + 1):
        names.append(name := f"box{number}")
        outlines.glyphs[name] = deepcopy(box) if number in boxes else type(box)()
        metrics[name] = (round(font.widths.get(number, 0) * font.upem / 1000), bearing)
    program.setGlyphOrder(names)
    font.widths[0] = round(1000 * advance / font.upem)
    font.missing.clear()


def _clean_without_date(font: Any, clean: Any, *arguments: Any) -> None:
    """WeasyPrint saves a variable or coloured font once more."""
    clean(*arguments)
    if "fvar" in font.tables or font.png or font.svg or font.colr:
        program = _opened(font.file_content, font.index)
        program["head"].modified = program["head"].created
        font.file_content = _saved(program)


def _is_bundled(content: bytes) -> bool:
    return any(file.stat().st_size == len(content) and file.read_bytes() == content for file in FOLDER.glob("*.ttf"))


def _opened(content: bytes, index: int) -> Any:
    # The index also names an instance of a variable font, in its upper half.
    return TTFont(io.BytesIO(content), fontNumber=index & 0xFFFF, recalcTimestamp=False, recalcBBoxes=False)


def _saved(program: Any) -> bytes:
    program.save(file := io.BytesIO())
    return file.getvalue()
