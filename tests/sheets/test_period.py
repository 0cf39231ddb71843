from math import pi, sqrt

import pytest
from pytest import approx
from support.buildings import braced

TALL = [{"count": 15, "height": "3 m", "mass": "200 t"}]
ONE_STOREY = [{"height": "3 m", "mass": "200 t"}]
# Two walls 5 m × 0.2 m, cracked, one storey of 3 m.
K = 2 / (27 / (3 * 15e9 * 0.2 * 125 / 12) + 3 * 1.2 / (6.25e9 * 1.0))


@pytest.mark.parametrize(
    ("sections", "C_t"),
    [
        ({}, 0.05),
        ({"period": {"C_t": 0.06}}, 0.06),
        ({"period": {"structure": "eccentric_bracing"}}, 0.075),
        ({"building": {"system": "frame"}}, 0.075),
        ({"building": {"system": "frame", "material": "steel"}}, 0.085),
    ],
)
def test_from_the_height(building, sections, C_t):
    assert building("period", **sections)["period.y.T_1"] == approx(C_t * 12**0.75)


def test_height_formula_above_40_m_fails_and_taints_what_follows(building):
    results = building("lateral_force", storeys=TALL)
    assert results.checks["period.height.T_1_range"].ok is False
    assert not results.record.values["lateral_force.x.F_b"].valid


def test_height_formula_is_left_out_above_40_m_when_another_is_chosen(building):
    results = building("period", storeys=TALL, period={"method": "rayleigh"}, stiffness=braced())
    assert results.status == "pass"
    assert "period.height.T_1" not in results


@pytest.mark.parametrize("method", ["rayleigh", "modal"])
def test_one_storey_is_an_oscillator(building, method):
    results = building("period", storeys=ONE_STOREY, period={"method": method}, stiffness=braced())
    assert results["period.x.T_1"] == approx(2 * pi * sqrt(200e3 / K))


def test_from_the_displacement(building):
    computed = building("period", storeys=ONE_STOREY, period={"method": "displacement"}, stiffness=braced())
    assert computed["period.x.T_1"] == approx(2 * sqrt(200e3 * 9.81 / K))
    given = building("period", period={"method": "displacement", "d_x": "461 mm", "d_y": "250 mm"})
    assert (given["period.x.T_1"], given["period.y.T_1"]) == (approx(1.36, abs=0.005), approx(1.0))


@pytest.mark.parametrize(
    ("form", "A_c"),
    [("2004", 2 * (0.2 + 5 / 30) ** 2), ("later", 2 * (0.2 + (5 / 30) ** 2)), (None, 2 * (0.2 + (5 / 30) ** 2))],
)
def test_from_the_wall_area(building, form, A_c):
    # So heavy that the model's period is the longer, and does not take over.
    storeys = [{"count": 10, "height": "3 m", "mass": "300 t"}]
    results = building(
        "period", storeys=storeys, period={"method": "wall_area", "wall_area_form": form}, stiffness=braced()
    )
    assert results["period.x.T_1"] == approx(0.075 / sqrt(A_c) * 30**0.75)


def test_wall_area_takes_the_longer_period_on_the_rising_branch(building):
    results = building("period", storeys=ONE_STOREY, period={"method": "wall_area"}, stiffness=braced())
    assert results["period.x.T_1"] == approx(0.075 / sqrt(2 * (0.2 + 0.81)) * 3**0.75)


def test_the_models_period_is_used_where_it_gives_a_larger_response(building):
    results = building("period", period={"method": "given", "T_x": "1.5 s", "T_y": "0.3 s"}, stiffness=braced())
    assert results.notices & {"period.x.model_gives_more", "period.y.model_gives_more"} == {"period.x.model_gives_more"}
    assert (results["period.x.T_1"], results["period.y.T_1"]) == (results["period.x.rayleigh.T_1"], 0.3)
    assert results["period.x.T_longest"] == 1.5


@pytest.mark.parametrize(
    ("choices", "too_high", "ok", "sound"),
    [
        ({}, {"structure": "steel_frame"}, False, {"structure": "concrete_frame"}),
        ({"system": "uncoupled_walls"}, {"structure": "concrete_frame"}, False, {"structure": "other"}),
        ({"system_x": "frame", "system_y": "dual_wall"}, {"C_t": 0.051}, None, {"C_t": 0.05}),
        ({"material": "composite"}, {"C_t": 0.086}, None, {"C_t": 0.085}),
        ({"material": "timber"}, {"structure": "steel_frame"}, False, {"C_t": 0.05}),
    ],
)
def test_coefficient_must_agree_with_the_structure(building, choices, too_high, ok, sound):
    assert building("period", building=choices, period=too_high).checks["period.height.C_t_agrees"].ok is ok
    assert building("period", building=choices, period=sound).status == "pass"


def test_a_model_guards_against_a_high_coefficient(building):
    results = building("period", period={"C_t": 0.2}, stiffness=braced())
    assert "period.height.C_t_agrees" not in results.checks
    assert results["period.x.T_1"] == results["period.x.rayleigh.T_1"] < 0.2 * 12**0.75
