"""Shear without prestress: 6.2."""

from numpy import sqrt

from calcsheets._working.clause import clause, valid_for
from calcsheets.clauses.standards import EN_1992_1_1
from calcsheets.units import Area, Force, Length, MPa, Ratio, ShortLength, SmallArea, Stress, mm


@clause(EN_1992_1_1, "6.2.2(6), 6.2.3(3)", equation="6.6N")
def cracked_strength_factor(k_nu: Ratio, f_ck: Stress, f_nu: Stress) -> Ratio:
    """Strength factor of concrete cracked in shear.

    k_nu and f_nu are national values, recommended as 0.6 and 250 MPa.
    """
    nu_1 = k_nu * (1 - f_ck / f_nu)
    return nu_1


@clause(EN_1992_1_1, "6.2.3(1)")
def shear_lever_arm(d: Length, l_w: Length) -> Length:
    """Internal lever arm of a wall.

    d is the effective depth. The standard gives 0.9 d for members without axial force; the cap of 0.8 l_w is the lever
    arm that EN 1998-1 uses for walls.
    """
    z = min(0.9 * d, 0.8 * l_w)
    return z


@clause(EN_1992_1_1, "6.2.3(2)")
def strut_within_height(h_w: Length, z: Length, cot_min: Ratio) -> Ratio:
    """Cotangent of the flattest strut that fits in the wall's height.

    h_w is the wall's height, z the lever arm, and cot_min the national lower limit. That the strut must fit is our own
    condition.
    """
    cot_fit = max(h_w / z, cot_min)
    return cot_fit


@clause(EN_1992_1_1, "6.2.3(2)", equation="6.7N")
def strut_inclination(nu_1: Ratio, f_cd: Stress, rho_h: Ratio, f_yd: Stress, cot_min: Ratio, cot_max: Ratio) -> Ratio:
    """Cotangent of the strut angle that gives the greatest resistance.

    rho_h is the ratio of horizontal bars. At this angle they yield as the struts crush, unless cot_min or cot_max
    governs.
    """
    cot_theta = min(sqrt(max(nu_1 * f_cd / (rho_h * f_yd) - 1, cot_min**2)), cot_max)
    return cot_theta


@clause(EN_1992_1_1, "6.2.3(3)", equation="6.9")
def strut_resistance(b_w: Length, z: Length, nu_1: Ratio, f_cd: Stress, cot_theta: Ratio) -> Force:
    """Resistance to web crushing, with $alpha_cw$ = 1.

    z is the lever arm, nu_1 the strength factor of cracked concrete, and theta the strut's angle to the wall's vertical
    axis.
    """
    V_Rd_max = b_w * z * nu_1 * f_cd / (cot_theta + 1 / cot_theta)
    return V_Rd_max


@clause(EN_1992_1_1, "6.2.3(3)", equation="6.8")
def web_bar_resistance(rho_h: Ratio, b_w: Length, z: Length, f_yd: Stress, cot_theta: Ratio) -> Force:
    """Shear resistance of the horizontal bars.

    rho_h is the horizontal bars of both faces, over b_w times their spacing.
    """
    V_Rd_s = rho_h * b_w * z * f_yd * cot_theta
    return V_Rd_s


@clause(EN_1992_1_1, "6.2.2(1)", equation="6.2, 6.3N")
def concrete_shear_resistance(
    C_Rd: Ratio,
    gamma_c: Ratio,
    k_min: Ratio,
    k_1: Ratio,
    f_ck: Stress,
    f_cd: Stress,
    A_s: SmallArea,
    b_w: ShortLength,
    d: ShortLength,
    N_Ed: Force,
    A_c: Area,
) -> Force:
    """Shear resistance without web bars.

    C_Rd, k_1 and k_min are national values: C_Rd is the standard's factor before it is divided by gamma_c, and k_min
    the factor in v_min. A_s is the anchored tension bars, d the effective depth, and N_Ed positive in compression.
    """
    valid_for(d > 0)
    valid_for(b_w > 0)
    valid_for(A_s >= 0)
    valid_for(f_ck > 0)
    k = min(1 + sqrt(200 * mm / d), 2)
    rho_l = min(A_s / (b_w * d), 0.02)
    sigma_cp = min(N_Ed / A_c, 0.2 * f_cd)
    v_c = C_Rd / gamma_c * k * (100 * rho_l * f_ck / MPa) ** (1 / 3) * MPa
    v_min = k_min * k**1.5 * sqrt(f_ck / MPa) * MPa
    V_Rd_c = max(max(v_c, v_min) + k_1 * sigma_cp, 0) * b_w * d
    return V_Rd_c


@clause(EN_1992_1_1, "6.2.1(3), (5)")
def shear_resistance(V_Rd_c: Force, V_Rd_s: Force) -> Force:
    """Resistance to diagonal tension.

    V_Rd_c is the resistance without web bars, and V_Rd_s that of the bars. They are never added.
    """
    V_Rd = max(V_Rd_c, V_Rd_s)
    return V_Rd


@clause(EN_1992_1_1, "6.2.5(1)")
def bars_across_joint(A_s: SmallArea, A_sv: SmallArea) -> SmallArea:
    """Vertical bars that cross the joint: those of both ends, and of the web.

    A_s is the bars at one end, and A_sv all those of the web.
    """
    A_s_i = 2 * A_s + A_sv
    return A_s_i


@clause(EN_1992_1_1, "6.2.5(1), (5)", equation="6.25")
def joint_resistance(
    c_i: Ratio,
    mu_i: Ratio,
    f_ctd: Stress,
    N_Ed: Force,
    A_c: Area,
    A_s_i: SmallArea,
    f_yd: Stress,
    nu_1: Ratio,
    f_cd: Stress,
) -> Force:
    """Resistance of the construction joint to sliding.

    The cohesion c_i is halved, since the load is dynamic, and left out under tension. mu_i is the friction.
    A_s_i is the bars that cross the joint at right angles, and N_Ed the least axial force, positive in compression.
    The stress v_Rdi is taken over the whole joint A_c, where (6.24) takes the lever arm times the width.
    """
    sigma_n = min(N_Ed / A_c, 0.6 * f_cd)
    rho = A_s_i / A_c
    if sigma_n >= 0:
        v_Rdi = min(c_i / 2 * f_ctd + mu_i * (sigma_n + rho * f_yd), 0.5 * nu_1 * f_cd)
    else:
        v_Rdi = min(mu_i * (sigma_n + rho * f_yd), 0.5 * nu_1 * f_cd)
    V_Rdi = max(v_Rdi, 0) * A_c
    return V_Rdi
