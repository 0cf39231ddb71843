"""For the sheet on drift and second-order effects."""

from typing import Any, NamedTuple

from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


class ReducedLoads(NamedTuple):
    """A storey's variable loads of which the seismic mass holds only the share φ."""

    phi_j: list[Value]
    psi_2_j: list[Value]
    A_j: list[Value]
    q_k_j: list[Value]


def reduced_loads(project: Inputs, mass: Any) -> dict[int, ReducedLoads]:
    """By the number of each storey that has any."""
    found = {}
    for typed, storey in zip(project.storeys, mass.storey, strict=True):
        loads = [
            (load.phi, load.psi_2, typed.loads[index].area, load.q_k)
            for index, load in enumerate(getattr(storey, "load", ()))
            if hasattr(load, "phi") and load.phi < 1
        ]
        if loads:
            found[storey.number] = ReducedLoads(*map(list, zip(*loads, strict=True)))
    return found


def gravity_load_to_show(drift: Any, reduced: dict[int, ReducedLoads]) -> Value:
    """The largest that is more than the weight of the seismic mass, or else the lowest storey's."""
    loads = [storey.P for storey in reversed(drift.storey) if storey.number in reduced]
    return max(loads, default=drift.storey1.P)


def edges(layout: Any, direction: str) -> list[list[Value]]:
    """Where the two edges along a direction lie, on each floor."""
    floors = layout.storey
    return [floors.y_0, floors.y_1] if direction == "x" else [floors.x_0, floors.x_1]


def label_of_top_displacement(analysis: str) -> Text:
    if analysis == "modal":
        return _("Design displacement at the top, modal analysis")
    return _("Design displacement at the top, lateral force method")


def is_given_a_longer_period(project: Inputs, analysis: str, period: Any, direction: str) -> bool:
    """Whether a period from outside is longer than that of the model which the drifts come from."""
    if analysis != "lateral_force" or not (project.modal.table or project.period.method == "given"):
        return False
    return bool(period[direction].longest > period[direction].rayleigh.T_1)


def softening(stiffness: Any, by_period: Value | None) -> Value | None:
    """The largest factor by which the building may be softer than the model of one direction, if it may be."""
    return max((factor for factor in (getattr(stiffness, "k_soft", None), by_period) if factor), default=None)


def holds_when_softer(softer: Any, has_wall_forces: bool) -> bool:
    """The walls' forces have the stiffer model's $k_theta$, so they stand only if the softer one needs none."""
    if not softer.first_order:
        return False
    return (softer.k_theta == 1 or not has_wall_forces) and bool(getattr(softer, "damage_limitation", True))
