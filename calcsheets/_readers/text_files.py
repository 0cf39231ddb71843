"""The text of a file, whatever its encoding and line ends."""

import codecs
import re


def lines_in(text: str) -> list[str]:
    """Whatever the line ends. `splitlines` would also split at form feeds and the like."""
    return re.split(r"\r*\n|\r", text)


def decoded(content: bytes) -> str | None:
    """None if it is not text."""
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    else:
        encodings = ["utf-8", "cp1252"]
    for encoding in encodings:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        return None if "\0" in text else text.lstrip("\ufeff").rstrip("\x1a")
    return None
