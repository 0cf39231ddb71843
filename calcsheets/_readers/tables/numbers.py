"""Numbers in cells, whichever way their decimals and thousands are marked."""

import math
import re
from collections.abc import Iterable

from calcsheets._readers.tables.grid import Numeral
from calcsheets._refusal import Refusal

_PLAIN_SIGNS = str.maketrans("−–‐‑’", "----'")
# Thousands have one kind of mark throughout, and a point or a comma before an exponent always marks decimals.
_FORMS = {
    mark: re.compile(
        rf"(?P<sign>[+-]?) ?(?=[{mark}]?[0-9])(?!.*[{other}].*[eE])"
        rf"(?P<whole>[1-9][0-9]{{0,2}}(?P<gap>[ '{other}])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*|[0-9]*)"
        rf"(?:[{mark}](?P<fraction>[0-9]*))?(?P<power>[eE][+-]?[0-9]{{1,3}})?"
    )
    for mark, other in (".,", ",.")
}
_LEADING = re.compile(r"[+-]? ?[.,]?[0-9](?:[0-9 .,']*[0-9])?[.,]?(?:[eE][+-]?[0-9]+)?")
_MARKS = {"point": ".", "comma": ","}


class Numbers:
    """Reads the numbers of one table. Those that can be read only one way show how to read the others."""

    def __init__(self, cells: Iterable[str], separator: str, decimal: str | None) -> None:
        self._stated = decimal
        self._marks: set[str] = set()
        for cell in cells:
            if not isinstance(cell, Numeral) and len(fitting := _readings(cell.rstrip(" %"))) == 1:
                self._marks.update(fitting)
        if not self._marks and not decimal and separator == ",":
            self._marks = {"."}

    def read(self, cell: str) -> float:
        return float(self.spelt(cell)) + 0.0

    def spelt(self, cell: str) -> str:
        """With the cell's own figures, a decimal point and no thousands mark."""
        readings = _readings(cell)
        number = readings.get(self._mark_for(cell, readings))
        if not number:
            stated = f' with decimal = "{self._stated}"' if self._stated else ""
            what = f'"{cell[:40]}" is not a number{stated}' if cell else "the cell is empty"
            raise Refusal(what, "Write one number in the cell, and its unit in the header.")
        if not math.isfinite(float(number)):
            raise Refusal(f'"{cell[:40]}" is too large', "Check the exponent.")
        return number

    def _mark_for(self, cell: str, readings: dict[str, str]) -> str:
        if isinstance(cell, Numeral):
            return "."
        stated = _MARKS.get(self._stated or "")
        if len(set(readings.values())) < 2:
            return stated or next(iter(readings), ".")
        # Such as 1,250 or 8.331.
        mark, name, other = (".", "point", "comma") if "." in cell else (",", "comma", "point")
        if stated and stated != mark and mark in self._marks:
            raise Refusal(
                f'"{cell}" is ambiguous: decimal = "{other}" is given, but other numbers have a decimal {name}',
                f'Write decimal = "{name}", or use one decimal mark throughout the table.',
            )
        if not stated and self._marks != {mark}:
            among = f", and other numbers have a decimal {other}" if self._marks else ""
            raise Refusal(
                f'"{cell}" is ambiguous: the {name} may mark decimals or thousands{among}',
                f'Where the project file names the table, add decimal = "{name}" if it marks decimals, '
                f'or decimal = "{other}" if it marks thousands.',
            )
        return stated or mark


def _readings(cell: str) -> dict[str, str]:
    """The number that the cell holds, by each decimal mark that fits it."""
    readings = {}
    for mark, form in _FORMS.items():
        if found := form.fullmatch(_plain(cell)):
            sign, whole, _gap, fraction, power = found.groups("")
            readings[mark] = f"{sign}{re.sub('[^0-9]', '', whole) or 0}{fraction and '.'}{fraction}{power}"
    return readings


def split_cell(cell: str) -> tuple[str, str]:
    """What looks like a number at its start, and the rest."""
    if isinstance(cell, Numeral):
        return cell, ""
    found = _LEADING.match(_plain(cell))
    return (found[0], cell[found.end() :].strip()) if found else ("", cell)


def _plain(cell: str) -> str:
    return cell.translate(_PLAIN_SIGNS)
