"""What the sections that name a table have in common."""

from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import sha256
from typing import Annotated

from calcsheets._project.fields import Choice, Given, Words
from calcsheets._project.files import ProjectFiles
from calcsheets._project.place import Place, Section, dotted
from calcsheets._readers.tables.grid import Grid, Row, TableMistake, read_grids
from calcsheets._readers.tables.layout import FoundTable, Headers, find_table
from calcsheets._readers.tables.split_numbers import refuse_split_numbers
from calcsheets._record.blocks import Cell, Notice, Table
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets._refusal import Refusal
from calcsheets.errors import Problem
from calcsheets.units import _si_factor

_MOST_NAMED = 20
_LAYOUTS = {"CSI": _("CSI (SAP2000, ETABS)"), "FEM-Design": _("FEM-Design"), "plain": _("plain")}


class TableSection(Section):
    table: Annotated[Given, Words(_("Table file"))] = None
    sheet: Annotated[Given, Words(_("Sheet of the workbook"))] = None
    decimal: Annotated[Given, Choice(_("Decimal mark in the table"), options=["point", "comma"])] = None


def is_readable(here: Place) -> bool:
    """Whether a table is named, and no key that steers its reading is wrong."""
    return here.has("table") and not any(map(here.is_unusable, here.section.leaves()))


@contextmanager
def reporting(here: Place, key: str = "table") -> Iterator[None]:
    """Notes a mistake against the table's file and row, or else against the key that names it."""
    try:
        yield
    except TableMistake as mistake:
        file = here.findings.files.shown(here.findings.files.read(here[key]))
        what = f"{mistake.what} (read for {dotted((*here.location, key))})"
        here.findings.problems.append(Problem(str(file), mistake.where, what, mistake.fix))
    except Refusal as refusal:
        here.refuse(key, refusal.what, refusal.fix)


def open_table(here: Place, headers: Headers) -> FoundTable:
    files = here.findings.files
    table = find_table(grids_of(files, files.read(here["table"])), headers, here["sheet"], here["decimal"])
    refuse_split_numbers(table, headers.numeric)
    return table


def grids_of(files: ProjectFiles, name: str) -> list[Grid]:
    if name not in files.parsed:
        files.parsed[name] = read_grids(files.contents[name])
    return files.parsed[name]


def cell_value(
    here: Place, key: str, content: float | str, unit: str, symbol: str, label: Text, scope: Text | str
) -> Value:
    """An input from a table. A number is printed in full, unless a conversion of units has made it long."""
    typed = content if isinstance(content, str) else ""
    if not isinstance(content, str):
        magnitude = content / _si_factor(unit)
        typed = f"{magnitude:.8g} {unit}" if float(f"{magnitude:.8g}") == float(f"{magnitude:.14g}") else ""
    key = f"input.{dotted(here.location)}.{key}"
    return Value(content, unit, key=key, origin="input", symbol=symbol, label=label, scope=(scope,), typed=typed)


def notify(here: Place, key: str, text: Text) -> None:
    if all(text != earlier.text for earlier in here.findings.notices):
        here.findings.notices.append(Notice(f"input.{dotted(here.location)}.{key}", text))


def _notify_of_hidden(here: Place, file: str, table: FoundTable, rows: list[Row]) -> None:
    grid = table.grid
    place = {"file": file, "sheet": grid.sheet}
    if grid.is_hidden:
        notify(here, "hidden_sheet", _("The sheet {sheet} of {file} is hidden, and was read.", **place))
    numbers = sorted(row.number for row in rows if any(row.number in hidden for hidden in grid.hidden_rows))
    if numbers:
        text = _(
            "Rows that are hidden or filtered out in the sheet {sheet} of {file} were read like the others: {rows}.",
            rows=", ".join(map(str, numbers[:_MOST_NAMED])) + (" …" if len(numbers) > _MOST_NAMED else ""),
            **place,
        )
        notify(here, "hidden_rows", text)
    heads = [table.header.cell(at) for at in table.columns.values() if any(at in each for each in grid.hidden_columns)]
    if heads:
        text = _(
            "Columns that are hidden in the sheet {sheet} of {file} were read like the others: {columns}.",
            columns=", ".join(heads),
            **place,
        )
        notify(here, "hidden_columns", text)


def description(
    here: Place,
    caption: Text,
    table: FoundTable,
    layout: str,
    rows: list[Row],
    more: list[list[Cell]],
    file_key: str = "table",
) -> Table:
    """For the design basis. Whatever was read but is hidden in the workbook gets a notice too."""
    name = here.findings.files.read(here[file_key])
    _notify_of_hidden(here, name, table, rows)
    numbers = [row.number for row in rows]
    facts: list[list[Cell]] = [
        [_("File"), name],
        [_("Sheet of the workbook"), table.grid.sheet],
        [_("Layout recognised"), _LAYOUTS.get(layout, "")],
        [
            _("Rows used"),
            _("{count}, from row {first} to row {last}", count=len(rows), first=min(numbers), last=max(numbers)),
        ],
        *more,
        [_("SHA-256"), sha256(here.findings.files.contents[name]).hexdigest()],
    ]
    return Table(
        caption,
        [_("Item"), _("As read")],
        [fact for fact in facts if fact[1]],
        states=[f"input.{dotted(here.location)}"],
    )
