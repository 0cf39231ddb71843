"""A wall's actions against the rest of the report, each beside a sound twin. Expected values are in N and m."""

import pytest
from pytest import approx
from support.layouts import on_the_edges, placed, storeys, unmet
from support.walls import CALCULATED, UNDECLARED, W, designer, stepped

HEAD = "Story,Pier,Output Case,Case Type,Location,P,V2,V3,M2,M3\n,,,,,kN,kN,kN,kN-m,kN-m\n"
IMPORTED = dict.fromkeys(("N_Ed", "M_Ed", "V_Ed")) | {"forces": {"table": "piers.csv", "storey": "Story1"}}


@pytest.fixture
def design(tmp_path):
    return designer(tmp_path)


def unplaced(walls):
    return [wall | {"x": None, "y": None} for wall in walls]


def write_piers(folder, *rows):
    """A row is a storey's number, and the shear and the moment at its foot in kN and m."""
    lines = (f"Story{number},W1,C,Combination,Bottom,-2000,{V},0,0,{M}\n" for number, V, M in reversed(rows))
    (folder / "piers.csv").write_text(HEAD + "".join(lines))


@pytest.mark.parametrize(("tonnes", "expected"), [(67, {"axial_forces": None}), (69, {})])
def test_the_walls_cannot_carry_more_than_the_building_weighs(design, tonnes, expected):
    # Two walls carry 4000 kN, which is the weight of six storeys of 68 t.
    assert unmet(design({}, {"wall": "W2"}, storeys=storeys(6, tonnes))) == expected


@pytest.mark.parametrize(("length", "ductility", "fails"), [(7, "DCM", True), (6, "DCM", False), (7, "DCL", False)])
def test_an_overhang_fails_even_if_the_wall_is_not_designed(design, length, ductility, fails):
    model = stepped(length) | {"building": UNDECLARED | {"ductility_class": ductility}}
    overhang = design(sheets="stiffness", **model).checks.get("stiffness.overhang")
    assert (overhang is not None and overhang.ok is False) == fails


@pytest.mark.parametrize(("a_gR", "is_added"), [(0.3, True), (0.05, False)])
def test_the_least_share_of_the_analysis_is_a_floor_on_typed_actions(design, a_gR, is_added):
    results = design(sheets="lateral_force ductile_wall", walls=unplaced(on_the_edges()), a_gR=a_gR)
    # The period is on the plateau, and one of two like walls takes half. Six like storeys have their resultant at 13 m.
    V = a_gR * 9.81 * 1.2 * 2.5 / 3 * 0.85 * 6 * 450e3 / 2
    assert (results[W + "shared.V"], results[W + "shared.M"]) == approx((V, 13 * V))
    assert (W + "case2.M_Ed" in results) == is_added
    assert results[W + "M_Ed"] == approx(13 * V if is_added else 9000e3)
    assert results.checks[W + "bending"].ok is not is_added


@pytest.mark.parametrize(("q_p", "expected"), [(0.3, {}), (2.5, {"wind": None}), (6, {"wind_bending": False})])
def test_wind_without_a_seismic_analysis(design, q_p, expected):
    walls = unplaced(on_the_edges())
    results = design(sheets="wind ductile_wall", walls=walls, wind={"q_p": f"{q_p} kN/m^2"})
    assert results[W + "M_w_s"] == approx(1.5 * results["wind.x.M_w"] / 2)
    assert unmet(results) == expected


@pytest.mark.parametrize(("places", "ok"), [((9, 15), None), ((9,), True)])
def test_the_envelope_is_not_shared_between_pieces_side_by_side(design, places, ok):
    lower = [placed("W1", "x", 12, 0, length=12, to_storey=1), *on_the_edges()[1:]]
    upper = [placed(f"U{x}", "x", x, 0, length=4, from_storey=2) for x in places]
    entries = [CALCULATED | {"wall": wall["name"]} for wall in (lower[0], *upper)]
    results = design(*entries, walls=lower + upper, building=UNDECLARED, modal={"model": "spatial"}, a_gR=0.05)
    assert results.checks["ductile_wall.U9.envelope"].ok is ok


@pytest.mark.parametrize(("M", "governing", "ok"), [(20000, 20000, False), (8000, 9000, True)])
def test_a_typed_moment_is_handed_down_from_an_upper_piece(design, M, governing, ok):
    walls = unplaced(stepped()["walls"])
    walls[4:] = [wall | {"stands_on": wall["name"].replace("U", "W")} for wall in walls[4:]]
    upper = {"wall": "U1", "M_Ed": f"{M} kNm"}
    results = design({}, upper, walls=walls, building={"regular_in_elevation": False})
    assert (results[W + "M_Ed"], results.checks[W + "bending"].ok) == (approx(governing * 1e3), ok)


@pytest.mark.parametrize(
    ("M", "ductility", "expected"), [(9500, "DCM", {"moment_above": None}), (8500, "DCM", {}), (9500, "DCL", {})]
)
def test_an_imported_moment_that_is_greatest_above_the_base(design, tmp_path, M, ductility, expected):
    write_piers(tmp_path, (1, 900, 9000), (2, 800, M))
    assert unmet(design(IMPORTED, building={"ductility_class": ductility}, a_gR=0.05)) == expected


def test_a_section_above_takes_the_greatest_magnification_of_every_base_case(design, tmp_path):
    """The analysis adds a base case after the imported section above. Its lower moment gives it more overstrength."""
    write_piers(tmp_path, (1, 200, 20000), (2, 250, 8000))
    squat = {"walls": unplaced(on_the_edges(10)), "storeys": storeys(6, 150), "building": {"ductility_class": "DCH"}}
    results = design(IMPORTED, sheets="lateral_force ductile_wall", **squat)
    own, above, added = (results[f"{W}case{number}.epsilon"] for number in (1, 2, 3))
    assert results[W + "case3.M_Ed"] < 20000e3
    assert above == added == approx(min(1.2 * results[W + "case3.M_Rd"] / results[W + "case3.M_Ed"], results[W + "q"]))
    assert above > own
