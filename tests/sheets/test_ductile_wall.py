"""The ductile_wall and foundation sheets. Expected values are worked out here, in N and m."""

from math import pi, sqrt

import numpy
import pytest
from pytest import approx
from support.buildings import Results, wall

from calcsheets import ProjectError
from calcsheets._paths import EXAMPLES
from calcsheets._record.language import Language

W = "ductile_wall.W1."
F_YD, F_CD = 500e6 / 1.15, 20e6
WEB = {"diameter": "10 mm", "spacing": "200 mm"}
PLAIN = {
    **{"length": "900 mm", "bar_diameter": "20 mm", "bars_along": 6, "bars_across": 3, "cover": "30 mm"},
    **{"tied": "all", "hoop_diameter": "8 mm", "hoop_spacing": "100 mm"},
}
NOT_PLAIN = dict.fromkeys(("bars_along", "bars_across", "cover", "tied"))
EXPLICIT = NOT_PLAIN | {
    **{"bars_per_row": [3, 2, 2, 2, 2, 3], "first_row": "48 mm", "row_spacing": "160.8 mm"},
    **{"core_length": "832 mm", "core_width": "232 mm", "hoop_length": "3888 mm"},
    "engaged_bar_spacings": [{"count": 10, "spacing": "160.8 mm"}, {"count": 4, "spacing": "102 mm"}],
}
ENTRY = {
    **{"wall": "W1", "concrete": "C30/37", "steel": "B500C", "web_vertical": WEB, "web_horizontal": WEB},
    **{"N_Ed": "2000 kN", "M_Ed": "7000 kNm", "V_Ed": "700 kN", "T_1": "0.8 s"},
}
RANGE = {"N_Ed": None, "N_Ed_min": "1000 kN", "N_Ed_max": "3000 kN"}
FOOTING = {"weight": "900 kN", "depth": "1 m", "lever_arm": "6 m"}


@pytest.fixture
def design(building):
    def calculate(ductility="DCM", boundary=None, storeys=6, more=None, names=("W1",), **changes):
        entry = ENTRY | {"boundary": PLAIN | (boundary or {})} | changes
        walls = [wall(name, direction, "4 m", thickness="300 mm") for name, direction in (("W1", "x"), ("W2", "y"))]
        return building(
            "ductile_wall foundation",
            building={"ductility_class": ductility, "system": "uncoupled_walls"} | (more or {}),
            stiffness={"E": "30 GPa", "walls": walls},
            storeys=[{"count": storeys, "height": "3 m", "mass": "200 t"}],
            ductile_walls=[entry | {"wall": name} for name in names],
        )

    return calculate


def failing(results):
    return {key.rpartition(".")[2] for key, check in results.checks.items() if check.ok is False}


def remedy(results, key):
    return Language().plain(results.checks[key].remedy).replace("\xa0", " ")


def test_selfoss_fails_in_crushing_sliding_and_confined_length():
    results = Results(EXAMPLES / "selfoss")
    assert failing(results) == {"web_crushing", "sliding", "confined_length"}
    assert results[W + "shear_ratio"] == approx(1.04, abs=0.005)
    assert "1223 mm" in remedy(results, W + "web_crushing")  # 680 · 11772 / 6549.76 = 1222.2
    assert "1099 mm" in remedy(results, W + "confined_length")
    web_bars = 4 * pi * 0.008**2 * 2.76 / 0.14
    friction = 0.5 * 0.516 * 35e6 / 1.5 * results[W + "x_n"] * 0.68
    assert results[W + "V_Rd_S"] == approx(0.25 * F_YD * web_bars + friction)


def test_plain_layout_gives_what_the_same_explicit_one_does(design):
    plain, explicit = design(), design(boundary=EXPLICIT)
    assert plain.status == "pass"
    for key in ("l_h", "h_0", "b_0", "alpha", "omega_wd", "M_Rd", "l_c_required"):
        assert plain[W + key] == approx(explicit[W + key])
    assert plain[W + "V_Ed"] == approx(1050e3)
    assert plain[W + "N_sum"] == approx(2000e3)
    assert plain[W + "V_Rd_s"] == approx(2 * pi * 0.005**2 / 0.2 * 0.9 * 3.55 * F_YD * 2.5)
    assert plain[W + "storey4.M_env"] == approx(7000e3 * (1 - (9 - 2.5 * 0.9 * 3.55) / 18))
    assert plain.checks["foundation.W1.uplift"].ok is None


def test_least_axial_force_governs_bending_and_uplift_and_greatest_confinement(design):
    results = design(**RANGE, steel="B500B", T_1="0.25 s", foundation=FOOTING)
    M_Rd = results[W + "M_Rd"]
    assert results[W + "N_Ed"] == 1000e3 and M_Rd < results[W + "case2.M_Rd"]
    assert results[W + "nu_d"] == approx(3000e3 / (1.2 * F_CD))
    assert results[W + "mu_phi"] == approx(1.5 * (1 + 2 * (3 * 7000e3 / M_Rd - 1) * 0.5 / 0.25))
    Omega = M_Rd / 7000e3
    uplift = (M_Rd + Omega * 700e3) / 6 - (2000e3 - Omega * 1000e3) / 2
    assert results["foundation.W1.F_up"] == approx(uplift)
    assert results["foundation.W1.uplift_remedy"] == approx(uplift - 450e3)
    assert "uplift" in failing(results)


