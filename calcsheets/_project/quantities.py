"""Reads a typed quantity as the kind that its key needs. Nothing is ever evaluated."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from calcsheets._notation import Misspelt, split_number, two_ways, unit_factors, unit_spelling
from calcsheets._refusal import Refusal
from calcsheets.units import _ANGLES, _SHARES, _dimension, _in_si

__all__ = ["GROUPING_POINT", "missing_unit", "read_number", "read_quantity", "read_unit", "two_ways"]

_KINDS = {
    "m": "a length",
    "m^2": "an area",
    "m^3": "a volume",
    "m^4": "a second moment of area",
    "s": "a time",
    "m/s": "a velocity",
    "m/s^2": "an acceleration",
    "t": "a mass",
    "t/m^2": "a mass per area",
    "kN": "a force",
    "kN/m": "a force per length",
    "kN/m^2": "a force per area",
    "kNm": "a moment",
}

# As in 8.331, where the point may mark thousands.
GROUPING_POINT = re.compile(r"\s*[-+−–]?[1-9]\d{0,2}\.\d{3}(?![\d.,]|[eE][-+]?\d)")


@contextmanager
def _refusing() -> Iterator[None]:
    try:
        yield
    except Misspelt as mistake:
        raise Refusal(mistake.what, mistake.fix) from None


@_refusing()
def read_number(text: str) -> float:
    """A plain number in quotes, such as "0,05"."""
    number, rest = split_number(text, "1.5")
    if rest:
        raise Refusal(f'"{text}" is not a plain number', "Write one number, with no unit and no arithmetic.")
    return number


@_refusing()
def read_quantity(text: str, unit: str) -> float:
    """The size in SI base units of a quantity that measures the same as `unit`."""
    number, rest = split_number(text, f'"1.5 {unit}"')
    if not rest:
        raise missing_unit(text, unit)
    factors = unit_factors(text, rest, unit)
    names = {name for name, _power in factors}
    spelt = " * ".join(f"{name} ** {power}" for name, power in factors)
    # Angles and ratios have no dimension to tell them apart.
    if alike := next((units for units in (_ANGLES, _SHARES) if unit in units), None):
        fits = unit_spelling(rest) in alike
    else:
        stray = {name for name in names & {"percent", "permille", "deg"} if unit_spelling(name) not in unit}
        fits = _dimension(spelt) == _dimension(unit) and not stray
    if not fits:
        raise _wrong_dimension(text, spelt, unit)
    if ("Hz" in names and "Hz" not in unit) or ("Hz" in unit and names & set(_ANGLES)):
        raise Refusal(f'"{text}" is not in {unit}: Hz counts cycles, and 1 Hz is 2·π rad/s', f"Give it in {unit}.")
    return _in_si(number, spelt)


@_refusing()
def read_unit(text: str) -> str:
    """A unit as it is typed, "kN/m2", spelt as the report needs it, "kN/m^2"."""
    return unit_spelling(text)


def missing_unit(number: str, unit: str) -> Refusal:
    if unit == "%":
        return Refusal(f"{number} has no unit", 'Write it as a percentage in quotes, such as "5 %".')
    return Refusal(f"{number} has no unit", f'Write the number and its unit in quotes, such as "{number} {unit}".')


def _wrong_dimension(text: str, spelt: str, unit: str) -> Refusal:
    needed = "an angle" if unit in _ANGLES else "a percentage" if unit in _SHARES else _kind(unit)
    needed = needed or f"a quantity in {unit}"
    if spelt == "g ** 1" and needed == "a mass":
        return Refusal(f'"{text}" is an acceleration: g is gravity here, not grams', "Give the mass in kg or t.")
    kind = _kind(spelt)
    what = f'"{text}" is {kind}, but {needed} is needed' if kind else f'"{text}" is not {needed}'
    return Refusal(what, f"Give it in a unit such as {unit}.")


def _kind(unit: str) -> str | None:
    return next((kind for example, kind in _KINDS.items() if _dimension(example) == _dimension(unit)), None)
