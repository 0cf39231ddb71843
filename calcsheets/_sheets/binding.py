"""Finds the value for each argument of a clause."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from calcsheets._record.value import Value
from calcsheets._sheets.namespace import Rows
from calcsheets._sheets.unused_inputs import peek
from calcsheets._working.clause import Clause
from calcsheets._working.printing import Operand, Operands
from calcsheets._working.rules import Variants
from calcsheets.errors import ClauseError


def variant(rule: Any, sources: Sequence[Any], arguments: dict[str, Any]) -> Clause | None:
    """The clause that applies, or None. Takes out of `arguments` those that only other variants have."""
    if not isinstance(rule, Variants):
        if not isinstance(rule, Clause):
            raise ClauseError(f"{rule} is not a clause")
        return rule
    choice = arguments[rule.by] if rule.by in arguments else found_in(sources, rule.by)
    word = getattr(choice, "si", choice)
    if word not in rule.clauses:
        raise ClauseError(f"the rule depends on {rule.by}, and has no clause for {word}")
    chosen = rule.clauses[word]
    taken = {name for clause in rule.clauses.values() if clause for name in clause._definition.parameters}
    for name in (taken | {rule.by}) - set(chosen._definition.parameters if chosen else ()):
        arguments.pop(name, None)
    return chosen


def found_in(sources: Iterable[Any], name: str, fetch: Any = getattr) -> Any:
    found = (fetch(source, name, fetch(source, name.rstrip("_"), None)) for source in sources)
    return next((value for value in found if value is not None), None)


def bind(clause: Clause, sources: Iterable[Any], arguments: Mapping[str, Any]) -> dict[str, Any]:
    if not isinstance(clause, Clause):
        raise ClauseError(f"{clause} is not a clause")
    parameters = clause._definition.parameters
    for name in sorted(arguments.keys() - parameters.keys()):
        raise ClauseError(f"{clause.__name__} has no argument {name}; it takes {', '.join(parameters)}")
    bound = dict(arguments)
    # Not a set's order, which differs between runs: `uses` follows it, and so do the report's bytes.
    for name in (name for name in parameters if name not in arguments):
        # An argument that no formula mentions is no use of an input.
        fetch: Any = getattr if name in clause._definition.names_used else peek
        bound[name] = found_in(sources, name, fetch)
        if bound[name] is None and name.endswith(("_i", "_j")):
            # A storey's `z` is the clause's `z_i`, and that of every storey is its `z_j`.
            rows = [source for source in sources if isinstance(source, Rows) or hasattr(source, "number")]
            bound[name] = found_in(rows, name[:-2], fetch)
    return bound


def operands(bound: Mapping[str, Any]) -> Operands:
    return {
        name: [_operand(name, member) for member in given] if isinstance(given, list) else _operand(name, given)
        for name, given in bound.items()
    }


def _operand(name: str, given: Any) -> Operand:
    if isinstance(given, Value) and given.is_number:
        return Operand(given.si, given.unit, bool(given.typed), given.symbol)
    if isinstance(given, int | float) and not isinstance(given, bool):
        return Operand(given, "", exact=True)
    raise ClauseError(f"the argument {name} is missing" if given is None else f"{name} must be a number, not {given}")
