"""Modal response spectrum analysis: 4.3.3.3."""

from numpy import sqrt

from calcsheets._working.clause import clause, valid_for
from calcsheets._working.rules import Table, requirement
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import (
    Acceleration,
    AnyKind,
    Force,
    Mass,
    Percentage,
    Ratio,
    Series,
    Time,
    percent,
    second,
)


@requirement("enough_mass", "Use more modes.")
@clause(EN_1998_1, "4.3.3.3.1(3)")
def enough_modal_mass(r_m: Percentage) -> bool:
    """The modes carry at least 90 % of the mass.

    r_m is the sum of the effective masses of the modes used, over the total mass.
    """
    return r_m >= 90 * percent


@requirement("large_modes", "Use more modes.")
@clause(EN_1998_1, "4.3.3.3.1(3)")
def no_large_mode_left_out(r_out: Percentage) -> bool:
    """No mode with over 5 % of the mass is left out.

    r_out is the largest share of the mass that a mode which is not used has, or could have.
    """
    return r_out <= 5 * percent


@clause(EN_1998_1, "4.3.3.3.1(3)")
def modal_base_shear(S_d: Acceleration, m_eff: Mass) -> Force:
    """Base shear of a mode.

    S_d is the design spectrum at the mode's period, and m_eff the mode's effective mass.
    """
    V_k = S_d * m_eff
    return V_k


@clause(EN_1998_1, "4.3.3.3.1(3)")
def modal_base_shear_from_share(S_d: Acceleration, r_k: Percentage, m: Mass) -> Force:
    """Base shear of a mode.

    r_k is the mode's effective mass over the total mass m.
    """
    V_k = S_d * r_k * m
    return V_k


@clause(EN_1998_1, "4.3.3.3.1(3)")
def mass_left_out(r_m: Percentage) -> Percentage:
    """Share of the mass that no mode in the table carries.

    r_m is the share that the modes in the table carry together.
    """
    r_out = max(100 * percent - r_m, 0)
    return r_out


@clause(EN_1998_1, "4.3.3.3.1(5)", equation="4.14a")
def enough_modes(k: Ratio, n: Ratio) -> bool:
    """There are enough modes for the number of storeys.

    k is the number of modes, and n that of the storeys.
    """
    return k >= 3 * sqrt(n)


@clause(EN_1998_1, "4.3.3.3.1(5)", equation="4.14b")
def last_mode_short_enough(T_k: Time) -> bool:
    """The period of the last mode is short enough.

    T_k is the shortest period among the modes used.
    """
    return T_k <= 0.2 * second


@requirement("independent", "Combine the modes by CQC.")
@clause(EN_1998_1, "4.3.3.3.2(1)", equation="4.15")
def modes_independent(T_i: Time, T_j: Time) -> bool:
    """The two closest modes are far enough apart to be independent.

    T_i is the longer of their periods, and T_j the shorter.
    """
    valid_for(T_j <= T_i)
    return T_j <= 0.9 * T_i


# By whether the modes are independent.
modal_combination = Table(f"{EN_1998_1} 4.3.3.3.2", "Combination of the modes", {True: "SRSS", False: "CQC"})


@clause(EN_1998_1, "4.3.3.3.2(2)", equation="4.16")
def srss(E_k: Series[AnyKind]) -> AnyKind:
    """Modes combined by the square root of the sum of squares (SRSS).

    E_k is a force or a displacement in mode k.
    """
    E_E = sqrt(sum(E_k**2))
    return E_E


@clause(EN_1998_1, "4.3.3.3.2(3)")
def modal_correlation(T_i: Time, T_j: Time, xi: Ratio) -> Ratio:
    """Correlation of two modes with the same damping, after Der Kiureghian.

    T_i and T_j are their periods, and xi is the damping ratio.
    """
    valid_for(0 < xi < 1)
    r = T_j / T_i
    rho_ij = 8 * xi**2 * (1 + r) * r ** (3 / 2) / ((1 - r**2) ** 2 + 4 * xi**2 * r * (1 + r) ** 2)
    return rho_ij


@clause(EN_1998_1, "4.3.3.3.2(3)")
def correlated_sum(rho_kj: Series[Ratio], E_j: Series[AnyKind]) -> AnyKind:
    """All modes' values, weighted by their correlation with one mode.

    E_j is the value in mode j, and rho_kj the correlation of that mode with mode k.
    """
    C_k = sum(rho_kj * E_j)
    return C_k


@clause(EN_1998_1, "4.3.3.3.2(3)")
def cqc(E_k: Series[AnyKind], C_k: Series[AnyKind]) -> AnyKind:
    """Modes combined by the complete quadratic combination (CQC).

    C_k is the sum over the modes j of ρ_kj·E_j.
    """
    E_E = sqrt(sum(E_k * C_k))
    return E_E


@clause(EN_1998_1, "4.3.3.3.2(3)")
def correlated_sum_with_rest(rho_kj: Series[Ratio], E_j: Series[AnyKind], C_rest: AnyKind) -> AnyKind:
    """All modes' values, weighted by their correlation with one mode.

    C_rest is the same sum over the modes that are not listed.
    """
    C_k = sum(rho_kj * E_j) + C_rest
    return C_k


@clause(EN_1998_1, "4.3.3.3.2(3)")
def cqc_with_rest(E_k: Series[AnyKind], C_k: Series[AnyKind], E_rest: AnyKind) -> AnyKind:
    """Modes combined by the complete quadratic combination (CQC).

    E_rest² is the sum of E_k·C_k over the modes that are not listed.
    """
    E_E = sqrt(sum(E_k * C_k) + E_rest**2)
    return E_E
