"""Reads a clause's Python source into a tree, and refuses whatever could not be printed truthfully."""

import ast
import builtins
import inspect
import math
import re
import textwrap
import typing
from collections import ChainMap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy

from calcsheets._working import tree
from calcsheets._working.bare_numbers import BareNumbers
from calcsheets._working.dimensions import ANY_UNIT, common_dimension, dimension_of, dimension_of_unit, usual_unit
from calcsheets._working.evaluate import FUNCTIONS
from calcsheets._working.kinds import Declared, declared, si_and_unit
from calcsheets._working.symbols import symbol_latex
from calcsheets.errors import ClauseError, OutOfRange
from calcsheets.units import Quantity, registry

# What a sheet's calc() and check() take for themselves.
RESERVED_NAMES = ("key", "symbol", "label", "unit", "show", "remedy", "reference")

_Step = typing.TypeVar("_Step", tree.Assignment, tree.Comparison)

_OPERATIONS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_RELATIONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_ADVICE = {
    ast.AugAssign: "+= and its like give a symbol two values; use a new name",
    ast.IfExp: "a conditional expression hides its condition; write if and else on lines of their own",
    ast.Tuple: "in Python a comma makes a list; write decimals with a point",
    ast.Subscript: "indexing cannot be printed; pass the member as an argument",
    ast.Attribute: "an attribute cannot be printed; pass it as an argument, or import the name itself",
    ast.GeneratorExp: "a generator cannot be printed; declare Series[...] arguments and write sum(z_j * m_j)",
    ast.ListComp: "a comprehension cannot be printed; declare Series[...] arguments and write sum(z_j * m_j)",
}


def valid_for(condition: Any) -> None:
    """State the range a formula holds for. Outside it, Python raises OutOfRange and a sheet fails a check."""
    if not condition:
        raise OutOfRange("the formula does not hold for these values")


@dataclass(frozen=True)
class Definition:
    parameters: Mapping[str, Declared]
    # Named constants such as g, as (SI value, unit).
    constants: Mapping[str, tuple[float, str]]
    # None for a clause that returns yes or no.
    result_unit: str | None
    body: tuple[tree.Statement, ...]

    @cached_property
    def names_used(self) -> set[str]:
        """On any path."""
        sides = (
            (step.expression,) if isinstance(step, tree.Assignment) else step.sides for step in tree.steps(self.body)
        )
        return {name for nodes in sides for node in nodes for name in tree.names(node)}


def read_definition(function: Callable[..., Any]) -> Definition:
    try:
        source, first_line = inspect.getsourcelines(function)
        node = ast.parse(textwrap.dedent("".join(source))).body[0]
    except (OSError, TypeError, SyntaxError) as error:
        raise ClauseError(f"the source of {function!r} cannot be read; define the clause with def in a file") from error
    reader = _Reader(function)
    try:
        return reader.definition(node)
    except ClauseError as error:
        place = f"{function.__code__.co_filename}, line {first_line + reader.line - 1}"
        raise ClauseError(f"{place}: clause {function.__name__}: {error}") from None


def _ends_with(statements: Sequence[tree.Statement], name: str) -> bool:
    last = statements[-1] if statements else None
    if isinstance(last, tree.Branch):
        return _ends_with(last.then, name) and _ends_with(last.otherwise, name)
    return isinstance(last, tree.Return) or (isinstance(last, tree.Assignment) and last.name == name)


def _has_decimal_comma(arguments: Sequence[ast.expr]) -> bool:
    """As in max(a, 1,5). One who never puts a space after a comma may well mean max(0,8*a)."""
    pairs = list(zip(arguments, arguments[1:], strict=False))
    tight = [(a, b) for a, b in pairs if (a.end_lineno, a.end_col_offset) == (b.lineno, b.col_offset - 1)]
    return any(
        re.search(r"(?<![\w.])\d+,\d+(?![\d.])", f"{ast.unparse(a)},{ast.unparse(b)}")
        and (len(tight) < len(pairs) or (isinstance(a, ast.Constant) and isinstance(b, ast.Constant)))
        for a, b in tight
    )


