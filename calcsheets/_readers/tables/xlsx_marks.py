"""The marks of an .xlsx workbook. Its sheets are parsed only where a search shows that they have any."""

import io
import posixpath
import re
from xml.etree import ElementTree
from zipfile import ZipFile

from calcsheets._readers.tables.workbook_marks import Marks

_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]{1,3})(\d{1,9})["'][^<>]*(?<!/)>(?!\s*</)""")
_WORTH_PARSING = re.compile(rb"""<(?:\w+:)?f[ >/]|t=["']e["']|hidden=["'][1t]|\b(?:ht|width)=["']0["']""")


def xlsx_marks(archive: ZipFile) -> list[Marks]:
    """In the order of the sheets."""
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    paths = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")).lstrip("/") for link in links}
    # Programs that cannot calculate write 0 for each formula, and ask Excel to calculate on opening.
    is_stale = any(rule.get("fullCalcOnLoad") in ("1", "true") for rule in book.iterfind("{*}calcPr"))
    by_sheet = []
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        path = paths.get(next((link for name, link in sheet.items() if name.endswith("}id")), None))
        xml = archive.read(path) if path else b""
        marks = _marks(xml, is_stale) if _WORTH_PARSING.search(xml) else Marks()
        by_sheet.append(marks)
        lowest: dict[bytes, int] = {}
        for cell in _FILLED_CELL.finditer(xml):
            lowest[cell[1]] = max(lowest.get(cell[1], 0), int(cell[2]))
        for letters, number in lowest.items():
            marks.reach(number, _position(letters.decode()))
    return by_sheet


def _marks(xml: bytes, is_stale: bool) -> Marks:
    marks, number = Marks(), 0
    for _event, element in ElementTree.iterparse(io.BytesIO(xml)):
        tag = element.tag.rpartition("}")[2]
        if tag == "col" and _is_hidden(element, "width"):
            marks.hidden_columns.append(range(int(element.get("min", 1)) - 1, int(element.get("max", 1))))
        elif tag == "row":
            number, position = int(element.get("r", number + 1)), -1
            if len(element) and _is_hidden(element, "ht"):
                marks.hidden_rows.append(range(number, number + 1))
            for cell in element.iterfind("{*}c"):
                position = _position(name) if (name := cell.get("r")) else position + 1
                if fault := _fault(cell, is_stale):
                    marks.faults[number, position] = fault
                    marks.reach(number, position)
            element.clear()
    return marks


def _is_hidden(element: ElementTree.Element, size: str) -> bool:
    return element.get("hidden") in ("1", "true") or element.get(size) == "0"


def _fault(cell: ElementTree.Element, is_stale: bool) -> str:
    formula, result = cell.findtext("{*}f"), cell.findtext("{*}v")
    if cell.get("t") == "e":
        return result or "#N/A"
    is_empty_text = result == "" and cell.get("t") == "str" and not is_stale
    if formula is not None and not is_empty_text and (not result or (is_stale and result == "0")):
        return f"={formula}"
    return ""


def _position(name: str) -> int:
    """Of a column such as AB, or of a cell in it."""
    letters = reversed(name.rstrip("0123456789").encode())
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(letters)) - 1
