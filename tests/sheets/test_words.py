"""The words for rows, tables and rules, tried on sheets of the test's own."""

import pytest
from support.buildings import Results, write_building

from calcsheets import ProjectError, clause
from calcsheets._record import blocks
from calcsheets._record.language import Language
from calcsheets._working.rules import Table, Variants, requirement
from calcsheets.clauses import mechanics
from calcsheets.units import Length, metre

STOREYS = [{"height": f"{h} m", "mass": f"{m} t"} for h, m in ((4, 100), (3, 300), (2, 200))]
plain = Language().plain


@requirement("low", "Make it {need} at most.")
@clause("Test")
def low(h: Length) -> bool:
    """Low enough."""
    return h <= 3.33337 * metre


@requirement("tall", "Add {need}.", mend=mechanics.difference, a="limit", b="h")
@clause("Test")
def tall(h: Length, h_min: Length) -> bool:
    """Tall enough."""
    return h >= h_min


@pytest.fixture
def run(tmp_path, monkeypatch):
    by_class = Variants("ductility_class", {"DCL": None, "DCM": low, "DCH": tall})
    gap = Table("Test 1", "Gap", {"II": "40 mm", "III": "50 mm"}, "g", references={"II": "Test 2"})
    for name, rule in {"low": low, "tall": tall, "by_class": by_class, "gap": gap}.items():
        monkeypatch.setattr(mechanics, name, rule, raising=False)

    def run_sheet(source):
        (tmp_path / "sheets").mkdir(exist_ok=True)
        text = '# Own sheet\n{% do needs("mass") %}\n' + source
        (tmp_path / "sheets" / "mine.jinja").write_text(text, encoding="utf-8")
        return Results(write_building(tmp_path, "mine", storeys=STOREYS))

    return run_sheet


def printed(results, kind=blocks.Step):
    found = [block for block in results.record.sections[-1].blocks if isinstance(block, kind)]
    return [block.item.key for block in found] if kind is blocks.Step else found


def weights(options, more=""):
    loop = "{% for storey in each(mass.storey, " + options + ") %}"
    return loop + '{% do calc(mechanics.weight, storey, key="W") %}' + more + "{% endfor %}"


@pytest.mark.parametrize(
    ("worked", "numbers"),
    [("all", [1, 2, 3]), ("none", []), ("first", [1]), ("last", [3]), ("largest", [2]), ("smallest", [1])],
)
def test_every_row_is_worked_out_and_the_chosen_one_printed(run, worked, numbers):
    results = run(weights(f'worked="{worked}"'))
    assert [results[f"mine.storey{n}.W"] for n in (1, 2, 3)] == pytest.approx([981e3, 2943e3, 1962e3])
    assert printed(results) == [f"mine.storey{n}.W" for n in numbers]


def test_the_governing_row_keeps_its_prose_and_may_be_chosen_by_any_result(run):
    results = run(weights('worked="largest", by="h"', '{% do keep(storey.h, "h") %} Storey {{ storey.number }}.'))
    assert printed(results) == ["mine.storey1.W"]
    assert [plain(block.sentences) for block in printed(results, blocks.Paragraph)] == ["Storey 1."]


def test_a_row_with_a_failing_check_is_always_printed(run):
    results = run(weights('worked="last"', "{% do check(mechanics.low, storey) %}"))
    assert printed(results) == ["mine.storey1.W", "mine.storey1.low", "mine.storey3.W", "mine.storey3.low"]


def test_rows_are_named_or_numbered(run):
    body = '{% do keep(mass.m, "m") %}{% endfor %}'
    heads = ('each(["x", "y"], alike=true)', 'each([7, 8], "point")', 'each([{"name": "A"}], under="wall")')
    results = run("".join("{% for row in " + head + " %}" + body for head in heads))
    keys = [key for key in results.record.values if key.startswith("mine.")]
    assert keys == ["mine.x.m", "mine.y.m", "mine.point1.m", "mine.point2.m", "mine.wall.A.m"]
    assert results.record.repeats == {"mine.y.m": "mine.x.m"}


