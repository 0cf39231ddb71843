"""From the wind map to the peak velocity pressure: section 4."""

from numpy import log

from calcsheets._working.clause import clause, valid_for
from calcsheets.clauses.standards import EN_1991_1_4
from calcsheets.units import Density, Length, Pressure, Ratio, Velocity, metre


@clause(EN_1991_1_4, "4.2(2)", equation="4.1")
def basic_velocity(c_dir: Ratio, c_season: Ratio, v_b_0: Velocity) -> Velocity:
    """Basic wind velocity.

    `c_dir` and `c_season` are the factors for direction and season, and `v_b_0` is the velocity from the map.
    """
    v_b = c_dir * c_season * v_b_0
    return v_b


@clause(EN_1991_1_4, "4.3.2(1)", equation="4.5")
def terrain_factor(z_0: Length) -> Ratio:
    """Terrain factor.

    `z_0` is the terrain's roughness length.
    """
    k_r = 0.19 * (z_0 / (0.05 * metre)) ** 0.07
    return k_r


@clause(EN_1991_1_4, "4.3.2(1)", equation="4.4")
def roughness_factor(k_r: Ratio, z_e: Length, z_min: Length, z_0: Length) -> Ratio:
    """Roughness factor.

    `k_r` is the terrain factor and `z_e` the reference height. `z_min` and `z_0` are the terrain's minimum height and
    roughness length.
    """
    valid_for(z_e <= 200 * metre)
    c_r = k_r * log(max(z_e, z_min) / z_0)
    return c_r


@clause(EN_1991_1_4, "4.3.1(1)", equation="4.3")
def mean_velocity(c_r: Ratio, c_o: Ratio, v_b: Velocity) -> Velocity:
    """Mean wind velocity.

    `c_r` is the roughness factor, `c_o` the orography factor and `v_b` the basic velocity.
    """
    v_m = c_r * c_o * v_b
    return v_m


@clause(EN_1991_1_4, "4.4(1)", equation="4.7")
def turbulence_intensity(k_I: Ratio, c_o: Ratio, z_e: Length, z_min: Length, z_0: Length) -> Ratio:
    """Turbulence intensity.

    `k_I` is the turbulence factor, `c_o` the orography factor and `z_e` the reference height. `z_min` and `z_0` are the
    terrain's minimum height and roughness length.
    """
    I_v = k_I / (c_o * log(max(z_e, z_min) / z_0))
    return I_v


@clause(EN_1991_1_4, "4.5(1)", equation="4.8")
def peak_velocity_pressure(I_v: Ratio, rho: Density, v_m: Velocity) -> Pressure:
    """Peak velocity pressure.

    `I_v` is the turbulence intensity, `rho` the density of air and `v_m` the mean velocity.
    """
    q_p = (1 + 7 * I_v) * rho * v_m**2 / 2
    return q_p
