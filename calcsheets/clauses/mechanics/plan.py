"""Members in plan: where they stand, how they move with a rigid floor, and their equilibrium."""

from numpy import cos, sin, sqrt

from calcsheets._working.clause import clause
from calcsheets._working.rules import Table, Variants
from calcsheets.clauses.standards import ARITHMETIC, BEAM_THEORY, DYNAMICS, GEOMETRY, STATICS
from calcsheets.units import (
    Angle,
    AnyKind,
    Area,
    BendingStiffness,
    CouplingStiffness,
    Force,
    Length,
    Mass,
    Moment,
    PerLength,
    Ratio,
    Rotation,
    Series,
    ShearStiffness,
    ShortLength,
    Stiffness,
    Stress,
    degree,
)


@clause(BEAM_THEORY)
def braced_bay_bending_stiffness(E: Stress, A_c: Area, l_w: Length) -> BendingStiffness:
    """Bending stiffness of a braced bay, from its two columns.

    A_c is the area of one column, and l_w the distance between the two.
    """
    EI = E * A_c * l_w**2 / 2
    return EI


@clause(BEAM_THEORY)
def braced_bay_shear_stiffness(n: Ratio, E: Stress, A_d: Area, l_w: Length, h_i: Series[Length]) -> ShearStiffness:
    """Shear stiffness of a braced bay, from the $n$ diagonals that work in each storey.

    A_d is the area of one diagonal, l_w the width of the bay, and h_i the height of each of its storeys.
    """
    GA_s = n * E * A_d * l_w**2 * sum(h_i) / sum((h_i**2 + l_w**2) ** (3 / 2))
    return GA_s


@clause(STATICS)
def stiffness_along_x(k: AnyKind, alpha: Angle) -> AnyKind:
    """Stiffness in x of a member at an angle."""
    k_x = k * cos(alpha) ** 2
    return k_x


@clause(STATICS)
def stiffness_along_y(k: AnyKind, alpha: Angle) -> AnyKind:
    """Stiffness in y of a member at an angle."""
    k_y = k * sin(alpha) ** 2
    return k_y


stiffness_along = Variants("direction", {"x": stiffness_along_x, "y": stiffness_along_y})

angle_of_direction = Table(GEOMETRY, "Angle of the wall in plan", {"x": "0 deg", "y": "90 deg"}, "alpha")


@clause(ARITHMETIC)
def angle_across(alpha: Angle) -> Angle:
    """Direction across a wall."""
    alpha_n = alpha + 90 * degree
    return alpha_n


@clause(ARITHMETIC)
def middle_of_plan(x_0: Length, L: Length) -> Length:
    """Middle of the plan."""
    x_c = x_0 + L / 2
    return x_c


@clause(ARITHMETIC)
def far_edge_of_plan(x_0: Length, L: Length) -> Length:
    """Far edge of the plan."""
    x_1 = x_0 + L
    return x_1


@clause(ARITHMETIC)
def near_the_plan(x: Length, x_0: Length, x_1: Length, l_w: Length) -> bool:
    """A member's middle is no further outside the plan than its own length.

    x is the middle and l_w the length; x_0 and x_1 are the plan's edges. The limit is this program's own.
    """
    return x >= x_0 - l_w and x <= x_1 + l_w


@clause(DYNAMICS)
def radius_of_gyration(L_x: Length, L_y: Length) -> Length:
    """Radius of gyration of a floor whose mass is spread evenly."""
    l_s = sqrt((L_x**2 + L_y**2) / 12)
    return l_s


@clause(STATICS)
def lever_arm(x: Length, y: Length, x_m: Length, y_m: Length, alpha: Angle) -> Length:
    """Lever arm of a member about the centre of mass.

    x, y is the member's middle, alpha its angle from the x axis, and x_m, y_m the centre of mass.
    """
    a = (x - x_m) * sin(alpha) - (y - y_m) * cos(alpha)
    return a


@clause(STATICS)
def member_displacement(u: ShortLength, v: ShortLength, theta: Rotation, alpha: Angle, a: Length) -> ShortLength:
    """Displacement of a member in its own plane.

    u, v and theta are the floor's motion at its centre of mass, and a is the member's lever arm about that point.
    """
    d_i = u * cos(alpha) + v * sin(alpha) + theta * a
    return d_i


