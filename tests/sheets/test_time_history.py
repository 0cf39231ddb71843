"""The time history sheet, against the coupled equations of motion solved by scipy, and spectra by eqsig."""

import re

import numpy
import pytest
from eqsig.sdof import pseudo_response_spectra
from scipy import linalg, signal
from support.accelerograms import STEP, columns_text, peer_text, shaking
from support.buildings import braced, wall

from calcsheets.errors import ProjectError

A_0 = 0.8 * 1.2
IN_PLAN = {
    "building": {"length_x": "20 m", "length_y": "12 m"},
    "stiffness": braced(
        walls=[
            wall("X1", "x", x="10 m", y="0 m"),
            wall("X2", "x", "3 m", x="10 m", y="12 m"),
            wall("Y1", "y", x="0 m", y="6 m"),
            wall("Y2", "y", "4 m", x="14 m", y="6 m"),
        ]
    ),
}
SPATIAL = IN_PLAN | {"modal": {"model": "spatial"}}
ASCE = {"S_S": 0.5, "S_1": 0.2, "site_class": "B", "occupancy_category": "III", "R": 4, "T_L": "6 s"}


@pytest.fixture
def listed(tmp_path):
    def write(count, pairs=False):
        for seed in range(count):
            (tmp_path / f"x{seed}.AT2").write_text(peer_text(shaking(seed)))
            (tmp_path / f"y{seed}.txt").write_text(columns_text(shaking(100 + seed)))
        return [{"x": f"x{seed}.AT2", "y": f"y{seed}.txt" if pairs else None} for seed in range(count)]

    return write


def scaled(seed):
    return shaking(seed) * A_0 / abs(shaking(seed)).max()


def displacements(K, M, influence, ground, xi=0.05):
    """Instants × degrees of freedom, with the same damping in every mode but no modal superposition."""
    n, A = len(K), numpy.linalg.solve(M, K)
    states = numpy.block([[numpy.zeros((n, n)), numpy.eye(n)], [-A, -2 * xi * linalg.sqrtm(A).real]])
    inputs = numpy.vstack([numpy.zeros_like(influence), -influence])
    t = numpy.arange(0, 9, STEP / 8)
    a = numpy.array([numpy.interp(t, STEP * numpy.arange(len(each)), each) for each in ground]).T
    return signal.lsim((states, inputs, numpy.eye(n, 2 * n), numpy.zeros_like(influence)), a, t)[1]


@pytest.mark.parametrize(("count", "of_the_set", "damping"), [(3, numpy.max, 5), (6, numpy.max, 2), (7, numpy.mean, 5)])
def test_planar_peaks_and_their_design_values(building, listed, count, of_the_set, damping):
    found = building(
        "time_history", stiffness=braced(), site={"damping": f"{damping} %"}, time_history={"records": listed(count)}
    )
    K = found["stiffness.y.K"]
    each = [
        displacements(K, 200e3 * numpy.eye(4), numpy.ones((4, 1)), [scaled(seed)], damping / 100)
        for seed in range(count)
    ]
    expected = {
        "storey1.V_el": [abs((u @ K).sum(axis=1)).max() for u in each],
        "storey3.V_el": [abs((u @ K)[:, 2:].sum(axis=1)).max() for u in each],
        "storey1.M_el": [abs(u @ K @ [3, 6, 9, 12]).max() for u in each],
        "storey4.d": [abs(u[:, 3]).max() for u in each],
        "storey4.d_r": [abs(u[:, 3] - u[:, 2]).max() for u in each],
    }
    for key, peaks in expected.items():
        assert found[f"time_history.y.{key}"] == pytest.approx(of_the_set(peaks), rel=3e-3), key
    assert found["time_history.y.V_b"] == pytest.approx(of_the_set(expected["storey1.V_el"]) / 1.5, rel=3e-3)
    assert abs(found["time_history.y.instant.V"]) == pytest.approx(max(expected["storey1.V_el"]), rel=3e-3)


