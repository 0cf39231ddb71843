"""Accelerograms and the response to them: 3.2.3.1 and 4.3.3.4.3."""

from calcsheets._working.clause import clause, valid_for
from calcsheets.clauses.standards import ARITHMETIC, DYNAMICS, EN_1998_1
from calcsheets.units import Acceleration, AnyKind, Force, Mass, Ratio, Series, Time, second


@clause(EN_1998_1, "3.2.3.1.3(1)")
def site_peak_acceleration(a_g: Acceleration, S: Ratio) -> Acceleration:
    """Peak ground acceleration of the site."""
    a_0 = a_g * S
    return a_0


@clause(EN_1998_1, "3.2.3.1.3(1)")
def record_scale_factor(k_f: Ratio, a_0: Acceleration, a_max: Acceleration) -> Ratio:
    """Scale factor of a record."""
    valid_for(a_max > 0)
    k = k_f * (a_0 / a_max)
    return k


@clause(ARITHMETIC)
def scaled_peak(k: Ratio, a_max: Acceleration) -> Acceleration:
    """Peak of the scaled record."""
    a_s = k * a_max
    return a_s


@clause(EN_1998_1, "3.2.3.1.2(3)")
def stationary_part_long_enough(T_s: Time) -> bool:
    """The stationary part of the artificial records is long enough."""
    return T_s >= 10 * second


@clause(EN_1998_1, "3.2.3.1.2(4)")
def enough_records(n: Ratio) -> bool:
    """The set has enough records."""
    return n >= 3


@clause(ARITHMETIC)
def mean_of_records(E_j: Series[AnyKind], n: Ratio) -> AnyKind:
    """Mean over the records."""
    E_m = sum(E_j) / n
    return E_m


@clause(EN_1998_1, "3.2.3.1.2(4)")
def mean_peak_high_enough(a_m: Acceleration, a_0: Acceleration) -> bool:
    """The records' mean peak reaches that of the site."""
    return a_m >= a_0


@clause(EN_1998_1, "3.2.3.1.2(4)")
def shortest_matched_period(T_1: Time) -> Time:
    """Shortest period at which the records must match."""
    T_low = 0.2 * T_1
    return T_low


@clause(EN_1998_1, "3.2.3.1.2(4)")
def longest_matched_period(T_1: Time) -> Time:
    """Longest period at which the records must match."""
    T_high = 2 * T_1
    return T_high


@clause(EN_1998_1, "3.2.3.1.2(4)")
def least_mean_spectrum(S_e: Acceleration) -> Acceleration:
    """Least value allowed for the mean spectrum."""
    S_min = 0.9 * S_e
    return S_min


@clause(ARITHMETIC)
def further_factor_needed(k_f: Ratio, a_min: Acceleration, a_m: Acceleration) -> Ratio:
    """Further factor at which this rule is just met."""
    k_req = k_f * (a_min / a_m)
    return k_req


@clause(EN_1998_1, "4.3.3.4.3(3)")
def mean_response_allowed(n: Ratio) -> bool:
    """There are enough analyses to use their mean response."""
    return n >= 7


@clause(EN_1998_1, "3.2.2.5(2)")
def effect_over_q(E_el: AnyKind, q: Ratio) -> AnyKind:
    """Elastic response divided by $q$."""
    E_d = E_el / q
    return E_d


@clause(DYNAMICS)
def modal_shear_at_instant(m_eff: Mass, A: Acceleration) -> Force:
    """Base shear of a mode."""
    V_k = m_eff * A
    return V_k


@clause(DYNAMICS)
def modal_shear_under_pair(L_k: Mass, Gamma_x: Ratio, A_x: Acceleration, Gamma_y: Ratio, A_y: Acceleration) -> Force:
    """Base shear of a mode under both components."""
    V_k = L_k * (Gamma_x * A_x + Gamma_y * A_y)
    return V_k


@clause(EN_1998_1, "3.2.2.5(4)")
def reduction_reaches_design_spectrum(S_e: Acceleration, q: Ratio, S_d: Acceleration) -> bool:
    """Criterion for a period at which dividing by $q$ gives no less than the design spectrum."""
    return S_e / q >= S_d
