"""When a result agrees with a figure from elsewhere, in the verification manual."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from calcsheets._project.written import as_typed
from calcsheets._record.constants import constant
from calcsheets._record.text import Text
from calcsheets._record.value import Value

_RECALCULATED_WITHIN = 0.001
_PUBLISHED_WITHIN = 0.005


class Compared(NamedTuple):
    """One result, with what verification/ says of it."""

    name: Text
    ours: Value
    entry: Mapping[str, Any]

    def theirs(self, column: str) -> Value | None:
        if column not in self.entry:
            return None
        written = self.entry[column]
        if isinstance(written, bool):
            return Value(written, origin="input")
        return constant(f"{as_typed(written)} {self.entry.get('unit', self.ours.unit)}".strip())

    def deviation(self, column: str) -> float | None:
        theirs = self.theirs(column)
        return self.ours.si / theirs.si - 1 if theirs is not None and theirs.is_number else None

    def agrees(self, column: str) -> bool:
        deviation, written = self.deviation(column), self.entry.get(column)
        if deviation is None:
            return written is None or written is self.ours.si
        if column == "value":
            return abs(deviation) <= self.entry.get("tolerance", _RECALCULATED_WITHIN)
        half_a_digit = 0.5 * 10 ** int(Decimal(as_typed(written)).as_tuple().exponent) / abs(self.entry[column])
        return abs(deviation) <= max(_PUBLISHED_WITHIN, half_a_digit)
