"""The fundamental period: 12.8.2, with the coefficients for metres."""

from numpy import sqrt

from calcsheets._working.clause import clause, valid_for
from calcsheets._working.rules import Table
from calcsheets.clauses.standards import ASCE_7
from calcsheets.units import Area, Length, Ratio, Series, Time, metre, second


@clause(ASCE_7, "12.8.2.1", equation="12.8-7")
def period_from_height(C_t: Ratio, h_n: Length, x: Ratio) -> Time:
    """Approximate period from the height.

    h_n is the building's height. C_t and x depend on the type of structure.
    """
    valid_for(0.75 <= x <= 0.9)
    T_a = C_t * (h_n / metre) ** x * second
    return T_a


@clause(ASCE_7, "12.8.2.1", equation="12.8-10")
def effective_wall_area(h_n: Length, h_i: Length, A_i: Area, D_i: Length) -> Area:
    """One wall's term in $C_w$.

    h_n is the building's height. h_i, A_i and D_i are the wall's height, web area and length.
    """
    A_w = (h_n / h_i) ** 2 * A_i / (1 + 0.83 * (h_i / D_i) ** 2)
    return A_w


@clause(ASCE_7, "12.8.2.1", equation="12.8-10")
def wall_coefficient(A_w: Series[Area], L_x: Length, L_y: Length) -> Ratio:
    """Coefficient of the shear walls, on a rectangular base.

    A_w holds each wall's term, and L_x and L_y are the sides of the base.
    """
    A_B = L_x * L_y
    C_w = 100 / A_B * sum(A_w)
    return C_w


@clause(ASCE_7, "12.8.2.1", equation="12.8-9")
def period_from_walls(h_n: Length, C_w: Ratio) -> Time:
    """Approximate period from the shear walls.

    h_n is the building's height, and C_w the coefficient of the shear walls.
    """
    T_a = 0.0062 / sqrt(C_w) * (h_n / metre) * second
    return T_a


@clause(ASCE_7, "table 12.8-1")
def period_cap_coefficient(S_D1: Ratio) -> Ratio:
    """Coefficient for the upper limit on the period, interpolated."""
    if S_D1 <= 0.1:
        C_u = 1.7
    elif S_D1 <= 0.2:
        C_u = 1.7 - 0.2 * (S_D1 - 0.1) / 0.1
    elif S_D1 <= 0.3:
        C_u = 1.5 - 0.1 * (S_D1 - 0.2) / 0.1
    else:
        C_u = 1.4
    return C_u


@clause(ASCE_7, "12.8.2")
def capped_period(T_c: Time, C_u: Ratio, T_a: Time) -> Time:
    """Period for the forces: the calculated one, up to its limit.

    T_c is the calculated period, T_a the approximate one, and C_u the coefficient for the upper limit.
    """
    T_max = C_u * T_a
    T = min(T_c, T_max)
    return T


@clause(ASCE_7, "12.8.2")
def shortest_period(T_j: Series[Time]) -> Time:
    """Shortest of the calculated periods, which gives the largest base shear."""
    T_c = min(T_j)
    return T_c


period_coefficient = Table(
    f"{ASCE_7} table 12.8-2",
    "Period coefficient",
    {"steel_frame": "0.0724", "concrete_frame": "0.0466", "eccentric_bracing": "0.0731", "other": "0.0488"},
    "C_t",
)
period_exponent = Table(
    f"{ASCE_7} table 12.8-2",
    "Exponent on the height",
    {"steel_frame": "0.8", "concrete_frame": "0.9", "eccentric_bracing": "0.75", "other": "0.75"},
    "x",
)
# The rows of that table which are for frames, and hold only if nothing stiffer keeps the frame from swaying.
materials_of_frame = Table(
    f"{ASCE_7} table 12.8-2",
    "Material",
    {
        "steel_frame": ("steel", "composite"),
        "concrete_frame": ("concrete", "composite"),
        "eccentric_bracing": ("steel", "composite"),
    },
)
materials_for_period_from_walls = Table(f"{ASCE_7} 12.8.2.1", "Material", {(): ("concrete", "masonry")})
