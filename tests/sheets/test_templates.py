"""What a template can do, tried on sheets of the test's own."""

import pytest
from support.buildings import Results, write_building

from calcsheets import ProjectError
from calcsheets._record import blocks
from calcsheets._record.language import Language


@pytest.fixture
def run(tmp_path):
    def run_sheet(source, **sections):
        (tmp_path / "sheets").mkdir(exist_ok=True)
        (tmp_path / "sheets" / "mine.jinja").write_text("# Own sheet\n" + source, encoding="utf-8")
        return Results(write_building(tmp_path, "mine", **sections))

    return run_sheet


def outline(results):
    words = {
        blocks.Paragraph: lambda block: " ".join(map(Language().plain, block.sentences)),
        blocks.Heading: lambda block: "## " + Language().plain(block.text),
        blocks.Step: lambda block: block.item.key,
    }
    return [words[type(block)](block) for block in results.record.sections[-1].blocks]


def test_needed_sheets_run_first_and_once(run):
    results = run('{% do needs("period", "site", "period") %}')
    assert [section.sheet for section in results.record.sections] == ["site", "mass", "spectrum", "period", "mine"]


def test_prose_keeps_its_place_among_the_steps_even_in_a_macro(run):
    results = run(
        """{% do needs("mass") %}
        {% macro weigh() %}
          ## Weight
          Before
          it. {% if true %}Joined.{% endif %}

          Apart.
          {% do calc(mechanics.weight, m_i=mass.m) %}
          It is {{ here.W_i }}.
        {% endmacro %}
        {% scope "part", 2 %}{% do weigh() %}{% endscope %}"""
    )
    assert outline(results) == ["## Weight", "Before it. Joined.", "Apart.", "mine.part2.W_i", "It is 7848\xa0kN."]
    assert results.record.values["mine.part2.W_i"].uses == ("mass.m",)


def test_users_words_are_not_markup(run):
    title = "**$x$** {title} {{ 1 }}"
    assert outline(run("Named {{ project.project.title }}.", project={"title": title})) == [f"Named {title}."]


def test_later_keeps_its_place(run):
    results = run('First.{% call later() %}Mass: {{ ran("mass") }}.{% endcall %}Last.{% do needs("mass") %}')
    assert outline(results) == ["First.", "Mass: yes.", "Last."]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("{% if %}", "Expected an expression"),
        ("{{ nothing.here }}", "'nothing' is undefined"),
        ("{% do calc(mechanics.weight) %}", "m_i is missing"),
        ("{% do calc(mechanics.weight, m_i=mass.H) %}", "m_i has m, but needs a unit of mass"),
        ("{% do calc(mechanics.weight, m_i=mass.m, x=1) %}", "has no argument x"),
        ("{% do check(mechanics.weight, m_i=mass.m) %}", "not a verdict"),
        ('{% do given(mass.m, "a") %}{% do given(mass.m, "a") %}', "mine.a is worked out twice"),
        ('{% do needs("mine") %}', "needs itself"),
        ('{% do needs("nothing") %}', "no sheet nothing"),
        ('{% do table("T", "a").row(1, 2) %}', "2 cells"),
    ],
)
def test_mistake_names_the_template_and_line(run, line, message):
    with pytest.raises(ProjectError, match=rf"mine\.jinja: line 3: .*{message}"):
        run('{% do needs("mass") %}\n' + line)


def test_what_each_sheet_lacks_is_reported_at_once(tmp_path):
    with pytest.raises(ProjectError) as caught:
        Results(write_building(tmp_path, "spectrum stiffness", building={"ductility_class": "DCM"}))
    assert [problem.key for problem in caught.value.problems] == ["building.q", "stiffness.walls"]
