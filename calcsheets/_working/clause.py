"""The `@clause` decorator."""

import functools
import inspect
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import numpy
import pint

from calcsheets._working.bare_figures import Doubt, judged_arguments
from calcsheets._working.bare_numbers import BareNumbers
from calcsheets._working.definition import Definition, read_definition, valid_for
from calcsheets._working.dimensions import ANY_UNIT, dimension_of_unit
from calcsheets._working.frequencies import CONVERSION, Frequencies, argument_unit, clash
from calcsheets._working.kinds import quantity, si_and_unit
from calcsheets._working.line import Line, Lines
from calcsheets._working.notebook import Caption, Worked, formulas_markdown
from calcsheets._working.printing import Operand, Operands, lines
from calcsheets._working.run import Relation, Trace, run
from calcsheets._working.symbols import symbol_latex
from calcsheets._working.tree import Assignment, names
from calcsheets.errors import ClauseError, OutOfRange

__all__ = ["Clause", "clause", "valid_for"]


@dataclass(frozen=True)
class Working:
    """One use of a clause."""

    trace: Trace
    unit: str
    lines: Sequence[Line]
    # How each name is spelt in those lines.
    symbols: dict[str, str]
    doubts: Sequence[Doubt] = ()


@dataclass(frozen=True)
class Requirement:
    """What `@requirement` says of a check."""

    key: str
    remedy: str
    mend: "Clause | None"
    arguments: Mapping[str, str]
    round_up: bool


class _MistakenAndOutOfRange(ClauseError, OutOfRange):
    """A damping of 5, meant as 5 %, is both, and a program may be catching either."""


