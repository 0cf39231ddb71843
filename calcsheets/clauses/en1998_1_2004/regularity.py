"""Regularity in plan and in elevation, 4.2.3, and the conditions for planar models, 4.3.3.1(8)."""

from numpy import sqrt

from calcsheets._working.clause import clause
from calcsheets._working.rules import Table
from calcsheets.clauses.standards import EN_1998_1, GEOMETRY
from calcsheets.units import Length, Mass, Ratio, Series, Stiffness, TorsionalStiffness, metre


@clause(EN_1998_1, "4.2.3.2(5)")
def plan_slenderness(L_x: Length, L_y: Length) -> Ratio:
    """Slenderness of the plan."""
    lambda_ = max(L_x, L_y) / min(L_x, L_y)
    return lambda_


@clause(EN_1998_1, "4.2.3.2(5)")
def plan_not_slender(lambda_: Ratio) -> bool:
    """The plan is not too slender."""
    return lambda_ <= 4


@clause(EN_1998_1, "4.2.3.2(6)")
def eccentricity_in_x(x_s: Length, x_m: Length) -> Length:
    """Distance in x between the centres of stiffness and mass."""
    e_0x = abs(x_s - x_m)
    return e_0x


@clause(EN_1998_1, "4.2.3.2(6)")
def eccentricity_in_y(y_s: Length, y_m: Length) -> Length:
    """Distance in y between the centres of stiffness and mass."""
    e_0y = abs(y_s - y_m)
    return e_0y


@clause(EN_1998_1, "4.2.3.2(6)")
def torsional_radius(K_theta: TorsionalStiffness, K: Stiffness) -> Length:
    """Torsional radius.

    K_theta is the torsional stiffness about the centre of stiffness, and K the lateral stiffness across the radius.
    """
    r = sqrt(K_theta / K)
    return r


@clause(EN_1998_1, "4.2.3.2(6)", equation="4.1a")
def eccentricity_small(e_0: Length, r: Length) -> bool:
    """The eccentricity is small.

    e_0 is the distance between the centres of stiffness and mass, and r the torsional radius along the same axis.
    """
    return e_0 <= 0.3 * r


@clause(EN_1998_1, "4.2.3.2(6)", equation="4.1b")
def torsionally_stiff(r: Length, l_s: Length) -> bool:
    """The storey is stiff in torsion.

    r is the torsional radius, and l_s the radius of gyration of the floor's mass.
    """
    return r >= l_s


@clause(EN_1998_1, "4.2.3.3(3)")
def mass_step(m_i: Mass, m_below: Mass) -> Ratio:
    """Ratio of two adjacent storey masses.

    The greater over the lesser. The standard gives no measure of an abrupt change; this one is the program's own.
    """
    rho_m = max(m_i, m_below) / min(m_i, m_below)
    return rho_m


@clause(EN_1998_1, "4.2.3.3(3)")
def stiffness_step(K_i: Stiffness, K_below: Stiffness) -> Ratio:
    """Ratio of two adjacent storey stiffnesses.

    The lesser over the greater. The standard gives no measure of an abrupt change; this one is the program's own.
    """
    rho_k = min(K_i, K_below) / max(K_i, K_below)
    return rho_k


framed_systems = Table(f"{EN_1998_1} 4.2.3.3(4)", "Structural system", {(): ("frame", "dual_frame")})


@clause(GEOMETRY)
def near_setback(x_0: Length, x_0_below: Length) -> Length:
    """Set-back of the near face.

    The near face has the lower coordinate: x_0 on this floor, and x_0_below on the floor below.
    """
    s_0 = x_0 - x_0_below
    return s_0


@clause(GEOMETRY)
def far_setback(L_below: Length, L: Length, s_0: Length) -> Length:
    """Set-back of the far face.

    L and L_below are the lengths of this floor and the one below, and s_0 is the set-back of the near face.
    """
    s_1 = L_below - L - s_0
    return s_1


@clause(GEOMETRY)
def no_overhang(s_0: Length, L: Length, L_below: Length) -> bool:
    """The floor lies within the one below."""
    return s_0 >= 0 and s_0 + L <= L_below


@clause(EN_1998_1, "4.2.3.3(5)")
def setback_symmetric(s_0: Length, s_1: Length, L_below: Length) -> bool:
    """The set-back is symmetric, taken as to within 1 % of the plan.

    s_0 and s_1 are the set-backs of two opposite faces, and L_below the length of the floor below.
    The tolerance is this program's own.
    """
    return abs(s_0 - s_1) <= 0.01 * L_below


@clause(EN_1998_1, "4.2.3.3(5)a")
def symmetric_setback_small(s_0: Length, s_1: Length, L_below: Length) -> bool:
    """A symmetric set-back is small.

    s_0 and s_1 are the set-backs of two opposite faces, and L_below the length of the floor below.
    """
    return s_0 + s_1 <= 0.2 * L_below


@clause(EN_1998_1, "4.2.3.3(5)b")
def base_setback_allowed(s_0: Length, s_1: Length, L_below: Length, z: Length, H: Length) -> bool:
    """A single large set-back lies near the base, and is within its limit.

    z is the height of the set-back above the base, and H that of the building.
    """
    return z <= 0.15 * H and s_0 + s_1 <= 0.5 * L_below


@clause(EN_1998_1, "4.2.3.3(5)c")
def asymmetric_setback_small(s_0: Length, s_1: Length, L_below: Length) -> bool:
    """A set-back in a building that is not symmetric is small."""
    return max(s_0, s_1) <= 0.1 * L_below


@clause(EN_1998_1, "4.2.3.3(5)c")
def summed_setbacks_small(s_0_i: Series[Length], s_1_i: Series[Length], L_1: Length) -> bool:
    """The set-backs of each face are small in sum.

    s_0_i and s_1_i are all the set-backs of two opposite faces, and L_1 is the length of the lowest floor.
    """
    return sum(s_0_i) <= 0.3 * L_1 and sum(s_1_i) <= 0.3 * L_1


regularity_changes_q = Table(
    f"{EN_1998_1} table 4.1", "Regularity changes the behaviour factor", {"DCL": False, "DCM": True, "DCH": True}
)


@clause(EN_1998_1, "4.3.3.1(8)b")
def low_enough_for_planar_models(H: Length) -> bool:
    """The building is low enough for planar models."""
    return H <= 10 * metre


@clause(EN_1998_1, "4.3.3.1(8)d")
def stiff_enough_for_planar_models(r_x: Length, r_y: Length, l_s: Length, e_0x: Length, e_0y: Length) -> bool:
    """The storey is stiff enough in torsion for planar models.

    r_x and r_y are the torsional radii, e_0x and e_0y the eccentricities, and l_s is the floor's radius of gyration.
    """
    return r_x**2 > l_s**2 + e_0x**2 and r_y**2 > l_s**2 + e_0y**2
