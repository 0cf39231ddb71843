"""Runs a clause's tree and keeps a trace of what was executed, for printing."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, Literal

from calcsheets._working.evaluate import evaluate, relation_holds
from calcsheets._working.tree import Assignment, Branch, Comparison, Limit, Name, Return, Statement, Test, names

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MIRRORS = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


@dataclass(frozen=True)
class Relation:
    """A comparison that was made."""

    kind: Literal["condition", "range", "requirement"]
    asked: Comparison
    true_signs: tuple[str, ...]
    sides: tuple[float, ...]

    @property
    def holds(self) -> bool:
        return self.true_signs == self.asked.signs


@dataclass
class Trace:
    numbers: dict[str, Any]
    events: list[Assignment | Relation] = field(default_factory=list)
    result: float | bool = False
    result_name: str = ""
    utilisation: float | None = None
    in_range: bool = True

    @property
    def steps(self) -> list[Assignment | Comparison]:
        return [event if isinstance(event, Assignment) else event.asked for event in self.events]

    @property
    def names_read(self) -> list[str]:
        expressions = (
            side
            for event in self.events
            for side in ((event.expression,) if isinstance(event, Assignment) else event.asked.sides)
        )
        return list(dict.fromkeys(name for expression in expressions for name in names(expression)))


def run(body: tuple[Statement, ...], numbers: Mapping[str, Any]) -> Trace:
    trace = Trace(dict(numbers))
    _execute(body, trace)
    return trace


def _execute(body: tuple[Statement, ...], trace: Trace) -> bool:
    """True once the clause has returned."""
    for statement in body:
        match statement:
            case Assignment(name, expression):
                trace.numbers[name] = evaluate(expression, trace.numbers)
                if not math.isfinite(trace.numbers[name]):
                    raise OverflowError(f"{name} is too large")
                trace.events.append(statement)
            case Branch(test, then, otherwise):
                holds, relations = _decide("condition", test, trace.numbers)
                for fact in (fact for relation in relations for fact in _facts(relation)):
                    _add_fact(trace.events, fact)
                if _execute(then if holds else otherwise, trace):
                    return True
            case Limit(test):
                holds, relations = _decide("range", test, trace.numbers)
                trace.events += relations
                trace.in_range &= holds
            case Return(Name(name)):
                trace.result, trace.result_name = trace.numbers[name], name
                return True
            case Return(test):
                assert not isinstance(test, Name)
                trace.result, relations = _decide("requirement", test, trace.numbers)
                trace.events += relations
                trace.utilisation = _utilisation(test, trace.numbers)
                return True
    return False


def _decide(kind: Any, test: Test, numbers: Mapping[str, Any]) -> tuple[bool, list[Relation]]:
    """The answer, and the comparisons that settle it."""
    if isinstance(test, Comparison):
        sides = tuple(evaluate(side, numbers) for side in test.sides)
        signs = tuple(
            sign if relation_holds(left, sign, right) else _OPPOSITES[sign]
            for left, sign, right in zip(sides, test.signs, sides[1:], strict=False)
        )
        relation = Relation(kind, test, signs, sides)
        return relation.holds, [relation]
    relations: list[Relation] = []
    answer = test.needs_all
    for part in test.parts:
        try:
            holds, found = _decide(kind, part, numbers)
        except (ArithmeticError, ValueError):
            # In `b > 0 and a / b < 1`, the first part has settled the answer and guards the second.
            if answer == test.needs_all:
                raise
            continue
        if holds != test.needs_all:
            answer = holds
            # A checker wants to see every part of an `and` requirement, also those after one that fails.
            if kind != "requirement" or holds:
                return holds, found
        relations += found
    return answer, relations


def _facts(relation: Relation) -> Iterator[Relation]:
    """A branch's condition as it turned out: whole if it held, else the first link that did not."""
    if relation.holds:
        yield relation
        return
    link = next(index for index, sign in enumerate(relation.true_signs) if sign != relation.asked.signs[index])
    sign = relation.true_signs[link : link + 1]
    yield Relation(
        "condition", Comparison(relation.asked.sides[link : link + 2], sign), sign, relation.sides[link : link + 2]
    )


def _add_fact(events: list[Assignment | Relation], fact: Relation) -> None:
    """Fold a ladder such as T > T_B, T > T_C, T ≤ T_D into T_C < T ≤ T_D."""
    last = events[-1] if events else None
    if (
        isinstance(last, Relation)
        and last.kind == "condition"
        and len(last.sides) == len(fact.sides) == 2
        and last.asked.sides[0] == fact.asked.sides[0]
    ):
        (before,), (now,) = last.true_signs, fact.true_signs
        if before == now and now[0] in "<>" and relation_holds(fact.sides[1], now, last.sides[1]):
            events.pop()
        elif {before[0], now[0]} == {"<", ">"}:
            low, high = (last, fact) if before[0] == ">" else (fact, last)
            signs = (_MIRRORS[low.true_signs[0]], high.true_signs[0])
            chain = Comparison((low.asked.sides[1], *high.asked.sides), signs)
            events[-1] = Relation("condition", chain, signs, (low.sides[1], *high.sides))
            return
    events.append(fact)


def _utilisation(test: Test, numbers: Mapping[str, Any]) -> float | None:
    """Demand over capacity, where the requirement is an upper or lower limit on a positive quantity."""
    if not isinstance(test, Comparison):
        parts = [_utilisation(part, numbers) for part in test.parts]
        # Of alternatives, only the first that holds is printed.
        for part, ratio in () if test.needs_all else zip(test.parts, parts, strict=True):
            with suppress(ArithmeticError, ValueError):
                if _decide("requirement", part, numbers)[0]:
                    return ratio
        known = [part for part in parts if part is not None]
        return (max if test.needs_all else min)(known) if len(known) == len(parts) else None
    try:
        sides = [evaluate(side, numbers) for side in test.sides]
    except (ArithmeticError, ValueError):
        return None
    ratios = []
    for left, sign, right in zip(sides, test.signs, sides[1:], strict=False):
        demand, capacity = (left, right) if sign[0] == "<" else (right, left)
        if sign[0] not in "<>" or capacity <= 0:
            return None
        ratios.append(1.0 if relation_holds(demand, "==", capacity) else max(demand, 0.0) / capacity)
    return max(ratios)
