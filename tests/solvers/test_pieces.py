"""A wall in pieces against virtual work, which shares nothing with the solver's beam elements."""

import math

import numpy
import pytest
from numpy.testing import assert_allclose

from calcsheets import solvers
from calcsheets.solvers.pieces import Footprint, in_line
from calcsheets.solvers.stiffness import member_matrices

H = numpy.array([4.5, 3.0, 3.2, 2.8])
Z = H.cumsum()
EI, GA = numpy.array([9e10, 5e10, 2e10]), numpy.array([9e9, 7e9, 4e9])
# The first storey, the last storey and the support of each piece.
CHAIN = ([1, 2, 4], [1, 3, 4], [0, 1, 2])
CHAIN_FROM_THE_TOP = ([4, 2, 1], [4, 3, 1], [2, 3, 0])
TWO_ON_ONE = ([1, 3, 3], [2, 4, 3], [0, 1, 1])


def virtual_work(first, last, below):
    """The joints as (piece, floor), and their flexibility if no floor tied one piece to another."""
    joints = [(piece, floor) for piece in range(3) for floor in range(first[piece], last[piece] + 1)]

    def path(piece, floor):
        lower = below[piece] - 1
        own = {(piece, storey) for storey in range(first[piece], floor + 1)}
        return own | (path(lower, last[lower]) if below[piece] else set())

    def work(a, b, piece, storey):
        h, levels = H[storey - 1], Z[storey - 1] - H[storey - 1] * numpy.array([0, 0.5, 1])
        simpson = (Z[a[1] - 1] - levels) * (Z[b[1] - 1] - levels) @ [1, 4, 1] * h / 6
        return simpson / EI[piece] + h / GA[piece]

    return joints, [[sum(work(a, b, *part) for part in path(*a) & path(*b)) for b in joints] for a in joints]


def ties(joints):
    return numpy.eye(4)[[floor - 1 for _, floor in joints]]


@pytest.mark.parametrize("wall", [CHAIN, CHAIN_FROM_THE_TOP, TWO_ON_ONE])
def test_stiffness_of_the_whole_wall(wall):
    joints, F = virtual_work(*wall)
    K = ties(joints).T @ numpy.linalg.solve(F, ties(joints))
    assert_allclose(solvers.lateral_stiffness(H, numpy.zeros(4), EI, GA, *wall), K, rtol=1e-8)


def test_flexibility_with_a_section_for_each_storey():
    assert_allclose(solvers.stepped_flexibility(H, EI[[0, 1, 1, 2]], GA[[0, 1, 1, 2]]), virtual_work(*CHAIN)[1])


@pytest.mark.parametrize("wall", [CHAIN, CHAIN_FROM_THE_TOP, TWO_ON_ONE])
def test_each_piece_carries_the_moment_of_all_that_stands_on_it(wall):
    first, last, below = wall
    # Two more walls, across and equally far from the first, stop the floors from turning.
    across = numpy.array([0, 0, 0, 1, 1])
    plan = solvers.plan_model(
        *(H, numpy.ones(4), numpy.ones(4), numpy.zeros(4), numpy.zeros(4), "cantilever"),
        *(across * math.pi / 2, numpy.array([0.0, 0, 0, -5, 5]), numpy.zeros(5)),
        *([*EI, 1e10, 1e10], [*GA, 1e9, 1e9], [*first, 1, 1], [*last, 4, 4]),
        below=[*below, 0, 0],
    )
    loads = numpy.array([1e5, 2e5, 3e5, 4e5])
    found = solvers.member_forces(plan, solvers.lateral_loads(plan, "x", loads))

    joints, F = virtual_work(*wall)
    per_sway = numpy.linalg.solve(F, ties(joints))
    forces = per_sway @ numpy.linalg.solve(ties(joints).T @ per_sway, loads)

    def rests_on(upper, piece):
        return upper == piece or bool(below[upper]) and rests_on(below[upper] - 1, piece)

    for piece in range(3):
        foot = (Z - H)[first[piece] - 1]
        carried = [
            (f, Z[floor - 1] - foot) for f, (upper, floor) in zip(forces, joints, strict=True) if rests_on(upper, piece)
        ]
        assert found.V_foot[piece, 0] == pytest.approx(sum(f for f, _ in carried))
        assert found.M_foot[piece, 0] == pytest.approx(sum(f * arm for f, arm in carried))


@pytest.mark.parametrize(("model", "factor"), [("storey_fixed_free", 3), ("storey_fixed_fixed", 12)])
def test_storey_models_stay_springs(model, factor):
    K = sum(member_matrices(model, H, EI, GA, *CHAIN))
    springs = H**3 / (factor * EI[[0, 1, 1, 2]]) + H / GA[[0, 1, 1, 2]]
    assert_allclose(numpy.linalg.solve(K, [0, 0, 0, 1]), springs.cumsum())


@pytest.mark.parametrize(
    ("x", "y", "degrees", "stands"),
    [
        (0, 0, 0, True),
        (0, 0, 180, True),
        (0, 0.14, 0, True),
        (0, 0.16, 0, False),
        (4.6, 0, 0, True),
        (4.8, 0, 0, False),
        (0, 0, 10, False),
        (0, 0, 90, False),
    ],
)
def test_a_piece_stands_on_one_in_its_own_plane(x, y, degrees, stands):
    assert in_line(Footprint(x, y, math.radians(degrees), 4, 0.2), Footprint(0, 0, 0, 6, 0.3)) is stands
