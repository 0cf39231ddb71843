"""What a report says of bare numbers, and of inputs that are unused or hidden."""

import pytest

HEAD = "from math import sin\nfrom calcsheets import clause\nfrom calcsheets.units import *\n"
INPUTS = """{# inputs
L = { label = "Length", unit = "m" }
gamma_M0 = { label = "Factor", optional = true }
alpha = { label = "Slope", unit = "deg", default = "45 deg" }
#}
"""


@pytest.fixture
def sheet(write):
    def sheet(steps, arguments="L: Length", formula="a = L", constants=""):
        rule = f'@clause("Rule")\ndef rule({arguments}) -> Length:\n    """Rule."""\n    {formula}\n    return a\n'
        write("job/clauses/s.py", f"{HEAD}{constants}\n{rule}")
        write("job/sheets/s.jinja", INPUTS + steps)

    return sheet


def notices(report):
    return {notice["key"]: notice["text"] for notice in report.notices}


CALC = "{% do calc(own.rule, inputs) %}"
OWN = {"s": {"L": "2 m", "gamma_M0": 1.5}}


@pytest.mark.parametrize("steps", [CALC, "{% do calc(own.rule, L=inputs.L) %}"])
@pytest.mark.parametrize(
    "hiding",
    [{"formula": "a = L / gamma_M0", "constants": "gamma_M0 = 1.05"}, {"formula": "gamma_M0 = 1.05; a = L / gamma_M0"}],
)
def test_a_figure_that_hides_an_input_is_refused(sheet, refused, job, steps, hiding):
    sheet(steps, **hiding)
    assert "hides input.own.s.gamma_M0 = 1.5" in refused("s", own=OWN)
    runs = [{"name": "A", "L": "2 m", "gamma_M0": 1.05}, {"name": "B", **OWN["s"]}]
    assert "hides input.own.s.2.gamma_M0" in refused("s", own={"s": runs})
    assert "A.gamma_M0" in notices(job("s", own={"s": runs[:1]}))["s.unused_inputs"]


def test_so_is_one_that_hides_a_value_of_a_source(sheet, refused):
    sheet('{% do needs("site") %}{% do calc(own.rule, inputs, site) %}', formula="a = S * L", constants="S = 1.0")
    assert "hides site.S = 1.2" in refused("s", own=OWN)


@pytest.mark.parametrize("arguments", ["L: Length", "L: Length, gamma_M0: Ratio"])
@pytest.mark.parametrize("listing", ["", "{% do given(inputs.L) %}{% do given(inputs.gamma_M0) %}"])
def test_an_input_that_nothing_uses_is_named(sheet, job, arguments, listing):
    sheet(listing + CALC, arguments)
    assert notices(job("s", own=OWN)) == {"s.unused_inputs": "Nothing in the sheet s uses these inputs: gamma_M0."}


@pytest.mark.parametrize("use", ["{% if inputs.gamma_M0 > 1 %}High.{% endif %}", "It is {{ project.own.s.gamma_M0 }}."])
def test_a_condition_or_a_sentence_is_a_use(sheet, job, use):
    sheet(CALC + use)
    assert notices(job("s", own=OWN)) == {}


def test_an_angle_equals_a_constant_of_its_size(sheet, job):
    sheet('{% do decide("same", inputs.alpha == constant("45°"), _("Same"), uses=[inputs.L]) %}')
    assert job("s", own=OWN).values["s.same"] is True


def test_a_table_that_no_sheet_uses_gets_one_notice(job):
    tables = {"wind": {"q_p": "1 kN/m2"}, "lateral_force": {"distribution": "height"}}
    building = {"length_x": "20 m", "length_y": "10 m"}
    assert notices(job("mass", building=building, **tables))["input.unused"].endswith(": [lateral_force], [wind].")
    assert "input.unused" not in notices(job("mass"))


def test_a_doubtful_number_gets_one_notice(sheet, job):
    sheet(CALC + '{% do calc(own.rule, inputs, key="b") %}', "L: Length, alpha: Angle", "a = L * sin(1.5 - alpha)")
    (text,) = notices(job("s", own={"s": {"L": "2 m"}})).values()
    assert "rule takes the bare number 1.5 as an angle in radians" in text


@pytest.mark.parametrize(
    "steps",
    [
        "{% do calc(own.rule, inputs, alpha=30) %}",
        '{% do calc(own.rule, inputs, alpha=constant("30")) %}',
        "{% do check(mechanics.at_most, a=inputs.alpha, b=30) %}",
        "{% if inputs.alpha > 30 %}Steep.{% endif %}",
    ],
)
def test_bare_degrees_in_a_sheet_are_refused(sheet, refused, steps):
    sheet(steps, "L: Length, alpha: Angle", "a = L * sin(alpha)")
    assert 'constant("30 deg")' in refused("s", own=OWN)
