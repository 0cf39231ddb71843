"""When a building needs no seismic design: 3.2.1(5) and the Norwegian annexes to it."""

from calcsheets._working.clause import clause
from calcsheets.clauses.standards import EN_1998_1, NS_EN_1998_1
from calcsheets.units import Acceleration, Force, Lifetime, Mass, Ratio, Time, g


@clause(EN_1998_1, "3.2.1(5)")
def very_low_rock_acceleration(a_g: Acceleration, a_lim: Acceleration) -> bool:
    """Very low acceleration on rock."""
    return a_g <= a_lim


@clause(EN_1998_1, "3.2.1(5)")
def very_low_surface_acceleration(a_gS: Acceleration, a_lim: Acceleration) -> bool:
    """Very low acceleration on the site's ground."""
    return a_gS <= a_lim


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def very_low_surface_acceleration_2008(a_gS: Acceleration, a_lim: Acceleration) -> bool:
    """Very low acceleration on the site's ground."""
    return a_gS < a_lim


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def very_low_surface_acceleration_2021(a_gS: Acceleration, a_lim: Acceleration) -> bool:
    """Very low acceleration on the site's ground."""
    return a_gS <= a_lim


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def very_low_rock_acceleration_2021(a_g: Acceleration, a_lim: Acceleration) -> bool:
    """Very low acceleration on rock."""
    return a_g <= a_lim


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def behaviour_factor_for_exclusion(q: Ratio, q_lim: Ratio) -> Ratio:
    """Behaviour factor for this criterion, whatever the design uses."""
    q_ex = min(q, q_lim)
    return q_ex


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def very_low_response_2008(S_d: Acceleration, a_lim: Acceleration) -> bool:
    """Very low design spectrum at the fundamental period."""
    return S_d < a_lim


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def very_low_response_2021(S_d: Acceleration, a_lim: Acceleration) -> bool:
    """Very low design spectrum at the fundamental period."""
    return S_d <= a_lim


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def short_design_life(t_d: Lifetime, t_lim: Lifetime) -> bool:
    """Short design life."""
    return t_d <= t_lim


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def imperfection_from_seismic_mass(theta_i: Ratio, m: Mass) -> Force:
    """Force from imperfection, under the weight of the seismic mass alone."""
    H_i = theta_i * m * g
    return H_i


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def base_shear_limit(
    gamma_w: Ratio, F_w: Force, gamma_imp: Ratio, H_i: Force, gamma_c_ULS: Ratio, gamma_c_DCL: Ratio
) -> Force:
    """Base shear that the design for wind and imperfection provides for."""
    F_limit = (gamma_w * F_w + gamma_imp * H_i) * gamma_c_ULS / gamma_c_DCL
    return F_limit


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def base_shear_below_limit(F_b: Force, F_limit: Force) -> bool:
    """Seismic base shear below that limit."""
    return F_b < F_limit


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def below_plateau(T: Time, T_B: Time) -> bool:
    """A period lies below the plateau, which any give in the ground would lead to."""
    return T < T_B


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def modal_acceleration(V_b: Force, m: Mass) -> Acceleration:
    """Base shear of all the modes, over the mass."""
    a_m = V_b / m
    return a_m


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def modal_acceleration_for_exclusion(a_m: Acceleration, q: Ratio, q_ex: Ratio) -> Acceleration:
    """The same, with $q_ex$ in place of $q$."""
    S_d = a_m * q / q_ex
    return S_d


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def is_small_building(n: Ratio) -> bool:
    """Few enough storeys to be excluded as class I or as light timber.

    The annex gives no number. Four storeys is this program's limit.
    """
    return n <= 4
