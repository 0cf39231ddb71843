"""Free vibration and the response of one mode."""

from math import pi

from numpy import sqrt

from calcsheets._working.clause import clause
from calcsheets.clauses.standards import DYNAMICS
from calcsheets.units import Acceleration, AngularFrequency, Force, Mass, Ratio, Series, ShortLength, Stiffness, Time


@clause(DYNAMICS)
def period_of_mode(omega: AngularFrequency) -> Time:
    """Period of a mode."""
    T = 2 * pi / omega
    return T


@clause(DYNAMICS)
def mode_restoring_force(K_ij: Series[Stiffness], phi_j: Series[Ratio]) -> Stiffness:
    """One row of $K \\cdot phi$.

    K_ij are the terms of row i of the stiffness matrix, and phi_j the mode's shape at each floor.
    """
    k_phi = sum(K_ij * phi_j)
    return k_phi


@clause(DYNAMICS)
def mode_inertia_force(omega: AngularFrequency, m_i: Mass, phi_i: Ratio) -> Stiffness:
    """The same row of $omega^2 \\cdot M \\cdot phi$.

    m_i is a floor's mass, and phi_i the mode's shape at that floor.
    """
    m_phi = omega**2 * m_i * phi_i
    return m_phi


@clause(DYNAMICS)
def excited_mass(m_i: Series[Mass], phi_i: Series[Ratio]) -> Mass:
    """Mass that the ground motion drives in a mode.

    m_i is a floor's mass, and phi_i the mode's shape at that floor.
    """
    L_k = sum(m_i * phi_i)
    return L_k


@clause(DYNAMICS)
def generalised_mass(m_i: Series[Mass], phi_i: Series[Ratio]) -> Mass:
    """Generalised mass of a mode.

    m_i is a floor's mass, and phi_i the mode's shape at that floor.
    """
    M_k = sum(m_i * phi_i**2)
    return M_k


@clause(DYNAMICS)
def participation_factor(L_k: Mass, M_k: Mass) -> Ratio:
    """Participation factor.

    L_k is the mass that the ground motion drives in the mode, and M_k the mode's generalised mass.
    """
    Gamma = L_k / M_k
    return Gamma


@clause(DYNAMICS)
def effective_mass(L_k: Mass, M_k: Mass) -> Mass:
    """Effective modal mass.

    L_k is the mass that the ground motion drives in the mode, and M_k the mode's generalised mass.
    """
    m_eff = L_k**2 / M_k
    return m_eff


@clause(DYNAMICS)
def modal_floor_force(Gamma: Ratio, phi_i: Ratio, m_i: Mass, S_d: Acceleration) -> Force:
    """Force on a floor in one mode.

    Gamma is the mode's participation factor, phi_i its shape at the floor, and S_d the spectrum at its period.
    """
    F_i = Gamma * phi_i * m_i * S_d
    return F_i


@clause(DYNAMICS)
def modal_floor_displacement(Gamma: Ratio, phi_i: Ratio, S_d: Acceleration, omega: AngularFrequency) -> ShortLength:
    """Displacement of a floor in one mode.

    Gamma is the mode's participation factor, phi_i its shape at the floor, and S_d the spectrum at its period.
    """
    d_e = Gamma * phi_i * (S_d / omega**2)
    return d_e


@clause(DYNAMICS)
def period_of_softer_model(T: Time, k_soft: Ratio) -> Time:
    """Upper estimate of the period with cracked cantilevers.

    T is the model's period, and k_soft how many times stiffer the model may be than cracked cantilevers.
    """
    T_soft = T * sqrt(k_soft)
    return T_soft


@clause(DYNAMICS)
def uncracked_period(T: Time, k_cr: Ratio) -> Time:
    """Period of the model with uncracked walls.

    T is the period with cracked walls, and k_cr their stiffness over that of uncracked ones.
    """
    T_unc = T * sqrt(k_cr)
    return T_unc


@clause(DYNAMICS)
def softening_from_periods(T_long: Time, T: Time) -> Ratio:
    """How much softer the building is than this report's model, by the longer period that is given.

    T_long is that period, and T the model's own.
    """
    k_soft = (T_long / T) ** 2
    return k_soft
