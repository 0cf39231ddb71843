"""Design properties of concrete and reinforcement: 3.1 and 3.2."""

from numpy import log

from calcsheets._working.clause import clause, valid_for
from calcsheets.clauses.standards import EN_1992_1_1
from calcsheets.units import MPa, Ratio, Stress


@clause(EN_1992_1_1, "3.1.6(1)", equation="3.15")
def design_compressive_strength(alpha_cc: Ratio, f_ck: Stress, gamma_c: Ratio) -> Stress:
    """Design strength of the concrete.

    alpha_cc is the national factor for long-term effects, and f_ck the characteristic cylinder strength.
    """
    valid_for(f_ck <= 90 * MPa)
    f_cd = alpha_cc * f_ck / gamma_c
    return f_cd


@clause(EN_1992_1_1, "3.1.6(2), table 3.1", equation="3.16")
def design_tensile_strength(alpha_ct: Ratio, f_ck: Stress, gamma_c: Ratio) -> Stress:
    """Design tensile strength of the concrete.

    alpha_ct is the national factor for long-term effects. f_ctm is the mean tensile strength, and 0.7 times it the 5 %
    fractile.
    """
    if f_ck <= 50 * MPa:
        f_ctm = 0.3 * (f_ck / MPa) ** (2 / 3) * MPa
    else:
        valid_for(f_ck <= 90 * MPa)
        f_ctm = 2.12 * log(1 + (f_ck + 8 * MPa) / (10 * MPa)) * MPa
    f_ctd = alpha_ct * 0.7 * f_ctm / gamma_c
    return f_ctd


@clause(EN_1992_1_1, "table 3.1")
def strain_at_peak_stress(f_ck: Stress) -> Ratio:
    """Strain at which the concrete reaches its strength."""
    if f_ck <= 50 * MPa:
        epsilon_c2 = 0.002
    else:
        valid_for(f_ck <= 90 * MPa)
        # At C90/105 the formula passes the ultimate strain by a hair; the table does not.
        epsilon_c2 = min(0.002 + 0.000085 * (f_ck / MPa - 50) ** 0.53, 0.0026)
    return epsilon_c2


@clause(EN_1992_1_1, "table 3.1")
def ultimate_strain(f_ck: Stress) -> Ratio:
    """Ultimate strain of the concrete."""
    if f_ck <= 50 * MPa:
        epsilon_cu2 = 0.0035
    else:
        valid_for(f_ck <= 90 * MPa)
        epsilon_cu2 = 0.0026 + 0.035 * ((90 - f_ck / MPa) / 100) ** 4
    return epsilon_cu2


@clause(EN_1992_1_1, "table 3.1")
def parabola_exponent(f_ck: Stress) -> Ratio:
    """Exponent of the parabola."""
    if f_ck <= 50 * MPa:
        n = 2.0
    else:
        valid_for(f_ck <= 90 * MPa)
        n = 1.4 + 23.4 * ((90 - f_ck / MPa) / 100) ** 4
    return n


@clause(EN_1992_1_1, "3.1.7(3)", equation="3.19, 3.20")
def block_depth_factor(f_ck: Stress) -> Ratio:
    """Factor on the depth of the rectangular block."""
    if f_ck <= 50 * MPa:
        lambda_ = 0.8
    else:
        valid_for(f_ck <= 90 * MPa)
        lambda_ = 0.8 - (f_ck / MPa - 50) / 400
    return lambda_


@clause(EN_1992_1_1, "3.1.7(3)", equation="3.21, 3.22")
def block_strength_factor(f_ck: Stress) -> Ratio:
    """Factor on the stress of the rectangular block."""
    if f_ck <= 50 * MPa:
        eta = 1.0
    else:
        valid_for(f_ck <= 90 * MPa)
        eta = 1 - (f_ck / MPa - 50) / 200
    return eta


@clause(EN_1992_1_1, "3.2.7(2), 3.2.2(3)")
def design_yield_strength(f_yk: Stress, gamma_s: Ratio) -> Stress:
    """Design yield strength of the bars."""
    valid_for(400 * MPa <= f_yk <= 600 * MPa)
    f_yd = f_yk / gamma_s
    return f_yd


@clause(EN_1992_1_1, "3.2.7(2)")
def design_yield_strain(f_yd: Stress, E_s: Stress) -> Ratio:
    """Design yield strain of the bars."""
    epsilon_sy_d = f_yd / E_s
    return epsilon_sy_d
