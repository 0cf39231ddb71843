"""The spatial model and the wall forces, by closed forms and by properties that must hold for any plan."""

import random
from math import cos, degrees, hypot, pi, radians, sin, sqrt

import pytest
from pytest import approx
from support.buildings import Results, braced, wall, write_building

import calcsheets
from calcsheets import ProjectError
from calcsheets._paths import EXAMPLES

PLAN = {"length_x": "20 m", "length_y": "10 m"}
SPATIAL = {"model": "spatial"}
ONE_STOREY = [{"height": "3 m", "mass": "200 t"}]
ON_THE_PLATEAU = {"method": "given", "T_x": "0.3 s", "T_y": "0.3 s"}
# The base shear of that storey, and the stiffness of one 5 m wall in it.
F_B = 0.8 * 1.2 * 2.5 / 1.5 * 200e3
K = 1 / (27 / (3 * 15e9 * 0.2 * 125 / 12) + 3 * 1.2 / 6.25e9)


def placed(name, direction, x, y, **more):
    return wall(name, direction, x=f"{x} m", y=f"{y} m", **more)


def edge_walls(east=20):
    return braced(
        walls=[placed("S", "x", 10, 0), placed("N", "x", 10, 10), placed("W", "y", 0, 5), placed("E", "y", east, 5)]
    )


@pytest.fixture
def static(building):
    def calculate(stiffness=None, sheets="wall_forces", **sections):
        defaults = {
            "building": PLAN,
            "storeys": ONE_STOREY,
            "period": ON_THE_PLATEAU,
            "stiffness": stiffness or edge_walls(),
        }
        return building(sheets, **defaults | sections)

    return calculate


def test_symmetric_storey_by_hand(static):
    results = static()
    # The torsional stiffness is 2·5² + 2·10² = 250 m² times one wall's.
    along, across = F_B / 2 + F_B * 0.5 * 5 / 250, F_B * 1.0 * 5 / 250
    assert results["wall_forces.S.x.V"] == approx(F_B / 2)
    assert results["wall_forces.S.y.V"] == 0
    assert results["wall_forces.S.x.V_E"] == approx(along)
    assert results["wall_forces.S.V_SRSS"] == approx(hypot(along, across))
    assert results["wall_forces.S.V_Ed"] == results["wall_forces.S.V_30"] == approx(along + 0.3 * across)
    assert results["wall_forces.S.M_Ed"] == approx(3 * (along + 0.3 * across))
    assert results["drift.x.storey1.d_r_edge"] == approx(1.5 * hypot(along, across) / K)
    assert results.checks["wall_forces.x.equilibrium"].ok


def test_eccentric_storey_by_hand(static):
    results = static(edge_walls(east=12))
    # The centre of stiffness is at x = 6 m, 4 m from the mass, and the torsional stiffness 2·5² + 2·6² = 122 m².
    assert results["wall_forces.E.y.V"] == approx(F_B * (0.5 + 4 * 6 / 122))
    assert results["wall_forces.W.y.V"] == approx(F_B * (0.5 - 4 * 6 / 122))
    assert results["wall_forces.N.y.V"] == approx(F_B * 4 * 5 / 122)
    assert results["drift.y.storey1.d_r_edge"] == approx(1.5 * F_B / K * hypot(0.5 + 5 * 14 / 122, 0.5 * 14 / 122))


@pytest.mark.parametrize(("choice", "key"), [("SRSS", "V_SRSS"), ("100/30", "V_30")])
def test_chosen_combination_of_directions(static, choice, key):
    results = static(wall_forces={"directions": choice})
    assert (
        results["wall_forces.S.V_Ed"] == results[f"wall_forces.S.{key}"] == approx(results["wall_forces.S.storey1.V"])
    )


@pytest.mark.parametrize(("sheets", "delta"), [("wall_forces", 1.3), ("modal wall_forces", 1.6)])
def test_torsion_by_the_factor(static, sheets, delta):
    results = static(sheets=sheets, wall_forces={"torsion": "delta"})
    assert results["wall_forces.S.x.V_E"] == approx(delta * results["wall_forces.S.x.V"])
    assert results.status == "pass"


def test_factor_needs_symmetry(static):
    assert static(edge_walls(east=12), wall_forces={"torsion": "delta"}).checks["wall_forces.y.symmetric"].ok is False


def test_two_planar_models_double_the_eccentricity(static):
    results = static(sheets="modal wall_forces")
    assert results["torsion.y.storey1.e_a"] == approx(2.0)
    assert results["wall_forces.W.y.V"] == approx(results["modal.y.V_b"] / 2)


@pytest.mark.parametrize(("theta", "k_theta"), [(0.15, 1 / 0.85), (0.25, None)])
def test_second_order_effects_reach_the_walls(static, theta, k_theta):
    factor = 0.5 * 200e3 * 9.81 * 1.5 / (theta * 3) / (2 * K)
    results = static(edge_walls() | {"factor": factor})
    if k_theta:
        assert results["wall_forces.S.x.V_E"] == approx(k_theta * F_B * 0.51)
    else:
        assert results.checks["wall_forces.x.second_order"].ok is False


