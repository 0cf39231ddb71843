"""The gravity loads of the seismic design situation."""

from calcsheets._working.clause import clause
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import AnyKind, Ratio, Series


@clause(EN_1998_1, "3.2.4(1)")
def gravity_from_cases(psi_j: Series[Ratio], E_j: Series[AnyKind]) -> AnyKind:
    """Gravity loads, as a sum of load cases with their factors."""
    E_G = sum(psi_j * E_j)
    return E_G
