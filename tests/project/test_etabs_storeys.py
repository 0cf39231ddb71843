import pytest
from openpyxl import Workbook

from calcsheets.errors import ProjectError

DEFINITIONS = """TABLE:  Story Definitions
Tower,Name,Height,Master Story,Similar To
,,m,,
T1,Story3,3,Yes,None
T1,Story2,3.2,No,Story3
T1,Story1,4,No,Story3
"""
DATA = """TABLE:  Story Data
Name,Height,Elevation,Master Story
,mm,mm,
Story3,3000,10200,Yes
Story2,3200,7200,No
Story1,4000,4000,No
Base,0,0,No
"""
BY_STOREY = """TABLE:  Mass Summary by Story
Story,UX,UY,UZ
,kg,kg,kg
Story3,180000,180000,0
Story2,220000,220000,0
Story1,230000,230000,0
Base,9000,9000,0
"""
BY_DIAPHRAGM = """TABLE:  Mass Summary by Diaphragm
Story,Diaphragm,Mass X,Mass Y,Mass Moment of Inertia,X Mass Center,Y Mass Center
,,kN-s2/m,kN-s2/m,kN-m-s2,m,m
Story3,D1,180,180,4500,10,7
Story2,D1,220,220,5500,10,7
Story1,D1,172.5,172.5,1000,8,7
Story1,D2,57.5,57.5,1990,16,7
"""
OLD_DATA = "Story,Height,Elevation,SimilarTo\nSTORY3,3,10.2,\nSTORY2,3.2,7.2,\nSTORY1,4,4,\nBASE,0,0,\n"
OLD_CENTRES = "Story,Diaphragm,MassX,MassY,XCM,YCM,CumMassX\nSTORY3,D1,180,180,1,2,180\nSTORY2,D1,220,220,1,2,400\n"
OLD_CENTRES += "STORY1,D1,230,230,1,2,630\n"
BASE = "TABLE:  Tower and Base Story Definitions\nTower,BSName,BSElev\n,,m\nT1,Base,-4\n"
STOREYS = [4, 230e3, 3.2, 220e3, 3, 180e3]


@pytest.fixture
def load(tmp_path, read):
    def load(*tables, keys="", hidden=(), as_text=False):
        book = Workbook()
        for number, text in enumerate(tables, start=1):
            sheet = book.create_sheet(f"S{number}")
            sheet.sheet_state = "hidden" if number in hidden else "visible"
            for line in text.splitlines():
                sheet.append([float(cell) if cell.lstrip("-")[:1].isdigit() else cell for cell in line.split(",")])
        book.save(tmp_path / "model")
        if as_text:
            (tmp_path / "model").write_bytes("\n".join(tables).replace(",", ";").replace(".", ",").encode())
        return read(**{"spreadsheets.storeys": f'table = "model"\n{keys}'})

    return load


def numbers(project):
    return [value.si for storey in project.inputs.storeys for value in (storey.height, storey.mass)]


def notices(project):
    return {notice.key.rpartition(".")[2] for notice in project.notices}


def upside_down(table):
    lines = table.splitlines(keepends=True)
    return "".join(lines[:3] + lines[:2:-1])


@pytest.mark.parametrize("as_text", [False, True])
@pytest.mark.parametrize(
    ("tables", "keys"),
    [
        ((DEFINITIONS, BY_STOREY), ""),
        ((BY_STOREY, upside_down(DATA)), ""),
        ((DATA, BY_DIAPHRAGM), ""),
        ((DATA.replace("Height,Elevation", "Height mm,Elevation mm").replace(",mm,mm,\n", ""), BY_STOREY), ""),
        ((DATA, BY_DIAPHRAGM.replace("180,180", "170,170"), BY_STOREY), ""),
        ((OLD_DATA, "TABLE: Center Mass Rigidity\n" + OLD_CENTRES), 'length_unit = "m"\nmass_unit = "kN-s2/m"'),
    ],
    ids=range(6),
)
def test_every_form_gives_the_same_storeys(load, tables, keys, as_text):
    assert numbers(load(*tables, keys=keys, as_text=as_text)) == pytest.approx(STOREYS)


@pytest.mark.parametrize(
    ("unit", "kilograms"),
    [("ton", 1000), ("N-s²/mm", 1000), ("kgf-s²/m", 9.80665), ("tonf-s^2/m", 9806.65), ("lb-s²/ft", 14.5939)],
)
def test_units(load, unit, kilograms):
    storeys = DEFINITIONS.replace(",m,", ",ft,")
    found = numbers(load(storeys, BY_STOREY.replace("kg", unit).replace("000", "")))
    assert found[:2] == pytest.approx([1.2192, 230 * kilograms], rel=1e-5)


