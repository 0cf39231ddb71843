"""Imported modes and typed factors, held against the rest of the report. Each unsafe building has a sound twin.

The site has a_g·S = 0.96 m/s², T_B = 0.15 s and T_C = 0.5 s, and the building four storeys of 200 t.
"""

from math import hypot

import pytest
from pytest import approx
from support.buildings import NORWAY_2008, braced, wall
from support.layouts import PLAN, on_the_edges, storeys, unmet

DCM_WALLS = {"ductility_class": "DCM", "system": "uncoupled_walls", "k_w": 1}


@pytest.fixture
def imported(tmp_path, building):
    def imported(modes, sheets="modal", **sections):
        """Each mode is its period and its percentages in x, in y and perhaps in rotation."""
        head = ["Mode", "Period [s]", "UX [%]", "UY [%]", "RZ [%]"][: len(modes[0]) + 1]
        rows = [head, *((number, *mode) for number, mode in enumerate(modes, start=1))]
        (tmp_path / "modes.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
        return building(sheets, modal={"table": "modes.csv"}, **sections)

    return imported


@pytest.mark.parametrize(("T", "expected"), [(0.62, {}), (0.63, {"period_agrees": None})])
def test_an_imported_period_is_held_against_the_walls(imported, T, expected):
    """The walls' period is on the plateau, so the ratio of the ordinates is T / T_C."""
    results = imported([(T, 96, 0), (0.4, 0, 96)], stiffness=braced())
    assert (results["modal.x.model.S_d"], unmet(results)) == (approx(1.6), expected)


@pytest.mark.parametrize("stiffness", [None, braced(walls=[wall("X1", "x")])])
def test_a_table_needs_no_model(imported, stiffness):
    results = imported([(2, 96, 0), (2, 0, 96)], stiffness=stiffness)
    assert not unmet(results)
    assert "stiffness" not in [section.sheet for section in results.record.sections]


def thin(share, T_k=0.2, T=0.4):
    return [(T, share, 0), (T, 0, share), *[(T_k, 0, 0)] * 4]


@pytest.mark.parametrize(("share", "expected"), [(69, {}), (68, {"significant_modes": None})])
def test_the_number_of_modes_does_not_excuse_much_mass_left_out(imported, share, expected):
    results = imported(thin(share))
    assert results["modal.x.left_out.V_all"] == approx(1.6 * 8e3 * hypot(share, 100 - share))
    assert unmet(results) == expected


@pytest.mark.parametrize(
    ("changes", "S_d"), [({}, 0.96 * (2 / 3 + 0.5)), (DCM_WALLS | {"ductility_class": "DCH"}, 0.96 * 2 / 3)]
)
def test_the_mass_left_out_takes_the_greatest_ordinate_up_to_the_last_period(imported, changes, S_d):
    """With q = 4 the spectrum falls from T = 0."""
    assert imported(thin(80, T_k=0.075), building=changes)["modal.x.left_out.V_out"] == approx(S_d * 160e3)


@pytest.mark.parametrize(("share", "excluded"), [(38, False), (96, True)])
def test_a_thin_table_supports_no_exclusion(imported, share, excluded):
    site = NORWAY_2008 | {"a_g40Hz": None, "a_gR": "0.7 m/s^2"}
    sections = {"site": site, "period": {"method": "modal"}, "storeys": storeys(4, height=9)}
    assert imported(thin(share, T=0.9), "exclusion modal", **sections)["exclusion.excluded"] is excluded


def test_the_reports_own_modes_cannot_pass_by_their_number(building):
    assert unmet(building("modal", stiffness=braced(), modal={"modes": 1}))["enough_mass"] is False


TWISTS = {"imported_torsion": None}


@pytest.mark.parametrize(
    ("mode", "changes", "expected"),
    [
        ((1.1, 0, 0, 75), {}, TWISTS),
        ((0.57, 0, 0, 75), {}, TWISTS),
        ((0.54, 0, 0, 75), {}, {}),
        ((1.1, 0, 0, 2), {}, {}),
        ((1.1, 0, 0, "n/a"), {}, {}),
        ((1.1, 0, 0, 75), {"q": 2}, {}),
        ((1.1, 0, 0, 75), {"q": 2, "regular_in_elevation": False}, TWISTS),
        ((1.1, 0, 0, 75), {"k_w": 0.6}, TWISTS),
        ((1.1, 0, 0, 75), {"system": "torsionally_flexible", "regular_in_plan": False}, {}),
        ((1.1, 0, 0, 75), {"ductility_class": "DCL"}, {}),
    ],
)
def test_q_is_held_against_an_imported_mode_in_torsion(imported, mode, changes, expected):
    modes = sorted([mode, (0.6, 96, 0, 0), (0.5, 0, 96, 0)], reverse=True)
    assert unmet(imported(modes, building=DCM_WALLS | changes)) == expected


def test_sway_about_a_distant_axis_is_not_torsion(imported):
    assert not unmet(imported([(0.9, 48, 0, 50), (0.8, 48, 0, 20), (0.5, 0, 96, 15)], building=DCM_WALLS))


@pytest.mark.parametrize(("T", "noticed"), [(1.1, True), (0.62, False)])
def test_without_rotational_mass_a_slow_mode_may_be_local(imported, T, noticed):
    results = imported([(T, 0, 0), (0.6, 96, 0), (0.5, 0, 96)], building=DCM_WALLS)
    assert (unmet(results), "spectrum.x.may_twist" in results.notices) == ({}, noticed)


@pytest.mark.parametrize(
    ("factor", "noticed", "expected"), [(0.5, False, {}), (0.3, True, {}), (0.29, True, {"cracking": None})]
)
def test_a_low_stiffness_factor(building, factor, noticed, expected):
    results = building("stiffness", stiffness=braced(factor=factor))
    assert ("stiffness.soft_walls" in results.notices, unmet(results)) == (noticed, expected)


@pytest.mark.parametrize(
    ("load", "sections", "fails"),
    [
        ({"category": "E", "psi_2": 0.1}, {}, True),
        ({"category": "E", "psi_2": 0}, {}, True),
        ({"category": "E", "psi_2": 0.8, "phi": 1}, {}, False),
        ({"category": "E", "psi_2": 0.1}, {"annex": {"override": {"psi_2.E": 0.1}}}, False),
        ({"psi_2": 0.1}, {}, False),
        ({"category": "E", "phi": 0.8}, {}, True),
        ({"category": "B", "phi": 0.5}, {}, False),
        ({"category": "B", "phi": 0.4}, {}, True),
        ({"category": "B", "phi": 0.5, "occupancy": "correlated"}, {}, True),
        ({"category": "B", "phi": 0.8}, {"site": NORWAY_2008}, True),
    ],
)
def test_a_typed_factor_is_held_against_the_loads_category(building, load, sections, fails):
    floors = [{"count": 3, "height": "3 m", "loads": [{"area": "100 m2", "g_k": "5 kN/m2", "q_k": "5 kN/m2"} | load]}]
    assert unmet(building("mass", storeys=floors, **sections)) == ({"factor1_agrees": False} if fails else {})


@pytest.mark.parametrize(("system", "expected"), [(None, {}), ("dual_frame", {"elevation_declaration": None})])
def test_storey_resistance_is_asked_of_frames_and_not_of_braced_bays(building, system, expected):
    steel = {"thickness": None, "E": "210 GPa", "column_area": "8000 mm2", "diagonal_area": "2000 mm2"}
    bays = [bay | steel for bay in on_the_edges()]
    results = building(
        "regularity", building=PLAN | {"material": "steel", "system": system}, stiffness={"braces": bays}
    )
    assert unmet(results) == expected
    reason = results.report.checks["regularity.elevation_declaration"]["reason"]
    assert ("regularity.even_resistance" in reason) is bool(expected)


@pytest.mark.parametrize(("declared", "key"), [(True, "plan_declaration"), (None, "settled")])
def test_regularity_that_is_not_assessed_names_what_is_missing(building, declared, key):
    results = building("regularity", building={"regular_in_plan": declared}, stiffness=braced())
    reason = results.report.checks[f"regularity.{key}"]["reason"]
    assert all(words in reason for words in ("not too slender", "building.length_x", "regularity.symmetric"))
    assert "rigid_floors" not in reason
    results = building("regularity", building=PLAN | {"regular_in_plan": declared}, stiffness=braced())
    reason = results.report.checks[f"regularity.{key}"]["reason"]
    assert "stiffness.walls.x" in reason and "length_x" not in reason


@pytest.mark.parametrize("sheet", ["modal", "lateral_force"])
@pytest.mark.parametrize(("I", "theta"), [(0.00035, 0.2102), (0.00038, None)])
def test_second_order_effects_show_without_the_sheet_on_drift(building, sheet, I, theta):
    """One storey of 1000 t has θ = q·m·g / (k·h), with k = 10 · 12·EI / h³."""
    columns = [{"count": 10, "E": "15 GPa", "I": f"{I} m^4"}]
    sections = {"storeys": storeys(1, tonnes=1000), "stiffness": {"columns": columns}}
    results = building(sheet, **sections)
    assert unmet(results) == ({"second_order": None} if theta else {})
    if theta:
        assert results[f"{sheet}.y.sensitive.theta"] == approx(theta, rel=1e-3)
    assert f"{sheet}.x.second_order" not in building(f"{sheet} drift", **sections).checks


@pytest.mark.parametrize(
    ("stiffness", "system", "r_w"),
    [(braced(), "uncoupled_walls", 1), ({"columns": [{"count": 9, "E": "15 GPa", "I": "0.002 m^4"}]}, "frame", 0)],
)
def test_members_of_one_kind_take_all_the_shear(building, stiffness, system, r_w):
    results = building("spectrum", building={"ductility_class": "DCM", "system": system}, stiffness=stiffness)
    assert results["spectrum.x.r_w"] == r_w


def test_a_wall_in_pieces_is_listed_as_one(building, tmp_path):
    pieces = [wall("X1u", "x", from_storey=3, stands_on="X1"), wall("X2", "x"), wall("X1", "x", to_storey=2)]
    results = building("stiffness", stiffness=braced(walls=[*pieces, wall("Y1", "y")]))
    results.report.write(tmp_path / "report.html")
    assert "are added: X1 + X1u, X2." in (tmp_path / "report.html").read_text(encoding="utf-8")
