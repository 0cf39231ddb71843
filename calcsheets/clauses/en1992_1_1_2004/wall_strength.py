"""The checks of a wall's strength: 6.1 and 6.2."""

from typing import Any

from calcsheets._working.clause import clause
from calcsheets._working.rules import Table, Variants, requirement
from calcsheets.clauses import mechanics as _mechanics
from calcsheets.clauses.en1992_1_1_2004 import bending as _bending
from calcsheets.clauses.standards import EN_1992_1_1
from calcsheets.units import Force, Moment

force_in_concrete = Variants("shape", {"rectangle": _bending.block_force, "barbell": _bending.barbell_block_force})
moment_of_concrete = Variants("shape", {"rectangle": _bending.block_moment, "barbell": _bending.barbell_block_moment})
depth_in_pure_bending = Variants(
    "shape", {"rectangle": _bending.pure_bending_depth, "barbell": _bending.barbell_pure_bending_depth}
)

joint_cohesion = Table(f"{EN_1992_1_1} 6.2.5(2)", "Cohesion factor", {"smooth": "0.2", "rough": "0.4"}, "c_i")
joint_friction = Table(f"{EN_1992_1_1} 6.2.5(2)", "Friction coefficient", {"smooth": "0.6", "rough": "0.7"}, "mu_i")

# Shared with the checks of EN 1998-1 that have the same remedy.
_THICKER_WEB: dict[str, Any] = {
    "key": "web_crushing",
    "remedy": "For the same shear, make the web at least {need} thick. Or use stronger concrete, or more walls.",
    "mend": _mechanics.thickness_needed,
    "E": "V_Ed",
    "R": "V_Rd_max",
}
_CLOSER_BARS: dict[str, Any] = {
    "key": "web_shear",
    "remedy": "Space the horizontal bars at {need} or less.",
    "mend": _mechanics.spacing_needed,
    "round_up": False,
    "s": "s_h",
    "E": "V_Ed",
    "R": "V_Rd_s",
}


@requirement("bending", "Add about {need} of bars at each end, or lengthen the wall.", mend=_bending.bars_for_moment)
@clause(EN_1992_1_1, "6.1")
def wall_bending(M_Ed: Moment, M_Rd: Moment) -> bool:
    """Bending with axial force.

    M_Rd is the resistance at the axial force that acts with M_Ed.
    """
    return M_Ed <= M_Rd


@requirement("least_moment", "Enlarge the section, or use stronger concrete.")
@clause(EN_1992_1_1, "6.1(4)")
def bending_at_least_eccentricity(M_min: Moment, M_Rd: Moment) -> bool:
    """Bending at the least eccentricity."""
    return M_min <= M_Rd


@requirement("wind_bending", "Add bars at each end, or lengthen the wall.")
@clause(EN_1992_1_1, "6.1")
def bending_from_share_of_wind(M_w_s: Moment, M_Rd: Moment) -> bool:
    """Bending from wind.

    M_w_s is the wall's least share of the design moment from wind.
    """
    return M_w_s <= M_Rd


@requirement(**_THICKER_WEB)
@clause(EN_1992_1_1, "6.2.3(3)")
def web_crushing(V_Ed: Force, V_Rd_max: Force) -> bool:
    """Web crushing."""
    return V_Ed <= V_Rd_max


@requirement(**_CLOSER_BARS)
@clause(EN_1992_1_1, "6.2.3(3)")
def shear_on_bars_alone(V_Ed: Force, V_Rd_s: Force) -> bool:
    """Horizontal bars in shear."""
    return V_Ed <= V_Rd_s


@requirement(**_CLOSER_BARS)
@clause(EN_1992_1_1, "6.2")
def shear_on_bars_or_concrete(V_Ed: Force, V_Rd: Force) -> bool:
    """Horizontal bars in shear.

    V_Rd is the greater of the resistances with and without the bars.
    """
    return V_Ed <= V_Rd


@requirement("joint_sliding", "Add vertical bars across the joint, roughen it, or lengthen the wall.")
@clause(EN_1992_1_1, "6.2.5(1)")
def joint_sliding(V_Ed: Force, V_Rdi: Force) -> bool:
    """Sliding in the construction joint."""
    return V_Ed <= V_Rdi
