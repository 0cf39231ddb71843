"""Natural modes, and each mode's response to a spectrum."""

from typing import NamedTuple

import numpy

from calcsheets.errors import OutOfRange
from calcsheets.solvers.rounding import without_noise
from calcsheets.units import Acceleration, AngularFrequency, Force, Length, Mass, Moment, Ratio, ShortLength, Stiffness

__all__ = ["modal_response", "natural_modes"]


class Modes(NamedTuple):
    omega: AngularFrequency
    # A column for each mode, scaled so that its largest member is 1.
    Phi: Ratio


class Response(NamedTuple):
    """A row for each floor or storey, and a column for each mode."""

    F: Force
    V: Force
    M: Moment
    d_e: ShortLength
    d_r_e: ShortLength


def refuse_mechanism(eigenvalues: numpy.ndarray) -> None:
    """The eigenvalues rise. A mechanism makes the first one zero, to within the rounding of the last."""
    if eigenvalues[0] <= 1e-13 * eigenvalues[-1]:
        raise OutOfRange("the model has next to no stiffness in one of its modes, so it cannot stand")


def eigenmodes(K: numpy.ndarray, masses: numpy.ndarray) -> tuple[numpy.ndarray, numpy.ndarray]:
    """Solves K·φ = ω²·M·φ for a diagonal M, longest period first, with φᵀ·M·φ = 1."""
    scale = 1 / numpy.sqrt(masses)
    squares, vectors = numpy.linalg.eigh(K * numpy.outer(scale, scale))
    refuse_mechanism(squares)
    return numpy.sqrt(squares), vectors * scale[:, None]


def natural_modes(K: Stiffness, m: Mass) -> Modes:
    omega, shapes = eigenmodes(K, m)
    largest = shapes[numpy.abs(shapes).argmax(axis=0), numpy.arange(len(m))]
    return Modes(omega, without_noise(shapes / largest, axis=0))


def modal_response(
    Phi: Ratio, omega: AngularFrequency, Gamma: Ratio, S_d: Acceleration, m: Mass, h: Length
) -> Response:
    """For as many of the modes as S_d has members."""
    accelerations = Phi[:, : len(S_d)] * Gamma * S_d
    F = accelerations * m[:, None]
    V = sum_from_top(F)
    d_e = accelerations / omega[: len(S_d)] ** 2
    d_r_e = numpy.diff(d_e, axis=0, prepend=0)
    return Response(*(without_noise(response) for response in (F, V, sum_from_top(V * h[:, None]), d_e, d_r_e)))


def sum_from_top(rows: numpy.ndarray) -> numpy.ndarray:
    return numpy.cumsum(rows[::-1], axis=0)[::-1]
