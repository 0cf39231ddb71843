"""For an analysis whose report has no sheet on drift: whether its own figures call for one."""

from typing import Any, NamedTuple

from calcsheets._record.value import Value
from calcsheets.clauses import ec8, mechanics


class Storey(NamedTuple):
    number: int
    # Its own and those above.
    masses: list[Value]
    h: Value
    d_r_e: Value
    V_tot: Value


def too_sensitive(analysed: Any, mass: Any, q: Value) -> Storey | None:
    """The storey with the greatest θ, if that needs a second-order analysis. `analysed` is one direction's results."""
    masses = mass.storey.m
    storeys = [
        Storey(storey.number, masses[storey.number - 1 :], storey.h, found.d_r_e, found.V)
        for storey, found in zip(mass.storey, getattr(analysed, "storey", ()), strict=False)
        if hasattr(found, "d_r_e") and found.d_r_e > 0 and found.V > 0
    ]
    if not storeys:
        return None
    worst = max(storeys, key=lambda it: sum(m.si for m in it.masses) * it.d_r_e.si / (it.V_tot.si * it.h.si))
    P_tot = mechanics.weight(mechanics.total([m.quantity for m in worst.masses]))
    d_r = ec8.design_drift(q.quantity, worst.d_r_e.quantity)
    theta = ec8.drift_sensitivity(P_tot, d_r, worst.V_tot.quantity, worst.h.quantity)
    return None if ec8.first_order_analysis_suffices(theta) else worst
