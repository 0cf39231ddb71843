import math

import pytest

from calcsheets._project.fields import Number
from calcsheets._project.quantities import read_number, read_quantity
from calcsheets._refusal import Refusal


@pytest.mark.parametrize(
    ("text", "unit", "si"),
    [
        ("0.5 g", "m/s^2", 4.905),
        ("0,7 m/s2", "m/s^2", 0.7),
        ("0,125 m s⁻²", "m/s^2", 0.125),
        ("3 kNm", "kNm", 3000),
        ("3 kN m", "kNm", 3000),
        ("3 kN·m", "kNm", 3000),
        ("3 kN * m", "kNm", 3000),
        ("2 t", "t", 2000),
        ("2 tonn", "t", 2000),
        ("8 kN/m2", "kN/m^2", 8000),
        ("8 kN / (m·m)", "kN/m^2", 8000),
        ("211.357 m²", "m^2", 211.357),
        ("4.08e6 mm^4", "m^4", 4.08e-6),
        ("4,080E6 mm**4", "m^4", 4.08e-6),
        ("30 N/mm2", "MPa", 30e6),
        ("30°", "deg", math.pi / 6),
        ("5 %", "%", 0.05),
        ("1 830 mm", "m", 1.83),
        ("1\u202f830,250\u00a0mm", "m", 1.83025),
        ("−2.5m", "m", -2.5),
        (" .5 m ", "m", 0.5),
        ("2 years", "year", 2 * 365.25 * 86400),
    ],
)
def test_reads(text, unit, si):
    assert read_quantity(text, unit) == pytest.approx(si, rel=1e-13)


@pytest.mark.parametrize(
    ("text", "unit", "said"),
    [
        ("1,250 m", "m", 'Write "1,25 m" or "1250 m"'),
        ("1.250,5 m", "m", "thousands separator"),
        ("1,250,000 kg", "t", "thousands separator"),
        ("3 50 m", "m", "cannot be read"),
        ("500 g", "t", "g is gravity"),
        ("500 kN", "t", "is a force, but a mass is needed"),
        ("800 kg/m2", "kN/m^2", "a mass per area"),
        ("3", "m", "no unit"),
        ("", "m", "does not start with a number"),
        ("nan m", "m", "does not start with a number"),
        ("inf m", "m", "does not start with a number"),
        ("1e999 m", "m", "too large"),
        ("2*3 m", "m", "arithmetic"),
        ("3 m + 2 m", "m", "arithmetic"),
        ("1/2 m", "m", "arithmetic"),
        ("3 m/2", "m", "arithmetic"),
        ("8 kN/m m", "kN", "not one number"),
        ("30 MPas", "MPa", 'Did you mean "MPa"'),
        ("30 mPa", "MPa", "letter case changes its meaning"),
        ("30 T", "kN", "is a mass, but a force is needed"),
        ("3 ton", "t", "not known"),
        ("5 deg", "%", "not a percentage"),
        ("5 %", "deg", "not an angle"),
        ("5 % m", "m", "a length"),
    ],
)
def test_refuses(text, unit, said):
    with pytest.raises(Refusal) as raised:
        read_quantity(text, unit)
    assert said in f"{raised.value.what} {raised.value.fix}"


def test_the_same_size_in_two_units_is_equal():
    assert read_quantity("700 mm", "m") == read_quantity("0.7 m", "m")


def test_a_plain_number_takes_a_comma_but_no_unit():
    assert read_number("0,05") == 0.05
    with pytest.raises(Refusal, match="not a plain number"):
        read_number("5 %")


def test_a_point_for_thousands_is_named_as_the_cause_of_a_value_out_of_range():
    modulus = Number("E", unit="MPa", limits=(100, 500_000))
    for typed, hint in (("26.355 MPa", True), ("26.35 MPa", False), ("26.355 kPa", False)):
        with pytest.raises(Refusal) as raised:
            modulus.read(typed)
        assert ('for thousands, write "26355' in raised.value.fix) is hint
