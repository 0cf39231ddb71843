"""Results that stand under names of the user's, such as those of walls."""

from collections.abc import Iterable
from typing import Any


def named(results: Any, rows: Iterable[Any]) -> list[Any]:
    """The scope that `each` made in `results` for every row."""
    return [results[row.name] for row in rows]
