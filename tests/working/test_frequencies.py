"""Hz is not rad/s. 4000 kN/m under 10 t swings at 20 rad/s, which is 3.1831 Hz and takes 0.31416 s."""

import pint
import pytest

from calcsheets import ClauseError
from calcsheets._project.quantities import read_quantity
from calcsheets._refusal import Refusal
from calcsheets.clauses import mechanics
from calcsheets.units import Quantity as Q

SPRING = ("k: Stiffness, m: Mass", Q(4000, "kN/m"), Q(10, "t"))
OMEGA = ("omega: AngularFrequency", Q(20, "rad/s"))
PERIOD = ("T: Time", Q(0.314159, "s"))
HERTZ = ("f: Frequency", Q(3.1831, "Hz"))


@pytest.fixture
def result(define):
    def result(arguments, kind, formula, unit=None):
        name = formula.splitlines()[-1].split()[0]
        rule = define(f"({arguments[0]}) -> {kind}", f"{formula}\nreturn {name}")
        working = rule._work(rule._given(arguments[1:], {}), unit=unit)
        return working.trace.result, working.unit

    return result


@pytest.mark.parametrize("kind", ["Frequency", "AngularFrequency"])
@pytest.mark.parametrize("unit", [None, "Hz"])
@pytest.mark.parametrize(
    ("arguments", "formula"),
    [
        (OMEGA, "f = omega / (2 * pi)"),
        (OMEGA, "f = omega / 2 / pi"),
        (OMEGA, "f = 0.15915 * omega"),
        (PERIOD, "f = 1 / T"),
        (SPRING, "f = 1 / (2 * pi) * sqrt(k / m)"),
        (SPRING, "f = 1 / (2 * pi * sqrt(m / k))"),
        (SPRING, "omega = sqrt(k / m)\nT = 2 * pi / omega\nf = 1 / T"),
    ],
)
def test_a_frequency_in_cycles_is_printed_in_hertz(result, arguments, formula, kind, unit):
    assert result(arguments, kind, formula, unit) == (pytest.approx(3.1831, rel=1e-4), "Hz")


@pytest.mark.parametrize(
    ("arguments", "formula"),
    [(HERTZ, "omega = 2 * pi * f"), (PERIOD, "omega = 2 * pi / T"), (SPRING, "omega = sqrt(k / m)")],
)
def test_an_angular_frequency_is_printed_in_radians_only(result, arguments, formula):
    assert result(arguments, "AngularFrequency", formula) == (pytest.approx(20, rel=1e-4), "rad/s")
    for kind, unit in (("AngularFrequency", "Hz"), ("Frequency", None)):
        with pytest.raises(ClauseError, match="1 Hz is 2·π rad/s"):
            result(arguments, kind, formula, unit)


@pytest.mark.parametrize(
    ("arguments", "kind", "formula", "unit"),
    [
        (OMEGA, "AngularFrequency", "f = omega / (2 * pi)", "rad/s"),
        (SPRING, "AngularFrequency", "f = sqrt(3 * k / m)", "Hz"),
        (PERIOD, "AngularFrequency", "omega = 1 / T", None),
        (HERTZ, "Time", "T = 2 * pi / f", None),
        (OMEGA, "Ratio", "r = omega / (3 * hertz)", None),
        (OMEGA, "Ratio", "valid_for(omega > 3 * hertz)\nr = 1", None),
        (("f: Frequency", OMEGA[1]), "Time", "T = 1 / f", None),
        (("a: AnyKind, b: AnyKind", OMEGA[1], HERTZ[1]), "AnyKind", "c = a + b", None),
    ],
)
def test_mixing_them_is_refused(result, arguments, kind, formula, unit):
    with pytest.raises(ClauseError, match="1 Hz is 2·π rad/s"):
        result(arguments, kind, formula, unit)


def test_an_older_clause_may_annotate_f_as_angular(result):
    assert result(("f_1: AngularFrequency", Q(4, "Hz")), "Time", "T = 1 / f_1") == (0.25, "s")
    assert result(SPRING, "AngularFrequency", "f = 0.56 * sqrt(k / m)", "Hz") == (pytest.approx(11.2), "Hz")


def test_hertz_is_known_in_a_callers_own_registry():
    with pytest.raises(ClauseError, match="not Hz"):
        mechanics.period_of_mode(pint.UnitRegistry().Quantity(2, "kHz"))


@pytest.mark.parametrize(("text", "unit"), [("3 Hz", "rad/s"), ("20 rad/s", "Hz"), ("3 Hz", "1/s")])
def test_an_input_is_not_taken_for_the_other(text, unit):
    with pytest.raises(Refusal, match="1 Hz is 2·π rad/s"):
        read_quantity(text, unit)
