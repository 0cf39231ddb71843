"""Finds the tables of storeys and masses in an export from ETABS, and reads their units."""

import re
from collections.abc import Callable, Iterator
from itertools import pairwise

from calcsheets._readers.tables.grid import Grid, Row
from calcsheets._readers.tables.layout import FoundTable, Headers, find_table, folded, split_header
from calcsheets._readers.tables.split_numbers import refuse_split_numbers
from calcsheets.units import _si_factor

STOREYS = Headers(
    "Story Definitions",
    {
        "name": ("name", "story", "storey"),
        "height": ("height", "storyheight"),
        "elevation": ("elevation",),
        "tower": ("tower",),
    },
    required=("name", "height"),
    numeric=("height", "elevation"),
    example="Name, Height [m], Elevation [m]",
)
BASE = Headers(
    "Tower and Base Story Definitions",
    {"name": ("bsname", "basestoryname"), "elevation": ("bselev", "baseelevation", "basestoryelevation")},
    required=("name", "elevation"),
    numeric=("elevation",),
    example="BSName, BSElev [m]",
)
MASSES = Headers(
    "Mass Summary by Story",
    {
        "name": ("story", "storey"),
        "diaphragm": ("diaphragm",),
        "UX": ("massx", "ux"),
        "UY": ("massy", "uy"),
        "inertia": ("massmomentofinertia", "mmi"),
        "x": ("xcm", "xmasscenter", "xm"),
        "y": ("ycm", "ymasscenter", "ym"),
    },
    required=("name", "UX", "UY"),
    numeric=("UX", "UY", "inertia", "x", "y"),
    example="Story, UX [kg], UY [kg]",
)
_HEADS = {name for headers in (STOREYS, BASE, MASSES) for names in headers.names.values() for name in names}
_TITLES = {
    STOREYS.noun: re.compile("(table)?stor(y|ey)(data|definitions?)"),
    BASE.noun: re.compile("(table)?towerandbasestory.*"),
    MASSES.noun: re.compile("(table)?(masssummaryby(story|diaphragm)|cent(er|re)s?(of)?mass.*|diaphragmmassdata)"),
}
# Without a title, these tell ETABS's storeys from the user's own, and displacements from masses.
_ONLY_IN_ETABS = {"elevation", "masterstory", "similarto", "tower"}
_NOT_IN_MASSES = {"load", "outputcase", "loadcasecombo", "case", "mode", "point", "joint", "label"}
_HEAD_AND_UNIT = re.compile(r"(.+) (mm|cm|m|in|ft|kg|ton|t|\S+-[sm]²\S*)")
_SQUARED = re.compile(r"(?<=[-· *][sm])\^?2\b")

LENGTH_UNITS = {name: _si_factor(name) for name in ("m", "mm", "cm", "ft")} | {"in": _si_factor("inch")}
_FORCES = {name.casefold(): _si_factor(name) for name in ("N", "kN", "kgf", "tonf", "kip", "lbf")}
_FORCES["lb"] = _FORCES["lbf"]
# ETABS's ton is the metric one.
_MASSES = {"kg": 1.0, "t": 1e3, "ton": 1e3, "tonne": 1e3, "tonn": 1e3}


def tables_of(grids: list[Grid], headers: Headers, decimal: str | None) -> list[FoundTable]:
    """Hidden sheets too, which the caller must judge."""
    parts = [_plain_units(part) for grid in grids for part in _parts(grid) if _fits(part, headers)]
    tables = [find_table([part], headers, part.sheet.strip(), decimal) for part in parts]
    for table in tables:
        refuse_split_numbers(table, headers.numeric)
    return tables


def is_exported(grid: Grid) -> bool:
    return any(_title(part) or _fits(part, STOREYS) for part in _parts(grid))


def length_in(table: FoundTable, row: Row, column: str, stated: str | None) -> float:
    return table.number(row, column) * _size(table, column, stated, "length_unit", _length_size, "m")


