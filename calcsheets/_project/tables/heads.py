"""Finds the header of a table of storeys, walls or loads, and the key and the unit of each column."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from calcsheets._project.fields import Key, Number
from calcsheets._project.place import Section
from calcsheets._project.quantities import read_quantity, read_unit
from calcsheets._readers.tables.grid import Grid, Row, TableMistake, refuse_hidden
from calcsheets._readers.tables.layout import FoundTable, chosen_grids, folded, refuse_long_rows, split_header
from calcsheets._readers.tables.numbers import Numbers, split_cell
from calcsheets._refusal import Refusal, choose_from

STOREY = "storey"
_COMMENT = "comment"
# In English, Norwegian and Icelandic, folded.
_ALIASES = {
    STOREY: "storeys story stories floor level etasje etasjer etg hæð hæðir",
    _COMMENT: "comments note notes remark remarks kommentar kommentarer merknad merknader athugasemd athugasemdir",
    "name": "navn nafn heiti",
    "count": "antall fjöldi",
    "height": "storeyheight storyheight høyde etasjehøyde hæð hæðarhæð salarhæð",
    "mass": "masse massi",
    "length": "lengde lengd",
    "length_x": "lengdex lengdx",
    "length_y": "lengdey lengdy",
    "thickness": "tykkelse þykkt",
    "direction": "retning stefna",
    "angle": "vinkel horn",
    "from_storey": "fromstory fraetasje fráhæð",
    "to_storey": "tostory tiletasje tilhæðar aðhæð",
    "area": "areal flatarmál",
    "g_k": "egenlast eiginálag",
    "q_k": "nyttelast notálag",
    "category": "kategori flokkur",
    "psi_2": "ψ2 ψ₂",
    "phi": "φ",
}


@dataclass(frozen=True)
class Form:
    """One kind of table."""

    section: type[Section]
    required: tuple[str, ...]
    # Folded: what its sheet may be called, and more heads for the column of names.
    sheets: tuple[str, ...]
    names: tuple[str, ...]
    example: str

    @property
    def keys(self) -> list[str]:
        return [STOREY, *self.section.leaves(), _COMMENT]


def find_members(grids: list[Grid], form: Form, sheet: str | None, decimal: str | None) -> FoundTable:
    grid, position = _header(chosen_grids(grids, sheet), form)
    refuse_hidden(grid, sheet)
    header, rows, leaves = grid.rows[position], grid.rows[position + 1 :], form.section.leaves()
    below = rows.pop(0) if rows and _holds_units(rows[0]) else Row(0, [])
    columns: dict[str, int] = {}
    units: dict[str, str] = {}
    for place, head in enumerate(header.cells):
        unit_below = below.cell(place).strip("[]() ")
        key, unit = _meaning(head, form, unit_below)
        where = grid.where(header, head)
        if head and key is None:
            fix = f'{choose_from(split_header(head)[0], form.keys)} A head that starts with "#" is passed over.'
            raise TableMistake("this column is not known", fix, where)
        if key in columns:
            raise TableMistake(f'"{header.cells[columns[key]]}" gives {key} too', "Keep one of the columns.", where)
        if key and key != _COMMENT:
            columns[key], units[key] = place, _unit(leaves.get(key), unit, unit_below, where)
    if missing := [key for key in form.required if key not in columns]:
        fix = f"Head the columns like this: {form.example}."
        if STOREY in missing:
            fix += " Storeys count from 1 at the bottom; without numbers, the rows could be listed from either end."
        raise TableMistake(f"there is no column for {' or '.join(missing)}", fix, grid.where(header))
    refuse_long_rows(grid, header, rows)
    numeric = [place for key, place in columns.items() if isinstance(leaves.get(key), Number)]
    _refuse_strays(grid, position, rows, [*numeric, *([columns[STOREY]] if STOREY in columns else [])])
    numbers = Numbers([split_cell(row.cell(place))[0] for row in rows for place in numeric], grid.separator, decimal)
    rows = [row for row in rows if any(row.cell(place) for place in columns.values())]
    return FoundTable(grid, "", header, columns, units, rows, numbers)


def has_members(grids: list[Grid], form: Form) -> bool:
    return any(keys.keys() >= set(form.required) for _grid, _position, keys in _headers(grids, form))


def _headers(grids: list[Grid], form: Form) -> Iterator[tuple[Grid, int, Mapping[str | None, str]]]:
    """In each sheet, the row that has the most known heads."""
    for grid in grids:
        heads = [dict(_meaning(cell, form) for cell in row.cells[:100]) for row in grid.rows[:50]]
        known = [len(keys.keys() - {None, _COMMENT}) for keys in heads]
        if max(known, default=0) >= 2:
            yield grid, known.index(max(known)), heads[known.index(max(known))]


def _header(grids: list[Grid], form: Form) -> tuple[Grid, int]:
    found = list(_headers(grids, form))
    if not found:
        raise TableMistake("no row of headers was recognised", f"Head the columns like this: {form.example}.")
    named = [each for each in found if folded(each[0].sheet) in form.sheets]
    fitting = named or [each for each in found if each[2].keys() >= set(form.required)] or found
    if len(fitting) > 1:
        fix = f'Under [spreadsheets], name the one to use: {{ table = "...", sheet = "{fitting[0][0].sheet}" }}.'
        names = [each[0].sheet + (" (hidden)" if each[0].is_hidden else "") for each in fitting]
        raise TableMistake(f"more than one sheet fits: {', '.join(names)}", fix)
    return fitting[0][:2]


def _meaning(head: str, form: Form, unit_below: str = "") -> tuple[str | None, str]:
    """A head's key and unit."""
    if head.startswith("#"):
        return _COMMENT, ""
    leaves = form.section.leaves()
    start, _space, end = head.rpartition(" ")
    for name, unit in (split_header(head), *([(start, end)] if _is_unit(end) else [])):
        for key in form.keys:
            heads = (folded(key), *_ALIASES.get(key, "").split(), *(form.names if key == "name" else ()))
            # Icelandic hæð is a storey, but with a unit a height. "Level [m]" is neither.
            if folded(name) in heads and (isinstance(leaves.get(key), Number) or not _is_unit(unit or unit_below)):
                return key, unit
    return None, ""


