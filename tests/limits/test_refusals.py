"""Past each limit the command says so and stops, within the memory and time that capped.py allows."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
import xlsxwriter
from PIL import Image
from support.buildings import braced, wall, write_building

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs RLIMIT_AS")
STOREY = {"height": "3 m", "mass": "200 t"}
DESIGN = {"wall": "X1", "concrete": "C30/37", "steel": "B500C"}
MODES = "Mode,Period [s],UX [%],UY [%]\n"


def job(files=None, **sections):
    """Each file is its text, or a function that makes it."""

    def make(folder):
        write_building(folder, "mass", **sections)
        for name, content in (files or {}).items():
            (folder / name).unlink(missing_ok=True)
            content(folder / name) if callable(content) else (folder / name).write_text(content)

    return make


def toml(content):
    return job({"project.toml": content})


def table(content):
    return job({"table": content}, modal={"table": "table"})


def height(typed):
    return job(storeys=[STOREY | {"height": typed}])


def boundary(**keys):
    return job(stiffness=braced(), ductile_walls=[DESIGN | {"boundary": keys}])


def pipe(path):
    os.mkfifo(path)


def ten_gigabytes(path):
    path.touch()
    os.truncate(path, 10**10)


def far_cell(path):
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet().write("XFD400000", 1)


def tightly_packed(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for number in range(301):
            archive.writestr(f"xl/{number}.xml", bytes(10**6))


CHAIN = {f"{number}.toml": f'extends = "{number + 1}.toml"' for number in range(12)}
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1">{}</svg>'
CASES = {
    "huge project": (toml(ten_gigabytes), "project.toml: it is larger than 1 MB"),
    "huge defaults": (job({"a.toml": "#" * 1_000_001}, extends="a.toml"), "a.toml: it is larger than 1 MB"),
    "pipe as project": (toml(pipe), "project.toml: this is not an ordinary file"),
    "pipe as table": (table(pipe), 'modal.table: there is no file "table"'),
    "deep lists": (toml("a = " + "[" * 100_000 + "]" * 100_000), "nested more than 20 deep"),
    "deep tables": (toml("a = " + "{a = " * 200 + "1" + "}" * 200), "nested more than 20 deep"),
    "deep key": (toml("a." * 400_000 + "a = 1"), "line 1: tables and lists are nested more than 20 deep"),
    "deep heading": (toml("[" + '"a" . ' * 100_000 + "a]"), "line 1: tables and lists are nested more than 20 deep"),
    "long line": (toml("a" * 900_000), "is not valid TOML"),
    "many keys": (job(site={f"key{n}": 1 for n in range(50_000)}), "site: it has more than 5000 keys"),
    "long number": (toml("format = 0x" + "f" * 9000), "format: the number is too large"),
    "extends": (job(CHAIN, extends="0.toml"), "more than 10 files extend one another"),
    "circle": (job({"a.toml": 'extends = "project.toml"'}, extends="a.toml"), "extend each other in a circle"),
    "power": (height("9**9**9 m"), 'storeys.1.height: "9**9**9 m" is not one number followed by a unit'),
    "power of a unit": (height("9 m**9**9**9"), "is not one number followed by a unit"),
    "exponent": (height("9e999999999 m"), "is too large"),
    "tiny": (job(stiffness=braced(poisson=5e-324)), "stiffness.poisson: 5e-324 is too small"),
    "nan": (height("nan m"), "does not start with a number"),
    "inf": (height("inf m"), "does not start with a number"),
    "bare nan": (toml("building.q = nan"), "building.q: nan is not a number"),
    "bare inf": (toml("building.q = inf"), "building.q: inf is not a number"),
    "count": (job(storeys=[STOREY | {"count": 10**9}]), "a whole number from 1 to 200"),
    "storeys": (job(storeys=[STOREY | {"count": 200}] * 200), "storeys: there are 40000 storeys"),
    "blocks": (job(storeys=[STOREY] * 20_000), "storeys: the list has 20000 members, and the most is 200"),
    "loads": (job(storeys=[{"loads": [{}] * 101}]), "storeys.1.loads: the list has 101 members"),
    "layers": (job(site={"layers": [{}] * 201}), "site.layers: the list has 201 members"),
    "walls": (job(stiffness={"walls": [wall("W", "x")] * 10_000}), "stiffness.walls: the list has 10000 members"),
    "walls by storeys": (
        job(storeys=[STOREY | {"count": 200}], stiffness=braced(walls=[wall(f"W{n}", "x") for n in range(101)])),
        "stiffness: the walls and braced bays have 20200 storeys between them",
    ),
    "braces": (job(stiffness={"braces": [{}] * 201}), "stiffness.braces: the list has 201 members"),
    "columns": (job(stiffness={"columns": [{}] * 501}), "stiffness.columns: the list has 501 members"),
    "designs": (job(ductile_walls=[DESIGN] * 101), "ductile_walls: the list has 101 members"),
    "bars": (boundary(bars_along=101), "a whole number from 1 to 100"),
    "rows of bars": (boundary(bars_per_row=[2] * 101), "bars_per_row: a list is not a list of bar counts"),
    "gaps": (boundary(engaged_bar_spacings=[{}] * 101), "engaged_bar_spacings: the list has 101 members"),
    "motions": (job(time_history={"records": [{}] * 31}), "time_history.records: the list has 31 members"),
    "notes": (job(notes=[{}] * 201), "notes: the list has 201 members"),
    "revisions": (job(revisions=[{}] * 101), "revisions: the list has 101 members"),
    "q": (job(q_study={"q": [1 + n / 10 for n in range(31)]}), "q_study.q: it needs from 2 to 30"),
    "names": (job(library=["a"] * 501), "library: the list has 501 names"),
    "title": (job(project={"title": "a" * 301}), "project.title: it has 301 characters, and the most is 300"),
    "note": (job(notes=[{"text": "a" * 20_001}]), "notes.1.text: it has more than 20000 characters"),
    "modes used": (job(modal={"modes": 601}), "modal.modes: 601 is not possible here"),
    "modes read": (table(MODES + "".join(f"{n},{1 / n},0.01,0.01\n" for n in range(1, 1002))), "more than 1000 modes"),
    "huge table": (table(ten_gigabytes), "is larger than 50 MB"),
    "rows": (table(MODES + "1,1,1,1\n" * 500_001), "more than 500000 rows"),
    "columns of a table": (table("," * 900_000 + "1\n"), "more than 16384 columns"),
    "cells": (table(far_cell), "more than 10000000 cells"),
    "unpacked": (table(tightly_packed), "unpacks to more than 300 MB"),
    "spreadsheet": (
        job(
            {"s.csv": "storey,height [m],mass [t]\n" + "1,3,9\n" * 5001},
            storeys=None,
            spreadsheets={"storeys": "s.csv"},
        ),
        "s.csv: it has more than 5000 rows",
    ),
    "loads from a spreadsheet": (
        job(
            {"l.csv": "storey,mass [t]\n" + "1-200,1\n" * 5000},
            storeys=[{"height": "3 m"}] * 200,
            spreadsheets={"loads": "l.csv"},
        ),
        "more than 100 loads on storey 1",
    ),
    "record": (
        job({"a.txt": "0.1\n" * 12_000_000}, time_history={"records": [{"x": "a.txt", "unit": "g", "step": "0.01 s"}]}),
        "the most is 100000",
    ),
    "pixels": (
        job({"a.png": lambda path: Image.new("1", (8000, 8000)).save(path)}, project={"logo": "a.png"}),
        "more than 50 million pixels",
    ),
    "elements": (job({"a.svg": SVG.format("<g/>" * 2_000_000)}, project={"logo": "a.svg"}), "than 100000 elements"),
    "deep drawing": (
        job({"a.svg": SVG.format("<g>" * 2000 + "</g>" * 2000)}, project={"logo": "a.svg"}),
        "nested more than 100 deep",
    ),
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    root = tmp_path_factory.mktemp("limits")
    for name, (make, _words) in CASES.items():
        (root / name).mkdir()
        make(root / name)
    # Each of its threads would reserve memory, so the cap would depend on the number of cores.
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, Path(__file__).with_name("capped.py"), *(root / name for name in CASES)]
    subprocess.run(command, env=environment, check=True, timeout=600)
    return root


@pytest.mark.parametrize("name", CASES)
def test_refusal(built, name):
    said = (built / name / "said").read_text()
    assert (built / name / "code").read_text() == "2", said
    assert CASES[name][1] in said and "Fix: " in said
    assert "Traceback" not in said and len(said) < 5000
    assert not (built / name / "output").exists()
