"""Dimensions and local ductility of walls: 5.2.3.4, 5.4.1.2.3, 5.4.3.4 and 5.5.3.4.5."""

from numpy import sqrt

from calcsheets._working.clause import clause
from calcsheets._working.rules import requirement
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import Area, Force, Length, Moment, Ratio, Series, ShortLength, SmallArea, Stress, Time, mm


@clause(EN_1998_1, "5.1.2")
def proportions_of_a_wall(l_w: Length, b_w: Length) -> bool:
    """Long enough to be a wall.

    l_w is the length in plan, and b_w the thickness of the web.
    """
    return l_w / b_w > 4


@clause(EN_1998_1, "5.4.1.2.3(1)", equation="5.7")
def least_web_thickness(h_s: ShortLength) -> ShortLength:
    """Least thickness of the web.

    h_s is the clear storey height.
    """
    b_w_min = max(150 * mm, h_s / 20)
    return b_w_min


@clause(EN_1998_1, "5.4.3.4.2(10)")
def least_boundary_thickness(h_0: ShortLength, b_c: ShortLength, l_w: ShortLength, h_s: ShortLength) -> ShortLength:
    """Least thickness of the confined parts.

    h_0 is the length of the confined core, b_c the width of the boundary element and h_s the clear storey height.
    """
    if h_0 <= max(2 * b_c, 0.2 * l_w):
        b_c_min = max(200 * mm, h_s / 15)
    else:
        b_c_min = max(200 * mm, h_s / 10)
    return b_c_min


@clause(EN_1998_1, "5.4.3.4.2(1)", equation="5.19")
def critical_height(l_w: Length, h_w: Length, h_s: Length, n: Ratio) -> Length:
    """Height of the critical region, in a building of $n$ storeys.

    l_w is the wall's length, h_w its height and h_s the clear storey height.
    """
    if n <= 6:
        h_cr = min(max(l_w, h_w / 6), 2 * l_w, h_s)
    else:
        h_cr = min(max(l_w, h_w / 6), 2 * l_w, 2 * h_s)
    return h_cr


@clause(EN_1998_1, "5.4.3.4.1(2)")
def normalised_axial_force(N_max: Force, A_c: Area, f_cd: Stress) -> Ratio:
    """Normalised axial force.

    N_max is the greatest compression, and A_c the area of the whole section.
    """
    nu_d = N_max / (A_c * f_cd)
    return nu_d


@clause(EN_1998_1, "5.2.2.2(1), 5.2.3.4(3)")
def basic_behaviour_factor_in_use(q: Ratio, k_w: Ratio) -> Ratio:
    """Basic value of the behaviour factor in use.

    k_w is the factor for the prevailing failure mode.
    """
    q_0 = q / k_w
    return q_0


@clause(EN_1998_1, "5.2.2.2(3), 5.2.3.4(3)")
def basic_behaviour_factor_before_reduction(q: Ratio, k_w: Ratio) -> Ratio:
    """Basic value of the behaviour factor in use, without the reduction for irregularity in elevation.

    k_w is the factor for the prevailing failure mode.
    """
    q_0 = q / (0.8 * k_w)
    return q_0


@clause(EN_1998_1, "5.4.3.4.2(2)")
def basic_behaviour_factor_of_wall(q_0: Ratio, M_Ed: Moment, M_Rd: Moment) -> Ratio:
    """Basic behaviour factor, reduced for the wall's overstrength."""
    q_0_w = max(q_0 * min(M_Ed / M_Rd, 1), 1)
    return q_0_w


@clause(EN_1998_1, "5.2.3.4(3), (4)", equation="5.4, 5.5")
def curvature_ductility(k_s: Ratio, q_0_w: Ratio, T_1: Time, T_C: Time) -> Ratio:
    """Curvature ductility needed.

    k_s is the factor for the steel class, and q_0_w the basic behaviour factor reduced for the wall's overstrength.
    """
    if T_1 >= T_C:
        mu_phi = k_s * (2 * q_0_w - 1)
    else:
        mu_phi = k_s * (1 + 2 * (q_0_w - 1) * T_C / T_1)
    return mu_phi


