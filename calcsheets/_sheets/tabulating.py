"""`tabulate`, which makes a table of rows of results and heads each column with its own symbol."""

from collections.abc import Iterable
from typing import Any

from calcsheets._record.text import Text, _
from calcsheets._record.value import Check, Value
from calcsheets._sheets.content import Content
from calcsheets._sheets.rows import member_of
from calcsheets.errors import ClauseError

_ROW_HEADS = {"storey": _("Storey"), "mode": _("Mode"), "layer": _("Layer"), "case": _("Case"), "load": _("Load")}


def tabulate(
    content: Content,
    caption: Text,
    rows: Iterable[Any],
    *columns: Any,
    head: Text | None = None,
    reference: str = "",
    note: Text | None = None,
) -> None:
    """docs/writing-sheets.md describes the columns."""
    rows = list(rows)
    kind = getattr(rows[0], "_name", "") if rows else ""
    found = [_column(column, rows) for column in columns]
    found = [(title, cells) for title, cells in found if any(cell is not None for cell in cells)]
    if head or kind in _ROW_HEADS:
        found.insert(0, (head or _ROW_HEADS[kind], [_name(row, n) for n, row in enumerate(rows, start=1)]))
    if not (rows and found):
        return
    table = content.table(caption, *(title for title, _cells in found), reference=reference, note=note)
    lines = list(zip(*(cells for _title, cells in found), strict=True))
    # Storeys are listed as they stand, with the top one first.
    for line in reversed(lines) if kind == "storey" else lines:
        table.row(*line)


def _name(row: Any, position: int) -> Any:
    return _cell(row, "number") or _cell(row, "name") or getattr(row, "_name", "") or position


def _cell(row: Any, path: str) -> Any:
    """The row's own result, or else that of the row that `each` made it for."""
    found = member_of(row, path)
    source = getattr(row, "_source", None)
    return _cell(source, path) if found is None and source is not None and not isinstance(source, str) else found


def _column(column: Any, rows: list[Any]) -> tuple[Any, list[Any]]:
    title, wanted = column if isinstance(column, tuple) else (None, column)
    cells = [_cell(row, wanted) for row in rows] if isinstance(wanted, str) else list(wanted or [None] * len(rows))
    if len(cells) != len(rows):
        raise ClauseError(f"a column has {len(cells)} cells, but the table has {len(rows)} rows")
    first = next((cell for cell in cells if cell is not None), None)
    if title is None and isinstance(first, Value | Check):
        title = Text(f"${first.symbol}$") if isinstance(first, Value) and first.symbol else first.label
    elif title is None and first is not None:
        raise ClauseError(f'the column {column} holds no results, so it needs a head: (_("Head"), {column!r})')
    return title, cells
