"""A wall's load cases: typed, calculated or imported, and the greater ones that the report finds elsewhere."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

from calcsheets._gathering.mistakes import Mistake
from calcsheets._gathering.wall_actions import Actions, may_add_cases, not_covered_by
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value

# A row of the table, or several as `terms`.
_Gravity = Inputs | dict[str, Any]


@dataclass(frozen=True)
class Case:
    description: Text | Value | str
    N: Value
    M: Value | None
    V: Value | None
    at_base: bool = True
    # Set where N, M and V are the maxima of a response spectrum: whether its N is added to gravity or taken from it.
    spectrum: Literal["minus", "plus"] | None = None
    # That of its own section, for a spectrum above the base.
    gravity: _Gravity | None = None
    # Whether the report prints how it is combined with gravity.
    is_example: bool = False
    number: int = 1
    # A wall's only case is printed as steps, and several as a table.
    is_alone: bool = False

    @property
    def title(self) -> Text | None:
        return None if self.is_alone else _("case {number}", number=self.number)

    @property
    def is_shown_in_full(self) -> bool:
        """A spectrum's two cases differ only in the axial force, so the rest is printed for the first."""
        return self.is_example and self.spectrum == "minus"


class GravityForce(NamedTuple):
    """Either `whole`, or the sum of `terms` with their `factors`."""

    symbol: str
    label: Text
    whole: Value | None
    terms: list[Value]
    factors: list[Value]


def given(entry: Inputs, analysed: Any, elsewhere: list[Actions]) -> list[Case]:
    """The cases that the wall's entry asks for."""
    if entry.forces.table:
        cases = [*_imported(entry.forces.rows, at_base=True), *_imported(entry.forces.above, at_base=False)]
    else:
        M, V = entry.M_Ed or analysed.M_Ed, entry.V_Ed or analysed.V_Ed
        cases = [Case(N.label, N, M, V) for N in ([entry.N_Ed] if entry.N_Ed else [entry.N_Ed_min, entry.N_Ed_max])]
    is_alone = len(cases) == 1 and not may_add_cases(entry, analysed, elsewhere)
    return [replace(case, number=number, is_alone=is_alone) for number, case in enumerate(cases, start=1)]


def _imported(rows: list[Inputs], at_base: bool) -> Iterator[Case]:
    example = next((row for row in rows if row.kind == "spectrum"), None)
    for row in rows:
        name = row.name if at_base else _("{case}, {place}", case=row.name, place=row.place)
        case = Case(name, row.N, row.M, row.V, at_base)
        if row.kind == "spectrum":
            case = replace(case, gravity=None if at_base else row.gravity, is_example=row is example)
            yield replace(case, description=_("Gravity − {case}", case=name), spectrum="minus")
            yield replace(case, description=_("Gravity + {case}", case=name), spectrum="plus")
        else:
            yield case


def further(wall: Any, cases: list[Case], elsewhere: list[Actions]) -> list[Case]:
    """Each greater action from elsewhere in the report, with the least and the greatest axial force of the base."""
    forces = [case.N_Ed for case in at_base(wall, cases)]
    extremes = dict.fromkeys((min(forces), max(forces)))
    pairs = ((found, N) for found in not_covered_by(wall.case, elsewhere) for N in extremes)
    return [
        Case(found.title, N, found.M, found.V, found.at_base, number=number)
        for number, (found, N) in enumerate(pairs, start=len(cases) + 1)
    ]


def at_base(wall: Any, cases: list[Case]) -> list[Any]:
    """The results of those cases that act at the base."""
    return [wall.case[case.number - 1] for case in cases if case.at_base]


def base_first(wall: Any) -> list[Any]:
    """The cases' results. Those above the base take their shear magnification from all of those at it."""
    return sorted(wall.case, key=lambda case: case not in wall.base_cases)


def with_shear(wall: Any) -> list[Any]:
    return [case for case in wall.case if case.V_Ed > 0]


def gravity_forces(gravity: _Gravity) -> list[GravityForce]:
    labels = {
        "N": _("Axial force from gravity alone"),
        "M": _("Moment from gravity alone"),
        "V": _("Shear from gravity alone"),
    }
    terms = gravity["terms"]
    factors = [term["factor"] for term in terms]
    return [
        GravityForce(f"{name}_G", label, None if terms else gravity[name], [term[name] for term in terms], factors)
        for name, label in labels.items()
    ]


def require_shear_and_moment(name: str, wall: Any) -> None:
    if max(wall.case.V_Ed_0) == 0 or max(wall.case.M_Ed) == 0:
        raise Mistake(
            "ductile_walls",
            f"the cases read for wall {name} have no shear or no moment",
            "check the pier and the cases, and set shear_column if the wall's plane is that of V3 and M2",
        )
