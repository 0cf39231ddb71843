from typing import Annotated

import pytest
from pydantic import Field

from calcsheets._project.fields import Given, Words
from calcsheets._project.files import ProjectFiles
from calcsheets._project.inputs import _members
from calcsheets._project.place import Findings, Section
from calcsheets._project.sections.pier_forces import PierForces
from calcsheets._project.validation import validated
from calcsheets.errors import ProjectError

CSI = """TABLE:  Pier Forces
Story,Pier,Output Case,Case Type,Step Type,Location,P,V2,V3,T,M2,M3
,,,,,,kN,kN,kN,kN-m,kN-m,kN-m
Story2,W1,ULS,Combination,,Bottom,-1,1,1,1,1,1
Story1,W1,Dead,LinStatic,,Bottom,-900,1,0,0,0,2
Story1,W1,G,Combination,,Bottom,-1000,2,0,0,0,-5
Story1,W1,RSX,LinRespSpec,Max,Bottom,100,300,9,9,9,4000
Story1,W1,ULS,Combination,,Top,-7,7,7,7,7,7
Story1,W1,ULS,Combination,,Bottom,-1100.5,-310,9,9,9,4100
Story1,W1,ENV,Combination,Max,Bottom,-800,320,9,9,9,3000
Story1,W1,ENV,Combination,Min,Bottom,-1200,-200,9,9,9,-4200
Story1,W1,Modal,LinModEigen,Mode,Bottom,1,1,1,1,1,1
Story1,W2,ULS,Combination,,Bottom,-50,5,0,0,0,6
"""
OLDER = """Story,Pier,Load Case/Combo,Location,P,V2,M3
,,,,N,N,N-mm
Story1,W1,G+0.3Q,Bottom,-1000000,0,0
Story1,W1,Spec Max,Bottom,100000,300000,4E+09
"""
PLAIN = "Case;N [kN];V [kN];M [kNm]\nSeismic;8 331;−2943,5;61 272\n"


class Entry(Section):
    wall: Annotated[Given, Words("Wall")] = None
    forces: PierForces = Field(default_factory=PierForces)


@pytest.fixture
def forces(tmp_path):
    def forces(content, **keys):
        (tmp_path / "piers.csv").write_text(content, encoding="utf-8")
        written = {"wall": "W1", "forces": {"table": "piers.csv", **keys} if content else keys}
        findings = Findings("project.toml", Entry, written, ProjectFiles(tmp_path.resolve()))
        entry = validated(findings)
        entry.check()
        if findings.problems:
            raise ProjectError(findings.problems)
        return _members(entry, ())["forces"]

    return forces


def in_kN(*rows):
    return [(row.name.si, row.kind.si, *(round(row[part].si / 1e3, 6) for part in "NVM")) for row in rows]


def test_each_kind_of_row(forces):
    read = forces(CSI, cases=["rsx", "ULS", "ENV"], gravity_case="G")
    assert in_kN(*read.rows, read.gravity) == [
        ("RSX Max", "spectrum", 100, 300, 4000),
        ("ULS", "signed", 1100.5, -310, 4100),
        ("ENV Max", "signed", 800, 320, -4200),
        ("ENV Min", "signed", 1200, 320, -4200),
        ("G", "signed", 1000, 2, -5),
    ]
    assert read.rows[1].N.key == "input.forces.rows.2.N"


def test_default_is_all_but_gravity_and_modes(forces):
    read = forces(CSI.replace("Story1,W1,Dead,LinStatic,,Bottom,-900,1,0,0,0,2\n", ""), gravity_case="G")
    assert [row.name for row in read.rows] == ["RSX Max", "ULS", "ENV Max", "ENV Min"]


