"""The site, exclusion, q and the period, held against the model. Each unsafe building has a sound twin."""

import pytest
from pytest import approx
from support.buildings import NORWAY_2021, Results, braced, wall, write_building
from support.layouts import PLAN, on_the_edges, placed, storeys, unmet

UNDECLARED = dict.fromkeys(("regular_in_plan", "regular_in_elevation"))
DCM = {"ductility_class": "DCM"}
COLUMNS = [{"count": 20, "E": "30 GPa", "I": "0.002 m^4"}]


@pytest.fixture
def calculate(tmp_path):
    return lambda sheets, **sections: Results(write_building(tmp_path, sheets, **sections))


def norway(a_gR, ground_type=None, **more):
    return NORWAY_2021 | {"a_gR": f"{a_gR} m/s^2", "ground_type": ground_type, **more}


def on_rock(depth, v_s, rock=1500):
    return [{"thickness": f"{h} m", "v_s": f"{v} m/s"} for h, v in ((depth, v_s), (30 - depth, rock))]


def model(walls, **more):
    return {"E": "33 GPa", "walls": walls, **more}


@pytest.mark.parametrize(("length", "S_d", "excluded"), [(16, 0.93, False), (6.5, 0.46, True)])
def test_exclusion_takes_the_least_favourable_period(calculate, length, S_d, excluded):
    stiffness = model(on_the_edges(length, 250), factor=1.0)
    results = calculate(
        "exclusion modal", site=norway(0.55, "B"), building=PLAN, stiffness=stiffness, storeys=storeys(10, 400, 3.2)
    )
    assert (results["exclusion.x.S_d"], results["exclusion.excluded"]) == (approx(S_d, abs=0.01), excluded)


def test_exclusion_takes_the_plateau_for_a_period_below_it(calculate):
    walls = [wall("X", "x", "24 m"), wall("Y", "y", "16 m")]
    stiff = {"period": {"method": "rayleigh"}, "stiffness": model(walls, factor=1.0), "storeys": storeys(1, 60)}
    results = calculate("exclusion", site=norway(0.33, "D"), **stiff)
    assert (results["exclusion.x.S_d"], results["exclusion.excluded"]) == (approx(0.33 * 1.8 * 2.5 / 1.5), False)
    assert calculate("exclusion", site=norway(0.16, "D"), **stiff)["exclusion.by_S_d"] is True


@pytest.mark.parametrize(("depth", "ground", "excluded"), [(12, "B", False), (5, "A", True)])
def test_type_a_has_at_most_5_m_of_cover(calculate, depth, ground, excluded):
    results = calculate("exclusion", site=norway(0.45, layers=on_rock(depth, 450, 2500)), storeys=None)
    assert (results["site.ground_type"], results["exclusion.excluded"]) == (ground, excluded)


@pytest.mark.parametrize(
    ("site", "expected"),
    [
        (norway(0.3, layers=on_rock(20, 65)), {"standard_spectrum": False}),
        (norway(0.3, layers=on_rock(9, 65)), {"standard_spectrum": None}),
        (norway(0.3, layers=on_rock(20, 200)), {}),
        (norway(0.3, "A", layers=on_rock(20, 200)), {"ground_type_agrees": False}),
    ],
)
def test_exclusion_does_not_outlive_a_doubt_of_the_ground(calculate, site, expected):
    results = calculate("exclusion", site=site, storeys=None)
    assert (unmet(results), results["exclusion.excluded"]) == (expected, not expected)


@pytest.mark.parametrize(("a_gR", "excluded"), [(0.45, False), (0.31, True)])
def test_with_the_velocity_alone_exclusion_must_hold_on_type_e(calculate, a_gR, excluded):
    results = calculate("exclusion", site=norway(a_gR, v_s30="900 m/s"), storeys=None)
    assert (unmet(results), results["exclusion.excluded"]) == ({"ground_profile": None}, excluded)


@pytest.mark.parametrize(("seismic_class", "excluded"), [("I", False), ("IIIa", True)])
def test_exclusion_needs_the_class_that_the_use_suggests(calculate, seismic_class, excluded):
    school = {"use": "school", "importance_class": seismic_class}
    assert calculate("exclusion", site=norway(0.2, "A"), building=school)["exclusion.excluded"] is excluded


def test_a_tower_on_a_podium_is_not_regular_by_declaration(calculate):
    tower, same = storeys(7, 500, 3.2), {"site": norway(0.55, "B"), "stiffness": model(on_the_edges(8, 250))}
    podium = [storeys(3, 2400, 4)[0] | {"length_x": "60 m", "length_y": "40 m"}]
    results = calculate("lateral_force exclusion", building=PLAN, storeys=podium + tower, **same)
    assert (unmet(results)["elevation_declaration"], results["exclusion.excluded"]) == (False, False)
    assert unmet(calculate("lateral_force exclusion", building=PLAN, storeys=tower, **same)) == {}


def test_a_jump_in_mass_is_held_against_the_declaration_without_a_layout(calculate):
    results = calculate("lateral_force", storeys=storeys(1, 900) + storeys(3, 200))
    assert unmet(results)["elevation_declaration"] is False


@pytest.mark.parametrize(
    ("system", "stiffness", "expected"),
    [
        ("frame", model(on_the_edges(12)), {"system_agrees": False}),
        ("dual_frame", model(on_the_edges(12), columns=COLUMNS), {"system_agrees": False}),
        ("uncoupled_walls", model(on_the_edges(12)), {}),
        ("frame", {"columns": COLUMNS}, {}),
    ],
)
def test_the_system_must_be_that_of_the_model(calculate, system, stiffness, expected):
    building = PLAN | DCM | {"system": system, "bays": 4}
    declared = {"even_resistance": True} if "walls" in stiffness else None
    results = calculate("spectrum", building=building, stiffness=stiffness, storeys=storeys(2), regularity=declared)
    assert unmet(results) == expected