def test_masses_in_another_file(load, tmp_path):
    (tmp_path / "masses.csv").write_text(OLD_CENTRES)
    keys = 'masses = "masses.csv"\nlength_unit = "m"\n'
    assert numbers(load(OLD_DATA, keys=keys + 'mass_unit = "t"')) == pytest.approx(STOREYS)
    with pytest.raises(ProjectError, match="(?s)masses.csv: row 1: MassX has no unit.*mass_unit"):
        load(OLD_DATA, keys=keys)


def test_diaphragms_are_added_about_their_common_centre(load):
    project = load(DATA, BY_DIAPHRAGM)
    lowest = project.inputs.storeys[0]
    # x = (172.5·8 + 57.5·16)/230, and l_s² = (1000 + 1990 + 172.5·2² + 57.5·6²)/230 = 25.
    assert [lowest.x.si, lowest.y.si, lowest.l_s.si] == pytest.approx([10, 7, 5])
    assert notices(project) == {"diaphragm_masses", "diaphragms", "centres"}


def test_the_greater_of_two_masses_is_taken_with_a_notice(load):
    project = load(DATA, BY_STOREY.replace("220000,220000", "200000,220000").replace("180000,180000", "180000,0"))
    assert numbers(project) == pytest.approx(STOREYS) and notices(project) == {"unequal_masses"}
    assert not notices(load(DATA, BY_STOREY))


@pytest.mark.parametrize(
    ("tables", "lowest"),
    [
        (
            (
                DATA.replace("10200", "6200")
                .replace("7200", "3200")
                .replace("4000,4000", "4000,0")
                .replace(",0,0,", ",0,-4000,"),
            ),
            "Story1",
        ),
        ((DEFINITIONS, BASE), "Story1"),
        *(((DEFINITIONS,), name) for name in ("B1", "Kjeller", "U1", "Ground Floor", "Level -1", "L0")),
    ],
    ids=range(8),
)
def test_a_basement_is_never_taken_in_silence(load, tables, lowest):
    tables = [table.replace("Story1", lowest) for table in (*tables, BY_STOREY)]
    with pytest.raises(ProjectError, match=f'(?s)basement storeys: {lowest}.*base = "{lowest}".*base = "Base"'):
        load(*tables)
    assert numbers(load(*tables, keys='base = "Base"')) == pytest.approx(STOREYS)
    project = load(*tables, keys=f'base = "{lowest}"')
    assert numbers(project) == pytest.approx(STOREYS[2:]) and notices(project) == {"basement"}


@pytest.mark.parametrize(
    ("tables", "options", "said"),
    [
        ((DATA,), {}, "there is no table of masses"),
        ((upside_down(DEFINITIONS), BY_STOREY), {}, "do not seem to be listed from the top"),
        ((DATA.replace("Story2,3200,7200,No\n", ""), BY_STOREY), {}, "Story3 is 3 m high, but lies 6.2 m above"),
        ((DEFINITIONS.replace("T1,Story1,4,No,Story3\n", ""), BY_STOREY), {}, 'no storey "Story1"'),
        ((DEFINITIONS.replace("T1,Story1", "T2,Story1"), BY_STOREY), {}, "more than one tower"),
        ((DATA, BY_STOREY.replace("Story2,220000,220000,0\n", "")), {}, "no mass for Story2"),
        ((DATA, BY_STOREY + "Story2,1,1,0\n"), {}, "Story2 is in row 5 too"),
        ((DATA, BY_STOREY.replace("kg", "kN")), {}, '"kN" is not a unit for UX'),
        ((DATA, BY_STOREY, BY_DIAPHRAGM.replace("180,180", "250,250")), {}, "Story3 has 250 t, but only 180 t"),
        ((DATA, BY_STOREY), {"keys": 'length_unit = "m"'}, 'Height is in mm, but length_unit is "m"'),
        ((DEFINITIONS, BY_STOREY), {"keys": 'base = "Story 1"'}, 'no level "Story 1"'),
        ((DATA, BY_STOREY), {"keys": 'base = "Story3"'}, 'no level "Story3" with a storey above'),
        ((DATA, BY_STOREY), {"hidden": [1]}, 'the sheet "S1" fits best, but it is hidden'),
        ((DATA, BY_STOREY), {"hidden": [2]}, 'hidden.*mass_sheet = "S2"'),
        (("storey,height [m],mass [t]\n1,3,9",), {"keys": 'base = "Base"'}, "only to storeys from ETABS"),
    ],
    ids=range(15),
)
def test_mistakes(load, tables, options, said):
    with pytest.raises(ProjectError, match=f"(?s){said}"):
        load(*tables, **options)


def test_an_own_sheet_comes_before_the_export(load):
    assert numbers(load(DATA, BY_STOREY, "storey,height [m],mass [t]\n1,3,9")) == [3, 9000]
