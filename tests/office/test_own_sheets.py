import inspect

import pytest
from support.buildings import braced
from support.reports import pages_text

from calcsheets import ProjectError
from calcsheets.clauses import ec8

CLAUSES = '''from calcsheets import clause
from calcsheets.units import Force, Ratio

@clause("Office rule 1")
def scaled(k: Ratio, P: Force) -> Force:
    """Scaled load."""
    F = k * P
    return F
'''
SHEET = """# Lifting
{# inputs
P = { label = "Load", unit = "kN", above = 0 }
k = { label = "Factor", default = 2, most = 3 }
#}
{% do calc(own.scaled, inputs) %}
"""
LIFT = {"library": "../office", "own": {"lift": {"P": "3000 N"}}}


@pytest.fixture(autouse=True)
def office(write):
    write("office/clauses/rules.py", CLAUSES)
    write("office/sheets/lift.jinja", SHEET)


def test_a_library_sheet_reads_its_inputs_with_units_and_defaults(job):
    result = job("lift", **LIFT).results()["values"]["lift.F"]
    assert (result["value"], result["unit"], result["reference"]) == (6, "kN", "Office rule 1")
    assert result["uses"] == ["input.own.lift.k", "input.own.lift.P"]


def test_it_runs_several_times_and_takes_set_values(job):
    runs = {"lift": [{"name": "A", "P": "1 kN"}, {"name": "B", "P": "2 kN"}]}
    report = job("lift", {"own.lift.2.k": "3"}, library="../office", own=runs)
    assert [report.values[f"lift.{name}.F"].m for name in "AB"] == [2, 6]
    assert "own.lift.2.k = 3" in report.notices[0]["text"]


def test_the_projects_file_goes_before_the_librarys_and_an_edit_is_seen(job, write):
    for formula, expected in (("k * k * P", 12), ("P / k", 1.5)):
        write("job/clauses/rules.py", CLAUSES.replace("k * P", formula))
        assert job("lift", **LIFT).values["lift.F"].m == expected


def test_only_what_is_used_is_run_and_attached(job, write):
    write("office/clauses/rules.py", "raise SystemExit")
    write("office/sheets/broken.jinja", "{% if %}")
    assert list(job("mass", library="../office")._record.proof.files) == ["project.toml"]


@pytest.mark.parametrize(
    ("own", "said"),
    [
        (None, "own.lift.P: it is missing"),
        ({"lift": {"P": "3 m"}}, 'own.lift.P: "3 m" is a length'),
        ({"lift": {"P": "0 kN"}}, "outside the possible range"),
        ({"lift": {"P": "1 kN", "k": 4}}, "own.lift.k: 4 is outside"),
        ({"lift": {"P": "1 kN", "PP": 4}}, "own.lift.PP: this key is not known"),
        ({"lift": {"P": "1 kN"}, "other": {"a": 1}}, "sheets/other.jinja"),
        ({"lift": [{"P": "1 kN"}]}, "own.lift.1.name: it is missing"),
        ({"lift": [{"name": "A", "P": "1 kN"}] * 2}, "own.lift.2.name"),
    ],
)
def test_wrong_inputs(refused, own, said):
    assert said in refused("lift", library="../office", own=own)


def test_inputs_of_a_sheet_that_is_not_listed(refused):
    assert 'Add "lift" to sheets' in refused("mass", **LIFT)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('unit = "kN"', 'unit = "kNN"', 'line 3: P: the unit "kNN"'),
        ('label = "Factor", ', "", "line 4: k: it has no label"),
        ("default = 2", "default = 5", "line 4: k: 5 is outside"),
        ("most", "max", 'line 4: k: "max" is not known'),
        ('"Load"', "Load", "line 3"),
        ("own.scaled", "own.scale", 'line 6: there is no own clause scale. Did you mean "scaled"'),
        ("calc(own.scaled, inputs)", "inputs.P * 2", "line 6: a sheet does no arithmetic"),
        ("calc(own.scaled, inputs)", "given(mass.m)", "line 6: there is no result m here: has needs()"),
        ("{% do calc(own.scaled, inputs) %}", "It is {{ inputs.Q }}.", "line 6: "),
        ("{% do calc(own.scaled, inputs) %}", "It is {{ mass }}.", "line 6: only values and text"),
        ("do calc(own.scaled, inputs)", 'include "lift.jinja"', "line 6: it includes or calls itself"),
        ("do calc(own.scaled, inputs)", 'include "../../job/project.toml"', "line 6: there is no template"),
    ],
)
def test_a_mistake_in_a_sheet_names_its_file_and_line(refused, write, old, new, said):
    write("office/sheets/lift.jinja", SHEET.replace(old, new))
    assert f"lift.jinja: {said}" in refused("lift", **LIFT)


