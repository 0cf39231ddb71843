"""Ductile walls that take their actions from the wall_forces sheet."""

import numpy as np
import pytest
from pytest import approx
from support.buildings import Results, wall

from calcsheets import ProjectError
from calcsheets._paths import EXAMPLES

W, FOUND = "ductile_wall.W1.", "wall_forces.W1."
WEB = {"diameter": "10 mm", "spacing": "200 mm"}
ENTRY = {
    **{"wall": "W1", "concrete": "C30/37", "steel": "B500C", "N_Ed": "2000 kN"},
    **{"web_vertical": WEB, "web_horizontal": WEB},
    "boundary": {
        **{"length": "900 mm", "bar_diameter": "20 mm", "bars_along": 6, "bars_across": 3, "cover": "30 mm"},
        **{"tied": "all", "hoop_diameter": "8 mm", "hoop_spacing": "100 mm"},
    },
}
LEVELS = np.arange(0, 19, 3)


@pytest.fixture
def chain(building):
    def calculate(sheets="ductile_wall", entry=None, first=None, second=None, system="uncoupled_walls", **sections):
        places = (("W1", "x", 10, 0), ("W2", "x", 10, 12), ("W3", "y", 0, 6), ("W4", "y", 20, 6))
        walls = [wall(name, axis, "4 m", thickness="300 mm", x=f"{x} m", y=f"{y} m") for name, axis, x, y in places]
        walls[0] |= first or {}
        walls[1] |= second or {}
        plan = {"length_x": "20 m", "length_y": "12 m"}
        defaults = {
            "building": {"ductility_class": "DCM", "system": system} | plan,
            "stiffness": {"E": "30 GPa", "walls": walls},
            "storeys": [{"count": 6, "height": "3 m", "mass": "200 t"}],
            "ductile_walls": [ENTRY | (entry or {})],
        }
        return building(sheets, **defaults | sections)

    return calculate


def up_the_wall(results, key):
    return np.array([results[key.format(number)] for number in range(1, 7)])


def assumptions(results):
    return " ".join(text.message for text in results.record.assumptions)


def test_example_passes_with_no_action_typed():
    results = Results(EXAMPLES / "offset-core-design")
    assert results.status == "pass"
    for name, axis in zip(("W1", "W2", "W3", "W4", "W5", "W6"), "xxxyyy", strict=True):
        assert results[f"ductile_wall.{name}.M_Ed"] == results[f"wall_forces.{name}.M_Ed"]
        assert results[f"ductile_wall.{name}.V_Ed"] == approx(1.5 * results[f"wall_forces.{name}.V_Ed"])
        assert results[f"ductile_wall.{name}.T_1"] == results[f"modal.{axis}.main.T"]
        assert results.checks[f"foundation.{name}.uplift"].ok
    assert "typed or imported" not in assumptions(results)


def test_period_is_that_of_the_analysis_that_gave_the_forces(chain):
    results = chain("modal ductile_wall", wall_forces={"analysis": "lateral_force"})
    assert results[W + "T_1"] == results["period.x.T_1"] != results["modal.x.main.T"]
    assert up_the_wall(results, W + "storey{}.V_env") == approx(1.5 * up_the_wall(results, FOUND + "storey{}.V"))


def test_envelope_covers_a_moment_that_grows_up_the_wall(chain):
    results = chain(second={"length": "9 m", "to_storey": 3})
    moments = np.append(up_the_wall(results, FOUND + "storey{}.M"), 0)
    shifted = np.maximum(LEVELS[:-1] - results[W + "a_l"], 0)
    real = [np.interp([y, *LEVELS[y <= LEVELS]], LEVELS, moments).max() for y in shifted]
    line = moments[0] * (1 - shifted / 18)
    assert up_the_wall(results, W + "storey{}.M_env") == approx(np.maximum(real, line))
    assert any(real > 1.01 * line)


def test_dual_system_keeps_half_the_base_shear_at_the_top(chain):
    results = chain(system="dual_wall")
    shears = 1.5 * up_the_wall(results, FOUND + "storey{}.V")
    line = np.interp(LEVELS[2:-1], [6, 18], [shears[1], shears[0] / 2])
    assert up_the_wall(results, W + "storey{}.V_env") == approx([*shears[:2], *np.maximum(line, shears[2:])])
    assert results[W + "storey6.V_env"] > shears[5]


def test_each_action_may_be_typed_alone_and_a_low_one_does_not_hide_the_analysis(chain):
    results = chain(entry={"M_Ed": "100 kNm"})
    assert (results[W + "case1.M_Ed"], results[W + "case1.V_Ed_0"]) == (100e3, results[FOUND + "V_Ed"])
    assert results[W + "M_Ed"] == results[FOUND + "M_Ed"] and "linear diagram" in assumptions(results)
    results = chain(entry={"V_Ed": "10 kN", "T_1": "0.7 s"})
    assert (results[W + "M_Ed"], results[W + "T_1"]) == (results[FOUND + "M_Ed"], 0.7)
    assert results[W + "storey6.V_env"] == approx(1.5 * results[FOUND + "V_Ed"])
    assert results[W + "case1.V_Ed"] == approx(15e3) and "linear diagram" not in assumptions(results)


def test_wall_at_an_angle_takes_the_period_of_the_nearer_axis(chain):
    results = chain("ductile_wall", first={"direction": None, "angle": "60 deg"}, modal={"model": "spatial"})
    assert (results[W + "T_1"], results[W + "M_Ed"]) == (results["modal.y.main.T"], results[FOUND + "M_Ed"])


def test_first_order_forces_of_a_swaying_building_prove_nothing(chain):
    results = chain("modal ductile_wall", storeys=[{"count": 6, "height": "3 m", "mass": "9000 t"}])
    assert results.checks[W + "second_order"].ok is None


@pytest.mark.parametrize(
    ("changes", "message"),
    [({"wall_forces": {"analysis": "wind"}}, "no seismic forces"), ({"first": {"x": None, "y": None}}, "its x and y")],
)
def test_actions_that_cannot_be_calculated_are_asked_for(chain, changes, message):
    with pytest.raises(ProjectError, match=f"M_Ed: it is missing.*{message}"):
        chain(**changes)
