"""A wall that is typed in pieces, one standing on another, as one beam."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy

# For a braced bay, which has no thickness of its own.
WIDTH_OF_A_BAY = 0.2


class Footprint(NamedTuple):
    """A wall in plan, by its middle."""

    x: float
    y: float
    angle: float
    length: float
    width: float


def in_line(upper: Footprint, lower: Footprint) -> bool:
    """Whether the two lie in one plane and overlap along it."""
    cos, sin, d_x, d_y = math.cos(lower.angle), math.sin(lower.angle), upper.x - lower.x, upper.y - lower.y
    width, shorter = max(upper.width, lower.width), min(upper.length, lower.length)
    across = abs(d_x * sin - d_y * cos) + shorter / 2 * abs(math.sin(upper.angle - lower.angle))
    overlap = (upper.length + lower.length) / 2 - abs(d_x * cos + d_y * sin)
    return across <= width / 2 + 1e-9 and overlap > min(width, shorter / 2)


def lowest_pieces(below: Sequence[int]) -> list[int]:
    """For each piece, the index of its wall's lowest. `below` counts from 1, and is 0 where a piece stands on none."""
    lowest = []
    for index in range(len(below)):
        while below[index]:
            index = below[index] - 1
        lowest.append(index)
    return lowest


def joined_stiffness(
    h: numpy.ndarray,
    EI: Sequence[float],
    GA_s: Sequence[float],
    first: Sequence[int],
    last: Sequence[int],
    below: Sequence[int],
    pieces: Sequence[int],
) -> list[numpy.ndarray]:
    """For each of one wall's `pieces`: the floor forces on it, for unit displacements of the floors.

    Timoshenko beam elements. A piece turns with the top of the one below it, and the lowest is fixed at its foot.
    """
    n = len(h)
    turning = [(piece, floor) for piece in pieces for floor in range(first[piece], last[piece] + 1)]
    # The floors' sways come first, then the rotations. The last place takes whatever is held fixed.
    place = {joint: n + number for number, joint in enumerate(turning)}
    free, fixed = slice(n, -1), n + len(turning)
    whole, rows = numpy.zeros((fixed + 1,) * 2), numpy.zeros((len(pieces), n + 1, fixed + 1))
    for piece, floor in turning:
        foot = place.get((piece if floor > first[piece] else below[piece] - 1, floor - 1), fixed)
        ends = [floor - 2 if floor > 1 else fixed, foot, floor - 1, place[piece, floor]]
        element = _beam_element(h[floor - 1], EI[piece], GA_s[piece])
        numpy.add.at(whole, numpy.ix_(ends, ends), element)
        numpy.add.at(rows[pieces.index(piece)], numpy.ix_([floor - 1, floor], ends), element[::2])
    rotations = -numpy.linalg.solve(whole[free, free], whole[free, :n])
    return list(rows[:, 1:, :n] + rows[:, 1:, free] @ rotations)


def _beam_element(L: float, EI: float, GA_s: float) -> numpy.ndarray:
    """For the sway and the rotation of its foot, then of its top."""
    shear = 12 * EI / (GA_s * L**2)
    near, far = (4 + shear) * L**2, (2 - shear) * L**2
    terms = [[12, 6 * L, -12, 6 * L], [6 * L, near, -6 * L, far], [-12, -6 * L, 12, -6 * L], [6 * L, far, -6 * L, near]]
    return EI / (L**3 * (1 + shear)) * numpy.array(terms)
