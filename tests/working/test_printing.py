"""What a clause prints, above all where handcalcs alone would print something false."""

import pytest

from calcsheets._working.numbers import printed
from calcsheets._working.printing import Operand
from calcsheets._working.symbols import maths_latex, symbol_latex, symbol_text
from calcsheets.errors import ClauseError

PLAIN = "(a: float, b: float) -> float"
INDENTED = "if a <= 1:\n    y = b\nelif a <= 2:\n    y = 2 * b\nelse:\n    y = 3 * b\nreturn y"


@pytest.mark.parametrize("body", [INDENTED, INDENTED.replace(":\n    ", ": ")], ids=["indented", "one-line"])
@pytest.mark.parametrize(
    "a, expected",
    [
        (1, ["a ≤ 1; 1 ≤ 1", "y = b = 5"]),
        (1.5, ["1 < a ≤ 2; 1 < 1.5 ≤ 2", "y = 2 · b = 2 · 5 = 10"]),
        (3, ["a > 2; 3 > 2", "y = 3 · b = 3 · 5 = 15"]),
    ],
)
def test_only_the_branch_taken_is_printed_with_its_condition(define, text, body, a, expected):
    assert text(define(PLAIN, body), a=a, b=5) == expected


@pytest.mark.parametrize(
    "word, a, b, expected",
    [
        ("and", 1, 3, ["a < 2; 1 < 2", "b > 2; 3 > 2", "y = 0.85"]),
        ("and", 1, 2, ["b ≤ 2; 2 ≤ 2", "y = 1"]),
        ("and", 2, 3, ["a ≥ 2; 2 ≥ 2", "y = 1"]),
        ("or", 2, 3, ["b > 2; 3 > 2", "y = 0.85"]),
        ("or", 2, 1, ["a ≥ 2; 2 ≥ 2", "b ≤ 2; 1 ≤ 2", "y = 1"]),
    ],
)
def test_every_part_that_settles_a_condition_is_printed(define, text, word, a, b, expected):
    rule = define(PLAIN, f"if a < 2 {word} b > 2:\n    y = 0.85\nelse:\n    y = 1.0\nreturn y")
    assert text(rule, a=a, b=b) == expected


@pytest.mark.parametrize(
    "formula, a, b, expected",
    [
        ("-(a + b)", 2, 3, "-(a + b) = -(2 + 3) = -5"),
        ("-a**2", 3, 0, "-a^2 = -3^2 = -9"),
        ("-a**2", -3, 0, "-a^2 = -(-3)^2 = -9"),
        ("(-a)**2", 3, 0, "(-a)^2 = (-3)^2 = 9"),
        ("a - b", 2, -1.5, "a - b = 2 - (-1.5) = 3.5"),
        ("a * b", -2, -1.5, "a · b = -2 · (-1.5) = 3"),
        ("a - (b - 1)", 5, 3, "a - (b - 1) = 5 - (3 - 1) = 3"),
        ("(a**b)**2", 2, 3, "(a^b)^2 = (2^3)^2 = 64"),
        ("(a / b)**2", 1, 2, "(frac a|b)^2 = (frac 1|2)^2 = 0.25"),
        ("-a + b", 0, 1, "-a + b = -(0) + 1 = 1"),
        ("a * b", -1, 0, "a · b = -1 · 0 = 0"),
        ("a * b", 0.00035, 1, "a · b = 0.00035 · 1 = 0.00035"),
        ("a / b", 1, 3e7, r"frac a|b = frac 1|3 \times 10^7 = 3.333 \times 10^-8"),
        ("a + b - 0.3", 0.1, 0.2, "a + b - 0.3 = 0.1 + 0.2 - 0.3 = 0"),
        ("2 * pi * a", 1, 0, r"2 · \pi · a = 2 · \pi · 1 = 6.283"),
        ("(a  # def, return, @\n  + b)", 1, 2, "a + b = 1 + 2 = 3"),
    ],
)
def test_signs_brackets_and_small_numbers(define, text, formula, a, b, expected):
    assert text(define(PLAIN, f"y = {formula}\nreturn y"), a=a, b=b) == [f"y = {expected}"]


