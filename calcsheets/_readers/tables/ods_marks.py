"""The marks of an .ods workbook, which writes equal rows and cells once, with a count."""

from xml.etree import ElementTree
from zipfile import ZipFile

from calcsheets._readers.tables.workbook_marks import Marks

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_CELLS = (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")


def ods_marks(archive: ZipFile, most_cells: int) -> list[Marks]:
    """In the order of the sheets. Past `most_cells` in a sheet, only its size is found."""
    by_sheet = []
    marks, number, position = Marks(), 1, 0
    for _event, element in ElementTree.iterparse(archive.open("content.xml")):
        is_hidden = element.get(f"{_TABLE}visibility", "visible") != "visible"
        if element.tag == f"{_TABLE}table-column":
            columns = range(position, position + _count(element, "columns-repeated"))
            marks.hidden_columns += [columns] if is_hidden else []
            position = columns.stop
        elif element.tag == f"{_TABLE}table-row":
            rows = range(number, number + _count(element, "rows-repeated"))
            marks.hidden_rows += [rows] if is_hidden else []
            _mark_cells(marks, element, rows, most_cells)
            number = rows.stop
            element.clear()
        elif element.tag == f"{_TABLE}table":
            # A chart or a link to another file may hold a table too, but that has no name.
            by_sheet += [marks] if element.get(f"{_TABLE}name") else []
            marks, number, position = Marks(), 1, 0
    return by_sheet


def _mark_cells(marks: Marks, row: ElementTree.Element, rows: range, most_cells: int) -> None:
    columns = range(0)
    for cell in (child for child in row if child.tag in _CELLS):
        columns = range(columns.stop, columns.stop + _count(cell, "columns-repeated"))
        if cell.get(_TYPE) or cell.get(f"{_TABLE}formula"):
            marks.reach(rows[-1], columns[-1])
        if (fault := _fault(cell)) and marks.height * marks.width <= most_cells:
            marks.faults.update(((number, position), fault) for number in rows for position in columns)
        down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        if down * across > 1:
            marks.merged.append(((rows[0], columns[0]), (rows[0] + down - 1, columns[0] + across - 1)))


def _fault(cell: ElementTree.Element) -> str:
    formula = cell.get(f"{_TABLE}formula")
    if not formula:
        return ""
    shown = "".join(text for line in cell.iterfind("{*}p") for text in line.itertext())
    if shown.startswith(("#", "Err:")):
        return shown
    if any(name.endswith("}value-type") and kind == "error" for name, kind in cell.items()):
        return "#N/A"
    # A formula that gives empty text has no type either, but it has an empty paragraph.
    is_calculated = cell.get(_TYPE) or cell.find("{*}p") is not None
    return "" if is_calculated else "=" + formula.partition("=")[2]


def _count(element: ElementTree.Element, name: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{name}", 1)), 1)
