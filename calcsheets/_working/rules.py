"""What a standard holds besides formulas: tables, rules that differ by class, and what mends a failing check."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from calcsheets._working.clause import Clause, Requirement
from calcsheets.errors import ClauseError


@dataclass(frozen=True, eq=False)
class Table:
    """Figures or decisions that are looked up by one or more words, such as a ductility class.

    A figure is text, spelt as it is printed: "0.12", "400 mm". A table of one figure has the row `()`.
    """

    reference: str
    label: str
    rows: Mapping[Any, Any]
    symbol: str = ""
    # For the rows that stand in another clause than the table's.
    references: Mapping[Any, str] = field(default_factory=dict)

    def of(self, *choices: Any) -> Any:
        """A choice is a word, or a sheet's value that holds one."""
        row = _row(choices)
        if row not in self.rows:
            raise ClauseError(f"{self.reference} has no row for {row}")
        return self.rows[row]

    def cited(self, *choices: Any) -> str:
        return self.references.get(_row(choices), self.reference)


def _row(choices: tuple[Any, ...]) -> Any:
    words = tuple(getattr(choice, "si", choice) for choice in choices)
    return words[0] if len(words) == 1 else words


@dataclass(frozen=True, eq=False)
class Variants:
    """One rule with a clause for each value of the argument `by`. None means that the rule does not apply."""

    by: str
    clauses: Mapping[Any, Clause | None]


def requirement(
    key: str, remedy: str, *, mend: Clause | None = None, round_up: bool = True, **arguments: str
) -> Callable[[Clause], Clause]:
    """Give a yes/no clause the key of its check, and a remedy for when it fails.

    `{need}` in the remedy is the right side of the comparison, or else the result of the clause `mend`, rounded as
    `round_up` says. `arguments` name the values that `mend` takes under another name; "limit" is that right side.
    """

    def mark(clause: Clause) -> Clause:
        clause._requirement = Requirement(key, remedy, mend, arguments, round_up)
        return clause

    return mark
