"""Follows angles and percentages through a clause, to find the bare numbers that they meet.

Both are dimensionless, so the check of dimensions lets 45 - phi through, and takes the 45 as radians.
"""

import math
from collections.abc import Mapping, Sequence

from calcsheets._working.bare_figures import Doubt, Measure, each, judged, measure_of, taken_as
from calcsheets._working.dimensions import ANY_UNIT
from calcsheets._working.evaluate import evaluate
from calcsheets._working.kinds import Declared
from calcsheets._working.printing import Operands
from calcsheets._working.terms import Product, Term, term_in
from calcsheets._working.tree import (
    Aggregate,
    Assignment,
    Call,
    Comparison,
    Expression,
    Name,
    Number,
    Operation,
    factors,
    leaves,
)
from calcsheets.errors import ClauseError

# Dividing by less is taking a part, as in 2 * phi / 3.
_LEAST_DEGREES = 10
_LEAST_PERCENT = 5
# These divide no stiffness or arc, as 10 and 30 may.
_SURELY_DEGREES = (45, 60, 90)
_WORDS = {"angle": ("an angle", "degree"), "percentage": ("a percentage", "percent")}


class BareNumbers:
    """`read` raises ClauseError for what cannot be meant, and adds to `doubts` what can."""

    def __init__(self, units: Mapping[str, str], constants: Mapping[str, tuple[float, str]]) -> None:
        self.doubts: list[Doubt] = []
        self._terms = {name: term_in(unit) for name, unit in units.items()}
        self._terms |= {name: term_in(unit) if unit else Term("bare", si, si) for name, (si, unit) in constants.items()}
        self._numbers = {name: si for name, (si, _unit) in constants.items()}

    @classmethod
    def of_call(
        cls, parameters: Mapping[str, Declared], constants: Mapping[str, tuple[float, str]], given: Operands
    ) -> "BareNumbers":
        """An angle that is given for a plain number is still an angle."""
        bare = cls({name: kind.unit for name, kind in parameters.items()}, constants)
        for name, kind in parameters.items():
            largest = max(each(given[name]), key=lambda member: abs(member.si), default=None)
            if largest is None:
                continue
            bare._numbers[name] = largest.si
            if kind.unit in ("", ANY_UNIT):
                plain = Term("bare", largest.si) if largest.exact else Term("worked")
                bare._terms[name] = term_in(largest.unit) if largest.unit else plain
        return bare

    def read(self, step: Assignment | Comparison, is_result: bool = False) -> None:
        if isinstance(step, Comparison):
            self._meet([self._term(side) for side in step.sides])
            return
        term = self._term(step.expression)
        if measure := measure_of(step.unit):
            self._expect(measure, term)
            term = Term(measure)
        elif is_result and not step.unit and term.sort == "angle":
            self._refuse_divisor(term)
            self.doubts.append(Doubt("angle", None))
        elif term.sort == "sized" and not step.unit:
            term = Term("worked")
        self._terms[step.name] = term
        if (number := self._value(step.expression)) is not None:
            self._numbers[step.name] = number

    def _term(self, node: Expression) -> Term:
        match node:
            case Number(si, unit):
                return term_in(unit) if unit else Term("bare", si, si)
            case Name(name):
                return self._terms[name]
            case Aggregate(term=inner) | Call("abs", (inner,)):
                return self._term(inner)
            case Operation("+" | "-", left, right):
                return self._sum(node, [self._term(left), self._term(right)])
            case Call("min" | "max", arguments):
                return self._sum(node, [self._term(argument) for argument in arguments])
            case Call("sin" | "cos" | "tan", (argument,)):
                self._expect("angle", self._term(argument))
                return Term("worked")
            case Call("ceil" | "floor", (argument,)):
                term = self._term(argument)
                return self._function(node, [term]) if term.sort not in ("degrees", "percent") else term
            case Call(_, arguments):
                return self._function(node, [self._term(argument) for argument in arguments])
            case Operation("**", base, exponent):
                return self._function(node, [self._term(base), self._term(exponent)])
        return self._product(node)

    def _function(self, node: Expression, terms: Sequence[Term]) -> Term:
        for term in terms:
            self._refuse_divisor(term)
        if terms[-1].sort == "angle" and terms[-1].scale != 1:
            # As in exp(0.18 * phi), which may be fitted to degrees.
            self.doubts.append(Doubt("angle", None))
        if all(term.sort == "bare" for term in terms):
            return self._bare(node, terms)
        return Term("sized" if terms[0].sort == "sized" else "worked")

    def _sum(self, node: Expression, terms: Sequence[Term]) -> Term:
        self._meet(terms)
        sorts = {term.sort for term in terms}
        is_choice = isinstance(node, Call)
        if sorts == {"bare"} and not is_choice:
            return self._bare(node, terms)
        if "percentage" in sorts and "bare" in sorts and not is_choice:
            # 1 + p is a factor.
            return Term("worked")
        for sort in ("angle", "percentage", "degrees", "percent", "sized"):
            if sort in sorts:
                alike = [term for term in terms if term.sort == sort]
                return alike[0] if len(alike) == 1 else Term(alike[0].sort)
        # The whole may yet meet an angle, and then the 45 in 45 - x does.
        largest = max((term.number for term in terms if term.number is not None), key=abs, default=None)
        if largest is not None and (is_choice or abs(largest) >= _LEAST_DEGREES):
            return Term("bare", largest)
        return Term("worked")

    def _meet(self, terms: Sequence[Term]) -> None:
        """Terms that are added, compared or chosen between."""
        for measured in terms:
            if measured.sort == "angle" or measured.sort == "percentage":
                for other in terms:
                    if other.sort in ("bare", "worked") and other.number != 0:
                        self._refuse_divisor(measured)
                    self._expect(measured.sort, other, measured.scale)

    def _expect(self, measure: Measure, term: Term, scale: float = 1.0) -> None:
        noun, unit = _WORDS[measure]
        if term.sort == ("degrees" if measure == "angle" else "percent"):
            raise ClauseError(
                f"a number of {term.sort} stands where {noun} belongs, and would be converted twice; "
                f"leave out the {'180 / pi' if measure == 'angle' else 'factor 100'} or the division by {unit}"
            )
        if term.sort == "bare" and term.number is not None:
            refusal = (
                f"{term.number:g} stands where {noun} belongs, and would be taken as {taken_as(measure, term.number)}; "
                f"write {term.number:g} * {unit}, with {unit} from calcsheets.units, or give the argument its unit"
            )
            self.doubts += judged(measure, term.number, refusal, scale)

    def _product(self, node: Expression) -> Term:
        parts = [(self._term(factor), power) for factor, power in factors(node)]
        if len(parts) == 1 and parts[0][0].sort != "bare":
            return parts[0][0]
        product = Product(parts, node)
        if product.power("angle") > 0 and product.converts_to_radians():
            raise ClauseError(
                "an Angle carries its unit, so converting it from degrees gives a wrong value; "
                "write sin(phi) as it stands, or phi / (180 * degree) for a share of a half turn"
            )
        if product.power("percentage") > 0 and product.converts_to_fraction():
            raise ClauseError(
                "a Percentage is a fraction already, so 4 % would become 0.0004; "
                "use it as it stands, or write rho / percent for the number of percent"
            )
        if all(term.sort == "bare" for term, _power in parts):
            bare = self._bare(node, [term for term, _power in parts])
            if product.converts_to_degrees() and bare.figure is None:
                return Term("degrees")
            return Term("worked", figure=bare.figure) if product.pi > 0 else bare
        if product.power("angle"):
            return self._with_angle(product)
        if product.power("percentage"):
            return self._with_percentage(product)
        return self._plain_product(product)

    def _with_angle(self, product: Product) -> Term:
        power = product.power("angle")
        if power == 1 and product.converts_to_degrees():
            return Term("sized" if product.has("sized") else "degrees")
        facing = [abs(figure) for figure in product.figures(-1 if power > 0 else 1)]
        inherited = [term.divisor for term, _power in product.parts if term.divisor]
        divisor = next(
            (f for f in (*facing, *inherited) if _LEAST_DEGREES <= f <= 360 and f == round(f) and f != 100), None
        )
        angle = Term("angle", scale=product.scale, divisor=divisor)
        if product.has("sized") and divisor not in _SURELY_DEGREES:
            self.doubts += [Doubt("angle", divisor)] if divisor and divisor % 5 == 0 else []
        elif power != 1 or product.pi or product.has("sized"):
            self._refuse_divisor(angle)
        else:
            return angle
        return Term("sized" if product.has("sized") else "worked")

    def _with_percentage(self, product: Product) -> Term:
        power = product.power("percentage")
        if product.has("sized"):
            return Term("sized")
        if power == 1 and product.has_figure(1, 100, 1000):
            return Term("percent")
        # As in (5 / xi) ** 0.4.
        facing = product.figures(-1 if power > 0 else 1)
        self.doubts += [Doubt("percentage", figure) for figure in facing if abs(figure) >= _LEAST_PERCENT]
        return Term("percentage", scale=product.scale) if power == 1 else Term("worked")

    def _plain_product(self, product: Product) -> Term:
        counts_degrees = product.has_unit("deg", -1) or product.power("degrees") == 1
        counts_percent = product.has_unit("%", -1) or product.power("percent") == 1
        # Only halves and the like keep it a count: phi / degree / 30 is a ratio.
        is_rescaled = not 0.1 < product.scale < 10 or product.pi or product.has("sized")
        if (counts_degrees and not is_rescaled) or product.converts_to_degrees():
            return Term("degrees")
        if (counts_percent and not is_rescaled) or (product.scale == 100 and product.has_figure(1, 100)):
            return Term("percent")
        return Term("sized" if product.has("sized") else "worked")

    def _bare(self, node: Expression, terms: Sequence[Term]) -> Term:
        number = self._value(node)
        return Term("bare", number, number if all(term.figure is not None for term in terms) else None)

    def _value(self, node: Expression) -> float | None:
        if any(isinstance(leaf, Name) and leaf.name not in self._numbers for leaf in leaves(node)):
            return None
        try:
            number = evaluate(node, self._numbers)
        except (ArithmeticError, TypeError, ValueError):
            # It has no answer, which running the clause will say, or it runs over a series.
            return None
        return number if math.isfinite(number) else None

    @staticmethod
    def _refuse_divisor(term: Term) -> None:
        if term.divisor:
            raise ClauseError(
                f"in a ratio with an angle, {term.divisor:g} would be taken as radians; "
                f"write ({term.divisor:g} * degree), with degree from calcsheets.units"
            )
