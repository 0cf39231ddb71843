"""The checks of a wall's bars: 9.6."""

from typing import Any

from calcsheets._working.clause import clause
from calcsheets._working.rules import requirement
from calcsheets.clauses import mechanics as _mechanics
from calcsheets.clauses.standards import EN_1992_1_1
from calcsheets.units import Ratio, ShortLength, mm

# Shared with the checks of EN 1998-1 that have the same remedy.
_VERTICAL, _HORIZONTAL = "Space the vertical bars at {need} or less.", "Space the horizontal bars at {need} or less."
_VERTICAL_RATIO: dict[str, Any] = {
    "key": "web_vertical_ratio",
    "remedy": _VERTICAL,
    "mend": _mechanics.spacing_needed,
    "round_up": False,
    "s": "s_v",
    "R": "rho_v",
    "E": "limit",
}
_HORIZONTAL_RATIO: dict[str, Any] = {
    "key": "web_horizontal_ratio",
    "remedy": _HORIZONTAL,
    "mend": _mechanics.spacing_needed,
    "round_up": False,
    "s": "s_h",
    "R": "rho_h",
    "E": "limit",
}
_VERTICAL_SPACING: dict[str, Any] = {"key": "web_vertical_spacing", "remedy": _VERTICAL}
_HORIZONTAL_SPACING: dict[str, Any] = {"key": "web_horizontal_spacing", "remedy": _HORIZONTAL}
_LAYERS: dict[str, Any] = {"key": "web_layers", "remedy": "Use {need} layers or more."}


@requirement(
    "boundary_bars_max",
    "Use at most {need} of bars at each end, or a larger element.",
    mend=_mechanics.boundary_bar_area,
    round_up=False,
    rho="limit",
)
@clause(EN_1992_1_1, "9.6.2(1)")
def maximum_boundary_bars(rho_b: Ratio, rho_max: Ratio) -> bool:
    """Most boundary bars.

    rho_b is the ratio of vertical bars in one boundary element.
    """
    return rho_b <= rho_max


@requirement("web_vertical_max", "Use fewer bars, or a thicker web.")
@clause(EN_1992_1_1, "9.6.2(1)")
def maximum_vertical_web_bars(rho_v: Ratio, rho_max: Ratio) -> bool:
    """Most vertical web bars."""
    return rho_v <= rho_max


@clause(EN_1992_1_1, "9.6.4(1)")
def web_needs_links(rho_v: Ratio) -> bool:
    """Criterion for links in a wall.

    rho_v is the ratio of the vertical web bars.
    """
    return rho_v > 0.02


@clause(EN_1992_1_1, "9.6.4(1)")
def web_or_ends_need_links(rho_v: Ratio, rho_b: Ratio) -> bool:
    """Criterion for links in a wall.

    rho_v is the ratio of vertical bars in the web, and rho_b that in a boundary element without hoops.
    """
    return max(rho_v, rho_b) > 0.02


@requirement(**_VERTICAL_RATIO)
@clause(EN_1992_1_1, "9.6")
def minimum_vertical_web_bars(rho_v: Ratio, rho_v_min: Ratio) -> bool:
    """Least vertical web bars."""
    return rho_v >= rho_v_min


@requirement(**_HORIZONTAL_RATIO)
@clause(EN_1992_1_1, "9.6")
def minimum_horizontal_web_bars(rho_h: Ratio, rho_h_min: Ratio) -> bool:
    """Least horizontal web bars."""
    return rho_h >= rho_h_min


@requirement(**_VERTICAL_SPACING)
@clause(EN_1992_1_1, "9.6")
def maximum_vertical_web_spacing(s_v: ShortLength, s_v_max: ShortLength) -> bool:
    """Vertical bar spacing."""
    return s_v <= s_v_max


@requirement(**_HORIZONTAL_SPACING)
@clause(EN_1992_1_1, "9.6")
def maximum_horizontal_web_spacing(s_h: ShortLength) -> bool:
    """Horizontal bar spacing."""
    return s_h <= 400 * mm


@requirement(**_LAYERS)
@clause(EN_1992_1_1, "9.6")
def minimum_web_layers(n_v: Ratio, n_h: Ratio) -> bool:
    """Web bars at both faces.

    n_v and n_h are the layers of vertical and of horizontal bars.
    """
    return min(n_v, n_h) >= 2
