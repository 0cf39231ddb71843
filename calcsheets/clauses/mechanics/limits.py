"""Limits on any kind of quantity, and the size that would meet one. A sheet names the rule that sets the limit."""

from calcsheets._working.clause import clause
from calcsheets.clauses.standards import ARITHMETIC
from calcsheets.units import AnyKind, Area, Force, Length, Moment, ShortLength


@clause(ARITHMETIC)
def at_most(a: AnyKind, b: AnyKind) -> bool:
    """Upper limit."""
    return a <= b


@clause(ARITHMETIC)
def at_least(a: AnyKind, b: AnyKind) -> bool:
    """Lower limit."""
    return a >= b


@clause(ARITHMETIC)
def magnitude(a: AnyKind) -> AnyKind:
    """Size, without the sign."""
    a_abs = abs(a)
    return a_abs


@clause(ARITHMETIC)
def midway(a: AnyKind, b: AnyKind) -> AnyKind:
    """Value midway between two."""
    a_mid = (a + b) / 2
    return a_mid


@clause(ARITHMETIC)
def spacing_needed(s: ShortLength, R: AnyKind, E: AnyKind) -> ShortLength:
    """Spacing that would do.

    Bars at the spacing s provide R, where E is needed.
    """
    s_req = s * R / E
    return s_req


@clause(ARITHMETIC)
def thickness_needed(b_w: ShortLength, E: AnyKind, R: AnyKind) -> ShortLength:
    """Thickness that would do.

    The thickness b_w resists R, where E is needed.
    """
    b_req = b_w * E / R
    return b_req


@clause(ARITHMETIC)
def area_needed(A: Area, E: AnyKind, R: AnyKind) -> Area:
    """Area that would do.

    The area A gives the ratio E, whose limit is R.
    """
    A_req = A * E / R
    return A_req


@clause(ARITHMETIC)
def resultant_within_height(M: Moment, V: Force, h: Length) -> bool:
    """Criterion for a moment that its shear can cause within the height.

    M and V act at the base of a wall of the height h. The test is this program's own.
    """
    return M <= V * h


@clause(ARITHMETIC)
def exceeds_beyond_rounding(a: AnyKind, b: AnyKind) -> bool:
    """Criterion for a value that exceeds another by more than rounding.

    The margin is this program's own. It covers a figure b that was copied from a report with four significant digits.
    """
    return a > 1.001 * b
