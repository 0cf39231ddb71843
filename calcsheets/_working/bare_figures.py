"""Judges one number with no unit that stands where an angle or a percentage belongs."""

import math
from collections.abc import Mapping
from typing import Any, Literal, NamedTuple

from calcsheets._working.dimensions import ANY_UNIT
from calcsheets._working.frequencies import CONVERSION, clash
from calcsheets._working.kinds import Declared
from calcsheets._working.printing import Operand, Operands
from calcsheets.errors import ClauseError
from calcsheets.units import _ANGLES, _SHARES

Measure = Literal["angle", "percentage"]

# A utilisation may be allowed a little over 100 %.
_MOST_FRACTION = 1.2
_MOST_RADIANS = 6.3


class Doubt(NamedTuple):
    """A number that was taken as radians or as a fraction, and may be meant so."""

    measure: Measure
    # None where it is the angle itself that is used as a plain number.
    number: float | None


def measure_of(unit: str) -> Measure | None:
    return "angle" if unit in _ANGLES else "percentage" if unit in _SHARES else None


def is_credible(measure: Measure, number: float) -> bool:
    """Whether it can be meant as radians or as a fraction. Nobody writes a limit of 5 radians."""
    size = abs(number)
    if measure == "percentage":
        return size <= _MOST_FRACTION
    return _is_converted(size) or (size <= _MOST_RADIANS and not (size >= 2 and size == round(size)))


def judged(measure: Measure, number: float, refusal: str, scale: float = 1.0) -> list[Doubt]:
    """`scale` is the figure that the angle or percentage beside it is multiplied by."""
    if not is_credible(measure, number / max(scale, 1.0)):
        raise ClauseError(refusal)
    return [] if number == 0 or (measure == "angle" and _is_converted(number)) else [Doubt(measure, number)]


def taken_as(measure: Measure, number: float) -> str:
    return f"{number:g} radians" if measure == "angle" else f"{100 * number:g} %"


def judged_arguments(parameters: Mapping[str, Declared], given: Operands) -> list[Doubt]:
    """An argument of AnyKind must be an angle or a percentage if another of them is."""
    units = (member.unit for name, kind in parameters.items() if kind.unit == ANY_UNIT for member in each(given[name]))
    shared = next(filter(measure_of, units), "")
    doubts: list[Doubt] = []
    for name, kind in parameters.items():
        unit = shared if kind.unit == ANY_UNIT else kind.unit
        measure = measure_of(unit)
        if measure is None:
            continue
        for member in each(given[name]):
            # A small rotation may be a slope in percent, but an angle in degrees is not.
            if measure_of(member.unit) not in (None, measure) and "deg" in (unit, member.unit):
                raise ClauseError(f"{name} has {member.unit}, but needs a unit such as {unit}")
            if not member.unit and (member.exact or (measure == "angle" and abs(member.si) > _MOST_RADIANS)):
                word, sign = ("degrees", "deg") if measure == "angle" else ("percent", "%")
                typed = f'"{member.si:g} {sign}"'
                refusal = (
                    f"{name} has no unit, and would be taken as {taken_as(measure, member.si)}; for {word}, write "
                    f"constant({typed}) in a sheet, Quantity({typed}) in Python, "
                    f'or declare the input with unit = "{sign}"'
                )
                doubts += judged(measure, member.si, refusal)
    return doubts


def check_comparison(unit: str, other: Any, other_unit: str | None) -> None:
    """For a sheet's own `alpha > 30`. `other_unit` is None for a number that is no value."""
    if other_unit and clash(unit, other_unit):
        raise ClauseError(f"it compares {unit} with {other_unit}: {CONVERSION}")
    measure = measure_of(unit)
    if measure and other_unit is None and isinstance(other, int | float) and not is_credible(measure, other):
        word, sign = ("degrees", "deg") if measure == "angle" else ("percent", "%")
        raise ClauseError(
            f'{other:g} would be taken as {taken_as(measure, other)}; for {word}, write constant("{other:g} {sign}")'
        )


def each(given: Operand | list[Operand]) -> list[Operand]:
    return given if isinstance(given, list) else [given]


def _is_converted(radians: float) -> bool:
    """As pi / 4 is: a round number of degrees."""
    degrees = math.degrees(radians)
    return math.isclose(degrees, round(degrees, 2), rel_tol=1e-12)
