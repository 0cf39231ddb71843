"""A table of pier forces or section cuts, cut down to the sections of one wall."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from calcsheets._readers.tables.grid import Row
from calcsheets._readers.tables.layout import FoundTable, folded
from calcsheets._readers.tables.pier_columns import BESIDE, STEPS, is_section_cut, layout_of
from calcsheets._readers.tables.pier_storeys import is_under, lowest_storey
from calcsheets._refusal import choose_from
from calcsheets.units import _si_factor

MOST_ROWS_AT_BASE = 500
EXPORT_FEWER = "Export the seismic combinations only, or their envelopes."
FORCE_UNITS = {name: _si_factor(name) for name in ("kN", "N", "MN", "tonf", "kgf", "kip")}
MOMENT_UNITS = {
    f"{force}-{length}": size * _si_factor(spelt)
    for force, size in FORCE_UNITS.items()
    for length, spelt in {"m": "m", "mm": "mm", "cm": "cm", "ft": "ft", "in": "inch"}.items()
}
# In N and Nm, far beyond any wall.
_LARGEST = 1e12


class Forces(NamedTuple):
    """One row, in SI, with compression positive."""

    row: Row
    case: str
    # The case's type, folded. Empty where the table has none.
    type: str
    step: str
    N: float
    V: float
    M: float
    # Out of the wall's plane.
    V_out: float
    M_out: float


class Level(NamedTuple):
    """Where a section lies."""

    # Or the name of a section cut. Empty where the table has no storeys.
    storey: str
    is_top: bool

    @property
    def key(self) -> tuple[str, bool]:
        return self.storey.casefold(), self.is_top


Sections = dict[Level, list[Forces]]


class Pier(NamedTuple):
    table: FoundTable
    layout: str
    name: str
    storey: str
    compression: str
    # Of the axial force, the shear and the moment.
    units: list[str]
    base: list[Forces]
    above: Sections
    under: Sections
    # Section cuts that are named after the wall, but that the project does not place.
    unplaced: Sections
    # Turns the column P into compression in N.
    axial_size: float


def read_pier(table: FoundTable, keys: Mapping[str, Any], wall: str, sign_key: str = "compression") -> Pier:
    """`keys` are those of [ductile_walls.forces]."""
    compression = keys[sign_key] or ("negative" if layout_of(table) == "CSI" and _has_csi_signs(table) else None)
    if compression is None:
        raise table.mistake(
            table.header,
            f"the table does not say whether compression is positive or negative in {table.heading('P')}",
            f'{BESIDE} write {sign_key} = "positive" or {sign_key} = "negative".',
        )
    _refuse_empty_cells(table)
    rows = table.rows
    if "Pier" in table.columns or keys["pier"]:
        rows = _matching(table, rows, "Pier", keys["pier"] or wall, "pier")
    storeys = list({table.text(row, "Story").casefold(): table.text(row, "Story") for row in rows}.values())
    lowest = rows
    if "Story" in table.columns or keys["storey"]:
        lowest = _matching(table, rows, "Story", keys["storey"] or lowest_storey(table, rows[-1], storeys), "storey")
    name, storey = table.text(lowest[0], "Pier"), table.text(lowest[0], "Story")
    units = {column: _unit(table, column, keys) for column in ("P", "V2", "M3")}
    sizes = _sizes(table, units, keys, compression)
    sections = _sections(table, rows, "Story", sizes)
    base = next((sections.pop(level) for level in list(sections) if level.key == (storey.casefold(), False)), None)
    if base is None:
        raise table.mistake(lowest[0], "the storey has no Bottom rows", "Export the forces at the bottom of the pier.")
    if len(base) > MOST_ROWS_AT_BASE:
        what = f"the base of the pier has more than {MOST_ROWS_AT_BASE} rows"
        raise table.mistake(base[MOST_ROWS_AT_BASE].row, what, EXPORT_FEWER)
    lower = {other.casefold() for other in storeys if is_under(other, storey, storeys)}
    under = {level: sections.pop(level) for level in list(sections) if level.storey.casefold() in lower}
    for cut in keys["cuts_above"] or ():
        sections |= _sections(table, _matching(table, table.rows, "Pier", cut, "cuts_above"), "Pier", sizes)
    unplaced = _sections(table, _namesakes(table, wall, name), "Pier", sizes) if keys["cuts_above"] is None else {}
    rows_read = base, sections, under, unplaced
    return Pier(table, layout_of(table), name, storey, compression, [*units.values()], *rows_read, sizes["P"])


def _has_csi_signs(table: FoundTable) -> bool:
    """The sign of F1, F2 and F3 depends on the side of the cut that the model was given."""
    return folded(table.heading("P")) == "p"


def _refuse_empty_cells(table: FoundTable) -> None:
    for column in ("Pier", "Story", "Case", "Location"):
        for row in table.rows if column in table.columns else ():
            if not table.text(row, column):
                what = f"the cell under {table.heading(column)} is empty"
                raise table.mistake(row, what, "Fill it, or delete the row.")


def _matching(table: FoundTable, rows: list[Row], column: str, name: str, key: str) -> list[Row]:
    if column not in table.columns:
        raise table.mistake(table.header, f"there is no column {column}", f"Remove {key} from the project file.")
    matching = [row for row in rows if table.text(row, column).casefold() == name.casefold()]
    if not matching:
        known = choose_from(name, list(dict.fromkeys(table.text(row, column) for row in rows))[:100])
        noun = "storey" if column == "Story" else "section cut" if is_section_cut(table) else "pier"
        raise table.mistake(
            table.header, f'there is no {noun} "{name}"', f"Set {key} beside table in the project file. {known}"
        )
    return matching


def _namesakes(table: FoundTable, wall: str, base: str) -> list[Row]:
    """The rows of other section cuts, such as "W1 top", that have the wall's name in theirs."""
    if not is_section_cut(table):
        return []
    named = re.compile(rf"(?<![^\W_]){re.escape(wall)}(?!\d)", re.IGNORECASE)
    cuts = ((row, table.text(row, "Pier")) for row in table.rows)
    return [row for row, cut in cuts if cut.casefold() != base.casefold() and named.search(cut)]


