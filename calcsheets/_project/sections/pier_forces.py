"""[ductile_walls.forces]: a wall's actions, from a table of pier forces."""

from dataclasses import dataclass
from typing import Annotated, Any

from calcsheets._project.fields import MOST_NAMES, Choice, Given, Key, Names, Number, Reading, Words
from calcsheets._project.place import Place
from calcsheets._project.tables.imported import TableSection, grids_of, is_readable, open_table, reporting
from calcsheets._project.tables.pier_inputs import SIGNS, described, inputs
from calcsheets._project.written import as_typed, quoted
from calcsheets._readers.tables.layout import find_table
from calcsheets._readers.tables.load_cases import load_cases
from calcsheets._readers.tables.pier_columns import CUT_FORCES, HEADERS, SHEARS, in_wall_axes, layout_of
from calcsheets._readers.tables.pier_doubts import Wall, doubts, refuse_reversed_cut
from calcsheets._readers.tables.pier_gravity import Gravity, read_gravity
from calcsheets._readers.tables.pier_sections import greater_above
from calcsheets._readers.tables.piers import FORCE_UNITS, MOMENT_UNITS, Pier, read_pier
from calcsheets._readers.tables.split_numbers import refuse_split_numbers
from calcsheets._record.text import _
from calcsheets._refusal import Refusal


@dataclass(frozen=True)
class CaseOrSum(Key):
    """A case's name, or several with a factor each."""

    def read(self, written: Any) -> Reading:
        words = self.content(written)
        return Reading(words, words)

    def content(self, written: Any) -> str:
        if isinstance(written, list | bool) or written == {}:
            raise Refusal(f"{quoted(written)} does not name a case", f"Write {self.form()}.")
        factors = self.factors(written)
        if not isinstance(written, dict):
            return next(iter(factors), "")
        return " + ".join(f"{as_typed(factor)} · {name}" for name, factor in written.items())

    def factors(self, written: Any) -> dict[str, float | None]:
        """None for a case that is named alone."""
        words, factor = Words(self.label), Number(self.label, limits=(0, 2))
        if not isinstance(written, dict):
            return {name: None} if (name := words.content(written)) else {}
        if len(written) > MOST_NAMES:
            raise Refusal(f"the sum has {len(written)} cases, and the most is {MOST_NAMES}", "Shorten it.")
        if len({name.strip().casefold() for name in written}) < len(written):
            raise Refusal("a case is named twice", "Give each case one factor.")
        return {words.content(name): factor.content(number) for name, number in written.items()}

    def form(self) -> str:
        return "a name in quotes, or cases with their factors, such as { Dead = 1.0, Live = 0.3 }"


_GRAVITY_CASE = CaseOrSum(_("Gravity case"))


class PierForces(TableSection):
    """A sheet also finds here what `pier_inputs` makes of the table, such as `rows`, `gravity` and `above`."""

    caption = _("Table of pier forces")

    pier: Annotated[Given, Words(_("Pier"))] = None
    storey: Annotated[Given, Words(_("Storey"))] = None
    cuts_above: Annotated[Given, Names(_("Section cuts higher up the wall"))] = None
    cases: Annotated[Given, Names(_("Cases to check"))] = None
    gravity_case: Annotated[Given, _GRAVITY_CASE] = None
    gravity_table: Annotated[Given, Words(_("Table file with the gravity cases"))] = None
    gravity_sheet: Annotated[Given, Words(_("Sheet with the gravity cases"))] = None
    gravity_compression: Annotated[
        Given, Choice(_("Sign of compression in the table of gravity cases"), options=list(SIGNS))
    ] = None
    spectrum_cases: Annotated[Given, Names(_("Cases that hold the earthquake alone"))] = None
    compression: Annotated[Given, Choice(_("Sign of compression in the table"), options=list(SIGNS))] = None
    axial_column: Annotated[Given, Choice(_("Column with the axial force"), options=CUT_FORCES)] = None
    shear_column: Annotated[Given, Choice(_("Column with the shear in the wall's plane"), options=SHEARS)] = None
    force_unit: Annotated[Given, Choice(_("Unit of the forces"), options=list(FORCE_UNITS))] = None
    moment_unit: Annotated[Given, Choice(_("Unit of the moments"), options=list(MOMENT_UNITS))] = None

    @staticmethod
    def check(here: Place) -> None:
        here.derived.update(rows=[], gravity=None, above=[], doubts=[], beside=[])
        if given := [key for key in here.section.leaves() if here.has(key)]:
            here.need("table", f"{given[0]} applies to a table")
        if here.has("gravity_compression") and not here.has("gravity_sheet"):
            here.need("gravity_table", "gravity_compression applies to it")
        if (here.has("gravity_table") or here.has("gravity_sheet")) and not here.has("gravity_case"):
            here.need("gravity_case", "it says which cases of the gravity table to take")
        elif is_readable(here):
            with reporting(here):
                _import_forces(here)


def _import_forces(here: Place) -> None:
    keys = {key: here[key] for key in here.section.leaves()}
    pier = read_pier(in_wall_axes(open_table(here, HEADERS), keys), keys, here.owner_name)
    factors = _GRAVITY_CASE.factors(here.written.get("gravity_case", ""))
    cases = load_cases(pier.table, pier.base, keys["cases"] or (), keys["spectrum_cases"] or (), factors)
    if not keys["compression"]:
        refuse_reversed_cut(pier, cases)
    gravity: Gravity | None = None
    if factors:
        with reporting(here, "gravity_table" if keys["gravity_table"] else "table"):
            gravity = read_gravity(_gravity_pier(here, keys, pier), factors)
        if gravity is None:
            return
    above = greater_above(pier, cases, gravity)
    found = doubts(pier, cases, gravity, above, _wall(here), base_is_named=bool(keys["storey"]))
    here.derived.update(inputs(here, pier, cases, gravity, above, found))
    here.described += described(here, pier, cases, gravity, above)


def _gravity_pier(here: Place, keys: dict[str, Any], pier: Pier) -> Pier:
    if not (keys["gravity_table"] or keys["gravity_sheet"]):
        return pier
    files = here.findings.files
    grids = grids_of(files, files.read(keys["gravity_table"] or keys["table"]))
    table = find_table(grids, HEADERS, keys["gravity_sheet"], keys["decimal"], sheet_key="gravity_sheet")
    refuse_split_numbers(table, HEADERS.numeric)
    table = in_wall_axes(table, keys)
    # It may be a short table of the base alone, with no names of piers or storeys.
    keys = keys | {
        "pier": keys["pier"] if "Pier" in table.columns else None,
        "storey": pier.storey if "Story" in table.columns else None,
        "cuts_above": keys["cuts_above"] if "Pier" in table.columns else None,
    }
    if layout_of(table) == pier.layout:
        keys["gravity_compression"] = keys["gravity_compression"] or keys["compression"]
    return read_pier(table, keys, here.owner_name, "gravity_compression")


def _wall(here: Place) -> Wall | None:
    """None where the project does not describe it, which is refused elsewhere."""
    walls = here.root.tables["stiffness"].lists["walls"] if "stiffness" in here.root.tables else []
    wall = next((wall for wall in walls if wall["name"] == here.owner_name), None)
    if not (wall and wall["length"] and wall["thickness"]):
        return None
    storeys = sum(block["count"] or 1 for block in here.root.lists["storeys"])
    last = wall["to_storey"] or storeys
    top = storeys if any(other["from_storey"] == last + 1 for other in walls) else last
    return Wall(wall["length"], wall["thickness"], wall["from_storey"] or 1, storeys, top)
