"""Seeded random formulas: both the symbols and the substitution must read back to what Python computes."""

import math
import random

import pytest
from support.readback import Amount, assert_gives, assert_true_as_printed, read

from calcsheets import ClauseError, OutOfRange
from calcsheets._working.printing import Operand

FUNCTIONS = {name: getattr(math, name) for name in ("sqrt", "exp", "log", "sin", "cos", "tan", "ceil", "floor")}
SIGNATURE = "(a: float, b: float, c: float, u: Series[float], v: Series[float]) -> float"


def formula(chance, depth, names="abc"):
    """The formula as a clause spells it, and as plain Python does."""
    if depth == 0 or chance.random() < 0.1:
        return (chance.choice([*names, *names, "2", "0.35", "pi"]),) * 2
    forms = ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "(-{})"] * 4 + [
        "abs({})",
        "min({}, {})",
        "max({}, {})",
    ]
    forms += [
        "({} ** 2)",
        "({} ** 3)",
        "({} ** -1)",
        "({} ** (3 / 4))",
        "({} ** {})",
        *(f"{f}({{}})" for f in FUNCTIONS),
    ]
    if names == "abc" and chance.random() < 0.15:
        over, sign = chance.choice(["sum", "sum", "min", "max"]), chance.choice("+-*/")
        term, python = formula(chance, depth - 1, "auv")
        return f"{over}({term} {sign} u)", f"{over}({python} {sign} u for u, v in rows)"
    form, left, right = chance.choice(forms), formula(chance, depth - 1, names), formula(chance, depth - 1, names)
    return form.format(left[0], right[0]), form.format(left[1], right[1])


def by_python(source, numbers, nudge=1.0):
    rows = [(u * nudge, v / nudge) for u, v in zip(numbers["u"], numbers["v"], strict=True)]
    nudged = {name: numbers[name] * nudge**power for power, name in enumerate("abc", 1)}
    try:
        answer = eval(source, {**FUNCTIONS, **nudged, "pi": math.pi * nudge, "rows": rows})
    except (ArithmeticError, ValueError, TypeError):
        return math.nan
    return math.nan if isinstance(answer, complex) else answer


def each(function, numbers):
    return {name: list(map(function, n)) if isinstance(n, list) else function(n) for name, n in numbers.items()}


@pytest.mark.parametrize("seed", range(6))
def test_random_formulas_read_back(define, seed):
    chance, answered = random.Random(seed), 0

    def draw():
        return chance.choice([1, 1, -1]) * chance.choice([chance.uniform(0.1, 5), chance.uniform(1.23, 1.24)])

    for _ in range(50):
        source, python = formula(chance, chance.randint(2, 4))
        try:
            rule = define(SIGNATURE, f"y = {source}\nreturn y")
        except ClauseError as error:
            # As in sin(2), which looks like degrees.
            assert "where an angle belongs" in str(error)
            continue
        for length in (1, 2, 3, 4):
            numbers = {name: draw() for name in "abc"} | {name: [draw() for _ in range(length)] for name in "uv"}
            expected = by_python(python, numbers)
            # Where Python has no answer, or only rounding noise such as sin(pi), there is nothing to compare with.
            if not math.isclose(expected, by_python(python, numbers, 1 + 1e-11), rel_tol=1e-6):
                continue
            try:
                working = rule._work(each(lambda number: Operand(number, ""), numbers))
            except OutOfRange:
                # Python finds its way back from a complex number, as in abs((-2) ** 0.75), and divides by sin(pi).
                assert "**" in source or "pi" in source
                continue
            (line,) = working.lines
            assert working.trace.result == pytest.approx(expected, rel=1e-7, abs=1e-12), source
            assert_true_as_printed(line)
            assert_gives(read(line.result), Amount(working.trace.result), 5e-4)
            assert_gives(read(line.symbolic or line.result, each(Amount, numbers)), Amount(working.trace.result), 1e-7)
            answered += 1
    assert answered > 110
