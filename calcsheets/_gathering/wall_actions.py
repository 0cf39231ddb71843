"""A wall's actions: those that are typed or imported, against those of this report's analysis."""

from typing import Any, NamedTuple

from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


class Greater(NamedTuple):
    M: Value
    V: Value
    at_base: bool
    title: Text


def greater_in_analysis(entry: Inputs, analysed: Any) -> Greater | None:
    """The analysis' greatest moment and shear up the wall, unless the actions at the base cover both."""
    if analysed is None:
        return None
    rows = entry.forces.rows
    M_base = max((abs(row.M.si) for row in rows), default=(entry.M_Ed or analysed.M_Ed).si)
    V_base = max((abs(row.V.si) for row in rows), default=(entry.V_Ed or analysed.V_Ed).si)
    bent = max(analysed.storey, key=lambda storey: storey.M)
    sheared = max(analysed.storey, key=lambda storey: storey.V)
    if not (_exceeds(bent.M, M_base) or _exceeds(sheared.V, V_base)):
        return None
    title = _("Analysis: moment in storey {bent}, shear in storey {sheared}", bent=bent.number, sheared=sheared.number)
    return Greater(bent.M, sheared.V, bent is sheared is analysed.storey[0], title)


def concrete_alone_suffices(cases: list[Any]) -> bool:
    return all(case.V_Ed <= case.V_Rd_c for case in cases)


def _exceeds(found: Value, covered: float) -> bool:
    """By more than the rounding of a figure that was copied from a report."""
    return found.si > covered * 1.001
