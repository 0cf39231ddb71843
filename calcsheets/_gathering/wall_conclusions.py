"""What the summary says of a wall."""

from typing import Any

from calcsheets._gathering.checks import unmet
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Check

# So that the summary keeps to its page.
_MOST_WALLS_WITH_REMEDIES = 2
_MOST_REMEDIES = 3


def sentences(project: Inputs, name: str, wall: Any) -> list[Text]:
    checks, holes = unmet(wall), {"name": name, "ductility": wall.ductility_class.si}
    failed = [check for check in checks if check.ok is False]
    if not checks:
        return [_("Wall {name} meets every check for {ductility} that is made at its base.", **holes)]
    if not failed:
        return [_("**Wall {name} is not verified:** some of its checks are not assessed.", name=name)]
    verdict = _("**Wall {name} does not meet the rules for {ductility}, and must be redesigned.**", **holes)
    return [verdict, *_remedies(failed)] if len(project.ductile_walls) <= _MOST_WALLS_WITH_REMEDIES else [verdict]


def _remedies(failed: list[Check]) -> list[Text]:
    every = [_("{check}: {remedy}", check=check.label, remedy=check.remedy) for check in failed if check.remedy]
    if len(every) > _MOST_REMEDIES:
        more = _("Each remedy is for one check alone. There are more, beside the other checks that fail.")
        return [*every[:_MOST_REMEDIES], more]
    return [*every, _("Each remedy is for one check alone.")] if every and len(failed) > 1 else every