@pytest.mark.parametrize(
    ("content", "keys", "row"),
    [
        (CSI, {"pier": "W2"}, ("ULS", "signed", 50, 5, 6)),
        (CSI, {"storey": "story2"}, ("ULS", "signed", 1, 1, 1)),
        (CSI.replace("kN", "tonf"), {"pier": "W2"}, ("ULS", "signed", 490.3325, 49.03325, 58.8399)),
        (CSI, {"cases": ["Dead"], "spectrum_cases": ["Dead"], "gravity_case": "G"}, ("Dead", "spectrum", 900, 1, 2)),
        (OLDER, {"gravity_case": "G+0.3Q"}, ("Spec Max", "spectrum", 100, 300, 4000)),
        (
            OLDER + "Story1,W1,Spec Min,Bottom,-100000,-300000,-4E+09\n",
            {"gravity_case": "G+0.3Q"},
            ("Spec", "spectrum", 100, 300, 4000),
        ),
        (PLAIN, {"compression": "positive"}, ("Seismic", "signed", 8331, -2943.5, 61272)),
        (
            PLAIN.replace(" [kNm]", "").replace("8 331", "8.331"),
            {"compression": "negative", "moment_unit": "kN-m", "decimal": "comma"},
            ("Seismic", "signed", -8331, -2943.5, 61272),
        ),
    ],
    ids=lambda given: str(given)[:20],
)
def test_layouts_units_and_choices(forces, content, keys, row):
    assert in_kN(*forces(content, **keys).rows) == [row]


@pytest.mark.parametrize(
    ("content", "keys", "message"),
    [
        (CSI, {}, 'row 5: .*single load cases.*: Dead.*cases = \\["G", "RSX", "ULS", "ENV"\\]'),
        (OLDER.replace("G+0.3Q", "Live"), {}, "row 3: .*single load cases.*: Live"),
        (CSI, {"cases": ["RSX"]}, 'row 7: "RSX Max" holds the earthquake alone.*gravity_case'),
        (CSI, {"cases": ["SLS"]}, 'no case "SLS".*Dead, G, RSX, ULS, ENV'),
        (CSI, {"cases": ["Modal"]}, "holds mode shapes"),
        (CSI, {"pier": "P9"}, 'no pier "P9".*W1, W2'),
        (CSI, {"cases": ["RSX"], "gravity_case": "ENV"}, "not one set of static forces"),
        (CSI, {"cases": ["RSX"], "gravity_case": "G", "compression": "positive"}, "does not compress"),
        (CSI, {"force_unit": "N"}, 'P is in kN, but force_unit is "N"'),
        (CSI.replace("W1,ENV,Combination,Min", "W3,ENV,Combination,Min"), {"cases": ["ENV"]}, "Max row alone"),
        (CSI.replace("Story2", "Story0"), {}, "not seem to be listed from the top"),
        (CSI.replace("Top", "Bottom"), {}, 'row 9: "ULS" is in row 8 too'),
        (CSI.replace("Bottom", "Top"), {}, "no Bottom rows"),
        (PLAIN, {}, 'row 1: .*compression = "positive"'),
        (PLAIN.replace(" [kNm]", ""), {"compression": "positive"}, "M has no unit.*moment_unit"),
        (PLAIN.replace("kNm", "kN/m"), {"compression": "positive"}, '"kN/m" is not a unit for M'),
        (PLAIN.replace("8 331", "8.331"), {"compression": "positive"}, '"8.331" is ambiguous'),
        ("", {"pier": "W1"}, "forces.table: it is missing"),
    ],
    ids=lambda given: str(given)[:20],
)
def test_what_is_unsafe_or_unclear_is_refused(forces, content, keys, message):
    with pytest.raises(ProjectError, match=f"(?s){message}"):
        forces(content, **keys)


def test_unused(forces):
    read = forces("")
    assert (read.table, read.rows, read.gravity) == (None, [], None)