def test_symmetric_building_has_no_natural_torsion(building):
    results = building("modal wall_forces", building=PLAN, modal=SPATIAL, stiffness=edge_walls())
    planar = building("modal", stiffness=edge_walls())
    assert results["wall_forces.W.x.V"] == results["wall_forces.S.y.M"] == 0
    assert results["wall_forces.S.x.V"] == approx(results["wall_forces.N.x.V"])
    for key in ("main.T", "storey4.d_e"):
        assert results[f"modal.x.{key}"] == approx(planar[f"modal.x.{key}"], rel=1e-3)
    assert results["modal.x.mode1.m_eff"] == approx(planar["modal.x.mode1.m_eff"])


def test_torsional_period_of_one_storey(building):
    results = building("modal", building=PLAN, modal=SPATIAL, stiffness=edge_walls(), storeys=ONE_STOREY)
    assert results["modal.mode3.T"] == approx(2 * pi * sqrt(200e3 * 500 / 12 / (250 * K)))


def random_plan(seed, turn=0.0, shift=(0.0, 0.0)):
    """Walls at any angle, one that stops low, a braced bay and masses off centre, all turned and then shifted."""
    draw = random.Random(seed).uniform

    def at(x, y):
        moved = x * cos(turn) - y * sin(turn) + shift[0], x * sin(turn) + y * cos(turn) + shift[1]
        return {"x": f"{moved[0]:.10f} m", "y": f"{moved[1]:.10f} m"}

    def member(name):
        angle = draw(0, 180) + degrees(turn)
        return {
            "name": name,
            "angle": f"{angle:.10f} deg",
            "length": f"{draw(3, 7):.2f} m",
            **at(draw(-10, 10), draw(-10, 10)),
        }

    walls = [member(f"W{number}") | {"thickness": "250 mm"} for number in range(5)]
    walls[4]["to_storey"] = 2
    brace = member("B") | {"E": "210 GPa", "column_area": "9000 mm2", "diagonal_area": "3000 mm2"}
    storeys = [{"height": "3 m", "mass": f"{draw(100, 300):.1f} t", **at(draw(-2, 2), draw(-2, 2))} for _ in range(3)]
    corner = {"x_0": f"{shift[0] - 15} m", "y_0": f"{shift[1] - 15} m", "length_x": "30 m", "length_y": "30 m"}
    stiffness = {"E": "30 GPa", "walls": walls, "braces": [brace], "weak_axis": bool(seed % 2)}
    return {"building": corner, "stiffness": stiffness, "storeys": storeys, "modal": SPATIAL | {"combination": "CQC"}}


@pytest.mark.parametrize("seed", range(3))
def test_turning_or_shifting_the_plan_changes_no_wall_force(building, tmp_path, seed):
    original = building("wall_forces", **random_plan(seed))
    shifted, quarter, turned = (
        Results(write_building(tmp_path, "wall_forces", **random_plan(seed, *move)))
        for move in ((0.0, (37.0, -52.0)), (pi / 2,), (radians(17 + 20 * seed), (5.0, 8.0)))
    )
    assert original["modal.x.mass_ratio"] == approx(1) == turned["modal.y.mass_ratio"]
    assert original.checks["wall_forces.y.equilibrium"].ok
    for name in ("W0", "W1", "W2", "W3", "W4", "B"):
        for effect in "VM":
            design = f"wall_forces.{name}.storey2.{effect}"
            assert shifted[design] == approx(original[design]) == quarter[design]
            # The earthquake keeps to x and y, so at any other angle it is the root of their squares that stays.
            before, after = (
                hypot(*(each[f"wall_forces.{name}.{axis}.{effect}"] for axis in "xy")) for each in (original, turned)
            )
            assert after == approx(before)


def test_columns_take_their_share(static):
    columns = [{"count": 1, "E": "200 GPa", "I": f"{K * 27 / 12 / 200e9:.12e} m^4"}]
    results = static(edge_walls() | {"columns": columns})
    assert results["wall_forces.S.x.V"] == approx(F_B / 3)
    assert results.status == "pass"


@pytest.mark.parametrize("model", ["storey_fixed_free", "storey_fixed_fixed", "cantilever"])
def test_spatial_and_planar_models_agree_for_each_wall_model(building, model):
    results = building("wall_forces", building=PLAN, stiffness=edge_walls() | {"wall_model": model})
    assert results["wall_forces.x.storey4.u"] == approx(results["lateral_force.x.storey4.d_e"])
    assert results["wall_forces.S.x.M"] == approx(results["lateral_force.x.M_b"] / 2)


