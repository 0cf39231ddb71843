"""Finds a decimal comma that has split a number in two, where commas also separate the cells."""

import re
from collections.abc import Iterable

from calcsheets._readers.tables.grid import TableMistake
from calcsheets._readers.tables.layout import FoundTable

_HALVES = re.compile(r"[-+−–]?[0-9 ]+,[0-9]+(?:[eE][-+]?[0-9]+)?")


def refuse_split_numbers(table: FoundTable, numeric: Iterable[str], has_comments: bool = False) -> None:
    """The decimals push the other cells on, which goes unseen if the last one is empty or a comment."""
    if table.grid.separator != ",":
        return
    places = [table.columns[key] for key in numeric if key in table.columns]
    for row in table.rows:
        is_long = row.width > table.header.width
        # An export has no comments, and one with decimal points has no decimal commas.
        if not has_comments and (not is_long or any("." in row.cell(place) for place in places)):
            continue
        for place in places:
            number, next_head = f"{row.cell(place)},{row.cell(place + 1)}", table.header.cell(place + 1)
            is_comment = place + 1 not in table.columns.values() and not next_head.startswith("#")
            if _HALVES.fullmatch(number) and (is_long or is_comment):
                sign = "the row has more cells than there are headers" if is_long else "the comment is a bare number"
                fix = "With decimal commas, separate the cells by semicolons. Otherwise mend the end of the row."
                raise TableMistake(f"a decimal comma may have split a number: {sign}", fix, table.grid.where(row))
