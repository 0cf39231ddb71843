"""A report is built in one environment and verified in another, each in a process of its own."""

import os
import subprocess
import sys

import pytest
from pypdf import PdfReader
from support.reports import starter

_NO_SUBSETTER = """
import cffi
load = cffi.FFI.dlopen
def dlopen(ffi, name, *flags):
    if "subset" in str(name):
        raise OSError(name)
    return load(ffi, name, *flags)
cffi.FFI.dlopen = dlopen
"""
# Where the library is not installed, this stands in for it, and fails if it is used.
_SUBSETTER = """
import weasyprint.pdf.fonts as fonts
fonts.harfbuzz_subset = fonts.harfbuzz_subset or object()
"""
# Python 3.12 began to carry the rounding error along. This swaps the running Python's way for the other.
_OTHER_SUM = """
import builtins, functools, math, operator, platform, sys
own = builtins.sum
def other(terms, /, start=0):
    terms = [start, *terms]
    if {type(term) for term in terms} not in ({float}, {int, float}):
        return own(terms[1:], start)
    return math.fsum(terms) if sys.version_info < (3, 12) else functools.reduce(operator.add, terms)
builtins.sum = other
platform.python_version = lambda: "3.99.0"
"""
_LATIN_1 = """
import locale
locale.getpreferredencoding = lambda *_: "latin-1"
"""
_FONT_RULES = """<fontconfig><include ignore_missing="yes">/etc/fonts/fonts.conf</include>{}</fontconfig>"""
_HINTED = """<match target="font">
<edit name="hinting"><bool>true</bool></edit><edit name="autohint"><bool>true</bool></edit>
<edit name="fontfeatures" mode="append"><string>kern off</string></edit>
<edit name="hintstyle"><const>hintfull</const></edit><edit name="antialias"><bool>false</bool></edit>
</match>"""


def run(folder, setting, *arguments, **variables):
    script = f"{setting}\nfrom calcsheets._cli import main\nmain()"
    environment = os.environ | {"PYTHONUTF8": "1"} | {name: str(value) for name, value in variables.items()}
    command = [sys.executable, "-c", script, *map(str, arguments)]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8")


def font_rules(folder, rules):
    (folder / "fonts.conf").write_text(_FONT_RULES.format(rules))
    return folder / "fonts.conf"


@pytest.fixture(scope="module")
def usual(tmp_path_factory):
    folder = tmp_path_factory.mktemp("usual")
    done = run(folder, _SUBSETTER, "build", starter(folder / "job"))
    assert done.returncode == 0, done.stderr
    return folder


@pytest.fixture
def awkward(tmp_path):
    (tmp_path / "Bjørn").mkdir()
    # fontTools takes the time from SOURCE_DATE_EPOCH.
    return {"TMPDIR": tmp_path / "Bjørn", "FONTCONFIG_FILE": font_rules(tmp_path, _HINTED), "SOURCE_DATE_EPOCH": 10**9}


def test_the_same_bytes_without_harfbuzz_subset_in_an_awkward_folder_and_locale(usual, tmp_path, awkward):
    done = run(tmp_path, _NO_SUBSETTER + _LATIN_1, "build", usual / "job", **awkward)
    assert (done.returncode, done.stderr) == (0, "")
    assert (tmp_path / "output/job.pdf").read_bytes() == (usual / "output/job.pdf").read_bytes()


def test_genuine_on_a_computer_that_differs_in_every_way(usual, awkward):
    done = run(usual, _NO_SUBSETTER + _LATIN_1 + _OTHER_SUM, "verify", "output/job.pdf", **awkward)
    assert done.returncode == 0 and "GENUINE" in done.stdout, done.stdout + done.stderr


def test_genuine_when_it_was_built_on_such_a_computer(usual, tmp_path, awkward):
    options = ["--set", "project.language=is"]
    assert run(tmp_path, _NO_SUBSETTER + _OTHER_SUM, "build", usual / "job", *options, **awkward).returncode == 0
    done = run(tmp_path, _SUBSETTER, "verify", "output/job.pdf")
    assert done.returncode == 0 and "GENUINE" in done.stdout, done.stdout + done.stderr


def test_letters_that_one_computer_has_no_font_for_accuse_nobody(usual, tmp_path):
    (tmp_path / "bare.conf").write_text("<fontconfig/>")
    assert run(tmp_path, "", "build", usual / "job", "--set", "project.client=שלום").returncode == 0
    fonts = PdfReader(tmp_path / "output/job.pdf").pages[0]["/Resources"]["/Font"].values()
    borrowed = any(not any(own in font["/BaseFont"] for own in ("Report", "STIX", "SourceSans3")) for font in fonts)
    done = run(tmp_path, "", "verify", "output/job.pdf", FONTCONFIG_FILE=tmp_path / "bare.conf")
    assert "ALTERED" not in done.stdout and ("(here bundled)" if borrowed else "GENUINE") in done.stdout


def test_a_font_is_never_swapped_in_silence(usual, tmp_path):
    swap = '<match><edit name="family" mode="assign_replace" binding="strong"><string>serif</string></edit></match>'
    rules = font_rules(tmp_path, swap)
    done = run(tmp_path, "", "build", usual / "job", FONTCONFIG_FILE=rules)
    assert done.returncode == 2 and "could not be used" in done.stderr and not list(tmp_path.glob("output/*"))
    done = run(usual, "", "verify", "output/job.pdf", FONTCONFIG_FILE=rules)
    assert done.returncode == 2 and "NOT FULLY VERIFIED" in done.stdout
