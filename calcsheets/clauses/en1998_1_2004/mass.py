"""Seismic mass: 3.2.4 and 4.2.4."""

from calcsheets._working.clause import clause
from calcsheets._working.rules import Table
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import Area, Force, Mass, Pressure, Ratio, Series, g

# The categories that the table names. Those `by_occupancy` have a phi for each way that the floors are occupied.
load_categories = Table(
    f"{EN_1998_1} table 4.2", "Load category", {"by_occupancy": ("A", "B", "C"), "storage": ("D", "E", "F")}
)

# Our choice of row where the project gives none: the one with the larger phi.
default_occupancy = Table(
    f"{EN_1998_1} table 4.2", "Occupancy", {"top_floor": "roof", "other_floor": "correlated", "other_category": "roof"}
)


@clause(EN_1998_1, "4.2.4(2)", equation="4.2")
def combination_coefficient(phi: Ratio, psi_2: Ratio) -> Ratio:
    """Share of a variable load that moves with the building.

    psi_2 is the quasi-permanent factor, and phi allows for floors that are not all loaded at once.
    """
    psi_E = phi * psi_2
    return psi_E


@clause(EN_1998_1, "3.2.4(2)", equation="3.17")
def area_load_mass(A: Area, g_k: Pressure, psi_E: Ratio, q_k: Pressure) -> Mass:
    """Mass of an area with permanent and variable load.

    g_k and q_k are the permanent and the variable load on the area A, and psi_E is the share of q_k that counts.
    """
    m = A * (g_k + psi_E * q_k) / g
    return m


@clause(EN_1998_1, "3.2.4(2)", equation="3.17")
def permanent_load_mass(A: Area, g_k: Pressure) -> Mass:
    """Mass of an area with permanent load only."""
    m = A * g_k / g
    return m


@clause(EN_1998_1, "4.4.2.2(2)")
def storey_gravity_load(
    m_i: Mass, phi_j: Series[Ratio], psi_2_j: Series[Ratio], A_j: Series[Area], q_k_j: Series[Pressure]
) -> Force:
    """Gravity load of a storey, with the variable load that $phi$ leaves out of its mass.

    m_i is the storey's seismic mass. The series hold its variable loads, each q_k_j on an area A_j.
    """
    P_i = m_i * g + sum((1 - phi_j) * psi_2_j * A_j * q_k_j)
    return P_i
