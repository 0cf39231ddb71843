"""The record as rows of unrounded numbers and plain words, for a workbook or a DataFrame."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy

from calcsheets._record.blocks import Cell, Table
from calcsheets._record.language import Language
from calcsheets._record.record import Record
from calcsheets._record.text import _
from calcsheets._record.utilisation import utilisation
from calcsheets._record.value import Check, Value
from calcsheets._typeset import amounts
from calcsheets._typeset.grids import _convertible
from calcsheets._typeset.outline import Outline
from calcsheets._typeset.words import marked_verdict, named
from calcsheets._working.numbers import unit_text
from calcsheets._working.symbols import symbol_text


class Entry(NamedTuple):
    content: float | str | None
    # A number as the report rounds it.
    printed: str = ""
    valid: bool = True
    fails: bool = False


class ValueRow(NamedTuple):
    key: str
    description: str
    symbol: str
    value: Entry
    unit: str
    reference: str


class CheckRow(NamedTuple):
    key: str
    description: str
    ok: bool | None
    verdict: Entry
    utilisation: Entry
    reference: str
    remark: str


class Column(NamedTuple):
    head: str
    entries: list[Entry]


@dataclass(frozen=True)
class PrintedTable:
    caption: str
    reference: str
    note: str
    columns: list[Column]


class Tables:
    def __init__(self, record: Record, language: Language) -> None:
        self._record, self._plain = record, language.plain

    def values(self) -> Iterator[ValueRow]:
        """An array has a row for each member, counted from 1: `modal.K[2,3]`."""
        for key, value in self._record.values.items():
            description, reference = self._description(value), self._plain(amounts.cited(value.reference))
            symbol = symbol_text(value.symbol) if value.symbol else ""
            for place, member in _members(value):
                yield ValueRow(key + place, description, symbol, self._entry(member), unit_text(value.unit), reference)

    def checks(self) -> Iterator[CheckRow]:
        for key, check in self._record.checks.items():
            remarks = filter(None, [check.reason, None if check.ok else check.remedy])
            yield CheckRow(
                key,
                self._description(check),
                check.ok,
                self._entry(check),
                self._utilisation(check),
                self._plain(amounts.cited(check.reference)),
                " ".join(map(self._plain, remarks)),
            )

    def printed(self) -> dict[str, PrintedTable]:
        """By the number that each has in the report."""
        outline = Outline(self._record)
        blocks = (block for section in (outline.basis.section, *outline.sections) for block in section.blocks)
        return {outline.number(block): self._table(block) for block in blocks if isinstance(block, Table)}

    def _table(self, table: Table) -> PrintedTable:
        columns = [
            column
            for at, head in enumerate(table.heads)
            for column in self._columns(self._plain(head), [row[at] for row in table.rows])
        ]
        not_valid = [
            "; ".join(column.head for column in columns if not column.entries[row].valid)
            for row in range(len(table.rows))
        ]
        if any(not_valid):
            columns.append(Column(self._plain(_("Not valid")), [Entry(heads or None) for heads in not_valid]))
        reference = self._plain(amounts.cited(table.reference))
        return PrintedTable(self._plain(table.caption), reference, self._plain(table.note or ""), columns)

    def _columns(self, head: str, cells: Sequence[Cell]) -> Iterator[Column]:
        """What shares a cell with a number on the page, its verdict or its unit, gets a column of its own."""
        numbers = {row: cell for row, cell in enumerate(cells) if isinstance(cell, Value) and cell.is_number}
        units = [number.unit for number in numbers.values()]
        unit_cells = []
        if units and all(_convertible(unit, units[0]) for unit in units):
            cells = [replace(numbers[row], unit=units[0]) if row in numbers else cell for row, cell in enumerate(cells)]
            head = f"{head} [{unit_text(units[0])}]".strip() if units[0] else head
        elif units:
            unit_cells = [Entry(unit_text(numbers[row].unit) if row in numbers else None) for row in range(len(cells))]
        has_ratios = any(isinstance(cell, Check) and cell.utilisation is not None for cell in cells)
        yield Column(head, [(self._utilisation if has_ratios else self._entry)(cell) for cell in cells])
        if unit_cells:
            yield Column(self._plain(_("{column}: unit", column=head)), unit_cells)
        if has_ratios:
            verdicts = [self._entry(cell if isinstance(cell, Check) else None) for cell in cells]
            yield Column(self._plain(_("{column}: verdict", column=head)), verdicts)

    def _entry(self, cell: Any) -> Entry:
        valid = amounts.is_valid(cell, self._record)
        if isinstance(cell, Check):
            return Entry(self._plain(marked_verdict(cell)), valid=valid, fails=cell.ok is False)
        if isinstance(cell, Value) and cell.is_number:
            # Fifteen figures drop the noise of a unit conversion.
            number = float(f"{cell.magnitude:.15g}") + 0.0
            return Entry(number, cell.printed.number() if numpy.isfinite(number) else "", valid)
        if cell is None or type(cell) is int:
            return Entry(cell)
        return Entry(self._plain(amounts.shown(cell) if isinstance(cell, Value) else cell) or None, valid=valid)

    def _utilisation(self, cell: Cell) -> Entry:
        entry = self._entry(cell)
        return entry._replace(content=cell.utilisation, printed=utilisation(cell)) if isinstance(cell, Check) else entry

    def _description(self, item: Value | Check) -> str:
        return self._plain(named(item.label, item.scope))


def _members(value: Value) -> Iterator[tuple[str, Value]]:
    if not isinstance(value.si, numpy.ndarray):
        yield "", value
        return
    for index, member in numpy.ndenumerate(value.si):
        yield f"[{','.join(str(at + 1) for at in index)}]", Value(member.item(), value.unit, valid=value.valid)