def test_pairs_act_together_on_the_spatial_model(building, listed):
    found = building("time_history", time_history={"records": listed(3, pairs=True)}, **SPATIAL)
    K_x, K_y = found["stiffness.x.K"], found["stiffness.y.K"]
    xy, xt, yt, tt = (found[f"layout.K_{name}"] for name in ("xy", "x_theta", "y_theta", "theta_theta"))
    K = numpy.block([[K_x, xy, xt], [xy.T, K_y, yt], [xt.T, yt.T, tt]])
    M = 200e3 * numpy.diag(numpy.repeat([1, 1, (20**2 + 12**2) / 12], 4))
    influence = numpy.repeat(numpy.eye(3, 2), 4, axis=0)
    forces = [displacements(K, M, influence, [scaled(seed), scaled(100 + seed)]) @ K for seed in range(3)]
    for direction, floors in (("x", slice(0, 4)), ("y", slice(4, 8))):
        V = max(abs(F[:, floors].sum(axis=1)).max() for F in forces)
        assert found[f"time_history.{direction}.storey1.V_el"] == pytest.approx(V, rel=3e-3)
        assert abs(found[f"time_history.{direction}.instant.V"]) == pytest.approx(V, rel=3e-3)
    walls = found["time_history.wall.Y1.V_el"], found["time_history.wall.Y2.V_el"]
    assert max(walls) < V <= sum(walls)


def test_a_spatial_models_wall_takes_its_own_movement_and_the_lower_q(building, listed):
    sections = SPATIAL | {"building": IN_PLAN["building"] | {"q_x": 1.5, "q_y": 1.2, "q": None}}
    found = building("time_history", time_history={"records": listed(3, pairs=True)}, **sections)
    z = numpy.array([3, 6, 9, 12])
    low, high = numpy.minimum.outer(z, z), numpy.maximum.outer(z, z)
    K, forces = 0, {}
    for name, length, arms in (
        ("X1", 5, [1, 0, 6]),
        ("X2", 3, [1, 0, -6]),
        ("Y1", 5, [0, 1, -10]),
        ("Y2", 4, [0, 1, 4]),
    ):
        EI, GA = 15e9 * 0.2 * length**3 / 12, 15e9 / 2.4 * 0.2 * length / 1.2
        movement = numpy.kron([arms], numpy.eye(4))
        forces[name] = numpy.linalg.solve(low**2 * (3 * high - low) / (6 * EI) + low / GA, movement)
        K = K + movement.T @ forces[name]
    M = 200e3 * numpy.diag(numpy.repeat([1, 1, (20**2 + 12**2) / 12], 4))
    influence = numpy.repeat(numpy.eye(3, 2), 4, axis=0)
    each = [displacements(K, M, influence, [scaled(seed), scaled(100 + seed)]) for seed in range(3)]
    for name, F in forces.items():
        for effect, weights in (("V", numpy.ones(4)), ("M", z)):
            peak = max(abs(u @ F.T @ weights).max() for u in each)
            assert found[f"time_history.wall.{name}.{effect}"] == pytest.approx(peak / 1.2, rel=3e-3)


def conclusions(found):
    return " ".join(found.record.language.plain(each.text) for each in found.record.conclusions)


@pytest.mark.parametrize(
    ("told", "damping", "failed"),
    [
        ({}, "5 %", []),
        ({}, "2 %", []),
        ({}, "10 %", ["damping"]),
        ({"artificial": 2}, "5 %", ["enough_records"]),
        ({"stationary_duration": "9 s"}, "5 %", ["duration"]),
        ({"factor": 0.5}, "5 %", ["x.mean_peak", "x.mean_spectrum", "y.mean_peak", "y.mean_spectrum"]),
    ],
)
def test_a_failed_check_withdraws_the_results(building, told, damping, failed):
    told = {"artificial": 3, "factor": 1.2} | told
    found = building("time_history", stiffness=braced(), site={"damping": damping}, time_history=told)
    assert [key for key, check in found.checks.items() if not check.ok] == [f"time_history.{key}" for key in failed]
    assert ("must not be used for design" in conclusions(found)) == bool(failed)


