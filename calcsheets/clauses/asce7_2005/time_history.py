"""Linear response history: 16.1."""

from numpy import sqrt

from calcsheets._working.clause import clause, valid_for
from calcsheets.clauses.standards import ARITHMETIC, ASCE_7
from calcsheets.units import Acceleration, AnyKind, Ratio, Time, g


@clause(ASCE_7, "11.4.5")
def site_peak_acceleration(S_DS: Ratio) -> Acceleration:
    """Design spectrum at a period of zero."""
    a_0 = 0.4 * S_DS * g
    return a_0


@clause(ARITHMETIC)
def record_scale_factor(k_f: Ratio, a_0: Acceleration, a_max: Acceleration) -> Ratio:
    """Scale factor of a record.

    k_f is the factor common to the set, a_0 the site's peak acceleration and a_max the record's.
    """
    valid_for(a_max > 0)
    k = k_f * (a_0 / a_max)
    return k


@clause(ARITHMETIC)
def pair_scale_factor(k_f: Ratio, a_0: Acceleration, a_x: Acceleration, a_y: Acceleration) -> Ratio:
    """Scale factor of a pair, from the geometric mean of its two peaks.

    k_f is the factor common to the set, a_0 the site's peak acceleration, and a_x and a_y are the records' peaks.
    """
    valid_for(a_x > 0)
    valid_for(a_y > 0)
    k = k_f * (a_0 / sqrt(a_x * a_y))
    return k


@clause(ASCE_7, "16.1.3")
def enough_records(n: Ratio) -> bool:
    """The set has enough records."""
    return n >= 3


@clause(ASCE_7, "16.1.3")
def shortest_matched_period(T_1: Time) -> Time:
    """Shortest period at which the records must match."""
    T_low = 0.2 * T_1
    return T_low


@clause(ASCE_7, "16.1.3")
def longest_matched_period(T_1: Time) -> Time:
    """Longest period at which the records must match."""
    T_high = 1.5 * T_1
    return T_high


@clause(ASCE_7, "16.1.3.2")
def least_mean_spectrum_of_pairs(S_a: Acceleration) -> Acceleration:
    """Least value allowed for the mean of the pairs' spectra.

    S_a is the design response spectrum.
    """
    S_min = 0.9 * 1.3 * S_a
    return S_min


@clause(ASCE_7, "16.1.4")
def mean_response_allowed(n: Ratio) -> bool:
    """There are enough analyses to use their mean response."""
    return n >= 7


@clause(ASCE_7, "16.1.4")
def reduced_effect(E_el: AnyKind, R: Ratio, I: Ratio) -> AnyKind:
    """Elastic response divided by $R / I$.

    R is the response modification coefficient, and I the importance factor.
    """
    E_d = E_el / (R / I)
    return E_d
