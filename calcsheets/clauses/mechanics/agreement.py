"""A result against a figure from elsewhere."""

from calcsheets._working.clause import clause
from calcsheets.clauses.standards import ARITHMETIC
from calcsheets.units import AnyKind, Percentage


@clause(ARITHMETIC)
def deviation(x: AnyKind, x_e: AnyKind) -> Percentage:
    """Deviation from the expected value.

    `x` is the result, and `x_e` the expected value.
    """
    Delta = (x - x_e) / x_e
    return Delta


@clause(ARITHMETIC)
def within_share(x: AnyKind, x_e: AnyKind, t: Percentage) -> bool:
    """Within a share of the expected value.

    `x` is the result, `x_e` the expected value, and `t` the tolerance as a share of `x_e`.
    """
    return abs(x - x_e) <= t * abs(x_e)


@clause(ARITHMETIC)
def within_amount(x: AnyKind, x_e: AnyKind, t: AnyKind) -> bool:
    """Within an amount of the expected value.

    `x` is the result, `x_e` the expected value, and `t` the tolerance in their unit.
    """
    return abs(x - x_e) <= t
