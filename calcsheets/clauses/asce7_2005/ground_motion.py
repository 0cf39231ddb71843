"""Ground motion and design category: 11.4 and 11.6. The parameters S_S to S_D1 are plain ratios of g."""

from calcsheets._working.clause import clause, valid_for
from calcsheets.clauses.standards import ARITHMETIC, ASCE_7
from calcsheets.units import Acceleration, Ratio, Time, Velocity, g, metre_per_second, second


@clause(ARITHMETIC)
def short_period_from_eurocode(k_TR: Ratio, a_gR: Acceleration, S_A: Ratio) -> Ratio:
    """Mapped acceleration at short periods, from the plateau of the Eurocode spectrum on rock.

    k_TR is the designer's factor to a return period of 2475 years, and S_A the soil factor of ground type A.
    """
    S_S = k_TR * 2.5 * S_A * a_gR / g
    return S_S


@clause(ARITHMETIC)
def one_second_from_eurocode(S_S: Ratio, T_C_A: Time, T_D_A: Time) -> Ratio:
    """Mapped acceleration at 1 s, from the falling branch of the Eurocode spectrum on rock.

    T_C_A and T_D_A are the corner periods of ground type A.
    """
    valid_for(T_C_A <= 1 * second <= T_D_A)
    S_1 = S_S * T_C_A / (1 * second)
    return S_1


@clause(ASCE_7, "table 11.4-1")
def short_period_site_coefficient(S_S: Ratio, F_1: Ratio, F_2: Ratio, F_3: Ratio, F_4: Ratio, F_5: Ratio) -> Ratio:
    """Site coefficient at short periods.

    F_1 to F_5 are the site class's row of the table.
    """
    if S_S <= 0.25:
        F_a = F_1
    elif S_S <= 0.5:
        F_a = F_1 + (F_2 - F_1) * (S_S - 0.25) / 0.25
    elif S_S <= 0.75:
        F_a = F_2 + (F_3 - F_2) * (S_S - 0.5) / 0.25
    elif S_S <= 1:
        F_a = F_3 + (F_4 - F_3) * (S_S - 0.75) / 0.25
    elif S_S <= 1.25:
        F_a = F_4 + (F_5 - F_4) * (S_S - 1) / 0.25
    else:
        F_a = F_5
    return F_a


@clause(ASCE_7, "table 11.4-2")
def one_second_site_coefficient(S_1: Ratio, F_1: Ratio, F_2: Ratio, F_3: Ratio, F_4: Ratio, F_5: Ratio) -> Ratio:
    """Site coefficient at 1 s.

    F_1 to F_5 are the site class's row of the table.
    """
    if S_1 <= 0.1:
        F_v = F_1
    elif S_1 <= 0.2:
        F_v = F_1 + (F_2 - F_1) * (S_1 - 0.1) / 0.1
    elif S_1 <= 0.3:
        F_v = F_2 + (F_3 - F_2) * (S_1 - 0.2) / 0.1
    elif S_1 <= 0.4:
        F_v = F_3 + (F_4 - F_3) * (S_1 - 0.3) / 0.1
    elif S_1 <= 0.5:
        F_v = F_4 + (F_5 - F_4) * (S_1 - 0.4) / 0.1
    else:
        F_v = F_5
    return F_v


@clause(ASCE_7, "11.4.3, 11.4.4", equation="11.4-1, 11.4-3")
def short_period_design_acceleration(F_a: Ratio, S_S: Ratio) -> Ratio:
    """Design acceleration at short periods, as a share of $g$.

    S_S is the mapped acceleration, F_a the site coefficient, and S_MS that of the maximum considered earthquake.
    """
    S_MS = F_a * S_S
    S_DS = 2 / 3 * S_MS
    return S_DS


