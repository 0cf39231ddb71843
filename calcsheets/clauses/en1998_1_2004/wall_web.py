"""The checks of a wall's web bars. DCL and DCM follow EN 1992-1-1, and DCH adds 5.5.3.4.5."""

from calcsheets._working.clause import Clause, clause
from calcsheets._working.rules import Variants, requirement
from calcsheets.clauses.en1992_1_1_2004 import wall_detailing as _ec2
from calcsheets.clauses.en1998_1_2004 import wall_shear as _shear
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import Ratio, ShortLength


@clause(EN_1998_1, "5.4.3.4.2(11)")
def web_bars_suffice_above(rho_v: Ratio) -> bool:
    """Criterion for vertical bars that suffice at any strain above the critical region."""
    return rho_v >= 0.005


@requirement(**_ec2._VERTICAL_RATIO)
@clause(EN_1998_1, "5.5.3.4.5")
def minimum_vertical_web_bars_dch(rho_v: Ratio, rho_v_min: Ratio, rho_v_joint: Ratio) -> bool:
    """Least vertical web bars.

    rho_v_joint is the least ratio across a construction joint.
    """
    return rho_v >= max(rho_v_min, rho_v_joint)


@requirement(**_ec2._HORIZONTAL_RATIO)
@clause(EN_1998_1, "5.5.3.4.5")
def minimum_horizontal_web_bars_dch(rho_h: Ratio, rho_h_DCH: Ratio) -> bool:
    """Least horizontal web bars."""
    return rho_h >= rho_h_DCH


@requirement(**_ec2._VERTICAL_SPACING)
@clause(EN_1998_1, "5.5.3.4.5")
def maximum_vertical_web_spacing_dch(s_v: ShortLength, s_v_max: ShortLength, s_v_DCH: ShortLength) -> bool:
    """Vertical bar spacing.

    s_v_max is the limit of EN 1992-1-1, and s_v_DCH that of this standard.
    """
    return s_v <= min(s_v_max, s_v_DCH)


@requirement(**_ec2._HORIZONTAL_SPACING)
@clause(EN_1998_1, "5.5.3.4.5")
def maximum_horizontal_web_spacing_dch(s_h: ShortLength, s_h_max: ShortLength) -> bool:
    """Horizontal bar spacing."""
    return s_h <= s_h_max


@requirement(**_ec2._LAYERS)
@clause(EN_1998_1, "5.5.3.4.5")
def minimum_web_layers_dch(n_v: Ratio, n_h: Ratio) -> bool:
    """Web bars at both faces.

    n_v and n_h are the layers of vertical and of horizontal bars.
    """
    return min(n_v, n_h) >= 2


def _by_class(dcl_and_dcm: Clause | None, dch: Clause) -> Variants:
    return Variants("ductility_class", {"DCL": dcl_and_dcm, "DCM": dcl_and_dcm, "DCH": dch})


minimum_vertical_web_bars = _by_class(_ec2.minimum_vertical_web_bars, minimum_vertical_web_bars_dch)
minimum_horizontal_web_bars = _by_class(_ec2.minimum_horizontal_web_bars, minimum_horizontal_web_bars_dch)
maximum_vertical_web_spacing = _by_class(_ec2.maximum_vertical_web_spacing, maximum_vertical_web_spacing_dch)
maximum_horizontal_web_spacing = _by_class(_ec2.maximum_horizontal_web_spacing, maximum_horizontal_web_spacing_dch)
minimum_web_layers = _by_class(_ec2.minimum_web_layers, minimum_web_layers_dch)
web_bar_size = _by_class(None, _shear.web_bar_size_allowed)
# The hoops of a confined boundary element are its links.
wall_needs_links = Variants(
    "ductility_class", {"DCL": _ec2.web_or_ends_need_links, "DCM": _ec2.web_needs_links, "DCH": _ec2.web_needs_links}
)
