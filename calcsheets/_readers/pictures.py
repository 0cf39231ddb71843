"""Reads a user's PNG, JPEG or SVG file, and refuses one that would come out blank or incomplete."""

import io
import re
import warnings
from collections.abc import Sequence
from xml.etree import ElementTree

from calcsheets._refusal import Refusal

MOST_PIXELS = 50_000_000
MOST_SVG_ELEMENTS = 100_000
MOST_SVG_DEPTH = 100
# What an SVG may hold. A browser shows these too.
EMBEDDED_FORMATS = ("PNG", "JPEG", "GIF", "BMP", "WEBP")
_MOST_SVG_IN_SVG = 5
_SAVE_AGAIN = "Save it again as PNG, JPEG or SVG."
_CSS_ADDRESS = re.compile(r"""(?:url\(|@import)\s*(?:url\()?["']?\s*([^"')\s]*)""")


def media_type(content: bytes, name: str) -> str:
    """Refuses a picture that would not print in full. `name` is the file's, as the user typed it."""
    if name.lower().endswith(".svg"):
        _check_svg(content, name)
        return "image/svg+xml"
    return _raster_type(content, f'"{name}"')


def _raster_type(content: bytes, name: str, formats: Sequence[str] = ("PNG", "JPEG")) -> str:
    from PIL import Image, ImageFile

    too_large = Refusal(f"{name} has more than {MOST_PIXELS // 10**6} million pixels", "Save it at a smaller size.")
    # WeasyPrint turns this on, and would print half a picture.
    was_lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=list(formats)) as image,
        ):
            if image.width * image.height > MOST_PIXELS:
                raise Image.DecompressionBombError
            image.load()
            return "image/png" if image.format == "PNG" else "image/jpeg"
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError):
        raise Refusal(f"{name} is not a PNG, JPEG or SVG picture, or it is damaged", _SAVE_AGAIN) from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = was_lenient


def _svg_root(content: bytes, typed: str) -> ElementTree.Element:
    """Counts as it reads, so that too large a drawing is never held in memory."""
    count = depth = 0
    for event, element in ElementTree.iterparse(io.BytesIO(content), events=("start", "end")):  # noqa: B007
        count, depth = (count + 1, depth + 1) if event == "start" else (count, depth - 1)
        if count > MOST_SVG_ELEMENTS:
            raise Refusal(f'"{typed}" has more than {MOST_SVG_ELEMENTS} elements', "Save it as PNG.")
        if depth > MOST_SVG_DEPTH:
            raise Refusal(f'"{typed}" has groups nested more than {MOST_SVG_DEPTH} deep', "Save it as PNG.")
    # The root is the last to end.
    return element


def _check_svg(content: bytes, typed: str, depth: int = 0) -> None:
    try:
        root = _svg_root(content, typed)
    except Refusal:
        raise
    except (ElementTree.ParseError, LookupError, ValueError) as error:
        raise Refusal(f'"{typed}" is not an SVG picture, or it is damaged ({error})', _SAVE_AGAIN) from None
    if root.tag != "{http://www.w3.org/2000/svg}svg":
        raise Refusal(f'"{typed}" is not an SVG picture', _SAVE_AGAIN)
    if not root.get("viewBox") and not (root.get("width") and root.get("height")):
        raise Refusal(f'"{typed}" does not state its size', _SAVE_AGAIN)
    for element in root.iter():
        kind = element.tag.rpartition("}")[2]
        styles = " ".join([*element.attrib.values(), (element.text or "") if kind == "style" else ""])
        links = [link for name, link in element.attrib.items() if name.endswith("href") and kind != "a"]
        for address in (*links, *_CSS_ADDRESS.findall(styles)):
            if not address.strip().startswith(("#", "data:")):
                what = f'"{typed}" draws on "{address[:80]}", and a report fetches nothing'
                raise Refusal(what, "Export it with its images and fonts embedded, or as PNG.")
        for address in links if kind == "image" else ():
            _check_embedded(address.strip(), typed, depth)


def _check_embedded(address: str, typed: str, depth: int) -> None:
    """WeasyPrint leaves out a picture that it cannot read, and says nothing."""
    from urllib.request import DataHandler, Request

    name = f'a picture inside "{typed}"'
    try:
        with DataHandler().data_open(Request(address)) as response:
            content = response.read()
    except ValueError:
        raise Refusal(f"{name} is damaged", _SAVE_AGAIN) from None
    if not content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
        _raster_type(content, name, EMBEDDED_FORMATS)
    elif depth < _MOST_SVG_IN_SVG:
        _check_svg(content, typed, depth + 1)
    else:
        raise Refusal(f'"{typed}" has drawings nested more than {_MOST_SVG_IN_SVG} deep', "Save it as PNG.")
