"""Wind with its partial factor, and the checks that are made for it."""

from calcsheets._working.clause import clause
from calcsheets._working.rules import requirement
from calcsheets.clauses.standards import EN_1990, EN_1992_1_1
from calcsheets.units import AnyKind, Moment, Ratio, ShortLength


@clause(EN_1990, "6.3.1(1)")
def design_wind_effect(gamma_Q: Ratio, E_k: AnyKind) -> AnyKind:
    """Design value from wind.

    `gamma_Q` is the partial factor, and `E_k` a characteristic force or moment.
    """
    E_d = gamma_Q * E_k
    return E_d


@clause(EN_1990, "6.3.1(1)")
def design_wind_effect_in_wall(gamma_Q: Ratio, E_w_x: AnyKind, E_w_y: AnyKind) -> AnyKind:
    """Design value from wind in the worse direction.

    `E_w_x` and `E_w_y` are the wall's characteristic force or moment, from wind along x and along y.
    """
    E_d = gamma_Q * max(abs(E_w_x), abs(E_w_y))
    return E_d


@requirement("wind_bending", "Add bars at each end, or lengthen the wall.")
@clause(EN_1992_1_1, "6.1")
def wind_moment_resisted(M_w_d: Moment, M_Rd: Moment) -> bool:
    """Bending from wind.

    `M_w_d` is the design moment from wind in a wall, and `M_Rd` the wall's least bending resistance.
    """
    return M_w_d <= M_Rd


@requirement("sway", "Stiffen the building.")
@clause(EN_1990, "A1.4.3")
def sway_within_limit(u_top: ShortLength, u_lim: ShortLength) -> bool:
    """Top sway from wind.

    `u_top` is the top floor's displacement under the characteristic wind, and `u_lim` the designer's limit.
    """
    return u_top <= u_lim
