"""Wind, snow and imperfection, and what rests on them."""

import pytest
from pytest import approx
from support.buildings import NORWAY_2008, NORWAY_2021, braced, wall

from calcsheets.errors import ProjectError

PLAN = {"length_x": "12 m", "length_y": "12 m"}
# With h = d the two faces take 0.8 + 0.5, so 1 kN/m² gives 1.3 · 12 · 12 = 187.2 kN.
UNIT_WIND = {"q_p": "1 kN/m^2"}
PLACED = [
    wall("X1", "x", x="6 m", y="0 m"),
    wall("X2", "x", x="6 m", y="12 m"),
    wall("Y1", "y", x="0 m", y="6 m"),
    wall("Y2", "y", x="12 m", y="6 m"),
]


def storeys(count, height, mass="200 t"):
    return [{"count": count, "height": f"{height} m", "mass": mass}]


@pytest.mark.parametrize(("v_b", "terrain", "height", "q_p"), [(24, "III", 22, 810), (36, "I", 60, 3190)])
def test_published_peak_pressures(building, v_b, terrain, height, q_p):
    results = building(
        "wind", building=PLAN, storeys=storeys(1, height), wind={"v_b": f"{v_b} m/s", "terrain": terrain}
    )
    assert results["wind.q_p"] == approx(q_p, rel=2e-3)


def test_floor_forces_add_up_and_need_no_earthquake(building):
    results = building("wind", building=PLAN, wind=UNIT_WIND)
    assert [results[f"wind.x.storey{n}.F"] for n in (1, 2, 3, 4)] == approx([46.8e3, 46.8e3, 46.8e3, 23.4e3])
    assert (results["wind.x.F_w"], results["wind.x.M_w"]) == approx((187.2e3, 187.2e3 * 6))
    assert [section.sheet for section in results.record.sections] == ["wind"]


def test_set_back_storey_is_loaded_over_its_own_width(building):
    stepped = [*storeys(3, 3), {"height": "3 m", "mass": "1 t", "length_y": "6 m"}]
    results = building("wind", building=PLAN, storeys=stepped, wind=UNIT_WIND | {"lack_of_correlation": True})
    assert results["wind.x.F_w"] == approx(0.85 * 1300 * (12 * 9 + 6 * 3))


def test_strips_up_a_tall_building_under_the_norwegian_terrain(building):
    wind = {"v_b_0": "25 m/s", "c_dir": 0.8, "terrain": "IV"}
    results = building("wind", site=NORWAY_2021, building=PLAN, storeys=storeys(6, 6), wind=wind)
    assert [results[f"wind.x.storey{n}.z_e"] for n in range(1, 7)] == approx([12, 12, 18, 24, 36, 36])
    # 0.625 · (0.24 · 20)² · L · (L + 7), with L = ln 16 at the foot (z_min) and ln 36 at the top.
    foot, top = 390.17, 546.14
    assert results["wind.x.storey1.w"] == approx(0.8 * foot + 0.6 * top, rel=1e-4)
    assert "wind.unconfirmed" in results.notices


def test_slender_building_fails(building):
    results = building("wind", building=PLAN, storeys=storeys(1, 61), wind=UNIT_WIND)
    assert (results.checks["wind.x.r_range"].ok, results.checks["wind.x.structural_factor"].ok) == (False, False)


@pytest.mark.parametrize(("limit", "ok"), [(500, True), (5000, False)])
def test_sway_of_one_storey(building, limit, ok):
    model = braced(factor=1.0, poisson=0.2, E="3 GPa")
    results = building(
        "wind", building=PLAN, storeys=storeys(1, 12), stiffness=model, wind=UNIT_WIND | {"sway_limit": limit}
    )
    flexibility = 12**3 / (3 * 3e9 * 0.2 * 5**3 / 12) + 12 * 1.2 / 1.25e9
    assert results["wind.x.u_top"] == approx(93.6e3 / 2 * flexibility)
    assert results.checks["wind.x.sway"].ok is ok


