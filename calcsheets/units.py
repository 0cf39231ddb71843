"""Units as structural engineers write them, and the kinds of quantity that annotate a clause."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, TypeVar

import pint

from calcsheets import _notation

# pint's own list reads kNm as a yarn count and g as grams, and takes a quarter of a second to load.
_DEFINITIONS = """
m = [length]
s = [time]
kg = [mass]
rad = [] = _ = radian
mrad = 0.001 * rad
deg = 0.017453292519943295 * rad
percent = 0.01 = %
permille = 0.001 = ‰
mm = 0.001 * m
cm = 0.01 * m
km = 1000 * m
inch = 0.0254 * m
ft = 12 * inch
ms = 0.001 * s
year = 31557600 * s
Hz = 1 / s
t = 1000 * kg
g = 9.81 * m / s ** 2
N = kg * m / s ** 2
kN = 1e3 * N
MN = 1e6 * N
kgf = 9.80665 * N
tonf = 1000 * kgf
lbf = 4.4482216152605 * N
kip = 1000 * lbf
Nmm = N * mm
Nm = N * m
kNm = kN * m
MNm = MN * m
Pa = N / m ** 2
kPa = 1e3 * Pa
MPa = 1e6 * Pa
GPa = 1e9 * Pa
"""

_ANGLES = ("deg", "rad", "mrad")
_SHARES = ("%", "‰")


class _Registry(pint.UnitRegistry):  # type: ignore[type-arg]
    """Reads Quantity("3,5 cm") as a project file would. pint alone drops the comma."""

    def parse_expression(self, input_string: str, *options: Any, **named: Any) -> Any:
        try:
            number, rest = _notation.split_number(input_string, '"1.5 m"')
            _notation.unit_factors(input_string, rest or "m", "m")
        except _notation.Misspelt:
            if _notation.is_plain_arithmetic(input_string):
                return super().parse_expression(input_string, *options, **named)
            raise
        # As in pint, "3 m" has a whole magnitude and "3.0 m" has not.
        magnitude = number if re.search(r"[.,]|\d[eE]", input_string) else int(number)
        return self.Quantity(magnitude, _notation.unit_spelling(rest)) if rest else magnitude

    __call__ = parse_expression


registry: Any = _Registry(_DEFINITIONS.strip().splitlines())
# First, because pint's own steps rewrite the text.
registry.preprocessors.insert(0, _notation.respelt_unit)
Quantity: Any = registry.Quantity

# For use inside a clause, where an empirical formula needs a bare number: (H / metre) ** (3 / 4).
metre = registry.m
mm = registry.mm
square_metre = registry.m**2
second = registry.s
metre_per_second = registry.m / registry.s
percent = registry.percent
degree = registry.deg
radian = registry.rad
hertz = registry.Hz
MPa = registry.MPa
g = Quantity(9.81, "m/s^2")


@dataclass(frozen=True)
class _Kind:
    """What a quantity measures, and the unit it is printed in."""

    name: str
    unit: str


# Dimensions are checked when a clause is defined and called, so the static type is left open.
Ratio = Annotated[Any, _Kind("plain number", "")]
Percentage = Annotated[Any, _Kind("ratio", "%")]
Angle = Annotated[Any, _Kind("angle", "deg")]
Length = Annotated[Any, _Kind("length", "m")]
ShortLength = Annotated[Any, _Kind("length", "mm")]
Area = Annotated[Any, _Kind("area", "m^2")]
SmallArea = Annotated[Any, _Kind("area", "mm^2")]
SecondMoment = Annotated[Any, _Kind("second moment of area", "m^4")]
Time = Annotated[Any, _Kind("time", "s")]
Rotation = Annotated[Any, _Kind("angle", "mrad")]
PerLength = Annotated[Any, _Kind("rotation per length", "rad/m")]
CouplingStiffness = Annotated[Any, _Kind("force per rotation", "MN")]
TorsionalStiffness = Annotated[Any, _Kind("moment per rotation", "MNm")]
Lifetime = Annotated[Any, _Kind("time", "year")]
AngularFrequency = Annotated[Any, _Kind("angular frequency", "rad/s")]
Frequency = Annotated[Any, _Kind("frequency", "Hz")]
Velocity = Annotated[Any, _Kind("velocity", "m/s")]
Acceleration = Annotated[Any, _Kind("acceleration", "m/s^2")]
Mass = Annotated[Any, _Kind("mass", "t")]
Density = Annotated[Any, _Kind("density", "kg/m^3")]
Force = Annotated[Any, _Kind("force", "kN")]
Moment = Annotated[Any, _Kind("moment", "kNm")]
Pressure = Annotated[Any, _Kind("load per area", "kN/m^2")]
Stress = Annotated[Any, _Kind("stress", "MPa")]
Stiffness = Annotated[Any, _Kind("stiffness", "MN/m")]
Flexibility = Annotated[Any, _Kind("flexibility", "m/MN")]
BendingStiffness = Annotated[Any, _Kind("bending stiffness", "MN*m^2")]
ShearStiffness = Annotated[Any, _Kind("shear stiffness", "MN")]
MassMoment = Annotated[Any, _Kind("mass times length", "t*m")]
AnyKind = Annotated[Any, _Kind("quantity", "*")]

_T = TypeVar("_T")
_SERIES = "series"
# One value per storey, wall or mode: Series[Mass].
Series = Annotated[_T, _SERIES]


@cache
def _si_factor(unit: str) -> float:
    """The size of a unit in SI base units."""
    return float(Quantity(1.0, unit).to_root_units().magnitude)


def _in_si(number: float, unit: str) -> float:
    """Of a typed number. Rounding takes away the noise of the conversion, so that 1830 mm equals 1.83 m."""
    return float(f"{number * _si_factor(unit):.15g}")


@cache
def _dimension(unit: str) -> Any:
    return registry.parse_units(unit).dimensionality
