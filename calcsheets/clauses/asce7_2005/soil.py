"""Soil-structure interaction in the equivalent lateral force procedure: 19.2."""

from math import pi

from numpy import sqrt

from calcsheets._working.clause import clause, valid_for
from calcsheets.clauses.standards import ASCE_7
from calcsheets.units import Force, Length, Ratio, Stiffness, Time, TorsionalStiffness, g


@clause(ASCE_7, "19.2.1")
def effective_weight(W: Force, n: Ratio) -> Force:
    """Weight that moves in the first mode.

    W is the effective seismic weight, and n the number of storeys.
    """
    if n > 1:
        W_eff = 0.7 * W
    else:
        W_eff = W
    return W_eff


@clause(ASCE_7, "19.2.1.1")
def effective_height(h_n: Length, n: Ratio) -> Length:
    """Height at which that weight acts.

    h_n is the building's height, and n the number of storeys.
    """
    if n > 1:
        h_eff = 0.7 * h_n
    else:
        h_eff = h_n
    return h_eff


@clause(ASCE_7, "19.2.1.1", equation="19.2-4")
def fixed_base_stiffness(W_eff: Force, T: Time) -> Stiffness:
    """Stiffness of the building on a fixed base."""
    k_eff = 4 * pi**2 * W_eff / (g * T**2)
    return k_eff


@clause(ASCE_7, "19.2.1.1", equation="19.2-3")
def effective_period(T: Time, k_eff: Stiffness, K_y: Stiffness, K_theta: TorsionalStiffness, h_eff: Length) -> Time:
    """Period on the flexible foundation.

    T and k_eff are the period and stiffness on a fixed base. K_y and K_theta are the foundation's sliding and rocking
    stiffness.
    """
    T_eff = T * sqrt(1 + k_eff / K_y * (1 + K_y * h_eff**2 / K_theta))
    return T_eff


@clause(ASCE_7, "19.2.1.2", equation="19.2-9")
def effective_damping(beta_0: Ratio, T_eff: Time, T: Time) -> Ratio:
    """Damping of the building and its foundation together.

    beta_0 is the foundation's damping factor. T_eff is the period on the flexible foundation, and T that on a fixed
    base.
    """
    beta_eff = min(max(beta_0 + 0.05 / (T_eff / T) ** 3, 0.05), 0.2)
    return beta_eff


@clause(ASCE_7, "19.2.1", equation="19.2-1, 19.2-2")
def reduced_base_shear(V: Force, C_s: Ratio, C_s_eff: Ratio, beta_eff: Ratio, W_eff: Force) -> Force:
    """Base shear with soil-structure interaction.

    V and C_s hold on a fixed base, and C_s_eff and the damping beta_eff on the flexible foundation. W_eff is the weight
    that moves in the first mode.
    """
    valid_for(0.05 <= beta_eff <= 0.2)
    Delta_V = (C_s - C_s_eff * (0.05 / beta_eff) ** 0.4) * W_eff
    V_red = V - min(Delta_V, 0.3 * V)
    return V_red
