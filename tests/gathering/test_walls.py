"""Walls that overhang or touch, from positions just either side of each limit."""

import math
from types import SimpleNamespace

import pytest

from calcsheets._gathering import walls
from calcsheets._project.inputs import Inputs
from calcsheets.solvers.pieces import Footprint


def piece(name, x, y, degrees, length, below=None):
    footprint = Footprint(x, y, math.radians(degrees), length, 0.2)
    typed = Inputs({"name": name, "thickness": 0.2, "footprint": footprint})
    return walls.Piece(typed, [SimpleNamespace(number=1)], below)


@pytest.mark.parametrize(("offset", "overhangs"), [(1.09, False), (1.11, True), (-1.11, True)])
def test_a_piece_may_pass_the_end_below_by_half_its_thickness(offset, overhangs):
    assert piece("upper", 5, offset, 90, 4, below=piece("lower", 5, 0, 90, 6)).overhangs is overhangs


@pytest.mark.parametrize(
    ("other", "met"),
    [((3.09, 2, 90, 4), True), ((3.11, 2, 90, 4), False), ((3, 2.11, 90, 4), False), ((6, 0, 0, 6), False)],
)
def test_walls_touch_where_they_meet_at_an_angle(other, met):
    found = {"A": piece("A", 0, 0, 0, 6), "B": piece("B", *other), "C": piece("C", 20, 20, 90, 2)}
    assert walls.touching(found) == (["A", "B"] if met else [])
