"""For the sheet that holds results against expected values."""

from collections.abc import Iterable
from typing import Any

from calcsheets._project.expectations import Held
from calcsheets._record.value import Check


def checks_to_show(expectations: Iterable[Held], expect: Any) -> list[Check]:
    """Of those with a formula, the ones that fail, or else the first as an example."""
    checks = [expect[held.key].agrees for held in expectations if held.tolerance]
    return [check for check in checks if not check.ok] or checks[:1]
