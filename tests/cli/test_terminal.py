import errno
import io
import os
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from calcsheets._cli.terminal import say
from calcsheets._record.utilisation import utilisation
from calcsheets._record.value import Check

COMMAND = [sys.executable, "-m", "calcsheets"]


def imported_by(*arguments):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", *COMMAND[1:], *arguments], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr[-500:]
    return {line.rpartition("|")[2].strip().partition(".")[0] for line in done.stderr.splitlines()}


def test_help_imports_nothing_heavy():
    modules = imported_by("--help")
    assert "typer" in modules
    assert not modules & {"numpy", "pint", "scipy", "pandas", "jinja2", "handcalcs", "weasyprint"}


@pytest.mark.parametrize("command", [["check"], ["build", "--format", "json"]])
def test_only_a_pdf_imports_weasyprint(job, command):
    modules = imported_by(*command, job)
    assert "pint" in modules
    assert "weasyprint" not in modules


def test_version(run):
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text())["project"]
    # With the digest, as in a report's footer: `verify` asks for that very version.
    assert re.fullmatch(rf"calcsheets {project['version']}\+[0-9a-f]{{8}}\n", run("--version").out)


def test_users_text_is_not_markup(run):
    assert "[bold]x[/red]:smile:" in run("new", "job", "--from", "[bold]x[/red]:smile:").err
    assert "[bold]x[/red]" in run("list", "[bold]x[/red]").err


def test_control_characters_are_shown_and_not_obeyed(capsys):
    say("FAILS\r\x1b[2KOK")
    assert capsys.readouterr().out == "FAILS\\r\\x1b[2KOK\n"


def test_a_windows_code_page_gets_greek_spelt_out(monkeypatch):
    console = io.TextIOWrapper(io.BytesIO(), encoding="cp1252")
    monkeypatch.setattr(sys, "stdout", console)
    say("γ_I·λ ≤ Ω −1 m⁴ Þórshöfn 橋")
    assert console.buffer.getvalue().decode("cp1252").strip() == "gamma_I·lambda <= Omega -1 m4 Þórshöfn \\u6a4b"


def test_a_build_on_a_windows_code_page(run):
    run("new", "θ")
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run([*COMMAND, "check", "θ"], capture_output=True, env=environment)
    assert (done.returncode, done.stderr) == (0, b"")
    assert b"theta: PASS" in done.stdout


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX pipes")
def test_a_closed_pipe_is_not_a_failing_check():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*COMMAND, "list", "examples"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")


def test_a_closed_pipe_as_windows_reports_it(monkeypatch, tmp_path):
    def fail(number):
        raise OSError(number, os.strerror(number))

    with (tmp_path / "pipe").open("w") as pipe:
        monkeypatch.setattr(sys, "stdout", pipe)
        monkeypatch.setattr("typer.secho", lambda number, **_: fail(int(number)))
        with pytest.raises(OSError):
            say(str(errno.ENOSPC))
        say(str(errno.EINVAL))
        pipe.write("goes nowhere")
    assert (tmp_path / "pipe").read_text() == ""


@pytest.mark.parametrize(
    ("ratio", "shown"),
    [(1.8, "1.80"), (1.0, "1.00"), (1.0004, "1.0004"), (0.998, "0.998"), (0.0012, "0.001"), (0.0, "0.00"), (None, "")],
)
def test_a_utilisation_is_never_rounded_to_one_or_zero(ratio, shown):
    assert utilisation(Check("key", True, "label", utilisation=ratio)) == shown
