"""Points of a wall's N-M diagram in closed form: 6.1, with equal bars lumped at each end and the rectangular block.

Compression is positive, and moments are about the middle of the wall.
"""

from calcsheets._working.clause import clause, valid_for
from calcsheets.clauses.standards import EN_1992_1_1
from calcsheets.units import Area, Force, Length, Moment, Ratio, ShortLength, SmallArea, Stress, mm


@clause(EN_1992_1_1, "6.1(5)")
def pure_compression(A_c: Area, f_cd: Stress, A_s: SmallArea, f_yd: Stress, E_s: Stress, epsilon_c2: Ratio) -> Force:
    """Resistance to pure compression.

    A_c is the gross area, A_s the bars at one end, and epsilon_c2 the strain at which the concrete reaches f_cd.
    """
    sigma_s = min(f_yd, E_s * epsilon_c2)
    N = A_c * f_cd + 2 * A_s * sigma_s
    return N


@clause(EN_1992_1_1, "6.1(2)")
def pure_tension(A_s: SmallArea, f_yd: Stress) -> Force:
    """Resistance to pure tension.

    A_s is the bars at one end. The result is negative.
    """
    N = -2 * A_s * f_yd
    return N


@clause(EN_1992_1_1, "6.1(2), (3)")
def balanced_depth(d: ShortLength, epsilon_cu2: Ratio, epsilon_sy_d: Ratio) -> ShortLength:
    """Depth of the neutral axis when the tension bars just yield.

    d runs from the compressed edge to the tension bars. epsilon_cu2 is the concrete's ultimate strain, and epsilon_sy_d
    the bars' design yield strain.
    """
    x = d * epsilon_cu2 / (epsilon_cu2 + epsilon_sy_d)
    return x


@clause(EN_1992_1_1, "6.1(2), 3.1.7(3)")
def pure_bending_depth(
    A_s: SmallArea, f_yd: Stress, eta: Ratio, f_cd: Stress, lambda_: Ratio, b_w: Length
) -> ShortLength:
    """Depth of the neutral axis at which the concrete balances the tension bars.

    A_s is the bars at one end; the compression bars are left out. eta and lambda_ are the factors on the block's stress
    and depth, and b_w is the wall's thickness.
    """
    x = A_s * f_yd / (eta * f_cd * lambda_ * b_w)
    return x


@clause(EN_1992_1_1, "6.1(2), 3.1.7(3)")
def barbell_pure_bending_depth(
    A_s: SmallArea, f_yd: Stress, eta: Ratio, f_cd: Stress, lambda_: Ratio, b_w: Length, b_c: Length, l_b: Length
) -> ShortLength:
    """Depth of the neutral axis at which the concrete balances the tension bars.

    b_c and l_b are the barbell's thickness and length, and b_w is the web's thickness. A_cc is the area of the block.
    """
    A_cc = A_s * f_yd / (eta * f_cd)
    if A_cc <= b_c * l_b:
        x = A_cc / (lambda_ * b_c)
    else:
        x = (A_cc - (b_c - b_w) * l_b) / (lambda_ * b_w)
    return x


@clause(EN_1992_1_1, "3.1.7(3)")
def block_force(eta: Ratio, f_cd: Stress, b_w: Length, lambda_: Ratio, x: Length) -> Force:
    """Force in the concrete.

    x is the depth of the neutral axis. eta and lambda_ are the factors on the block's stress and depth.
    """
    F_c = eta * f_cd * b_w * lambda_ * x
    return F_c


@clause(EN_1992_1_1, "3.1.7(3)")
def block_moment(F_c: Force, l_w: Length, lambda_: Ratio, x: Length) -> Moment:
    """Moment of the force in the concrete.

    F_c is the force in the block, and l_w the wall's length. The moment is about the middle of the wall.
    """
    M_c = F_c * (l_w - lambda_ * x) / 2
    return M_c


@clause(EN_1992_1_1, "3.1.7(3)")
def barbell_block_force(
    eta: Ratio, f_cd: Stress, b_w: Length, b_c: Length, l_b: Length, lambda_: Ratio, x: Length
) -> Force:
    """Force in the concrete.

    b_c and l_b are the barbell's thickness and length. Only the barbell at the compressed end counts.
    """
    valid_for(b_c > 0)
    F_c = eta * f_cd * (b_w * lambda_ * x + (b_c - b_w) * min(lambda_ * x, l_b))
    return F_c


