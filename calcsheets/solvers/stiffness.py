"""The planar model: one horizontal displacement for each floor."""

from collections.abc import Sequence

import numpy

from calcsheets.solvers.modes import natural_modes, refuse_mechanism
from calcsheets.solvers.pieces import joined_stiffness, lowest_pieces
from calcsheets.solvers.rounding import without_noise
from calcsheets.units import (
    BendingStiffness,
    Flexibility,
    Force,
    Length,
    Mass,
    Percentage,
    Ratio,
    ShearStiffness,
    ShortLength,
    Stiffness,
    Time,
)

__all__ = [
    "cantilever_flexibility",
    "column_share",
    "cracked_cantilevers",
    "displacements",
    "first_period",
    "lateral_stiffness",
    "mass_matrix",
    "softening",
    "stepped_flexibility",
    "walls_share_of_shear",
]


def cantilever_flexibility(h: Length, EI: BendingStiffness, GA_s: ShearStiffness) -> Flexibility:
    """A Timoshenko cantilever through storeys of heights h: floor displacements for unit floor forces."""
    z = numpy.cumsum(h)
    lower, upper = numpy.minimum.outer(z, z), numpy.maximum.outer(z, z)
    return lower**2 * (3 * upper - lower) / (6 * EI) + lower / GA_s


def cantilever_stiffness(h: numpy.ndarray, EI: float, GA_s: float, first: int, last: int) -> numpy.ndarray:
    """One wall from storey `first` to `last`, fixed in the floor below `first` and moving with it."""
    floors = numpy.eye(len(h))
    relative = floors[first - 1 : last] - (floors[first - 2] if first > 1 else 0)
    return relative.T @ numpy.linalg.inv(cantilever_flexibility(h[first - 1 : last], EI, GA_s)) @ relative


def spring_stiffness(k: numpy.ndarray) -> numpy.ndarray:
    """One spring in each storey."""
    drifts = numpy.eye(len(k)) - numpy.eye(len(k), k=-1)
    return drifts.T @ numpy.diag(k) @ drifts


def storey_springs(k: Sequence[float], storey: Sequence[int], count: int) -> numpy.ndarray:
    """Each storey's sum of the springs that stand in it."""
    return numpy.bincount(numpy.asarray(storey, dtype=int) - 1, weights=k, minlength=count)


def member_stiffness(model: str, h: numpy.ndarray, EI: float, GA_s: float, first: int, last: int) -> numpy.ndarray:
    """One wall, by any of the wall models."""
    if model == "cantilever":
        return cantilever_stiffness(h, EI, GA_s, first, last)
    storeys = numpy.arange(1, len(h) + 1)
    bending = {"storey_fixed_free": 3, "storey_fixed_fixed": 12}[model] * EI
    return spring_stiffness(((first <= storeys) & (storeys <= last)) / (h**3 / bending + h / GA_s))


def member_matrices(
    model: str,
    h: numpy.ndarray,
    EI: Sequence[float],
    GA_s: Sequence[float],
    first: Sequence[int],
    last: Sequence[int],
    below: Sequence[int],
) -> list[numpy.ndarray]:
    """A matrix for each wall, or piece of a wall. `below` is the piece that each stands on, from 1, or 0 for none."""
    matrices = [member_stiffness(model, h, *wall) for wall in zip(EI, GA_s, first, last, strict=True)]
    lowest = lowest_pieces(below) if model == "cantilever" else []
    for wall in {foot for piece, foot in enumerate(lowest) if foot != piece}:
        pieces = [piece for piece, foot in enumerate(lowest) if foot == wall]
        for piece, matrix in zip(pieces, joined_stiffness(h, EI, GA_s, first, last, below, pieces), strict=True):
            matrices[piece] = matrix
    return matrices


def lateral_stiffness(
    h: Length,
    k: Stiffness,
    EI: BendingStiffness = (),
    GA_s: ShearStiffness = (),
    first: Sequence[int] = (),
    last: Sequence[int] = (),
    below: Sequence[int] = (),
) -> Stiffness:
    """Storey springs k, together with any cantilever walls."""
    K = spring_stiffness(k) + sum(member_matrices("cantilever", h, EI, GA_s, first, last, below))
    return without_noise((K + K.T) / 2)


def stepped_flexibility(h: Length, EI: BendingStiffness, GA_s: ShearStiffness) -> Flexibility:
    """Floor displacements for unit floor forces, of a cantilever with a section for each storey."""
    storeys = range(1, len(h) + 1)
    return numpy.linalg.inv(sum(member_matrices("cantilever", h, EI, GA_s, storeys, storeys, range(len(h)))))


def first_period(K: Stiffness, m: Mass) -> Time:
    return 2 * numpy.pi / natural_modes(K, m).omega[0]


def cracked_cantilevers(
    h: Length,
    share: Ratio,
    factor: Ratio,
    is_wall: Sequence[bool],
    EI: BendingStiffness,
    GA_s: ShearStiffness,
    first: Sequence[int],
    last: Sequence[int],
    below: Sequence[int],
    k: Stiffness,
    storey: Sequence[int],
) -> Stiffness:
    """The members as cantilevers, with `share` of the walls' uncracked stiffness in place of `factor`."""
    scale = numpy.where(is_wall, share / factor, 1)
    return lateral_stiffness(h, storey_springs(k, storey, len(h)), scale * EI, scale * GA_s, first, last, below)


def softening(K: Stiffness, K_soft: Stiffness) -> Ratio:
    """The greatest ratio of a storey's drift in the softer model to that in the first, under equal floor forces."""
    drifts = [numpy.diff(displacements(each, numpy.ones(len(K))), prepend=0) for each in (K_soft, K)]
    return max(numpy.abs(drifts[0] / drifts[1]).max(), 1.0)


def mass_matrix(m: Mass) -> Mass:
    return numpy.diag(m)


def displacements(K: Stiffness, F: Force) -> ShortLength:
    refuse_mechanism(numpy.linalg.eigvalsh(K))
    return numpy.linalg.solve(K, F)


def column_share(K: Stiffness, k: Stiffness, storey: Sequence[int]) -> Percentage:
    """How much of the stiffness is lost with the columns, by the top's displacement under equal floor forces."""
    springs = storey_springs(k, storey, len(K))
    walls = without_noise(numpy.stack([K, K - spring_stiffness(springs)]))[1]
    if numpy.linalg.matrix_rank(walls, tol=1e-12 * numpy.abs(K).max()) < len(K):
        return 1.0
    forces = numpy.ones(len(K))
    return 1 - displacements(K, forces)[-1] / displacements(walls, forces)[-1]


def walls_share_of_shear(K: Stiffness, k: Stiffness, storey: Sequence[int], m: Mass, z: Length) -> Percentage:
    """The share of the base shear that the columns do not take, under floor forces in proportion to z·m."""
    forces = z * m
    return 1 - storey_springs(k, storey, len(K))[0] * displacements(K, forces)[0] / forces.sum()