def test_so_does_a_formula_that_cannot_be_printed(job, write, tmp_path):
    write("office/sheets/lift.jinja", SHEET + r"With $\nonsense F$.")
    with pytest.raises(ProjectError, match=r"lift.jinja: line 7: .*nonsense"):
        job("lift", **LIFT).write(tmp_path / "job.pdf")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("k * P", "k * * P", "line 7: invalid syntax"),
        ("k * P", "k + P", "line 7: clause scaled"),
        ("Force, Ratio", "Force, Ration", "line 2: cannot import"),
    ],
)
def test_a_mistake_in_a_clause_names_its_file_and_line(refused, write, old, new, said):
    write("office/clauses/rules.py", CLAUSES.replace(old, new))
    assert f"rules.py: {said}" in refused("lift", **LIFT)


@pytest.mark.parametrize(
    "expression",
    [
        "solvers.modes.numpy",
        "calc.__globals__",
        "own.scaled.__wrapped__",
        "span(constant('0 s'), constant('1 s')).si.tofile",
        "inputs.P.quantity.to",
        "solve(namespace(__annotations__={'x': '1'}))",
    ],
)
def test_a_sheet_stays_in_the_sandbox(refused, write, expression):
    write("office/sheets/lift.jinja", SHEET + f"{{% do ({expression})|string %}}")
    assert "lift.jinja: line 7" in refused("lift", **LIFT)


def test_a_built_in_sheet_is_replaced_with_a_notice(job, write):
    write("office/sheets/mass.jinja", '{% include "built-in/mass.jinja" %}{% do given(mass.m, "again") %}')
    report = job("mass", library="../office")
    assert report.values["mass.again"].m == 800
    assert "../office/sheets/mass.jinja takes the place" in report.notices[0]["text"]


def test_page_furniture_is_replaced(job, write, tmp_path):
    write("office/page/cover.html", '<p>Ours: {{ cover.title }}</p>{% include "built-in/cover.html" %}')
    pages = pages_text(job("mass", library="../office"), tmp_path)
    assert "Ours: Test building" in pages[0] and "../office/page/cover.html page template" in " ".join(pages)


@pytest.mark.parametrize("line", ["{% if %}", "{{ cover.nothing }}", "{{ measures.__dict__ }}"])
def test_a_mistake_in_page_furniture(job, write, tmp_path, line):
    write("office/page/cover.html", "<p>\n" + line)
    with pytest.raises(ProjectError, match="cover.html: line 2"):
        job("mass", library="../office").write(tmp_path / "job.pdf")


def test_page_furniture_with_a_wrong_name(refused, write):
    write("office/page/covers.html", "")
    assert 'Did you mean "cover.html"' in refused("mass", library="../office")


def test_an_offices_translations(job, refused, write):
    write("office/sheets/lift.jinja", SHEET + '{% do notice("n", _("Lift {P}", P=inputs.P)) %}')
    write("office/translations/nb.toml", '"Lift {P}" = "Løft {P}"')
    norwegian = {**LIFT, "project": {"language": "nb"}}
    assert job("lift", **norwegian).notices[0]["text"] == "Løft 3\xa0kN"
    write("office/translations/nb.toml", '"Lift {P}" = "Løft"')
    assert "nb.toml: Lift {P}: its translation would print other values" in refused("lift", **norwegian)


def test_a_curve_uses_its_arguments_in_the_clauses_order(job, write):
    """An order that differed between runs would make a genuine report fail `verify`."""
    write(
        "job/sheets/curve.jinja",
        '# Curve\n{% do needs("site", "spectrum") %}\n'
        "{% set T = span(site.T_B, site.T_C) %}\n"
        '{% do given(sweep(ec8.design_spectrum, site, spectrum.x, spectrum, T=T), "S", show=false) %}\n',
    )
    symbols = [key.rpartition(".")[2] for key in job("curve").results()["values"]["curve.S"]["uses"]]
    assert symbols == [name for name in inspect.signature(ec8.design_spectrum).parameters if name != "T"]


@pytest.mark.parametrize("name", ["gather", "can_run"])
def test_an_own_sheet_may_have_the_name_of_a_word_of_the_built_in_sheets(job, write, name):
    write(
        f"job/sheets/{name}.jinja",
        f'# Own\n{{% do needs("stiffness") %}}{{% do given(mass.m, "m") %}}{{% do given({name}.m, "again") %}}',
    )
    write("job/sheets/reader.jinja", f'# Reader\n{{% do needs("{name}") %}}{{% do given({name}.again, "m") %}}')
    report = job("lateral_force reader", stiffness=braced())
    assert report.values["reader.m"].m_as("t") == 800