def test_a_table_is_headed_by_its_results_and_lists_the_top_storey_first(run):
    source = '{% do tabulate(_("Weights"), here.storey, "h", "W", "absent", (_("Again"), mass.storey.m)) %}'
    (table,) = printed(run(weights('worked="none"') + source), blocks.Table)
    assert [head.message for head in table.heads] == ["Storey", "$h_i$", "$W_i$", "Again"]
    assert [[getattr(cell, "si", cell) for cell in row] for row in table.rows][0] == pytest.approx([3, 2, 1962e3, 2e5])


def test_a_check_brings_its_key_and_a_limit_that_is_rounded_to_the_safe_side(run):
    check = run("{% do check(mechanics.low, mass.storey1) %}").checks["mine.low"]
    assert (check.ok, plain(check.label), plain(check.remedy)) == (False, "Low enough", "Make it 3.333\xa0m at most.")


def test_a_remedy_names_a_limit_that_is_a_bare_figure(run, monkeypatch):
    monkeypatch.setattr(low, "_requirement", tall._requirement)
    need = run("{% do check(mechanics.low, mass.storey1) %}").record.values["mine.tall_remedy"]
    assert [argument.symbol for argument in need.arguments] == ["h_lim", "h_i"]


@pytest.mark.parametrize(("least", "keys"), [("5.5 m", ["mine.tall", "mine.tall_remedy"]), ("4 m", ["mine.tall"])])
def test_a_remedy_is_worked_out_only_for_a_check_that_fails(run, least, keys):
    results = run('{% do check(mechanics.tall, mass.storey1, h_min=constant("' + least + '")) %}')
    assert printed(results) == keys
    assert results.status == "pass" or plain(results.checks["mine.tall"].remedy) == "Add 1.5\xa0m."


@pytest.mark.parametrize(("name", "keys"), [("DCL", []), ("DCM", ["mine.low"]), ("DCH", ["mine.tall"])])
def test_a_rule_takes_the_clause_of_its_class(run, name, keys):
    source = '{% do check(mechanics.by_class, mass.storey1, ductility_class="' + name + '", h_min=mass.storey2.h) %}'
    assert printed(run(source)) == keys


def test_a_sweep_takes_the_clause_of_its_variant(run):
    factors = "sweep(ec8.torsion_factor_by_model, two_planar_models=true, x=span(*mass.storey.h), L_e=mass.storey1.h)"
    deltas = run("{% do keep(" + factors + ', "delta") %}').record.values["mine.delta"].si
    assert (deltas[0], deltas[-1]) == pytest.approx((1 + 1.2 * 2 / 4, 1 + 1.2 * 4 / 4))


def test_a_figure_from_a_table_cites_its_row_and_what_it_was_chosen_by(run):
    gap = run('{% do look_up(mechanics.gap, project.building.importance_class, key="g") %}').record.values["mine.g"]
    assert (gap.si, gap.reference, gap.uses) == (0.04, "Test 2", ("input.building.importance_class",))


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("{% do each(mass.storey) %}", "belongs at the head of a loop"),
        (weights('worked="most"'), "worked must be one of"),
        (weights('worked="last"', '{% do table("T", "a") %}'), "a table cannot stand in a row"),
        ("{% for row in each([1]) %}{% endfor %}", "these rows have no names"),
        ('{% do tabulate("T", mass.storey, mass.storey.m[1:]) %}', "a column has 2 cells"),
        ('{% do tabulate("T", mass.storey, "number") %}', "needs a head"),
        ('{% do look_up(mechanics.gap, "I") %}', "has no row for I"),
        ('{% do check(mechanics.by_class, ductility_class="DCX") %}', "has no clause for DCX"),
    ],
)
def test_mistake_names_the_line(run, source, message):
    with pytest.raises(ProjectError, match=rf"mine\.jinja: line 3: .*{message}"):
        run(source)


def test_in_an_own_sheet_a_built_in_check_keeps_its_clauses_name(run):
    results = run('{% do check(ec8.first_mode_governs, T_1=constant("3 s"), T_C=constant("0.5 s")) %}')
    assert printed(results) == ["mine.first_mode_governs"] and results.status == "fail"
