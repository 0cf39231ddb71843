"""Between annotated pint quantities and the plain SI numbers that clauses and solvers run on."""

import typing
from dataclasses import dataclass
from typing import Any

import numpy
import pint

from calcsheets._working.dimensions import ANY_UNIT, dimension_of_unit
from calcsheets.units import _SERIES, Quantity, _Kind, _si_factor, registry


@dataclass(frozen=True)
class Declared:
    """What an annotation says."""

    name: str
    unit: str
    is_series: bool = False

    def accepts(self, unit: str) -> bool:
        return self.unit in (ANY_UNIT, unit) or dimension_of_unit(unit) == dimension_of_unit(self.unit)


def declared(annotation: Any) -> Declared | None:
    base, *notes = typing.get_args(annotation) if typing.get_origin(annotation) is typing.Annotated else (annotation,)
    kind = next((note for note in notes if isinstance(note, _Kind)), None)
    if kind is not None:
        return Declared(kind.name, kind.unit, _SERIES in notes)
    return Declared("plain number", "", _SERIES in notes) if base in (float, int) else None


def si_and_unit(given: Any) -> tuple[Any, str]:
    """A number or a pint quantity, from our registry or the caller's own."""
    if not isinstance(given, pint.Quantity):
        return _plain(given), ""
    if given._REGISTRY is not registry:
        # Root units would not tell Hz from rad/s, or a percentage from a bare number.
        for name, unit in (("hertz", "Hz"), ("percent", "%")):
            if [(typed.endswith(name), power) for typed, power in given.unit_items()] == [(True, 1)]:
                return _plain(given.m_as(name)) * _si_factor(unit), unit
        base = given.to_root_units()
        spelt = {"meter": "m", "second": "s", "gram": "(0.001 * kg)", "kilogram": "kg", "radian": "rad"}
        factors = (Quantity(spelt.get(name, name)) ** power for name, power in base.unit_items())
        given = Quantity(base.magnitude)
        for factor in factors:
            given = given * factor
    unit = f"{given.units:~C}".replace("**", "^")
    return _plain(given.magnitude) * _si_factor(unit), unit


def quantity(si: Any, unit: str) -> Any:
    return Quantity(si / _si_factor(unit), unit) if unit else si


def _plain(number: Any) -> Any:
    return numpy.asarray(number, dtype=float) if numpy.ndim(number) else float(number)
