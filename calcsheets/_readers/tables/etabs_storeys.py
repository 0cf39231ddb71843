"""ETABS's table of storeys, cut down to those above the building's base."""

import re
from itertools import accumulate, pairwise
from typing import NamedTuple

from calcsheets._readers.tables.etabs_export import length_in
from calcsheets._readers.tables.grid import Row
from calcsheets._readers.tables.layout import FoundTable
from calcsheets._refusal import choose_from

BASE_NAME = re.compile(r"base|foundations?|fundament|undirst[aö][ðd]\w*", re.IGNORECASE)
# A storey is named after the floor at its top, so the one called Ground lies below the ground.
_BELOW_GROUND = re.compile(
    r".*(?:basement|cellar|kjell|kjall|underet|sokkel|ground|terreng).*|(?:b|bs|bsmt|u|k|ug|lg|sub)[-_ .]?\d+\w?"
    r"|\d*[ .]*(?:u|ue|k|bsmt)|g|gf|gl|lg|lgf|(?:[^\W\d_]*[ _]?0+)|(?:[^\W\d_]+[ _])?[-−]\d+",
    re.IGNORECASE,
)
# In metres: a floor this near to zero is the ground floor, and rounding adds up to no more than the other.
_NEAR_GROUND, _ROUNDING = 1.5, 0.02
_EXPORT_AGAIN = "Export the whole table again, without sorting or editing it."


class Level(NamedTuple):
    """A storey, which ETABS names after the floor at its top."""

    row: Row
    name: str
    height: float
    elevation: float | None


class Levels(NamedTuple):
    # Each from the bottom.
    above: list[Level]
    below: list[Level]
    # The level that the building is fixed at, and the model's lowest. Empty where the export does not name them.
    base: str
    foot: str


def read_levels(table: FoundTable, base_table: FoundTable | None, base: str | None, unit: str | None) -> Levels:
    levels = _from_bottom(table, [_level(table, row, unit) for row in _named_rows(table)])
    foot = levels.pop(0).name if levels[0].height == 0 else ""
    if not levels:
        raise table.mistake(table.header, "there are no storeys above the base", _EXPORT_AGAIN)
    if base_table:
        foot = foot or base_table.text(base_table.rows[0], "name")
        if levels[0].elevation is None:
            start = length_in(base_table, base_table.rows[0], "elevation", unit)
            tops = list(accumulate((level.height for level in levels), initial=start))[1:]
            levels = [level._replace(elevation=top) for level, top in zip(levels, tops, strict=True)]
    if not base:
        _refuse_basement(table, levels, foot)
        return Levels(levels, [], foot, foot)
    names = [level.name.casefold() for level in levels]
    if base.casefold() in names[:-1]:
        count = names.index(base.casefold()) + 1
        return Levels(levels[count:], levels[:count], levels[count - 1].name, foot)
    is_foot = base.casefold() == foot.casefold() if foot else BASE_NAME.fullmatch(base)
    if base.casefold() in names or not is_foot:
        known = [foot or "Base", *(level.name for level in levels[:-1])]
        raise table.mistake(
            table.header, f'there is no level "{base}" with a storey above it', choose_from(base, known)
        )
    return Levels(levels, [], foot or base, foot or base)


def _named_rows(table: FoundTable) -> list[Row]:
    seen: dict[str, Row] = {}
    for row in table.rows:
        name = table.text(row, "name")
        if table.text(row, "tower") not in ("", table.text(table.rows[0], "tower")):
            raise table.mistake(row, "the model has more than one tower", "Make a project and a table for each tower.")
        if not name:
            raise table.mistake(row, "the storey has no name", _EXPORT_AGAIN)
        if seen.setdefault(name.casefold(), row) is not row:
            what = f"{name} is in row {seen[name.casefold()].number} too"
            raise table.mistake(row, what, "Keep one row for each storey.")
    return table.rows


def _level(table: FoundTable, row: Row, unit: str | None) -> Level:
    name = table.text(row, "name")
    is_bare_base = not table.text(row, "height") and BASE_NAME.fullmatch(name)
    height = 0 if is_bare_base else length_in(table, row, "height", unit)
    return Level(row, name, height, length_in(table, row, "elevation", unit) if "elevation" in table.columns else None)


def _from_bottom(table: FoundTable, listed: list[Level]) -> list[Level]:
    if "elevation" not in table.columns:
        levels = listed[::-1]
        _refuse_sorted(table, levels)
    else:
        levels = sorted(listed, key=lambda level: level.elevation or 0)
        for below, level in pairwise(levels):
            rise = (level.elevation or 0) - (below.elevation or 0)
            if abs(rise - level.height) > _ROUNDING:
                what = f"{level.name} is {level.height:g} m high, but lies {rise:g} m above {below.name}"
                raise table.mistake(level.row, what, _EXPORT_AGAIN)
    for level in levels[1:]:
        if level.height == 0:
            raise table.mistake(level.row, f"{level.name} has no height, but is not the lowest level", _EXPORT_AGAIN)
    return levels


def _refuse_sorted(table: FoundTable, levels: list[Level]) -> None:
    """Without elevations only the order tells which storey is which, and ETABS lists them from the top."""
    numbered = [re.fullmatch(r"(\D*?)([0-9]{1,6})\D*", level.name.casefold()) for level in levels]
    parts = [part for part in numbered if part and not _BELOW_GROUND.fullmatch(part[0])]
    is_falling = any(below[1] == part[1] and int(part[2]) < int(below[2]) for below, part in pairwise(parts))
    if is_falling or (len(levels) > 1 and re.match("roof|tak|þak", levels[0].name.casefold())):
        names = ", ".join(level.name for level in levels[::-1][:30])
        fix = f"{_EXPORT_AGAIN} Or add a column headed Elevation."
        raise table.mistake(levels[0].row, f"the storeys do not seem to be listed from the top: {names}", fix)


def _refuse_basement(table: FoundTable, levels: list[Level], foot: str) -> None:
    buried = [
        level
        for level in levels
        if _BELOW_GROUND.fullmatch(level.name) or (level.elevation is not None and level.elevation < _NEAR_GROUND)
    ]
    if buried:
        raise table.mistake(
            buried[-1].row,
            f"by name or elevation, these may be basement storeys: {', '.join(level.name for level in buried[:30])}",
            f'Beside table in the project file, name the level where the building is fixed: base = "{buried[-1].name}"'
            f' for the top of a rigid basement, or base = "{foot or "Base"}" to count every storey.',
        )
