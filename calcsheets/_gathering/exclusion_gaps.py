"""Why a criterion for exclusion is not assessed. Where a function gives None, nothing stands in the way."""

from typing import Any, NamedTuple

from calcsheets._gathering.checks import unmet
from calcsheets._gathering.period import is_from_model
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets.clauses import ec8

_LABELS = {
    "by_a_gS": _("Very low acceleration on the site's ground"),
    "by_a_g": _("Very low acceleration on rock"),
    "by_design_life": _("Short design life"),
    "by_S_d": _("Very low design spectrum in both directions"),
}


class Gap(NamedTuple):
    label: Text
    reason: Text
    cause: Value


def in_2021(project: Inputs, site: Any) -> dict[str, Gap]:
    """The criteria of Norway's annex of 2021 that the class, the ground or a missing input leaves out."""
    if site.importance_class not in ec8.exclusion_classes.of("covered_in_2021"):
        names, reason, cause = list(_LABELS), _("It applies to classes I to IIIa only."), site.importance_class
    elif site.ground_type in ec8.ground_types.of("with_own_spectrum"):
        names = [name for name in _LABELS if name != "by_S_d"]
        reason, cause = _("It applies to ground types A to E only."), site.ground_type
    else:
        names = [] if project.building.design_life else ["by_design_life"]
        reason, cause = _("The design life is not given."), site.importance_class
    return {name: Gap(_LABELS[name], reason, cause) for name in names}


def in_first_mode(project: Inputs, site: Any, period: Any, known: Any, modal: Any) -> Text | None:
    """Why the ordinate at the fundamental period does not stand for the building. `modal` is None if it has not run."""
    regular = known.regular_in_elevation
    if not (period.x.T_1.valid and period.y.T_1.valid):
        return _("The period comes from a formula used outside its range.")
    if unmet(period):
        return _("The period does not meet its own checks.")
    if regular is not None and not regular:
        return _("It rests on the first mode alone, and the building is not regular in elevation.")
    if (regular is None and len(project.storeys) > 1) or known.untested:
        return _(
            "It rests on the first mode alone, and the building is neither found nor declared to be regular "
            "in elevation."
        )
    if project.building.regular_in_plan and not known.regular_in_plan:
        return _("The numbers contradict the declared regularity.")
    if hasattr(site, "ground_profile"):
        return _("It needs the ground type, and $v_s_30$ alone does not settle it.")
    if not modal and not _first_mode_governs(site, period):
        return _("The period is so long that higher modes matter, and the report has no modal analysis.")
    if modal and unmet(modal):
        return _("The modal analysis does not meet its own checks.")
    return None


def _first_mode_governs(site: Any, period: Any) -> bool:
    return all(ec8.first_mode_governs(period[axis].longest.quantity, site.T_C.quantity) for axis in "xy")


def is_designers_period(project: Inputs) -> bool:
    choice = project.period
    is_imported = choice.method == "modal" and project.modal.table
    return bool(choice.method == "given" or (choice.method == "displacement" and choice.d_x) or is_imported)


def has_cracked_walls(project: Inputs) -> bool:
    return bool(project.stiffness.walls and project.stiffness.factor < 1)


def in_uncracked_period(project: Inputs) -> Text | None:
    choice = project.period
    if choice.method == "wall_area":
        return _("It needs the period with uncracked stiffness, which the formula from the wall area does not give.")
    if is_designers_period(project):
        undeclared = _(
            "It needs the period with uncracked stiffness, and the designer has not declared that of the period given."
        )
        return None if choice.uncracked else undeclared
    if is_from_model(choice) and has_cracked_walls(project):
        return _("It needs the period with uncracked stiffness, and the model's walls are cracked.")
    return None


def in_base_shear(project: Inputs, site: Any, by_S_d: Value) -> Text | None:
    building, wind = project.building, project.wind
    if site.importance_class in ec8.exclusion_classes.of("never_by_base_shear"):
        return _("It applies to classes I to III only.")
    if building.ductility_class not in ec8.base_shear_criterion_covers.of("ductility_class"):
        return _("It applies to ductility class DCL only.")
    if building.material not in ec8.base_shear_criterion_covers.of("material"):
        return _("Its material factors are those of concrete, and the building is of another material.")
    if not (wind.q_p or wind.v_b or wind.v_b_0):
        return _("This report holds no wind load.")
    if not project.imperfection.members:
        return _("This report holds no imperfection.")
    if by_S_d.si is None:
        return _("It needs the design spectrum of criterion 3, which was not assessed.")
    return None


def in_lateral_force(site: Any, period: Any, known: Any) -> Text | None:
    if not (known.regular_in_plan and known.regular_in_elevation):
        return _("It needs a building that is found or declared to be regular both in plan and in elevation.")
    if not _first_mode_governs(site, period):
        return _("The period is too long for the lateral force method.")
    return None


def in_wind(wind: Any) -> Text | None:
    is_valid = wind.x.F_w.valid and wind.y.F_w.valid
    return None if is_valid else _("The wind load comes from a formula used outside its range.")
