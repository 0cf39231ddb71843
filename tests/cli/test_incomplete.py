"""A report with a check that is not assessed says so wherever its status is shown."""

import json
import re
from pathlib import Path

import openpyxl
import pytest
from support.buildings import write_building

import calcsheets

# The limit on q is not worked out for steel, but no steel system in DCM allows more than 4.
STEEL = {"material": "steel", "ductility_class": "DCM"}
Q = {"sound": 1.5, "open": 3, "failing": 5}


@pytest.fixture(autouse=True)
def projects(tmp_path):
    for name, q in Q.items():
        (tmp_path / name).mkdir()
        write_building(tmp_path / name, "spectrum", building=STEEL | {"q": q})


@pytest.mark.parametrize(
    ("name", "status", "complete", "word", "codes"),
    [
        ("sound", "pass", True, "PASS", [0, 0]),
        ("open", "pass", False, "INCOMPLETE", [0, 1]),
        ("failing", "fail", True, "FAIL", [1, 1]),
    ],
)
def test_status_and_exit_code(run, name, status, complete, word, codes):
    report = calcsheets.load(name).calculate()
    assert (report.status, report.complete, "incomplete" not in repr(report)) == (status, complete, complete)
    for command in (["check", name], ["build", name, "--format", "json"]):
        ended = [run(*command), run(*command, "--strict")]
        assert [each.code for each in ended] == codes
        assert all(f"{name}: {word} (" in each.out for each in ended)
    results = json.loads(Path(f"output/{name}.json").read_bytes())
    assert (results["status"], results["complete"]) == (status, complete)


def test_a_failure_goes_before_what_is_not_assessed(run):
    assert "open: FAIL (" in run("check", "open", "--set", "building.q_x=5").out
    report = calcsheets.load("open", overrides={"building.q_x": 5}).calculate()
    assert (report.status, report.complete) == ("fail", False)


@pytest.mark.parametrize(("options", "code"), [([], 0), (["--strict"], 1)])
def test_several_projects(run, options, code):
    ended = run("build", "sound", "open", "--format", "json", *options)
    assert ended.code == code
    assert [line.split()[:2] for line in ended.out.splitlines()[-2:]] == [["sound", "PASS"], ["open", "INCOMPLETE"]]


@pytest.mark.parametrize(("name", "status"), [("sound", "OK"), ("open", "INCOMPLETE")])
def test_summary_and_workbook(run, name, status):
    run("build", name, "--format", "html,xlsx")
    assert dict(openpyxl.load_workbook(f"output/{name}.xlsx")["Summary"].values)["Status"] == status
    page = Path(f"output/{name}.html").read_text(encoding="utf-8")
    head = re.search(r'(?s)<div class="overall.*?</div>', page)[0]
    words = " ".join(re.sub("<[^>]*>", "", head).split())
    assert ("INCOMPLETE" in words, "Not assessed: Chosen behaviour factor" in words) == (name == "open",) * 2
    assert ("hold" in words) is (name == "sound")


def test_diff_tells_the_state_of_a_results_file_that_does_not_state_it(run):
    run("build", "open", "--format", "json")
    results = json.loads(Path("output/open.json").read_bytes())
    del results["complete"]
    Path("old.json").write_text(json.dumps(results), encoding="utf-8")
    assert re.search(r"status +INCOMPLETE +-> +PASS", run("diff", "old.json", "sound").out)
    assert "status" not in run("diff", "old.json", "open").out
