"""A table of modes, with their periods and their shares of the mass."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from calcsheets._readers.tables.grid import Row, TableMistake
from calcsheets._readers.tables.layout import FoundTable, Headers, folded

MOST_MODES = 1000
HEADERS = Headers(
    "Modal Participating Mass Ratios",
    {
        "Mode": ("stepnum", "stepnumber", "mode", "shape", "modeno", "modenumber"),
        "Period": ("period", "t", "periode"),
        "UX": ("ux", "mx"),
        "UY": ("uy", "my"),
        "RZ": ("rz",),
        "SumUX": ("sumux",),
        "SumUY": ("sumuy",),
        "Case": ("outputcase", "case"),
    },
    required=("Mode", "Period", "UX", "UY"),
    numeric=("Mode", "Period", "UX", "UY", "SumUX", "SumUY"),
    example="Mode, Period [s], UX [%], UY [%]",
)
_SECONDS = {"s": 1, "sec": 1, "sek": 1, "second": 1, "seconds": 1, "ms": 1e-3}
_FRACTION = ("-", "unitless", "fraction")
_LONGEST_PERIOD = 100
# What the rounding of the cells may add up to, as a share of the mass.
_LEAST_SLACK, _MOST_SLACK = 0.002, 0.02
_EXPORT_AGAIN = "Export the whole table again, without filtering or editing it."


class Mode(NamedTuple):
    number: int
    T: float
    UX: float
    UY: float
    # The share of the rotational mass about the vertical axis, where the table has it.
    RZ: float | None


class ModalTable(NamedTuple):
    layout: str
    # "percent" or "fraction".
    ratios: str
    modes: list[Mode]
    rows: list[Row]


def read_modes(table: FoundTable, case: str | None, ratios: str | None) -> ModalTable:
    layout = _layout(table)
    rows = _in_order(table, _of_one_case(table, case))
    ratios = ratios or _ratios(table, layout, rows)
    shares = [_shares(table, rows, column, ratios) for column in ("UX", "UY")]
    columns = zip(_periods(table, rows, layout), *shares, _rotational_shares(table, rows, ratios), strict=True)
    return ModalTable(layout, ratios, [Mode(number, *cells) for number, cells in enumerate(columns, start=1)], rows)


def _layout(table: FoundTable) -> str:
    if table.has_csi_title or {"Case", "SumUX"} <= table.columns.keys() or _is_old_etabs(table):
        return "CSI"
    return "FEM-Design" if (folded(table.heading("Mode")), folded(table.heading("UX"))) == ("shape", "mx") else "plain"


def _is_old_etabs(table: FoundTable) -> bool:
    """Up to version 9 the table had no case and no units, and its ratios were percentages."""
    has_sums = {"SumUX", "SumUY"} <= table.columns.keys()
    return has_sums and "Case" not in table.columns and not table.units["UX"] and table.units["Period"] in ("", "sec")


def _of_one_case(table: FoundTable, case: str | None) -> list[Row]:
    rows = [row for row in table.rows if folded(next(filter(None, row.cells))) not in ("sum", "total")]
    cases = list({table.text(row, "Case").casefold(): table.text(row, "Case") for row in rows}.values())
    if not rows:
        raise table.mistake(table.header, "there are no modes below the headers", _EXPORT_AGAIN)
    if case:
        rows = [row for row in rows if table.text(row, "Case").casefold() == case.casefold()]
        if not rows:
            fix = (
                f"Under [modal], set case to one of: {', '.join(cases)}." if any(cases) else "Remove case from [modal]."
            )
            raise table.mistake(table.header, f'there is no modal case "{case}"', fix)
    elif len(cases) > 1:
        second = next(row for row in rows if table.text(row, "Case") == cases[1])
        fix = f'Under [modal], name the one to use, such as case = "{cases[0]}".'
        raise table.mistake(second, f"the table has several modal cases: {', '.join(cases[:10])}", fix)
    if len(rows) > MOST_MODES:
        raise table.mistake(rows[MOST_MODES], f"there are more than {MOST_MODES} modes", "Export fewer modes.")
    return rows


def _in_order(table: FoundTable, rows: list[Row]) -> list[Row]:
    numbered: dict[float, Row] = {}
    for row in rows:
        number = table.number(row, "Mode")
        if number < 1 or number % 1:
            raise table.mistake(row, f"{number:g} is not the number of a mode", "Number the modes 1, 2, 3 and so on.")
        if number in numbered:
            what = f"mode {number:g} is in row {numbered[number].number} too"
            raise table.mistake(row, what, "Keep one row for each mode, all from one analysis.")
        numbered[number] = row
    for expected, number in enumerate(sorted(numbered), start=1):
        if number != expected:
            raise table.mistake(numbered[number], f"mode {expected} is missing before mode {number:g}", _EXPORT_AGAIN)
    return [numbered[number] for number in sorted(numbered)]


def _periods(table: FoundTable, rows: list[Row], layout: str) -> list[float]:
    # CSI's programs have no other unit of time.
    unit = table.units["Period"] or ("s" if layout == "CSI" else "")
    if unit.casefold() not in _SECONDS:
        what = f'"{unit}" is not a unit for a period' if unit else "the period has no unit"
        raise table.mistake(table.header, what, 'Give the periods in seconds, under the header "Period [s]".')
    periods = [table.number(row, "Period") * _SECONDS[unit.casefold()] for row in rows]
    for row, period in zip(rows, periods, strict=True):
        if not 1e-9 < period <= _LONGEST_PERIOD:
            what = f"the period {table.text(row, 'Period')} is not above 0 and at most {_LONGEST_PERIOD} s"
            raise table.mistake(
                row, what, "Check the model for loose parts, and export the periods with more decimals."
            )
    return periods


def _ratios(table: FoundTable, layout: str, rows: list[Row]) -> str:
    units = {"%" if table.text(rows[0], column).endswith("%") else table.units[column] for column in ("UX", "UY")}
    units = {unit.casefold() for unit in units}
    if units <= {"%", "percent"}:
        return "percent"
    if _is_old_etabs(table) and all(table.number(rows[-1], f"Sum{axis}", "%") > 2 for axis in ("UX", "UY")):
        return "percent"
    has_fractions = layout == "CSI" and (table.has_csi_title or not _is_old_etabs(table))
    if units <= {*_FRACTION, *([""] if has_fractions else [])}:
        return "fraction"
    raise table.mistake(
        table.header,
        f"it is not clear whether {table.heading('UX')} and {table.heading('UY')} are percentages or fractions",
        'Under [modal], write ratios = "percent" or ratios = "fraction". Masses in t or kg cannot be used.',
    )


def _shares(table: FoundTable, rows: list[Row], column: str, ratios: str) -> list[float]:
    scale, heading = 100 if ratios == "percent" else 1, table.heading(column)
    numbers = [table.number(row, column, "%") for row in rows]
    shares = [float(f"{number / scale:.15g}") for number in numbers]
    decimals = next((places for places in range(8) if all(round(n, places) == n for n in numbers)), 8)
    slack = min(_LEAST_SLACK + len(rows) * 0.5 * 10**-decimals / scale, _MOST_SLACK)
    for row, share, total in zip(rows, shares, accumulate(shares), strict=True):
        if scale == 1 and table.text(row, column).endswith("%"):
            what = f"{heading} is {table.text(row, column)}, but the ratios are read as fractions"
            raise table.mistake(row, what, 'Give them all as percentages, and write ratios = "percent" under [modal].')
        if share < 0:
            raise table.mistake(row, f"{heading} is negative", "Export mass ratios, not participation factors.")
        if total > 1 + slack:
            fix = 'If they are percentages, write ratios = "percent" under [modal]. ' if scale == 1 else ""
            what = f"{heading} adds up to {100 * total:.4g} % of the mass by this row, which is over 100 %"
            raise table.mistake(row, what, fix + "Give each mode's own share, not the running sum.")
        if f"Sum{column}" in table.columns:
            stated = table.number(row, f"Sum{column}", "%") / scale
            if abs(stated - total) > slack:
                what = f"Sum{column} is {100 * stated:.4g} %, but {heading} adds up to {100 * total:.4g} % by this row"
                raise table.mistake(row, what, _EXPORT_AGAIN)
    if sum(shares) <= 0.01 * (1 + _MOST_SLACK):
        fix = 'If they are fractions, write ratios = "fraction" under [modal]. ' if scale == 100 else ""
        what = f"{heading} adds up to only {100 * sum(shares):.3g} % of the mass"
        raise table.mistake(table.header, what, fix + "The model must have mass and modes in both directions.")
    return shares


def _rotational_shares(table: FoundTable, rows: list[Row], ratios: str) -> Sequence[float | None]:
    """No force rests on them, so a column that does not hold shares of the mass is passed over."""
    unknown = [None] * len(rows)
    if "RZ" not in table.columns:
        return unknown
    unit = "%" if table.text(rows[0], "RZ").endswith("%") else table.units["RZ"].casefold()
    if unit != table.units["UX"].casefold():
        ratios = "percent" if unit in ("%", "percent") else "fraction" if unit in _FRACTION else ratios
    try:
        return _shares(table, rows, "RZ", ratios)
    except TableMistake:
        return unknown
