"""A bare number beside an angle or a percentage is refused, doubted, or plainly right."""

import math

import pint
import pytest

from calcsheets import ClauseError
from calcsheets.clauses import ec8, mechanics
from calcsheets.units import Quantity as Q

ANGLE, SHARE = Q(30, "deg"), Q(2, "%")


def body(formula, result):
    return f"return {formula}" if result == "bool" else f"{formula}\nreturn y"


def worked(define, kind, result, formula, given):
    rule = define(f"(x: {kind}) -> {result}", body(formula, result))
    return rule._work(rule._given((given,), {}))


@pytest.mark.parametrize(
    ("result", "formula"),
    [
        ("Ratio", "y = tan(45 - x / 2) ** 2"),
        ("Ratio", "a = 45\ny = tan(a - x / 2)"),
        ("Ratio", "a = x / 2\ny = tan(90 / 2 - a)"),
        ("Ratio", "y = tan((90 - x) / 2)"),
        ("Ratio", "y = 0.8 * (60 - x) / 30"),
        ("Ratio", "y = 0.8 + 0.8 * x / 30"),
        ("Ratio", "y = (1 - x / 90) ** 2"),
        ("Ratio", "y = (60 * degree - x) / 30"),
        ("Ratio", "y = 30 / x"),
        ("Ratio", "y = sin(x) * tan(30)"),
        ("Ratio", "y = sin(x * pi / 180)"),
        ("Ratio", "y = sin(pi / 180 * x)"),
        ("Ratio", "y = sin(x / 180 * 3.14)"),
        ("Ratio", "y = sin(x * pi / 360)"),
        ("Ratio", "y = sin(0.01745 * x)"),
        ("Ratio", "y = sin(x / 57.3)"),
        ("Ratio", "k = pi / 180\ny = sin(k * x)"),
        ("Ratio", "y = sin(x * degree)"),
        ("Ratio", "y = sin(radians(x))"),
        ("Ratio", "y = sin(x / degree)"),
        ("Ratio", "y = tan(45 - x / degree / 2)"),
        ("Ratio", "y = sin(x * 180 / pi)"),
        ("Ratio", "valid_for(0 <= x < 60)\ny = sin(x)"),
        ("Ratio", "if x > 0:\n    y = 1\nelif x < -15:\n    y = 2\nelse:\n    y = 3"),
        ("Length", "y = 2 * pi * metre * x / 360"),
        ("Angle", "y = min(x, 35)"),
        ("Angle", "y = max(x - 5, 0)"),
        ("Angle", "y = 20"),
        ("Angle", "y = tan(x) * 180 / pi"),
        ("bool", "x <= 30"),
        ("bool", "abs(x) >= 3"),
    ],
)
def test_degrees_without_their_unit_are_refused_where_the_clause_is_defined(define, result, formula):
    with pytest.raises(ClauseError, match=r"line \d.*degree"):
        define(f"(x: Angle) -> {result}", body(formula, result))


@pytest.mark.parametrize(
    ("result", "formula"),
    [
        ("bool", "x <= 4"),
        ("bool", "0.2 <= x <= 1.5"),
        ("Ratio", "y = sqrt(10 / (5 + x))"),
        ("Ratio", "y = 1 + x / 100"),
        ("Ratio", "y = 0.01 * x"),
        ("Ratio", "y = x * percent"),
        ("Area", "y = x * square_metre / 100"),
        ("Percentage", "y = 100 - x"),
        ("Percentage", "y = min(x, 2)"),
        ("Percentage", "y = 100 * x"),
        ("Percentage", "a = x * metre\ny = 100 * a / metre"),
    ],
)
def test_so_is_percent(define, result, formula):
    with pytest.raises(ClauseError, match="percent"):
        define(f"(x: Percentage) -> {result}", body(formula, result))


