"""The fundamental period: 4.3.3.2.2."""

from math import pi

from numpy import sqrt

from calcsheets._working.clause import clause, valid_for
from calcsheets._working.rules import Table, Variants
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import (
    Area,
    Force,
    Length,
    Mass,
    Ratio,
    Series,
    Time,
    metre,
    second,
    square_metre,
)


@clause(EN_1998_1, "4.3.3.2.2(3)", equation="4.6")
def period_from_height(C_t: Ratio, H: Length) -> Time:
    """Fundamental period from the height.

    C_t depends on the type of structure, and H is the height above the base.
    """
    valid_for(H <= 40 * metre)
    T_1 = C_t * (H / metre) ** (3 / 4) * second
    return T_1


# Which of the annex's `C_t` a moment frame takes. A material that is not listed takes that of other structures.
frame_structure = Table(
    f"{EN_1998_1} 4.3.3.2.2(3)", "Type of structure", {"concrete": "concrete_frame", "steel": "steel_frame"}
)

# Our bound on a coefficient that the designer chooses: the materials and the systems that may be a moment frame.
most_flexible_structure = Table(
    f"{EN_1998_1} 4.3.3.2.2(3)",
    "Type of structure",
    {"concrete": "concrete_frame", "steel": "steel_frame", "composite": "steel_frame"},
)
systems_that_may_be_frames = Table(
    f"{EN_1998_1} 4.3.3.2.2(3)", "Structural system", {(): ("frame", "torsionally_flexible", "inverted_pendulum")}
)

materials_for_wall_area = Table(f"{EN_1998_1} 4.3.3.2.2(4)", "Material", {(): ("concrete", "masonry")})


@clause(EN_1998_1, "4.3.3.2.2(4)")
def wall_length_ratio(l_w: Length, H: Length) -> Ratio:
    """Wall length over building height, counted up to 0.9."""
    r_i = min(l_w / H, 0.9)
    return r_i


@clause(EN_1998_1, "4.3.3.2.2(4)", equation="4.8")
def effective_wall_area_2004(A_i: Series[Area], r_i: Series[Ratio]) -> Area:
    """Effective wall area, in the form printed in 2004.

    A_i is the cross-section of each wall in the lowest storey, and r_i its length over the building's height.
    """
    A_c = sum(A_i * (0.2 + r_i) ** 2)
    return A_c


@clause(EN_1998_1, "4.3.3.2.2(4)", equation="4.8")
def effective_wall_area_later(A_i: Series[Area], r_i: Series[Ratio]) -> Area:
    """Effective wall area, in the form of later prints.

    A_i is the cross-section of each wall in the lowest storey, and r_i its length over the building's height.
    """
    A_c = sum(A_i * (0.2 + r_i**2))
    return A_c


effective_wall_area = Variants("form", {"2004": effective_wall_area_2004, "later": effective_wall_area_later})


@clause(EN_1998_1, "4.3.3.2.2(4)", equation="4.7")
def period_coefficient_of_walls(A_c: Area) -> Ratio:
    """Period coefficient of a wall building.

    A_c is the effective wall area.
    """
    C_t = 0.075 / sqrt(A_c / square_metre)
    return C_t


@clause(EN_1998_1, "4.3.3.2.2(5)", equation="4.9")
def period_from_displacement(d: Length) -> Time:
    """Fundamental period from the top displacement.

    d is that under the weights applied sideways.
    """
    T_1 = 2 * sqrt(d / metre) * second
    return T_1


@clause(EN_1998_1, "4.3.3.2.2(2)")
def rayleigh_period(m_i: Series[Mass], W_i: Series[Force], u_i: Series[Length]) -> Time:
    """Fundamental period by Rayleigh's method.

    u_i are the floor displacements under the horizontal forces W_i.
    """
    T_1 = 2 * pi * sqrt(sum(m_i * u_i**2) / sum(W_i * u_i))
    return T_1
