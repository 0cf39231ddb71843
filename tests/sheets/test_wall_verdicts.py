"""Walls that must not pass, each beside a sound one that does. Expected values are worked out here, in N and m."""

from math import pi, sin

import pytest
from pytest import approx
from support.layouts import on_the_edges, placed, storeys, unmet
from support.walls import CALCULATED, UNDECLARED, W, designer, ends, stepped, web

F_YD = 500e6 / 1.15


@pytest.fixture
def design(tmp_path):
    return designer(tmp_path)


def test_the_sound_wall_passes(design):
    assert unmet(design()) == {}


def test_the_foot_of_a_stepped_wall_takes_the_whole_moment(design):
    entry = CALCULATED | {"N_Ed": "2500 kN", "boundary": ends(bar=16), "web_horizontal": web(12, 150)}
    results = design(entry, modal={"model": "spatial"}, **stepped())
    # The moment grows by the shear times the lowest storey, or a little less once the modes are combined.
    growth = results[W + "M_Ed"] - results["wall_forces.U1.M_Ed"]
    assert 0.75 < growth / (3 * results["wall_forces.W1.V_Ed"]) <= 1
    assert results[W + "h_w"] == 24
    assert (unmet(results)["bending"], unmet(results)["upper_pieces"]) == (False, None)
    sound = entry | {"boundary": ends(1200, 16, 8, spacing=80)}
    assert unmet(design(sound, sound | {"wall": "U1"}, modal={"model": "spatial"}, a_gR=0.08, **stepped())) == {}


def test_an_upper_piece_must_cover_the_moment_envelope(design):
    upper = CALCULATED | {"wall": "U1", "boundary": ends(bar=16, spacing=80)}
    found = unmet(design(CALCULATED, upper, modal={"model": "spatial"}, a_gR=0.16, **stepped()))
    assert found == {"envelope": False}


def test_an_upper_piece_of_a_dual_system_is_not_assessed_below_the_shear_envelope(design):
    walls = on_the_edges(6, to_storey=7) + on_the_edges(6, 250, "U", from_storey=8)
    columns = [{"count": 4, "E": "30 GPa", "I": "0.002 m^4"}]
    model = {"stiffness": {"E": "33 GPa", "walls": walls, "columns": columns}, "storeys": storeys(8)}
    results = design(CALCULATED, CALCULATED | {"wall": "U1"}, building={"system": "dual_wall"}, **model)
    assert unmet(results)["shear_envelope"] is None


def test_a_piece_that_overhangs_its_support_fails(design):
    assert unmet(design({"wall": "U1"}, **stepped(length=7)))["support"] is False


def test_a_wall_on_a_slab_fails(design):
    walls = [*on_the_edges(), placed("W5", "x", 12, 9, from_storey=2)]
    assert unmet(design({"wall": "W5"}, walls=walls, building=UNDECLARED))["support"] is False


def test_a_wall_whose_support_is_not_known_is_not_assessed(design):
    walls = [wall | {"x": None, "y": None} for wall in stepped()["walls"]]
    found = unmet(design({"wall": "U1"}, walls=walls, building={"regular_in_elevation": False}))
    assert found["support"] is None


def test_the_moment_above_a_stiff_basement_governs(design):
    basement = [wall | {"length": "18 m"} for wall in on_the_edges(prefix="B", to_storey=1)]
    for wall in basement[:2]:
        wall["length"] = "24 m"
    entry = CALCULATED | {"N_Ed": "2500 kN", "boundary": ends(1100, 25, 7), "web_horizontal": web(14, 150)}
    same = {"building": UNDECLARED, "modal": {"model": "spatial"}, "storeys": storeys(9)}
    results = design(entry, walls=on_the_edges(6, inset=0.5) + basement, **same)
    assert results["wall_forces.W1.M_Ed"] == approx(24839e3, rel=1e-3)
    assert results[W + "M_Ed"] == approx(35234e3, rel=1e-3)
    assert (unmet(results)["bending"], unmet(results)["moment_above"]) == (False, None)
    assert unmet(design(entry, walls=on_the_edges(6, inset=0.5), a_gR=0.15, **same)) == {}


def test_shear_is_magnified_for_the_period_of_the_model(design):
    entry = {"N_Ed": "4000 kN", "M_Ed": "26000 kNm", "V_Ed": "1300 kN", "T_1": None}
    entry |= {"boundary": ends(1400, 20, 10, 4, hoop=10), "web_vertical": web(14, 150), "web_horizontal": web(14, 150)}
    same = {"walls": on_the_edges(6, 400), "building": {"ductility_class": "DCH"}, "a_gR": 0.25}
    results = design(entry, storeys=storeys(10, 550), **same)
    assert results[W + "T_long"] == approx(1.59, abs=0.01) and results[W + "T_1"] == approx(0.05 * 30**0.75)
    assert (results[W + "epsilon"], results.status) == (approx(4), "fail")
    assert unmet(design(entry, storeys=storeys(10, 90), **same)) == {}


def test_irregularity_does_not_lower_the_curvature_ductility(design):
    entry = {"N_Ed": "7000 kN", "M_Ed": "22500 kNm", "V_Ed": "1500 kN", "T_1": "0.45 s"}
    irregular = {"regular_in_elevation": False}
    results = design(entry | {"boundary": ends(1500, 20, 9, 2, spacing=110, cover=33)}, building=irregular)
    assert (results["spectrum.x.q"], results[W + "mu_phi"]) == approx((2.4, 5.429), rel=1e-3)
    assert unmet(results)["confinement"] is False
    assert unmet(design(entry | {"boundary": ends(1900, 20, 11, 3, spacing=70, cover=33)}, building=irregular)) == {}


