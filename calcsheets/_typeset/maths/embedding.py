"""Embeds the used part of a font in a PDF, as PDF/A asks: with widths, a glyph map and a map back to Unicode."""

import hashlib
import io
from typing import Any

import pydyf
from fontTools import subset

from calcsheets._typeset.maths.faces import glyph, has, open_font

_NEEDED_TABLES = {"GlyphOrder", "head", "hhea", "maxp", "OS/2", "hmtx", "cmap", "loca", "glyf", "name", "post"}
_TO_UNICODE = """/CIDInit /ProcSet findresource begin
12 dict begin
begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def
/CMapType 2 def
1 begincodespacerange
<0000> <ffff>
endcodespacerange
{}
endcmap
CMapName currentdict /CMap defineresource pop
end
end"""


class EmbeddedFont:
    """Gives each character a code of its own, so that even one shown by a stand-in is copied as itself."""

    def __init__(self, face: str) -> None:
        self._face = face
        self._codes: dict[tuple[str, str], str] = {}

    def encode(self, shown: str, copied: str) -> str:
        codes, pairs = self._codes, zip(shown, copied, strict=True)
        return "".join(codes.get(each) or codes.setdefault(each, f"{len(codes) + 1:04x}") for each in pairs)

    @property
    def missing(self) -> set[str]:
        return {shown for shown, _ in self._codes if not has(self._face, shown)}

    def add_to(self, pdf: Any) -> bytes:
        """Returns the reference to the font."""

        def added(item: Any) -> bytes:
            pdf.add_object(item)
            return bytes(item.reference)

        def stream(data: bytes, **extra: int) -> bytes:
            return added(pydyf.Stream([data], extra, compress=True))

        glyphs = [glyph(self._face, character) for character, _ in self._codes]
        digest = hashlib.sha256(ascii([self._face, *self._codes]).encode()).digest()
        name = f"/{''.join(chr(ord('A') + byte % 26) for byte in digest[:6])}+{self._face}"
        with open_font(self._face) as font:
            program = _subset(font, [each.name for each in glyphs])
            glyph_map = b"\0\0" + b"".join(font.getGlyphID(each.name).to_bytes(2) for each in glyphs)
            descriptor = _descriptor(font) | {"FontName": name, "FontFile2": stream(program, Length1=len(program))}
        system = {"Registry": pydyf.String("Adobe"), "Ordering": pydyf.String("Identity"), "Supplement": 0}
        descendant = {
            "Type": "/Font",
            "Subtype": "/CIDFontType2",
            "BaseFont": name,
            "CIDSystemInfo": pydyf.Dictionary(system),
            "CIDToGIDMap": stream(glyph_map),
            "W": pydyf.Array([1, pydyf.Array([round(1000 * each.advance) for each in glyphs])]),
            "FontDescriptor": added(pydyf.Dictionary(descriptor)),
        }
        composite = {
            "Type": "/Font",
            "Subtype": "/Type0",
            "BaseFont": name,
            "Encoding": "/Identity-H",
            "DescendantFonts": pydyf.Array([added(pydyf.Dictionary(descendant))]),
            "ToUnicode": stream(self._to_unicode()),
        }
        return added(pydyf.Dictionary(composite))

    def _to_unicode(self) -> bytes:
        pairs = [f"<{code}> <{each.encode('utf-16-be', 'replace').hex()}>" for (_, each), code in self._codes.items()]
        # A block may hold 100 at most.
        blocks = (pairs[start : start + 100] for start in range(0, len(pairs), 100))
        body = "\n".join("\n".join([f"{len(block)} beginbfchar", *block, "endbfchar"]) for block in blocks)
        return _TO_UNICODE.format(body).encode()


def _subset(font: Any, names: list[str]) -> bytes:
    for table in set(font.keys()) - _NEEDED_TABLES:
        del font[table]
    subsetter = subset.Subsetter(subset.Options(hinting=False, prune_unicode_ranges=False, prune_codepage_ranges=False))
    subsetter.populate(glyphs=names)
    subsetter.subset(font)
    program = io.BytesIO()
    font.save(program)
    return program.getvalue()


def _descriptor(font: Any) -> dict[str, Any]:
    head = font["head"]
    scale = 1000 / head.unitsPerEm
    return {
        "Type": "/FontDescriptor",
        "Flags": 4,
        "FontBBox": pydyf.Array([round(scale * edge) for edge in (head.xMin, head.yMin, head.xMax, head.yMax)]),
        "ItalicAngle": font["post"].italicAngle,
        # Those of the letters: the fonts' own reach up to their tallest sign, and selections would overlap.
        "Ascent": 750,
        "Descent": -250,
        "CapHeight": 660,
        "StemV": 80,
    }