def test_more_than_ten_terms_keep_their_places(define, text):
    terms = " - ".join(map(str, range(1, 13)))
    assert text(define("() -> float", f"y = {terms}\nreturn y")) == [f"y = {terms} = -76"]


def test_names_that_hold_a_keyword(define, text):
    rule = define("(T_return: float) -> float", "deflection = 2 * T_return\nreturn deflection")
    assert text(rule, T_return=475) == ["deflection = 2 · T_return = 2 · 475 = 950"]


def test_a_ratio_has_no_unit(define, text):
    rule = define("(l: Length, b: ShortLength) -> Ratio", "r = l / b\nreturn r")
    assert text(rule, l="12 m", b="300 mm") == ["r = frac l|b = frac 12 m|300 mm = 40"]


def test_an_empirical_power_is_taken_of_a_bare_number(define, text):
    rule = define("(H: Length) -> Time", "T = 0.05 * (H / metre) ** 0.75 * second\nreturn T")
    assert text(rule, H="16 m") == ["T = 0.05 · (frac H|1 m)^0.75 · 1 s = 0.05 · (frac 16 m|1 m)^0.75 · 1 s = 0.4 s"]


def test_an_annotation_picks_the_unit_of_a_step(define, text):
    rule = define("(h: Length) -> Area", "d: ShortLength = h / 500\nA = h**2\nreturn A")
    assert text(rule, h="3 m") == ["d = frac h|500 = frac 3 m|500 = 6 mm", "A = h^2 = (3 m)^2 = 9 m^2"]


def test_a_sum_is_written_out(define, text):
    rule = define("(z_j: Series[Length], F_j: Series[Force]) -> Moment", "M = 2 * sum(F_j * z_j)\nreturn M")
    assert text(rule, z_j=["3 m", "6 m"], F_j=["10 kN", "-2 kN"]) == [
        r"M = 2 · (\sum F_j · z_j) = 2 · (10 kN · 3 m + (-2 kN · 6 m)) = 36 kNm"
    ]
    assert text(rule, z_j=[], F_j=[]) == [r"M = 2 · (\sum F_j · z_j) = 2 · 0 = 0 kNm"]


def test_an_angle_is_in_degrees(define, text):
    rule = define("(theta: Angle) -> Ratio", "s = sin(theta)\nreturn s")
    assert text(rule, theta="30 deg") == [r"s = \sin (\theta) = \sin (30°) = 0.5"]


def test_results_have_four_figures_and_inputs_are_unrounded(define, text):
    rule = define(PLAIN, "y = a * b\nreturn y")
    assert text(rule, a=1.2345678, b=2, exact=False) == ["y = a · b = 1.235 · 2 = 2.469"]
    assert text(rule, a=1.2345678, b=2) == ["y = a · b = 1.2345678 · 2 = 2.469"]


def test_a_subtraction_gets_the_figures_it_needs(define, text):
    rule = define(PLAIN, "y = a - b\nreturn y")
    assert text(rule, a=1.23456789, b=1.23411111, exact=False) == ["y = a - b = 1.234568 - 1.234111 = 0.0004568"]


@pytest.mark.parametrize(
    "a, expected, holds",
    [(0.1000004321, "0.1000004 > 0.1", False), (0.09999987, "0.1000 ≤ 0.1", True), (0.3 - 0.2, "0.1 ≤ 0.1", True)],
)
def test_a_check_near_its_limit_gets_the_figures_it_needs(define, text, work, a, expected, holds):
    rule = define("(a: float) -> bool", "return a <= 0.1")
    assert text(rule, a=a, exact=False) == [f"a ≤ 0.1; {expected}"]
    assert work(rule, a=a)[0].holds is holds


def test_a_check_gives_both_sides_in_one_unit(define, text):
    rule = define("(d: ShortLength, h: Length) -> bool", "valid_for(h > 0)\nreturn d <= 0.005 * h")
    assert text(rule, d="20 mm", h="3 m") == ["d ≤ 0.005 · h; 20 mm > 0.005 · 3 m; 20 mm > 15 mm"]


def test_a_broken_range_is_printed_and_marked(define):
    working = define(PLAIN, "valid_for(0 <= a <= 4)\ny = a\nreturn y")._work(plain(a=5, b=0))
    line = working.lines[0]
    assert (line.kind, line.substituted, line.holds, working.trace.in_range) == ("range", r"0 \le 5 > 4", False, False)


