"""What keeps a building from being excluded. Each case has a sound twin that differs in one thing."""

import pytest
from support.buildings import NORWAY_2008, NORWAY_2021, braced, wall

from calcsheets._record.language import Language


def storeys(count, mass="200 t"):
    return [{"count": count, "height": "3 m", "mass": mass}]


def given(T, **more):
    return {"method": "given", "T_x": f"{T} s", "T_y": f"{T} s", **more}


def conclusion(results):
    return " ".join(Language().plain(each.text) for each in results.record.conclusions)


@pytest.mark.parametrize("site", [NORWAY_2008, NORWAY_2021])
@pytest.mark.parametrize(
    ("count", "choices", "excluded"),
    [
        (4, {}, True),
        (5, {}, False),
        (4, {"consequence_class": "CC2"}, True),
        (4, {"consequence_class": "CC3"}, False),
        (4, {"use": "small_house"}, True),
        (4, {"use": "school"}, False),
    ],
)
def test_class_I_excludes_only_a_small_building_of_little_consequence(building, site, count, choices, excluded):
    results = building("exclusion", site=site, storeys=storeys(count), building={"importance_class": "I"} | choices)
    assert (results["exclusion.by_class"], results["exclusion.excluded"]) == (True, excluded)
    assert ("the seismic class is low" in conclusion(results)) is not excluded


@pytest.mark.parametrize(("count", "light", "excluded"), [(4, True, True), (5, True, False), (4, False, False)])
def test_light_timber_has_few_storeys(building, count, light, excluded):
    timber = {"material": "timber", "light_timber": light}
    results = building("exclusion", site=NORWAY_2008, storeys=storeys(count), building=timber)
    assert (results["exclusion.by_class"], results["exclusion.excluded"]) == (excluded, excluded)


@pytest.mark.parametrize(
    ("a_gR", "S", "excluded"),
    [
        # Ground type B has S = 1.35. Both a_g·S are under 0.5 m/s², and a_g is over 0.3 m/s².
        (0.35, 1.34, False),
        (0.35, 1.35, True),
        # The criterion on rock needs no soil factor.
        (0.3, 1.34, True),
    ],
)
def test_exclusion_does_not_rest_on_a_low_soil_factor(building, a_gR, S, excluded):
    own = {"a_gR": f"{a_gR} m/s^2", "S": S, "T_B": "0.05 s", "T_C": "0.25 s", "T_D": "1.2 s"}
    results = building("exclusion", site=NORWAY_2021 | own, storeys=None)
    assert (results["exclusion.by_a_gS"], results["exclusion.excluded"]) == (True, excluded)
    assert ("a soil factor below" in conclusion(results)) is not excluded


@pytest.mark.parametrize(
    ("corners", "excluded"), [({}, True), ({"T_C": "0.2 s"}, False), ({"T_D": "0.5 s"}, False), ({"T_D": "2 s"}, True)]
)
def test_exclusion_does_not_rest_on_short_corner_periods(building, corners, excluded):
    own = {"S": 1.0, "T_B": "0.1 s", "T_C": "0.25 s", "T_D": "1.5 s"} | corners
    results = building("exclusion", site=NORWAY_2008 | own, storeys=storeys(10))
    assert (results["exclusion.by_S_d"], results["exclusion.excluded"]) == (True, excluded)
    assert ("a corner period below" in conclusion(results)) is not excluded


def placed(x_of_y_walls, **more):
    along_x = [wall(f"X{y}", "x", x="10 m", y=f"{y} m") for y in (0, 20)]
    return braced(walls=along_x + [wall(f"Y{x}", "y", x=f"{x} m", y="10 m", **more) for x in x_of_y_walls])


PLAN = {"length_x": "20 m", "length_y": "20 m"}
UNDECLARED = {"regular_in_elevation": None}
NEW = {"site": NORWAY_2021}
UNCRACKED = braced(factor=1.0)
SOFT = {"storeys": storeys(10, "900 t"), "stiffness": braced(), "period": {"method": "rayleigh"}}

# Part of the reason, a project that has it, and the change that takes it away.
REASONS = [
    ("not needed", {"building": {"importance_class": "I"}}, {"period": {"method": "height"}}),
    ("storeys are not given", {"storeys": None}, {"storeys": storeys(4)}),
    ("outside its range", {"storeys": storeys(14)}, {"storeys": storeys(13)}),
    ("period does not meet", {"period": {"structure": "steel_frame"}}, {"period": {"structure": "concrete_frame"}}),
    ("is not regular in elevation", {"building": {"regular_in_elevation": False}}, {"building": {}}),
    ("neither found nor declared", {"building": UNDECLARED}, {"storeys": storeys(1)}),
    ("contradict", {"building": PLAN, "stiffness": placed((0, 2))}, {"stiffness": placed((0, 20))}),
    (
        "needs the ground type",
        {"site": NORWAY_2008 | {"ground_type": None, "v_s30": "900 m/s"}},
        {"site": NORWAY_2008 | {"v_s30": "900 m/s"}},
    ),
    # The limit is 4·T_C = 1 s.
    ("higher modes matter", {"period": given(1.01)}, {"period": given(1)}),
    ("higher modes matter", SOFT, {"sheets": "modal exclusion"}),
    ("modal analysis does not meet", SOFT | {"sheets": "modal exclusion", "modal": {"modes": 1}}, {"modal": {}}),
    ("wall area", NEW | {"stiffness": UNCRACKED, "period": {"method": "wall_area"}}, {"period": {"method": "height"}}),
    ("walls are cracked", NEW | {"stiffness": braced(), "period": {"method": "rayleigh"}}, {"stiffness": UNCRACKED}),
    ("has not declared", NEW | {"period": given(0.5)}, {"period": given(0.5, uncracked=True)}),
    ("classes I to IIIa", NEW | {"building": {"importance_class": "IIIb"}}, {"building": {"importance_class": "IIIa"}}),
]


@pytest.mark.parametrize(("reason", "project", "mend"), REASONS, ids=[row[0] for row in REASONS])
def test_why_the_response_criterion_is_not_assessed(building, reason, project, mend):
    project = {"sheets": "exclusion", "site": NORWAY_2008} | project
    criterion = building(**project).record.values["exclusion.by_S_d"]
    assert criterion.si is None
    assert reason in Language().plain(criterion.reason)
    assert building(**project | mend)["exclusion.by_S_d"] is not None
