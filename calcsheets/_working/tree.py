"""A clause's body as a tree. It holds only what can be both evaluated and printed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass


@dataclass(frozen=True)
class Number:
    """A figure written in the formula, with its unit if it has one."""

    si: float
    unit: str = ""


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Negation:
    operand: Expression


@dataclass(frozen=True)
class Operation:
    sign: str
    left: Expression
    right: Expression


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple[Expression, ...]


@dataclass(frozen=True)
class Aggregate:
    """The sum, max or min of a term over the members of the series named in it."""

    function: str
    term: Expression
    series: tuple[str, ...]


Expression = Number | Name | Negation | Operation | Call | Aggregate


@dataclass(frozen=True)
class Comparison:
    sides: tuple[Expression, ...]
    signs: tuple[str, ...]


@dataclass(frozen=True)
class Junction:
    needs_all: bool
    parts: tuple[Test, ...]


Test = Comparison | Junction


@dataclass(frozen=True)
class Assignment:
    name: str
    expression: Expression
    unit: str


@dataclass(frozen=True)
class Branch:
    test: Test
    then: tuple[Statement, ...]
    otherwise: tuple[Statement, ...]


@dataclass(frozen=True)
class Limit:
    test: Test


@dataclass(frozen=True)
class Return:
    result: Name | Test


Statement = Assignment | Branch | Limit | Return


def leaves(node: Expression) -> Iterator[Name | Number]:
    """The names and figures in an expression, from left to right."""
    match node:
        case Name() | Number():
            yield node
        case Negation(operand) | Aggregate(term=operand):
            yield from leaves(operand)
        case Operation(_, left, right):
            yield from leaves(left)
            yield from leaves(right)
        case Call(_, arguments):
            for argument in arguments:
                yield from leaves(argument)


def factors(node: Expression, power: int = 1) -> Iterator[tuple[Expression, int]]:
    """The factors of a product or quotient, without its sign: each with 1, or with -1 below the line."""
    match node:
        case Operation("*" | "/" as sign, left, right):
            yield from factors(left, power)
            yield from factors(right, power if sign == "*" else -power)
        case Negation(operand):
            yield from factors(operand, power)
        case _:
            yield node, power


def steps(body: Iterable[Statement | Test | Name]) -> Iterator[Assignment | Comparison]:
    """Every formula and comparison, on every path."""
    for part in body:
        match part:
            case Assignment() | Comparison():
                yield part
            case Branch(test, then, otherwise):
                yield from steps((test, *then, *otherwise))
            case Limit(inner) | Return(inner):
                yield from steps((inner,))
            case Junction(_, parts):
                yield from steps(parts)


def names(node: Expression) -> list[str]:
    return list(dict.fromkeys(leaf.name for leaf in leaves(node) if isinstance(leaf, Name)))
