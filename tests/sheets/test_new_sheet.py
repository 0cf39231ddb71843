"""A built-in sheet is added to a copy of the package as new files alone, as docs/built-in-sheets.md describes."""

import json
import os
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest
from support.buildings import write_building

import calcsheets
from calcsheets import _figures, solvers
from calcsheets._discovery import modules_of
from calcsheets._paths import TEMPLATES
from calcsheets._working.clause import Clause
from calcsheets._working.rules import Table, Variants
from calcsheets.clauses import LIBRARIES

NEW_FILES = {
    "templates/sheets/mast.jinja": """# Mast
{% set H = given(solve(solvers.total_height, h=gather.mast.heights(project)), "H") %}
{% do calc(mechanics.mast_moment, F=project.mast.F, H=H) %}
""",
    "calcsheets/clauses/mechanics/mast.py": '''
from calcsheets._working.clause import clause
from calcsheets.units import Force, Length, Moment

@clause("statics")
def mast_moment(F: Force, H: Length) -> Moment:
    """Moment at the foot."""
    M = F * H
    return M
''',
    "calcsheets/_gathering/mast.py": """
def heights(project):
    return [storey.height for storey in project.storeys]
""",
    "calcsheets/solvers/mast.py": """
from calcsheets.units import Length

__all__ = ["total_height"]

def total_height(h: Length) -> Length:
    return h.sum()
""",
    "calcsheets/_project/sections/mast.py": """
from typing import Annotated
from calcsheets._project.fields import Given, Number
from calcsheets._project.place import Section
from calcsheets._record.text import _

class Mast(Section):
    caption = _("Mast")
    F: Annotated[Given, Number(_("Force at the top"), "F", "kN", limits=(0, 100))] = None

SECTIONS = {"mast": Mast}
""",
    # Other built-in sheets, which ask for the new one.
    "templates/sheets/asking.jinja": """# Asking
{% do decide("answers", [requested("mast"), ran("mast"), can_run("mast")]|string, _("Answers"), uses=[]) %}
""",
    "templates/sheets/needing.jinja": '# Needing\n{% do needs("mast") %}\n',
}
OWN_MAST = """# Flag mast
{# inputs
h = { label = "Height", unit = "m" }
#}
{% do given(inputs.h, "h") %}
"""
OWN_INPUTS = {"mast": {"h": "7 m"}}


@pytest.fixture(scope="module")
def later_release(tmp_path_factory):
    root = tmp_path_factory.mktemp("later_release")
    shutil.copytree(Path(calcsheets.__file__).parent, root / "calcsheets", ignore=shutil.ignore_patterns("_shipped"))
    shutil.copytree(TEMPLATES, root / "templates")
    for name, text in NEW_FILES.items():
        with (root / name).open("x", encoding="utf-8") as file:
            file.write(text)
    return root


@pytest.fixture
def build(later_release, tmp_path):
    """Gives the results file, or else what was printed."""

    def build(sheets, own_sheet="", **sections):
        write_building(tmp_path, sheets, **sections)
        if own_sheet:
            (tmp_path / "sheets").mkdir(exist_ok=True)
            (tmp_path / "sheets/mast.jinja").write_text(own_sheet, encoding="utf-8")
        command = [sys.executable, "-m", "calcsheets", "build", tmp_path, "--format", "json", "-o", tmp_path / "out"]
        environment = os.environ | {"PYTHONPATH": str(later_release)}
        done = subprocess.run(command, cwd=later_release, env=environment, capture_output=True, text=True)
        written = list(tmp_path.glob("out/*.json"))
        return json.loads(written[0].read_text(encoding="utf-8")) if written else done.stdout + done.stderr

    return build


def test_new_files_alone_make_a_built_in_sheet(build):
    values = build("mast asking", mast={"F": "5 kN"})["values"]
    # 5 kN at the top of four storeys of 3 m.
    assert (values["mast.M"]["value"], values["mast.M"]["unit"]) == (60, "kNm")
    assert values["asking.answers"]["value"] == "[True, True, True]"


def test_an_own_sheet_of_the_same_name_gives_what_it_gave_before(build, tmp_path):
    after = build("mast", OWN_MAST, own=OWN_INPUTS)
    calcsheets.load(tmp_path).calculate().write(tmp_path / "before.json")
    assert after["values"]["mast.h"]["value"] == 7
    before = json.loads((tmp_path / "before.json").read_text(encoding="utf-8"))
    assert after | {"program": ""} == before | {"program": ""}


def test_built_in_sheets_do_not_take_the_own_sheet_for_theirs(build):
    assert "an own sheet has that name" in build("mast needing", OWN_MAST, own=OWN_INPUTS)
    values = build("mast asking", OWN_MAST, own=OWN_INPUTS)["values"]
    assert values["asking.answers"]["value"] == "[False, False, False]"


def test_a_new_sheet_can_be_replaced_on_purpose(build):
    results = build("needing", '{% include "built-in/mast.jinja" %}', mast={"F": "5 kN"})
    assert results["values"]["mast.M"]["value"] == 60
    assert "takes the place of a built-in sheet" in results["notices"][0]["text"]


@pytest.mark.parametrize("library", LIBRARIES)
def test_no_module_hides_a_rule_of_another(library):
    package = LIBRARIES[library]
    for module in modules_of(package.__name__):
        for name, member in vars(module).items():
            if isinstance(member, Clause | Table | Variants) and not name.startswith("_"):
                assert getattr(package, name) is member, f"{module.__name__}.{name}"


@pytest.mark.parametrize(
    ("package", "listing"),
    [(solvers.__name__, "__all__"), (_figures.__name__, "__all__"), ("calcsheets._project.sections", "SECTIONS")],
)
def test_no_name_is_listed_by_two_modules(package, listing):
    names = Counter(name for module in modules_of(package) for name in getattr(module, listing, ()))
    assert names and [name for name, count in names.items() if count > 1] == []
