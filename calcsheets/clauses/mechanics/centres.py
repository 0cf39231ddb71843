"""A storey's stiffness in plan, without matrices: each wall is one spring along its own line."""

from numpy import cos, sin, sqrt

from calcsheets._working.clause import clause
from calcsheets._working.rules import Variants
from calcsheets.clauses.mechanics import stiffness
from calcsheets.clauses.standards import BEAM_THEORY, GEOMETRY, STATICS
from calcsheets.units import (
    Angle,
    BendingStiffness,
    CouplingStiffness,
    Length,
    Series,
    ShearStiffness,
    Stiffness,
    TorsionalStiffness,
)


@clause(BEAM_THEORY)
def cantilever_stiffness(H: Length, EI: BendingStiffness, GA_s: ShearStiffness) -> Stiffness:
    """Stiffness of a wall as a cantilever of the building's height."""
    k = 1 / (H**3 / (3 * EI) + H / GA_s)
    return k


wall_as_spring = Variants(
    "wall_model",
    {
        "cantilever": cantilever_stiffness,
        "storey_fixed_free": stiffness.storey_stiffness_fixed_free,
        "storey_fixed_fixed": stiffness.storey_stiffness_fixed_fixed,
    },
)


@clause(BEAM_THEORY)
def columns_over_height(k_j: Series[Stiffness], h: Length, H: Length) -> Stiffness:
    """Stiffness of a storey's columns, if that storey were repeated over the building's height.

    k_j are the stiffnesses of the storey's groups of columns, h is its height, and H that of the building.
    """
    k_c = sum(k_j) * h / H
    return k_c


@clause(STATICS)
def storey_stiffness_in_x(k_j: Series[Stiffness], alpha_j: Series[Angle]) -> Stiffness:
    """Stiffness of the walls in x.

    k_j is each wall's stiffness in its own plane, and alpha_j its angle from the x axis.
    """
    K_x = sum(k_j * cos(alpha_j) ** 2)
    return K_x


@clause(STATICS)
def storey_stiffness_in_y(k_j: Series[Stiffness], alpha_j: Series[Angle]) -> Stiffness:
    """Stiffness of the walls in y."""
    K_y = sum(k_j * sin(alpha_j) ** 2)
    return K_y


storey_stiffness_in = Variants("direction", {"x": storey_stiffness_in_x, "y": storey_stiffness_in_y})


@clause(STATICS)
def coupling_of_directions(k_j: Series[Stiffness], alpha_j: Series[Angle]) -> Stiffness:
    """Coupling of the two directions."""
    K_xy = sum(k_j * sin(alpha_j) * cos(alpha_j))
    return K_xy


@clause(STATICS)
def greatest_lateral_stiffness(K_x: Stiffness, K_y: Stiffness, K_xy: Stiffness) -> Stiffness:
    """Stiffness along the stiffer principal axis."""
    K_1 = (K_x + K_y) / 2 + sqrt(((K_x - K_y) / 2) ** 2 + K_xy**2)
    return K_1


@clause(STATICS)
def coupling_of_x_and_rotation(
    k_j: Series[Stiffness], a_j: Series[Length], alpha_j: Series[Angle]
) -> CouplingStiffness:
    """Coupling of x and rotation, about the centre of mass.

    a_j is each wall's lever arm about the centre of mass.
    """
    C_x = sum(k_j * a_j * cos(alpha_j))
    return C_x


@clause(STATICS)
def coupling_of_y_and_rotation(
    k_j: Series[Stiffness], a_j: Series[Length], alpha_j: Series[Angle]
) -> CouplingStiffness:
    """Coupling of y and rotation, about the centre of mass."""
    C_y = sum(k_j * a_j * sin(alpha_j))
    return C_y


@clause(STATICS)
def stiffness_centre_x(k_j: Series[Stiffness], x_j: Series[Length], K_y: Stiffness) -> Length:
    """Centre of stiffness, from the walls along y."""
    x_s = sum(k_j * x_j) / K_y
    return x_s


@clause(STATICS)
def stiffness_centre_y(k_j: Series[Stiffness], y_j: Series[Length], K_x: Stiffness) -> Length:
    """Centre of stiffness, from the walls along x."""
    y_s = sum(k_j * y_j) / K_x
    return y_s


@clause(STATICS)
def coupled_stiffness_centre_x(
    x_m: Length, K_x: Stiffness, K_y: Stiffness, K_xy: Stiffness, C_x: CouplingStiffness, C_y: CouplingStiffness
) -> Length:
    """Centre of stiffness in x.

    x_m is the centre of mass. K_xy couples the two directions, and C_x and C_y couple each with the rotation.
    """
    x_s = x_m + (K_x * C_y - K_xy * C_x) / (K_x * K_y - K_xy**2)
    return x_s


@clause(STATICS)
def coupled_stiffness_centre_y(
    y_m: Length, K_x: Stiffness, K_y: Stiffness, K_xy: Stiffness, C_x: CouplingStiffness, C_y: CouplingStiffness
) -> Length:
    """Centre of stiffness in y."""
    y_s = y_m + (K_xy * C_y - K_y * C_x) / (K_x * K_y - K_xy**2)
    return y_s


@clause(STATICS)
def arm_about_stiffness_centre(x: Length, y: Length, x_s: Length, y_s: Length, alpha: Angle) -> Length:
    """Lever arm of a wall about the centre of stiffness."""
    a_s = (x - x_s) * sin(alpha) - (y - y_s) * cos(alpha)
    return a_s


@clause(STATICS)
def torsional_stiffness(k_j: Series[Stiffness], a_s_j: Series[Length]) -> TorsionalStiffness:
    """Torsional stiffness about the centre of stiffness.

    a_s_j is each wall's lever arm about the centre of stiffness.
    """
    K_theta = sum(k_j * a_s_j**2)
    return K_theta


@clause(GEOMETRY)
def stands_on_wall(
    Delta_x: Length, Delta_y: Length, alpha: Angle, alpha_b: Angle, l_w: Length, l_b: Length, b: Length
) -> bool:
    """A wall lies within the length $l_b$ and the width $b$ of the wall below it.

    Delta_x and Delta_y lead from the lower wall's middle to the upper's. alpha and l_w are the upper wall's angle and
    length, and alpha_b is the lower wall's angle. This test is the program's own.
    """
    return (
        abs(Delta_x * sin(alpha_b) - Delta_y * cos(alpha_b)) + l_w / 2 * abs(sin(alpha - alpha_b)) <= b / 2
        and abs(Delta_x * cos(alpha_b) + Delta_y * sin(alpha_b)) + l_w / 2 <= (l_b + b) / 2
    )