def test_wind_in_each_wall(building):
    results = building(
        "wall_forces", building=PLAN, wind=UNIT_WIND, stiffness=braced(walls=PLACED), wall_forces={"analysis": "wind"}
    )
    assert results["wall_forces.X1.wind.x.V"] == approx((187.2e3 - 23.4e3) / 2)
    assert results["wall_forces.Y2.wind.y.M"] == approx(187.2e3 * 6 / 2)
    assert results["wall_forces.Y2.wind.x.V"] == approx(0, abs=1e-3)


@pytest.mark.parametrize(
    ("sheet", "sections", "key"),
    [
        ("wind", {}, "wind.q_p"),
        ("wind", {"wind": UNIT_WIND}, "building.length_x"),
        ("wind", {"wind": {"v_b": "25 m/s"}}, "wind.terrain"),
        ("wind", {"wind": UNIT_WIND | {"v_b": "25 m/s"}}, "wind.v_b"),
        ("wind", {"wind": UNIT_WIND | {"c_o": 1.2}}, "wind.c_o"),
        ("wind", {"wind": {"v_b": "25 m/s", "terrain": 0, "c_dir": 0.9}}, "wind.c_dir"),
        ("snow", {}, "snow.s_k"),
        ("mass", {"storeys": [{"height": "3 m", "loads": [{"area": "9 m^2", "category": "snow"}]}]}, "q_k"),
        ("imperfection", {}, "imperfection.members"),
        ("comparison", {}, "sheets"),
    ],
)
def test_bad_input_names_the_key(building, sheet, sections, key):
    with pytest.raises(ProjectError, match=key):
        building(sheet, **sections)


@pytest.mark.parametrize(("retained", "s"), [(None, 2400), (False, 1200)])
def test_snow_slides_off_only_where_nothing_retains_it(building, retained, s):
    results = building("snow", snow={"s_k": "3 kN/m^2", "roof_pitch": "45 deg", "retained": retained})
    assert results["snow.s"] == approx(s)


def test_snow_reaches_the_mass_and_the_imperfection(building):
    loads = [{"area": "100 m^2", "g_k": "5 kN/m^2", "category": "snow"}, {"mass": "10 t"}]
    results = building(
        "mass imperfection",
        site=NORWAY_2021,
        storeys=[{"height": "4 m", "loads": loads}],
        snow={"s_k": "2.5 kN/m^2"},
        imperfection={"members": 1},
    )
    assert results["mass.m"] == approx(100 * (5000 + 0.2 * 2000) / 9.81 + 10e3)
    assert results["imperfection.H_i"] == approx((700e3 + 98.1e3) / 200)


def fourth_criterion(building, choices=None, **sections):
    light = {"storeys": storeys(4, 3, "80 t"), "wind": UNIT_WIND, "imperfection": {"members": 8}}
    return building("exclusion", site=NORWAY_2008, building=PLAN | (choices or {}), **(light | sections))


def test_exclusion_by_base_shear(building):
    results = fourth_criterion(building)
    assert results["exclusion.x.F_b"] == approx(0.68 * 2.5 / 1.5 * 0.25 / (0.05 * 12**0.75) * 320e3 * 0.85)
    assert results["exclusion.x.F_limit"] == approx((1.5 * 187.2e3 + 1.05 * 0.0025 * 320e3 * 9.81) * 1.25)
    assert results.record.values["exclusion.excluded"].uses == ("exclusion.by_base_shear",)
    assert "exclusion.rests_on_wind" in results.notices


@pytest.mark.parametrize(("tonnes", "noticed"), [(80, False), (115, True)])
def test_an_exclusion_that_needs_the_wind_on_the_ground_is_not_granted(building, tonnes, noticed):
    results = fourth_criterion(building, storeys=storeys(4, 3, f"{tonnes} t"))
    limit = (1.5 * 187.2e3 * 10.5 / 12 + 1.05 * 0.0025 * 4e3 * tonnes * 9.81) * 1.25
    assert results["exclusion.x.by_base_shear"] and results["exclusion.excluded"] is not noticed
    assert results["exclusion.x.bracing.F_limit"] == approx(limit)
    assert ("exclusion.x.bracing.ground_wind" in results.notices) == noticed