@clause(EN_1992_1_1, "3.1.7(3)")
def barbell_block_moment(
    eta: Ratio, f_cd: Stress, b_w: Length, b_c: Length, l_b: Length, l_w: Length, lambda_: Ratio, x: Length
) -> Moment:
    """Moment of the force in the concrete.

    a is the depth of the block, and a_b the part of it that lies in the barbell.
    """
    a = lambda_ * x
    a_b = min(a, l_b)
    M_c = eta * f_cd * (b_w * a * (l_w - a) + (b_c - b_w) * a_b * (l_w - a_b)) / 2
    return M_c


@clause(EN_1992_1_1, "6.1(2), 3.2.7(2)")
def compression_bar_stress(E_s: Stress, epsilon_cu2: Ratio, x: ShortLength, d_1: ShortLength, f_yd: Stress) -> Stress:
    """Stress in the compression bars.

    d_1 runs from the compressed edge to these bars, and x to the neutral axis. Yield in tension is not covered.
    """
    sigma_s2 = min(E_s * epsilon_cu2 * (x - d_1) / x, f_yd)
    return sigma_s2


@clause(EN_1992_1_1, "6.1(2)")
def section_force(F_c: Force, A_s: SmallArea, sigma_s2: Stress, sigma_s1: Stress) -> Force:
    """Axial force.

    A_s is the bars at one end. sigma_s2 is the compression in those at the compressed end, and sigma_s1 the tension in
    the others.
    """
    N = F_c + A_s * (sigma_s2 - sigma_s1)
    return N


@clause(EN_1992_1_1, "6.1(2)")
def section_moment(M_c: Moment, A_s: SmallArea, sigma_s2: Stress, sigma_s1: Stress, z_s: Length) -> Moment:
    """Moment.

    M_c is the moment of the concrete, and z_s the distance between the bars of the two ends.
    """
    M = M_c + A_s * (sigma_s2 + sigma_s1) * z_s / 2
    return M


@clause(EN_1992_1_1, "6.1(5)")
def column_compression(
    b_c: Length, l_b: Length, f_cd: Stress, A_s: SmallArea, f_yd: Stress, E_s: Stress, epsilon_c2: Ratio
) -> Force:
    """Resistance of one boundary element to compression.

    b_c and l_b are the element's thickness and length, and A_s is its bars.
    """
    C_Rd = b_c * l_b * f_cd + A_s * min(f_yd, E_s * epsilon_c2)
    return C_Rd


@clause(EN_1992_1_1, "6.1(2)")
def column_tension(A_s: SmallArea, f_yd: Stress) -> Force:
    """Resistance of one boundary element to tension."""
    T_Rd = A_s * f_yd
    return T_Rd


@clause(EN_1992_1_1, "6.1")
def axial_force_within_limits(N_Rd_min: Force, N_min: Force, N_max: Force, N_Rd_max: Force) -> bool:
    """Axial force within the section's limits.

    N_Rd_min is the resistance to pure tension, which is negative, and N_Rd_max that to pure compression. N_min and
    N_max are the least and the greatest design force.
    """
    return -N_min < -N_Rd_min and N_max < N_Rd_max


@clause(EN_1992_1_1, "6.1")
def bars_for_moment(M_Ed: Moment, M_Rd: Moment, f_yd: Stress, z_s: Length) -> SmallArea:
    """Estimate of the bars to add at each end.

    z_s is the distance between the bars of the two ends. The estimate is ours, and serves only as a remedy.
    """
    A_s_add = (M_Ed - M_Rd) / (f_yd * z_s)
    return A_s_add


@clause(EN_1992_1_1, "6.1(4)")
def least_moment(N_Ed: Force, l_w: Length) -> Moment:
    """Moment at the least eccentricity.

    N_Ed is a compression. The wall's length l_w is the depth of the section.
    """
    M_min = N_Ed * max(l_w / 30, 20 * mm)
    return M_min
