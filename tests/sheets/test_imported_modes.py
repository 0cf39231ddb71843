"""The building has m = 800 t, four storeys, a_g = 0.8 m/s², S = 1.2, T_B = 0.15 s, T_C = 0.5 s and q = 1.5."""

from math import sqrt

import pytest
from support.buildings import NORWAY_2021, braced

from calcsheets import ProjectError


def S_d(T, q=1.5):
    if T < 0.15:
        return 0.96 * (2 / 3 + T / 0.15 * (2.5 / q - 2 / 3))
    return 2.4 / q if T <= 0.5 else max(2.4 / q * 0.5 / T * min(1, 2 / T), 0.16)


def base_shear(modes, q=1.5):
    def rho(r):
        return 0.02 * (1 + r) * r**1.5 / ((1 - r * r) ** 2 + 0.01 * r * (1 + r) ** 2)

    return sqrt(sum(rho(a / b) * S_d(a, q) * S_d(b, q) * i * j * 8e3**2 for a, i in modes for b, j in modes))


@pytest.fixture
def imported(tmp_path, building):
    def imported(modes, sheets="modal", **sections):
        rows = (f"{n},{T},{share},{modes[-n][1]}\n" for n, (T, share) in enumerate(modes, start=1))
        (tmp_path / "modes.csv").write_text("Mode,Period [s],UX [%],UY [%]\n" + "".join(rows))
        return building(sheets, modal={"table": "modes.csv"}, **sections)

    return imported


MANY = [(1.6, 3), (1.5, 60), *((round(0.6 * 0.9**n, 4), 2) for n in range(17)), (0.05, 0)]
TWO = [(0.6, 70), (0.2, 26)]


def test_modes_that_are_not_printed_count_in_full(imported):
    results = imported(MANY, building={"regular_in_plan": False})
    assert results["modal.x.V_b"] == pytest.approx(base_shear(MANY))
    assert results["modal.x.mass_ratio"] == pytest.approx(0.97)
    assert results["modal.x.rest.mass_ratio"] == pytest.approx(0.22)
    assert (results["modal.x.main.T"], results["modal.y.main.number"]) == (1.5, 19)
    assert results["modal.x.main.S_d"] == pytest.approx(S_d(1.5))
    assert not any(key.startswith("modal") for key in results.notices)


@pytest.mark.parametrize(
    ("total", "count", "T_k", "checks", "notice"),
    [
        (96, 2, 0.3, {"enough_mass": True, "large_modes": True}, None),
        (91, 6, 0.2, {"enough_mass": True, "enough_modes": True, "last_mode_short_enough": True}, None),
        (91, 5, 0.2, {"enough_mass": True, "large_modes": None}, "mode_may_be_missing"),
        (85, 6, 0.2, {"enough_modes": True, "last_mode_short_enough": True}, "mass_left_out"),
        (80, 6, 0.21, {"enough_mass": False, "large_modes": None}, "mode_may_be_missing"),
    ],
)
def test_mass_in_the_modes(imported, total, count, T_k, checks, notice):
    results = imported([(1, total), *[(T_k, 0)] * (count - 1)])
    assert {key[8:]: check.ok for key, check in results.checks.items() if key.startswith("modal.x.")} == checks
    assert [key[8:] for key in results.notices if key.startswith("modal.x.")] == ([notice] if notice else [])


def test_drift_falls_back_and_says_so(imported):
    results = imported(TWO, "modal drift", stiffness=braced())
    assert "drift.not_from_table" in results.notices
    assert results["drift.x.d_s"] == pytest.approx(1.5 * results["lateral_force.x.storey4.d_e"])


def test_period_from_the_table_needs_no_stiffness(imported):
    results = imported(TWO, "lateral_force", period={"method": "modal"})
    assert (results["period.x.T_1"], results["period.y.T_1"]) == (0.6, 0.2)


@pytest.mark.parametrize(
    ("sheets", "sections", "key"),
    [
        ("drift", {"drift": {"analysis": "modal"}}, "drift.analysis"),
        ("lateral_force", {"lateral_force": {"distribution": "mode_shape"}}, "lateral_force.distribution"),
    ],
)
def test_what_a_table_cannot_give_is_refused(imported, sheets, sections, key):
    with pytest.raises(ProjectError, match=f"{key}: .*imported table"):
        imported(TWO, sheets, **sections)


def test_q_study_by_imported_modes(imported):
    results = imported(MANY, "q_study", q_study={"q": [6, 1]})
    assert [results[f"q_study.x.point{n}.V_b"] for n in (1, 2)] == pytest.approx([base_shear(MANY, q) for q in (1, 6)])
    assert results["q_study.x.q_floor"] == pytest.approx(5)
    assert results["q_study.y.q_floor"] is None


def test_q_study_by_planar_modes_agrees_with_an_analysis_at_that_q(building):
    study = building("modal q_study", stiffness=braced(), q_study={"q": [1.2, 3]})
    analysis = building("modal", stiffness=braced(), building={"q": 1.2})
    assert study["q_study.x.point1.V_b"] == pytest.approx(analysis["modal.x.V_b"])


def test_q_study_by_lateral_force(building):
    results = building("q_study", period={"method": "given", "T_x": "0.8 s", "T_y": "2.5 s"})
    assert results["q_study.x.point4.V_b"] == pytest.approx(0.85 * 8e5 * S_d(0.8, 2))
    assert results["q_study.y.q_floor"] == pytest.approx(2.4)
    assert results["q_study.y.point10.V_b"] == pytest.approx(8e5 * 0.16)
    defaults = [key for key, value in results.record.values.items() if value.origin == "default" and "q_study" in key]
    assert defaults == ["input.q_study.q"]


def test_imported_period_counts_for_exclusion_only_when_declared_uncracked(imported):
    assert imported(TWO, "exclusion", period={"method": "modal"}, site=NORWAY_2021)["exclusion.by_S_d"] is None
    assert (
        imported(TWO, "exclusion", period={"method": "modal", "uncracked": True}, site=NORWAY_2021)["exclusion.by_S_d"]
        is not None
    )
