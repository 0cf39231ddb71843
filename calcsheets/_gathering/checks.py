"""The checks that a sheet has made."""

from collections.abc import Iterator
from typing import Any

from calcsheets._record.value import Check


def unmet(results: Any) -> list[Check]:
    """Those under a sheet or one of its scopes that fail or are not assessed."""
    return [check for check in _within(results) if not check.ok]


def _within(results: Any) -> Iterator[Check]:
    for member in getattr(results, "_members", {}).values():
        yield from [member] if isinstance(member, Check) else _within(member)