@clause(STATICS)
def edge_displacement_in_x(u: ShortLength, theta: Rotation, y_e: Length, y_m: Length) -> ShortLength:
    """Displacement in x of a floor's edge.

    u and theta are the floor's motion at its centre of mass y_m. The edge lies at y_e.
    """
    d = u - theta * (y_e - y_m)
    return d


@clause(STATICS)
def edge_displacement_in_y(v: ShortLength, theta: Rotation, x_e: Length, x_m: Length) -> ShortLength:
    """Displacement in y of a floor's edge.

    v and theta are the floor's motion at its centre of mass x_m. The edge lies at x_e.
    """
    d = v + theta * (x_e - x_m)
    return d


@clause(STATICS)
def moment_of_floor_forces(f_i: Series[Force], z_i: Series[Length]) -> Moment:
    """Moment at the base, from the forces at the floors."""
    M = sum(f_i * z_i)
    return M


@clause(STATICS)
def resultant_in_x(V_j: Series[Force], alpha_j: Series[Angle]) -> Force:
    """The members' shears, summed in x."""
    R_x = sum(V_j * cos(alpha_j))
    return R_x


@clause(STATICS)
def resultant_in_y(V_j: Series[Force], alpha_j: Series[Angle]) -> Force:
    """The members' shears, summed in y."""
    R_y = sum(V_j * sin(alpha_j))
    return R_y


@clause(STATICS)
def resisting_torque(V_j: Series[Force], a_j: Series[Length]) -> Moment:
    """The members' torque about the lowest floor's centre of mass."""
    R_z = sum(V_j * a_j)
    return R_z


@clause(STATICS)
def applied_torque(
    M_z_i: Series[Moment],
    F_x_i: Series[Force],
    F_y_i: Series[Force],
    x_i: Series[Length],
    y_i: Series[Length],
    x_m: Length,
    y_m: Length,
) -> Moment:
    """The loads' torque about the lowest floor's centre of mass.

    Each floor has the torque M_z_i, and the forces F_x_i and F_y_i at x_i, y_i.
    """
    M_z = sum(M_z_i + F_y_i * (x_i - x_m) - F_x_i * (y_i - y_m))
    return M_z


@clause(STATICS)
def in_equilibrium(
    R_xp: Force,
    R_xn: Force,
    F_x: Force,
    R_yp: Force,
    R_yn: Force,
    F_y: Force,
    R_zp: Moment,
    R_zn: Moment,
    M_z: Moment,
    l_s: Length,
) -> bool:
    """The members balance the loads.

    R_x, R_y and R_z are the members' forces and torque. Their positive (p) and negative (n) terms are summed apart,
    so that a checker can repeat the sum from rounded figures. F_x, F_y and M_z are the loads, and l_s turns the torque
    into a force. The tolerance is this program's own.
    """
    return abs(R_xp + R_xn - F_x) + abs(R_yp + R_yn - F_y) + abs(R_zp + R_zn - M_z) / l_s <= 0.001 * (
        abs(F_x) + abs(F_y)
    )


@clause(DYNAMICS)
def generalised_mass_in_plan(
    m_i: Series[Mass],
    phi_x_i: Series[Ratio],
    phi_y_i: Series[Ratio],
    phi_theta_i: Series[PerLength],
    l_s_i: Series[Length],
) -> Mass:
    """Generalised mass of a mode.

    phi_x_i, phi_y_i and phi_theta_i are each floor's motion in the mode, and l_s_i is its radius of gyration.
    """
    M_k = sum(m_i * (phi_x_i**2 + phi_y_i**2 + (l_s_i * phi_theta_i) ** 2))
    return M_k


@clause(DYNAMICS)
def mode_restoring_force_in_plan(
    K_ij: Series[Stiffness], phi_j: Series[Ratio], K_theta_ij: Series[CouplingStiffness], phi_theta_j: Series[PerLength]
) -> Stiffness:
    """One row of $K \\cdot phi$."""
    k_phi = sum(K_ij * phi_j) + sum(K_theta_ij * phi_theta_j)
    return k_phi
