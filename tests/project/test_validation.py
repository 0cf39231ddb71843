import pytest

from calcsheets._project.sections import ProjectFile
from calcsheets.errors import ProjectError

NO = 'annex = "NO:2008"\na_g40Hz = "0.7 m/s2"\n'
NO_C = NO + 'ground_type = "C"\n'
GIVEN = 'a_gR = "0.2 g"\nground_type = "B"\n'
OFFICE = 'use = "office"\n'
STOREY = '[[storeys]]\nheight = "3 m"\n'
WALL = 'name = "W1", direction = "x", length = "3 m", thickness = "0.2 m"'
OWN = 'S = 1.5\nT_B = "0.1 s"\nT_C = "0.4 s"\n'


def load(keys):
    return {"more": f"{STOREY}loads = [{{ {keys} }}]"}


def walls(*members, modulus='E = "30 GPa"'):
    listed = ", ".join(f"{{ {member} }}" for member in members)
    return {"stiffness": f"{modulus}\nwalls = [{listed}]", "more": STOREY + 'count = 2\nmass = "9 t"'}


def layers(*thicknesses):
    return "layers = [" + ", ".join(f'{{ thickness = "{h} m", v_s = "200 m/s" }}' for h in thicknesses) + "]\n"


@pytest.mark.parametrize(
    ("parts", "key", "said"),
    [
        ({"top": 'sheets = ["site"]'}, "format", "missing"),
        ({"top": "format = 2\nnovelty = 1"}, "format", "newer"),
        ({"top": 'format = true\nsheets = ["site"]'}, "format", "one of: 1"),
        ({"top": "format = 1\nsheets = []"}, "sheets", "empty"),
        ({"top": 'format = 1\nsheets = "site"'}, "sheets", "not a list"),
        ({"top": 'format = 1\nsheets = ["lateral_forse"]'}, "sheets", 'Did you mean "lateral_force"'),
        ({"project": 'language = "de"'}, "project.language", "one of: en, nb, is"),
        ({"project": r'title = "a\bc"'}, "project.title", "control character"),
        ({"project": "q = 2"}, "project.q", "belongs in building"),
        ({"site": GIVEN}, "site.annex", "missing"),
        ({"site": GIVEN + 'annex = "NO2021"'}, "site.annex", 'Did you mean "NO:2021"'),
        ({"site": GIVEN + 'annex = "EN"'}, "site.spectrum_type", "missing"),
        ({"site": GIVEN + 'annex = "IS:2010"\nspectrum_type = 2'}, "site.spectrum_type", "Type 1"),
        ({"site": NO_C + "spectrum_type = 2"}, "site.spectrum_type", "of its own"),
        ({"site": NO_C.replace("2008", "2021")}, "site.a_g40Hz", "give a_gR"),
        ({"site": 'annex = "NO:2021"\nground_type = "A"'}, "site.a_gR", "missing"),
        ({"site": 'annex = "NO:2008"\nground_type = "A"'}, "site.a_g40Hz", "missing"),
        ({"site": NO + GIVEN}, "site.a_gR", "only one"),
        ({"site": GIVEN + 'annex = "NO:2008"\nmaximum_area = true'}, "site.maximum_area", "adds to a_g40Hz"),
        ({"site": GIVEN + 'annex = "NO:2021"\nmaximum_area = true'}, "site.maximum_area", "no maximum areas"),
        ({"site": NO_C + "near_fault = true"}, "site.near_fault", "no rule"),
        ({"site": NO_C.replace("m/s2", "g")}, "site.a_g40Hz", "possible range"),
        ({"site": NO}, "site.ground_type", "missing"),
        ({"site": NO + 'groundtype = "C"'}, "site.groundtype", 'Did you mean "ground_type"'),
        ({"site": NO + layers(10, 19.9)}, "site.layers", "29.9 m"),
        ({"site": NO + layers(30) + 'v_s30 = "200 m/s"'}, "site.v_s30", "only one"),
        ({"site": NO + 'ground_type = "S1"'}, "site.ground_type", "own spectrum"),
        ({"site": NO_C + OWN}, "site.T_D", "missing"),
        ({"site": NO_C + OWN + 'T_D = "0.4 s"'}, "site.T_D", "not above T_C"),
        ({"site": NO_C + "damping = 0.05"}, "site.damping", '"5 %"'),
        ({"building": ""}, "building.use", "missing"),
        ({"building": 'use = "hotel"'}, "building.importance_class", "no class for the use"),
        ({"building": 'importance_class = "IIIa"'}, "building.importance_class", "I, II, III, IV"),
        ({"building": OFFICE + "light_timber = true"}, "building.light_timber", "concrete"),
        ({"building": OFFICE + "q = 0.9"}, "building.q", "from 1 to 8"),
        ({"building": OFFICE + "q = nan"}, "building.q", "not a number"),
        ({"building": OFFICE + "q = inf"}, "building.q", "not a number"),
        ({"building": OFFICE + "q = true"}, "building.q", "not a number"),
        ({"building": OFFICE + "bays = 2.5"}, "building.bays", "whole number"),
        ({"building": OFFICE + "length_x = 30"}, "building.length_x", '"30 m"'),
        ({"building": OFFICE + 'regular_in_plan = "no"'}, "building.regular_in_plan", "true or false"),
        (
            {"building": OFFICE + 'ductility_class = "DCH"\nsystem_y = "large_lightly_reinforced_walls"'},
            "building.system_y",
            "DCM",
        ),
        ({"period": 'method = "given"\nT_x = "1 s"'}, "period.T_y", "missing"),
        ({"period": 'T_x = "1 s"'}, "period.T_x", "would not use it"),
        ({"period": 'd_y = "9 mm"'}, "period.d_x", "missing"),
        ({"stiffness": "factor = 0"}, "stiffness.factor", "above 0"),
        (walls(WALL, modulus=""), "stiffness.E", "missing"),
        (walls(WALL, WALL), "stiffness.walls.2.name", "wall 1 has this name"),
        (walls(WALL.replace("0.2 m", "3 m")), "stiffness.walls.1.thickness", 'wall 1 "W1"'),
        (walls(WALL + ", to_storey = 3"), "stiffness.walls.1.to_storey", "from 1 to 2"),
        (walls(WALL + ", from_storey = 2, to_storey = 1"), "stiffness.walls.1.from_storey", "above to_storey"),
        ({"stiffness": 'columns = [{ E = "210 GPa" }]'}, "stiffness.columns.1.I", "missing"),
        ({"stiffness": "columns = [3]"}, "stiffness.columns.1", "not a table"),
        ({"storeys": 'height = "3 m"'}, "storeys", "[[storeys]]"),
        ({"more": "[[period]]"}, "period", "single brackets"),
        ({"more": STOREY}, "storeys.1.mass", "missing"),
        ({"more": STOREY + 'mass = "0 t"'}, "storeys.1.mass", "possible range"),
        ({"more": STOREY + 'mass = "1 t"\nloads = [{ mass = "1 t" }]'}, "storeys.1.mass", "only one"),
        ({"more": (STOREY + 'mass = "1 t"\ncount = 101\n') * 2}, "storeys", "202"),
        (load('name = "Floor"'), "storeys.1.loads.1", 'block 1, load 1 "Floor"'),
        (load('mass = "1 t", area = "9 m2"'), "storeys.1.loads.1.area", "does not go with mass"),
        (load('g_k = "1 kPa"'), "storeys.1.loads.1.area", "missing"),
        (load('area = "9 m2", q_k = "1 kPa"'), "storeys.1.loads.1.category", "psi_2"),
        (load('area = "9 m2", g_k = "1 kPa", category = "A"'), "storeys.1.loads.1.category", "Add q_k"),
        (load('area = "9 m2", g_k = "0 kPa", q_k = "1 kPa", category = "H"'), "storeys.1.loads", "no mass"),
    ],
)
def test_one_mistake_gives_one_problem(problems, parts, key, said):
    found = problems(**parts)
    assert list(found) == [key]
    assert said in found[key]