HEAD = "Story,Pier,Output Case,Case Type,Location,P,V2,V3,M2,M3\n,,,,,kN,kN,kN,kN-m,kN-m\n"
CUTS = """TABLE:  Section Cut Forces - Design
SectionCut,OutputCase,CaseType,P,V2,V3,T,M2,M3
Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m
W1,C,Combination,-1400,430,3,2,6,4400
W1 top,C,Combination,-300,500,3,2,6,900
W10,C,Combination,-300,900,3,2,6,9000
"""
GLOBAL_CUTS = """TABLE:  Section Cut Forces - Analysis
SectionCut,OutputCase,CaseType,F1,F2,F3,M1,M2,M3,GlobalX,GlobalY,GlobalZ
Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,m,m,m
W1,C,Combination,11,22,33,44,55,66,0,0,0
"""


def pier_in(*storeys):
    """The moment grows down the table."""
    return HEAD + "".join(f"{name},W1,C,Combination,Bottom,-900,50,0,0,{n}00\n" for n, name in enumerate(storeys, 1))


@pytest.mark.parametrize(
    "name",
    [
        *("B1", "B-2", "Basement", "Basement1", "Level B1", "B1F", "SB", "LG", "Lower ground", "Cellar", "P1"),
        *("U1", "U.etg", "1. U", "Plan U2", "K", "K1", "Kjeller", "Underetasje", "Sokkel", "Kjallari", "Bílakjallari"),
        *("-1", "−1", "Level -1", "L-1", "Kote -3.2"),
    ],
)
def test_a_basement_is_not_taken_unasked(forces, name):
    with pytest.raises(ProjectError, match=r'(?s)basement.*storey = "L1"'):
        forces(pier_in("L2", "L1", name))
    assert forces(pier_in("L2", "L1", name), storey="L1").rows[0].M.si == 200e3


@pytest.mark.parametrize(
    "storeys",
    ["Roof,P2,P1", "Level-2,Level-1", "Tak,2. etasje,1. etasje", "Þak,2. hæð,1. hæð", "L1,Ground", "Plan 2,Plan 1"],
)
def test_ordinary_storeys_are_no_basement(forces, storeys):
    read = forces(pier_in(*storeys.split(",")))
    assert (read.rows[0].M.si, read.above, read.doubts) == (100e3 * len(storeys.split(",")), [], [])


@pytest.mark.parametrize(
    ("storeys", "base", "above", "doubts"),
    [
        ("Story1,Story2,Story3", "Story1", ["Story2", "Story3"], []),
        ("Story1,Story10,Story2,Roof", "Story2", ["Roof"], []),
        ("Story2,Story1,B1,B2", "Story1", [], ["under_base"]),
        ("B1,B2,Story1", "B1", ["Story1"], []),
        ("Upper,Lower", "Upper", [], ["under_base"]),
    ],
)
def test_greater_rows_beside_a_typed_storey(forces, storeys, base, above, doubts):
    read = forces(pier_in(*storeys.split(",")), storey=base)
    assert ([row.place for row in read.above], [one.key for one in read.doubts]) == (above, doubts)


@pytest.mark.parametrize(
    ("content", "keys", "row"),
    [
        (CUTS, {}, (1400, 430, 4400)),
        (CUTS, {"shear_column": "V3"}, (1400, 3, 6)),
        (GLOBAL_CUTS, {"axial_column": "F3", "shear_column": "F1", "compression": "positive"}, (33, 11, 55)),
        (GLOBAL_CUTS, {"axial_column": "F3", "shear_column": "F2", "compression": "negative"}, (-33, 22, 44)),
        (GLOBAL_CUTS, {"axial_column": "F1", "shear_column": "F2", "compression": "positive"}, (11, 22, 66)),
    ],
    ids=range(5),
)
def test_section_cuts(forces, content, keys, row):
    assert in_kN(*forces(content, **keys).rows) == [("C", "signed", *row)]


def test_cuts_higher_up_the_wall(forces):
    assert [(one.key, one.found.si) for one in forces(CUTS).doubts] == [("other_cuts", 500e3)]
    read = forces(CUTS, cuts_above=["W1 top"])
    assert (in_kN(*read.above), read.doubts) == ([("C", "signed", 300, 500, 900)], [])


