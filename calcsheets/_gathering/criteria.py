"""For the sheet on regularity: the answer to a criterion that has no formula, and the reason for it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets.clauses import ec8


class Finding(NamedTuple):
    # None: not assessed.
    answer: Value | bool | None
    reason: Text | None
    uses: Sequence[Value | None]
    assumption: Text | None = None


def declared(
    declaration: Value | None, mass: Any, assumption: Text | None = None, lacking: Text | None = None
) -> Finding:
    """Undeclared, it is assumed if there is an `assumption`, and else not assessed for the reason `lacking`."""
    if declaration is not None:
        return Finding(declaration, _("By the designer's declaration."), [declaration])
    if assumption:
        return Finding(True, _("Assumed, not declared. {assumption}", assumption=assumption), [mass.n], assumption)
    return Finding(None, lacking or _("It cannot be calculated here, and is not declared."), [mass.n])


def all_of(parts: Sequence[Value]) -> Finding:
    if any(part.si is False for part in parts):
        return Finding(False, None, parts)
    if any(part.si is None for part in parts):
        return Finding(None, _("Some of its criteria are not assessed."), parts)
    return Finding(True, None, parts)


def among(results: Any, *keys: str) -> list[Value]:
    """Those of these results that apply, and so have been recorded."""
    return [results[key] for key in keys if hasattr(results, key)]


def regular(met: Value, declaration: Value | None) -> Finding:
    uses = [met, declaration]
    if met.si is False:
        return Finding(False, _("At least one criterion is not met."), uses)
    if declaration is not None and not declaration:
        return Finding(False, _("The designer declares that it is not, which governs."), uses)
    if met:
        return Finding(True, _("Every criterion is met, by calculation, declaration or stated assumption."), uses)
    if declaration:
        reason = _("The criteria that are not assessed rest on the designer's declaration that it is regular.")
        return Finding(True, reason, uses)
    return Finding(None, _("Some criteria are not assessed, and the designer has made no declaration."), uses)


class Wording(NamedTuple):
    reason: Text
    remedy: Text


def of_declaration(met: Value) -> Wording:
    """For the check that a declaration of regularity agrees with the criteria."""
    if met.si is None:
        return Wording(
            _("The designer declares that it is regular, but some criteria are not assessed."),
            _("Give the plan and the walls' positions, or declare each criterion under [regularity]."),
        )
    return Wording(
        _("The designer declares that it is regular."),
        _("Declare that the building is not regular, or change it to meet the criteria."),
    )


def systems(project: Inputs) -> list[Value | None]:
    """The structural systems in x and y, as declared."""
    return [project.building[f"system_{axis}"] or project.building.system for axis in "xy"]


def may_be_framed(project: Inputs) -> bool:
    declared, model = systems(project), project.stiffness
    return bool(
        any(system in ec8.framed_systems.of() for system in declared)
        or (None in declared and (not model.walls or model.braces))
        or ("torsionally_flexible" in declared and not model.walls)
    )
