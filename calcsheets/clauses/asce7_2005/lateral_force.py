"""The equivalent lateral force procedure: 12.6 and 12.8."""

from calcsheets._working.clause import clause, valid_for
from calcsheets._working.rules import Variants
from calcsheets.clauses.standards import ASCE_7
from calcsheets.units import Force, Length, Ratio, Series, Time, metre, second


@clause(ASCE_7, "12.8.1.1", equation="12.8-2")
def plateau_coefficient(S_DS: Ratio, R: Ratio, I: Ratio) -> Ratio:
    """Response coefficient on the plateau.

    S_DS is the design acceleration at short periods. R is the response modification coefficient, and I the importance
    factor.
    """
    C_s_0 = S_DS / (R / I)
    return C_s_0


@clause(ASCE_7, "12.8.1.1", equation="12.8-3, 12.8-4")
def greatest_coefficient(T: Time, S_D1: Ratio, T_L: Time, R: Ratio, I: Ratio) -> Ratio:
    """Upper limit on the response coefficient.

    S_D1 is the design acceleration at 1 s, and T_L the long-period transition period.
    """
    if T <= T_L:
        C_s_max = S_D1 / (T / second * (R / I))
    else:
        C_s_max = S_D1 * (T_L / second) / ((T / second) ** 2 * (R / I))
    return C_s_max


@clause(ASCE_7, "12.8.1.1", equation="12.8-5, 12.8-6")
def least_coefficient(S_DS: Ratio, S_1: Ratio, R: Ratio, I: Ratio) -> Ratio:
    """Lower limit on the response coefficient.

    S_DS is the design acceleration at short periods, and S_1 the mapped one at 1 s.
    """
    if S_1 < 0.6:
        C_s_min = max(0.044 * S_DS * I, 0.01)
    else:
        C_s_min = max(0.044 * S_DS * I, 0.01, 0.5 * S_1 / (R / I))
    return C_s_min


@clause(ASCE_7, "12.8.1.1")
def response_coefficient(C_s_0: Ratio, C_s_max: Ratio, C_s_min: Ratio) -> Ratio:
    """Seismic response coefficient.

    C_s_0 is its value on the plateau.
    """
    C_s = max(min(C_s_0, C_s_max), C_s_min)
    return C_s


@clause(ASCE_7, "12.8.1", equation="12.8-1")
def base_shear(C_s: Ratio, W: Force) -> Force:
    """Seismic base shear.

    C_s is the response coefficient, and W the effective seismic weight.
    """
    V = C_s * W
    return V


@clause(ASCE_7, "12.8.3")
def distribution_exponent(T: Time) -> Ratio:
    """Exponent for the distribution over the height."""
    if T <= 0.5 * second:
        k = 1
    elif T < 2.5 * second:
        k = 1 + (T - 0.5 * second) / (2 * second)
    else:
        k = 2
    return k


@clause(ASCE_7, "12.8.3", equation="12.8-12")
def height_weighted_weight(w_j: Series[Force], z_j: Series[Length], k: Ratio) -> Force:
    """Weights, weighted by their height.

    w_j and z_j are each floor's weight and height above the base, and k is the exponent for the distribution.
    """
    valid_for(1 <= k <= 2)
    Sigma_wz = sum(w_j * (z_j / metre) ** k)
    return Sigma_wz


@clause(ASCE_7, "12.8.3", equation="12.8-11, 12.8-12")
def storey_force(V: Force, w_i: Force, z_i: Length, k: Ratio, Sigma_wz: Force) -> Force:
    """Horizontal force on a floor.

    w_i and z_i are the floor's weight and height above the base. Sigma_wz is the sum of the weighted weights.
    """
    valid_for(1 <= k <= 2)
    F_i = V * (w_i * (z_i / metre) ** k / Sigma_wz)
    return F_i


@clause(ASCE_7, "11.7.2", equation="11.7-1")
def least_lateral_force(W: Force) -> Force:
    """Sum of the lateral forces that design category A asks for."""
    V_A = 0.01 * W
    return V_A


@clause(ASCE_7, "table 12.6-1")
def period_allows_lateral_force(T: Time, T_S: Time) -> bool:
    """Period short enough for the equivalent lateral force procedure.

    T_S is the period at the end of the plateau.
    """
    return T < 3.5 * T_S


least_lateral_force_by_category = Variants("design_category", {"A": least_lateral_force} | dict.fromkeys("BCDEF"))
