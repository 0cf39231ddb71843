"""A matrix in brackets where it fits the page, and otherwise as a table."""

from dataclasses import dataclass, replace
from math import fsum

import numpy

from calcsheets._record.blocks import Cell, Matrix, Table
from calcsheets._record.value import Value
from calcsheets._typeset.measures import GUTTER, MM_PER_POINT, REFERENCE_WIDTH, TEXT_WIDTH
from calcsheets._working.numbers import Printed, printed, unit_latex
from calcsheets._working.symbols import symbol_latex

_TYPE_SIZES = (9.5, 8.5, 7.5)
_MOST_ROWS_IN_BRACKETS = 20
# Against the largest member, anything smaller has last digits that differ between processors.
_NOISE = 1e-8
# In ems, on the generous side.
_CHARACTER, _POWER_OF_TEN, _COLUMN_GAP, _BRACKETS = 0.52, 1.2, 1.1, 4.0


@dataclass
class MatrixView:
    shown_columns: int
    all_columns: int
    # One or the other.
    latex: str = ""
    table: Table | None = None
    points: float = _TYPE_SIZES[0]


def matrix_view(matrix: Matrix) -> MatrixView:
    value = matrix.item
    whole = numpy.atleast_2d(value.si)
    members = numpy.where(abs(whole) < _NOISE * abs(whole).max(initial=0), 0.0, whole)[:, : matrix.most_columns]
    view = MatrixView(members.shape[1], whole.shape[1])
    if len(members) <= _MOST_ROWS_IN_BRACKETS:
        numbers = [[replace(printed(member, value.unit), unit="") for member in row] for row in members.tolist()]
        ems = _BRACKETS + _CHARACTER * (len(value.symbol) + len(value.unit))
        ems += fsum(max(map(_ems, column)) + _COLUMN_GAP for column in zip(*numbers, strict=True))
        for points in _TYPE_SIZES:
            if ems * points * MM_PER_POINT <= TEXT_WIDTH - REFERENCE_WIDTH - 2 * GUTTER:
                return replace(view, latex=_latex(value, numbers), points=points)
    rows: list[list[Cell]] = [
        [number, *(Value(member, value.unit) for member in row)] for number, row in enumerate(members.tolist(), 1)
    ]
    return replace(view, table=Table("", ["", *map(str, range(1, view.shown_columns + 1))], rows))


def _ems(number: Printed) -> float:
    return _CHARACTER * len(number.number()) + _POWER_OF_TEN * bool(number.exponent)


def _latex(value: Value, numbers: list[list[Printed]]) -> str:
    body = r" \\ ".join(" & ".join(number.latex for number in row) for row in numbers)
    name = f"{symbol_latex(value.symbol)} = " if value.symbol else ""
    unit = rf"\,{unit_latex(value.unit)}" if value.unit else ""
    return rf"{name}\begin{{bmatrix}} {body} \end{{bmatrix}}{unit}"
