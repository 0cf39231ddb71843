"""From the analysis to the members' forces: 12.4.2, 12.5, 12.8.4 and 12.9.4."""

from calcsheets._working.clause import clause
from calcsheets._working.rules import Variants, requirement
from calcsheets.clauses.standards import ASCE_7
from calcsheets.units import AnyKind, Force, Length, Moment, Percentage, Ratio, percent


@clause(ASCE_7, "12.8.4.2")
def accidental_moment(F_i: Force, L_i: Length) -> Moment:
    """Accidental torsional moment, from the floor's size across the earthquake.

    F_i is the force on the floor, and L_i its size.
    """
    M_ta = 0.05 * L_i * F_i
    return M_ta


@clause(ASCE_7, "12.8.4.3", equation="12.8-14")
def torsional_amplification(r_delta: Ratio) -> Ratio:
    """Amplification of the accidental torsion.

    r_delta is the larger displacement of the floor's two edges over their mean.
    """
    A_x = min(max((r_delta / 1.2) ** 2, 1), 3)
    return A_x


@clause(ASCE_7, "12.8.4.3")
def amplified_moment(A_x: Ratio, M_ta: Moment) -> Moment:
    """Amplified accidental moment.

    A_x is the amplification, and M_ta the accidental moment.
    """
    M_A = A_x * M_ta
    return M_A


@clause(ASCE_7, "12.9.4")
def modal_scale(V: Force, V_t: Force) -> Ratio:
    """Factor that brings the modal forces up to 85 % of the equivalent lateral force.

    V is the base shear of the equivalent lateral forces, and V_t that of the combined modes.
    """
    k_V = max(0.85 * V / V_t, 1)
    return k_V


@clause(ASCE_7, "11.7.2, 12.9.4")
def modal_scale_in_category_a(V: Force, V_A: Force, V_t: Force) -> Ratio:
    """Factor that brings the modal forces up to 85 % of the equivalent lateral force, and to 1 % of the weight.

    V is the base shear of the equivalent lateral forces, V_t that of the combined modes, and V_A the least for category
    A.
    """
    k_V = max(0.85 * V / V_t, V_A / V_t, 1)
    return k_V


@requirement("enough_modal_mass", "Use more modes.")
@clause(ASCE_7, "12.9.1")
def enough_modal_mass(r_m: Percentage) -> bool:
    """The modes carry enough of the mass for ASCE 7-05.

    r_m is the share of the mass in the modes that are used.
    """
    return r_m >= 90 * percent


@clause(ASCE_7, "12.9.4")
def scaled_effect(k_V: Ratio, E_t: AnyKind) -> AnyKind:
    """Scaled modal force.

    E_t is a force from the combined modes, and k_V the scale factor.
    """
    E = k_V * E_t
    return E


@clause(ASCE_7, "12.8.4, 12.8.7")
def effect_with_torsion(k_theta: Ratio, E_0: AnyKind, E_a: AnyKind) -> AnyKind:
    """With accidental torsion of either sign, and P-delta effects.

    E_0 is the effect of the earthquake, E_a that of the accidental moments, and k_theta the factor for P-delta effects.
    """
    Q = k_theta * (abs(E_0) + abs(E_a))
    return Q


@clause(ASCE_7, "12.4.2.1, 12.5.2", equation="12.4-3")
def effect_of_one_direction(rho: Ratio, Q_x: AnyKind, Q_y: AnyKind) -> AnyKind:
    """Horizontal seismic effect, from each direction by itself.

    Q_x and Q_y are the effects of an earthquake in x and in y, and rho is the redundancy factor.
    """
    E_h = rho * max(Q_x, Q_y)
    return E_h


@clause(ASCE_7, "12.4.2.1, 12.5.3", equation="12.4-3")
def effect_of_both_directions(rho: Ratio, Q_x: AnyKind, Q_y: AnyKind) -> AnyKind:
    """Horizontal seismic effect, from one direction in full with 30 % of the other.

    Q_x and Q_y are the effects of an earthquake in x and in y, and rho is the redundancy factor.
    """
    E_h = rho * max(Q_x + 0.3 * Q_y, 0.3 * Q_x + Q_y)
    return E_h


modal_scale_by_category = Variants(
    "design_category", {"A": modal_scale_in_category_a} | dict.fromkeys("BCDEF", modal_scale)
)