@pytest.mark.parametrize(
    ("N", "joint", "c", "mu", "ok"), [(-2500, "smooth", 0, 0.6, False), (0, "rough", 0.4, 0.7, True)]
)
def test_the_joint_at_the_base(design, N, joint, c, mu, ok):
    forces = {"N_Ed": None, "N_Ed_min": f"{N} kN", "N_Ed_max": "3500 kN", "M_Ed": "4000 kNm", "V_Ed": "1400 kN"}
    results = design(forces | {"joint": joint})
    bars = 2 * 14 * pi * 0.01**2 + 2 * pi * 0.005**2 * 3 / 0.2
    f_ctd = 0.7 * 0.3e6 * 30 ** (2 / 3) / 1.5
    assert results[W + "case1.V_Rdi"] == approx(c / 2 * f_ctd * 1.5 + mu * (N * 1e3 + bars * F_YD))
    assert unmet(results) == ({} if ok else {"joint_sliding": False})


def test_inclined_bars_add_to_the_moment_on_the_foundation(design):
    entry = {
        **{"N_Ed": "1500 kN", "M_Ed": "12000 kNm", "V_Ed": "1700 kN", "T_1": "0.2 s"},
        **{"boundary": ends(1000, 16, 8, 4, spacing=90), "web_vertical": web(12, 140), "web_horizontal": web(14, 130)},
        "inclined_bars": {"area": "10000 mm^2", "angle": "45 deg", "distance": "3 m"},
        "foundation": {"weight": "2000 kN", "depth": "1.5 m", "lever_arm": "9 m"}
        | {"anchors": 4, "anchor_resistance": "400 kN"},
    }
    same = {"walls": on_the_edges(6, 400), "building": {"ductility_class": "DCH"}, "storeys": storeys(3)}
    results = design(entry, sheets="ductile_wall foundation", **same)
    added = 0.01 * F_YD * sin(pi / 4) * 3 / 2
    assert results["foundation.W1.M_Fd"] == approx(24774e3 + 1.2 * added, rel=1e-3)
    assert unmet(results)["uplift"] is False
    sound = entry | {"M_Ed": "18000 kNm", "V_Ed": "1250 kN", "foundation": entry["foundation"] | {"anchors": 8}}
    sound["web_vertical"] = web(12, 110)
    assert unmet(design(sound, sheets="ductile_wall foundation", **same | {"storeys": storeys(5, 100)})) == {}


@pytest.mark.parametrize(("step", "expected"), [(3, {"bars_held": False}), (2, {})])
def test_every_other_bar_must_be_held(design, step, expected):
    boundary = {
        **{"length": "900 mm", "bar_diameter": "16 mm", "bars_per_row": [2] * 13, "first_row": "54 mm"},
        **{"row_spacing": "66 mm", "core_length": "816 mm", "core_width": "216 mm", "hoop_diameter": "8 mm"},
        **{"hoop_spacing": "100 mm", "hoop_length": f"{2064 + (12 // step - 1) * 216} mm"},
        "engaged_bar_spacings": [
            {"count": 24 // step, "spacing": f"{66 * step} mm"},
            {"count": 2, "spacing": "192 mm"},
        ],
    }
    results = design({"boundary": boundary})
    assert (results[W + "n_free"], unmet(results)) == (step - 1, expected)


@pytest.mark.parametrize(("tied", "n_free"), [("all", 0), ("alternate", 1), ("corners", 4)])
def test_free_bars_of_the_plain_layout(design, tied, n_free):
    assert design({"boundary": ends(tied=tied)})[W + "n_free"] == n_free


@pytest.mark.parametrize(
    ("system", "key"), [("coupled_walls", "coupling"), ("large_lightly_reinforced_walls", "large_wall")]
)
def test_a_system_that_the_sheets_do_not_cover_is_not_assessed(design, system, key):
    assert unmet(design(building={"system": system})) == {key: None}


def test_a_wall_that_is_always_in_tension_is_not_assessed(design):
    assert unmet(design({"N_Ed": "-100 kN", "M_Ed": "4000 kNm"})) == {"tension": None}


@pytest.mark.parametrize(("q_p", "expected"), [(0.1, {}), (0.8, {"wind": None}), (5, {"wind_bending": False})])
def test_wind_on_a_wall_that_is_checked_for_the_earthquake(design, q_p, expected):
    wind = {"q_p": f"{q_p} kN/m^2"}
    low = {"building": {"ductility_class": "DCL"}, "a_gR": 0.01}
    assert unmet(design(CALCULATED | {"wall": "W3"}, sheets="wind ductile_wall", wind=wind, **low)) == expected


def test_walls_that_touch_get_a_notice(design):
    walls = [*on_the_edges(), placed("F", "y", 9.5, 2, length=4)]
    assert "stiffness.touching_walls" in design(sheets="stiffness", walls=walls).notices
    walls[-1] |= {"y": "2.5 m"}
    assert "stiffness.touching_walls" not in design(sheets="stiffness", walls=walls).notices
