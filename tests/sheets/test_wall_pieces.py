"""Walls that are typed in pieces, by their positions or with stands_on."""

import numpy
import pytest
from pytest import approx
from support.buildings import wall

from calcsheets import ProjectError

HERE = {"x": "10 m", "y": "0 m"}


@pytest.fixture
def stepped(building):
    def calculate(lower=None, upper=None, **model):
        walls = [
            wall("low", "x", thickness="300 mm", to_storey=2) | (lower or {}),
            wall("high", "x", from_storey=3) | (upper or {}),
            wall("Y", "y"),
        ]
        return building("stiffness", stiffness={"E": "30 GPa", "walls": walls, **model})

    return calculate


def top_flexibility(results, direction):
    return numpy.linalg.inv(results[f"stiffness.{direction}.K"])[-1, -1]


def by_virtual_work(lower, upper):
    """Each is the depth and the width of 6 m of wall. E and G are halved for cracking."""
    parts = ((*lower, 12**3 - 6**3), (*upper, 6**3))
    return sum(cubes / (3 * 15e9 * b * d**3 / 12) + 6 * 1.2 / (6.25e9 * b * d) for d, b, cubes in parts)


@pytest.mark.parametrize(("lower", "upper"), [(HERE, HERE), ({}, {"stands_on": "low"})])
def test_pieces_are_one_cantilever(stepped, lower, upper):
    results = stepped(lower, upper)
    assert top_flexibility(results, "x") == approx(by_virtual_work((5, 0.3), (5, 0.2)))
    assert results.report.complete and "stiffness.floating_walls" not in results.notices


def test_pieces_are_joined_about_the_weak_axis_too(stepped):
    results = stepped(upper={"stands_on": "low"}, weak_axis=True)
    # Wall Y is the only other member in y. Its flexibility between floors i and j is that of a plain cantilever.
    z = numpy.arange(3, 13, 3)
    low, high = numpy.minimum.outer(z, z), numpy.maximum.outer(z, z)
    strong = low**2 * (3 * high - low) / (6 * 15e9 * 0.2 * 125 / 12) + low * 1.2 / 6.25e9
    weak = results["stiffness.y.K"] - numpy.linalg.inv(strong)
    assert numpy.linalg.inv(weak)[-1, -1] == approx(by_virtual_work((0.3, 5), (0.2, 5)))


@pytest.mark.parametrize(("lower", "upper"), [({}, {}), (HERE, HERE | {"y": "3 m"})])
def test_a_piece_on_no_known_wall_leaves_the_report_incomplete(stepped, lower, upper):
    assert stepped(lower, upper).checks["stiffness.supported"].ok is None


@pytest.mark.parametrize(
    ("lower", "upper", "message"),
    [
        ({}, {"stands_on": "lov"}, 'no wall "lov"'),
        ({}, {"stands_on": "high"}, "high ends in storey 4"),
        ({"to_storey": 1}, {}, "low ends in storey 1, but this piece starts in storey 3"),
        ({"direction": "y"}, {}, "other direction"),
        (HERE, HERE | {"y": "3 m"}, "does not stand on low"),
    ],
)
def test_a_support_that_cannot_be_is_refused(stepped, lower, upper, message):
    with pytest.raises(ProjectError, match=f"walls.2.stands_on: .*{message}"):
        stepped(lower, {"stands_on": "low"} | upper)
