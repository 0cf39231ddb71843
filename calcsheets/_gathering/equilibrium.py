"""The sums by which the members' shears are held against the loads."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from calcsheets._gathering.members import PlacedMember
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets.solvers.rounding import NEGLIGIBLE_FORCE

_SUMS = (
    ("x", 1, "R_xp", _("The members' shears in x: the positive terms")),
    ("x", -1, "R_xn", _("The members' shears in x: the negative terms")),
    ("y", 1, "R_yp", _("The members' shears in y: the positive terms")),
    ("y", -1, "R_yn", _("The members' shears in y: the negative terms")),
    ("z", 1, "R_zp", _("The members' anticlockwise torque")),
    ("z", -1, "R_zn", _("The members' clockwise torque")),
)


class Terms(NamedTuple):
    """The members that push one way along x or y, or turn the floor one way about z."""

    axis: str
    symbol: str
    label: Text
    V_j: list[Value]
    alpha_j: list[Value]
    a_j: list[Value]
    # Their sum if there are none.
    zero: Value


def by_sign(members: Sequence[PlacedMember], results: Sequence[Any]) -> Iterator[Terms]:
    """`results` hold each member's shear V, and its parts R_x, R_y and R_z."""
    shears = tuple(found.V.key for found in results)
    for axis, sign, symbol, label in _SUMS:
        pairs = zip(members, results, strict=True)
        chosen = [(member, found) for member, found in pairs if sign * found[f"R_{axis}"].si > NEGLIGIBLE_FORCE]
        unit = results[0][f"R_{axis}"].unit
        yield Terms(
            axis,
            symbol,
            label,
            V_j=[found.V for _member, found in chosen],
            alpha_j=[member.alpha for member, _found in chosen],
            a_j=[member.a for member, _found in chosen],
            zero=Value(0.0, unit, origin="choice", symbol=symbol, label=label, uses=shears, typed=f"0 {unit}"),
        )


def centres_of_mass_line_up(layout: Any) -> bool:
    return len({(floor.x_m.si, floor.y_m.si) for floor in layout.storey}) == 1
