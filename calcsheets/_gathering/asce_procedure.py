"""Which procedures and models ASCE 7-05 permits for the building, and why."""

from collections.abc import Sequence
from typing import Any

from calcsheets._gathering.asce_building import Method, Structure
from calcsheets._gathering.asce_findings import Criterion, Finding
from calcsheets._gathering.asce_irregularities import Irregularities
from calcsheets._gathering.members import Member
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets._working.rules import Table
from calcsheets.clauses import asce


def _absence(types: Irregularities, rule: Table, if_absent: Text, *uses: Value) -> Finding:
    used = [*types.findings, types.category, *uses]
    if present := types.present(rule):
        return Finding(False, _("These types are present: {types}.", types=present), used)
    if unknown := types.unknown(rule):
        return Finding(None, _("These types are not assessed: {types}.", types=unknown), used)
    return Finding(True, if_absent, used)


def forbidden_are_absent(types: Irregularities) -> Finding | None:
    """None if the design category forbids no type."""
    if not (forbidden := types.named_in(asce.forbidden_types)):
        return None
    return _absence(types, asce.forbidden_types, _("These types are forbidden, and absent: {types}.", types=forbidden))


def permitted_outright(project: Inputs, asce7: Any, n: Value) -> Finding | None:
    """Why the equivalent lateral force procedure is permitted whatever the period and the irregularities."""
    category, occupancy, light = asce7.design_category, asce7.occupancy_category, project.building.light_timber
    if not asce.types_barring_lateral_force.of(category):
        return Finding(True, _("Below design category D, it is permitted for every building."), [category])
    if light:
        return Finding(True, _("The building is of light-frame construction."), [category, light])
    if n <= asce.most_storeys_for_any_lateral_force.of(occupancy):
        reason = _("The building is in occupancy category I or II, and has at most two storeys.")
        return Finding(True, reason, [category, occupancy, n])
    return None


def permitted_if_regular(types: Irregularities, period_is_short: Value) -> Finding:
    if not period_is_short:
        return Finding(False, _("The period is too long."), [types.category, *types.findings, period_is_short])
    rule = asce.types_barring_lateral_force
    if_absent = _("The period is short enough, and these types are absent: {types}.", types=types.named_in(rule))
    return _absence(types, rule, if_absent, period_is_short)


def unsuited_model(project: Inputs, method: Method, types: Irregularities) -> Finding | None:
    """An answer of True means that the modes are planar, but that no design force comes from them."""
    if not types.present(asce.types_needing_spatial_model):
        return None
    if method.has_model and not method.has_layout and not method.by_modes:
        reason = _(
            "With these irregularities, ASCE 7-05 12.7.3 asks for a spatial model, "
            "which needs the walls' places in the plan."
        )
        return Finding(None, reason, types.findings)
    if method.has_modes and not project.modal.table and project.modal.model != "spatial":
        reason = _("With these irregularities, ASCE 7-05 12.7.3 asks for a spatial model. The modes here are planar.")
        remedy = _('Give the walls their places in the plan, and write model = "spatial" under [modal].')
        return Finding(not method.by_modes, reason, types.findings, remedy)
    return None


def simplified_conditions(
    told: Inputs, structure: Structure, asce7: Any, n: Value, plans: Sequence[Any] | None
) -> list[Criterion]:
    """`plans` are the storeys of the sheet on the layout, if it has run."""
    declared = None if told.simplified_conditions is None else told.simplified_conditions.si
    # A declared "no" does not say which condition fails.
    unless_shown = declared or None
    occupancy, site_class, members = asce7.occupancy_category, asce7.site_class, structure.members
    types, barring = asce7.types, asce.types_barring_simplified
    is_framed = structure.is_moment_frame or any(it in asce.systems_barring_simplified.of() for it in structure.systems)

    def condition(label: Text, is_met: bool | None, *uses: Value | None) -> Criterion:
        reason = _("Not declared") if is_met is None else None
        return Criterion("met", label, is_met, [*uses, told.simplified_conditions], reason)

    return [
        condition(_("Occupancy category I or II"), occupancy in asce.occupancies_for_simplified.of(), occupancy),
        condition(_("Site class A to D"), site_class in asce.site_classes_for_simplified.of(), site_class),
        condition(_("At most three storeys"), n <= asce.most_storeys_for_simplified.of(), n),
        condition(
            _("Braced by walls or braces, not by moment frames"),
            False if is_framed else True if members else unless_shown,
            *(*structure.systems, structure.stated, n),
        ),
        condition(
            _("In each direction, a wall on either side of the centre of mass"),
            all(_is_flanked(plan, members) for plan in plans) if plans else unless_shown,
            *([member.name for member in members] if plans else [n]),
        ),
        condition(
            _("No offset walls and no weak storey"),
            False if types.present(barring) else unless_shown if types.unknown(barring) else True,
            *types.findings,
        ),
        condition(
            _("Declared: within the limits on eccentricity, torsional stiffness, overhang and skew"), declared, n
        ),
    ]


def _is_flanked(plan: Any, members: Sequence[Member]) -> bool:
    """Whether the storey's centre of mass lies between two walls in each direction."""
    standing = [member for member in members if member.first <= plan.number <= member.last]
    for direction, across in ("xy", "yx"):
        lines = [getattr(member, across) for member in standing if member.direction == direction]
        if not (lines and min(lines) < plan[f"{across}_m"] < max(lines)):
            return False
    return True


def all_met(conditions: list[Criterion]) -> bool | None:
    answers = [condition.answer for condition in conditions]
    return False if False in answers else None if None in answers else True
