"""The building has four storeys of 3 m and 200 t, unless a test says otherwise."""

import numpy
import pytest
from pytest import approx
from support.buildings import NORWAY_2008, braced, wall
from support.reports import command

from calcsheets import ProjectError

INPUTS = {"S_S": 0.6, "S_1": 0.15, "site_class": "B", "occupancy_category": "II", "R": 4, "C_d": 4, "T_L": "4 s"}
SEVERE = {"S_S": 1.5, "S_1": 0.45}
W = 800e3 * 9.81
PLAN = {"length_x": "20 m", "length_y": "10 m"}
COLUMNS = [{"count": 20, "E": "30 GPa", "I": "0.002 m^4"}]
BARS = {"column_area": "5000 mm^2", "diagonal_area": "2000 mm^2", "E": "210 GPa"}
BRACE = {"name": "B1", "direction": "x", "length": "5 m", **BARS}


def storeys(count, height="3 m", mass="200 t"):
    return [{"count": count, "height": height, "mass": mass}]


def periods(T):
    return {"T_x": f"{T} s", "T_y": f"{T} s"}


def placed(y_walls=(0, 20), x_walls=(0, 10)):
    walls = [wall(f"X{n}", "x", x="10 m", y=f"{y} m") for n, y in enumerate(x_walls, start=1)]
    return braced(walls=walls + [wall(f"Y{n}", "y", x=f"{x} m", y="5 m") for n, x in enumerate(y_walls, start=1)])


def flexibility(n):
    """Of the two 5 m × 200 mm cantilevers in one direction, with half their stiffness."""
    z = 3.0 * numpy.arange(1, n + 1)
    low, high = numpy.minimum.outer(z, z), numpy.maximum.outer(z, z)
    return low**2 * (3 * high - low) / (6 * 30e9 * 0.2 * 125 / 12) + low / (12.5e9 / 1.2)


@pytest.fixture
def asce(building):
    def calculate(changes=None, sheets="asce7", **sections):
        results = building(sheets, asce7=INPUTS | (changes or {}), **sections)
        for key, item in (*results.record.values.items(), *results.checks.items()):
            assert item.uses or not key.startswith("asce7."), key
        return results

    return calculate


@pytest.mark.parametrize(
    "site_class, F_a, F_v",
    [
        ("A", [0.8] * 5, [0.8] * 5),
        ("B", [1] * 5, [1] * 5),
        ("C", [1.2, 1.2, 1.1, 1, 1], [1.7, 1.6, 1.5, 1.4, 1.3]),
        ("D", [1.6, 1.4, 1.2, 1.1, 1], [2.4, 2, 1.8, 1.6, 1.5]),
        ("E", [2.5, 1.7, 1.2, 0.9, 0.9], [3.5, 3.2, 2.8, 2.4, 2.4]),
    ],
)
def test_site_coefficients(asce, site_class, F_a, F_v):
    for column in (1.3, 3.4, 4.8):
        results = asce({"site_class": site_class, "S_S": column / 4, "S_1": column / 10}, storeys=storeys(1))
        assert results["asce7.F_a"] == approx(numpy.interp(column, range(1, 6), F_a))
        assert results["asce7.F_v"] == approx(numpy.interp(column, range(1, 6), F_v))


def test_site_class_f_takes_the_site_study(asce):
    results = asce({"site_class": "F", "F_a": 2.0, "F_v": 3.0})
    assert (results["asce7.S_DS"], results["asce7.S_D1"]) == approx((0.8, 0.3))
    assert "asce7.site_study" in results.notices


def test_hazard_from_a_eurocode_site_leaves_out_ground_and_importance(asce):
    site = NORWAY_2008 | {"a_g40Hz": "1.0 m/s^2", "maximum_area": True, "ground_type": "C"}
    derived = {"S_S": None, "S_1": None, "return_period_factor": 2.1}
    results = asce(derived, site=site, building={"importance_class": "III"})
    assert (results["asce7.S_S"], results["asce7.S_1"]) == approx((4.41 / 9.81, 1.1025 / 9.81))