def test_asce_results_are_named_so_and_cite_no_eurocode(building):
    told = {"artificial": 3, "standard": "ASCE 7-05"}
    found = building("time_history", stiffness=braced(), time_history=told, asce7=ASCE)
    assert "By ASCE 7-05, with the forces reduced" in conclusions(found) and "time_history.simulated" in found.notices
    assert found.record.values["time_history.motion1.x.k"].reference == "arithmetic"


def test_like_walls_share_the_planar_response_equally(building, listed):
    walls = [
        wall("X1", "x", x="10 m", y="0 m"),
        wall("X2", "x", x="10 m", y="12 m"),
        *IN_PLAN["stiffness"]["walls"][2:],
    ]
    sections = IN_PLAN | {"stiffness": braced(walls=walls)}
    found = building("time_history", time_history={"records": listed(3)}, **sections)
    for name in ("V", "M"):
        assert found[f"time_history.x.wall.X2.{name}"] == pytest.approx(found[f"time_history.x.storey1.{name}"] / 2)


def test_the_mean_spectrum_is_held_where_it_is_lowest_and_the_remedy_works(building, listed):
    told = {"records": listed(3), "factor": 0.5}
    found = building("time_history", stiffness=braced(), time_history=told)
    T = numpy.geomspace(0.2, 2, 150) * found["modal.x.mode1.T"]
    fine = [numpy.interp(numpy.arange(0, 900, 0.125), numpy.arange(800), 0.5 * scaled(seed)) for seed in range(3)]
    mean = numpy.mean([pseudo_response_spectra(a, STEP / 8, T, 0.05)[2] for a in fine], axis=0)
    S_e = A_0 * numpy.minimum(numpy.minimum(1 + 1.5 * T / 0.15, 2.5), 2.5 * 0.5 / T)
    check = found.checks["time_history.x.mean_spectrum"]
    assert not check.ok and check.utilisation == pytest.approx((0.9 * S_e / mean).max(), rel=0.01)
    assert not found.checks["time_history.x.mean_peak"].ok
    remedy = found.record.language.plain(check.remedy)
    told["factor"] = float(re.search(r"factor to ([\d.]+)", remedy)[1])
    assert building("time_history", stiffness=braced(), time_history=told).checks["time_history.x.mean_spectrum"].ok


def test_two_records_are_too_few_and_unscaled_ones_keep_their_peaks(building, listed):
    found = building("time_history", stiffness=braced(), time_history={"records": listed(2), "scaling": "none"})
    assert not found.checks["time_history.enough_records"].ok
    assert found["time_history.motion2.x.a_s"] == pytest.approx(abs(shaking(1)).max())


@pytest.mark.parametrize("site", [{}, {"spectrum_type": 2, "ground_type": "D", "a_gR": "0.5 m/s^2"}])
def test_artificial_records_meet_the_rules_are_labelled_and_follow_the_seed(building, site):
    first, again, other = (
        building(
            "time_history lateral_force", stiffness=braced(), site=site, time_history={"artificial": 3, "seed": seed}
        )
        for seed in (1, 1, 2)
    )
    assert first.status == "pass" and "time_history.artificial" in first.notices
    assert first["time_history.x.V_b"] == again["time_history.x.V_b"] != other["time_history.x.V_b"]
    assert first["time_history.x.modal.ratio"] == pytest.approx(1, abs=0.2)
    assert first["time_history.x.lateral_force.ratio"] == first["lateral_force.x.F_b"] / first["time_history.x.V_b"]


@pytest.mark.parametrize(("count", "ok"), [(800, False), (2000, None)])
def test_a_record_declared_artificial_is_not_taken_to_be_long_enough(building, tmp_path, count, ok):
    (tmp_path / "made.AT2").write_text(peer_text(shaking(0, count)))
    told = {"records": [{"x": "made.AT2", "artificial": True}]}
    assert building("time_history", stiffness=braced(), time_history=told).checks["time_history.duration"].ok is ok


