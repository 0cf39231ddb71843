"""Design actions of ductile walls and their foundations: 5.4.2.4, 5.5.2.4 and 4.4.2.6."""

from numpy import sin, sqrt

from calcsheets._working.clause import clause
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import (
    Acceleration,
    Angle,
    AnyKind,
    Force,
    Length,
    Mass,
    Moment,
    Ratio,
    Series,
    SmallArea,
    Stress,
    g,
)


@clause(EN_1998_1, "3.2.4(1), 4.3.3.3.2")
def gravity_plus_seismic(E_G: AnyKind, E_E: AnyKind) -> AnyKind:
    """Gravity plus the seismic maximum.

    E_G is the effect of gravity, and E_E that of the earthquake, whose sign is not known.
    """
    E_d = E_G + abs(E_E)
    return E_d


@clause(EN_1998_1, "3.2.4(1), 4.3.3.3.2")
def gravity_minus_seismic(E_G: AnyKind, E_E: AnyKind) -> AnyKind:
    """Gravity less the seismic maximum.

    E_G is the effect of gravity, and E_E that of the earthquake, whose sign is not known.
    """
    E_d = E_G - abs(E_E)
    return E_d


@clause(EN_1998_1, "3.2.4(1), 4.3.3.3.2")
def gravity_with_seismic(E_G: AnyKind, E_E: AnyKind) -> AnyKind:
    """Gravity and the seismic maximum, acting the same way.

    E_G is the effect of gravity, and E_E that of the earthquake. Both signs are dropped.
    """
    E_d = abs(E_G) + abs(E_E)
    return E_d


@clause(EN_1998_1, "4.4.2.6(4), (5), 5.5.2.4.1(7)")
def flexural_overstrength(M_Rd: Moment, M_Ed: Moment, q: Ratio) -> Ratio:
    """Overstrength in bending, from 1 to $q$.

    M_Rd is the bending resistance at the base, and M_Ed the moment there from the analysis.
    """
    if M_Rd >= q * M_Ed:
        Omega = q
    else:
        Omega = max(M_Rd / M_Ed, 1)
    return Omega


@clause(EN_1998_1, "5.4.2.4(4), 5.5.2.4.2")
def wall_is_slender(h_w: Length, l_w: Length) -> bool:
    """Criterion for a slender wall.

    h_w is the height of the whole wall, and l_w its length in plan.
    """
    return h_w / l_w > 2


@clause(EN_1998_1, "5.5.2.4.1(7)", equation="5.25")
def slender_wall_magnification(
    q: Ratio, gamma_Rd: Ratio, Omega: Ratio, S_e_TC: Acceleration, S_e_T1: Acceleration
) -> Ratio:
    """Shear magnification for overstrength and higher modes, before its limits.

    Omega is M_Rd / M_Ed. S_e_TC and S_e_T1 are the elastic spectrum at T_C and at the fundamental period.
    """
    epsilon_0 = q * sqrt((gamma_Rd / q * Omega) ** 2 + 0.1 * (S_e_TC / S_e_T1) ** 2)
    return epsilon_0


@clause(EN_1998_1, "5.5.2.4.1(7)", equation="5.25")
def limited_magnification(epsilon_0: Ratio, q: Ratio) -> Ratio:
    """Shear magnification.

    epsilon_0 is the magnification before its limits.
    """
    epsilon = max(min(epsilon_0, q), 1.5)
    return epsilon


@clause(EN_1998_1, "5.5.2.4.2(2)", equation="5.26")
def squat_wall_magnification(gamma_Rd: Ratio, Omega: Ratio, q: Ratio) -> Ratio:
    """Shear magnification.

    Omega is M_Rd / M_Ed, and gamma_Rd allows for the strain hardening of the steel.
    """
    epsilon = min(gamma_Rd * Omega, q)
    return epsilon


@clause(EN_1998_1, "5.4.2.4(7), 5.5.2.4.1(7)")
def magnified_shear(epsilon: Ratio, V_Ed_0: Force) -> Force:
    """Design shear.

    V_Ed_0 is the shear from the analysis, and epsilon its magnification.
    """
    V_Ed = epsilon * V_Ed_0
    return V_Ed


@clause(EN_1998_1, "5.4.2.4(5)")
def tension_shift(z: Length, cot_theta: Ratio) -> Length:
    """Tension shift.

    z is the internal lever arm, and theta the angle of the struts in the check of shear.
    """
    a_l = z * cot_theta
    return a_l


@clause(EN_1998_1, "5.4.2.4(5), figure 5.3")
def moment_envelope(M_Ed: Moment, y: Length, a_l: Length, h_w: Length) -> Moment:
    """Design moment at the height $y$.

    M_Ed is the moment at the base, a_l the tension shift and h_w the height of the wall.
    """
    M_env = M_Ed * min(1 - (y - a_l) / h_w, 1)
    return M_env


@clause(EN_1998_1, "5.4.2.4(5)")
def shifted_height(y: Length, a_l: Length) -> Length:
    """Height whose moment is shifted up to $y$.

    a_l is the tension shift.
    """
    y_s = max(y - a_l, 0)
    return y_s


