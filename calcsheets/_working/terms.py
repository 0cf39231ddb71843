"""What each part of a formula measures, where its dimension cannot tell: an angle, a percentage or a bare number."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from calcsheets._working.bare_figures import Measure, measure_of
from calcsheets._working.dimensions import dimension_of_unit
from calcsheets._working.evaluate import is_near
from calcsheets._working.tree import Expression, Number, factors
from calcsheets.units import _si_factor

_DEGREE = math.pi / 180


@dataclass(frozen=True)
class Term:
    # bare: made of figures and typed plain numbers. degrees, percent: a count of them, as phi / degree is.
    # sized: it has a dimension. worked: any other plain number, such as d / h or sin(phi).
    sort: Literal["angle", "percentage", "bare", "degrees", "percent", "sized", "worked"]
    # Of a bare term, where it is known.
    number: float | None = None
    # Its value, if it is made of figures alone.
    figure: float | None = None
    # Of an angle or percentage: the figure it is multiplied by, and one that looks like degrees and divides it.
    scale: float = 1.0
    divisor: float | None = None


class Product:
    """Its terms, each with 1 or -1."""

    def __init__(self, parts: Sequence[tuple[Term, int]], node: Expression) -> None:
        self.parts = parts
        self._written = [(factor, power) for factor, power in factors(node) if isinstance(factor, Number)]
        self.pi = sum(power for term, power in parts if is_near(term.figure, math.pi, 2 * math.pi))
        self.scale = math.prod(abs(term.figure or term.scale) ** power for term, power in parts)

    def power(self, sort: str) -> int:
        return sum(power for term, power in self.parts if term.sort == sort)

    def has(self, sort: str) -> bool:
        return any(term.sort == sort for term, _power in self.parts)

    def figures(self, power: int) -> list[float]:
        return [term.figure for term, own in self.parts if own == power and term.figure]

    def has_figure(self, power: int, *figures: float) -> bool:
        return any(abs(figure) in figures for figure in self.figures(power))

    def has_unit(self, unit: str, power: int) -> bool:
        """The unit alone, as in phi / degree."""
        return (Number(_si_factor(unit), unit), power) in self._written

    def gives_unit(self, measure: Measure) -> bool:
        """Whether a written unit is its only angle or percentage, as in n / 180 * degree."""
        return sum(power for number, power in self._written if measure_of(number.unit) == measure) == self.power(
            measure
        )

    def has_ratio(self, power: int) -> bool:
        """π/180 as one figure, either way up."""
        return any(is_near(term.figure, _DEGREE ** (own * power)) for term, own in self.parts)

    def converts_to_radians(self) -> bool:
        twice = self.power("angle") > 1 and self.has_unit("deg", 1)
        return twice or self.has_ratio(1) or (self.has_figure(-1, 180, 360) and not self.gives_unit("angle"))

    def converts_to_degrees(self) -> bool:
        return self.has_ratio(-1) or (self.pi < 0 and self.has_figure(1, 180, 360))

    def converts_to_fraction(self) -> bool:
        twice = self.power("percentage") > 1 and self.has_unit("%", 1)
        divides = self.has_figure(-1, 100, 1000) or self.has_figure(1, 0.01)
        return twice or (divides and not self.has_figure(1, 100) and not self.gives_unit("percentage"))


def term_in(unit: str) -> Term:
    if measure := measure_of(unit):
        return Term(measure)
    return Term("sized" if unit and dimension_of_unit(unit) else "bare")