@pytest.mark.parametrize(
    "changes, category, I, rho",
    [
        ({"S_S": 0.15, "S_1": 0.04, "site_class": "E"}, "A", 1, 1),
        ({"S_S": 0.3, "S_1": 0.05, "occupancy_category": "I"}, "B", 1, 1),
        ({"S_S": 0.3, "S_1": 0.05, "occupancy_category": "IV"}, "C", 1.5, 1),
        ({"S_S": 0.3, "S_1": 0.25, "occupancy_category": "III"}, "C", 1.25, 1),
        ({"S_S": 0.75, "S_1": 0.05}, "D", 1, 1.3),
        ({"S_S": 0.3, "S_1": 0.3, "redundant": True}, "D", 1, 1),
        ({"S_1": 0.75}, "E", 1, 1.3),
        ({"S_1": 0.75, "occupancy_category": "IV"}, "F", 1.5, 1.3),
    ],
)
def test_design_category(asce, changes, category, I, rho):
    results = asce(changes)
    assert [results[f"asce7.{key}"] for key in ("design_category", "I", "rho")] == [category, I, rho]


@pytest.mark.parametrize(
    "changes, T",
    [
        ({}, 0.0488 * 12**0.75),
        ({"structure": "steel_frame"}, 0.0724 * 12**0.8),
        ({"structure": "concrete_frame"}, 0.0466 * 12**0.9),
        ({"structure": "eccentric_bracing"}, 0.0731 * 12**0.75),
        (periods(0.3), 0.3),
        (periods(0.9), 1.7 * 0.0488 * 12**0.75),
    ],
)
def test_period_and_base_shear(asce, changes, T):
    results = asce(changes)
    assert (results["asce7.y.T"], results["asce7.y.V"]) == approx((T, 0.1 / T / 4 * W))
    assert ("asce7.x.capped" in results.notices) == (changes == periods(0.9))


@pytest.mark.parametrize("structure", ["steel_frame", "concrete_frame", "eccentric_bracing"])
def test_frame_with_walls_beside_it_gets_the_short_period(asce, structure):
    results = asce({"structure": structure}, stiffness=braced())
    assert results["asce7.x.T_a"] == approx(0.0488 * 12**0.75)
    assert "asce7.stiffened_frame" in results.notices


def test_frame_alone_keeps_its_own_period(asce):
    results = asce({"structure": "concrete_frame"}, stiffness={"columns": COLUMNS})
    assert results["asce7.x.T_a"] == approx(0.0466 * 12**0.9)


@pytest.mark.parametrize("braces", [None, [BRACE]])
def test_period_from_the_walls_leaves_out_braced_bays(asce, braces):
    results = asce({"approximate_period": "walls"}, building=PLAN, stiffness=braced(braces=braces))
    C_w = 100 / 200 * 2 / (1 + 0.83 * 2.4**2)
    assert results["asce7.x.T_a"] == approx(0.0019 * 12 / 0.3048 / C_w**0.5, rel=0.01)


def test_tall_building_keeps_the_least_shear_and_may_not_use_the_procedure(asce):
    results = asce(SEVERE | periods(2.6), storeys=storeys(10, "15 m"), building={"regular_in_elevation": None})
    V = 0.044 * 2.5 * W
    assert (results["asce7.x.V"], results["asce7.x.storey10.F"]) == approx((V, V * 100 / 385))
    assert results.checks["asce7.lateral_force_permitted"].ok is False
    assert results["asce7.ratio.V"] is None


@pytest.mark.parametrize(
    "declared, count, permitted, allowed",
    [(None, 4, None, None), ("H2, V5a", 4, True, True), ("V3", 4, False, True), ("V3 V5b", 2, True, False)],
)
def test_procedure_in_category_d(asce, declared, count, permitted, allowed):
    checks = asce(SEVERE | {"irregularities": declared}, storeys=storeys(count)).checks
    assert checks["asce7.lateral_force_permitted"].ok is permitted
    assert checks["asce7.irregularities_allowed"].ok is allowed


@pytest.mark.parametrize("roof, irregular", [("100 t", False), ("300 t", False), ("310 t", True)])
def test_weight_irregularity_against_the_declaration(asce, roof, irregular):
    results = asce({"irregularities": "none"}, storeys=storeys(3) + storeys(1, mass=roof))
    assert results["asce7.irregularity.V2"] is irregular
    assert ("asce7.irregularity.declaration" in results.checks) is irregular


