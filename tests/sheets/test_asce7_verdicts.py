"""What is typed for ASCE 7-05, held against the rest of the project."""

import pytest
from support.buildings import braced, wall

INPUTS = {"S_S": 0.6, "S_1": 0.15, "site_class": "C", "occupancy_category": "II", "R": 4, "C_d": 4, "T_L": "4 s"}
FRAMES = [{"count": 20, "E": "30 GPa", "I": "0.002 m^4"}]
WALLS = {"stiffness": braced()}
ABSENT = "absent"


def ground(ground_type, v_s30=None):
    return {"site": {"ground_type": ground_type, "v_s30": v_s30}}


@pytest.mark.parametrize(
    ("changes", "sections", "key", "ok"),
    [
        ({"R": 6, "C_d": 5}, WALLS, "R_suits_system", True),
        ({"R": 7, "C_d": 5.5}, WALLS, "R_suits_system", False),
        ({"R": 7, "C_d": 5.5}, {"stiffness": braced(columns=FRAMES)}, "R_suits_system", True),
        ({"R": 8, "C_d": 6}, {"building": {"system": "uncoupled_walls"}}, "R_suits_system", False),
        ({"R": 8, "C_d": 5.5}, {"stiffness": {"columns": FRAMES}}, "R_suits_system", ABSENT),
        ({"R": 6}, {"building": {"material": "masonry", "q": 1.5}}, "R_suits_system", False),
        ({}, {"building": {"system": "inverted_pendulum"}}, "R_suits_system", False),
        ({"R": 5, "C_d": 3}, WALLS, "C_d_suits_R", False),
        ({"R": 8, "C_d": 4}, {"building": {"material": "steel", "q": 1.5}}, "C_d_suits_R", True),
        ({"C_d": 1}, {}, "C_d_suits_R", False),
        ({"structure": "steel_frame"}, {"building": {"material": "concrete"}}, "structure_agrees", False),
        ({"structure": "steel_frame"}, {}, "structure_agrees", ABSENT),
        ({}, ground("B"), "site_class_agrees", ABSENT),
        ({}, ground("C"), "site_class_agrees", False),
        ({"site_class": "B"}, ground("B"), "site_class_agrees", None),
        ({"site_class": "B"}, ground(None, "780 m/s"), "site_class_agrees", ABSENT),
        ({"site_class": "B"}, ground(None, "500 m/s"), "site_class_agrees", False),
        ({"site_class": "A"}, ground(None, "900 m/s"), "site_class_agrees", False),
        ({}, {"building": {"use": "hospital"}}, "occupancy_agrees", False),
        ({"occupancy_category": "IV"}, {"building": {"use": "fire_station"}}, "occupancy_agrees", ABSENT),
        ({"T_L": "1 s", "T_x": "1.2 s", "T_y": "1.2 s"}, {}, "x.long_period_hazard", None),
        ({"T_L": "1 s"}, {}, "x.long_period_hazard", ABSENT),
        ({"C_d": None}, WALLS, "drift_checked", None),
        ({"C_d": None}, {}, "drift_checked", ABSENT),
        ({}, WALLS, "drift_at_edges", None),
        ({"irregularities": "none"}, WALLS, "drift_at_edges", ABSENT),
        ({"irregularities": "H5"}, WALLS, "spatial_model", None),
        ({"irregularities": "V5b"}, {}, "weak_storey_allowed", None),
        ({"deep_foundation": True}, {}, "interaction.studied", None),
    ],
)
def test_verdict(building, changes, sections, key, ok):
    check = building("asce7", asce7=INPUTS | changes, **sections).checks.get(f"asce7.{key}")
    assert (ABSENT if check is None else check.ok) is ok


def test_a_sound_building_has_every_check_met(building):
    checks = building("asce7", asce7=INPUTS | {"irregularities": "none"}, **WALLS).checks
    assert {check.ok for key, check in checks.items() if key.startswith("asce7.")} == {True}


@pytest.mark.parametrize(("sheets", "model"), [("asce7", "period.x.rayleigh.T_1"), ("modal asce7", "modal.x.main.T")])
def test_a_typed_period_cannot_be_longer_than_the_models(building, sheets, model):
    storeys = [{"count": 4, "height": "3 m", "mass": "50 t"}]
    found = building(sheets, asce7=INPUTS | {"T_x": "0.5 s", "T_y": "0.1 s"}, storeys=storeys, **WALLS)
    assert found["asce7.x.T"] == found[model] < 0.3 and found["asce7.y.T"] == 0.1
    # On the plateau: S_DS = 2/3 · 1.16 · 0.6.
    assert found["asce7.x.V"] == pytest.approx(0.464 / 4 * 200e3 * 9.81)
    assert "asce7.x.shorter_period" in found.notices and "asce7.y.shorter_period" not in found.notices


def test_a_short_typed_period_does_not_permit_the_lateral_forces(building):
    """3.5·T_S is 0.23 s, and the walls give over 0.4 s."""
    told = {"S_S": 1.5, "S_1": 0.1, "site_class": "B", "irregularities": "none", "T_x": "0.1 s", "T_y": "0.1 s"}
    assert building("asce7", asce7=INPUTS | told, **WALLS).checks["asce7.lateral_force_permitted"].ok is False


def test_a_system_of_walls_keeps_a_frames_period_away(building):
    found = building("asce7", asce7=INPUTS | {"structure": "concrete_frame"}, building={"system": "dual_wall"})
    assert found["asce7.x.T_a"] == pytest.approx(0.0488 * 12**0.75)


def on_top(upper, lower):
    """A fifth wall from storey 2 up, and perhaps one in storey 1."""
    pieces = [wall("U", "x", from_storey=2, **upper)] + ([wall("L", "x", to_storey=1, **lower)] if lower else [])
    return braced(walls=braced()["walls"] + pieces)


AT = {"x": "10 m", "y": "5 m"}


@pytest.mark.parametrize(
    ("upper", "lower", "declared", "contradicts"),
    [
        (AT, AT, "none", False),
        (AT, AT | {"y": "7 m"}, "none", True),
        (AT | {"x": "12 m"}, AT, "none", True),
        (AT, None, "none", True),
        ({}, None, "none", True),
        ({}, {"length": "5 m"}, "none", False),
        ({"stands_on": "L"}, {"length": "3 m"}, "none", True),
        (AT, None, "H2", True),
        (AT, None, "V4", False),
        (AT, AT | {"y": "7 m"}, "H4", False),
    ],
)
def test_a_wall_on_no_wall_must_be_declared(building, upper, lower, declared, contradicts):
    found = building("asce7", asce7=INPUTS | {"irregularities": declared}, stiffness=on_top(upper, lower))
    check = found.checks.get("asce7.irregularity.declaration")
    assert (check is not None and check.ok is False and "V4" in check.reason.arguments["types"]) is contradicts


def test_a_wall_on_no_wall_bars_the_simplified_procedure(building):
    storeys = [{"count": 2, "height": "3 m", "mass": "200 t"}]
    found = building(
        "asce7", asce7=INPUTS | {"simplified_conditions": True}, storeys=storeys, stiffness=on_top(AT, None)
    )
    assert found["asce7.simplified.permitted"] is False and "asce7.discontinuous" in found.notices
