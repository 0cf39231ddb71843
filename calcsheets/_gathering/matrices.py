"""Rows and members of the arrays that solvers give."""

from collections.abc import Mapping
from dataclasses import replace

from calcsheets._record.value import Value


def pick(array: Value, *place: int) -> Value:
    """The row or the member at this place, counted from 1. It keeps the array's symbol and label."""
    found = array.si[tuple(number - 1 for number in place)]
    uses = (array.key,) if array.key else array.uses
    return replace(array, key="", uses=uses, si=found if found.ndim else found.item())


def pick_of_each(arrays: Mapping[str, Value], *place: int) -> dict[str, Value]:
    return {name: pick(array, *place) for name, array in arrays.items()}


def nonzero_terms(row: list[Value], vector: list[Value]) -> tuple[list[Value], list[Value]]:
    """The row without its zeros, and the members of the vector that go with what is left."""
    pairs = [(term, member) for term, member in zip(row, vector, strict=True) if term != 0]
    return [term for term, _member in pairs], [member for _term, member in pairs]
