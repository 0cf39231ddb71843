"""Random numbers in every spelling, through every way in: the right value or a clear refusal."""

import re
from decimal import Decimal

import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from calcsheets import CalcsheetsError
from calcsheets._project.quantities import read_quantity
from calcsheets._record.constants import constant
from calcsheets.units import Quantity, registry

PRESSURES = {"kN/m2": 1e3, "kN/m²": 1e3, "kN / m^2": 1e3, "kN·m⁻²": 1e3, "N/mm**2": 1e6, "kpa": 1e3, "Pa": 1}


@st.composite
def spellings(draw, least=-3, most=6, signed=True):
    """The text, its value, and whether it is so plain that it must be accepted."""
    digits = draw(st.integers(1, 99999))
    value = Decimal(digits).scaleb(draw(st.integers(least, most)) - len(str(digits)) + 1)
    mark, group, power = draw(st.sampled_from(".,")), "", draw(st.sampled_from(["", "", "E{:+03d}", "e{}"]))
    if power:
        text = f"{value.scaleb(-value.adjusted()):f}".replace(".", mark) + power.format(value.adjusted())
    else:
        group = draw(st.sampled_from(["", " ", "\u00a0", "\u202f", "'", "." if mark == "," else ","]))
        # 1.250 alone is a decimal by the documented rule.
        figures = f"{value:,.1f}" if group == "." and value == int(value) else f"{value:,f}"
        text = figures.translate({ord(","): group, ord("."): mark})
    is_plain = group not in ("'", ".", ",") and not re.fullmatch(r"[1-9]\d{0,2},\d{3}", text)
    sign = draw(st.sampled_from(["", "+", "-", "−"] if signed else [""]))
    return (
        sign + text.replace("-", draw(st.sampled_from("-−"))),
        float(-value if sign in ("-", "−") else value),
        is_plain,
    )


def assert_right_or_refused(read, expected, is_plain):
    try:
        found = read()
    except (CalcsheetsError, ValueError) as error:
        assert not is_plain and re.search("ambiguous|cannot be read", str(error)), error
    else:
        assert found == pytest.approx(expected, rel=1e-12)


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(spellings(), st.sampled_from(["", " ", "\u00a0"]), st.sampled_from(list(PRESSURES)))
@example(("1,185E+02", 118.5, True), " ", "Pa")
def test_the_readers_agree(spelling, gap, unit):
    number, value, is_plain = spelling
    text = number + gap + unit
    for read in (
        lambda: read_quantity(text, "MPa"),
        lambda: constant(text).si,
        lambda: Quantity(text).m_as("Pa"),
        lambda: registry(text).m_as("Pa"),
        lambda: constant(number).si * Quantity(1, unit).m_as("Pa"),
    ):
        assert_right_or_refused(read, value * PRESSURES[unit], is_plain)


CLAUSE = '''from calcsheets import clause
from calcsheets.units import Pressure, Quantity
p_0 = Quantity("{}")
@clause("Rule")
def fixed() -> Pressure:
    """Fixed."""
    p = p_0
    return p
'''


@pytest.mark.parametrize("way", ["file", "set", "default", "constant", "clause"])
@settings(derandomize=True, max_examples=12, deadline=None, database=None, suppress_health_check=list(HealthCheck))
@given(spellings(most=5, signed=False), st.sampled_from(list(PRESSURES)))
@example(("1,185E+02", 118.5, True), "kN/m2")
@example(("1,185", 1.185, False), "kN/m2")
def test_through_a_project(job, write, way, spelling, unit):
    number, value, is_plain = spelling
    text, expected = f"{number} {unit}", value * PRESSURES[unit]
    step = {"constant": f'given(constant("{text}"), "p")', "clause": "calc(own.fixed)"}.get(way, 'given(inputs.p, "p")')
    default = text if way == "default" else "1 Pa"
    declared = f'{{# inputs\np = {{ label = "p", unit = "MPa", default = "{default}" }}\n#}}\n'
    arguments = {"file": {"own": {"s": {"p": text}}}, "set": {"overrides": {"own.s.p": text}}}.get(way, {})
    write("job/sheets/s.jinja", f"{declared}{{% do {step} %}}")
    write("job/clauses/s.py", CLAUSE.format(text))
    assert_right_or_refused(lambda: job("s", **arguments)._record.values["s.p"].si, expected, is_plain)


@settings(derandomize=True, max_examples=12, deadline=None, database=None, suppress_health_check=list(HealthCheck))
@given(spellings(least=2, most=2, signed=False))
@example(("1,185E+02", 118.5, True))
def test_through_an_annex_override(job, write, spelling):
    number, value, is_plain = spelling
    write("job/sheets/s.jinja", '{% do given(annex.value("spectrum.B.T_C"), "T") %}')
    annex = {"override": {"spectrum.B.T_C": f"{number} ms", "spectrum.B.T_B": "50 ms"}}
    assert_right_or_refused(lambda: job("s", annex=annex)._record.values["s.T"].si, value / 1000, is_plain)


@pytest.mark.parametrize(("text", "si"), [("2 * 3 m", 6), ("mm", 0.001), ("1/2 m", 0.5), ("3 1/s", 3), ("5 ‰", 0.005)])
def test_python_may_still_do_arithmetic(text, si):
    assert Quantity(text).to_root_units().m == pytest.approx(si)


@pytest.mark.parametrize("text", ["2 * 3,5 m", "3 50 m", "2 * 1 830 mm", "1.2.3 m", "<3 m", "1,250 m"])
def test_but_not_what_pint_would_misread(text):
    for read in (Quantity, constant):
        with pytest.raises(CalcsheetsError):
            read(text)


def test_small_angles_and_shares_are_read_in_any_of_their_units():
    assert read_quantity("180°", "rad") == pytest.approx(read_quantity("3141,593 mrad", "deg"))
    assert read_quantity("0,35 %", "‰") == 0.0035


def test_a_default_with_a_point_for_thousands_is_refused_beside_a_decimal_comma(refused, write):
    inputs = 'a = { label = "a", default = "1,5" }\nP = { label = "P", unit = "kN", default = "8.331 kN" }'
    write("job/sheets/s.jinja", f"{{# inputs\n{inputs}\n#}}")
    assert 'P: "8.331 kN" is ambiguous' in refused("s")
