"""For the sheet on regularity: the words for what follows from its verdicts."""

from typing import Any, NamedTuple

from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets.clauses import ec8


class Consequence(NamedTuple):
    subject: Text
    words: Text


def rows(project: Inputs, regularity: Any) -> list[Consequence]:
    plan, elevation = regularity.regular_in_plan, regularity.regular_in_elevation
    changes_q = ec8.regularity_changes_q.of(project.building.ductility_class)
    analysis = _by(elevation, _("Modal, or the lateral force method if the period allows"), _("Modal"))
    q = _by(elevation, _("The reference value"), _("The reference value times 0.8"))
    found = [
        Consequence(_("Model"), _by(plan, _("Planar or spatial"), _("Spatial"))),
        Consequence(_("Linear analysis"), analysis),
        Consequence(_("Behaviour factor"), q if changes_q else _("That of DCL, whatever the regularity")),
    ]
    if changes_q and project.building.material == "concrete":
        if plan.si is False:
            words = _("The mean of 1 and its default, 5.2.2.2(6)")
            found.append(Consequence(_("$alpha_u / alpha_1$, where $q$ uses it"), words))
        if regularity.torsionally_flexible:
            words = _("Frame, dual and wall systems count as torsionally flexible, 5.2.2.1(6)")
            found.append(Consequence(_("Structural system"), words))
    return found


def _by(regular: Value, yes: Text, no: Text) -> Text:
    return _("not assessed") if regular.si is None else yes if regular else no


def conclusion(plan: Value, elevation: Value) -> Text:
    if plan and elevation:
        return _("The building is regular in plan and in elevation.")
    if plan:
        return _("The building is regular in plan, but not in elevation.")
    if elevation:
        return _("The building is regular in elevation, but not in plan.")
    return _("The building is regular neither in plan nor in elevation.")
