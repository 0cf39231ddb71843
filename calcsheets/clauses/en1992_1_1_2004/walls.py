"""Least reinforcement of walls: 9.6."""

from calcsheets._working.clause import clause
from calcsheets.clauses.standards import EN_1992_1_1
from calcsheets.units import Ratio, ShortLength, mm


@clause(EN_1992_1_1, "9.6.3(1)")
def least_horizontal_ratio(k_h: Ratio, rho_v: Ratio, rho_h_0: Ratio) -> Ratio:
    """Least ratio of horizontal bars.

    rho_v is the ratio of vertical bars. The share k_h and the floor rho_h_0 are national values.
    """
    rho_h_min = max(k_h * rho_v, rho_h_0)
    return rho_h_min


@clause(EN_1992_1_1, "9.6.2(3)")
def greatest_vertical_bar_spacing(b_w: ShortLength) -> ShortLength:
    """Greatest spacing of the vertical bars."""
    s_v_max = min(3 * b_w, 400 * mm)
    return s_v_max
