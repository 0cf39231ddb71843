import pytest
from pytest import approx
from support.buildings import NORWAY_2008, braced, wall

from calcsheets import ProjectError

THREE_IN_X = braced(walls=[wall("A", "x"), wall("B", "x"), wall("C", "x"), wall("D", "y"), wall("E", "y")])
SQUAT = braced(walls=[wall("A", "x", "12 m"), wall("B", "y", "30 m")])
SLENDER = [{"count": 8, "height": "3 m", "mass": "200 t"}]


@pytest.mark.parametrize(
    ("choices", "q"),
    [
        ({"ductility_class": "DCL", "regular_in_elevation": False}, 1.5),
        ({"ductility_class": "DCM", "system": "uncoupled_walls"}, 3.0),
        ({"ductility_class": "DCH", "system": "uncoupled_walls"}, 4.0),
        ({"ductility_class": "DCM", "system": "coupled_walls"}, 3.6),
        ({"ductility_class": "DCH", "system": "dual_frame"}, 4.5 * 1.3),
        ({"ductility_class": "DCM", "system": "frame"}, 3.6),
        ({"ductility_class": "DCM", "system": "frame", "bays": 3}, 3.9),
        ({"ductility_class": "DCM", "system": "frame", "bays": 3, "regular_in_plan": False}, 3 * 1.15),
        ({"ductility_class": "DCM", "system": "frame", "alpha_u_alpha_1": 1.5}, 4.5),
        ({"ductility_class": "DCM", "system": "uncoupled_walls", "regular_in_elevation": False}, 2.4),
        ({"ductility_class": "DCM", "system": "uncoupled_walls", "k_w": 0.6}, 1.8),
        ({"ductility_class": "DCM", "system": "torsionally_flexible"}, 2.0),
        ({"ductility_class": "DCM", "system": "inverted_pendulum", "regular_in_elevation": False}, 1.5),
    ],
)
def test_behaviour_factor(building, choices, q):
    assert building("spectrum", building=choices, stiffness=braced(), storeys=SLENDER)["spectrum.q"] == approx(q)


def test_behaviour_factor_differs_by_direction(building):
    choices = {"ductility_class": "DCH", "system": "uncoupled_walls"}
    results = building("spectrum", building=choices, stiffness=THREE_IN_X, storeys=SLENDER)
    assert (results["spectrum.x.q"], results["spectrum.y.q"]) == (approx(4.4), approx(4.0))
    assert "spectrum.q" not in results


def test_squat_walls_lower_the_behaviour_factor(building):
    results = building("spectrum", building={"ductility_class": "DCM", "system": "uncoupled_walls"}, stiffness=SQUAT)
    assert (results["spectrum.x.q"], results["spectrum.y.q"]) == (approx(2.0), approx(1.5))


@pytest.mark.parametrize(("q", "status"), [(1.0, "pass"), (1.5, "pass"), (1.6, "fail")])
def test_chosen_behaviour_factor_may_only_be_lower(building, q, status):
    results = building("spectrum", building={"q": q})
    assert (results["spectrum.q"], results.status) == (q, status)


def test_limit_of_a_chosen_factor_is_not_assessed_without_a_system(building):
    results = building("spectrum", building={"ductility_class": "DCM", "q": 3.0})
    assert results.checks["spectrum.x.q_allowed"].ok is None


def test_no_factor_is_guessed(building):
    with pytest.raises(ProjectError, match=r"(?s)building\.q.*give system"):
        building("spectrum", building={"ductility_class": "DCM"})


@pytest.mark.parametrize(
    ("site", "ok"),
    [
        ({"a_gR": "0.1 g", "ground_type": "A"}, True),
        ({"a_gR": "0.1 g", "ground_type": "B"}, False),
        (NORWAY_2008 | {"a_g40Hz": "0.3 g"}, True),
        (NORWAY_2008 | {"a_g40Hz": None, "a_gR": "0.25 g"}, False),
    ],
)
def test_low_ductility_needs_low_seismicity(building, site, ok):
    assert building("spectrum", site=site).checks["spectrum.low_seismicity"].ok is ok


def test_norway_has_no_high_ductility(building):
    results = building("spectrum", site=NORWAY_2008, building={"ductility_class": "DCH", "q": 4})
    assert results.checks["spectrum.DCH_allowed"].ok is False


def test_vertical_action(building):
    strong = building("spectrum", site={"a_gR": "0.3 g"}, building={"ductility_class": "DCM", "q": 3})
    assert strong["spectrum.vertical.S_ve"] == approx(0.9 * 0.3 * 9.81 * 3)
    assert "spectrum.vertical.needed" in strong.notices
    assert building("spectrum", site=NORWAY_2008)["spectrum.vertical_action_matters"] is None


@pytest.mark.parametrize(
    ("material", "rule"), [("concrete", "5.3.3(1)"), ("steel", "table 6.1"), ("timber", "table 8.1")]
)
def test_low_ductility_cites_the_rule_for_the_material(building, material, rule):
    results = building("spectrum", building={"material": material})
    assert results.record.values["spectrum.x.q"].reference == f"EN 1998-1 {rule}"


def test_walls_without_columns_take_all_the_base_shear(building):
    walls = {"ductility_class": "DCM", "system": "uncoupled_walls"}
    assert building("spectrum", building=walls, stiffness=braced())["spectrum.x.r_w"] == 1
