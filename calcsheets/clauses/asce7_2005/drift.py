"""Drift and stability: 12.8.6, 12.8.7 and 12.12.1."""

from calcsheets._working.clause import clause, valid_for
from calcsheets._working.rules import Table, requirement
from calcsheets.clauses.standards import ASCE_7
from calcsheets.units import Area, Force, Pressure, Ratio, Series, ShortLength


@clause(ASCE_7, "12.8.6", equation="12.8-15")
def design_displacement(C_d: Ratio, d_e: ShortLength, I: Ratio) -> ShortLength:
    """Design displacement.

    C_d is the deflection amplification factor, d_e the elastic displacement and I the importance factor.
    """
    delta = C_d * d_e / I
    return delta


@clause(ASCE_7, "12.8.6")
def design_drift(C_d: Ratio, d_r_e: ShortLength, I: Ratio) -> ShortLength:
    """Design drift of a storey, at the centre of mass.

    d_r_e is the elastic drift, and C_d the deflection amplification factor.
    """
    Delta = C_d * abs(d_r_e) / I
    return Delta


@clause(ASCE_7, "12.12.1")
def design_drift_at_edges(
    C_d: Ratio, d_1: ShortLength, d_2: ShortLength, d_1_a: ShortLength, d_2_a: ShortLength, I: Ratio
) -> ShortLength:
    """Design drift of a storey at the edge that moves more, with accidental torsion.

    d_1 and d_2 are the elastic drifts of the two edges under the earthquake, and d_1_a and d_2_a those under the
    accidental moments.
    """
    Delta_edge = C_d * max(abs(d_1) + abs(d_1_a), abs(d_2) + abs(d_2_a)) / I
    return Delta_edge


@clause(ASCE_7, "12.8.7")
def vertical_load(
    w_i: Force, phi_j: Series[Ratio], psi_2_j: Series[Ratio], A_j: Series[Area], q_k_j: Series[Pressure]
) -> Force:
    """Vertical load on a floor: its weight, and the rest of its variable loads.

    The weight w_i already holds the share phi_j * psi_2_j of each variable load q_k_j, which acts on the area A_j.
    """
    P_i = w_i + sum((1 - phi_j * psi_2_j) * A_j * q_k_j)
    return P_i


@clause(ASCE_7, "12.8.7", equation="12.8-16")
def stability_coefficient(P_x: Force, Delta: ShortLength, I: Ratio, V_x: Force, h: ShortLength, C_d: Ratio) -> Ratio:
    """Stability coefficient.

    The factor I undoes the division in Δ. ASCE 7-10 has it; without it θ is too small where I > 1.
    P_x is the vertical load at and above the storey, V_x its shear, Delta its design drift and h its height.
    """
    theta = P_x * Delta * I / (V_x * h * C_d)
    return theta


@requirement("stable", "Stiffen the building.")
@clause(ASCE_7, "12.8.7", equation="12.8-17")
def stable(theta: Ratio, C_d: Ratio) -> bool:
    """Stability coefficient within its limit, with $beta$ = 1.

    beta is the storey's shear demand over its capacity, for which 1 is on the safe side.
    """
    return theta <= min(0.5 / C_d, 0.25)


@clause(ASCE_7, "12.8.7")
def p_delta_factor(theta: Ratio) -> Ratio:
    """Factor for P-delta effects.

    theta is the stability coefficient.
    """
    valid_for(theta <= 0.25)
    if theta <= 0.1:
        k_theta = 1.0
    else:
        k_theta = 1 / (1 - theta)
    return k_theta


@clause(ASCE_7, "12.12.1")
def drift_ratio(k_theta: Ratio, Delta: ShortLength, h: ShortLength) -> Ratio:
    """Drift over storey height.

    k_theta is the factor for P-delta effects, Delta the design drift and h the storey's height.
    """
    gamma = k_theta * Delta / h
    return gamma


@clause(ASCE_7, "12.12.1.1")
def drift_limit_of_moment_frames(gamma_0: Ratio, rho: Ratio) -> Ratio:
    """Allowable drift over storey height, for moment frames in design categories D to F.

    gamma_0 is the limit of table 12.12-1, and rho the redundancy factor.
    """
    gamma_a = gamma_0 / rho
    return gamma_a


@requirement("drift_within_limit", "Stiffen the building.")
@clause(ASCE_7, "12.12.1")
def drift_within_limit(gamma: Ratio, gamma_a: Ratio) -> bool:
    """Drift within the allowable drift.

    gamma is the drift over the storey's height, and gamma_a the most allowed.
    """
    return gamma <= gamma_a


def _by_occupancy(kind: str, *limits: str) -> dict[tuple[str, str], str]:
    return {(kind, occupancy): limit for occupancy, limit in zip(("I", "II", "III", "IV"), limits, strict=True)}


allowable_drift_ratio = Table(
    f"{ASCE_7} table 12.12-1",
    "Allowable drift over storey height",
    _by_occupancy("low_rise", "0.025", "0.025", "0.020", "0.015")
    | _by_occupancy("cantilever_masonry", "0.010", "0.010", "0.010", "0.010")
    | _by_occupancy("other_masonry", "0.007", "0.007", "0.007", "0.007")
    | _by_occupancy("other", "0.020", "0.020", "0.015", "0.010"),
    "gamma_a",
)
most_storeys_of_low_rise = Table(f"{ASCE_7} table 12.12-1", "Number of storeys", {(): 4})
# The stricter comes first, and is the default.
drift_classes_of_masonry = Table(
    f"{ASCE_7} table 12.12-1", "Kind of structure, for the drift limit", {(): ("other_masonry", "cantilever_masonry")}
)
