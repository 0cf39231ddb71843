"""Displacements, second-order effects and damage limitation: 4.3.4, 4.4.2.2 and 4.4.3.2."""

from calcsheets._working.clause import clause, valid_for
from calcsheets._working.rules import requirement
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import Force, Ratio, ShortLength


@clause(EN_1998_1, "4.3.4(1)", equation="4.23")
def design_displacement(q: Ratio, d_e: ShortLength) -> ShortLength:
    """Design displacement.

    d_e is the displacement from a linear analysis with the design spectrum, and q the behaviour factor.
    """
    d_s = q * d_e
    return d_s


@clause(EN_1998_1, "4.3.4(1), 4.4.2.2(2)")
def design_drift(q: Ratio, d_r_e: ShortLength) -> ShortLength:
    """Design drift of a storey.

    d_r_e is the drift from a linear analysis with the design spectrum, and q the behaviour factor.
    """
    d_r = q * d_r_e
    return d_r


@clause(EN_1998_1, "4.4.2.2(2)", equation="4.28")
def drift_sensitivity(P_tot: Force, d_r: ShortLength, V_tot: Force, h: ShortLength) -> Ratio:
    """Sensitivity to second-order effects.

    P_tot is the gravity load at and above the storey. d_r is its design drift, V_tot its shear and h its height.
    """
    valid_for(d_r >= 0)
    theta = P_tot * d_r / (V_tot * h)
    return theta


@clause(EN_1998_1, "4.4.2.2(2), (3)")
def second_order_factor(theta: Ratio) -> Ratio:
    """Factor for second-order effects.

    theta is the storey's sensitivity to second-order effects.
    """
    valid_for(theta <= 0.2)
    if theta <= 0.1:
        k_theta = 1.0
    else:
        k_theta = 1 / (1 - theta)
    return k_theta


@requirement("second_order", "Stiffen the building, or make a second-order analysis if $theta$ is at most 0.3.")
@clause(EN_1998_1, "4.4.2.2(3)")
def first_order_analysis_suffices(theta: Ratio) -> bool:
    """No second-order analysis is needed.

    theta is the storey's sensitivity to second-order effects.
    """
    return theta <= 0.2


@requirement("theta_limit", "Stiffen the building.")
@clause(EN_1998_1, "4.4.2.2(4)")
def drift_sensitivity_allowed(theta: Ratio) -> bool:
    """Sensitivity to second-order effects within its upper limit."""
    return theta <= 0.3


@clause(EN_1998_1, "4.4.3.2(1)")
def frequent_drift_ratio(k_theta: Ratio, d_r: ShortLength, nu: Ratio, h: ShortLength) -> Ratio:
    """Drift over storey height in the more frequent earthquake.

    d_r is the design drift. nu reduces it to that earthquake, and k_theta adds the second-order effects.
    """
    gamma_r = k_theta * d_r * nu / h
    return gamma_r


@requirement("damage_limitation", "Stiffen the building, or let the non-structural elements follow the drift.")
@clause(EN_1998_1, "4.4.3.2(1), 4.4.2.2(3)", equation="4.31–4.33")
def damage_limitation(k_theta: Ratio, d_r: ShortLength, nu: Ratio, alpha: Ratio, h: ShortLength) -> bool:
    """Damage limitation.

    d_r is the design drift. nu reduces it to the more frequent earthquake, and k_theta adds the second-order effects.
    alpha is the drift that the non-structural elements can take, over the storey's height h.
    """
    valid_for(d_r >= 0)
    return k_theta * d_r * nu <= alpha * h
