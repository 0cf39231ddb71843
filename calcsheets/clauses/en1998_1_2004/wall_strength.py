"""The checks of a ductile wall's strength, and the factors in them: 5.4.2.4, 5.4.3.4.1, 5.5.2.4 and 5.5.3.4."""

from typing import Any

from numpy import cos

from calcsheets._working.clause import clause
from calcsheets._working.rules import Table, Variants, requirement
from calcsheets.clauses import mechanics as _mechanics
from calcsheets.clauses.en1992_1_1_2004 import shear as _ec2_shear
from calcsheets.clauses.en1992_1_1_2004 import wall_strength as _ec2
from calcsheets.clauses.en1998_1_2004 import wall_shear as _shear
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import Force, Moment, Ratio, SmallArea, Stress, degree

fixed_shear_magnification = Table(f"{EN_1998_1} 5.4.2.4(7)", "Shear magnification", {"DCM": "1.5"}, "epsilon")
wall_overstrength_factor = Table(f"{EN_1998_1} 5.5.2.4", "Overstrength factor", {"DCH": "1.2"}, "gamma_Rd")
fixed_strut_inclination = Table(
    f"{EN_1998_1} 5.5.3.4.2(1)", "Cotangent of the strut angle, 45°", {"DCH": "1"}, "cot_theta"
)
sliding_friction = Table(f"{EN_1998_1} 5.5.3.4.4(2)", "Friction coefficient", {"smooth": "0.6", "rough": "0.7"}, "mu_f")
systems_with_shear_envelope = Table(
    f"{EN_1998_1} 5.4.2.4(8)", "Shear under the envelope", {(): ("dual_frame", "dual_wall")}
)

_LARGER_SECTION: dict[str, Any] = {
    "key": "axial_ratio",
    "remedy": "Enlarge the section to {need}, or use stronger concrete.",
    "mend": _mechanics.area_needed,
    "A": "A_c",
    "E": "nu_d",
    "R": "limit",
}


@requirement(**_LARGER_SECTION)
@clause(EN_1998_1, "5.4.3.4.1(2)")
def maximum_axial_ratio_dcm(nu_d: Ratio) -> bool:
    """Normalised axial force."""
    return nu_d <= 0.4


@requirement(**_LARGER_SECTION)
@clause(EN_1998_1, "5.5.3.4.1(2)")
def maximum_axial_ratio_dch(nu_d: Ratio) -> bool:
    """Normalised axial force."""
    return nu_d <= 0.35


maximum_axial_ratio = Variants(
    "ductility_class", {"DCL": None, "DCM": maximum_axial_ratio_dcm, "DCH": maximum_axial_ratio_dch}
)


@requirement("envelope", "Add bars at each end of this piece.")
@clause(EN_1998_1, "5.4.2.4(5)")
def bending_under_envelope(M_env: Moment, M_Rd: Moment) -> bool:
    """Bending under the moment envelope.

    M_env is the envelope's greatest moment within an upper piece of a wall, and M_Rd that piece's least resistance.
    """
    return M_env <= M_Rd


lever_arm_in_shear = Variants(
    "ductility_class",
    {"DCL": _ec2_shear.shear_lever_arm, "DCM": _ec2_shear.shear_lever_arm, "DCH": _shear.wall_lever_arm},
)


@requirement(**_ec2._THICKER_WEB)
@clause(EN_1998_1, "5.5.3.4.2")
def web_crushing_dch(V_Ed: Force, V_Rd_max: Force) -> bool:
    """Web crushing."""
    return V_Ed <= V_Rd_max


web_crushing = Variants(
    "ductility_class", {"DCL": _ec2.web_crushing, "DCM": _ec2.web_crushing, "DCH": web_crushing_dch}
)


@requirement(**_ec2._CLOSER_BARS)
@clause(EN_1998_1, "5.5.3.4.3")
def shear_on_web_bars(V_Ed: Force, V_Rd_s: Force) -> bool:
    """Horizontal bars in shear."""
    return V_Ed <= V_Rd_s


@requirement(
    "web_shear", "Space the horizontal bars at {need} or less.", mend=_shear.low_ratio_spacing_needed, round_up=False
)
@clause(EN_1998_1, "5.5.3.4.3")
def shear_on_bars_and_concrete(V_Ed: Force, V_Rd: Force) -> bool:
    """Horizontal bars in shear.

    V_Rd is the sum of what the bars and the concrete carry at a low shear ratio.
    """
    return V_Ed <= V_Rd


@requirement(
    "web_vertical_shear",
    "Space the vertical bars at {need} or less.",
    mend=_mechanics.spacing_needed,
    round_up=False,
    s="s_v",
    R="rho_v",
    E="limit",
)
@clause(EN_1998_1, "5.5.3.4.3(3)")
def vertical_bars_in_shear(rho_v: Ratio, rho_v_V: Ratio) -> bool:
    """Vertical bars in shear.

    rho_v_V is the ratio of vertical web bars that (5.39) asks for.
    """
    return rho_v >= rho_v_V


@clause(EN_1998_1, "5.5.3.4.4(2)", equation="5.42")
def diagonal_bars_needed(V_E: Force, V_R: Force, f_yd: Stress) -> SmallArea:
    """Inclined bars to add, in both directions together, crossing at the middle of the base.

    V_E is the shear to be carried, and V_R the resistance so far. The angle is this program's choice.
    """
    A_si_add = (V_E - V_R) / (f_yd * cos(45 * degree))
    return A_si_add


_ADD_INCLINED_BARS = "Add inclined bars of {need} in all, at ±45°, crossing at the middle of the base."


@requirement("sliding", _ADD_INCLINED_BARS, mend=diagonal_bars_needed, V_E="V_Ed", V_R="V_Rd_S")
@clause(EN_1998_1, "5.5.3.4.4")
def wall_sliding(V_Ed: Force, V_Rd_S: Force) -> bool:
    """Sliding."""
    return V_Ed <= V_Rd_S


@requirement("inclined_bars", _ADD_INCLINED_BARS, mend=diagonal_bars_needed, V_E="V_id_min", V_R="V_id")
@clause(EN_1998_1, "5.5.3.4.4(3)")
def inclined_bars_of_squat_wall(V_id_min: Force, V_id: Force) -> bool:
    """Inclined bars of a squat wall.

    V_id is the shear that the inclined bars carry, and V_id_min the least that they must.
    """
    return V_id_min <= V_id
