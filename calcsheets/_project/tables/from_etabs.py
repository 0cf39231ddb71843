"""Turns ETABS's tables of storeys and masses into the storeys that would have been typed."""

from collections.abc import Iterator
from typing import NamedTuple

from calcsheets._project.files import ProjectFiles
from calcsheets._project.place import Place
from calcsheets._project.tables.heads import Form, has_members
from calcsheets._project.tables.imported import description, grids_of, notify
from calcsheets._project.tables.members import Member
from calcsheets._readers.tables.etabs_export import BASE, MASSES, STOREYS, is_exported, tables_of
from calcsheets._readers.tables.etabs_masses import Floor, centre_of, is_by_diaphragm, read_floors
from calcsheets._readers.tables.etabs_storeys import Levels, read_levels
from calcsheets._readers.tables.grid import Grid, TableMistake, refuse_hidden
from calcsheets._readers.tables.layout import FoundTable, chosen_grids
from calcsheets._record.blocks import Cell, Table
from calcsheets._record.text import _

ETABS_KEYS = ("masses", "mass_sheet", "base", "length_unit", "mass_unit")
# Masses that differ by less are the same but for rounding.
_SAME_MASS = 1.005
Keys = dict[str, str | None]


class Masses(NamedTuple):
    table: FoundTable
    floors: dict[str, Floor]


class Model(NamedTuple):
    table: FoundTable
    levels: Levels
    members: list[Member]
    # The tables that gave the masses and their centres. They may be the same one.
    masses: Masses | None = None
    centres: Masses | None = None


def storey_table(grids: list[Grid], form: Form, keys: Keys) -> FoundTable | None:
    """None unless the storeys are ETABS's. A sheet of the user's own beside them comes first."""
    grids = chosen_grids(grids, keys["sheet"])
    if has_members([grid for grid in grids if not grid.is_hidden and not is_exported(grid)], form):
        return None
    tables = tables_of(grids, STOREYS, keys["decimal"])
    _refuse_several(tables, "sheet")
    for table in tables:
        refuse_hidden(table.grid, keys["sheet"])
    return next(iter(tables), None)


def storeys_of(table: FoundTable, grids: list[Grid], keys: Keys) -> Model:
    base_tables = tables_of([grid for grid in grids if not grid.is_hidden], BASE, keys["decimal"])
    levels = read_levels(table, next(iter(base_tables), None), keys["base"], keys["length_unit"])
    members = [
        Member(level.row, range(number, number + 1), {"name": level.name, "height": f"{level.height:.7g} m"})
        for number, level in enumerate(levels.above, start=1)
    ]
    return Model(table, levels, members)


def with_masses(model: Model, files: ProjectFiles, name: str, keys: Keys, has_loads: bool) -> Model:
    found = _mass_tables(grids_of(files, name), model.levels, keys)
    if not found:
        if has_loads and not (keys["masses"] or keys["mass_sheet"]):
            return model
        fix = f'Export the table "{MASSES.noun}" too. If it is in another file, name it beside table: masses = "...".'
        raise TableMistake("there is no table of masses", fix)
    masses = found[0]
    for member in model.members:
        storey = member.written["name"]
        if storey not in masses.floors:
            fix = f'Export the whole of the table "{MASSES.noun}", from the same model as the storeys.'
            raise masses.table.mistake(masses.table.header, f"there is no mass for {storey}", fix)
        member.written["mass"] = f"{masses.floors[storey].mass / 1000:.7g} t"
    for other in found[1:]:
        _refuse_heavier(other, masses)
    centres = next((each for each in found if {"x", "y"} <= each.table.columns.keys()), None)
    for member in model.members:
        if centres and (floor := centres.floors.get(member.written["name"])):
            centre = centre_of(centres.table, floor, keys["mass_unit"], keys["length_unit"])
            member.written.update((key, f"{round(size, 4):.9g} m") for key, size in centre.items())
    return model._replace(masses=masses, centres=centres)


