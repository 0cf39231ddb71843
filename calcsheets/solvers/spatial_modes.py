"""The modes of the spatial model, and the floor loads that stand for each."""

from typing import NamedTuple

import numpy

from calcsheets.solvers.modes import eigenmodes
from calcsheets.solvers.plan import Plan
from calcsheets.solvers.plan_response import Loads
from calcsheets.solvers.rounding import without_noise
from calcsheets.units import Acceleration, AngularFrequency, Mass, PerLength, Ratio

__all__ = ["modal_loads", "spatial_modes"]

_SAME_FREQUENCY = 1e-8


class SpatialModes(NamedTuple):
    """Floors × modes. Each mode is scaled so that the largest of φ_x, φ_y and l_s·φ_θ is 1."""

    omega: AngularFrequency
    Phi_x: Ratio
    Phi_y: Ratio
    Phi_theta: PerLength
    # For each mode: the masses that a ground motion in x or y drives, and the generalised mass.
    L_x: Mass
    L_y: Mass
    M_k: Mass


def spatial_modes(plan: Plan) -> SpatialModes:
    n, m = len(plan.h), plan.masses
    omega, shapes = eigenmodes(plan.K, m)
    ground = numpy.repeat(numpy.eye(3), n, axis=0)
    _align_equal_modes(omega, shapes, m[:, None] * ground)
    l_s = numpy.sqrt(m / numpy.tile(m[:n], 3))[:, None]
    sways = shapes * l_s
    largest = sways[numpy.abs(sways).argmax(axis=0), numpy.arange(3 * n)]
    shapes = without_noise(sways / largest, axis=0, noise=1e-9) / l_s
    driven = without_noise((m[:, None] * ground[:, :2]).T @ shapes)
    Phi_x, Phi_y, Phi_theta = shapes.reshape(3, n, -1)
    return SpatialModes(omega, Phi_x, Phi_y, Phi_theta, driven[0], driven[1], m @ shapes**2)


def modal_loads(plan: Plan, Phi_x: Ratio, Phi_y: Ratio, Phi_theta: PerLength, Gamma: Ratio, S_d: Acceleration) -> Loads:
    """Γ·S_d·M·φ, for as many of the modes as S_d has members."""
    shapes = numpy.concatenate([Phi_x, Phi_y, Phi_theta])[:, : len(S_d)]
    return Loads(plan.masses[:, None] * shapes * Gamma * S_d)


def _align_equal_modes(omega: numpy.ndarray, shapes: numpy.ndarray, inertia: numpy.ndarray) -> None:
    """Any mix of modes with one frequency is a mode. Take the mix in which the first has all their motion in x."""
    starts = numpy.flatnonzero(numpy.diff(omega, prepend=0) > _SAME_FREQUENCY * omega)
    for group in numpy.split(numpy.arange(len(omega)), starts[1:]):
        if len(group) > 1:
            turn, _ = numpy.linalg.qr(shapes[:, group].T @ inertia, mode="complete")
            shapes[:, group] = shapes[:, group] @ turn
            omega[group] = omega[group[0]]
