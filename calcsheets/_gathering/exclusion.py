"""The criteria for exclusion from seismic design, and what they come to together."""

from dataclasses import replace
from typing import Any, NamedTuple

from calcsheets._gathering.period import forms
from calcsheets._gathering.seismic_class import is_below_suggested
from calcsheets._gathering.site import spectrum_parameters
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets.annexes import Annex
from calcsheets.clauses import ec8


def is_excluded_class(site: Any) -> bool:
    return site.importance_class in ec8.exclusion_classes.of("excluded")


def periods_along(direction: str, project: Inputs, period: Any, modal: Any) -> list[Value]:
    """Every fundamental period that the report has, each figure once."""
    found = period[direction]
    by_method, by_form = dict(found.periods), []
    for form in forms() if hasattr(found, "wall_area") else ():
        T = found.wall_area[form.name].T_1
        label = _("Fundamental period from the wall area, {form}", form=form.title)
        by_form.append(replace(T, label=label))
        if "wall_area" in by_method and by_method["wall_area"] == T:
            by_method["wall_area"] = by_form[-1]
    periods = [*by_method.values(), *by_form]
    if hasattr(modal, direction):
        periods.append(modal[direction].main.T)
    along = [wall.name for wall in project.stiffness.walls if wall.direction == direction]
    periods += [wall.T_1 for wall in project.ductile_walls if wall.T_1 and wall.wall in along]
    return list(dict.fromkeys(T for T in periods if T.valid))


def criteria(annex: Annex, exclusion: Any) -> dict[str, Value]:
    """Those that the sheet has come to so far."""
    names = ec8.exclusion_criteria.of(annex.exclusion_rules)
    return {name: exclusion[name] for name in names if hasattr(exclusion, name)}


def is_settled(annex: Annex, exclusion: Any) -> bool:
    return any(criteria(annex, exclusion).values())


class Outcome(NamedTuple):
    excluded: bool
    # The criteria that are met, or else all of them.
    criteria: list[Value]
    conclusion: Text
    rests_on_wind: bool = False


def outcome(project: Inputs, annex: Annex, site: Any, exclusion: Any) -> Outcome:
    every = criteria(annex, exclusion)
    met = {name: criterion for name, criterion in every.items() if criterion}
    if not met:
        if any(criterion.si is None for criterion in every.values()):
            text = _("**Seismic design is required:** none of the criteria for exclusion that were assessed is met.")
        else:
            text = _("**Seismic design is required:** no criterion for exclusion is met.")
        return Outcome(False, list(every.values()), text)
    if hasattr(exclusion, "type_E") and not exclusion.type_E.by_a_gS:
        del met["by_a_gS"]
    if doubt := _doubt(list(met), project, annex, site):
        text = _("**Seismic design is required:** a criterion for exclusion is met, but {doubt}.", doubt=doubt)
        return Outcome(False, list(every.values()), text)
    labels = [criterion.label for criterion in met.values()]
    text = _("**Seismic design may be left out.** Criteria met: {criteria}.", criteria=labels)
    return Outcome(True, list(met.values()), text, list(met) == ["by_base_shear"])


def _doubt(met: list[str], project: Inputs, annex: Annex, site: Any) -> Text | None:
    """`met` are the criteria that hold whichever type the ground may be."""
    if not (met and getattr(site, "standard_spectrum", True) and getattr(site, "ground_type_agrees", True)):
        return _("the ground type is in doubt")
    lower = _own_below_annex(project, annex, site)
    if "S" in lower and not set(met) & set(ec8.criteria_without_soil_factor.of()):
        return _("it rests on a soil factor below that of the ground type")
    if lower & {"T_C", "T_D"} and set(met) <= set(ec8.criteria_with_corner_periods.of()):
        return _("it rests on a corner period below that of the ground type")
    is_serious = project.building.consequence_class in ec8.exclusion_classes.of("too_serious_for_class_I")
    too_large = is_excluded_class(site) and (is_serious or not ec8.is_small_building(len(project.storeys)))
    if too_large or is_below_suggested(site.importance_class, project, annex):
        return _("the seismic class is low for the use, size or consequence class")
    return None


def _own_below_annex(project: Inputs, annex: Annex, site: Any) -> set[str]:
    """The designer's spectrum parameters that are lower than the ground type's, and so lower the spectrum."""
    if not (project.site.S and annex.has(f"spectrum.{site.ground_type}.S")):
        return set()
    usual = spectrum_parameters(site.ground_type, annex, near_fault=False)
    return {name for name in ("S", "T_C", "T_D") if project.site[name] < usual[name]}