def test_exclusion_by_base_shear_needs_both_directions(building):
    results = fourth_criterion(building, {"length_y": "6 m"})
    assert [results[f"exclusion.{key}by_base_shear"] for key in ("x.", "y.", "")] == [False, True, False]


@pytest.mark.parametrize(
    ("choices", "sections"),
    [
        ({"importance_class": "IV"}, {}),
        ({"ductility_class": "DCM", "q": 1.5}, {}),
        ({"material": "steel"}, {}),
        ({"regular_in_plan": None}, {}),
        ({"regular_in_elevation": False}, {}),
        ({"length_x": "2 m"}, {}),
        ({}, {"wind": None}),
        ({}, {"imperfection": None}),
        ({}, {"period": {"method": "given", "T_x": "1.1 s", "T_y": "0.3 s"}}),
    ],
)
def test_exclusion_by_base_shear_has_preconditions(building, choices, sections):
    assert fourth_criterion(building, choices, **sections)["exclusion.by_base_shear"] is None


def test_exclusion_by_the_site_pulls_in_no_other_sheet(building):
    results = building("exclusion", site=NORWAY_2021 | {"a_gR": "0.2 m/s^2"})
    assert [section.sheet for section in results.record.sections] == ["site", "exclusion"]


@pytest.mark.parametrize(("q_p", "ductility", "noticed"), [(1, "DCM", False), (6, "DCM", True), (6, "DCL", False)])
def test_notice_when_design_wind_governs_a_ductile_building(building, q_p, ductility, noticed):
    choices = PLAN | {"ductility_class": ductility, "q": 1.5}
    results = building("comparison wind lateral_force", building=choices, wind={"q_p": f"{q_p} kN/m^2"})
    # The earthquake, on the plateau: 0.96 · 2.5 / 1.5 · 800 t · 0.85 = 1088 kN.
    assert results["comparison.x.r_V"] == approx(1.5 * q_p * 187.2 / 1088)
    assert ("comparison.wind_governs" in results.notices) is noticed


def test_comparison_runs_by_itself_and_takes_each_wall(building):
    choices = PLAN | {"ductility_class": "DCM", "q": 1.5}
    results = building("wall_forces wind", building=choices, wind={"q_p": "8 kN/m^2"}, stiffness=braced(walls=PLACED))
    assert results.record.sections[-1].sheet == "comparison"
    assert results["comparison.X1.M_w_d"] == approx(1.5 * 8 * 187.2e3 * 6 / 2)
    assert results["comparison.X1.wind_governs"] and "comparison.wind_governs" in results.notices


def test_snow_from_its_sheet_counts_in_full_in_the_gravity_load(building):
    loads = [{"area": "100 m^2", "g_k": "5 kN/m^2", "category": "snow", "phi": 0.5}]
    storey = {"height": "4 m", "loads": loads}
    results = building("drift", site=NORWAY_2021, storeys=[storey], snow={"s_k": "2.5 kN/m^2"}, stiffness=braced())
    assert results["drift.storey1.P"] == approx(100 * (5000 + 0.2 * 2000))


def test_a_low_building_uses_up_the_limit_that_is_printed(building):
    plan = {"length_x": "40 m", "length_y": "20 m"}
    check = building("wind", building=plan, wind={"q_p": "1 kN/m^2"}).checks["wind.x.structural_factor"]
    assert check.utilisation == pytest.approx(12 / 15)


def test_a_slender_building_over_15_m_is_held_to_four_times_its_depth(building):
    plan, storeys = {"length_x": "3.5 m", "length_y": "20 m"}, [{"count": 4, "height": "4 m", "mass": "50 t"}]
    results = building("wind", building=plan, storeys=storeys, wind={"q_p": "1 kN/m^2"})
    assert results.checks["wind.x.structural_factor"].utilisation == pytest.approx(16 / (4 * 3.5))