def test_dch_slender_wall(design):
    results = design("DCH", M_Ed="8000 kNm", V_Ed="290 kN", foundation=FOOTING | {"anchor_resistance": "500 kN"})
    M_Rd = results[W + "M_Rd"]
    # The cantilever's own period is longer than the typed 0.8 s, and gives more.
    z = numpy.arange(3, 19, 3)
    low, high = numpy.minimum.outer(z, z), numpy.maximum.outer(z, z)
    flexibility = low**2 * (3 * high - low) / (6 * 15e9 * 1.6) + low / 6.25e9
    T = 2 * pi * sqrt(200e3 * numpy.linalg.eigvalsh(flexibility)[-1])
    assert (results[W + "T_1"], results[W + "T_long"]) == approx((0.8, T))
    assert results[W + "epsilon"] == approx(4 * sqrt((0.3 * M_Rd / 8000e3) ** 2 + 0.1 * (T / 0.5) ** 2))
    assert results[W + "shear_ratio"] > 2 and W + "web_vertical_shear" not in results.checks
    assert results[W + "V_Rd_max"] == approx(0.4 * 0.3 * 3.2 * 0.528 * F_CD / 2)
    assert results["foundation.W1.M_Fd"] == approx(1.2 * M_Rd)
    assert {"hoop_spacing", "engaged_bars", "uplift"} <= failing(results)
    assert "77.33 mm" in remedy(results, W + "hoop_spacing")


def test_dch_squat_wall_in_tension(design):
    bars = {"area": "1000 mm^2", "angle": "45 deg", "distance": "0 m"}
    results = design("DCH", storeys=2, N_Ed="-100 kN", M_Ed="5000 kNm", inclined_bars=bars)
    assert results[W + "epsilon"] == approx(1.2 * results[W + "M_Rd"] / 5000e3)
    assert results[W + "q_0"] == approx(4)
    assert results[W + "case1.V_Rd"] == results[W + "case1.V_Rd_s"]
    assert results[W + "case1.V_id"] == approx(1e-3 * F_YD / sqrt(2))
    assert {"inclined_bars", "web_vertical_shear"} <= failing(results)


def test_too_much_moment_fails_and_the_ratios_stay_capped(design):
    results = design("DCH", M_Ed="30000 kNm", T_1="5 s")
    assert "bending" in failing(results)
    assert (results[W + "mu_phi"], results[W + "epsilon"], results["foundation.W1.Omega"]) == approx((7, 4, 1))


@pytest.mark.parametrize("N_Ed", ["90000 kN", "-9000 kN"])
def test_axial_force_beyond_the_section_fails(design, N_Ed):
    results = design(N_Ed=N_Ed)
    assert "axial_force" in failing(results)
    assert results.checks[W + "bending"].ok is None and results.checks[W + "shear"].ok is None


def test_dcl_walls_need_no_hoops_and_no_magnification(design):
    bare = dict.fromkeys(("tied", "hoop_diameter", "hoop_spacing"))
    results = design("DCL", bare, names=("W1", "W2"), T_1=None, concrete="C90/105", steel="B500A")
    assert results["ductile_wall.W2.V_Ed"] == 700e3 and results["foundation.W2.M_Fd"] == 7000e3
    assert W + "mu_phi" not in results and failing(results) == {"steel_class"}


def test_barbell_is_confined_only_if_it_holds_the_compression_zone(design):
    results = design(boundary={"width": "500 mm"}, more={"system": None, "q": 2.5}, T_1=None)
    web = 2 * pi * 0.005**2 / 0.2 * 4 * F_YD
    assert results[W + "x_u"] == approx((2000e3 + web) / (F_CD * 0.432))
    assert results[W + "T_1"] == results["period.x.T_1"] and results[W + "k_w"] == 1
    assert results.checks[W + "confinement"].ok is True
    assert design(boundary={"width": "500 mm"}, N_Ed="8000 kN").checks[W + "confinement"].ok is None


def test_remedies_mend_the_checks(design):
    weak = design(boundary={"hoop_spacing": "300 mm"}, V_Ed="2000 kN", M_Ed="9000 kNm", steel="B500B")
    assert {"confinement", "web_shear"} <= failing(weak)
    hoops, bars = (f"{weak[W + key + '_remedy'] * 999:.2f} mm" for key in ("confinement", "web_shear"))
    mended = design(
        boundary={"hoop_spacing": hoops},
        V_Ed="2000 kN",
        M_Ed="9000 kNm",
        steel="B500B",
        web_horizontal=WEB | {"spacing": bars},
    )
    assert not {"confinement", "web_shear"} & failing(mended)


