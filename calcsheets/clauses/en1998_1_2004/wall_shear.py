"""Shear resistance and web bars of DCH walls: 5.5.3.4.2 to 5.5.3.4.5."""

from numpy import cos, sin, sqrt

from calcsheets._working.clause import clause
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import Angle, Area, Force, Length, Moment, MPa, Ratio, ShortLength, SmallArea, Stress, mm


@clause(EN_1998_1, "5.5.3.4.2(1)")
def wall_lever_arm(l_w: Length) -> Length:
    """Internal lever arm."""
    z = 0.8 * l_w
    return z


@clause(EN_1998_1, "5.5.3.4.2(1)")
def critical_region_strut_resistance(V_Rd_max_0: Force) -> Force:
    """Resistance to web crushing in the critical region.

    V_Rd_max_0 is the resistance outside the critical region.
    """
    V_Rd_max = 0.4 * V_Rd_max_0
    return V_Rd_max


@clause(EN_1998_1, "5.5.3.4.3(1)")
def shear_ratio(M_Ed: Moment, V_Ed: Force, l_w: Length) -> Ratio:
    """Shear ratio, with the design shear."""
    alpha_s = M_Ed / (V_Ed * l_w)
    return alpha_s


@clause(EN_1998_1, "5.5.3.4.3(2), (3)")
def shear_ratio_is_low(alpha_s: Ratio) -> bool:
    """Criterion for the rules of a low shear ratio.

    alpha_s is the shear ratio, M_Ed / (V_Ed l_w).
    """
    return alpha_s < 2


@clause(EN_1998_1, "5.5.3.4.3(3)", equation="5.38")
def low_ratio_web_bar_resistance(rho_h: Ratio, f_yd: Stress, b_w: Length, alpha_s: Ratio, l_w: Length) -> Force:
    """Shear resistance of the horizontal bars.

    rho_h is the ratio of the horizontal web bars, and alpha_s the shear ratio.
    """
    V_Rd_s = 0.75 * rho_h * f_yd * b_w * alpha_s * l_w
    return V_Rd_s


@clause(EN_1998_1, "5.5.3.4.3(3)", equation="5.38")
def low_ratio_shear_resistance(V_Rd_c: Force, V_Rd_s: Force, N_Ed: Force) -> Force:
    """Resistance to diagonal tension in the critical region.

    V_Rd_c is the concrete's part, which is lost under tension, and V_Rd_s that of the bars. Compression is positive.
    """
    if N_Ed >= 0:
        V_Rd = V_Rd_c + V_Rd_s
    else:
        V_Rd = V_Rd_s
    return V_Rd


@clause(EN_1998_1, "5.5.3.4.3(3)", equation="5.39")
def vertical_ratio_for_shear(rho_h: Ratio, N_min: Force, f_yd: Stress, b_w: Length, z: Length) -> Ratio:
    """Ratio of vertical web bars needed to match the horizontal ones.

    rho_h is the ratio of the horizontal web bars, N_min the least compression and z the internal lever arm.
    """
    rho_v_V = rho_h - N_min / (f_yd * b_w * z)
    return rho_v_V


@clause(EN_1998_1, "5.5.3.4.4(2)", equation="5.41")
def dowel_resistance(A_sv: SmallArea, f_cd: Stress, f_yd: Stress) -> Force:
    """Dowel resistance of the vertical web bars.

    A_sv is the area of the vertical web bars.
    """
    V_dd = min(1.3 * A_sv * sqrt(f_cd * f_yd), 0.25 * f_yd * A_sv)
    return V_dd


@clause(EN_1998_1, "4.4.2.6(4), (5), 5.5.2.4.1(7), 5.5.3.4.4(4)")
def overstrength_with_inclined_bars(M_Rd_i: Moment, M_Ed: Moment, q: Ratio) -> Ratio:
    """Overstrength in bending with the inclined bars, from 1 to $q$.

    M_Rd_i is the bending resistance at the base with those bars, and M_Ed the moment there from the analysis.
    """
    if M_Rd_i >= q * M_Ed:
        Omega = q
    else:
        Omega = max(M_Rd_i / M_Ed, 1)
    return Omega


@clause(EN_1998_1, "5.5.3.4.4(2)", equation="5.42")
def full_inclined_bar_resistance(A_si: SmallArea, f_yd: Stress, phi: Angle) -> Force:
    """Resistance of the inclined bars, whose moment is allowed for in the design shear.

    A_si is the area of both sets, and phi their angle to the horizontal.
    """
    V_id = A_si * f_yd * cos(phi)
    return V_id


