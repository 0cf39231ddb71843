"""Ductility class and the behaviour factor of concrete buildings: 5.2.2.2 and 5.3."""

from calcsheets._working.clause import clause, valid_for
from calcsheets._working.rules import Table
from calcsheets.clauses.standards import EN_1998_1, NS_EN_1998_1
from calcsheets.units import (
    Acceleration,
    Length,
    Percentage,
    Ratio,
    Series,
    percent,
)


@clause(EN_1998_1, "3.2.1(4), 5.3.1")
def low_seismicity(a_gS: Acceleration, a_lim: Acceleration) -> bool:
    """Seismicity low enough for DCL."""
    return a_gS <= a_lim


@clause(NS_EN_1998_1, "NA.3.2.1(4)")
def low_seismicity_norway(a_gS: Acceleration, a_lim: Acceleration) -> bool:
    """Seismicity low enough for DCL."""
    return a_gS < a_lim


@clause(EN_1998_1, "5.2.2.2(6)")
def overstrength_if_irregular_in_plan(alpha_u1_reg: Ratio) -> Ratio:
    """Overstrength ratio $alpha_u / alpha_1$ of a building that is not regular in plan."""
    alpha_u1 = (1 + alpha_u1_reg) / 2
    return alpha_u1


@clause(EN_1998_1, "table 5.1")
def basic_behaviour_factor(q_tab: Ratio, alpha_u1: Ratio) -> Ratio:
    """Basic behaviour factor of a system with overstrength."""
    valid_for(1 <= alpha_u1 <= 1.5)
    q_0 = q_tab * alpha_u1
    return q_0


@clause(EN_1998_1, "5.2.2.2(3)")
def basic_behaviour_factor_if_irregular(q_0_reg: Ratio) -> Ratio:
    """Basic behaviour factor of a building that is not regular in elevation."""
    q_0 = 0.8 * q_0_reg
    return q_0


@clause(EN_1998_1, "5.2.2.2(12)", equation="5.3")
def wall_aspect_ratio(h_w_i: Series[Length], l_w_i: Series[Length]) -> Ratio:
    """Prevailing aspect ratio of the walls."""
    alpha_0 = sum(h_w_i) / sum(l_w_i)
    return alpha_0


@clause(EN_1998_1, "5.2.2.2(11)", equation="5.2")
def failure_mode_factor(alpha_0: Ratio) -> Ratio:
    """Factor for the way the walls fail."""
    k_w = min(max((1 + alpha_0) / 3, 0.5), 1)
    return k_w


least_failure_mode_factor = Table(f"{EN_1998_1} 5.2.2.2(11)", "Factor for the way the walls fail", {(): "0.5"}, "k_w")


@clause(EN_1998_1, "5.2.2.2(1)", equation="5.1")
def greatest_behaviour_factor(q_0: Ratio, k_w: Ratio) -> Ratio:
    """Greatest behaviour factor allowed."""
    q_max = max(q_0 * k_w, 1.5)
    return q_max


@clause(EN_1998_1, "3.2.2.5(3)")
def behaviour_factor_allowed(q: Ratio, q_max: Ratio) -> bool:
    """Chosen behaviour factor within its limit."""
    valid_for(q >= 1)
    return q <= q_max


@clause(EN_1998_1, "5.2.2.2(11)")
def lesser_failure_mode_factor(k_w_given: Ratio, k_w_walls: Ratio) -> Ratio:
    """Factor for the way the walls fail: the lesser of the designer's and the walls' own."""
    k_w = min(k_w_given, k_w_walls)
    return k_w


@clause(EN_1998_1, "5.2.2.2(11)")
def failure_mode_factor_agrees(k_w_given: Ratio, k_w_walls: Ratio) -> bool:
    """The designer's $k_w$ agrees with the walls, to two decimals."""
    return k_w_given <= k_w_walls + 0.005


@clause(EN_1998_1, "4.2.3.1(7)")
def ceiling_if_irregular(q_top_reg: Ratio) -> Ratio:
    """Highest behaviour factor of any system that is not regular in elevation."""
    q_top = max(0.8 * q_top_reg, 1.5)
    return q_top


@clause(EN_1998_1, "5.1.2")
def is_frame_system(r_w: Percentage) -> bool:
    """Frame system: the walls take under 35 % of the base shear."""
    return r_w < 35 * percent


@clause(EN_1998_1, "5.1.2")
def is_frame_equivalent(r_w: Percentage) -> bool:
    """Frame or frame-equivalent system: the walls take under 50 % of the base shear."""
    return r_w < 50 * percent


@clause(EN_1998_1, "5.1.2")
def is_wall_equivalent(r_w: Percentage) -> bool:
    """Wall-equivalent dual system: the walls take at most 65 % of the base shear."""
    return r_w <= 65 * percent


@clause(EN_1998_1, "5.1.2")
def is_wall_system(r_w: Percentage) -> bool:
    """Wall system: the walls take over 65 % of the base shear."""
    return r_w > 65 * percent


@clause(EN_1998_1, "9.3(3)")
def unreinforced_masonry_allowed(a_gS: Acceleration, a_lim: Acceleration) -> bool:
    """Seismicity low enough for unreinforced masonry."""
    return a_gS <= a_lim
