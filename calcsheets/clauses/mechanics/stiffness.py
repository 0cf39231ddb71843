"""Lateral stiffness of walls and columns."""

from calcsheets._working.clause import clause, valid_for
from calcsheets.clauses.standards import BEAM_THEORY
from calcsheets.units import (
    Area,
    BendingStiffness,
    Flexibility,
    Length,
    MPa,
    Ratio,
    SecondMoment,
    Series,
    ShearStiffness,
    Stiffness,
    Stress,
)


@clause(BEAM_THEORY)
def shear_modulus(E: Stress, nu: Ratio) -> Stress:
    """Shear modulus."""
    G = E / (2 * (1 + nu))
    return G


@clause(BEAM_THEORY)
def wall_area(l_w: Length, b_w: Length) -> Area:
    """Area of a wall's section."""
    A = l_w * b_w
    return A


@clause(BEAM_THEORY)
def second_moment_in_plane(l_w: Length, b_w: Length) -> SecondMoment:
    """Second moment of area, in the wall's plane."""
    I = b_w * l_w**3 / 12
    return I


@clause(BEAM_THEORY)
def second_moment_out_of_plane(l_w: Length, b_w: Length) -> SecondMoment:
    """Second moment of area, across the wall."""
    I = l_w * b_w**3 / 12
    return I


@clause(BEAM_THEORY)
def bending_stiffness(k_cr: Ratio, E: Stress, I: SecondMoment) -> BendingStiffness:
    """Bending stiffness, with the factor for cracking."""
    EI = k_cr * E * I
    return EI


@clause(BEAM_THEORY)
def shear_stiffness(k_cr: Ratio, G: Stress, A: Area) -> ShearStiffness:
    """Shear stiffness of a rectangular section, with the factor for cracking.

    k_cr is the share of the uncracked stiffness that is kept. A / 1.2 is the shear area of a rectangle.
    """
    GA_s = k_cr * G * (A / 1.2)
    return GA_s


@clause(BEAM_THEORY)
def storey_stiffness_fixed_free(h: Length, EI: BendingStiffness, GA_s: ShearStiffness) -> Stiffness:
    """Stiffness of one storey of a wall, fixed at its foot and free to rotate at its top."""
    k = 1 / (h**3 / (3 * EI) + h / GA_s)
    return k


@clause(BEAM_THEORY)
def storey_stiffness_fixed_fixed(h: Length, EI: BendingStiffness, GA_s: ShearStiffness) -> Stiffness:
    """Stiffness of one storey of a wall, held against rotation at both ends."""
    k = 1 / (h**3 / (12 * EI) + h / GA_s)
    return k


@clause(BEAM_THEORY)
def column_stiffness(n: Ratio, E: Stress, I: SecondMoment, h: Length) -> Stiffness:
    """Stiffness of a group of columns, fixed at both ends.

    n is the number of columns, I the second moment of area of one, and h the storey's height.
    """
    k = n * (12 * E * I / h**3)
    return k


@clause(BEAM_THEORY)
def may_be_concrete(E: Stress) -> bool:
    """The modulus is low enough to be that of concrete.

    The limit is this program's own. It lies above any concrete's modulus, and below that of aluminium and steel.
    """
    return E < 60000 * MPa


@clause(BEAM_THEORY)
def cantilever_flexibility(z_i: Length, z_j: Length, EI: BendingStiffness, GA_s: ShearStiffness) -> Flexibility:
    """Displacement of a cantilever at $z_i$ for a unit force at $z_j$."""
    valid_for(z_i <= z_j)
    f_ij = z_i**2 * (3 * z_j - z_i) / (6 * EI) + z_i / GA_s
    return f_ij


@clause(BEAM_THEORY)
def flexibility_from_piece(a_p: Length, h_p: Length, EI: BendingStiffness, GA_s: ShearStiffness) -> Flexibility:
    """What one piece adds to the displacement of the wall's top, for a unit force there.

    h_p is the height of the piece, and a_p the distance from its foot to the top of the wall.
    """
    f_p = h_p * (a_p**2 - a_p * h_p + h_p**2 / 3) / EI + h_p / GA_s
    return f_p


@clause(BEAM_THEORY)
def least_share_of_wall(
    EI: BendingStiffness, GA_s: ShearStiffness, EI_j: Series[BendingStiffness], GA_s_j: Series[ShearStiffness]
) -> Ratio:
    """Share of the base shear and moment that a wall takes at least, without torsion.

    EI_j and GA_s_j are those of every wall in its direction.
    """
    r_s = min(EI / sum(EI_j), GA_s / sum(GA_s_j))
    return r_s