@pytest.mark.parametrize("masses, ratios", [((200, 200, 280, 250), [1, 1.4]), ((280, 280, 200, 250), [1, 1.4, 1.25])])
def test_the_roof_is_compared_with_the_floor_under_it(asce, masses, ratios):
    results = asce(storeys=[storey for mass in masses for storey in storeys(1, mass=f"{mass} t")])
    keys = [key for key in results.record.values if key.startswith("asce7.irregularity.") and key.endswith(".r_w")]
    assert [results[key] for key in keys] == approx(ratios)


@pytest.mark.parametrize(
    "height, soft, extreme", [("3 m", False, False), ("3.35 m", True, False), ("3.45 m", True, True)]
)
def test_soft_storey_of_a_frame(asce, height, soft, extreme):
    """The stiffness goes as 1/h³: 0.72 and 0.66 of the three storeys above, against limits of 0.8 and 0.7."""
    results = asce(SEVERE, storeys=storeys(1, height) + storeys(3), stiffness={"columns": COLUMNS})
    assert (results["asce7.irregularity.V1a"], results["asce7.irregularity.V1b"]) == (soft, extreme)
    assert results["asce7.gamma_a"] == approx(0.02 / 1.3)


def test_even_drifts_set_a_heavy_roof_aside(asce):
    results = asce(storeys=storeys(3) + storeys(1, mass="310 t"), stiffness=braced())
    assert results["asce7.irregularity.uneven_weight"] and not results["asce7.irregularity.V2"]


def test_drift_and_stability(asce):
    results = asce(periods(0.2) | {"occupancy_category": "III", "C_d": 5}, stiffness=braced())
    V = 0.4 * 1.25 / 4 * W
    drifts = numpy.diff(flexibility(4) @ (V * numpy.arange(1, 5) / 10), prepend=0)
    assert results["asce7.x.drift.storey4.Delta"] == approx(5 * drifts[3] / 1.25)
    assert results["asce7.x.drift.storey1.theta"] == approx(W * drifts[0] / (V * 3))
    assert results.checks["asce7.x.drift.within_limit"].utilisation == approx(4 * drifts[3] / 3 / 0.015)
    assert results["asce7.wall_forces"] is None


@pytest.mark.parametrize(
    "declared, E, ok", [("none", "30 GPa", True), ("H1a", "30 GPa", None), ("H1a", "3 GPa", False)]
)
def test_drift_of_a_twisting_building_cannot_pass_at_the_centre_of_mass(asce, declared, E, ok):
    results = asce(SEVERE | {"irregularities": declared, "C_d": 3}, stiffness=braced(E=E))
    assert results.checks["asce7.x.drift.within_limit"].ok is ok


@pytest.mark.parametrize("directions, limit", [("x", 0.02 / 1.3), ("y", 0.02 / 1.3), ("xy", 0.02)])
def test_direction_with_only_columns_is_a_moment_frame(asce, directions, limit):
    stiffness = braced(walls=[wall(name.upper(), name) for name in directions], columns=COLUMNS)
    results = asce(SEVERE | {"simplified_conditions": True}, storeys=storeys(2), stiffness=stiffness)
    assert results["asce7.gamma_a"] == approx(limit)
    assert results["asce7.simplified.permitted"] is (directions == "xy")


@pytest.mark.parametrize("drift_class", ["other", "low_rise"])
def test_masonry_may_not_take_the_drift_limit_of_other_structures(asce, drift_class):
    with pytest.raises(ProjectError) as caught:
        asce({"drift_class": drift_class}, building={"material": "masonry", "q": 1.5}, stiffness=braced())
    assert [problem.key for problem in caught.value.problems] == ["asce7.drift_class"]


@pytest.mark.parametrize("declared", ["H1a", "H1b"])
def test_declared_redundancy_fails_with_extreme_torsion(asce, declared):
    results = asce(SEVERE | {"irregularities": declared, "redundant": True})
    assert ("asce7.redundancy" in results.checks) is (declared == "H1b")
    assert declared == "H1a" or results.checks["asce7.redundancy"].ok is False


