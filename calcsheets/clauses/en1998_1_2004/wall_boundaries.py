"""The checks of a ductile wall's thickness and boundary elements: 5.4.1.2.3, 5.4.3.4.2 and 5.5.3.4.5."""

from typing import Any

from calcsheets._working.clause import clause
from calcsheets._working.rules import Variants, requirement
from calcsheets.clauses import mechanics as _mechanics
from calcsheets.clauses.en1998_1_2004 import wall_ductility as _ductility
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import AnyKind, Ratio, ShortLength, mm

_CLOSER_HOOPS = "Space the hoops at {need} or less, or add ties."
_HOOP_RATIO: dict[str, Any] = {
    "key": "hoop_ratio",
    "remedy": _CLOSER_HOOPS,
    "mend": _mechanics.spacing_needed,
    "round_up": False,
    "R": "omega_wd",
    "E": "limit",
}
_ENGAGED_BARS: dict[str, Any] = {"key": "engaged_bars", "remedy": "Hold a bar with a hoop or tie every {need} or less."}

web_ratio_for_confinement = Variants(
    "shape", {"rectangle": _ductility.mechanical_web_ratio, "barbell": _ductility.barbell_web_ratio}
)
least_hoop_diameter = Variants(
    "ductility_class",
    {"DCL": None, "DCM": _ductility.least_hoop_diameter_dcm, "DCH": _ductility.least_hoop_diameter_dch},
)
greatest_hoop_spacing = Variants(
    "ductility_class",
    {"DCL": None, "DCM": _ductility.greatest_hoop_spacing_dcm, "DCH": _ductility.greatest_hoop_spacing_dch},
)


@requirement("web_thickness", "Make the web at least {need} thick.")
@clause(EN_1998_1, "5.4.1.2.3")
def minimum_web_thickness(b_w: ShortLength, b_w_min: ShortLength) -> bool:
    """Web thickness."""
    return b_w >= b_w_min


@requirement("boundary_thickness", "Make the boundary elements at least {need} thick.")
@clause(EN_1998_1, "5.4.3.4.2(10)")
def minimum_boundary_thickness(b_c: ShortLength, b_c_min: ShortLength) -> bool:
    """Boundary thickness."""
    return b_c >= b_c_min


@requirement(
    "boundary_bars_min", "Use at least {need} of bars at each end.", mend=_mechanics.boundary_bar_area, rho="limit"
)
@clause(EN_1998_1, "5.4.3.4.2(8)")
def minimum_boundary_bars(rho_b: Ratio) -> bool:
    """Least boundary bars.

    rho_b is the ratio of vertical bars in one boundary element.
    """
    return rho_b >= 0.005


@requirement(**_HOOP_RATIO)
@clause(EN_1998_1, "5.4.3.4.2")
def minimum_hoop_ratio_dcm(omega_wd: Ratio) -> bool:
    """Least hoop ratio.

    omega_wd is the mechanical volumetric ratio of the confining hoops.
    """
    return omega_wd >= 0.08


@requirement(**_HOOP_RATIO)
@clause(EN_1998_1, "5.5.3.4.5")
def minimum_hoop_ratio_dch(omega_wd: Ratio) -> bool:
    """Least hoop ratio.

    omega_wd is the mechanical volumetric ratio of the confining hoops.
    """
    return omega_wd >= 0.12


minimum_hoop_ratio = Variants(
    "ductility_class", {"DCL": None, "DCM": minimum_hoop_ratio_dcm, "DCH": minimum_hoop_ratio_dch}
)


@clause(EN_1998_1, "5.4.3.4.2(5)")
def compression_within_barbell(x_u: ShortLength, h_0: ShortLength) -> bool:
    """Criterion for the compression zone to lie in the barbell.

    x_u is the depth of the neutral axis at the ultimate curvature, and h_0 the length of the confined core.
    """
    return x_u <= h_0


@requirement("confinement", _CLOSER_HOOPS, mend=_mechanics.spacing_needed, round_up=False, R="omega_eff", E="limit")
@clause(EN_1998_1, "5.4.3.4.2, 5.5.3.4.5")
def sufficient_confinement(omega_eff: Ratio, omega_req: Ratio) -> bool:
    """Confinement.

    omega_eff is the product of alpha and omega_wd that the hoops provide, and omega_req what (5.20) asks of it.
    """
    return omega_eff >= omega_req


@requirement("confined_length", "Lengthen the confined core to {need} or more, with the same confinement.")
@clause(EN_1998_1, "5.4.3.4.2, 5.5.3.4.5")
def minimum_confined_length(h_0: AnyKind, l_c: AnyKind) -> bool:
    """Confined length.

    h_0 is the length of the confined core, and l_c the length that must be confined.
    """
    return h_0 >= l_c


@requirement("hoop_diameter", "Use hoops of at least {need}.")
@clause(EN_1998_1, "5.4.3.4.2, 5.5.3.4.5")
def minimum_hoop_diameter(d_bw: ShortLength, d_bw_min: ShortLength) -> bool:
    """Hoop diameter."""
    return d_bw >= d_bw_min


@requirement("hoop_spacing", "Space the hoops at {need} or less.")
@clause(EN_1998_1, "5.4.3.4.2, 5.5.3.4.5")
def maximum_hoop_spacing(s: ShortLength, s_max: ShortLength) -> bool:
    """Hoop spacing."""
    return s <= s_max


@requirement(**_ENGAGED_BARS)
@clause(EN_1998_1, "5.4.3.4.2")
def maximum_engaged_bar_gap_dcm(b_i: ShortLength) -> bool:
    """Gap between engaged bars.

    b_i is the greatest distance between two neighbouring bars that hoops or ties hold.
    """
    return b_i <= 200 * mm


@requirement(**_ENGAGED_BARS)
@clause(EN_1998_1, "5.5.3.4.5")
def maximum_engaged_bar_gap_dch(b_i: ShortLength) -> bool:
    """Gap between engaged bars.

    b_i is the greatest distance between two neighbouring bars that hoops or ties hold.
    """
    return b_i <= 150 * mm


maximum_engaged_bar_gap = Variants(
    "ductility_class", {"DCL": None, "DCM": maximum_engaged_bar_gap_dcm, "DCH": maximum_engaged_bar_gap_dch}
)
