"""Redoes printed LaTeX as a checker with a calculator would. It shares no code and no units with the product."""

import math
import re
from functools import cache
from typing import NamedTuple

TOLERANCE = 0.002
# A calculator shows twelve figures.
NOISE = 1e-12
PLAIN = (0, 0, 0)


class Amount(NamedTuple):
    si: float
    # Powers of kg, m and s. None for a bare 0, which goes with any unit.
    dimension: tuple | None = PLAIN


_UNITS = {
    name: Amount(size, dimension)
    for dimension, sizes in {
        PLAIN: {"1": 1, "rad": 1, "mrad": 0.001, "°": math.pi / 180, "deg": math.pi / 180, "%": 0.01, "‰": 0.001},
        (1, 0, 0): {"kg": 1, "t": 1e3},
        (0, 1, 0): {"m": 1, "mm": 1e-3, "cm": 1e-2, "km": 1e3},
        (0, 0, 1): {"s": 1, "ms": 1e-3, "year": 365.25 * 24 * 3600},
        (0, 0, -1): {"Hz": 1},
        (0, 1, -2): {"g": 9.81},
        (1, 1, -2): {"N": 1, "kN": 1e3, "MN": 1e6},
        (1, 2, -2): {"Nmm": 1e-3, "Nm": 1, "kNm": 1e3, "MNm": 1e6},
        (1, -1, -2): {"Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9},
    }.items()
    for name, size in sizes.items()
}
_OPPOSITES = {"<": r"\ge", r"\ge": "<", ">": r"\le", r"\le": ">", "=": r"\ne", r"\ne": "="}
_BRACED = r"\{(?:[^{}]|\{[^{}]*\})*\}"
_TOKEN = re.compile(
    rf"""\s*(?:
      (?P<number>(?P<digits>\d+(?:\.\d+)?) (?:\ \\times\ 10\^\{{(?P<power>-?\d+)\}})?
                 (?:(?:\\,|(?=\\mathrm\{{°))\\mathrm(?P<unit>{_BRACED}))?)
    | (?P<function>\\operatorname\{{m(?:in|ax)\}} | \\mathrm\{{(?:ceil|floor)\}} | \\(?:sin|cos|tan|ln|exp)\b)
    | (?P<mark>\\left[(|] | \\right[)|] | \\(?:frac|sqrt|sum|cdot|le|ge|ne)\b | [-+/^{{}},<>=])
    | (?P<symbol>(?:\\mathrm{_BRACED} | \\Delta\ [A-Za-z] | \\[A-Za-z]+ | [A-Za-z]) (?:_{_BRACED})?)
    )""",
    re.VERBOSE,
)


def unit(text):
    """`kN/m^{2}`, or `kN/m^2`."""
    found = Amount(1.0)
    plain = re.sub(r"[{}\s\\]", "", text.replace(r"\cdot", "*"))
    for sign, name, power in re.findall(r"([*/]?)([^*/^]+)(?:\^(-?\d+))?", plain):
        assert name in _UNITS, f"unknown unit {name}"
        found = _product(found, _power(_UNITS[name], Amount(int(power or 1) * (-1 if sign == "/" else 1))))
    return found


class _Parser:
    """Gives nested tuples, and refuses what a reader could take in two ways."""

    def __init__(self, latex):
        self.tokens, position = [], 0
        while position < len(latex.rstrip()):
            token = _TOKEN.match(latex, position)
            assert token, f"cannot read {latex[position:]!r}"
            self.tokens.append(token)
            position = token.end()

    def take(self, *marks):
        return self.tokens.pop(0)["mark"] if self.tokens and self.tokens[0]["mark"] in marks else None

    def until(self, mark):
        node = self.sum()
        assert self.take(mark), f"expected {mark}"
        return node

    def braced(self):
        assert self.take("{"), "expected {"
        return self.until("}")

    def chain(self):
        sides, signs = [self.sum()], []
        while sign := self.take(*_OPPOSITES):
            signs.append(sign)
            sides.append(self.sum())
        assert not self.tokens, f"unexpected {self.tokens[0][0]!r}"
        return sides, signs

    def sum(self):
        if self.take("-"):
            assert self.tokens[0]["digits"] != "0", "a signed zero"
            node = ("negative", self.product())
        else:
            node = self.product()
        terms = [node]
        while sign := self.take("+", "-"):
            terms.append(self.product() if sign == "+" else ("negative", self.product()))
        return ("+", *terms) if len(terms) > 1 else node

    def product(self):
        node = self.power()
        while sign := self.take(r"\cdot", "/"):
            node = (sign, node, self.power())
        return node

    def power(self):
        assert self.tokens, "it ends too soon"
        token = self.tokens.pop(0)
        node = self.atom(token)
        if not self.take("^"):
            return node
        bare = token["number"] and token["number"] == token["digits"]
        assert bare or token["symbol"] or token["mark"] in (r"\left(", r"\left|"), "the base of a power needs brackets"
        return ("^", node, self.braced())

    def atom(self, token):
        if token["number"]:
            size = float(f"{token['digits']}e{token['power'] or 0}")
            assert size or token["digits"] == "0", "a zero with decimals"
            bare = Amount(size, PLAIN if size else None)
            return ("number", _product(Amount(size), unit(token["unit"])) if token["unit"] else bare)
        if token["symbol"]:
            return ("number", Amount(math.pi)) if token["symbol"] == r"\pi" else ("symbol", token["symbol"])
        if token["function"]:
            assert self.take(r"\left("), "a function needs brackets"
            arguments = [self.sum()]
            while self.take(","):
                arguments.append(self.sum())
            assert self.take(r"\right)"), "a bracket is left open"
            return (re.findall(r"\w+", token["function"])[-1], *arguments)
        match token["mark"]:
            case r"\left(":
                return self.until(r"\right)")
            case r"\left|":
                return ("abs", self.until(r"\right|"))
            case r"\frac":
                return ("/", self.braced(), self.braced())
            case r"\sqrt":
                return ("^", self.braced(), ("number", Amount(0.5)))
            case r"\sum":
                return ("sum", self.product())
        raise AssertionError(f"unexpected {token[0].strip()!r}")


def _symbols(node):
    if node[0] in ("symbol", "number"):
        return {node[1]} if node[0] == "symbol" else set()
    return set().union(*map(_symbols, node[1:]))


def _common(amounts):
    dimensions = {amount.dimension for amount in amounts} - {None}
    assert len(dimensions) <= 1, f"unlike dimensions: {dimensions}"
    return dimensions.pop() if dimensions else None


def _product(left, right):
    if None in (left.dimension, right.dimension):
        return Amount(left.si * right.si, None)
    return Amount(left.si * right.si, tuple(a + b for a, b in zip(left.dimension, right.dimension, strict=True)))


def _power(base, exponent):
    _common([exponent, Amount(1)])
    orders = [order * exponent.si for order in base.dimension or PLAIN]
    assert all(abs(order - round(order)) < 1e-9 for order in orders), "a fractional power of a unit"
    return Amount(math.pow(base.si, exponent.si), tuple(map(round, orders)))


def _total(terms):
    total = math.fsum(term.si for term in terms)
    return Amount(0.0 if any(abs(total) < NOISE * abs(term.si) for term in terms) else total, _common(terms))


def _value(node, known):
    operation, *parts = node
    if operation == "number":
        return parts[0]
    if operation == "symbol":
        assert isinstance(known.get(parts[0]), Amount), f"{parts[0]} has no single value"
        return known[parts[0]]
    if operation in ("sum", "min", "max") and len(parts) == 1:
        series = [symbol for symbol in _symbols(parts[0]) if isinstance(known.get(symbol), list)]
        assert series, f"{operation} runs over nothing"
        rows = zip(*(known[symbol] for symbol in series), strict=True)
        values = [_value(parts[0], known | dict(zip(series, row, strict=True))) for row in rows]
    else:
        values = [_value(part, known) for part in parts]
    match operation, *values:
        case "+" | "sum", *_:
            return _total(values)
        case "min" | "max", *_:
            return Amount((min if operation == "min" else max)(value.si for value in values), _common(values))
        case r"\cdot", left, right:
            return _product(left, right)
        case "/", left, right:
            return _product(left, _power(right, Amount(-1)))._replace(si=left.si / right.si)
        case "^", base, exponent:
            return _power(base, exponent)
        case "negative" | "abs", value:
            return value._replace(si=abs(value.si) if operation == "abs" else -value.si)
    _common([*values, Amount(1)])
    number = values[0].si
    if operation in ("ceil", "floor"):
        number = float(f"{number:.12g}")
    answer = getattr(math, "log" if operation == "ln" else operation)(number)
    return Amount(0.0 if operation in ("sin", "cos", "tan") and abs(answer) < NOISE * abs(number) else answer)


def read(latex, known=None):
    """`known` maps a symbol's LaTeX to its Amount, or for a series to a list of them."""
    sides, signs = read_relation(latex, known)
    assert not signs, "a relation in the place of a number"
    return sides[0]


def read_relation(latex, known=None):
    sides, signs = _Parser(latex).chain()
    try:
        return [_value(side, known or {}) for side in sides], signs
    except (ArithmeticError, ValueError) as error:
        raise AssertionError(f"{latex} has no answer: {error}") from None


def assert_gives(redone, printed, tolerance=TOLERANCE):
    _common([redone, printed])
    assert abs(redone.si - printed.si) <= tolerance * abs(printed.si), f"it gives {redone.si!r}, not {printed.si!r}"


def assert_relation_true(sides, signs):
    assert signs, "no relation"
    _common(sides)
    for left, sign, right in zip(sides, signs, sides[1:], strict=False):
        if math.isclose(left.si, right.si, rel_tol=NOISE):
            true_signs = ("=", r"\le", r"\ge")
        else:
            true_signs = (r"\ne", "<", r"\le") if left.si < right.si else (r"\ne", ">", r"\ge")
        assert sign in true_signs, f"{left.si!r} {sign} {right.si!r} is false"


def _is_number(node):
    return _is_number(node[1]) if node[0] == "negative" else node[0] == "number"


def _is_copy(node):
    """Whether putting the values in may leave one number, as in x = a, or the sum of one member."""
    return node[0] == "symbol" or (node[0] in ("negative", "sum", "min", "max") and not node[2:] and _is_copy(node[1]))


def _check_formula(line):
    assert line.name and line.holds
    assert _is_number(_Parser(line.result).chain()[0][0]), "the result is not a number"
    result = read(line.result)
    if line.substituted:
        assert line.symbolic, "a substitution without its formula"
        assert_gives(read(line.substituted), result)
    if line.symbolic:
        (formula,), _ = _Parser(line.symbolic).chain()
        if not _symbols(formula):
            assert_gives(read(line.symbolic), result)
        else:
            empty_sum = formula[0] == "sum" and not result.si
            assert line.substituted or _is_copy(formula) or empty_sum, "the substitution is missing"


def _check_relation(line):
    asked = _Parser(line.symbolic).chain()[1]
    sides, signs = read_relation(line.substituted)
    assert_relation_true(sides, signs)
    assert all(map(_is_number, _Parser(line.result or line.substituted).chain()[0])), "a side is not worked out"
    if line.result:
        printed_sides, printed_signs = read_relation(line.result)
        assert printed_signs == signs, "the signs change on the way"
        assert_relation_true(printed_sides, signs)
        for redone, printed in zip(sides, printed_sides, strict=True):
            assert_gives(redone, printed)
    assert len(asked) == len(signs), "the relation changes on the way"
    assert all(sign in (wanted, _OPPOSITES[wanted]) for wanted, sign in zip(asked, signs, strict=True)), "another sign"
    assert line.holds == (asked == signs), "the verdict disagrees with the signs"
    assert line.holds or line.kind != "condition", "the condition of a branch that was not taken"


# Many projects print the same lines.
@cache
def assert_true_as_printed(line):
    try:
        (_check_formula if line.kind == "formula" else _check_relation)(line)
    except AssertionError as error:
        raise AssertionError(f"{error}\nin {line}") from None
