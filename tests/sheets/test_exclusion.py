import pytest
from pytest import approx
from support.buildings import NORWAY_2008, NORWAY_2021, braced

# The height formula gives 0.64 s, so a shorter period that is given is the least favourable.
TALL = [{"count": 10, "height": "3 m", "mass": "200 t"}]


def given(x, y, **more):
    return {"method": "given", "T_x": f"{x} s", "T_y": f"{y} s", **more}


@pytest.mark.parametrize(
    ("a_gR", "ground", "by_a_g", "by_a_gS"),
    [("0.04 g", "D", True, False), ("0.05 g", "A", False, True), ("0.051 g", "A", False, False)],
)
def test_very_low_seismicity(building, a_gR, ground, by_a_g, by_a_gS):
    results = building("exclusion", site={"a_gR": a_gR, "ground_type": ground})
    assert (results["exclusion.by_a_g"], results["exclusion.by_a_gS"]) == (by_a_g, by_a_gS)
    assert results["exclusion.excluded"] is (by_a_g or by_a_gS)


@pytest.mark.parametrize("choices", [{"importance_class": "I"}, {"material": "timber", "light_timber": True}])
def test_shed_needs_no_storeys(building, choices):
    results = building("exclusion", site=NORWAY_2008, building=choices, storeys=None)
    assert results["exclusion.by_class"] and results["exclusion.excluded"]
    assert results["exclusion.by_S_d"] is None


def test_norway_2008_limit_is_strict(building):
    assert building("exclusion", site=NORWAY_2008 | {"a_g40Hz": "0.0625 g"})["exclusion.by_a_gS"] is False
    assert building("exclusion", site=NORWAY_2008 | {"a_g40Hz": "0.062 g"})["exclusion.by_a_gS"] is True


@pytest.mark.parametrize(("periods", "met"), [((0.61, 0.61), True), ((0.61, 0.5), False), ((0.5, 0.61), False)])
def test_response_criterion_needs_both_directions(building, periods, met):
    assert building("exclusion", site=NORWAY_2008, period=given(*periods), storeys=TALL)["exclusion.excluded"] is met


def test_response_criterion_ignores_a_high_behaviour_factor(building):
    results = building(
        "exclusion", site=NORWAY_2008, period=given(0.5, 0.5), storeys=TALL, building={"ductility_class": "DCM", "q": 3}
    )
    assert results["exclusion.x.S_d"] == approx(0.68 * 2.5 / 1.5 * 0.25 / 0.5)
    assert results["exclusion.by_S_d"] is False


def test_response_criterion_needs_a_valid_period(building):
    results = building("exclusion", site=NORWAY_2008, storeys=[{"count": 14, "height": "3 m", "mass": "1 t"}])
    assert (results["exclusion.by_S_d"], results["exclusion.excluded"]) == (None, False)


@pytest.mark.parametrize(
    ("site", "choices", "key"),
    [
        ({"a_gR": "0.5 m/s2", "ground_type": "A"}, {}, "by_a_gS"),
        ({"a_gR": "0.3 m/s2", "ground_type": "D"}, {}, "by_a_g"),
        ({}, {"design_life": "2 years"}, "by_design_life"),
        ({"a_gR": "1 m/s2"}, {"importance_class": "I"}, "by_class"),
    ],
)
def test_norway_2021_each_criterion_alone(building, site, choices, key):
    results = building("exclusion", site=NORWAY_2021 | site, building=choices, storeys=None)
    assert results.record.values["exclusion.excluded"].uses == (f"exclusion.{key}",)
    assert results["exclusion.excluded"] is True


def test_norway_2021_never_excludes_a_hospital(building):
    results = building("exclusion", site=NORWAY_2021 | {"a_gR": "0.1 m/s2"}, building={"importance_class": "IIIb"})
    assert (results["exclusion.by_a_g"], results["exclusion.excluded"]) == (None, False)


@pytest.mark.parametrize(
    ("period", "factor", "answer"),
    [
        (given(1, 1), 1.0, None),
        (given(1, 1, uncracked=True), 0.5, False),
        ({"method": "wall_area"}, 1.0, None),
        ({"method": "rayleigh"}, 0.5, None),
        ({"method": "rayleigh"}, 1.0, False),
    ],
)
def test_norway_2021_needs_uncracked_stiffness(building, period, factor, answer):
    results = building("exclusion", site=NORWAY_2021, period=period, stiffness=braced(factor=factor))
    assert results["exclusion.by_S_d"] is answer


def test_norway_2021_takes_a_period_that_is_declared_uncracked(building):
    results = building("exclusion", site=NORWAY_2021, period=given(1, 1, uncracked=True), storeys=TALL)
    assert results["exclusion.x.S_d"] == approx(0.8 * 1.35 * 2.5 / 1.5 * 0.25 / (0.05 * 30**0.75))
    low = NORWAY_2021 | {"a_gR": "0.55 m/s^2"}
    assert building("exclusion", site=low, period=given(1, 1, uncracked=True), storeys=TALL)["exclusion.by_S_d"] is True


def test_response_criterion_needs_a_building_that_is_regular_in_elevation(building):
    results = building("exclusion", site=NORWAY_2008, period=given(1, 1), building={"regular_in_elevation": False})
    assert (results["exclusion.by_S_d"], results["exclusion.excluded"]) == (None, False)


@pytest.mark.parametrize(("E", "excluded"), [("30 GPa", True), ("400 GPa", False)])
def test_a_given_period_does_not_exclude_where_the_models_is_shorter(building, E, excluded):
    storeys = [{"count": 10, "height": "3 m", "mass": "50 t"}]
    results = building("exclusion", site=NORWAY_2008, period=given(1, 1), storeys=storeys, stiffness=braced(E=E))
    assert results["exclusion.excluded"] is excluded
