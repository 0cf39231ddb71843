"""When EN 1998-5 asks for a study of soil-structure interaction: its section 6."""

from calcsheets._working.clause import clause
from calcsheets._working.rules import Table
from calcsheets.clauses.standards import EN_1998_5
from calcsheets.units import Ratio, Velocity, metre_per_second

slender_uses = Table(f"{EN_1998_5} 6(1)", "Use", {(): ("tower", "mast", "chimney")})
# Type S2 covers many soils, so only its velocity can tell.
very_soft_ground_types = Table(f"{EN_1998_5} 6(1)", "Ground type", {"always": ("S1",), "perhaps": ("S2",)})


@clause(EN_1998_5, "6(1)")
def sway_calls_for_interaction(theta: Ratio) -> bool:
    """Second-order effects matter: $theta$ by Eurocode 8 is over 0.1.

    theta is the largest drift sensitivity of any storey. The limit is that of EN 1998-1 4.4.2.2(2).
    """
    return theta > 0.1


@clause(EN_1998_5, "6(1)")
def ground_calls_for_interaction(v_s_30: Velocity) -> bool:
    """Very soft ground: type S1, or $v_s_30$ under 100 m/s.

    v_s_30 is the mean shear wave velocity of the top 30 m. The ground type is tested apart from this.
    """
    return v_s_30 < 100 * metre_per_second
