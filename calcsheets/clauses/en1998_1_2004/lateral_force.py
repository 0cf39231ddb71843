"""The lateral force method: 4.3.3.2."""

from calcsheets._working.clause import clause
from calcsheets._working.rules import requirement
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import Acceleration, Force, Length, Mass, MassMoment, Ratio, Series, Time, second


@requirement("period_limit", "Use the modal analysis.")
@clause(EN_1998_1, "4.3.3.2.1(2)a", equation="4.4")
def first_mode_governs(T_1: Time, T_C: Time) -> bool:
    """Period short enough for the lateral force method."""
    return T_1 <= min(4 * T_C, 2 * second)


@clause(EN_1998_1, "4.3.3.2.2(1)")
def mass_correction(T_1: Time, T_C: Time, n: Ratio) -> Ratio:
    """Correction for the mass that the first mode leaves out.

    n is the number of storeys.
    """
    if T_1 <= 2 * T_C and n > 2:
        lambda_ = 0.85
    else:
        lambda_ = 1.0
    return lambda_


@clause(EN_1998_1, "4.3.3.2.2(1)", equation="4.5")
def base_shear(S_d: Acceleration, m: Mass, lambda_: Ratio) -> Force:
    """Seismic base shear.

    S_d is the design spectrum at the fundamental period, m the seismic mass and lambda_ its correction.
    """
    F_b = S_d * m * lambda_
    return F_b


@clause(EN_1998_1, "4.3.3.2.3(3)")
def height_weighted_mass(z_j: Series[Length], m_j: Series[Mass]) -> MassMoment:
    """Masses weighted by their height.

    z_j is the height of each floor above the base, and m_j its mass.
    """
    Sigma_zm = sum(z_j * m_j)
    return Sigma_zm


@clause(EN_1998_1, "4.3.3.2.3(3)", equation="4.11")
def storey_force_by_height(F_b: Force, z_i: Length, m_i: Mass, Sigma_zm: MassMoment) -> Force:
    """Horizontal force on a floor.

    Sigma_zm is the sum of height times mass over all the floors.
    """
    F_i = F_b * (z_i * m_i / Sigma_zm)
    return F_i


@clause(EN_1998_1, "4.3.3.2.3(2)")
def shape_weighted_mass(s_j: Series[Ratio], m_j: Series[Mass]) -> Mass:
    """Masses weighted by the shape of the first mode.

    s_j is each floor's displacement in the first mode, and m_j its mass.
    """
    Sigma_sm = sum(s_j * m_j)
    return Sigma_sm


@clause(EN_1998_1, "4.3.3.2.3(2)", equation="4.10")
def storey_force_by_shape(F_b: Force, s_i: Ratio, m_i: Mass, Sigma_sm: Mass) -> Force:
    """Horizontal force on a floor.

    s_i is the floor's displacement in the first mode, and Sigma_sm the sum of that times the mass over all the
    floors.
    """
    F_i = F_b * (s_i * m_i / Sigma_sm)
    return F_i
