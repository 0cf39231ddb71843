"""The loads that make up the seismic mass."""

from typing import Any, NamedTuple

from calcsheets._gathering.mistakes import Mistake
from calcsheets._project.inputs import Inputs
from calcsheets._project.sections.storeys import OCCUPANCIES
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets.annexes import Annex
from calcsheets.clauses import ec8


def storeys(project: Inputs) -> list[Inputs]:
    if not project.storeys:
        raise Mistake(
            "storeys",
            "the sheets that were asked for need the building's storeys",
            'add [[storeys]] with height = "3 m" and either mass = "250 t" or loads, '
            "one for each storey from the bottom up",
        )
    return project.storeys


def _is_from_snow_sheet(load: Inputs) -> bool:
    return not load.q_k and load.category in ("snow", "snow_high")


def needs_snow(project: Inputs) -> bool:
    return any(_is_from_snow_sheet(load) for storey in project.storeys for load in storey.loads)


def variable_load(load: Inputs, snow: Any) -> Value | None:
    """The load's own q_k, or that of the sheet on snow."""
    return snow.s if _is_from_snow_sheet(load) else load.q_k


class Phi(NamedTuple):
    value: Value
    assumption: Text | None = None


def phi(load: Inputs, annex: Annex, on_roof: bool) -> Phi:
    if load.phi:
        return Phi(load.phi)
    if load.category in ec8.load_categories.of("storage"):
        return Phi(annex.value("phi.storage"))
    if load.category not in ec8.load_categories.of("by_occupancy"):
        as_roof = _("A variable load outside categories A to F takes $phi$ as for a roof.")
        return Phi(annex.value(f"phi.{ec8.default_occupancy.of('other_category')}"), as_roof)
    if load.occupancy:
        return Phi(annex.value(f"phi.{load.occupancy}"))
    value = annex.value(f"phi.{ec8.default_occupancy.of('top_floor' if on_roof else 'other_floor')}")
    at_once = _(
        "Floors of categories A to C with no stated occupancy are occupied at the same time, "
        "which gives the larger $phi$."
    )
    return Phi(value, at_once if value < 1 else None)


class LowFactor(NamedTuple):
    # "psi_2" or "phi".
    name: str
    typed: Value
    by_annex: Value
    category: Value
    storeys: list[int]

    @property
    def annex_key(self) -> str:
        return self.by_annex.key.removeprefix("annex.")


def low_factors(project: Inputs, annex: Annex) -> list[LowFactor]:
    """Typed factors below the annex's for the load's category. Loads that are alike in this share one."""
    found: dict[tuple[Any, ...], LowFactor] = {}
    for storey in project.storeys:
        for load in (load for load in storey.loads if load.category):
            for name, keys in {"psi_2": [f"psi_2.{load.category}"], "phi": _rows_of_phi(load)}.items():
                least = min((annex.value(key) for key in keys if annex.has(key)), default=None)
                if load[name] is not None and least is not None and load[name] < least:
                    alike = name, load.category.si, load[name].si, least.si
                    low = found.setdefault(alike, LowFactor(name, load[name], least, load.category, []))
                    if storey.number not in low.storeys:
                        low.storeys.append(storey.number)
    return list(found.values())


def _rows_of_phi(load: Inputs) -> list[str]:
    """The annex's values that the load's category and occupancy leave open."""
    if load.category in ec8.load_categories.of("storage"):
        return ["phi.storage"]
    if load.category not in ec8.load_categories.of("by_occupancy"):
        return []
    return [f"phi.{row}" for row in ([load.occupancy] if load.occupancy else OCCUPANCIES)]


class Load(NamedTuple):
    storey: int
    typed: Inputs
    results: Any


class Loads(NamedTuple):
    # From the top storey down.
    all: list[Load]
    # The steps of the largest area load with a variable part, and of the largest without.
    worked: list[Value]
    # The mass of the heaviest storey that has loads.
    heaviest: Value | None


def loads(project: Inputs, mass: Any) -> Loads:
    loaded = [(typed, found) for typed, found in zip(project.storeys, mass.storey, strict=True) if typed.loads]
    rows = [Load(typed.number, *pair) for typed, found in loaded for pair in zip(typed.loads, found.load, strict=True)]
    worked = []
    if variable := [row.results for row in rows if row.results.q_k]:
        largest = max(variable, key=lambda load: load.m)
        worked += [largest.psi_E, largest.m]
    if permanent := [row.results.m for row in rows if row.typed.area and not row.results.q_k]:
        worked.append(max(permanent))
    heaviest = max((found.m for _typed, found in loaded), default=None)
    return Loads(sorted(rows, key=lambda row: -row.storey), worked, heaviest)