def _is_unit(text: str) -> bool:
    try:
        return bool(read_unit(text.lower()))
    except Refusal:
        return False


def _holds_units(row: Row) -> bool:
    has_number = any(split_cell(cell)[0] for cell in row.cells)
    is_dashed = not "".join(row.cells).strip("[]() -–−")
    return is_dashed or (not has_number and any(_is_unit(cell.strip("[]() ")) for cell in row.cells))


def _unit(kind: Key | None, in_head: str, below: str, where: str) -> str:
    if not isinstance(kind, Number):
        return ""
    units = [unit for unit in (in_head, below) if unit.strip("-–−")]
    if units and not kind.unit:
        raise TableMistake(f'it is a plain number, but has the unit "{units[0]}"', f"Give {kind.form()}.", where)
    try:
        sizes = {read_quantity(f"1 {unit}", kind.unit) for unit in units}
    except Refusal as refusal:
        raise TableMistake(refusal.what.replace('"1 ', '"'), refusal.fix, where) from None
    if len(sizes) > 1:
        raise TableMistake(f'the head says "{in_head}", but the row below says "{below}"', "Keep one unit.", where)
    return units[0] if units else ""


def _refuse_strays(grid: Grid, position: int, rows: list[Row], numeric: list[int]) -> None:
    """Data that would be lost: above the header, as a sort may leave it, or in a column without a head."""
    for row in grid.rows[:position]:
        if sum(bool(re.fullmatch(r"[-−–\d., ]+[a-z]{0,2}", row.cell(place))) for place in numeric) >= 2:
            fix = "Move it below the headers, or delete it."
            raise TableMistake("this row looks like data, but stands above the headers", fix, grid.where(row))
    for row in rows:
        for place, cell in enumerate(row.cells):
            if cell and not grid.rows[position].cell(place):
                fix = f'Give the column a head, "{_COMMENT}" if it is not to be read.'
                raise TableMistake(f'"{cell[:40]}" is in column {place + 1}, which has no head', fix, grid.where(row))
