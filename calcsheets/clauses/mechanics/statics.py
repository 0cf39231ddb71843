"""Forces and displacements up a building."""

from calcsheets._working.clause import clause
from calcsheets.clauses.standards import STATICS
from calcsheets.units import Force, Length, Mass, Moment, Series, ShortLength, Stiffness, g


@clause(STATICS)
def weight(m_i: Mass) -> Force:
    """Weight of a floor."""
    W_i = m_i * g
    return W_i


@clause(STATICS)
def storey_shear(F_j: Series[Force]) -> Force:
    """Shear in a storey, from the forces on the floors above it."""
    V_i = sum(F_j)
    return V_i


@clause(STATICS)
def overturning_moment(V_j: Series[Force], h_j: Series[Length]) -> Moment:
    """Overturning moment at the foot of a storey, from the shears in it and above it.

    V_j and h_j are the shear and the height of each of those storeys.
    """
    M_i = sum(V_j * h_j)
    return M_i


@clause(STATICS)
def storey_drift(d_top: ShortLength, d_foot: ShortLength) -> ShortLength:
    """Drift of a storey.

    d_top and d_foot are the displacements of the floors above and below it.
    """
    d_r_e = d_top - d_foot
    return d_r_e


@clause(STATICS)
def restoring_force(K_ij: Series[Stiffness], d_j: Series[ShortLength]) -> Force:
    """Force that holds a floor in its displaced position.

    K_ij are the terms of the floor's row of the stiffness matrix, and d_j the displacements of the floors.
    """
    R_i = sum(K_ij * d_j)
    return R_i
