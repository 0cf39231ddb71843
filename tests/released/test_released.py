"""What each release read and wrote still opens. A folder here holds a project and the files that release made of it."""

import json
import re
from pathlib import Path

import pytest
from pypdf import PdfReader, PdfWriter
from typer.testing import CliRunner

import calcsheets
from calcsheets._api import results_at
from calcsheets._cli.commands import app


@pytest.fixture(params=sorted(Path(__file__).parent.glob("*/job")), ids=lambda job: job.parent.name)
def job(request):
    return request.param


def run(*arguments):
    result = CliRunner().invoke(app, list(map(str, arguments)))
    return result.exit_code, result.output


def stored(job):
    return json.loads(job.with_suffix(".json").read_bytes())


def test_the_project_still_gives_every_result_that_it_gave(job):
    then, now = stored(job), calcsheets.load(job).calculate().results()
    assert then.keys() <= now.keys() and then["fingerprint"] == now["fingerprint"]
    for part in ("values", "checks"):
        assert then[part].keys() - now[part].keys() == set()
    for key, value in then["values"].items():
        assert now["values"][key].get("unit") == value.get("unit"), key
    assert now["values"]["lateral_force.x.F_b"]["si"] == pytest.approx(then["values"]["lateral_force.x.F_b"]["si"])


@pytest.mark.parametrize("suffix", [".json", ".pdf"])
def test_the_stored_results_are_read_whole(job, suffix):
    assert results_at(job.with_suffix(suffix)) == stored(job)


@pytest.mark.parametrize("suffix", [".json", ".pdf"])
def test_diff_reads_them(job, suffix, tmp_path):
    assert run("diff", job.with_suffix(suffix), job.with_suffix(".json"))[0] == 0
    calcsheets.load(job, overrides={"storeys.1.height": "4 m"}).calculate().write(tmp_path / "now.json")
    code, said = run("diff", job.with_suffix(suffix), tmp_path / "now.json")
    assert code == 1 and re.search(r"height +3 m +-> +4 m", said)


def test_changes_are_marked_since_them(job, tmp_path):
    project = calcsheets.load(job, overrides={"storeys.1.height": "4 m"})
    changes = project.calculate(since=job.with_suffix(".json"))._record.changes
    assert "input.storeys.1.height" in [change.key for change in changes.inputs]
    assert run("build", job, "--since", job.with_suffix(".pdf"), "-o", tmp_path)[0] == 0
    assert json.loads(PdfReader(tmp_path / "job.pdf").attachments["calcsheets-earlier-results.json"][0]) == stored(job)
    assert "GENUINE" in run("verify", tmp_path / "job.pdf")[1]


def test_the_untouched_report_is_not_called_altered(job):
    code, said = run("verify", job.with_suffix(".pdf"))
    assert code != 0 and "ALTERED" not in said and f"written by calcsheets {job.parent.name}+" in said
    assert "The pages are those that the report recorded" in said and "could not be read" not in said


def test_nor_by_a_changed_program_with_the_same_release_number(job, monkeypatch):
    monkeypatch.setattr("calcsheets._checking.verify.program_version", lambda: f"{job.parent.name}+00000000")
    assert "The pages are those that the report recorded" in run("verify", job.with_suffix(".pdf"))[1]


def test_a_change_to_it_is_still_caught(job, tmp_path):
    writer = PdfWriter(clone_from=job.with_suffix(".pdf"))
    page = writer.pages[1]["/Contents"]
    page.set_data(page.get_data() + b" 1 g 99 500 200 50 re f")
    writer.write(tmp_path / "job.pdf")
    code, said = run("verify", tmp_path / "job.pdf")
    assert code == 1 and "ALTERED" in said and "Page 2: the content is not" in said
