"""A wall's actions: those that are typed or imported, against those of this report's analysis."""

from types import SimpleNamespace
from typing import Any, NamedTuple

from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


class Greater(NamedTuple):
    M: Value
    V: Value
    at_base: bool
    title: Text


def greater_in_analysis(cases: list[Any], analysed: Any) -> Greater | None:
    """The analysis' greatest moment and shear up the wall, unless the cases cover both."""
    if analysed is None:
        return None
    M_cases, V_cases = max(case.M_Ed.si for case in cases), max(case.V_Ed_0.si for case in cases)
    bent = max(analysed.storey, key=lambda storey: storey.M)
    sheared = max(analysed.storey, key=lambda storey: storey.V)
    if not (_exceeds(bent.M, M_cases) or _exceeds(sheared.V, V_cases)):
        return None
    title = _("Analysis: moment in storey {bent}, shear in storey {sheared}", bent=bent.number, sheared=sheared.number)
    return Greater(bent.M, sheared.V, bent is sheared is analysed.storey[0], title)


def may_add_cases(entry: Any, analysed: Any) -> bool:
    """Whether `greater_in_analysis` could find anything, asked before the cases are made."""
    if analysed is None or entry.forces.table:
        return analysed is not None
    typed = SimpleNamespace(M_Ed=entry.M_Ed or analysed.M_Ed, V_Ed_0=entry.V_Ed or analysed.V_Ed)
    return greater_in_analysis([typed], analysed) is not None


def concrete_alone_suffices(cases: list[Any]) -> bool:
    return all(case.V_Ed <= case.V_Rd_c for case in cases)


def _exceeds(found: Value, covered: float) -> bool:
    """By more than the rounding of a figure that was copied from a report."""
    return found.si > covered * 1.001