@clause(EN_1998_1, "5.4.3.4.2(4)")
def mechanical_web_ratio(rho_v: Ratio, f_yd: Stress, f_cd: Stress) -> Ratio:
    """Mechanical ratio of the vertical web bars.

    rho_v is the ratio of the vertical web bars.
    """
    omega_v = rho_v * f_yd / f_cd
    return omega_v


@clause(EN_1998_1, "5.4.3.4.2(5)")
def barbell_axial_force(N_max: Force, l_w: Length, b_c: Length, f_cd: Stress) -> Ratio:
    """Axial force, normalised to the width of the barbell.

    N_max is the greatest compression, and b_c the width of the barbell.
    """
    nu_d = N_max / (l_w * b_c * f_cd)
    return nu_d


@clause(EN_1998_1, "5.4.3.4.2(5)")
def barbell_web_ratio(rho_v: Ratio, b_w: Length, b_c: Length, f_yd: Stress, f_cd: Stress) -> Ratio:
    """Mechanical ratio of the vertical web bars, normalised to the width of the barbell.

    rho_v is the ratio of the vertical bars in the web, whose thickness is b_w. b_c is the width of the barbell.
    """
    omega_v = rho_v * b_w * f_yd / (b_c * f_cd)
    return omega_v


@clause(EN_1998_1, "5.4.3.4.2(4)", equation="5.20")
def confinement_needed(
    mu_phi: Ratio, nu_d: Ratio, omega_v: Ratio, epsilon_sy_d: Ratio, b_c: ShortLength, b_0: ShortLength
) -> Ratio:
    """Effective confinement $alpha \\cdot omega_wd$ needed.

    mu_phi is the curvature ductility, nu_d the normalised axial force and omega_v the mechanical ratio of the vertical
    web bars. b_c is the width of the boundary element, and b_0 that of its core.
    """
    omega_req = 30 * mu_phi * (nu_d + omega_v) * epsilon_sy_d * b_c / b_0 - 0.035
    return omega_req


@clause(EN_1998_1, "5.4.3.2.2(8)")
def mechanical_hoop_ratio(
    A_sw: SmallArea, l_h: ShortLength, b_0: ShortLength, h_0: ShortLength, s: ShortLength, f_yd: Stress, f_cd: Stress
) -> Ratio:
    """Mechanical volumetric ratio of the hoops.

    A_sw is the area of one leg, l_h the length of all hoops and ties in one layer, and s the spacing of the layers. b_0
    and h_0 are the sides of the core, between the centres of the hoop.
    """
    omega_wd = A_sw * l_h * f_yd / (b_0 * h_0 * s * f_cd)
    return omega_wd


@clause(EN_1998_1, "5.4.3.2.2(8)", equation="5.16a")
def confinement_in_plan(n_i: Series[Ratio], b_i: Series[ShortLength], b_0: ShortLength, h_0: ShortLength) -> Ratio:
    """Effectiveness of the hoops in plan, with $n_i$ gaps of $b_i$ between engaged bars.

    b_0 and h_0 are the sides of the core, between the centres of the hoop.
    """
    alpha_n = max(1 - sum(n_i * b_i**2) / (6 * b_0 * h_0), 0)
    return alpha_n


@clause(EN_1998_1, "5.4.3.2.2(8)", equation="5.17a")
def confinement_in_height(s: ShortLength, b_0: ShortLength, h_0: ShortLength) -> Ratio:
    """Effectiveness of the hoops over the height.

    s is the spacing of the hoops, and b_0 and h_0 are the sides of the core.
    """
    if s < 2 * min(b_0, h_0):
        alpha_s = (1 - s / (2 * b_0)) * (1 - s / (2 * h_0))
    else:
        alpha_s = 0
    return alpha_s


@clause(EN_1998_1, "5.4.3.2.2(8)")
def confinement_effectiveness(alpha_n: Ratio, alpha_s: Ratio) -> Ratio:
    """Effectiveness of the confinement.

    alpha_n is the effectiveness in plan, and alpha_s that over the height.
    """
    alpha = alpha_n * alpha_s
    return alpha


@clause(EN_1998_1, "5.4.3.4.2(4)")
def confinement_provided(alpha: Ratio, omega_wd: Ratio) -> Ratio:
    """Effective confinement provided.

    alpha is the effectiveness, and omega_wd the mechanical volumetric ratio of the hoops.
    """
    omega_eff = alpha * omega_wd
    return omega_eff


