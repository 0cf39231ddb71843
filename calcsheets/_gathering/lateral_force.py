"""For the sheet on the lateral force method."""

from typing import Any, NamedTuple

from calcsheets._gathering.mistakes import Mistake
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


class Method(NamedTuple):
    by_shape: bool
    # The label and the reason of the check on regularity.
    condition: Text
    reason: Text


def method(project: Inputs, regular: Value | None, is_calculated: bool) -> Method:
    if regular is None:
        raise Mistake(
            "building.regular_in_elevation",
            "is not given, and the lateral force method holds only for a building that is regular in elevation",
            "add regular_in_elevation = true or false under [building]",
        )
    by_shape = project.lateral_force.distribution == "mode_shape"
    if by_shape and project.modal.table:
        raise Mistake(
            "lateral_force.distribution",
            "it needs a mode shape, which an imported table of modes does not hold",
            'write distribution = "height", or remove table from [modal] to analyse the walls under [stiffness]',
        )
    if is_calculated:
        found = _("The sheet on regularity finds that it is."), _("The sheet on regularity finds that it is not.")
        return Method(by_shape, _("Regular in elevation"), found[not regular])
    declared = _("The designer declares that it is."), _("The designer declares that it is not.")
    return Method(by_shape, _("Regular in elevation, by the designer's declaration"), declared[not regular])


def alike(method: Method, period: Any, spectrum: Any) -> bool:
    """Whether both directions have the same forces."""
    same_periods = (period.x.T_1, period.x.longest) == (period.y.T_1, period.y.longest)
    return same_periods and spectrum.x.q == spectrum.y.q and not method.by_shape


def diagrams(storeys: Any) -> list[dict[str, Any]]:
    return [
        {"label": _("Force $F_i$"), "values": storeys.F, "style": "forces"},
        {"label": _("Shear $V_i$"), "values": storeys.V, "style": "steps"},
        {"label": _("Moment $M_i$"), "values": storeys.M, "style": "moments"},
    ]
