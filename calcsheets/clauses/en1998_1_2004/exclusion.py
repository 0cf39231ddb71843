"""When a building needs no seismic design: 3.2.1(5) and the Norwegian annexes to it."""

from calcsheets._working.clause import clause
from calcsheets._working.rules import Table, Variants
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
    """Behaviour factor for this criterion, whatever the design uses.

    q_lim is the highest factor that the annex allows in the criterion.
    """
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
    """Short design life.

    t_d is the design life, and t_lim the annex's limit.
    """
    return t_d <= t_lim


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def imperfection_from_seismic_mass(theta_i: Ratio, m: Mass) -> Force:
    """Force from imperfection, under the weight of the seismic mass alone.

    theta_i is the inclination that stands for the imperfection.
    """
    H_i = theta_i * m * g
    return H_i


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def base_shear_limit(
    gamma_w: Ratio, F_w: Force, gamma_imp: Ratio, H_i: Force, gamma_c_ULS: Ratio, gamma_c_DCL: Ratio
) -> Force:
    """Base shear that the design for wind and imperfection provides for.

    F_w and H_i are the base shears from wind and from imperfection, and gamma_w and gamma_imp their load factors.
    gamma_c_ULS and gamma_c_DCL are the partial factors of concrete in ordinary and in seismic design.
    """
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
    """The same, with $q_ex$ in place of $q$.

    a_m is the modal base shear over the mass, found with the design's factor q.
    """
    S_d = a_m * q / q_ex
    return S_d


@clause(NS_EN_1998_1, "NA.3.2.1(5)")
def is_small_building(n: Ratio) -> bool:
    """Few enough storeys to be excluded as class I or as light timber.

    The annex gives no number. Four storeys is this program's limit.
    """
    return n <= 4


# Each of these is chosen by the annex's `exclusion_rules`.
very_low_on_rock = Variants(
    "rules",
    {"very_low_seismicity": very_low_rock_acceleration, "NO:2008": None, "NO:2021": very_low_rock_acceleration_2021},
)
very_low_on_site = Variants(
    "rules",
    {
        "very_low_seismicity": very_low_surface_acceleration,
        "NO:2008": very_low_surface_acceleration_2008,
        "NO:2021": very_low_surface_acceleration_2021,
    },
)
very_low_response = Variants("rules", {"NO:2008": very_low_response_2008, "NO:2021": very_low_response_2021})

_NORWAY = f"{NS_EN_1998_1} NA.3.2.1(5)"

exclusion_criteria = Table(
    _NORWAY,
    "Exclusion, by at least one criterion",
    {
        "very_low_seismicity": ("by_a_g", "by_a_gS"),
        "NO:2008": ("by_class", "by_a_gS", "by_S_d", "by_base_shear"),
        "NO:2021": ("by_class", "by_a_gS", "by_a_g", "by_design_life", "by_S_d"),
    },
    references={"very_low_seismicity": f"{EN_1998_1} 3.2.1(5)"},
)

criteria_without_soil_factor = Table(
    _NORWAY, "Exclusion, by at least one criterion", {(): ("by_class", "by_a_g", "by_design_life")}
)

criteria_with_corner_periods = Table(_NORWAY, "Exclusion, by at least one criterion", {(): ("by_S_d", "by_base_shear")})

exclusion_needs_uncracked_period = Table(_NORWAY, "Fundamental period", {"NO:2008": False, "NO:2021": True})

exclusion_classes = Table(
    _NORWAY,
    "Seismic class",
    {
        "excluded": ("I",),
        # Our limit: a building of such a consequence class is not excluded for being in class I.
        "too_serious_for_class_I": ("CC3",),
        "covered_in_2021": ("I", "II", "IIIa"),
        "never_by_base_shear": ("IV",),
    },
)

# The partial factors in the limit are those of concrete.
base_shear_criterion_covers = Table(
    _NORWAY,
    "Seismic base shear below that of wind and imperfections",
    {"ductility_class": ("DCL",), "material": ("concrete",)},
)
