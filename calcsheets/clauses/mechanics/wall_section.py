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
    """Area of the section.

    l_w and b_w are the wall's length and the web's thickness. Each end is l_b long and b_c wide.
    """
    A_c = l_w * b_w + 2 * l_b * (b_c - b_w)
    return A_c


area_of_wall_section = Variants("shape", {"rectangle": rectangle_area, "barbell": barbell_area})


@clause(GEOMETRY)
def bar_area(n: Ratio, d_b: ShortLength) -> SmallArea:
    """Area of the bars.

    There are n bars of the diameter d_b.
    """
    A_s = n * pi * d_b**2 / 4
    return A_s


@clause(GEOMETRY)
def bar_centroid(n_i: Series[Ratio], a_i: Series[ShortLength]) -> ShortLength:
    """Centroid of the boundary bars, from the end of the wall.

    Each row has n_i bars, at a_i from the end.
    """
    d_1 = sum(n_i * a_i) / sum(n_i)
    return d_1


@clause(GEOMETRY)
def effective_depth(l_w: ShortLength, d_1: ShortLength) -> ShortLength:
    """Effective depth.

    d_1 is the distance from the end of the wall to the centroid of the bars there.
    """
    d = l_w - d_1
    return d


@clause(GEOMETRY)
def chord_distance(l_w: Length, d_1: Length) -> Length:
    """Distance between the bars of the two ends.

    d_1 is the distance from the end of the wall to the centroid of the bars there.
    """
    z_s = l_w - 2 * d_1
    return z_s


@clause(GEOMETRY)
def web_bar_ratio(n: Ratio, d_b: ShortLength, s: ShortLength, b_w: ShortLength) -> Ratio:
    """Ratio of web bars in $n$ layers.

    d_b is their diameter, s their spacing and b_w the thickness of the web.
    """
    rho = n * pi * d_b**2 / (4 * s * b_w)
    return rho


@clause(GEOMETRY)
def boundary_bar_ratio(A_s: SmallArea, l_b: ShortLength, b_c: ShortLength) -> Ratio:
    """Ratio of bars in a boundary element.

    The element is l_b long and b_c wide, and its bars have the area A_s.
    """
    rho_b = A_s / (l_b * b_c)
    return rho_b


@clause(GEOMETRY)
def boundary_bar_area(rho: Ratio, l_b: ShortLength, b_c: ShortLength) -> SmallArea:
    """Area of bars at that ratio.

    The boundary element is l_b long and b_c wide.
    """
    A_s_lim = rho * l_b * b_c
    return A_s_lim


@clause(GEOMETRY)
def core_size(b: ShortLength, c: ShortLength, d_bw: ShortLength) -> ShortLength:
    """Size of the core, between the centres of the hoop.

    b is the outer size, c the cover and d_bw the diameter of the hoop.
    """
    b_0 = b - 2 * c - d_bw
    return b_0


@clause(STATICS)
def chord_tension(M: Moment, z: Length, N: Force) -> Force:
    """Tension at one end.

    z is the distance between the two ends. N is positive in compression.
    """
    F_t = M / z - N / 2
    return F_t


@clause(STATICS)
def chord_compression(M: Moment, z: Length, N: Force) -> Force:
    """Compression at the other end.

    z is the distance between the two ends. N is positive in compression.
    """
    F_c = M / z + N / 2
    return F_c


@clause(STATICS)
def moment_under_footing(M_Fd: Moment, V_Fd: Force, h_f: Length) -> Moment:
    """Moment at the underside of the footing.

    M_Fd and V_Fd act on top of the footing, whose depth is h_f.
    """
    M_u = M_Fd + V_Fd * h_f
    return M_u


@clause(STATICS)
def uplift_resistance(W_f: Force, n_a: Ratio, R_a: Force) -> Force:
    """Resistance to uplift at one end: half the footing's weight, and the anchors there.

    W_f is the weight of the footing. Each end has n_a anchors of the resistance R_a.
    """
    R_up = W_f / 2 + n_a * R_a
    return R_up


@clause(STATICS)
def anchors_needed(F_up: Force, W_f: Force, R_a: Force) -> Ratio:
    """Anchors needed at each end.

    F_up is the uplift at one end, W_f the weight of the footing and R_a the resistance of one anchor.
    """
    n_req = ceil((F_up - W_f / 2) / R_a)
    return n_req


@clause(GEOMETRY)
def corner_bar_inset(c: ShortLength, d_bw: ShortLength, d_bL: ShortLength) -> ShortLength:
    """First row of bars, from the end.

    c is the cover, d_bw the diameter of the hoop and d_bL that of the bars.
    """
    a_1 = c + d_bw + d_bL / 2
    return a_1


@clause(GEOMETRY)
def bar_pitch(b: ShortLength, a_1: ShortLength, n: Ratio) -> ShortLength:
    """Spacing of bars along a face.

    The face is b long and has n bars, the outer ones a_1 from its ends.
    """
    s_r = (b - 2 * a_1) / (n - 1)
    return s_r


@clause(GEOMETRY)
def hoop_length(b_0: ShortLength, h_0: ShortLength, n_tb: Ratio, n_th: Ratio) -> ShortLength:
    """Length of one hoop, with $n_tb$ ties across the core and $n_th$ along it.

    b_0 is the width of the core, and h_0 its length.
    """
    l_h = (2 + n_tb) * b_0 + (2 + n_th) * h_0
    return l_h


@clause(GEOMETRY)
def web_bar_area(rho_v: Ratio, b_w: ShortLength, l_w: ShortLength, l_b: ShortLength) -> SmallArea:
    """Area of the vertical web bars.

    rho_v is their ratio, and l_b the length of each boundary element.
    """
    A_sv = rho_v * b_w * (l_w - 2 * l_b)
    return A_sv


@clause(STATICS)
def moment_of_section(F_c: Force, l_w: Length, x_c: Length, M_s: Moment) -> Moment:
    """Moment about the middle of the wall.

    The concrete's force F_c acts x_c from the compressed end. M_s is the moment of the forces in the bars.
    """
    M = F_c * (l_w / 2 - x_c) + M_s
    return M


@clause(STATICS)
def force_of_section(F_c: Force, F_s: Force) -> Force:
    """Axial force that the concrete and the bars add up to."""
    N = F_c + F_s
    return N
