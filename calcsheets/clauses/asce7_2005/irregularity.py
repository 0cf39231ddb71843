"""The irregularities that have a figure: tables 12.3-1 and 12.3-2."""

from numpy import sin

from calcsheets._working.clause import clause
from calcsheets.clauses.standards import ASCE_7
from calcsheets.units import Angle, AnyKind, Force, Length, Ratio, ShortLength, Stiffness, metre


@clause(ASCE_7, "table 12.3-1")
def edge_ratio(d_1: AnyKind, d_2: AnyKind, d_1_a: AnyKind, d_2_a: AnyKind) -> Ratio:
    """Larger movement of the two edges over their mean, with accidental torsion of either sign."""
    r_plus = 2 * max(abs(d_1 + d_1_a), abs(d_2 + d_2_a)) / abs(d_1 + d_1_a + d_2 + d_2_a)
    r_minus = 2 * max(abs(d_1 - d_1_a), abs(d_2 - d_2_a)) / abs(d_1 - d_1_a + d_2 - d_2_a)
    r = max(r_plus, r_minus)
    return r


@clause(ASCE_7, "table 12.3-1")
def torsionally_irregular(r_Delta: Ratio) -> bool:
    """Criterion for torsional irregularity, type H1a."""
    return r_Delta > 1.2


@clause(ASCE_7, "table 12.3-1")
def extremely_torsionally_irregular(r_Delta: Ratio) -> bool:
    """Criterion for extreme torsional irregularity, type H1b."""
    return r_Delta > 1.4


@clause(ASCE_7, "table 12.3-1")
def askew(alpha: Angle) -> bool:
    """Criterion for a wall that is parallel to neither axis."""
    return abs(sin(2 * alpha)) > 0.001


@clause(ASCE_7, "table 12.3-2")
def storey_stiffness(V_i: Force, d_r_e: ShortLength) -> Stiffness:
    """Stiffness of a storey under the lateral forces."""
    k_i = V_i / abs(d_r_e)
    return k_i


@clause(ASCE_7, "table 12.3-2")
def stiffness_against_three_above(k_i: Stiffness, k_1: Stiffness, k_2: Stiffness, k_3: Stiffness) -> Ratio:
    """Stiffness over the mean of the three storeys above."""
    r_3 = 3 * k_i / (k_1 + k_2 + k_3)
    return r_3


@clause(ASCE_7, "table 12.3-2")
def soft_storey(r_k: AnyKind, r_lim: AnyKind) -> bool:
    """Criterion for a soft storey."""
    return r_k < r_lim


@clause(ASCE_7, "table 12.3-2")
def irregular_in_weight(w_max: Force, w_min: Force) -> bool:
    """Criterion for weight irregularity, type V2, in the two adjacent storeys that differ most."""
    return w_max > 1.5 * w_min


@clause(ASCE_7, "12.3.2.2")
def drift_ratio_step(d_r_e: ShortLength, h: Length, d_above: ShortLength, h_above: Length) -> Ratio:
    """Drift ratio over that of the storey above."""
    r_d = abs(d_r_e / d_above) * (h_above / h)
    return r_d


@clause(ASCE_7, "12.3.2.2")
def drifts_are_even(r_d: Ratio) -> bool:
    """Criterion for setting the types V1a, V1b and V2 aside."""
    return r_d <= 1.3


@clause(ASCE_7, "12.3.3.2")
def low_enough_for_weak_storey(n: Ratio, h_n: Length) -> bool:
    """Criterion for a building that may have an extremely weak storey."""
    return n <= 2 and h_n <= 9 * metre
