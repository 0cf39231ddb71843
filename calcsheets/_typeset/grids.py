"""Fits a table to the page. Columns are sized here, from the fonts' metrics: WeasyPrint's own way is far slower."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from math import fsum
from typing import Any, NamedTuple

from calcsheets._record.blocks import Cell, Table
from calcsheets._record.text import _
from calcsheets._record.value import Check, Value
from calcsheets._typeset.amounts import shown
from calcsheets._typeset.measures import CELL_PADDING, MM_PER_POINT, SMALL_POINTS, TEXT_WIDTH
from calcsheets._typeset.words import Words, outcome
from calcsheets._working.numbers import unit_text
from calcsheets.units import _dimension

_TYPE_SIZES = (SMALL_POINTS, 8.0, 7.5, 7.0)
# In ems. A longer word is broken, unless there is room for it.
_LONGEST_WHOLE_WORD = 9.0
# In millimetres: what a column may gain from spare room, and what it keeps against rounding.
_MOST_SLACK, _LEAST_SLACK = 12.0, 0.2


@dataclass
class Column:
    head: Any
    unit: str
    align: str
    cells: list[Any]
    # In ems: the narrowest it can be, and its width with nothing wrapped.
    least: float = 0.0
    most: float = 0.0
    width: float = 0.0


# In the place of a cell that the one before it reaches across.
SPANNED = object()


class RowMark(NamedTuple):
    anchor: str = ""
    is_failing: bool = False
    is_changed: bool = False


class PlacedCell(NamedTuple):
    content: Any
    width: float
    align: str
    span: int = 1


@dataclass
class Grid:
    columns: list[Column]
    points: float
    marks: Sequence[RowMark] = ()

    @property
    def length(self) -> int:
        return len(self.columns[0].cells) if self.columns else 0

    @property
    def has_head(self) -> bool:
        return any(column.head != "" for column in self.columns)

    def mark(self, row: int) -> RowMark:
        return self.marks[row] if self.marks else RowMark()

    def cells(self, row: int) -> list[PlacedCell]:
        cells: list[PlacedCell] = []
        for column in self.columns:
            if column.cells[row] is SPANNED:
                cells[-1] = cells[-1]._replace(width=cells[-1].width + column.width, span=cells[-1].span + 1)
            else:
                cells.append(PlacedCell(column.cells[row], column.width, column.align))
        return cells

    @property
    def width(self) -> float:
        return fsum(column.width for column in self.columns)


def fixed_grid(columns: Sequence[tuple[Any, float | None, str]], rows: Sequence[Sequence[Any]]) -> Grid:
    """As wide as the text. Each column is its head, width and alignment; the one with no width takes what is left."""
    rest = TEXT_WIDTH - fsum(width or 0 for _head, width, _align in columns)
    sized = [
        Column(head, "", align, [row[at] for row in rows], width=width or rest)
        for at, (head, width, align) in enumerate(columns)
    ]
    return Grid(sized, SMALL_POINTS)


def grids(table: Table, words: Words) -> list[Grid]:
    """One grid, or else several of a few columns each, which all repeat the first column."""
    columns = [_column(head, [row[at] for row in table.rows], words) for at, head in enumerate(table.heads)]
    for before, column in pairwise(columns):
        # A short word set flush left would cling to the number before it.
        if before.align == "right" and column.most <= _LONGEST_WHOLE_WORD:
            column.align = "right"
    for points in _TYPE_SIZES:
        if _fits(columns, points):
            return [_sized(columns, points)]
    groups = [columns[:2]]
    for column in columns[2:]:
        if _fits([*groups[-1], column], SMALL_POINTS):
            groups[-1].append(column)
        else:
            groups.append([columns[0], column])
    return [_sized(group, SMALL_POINTS) for group in groups]


def _column(head: Any, cells: Sequence[Cell], words: Words) -> Column:
    units = [cell.unit for cell in cells if isinstance(cell, Value) and cell.is_number]
    shared = units[0] if units and all(_convertible(unit, units[0]) for unit in units) else None
    contents = [_content(cell, shared, words.language.decimal) for cell in cells]
    unit = unit_text(shared or "")
    heads = [words.ems(head, strong=True), words.ems(unit)]
    least = min(max(max(ems) for ems in heads), _LONGEST_WHOLE_WORD)
    most = max(min(fsum(ems), 2 * _LONGEST_WHOLE_WORD) for ems in heads)
    for cell, content in zip(cells, contents, strict=True):
        ems = words.ems(content)
        is_number = isinstance(cell, Value) and cell.is_number
        least = max(least, max(ems) if is_number else min(max(ems), _LONGEST_WHOLE_WORD))
        most = max(most, fsum(ems))
    numeric = bool(units) or any(isinstance(cell, Check) for cell in cells)
    return Column(head, unit, "right" if numeric else "left", contents, least, max(least, most))


def _convertible(unit: str, other: str) -> bool:
    """Degrees, per cent and ratios all lack a dimension, but are not the same thing."""
    return unit == other or bool(_dimension(unit) and _dimension(unit) == _dimension(other))


def _content(cell: Cell, shared_unit: str | None, decimal: str) -> Any:
    if isinstance(cell, Check):
        return outcome(cell, decimal)
    if not isinstance(cell, Value):
        return cell
    content = shown(cell)
    if cell.is_number and shared_unit is not None:
        content = replace(cell, unit=shared_unit).printed.number(decimal)
    return content if cell.valid else _("{value}†", value=content)


def millimetres(ems: float, points: float) -> float:
    """The width of a column whose contents take so many ems."""
    return ems * points * MM_PER_POINT + 2 * CELL_PADDING + _LEAST_SLACK


def _fits(columns: Sequence[Column], points: float) -> bool:
    return fsum(millimetres(column.least, points) for column in columns) <= TEXT_WIDTH


def _sized(columns: Sequence[Column], points: float) -> Grid:
    """Spare room goes first to the columns that need least of it to stop wrapping."""
    widths = [millimetres(column.least, points) for column in columns]
    wants = [millimetres(column.most, points) - width for column, width in zip(columns, widths, strict=True)]
    for served, at in enumerate(sorted(range(len(columns)), key=wants.__getitem__)):
        widths[at] += min(wants[at], (TEXT_WIDTH - fsum(widths)) / (len(columns) - served))
    slack = min((TEXT_WIDTH - fsum(widths)) / max(len(columns), 1), _MOST_SLACK)
    return Grid([replace(column, width=width + slack) for column, width in zip(columns, widths, strict=True)], points)
