"""Gives WeasyPrint the bundled fonts, whatever the computer's own fonts, settings and folder names are."""

import os
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from weasyprint.text.ffi import ffi, fontconfig, gobject, pango
from weasyprint.text.fonts import FontConfiguration, get_hb_object_data, get_pango_font_hb_face

from calcsheets._typeset.maths.faces import FOLDER, ROMAN, SANS, SANS_STRONG
from calcsheets.errors import CalcsheetsError

_BUNDLED = (("Report Sans", 400, SANS), ("Report Sans", 600, SANS_STRONG), ("Report Signs", 400, ROMAN))
# No setting that is meant for the computer's screen may move the letters.
_RULES = b"""<fontconfig><match target="font">
<edit name="hinting" mode="assign_replace"><bool>false</bool></edit>
<edit name="fontfeatures" mode="delete_all"/>
</match></fontconfig>"""


class PageFonts(FontConfiguration):
    def __init__(self, fetcher: Any) -> None:
        super().__init__()
        self._added: list[Any] = []
        self._folder = _plainly_named_folder()
        fontconfig.FcConfigParseAndLoadFromMemory(self._config, _RULES, True)
        for family, weight, face in _BUNDLED:
            rule = {"font_family": family, "font_weight": weight, "src": [("external", f"font:{face}.ttf")]}
            self.add_font_face(rule, fetcher)
        self._require_bundled()

    def add_font_face(self, rule_descriptors: Any, url_fetcher: Any) -> None:
        """The styles declare the bundled fonts again."""
        key = {"font_weight": 400, **rule_descriptors, "src": list(rule_descriptors["src"])}
        if key not in self._added:
            self._added.append(key)
            super().add_font_face(rule_descriptors, url_fetcher)

    def _require_bundled(self) -> None:
        """Pango takes another font in silence where it cannot use the one that is asked for."""
        for family, weight, face in _BUNDLED:
            if self._loaded(family, weight) != (FOLDER / f"{face}.ttf").read_bytes():
                raise CalcsheetsError(
                    f"The report's font {face} could not be used, and another would have taken its place;"
                    " no file was changed\n"
                    "  Fix: Set the environment variable TMPDIR to a folder whose path has only the letters A to Z."
                    " If that does not help, remove any fontconfig rule that replaces every font."
                )

    def _loaded(self, family: str, weight: int) -> bytes | None:
        context = ffi.gc(pango.pango_font_map_create_context(self.font_map), gobject.g_object_unref)
        wanted = ffi.gc(pango.pango_font_description_new(), pango.pango_font_description_free)
        pango.pango_font_description_set_family(wanted, family.encode())
        pango.pango_font_description_set_weight(wanted, weight)
        pango.pango_font_description_set_absolute_size(wanted, 10240)
        font = pango.pango_font_map_load_font(self.font_map, context, wanted)
        if font == ffi.NULL:
            return None
        content: bytes | None = get_hb_object_data(get_pango_font_hb_face(font))
        gobject.g_object_unref(font)
        return content


def _plainly_named_folder() -> Path:
    """WeasyPrint names a font's file to fontconfig in two encodings, which agree only on ASCII."""
    usual = tempfile.gettempdir()
    if not usual.isascii():
        shared = (
            [os.environ.get(name) for name in ("PUBLIC", "PROGRAMDATA")] if os.name == "nt" else ["/tmp", "/var/tmp"]
        )
        for parent in filter(None, shared):
            with suppress(OSError):
                return Path(tempfile.mkdtemp(prefix="calcsheets-fonts-", dir=parent))
    return Path(tempfile.mkdtemp(prefix="calcsheets-fonts-"))
