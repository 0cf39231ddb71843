"""Values that no clause works out: a fixed figure, a rounded one, and the points of a curve."""

from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal

import numpy

from calcsheets._notation import is_plain_arithmetic, respelt_unit, split_number, unit_factors
from calcsheets._record.value import Value
from calcsheets._working.kinds import si_and_unit
from calcsheets._working.numbers import FIGURES
from calcsheets.units import Quantity, _dimension, _in_si, _si_factor

_POINTS_PER_STRETCH = 25


def constant(text: str, symbol: str = "", *sources: Value) -> Value:
    """A figure that a sheet needs as a value: constant("4 s"). `sources` are the inputs that it was chosen by."""
    text = str(text)
    number, rest = split_number(text, 'constant("4 s")')
    unit = respelt_unit(rest)
    if rest and not _is_known_to_pint(unit):
        # Says what is wrong with it.
        unit_factors(text, rest, "m")
    # Rounding would leave a right angle a little askew.
    si = number * _si_factor(unit) if unit == "deg" else _in_si(number, unit)
    return Value(si, unit, origin="choice", symbol=symbol, uses=tuple(source.key for source in sources), typed=text)


def _is_known_to_pint(unit: str) -> bool:
    try:
        return is_plain_arithmetic(unit) and _dimension(unit) is not None
    except Exception:
        # Its parser raises errors of many types.
        return False


def rounded(value: Value, up: bool) -> Value:
    """The value to four figures, rounded one way, so that a remedy still works when it is typed in as printed."""
    exact = Decimal(f"{value.magnitude:.12g}")
    figures = Context(prec=FIGURES, rounding=ROUND_CEILING if up else ROUND_FLOOR).plus(exact)
    return replace(value, si=si_and_unit(Quantity(float(figures), value.unit))[0])


def span(*stops: Value) -> Value:
    """Close-set points through every stop, so that a curve keeps its corners."""
    ends = sorted({stop.si for stop in stops})
    stretches = [numpy.linspace(*pair, _POINTS_PER_STRETCH) for pair in zip(ends, ends[1:], strict=False)]
    return Value(numpy.array(sorted(set(numpy.concatenate(stretches).tolist()))), stops[0].unit, origin="solver")
