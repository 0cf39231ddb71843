"""Linear time history by modal superposition: every response is a fixed mix of the modes' oscillators."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy

from calcsheets.solvers.modes import modal_response
from calcsheets.solvers.oscillators import Accelerogram, pseudo_accelerations, side_by_side, substeps_for
from calcsheets.solvers.plan import Plan
from calcsheets.solvers.plan_response import lateral_loads, member_forces, storey_response
from calcsheets.solvers.spatial_modes import modal_loads
from calcsheets.units import (
    Acceleration,
    AngularFrequency,
    Force,
    Length,
    Mass,
    Moment,
    PerLength,
    Ratio,
    ShortLength,
    Time,
)

__all__ = [
    "base_shear_in_time",
    "history_peaks",
    "member_peaks",
    "modal_history",
    "planar_superposition",
    "spatial_superposition",
]

# A mode with a smaller share of the mass is still integrated exactly, but does not set how often peaks are looked for.
_MINOR_MODE = 0.01


@dataclass(frozen=True)
class Superposition:
    omega: numpy.ndarray
    # Directions × modes.
    Gamma: numpy.ndarray
    # For Γ·A = 1 in each mode. Directions × (V, M, d, d_r) × storeys × modes.
    storeys: numpy.ndarray
    # The same for (V, M) × members × modes, at each member's foot.
    members: numpy.ndarray


@dataclass(frozen=True)
class History:
    step: float
    # The peaks, shaped as in Superposition without the modes.
    storeys: numpy.ndarray
    members: numpy.ndarray
    # Instants × directions.
    V_b: numpy.ndarray
    # At the peak of each direction's base shear: directions × components × modes.
    A: numpy.ndarray


class Peaks(NamedTuple):
    """In one direction, as storeys × motions. They need not occur together."""

    V: Force
    M: Moment
    d: ShortLength
    d_r: ShortLength


class BaseShear(NamedTuple):
    step: Time
    t: Time
    V_b: Force
    # The instant of the largest base shear, that shear with its sign, and ω²·u as components × modes.
    t_peak: Time
    V_peak: Force
    A: Acceleration


class MemberPeaks(NamedTuple):
    """Members × motions."""

    V: Force
    M: Moment


def planar_superposition(
    Phi: Ratio, omega: AngularFrequency, Gamma: Ratio, m: Mass, h: Length, direction: str, plan: Plan | None = None
) -> Superposition:
    """With a plan, each mode's floor forces are put on it to find the members' forces."""
    one = numpy.ones(len(omega))
    response = modal_response(Phi, omega, one, one, m, h)
    members = numpy.zeros((2, 0, len(omega)))
    if plan is not None:
        members = _at_feet(member_forces(plan, lateral_loads(plan, direction, response.F)))
    return Superposition(omega, Gamma[None], numpy.array([_up_the_height(response)]), members)


def spatial_superposition(
    plan: Plan,
    Phi_x: Ratio,
    Phi_y: Ratio,
    Phi_theta: PerLength,
    omega: AngularFrequency,
    Gamma_x: Ratio,
    Gamma_y: Ratio,
) -> Superposition:
    one = numpy.ones(len(omega))
    loads = modal_loads(plan, Phi_x, Phi_y, Phi_theta, one, one)
    storeys = numpy.array([_up_the_height(storey_response(plan, loads, direction)) for direction in "xy"])
    return Superposition(omega, numpy.array([Gamma_x, Gamma_y]), storeys, _at_feet(member_forces(plan, loads)))


def modal_history(model: Superposition, records: Sequence[Accelerogram], xi: Ratio) -> History:
    """One record for each direction of the model, acting together."""
    dt, T = records[0].dt, 2 * math.pi / model.omega
    L = model.storeys[:, 0, 0]
    m_eff = L * model.Gamma
    major = (m_eff >= _MINOR_MODE * m_eff.sum(axis=1, keepdims=True)).any(axis=0)
    substeps = int(substeps_for(T[major].min(initial=T.max()), dt))
    mixes = numpy.concatenate([model.storeys.reshape(-1, len(T)), model.members.reshape(-1, len(T))])

    peaks, V_b = numpy.zeros(len(mixes)), [numpy.zeros((1, len(L)))]
    A_at_peak, largest = numpy.zeros((len(L), *L.shape)), numpy.zeros(len(L))
    for A in pseudo_accelerations(side_by_side(records, T.max()), dt, model.omega, xi, substeps):
        modes = numpy.einsum("tdk,dk->tk", A, model.Gamma)
        peaks = numpy.maximum(peaks, numpy.abs(modes @ mixes.T).max(axis=0))
        V_b.append(modes @ L.T)
        for direction, sizes in enumerate(numpy.abs(V_b[-1]).T):
            if sizes.max() > largest[direction]:
                largest[direction], A_at_peak[direction] = sizes.max(), A[sizes.argmax()]
    storeys, members = numpy.split(peaks, [model.storeys[..., 0].size])
    return History(
        dt / substeps,
        storeys.reshape(model.storeys.shape[:-1]),
        members.reshape(model.members.shape[:-1]),
        numpy.concatenate(V_b),
        A_at_peak,
    )


def history_peaks(histories: Sequence[History], direction: str) -> Peaks:
    return Peaks(*numpy.stack([history.storeys[_axis(history, direction)] for history in histories], axis=-1))


def base_shear_in_time(history: History, direction: str) -> BaseShear:
    axis = _axis(history, direction)
    V_b = history.V_b[:, axis]
    t, at = history.step * numpy.arange(len(V_b)), numpy.abs(V_b).argmax()
    return BaseShear(history.step, t, V_b, t[at], V_b[at], history.A[axis])


def member_peaks(histories: Sequence[History]) -> MemberPeaks:
    return MemberPeaks(*numpy.stack([history.members for history in histories], axis=-1))


def _axis(history: History, direction: str) -> int:
    return "xy".index(direction) if len(history.storeys) > 1 else 0


def _up_the_height(response: Any) -> list[numpy.ndarray]:
    return [response.V, response.M, response.d_e, response.d_r_e]


def _at_feet(forces: Any) -> numpy.ndarray:
    return numpy.array([forces.V_foot, forces.M_foot])
