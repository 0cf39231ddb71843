"""A wall of 5 m by 300 mm, checked for a table of pier forces. Expected values are worked out here, in kN and m."""

import pytest
from pytest import approx
from support.buildings import wall

W = "ductile_wall.W1."
HEAD = "Story,Pier,Output Case,Case Type,Location,P,V2,V3,M2,M3\n,,,,,kN,kN,kN,kN-m,kN-m\n"
BASE = "Story1,W1,C,Combination,Bottom,-1500,400,3,6,4400\n"
DOUBTS = {"out_of_plane", "cases_left_out", "under_base", "base_moment", "base_storey"}
WEB = {"diameter": "12 mm", "spacing": "150 mm"}
ENTRY = {
    **{"wall": "W1", "concrete": "C30/37", "steel": "B500C", "web_vertical": WEB, "web_horizontal": WEB},
    "boundary": {"length": "1 m", "bar_diameter": "20 mm", "bars_along": 7, "bars_across": 3, "cover": "30 mm"},
}


@pytest.fixture
def design(building, tmp_path):
    def calculate(rows, **keys):
        (tmp_path / "piers.csv").write_text(HEAD + rows)
        walls = [wall(name, direction, "5 m", thickness="300 mm") for name, direction in (("W1", "x"), ("W2", "y"))]
        return building(
            "ductile_wall",
            building={"ductility_class": "DCL", "system": "uncoupled_walls"},
            stiffness={"E": "30 GPa", "walls": walls},
            storeys=[{"count": 2, "height": "6 m", "mass": "200 t"}],
            ductile_walls=[ENTRY | {"forces": {"table": "piers.csv", **keys}}],
        )

    return calculate


def case(results, number):
    return approx([results[f"{W}case{number}.{name}"] / 1e3 for name in ("N_Ed", "V_Ed_0", "M_Ed")])


def doubts(results):
    return {key for key in DOUBTS if W + key in results.checks and results.checks[W + key].ok is None}


@pytest.mark.parametrize(("keys", "doubted"), [({}, {"base_moment"}), ({"storey": "Story1"}, set())])
def test_a_greater_moment_higher_up_is_checked(design, keys, doubted):
    results = design("Story2,W1,C,Combination,Bottom,-700,300,3,6,27500\n" + BASE, **keys)
    assert ([1500, 400, 4400], [700, 300, 27500]) == (case(results, 1), case(results, 2))
    assert results.checks[W + "bending"].ok is False
    assert doubts(results) == doubted


def test_gravity_is_summed_from_another_table_at_each_section(design, tmp_path):
    (tmp_path / "gravity.csv").write_text(
        HEAD + "Story1,W1,Dead,LinStatic,Top,-1300,10,0,0,-20\nStory1,W1,Live,LinStatic,Top,-400,10,0,0,-10\n"
        "Story1,W1,Dead,LinStatic,Bottom,-1500,10,0,0,50\nStory1,W1,Live,LinStatic,Bottom,-400,10,0,0,-20\n"
    )
    results = design(
        "Story1,W1,EX,LinRespSpec,Top,200,450,3,6,3000\nStory1,W1,EX,LinRespSpec,Bottom,250,430,3,6,4400\n",
        gravity_table="gravity.csv",
        gravity_case={"Dead": 1.0, "Live": 0.3},
    )
    expected = [[1370, 443, 4444], [1870, 443, 4444], [1220, 463, 3023], [1620, 463, 3023]]
    assert expected == [case(results, number) for number in (1, 2, 3, 4)]
    assert results[W + "N_G"] == approx(1620e3) and not doubts(results)


@pytest.mark.parametrize(
    ("rows", "keys", "doubted"),
    [
        (BASE.replace(",3,6,", ",40,110,"), {}, set()),
        (BASE.replace(",3,6,", ",3,900,"), {}, {"out_of_plane"}),
        (BASE.replace(",3,6,", ",300,6,"), {}, {"out_of_plane"}),
        (BASE + "Story1,W1,Y,Combination,Bottom,-1500,20,30,100,60\n", {}, set()),
        (BASE + "Story1,W1,D,Combination,Bottom,-1500,400,3,6,4500\n", {"cases": ["C"]}, {"cases_left_out"}),
        (BASE + "Story1,W1,D,Combination,Bottom,200,400,3,6,4300\n", {"cases": ["C"]}, {"cases_left_out"}),
        (BASE + "Story1,W1,1.35G,Combination,Bottom,-2600,5,3,6,30\n", {"cases": ["C"]}, set()),
        (BASE + "Story1,W1,EQX,LinStatic,Bottom,90,390,3,6,4300\n", {"cases": ["C"]}, set()),
        (BASE + "B1,W1,C,Combination,Bottom,-1900,1400,3,6,300\n", {"storey": "Story1"}, {"under_base"}),
        ("".join(BASE.replace("Story1", f"Story{n}") for n in (3, 2, 1)), {}, {"base_storey"}),
        (BASE.replace("Story1", "Story2"), {}, {"base_storey"}),
    ],
    ids=range(11),
)
def test_what_the_cases_do_not_cover_is_not_assessed(design, rows, keys, doubted):
    assert doubts(design(rows, **keys)) == doubted
