"""Evaluates an expression on plain numbers in SI base units."""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from calcsheets._working.tree import Aggregate, Call, Expression, Name, Negation, Number, Operation

# Closer than this is equal: 0.1 + 0.2 must meet a limit of 0.3, and leave no remainder when taken from it.
_NOISE = 1e-12


def _whole(rounding: Callable[[float], int]) -> Callable[[float], float]:
    return lambda number: float(round(number) if _same(number, round(number)) else rounding(number))


def _trigonometric(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda angle: 0.0 if abs(function(angle)) < _NOISE * abs(angle) else function(angle)


FUNCTIONS: Mapping[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "abs": abs,
    "min": min,
    "max": max,
    "exp": math.exp,
    "log": math.log,
    "sin": _trigonometric(math.sin),
    "cos": _trigonometric(math.cos),
    "tan": _trigonometric(math.tan),
    "ceil": _whole(math.ceil),
    "floor": _whole(math.floor),
}


def evaluate(node: Expression, numbers: Mapping[str, Any]) -> float:
    """A series is a list in `numbers`. Raises ArithmeticError or ValueError where there is no real answer."""
    match node:
        case Name(name):
            return numbers[name]
        case Number(si):
            return si
        case Operation(sign, left, right):
            return _operate(sign, evaluate(left, numbers), evaluate(right, numbers))
        case Negation(operand):
            return -evaluate(operand, numbers)
        case Call(function, arguments):
            return FUNCTIONS[function](*(evaluate(argument, numbers) for argument in arguments))
        case Aggregate(function, term, series):
            terms = [evaluate(term, member) for member in members(series, numbers)]
            return _total(terms) if function == "sum" else FUNCTIONS[function](terms)


def members(series: tuple[str, ...], named: Mapping[str, Any]) -> Iterable[dict[str, Any]]:
    """`named` once for each member, with that member in the place of each series."""
    if len({len(named[name]) for name in series}) > 1:
        raise ValueError(f"{' and '.join(series)} differ in length")
    for row in zip(*(named[name] for name in series), strict=True):
        yield {**named, **dict(zip(series, row, strict=True))}


def relation_holds(left: float, sign: str, right: float) -> bool:
    if _same(left, right):
        return sign in ("<=", ">=", "==")
    return sign == "!=" or sign in (("<", "<=") if left < right else (">", ">="))


def is_near(number: float | None, *figures: float) -> bool:
    """Whether it is one of the figures, perhaps rounded: 3.14 for π."""
    return number is not None and any(math.isclose(abs(number), figure, rel_tol=0.006) for figure in figures)


def _operate(sign: str, left: float, right: float) -> float:
    if sign == "*":
        return left * right
    if sign == "/":
        return left / right
    if sign == "**":
        return math.pow(left, right)
    return _total([left, right if sign == "+" else -right])


def _total(terms: list[float]) -> float:
    total = math.fsum(terms)
    return 0.0 if abs(total) < _NOISE * max(map(abs, terms), default=0.0) else total


def _same(left: float, right: float) -> bool:
    return math.isclose(left, right, rel_tol=_NOISE)