@clause(EN_1998_1, "5.5.3.4.4(2), (4)", equation="5.42, 5.46")
def inclined_bar_resistance(
    A_si: SmallArea, f_yd: Stress, phi: Angle, l_i: Length, alpha_s: Ratio, l_w: Length
) -> Force:
    """Resistance of the inclined bars, less the shear that their moment attracts.

    A_si is the area of both sets, phi their angle to the horizontal, and l_i the distance between them at the base.
    alpha_s is the shear ratio. It is for a design shear that was found without their moment.
    """
    if 0.5 * l_i * sin(phi) < alpha_s * l_w * cos(phi):
        V_id = A_si * f_yd * (cos(phi) - 0.5 * l_i * sin(phi) / (alpha_s * l_w))
    else:
        V_id = 0
    return V_id


@clause(EN_1998_1, "5.5.3.4.4(2)", equation="5.43, 5.44")
def friction_resistance(
    mu_f: Ratio,
    A_sv: SmallArea,
    f_yd: Stress,
    N_Ed: Force,
    M_Ed: Moment,
    z: Length,
    x: Length,
    l_w: Length,
    b_w: Length,
    f_ck: Stress,
    f_cd: Stress,
) -> Force:
    """Friction resistance.

    mu_f is the friction coefficient, A_sv the area of the vertical web bars, z the internal lever arm and x the depth
    of the neutral axis.
    """
    xi = min(x / l_w, 1)
    eta = 0.6 * (1 - f_ck / (250 * MPa))
    V_f1 = mu_f * ((A_sv * f_yd + N_Ed) * xi + M_Ed / z)
    V_f2 = 0.5 * eta * f_cd * xi * l_w * b_w
    V_fd = max(min(V_f1, V_f2), 0)
    return V_fd


@clause(EN_1998_1, "5.5.3.4.4(1), (2)", equation="5.40")
def sliding_resistance(V_dd: Force, V_id: Force, V_fd: Force) -> Force:
    """Resistance to sliding.

    V_dd is from dowel action, V_id from the inclined bars and V_fd from friction.
    """
    V_Rd_S = V_dd + V_id + V_fd
    return V_Rd_S


@clause(EN_1998_1, "5.5.3.4.4(3)")
def squat_wall_inclined_share(V_Ed: Force) -> Force:
    """Shear that inclined bars must carry at the base of a squat wall."""
    V_id_min = V_Ed / 2
    return V_id_min


@clause(EN_1998_1, "5.5.3.4.4(2)", equation="5.42")
def inclined_bars_needed(V_E: Force, V_R: Force, f_yd: Stress, phi: Angle) -> SmallArea:
    """Inclined bars to add, in both directions together, crossing at the middle of the base.

    V_E is the shear to be carried, V_R the resistance so far, and phi the bars' angle to the horizontal.
    """
    A_si_add = (V_E - V_R) / (f_yd * cos(phi))
    return A_si_add


@clause(EN_1998_1, "5.5.3.4.5(16)", equation="5.47")
def construction_joint_ratio(f_ctd: Stress, N_min: Force, A_c: Area, f_yd: Stress) -> Ratio:
    """Least ratio of bars across a construction joint.

    N_min is the least compression, and A_c the area of the whole section.
    """
    rho_v_joint = max((1.3 * f_ctd - N_min / A_c) / (f_yd * (1 + 1.5 * sqrt(f_ctd / f_yd))), 0.0025)
    return rho_v_joint


@clause(EN_1998_1, "5.5.3.4.5(15)")
def web_bar_size_allowed(d_bv: ShortLength, d_bh: ShortLength, b_w: ShortLength) -> bool:
    """Size of the web bars.

    d_bv and d_bh are the diameters of the vertical and the horizontal bars, and b_w is the thickness of the web.
    """
    return 8 * mm <= min(d_bv, d_bh) and max(d_bv, d_bh) <= b_w / 8


@clause(EN_1998_1, "5.5.3.4.5(15)")
def greatest_web_bar_spacing(d_b: ShortLength) -> ShortLength:
    """Greatest spacing of web bars.

    d_b is their diameter.
    """
    s_max = min(250 * mm, 25 * d_b)
    return s_max


@clause(EN_1998_1, "5.5.3.4.5(13)")
def least_web_ratio(rho_EC2: Ratio) -> Ratio:
    """Least ratio of web bars in DCH.

    rho_EC2 is the least ratio of EN 1992-1-1.
    """
    rho_min = max(rho_EC2, 0.002)
    return rho_min


@clause(EN_1998_1, "5.5.3.4.3(3)", equation="5.38")
def low_ratio_spacing_needed(s_h: ShortLength, V_Rd_s: Force, V_Ed: Force, V_Rd_c: Force) -> ShortLength:
    """Spacing that would do.

    At the spacing s_h the horizontal bars carry V_Rd_s. The concrete carries V_Rd_c.
    """
    s_req = s_h * V_Rd_s / (V_Ed - V_Rd_c)
    return s_req