@clause(ASCE_7, "11.4.3, 11.4.4", equation="11.4-2, 11.4-4")
def one_second_design_acceleration(F_v: Ratio, S_1: Ratio) -> Ratio:
    """Design acceleration at 1 s, as a share of $g$.

    S_1 is the mapped acceleration, F_v the site coefficient, and S_M1 that of the maximum considered earthquake.
    """
    S_M1 = F_v * S_1
    S_D1 = 2 / 3 * S_M1
    return S_D1


@clause(ASCE_7, "11.4.5")
def plateau_end(S_DS: Ratio, S_D1: Ratio) -> Time:
    """Period at the end of the plateau."""
    T_S = S_D1 / S_DS * second
    return T_S


@clause(ASCE_7, "11.4.5")
def plateau_start(T_S: Time) -> Time:
    """Period at the start of the plateau."""
    T_0 = 0.2 * T_S
    return T_0


@clause(ASCE_7, "11.4.5", equation="11.4-5 to 11.4-7")
def design_spectrum(T: Time, S_DS: Ratio, S_D1: Ratio, T_L: Time) -> Acceleration:
    """Design response spectrum, before it is divided by $R / I$.

    S_DS and S_D1 are the design accelerations at short periods and at 1 s, and T_L is the long-period transition
    period.
    """
    valid_for(T >= 0)
    T_S = S_D1 / S_DS * second
    if T < 0.2 * T_S:
        S_a = S_DS * (0.4 + 0.6 * T / (0.2 * T_S)) * g
    elif T <= T_S:
        S_a = S_DS * g
    elif T <= T_L:
        S_a = S_D1 / (T / second) * g
    else:
        S_a = S_D1 * (T_L / second) / (T / second) ** 2 * g
    return S_a


@clause(ASCE_7, "12.9.2")
def reduced_spectrum(S_a: Acceleration, R: Ratio, I: Ratio) -> Acceleration:
    """Spectrum for the design forces.

    S_a is the design response spectrum. R is the response modification coefficient, and I the importance factor.
    """
    S_d = S_a / (R / I)
    return S_d


@clause(ASCE_7, "11.4.1")
def very_low_hazard(S_S: Ratio, S_1: Ratio) -> bool:
    """Criterion for design category A, whatever the ground.

    S_S and S_1 are the mapped accelerations at short periods and at 1 s.
    """
    return S_S <= 0.15 and S_1 <= 0.04


@clause(ASCE_7, "11.6")
def very_high_hazard(S_1: Ratio) -> bool:
    """Criterion for design category E or F."""
    return S_1 >= 0.75


@clause(ASCE_7, "table 11.6-1")
def short_period_category_row(S_DS: Ratio) -> Ratio:
    """Row of the table of design categories, by $S_DS$."""
    if S_DS < 0.167:
        n_S = 1
    elif S_DS < 0.33:
        n_S = 2
    elif S_DS < 0.5:
        n_S = 3
    else:
        n_S = 4
    return n_S


@clause(ASCE_7, "table 11.6-2")
def one_second_category_row(S_D1: Ratio) -> Ratio:
    """Row of the table of design categories, by $S_D1$."""
    if S_D1 < 0.067:
        n_1 = 1
    elif S_D1 < 0.133:
        n_1 = 2
    elif S_D1 < 0.2:
        n_1 = 3
    else:
        n_1 = 4
    return n_1


@clause(ASCE_7, "table 20.3-1")
def firmest_site_class_row(v_s_30: Velocity) -> Ratio:
    """Row of the firmest site class that the velocity allows, from 1 for A.

    v_s_30 is the mean shear wave velocity of the top 30 m.
    """
    if v_s_30 > 1500 * metre_per_second:
        row = 1
    elif v_s_30 > 760 * metre_per_second:
        row = 2
    elif v_s_30 >= 360 * metre_per_second:
        row = 3
    elif v_s_30 >= 180 * metre_per_second:
        row = 4
    else:
        row = 5
    return row


@clause(ASCE_7, "11.4.5")
def transition_period_is_mapped(T_L: Time) -> bool:
    """Criterion for a transition period within the range of the maps.

    T_L is the long-period transition period.
    """
    return T_L >= 4 * second
