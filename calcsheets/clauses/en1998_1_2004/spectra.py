"""Response spectra: 3.2.2."""

from math import pi

from numpy import sqrt

from calcsheets._working.clause import clause, valid_for
from calcsheets._working.rules import Table
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import (
    Acceleration,
    Percentage,
    Ratio,
    ShortLength,
    Time,
    g,
    percent,
    second,
)

end_of_elastic_spectrum = Table(f"{EN_1998_1} 3.2.2.2(1)", "Period", {(): "4 s"}, "T")


@clause(EN_1998_1, "3.2.2.2(3)", equation="3.6")
def damping_correction(xi: Percentage) -> Ratio:
    """Damping correction.

    xi is the viscous damping ratio.
    """
    valid_for(0 <= xi < 100 * percent)
    eta = max(sqrt(10 / (5 + xi / percent)), 0.55)
    return eta


@clause(EN_1998_1, "3.2.2.2(1)", equation="3.2–3.5")
def elastic_spectrum(T: Time, a_g: Acceleration, S: Ratio, eta: Ratio, T_B: Time, T_C: Time, T_D: Time) -> Acceleration:
    """Horizontal elastic spectrum.

    S is the soil factor and eta the damping correction. The plateau runs from T_B to T_C, and the displacement is
    constant from T_D.
    """
    valid_for(0 <= T <= 4 * second)
    if T <= T_B:
        S_e = a_g * S * (1 + T / T_B * (eta * 2.5 - 1))
    elif T <= T_C:
        S_e = a_g * S * eta * 2.5
    elif T <= T_D:
        S_e = a_g * S * eta * 2.5 * (T_C / T)
    else:
        S_e = a_g * S * eta * 2.5 * (T_C * T_D / T**2)
    return S_e


@clause(EN_1998_1, "3.2.2.2(5)", equation="3.7")
def displacement_spectrum(S_e: Acceleration, T: Time) -> ShortLength:
    """Elastic displacement spectrum."""
    valid_for(0 <= T <= 4 * second)
    S_De = S_e * (T / (2 * pi)) ** 2
    return S_De


@clause(EN_1998_1, "3.2.2.3(1)")
def vertical_ground_acceleration(r_v: Ratio, a_g: Acceleration) -> Acceleration:
    """Vertical design ground acceleration.

    r_v is the annex's ratio of vertical to horizontal acceleration.
    """
    a_vg = r_v * a_g
    return a_vg


@clause(EN_1998_1, "3.2.2.3(1)", equation="3.8–3.11")
def vertical_spectrum(T: Time, a_vg: Acceleration, eta: Ratio, T_B: Time, T_C: Time, T_D: Time) -> Acceleration:
    """Vertical elastic spectrum.

    T_B, T_C and T_D are the vertical spectrum's own corner periods.
    """
    valid_for(0 <= T <= 4 * second)
    if T <= T_B:
        S_ve = a_vg * (1 + T / T_B * (eta * 3 - 1))
    elif T <= T_C:
        S_ve = a_vg * eta * 3
    elif T <= T_D:
        S_ve = a_vg * eta * 3 * (T_C / T)
    else:
        S_ve = a_vg * eta * 3 * (T_C * T_D / T**2)
    return S_ve


@clause(EN_1998_1, "4.3.3.5.2(1)")
def vertical_action_matters(a_vg: Acceleration) -> bool:
    """Criterion for checking sensitive members for the vertical action."""
    return a_vg > 0.25 * g


@clause(EN_1998_1, "3.2.2.5(4)", equation="3.13–3.16")
def design_spectrum(
    T: Time, a_g: Acceleration, S: Ratio, q: Ratio, beta: Ratio, T_B: Time, T_C: Time, T_D: Time
) -> Acceleration:
    """Design spectrum.

    q is the behaviour factor. From T_C on, the spectrum has the floor beta times a_g.
    """
    valid_for(T >= 0)
    if T <= T_B:
        S_d = a_g * S * (2 / 3 + T / T_B * (2.5 / q - 2 / 3))
    elif T <= T_C:
        S_d = a_g * S * (2.5 / q)
    elif T <= T_D:
        S_d = max(a_g * S * (2.5 / q) * (T_C / T), beta * a_g)
    else:
        S_d = max(a_g * S * (2.5 / q) * (T_C * T_D / T**2), beta * a_g)
    return S_d


@clause(EN_1998_1, "3.2.2.5(4)", equation="3.15, 3.16")
def behaviour_factor_at_floor(T: Time, S: Ratio, beta: Ratio, T_C: Time, T_D: Time) -> Ratio:
    """Behaviour factor beyond which the design spectrum lies on its floor."""
    valid_for(T > T_C)
    valid_for(beta > 0)
    if T <= T_D:
        q_beta = S * (2.5 / beta) * (T_C / T)
    else:
        q_beta = S * (2.5 / beta) * (T_C * T_D / T**2)
    return q_beta