def test_spectrum_rows_are_combined_with_gravity(design, tmp_path):
    (tmp_path / "piers.csv").write_text(
        "TABLE:  Pier Forces\nStory,Pier,Output Case,Case Type,Step Type,Location,P,V2,V3,T,M2,M3\n"
        ",,,,,,kN,kN,kN,kN-m,kN-m,kN-m\nStory1,W1,G,Combination,,Bottom,-2000,-10,0,0,0,-100\n"
        "Story1,W1,EX,LinRespSpec,Max,Bottom,500,400,0,0,0,6000\nStory1,W1,C1,Combination,,Bottom,-2200,0,0,0,0,0\n"
        "Story1,W1,C2,Combination,,Bottom,-1900,-300,0,0,0,-5000\n"
    )
    typed = dict.fromkeys(("N_Ed", "M_Ed", "V_Ed"))
    results = design("DCH", **typed, forces={"table": "piers.csv", "gravity_case": "G"})
    assert [results[f"{W}case{n}.N_Ed"] for n in (1, 2, 3, 4)] == [1500e3, 2500e3, 2200e3, 1900e3]
    assert (results[W + "M_Ed"], results[W + "case1.V_Ed_0"], results[W + "case4.M_Ed"]) == (6100e3, 410e3, 5000e3)
    assert results["foundation.W1.N_G"] == 2000e3
    assert W + "directions" not in results.checks


def test_spectrum_cases_taken_one_at_a_time_are_not_assessed(design, tmp_path):
    (tmp_path / "piers.csv").write_text("Case,N [kN],V [kN],M [kNm]\nG,2000,0,0\nEX,100,400,6000\nEY,300,90,900\n")
    forces = {"table": "piers.csv", "gravity_case": "G", "spectrum_cases": ["EX", "EY"], "compression": "positive"}
    assert design(N_Ed=None, M_Ed=None, V_Ed=None, forces=forces).checks[W + "directions"].ok is None


@pytest.mark.parametrize("N_G", ["1500 kN", "2500 kN"])
def test_gravity_outside_the_axial_forces_fails(design, N_G):
    assert failing(design(foundation={"N_G": N_G})) == {"N_G_range"}


def test_struts_must_fit_in_a_low_wall(design):
    two, one = design(storeys=2), design(storeys=1)
    assert two[W + "V_Rd_s"] == approx(2 * pi * 0.005**2 / 0.2 * 6 * F_YD)  # every bar in the 6 m, and no more
    assert one[W + "cot_theta"] == 1 and one.checks[W + "low_wall"].ok is None
    assert W + "low_wall" not in two.checks
    assert "lever_arm" in failing(two)  # 7000 kNm is more than 700 kN · 6 m


def test_dcl_wall_has_limits_on_its_bars_and_its_eccentricity(design):
    web = {"diameter": "32 mm", "spacing": "100 mm"}
    crowded = design("DCL", {"bar_diameter": "32 mm"}, web_vertical=web)
    assert {"boundary_bars_max", "web_vertical_max"} <= failing(crowded) and crowded.checks[W + "links"].ok is None
    pressed = design("DCL", N_Ed="27500 kN", M_Ed="100 kNm")
    assert pressed[W + "M_min"] == approx(27500e3 * 4 / 30) and failing(pressed) == {"least_moment"}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"names": ("W9",)}, "has no wall"),
        ({"names": ("W1", "W1")}, "an entry already"),
        ({"N_Ed_min": "1 kN"}, "N_Ed alone"),
        (RANGE | {"N_Ed_min": "4000 kN"}, "Swap them"),
        ({"M_Ed": None}, "M_Ed: it is missing"),
        ({"concrete": "B35"}, "not one of the choices"),
        ({"web_vertical": WEB | {"layers": 12, "diameter": "32 mm"}}, "do not fit in the wall"),
        ({"foundation": {"anchors": 2}}, "anchor_resistance"),
        ({"boundary": {"length": "2 m"}}, "meet or overlap"),
        ({"boundary": {"width": "200 mm"}}, "less than the wall's thickness"),
        ({"boundary": {"bars_across": 12}}, "do not fit"),
        ({"boundary": {"hoop_spacing": None}}, "is confined"),
        ({"boundary": {"core_width": "200 mm"}}, "belongs to the explicit layout"),
        ({"boundary": NOT_PLAIN}, "not laid out"),
        ({"boundary": EXPLICIT | {"row_spacing": "200 mm"}}, "outside the element"),
        ({"boundary": EXPLICIT | {"core_width": "300 mm"}}, "larger than the element"),
        ({"boundary": EXPLICIT | {"hoop_length": "2 m"}}, "does not go round"),
        ({"boundary": EXPLICIT | {"bars_per_row": [3, 0]}}, "not a list of bar counts"),
        ({"boundary": EXPLICIT | {"engaged_bar_spacings": [{"count": 5, "spacing": "160 mm"}]}}, "all four sides"),
    ],
)
def test_what_cannot_be_built_is_refused(design, changes, message):
    with pytest.raises(ProjectError, match=message):
        design(**changes)