def _sections(table: FoundTable, rows: list[Row], named_by: str, sizes: dict[str, float]) -> Sections:
    sections: Sections = {}
    spellings: dict[str, str] = {}
    for row in rows:
        name, location = table.text(row, named_by), table.text(row, "Location")
        if location and folded(location) not in ("top", "bottom"):
            raise table.mistake(row, f'"{location}" is not a location', "Write Top or Bottom.")
        level = Level(spellings.setdefault(name.casefold(), name), folded(location) == "top")
        sections.setdefault(level, []).append(_forces(table, row, sizes))
    return sections


def _sizes(table: FoundTable, units: dict[str, str], keys: Mapping[str, Any], compression: str) -> dict[str, float]:
    """What each column is multiplied by, in the order of `Forces`."""
    units = units | {
        column: _unit(table, column, keys) if table.units.get(column) else units[in_plane]
        for column, in_plane in (("V3", "V2"), ("M2", "M3"))
    }
    sizes = {column: (FORCE_UNITS | MOMENT_UNITS)[unit] for column, unit in units.items()}
    return sizes | {"P": -sizes["P"] if compression == "negative" else sizes["P"]}


def _unit(table: FoundTable, column: str, keys: Mapping[str, Any]) -> str:
    key, known = ("moment_unit", MOMENT_UNITS) if column in ("M2", "M3") else ("force_unit", FORCE_UNITS)
    written, stated, heading = table.units[column], keys[key], table.heading(column)
    example = next(iter(known))
    if not written:
        if not stated:
            fix = f'Beside table in the project file, give it, such as {key} = "{example}".'
            raise table.mistake(table.header, f"{heading} has no unit", fix)
        return str(stated)
    unit = next((name for name in known if folded(name) == folded(written) and "/" not in written), None)
    if unit is None:
        raise table.mistake(
            table.header, f'"{written}" is not a unit for {heading}', f"Export it in a unit such as {example}."
        )
    # With two tables, the key may be meant for the other.
    if stated and stated != unit and not (keys["gravity_table"] or keys["gravity_sheet"]):
        raise table.mistake(table.header, f'{heading} is in {written}, but {key} is "{stated}"', f"Remove {key}.")
    return unit


def _forces(table: FoundTable, row: Row, sizes: dict[str, float]) -> Forces:
    case = table.text(row, "Case")
    step = " ".join(filter(None, (table.text(row, column) for column in STEPS)))
    # Older versions of ETABS put the step after the name.
    if not step and (found := re.fullmatch("(.+) (max|min)", case, re.IGNORECASE)):
        case, step = found.groups()
    numbers = [
        0.0
        if column in ("V3", "M2") and table.text(row, column) in ("", "-", "–")
        else table.number(row, column) * size
        for column, size in sizes.items()
    ]
    if max(map(abs, numbers)) > _LARGEST:
        raise table.mistake(row, "the forces are far too large for a wall", "Check their units.")
    return Forces(row, case, folded(table.text(row, "Type")), step, *(float(f"{n:.15g}") + 0.0 for n in numbers))