def mass_in(table: FoundTable, row: Row, column: str, stated: str | None) -> float:
    mass = table.number(row, column) * _size(table, column, stated, "mass_unit", mass_size, "kN-s²/m")
    if mass < 0:
        raise table.mistake(row, f"{table.heading(column)} is negative", "Check the model's mass source.")
    return mass


def _size(
    table: FoundTable, column: str, stated: str | None, key: str, size_of: Callable[[str], float | None], example: str
) -> float:
    written, heading = table.units[column], table.heading(column)
    unit = written or stated
    if not unit:
        fix = f'Beside table in the project file, give it, such as {key} = "{example}".'
        raise table.mistake(table.header, f"{heading} has no unit", fix)
    size = size_of(unit)
    if not size:
        raise table.mistake(table.header, f'"{unit}" is not a unit for {heading}', f"Use a unit such as {example}.")
    if stated and size_of(stated) != size:
        raise table.mistake(table.header, f'{heading} is in {written}, but {key} is "{stated}"', f"Remove {key}.")
    return size


def _length_size(unit: str) -> float | None:
    return LENGTH_UNITS.get(unit.casefold())


def mass_size(unit: str) -> float | None:
    """In kg. Most of ETABS's sets of units give a mass as a force over an acceleration."""
    unit = _SQUARED.sub("²", unit.casefold())
    found = re.fullmatch(r"(\w+)[-· *]s²/(\w+)", unit)
    if found and found[1] in _FORCES and found[2] in LENGTH_UNITS:
        return _FORCES[found[1]] / LENGTH_UNITS[found[2]]
    return _MASSES.get(unit)


def inertia_size(unit: str) -> float | None:
    """In kg·m², from the likes of ton-m² and kN-m-s²."""
    first, *rest = re.split("[-· *]", _SQUARED.sub("²", unit.casefold()))
    lengths = [LENGTH_UNITS[name.rstrip("²")] for name in rest if name.rstrip("²") in LENGTH_UNITS]
    if len(rest) == len(lengths) == 1 and first in _MASSES and rest[0].endswith("²"):
        return _MASSES[first] * lengths[0] ** 2
    if len(rest) == 2 and len(lengths) == 1 and first in _FORCES and "s²" in rest:
        return _FORCES[first] * lengths[0]
    return None


def _parts(grid: Grid) -> Iterator[Grid]:
    """A text file may hold many tables, each under its title."""
    starts = {0, len(grid.rows), *(position for position, row in enumerate(grid.rows) if _is_title(row))}
    for start, stop in pairwise(sorted(starts)):
        yield grid._replace(rows=grid.rows[start:stop])


def _is_title(row: Row) -> bool:
    return row.cells[0][:6].casefold() == "table:"


def _title(part: Grid) -> str:
    return folded(" ".join(part.rows[0].cells)) if _is_title(part.rows[0]) else ""


def _fits(part: Grid, headers: Headers) -> bool:
    title = _title(part)
    if title and not _TITLES[headers.noun].fullmatch(title):
        return False
    for row in _plain_units(part._replace(rows=part.rows[:20])).rows:
        names = {folded(split_header(cell)[0]) for cell in row.cells}
        if all(names & set(headers.names[column]) for column in headers.required):
            if headers is STOREYS:
                return "mass" not in names and bool(title or names & _ONLY_IN_ETABS)
            return bool(title) or not names & _NOT_IN_MASSES
    return False


def _plain_units(part: Grid) -> Grid:
    """With "kN-s2/m" as "kN-s²/m", so that it is not taken for a number, and "Height mm" as "Height [mm]"."""

    def plain(cell: str) -> str:
        if not cell[:1].isalpha():
            return cell
        found = _HEAD_AND_UNIT.fullmatch(squared := _SQUARED.sub("²", cell))
        if mass_size(squared) or inertia_size(squared):
            return squared
        return f"{found[1]} [{found[2]}]" if found and folded(found[1]) in _HEADS else cell

    top = [row._replace(cells=list(map(plain, row.cells))) for row in part.rows[:20]]
    return part._replace(rows=top + part.rows[20:])
