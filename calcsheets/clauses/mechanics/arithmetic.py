"""Steps that suit any kind of quantity. They print the symbols of the values they are given."""

from calcsheets._working.clause import clause
from calcsheets.clauses.standards import ARITHMETIC
from calcsheets.units import AnyKind, Ratio, Series


@clause(ARITHMETIC)
def total(x_i: Series[AnyKind]) -> AnyKind:
    """Sum."""
    x = sum(x_i)
    return x


@clause(ARITHMETIC)
def largest(x_i: Series[AnyKind]) -> AnyKind:
    """Largest value."""
    x_max = max(x_i)
    return x_max


@clause(ARITHMETIC)
def difference(a: AnyKind, b: AnyKind) -> AnyKind:
    """Difference."""
    Delta = a - b
    return Delta


@clause(ARITHMETIC)
def ratio(a: AnyKind, b: AnyKind) -> Ratio:
    """Ratio."""
    r = a / b
    return r


@clause(ARITHMETIC)
def scaled(k: Ratio, a: AnyKind) -> AnyKind:
    """Product."""
    b = k * a
    return b
