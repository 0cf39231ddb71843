"""The simplified procedure for low wall and braced buildings: 12.14."""

from calcsheets._working.clause import clause, valid_for
from calcsheets._working.rules import Table
from calcsheets.clauses.standards import ASCE_7
from calcsheets.units import Force, Ratio


@clause(ASCE_7, "12.14.8.1")
def simplified_design_acceleration(F_a: Ratio, S_S: Ratio) -> Ratio:
    """Design acceleration for the simplified procedure, as a share of $g$."""
    S_DS = 2 / 3 * F_a * min(S_S, 1.5)
    return S_DS


@clause(ASCE_7, "12.14.8.1", equation="12.14-11")
def simplified_base_shear(n: Ratio, S_DS: Ratio, R: Ratio, W: Force) -> Force:
    """Base shear by the simplified procedure.

    n is the number of storeys, R the response modification coefficient and W the effective seismic weight.
    """
    valid_for(n <= 3)
    if n <= 1:
        F = 1.0
    elif n <= 2:
        F = 1.1
    else:
        F = 1.2
    V = F * S_DS / R * W
    return V


@clause(ASCE_7, "12.14.8.2", equation="12.14-12")
def simplified_storey_force(w_i: Force, W: Force, V: Force) -> Force:
    """Horizontal force on a floor.

    w_i is the floor's part of the weight W, and V the base shear.
    """
    F_i = w_i / W * V
    return F_i


occupancies_for_simplified = Table(f"{ASCE_7} 12.14.1.1", "Occupancy category", {(): ("I", "II")})
site_classes_for_simplified = Table(f"{ASCE_7} 12.14.1.1", "Site class", {(): ("A", "B", "C", "D")})
most_storeys_for_simplified = Table(f"{ASCE_7} 12.14.1.1", "Number of storeys", {(): 3})
systems_barring_simplified = Table(
    f"{ASCE_7} 12.14.1.1", "Structural system", {(): ("frame", "dual_frame", "inverted_pendulum")}
)
types_barring_simplified = Table(f"{ASCE_7} 12.14.1.1", "Types of irregularity", {(): ("H4", "V4", "V5a")})
