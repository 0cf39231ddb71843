"""The spatial model: rigid floors on members that each resist in one vertical plane.

The degrees of freedom are u for every floor, then v, then the anticlockwise rotation θ, at the floors' centres of mass.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy

from calcsheets.solvers.modes import refuse_mechanism
from calcsheets.solvers.pieces import lowest_pieces
from calcsheets.solvers.rounding import without_noise
from calcsheets.solvers.stiffness import member_matrices, spring_stiffness, storey_springs
from calcsheets.units import (
    Angle,
    BendingStiffness,
    CouplingStiffness,
    Length,
    Mass,
    ShearStiffness,
    Stiffness,
    TorsionalStiffness,
)

__all__ = ["layout_fault", "plan_model", "stiffness_blocks"]

# A lever arm below this share of the plan's size counts as none.
_CONCURRENT = 1e-4


@dataclass(frozen=True)
class Plan:
    # Members × floors × floors: each member's stiffness in its own plane.
    members: numpy.ndarray
    # Members × floors × 3: a member's displacement in its plane for unit u, v and θ of the floor.
    reach: numpy.ndarray
    h: numpy.ndarray
    centres: numpy.ndarray
    # The diagonal of the mass matrix.
    masses: numpy.ndarray
    # For each member: its lowest and highest storey, and the piece it stands on, counted from 1, or 0 for none.
    first: Sequence[int]
    last: Sequence[int]
    below: Sequence[int]

    @cached_property
    def K(self) -> numpy.ndarray:
        blocks = [
            [(self.reach[:, :, p, None] * self.members * self.reach[:, None, :, q]).sum(axis=0) for q in range(3)]
            for p in range(3)
        ]
        return numpy.block(blocks)

    @cached_property
    def scaled_K(self) -> numpy.ndarray:
        """K divided by the roots of the masses, so that every term has one unit. Refuses a mechanism."""
        scale = numpy.sqrt(self.masses)
        scaled = self.K / numpy.outer(scale, scale)
        refuse_mechanism(numpy.linalg.eigvalsh(scaled))
        return scaled


class Blocks(NamedTuple):
    K_xx: Stiffness
    K_yy: Stiffness
    K_xy: Stiffness
    K_x_theta: CouplingStiffness
    K_y_theta: CouplingStiffness
    K_theta_theta: TorsionalStiffness


class Fault(NamedTuple):
    # "", "parallel" or "concurrent", in the lowest storey that cannot stand.
    kind: str
    storey: int


def plan_model(
    h: Length,
    m: Mass,
    l_s: Length,
    x_m: Length,
    y_m: Length,
    wall_model: str,
    angle: Angle,
    x: Length,
    y: Length,
    EI: BendingStiffness,
    GA_s: ShearStiffness,
    first: Sequence[int],
    last: Sequence[int],
    k: Stiffness = (),
    storey: Sequence[int] = (),
    below: Sequence[int] = (),
) -> Plan:
    """Positions past the last wall's belong to the columns, whose springs k stand in the storeys given."""
    members = member_matrices(wall_model, h, EI, GA_s, first, last, below)
    columns = len(angle) - len(members)
    members += [spring_stiffness(storey_springs(k, storey, len(h)))] * columns
    below = [*below, *[0] * (len(angle) - len(below))]
    # The pieces of a wall act on the line of the lowest.
    angle, x, y = (each[lowest_pieces(below)] for each in (angle, x, y))
    cos, sin = _directions(angle)
    arms = sin[:, None] * (x[:, None] - x_m) - cos[:, None] * (y[:, None] - y_m)
    reach = numpy.stack(numpy.broadcast_arrays(cos[:, None], sin[:, None], arms), axis=-1)
    masses, spans = numpy.concatenate([m, m, m * l_s**2]), ([*first, *[1] * columns], [*last, *[len(h)] * columns])
    return Plan(numpy.array(members), reach, h, numpy.array([x_m, y_m]), masses, *spans, below)


def stiffness_blocks(plan: Plan) -> Blocks:
    n = len(plan.h)
    scale = numpy.sqrt(plan.masses)
    # Scaled by the masses, all the blocks have one unit, so noise can be told from coupling.
    K = (without_noise(plan.K / numpy.outer(scale, scale)) * numpy.outer(scale, scale)).reshape(3, n, 3, n)
    return Blocks(*(K[p, :, q] for p, q in ((0, 0), (1, 1), (0, 1), (0, 2), (1, 2), (2, 2))))


def layout_fault(
    n: int, size: Length, angle: Angle, x: Length, y: Length, first: Sequence[int], last: Sequence[int]
) -> Fault:
    """A floor is held only by three lines that are neither all parallel nor all through one point."""
    cos, sin = _directions(angle)
    lines = numpy.column_stack([cos, sin, (sin * (x - x.mean()) - cos * (y - y.mean())) / size])
    for storey in range(1, n + 1):
        present = lines[(numpy.asarray(first) <= storey) & (storey <= numpy.asarray(last))]
        if len(present) < 2 or numpy.linalg.matrix_rank(present[:, :2], tol=_CONCURRENT) < 2:
            return Fault("parallel", storey)
        if numpy.linalg.matrix_rank(present, tol=_CONCURRENT) < 3:
            return Fault("concurrent", storey)
    return Fault("", 0)


def _directions(angle: numpy.ndarray) -> numpy.ndarray:
    return without_noise(numpy.array([numpy.cos(angle), numpy.sin(angle)]))