@clause(EN_1998_1, "5.4.2.4(5)")
def moment_between_floors(M_1: Moment, M_2: Moment, y_s: Length, y_1: Length, y_2: Length) -> Moment:
    """Moment from the analysis at $y_s$, between the floors below and above.

    M_1 acts at the floor below, at the height y_1, and M_2 at the floor above, at y_2.
    """
    M_s = M_1 + (M_2 - M_1) * (y_s - y_1) / (y_2 - y_1)
    return M_s


@clause(EN_1998_1, "5.4.2.4(5), figure 5.3")
def envelope_of_moments(M_s: Moment, M_above: Moment, M_lin: Moment) -> Moment:
    """Design moment.

    M_s is the shifted moment, M_above the greatest one higher up, and M_lin that on the shifted straight line.
    """
    M_env = max(M_s, M_above, M_lin)
    return M_env


@clause(EN_1998_1, "5.4.2.4(8), figure 5.4")
def third_of_height(h_w: Length) -> Length:
    """Height at which the straight part of the shear envelope starts."""
    y_third = h_w / 3
    return y_third


@clause(EN_1998_1, "5.4.2.4(8), figure 5.4")
def dual_system_shear_envelope(V_y: Force, V_third: Force, V_base: Force, y: Length, h_w: Length) -> Force:
    """Design shear at the height $y$ in a dual system, from the magnified shears at $y$, $h_w / 3$ and the base."""
    if y < h_w / 3:
        V_env = V_y
    else:
        V_top = V_base / 2
        V_env = max(V_y, V_top, V_third + (V_top - V_third) * (3 * y - h_w) / (2 * h_w))
    return V_env


@clause(EN_1998_1, "4.4.2.6(4)")
def foundation_overstrength_factor(q: Ratio) -> Ratio:
    """Overstrength factor for the foundation."""
    if q <= 3:
        gamma_Rd = 1.0
    else:
        gamma_Rd = 1.2
    return gamma_Rd


@clause(EN_1998_1, "4.4.2.6(4)", equation="4.30")
def foundation_action(E_F_G: AnyKind, gamma_Rd: Ratio, Omega: Ratio, E_F_E: AnyKind) -> AnyKind:
    """Design action on the foundation.

    E_F_G is the effect of gravity, E_F_E that of the earthquake from the analysis, and Omega the overstrength.
    """
    E_Fd = E_F_G + gamma_Rd * Omega * E_F_E
    return E_Fd


@clause(EN_1998_1, "4.4.2.6(4)", equation="4.30")
def seismic_foundation_action(gamma_Rd: Ratio, Omega: Ratio, E_F_E: AnyKind) -> AnyKind:
    """Design action on the foundation, where all of it is seismic.

    E_F_E is the effect of the earthquake from the analysis, and Omega the overstrength.
    """
    E_Fd = gamma_Rd * Omega * E_F_E
    return E_Fd


@clause(EN_1998_1, "5.5.3.4.4(4)", equation="5.45")
def inclined_bar_moment(A_si: SmallArea, f_yd: Stress, phi: Angle, l_i: Length) -> Moment:
    """Bending resistance that the inclined bars add.

    A_si is the area of both sets, phi their angle to the horizontal, and l_i the distance between them at the base.
    """
    Delta_M_Rd = A_si * f_yd * sin(phi) * l_i / 2
    return Delta_M_Rd


@clause(EN_1998_1, "5.5.3.4.4(4)")
def resistance_with_inclined_bars(M_Rd: Moment, Delta_M_Rd: Moment) -> Moment:
    """Bending resistance with the inclined bars, for the overstrength.

    Delta_M_Rd is what the inclined bars add.
    """
    M_Rd_i = M_Rd + Delta_M_Rd
    return M_Rd_i


@clause(EN_1998_1, "3.2.4(2)")
def walls_within_weight(N_i: Series[Force], m: Mass) -> bool:
    """The walls carry no more than the building weighs.

    N_i is the least axial force at the base of each wall, and m the seismic mass. The test is this program's own.
    """
    return sum(N_i) <= m * g


@clause(EN_1998_1, "4.3.3.3.1")
def least_overturning_moment(V_1: Force, m_i: Series[Mass], z_i: Series[Length]) -> Moment:
    """Least overturning moment on the walls.

    V_1 is the base shear of the main mode, and m_i the mass at the height z_i. A sway that grows with the height has
    its resultant no lower than the centre of mass. The floors' frame action may take a fifth of the moment off the
    walls. The bound is this program's own.
    """
    M_b = 0.8 * V_1 * sum(m_i * z_i) / sum(m_i)
    return M_b


@clause(EN_1998_1, "3.2.2.5(4)")
def least_credible_shear(r_s: Ratio, beta: Ratio, a_g: Acceleration, m: Mass) -> Force:
    """Least credible shear.

    r_s is the wall's least share, and m the seismic mass. The design spectrum has the floor beta times a_g. The half
    allows for modes that move only part of the mass, and is this program's own.
    """
    V_min = 0.5 * r_s * beta * a_g * m
    return V_min


@clause(EN_1998_1, "3.2.2.5(4)")
def least_credible_moment(V_min: Force, h_w: Length) -> Moment:
    """Least credible moment.

    V_min is the least credible shear, and h_w the height of the wall. The lever arm is this program's own.
    """
    M_min = 0.5 * V_min * h_w
    return M_min
