"""The one place that turns a table file into rows of cells."""

import csv
import io
import re
import unicodedata
import zipfile
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from calcsheets._readers.tables.ods_marks import ods_marks
from calcsheets._readers.tables.workbook_marks import Address, Marks
from calcsheets._readers.tables.xls_marks import xls_marks
from calcsheets._readers.tables.xlsx_marks import xlsx_marks
from calcsheets._readers.text_files import decoded, lines_in
from calcsheets._refusal import Refusal

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

MOST_ROWS = 500_000
# As many as Excel has.
MOST_COLUMNS = 16_384
MOST_CELLS = 10_000_000
MOST_UNPACKED_MEGABYTES = 300
_EXPORT_LESS = "Export only the table that is needed, and delete any stray cells beyond it."
_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SAVE_AGAIN = "Save it again as .xlsx without a password, or as CSV."


class TableMistake(Refusal):
    """A mistake at a place in a table file."""

    def __init__(self, what: str, fix: str, where: str = "") -> None:
        super().__init__(what, fix)
        self.where = where


class Numeral(str):
    """A cell that a workbook holds as a number, so that its point is surely a decimal point."""


class Row(NamedTuple):
    # As a spreadsheet shows it, from 1.
    number: int
    cells: list[str]
    # In a text file, with the empty cells at its end, which `cells` leaves out.
    width: int = 0

    def cell(self, position: int) -> str:
        return self.cells[position] if position < len(self.cells) else ""


class Grid(NamedTuple):
    """One sheet of a workbook, or a whole text file, without its empty rows."""

    sheet: str
    rows: list[Row]
    separator: str = ""
    merged: Sequence[tuple[Address, Address]] = ()
    is_hidden: bool = False
    hidden_rows: Sequence[range] = ()
    hidden_columns: Sequence[range] = ()

    def where(self, row: Row, head: str = "") -> str:
        sheet = f'{"hidden " if self.is_hidden else ""}sheet "{self.sheet}", ' if self.sheet else ""
        return f"{sheet}row {row.number}" + (f', column "{head}"' if head else "")


def read_grids(content: bytes) -> list[Grid]:
    """The content decides the form, whatever the file is called. Hidden sheets come last."""
    if content.startswith((_ZIP, _COMPOUND_FILE)):
        return sorted(_workbook(content), key=lambda grid: grid.is_hidden)
    text = decoded(content)
    if text is None:
        raise TableMistake("it is neither text nor an .xlsx, .xls or .ods workbook", _SAVE_AGAIN)
    return [_text(text)]


def refuse_hidden(grid: Grid, named: str | None, key: str = "sheet") -> None:
    """A hidden sheet is often an old one, so it is read only when the project names it."""
    if grid.is_hidden and not named:
        fix = f'Beside table in the project file, name the sheet to use. To use this one, write {key} = "{grid.sheet}".'
        raise TableMistake(f'the sheet "{grid.sheet}" fits best, but it is hidden and may be out of date', fix)


def _text(text: str) -> Grid:
    _refuse_size(max(text.count("\n"), text.count("\r")), 1)
    lines = lines_in(text)
    separator = _separator(lines)
    width = max(line.count(separator) for line in lines) + 1
    if width > MOST_COLUMNS:
        raise TableMistake(f"it has more than {MOST_COLUMNS} columns", _EXPORT_LESS)
    _refuse_size(len(lines), width)
    try:
        # The empty line at the end stays a record of its own, unless an open quotation mark swallows it.
        records = list(csv.reader((f"{line}\n" for line in (*lines, "")), delimiter=separator, skipinitialspace=True))
        if not records[-1]:
            return Grid("", _rows(records), separator)
    except csv.Error:
        pass
    odd = next((number for number, line in enumerate(lines, start=1) if line.count('"') % 2), 0)
    if not odd:
        raise TableMistake("a cell is far too long, or a quotation mark is not closed", _SAVE_AGAIN)
    raise TableMistake("a quotation mark is not closed", "Close it or remove it.", f"row {odd}")


def _separator(lines: list[str]) -> str:
    """A comma comes last, since it may also be in every number."""
    sample = [re.sub('"[^"]*"', "text", line).strip(" ") for line in lines[:200] if line.strip()]
    counts = {mark: sum(mark in line.rstrip("\t") for line in sample) for mark in ";\t|,"}
    return next(mark for mark, count in counts.items() if count >= 0.6 * max(counts.values()))


def _workbook(content: bytes) -> list[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    try:
        marks = _marks(content)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        return [
            _sheet(book.get_sheet_by_name(about.name), own)._replace(
                is_hidden=about.visible != SheetVisibleEnum.Visible
            )
            for about, own in zip(book.sheets_metadata, marks, strict=True)
            if about.typ == SheetTypeEnum.WorkSheet
        ]
    except (TableMistake, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # zipfile, zlib and calamine each have errors of their own, and a panic is no Exception.
        what = "the workbook is damaged, has a password, or is not an .xlsx, .xls or .ods workbook"
        raise TableMistake(what, _SAVE_AGAIN) from None


def _marks(content: bytes) -> list[Marks]:
    """Found before calamine starts: it reads a sheet as a full rectangle, so one far cell could take all the memory."""
    if content.startswith(_COMPOUND_FILE):
        marks = xls_marks(content)
    else:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_MEGABYTES * 1e6:
                raise TableMistake(f"the workbook unpacks to more than {MOST_UNPACKED_MEGABYTES} MB", _EXPORT_LESS)
            marks = ods_marks(archive, MOST_CELLS) if "content.xml" in archive.namelist() else xlsx_marks(archive)
    for number, own in enumerate(marks, start=1):
        _refuse_size(own.height, own.width, f"sheet {number}, filled to row {own.height} and column {own.width}")
    _refuse_size(1, sum(own.height * own.width for own in marks))
    return marks


def _sheet(sheet: "CalamineSheet", marks: Marks) -> Grid:
    records = sheet.to_python(skip_empty_area=False)
    for (number, position), fault in marks.faults.items():
        records += [[] for _missing in range(number - len(records))]
        record = records[number - 1]
        record += [""] * (position + 1 - len(record))
        record[position] = fault
    merged = [((top + 1, left), (bottom + 1, right)) for (top, left), (bottom, right) in sheet.merged_cell_ranges or ()]
    return Grid(sheet.name, _rows(records), "", merged or marks.merged, False, marks.hidden_rows, marks.hidden_columns)


def _refuse_size(height: int, width: int, where: str = "") -> None:
    if height > MOST_ROWS:
        raise TableMistake(f"it has more than {MOST_ROWS} rows", _EXPORT_LESS, where)
    if height * width > MOST_CELLS:
        raise TableMistake(f"it spans more than {MOST_CELLS} cells", _EXPORT_LESS, where)


def _rows(records: Iterable[list[Any]]) -> list[Row]:
    rows = []
    for number, record in enumerate(records, start=1):
        cells = [_cell(content) for content in record]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows.append(Row(number, cells, len(record)))
    return rows


def _cell(content: Any) -> str:
    if isinstance(content, int | float) and not isinstance(content, bool):
        return Numeral(f"{content:.15g}")
    text = " ".join(unicodedata.normalize("NFC", str(content)).split())
    return text if text.isprintable() else "".join(filter(str.isprintable, text)).strip()
