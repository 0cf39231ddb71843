"""The irregularities that have a figure: tables 12.3-1 and 12.3-2."""

from numpy import sin

from calcsheets._working.clause import clause
from calcsheets._working.rules import Table
from calcsheets.clauses.standards import ASCE_7
from calcsheets.units import Angle, AnyKind, Force, Length, Ratio, ShortLength, Stiffness, metre


@clause(ASCE_7, "table 12.3-1")
def edge_ratio(d_1: AnyKind, d_2: AnyKind, d_1_a: AnyKind, d_2_a: AnyKind) -> Ratio:
    """Larger movement of the two edges over their mean, with accidental torsion of either sign.

    d_1 and d_2 are the edges' movements under the lateral forces, and d_1_a and d_2_a those under the accidental
    moments.
    """
    r_plus = 2 * max(abs(d_1 + d_1_a), abs(d_2 + d_2_a)) / abs(d_1 + d_1_a + d_2 + d_2_a)
    r_minus = 2 * max(abs(d_1 - d_1_a), abs(d_2 - d_2_a)) / abs(d_1 - d_1_a + d_2 - d_2_a)
    r = max(r_plus, r_minus)
    return r


@clause(ASCE_7, "table 12.3-1")
def torsionally_irregular(r_Delta: Ratio) -> bool:
    """Criterion for torsional irregularity, type H1a.

    r_Delta is the larger drift of a storey's two edges over their mean.
    """
    return r_Delta > 1.2


@clause(ASCE_7, "table 12.3-1")
def extremely_torsionally_irregular(r_Delta: Ratio) -> bool:
    """Criterion for extreme torsional irregularity, type H1b.

    r_Delta is the larger drift of a storey's two edges over their mean.
    """
    return r_Delta > 1.4


@clause(ASCE_7, "table 12.3-1")
def askew(alpha: Angle) -> bool:
    """Criterion for a wall that is parallel to neither axis.

    alpha is the wall's angle in plan. The tolerance is this program's own.
    """
    return abs(sin(2 * alpha)) > 0.001


@clause(ASCE_7, "table 12.3-2")
def storey_stiffness(V_i: Force, d_r_e: ShortLength) -> Stiffness:
    """Stiffness of a storey under the lateral forces.

    V_i is the storey's shear, and d_r_e its elastic drift.
    """
    k_i = V_i / abs(d_r_e)
    return k_i


@clause(ASCE_7, "table 12.3-2")
def stiffness_against_three_above(k_i: Stiffness, k_1: Stiffness, k_2: Stiffness, k_3: Stiffness) -> Ratio:
    """Stiffness over the mean of the three storeys above."""
    r_3 = 3 * k_i / (k_1 + k_2 + k_3)
    return r_3


@clause(ASCE_7, "table 12.3-2")
def soft_storey(r_k: AnyKind, r_lim: AnyKind) -> bool:
    """Criterion for a soft storey.

    r_k is a ratio of stiffnesses, and r_lim its limit.
    """
    return r_k < r_lim


@clause(ASCE_7, "table 12.3-2")
def irregular_in_weight(w_max: Force, w_min: Force) -> bool:
    """Criterion for weight irregularity, type V2, in the two adjacent storeys that differ most."""
    return w_max > 1.5 * w_min


@clause(ASCE_7, "12.3.2.2")
def drift_ratio_step(d_r_e: ShortLength, h: Length, d_above: ShortLength, h_above: Length) -> Ratio:
    """Drift ratio over that of the storey above.

    d_r_e and h are the storey's elastic drift and height, and d_above and h_above those of the next.
    """
    r_d = abs(d_r_e / d_above) * (h_above / h)
    return r_d


@clause(ASCE_7, "12.3.2.2")
def drifts_are_even(r_d: Ratio) -> bool:
    """Criterion for setting the types V1a, V1b and V2 aside.

    r_d is the largest drift ratio of a storey over that of the storey above.
    """
    return r_d <= 1.3


@clause(ASCE_7, "12.3.3.2")
def low_enough_for_weak_storey(n: Ratio, h_n: Length) -> bool:
    """Criterion for a building that may have an extremely weak storey.

    n is the number of storeys, and h_n the building's height.
    """
    return n <= 2 and h_n <= 9 * metre


@clause(ASCE_7, "table 12.3-2")
def soft_against_one_above(r_1: Ratio) -> bool:
    """Criterion for a soft storey, type V1a.

    r_1 is the storey's stiffness over that of the storey above.
    """
    return r_1 < 0.7


@clause(ASCE_7, "table 12.3-2")
def soft_against_three_above(r_3: Ratio) -> bool:
    """Criterion for a soft storey, type V1a.

    r_3 is the storey's stiffness over the mean of the three storeys above.
    """
    return r_3 < 0.8


@clause(ASCE_7, "table 12.3-2")
def extremely_soft_against_one_above(r_1: Ratio) -> bool:
    """Criterion for an extremely soft storey, type V1b.

    r_1 is the storey's stiffness over that of the storey above.
    """
    return r_1 < 0.6


@clause(ASCE_7, "table 12.3-2")
def extremely_soft_against_three_above(r_3: Ratio) -> bool:
    """Criterion for an extremely soft storey, type V1b.

    r_3 is the storey's stiffness over the mean of the three storeys above.
    """
    return r_3 < 0.7


@clause(ASCE_7, "table 12.3-2")
def roof_is_lighter(w_roof: Force, w_below: Force) -> bool:
    """Criterion for leaving the roof out of the comparison of weights."""
    return w_roof < w_below


# The drifts of these top storeys need not be compared.
top_storeys_left_uncompared = Table(f"{ASCE_7} 12.3.2.2", "Number of storeys", {(): 2})
# The types that are absent in each case. The first two are the exceptions of 12.3.2.2, and the rest is geometry.
types_ruled_out = Table(
    f"{ASCE_7} tables 12.3-1, 12.3-2",
    "Types of irregularity",
    {
        "even_drifts": ("V1a", "V1b", "V2"),
        "few_storeys": ("V1a", "V1b", "V2"),
        "one_storey": ("H4", "V3", "V4", "V5a", "V5b"),
        "full_height": ("H4", "V3", "V4"),
    },
)