@pytest.mark.parametrize(("mass", "is_short"), [("5 t", True), ("200 t", False)])
def test_forces_under_the_design_spectrum_at_a_short_period_are_not_design_forces(building, listed, mass, is_short):
    found = building(
        "time_history",
        stiffness=braced(),
        storeys=[{"count": 4, "height": "3 m", "mass": mass}],
        building={"ductility_class": "DCM", "q": 3},
        time_history={"records": listed(1), "factor": 0.5},
    )
    assert (found["time_history.x.T_1"] < 0.15) == is_short and found["time_history.x.V_b"] < found["modal.x.V_b"]
    assert [check.ok for key, check in found.checks.items() if key.endswith("x.reduction")] == [None] * is_short


def test_periods_past_the_spectrum_are_not_assessed(building):
    storeys = [{"count": 16, "height": "3 m", "mass": "200 t"}]
    found = building("time_history", stiffness=braced(), storeys=storeys, time_history={"artificial": 3})
    assert found["time_history.x.T_high"] > 4 and found.checks["time_history.x.long_periods"].ok is None
    assert found.checks["time_history.x.S_e_range"].ok is False and "must not be used for design" in conclusions(found)


def test_asce_scales_a_pair_as_one_and_holds_it_to_its_own_spectrum(building, listed):
    told = {"records": listed(3, pairs=True), "standard": "ASCE 7-05"}
    found = building("time_history", time_history=told, asce7=ASCE, **SPATIAL)
    peaks = abs(shaking(0)).max() * abs(shaking(100)).max()
    assert found["time_history.motion1.k"] == pytest.approx(0.4 * 0.5 * 2 / 3 * 9.81 / peaks**0.5)
    assert found["time_history.x.T_high"] == pytest.approx(1.5 * found["modal.x.main.T"])
    assert found["time_history.x.lowest.S_min"] == pytest.approx(1.17 * found["time_history.x.lowest.S_a"])
    assert found["time_history.x.V_b"] == pytest.approx(found["time_history.x.storey1.V_el"] * 1.25 / 4)


@pytest.mark.parametrize(("factor", "ok"), [(1.2, True), (0.05, False)])
def test_asce_holds_planar_records_to_the_whole_spectrum_and_the_least_base_shear(building, factor, ok):
    told = {"artificial": 3, "standard": "ASCE 7-05", "factor": factor}
    found = building("time_history", stiffness=braced(), time_history=told, asce7=ASCE)
    assert found["time_history.x.weakest.V_min"] == pytest.approx(0.044 * 0.5 * 2 / 3 * 1.25 * 800e3 * 9.81)
    assert [found.checks[f"time_history.x.{key}"].ok for key in ("mean_spectrum", "least_base_shear")] == [ok, ok]


@pytest.mark.parametrize(
    ("told", "sections", "words"),
    [
        (None, {}, "time_history: the sheet time_history needs accelerograms"),
        ({"records": [{"x": "x0.AT2"}]}, SPATIAL, "a spatial model takes two components at once"),
        ({"records": [{"x": "x0.AT2", "y": "x0.AT2"}]}, SPATIAL, "holds the same motion"),
        ({"records": [{"x": "x0.AT2"}, {"x": "x0.AT2"}]}, {}, "holds the same motion"),
        ({"records": [{"x": "cut.AT2"}]}, {}, '"cut.AT2", line 104: the record is truncated'),
        ({"records": [{"x": "x0.AT2"}], "artificial": 3}, {}, "Keep either artificial or records"),
    ],
)
def test_mistakes(building, listed, tmp_path, told, sections, words):
    listed(1)
    (tmp_path / "cut.AT2").write_text(peer_text(shaking(0)[:500], count=800))
    with pytest.raises(ProjectError, match=re.escape(words)):
        building("time_history", time_history=told, **{"stiffness": braced()} | sections)