@pytest.mark.parametrize(
    "changes, ground, notices",
    [
        ({}, "A", set()),
        ({"site_class": "C"}, "B", set()),
        ({"site_class": "C"}, "C", {"firmer_site"}),
        ({"site_class": "D", "S_S": 0.3, "S_1": 0.1}, "D", {"firmer_site"}),
        ({"T_L": "2 s"}, "A", {"short_transition"}),
        (SEVERE, "A", {"redundancy_factor"}),
    ],
)
def test_notices_on_what_lowers_the_base_shear(asce, changes, ground, notices):
    found = asce(changes, site={"ground_type": ground}).notices
    assert {
        key for key in ("firmer_site", "short_transition", "redundancy_factor") if f"asce7.{key}" in found
    } == notices


def test_unstable_building_gets_no_drift_verdict_and_no_wall_forces(asce):
    results = asce(building=PLAN, storeys=storeys(4, mass="400 t"), stiffness=placed() | {"E": "1 GPa"})
    assert results.checks["asce7.x.drift.stable"].ok is False
    assert results.checks["asce7.x.drift.within_limit"].ok is None
    assert results["asce7.wall_forces"] is None


def test_walls_of_a_symmetric_plan(asce):
    """Four like walls: Σ a² = 250 m², and the accidental arm is 1 m in y and 0.5 m in x."""
    results = asce(SEVERE | periods(0.2), building=PLAN, stiffness=placed())
    V = W / 4
    assert results["asce7.irregularity.r_Delta"] == approx(1.08)
    assert results["asce7.wall.Y1.V"] == approx(1.3 * V * (0.54 + 0.3 * 0.02))
    assert results["asce7.ratio.wall.Y1.V"] == approx(results["asce7.wall.Y1.V"] / results["wall_forces.Y1.V_Ed"])


def test_torsional_irregularity_amplifies_the_moments_and_moves_the_drift_to_the_edge(asce):
    """Σ a² = 40 m², so that the edges move 1 ± 0.5 times as far as the middle."""
    results = asce(periods(0.2), building=PLAN, stiffness=placed((6, 14), (3, 7)))
    A_x = (1.5 / 1.2) ** 2
    assert results["asce7.irregularity.H1b"] is True
    assert results["asce7.wall.Y1.V"] == approx(0.1 * W * (0.5 + A_x * 4 / 40))
    assert results["asce7.y.drift.storey4.Delta_edge"] == approx(
        (1 + 0.5 * A_x) * results["asce7.y.drift.storey4.Delta"]
    )


@pytest.mark.parametrize("model, stiffness", [("planar", braced()), ("planar", placed()), ("spatial", placed())])
def test_modal_forces_are_scaled_and_drifts_are_not(asce, model, stiffness):
    squares, shapes = numpy.linalg.eigh(numpy.linalg.inv(flexibility(4)) / 200e3)
    T, Gamma = 2 * numpy.pi / squares**0.5, shapes.sum(axis=0)
    S_d = 9.81 / 4 * numpy.minimum(0.4 * numpy.minimum(0.4 + 0.6 * T / 0.05, 1), 0.1 / T)
    V_t = numpy.linalg.norm(S_d * Gamma**2 * 200e3)
    V = 0.1 / min(T[0], 1.7 * 0.0488 * 12**0.75) / 4 * W
    results = asce(periods(0.2), "modal asce7", building=PLAN, stiffness=stiffness, modal={"model": model})
    assert 0.85 * V > V_t == approx(results["asce7.x.modal.V_t"], rel=0.005)
    assert results["asce7.x.modal.V"] == approx(0.85 * V)
    top = numpy.linalg.norm(shapes[3] * Gamma * S_d / squares)
    assert results["asce7.x.drift.delta"] == approx(4 * top, rel=0.005)
    if "asce7.wall.X1.V" in results:
        assert results["asce7.wall.X1.x.V_0"] == approx(0.85 * V / 2)


def test_modal_forces_in_category_a_reach_one_percent_of_the_weight(asce):
    results = asce({"S_S": 0.05, "S_1": 0.02}, "modal asce7", building=PLAN, stiffness=placed())
    assert results["asce7.x.modal.V"] == approx(0.01 * W)
    assert results["asce7.wall.X1.x.V_0"] == approx(0.005 * W)


@pytest.mark.parametrize("model, fails", [("planar", True), ("spatial", False)])
def test_torsional_irregularity_needs_spatial_modes(asce, model, fails):
    results = asce({}, "modal asce7", building=PLAN, stiffness=placed((6, 14), (3, 7)), modal={"model": model})
    failed = [key for key, check in results.checks.items() if check.ok is False]
    assert ("asce7.spatial_model" in failed) is fails


