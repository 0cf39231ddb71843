"""The numbers in the built-in clauses, against the rows in tests/clauses/tables."""

import ast
import inspect
import re
import runpy
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import fields, is_dataclass, replace
from functools import cache, partial
from typing import Any
from unittest.mock import patch

from calcsheets import OutOfRange
from calcsheets._working import tree
from calcsheets._working.clause import Clause
from calcsheets._working.definition import Definition, _Reader
from calcsheets._working.evaluate import evaluate
from calcsheets.clauses import all_clauses
from mutation.mutant import DIRECTIONS, ROOT, Choice, Mutant, any_fails, relative

_COUNT = re.compile(r"[nmk]|n_\w+")


@cache
def _tests() -> dict[str, Any]:
    return runpy.run_path(str(ROOT / "tests/clauses/test_tables.py"))


class _Locator(_Reader):
    """Remembers where each number was written. A bare unit is a number in the tree too, but is not written as one."""

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        self.written: dict[ast.Constant, tree.Number] = {}

    def expression(self, node: ast.expr, units: dict[str, str], over_series: bool = False) -> tree.Expression:
        read = super().expression(node, units, over_series)
        figure = node.left if isinstance(node, ast.BinOp) else node
        if isinstance(read, tree.Number) and isinstance(figure, ast.Constant):
            self.written[figure] = read
        return read


def mutants(choice: Choice) -> Iterator[Mutant]:
    for name, clause in all_clauses().items():
        if choice.covers(name, relative(clause.__wrapped__.__code__.co_filename)):
            if _rows_fail(name, clause, clause._definition):
                raise SystemExit(f"The rows of {name} fail as they are. Mend that first.")
            yield from _of_clause(name, clause, choice)


def _of_clause(name: str, clause: Clause, choice: Choice) -> Iterator[Mutant]:
    path = relative(clause.__wrapped__.__code__.co_filename)
    lines, first_line = inspect.getsourcelines(clause.__wrapped__)
    locator = _Locator(clause.__wrapped__)
    definition = locator.definition(ast.parse("".join(lines)).body[0])
    seen: Counter[str] = Counter()
    for figure, number in locator.written.items():
        line = lines[figure.lineno - 1].encode()
        start, end = figure.col_offset, figure.end_col_offset
        marked = b"%s[%s]%s" % (line[:start], line[start:end], line[end:])
        text = marked.decode().partition("#")[0].strip().removesuffix(":")
        seen[text] += 1
        text += f" ({seen[text]})" if seen[text] > 1 else ""
        parent = next(node for node in _walk(definition.body) if any(it is number for it in _children(node)))
        beside = [it for it in _children(parent) if it is not number]
        values = _values(name, clause, beside) if isinstance(parent, tree.Comparison) or not number.si else []
        is_count = isinstance(parent, tree.Comparison) and not number.unit and _is_count(figure, beside, values)
        for direction, sign in DIRECTIONS.items():
            label = f"{name}: {text}, {direction}"
            changed = choice.changed(label, number.si, sign, is_count, max(map(abs, values), default=0) or 1)
            body = _swapped(definition.body, number, replace(number, si=changed))
            place = f"{path}:{first_line + figure.lineno - 1}"
            yield Mutant(label, place, partial(_rows_fail, name, clause, replace(definition, body=body)))
    for constant, (si, unit) in definition.constants.items():
        for direction, sign in DIRECTIONS.items():
            label = f"{name}: [{constant}], {direction}"
            constants = {**definition.constants, constant: (choice.changed(label, si, sign), unit)}
            yield Mutant(label, str(path), partial(_rows_fail, name, clause, replace(definition, constants=constants)))


def _is_count(figure: ast.Constant, beside: list[Any], values: list[float]) -> bool:
    """A whole number that is compared with a count, such as n, which is whole in every row."""
    named = any(isinstance(it, tree.Name) and _COUNT.fullmatch(it.name) for it in beside)
    return named and isinstance(figure.value, int) and all(float(value).is_integer() for value in values)


def _values(name: str, clause: Clause, expressions: list[Any]) -> list[float]:
    """What the expressions come to in the rows that reach them."""
    found = []
    for cells, _ in _tests()["TABLES"].get(name, ()):
        given = {key: clause._operand(key, value) for key, value in _tests()["arguments"](clause, cells).items()}
        for expression in expressions:
            with suppress(OutOfRange, ArithmeticError, KeyError, TypeError, ValueError):
                found.append(float(evaluate(expression, clause._run(clause._checked(given)[0]).numbers)))
    return found


def _rows_fail(name: str, clause: Clause, definition: Definition) -> bool:
    with patch.object(clause, "_definition", definition):
        return any_fails(partial(_tests()["test_row"], name), _tests()["TABLES"].get(name, ()))


def _children(node: Any) -> list[Any]:
    parts = [getattr(node, field.name) for field in fields(node)]
    return [it for part in parts for it in (part if isinstance(part, tuple) else (part,)) if is_dataclass(it)]


def _walk(nodes: Any) -> Iterator[Any]:
    for node in nodes:
        yield node
        yield from _walk(_children(node))


def _swapped(node: Any, old: tree.Number, new: tree.Number) -> Any:
    if node is old:
        return new
    if isinstance(node, tuple):
        return tuple(_swapped(part, old, new) for part in node)
    if is_dataclass(node) and not isinstance(node, type):
        return replace(node, **{field.name: _swapped(getattr(node, field.name), old, new) for field in fields(node)})
    return node