@clause(EN_1998_1, "5.4.3.4.2(5)", equation="5.21")
def ultimate_neutral_axis(
    nu_d: Ratio, omega_v: Ratio, l_w: ShortLength, b_c: ShortLength, b_0: ShortLength
) -> ShortLength:
    """Depth of the neutral axis at the ultimate curvature.

    nu_d is the normalised axial force, and omega_v the mechanical ratio of the vertical web bars. b_c is the width of
    the boundary element, and b_0 that of its core.
    """
    x_u = (nu_d + omega_v) * l_w * b_c / b_0
    return x_u


@clause(EN_1998_1, "5.4.3.4.2(6)")
def confined_ultimate_strain(alpha: Ratio, omega_wd: Ratio) -> Ratio:
    """Ultimate strain of the confined concrete.

    alpha is the effectiveness, and omega_wd the mechanical volumetric ratio of the hoops.
    """
    epsilon_cu2_c = 0.0035 + 0.1 * alpha * omega_wd
    return epsilon_cu2_c


@clause(EN_1998_1, "5.4.3.4.2(6)")
def least_confined_length(l_w: ShortLength, b_c: ShortLength) -> ShortLength:
    """Least confined length.

    b_c is the width of the boundary element.
    """
    l_c_min = max(0.15 * l_w, 1.5 * b_c)
    return l_c_min


@clause(EN_1998_1, "5.4.3.4.2(6)")
def confined_length(x_u: ShortLength, epsilon_cu2: Ratio, epsilon_cu2_c: Ratio, l_c_min: ShortLength) -> ShortLength:
    """Confined length needed.

    x_u is the depth of the neutral axis at the ultimate curvature. epsilon_cu2 is the strain at which the cover spalls,
    and epsilon_cu2_c the ultimate strain of the core.
    """
    l_c = max(x_u * (1 - epsilon_cu2 / epsilon_cu2_c), l_c_min)
    return l_c


@clause(EN_1998_1, "5.4.3.2.2(11)", equation="5.18")
def greatest_hoop_spacing_dcm(b_0: ShortLength, h_0: ShortLength, d_bL: ShortLength) -> ShortLength:
    """Greatest spacing of the hoops.

    b_0 and h_0 are the sides of the core, and d_bL is the diameter of the vertical bars.
    """
    s_max = min(min(b_0, h_0) / 2, 175 * mm, 8 * d_bL)
    return s_max


@clause(EN_1998_1, "5.5.3.2.2(12)", equation="5.32")
def greatest_hoop_spacing_dch(b_0: ShortLength, h_0: ShortLength, d_bL: ShortLength) -> ShortLength:
    """Greatest spacing of the hoops.

    b_0 and h_0 are the sides of the core, and d_bL is the diameter of the vertical bars.
    """
    s_max = min(min(b_0, h_0) / 3, 125 * mm, 6 * d_bL)
    return s_max


@clause(EN_1998_1, "5.4.3.2.2(10); EN 1992-1-1 9.5.3(1)")
def least_hoop_diameter_dcm(d_bL: ShortLength) -> ShortLength:
    """Least diameter of the hoops.

    d_bL is the diameter of the vertical bars.
    """
    d_bw_min = max(6 * mm, d_bL / 4)
    return d_bw_min


@clause(EN_1998_1, "5.5.3.2.2(12)", equation="5.31")
def least_hoop_diameter_dch(d_bL: ShortLength, f_ydL: Stress, f_ydw: Stress) -> ShortLength:
    """Least diameter of the hoops.

    d_bL is the diameter of the vertical bars. f_ydL is their design strength, and f_ydw that of the hoops.
    """
    d_bw_min = max(6 * mm, 0.4 * d_bL * sqrt(f_ydL / f_ydw))
    return d_bw_min


@requirement("bars_held", "Hold every other bar with a hoop or tie.")
@clause(EN_1998_1, "5.4.3.4.2(9)")
def every_other_bar_held(n_free: Ratio) -> bool:
    """At least every other boundary bar is held by a hoop or tie.

    n_free is the greatest number of bars in a row that are not held.
    """
    return n_free <= 1
