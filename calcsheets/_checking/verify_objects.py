"""Tells whether two PDFs' objects and operations show the same, however they are stored and rounded."""

import io
from collections.abc import Iterator, Sequence
from typing import Any

from fontTools.ttLib.sfnt import SFNTReader
from PIL import Image
from pypdf.errors import LimitReachedError
from pypdf.generic import BooleanObject, IndirectObject, StreamObject

from calcsheets._checking.attachments import MOST_BYTES, entry
from calcsheets._readers.pictures import MOST_PIXELS
from calcsheets._typeset.archive import sha256

Operations = Sequence[tuple[Any, bytes]]

_HOW_STORED = ("/Length", "/Length1", "/Filter", "/DecodeParms", "/DL")
# A viewer finds the report's glyphs by number, and draws them without these.
_UNSEEN_TABLES = ("name", "post", "cmap", "OS/2")
# Places are written to 0.01 pt and gaps between letters to 0.001 em, and either may be rounded the other way.
_NEAR_PLACE, _NEAR_GAP = 0.025, 1.0
# How many of an operator's first operands are not places.
_PLACES_FROM = {b"m": 0, b"l": 0, b"c": 0, b"re": 0, b"Td": 0, b"Tm": 4, b"cm": 4}


class Digests:
    """Of one PDF's objects, whatever their numbers, order and compression."""

    def __init__(self) -> None:
        # As the manifest has recorded them: pictures packed, and all else unpacked.
        self.streams: list[bytes] = []
        self._known: dict[int, str] = {}
        self._unpacked = 0

    def unpack(self, stream: Any) -> bytes:
        content: bytes = stream.get_data()
        self._unpacked += len(content)
        if self._unpacked > MOST_BYTES:
            raise LimitReachedError
        return content

    def of(self, item: Any) -> str:
        if isinstance(item, IndirectObject):
            if item.idnum not in self._known:
                self._known[item.idnum] = "itself"
                self._known[item.idnum] = self.of(item.get_object())
            return self._known[item.idnum]
        if isinstance(item, dict):
            parts = [key + self.of(member) for key, member in sorted(dict.items(item)) if key not in _HOW_STORED]
            if isinstance(item, StreamObject):
                parts.append(self._of_stream(item))
            return sha256(ascii(parts).encode())
        if isinstance(item, list):
            return sha256(ascii(list(map(self.of, item))).encode())
        if isinstance(item, int | float):
            return f"{item + 0.0:.4f}"
        if isinstance(item, BooleanObject):
            return str(item.value)
        return ascii(getattr(item, "original_bytes", item))

    def _of_stream(self, stream: Any) -> str:
        if entry(stream, "/Subtype") == "/Image":
            self.streams.append(stream._data)
            return sha256(_pixels(stream) or self.unpack(stream))
        self.streams.append(content := self.unpack(stream))
        return sha256(_outlines(content) if "/Length1" in stream else content)


def _pixels(image: Any) -> bytes | None:
    """Of a picture that is packed as in a PNG file, which pypdf would take minutes over."""
    size, packing = (entry(image, "/Width"), entry(image, "/Height")), entry(image, "/DecodeParms")
    for mode, colours in (("L", {}), ("RGB", {"/Colors": 3})):
        if entry(image, "/Filter") == "/FlateDecode" and packing == {"/Predictor": 15, "/Columns": size[0], **colours}:
            if size[0] * size[1] > MOST_PIXELS:
                raise LimitReachedError
            return Image.frombytes(mode, size, image._data, "zip", mode).tobytes()
    return None


def _outlines(font: bytes) -> bytes:
    """Without its names, dates and checksums, which each version of fontTools writes in its own way."""
    if not font.startswith(b"\0\1\0\0"):
        return font
    try:
        reader = SFNTReader(io.BytesIO(font))
        if sum(table.length for table in reader.tables.values()) > len(font):
            return font
        tables = {str(tag): reader[tag] for tag in sorted(reader.tables) if tag not in _UNSEEN_TABLES}
        # The size of the em, and how the glyphs are found.
        tables["head"] = tables["head"][18:20] + tables["head"][50:]
    except Exception:
        return font
    return ascii({tag: sha256(table) for tag, table in tables.items()}).encode()


def paint_alike(one: Operations, other: Operations) -> bool:
    """Whether they differ by no more than rounding, which no eye can see."""
    digests = Digests()
    if [operator for _, operator in one] != [operator for _, operator in other]:
        return False
    for (operands, operator), (others, _) in zip(one, other, strict=True):
        if operator == b"TJ" and len(operands) == len(others) == 1:
            (exact, near), (other_exact, other_near), most = _spaced(operands[0]), _spaced(others[0]), _NEAR_GAP
        else:
            start, most = _PLACES_FROM.get(operator, len(operands)), _NEAR_PLACE
            exact, other_exact = (list(map(digests.of, _listed(each)[:start])) for each in (operands, others))
            near, other_near = (_listed(each)[start:] for each in (operands, others))
        if exact != other_exact or len(near) != len(other_near) or not all(_within(near, other_near, most)):
            return False
    return True


def _listed(operands: Any) -> list[Any]:
    return operands if isinstance(operands, list) else [operands]


def _spaced(shown: Any) -> tuple[list[str], list[Any]]:
    """The bytes of a line of text, and the gap before each."""
    codes, gaps = b"", [0.0]
    for part in _listed(shown):
        if isinstance(part, int | float):
            gaps[-1] += part
        else:
            letters = getattr(part, "original_bytes", b"?")
            codes, gaps = codes + letters, gaps + [0.0] * len(letters)
    return [codes.hex()], gaps


def _within(ones: Sequence[Any], others: Sequence[Any], most: float) -> Iterator[bool]:
    for one, other in zip(ones, others, strict=True):
        yield isinstance(one, int | float) and isinstance(other, int | float) and abs(one - other) <= most
