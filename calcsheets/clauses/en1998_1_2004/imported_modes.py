"""What a table of modes from another program is held against. The limits are this program's own."""

from numpy import sqrt

from calcsheets._working.clause import clause
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import Acceleration, Force, Percentage, Time, percent


@clause(EN_1998_1, "4.3.1(1)")
def imported_period_fits_model(S_d_model: Acceleration, S_d: Acceleration) -> bool:
    """Criterion for an imported period that fits the report's own model.

    S_d_model is the design spectrum at the model's first period, and S_d that at the period of the imported main mode.
    The limit is this program's own.
    """
    return S_d_model <= 1.25 * S_d


@clause(EN_1998_1, "4.3.3.3.1(2)")
def base_shear_with_mass_left_out(V_b: Force, V_out: Force) -> Force:
    """Base shear with the mass that is left out.

    V_out is the base shear of that mass, taken as one more independent mode.
    """
    V_all = sqrt(V_b**2 + V_out**2)
    return V_all


@clause(EN_1998_1, "4.3.3.3.1(2)")
def mass_left_out_adds_little(V_all: Force, V_b: Force) -> bool:
    """Criterion for a mass left out that adds little to the base shear.

    V_all is the base shear with that mass, and V_b without it. The limit is this program's own.
    """
    return V_all <= 1.1 * V_b


@clause(EN_1998_1, "5.2.2.1(4)")
def is_torsional_mode(r_theta: Percentage, r_x: Percentage, r_y: Percentage) -> bool:
    """Criterion for a mode in which the whole building twists.

    r_theta is the mode's share of the rotational mass, and r_x and r_y are its shares of the mass in x and y.
    The test is this program's own. A local mode has too little mass to meet it.
    """
    return r_theta > max(r_x + r_y, 10 * percent)


@clause(EN_1998_1, "5.2.2.1(4)")
def twists_more_slowly_than_it_sways(T_theta: Time, T_sway: Time) -> bool:
    """Criterion for periods that point to a torsionally flexible building.

    T_theta is the period in torsion, and T_sway the shorter period of the two main modes. The least torsional radius
    is about l_s times T_sway / T_theta. The margin is this program's own.
    """
    return T_theta > 1.1 * T_sway
