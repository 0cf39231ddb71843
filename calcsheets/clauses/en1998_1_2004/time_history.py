"""Accelerograms and the response to them: 3.2.3.1 and 4.3.3.4.3."""

from calcsheets._working.clause import clause, valid_for
from calcsheets._working.rules import Table, requirement
from calcsheets.clauses.standards import ARITHMETIC, DYNAMICS, EN_1998_1
from calcsheets.units import Acceleration, AnyKind, Force, Mass, Ratio, Series, Time, second

target_damping = Table(f"{EN_1998_1} 3.2.3.1.2(1)", "Damping of the target spectrum", {(): "0.05"}, "xi")
longest_target_period = Table(f"{EN_1998_1} 3.2.2.2(1)", "Longest period of the target spectrum", {(): "4 s"})


@clause(EN_1998_1, "3.2.3.1.3(1)")
def site_peak_acceleration(a_g: Acceleration, S: Ratio) -> Acceleration:
    """Peak ground acceleration of the site.

    `a_g` is the design ground acceleration on rock, and `S` the soil factor.
    """
    a_0 = a_g * S
    return a_0


@clause(EN_1998_1, "3.2.3.1.3(1)")
def record_scale_factor(k_f: Ratio, a_0: Acceleration, a_max: Acceleration) -> Ratio:
    """Scale factor of a record.

    `k_f` is the designer's further factor, `a_0` the site's peak acceleration and `a_max` the record's.
    """
    valid_for(a_max > 0)
    k = k_f * (a_0 / a_max)
    return k


@clause(ARITHMETIC)
def scaled_peak(k: Ratio, a_max: Acceleration) -> Acceleration:
    """Peak of the scaled record.

    `k` is the scale factor, and `a_max` the peak before scaling.
    """
    a_s = k * a_max
    return a_s


@requirement("duration", "Lengthen the stationary part.")
@clause(EN_1998_1, "3.2.3.1.2(3)")
def stationary_part_long_enough(T_s: Time) -> bool:
    """The stationary part of the artificial records is long enough."""
    return T_s >= 10 * second


@clause(EN_1998_1, "3.2.3.1.2(4)")
def enough_records(n: Ratio) -> bool:
    """The set has enough records.

    `n` is the number of motions.
    """
    return n >= 3


@clause(ARITHMETIC)
def mean_of_records(E_j: Series[AnyKind], n: Ratio) -> AnyKind:
    """Mean over the records.

    `E_j` is one figure for each of the `n` motions.
    """
    E_m = sum(E_j) / n
    return E_m


@clause(EN_1998_1, "3.2.3.1.2(4)")
def mean_peak_high_enough(a_m: Acceleration, a_0: Acceleration) -> bool:
    """The records' mean peak reaches that of the site.

    `a_m` is the mean of the scaled records' peaks, and `a_0` the site's peak acceleration.
    """
    return a_m >= a_0


@clause(EN_1998_1, "3.2.3.1.2(4)")
def shortest_matched_period(T_1: Time) -> Time:
    """Shortest period at which the records must match.

    `T_1` is the period of the main mode in the direction of the records.
    """
    T_low = 0.2 * T_1
    return T_low


@clause(EN_1998_1, "3.2.3.1.2(4)")
def longest_matched_period(T_1: Time) -> Time:
    """Longest period at which the records must match.

    `T_1` is the period of the main mode in the direction of the records.
    """
    T_high = 2 * T_1
    return T_high


@clause(EN_1998_1, "3.2.3.1.2(4)")
def least_mean_spectrum(S_e: Acceleration) -> Acceleration:
    """Least value allowed for the mean spectrum.

    `S_e` is the elastic spectrum for 5 % damping.
    """
    S_min = 0.9 * S_e
    return S_min


@clause(EN_1998_1, "3.2.3.1.2(4)")
def mean_spectrum_high_enough(S_m: Acceleration, S_min: Acceleration) -> bool:
    """The records' mean spectrum is high enough.

    `S_m` is the mean spectrum at one period, and `S_min` the least that is allowed there.
    """
    return S_m >= S_min


@clause(ARITHMETIC)
def further_factor_needed(k_f: Ratio, a_min: Acceleration, a_m: Acceleration) -> Ratio:
    """Further factor at which this rule is just met.

    `k_f` is the present factor, `a_m` the mean that it gives, and `a_min` the mean that is needed.
    """
    k_req = k_f * (a_min / a_m)
    return k_req


@clause(EN_1998_1, "4.3.3.4.3(3)")
def mean_response_allowed(n: Ratio) -> bool:
    """There are enough analyses to use their mean response.

    `n` is the number of motions.
    """
    return n >= 7


@clause(EN_1998_1, "3.2.2.5(2)")
def effect_over_q(E_el: AnyKind, q: Ratio) -> AnyKind:
    """Elastic response divided by $q$.

    `E_el` is an elastic force or moment.
    """
    E_d = E_el / q
    return E_d


@clause(DYNAMICS)
def modal_shear_at_instant(m_eff: Mass, A: Acceleration) -> Force:
    """Base shear of a mode.

    `m_eff` is the mode's effective mass, and `A` the pseudo-acceleration of its oscillator at one instant.
    """
    V_k = m_eff * A
    return V_k


@clause(DYNAMICS)
def modal_shear_under_pair(L_k: Mass, Gamma_x: Ratio, A_x: Acceleration, Gamma_y: Ratio, A_y: Acceleration) -> Force:
    """Base shear of a mode under both components.

    `L_k` is the sum of the masses times the mode's shape, in the direction of the shear. `Gamma` is its participation
    factor and `A` the pseudo-acceleration of its oscillator, for the components along x and y.
    """
    V_k = L_k * (Gamma_x * A_x + Gamma_y * A_y)
    return V_k


@clause(EN_1998_1, "3.2.2.5(4)")
def reduction_reaches_design_spectrum(S_e: Acceleration, q: Ratio, S_d: Acceleration) -> bool:
    """Criterion for a period at which dividing by $q$ gives no less than the design spectrum.

    `S_e` and `S_d` are the elastic and the design spectrum at that period.
    """
    return S_e / q >= S_d