@pytest.mark.parametrize(
    "heads", ["Step Type,Step", "StepType,StepNum", "Step Type,Step Number", "Step,Step No.", "Step Type,Step Label"]
)
def test_step_columns(forces, heads):
    rows = "C,Step By Step,1,-15,4,42\nC,Step By Step,2,-16,5,46\n"
    read = forces(f"Output Case,{heads},P [kN],V2 [kN],M3 [kNm]\n{rows}")
    assert in_kN(*read.rows) == [("C Step By Step 1", "signed", 15, 4, 42), ("C Step By Step 2", "signed", 16, 5, 46)]


@pytest.mark.parametrize("title", ["TABLE:  Element Forces - Columns\n", ""])
def test_piers_are_found_among_columns(forces, title):
    columns = f"{title}Story,Column,Output Case,Station,P,V2,M3\n,,,m,kN,kN,kN-m\nStory1,C1,C,0,-800,20,45\n"
    for content in (pier_in("Story1") + columns, columns + "TABLE:  Pier Forces\n" + pier_in("Story1")):
        assert in_kN(*forces(content).rows) == [("C", "signed", 900, 50, 100)]
    with pytest.raises(ProjectError, match="is not the Pier Forces table"):
        forces(columns)


@pytest.mark.parametrize(
    ("content", "keys", "message"),
    [
        (GLOBAL_CUTS, {}, "axial_column.*shear_column"),
        (GLOBAL_CUTS, {"axial_column": "F3", "shear_column": "F1"}, 'compression = "positive"'),
        (CUTS, {"shear_column": "F1"}, "no column F1"),
        (CUTS.replace("-1400", "1400"), {}, "in tension in every case"),
        (CUTS, {"cuts_above": ["W2"]}, 'no section cut "W2".*cuts_above'),
        (CUTS.replace("SectionCut,", "Spandrel,"), {}, "not the Pier Forces table"),
        ("Beam forces\n" + PLAIN, {"compression": "positive"}, '"Beam forces" is not'),
        (CSI, {"cases": ["RSX"], "gravity_case": {"Dead": 1, "Live": 0.3}}, 'no case "Live"'),
        (CSI, {"gravity_case": {"Dead": 30}}, "gravity_case.*outside the possible range"),
        (CSI, {"gravity_case": {"Dead": 1, "dead": 1}}, "named twice"),
        (CSI, {"gravity_case": ["Dead"]}, "Dead = 1.0"),
        (CSI, {"gravity_table": "g.csv"}, "gravity_case: it is missing"),
        (CSI, {"cases": ["RSX"], "gravity_table": "g.csv", "gravity_case": "G"}, "gravity_table: .*g.csv"),
        (
            CSI + "Story1,W1,RSX,LinRespSpec,Max,Top,100,400,9,9,9,3000\n",
            {"cases": ["RSX"], "gravity_case": "G"},
            "row 14: .*greater here than at the base.*gravity",
        ),
    ],
    ids=lambda given: str(given)[:20],
)
def test_unclear_cuts_members_and_gravity_are_refused(forces, content, keys, message):
    with pytest.raises(ProjectError, match=f"(?s){message}"):
        forces(content, **keys)


def test_a_mistake_in_the_gravity_table_names_that_file(forces, tmp_path):
    (tmp_path / "g.csv").write_text("Case,N [kN],V [kN],M [kNm]\nG,1200,0,0\n")
    keys = {"cases": ["RSX"], "gravity_table": "g.csv", "gravity_case": "G"}
    with pytest.raises(ProjectError, match=r"(?s)g\.csv.*row 1.*gravity_compression"):
        forces(CSI, **keys)
    assert forces(CSI, **keys, gravity_compression="positive").gravity.N.si == 1200e3
