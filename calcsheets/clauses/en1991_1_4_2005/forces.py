"""Wind on the walls of a rectangular building: 5.3, 6.2 and 7.2.2."""

from calcsheets._working.clause import clause, valid_for
from calcsheets._working.rules import requirement
from calcsheets.clauses.standards import ARITHMETIC, EN_1991_1_4, STATICS
from calcsheets.units import Force, Length, Moment, Pressure, Ratio, Series, ShortLength, metre


@clause(EN_1991_1_4, "7.2.2(1), figure 7.4")
def loaded_in_strips(h: Length, b: Length) -> bool:
    """Criterion for a windward face with more than one reference height.

    `h` is the building's height, and `b` its width across the wind.
    """
    return h > b


@clause(EN_1991_1_4, "7.2.2(1), figure 7.4")
def reference_height(z_i: Length, b: Length, h: Length) -> Length:
    """Reference height on the windward face, for the storey whose top is at $z_i$.

    `h` is the building's height, and `b` its width across the wind.
    """
    if z_i <= b:
        z_e = min(b, h)
    elif z_i <= h - b:
        z_e = z_i
    else:
        z_e = h
    return z_e


@clause(EN_1991_1_4, "7.2.2(2), table 7.1")
def height_to_depth(h: Length, d: Length) -> Ratio:
    """Ratio of height to depth.

    `h` is the building's height, and `d` its depth along the wind.
    """
    valid_for(h <= 5 * d)
    r = h / d
    return r


@clause(EN_1991_1_4, "7.2.2(2), table 7.1")
def windward_coefficient(r: Ratio) -> Ratio:
    """Pressure coefficient on the windward face, zone D.

    `r` is the building's height over its depth along the wind.
    """
    if r <= 0.25:
        c_pe_D = 0.7
    elif r < 1:
        c_pe_D = 0.7 + 0.1 * (r - 0.25) / 0.75
    else:
        c_pe_D = 0.8
    return c_pe_D


@clause(EN_1991_1_4, "7.2.2(2), table 7.1")
def leeward_coefficient(r: Ratio) -> Ratio:
    """Pressure coefficient on the leeward face, zone E.

    `r` is the building's height over its depth along the wind.
    """
    if r <= 0.25:
        c_pe_E = -0.3
    elif r <= 1:
        c_pe_E = -0.3 - 0.2 * (r - 0.25) / 0.75
    elif r < 5:
        c_pe_E = -0.5 - 0.2 * (r - 1) / 4
    else:
        c_pe_E = -0.7
    return c_pe_E


@clause(EN_1991_1_4, "7.2.2(3)")
def correlation_factor(r: Ratio) -> Ratio:
    """Factor for the lack of correlation between the two faces.

    `r` is the building's height over its depth along the wind.
    """
    if r <= 1:
        k_cor = 0.85
    elif r < 5:
        k_cor = 0.85 + 0.15 * (r - 1) / 4
    else:
        k_cor = 1.0
    return k_cor


@requirement("structural_factor", "Work out the structural factor by EN 1991-1-4 6.3, and give it with the wind.")
@clause(EN_1991_1_4, "6.2(1)")
def structural_factor_is_one(h: Length, d: Length) -> bool:
    """The structural factor may be taken as 1.

    `h` is the building's height, and `d` its depth along the wind.
    """
    # With `or` in place of the branch, a slender building that fails would get the lower utilisation of the two rules.
    if h < 15 * metre:
        return h < 15 * metre
    return h < 100 * metre and h < 4 * d


@clause(EN_1991_1_4, "6.2(1)")
def structural_factor_presumes_walls(h: Length) -> bool:
    """Criterion for a height at which a structural factor of 1 needs structural walls."""
    return h >= 15 * metre


@clause(EN_1991_1_4, "5.3(3)", equation="5.5")
def net_pressure(c_sd: Ratio, k_cor: Ratio, c_pe_D: Ratio, q_p_D: Pressure, c_pe_E: Ratio, q_p_E: Pressure) -> Pressure:
    """Pressure and suction on the two faces together.

    `c_sd` is the structural factor, and `k_cor` that for the lack of correlation. `c_pe` is a pressure coefficient and
    `q_p` a peak velocity pressure, on the windward face D and the leeward face E.
    """
    w = c_sd * k_cor * (c_pe_D * q_p_D - c_pe_E * q_p_E)
    return w


@clause(EN_1991_1_4, "5.3(3)", equation="5.5")
def storey_wind_load(w: Pressure, b_i: Length, h_i: Length) -> Force:
    """Wind on the faces of one storey.

    `w` is the net pressure. `b_i` and `h_i` are the storey's width across the wind and its height.
    """
    W_i = w * b_i * h_i
    return W_i


@clause(STATICS)
def floor_wind_force(W_j: Series[Force]) -> Force:
    """Force on a floor: half the wind on each storey next to it.

    `W_j` is the wind on the storey below the floor and on the one above it, if there is one.
    """
    F_i = sum(W_j) / 2
    return F_i


@clause(STATICS)
def ground_wind_force(W_1: Force) -> Force:
    """Wind on the lower half of the lowest storey, which goes straight to the ground."""
    F_0 = W_1 / 2
    return F_0


@clause(STATICS)
def wind_base_shear(F_0: Force, F_i: Series[Force]) -> Force:
    """Base shear from wind, characteristic.

    `F_0` goes straight to the ground, and `F_i` acts on the floors.
    """
    F_w = F_0 + sum(F_i)
    return F_w


@clause(STATICS)
def wind_base_moment(F_i: Series[Force], z_i: Series[Length]) -> Moment:
    """Overturning moment from wind, characteristic.

    `F_i` is the force on each floor, and `z_i` its height above the ground.
    """
    M_w = sum(F_i * z_i)
    return M_w


@clause(ARITHMETIC)
def sway_limit(h: Length, n_lim: Ratio) -> ShortLength:
    """The designer's limit on the top sway.

    `n_lim` is the number that the building's height `h` is divided by, such as 500.
    """
    u_lim = h / n_lim
    return u_lim
