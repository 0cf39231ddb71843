"""The section of a wall and its bars, and the forces at its two ends."""

from math import pi

from numpy import ceil

from calcsheets._working.clause import clause
from calcsheets._working.rules import Variants
from calcsheets.clauses.standards import GEOMETRY, STATICS
from calcsheets.units import Area, Force, Length, Moment, Ratio, Series, ShortLength, SmallArea


@clause(GEOMETRY)
def rectangle_area(l_w: Length, b_w: Length) -> Area:
    """Area of the section."""
    A_c = l_w * b_w
    return A_c


@clause(GEOMETRY)
def barbell_area(l_w: Length, b_w: Length, l_b: Length, b_c: Length) -> Area:
    """Area of the section."""
    A_c = l_w * b_w + 2 * l_b * (b_c - b_w)
    return A_c


area_of_wall_section = Variants("shape", {"rectangle": rectangle_area, "barbell": barbell_area})


@clause(GEOMETRY)
def bar_area(n: Ratio, d_b: ShortLength) -> SmallArea:
    """Area of the bars."""
    A_s = n * pi * d_b**2 / 4
    return A_s


@clause(GEOMETRY)
def bar_centroid(n_i: Series[Ratio], a_i: Series[ShortLength]) -> ShortLength:
    """Centroid of the boundary bars, from the end of the wall."""
    d_1 = sum(n_i * a_i) / sum(n_i)
    return d_1


@clause(GEOMETRY)
def effective_depth(l_w: ShortLength, d_1: ShortLength) -> ShortLength:
    """Effective depth."""
    d = l_w - d_1
    return d


@clause(GEOMETRY)
def chord_distance(l_w: Length, d_1: Length) -> Length:
    """Distance between the bars of the two ends."""
    z_s = l_w - 2 * d_1
    return z_s


@clause(GEOMETRY)
def web_bar_ratio(n: Ratio, d_b: ShortLength, s: ShortLength, b_w: ShortLength) -> Ratio:
    """Ratio of web bars in $n$ layers."""
    rho = n * pi * d_b**2 / (4 * s * b_w)
    return rho


@clause(GEOMETRY)
def boundary_bar_ratio(A_s: SmallArea, l_b: ShortLength, b_c: ShortLength) -> Ratio:
    """Ratio of bars in a boundary element."""
    rho_b = A_s / (l_b * b_c)
    return rho_b


@clause(GEOMETRY)
def boundary_bar_area(rho: Ratio, l_b: ShortLength, b_c: ShortLength) -> SmallArea:
    """Area of bars at that ratio."""
    A_s_lim = rho * l_b * b_c
    return A_s_lim


@clause(GEOMETRY)
def core_size(b: ShortLength, c: ShortLength, d_bw: ShortLength) -> ShortLength:
    """Size of the core, between the centres of the hoop."""
    b_0 = b - 2 * c - d_bw
    return b_0


@clause(STATICS)
def chord_tension(M: Moment, z: Length, N: Force) -> Force:
    """Tension at one end."""
    F_t = M / z - N / 2
    return F_t


@clause(STATICS)
def chord_compression(M: Moment, z: Length, N: Force) -> Force:
    """Compression at the other end."""
    F_c = M / z + N / 2
    return F_c


@clause(STATICS)
def moment_under_footing(M_Fd: Moment, V_Fd: Force, h_f: Length) -> Moment:
    """Moment at the underside of the footing."""
    M_u = M_Fd + V_Fd * h_f
    return M_u


@clause(STATICS)
def uplift_resistance(W_f: Force, n_a: Ratio, R_a: Force) -> Force:
    """Resistance to uplift at one end: half the footing's weight, and the anchors there."""
    R_up = W_f / 2 + n_a * R_a
    return R_up


@clause(STATICS)
def anchors_needed(F_up: Force, W_f: Force, R_a: Force) -> Ratio:
    """Anchors needed at each end."""
    n_req = ceil((F_up - W_f / 2) / R_a)
    return n_req


@clause(GEOMETRY)
def corner_bar_inset(c: ShortLength, d_bw: ShortLength, d_bL: ShortLength) -> ShortLength:
    """First row of bars, from the end."""
    a_1 = c + d_bw + d_bL / 2
    return a_1


@clause(GEOMETRY)
def bar_pitch(b: ShortLength, a_1: ShortLength, n: Ratio) -> ShortLength:
    """Spacing of bars along a face."""
    s_r = (b - 2 * a_1) / (n - 1)
    return s_r


@clause(GEOMETRY)
def hoop_length(b_0: ShortLength, h_0: ShortLength, n_tb: Ratio, n_th: Ratio) -> ShortLength:
    """Length of one hoop, with $n_tb$ ties across the core and $n_th$ along it."""
    l_h = (2 + n_tb) * b_0 + (2 + n_th) * h_0
    return l_h


@clause(GEOMETRY)
def web_bar_area(rho_v: Ratio, b_w: ShortLength, l_w: ShortLength, l_b: ShortLength) -> SmallArea:
    """Area of the vertical web bars."""
    A_sv = rho_v * b_w * (l_w - 2 * l_b)
    return A_sv


@clause(STATICS)
def moment_of_section(F_c: Force, l_w: Length, x_c: Length, M_s: Moment) -> Moment:
    """Moment about the middle of the wall."""
    M = F_c * (l_w / 2 - x_c) + M_s
    return M


@clause(STATICS)
def force_of_section(F_c: Force, F_s: Force) -> Force:
    """Axial force that the concrete and the bars add up to."""
    N = F_c + F_s
    return N