def _mass_tables(grids: list[Grid], levels: Levels, keys: Keys) -> list[Masses]:
    """The one by storey comes first, since a diaphragm holds only the mass that is attached to it."""
    tables = tables_of(chosen_grids(grids, keys["mass_sheet"]), MASSES, keys["decimal"])
    tables.sort(key=lambda table: (is_by_diaphragm(table), table.grid.is_hidden, "inertia" not in table.columns))
    for table in tables[:1]:
        refuse_hidden(table.grid, keys["mass_sheet"], "mass_sheet")
        _refuse_several([other for other in tables if other.columns.keys() == table.columns.keys()], "mass_sheet")
    shown = [table for table in tables if keys["mass_sheet"] or not table.grid.is_hidden]
    return [Masses(table, read_floors(table, levels, keys["mass_unit"])) for table in shown]


def _refuse_several(tables: list[FoundTable], key: str) -> None:
    if len(tables) > 1:
        places = " and ".join(table.grid.where(table.header) for table in tables[:4])
        fix = f'Keep one, or name it beside table in the project file: {key} = "{tables[0].grid.sheet}".'
        raise TableMistake(f"more than one table fits: {places}", fix if tables[0].grid.sheet else "Keep one.")


def _refuse_heavier(other: Masses, used: Masses) -> None:
    for storey, floor in other.floors.items():
        if floor.mass > used.floors[storey].mass * _SAME_MASS:
            place = used.table.grid.where(used.floors[storey].rows[0])
            what = f"{storey} has {floor.mass / 1000:g} t, but only {used.floors[storey].mass / 1000:g} t in {place}"
            fix = "Export both tables from the same model, or name the one to use as mass_sheet beside table."
            raise other.table.mistake(floor.rows[0], what, fix)


def described_model(here: Place, model: Model) -> Iterator[Table]:
    """For the design basis, with a notice for each choice that was made."""
    levels = model.levels
    base: list[Cell] = [_("Level taken as the base"), levels.base]
    rows = [member.row for member in model.members]
    yield description(here, _("Imported table of storeys"), model.table, "CSI", rows, [base])
    if levels.below:
        text = _(
            "The building is taken as fixed at the level {base}. These storeys and their masses are left out as a "
            "rigid basement: {storeys}.",
            base=levels.base,
            storeys=", ".join(level.name for level in levels.below),
        )
        notify(here, "basement", text)
    used = [(_("Imported table of masses"), model.masses)]
    used += [(_("Imported table of centres of mass"), model.centres)] if model.centres is not model.masses else []
    for caption, found in used:
        if found and (rows := [row for floor in found.floors.values() for row in floor.rows]):
            others = ", ".join(found.table.text(row, "name") for row in found.table.rows if row not in rows)
            passed_over: list[Cell] = [_("Levels passed over"), others]
            file_key = "masses" if here.has("masses") else "table"
            yield description(here, caption, found.table, "CSI", rows, [passed_over], file_key)
    _notify_of_masses(here, model)


def _notify_of_masses(here: Place, model: Model) -> None:
    if not model.masses:
        return
    floors = model.masses.floors.items()
    if unequal := [name for name, floor in floors if floor.mass > min(floor.UX, floor.UY) * _SAME_MASS]:
        text = _(
            "The imported masses UX and UY differ. The greater is used in both directions, for: {storeys}.",
            storeys=", ".join(unequal),
        )
        notify(here, "unequal_masses", text)
    if is_by_diaphragm(model.masses.table):
        text = _("The storey masses are those of the model's diaphragms. Any mass outside them is not included.")
        notify(here, "diaphragm_masses", text)
    if model.centres:
        text = _(
            "The centres of mass are in the model's coordinates. The plan and the walls must have the same origin."
        )
        notify(here, "centres", text)
    every_floor = [*floors, *(model.centres.floors.items() if model.centres else ())]
    if split := dict.fromkeys(name for name, floor in every_floor if len(floor.rows) > 1):
        text = _(
            "Several diaphragms are added up and taken as one rigid floor, for: {storeys}.", storeys=", ".join(split)
        )
        notify(here, "diaphragms", text)
