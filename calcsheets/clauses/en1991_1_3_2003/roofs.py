"""Undrifted snow on a flat or pitched roof: 5.2 and 5.3."""

from calcsheets._working.clause import clause
from calcsheets._working.rules import Table
from calcsheets.clauses.standards import EN_1991_1_3
from calcsheets.units import Angle, Pressure, Ratio, degree

# By whether fences or a parapet retain the snow. If they do not, shape_coefficient holds.
retained_shape_coefficient = Table(
    f"{EN_1991_1_3} 5.3.2(2)", "Shape coefficient of a roof that the snow cannot slide off", {True: "0.8"}, "mu_1"
)


@clause(EN_1991_1_3, "5.3.2, table 5.2")
def snow_may_slide(alpha: Angle) -> bool:
    """Criterion for a roof that is steep enough to shed snow.

    `alpha` is the pitch of the roof.
    """
    return alpha > 30 * degree


@clause(EN_1991_1_3, "5.3.2, table 5.2")
def shape_coefficient(alpha: Angle) -> Ratio:
    """Shape coefficient of the roof.

    `alpha` is the pitch of the roof.
    """
    if alpha <= 30 * degree:
        mu_1 = 0.8
    elif alpha < 60 * degree:
        mu_1 = 0.8 * (60 * degree - alpha) / (30 * degree)
    else:
        mu_1 = 0.0
    return mu_1


@clause(EN_1991_1_3, "5.2(3)", equation="5.1")
def roof_snow_load(mu_1: Ratio, C_e: Ratio, C_t: Ratio, s_k: Pressure) -> Pressure:
    """Snow load on the roof, characteristic.

    `mu_1`, `C_e` and `C_t` are the shape, exposure and thermal coefficients. `s_k` is the snow load on the ground.
    """
    s = mu_1 * C_e * C_t * s_k
    return s
