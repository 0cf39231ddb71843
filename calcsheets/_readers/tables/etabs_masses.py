"""The mass of each storey, and its centre, from ETABS's tables by storey or by diaphragm."""

import math
from typing import NamedTuple

from calcsheets._readers.tables.etabs_export import BASE, inertia_size, length_in, mass_in
from calcsheets._readers.tables.etabs_storeys import BASE_NAME, Levels
from calcsheets._readers.tables.grid import Row
from calcsheets._readers.tables.layout import FoundTable

_AXES = ("UX", "UY")


class Floor(NamedTuple):
    """In SI."""

    # One for each diaphragm.
    rows: list[Row]
    UX: float
    UY: float

    @property
    def mass(self) -> float:
        return max(self.UX, self.UY)


def is_by_diaphragm(table: FoundTable) -> bool:
    return "diaphragm" in table.columns


def read_floors(table: FoundTable, levels: Levels, unit: str | None) -> dict[str, Floor]:
    """By the names of the storeys above the base. One that the table lacks is left out."""
    wanted = {level.name.casefold(): level.name for level in levels.above}
    passed_over = {levels.foot.casefold(), *(level.name.casefold() for level in levels.below)}
    rows: dict[str, dict[str, Row]] = {}
    for row in table.rows:
        name = table.text(row, "name")
        if name.casefold() in wanted:
            earlier = rows.setdefault(wanted[name.casefold()], {}).setdefault(table.text(row, "diaphragm"), row)
            if earlier is not row:
                raise table.mistake(row, f"{name} is in row {earlier.number} too", "Keep one row for each floor.")
        elif name.casefold() not in passed_over and not BASE_NAME.fullmatch(name):
            fix = f'Export both tables from the same model. If this is its base, export the table "{BASE.noun}" too.'
            raise table.mistake(row, f'there is no storey "{name}" in the table of storeys', fix)
    return {
        name: Floor(
            list(own.values()), *(sum(mass_in(table, row, axis, unit) for row in own.values()) for axis in _AXES)
        )
        for name, own in rows.items()
    }


def centre_of(table: FoundTable, floor: Floor, mass_unit: str | None, length_unit: str | None) -> dict[str, float]:
    """x and y, and l_s where the table has the moment of inertia with its unit."""
    if not {"x", "y"} <= table.columns.keys() or not floor.mass:
        return {}
    masses = [max(mass_in(table, row, axis, mass_unit) for axis in _AXES) for row in floor.rows]
    points = [complex(*(length_in(table, row, axis, length_unit) for axis in "xy")) for row in floor.rows]
    centre = sum(mass * point for mass, point in zip(masses, points, strict=True)) / sum(masses)
    found = {"x": centre.real, "y": centre.imag}
    if size := inertia_size(table.units.get("inertia", "")):
        own = sum(table.number(row, "inertia") * size for row in floor.rows)
        apart = sum(mass * abs(point - centre) ** 2 for mass, point in zip(masses, points, strict=True))
        found |= {"l_s": math.sqrt((own + apart) / sum(masses))} if own > 0 else {}
    return found
