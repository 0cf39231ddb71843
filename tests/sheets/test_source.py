"""The built-in sheets stay readable: order, prose and a chain of clauses."""

import re

import pytest
from jinja2 import nodes
from support.buildings import Results, write_building

from calcsheets import ProjectError, _discovery, clauses
from calcsheets._sheets.environment import sheet_environment
from calcsheets._sheets.library import SHEETS

FILES = {file.relative_to(SHEETS).as_posix(): file.read_text(encoding="utf-8") for file in SHEETS.rglob("*.jinja")}
LIST_BUILDING = re.compile(r"\.(append|extend|update)\(|namespace\(|\|(selectattr|rejectattr|map|list)\b")


@pytest.mark.parametrize("name", sorted(FILES))
def test_a_sheet_builds_no_lists_holds_no_factor_and_names_its_arguments(name):
    source = FILES[name]
    assert [line for line in source.splitlines() if len(line) > 120 or LIST_BUILDING.search(line)] == []
    tree = sheet_environment().parse(source)
    assert [each.value for each in tree.find_all(nodes.Const) if type(each.value) is float and each.value % 1] == []
    for call in tree.find_all(nodes.Call):
        word = getattr(call.node, "name", "")
        if word in ("calc", "check", "applies", "sweep"):
            assert len(call.args) <= 3, f"line {call.lineno} has more than two sources"
        if word == "constant" and isinstance(call.args[0], nodes.Const):
            assert re.fullmatch(r"[01]( .+)?|100 %", call.args[0].value), f"line {call.lineno}"


@pytest.mark.parametrize("library", clauses.LIBRARIES)
def test_no_two_modules_of_a_standard_use_one_name(library):
    seen = {}
    for module in _discovery.modules_of(clauses.LIBRARIES[library].__name__):
        for name, member in vars(module).items():
            if type(member).__module__.startswith("calcsheets._working") and not name.startswith("_"):
                assert seen.setdefault(name, member) is member, name


def own_file(folder, path, text):
    (folder / "sheets" / path).parent.mkdir(parents=True)
    (folder / "sheets" / path).write_text(text, encoding="utf-8")
    return write_building(folder, "mass")


def test_a_replacement_for_a_part_that_is_gone_makes_the_report_incomplete(tmp_path):
    results = Results(own_file(tmp_path, "parts/mass/loads.jinja", "Our own loads."))
    assert (results.status, results.report.complete) == ("pass", False)
    assert "parts/mass/loads.jinja" in results.report.checks["mass.replaced_loads"]["reason"]


def test_a_copy_of_an_earlier_sheet_is_told_what_to_do(tmp_path):
    with pytest.raises(ProjectError, match=r"(?s)no template parts/mass/loads\.jinja.*copy from an earlier release"):
        Results(own_file(tmp_path, "mass.jinja", '{% include "parts/mass/loads.jinja" %}'))
