"""What table 12.2-1 allows at most for each kind of system, whatever its detailing.

R is the response modification coefficient, and C_d the deflection amplification factor.
"""

from calcsheets._working.clause import clause
from calcsheets._working.rules import Table, Variants, requirement
from calcsheets.clauses.standards import ASCE_7
from calcsheets.units import Ratio

_REMEDY = (
    "Take $R$ and $C_d$ from the row of table 12.2-1 for the building's system, "
    "or correct the material and the system under [building]."
)


@requirement("R_suits_system", _REMEDY)
@clause(ASCE_7, "table 12.2-1")
def r_suits_concrete_walls(R: Ratio) -> bool:
    """$R$ within the highest for concrete walls."""
    return R <= 6


@requirement("R_suits_system", _REMEDY)
@clause(ASCE_7, "table 12.2-1")
def r_suits_concrete_walls_with_frames(R: Ratio) -> bool:
    """$R$ within the highest for concrete walls with moment frames."""
    return R <= 7


@requirement("R_suits_system", _REMEDY)
@clause(ASCE_7, "table 12.2-1")
def r_suits_masonry(R: Ratio) -> bool:
    """$R$ within the highest for masonry."""
    return R <= 5.5


@requirement("R_suits_system", _REMEDY)
@clause(ASCE_7, "table 12.2-1")
def r_suits_timber(R: Ratio) -> bool:
    """$R$ within the highest for timber."""
    return R <= 7


@requirement("R_suits_system", _REMEDY)
@clause(ASCE_7, "table 12.2-1")
def r_suits_cantilevered_columns(R: Ratio) -> bool:
    """$R$ within the highest for cantilevered columns."""
    return R <= 2.5


@requirement("C_d_suits_R", _REMEDY)
@clause(ASCE_7, "table 12.2-1")
def c_d_suits_concrete_walls(C_d: Ratio, R: Ratio) -> bool:
    """$C_d$ no lower against $R$ than for any system with concrete walls."""
    return C_d >= 0.75 * R


@requirement("C_d_suits_R", _REMEDY)
@clause(ASCE_7, "table 12.2-1")
def c_d_suits_some_system(C_d: Ratio, R: Ratio) -> bool:
    """$C_d$ no lower against $R$ than for any system."""
    return C_d >= 0.5 * R


r_suits_system = Variants(
    "kind",
    {
        "cantilevered_columns": r_suits_cantilevered_columns,
        "masonry": r_suits_masonry,
        "timber": r_suits_timber,
        "concrete_walls": r_suits_concrete_walls,
        "concrete_walls_with_frames": r_suits_concrete_walls_with_frames,
        "other": None,
    },
)
c_d_suits_system = Variants("has_concrete_walls", {True: c_d_suits_concrete_walls, False: c_d_suits_some_system})

# What the Eurocode's systems and the types of structure stand for in that table, as this program reads them.
systems_with = Table(
    f"{ASCE_7} table 12.2-1",
    "Structural system",
    {
        "walls": ("dual_frame", "dual_wall", "coupled_walls", "uncoupled_walls", "large_lightly_reinforced_walls"),
        "walls_and_frames": ("dual_frame", "dual_wall"),
        "moment_frames_alone": ("frame", "steel_frame", "concrete_frame"),
        "cantilevered_columns": ("inverted_pendulum",),
    },
)