@pytest.mark.parametrize(
    ("kind", "given", "result", "formula", "expected"),
    [
        ("Angle", ANGLE, "Ratio", "y = tan(pi / 4 + x / 2) ** 2", 3),
        ("Angle", ANGLE, "Ratio", "y = tan(45 * degree - x / 2) ** 2", 1 / 3),
        ("Angle", ANGLE, "Ratio", "y = tan(45 * pi / 180 - x / 2) ** 2", 1 / 3),
        ("Angle", ANGLE, "Ratio", "y = sin(pi - x)", 0.5),
        ("Angle", ANGLE, "Ratio", "y = sin(x / degree * pi / 180)", 0.5),
        ("Angle", ANGLE, "Ratio", "y = 0.8 + 0.8 * x / (30 * degree)", 1.6),
        ("Angle", ANGLE, "Ratio", "y = 0.8 + 0.8 * x / degree / 30", 1.6),
        ("Angle", ANGLE, "Ratio", "n = x * 180 / pi\ny = (60 - n) / 30", 1),
        ("Angle", ANGLE, "Ratio", "y = 1 - 2 * x / pi", 2 / 3),
        ("Angle", ANGLE, "Ratio", "y = x / radian", math.pi / 6),
        ("Angle", ANGLE, "Angle", "y = max(2 * x / 3, 0)", math.pi / 9),
        ("Angle", ANGLE, "Angle", "y = x / 10", math.pi / 60),
        ("Angle", ANGLE, "Length", "y = 6 * metre * x", math.pi),
        ("Angle", ANGLE, "bool", "0 <= x <= 0.6 * radian", True),
        ("Ratio", 30, "Ratio", "y = sin(x * pi / 180)", 0.5),
        ("Ratio", 30, "Ratio", "y = sin(x * degree)", 0.5),
        ("Length", Q(1, "m"), "Ratio", "y = sin(pi * x / (6 * metre))", 0.5),
        ("Length", Q(1, "m"), "Rotation", "y = x / (200 * metre)", 0.005),
        ("Length", Q(1, "m"), "Percentage", "y = 1 - x / (4 * metre)", 0.75),
        ("Percentage", SHARE, "Ratio", "y = (100 * x * 32) ** (1 / 3)", 4),
        ("Percentage", SHARE, "Ratio", "y = 10 / (3 + x / percent)", 2),
        ("Percentage", SHARE, "Ratio", "y = 1 / (2 * x)", 25),
        ("Percentage", SHARE, "bool", "100 * x <= 4", True),
        ("Percentage", SHARE, "bool", "0 < x <= 4 * percent", True),
    ],
)
def test_what_is_right_works_without_a_doubt(define, kind, given, result, formula, expected):
    working = worked(define, kind, result, formula, given)
    assert (working.trace.result, working.doubts) == (pytest.approx(expected), [])


@pytest.mark.parametrize(
    ("kind", "given", "result", "formula", "doubt"),
    [
        ("Angle", ANGLE, "bool", "x <= 0.6", ("angle", 0.6)),
        ("Angle", ANGLE, "Ratio", "y = sin(1.571 - x)", ("angle", 1.571)),
        ("Angle", ANGLE, "Ratio", "y = 0.1 * x", ("angle", None)),
        ("Angle", 0.5, "Ratio", "y = sin(x)", ("angle", 0.5)),
        ("Percentage", SHARE, "bool", "x <= 0.04", ("percentage", 0.04)),
        ("Percentage", SHARE, "Ratio", "y = 2 + 50 * x", ("percentage", 2)),
        ("Percentage", SHARE, "Ratio", "y = (5 / x) ** 0.4", ("percentage", 5)),
    ],
)
def test_what_may_be_meant_is_doubted(define, kind, given, result, formula, doubt):
    assert worked(define, kind, result, formula, given).doubts == [doubt]


@pytest.mark.parametrize(
    ("kind", "given", "formula", "word"),
    [
        ("Angle", 30, "y = sin(x)", "degrees"),
        ("Angle", SHARE, "y = sin(x)", "such as deg"),
        ("Ratio", 30, "y = sin(x)", "degree"),
        ("Ratio", ANGLE, "y = sin(x * pi / 180)", "degree"),
        ("Ratio", SHARE, "y = x / 100", "percent"),
        ("Series[Angle]", [ANGLE, 45], "y = sum(sin(x))", "degrees"),
        ("Percentage", 5, "y = 2 * x", "percent"),
    ],
)
def test_an_argument_is_judged_when_it_is_given(define, kind, given, formula, word):
    rule = define(f"(x: {kind}) -> Ratio", body(formula, "Ratio"))
    with pytest.raises(ClauseError, match=word):
        rule(given)


def test_built_in_clauses_judge_their_arguments_too():
    assert ec8.damping_correction(0.05) == pytest.approx(1)
    assert ec8.enough_modal_mass(pint.UnitRegistry().Quantity(130, "percent"))
    for call in (lambda: ec8.damping_correction(5), lambda: mechanics.difference(45, ANGLE)):
        with pytest.raises(ClauseError, match="has no unit"):
            call()


@pytest.mark.parametrize("formula", ["y = max(x, 1,5)", "y = min(0,8*x, 2)", "y = max(x,1,5)", "y = 1,5 * x"])
def test_a_decimal_comma_in_a_formula_is_refused(define, formula):
    with pytest.raises(ClauseError, match="decimals with a point"):
        define("(x: Ratio) -> Ratio", body(formula, "Ratio"))
    assert define("(x: Ratio) -> Ratio", "y = max(0,8*x)\nreturn y")(2) == 16
