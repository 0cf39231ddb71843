"""What the modules for the sheet on ASCE 7-05 hand back to it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from calcsheets._record.text import Text
from calcsheets._record.value import Value


class Finding(NamedTuple):
    """For `verdict` or `decide`. An answer of None is "not assessed"."""

    answer: bool | float | None
    reason: Text | None
    uses: Sequence[Value | None]
    remedy: Text | None = None


class Criterion(NamedTuple):
    """One in a list of criteria, each of which has its own label."""

    key: str
    label: Text
    answer: bool | None
    uses: Sequence[Value | None]
    reason: Text | None = None


def chosen(word: str, source: Value) -> Value:
    """The row of a table, with the input that led to it."""
    return Value(word, origin="choice", uses=(source.key,))


def column(rows: Sequence[Any], name: str) -> list[Value | None]:
    """That result of each row, with a gap where a row has none."""
    return [getattr(row, name, None) for row in rows]
