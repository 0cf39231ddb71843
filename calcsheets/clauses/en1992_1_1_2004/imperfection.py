"""Geometric imperfections of a whole building: 5.2."""

from numpy import sqrt

from calcsheets._working.clause import clause
from calcsheets.clauses.standards import EN_1992_1_1, STATICS
from calcsheets.units import Area, Force, Length, Pressure, Ratio, metre


@clause(EN_1992_1_1, "5.2(5)")
def height_reduction(H: Length) -> Ratio:
    """Reduction for the height of the building."""
    alpha_h = min(max(2 / sqrt(H / metre), 2 / 3), 1)
    return alpha_h


@clause(EN_1992_1_1, "5.2(5)")
def member_reduction(m: Ratio) -> Ratio:
    """Reduction for the number of vertical members.

    `m` counts the columns and walls that add to the horizontal force.
    """
    alpha_m = sqrt(0.5 * (1 + 1 / m))
    return alpha_m


@clause(EN_1992_1_1, "5.2(5)", equation="5.1")
def inclination(theta_0: Ratio, alpha_h: Ratio, alpha_m: Ratio) -> Ratio:
    """Inclination of the building.

    `theta_0` is the basic value. `alpha_h` and `alpha_m` reduce it for the height and for the number of members.
    """
    theta_i = theta_0 * alpha_h * alpha_m
    return theta_i


@clause(STATICS)
def full_area_load(A: Area, g_k: Pressure, q_k: Pressure) -> Force:
    """Permanent and variable load on an area, both in full.

    `g_k` and `q_k` are the characteristic permanent and variable loads on the area `A`.
    """
    N_j = A * (g_k + q_k)
    return N_j


@clause(EN_1992_1_1, "5.2(8)", equation="5.4")
def imperfection_force(theta_i: Ratio, N: Force) -> Force:
    """Horizontal force from the inclination, summed over the floors.

    `theta_i` is the inclination, and `N` the vertical load at the base.
    """
    H_i = theta_i * N
    return H_i