def test_modes_need_nine_tenths_of_the_mass(asce, tmp_path):
    (tmp_path / "modes.csv").write_text("Mode,Period [s],UX [%],UY [%]\n1,0.5,85,0\n2,0.4,0,91\n")
    checks = asce(modal={"table": "modes.csv"}).checks
    assert (checks["asce7.x.modal.enough_mass"].ok, checks["asce7.y.modal.enough_mass"].ok) == (False, True)


def test_conclusion_gives_the_imported_modes_that_the_design_rests_on(asce, tmp_path):
    (tmp_path / "modes.csv").write_text("Mode,Period [s],UX [%],UY [%]\n1,0.5,96,0\n2,0.4,0,97\n")
    asce(SEVERE | {"irregularities": "V3"}, "lateral_force asce7", modal={"table": "modes.csv"})
    assert "By ASCE 7-05 the scaled modal base shear" in command(tmp_path, "check", ".").stdout


def test_imported_modes(asce, tmp_path):
    (tmp_path / "modes.csv").write_text("Mode,Period [s],UX [%],UY [%]\n1,0.5,96,0\n2,0.4,0,97\n")
    results = asce(modal={"table": "modes.csv"})
    assert (results["asce7.x.modal.V"], results["asce7.y.modal.V"]) == approx((0.96 * W / 20, 0.97 * W / 16))


@pytest.mark.parametrize(
    "changes, count, permitted",
    [
        ({"simplified_conditions": True}, 2, True),
        ({}, 2, None),
        ({"simplified_conditions": True}, 4, False),
        ({"simplified_conditions": True, "site_class": "E"}, 2, False),
        ({"simplified_conditions": True, "occupancy_category": "III"}, 2, False),
        ({"simplified_conditions": True, "structure": "steel_frame"}, 2, False),
        ({"simplified_conditions": True, "irregularities": "V4"}, 2, False),
    ],
)
def test_simplified_procedure(asce, changes, count, permitted):
    results = asce(changes, storeys=storeys(count))
    assert results["asce7.simplified.permitted"] is permitted
    if permitted is False:
        assert "asce7.simplified.V" not in results
    else:
        assert results["asce7.simplified.V"] == approx(1.1 * 0.4 / 4 * W / 2)


def test_soil_structure_interaction(asce):
    foundation = {"K_y": "2000 MN/m", "K_theta": "50000 MNm", "beta_0": 0.03}
    results = asce(periods(0.4) | {"foundation_x": foundation, "deep_foundation": True})
    k = 560e3 * (2 * numpy.pi / 0.4) ** 2
    longer = (1 + k / 2e9 + k * 8.4**2 / 5e10) ** 0.5
    kept = (0.05 / (0.03 + 0.05 / longer**3)) ** 0.4 / longer
    assert results["asce7.x.soil.V_red"] == approx(W / 16 * (1 - 0.7 * (1 - kept)))
    assert results["asce7.y.soil.V_red"] is None
    assert "asce7.interaction.deep_foundation" in results.notices


def test_report_says_that_the_edition_is_superseded(asce):
    results = asce()
    assert "asce7.superseded" in results.notices
    assert any("7-05" in edition.code and edition.superseded_by for edition in results.record.editions)


@pytest.mark.parametrize(
    "changes, key",
    [
        ({"site_class": "F"}, "asce7.site_class"),
        ({"F_a": 1.0}, "asce7.F_a"),
        ({"S_1": None}, "asce7.S_1"),
        ({"S_1": None, "return_period_factor": 2}, "asce7.S_S"),
        ({"T_x": "1 s"}, "asce7.T_y"),
        ({"irregularities": "H6"}, "asce7.irregularities"),
        ({"approximate_period": "walls"}, "asce7.approximate_period"),
        ({"foundation_x": {"K_y": "9 MN/m", "beta_0": 0.1}}, "asce7.foundation_x.K_theta"),
        (dict.fromkeys(INPUTS), "asce7"),
    ],
)
def test_mistake_names_its_key(asce, changes, key):
    with pytest.raises(ProjectError) as caught:
        asce(changes)
    assert [problem.key for problem in caught.value.problems] == [key]
