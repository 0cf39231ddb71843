"""Given actions against what the building must at least cause, each beside a sound twin. Figures are in kN and m."""

import pytest
from pytest import approx
from support.layouts import on_the_edges, storeys, unmet
from support.walls import W, designer

HEAD = "Story,Pier,Output Case,Case Type,Location,P,V2,M3\n,,,,,kN,kN,kN-m\n"
IN_ONE_PIECE = [wall | {"x": None, "y": None} for wall in on_the_edges()]
IN_PIECES = [
    *(wall | {"to_storey": 2} for wall in IN_ONE_PIECE),
    *(wall | {"name": "U" + wall["name"], "from_storey": 3, "stands_on": wall["name"]} for wall in IN_ONE_PIECE),
]


@pytest.fixture
def design(tmp_path):
    def calculate(*entries, rows=(), walls=IN_ONE_PIECE, **keys):
        """A row is a storey, a pier, and N, V and M at its foot."""
        lines = (f"{storey},{pier},C,Combination,Bottom,{-N},{V},{M}\n" for storey, pier, N, V, M in rows)
        (tmp_path / "piers.csv").write_text(HEAD + "".join(lines))
        return designer(tmp_path)(*entries, walls=walls, **keys)

    return calculate


def imported(wall="W1", **keys):
    return dict.fromkeys(("N_Ed", "M_Ed", "V_Ed")) | {"wall": wall, "forces": {"table": "piers.csv", **keys}}


def greatest(results, name):
    return max(results[f"{W}case{n}.{name}"] for n in (1, 2) if f"{W}case{n}.{name}" in results) / 1e3


@pytest.mark.parametrize("is_typed", [False, True])
@pytest.mark.parametrize(
    ("V", "M", "failing"), [(1200, 18000, "bending"), (3000, 6000, "web_shear"), (500, 6000, None)]
)
def test_actions_are_handed_down_from_an_upper_piece(design, is_typed, V, M, failing):
    rows = [("Story3", "UW1", 2000, V, M), ("Story1", "W1", 2000, 900, 9000)]
    upper = {"wall": "UW1", "V_Ed": f"{V} kN", "M_Ed": f"{M} kNm"} if is_typed else imported("UW1")
    results = design(imported(), upper, rows=rows, walls=IN_PIECES)
    assert (greatest(results, "V_Ed_0"), greatest(results, "M_Ed")) == approx((max(V, 900), max(M, 9000)))
    broken = [key for key, check in results.checks.items() if key.startswith(W) and not check.ok]
    assert W + failing in broken if failing else not broken


@pytest.mark.parametrize(("lower", "expected"), [(imported(), {}), ({}, {"under_base": None})])
def test_rows_that_a_lower_piece_checks_are_no_doubt(design, lower, expected):
    rows = [(f"Story{n}", "W1", 2300 - 300 * n, 700 - 50 * n, 10500 - 1500 * n) for n in range(6, 0, -1)]
    assert unmet(design(lower, imported("UW1", pier="W1", storey="Story3"), rows=rows, walls=IN_PIECES)) == expected


@pytest.mark.parametrize(("a_gR", "ok", "doubted"), [(0.25, False, True), (0.125, True, True), (0.11, True, False)])
def test_a_table_of_modes_sets_a_least_moment(design, tmp_path, a_gR, ok, doubted):
    (tmp_path / "modes.csv").write_text("Mode,Period [s],UX [%],UY [%]\n1,0.45,70,0\n2,0.4,0,70\n3,0.1,27,27\n")
    results = design(sheets="modal ductile_wall", modal={"table": "modes.csv"}, a_gR=a_gR)
    # The main mode is on the plateau. Six like storeys have their centre at 10.5 m, and one of two walls takes half.
    assert results[W + "shared.M"] == approx(0.8 * a_gR * 9.81 * 1.2 * 2.5 / 3 * 0.7 * 2700e3 * 10.5 / 2)
    assert results.checks[W + "bending"].ok is ok
    assert unmet(results).get("small_moment", True) is (None if doubted else True)


@pytest.mark.parametrize(
    ("name", "lowest", "doubted"),
    [
        *(("Story{}", 3, True), ("Story{}", 1, False), ("Level {}", 3, True), ("Level {}", 2, False)),
        *(("{}. etasje", 3, True), ("+{}", 3, False)),
    ],
)
def test_a_typed_storey_must_be_the_walls_lowest(design, name, lowest, doubted):
    rows = [(name.format(n), "W1", 2000, 600, 9000 - 1000 * n) for n in range(6, lowest - 1, -1)]
    results = design(imported(storey=name.format(lowest)), rows=rows)
    assert unmet(results) == ({"base_storey": None} if doubted else {})


def test_a_table_may_count_its_storeys_from_a_basement(design):
    rows = [(f"Story{n}", "W1", 2000, 600, 9000 - 1000 * n) for n in range(7, 1, -1)]
    assert unmet(design(imported(storey="Story2"), rows=rows)) == {}


@pytest.mark.parametrize("ductility", ["DCL", "DCM"])
@pytest.mark.parametrize(("V", "M", "doubted"), [(260, 2400, True), (270, 2350, True), (270, 2400, False)])
def test_actions_far_under_the_floor_of_the_spectrum(design, ductility, V, M, doubted):
    results = design({"V_Ed": f"{V} kN", "M_Ed": f"{M} kNm"}, building={"ductility_class": ductility})
    # Half of one of two walls' share of 0.2 · 0.2 g · 2700 t, at half of 18 m.
    assert (results[W + "credible.V_min"], results[W + "credible.M_min"]) == approx((264870, 9 * 264870))
    assert unmet(results).get("small_actions", True) is (None if doubted else True)


@pytest.mark.parametrize(("N", "expected"), [(2400, {"axial_forces": None}), (2200, {})])
def test_every_pier_of_the_table_counts_against_the_weight(design, N, expected):
    # Six storeys of 150 t weigh 8829 kN. The second pier is also a typed wall, under another name.
    rows = [("Story2", "P2", 1500, 300, 3000), ("Story1", "W1", 2000, 700, 7000)]
    rows += [("Story1", pier, N, 400, 5000) for pier in ("P2", "P3", "P4")]
    assert unmet(design(imported(), {"wall": "W2"}, rows=rows, storeys=storeys(6, 150))) == expected


@pytest.mark.parametrize(
    ("has_plan", "lever_arm", "ok"),
    [(True, 25, None), (True, 24, True), (False, 16, None), (False, 15, True)],
)
def test_a_footing_cannot_be_longer_than_the_building(design, has_plan, lever_arm, ok):
    footing = {"weight": "900 kN", "depth": "1 m", "lever_arm": f"{lever_arm} m"}
    plan = {} if has_plan else {"length_x": None, "length_y": None}
    results = design({"foundation": footing}, sheets="ductile_wall foundation", building=plan)
    assert results.checks["foundation.W1.uplift"].ok is ok


def test_a_footing_that_lifts_fails_however_long_it_is(design):
    entry = {"N_Ed": "100 kN", "foundation": {"weight": "100 kN", "depth": "1 m", "lever_arm": "25 m"}}
    assert design(entry, sheets="ductile_wall foundation").checks["foundation.W1.uplift"].ok is False