@pytest.mark.parametrize(
    "parts",
    [
        {"site": GIVEN + 'annex = "NO:2008"'},
        {"site": GIVEN + 'annex = "IS:2010"\nspectrum_type = 1\nnear_fault = true'},
        {"site": NO + layers(*[0.3] * 100)},
        {"site": NO + 'ground_type = "S2"\n' + OWN + 'T_D = "2 s"'},
        {"building": OFFICE + 'material = "timber"\nlight_timber = true\ndesign_life = "2 years"'},
        {"period": 'wall_area_form = 2004\nC_t = "0,05"'},
        walls(WALL + ', from_storey = 2, to_storey = 2, x = "0 m", y = "−3 m"'),
        load('area = "9 m2", q_k = "1 kPa", category = "snow"'),
    ],
)
def test_accepted(read, parts):
    assert read(**parts).sheets == ("site",)


def test_all_kinds_of_mistake_come_together(problems):
    found = problems(
        '[[storeys]]\nheight = "3 kg"\n[annex]\nconfirm = ["betta"]',
        top='format = 1\nsheets = ["mas"]',
        site=NO_C + "colour = 1\nnear_fault = true",
    )
    assert set(found) == {
        *("sheets", "site.colour", "site.near_fault", "annex.confirm", "storeys.1.height", "storeys.1.mass")
    }


TAKE_ANY_TABLE = ("annex.override", "expect", "ductile_walls.1.forces.gravity_case")


def paths(section, path=()):
    for key in section.model_fields:
        yield (*path, key)
    for key, inner in section.tables().items():
        yield from paths(inner, (*path, key))
    for key, inner in section.lists().items():
        yield from paths(inner, (*path, key, None))


@pytest.mark.parametrize("odd", ["[[1]]", "{ a = 1 }", "[{ a = [] }]"])
def test_a_value_of_the_wrong_shape_is_refused_at_every_key(read, odd):
    for path in paths(ProjectFile):
        written = odd
        for step in reversed(path[1:]):
            written = f"[{written}]" if step is None else f"{{ {step} = {written} }}"
        with pytest.raises(ProjectError) as raised:
            read(content=f"{path[0]} = {written}".encode())
        key = ".".join(step or "1" for step in path)
        assert key in TAKE_ANY_TABLE or any(problem.key.startswith(key) for problem in raised.value.problems)
