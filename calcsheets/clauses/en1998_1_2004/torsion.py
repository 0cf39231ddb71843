"""Accidental torsion and the combination of the two directions: 4.3.2, 4.3.3.2.4, 4.3.3.3.3 and 4.3.3.5.1."""

from numpy import sqrt

from calcsheets._working.clause import clause, valid_for
from calcsheets._working.rules import Variants, requirement
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import AnyKind, Force, Length, Moment, Ratio, Rotation, ShortLength


@clause(EN_1998_1, "4.3.2(1)", equation="4.3")
def accidental_eccentricity(L_i: Length) -> Length:
    """Accidental eccentricity, from the floor's size across the earthquake."""
    e_a = 0.05 * L_i
    return e_a


@clause(EN_1998_1, "4.3.3.2.4(2), 4.3.3.3.3(3)")
def doubled_accidental_eccentricity(L_i: Length) -> Length:
    """Accidental eccentricity, doubled for an analysis with two planar models.

    L_i is the floor's size across the earthquake.
    """
    e_a = 2 * 0.05 * L_i
    return e_a


eccentricity_by_model = Variants(
    "two_planar_models", {False: accidental_eccentricity, True: doubled_accidental_eccentricity}
)


@clause(EN_1998_1, "4.3.3.3.3(1)", equation="4.17")
def accidental_moment(e_a: Length, F_i: Force) -> Moment:
    """Accidental torsional moment on a floor.

    e_a is the accidental eccentricity, and F_i the horizontal force on the floor.
    """
    M_a = e_a * F_i
    return M_a


@clause(EN_1998_1, "4.3.3.2.4(1)", equation="4.12")
def torsion_factor(x: Length, L_e: Length) -> Ratio:
    """Factor for accidental torsion.

    x is the member's distance from the centre of mass, and L_e that between the outermost members, both measured
    across the earthquake.
    """
    valid_for(L_e > 0)
    delta = 1 + 0.6 * (abs(x) / L_e)
    return delta


@clause(EN_1998_1, "4.3.3.2.4(2)")
def torsion_factor_of_planar_models(x: Length, L_e: Length) -> Ratio:
    """Factor for accidental torsion, for an analysis with two planar models.

    x is the member's distance from the centre of mass, and L_e that between the outermost members, both measured
    across the earthquake.
    """
    valid_for(L_e > 0)
    delta = 1 + 1.2 * (abs(x) / L_e)
    return delta


torsion_factor_by_model = Variants("two_planar_models", {False: torsion_factor, True: torsion_factor_of_planar_models})


@requirement("symmetric", "Use the accidental eccentricity.")
@clause(EN_1998_1, "4.3.3.2.4(1)")
def symmetric_in_plan(theta: Rotation, L: Length, d: ShortLength) -> bool:
    """Symmetric enough for the factor $delta$: turning moves the roof's edges at most 5 % as far as swaying does.

    The standard asks for symmetry and gives no figure, so the limit is this program's own. theta is the roof's
    rotation, d its sway along the earthquake, and L its size across it.
    """
    return abs(theta) * L / 2 <= 0.05 * abs(d)


@clause(EN_1998_1, "4.3.3.3.3(2), 4.4.2.2(3)")
def effect_with_torsion(k_theta: Ratio, E_0: AnyKind, E_a: AnyKind) -> AnyKind:
    """With accidental torsion of either sign, and second-order effects.

    E_0 is the effect of the earthquake, and E_a that of its accidental moments. k_theta is the factor for
    second-order effects.
    """
    E = k_theta * (abs(E_0) + abs(E_a))
    return E


@clause(EN_1998_1, "4.3.3.2.4(1), 4.4.2.2(3)")
def effect_with_torsion_factor(k_theta: Ratio, delta: Ratio, E_0: AnyKind) -> AnyKind:
    """With the factors for accidental torsion and second-order effects.

    E_0 is the effect of the earthquake. delta is the factor for torsion, and k_theta that for second-order effects.
    """
    E = k_theta * delta * E_0
    return E


effect_by_torsion_method = Variants(
    "torsion", {"eccentricity": effect_with_torsion, "delta": effect_with_torsion_factor}
)


@clause(EN_1998_1, "4.3.3.5.1(3)", equation="4.18, 4.19")
def directions_by_100_30(E_x: AnyKind, E_y: AnyKind) -> AnyKind:
    """One direction in full with 30 % of the other.

    E_x and E_y are the same effect under the earthquake in x and in y.
    """
    E_30 = max(abs(E_x) + 0.3 * abs(E_y), 0.3 * abs(E_x) + abs(E_y))
    return E_30


@clause(EN_1998_1, "4.3.3.5.1(2)")
def directions_by_srss(E_x: AnyKind, E_y: AnyKind) -> AnyKind:
    """Root of the sum of the two directions' squares.

    E_x and E_y are the same effect under the earthquake in x and in y.
    """
    E_SRSS = sqrt(E_x**2 + E_y**2)
    return E_SRSS


@clause(EN_1998_1, "4.3.3.5.1")
def larger_combination(E_30: AnyKind, E_SRSS: AnyKind) -> AnyKind:
    """The larger of the two combinations.

    The standard allows either. E_30 is one direction with 30 % of the other, and E_SRSS the root of their squares.
    """
    E_Ed = max(E_30, E_SRSS)
    return E_Ed


@clause(EN_1998_1, "4.3.4(1), (3)")
def design_drift_at_edge(q: Ratio, d_r_0: ShortLength, d_r_a: ShortLength) -> ShortLength:
    """Design drift at an edge of the plan, with accidental torsion.

    d_r_0 is the size of the elastic drift under the earthquake, and d_r_a that under its accidental moments.
    """
    d_r = q * (d_r_0 + d_r_a)
    return d_r
