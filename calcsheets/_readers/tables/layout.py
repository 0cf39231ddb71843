"""Finds a table in a file's grids by its headers, with its title and units."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import NamedTuple

from calcsheets._readers.tables.grid import Grid, Row, TableMistake, refuse_hidden
from calcsheets._readers.tables.numbers import Numbers
from calcsheets._refusal import Refusal, choose_from

_HEADER = re.compile(r"(?P<name>.*?) ?(?:[\[(](?P<unit>[^\[\]()]*)[\])]|(?P<percent>%))?")


class Headers(NamedTuple):
    """What one kind of table is known by."""

    # For messages: "modal table".
    noun: str
    # Each column's possible headers, folded, the preferred one first.
    names: Mapping[str, Sequence[str]]
    required: Sequence[str]
    numeric: Sequence[str]
    example: str
    # Given a table's title, its sheet's name and its folded headers: what it is, if it only looks like this kind.
    lookalike: Callable[[str, str, list[str]], str] | None = None


def folded(text: str) -> str:
    """Without letter case, spaces and punctuation."""
    return re.sub(r"[\W_]", "", text.casefold())


@dataclass
class FoundTable:
    grid: Grid
    # The row above the header, if any.
    title: str
    header: Row
    columns: dict[str, int]
    # From the header's brackets or the row below it. Empty where there is none.
    units: dict[str, str]
    rows: list[Row]
    numbers: Numbers

    @property
    def has_csi_title(self) -> bool:
        return is_csi_title(self.title)

    def heading(self, column: str) -> str:
        return split_header(self.header.cell(self.columns[column]))[0]

    def text(self, row: Row, column: str) -> str:
        return row.cell(self.columns[column]) if column in self.columns else ""

    def number(self, row: Row, column: str, suffix: str = "") -> float:
        cell = self.text(row, column)
        try:
            return self.numbers.read(cell.removesuffix(suffix).strip() if suffix and cell.endswith(suffix) else cell)
        except Refusal as refusal:
            raise self.mistake(row, f"under {self.heading(column)}, {refusal.what}", refusal.fix) from None

    def mistake(self, row: Row, what: str, fix: str) -> TableMistake:
        return TableMistake(what, fix, self.grid.where(row))


def find_table(
    grids: list[Grid], headers: Headers, sheet: str | None, decimal: str | None, sheet_key: str = "sheet"
) -> FoundTable:
    found = [
        (grid, position)
        for grid in chosen_grids(grids, sheet, sheet_key)
        for position in _header_positions(grid, headers)
    ]
    if not found:
        raise _no_header(chosen_grids(grids, sheet), headers)
    # A workbook from CSI has other tables with the same headers, such as the modal direction factors.
    titled = [(grid, position) for grid, position in found if not _another_table(grid, position, headers)]
    if not titled:
        grid, position = found[0]
        what = f'"{_another_table(grid, position, headers)}" is not the {headers.noun} table'
        row = grid.rows[position - 1 if is_csi_title(_title(grid, position)) else position]
        raise TableMistake(what, f'Export the table "{headers.noun}".', grid.where(row))
    titles = [_title(grid, position) for grid, position in titled]
    if all(map(is_csi_title, titles)):
        titled = [
            one for one, title in zip(titled, titles, strict=True) if folded(headers.noun) in folded(title)
        ] or titled
    if len(titled) > 1:
        places = " and ".join(grid.where(grid.rows[position]) for grid, position in titled[:4])
        if len({grid.sheet for grid, _position in titled}) == 1:
            raise TableMistake(f"more than one table fits, with headers at {places}", "Keep only the one to be used.")
        fix = f'Beside table in the project file, name the one to use, such as {sheet_key} = "{titled[0][0].sheet}".'
        raise TableMistake(f"more than one sheet fits: {places}", fix)
    grid, position = titled[0]
    refuse_hidden(grid, sheet, sheet_key)
    end = min((later for other, later in found if other is grid and later > position), default=None)
    return _table(grid._replace(rows=grid.rows[:end]), position, headers, decimal)


def chosen_grids(grids: list[Grid], sheet: str | None, key: str = "sheet") -> list[Grid]:
    if not sheet:
        return grids
    if not any(grid.sheet for grid in grids):
        raise TableMistake("it is a text file, which has no sheets", f"Remove {key} from the project file.")
    chosen = [grid for grid in grids if grid.sheet.strip().casefold() == sheet.casefold()]
    if not chosen:
        raise TableMistake(f'there is no sheet "{sheet}"', choose_from(sheet, [grid.sheet for grid in grids]))
    return chosen


def split_header(cell: str) -> tuple[str, str]:
    """A header's name and unit."""
    found = _HEADER.fullmatch(cell) if len(cell) < 100 else None
    return (found["name"], (found["unit"] or found["percent"] or "").strip()) if found else (cell, "")


