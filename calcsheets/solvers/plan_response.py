"""What floor loads do to the spatial model. A modal analysis has one load case for each mode."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy

from calcsheets.solvers.combination import combined
from calcsheets.solvers.modes import sum_from_top
from calcsheets.solvers.plan import Plan
from calcsheets.solvers.rounding import without_noise
from calcsheets.units import Force, Length, Moment, Ratio, Rotation, ShortLength, Stiffness

__all__ = [
    "edge_drifts",
    "edge_drifts_by_case",
    "floor_response",
    "lateral_loads",
    "member_detail",
    "member_forces",
    "storey_response",
    "torsional_loads",
]

# A result below this share of the largest is taken as zero, since solving for the displacements loses a few digits.
_NOISE = 1e-9


@dataclass(frozen=True)
class Loads:
    # Degrees of freedom × cases.
    P: numpy.ndarray


class FloorResponse(NamedTuple):
    """Floors × cases."""

    F_x: Force
    F_y: Force
    M_z: Moment
    u: ShortLength
    v: ShortLength
    theta: Rotation


class StoreyResponse(NamedTuple):
    """Storeys × cases, in one direction and at the centres of mass."""

    F: Force
    V: Force
    M: Moment
    d_e: ShortLength
    d_r_e: ShortLength


class MemberForces(NamedTuple):
    # Members × storeys, with the cases combined. A moment is that at the foot of the storey.
    V: Force
    M: Moment
    # Members × cases, signed, at each member's own foot.
    V_foot: Force
    M_foot: Moment
    # Members × cases: the shear in the lowest storey.
    V_base: Force


class MemberDetail(NamedTuple):
    K: Stiffness
    d: ShortLength
    f: Force


def lateral_loads(plan: Plan, direction: str, F: Force, line: Length = None) -> Loads:
    """Floor forces at the centres of mass, or on a line that has this coordinate across the direction."""
    forces = numpy.reshape(F, (len(plan.h), -1))
    reach = _reach(plan, direction, plan.centres[int(direction == "x")] if line is None else line)
    return Loads(numpy.concatenate([reach[:, [axis]] * forces for axis in range(3)]))


def torsional_loads(M: Moment) -> Loads:
    return Loads(numpy.concatenate([numpy.zeros(2 * len(M)), M])[:, None])


def floor_response(plan: Plan, loads: Loads) -> FloorResponse:
    return FloorResponse(*loads.P.reshape(3, len(plan.h), -1), *_motion(plan, loads))


def storey_response(plan: Plan, loads: Loads, direction: str) -> StoreyResponse:
    F = loads.P.reshape(3, len(plan.h), -1)["xy".index(direction)]
    V = sum_from_top(F)
    d_e = _motion(plan, loads)["xy".index(direction)]
    d_r_e = _drifts(plan, loads, direction, plan.centres[int(direction == "x")])
    return StoreyResponse(*(without_noise(each) for each in (F, V, sum_from_top(V * plan.h[:, None]), d_e, d_r_e)))


def edge_drifts(plan: Plan, loads: Loads, direction: str, line: Length, rho: Ratio = None) -> ShortLength:
    """Each storey's drift on a line along the direction, with the cases combined."""
    return combined(_drifts(plan, loads, direction, line), rho)


def edge_drifts_by_case(plan: Plan, loads: Loads, direction: str, line: Length) -> ShortLength:
    """The same, signed, as storeys × cases."""
    return without_noise(_drifts(plan, loads, direction, line), noise=_NOISE)


def member_forces(plan: Plan, loads: Loads, rho: Ratio = None) -> MemberForces:
    # Storeys first, so that the sums run down the building.
    V = without_noise(sum_from_top((plan.members @ _member_motion(plan, loads)).swapaxes(0, 1)), noise=_NOISE)
    M = sum_from_top(V * plan.h[:, None, None])
    foot, each = numpy.array(plan.first) - 1, numpy.arange(len(plan.members))
    # From the top down, each piece hands the moment at its foot to the piece it stands on.
    for piece in numpy.argsort(-foot):
        if lower := plan.below[piece]:
            M[: plan.last[lower - 1], lower - 1] += M[foot[piece], piece]
        M[: foot[piece], piece] = 0
    return MemberForces(combined(V, rho).T, combined(M, rho).T, V[foot, each], M[foot, each], V[0])


def member_detail(plan: Plan, loads: Loads, member: int, case: int) -> MemberDetail:
    """`member` and `case` count from 1. The member is taken with all the pieces that it carries."""
    carried = [member]
    for lower in carried:
        carried += [number for number, below in enumerate(plan.below, start=1) if below == lower]
    K, d = plan.members[numpy.array(carried) - 1].sum(axis=0), _member_motion(plan, loads)[member - 1, :, case - 1]
    return MemberDetail(without_noise(K), d, without_noise(K @ d, noise=_NOISE))


def _motion(plan: Plan, loads: Loads) -> numpy.ndarray:
    """u, v and θ, each floors × cases."""
    scale = numpy.sqrt(plan.masses)[:, None]
    scaled = numpy.linalg.solve(plan.scaled_K, loads.P / scale)
    return (without_noise(scaled, noise=_NOISE) / scale).reshape(3, len(plan.h), -1)


def _member_motion(plan: Plan, loads: Loads) -> numpy.ndarray:
    return numpy.einsum("wia,aic->wic", plan.reach, _motion(plan, loads))


def _reach(plan: Plan, direction: str, line: numpy.ndarray) -> numpy.ndarray:
    """Floors × 3: the displacement along a line for unit u, v and θ."""
    one, (x_m, y_m) = numpy.ones(len(plan.h)), plan.centres
    return numpy.column_stack([one, 0 * one, y_m - line] if direction == "x" else [0 * one, one, line - x_m])


def _drifts(plan: Plan, loads: Loads, direction: str, line: numpy.ndarray) -> numpy.ndarray:
    """Both floors of a storey are read on that storey's own line."""
    motion = _motion(plan, loads)
    top = numpy.einsum("ia,aic->ic", _reach(plan, direction, line), motion)
    foot = numpy.einsum("ia,aic->ic", _reach(plan, direction, numpy.roll(line, -1)), motion)
    return top - numpy.concatenate([0 * foot[:1], foot[:-1]])
