"""What table 12.2-1 allows at most for each kind of system, whatever its detailing."""

from calcsheets._working.clause import clause
from calcsheets.clauses.standards import ASCE_7
from calcsheets.units import Ratio


@clause(ASCE_7, "table 12.2-1")
def r_suits_concrete_walls(R: Ratio) -> bool:
    """$R$ within the highest for concrete walls."""
    return R <= 6


@clause(ASCE_7, "table 12.2-1")
def r_suits_concrete_walls_with_frames(R: Ratio) -> bool:
    """$R$ within the highest for concrete walls with moment frames."""
    return R <= 7


@clause(ASCE_7, "table 12.2-1")
def r_suits_masonry(R: Ratio) -> bool:
    """$R$ within the highest for masonry."""
    return R <= 5.5


@clause(ASCE_7, "table 12.2-1")
def r_suits_timber(R: Ratio) -> bool:
    """$R$ within the highest for timber."""
    return R <= 7


@clause(ASCE_7, "table 12.2-1")
def r_suits_cantilevered_columns(R: Ratio) -> bool:
    """$R$ within the highest for cantilevered columns."""
    return R <= 2.5


@clause(ASCE_7, "table 12.2-1")
def c_d_suits_concrete_walls(C_d: Ratio, R: Ratio) -> bool:
    """$C_d$ no lower against $R$ than for any system with concrete walls."""
    return C_d >= 0.75 * R


@clause(ASCE_7, "table 12.2-1")
def c_d_suits_some_system(C_d: Ratio, R: Ratio) -> bool:
    """$C_d$ no lower against $R$ than for any system."""
    return C_d >= 0.5 * R