@pytest.mark.parametrize(("q", "expected"), [(3.9, {"q_allowed": False}), (2, {})])
def test_a_chosen_q_is_held_against_a_torsionally_flexible_core(calculate, q, expected):
    core = [placed("X1", "x", 12, 6), placed("X2", "x", 12, 12), placed("Y1", "y", 9, 9), placed("Y2", "y", 15, 9)]
    results = calculate("spectrum", building=PLAN | DCM | UNDECLARED | {"q": q}, stiffness=model(core))
    assert (results["spectrum.x.q_max"], unmet(results)) == (2, expected)


@pytest.mark.parametrize(
    ("building", "expected"),
    [
        ({"material": "steel", "q": 8}, {"q_allowed": False}),
        ({"material": "steel", "q": 4}, {"q_allowed": None}),
        ({"material": "steel", "q": 3.3, "regular_in_elevation": False}, {"q_allowed": False}),
        ({"material": "steel", "q": 1.5}, {}),
        ({"system": "frame", "bays": 3, "alpha_u_alpha_1": 1.4}, {"overstrength": None}),
        ({"system": "frame", "bays": 3, "alpha_u_alpha_1": 1.3}, {}),
        ({"system": "frame", "regular_in_plan": False}, {"torsional_rigidity": None}),
    ],
)
def test_q_without_a_model(calculate, building, expected):
    assert unmet(calculate("spectrum", building=DCM | building)) == expected


@pytest.mark.parametrize(("k_w", "used", "expected"), [(1, 0.5, {"k_w_agrees": False}), (0.5, 0.5, {})])
def test_k_w_is_held_against_the_walls(calculate, k_w, used, expected):
    building = PLAN | DCM | {"system": "uncoupled_walls", "k_w": k_w}
    results = calculate("spectrum", building=building, stiffness=model(on_the_edges(12)), storeys=storeys(2))
    assert (results["spectrum.x.k_w"], unmet(results)) == (used, expected)


@pytest.mark.parametrize(
    ("a_gR", "building", "expected"),
    [
        (0.17, {}, {"unreinforced_masonry": False}),
        (0.16, {}, {}),
        (0.4, DCM | {"q": 1.5}, {"unreinforced_masonry": None}),
    ],
)
def test_unreinforced_masonry_needs_low_seismicity(calculate, a_gR, building, expected):
    assert (
        unmet(calculate("spectrum", site={"a_gR": f"{a_gR} g"}, building=building | {"material": "masonry"}))
        == expected
    )


@pytest.mark.parametrize(
    ("length", "factor", "expected"),
    [(6, 0.5, {"period_limit": False}), (11, 1.0, {"period_limit_cracked": None}), (14, 0.5, {})],
)
def test_the_period_limit_is_held_against_the_model(calculate, length, factor, expected):
    stiffness = model(on_the_edges(length, 250), factor=factor)
    results = calculate(
        "lateral_force", site=norway(0.7, "C"), building=PLAN, stiffness=stiffness, storeys=storeys(12, 500, 3.2)
    )
    assert results["period.x.T_1"] == approx(0.05 * 38.4**0.75) and unmet(results) == expected


@pytest.mark.parametrize(
    ("wall_model", "expected"),
    [("storey_fixed_fixed", {"stiffness": None}), ("cantilever", {"damage_limitation": False})],
)
def test_a_drift_that_holds_only_for_too_stiff_a_model_is_not_assessed(calculate, wall_model, expected):
    walls = [wall(name, name[0], "3 m") for name in ("x1", "x2", "y1", "y2")]
    results = calculate(
        "modal drift", site={"a_gR": "0.35 g"}, building=DCM | {"q": 1.5}, stiffness=model(walls, wall_model=wall_model)
    )
    assert unmet(results) == expected


def test_planar_drifts_of_a_building_that_twists_are_not_assessed(calculate):
    assert unmet(calculate("drift", building={"regular_in_plan": False}, stiffness=braced()))["torsion"] is None
    assert unmet(calculate("drift", stiffness=braced())) == {}


def test_walls_at_an_angle_leave_planar_results_unassessed(calculate):
    walls = [*on_the_edges(), placed("A", None, 12, 9, angle="30 deg")]
    wind = {"q_p": "1 kN/m^2", "sway_limit": 500}
    found = unmet(calculate("lateral_force wind", building=PLAN, stiffness=model(walls), wind=wind))
    assert (found["inclined_walls"], found["coupled_sway"]) == (None, None)


def test_a_layout_that_cannot_be_analysed_does_not_prove_regularity(calculate):
    walls = [placed("A", "x", 4, 9), placed("B", "x", 20, 9), placed("C", "y", 12, 3)]
    results = calculate("spectrum", building=PLAN, stiffness=model(walls))
    assert unmet(results) == {"regularity": None}
    assert [section.sheet for section in results.record.sections if section.sheet in ("layout", "regularity")] == []


def test_regularity_that_is_asked_for_must_be_settled(calculate):
    assert unmet(calculate("regularity", building=UNDECLARED)) == {"settled": None}


def test_frames_of_an_imported_model_are_not_assessed(calculate, tmp_path):
    (tmp_path / "modes.csv").write_text("Mode,Period [s],UX,UY\n1,0.4,0.95,0\n2,0.3,0,0.95\n")
    building = DCM | {"system": "dual_wall"}
    results = calculate(
        "spectrum", building=building, stiffness=braced(), modal={"table": "modes.csv", "ratios": "fraction"}
    )
    assert unmet(results) == {"system_agrees": None}
