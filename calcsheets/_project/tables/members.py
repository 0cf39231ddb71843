"""Turns the rows of a table of storeys, walls or loads into what would have been typed."""

import re
from typing import NamedTuple

from calcsheets._project.fields import Key, Number
from calcsheets._project.sections.storeys import MOST_STOREYS
from calcsheets._project.tables.heads import STOREY, Form
from calcsheets._readers.tables.grid import Row, TableMistake
from calcsheets._readers.tables.layout import FoundTable
from calcsheets._readers.tables.numbers import split_cell
from calcsheets._refusal import Refusal

MOST_MEMBERS = 5000
_MOST_MISTAKES = 20
_SPAN = re.compile(r"([0-9]{1,3})(?:[.,]0*)?(?: ?(?:[-–−—‐‑]|\.\.|to|til) ?([0-9]{1,3})\.?)?", re.IGNORECASE)
_DATE = re.compile(
    r"\d+[-./]\d+[-./]\d+.*|\d\d?[./]\d\d\.?|[3-6]\d{4}|(?:\d\d?[-. ]+)?"
    r"(?:jan|feb|mar|apr|ma[iyí]|j[uú][nl]|aug|ágú|sep|o[ck]t|n[oó]v|de[cs])\.?(?:[-. ]+\d+)?",
    re.IGNORECASE,
)
_SUM = r"(?:sum|totalt?|totals|subtotal|delsum|i alt|samtals|samtala|alls|Σ|∑)"
_TOTAL = re.compile(rf"{_SUM}(?!\w).*|.* {_SUM}:?", re.IGNORECASE)
_ERROR = re.compile(r"#(?:[^\W\d][\w/]*[!?]|N/A|I/T|#+)|Err:\d+", re.IGNORECASE)
_DASHES = ("-", "–", "−", "—")
# Excel may show zero as a dash. Only for these is it safe to take the one for the other.
_NOTHING_IF_DASHED = ("mass", "area", "g_k", "q_k")


class Member(NamedTuple):
    row: Row
    # Empty where a wall has none.
    storeys: range
    written: dict[str, str]


class Members(NamedTuple):
    found: list[Member]
    totals: list[Row]
    mistakes: list[TableMistake]


def read_members(table: FoundTable, form: Form) -> Members:
    if len(table.rows) > MOST_MEMBERS:
        raise TableMistake(f"it has more than {MOST_MEMBERS} rows", "Gather like rows in one, with a range of storeys.")
    members, leaves = Members([], [], []), form.section.leaves()
    for row in table.rows:
        if len(members.mistakes) >= _MOST_MISTAKES:
            break
        if _is_total(table, row):
            members.totals.append(row)
            continue
        storeys, written = range(0), {}
        for key in table.columns:
            try:
                cell = _cell(table, row, key)
                if key == STOREY:
                    storeys = _storeys(cell) if cell or STOREY in form.required else storeys
                elif text := _written(table, key, leaves[key], cell):
                    written[key] = text
            except Refusal as refusal:
                members.mistakes.append(mistake_at(table, row, key, refusal.what, refusal.fix))
                if key == STOREY:
                    break
        members.found.append(Member(row, storeys, written))
    if not members.found:
        raise table.mistake(table.header, "there are no rows below the headers", "Fill in the table, and save it.")
    return members


def mistake_at(table: FoundTable, row: Row, key: str, what: str, fix: str) -> TableMistake:
    return TableMistake(what, fix, table.grid.where(row, table.text(table.header, key)))


def _is_total(table: FoundTable, row: Row) -> bool:
    """A row that is called a sum, and has no place in the building."""
    labels = [table.text(row, STOREY), table.text(row, "name"), row.cell(0)]
    is_placed = _SPAN.fullmatch(labels[0]) or any(table.text(row, key) in ("x", "y", "X", "Y") for key in table.columns)
    return any(map(_TOTAL.fullmatch, labels)) and not is_placed


def _cell(table: FoundTable, row: Row, key: str) -> str:
    cell, place = table.text(row, key), table.columns[key]
    for (top, left), (bottom, right) in table.grid.merged:
        if top <= row.number <= bottom and left <= place <= right and (top, left) != (row.number, place):
            if key != STOREY or left != right:
                raise Refusal("the cell is merged with another", "Unmerge them, and give each its own value.")
            cell = next((above.cell(place) for above in table.rows if above.number == top), "")
    if _ERROR.fullmatch(cell):
        raise Refusal(f"the cell shows the error {cell}", "Mend its formula, or widen the column, and save again.")
    if cell.startswith("="):
        what = f"the formula {cell[:40]} has not been calculated"
        raise Refusal(what, "Open the file in Excel or LibreOffice, let it calculate, and save it again.")
    if key == "name" and _TOTAL.fullmatch(cell):
        raise Refusal(f'"{cell}" seems to be a sum of other rows', "Delete the row, or else give it another name.")
    return cell


def _storeys(cell: str) -> range:
    found = _SPAN.fullmatch(cell)
    if not cell:
        raise Refusal("the cell is empty", "Write the storey's number in each row. Delete a row that is not data.")
    if not found and _DATE.fullmatch(cell):
        what = f'"{cell.removesuffix(" 00:00:00")}" is a date: Excel turns a range such as 2-5 into one'
        raise Refusal(what, 'Write the range as "2 to 5", or format the column as text and type it again.')
    ends = sorted(int(end) for end in found.groups() if end) if found else [0]
    if ends[0] < 1 or ends[-1] > MOST_STOREYS:
        fix = f"Write a number or a range such as 2-5, from 1 at the bottom to at most {MOST_STOREYS}."
        raise Refusal(f'"{cell[:40]}" is not the number of a storey', fix)
    return range(ends[0], ends[-1] + 1)


def _written(table: FoundTable, key: str, kind: Key, cell: str) -> str:
    if not cell or (cell in _DASHES and (key in _NOTHING_IF_DASHED or not isinstance(kind, Number))):
        return ""
    if not isinstance(kind, Number):
        return str(cell)
    number, unit = split_cell(cell)
    if not number:
        raise Refusal(f'"{cell[:40]}" is not a number', "Write one number in the cell, or leave it empty.")
    if kind.unit and not (unit or table.units[key]):
        raise Refusal(f"{cell} has no unit", f'Put the unit in the head, such as "{key} [{kind.unit}]".')
    return f"{table.numbers.spelt(number)} {unit or table.units[key]}".strip()