@pytest.mark.parametrize(
    ("walls", "message"),
    [
        ([placed("A", "x", 5, 0), placed("B", "x", 5, 10)], "cannot stand: nothing braces storey 1 in direction y"),
        (
            [placed("A", "x", 3, 5), placed("B", "x", 17, 5), placed("C", "y", 10, 2)],
            "cannot stand: .* through one point",
        ),
        (
            [placed(name, None, x, 5, angle="45 deg") for name, x in (("A", 3), ("B", 9))],
            "cannot stand: .* one direction",
        ),
        ([placed("A", "x", 5, 0), wall("B", "y")], "missing for B"),
    ],
)
def test_layout_that_cannot_stand(static, walls, message):
    with pytest.raises(ProjectError, match=message):
        static(braced(walls=walls))


def test_parallel_walls_at_an_angle_do_not_pass_as_two_planar_models(building):
    walls = [placed(name, None, x, 5, angle="45 deg") for name, x in (("A", 3), ("B", 9))]
    with pytest.raises(ProjectError, match="cannot stand"):
        building("lateral_force", building=PLAN, stiffness=braced(walls=walls))


@pytest.mark.parametrize(("sheets", "method"), [("drift", "lateral_force"), ("modal drift", "modal")])
def test_drift_of_a_planar_method_holds_the_floors_turning(static, sheets, method):
    results = static(edge_walls(east=12), sheets=f"lateral_force {sheets}")
    V = results["modal.y.V_b"] if method == "modal" else F_B
    # The mass is 4 m from the centre of stiffness, and the torsional stiffness is 122 m² times one wall's.
    d_e = V / K * (1 / 2 + 4**2 / 122)
    assert results["drift.y.d_s"] == approx(1.5 * d_e)
    assert results["drift.y.theta"] == approx(200e3 * 9.81 * 1.5 * d_e / (V * 3))
    if method == "modal":
        assert results["comparison.y.modal.d"] == approx(d_e)
        assert results["comparison.y.lateral_force.d"] == approx(d_e * F_B / V)


@pytest.mark.parametrize("modal", [None, SPATIAL])
def test_worked_steps_give_the_tabulated_values(building, modal):
    storeys = [
        {"count": 2, "height": "3 m", "mass": "200 t"},
        {"height": "3 m", "mass": "90 t", "x": "7 m", "y": "4 m"},
    ]
    results = building("wall_forces", building=PLAN, stiffness=edge_walls(east=12), storeys=storeys, modal=modal)
    for axis in "xy":
        storey = max((f"drift.{axis}.storey{n}" for n in (1, 2, 3)), key=lambda key: results[f"{key}.gamma_r"])
        edge = max((f"{storey}.edge{n}" for n in (1, 2)), key=lambda key: results[f"{key}.d_r"])
        assert results[f"drift.{axis}.worked.d_r{'_0' if modal else ''}"] == approx(
            results[f"{edge}.from_{axis}.d_r_0"]
        )
        assert abs(results[f"drift.{axis}.worked.accidental.d_r"]) == approx(results[f"{edge}.from_{axis}.d_r_a"])
    for name in "VM":
        assert abs(results[f"wall_forces.E.worked.accidental.{name}"]) == approx(results[f"wall_forces.E.y.{name}_a"])
        if modal:
            assert results[f"wall_forces.E.worked.by_mode.{name}_0"] == approx(results[f"wall_forces.E.y.{name}"])


def test_largest_shear_is_sought_in_every_wall(building):
    walls = [*edge_walls()["walls"], placed("Low", "x", 10, 5, length="14 m", to_storey=1)]
    results = building("wall_forces", building=PLAN, stiffness=braced(walls=walls))
    assert results["wall_forces.V_max"] == results["wall_forces.Low.V_Ed"] > results["wall_forces.V_with_M_max"]


def test_wall_outside_the_plan(static):
    assert "layout.outside" in static(edge_walls(east=24)).notices
    with pytest.raises(ProjectError, match="E lies outside the plan"):
        static(edge_walls(east=26))


@pytest.mark.parametrize("ductility", ["DCL", "DCM"])
def test_braced_bays_under_a_concrete_q(static, ductility):
    bay = {"name": "B", "direction": "x", "length": "5 m", "x": "10 m", "y": "5 m", "E": "210 GPa"}
    stiffness = edge_walls() | {"braces": [bay | {"column_area": "9000 mm2", "diagonal_area": "3000 mm2"}]}
    results = static(stiffness, "spectrum", building=PLAN | {"ductility_class": ductility, "system": "uncoupled_walls"})
    assert ("spectrum.braced_bays" in results.checks) is (ductility == "DCM")
    assert ductility == "DCL" or results.checks["spectrum.braced_bays"].ok is None


def test_the_q_study_of_a_spatial_model_passes_through_the_modal_base_shear():
    sheets = {"sheets": "regularity, modal, q_study", "q_study.q": "1.5, 3"}
    values = calcsheets.load(EXAMPLES / "offset-core", overrides=sheets).calculate().values
    assert values["spectrum.x.q"] == values["spectrum.y.q"] == 3
    for direction in "xy":
        assert values[f"q_study.{direction}.point2.V_b"].m == pytest.approx(values[f"modal.{direction}.V_b"].m)
