"""What a sheet calls for whole arrays: solvers, parts of their results, and curves to plot."""

import typing
from collections.abc import Callable
from dataclasses import replace
from types import SimpleNamespace
from typing import Any

import numpy

from calcsheets._record.value import Value
from calcsheets._sheets.binding import bind, operands, variant
from calcsheets._sheets.recorder import Recorder
from calcsheets._working.clause import Clause
from calcsheets._working.kinds import declared
from calcsheets._working.printing import Operand
from calcsheets._working.rules import Variants
from calcsheets.errors import ClauseError


class Arrays:
    def __init__(self, recorder: Recorder) -> None:
        self._recorder = recorder

    def solve(self, solver: Callable[..., Any], /, **arguments: Any) -> Any:
        """Run a solver. Its annotations give the units; its results have no key until `given` keeps them."""
        hints = typing.get_type_hints(solver, include_extras=True)
        numbers = {name: _in_si(name, given, hints.get(name)) for name, given in arguments.items()}
        uses = self._recorder.keys_of(arguments.values())

        def as_value(result: Any, annotation: Any) -> Any:
            if hasattr(result, "_fields"):
                fields = typing.get_type_hints(type(result), include_extras=True)
                return SimpleNamespace(**{name: as_value(getattr(result, name), fields[name]) for name in fields})
            kind = declared(annotation)
            content = result.item() if isinstance(result, numpy.generic) else result
            return self._unkeyed(content, kind.unit if kind else "", uses)

        result = as_value(solver(**numbers), hints["return"])
        if isinstance(result, Value) and getattr(declared(hints["return"]), "unit", "") == "*":
            like = next(given for name, given in arguments.items() if getattr(declared(hints[name]), "unit", "") == "*")
            return replace(result, unit=(like[0] if isinstance(like, list) else like).unit)
        return result

    def part(self, array: Value, row: int | None = None, column: int | None = None) -> Any:
        """One member, or a list of the members of a vector, row or column. They count from 1."""
        index = tuple(slice(None) if number is None else number - 1 for number in (row, column)[: array.si.ndim])
        blank = replace(array, key="", uses=self._recorder.keys_of([array]))
        found = array.si[index]
        if numpy.ndim(found):
            return [replace(blank, si=number) for number in found.tolist()]
        return replace(blank, si=found.item())

    def row_of(self, array: Value, row: int) -> Value:
        """One row, still as an array."""
        return replace(array, key="", uses=self._recorder.keys_of([array]), si=array.si[row - 1])

    def sweep(self, rule: Clause | Variants, /, *sources: Any, **arguments: Any) -> Value:
        """A clause's result for each member of the arguments that are arrays, with no working."""
        if (clause := variant(rule, sources, arguments)) is None:
            raise ClauseError("sweep() needs a rule that applies")
        bound = bind(clause, sources, arguments)
        arrays = {n: v.si.tolist() for n, v in bound.items() if isinstance(getattr(v, "si", None), numpy.ndarray)}
        firsts = {name: replace(bound[name], si=members[0]) for name, members in arrays.items()}
        checked, any_unit = clause._checked(operands(bound | firsts))
        rows = (dict(zip(arrays, row, strict=True)) for row in zip(*arrays.values(), strict=True))
        traces = [clause._run(checked | {name: Operand(si, "") for name, si in row.items()}) for row in rows]
        if not all(trace.in_range for trace in traces):
            raise ClauseError(f"the values run outside the range of {clause.__name__}")
        results = numpy.array([trace.result for trace in traces])
        return self._unkeyed(results, clause._unit(any_unit), self._recorder.keys_of(bound.values()))

    def _unkeyed(self, content: Any, unit: str, uses: tuple[str, ...]) -> Value:
        values = self._recorder.record.values
        return Value(content, unit, origin="solver", uses=uses, valid=all(values[key].valid for key in uses))


def _in_si(name: str, given: Any, annotation: Any) -> Any:
    if isinstance(given, list):
        return numpy.array([_in_si(name, member, annotation) for member in given])
    kind = declared(annotation)
    if isinstance(given, Value) and kind and not kind.accepts(given.unit):
        raise ClauseError(f"{name} has {given.unit or 'no unit'}, but is a {kind.name}")
    return given.si if isinstance(given, Value) else given
