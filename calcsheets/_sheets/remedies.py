"""The remedy that a check brings with it."""

from collections.abc import Callable, Sequence
from typing import Any

from calcsheets._record.constants import rounded
from calcsheets._record.text import Text
from calcsheets._record.value import Value
from calcsheets._sheets.binding import found_in
from calcsheets._working.clause import Clause, Requirement
from calcsheets._working.run import Relation, Trace


def remedy_of(
    required: Requirement, trace: Trace, sources: Sequence[Any], calc: Callable[..., Value]
) -> tuple[Text, Value | None]:
    """With the step that works it out, which `calc` is asked for only if the check fails."""
    if "{need}" not in required.remedy:
        return Text(required.remedy), None
    made = next(event for event in reversed(trace.events) if isinstance(event, Relation))
    limit = _limit(made, sources)
    if not required.mend or trace.result:
        return Text(required.remedy, {"need": rounded(limit, up=made.asked.signs[-1].startswith(">"))}), None
    named = {name: limit if it == "limit" else found_in(sources, it) for name, it in required.arguments.items()}
    need = calc(required.mend, *sources, **named)
    return Text(required.remedy, {"need": rounded(need, up=required.round_up)}), need


def only_for_remedy(clause: Clause) -> set[str]:
    required = clause._requirement
    if not (required and required.mend):
        return set()
    names = {required.arguments.get(name, name) for name in required.mend._definition.parameters}
    return names - clause._definition.parameters.keys()


def _limit(made: Relation, sources: Sequence[Any]) -> Value:
    """The right side of a comparison: the value that stands there, or else its figure in the left side's unit."""
    left, right = (found_in(sources, getattr(side, "name", "")) for side in made.asked.sides[-2:])
    if isinstance(right, Value):
        return right
    name = getattr(made.asked.sides[-2], "name", "")
    return Value(made.sides[-1], getattr(left, "unit", ""), origin="choice", symbol=name and f"{name}_lim")