def plain(**numbers):
    return {name: Operand(number, "") for name, number in numbers.items()}


@pytest.mark.parametrize(
    "test, a, b, verdict, count, utilisation",
    [
        ("a <= b", 3, 4, True, 1, 0.75),
        ("a >= b", 2, 5, False, 1, 2.5),
        ("a <= b", 0.1 + 0.2, 0.3, True, 1, 1.0),
        ("a <= b", 1, -1, False, 1, None),
        ("a <= 1 or b <= 1", 0.6, 0.1, True, 1, 0.6),
        ("a <= 1 and b <= 1", 2, 0.5, False, 2, 2.0),
        ("a <= 1 or b <= 1", 2, 0.5, True, 1, 0.5),
        ("b > 0 and a / b < 1", 1, 0, False, 1, None),
        ("b <= 0 or a / b < 1", 1, 0, True, 1, None),
    ],
)
def test_verdict_and_utilisation(define, test, a, b, verdict, count, utilisation):
    working = define("(a: float, b: float) -> bool", f"return {test}")._work(plain(a=a, b=b))
    assert (working.trace.result, len(working.lines), working.trace.utilisation) == (verdict, count, utilisation)


def test_a_sheet_may_choose_the_symbol_and_unit_of_the_result(define):
    rule = define("(a: AnyKind, b: AnyKind) -> AnyKind", "y = a - b\nreturn y")
    given = {"a": Operand(3.0, "m", symbol="z_2"), "b": Operand(0.5, "mm", symbol="z_1")}
    (line,) = rule._work(given, "h", "mm").lines
    assert (line.name, line.symbolic, line.result) == ("h", r"z_{\mathrm{2}} - z_{\mathrm{1}}", r"2500\,\mathrm{mm}")
    assert rule._work(given | {"b": given["a"]}).lines[0].symbolic == "a - b"
    with pytest.raises(ClauseError, match="cannot be printed in kN"):
        rule._work(given, unit="kN")


@pytest.mark.parametrize(
    "name, latex, plain_text",
    [
        ("lambda_", r"\lambda", "λ"),
        ("epsilon_sy_d", r"\varepsilon_{\mathrm{sy,d}}", "ε_sy,d"),
        ("gamma_I", r"\gamma_{\mathrm{I}}", "γ_I"),
        ("EI", r"\mathrm{EI}", "EI"),
        ("Delta_M_Rd", r"\Delta M_{\mathrm{Rd}}", "ΔM_Rd"),
        ("Delta_t", r"\Delta t", "Δt"),
        ("Delta_a", r"\Delta_{\mathrm{a}}", "Δ_a"),
        ("Delta_top", r"\Delta_{\mathrm{top}}", "Δ_top"),
    ],
)
def test_symbols(name, latex, plain_text):
    assert (symbol_latex(name), symbol_text(name)) == (latex, plain_text)
    assert maths_latex(rf"2 \cdot {name}") == rf"2 \cdot {latex}"


def test_a_latex_subscript_in_prose_is_left_alone():
    assert maths_latex(r"phi_{1} + k_\theta") == r"\varphi_{1} + k_\theta"


@pytest.mark.parametrize(
    "si, unit, expected",
    [
        (887558.0, "kN", "887.6 kN"),
        (61272400.0, "kNm", "61272 kNm"),
        (0.99996, "", "1.000"),
        (-0.0, "m", "0 m"),
        (-0.00035, "", "−0.00035"),
        (-1.23456e-9, "", "−1.235×10⁻⁹"),
        (9.99996e7, "", "1.000×10⁸"),
        (2.5, "m/s^2", "2.5 m/s²"),
    ],
)
def test_numbers(si, unit, expected):
    assert printed(si, unit).text() == expected.replace(" ", "\u00a0")


def test_a_sign_guard_is_printed_only_when_broken(define, text):
    rule = define("(h: Length) -> Length", "valid_for(h > 0)\nd = 2 * h\nreturn d")
    assert len(text(rule, h="3 m")) == 1
    assert text(rule, h="0 m")[0] == "h > 0; 0 m ≤ 0"
