"""Ground conditions and ground acceleration: 3.1 and 3.2.1."""

from calcsheets._working.clause import clause, valid_for
from calcsheets._working.rules import Table, Variants
from calcsheets.clauses.standards import EN_1998_1, NS_EN_1998_1
from calcsheets.units import (
    Acceleration,
    Length,
    Ratio,
    Series,
    Velocity,
    metre,
    metre_per_second,
)


@clause(NS_EN_1998_1, "NA.3.2.1")
def reference_acceleration(k_R: Ratio, a_g40Hz: Acceleration) -> Acceleration:
    """Reference peak ground acceleration, from the map's value at 40 Hz.

    a_g40Hz is the map's peak bedrock acceleration, and k_R the annex's factor on it.
    """
    a_gR = k_R * a_g40Hz
    return a_gR


@clause(NS_EN_1998_1, "NA.3.2.1")
def reference_acceleration_in_maximum_area(k_R: Ratio, a_g40Hz: Acceleration, Delta_a: Acceleration) -> Acceleration:
    """Reference peak ground acceleration, in an area that the map marks as a maximum.

    Delta_a is what the annex adds to the map's value there.
    """
    a_gR = k_R * (a_g40Hz + Delta_a)
    return a_gR


@clause(EN_1998_1, "3.2.1(3)")
def design_ground_acceleration(gamma_I: Ratio, a_gR: Acceleration) -> Acceleration:
    """Design ground acceleration on rock.

    gamma_I is the importance factor, and a_gR the reference peak acceleration on rock.
    """
    a_g = gamma_I * a_gR
    return a_g


@clause(EN_1998_1, "3.2.2.2(1)")
def surface_acceleration(a_g: Acceleration, S: Ratio) -> Acceleration:
    """Design ground acceleration on the site's own ground.

    S is the soil factor.
    """
    a_gS = a_g * S
    return a_gS


@clause(EN_1998_1, "3.1.2(3)")
def thickness_in_top_30_m(t_i: Length, z_i: Length) -> Length:
    """Part of a layer that lies in the top 30 m.

    t_i is its whole thickness and z_i the depth of its underside.
    """
    h_i = max(t_i - max(z_i - 30 * metre, 0), 0)
    return h_i


@clause(EN_1998_1, "3.1.2(3)", equation="3.1")
def average_shear_wave_velocity(h_i: Series[Length], v_i: Series[Velocity]) -> Velocity:
    """Average shear wave velocity of the top 30 m.

    h_i is the part of a layer in the top 30 m, and v_i its shear wave velocity.
    """
    valid_for(sum(h_i) == 30 * metre)
    v_s_30 = 30 * metre / sum(h_i / v_i)
    return v_s_30


@clause(EN_1998_1, "table 3.1")
def soft_layer_on_rock(h_i: Series[Length], v_i: Series[Velocity]) -> bool:
    """Ground type E: 5 to 20 m of soft soil on rock.

    The layers are those above the rock, which is ground with v_s over 800 m/s.
    """
    h_s = sum(h_i)
    v_s = h_s / sum(h_i / v_i)
    return 5 * metre <= h_s <= 20 * metre and v_s <= 360 * metre_per_second


@clause(EN_1998_1, "table 3.1")
def is_rock(v_s_30: Velocity) -> bool:
    """Ground type A: rock."""
    return v_s_30 > 800 * metre_per_second


@clause(EN_1998_1, "table 3.1")
def is_very_dense_soil(v_s_30: Velocity) -> bool:
    """Ground type B: very dense or very stiff soil.

    The table gives 360 m/s to both B and C. It is taken as C, the softer.
    """
    return 360 * metre_per_second < v_s_30 <= 800 * metre_per_second


@clause(EN_1998_1, "table 3.1")
def is_dense_soil(v_s_30: Velocity) -> bool:
    """Ground type C: dense or stiff soil."""
    return 180 * metre_per_second <= v_s_30 <= 360 * metre_per_second


@clause(EN_1998_1, "table 3.1")
def is_loose_soil(v_s_30: Velocity) -> bool:
    """Ground type D: loose or soft soil."""
    return v_s_30 < 180 * metre_per_second


@clause(EN_1998_1, "table 3.1")
def is_very_soft(v_s: Velocity) -> bool:
    """Velocity that points to ground type S1."""
    return v_s < 100 * metre_per_second


@clause(EN_1998_1, "table 3.1")
def thick_very_soft_deposit(t_i: Series[Length]) -> bool:
    """Ground type S1: at least 10 m of very soft soil.

    t_i are the thicknesses of the layers with v_s under 100 m/s.
    """
    return sum(t_i) >= 10 * metre


@clause(EN_1998_1, "table 3.1")
def thin_cover_on_rock(h_i: Series[Length]) -> bool:
    """Ground type A: at most 5 m of weaker material.

    h_i are the thicknesses, within the top 30 m, of the layers that are not rock.
    """
    return sum(h_i) <= 5 * metre


velocity_range = Variants(
    "ground_type", {"A": is_rock, "B": is_very_dense_soil, "C": is_dense_soil, "D": is_loose_soil}
)

# Where the layers overrule the average velocity. The table has no type for rock under a thick cover, so B is ours.
ground_type_by_layers = Table(
    f"{EN_1998_1} table 3.1", "Ground type", {"soft_layer_on_rock": "E", "thick_cover_on_rock": "B", "very_soft": "S1"}
)

ground_types = Table(
    f"{EN_1998_1} table 3.1",
    "Ground type",
    {
        "rock": ("A",),
        "with_own_spectrum": ("S1", "S2"),
        # Its velocities are also those of sensitive clay and of liquefiable soil.
        "may_be_special": ("D",),
        "told_by_layers_only": ("E",),
    },
)

softer_ground_types = Table(
    f"{EN_1998_1} table 3.1",
    "Ground type",
    {"A": ("B", "C", "D"), "B": ("C", "D"), "C": ("D",), "D": (), "E": (), "S1": ()},
)