class Clause:
    """One rule of a standard. Call it with pint quantities; a ratio comes back as a float and a verdict as a bool."""

    __name__: str
    __wrapped__: Callable[..., Any]
    _requirement: Requirement | None = None

    def __init__(self, function: Callable[..., Any], reference: str, equation: str) -> None:
        functools.update_wrapper(self, function)
        self.reference = reference
        self.equation = equation
        self.summary = " ".join(inspect.cleandoc(function.__doc__ or "").split("\n\n")[0].split()).removesuffix(".")
        # The built-in clauses are all read by the tests, so a run need only read those it uses.
        self._is_own = not function.__module__.startswith("calcsheets.clauses.")
        if self._is_own:
            self._definition = read_definition(function)

    @functools.cached_property
    def _definition(self) -> Definition:
        return read_definition(self.__wrapped__)

    def __call__(self, *positional: Any, **named: Any) -> Any:
        working = self._work(self._given(positional, named))
        return self._result(working.trace, working.unit)

    def working(self, *positional: Any, **named: Any) -> Worked:
        """Call it and keep the working, for a notebook or `print` to show. Its `result` is the answer."""
        working = self._work(self._given(positional, named))
        return Worked(self._caption(), tuple(working.lines), self._result(working.trace, working.unit))

    def __repr__(self) -> str:
        return f"<clause {self.__name__}: {self.reference}>"

    def _repr_markdown_(self) -> str:
        return formulas_markdown(self._caption(), self._definition.body)

    def _caption(self) -> Caption:
        return Caption(self.summary, self.reference + (f", eq. ({self.equation})" if self.equation else ""))

    def _given(self, positional: tuple[Any, ...], named: dict[str, Any]) -> Operands:
        given = inspect.signature(self.__wrapped__).bind(*positional, **named).arguments
        return {name: self._operand(name, value) for name, value in given.items()}

    def _result(self, trace: Trace, unit: str) -> Any:
        if not trace.in_range:
            raise OutOfRange(f"{self.__name__} ({self.reference}) does not hold for this {self._beyond_range(trace)}")
        return trace.result if isinstance(trace.result, bool) else quantity(trace.result, unit)

    def _work(self, given: Operands, symbol: str = "", unit: str | None = None) -> Working:
        """Run it and print it. `symbol` and `unit` are for the result."""
        operands, any_unit = self._checked(given)
        trace = self._run(operands)
        own_unit = self._unit(any_unit)
        with self._named(trace.in_range):
            doubts = self._doubts(given, trace)
            if self._is_own and all(operands.values()):
                own_unit = self._label_frequencies(operands, trace, any_unit, unit)
        if unit is None:
            unit = own_unit
        elif clash(unit, own_unit):
            raise ClauseError(f"{self.__name__} gives {own_unit}, which cannot be printed in {unit}: {CONVERSION}")
        elif dimension_of_unit(unit) != dimension_of_unit(own_unit):
            raise ClauseError(
                f"{self.__name__} gives {own_unit or 'a plain number'}, which cannot be printed in {unit}"
            )
        trace.events = [
            replace(event, unit=unit) if isinstance(event, Assignment) and event.name == trace.result_name else event
            for event in trace.events
        ]
        spelt = {name: name for name in trace.numbers} | self._own_symbols(operands)
        if symbol and trace.result_name:
            spelt[trace.result_name] = symbol
        symbols = {name: symbol_latex(spelling) for name, spelling in spelt.items()}
        return Working(trace, unit, Lines(lambda: lines(trace, operands, symbols, any_unit)), spelt, doubts)

    @contextmanager
    def _named(self, in_range: bool = True) -> Iterator[None]:
        try:
            yield
        except ClauseError as error:
            raise (ClauseError if in_range else _MistakenAndOutOfRange)(f"{self.__name__}: {error}") from None

    def _doubts(self, given: Operands, trace: Trace) -> list[Doubt]:
        """The bare numbers that were taken as radians or fractions. Those that cannot be meant so are refused."""
        parameters = self._definition.parameters
        doubts = judged_arguments(parameters, given)
        if not self._is_own:
            return doubts
        bare = BareNumbers.of_call(parameters, self._definition.constants, given)
        for step in trace.steps:
            bare.read(step, is_result=isinstance(step, Assignment) and step.name == trace.result_name)
        return [*doubts, *bare.doubts]

    def _label_frequencies(self, operands: Operands, trace: Trace, any_unit: str, asked: str | None) -> str:
        """Give each step Hz or rad/s, as its formula has it. Returns the result's unit."""
        frequencies = Frequencies(operands, self._definition.constants)
        result_unit = self._unit(any_unit)
        for position, step in enumerate(trace.steps):
            if not isinstance(step, Assignment):
                frequencies.common(step.sides)
            elif step.name == trace.result_name:
                result_unit = frequencies.assign(replace(step, unit=result_unit), asked)
            else:
                known = replace(step, unit=any_unit) if step.unit == ANY_UNIT else step
                trace.events[position] = replace(step, unit=frequencies.assign(known))
        return result_unit

    def _run(self, operands: Operands) -> Trace:
        numbers = {
            name: [member.si for member in given] if isinstance(given, list) else given.si
            for name, given in operands.items()
        }
        try:
            return run(self._definition.body, numbers)
        except (ArithmeticError, ValueError) as error:
            raise OutOfRange(f"{self.__name__} ({self.reference}) has no answer for these values: {error}") from None

    def _operand(self, name: str, given: Any) -> Operand | list[Operand]:
        try:
            if isinstance(given, list | tuple) or numpy.ndim(getattr(given, "magnitude", given)):
                return [_typed(member) for member in given]
            return _typed(given)
        except (TypeError, ValueError, pint.PintError):
            raise ClauseError(f"{self.__name__}: {name} must be a number or a pint quantity, not {given!r}") from None

    def _checked(self, given: Operands) -> tuple[dict[str, Operand | list[Operand]], str]:
        """The operands in their declared units, with the clause's constants, and the unit that AnyKind stands for."""
        operands: dict[str, Operand | list[Operand]] = {}
        any_unit = None
        for name, kind in self._definition.parameters.items():
            value = given[name]
            if isinstance(value, list) != kind.is_series:
                raise ClauseError(f"{self.__name__}: {name} must be {'a list' if kind.is_series else 'one value'}")
            converted = []
            for member in value if isinstance(value, list) else [value]:
                if kind.unit == ANY_UNIT and any_unit is None:
                    any_unit = member.unit
                unit = (any_unit or "") if kind.unit == ANY_UNIT else kind.unit
                if unit != member.unit and dimension_of_unit(unit) != dimension_of_unit(member.unit):
                    wanted = f"a unit of {kind.name}, such as {unit}" if unit else "a plain number"
                    raise ClauseError(f"{self.__name__}: {name} has {member.unit or 'no unit'}, but needs {wanted}")
                if clash(unit, member.unit):
                    with self._named():
                        unit = argument_unit(name, kind, member.unit)
                if not math.isfinite(member.si):
                    raise OutOfRange(f"{self.__name__}: {name} is not a finite number")
                converted.append(member if unit == member.unit else replace(member, unit=unit))
            operands[name] = converted if kind.is_series else converted[0]
        constants = {name: Operand(si, unit, exact=True) for name, (si, unit) in self._definition.constants.items()}
        return operands | constants, any_unit or ""

    def _own_symbols(self, operands: Operands) -> dict[str, str]:
        """A clause for AnyKind prints its arguments' own symbols, unless two of them would then look alike."""
        found = {}
        for name, kind in self._definition.parameters.items():
            given = operands[name]
            own = {member.symbol for member in given} if isinstance(given, list) else {given.symbol}
            if kind.unit == ANY_UNIT and len(own) == 1 and (symbol := own.pop()):
                indexed = not kind.is_series or symbol.endswith(("_i", "_j", "_k"))
                found[name] = symbol if indexed else f"{symbol}_i"
                if kind.is_series and name.endswith(("_j", "_k")):
                    # The clause's other series run over this index too.
                    found[name] = found[name][:-1] + name[-1]
        spelt = [found.get(name, name) for name in operands]
        return found if len(set(spelt)) == len(spelt) else {}

    def _unit(self, any_unit: str) -> str:
        return any_unit if self._definition.result_unit == ANY_UNIT else self._definition.result_unit or ""

    def _beyond_range(self, trace: Trace) -> str:
        broken = (e for e in trace.events if isinstance(e, Relation) and e.kind == "range" and not e.holds)
        return ", ".join(dict.fromkeys(name for limit in broken for side in limit.asked.sides for name in names(side)))


def _typed(given: Any) -> Operand:
    si, unit = si_and_unit(given)
    if isinstance(given, str | bool) or numpy.ndim(si):
        raise TypeError("not one number")
    return Operand(si, unit, exact=True)


def clause(standard: str, section: str = "", *, equation: str = "") -> Callable[[Callable[..., Any]], Clause]:
    """Make a function a clause, whose body both computes the value and is printed as its working.

    Raises ClauseError at once if the body cannot be printed truthfully or its dimensions do not agree.
    """
    if not isinstance(standard, str):
        raise ClauseError('name the source of the rule: @clause("EN 1998-1", "4.3.3.2.2(1)")')
    return lambda function: Clause(function, f"{standard} {section}".strip(), equation)
