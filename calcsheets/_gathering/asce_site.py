"""The site class and the design category of ASCE 7-05, and the Eurocode's cases of soil-structure interaction."""

from typing import Any, NamedTuple

from calcsheets._gathering.asce_findings import Criterion, Finding
from calcsheets._project.inputs import Inputs
from calcsheets._record.constants import constant
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets._working.rules import Table
from calcsheets.clauses import asce, ec8


class SiteCoefficients(NamedTuple):
    name: Text
    F_1: Value
    F_2: Value
    F_3: Value
    F_4: Value
    F_5: Value


def coefficients(table: Table, site_class: Value) -> SiteCoefficients:
    figures = (constant(figure, f"F_{n}", site_class) for n, figure in enumerate(table.of(site_class), start=1))
    return SiteCoefficients(Text(f"${table.symbol}$"), *figures)


def doubt_on_class(site_class: Value, site: Any, row_by_velocity: Value | None) -> Finding | None:
    """Why the class may be too firm for the ground. An earlier letter is a firmer class."""
    ground = site.ground_type
    if row_by_velocity and site_class < (allowed := asce.site_class_of_row.of(row_by_velocity)):
        reason = _("The shear wave velocity allows class {allowed} at best.", allowed=allowed)
        return Finding(False, reason, [site_class, site.v_s30])
    usual = asce.usual_site_class.of(ground)
    if site_class >= usual or (row_by_velocity and ground in asce.ground_types_settled_by_velocity.of()):
        return None
    if site_class < asce.firmest_site_class.of(ground):
        reason = _("Ground type {ground_type} allows class {allowed} at best.", ground_type=ground, allowed=usual)
        return Finding(False, reason, [site_class, ground])
    reason = _(
        "Ground type {ground_type} is seldom of class {site_class}, and nothing shows that it is here.",
        ground_type=ground,
        site_class=site_class,
    )
    return Finding(None, reason, [site_class, ground])


def use_needs_higher_category(use: Value | None, occupancy: Value) -> bool:
    return use in asce.occupancies_of_use.rows and occupancy not in asce.occupancies_of_use.of(use)


def categories(occupancy: Value) -> list[str]:
    return list(asce.categories_by_row.of(occupancy))


def more_severe_category(occupancy: Value, rows: list[Value]) -> str:
    return categories(occupancy)[int(max(rows).si) - 1]


def redundancy(category: Value, declared: Value | None) -> Finding:
    if not asce.redundancy_matters.of(category):
        row, reason, uses = "low_category", _("The design category is below D."), [category]
    elif declared:
        row, reason, uses = "redundant", _("The designer declares that a condition of 12.3.4.2 is met."), [declared]
    else:
        row, uses = "not_redundant", [category] if declared is None else [category, declared]
        reason = _(
            "No condition of 12.3.4.2 is declared to be met. "
            "The factor applies to the members' forces, and is not in the base shear."
        )
    return Finding(float(asce.redundancy_factor.of(row)), reason, uses)


def interaction_cases(project: Inputs, site: Any, drift: Any) -> list[Criterion]:
    """`drift` is that sheet's results, or None without a stiffness model."""
    theta = max(drift.x.storey.theta + drift.y.storey.theta) if drift else None
    use, deep, ground = project.building.use, project.asce7.deep_foundation, site.ground_type
    v_s30 = getattr(site, "v_s30", None)

    def case(key: str, label: Text, answer: bool | None, lacking: Text, *uses: Value | None) -> Criterion:
        known = [value for value in uses if value is not None]
        return Criterion(key, label, answer, known or [ground], lacking if answer is None else None)

    return [
        case(
            "second_order",
            Text(ec8.sway_calls_for_interaction.summary),
            ec8.sway_calls_for_interaction(theta.quantity) if theta else None,
            _("No walls or columns are given."),
            theta,
        ),
        case(
            "deep_foundation",
            _("Piles, or a massive or deep foundation"),
            None if deep is None else deep.si,
            _("Not declared"),
            deep,
        ),
        case(
            "slender",
            _("A slender, tall structure, by its use: a tower, a mast or a chimney"),
            use in ec8.slender_uses.of() if use else None,
            _("The use is not given."),
            use,
        ),
        case(
            "soft_ground",
            Text(ec8.ground_calls_for_interaction.summary),
            _is_very_soft(ground, v_s30),
            _("The shear wave velocity is not given."),
            ground,
            v_s30,
        ),
    ]


def _is_very_soft(ground: Value, v_s30: Value | None) -> bool | None:
    if ground in ec8.very_soft_ground_types.of("always"):
        return True
    if v_s30:
        return ec8.ground_calls_for_interaction(v_s30.quantity)
    return None if ground in ec8.very_soft_ground_types.of("perhaps") else False


def cases_met(cases: list[Criterion], results: Any) -> list[Value]:
    return [results[case.key] for case in cases if case.answer]
