"""Axial force and bending of a reinforced concrete section, by strain compatibility (EN 1992-1-1, 6.1).

The section is a row of rectangular strips from x = 0, with rows of bars at `bar_x`. Compression is positive. A positive
moment compresses the left end, and is taken about the centroid of the gross concrete. The concrete follows the
parabola-rectangle and is not reduced for the bars; the steel has a flat branch and no strain limit.
"""

from typing import NamedTuple

import numpy

from calcsheets.errors import OutOfRange
from calcsheets.solvers.rounding import without_noise
from calcsheets.solvers.strain_planes import Section
from calcsheets.units import Force, Moment, Ratio, ShortLength, SmallArea, Stress

__all__ = ["axial_limits", "bending_resistance", "interaction_curve"]


class Curve(NamedTuple):
    """From pure tension through the positive moments to pure compression, and back to the first point."""

    N: Force
    M: Moment


class AxialLimits(NamedTuple):
    N_min: Force
    N_max: Force


class Resistance(NamedTuple):
    """The state at failure: N_Ed = F_c + F_s, and M_Rd = F_c·(x_g − x_c) + M_s."""

    M_Rd: Moment  # signed like any moment, so normally negative for sign = -1
    x_n: ShortLength  # depth of the neutral axis from the more compressed end; beyond the section if all is compressed
    epsilon_left: Ratio
    epsilon_right: Ratio
    F_c: Force
    x_c: ShortLength  # where F_c acts, from the left end
    x_g: ShortLength  # the centroid, from the left end
    M_c: Moment
    bar_strain: Ratio
    bar_stress: Stress
    bar_force: Force
    bar_lever: ShortLength  # x_g − bar_x
    bar_moment: Moment
    F_s: Force
    M_s: Moment


def interaction_curve(
    strip_length: ShortLength,
    strip_width: ShortLength,
    bar_x: ShortLength,
    bar_area: SmallArea,
    f_cd: Stress,
    epsilon_c2: Ratio,
    epsilon_cu2: Ratio,
    n: Ratio,
    f_yd: Stress,
    E_s: Stress,
) -> Curve:
    """Every pair of N and M at which the section fails, as a closed curve."""
    section = Section(strip_length, strip_width, bar_x, bar_area, f_cd, epsilon_c2, epsilon_cu2, n, f_yd, E_s)
    state = section.state(section.circuit())
    return Curve(state.N, without_noise(state.M))


def axial_limits(
    strip_length: ShortLength,
    strip_width: ShortLength,
    bar_x: ShortLength,
    bar_area: SmallArea,
    f_cd: Stress,
    epsilon_c2: Ratio,
    epsilon_cu2: Ratio,
    n: Ratio,
    f_yd: Stress,
    E_s: Stress,
) -> AxialLimits:
    """The least and greatest N of the curve. With unsymmetric bars, N_max can exceed the force at uniform strain."""
    N = interaction_curve(strip_length, strip_width, bar_x, bar_area, f_cd, epsilon_c2, epsilon_cu2, n, f_yd, E_s).N
    return AxialLimits(N.min(), N.max())


def bending_resistance(
    strip_length: ShortLength,
    strip_width: ShortLength,
    bar_x: ShortLength,
    bar_area: SmallArea,
    f_cd: Stress,
    epsilon_c2: Ratio,
    epsilon_cu2: Ratio,
    n: Ratio,
    f_yd: Stress,
    E_s: Stress,
    N_Ed: Force,
    sign: int = 1,
) -> Resistance:
    """The greatest (sign = 1) or least (sign = -1) moment that the section carries together with N_Ed.

    Near the axial limits of an unsymmetric section both have the same sign: M_Ed must then lie between them.
    """
    if sign not in (1, -1):
        raise OutOfRange(f"the sign of the moment must be 1 or -1, not {sign}")
    section = Section(strip_length, strip_width, bar_x, bar_area, f_cd, epsilon_c2, epsilon_cu2, n, f_yd, E_s)
    state = section.state(section.planes_at(N_Ed))
    i = int(numpy.argmax(sign * state.M))
    force, lever = state.bar_stress[i] * section.bar_area, section.x_g - section.bar_x
    return Resistance(
        M_Rd=state.M[i],
        x_n=state.x_n[i],
        epsilon_left=state.epsilon_left[i],
        epsilon_right=state.epsilon_right[i],
        F_c=state.F_c[i],
        x_c=section.x_g - state.M_c[i] / state.F_c[i],
        x_g=section.x_g,
        M_c=state.M_c[i],
        bar_strain=state.bar_strain[i],
        bar_stress=state.bar_stress[i],
        bar_force=force,
        bar_lever=without_noise(lever),
        bar_moment=without_noise(force * lever),
        F_s=force.sum(),
        M_s=force @ lever,
    )