def _names(row: Row) -> list[str]:
    return [folded(split_header(cell)[0]) for cell in row.cells]


def _columns(row: Row, headers: Headers) -> dict[str, int]:
    names = _names(row)
    present = {column: [name for name in known if name in names] for column, known in headers.names.items()}
    return {column: names.index(found[0]) for column, found in present.items() if found}


def _may_be_header(row: Row, headers: Headers) -> bool:
    """A quick test that passes over rows of numbers."""
    return sum(cell[:1].isalpha() for cell in row.cells[-3:]) >= min(2, len(headers.required))


def _header_positions(grid: Grid, headers: Headers) -> Iterator[int]:
    for position, row in enumerate(grid.rows):
        if _may_be_header(row, headers) and _columns(row, headers).keys() >= set(headers.required):
            yield position


def _no_header(grids: list[Grid], headers: Headers) -> TableMistake:
    fix = f'Export the table "{headers.noun}" with its headers, or head the columns like this: {headers.example}.'
    lacking = [
        ([column for column in headers.required if column not in _columns(row, headers)], grid.where(row))
        for grid in grids
        for row in grid.rows[:50]
    ]
    missing, where = min(lacking, key=lambda pair: len(pair[0]), default=(list(headers.required), ""))
    if len(missing) > len(headers.required) / 2:
        return TableMistake("no row of headers was recognised", fix)
    return TableMistake(f"the headers lack {' and '.join(missing)}", fix, where)


def _title(grid: Grid, position: int) -> str:
    return " ".join(grid.rows[position - 1].cells).strip() if position else ""


def is_csi_title(text: str) -> bool:
    return text[:6].casefold() == "table:"


def _another_table(grid: Grid, position: int, headers: Headers) -> str:
    """What to call a table that has the right headers, but is of another kind."""
    title = _title(grid, position)
    if headers.lookalike:
        return headers.lookalike(title, grid.sheet, _names(grid.rows[position]))
    others = ("directionfactors", "participationfactors", "loadparticipation", "responsespectrum", "design", "spandrel")
    return title if is_csi_title(title) and any(word in folded(title) for word in others) else ""


def refuse_long_rows(grid: Grid, header: Row, rows: list[Row]) -> None:
    for row in rows if grid.separator else ():
        if len(row.cells) > len(header.cells):
            what = f"the row has {len(row.cells)} cells, but there are {len(header.cells)} headers"
            fix = "Give each column a header. With decimal commas, separate the cells by semicolons."
            raise TableMistake(what, fix, grid.where(row))


def _table(grid: Grid, position: int, headers: Headers, decimal: str | None) -> FoundTable:
    header = grid.rows[position]
    columns, names = _columns(header, headers), _names(header)
    for place in columns.values():
        if names.count(names[place]) > 1:
            raise TableMistake(f'two columns are headed "{header.cells[place]}"', "Keep one.", grid.where(header))
    rows = list(takewhile(lambda row: not is_csi_title(row.cells[0]), grid.rows[position + 1 :]))
    numeric = [place for column, place in columns.items() if column in headers.numeric]
    units = {column: split_header(header.cells[place])[1] for column, place in columns.items()}
    if rows and not any(re.search("[0-9]", rows[0].cell(place)) for place in numeric):
        below = rows.pop(0)
        units = {column: units[column] or below.cell(place).strip("[]() ") for column, place in columns.items()}
    if not rows:
        raise TableMistake("there are no rows below the headers", "Export the table again.", grid.where(header))
    refuse_long_rows(grid, header, rows)
    numbers = Numbers({row.cell(place) for row in rows for place in numeric}, grid.separator, decimal)
    return FoundTable(grid, _title(grid, position), header, columns, units, rows, numbers)
