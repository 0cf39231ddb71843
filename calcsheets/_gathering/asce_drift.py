"""For the displacements, the drift and the stability by ASCE 7-05."""

from typing import Any, NamedTuple

from calcsheets._gathering.asce_findings import chosen
from calcsheets._gathering.mistakes import Mistake
from calcsheets._project.inputs import Inputs
from calcsheets._record.value import Value
from calcsheets.clauses import asce


class Edge(NamedTuple):
    number: int
    # Its coordinate across the earthquake, in each storey.
    line: list[Value]


class VariableLoads(NamedTuple):
    phi_j: list[Value]
    psi_2_j: list[Value]
    A_j: list[Value]
    q_k_j: list[Value]


def edges(plans: Any, direction: str) -> list[Edge]:
    """The two edges of the floors that run along a direction."""
    lines = (plans.y_0, plans.y_1) if direction == "x" else (plans.x_0, plans.x_1)
    return [Edge(number, line) for number, line in enumerate(lines, start=1)]


def drift_class(project: Inputs, n: Value) -> Value:
    """The row of table 12.12-1."""
    typed, material = project.asce7.drift_class, project.building.material
    is_masonry, for_masonry = material == "masonry", asce.drift_classes_of_masonry.of()
    if typed == "low_rise" and (n > asce.most_storeys_of_low_rise.of() or is_masonry):
        what = "low_rise holds for at most four storeys, and not for masonry"
        raise Mistake("asce7.drift_class", what, "remove drift_class, or choose another")
    if typed and is_masonry and typed not in for_masonry:
        fix = "remove drift_class, or write cantilever_masonry or other_masonry"
        raise Mistake("asce7.drift_class", f"{typed} does not hold for masonry", fix)
    return typed or chosen(for_masonry[0] if is_masonry else "other", material)


def variable_loads(project: Inputs, storey: Any) -> VariableLoads | None:
    """Those on one storey of the sheet on mass."""
    pairs = zip(getattr(storey, "load", ()), project.storeys[storey.number - 1].loads, strict=False)
    rows = [(load.phi, load.psi_2, typed.area, load.q_k) for load, typed in pairs if hasattr(load, "psi_E")]
    return VariableLoads(*map(list, zip(*rows, strict=True))) if rows else None


def largest_worked_load(storeys: Any) -> Value | None:
    """The largest vertical load among those that are more than a copy of the weight."""
    return max((P for P in reversed(storeys.P) if P.origin == "clause"), default=None)
