"""For the sheet on regularity: the answer to a criterion that has no formula, and the reason for it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from calcsheets._gathering.walls import pieces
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


def not_assessed(project: Inputs, criteria: Sequence[Value]) -> list[Text | str]:
    """Each such criterion, with the keys of the project file that would settle it."""
    found = []
    for criterion in (criterion for criterion in criteria if criterion.si is None):
        keys = _keys_that_settle(project, criterion)
        found.append(_("{criterion} (needs {keys})", criterion=criterion.label, keys=keys) if keys else criterion.label)
    return found


def _keys_that_settle(project: Inputs, criterion: Value) -> list[str]:
    name = criterion.key.rpartition(".")[2]
    plan = [f"building.{key}" for key in ("length_x", "length_y") if project.building[key] is None]
    if name in ("centred", "stiff"):
        listed = {kind: project.stiffness[kind] for kind in ("walls", "braces")}
        places = [
            f"stiffness.{kind}.{key}"
            for kind in listed
            for key in "xy"
            if any(member[key] is None for member in listed[kind])
        ]
        return plan + (places if any(listed.values()) else ["stiffness.walls"])
    if name == "setbacks" and any(key.startswith("regularity.") for key in criterion.uses):
        # The plan is known, and no key settles an overhang.
        return ["regularity.strong_base"] if any(key.endswith(".strong_base") for key in criterion.uses) else []
    return plan if name in ("not_slender", "setbacks") else [criterion.key]


def of_declaration(met: Value, project: Inputs, criteria: Sequence[Value]) -> Wording:
    """For the check that a declaration of regularity agrees with the criteria."""
    if met.si is None:
        return Wording(
            _(
                "The designer declares that it is regular, but these criteria are not assessed: {criteria}.",
                criteria=not_assessed(project, criteria),
            ),
            _("Give the keys that are named, or declare that the building is not regular."),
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
    if any(system in ec8.framed_systems.of() for system in declared):
        return True
    return not _is_braced_throughout(project) and bool(
        (None in declared and (not model.walls or model.braces))
        or ("torsionally_flexible" in declared and not model.walls)
    )


def _is_braced_throughout(project: Inputs) -> bool:
    """Whether every storey has a wall or a braced bay in each direction."""
    members = pieces(project).values()
    braced = {(member.typed.direction.si, storey.number) for member in members for storey in member.storeys}
    return all((axis, storey.number) in braced for axis in "xy" for storey in project.storeys)