class _Reader:
    def __init__(self, function: Callable[..., Any]) -> None:
        self.function = function
        enclosing = inspect.getclosurevars(function).nonlocals if function.__closure__ else {}
        self.outside = ChainMap(dict(enclosing), function.__globals__, vars(builtins))
        self.line = 1
        self.series: set[str] = set()
        self.assigned: set[str] = set()
        self.returned: set[str] = set()
        self.constants: dict[str, tuple[float, str]] = {}
        self.result_unit: str | None = None
        self.lines: dict[int, int] = {}

    def definition(self, node: ast.stmt) -> Definition:
        decorators = [ast.unparse(each) for each in getattr(node, "decorator_list", ())]
        if not isinstance(node, ast.FunctionDef) or sum(not it.startswith("requirement(") for it in decorators) > 1:
            raise ClauseError("a clause is a plain function with no other decorator")
        self.line = node.lineno
        if not ast.get_docstring(node):
            raise ClauseError("it needs a docstring, whose first line is printed above the working")
        hints = typing.get_type_hints(self.function, include_extras=True)
        parameters = self.parameters(hints)
        if hints.get("return") is not bool:
            self.result_unit = self.declared("the result", hints.get("return")).unit
        if self.result_unit == ANY_UNIT and all(kind.unit != ANY_UNIT for kind in parameters.values()):
            raise ClauseError("a result of AnyKind needs an argument of AnyKind")
        for inner in ast.walk(node):
            if isinstance(inner, ast.Name) and isinstance(inner.ctx, ast.Store):
                self.assigned.add(inner.id)
            elif isinstance(inner, ast.Return) and isinstance(inner.value, ast.Name):
                self.returned.add(inner.value.id)
        body, returns = self.block(node.body[1:], {name: kind.unit for name, kind in parameters.items()}, set())
        if not returns:
            raise ClauseError("every path through it must end in return")
        definition = Definition(parameters, self.constants, self.result_unit, body)
        self.check_bare_numbers(definition)
        return definition

    def check_bare_numbers(self, definition: Definition) -> None:
        """As far as can be told before the arguments have values."""
        bare = BareNumbers({name: kind.unit for name, kind in definition.parameters.items()}, definition.constants)
        for step in tree.steps(definition.body):
            self.line = self.lines[id(step)]
            bare.read(step, is_result=isinstance(step, tree.Assignment) and step.name in self.returned)

    def placed(self, step: _Step) -> _Step:
        self.lines[id(step)] = self.line
        return step

    def parameters(self, hints: Mapping[str, Any]) -> dict[str, Declared]:
        found: dict[str, Declared] = {}
        for name, parameter in inspect.signature(self.function).parameters.items():
            if parameter.kind is not parameter.POSITIONAL_OR_KEYWORD or parameter.default is not parameter.empty:
                raise ClauseError(f"{name} must be a plain argument with no default, so that its value has a source")
            if name in RESERVED_NAMES:
                raise ClauseError(f"sheets use the word {name} themselves; rename the argument")
            self.check_symbol(name, found)
            found[name] = self.declared(name, hints.get(name))
            if found[name].is_series:
                self.series.add(name)
        return found

    def declared(self, what: str, annotation: Any) -> Declared:
        kind = declared(annotation)
        if kind is None:
            raise ClauseError(f"annotate {what} with float or a kind from calcsheets.units, such as Force")
        return kind

    def check_symbol(self, name: str, taken: Mapping[str, Any]) -> None:
        if not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII):
            raise ClauseError(f"spell {name} in plain letters, as in gamma_I")
        if any(symbol_latex(name) == symbol_latex(other) for other in taken):
            raise ClauseError(f"the symbol {name} would have two values in one step; use a new name")

    def block(
        self, nodes: list[ast.stmt], units: dict[str, str], taken: set[str]
    ) -> tuple[tuple[tree.Statement, ...], bool]:
        """`units` holds the names that surely have a value here, and `taken` those that may have one."""
        statements: list[tree.Statement] = []
        returns = False
        for node in nodes:
            self.line = node.lineno
            if returns:
                raise ClauseError("this line is never reached")
            match node:
                case ast.Assign(targets=[ast.Name(name)], value=value):
                    statements.append(self.assignment(name, value, None, units, taken))
                case ast.AnnAssign(target=ast.Name(name), annotation=annotation, value=ast.expr() as value):
                    statements.append(self.assignment(name, value, annotation, units, taken))
                case ast.If():
                    branch, returns = self.branch(node, units, taken)
                    statements.append(branch)
                case ast.Expr(ast.Call(ast.Name(name), [test], [])) if self.outside.get(name) is valid_for:
                    statements.append(tree.Limit(self.test(test, units)))
                case ast.Return(ast.expr() as value):
                    statements.append(self.result(value, units, statements))
                    returns = True
                case _:
                    raise self.refusal(node, "a clause holds only assignments, if, valid_for() and return")
        return tuple(statements), returns

    def assignment(
        self, name: str, value: ast.expr, annotation: ast.expr | None, units: dict[str, str], taken: set[str]
    ) -> tree.Assignment:
        self.check_symbol(name, {**units, **self.constants, **dict.fromkeys(taken)})
        expression = self.expression(value, units)
        dimension = dimension_of(expression, self.known(units))
        if name in self.returned and self.result_unit is not None:
            unit = self.result_unit
        elif annotation is not None:
            unit = self.declared(name, self.outside.get(ast.unparse(annotation))).unit
        else:
            unit = usual_unit(dimension)
        if dimension is not None and dimension != dimension_of_unit(unit):
            raise ClauseError(f"{name} is declared in {unit or 'no unit'}, but its formula gives {dimension}")
        units[name] = unit
        taken.add(name)
        return self.placed(tree.Assignment(name, expression, unit))

    def branch(self, node: ast.If, units: dict[str, str], taken: set[str]) -> tuple[tree.Branch, bool]:
        test = self.test(node.test, units)
        bodies, open_ends = [], []
        taken_before = set(taken)
        for nodes in (node.body, node.orelse):
            units_here, taken_here = dict(units), set(taken_before)
            body, returns = self.block(nodes, units_here, taken_here)
            bodies.append(body)
            if not returns:
                open_ends.append(units_here)
                taken |= taken_here
        for name, unit in open_ends[0].items() if open_ends else ():
            if name in open_ends[-1]:
                if dimension_of_unit(unit) != dimension_of_unit(open_ends[-1][name]):
                    raise ClauseError(f"{name} has a different dimension in each branch")
                units[name] = unit
        return tree.Branch(test, *bodies), not open_ends

    def result(self, value: ast.expr, units: dict[str, str], before: Sequence[tree.Statement]) -> tree.Return:
        if self.result_unit is None:
            return tree.Return(self.test(value, units))
        if not (isinstance(value, ast.Name) and value.id in self.assigned and value.id in units):
            raise ClauseError("give the result its symbol on every path, then return that name")
        if not _ends_with(before, value.id):
            raise ClauseError(f"the working must end with the result; make {value.id} the last formula before return")
        return tree.Return(tree.Name(value.id))

    def test(self, node: ast.expr, units: dict[str, str]) -> tree.Test:
        if isinstance(node, ast.BoolOp):
            return tree.Junction(isinstance(node.op, ast.And), tuple(self.test(part, units) for part in node.values))
        if not (isinstance(node, ast.Compare) and all(type(sign) in _RELATIONS for sign in node.ops)):
            raise self.refusal(node, "a condition compares numbers, joined by `and` or `or`")
        sides = tuple(self.expression(side, units) for side in (node.left, *node.comparators))
        usual_unit(common_dimension(sides, self.known(units)))
        return self.placed(tree.Comparison(sides, tuple(_RELATIONS[type(sign)] for sign in node.ops)))

    def expression(self, node: ast.expr, units: dict[str, str], over_series: bool = False) -> tree.Expression:
        match node:
            case ast.Constant(int() | float() as number) if not isinstance(number, bool) and math.isfinite(number):
                return tree.Number(float(number))
            case ast.Name(name):
                return self.name(name, units, over_series)
            case ast.UnaryOp(ast.USub(), operand):
                return tree.Negation(self.expression(operand, units, over_series))
            case ast.BinOp(left, sign, right) if type(sign) in _OPERATIONS:
                first, second = self.expression(left, units, over_series), self.expression(right, units, over_series)
                match first, sign, second:
                    case tree.Number(figure, ""), ast.Mult(), tree.Number(size, unit) if isinstance(right, ast.Name):
                        return tree.Number(figure * size, unit)
                return tree.Operation(_OPERATIONS[type(sign)], first, second)
            case ast.Call(ast.Name(name), arguments, []):
                return self.call(name, arguments, units, over_series)
            case ast.Call(ast.Attribute() as attribute):
                raise self.refusal(attribute, "")
        raise self.refusal(node, "a formula holds only names, numbers, + - * / ** and functions such as sqrt")

    def name(self, name: str, units: dict[str, str], over_series: bool) -> tree.Expression:
        if name in self.series and not over_series:
            raise ClauseError(f"{name} is a series; use it inside sum(), max() or min()")
        if name in units:
            return tree.Name(name)
        found = None if name in self.assigned else self.outside.get(name)
        if isinstance(found, registry.Unit):
            return tree.Number(*si_and_unit(Quantity(1.0, found)))
        if isinstance(found, tuple):
            raise ClauseError(f"{name} is not one number: {_ADVICE[ast.Tuple]}")
        if not isinstance(found, int | float | Quantity) or isinstance(found, bool):
            raise ClauseError(f"{name} has no value here; make it an argument, or assign it on every path")
        self.check_symbol(name, units)
        self.constants[name] = si_and_unit(found)
        return tree.Name(name)

    def call(self, name: str, nodes: list[ast.expr], units: dict[str, str], over_series: bool) -> tree.Expression:
        genuine = [getattr(module, name) for module in (builtins, math, numpy) if hasattr(module, name)]
        if name in ("radians", "degrees", "deg2rad", "rad2deg"):
            raise ClauseError(
                f"{name}() cannot be printed, and an Angle needs no conversion; "
                "write sin(phi), 30 * degree, or phi / degree for the number of degrees"
            )
        if name not in (*FUNCTIONS, "sum") or name in units or self.outside.get(name) not in genuine:
            raise ClauseError(f"{name}() cannot be printed; use sum, {', '.join(FUNCTIONS)} from Python, math or numpy")
        if name in ("sum", "min", "max") and len(nodes) == 1:
            term = self.expression(nodes[0], units, over_series=True)
            series = tuple(used for used in tree.names(term) if used in self.series)
            if over_series or not series:
                raise ClauseError(f"{name}() of one argument runs over a Series argument, and cannot be nested")
            return tree.Aggregate(name, term, series)
        if _has_decimal_comma(nodes):
            raise ClauseError(
                f"a comma in {name}() stands between two digits; write decimals with a point, and a space after a comma"
            )
        if not nodes or (len(nodes) > 1 and name not in ("min", "max")):
            raise ClauseError(f"{name}() takes one argument")
        return tree.Call(name, tuple(self.expression(node, units, over_series) for node in nodes))

    def known(self, units: Mapping[str, str]) -> dict[str, str]:
        return {name: unit for name, (_, unit) in self.constants.items()} | dict(units)

    def refusal(self, node: ast.AST, otherwise: str) -> ClauseError:
        return ClauseError(f"`{ast.unparse(node).splitlines()[0]}`: {_ADVICE.get(type(node), otherwise)}")
