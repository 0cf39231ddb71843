"""The verification manual."""

import re
import shutil
import tomllib

import numpy
import pytest
from eqsig.sdof import pseudo_response_spectra
from pypdf import PdfReader
from structuralcodes.codes import ec2_2004
from support.peers import Section, peer_moment
from support.reports import command

from calcsheets._checking.manual import manual
from calcsheets._paths import VERIFICATION
from calcsheets._record.blocks import Table
from calcsheets._record.constants import constant
from calcsheets.clauses import all_clauses, all_tables

PEERS = tomllib.loads((VERIFICATION / "peers.toml").read_text(encoding="utf-8"))["cases"]


def in_si(given):
    return numpy.array([in_si(each) for each in given]) if isinstance(given, list) else constant(given).si


def test_one_command_builds_it_and_all_agrees(tmp_path):
    done = command(tmp_path, "verification")
    assert (done.returncode, done.stderr) == (0, "")
    text = " ".join(" ".join(p.extract_text().split()) for p in PdfReader(tmp_path / "output/verification.pdf").pages)
    assert "6550 kN 6549.76 kN 0 14540 kN −54.95" in text and "The source drops the factor" in text
    cited = re.search(r"ec8.drift_sensitivity .*? Published figure: §([\d.]+)", text)[1]
    assert f" {cited} Second-order effects" in text


def test_a_figure_that_differs_without_a_reason_fails(tmp_path):
    folder = shutil.copytree(VERIFICATION, tmp_path / "figures", ignore=lambda _, names: ["examples"])
    (folder / "examples").mkdir()
    for name, old, new in (("examples/bergen.toml", "= 1661.84", "= 1665"), ("clauses.toml", "= 8.13", "= 8.2")):
        (folder / name).write_text((VERIFICATION / name).read_text("utf-8").replace(old, new), "utf-8")
    record = manual(folder)
    failing = [key for key, check in record.checks.items() if not check.ok]
    assert failing == ["bergen.recalculated", "clauses.published"]

    tables = (block for block in record.sections[-1].blocks if isinstance(block, Table))
    evidence = {row[0]: row[-1] for table in tables for row in table.rows}
    assert evidence.keys() == all_clauses().keys() | all_tables().keys()
    # Sections: 1 is the design basis, 2 Bergen and 3 the published figures.
    assert evidence["ec8.drift_sensitivity"] == "Published figure: §3.3"
    assert evidence["ec8.curvature_ductility"] == "Published figure: §3.2. Other program: §3.11"
    assert evidence["ec2.imperfection_force"] == "Standard's text: 5.2(8). Published figure: §2"
    assert evidence["ec1_wind.terrain_factor"] == "Step to a compared figure: §3.14"
    # A figure that now differs, a step to it, a figure that differs for a reason, and a rule with no figure.
    for name in ("slender_wall_magnification", "flexural_overstrength", "eccentricity_small", "enough_modes"):
        assert evidence[f"ec8.{name}"] == "Own calculation only"


@pytest.mark.parametrize("case", [case for case in PEERS if "bar_x" in case["given"]], ids=lambda case: case["title"])
def test_structuralcodes_gives_the_figures_that_are_quoted(case):
    given = {name: in_si(each) for name, each in case["given"].items()}
    N_Ed = given.pop("N_Ed")
    assert peer_moment(Section(**given), N_Ed, 1) / 1e3 == pytest.approx(case["steps"][0]["published"], rel=2e-4)


@pytest.mark.parametrize("case", [case for case in PEERS if "dt" in case["given"]], ids=lambda case: case["title"])
def test_eqsig_gives_the_figures_that_are_quoted(case):
    a, dt, T, xi = map(in_si, case["given"].values())
    fine = numpy.interp(numpy.arange(0, 80, 1 / 50), numpy.arange(len(a)), a)
    S_a = pseudo_response_spectra(fine, dt / 50, numpy.array([T]), xi)[2][0]
    assert S_a == pytest.approx(case["steps"][0]["published"], rel=1e-3)


@pytest.mark.parametrize("case", [case for case in PEERS if "f_ck" in case["given"]], ids=lambda case: case["title"])
def test_structuralcodes_gives_the_clauses_figures_that_are_quoted(case):
    given = {name: in_si(each) for name, each in case["given"].items()}
    f_ck, gamma_c = given["f_ck"] / 1e6, given["gamma_c"]
    if "alpha_cc" in given:
        f_ctd = given["alpha_ct"] * ec2_2004.fctk_5(ec2_2004.fctm(f_ck)) / gamma_c
        theirs = [ec2_2004.fcd(f_ck, given["alpha_cc"], gamma_c), f_ctd]
        theirs += [ec2_2004.eps_c2(f_ck), ec2_2004.eps_cu2(f_ck), ec2_2004.n_parabolic_rectangular(f_ck)]
    else:
        b_w, d, z = (given[name] * 1e3 for name in ("b_w", "d", "z"))
        A_c, A_s, f_cd, f_yk = given["A_c"] * 1e6, given["A_s"] * 1e6, given["f_cd"] / 1e6, given["f_yk"] / 1e6
        theta = numpy.degrees(numpy.arctan(1 / given["cot_theta"]))
        theirs = [
            ec2_2004.fyd(f_yk, given["gamma_s"]),
            ec2_2004.VRdc(f_ck, d, A_s, b_w, given["N_Ed"], A_c, f_cd) / 1e3,
            ec2_2004.VRds(given["rho_h"] * b_w, 1, z, theta, f_yk) / 1e3,
            # It would take an axial force for prestress, and raise alpha_cw.
            ec2_2004.VRdmax(b_w, z, f_ck, theta, 0, A_c, f_cd) / 1e3,
        ]
    assert theirs == pytest.approx([step["published"] for step in case["steps"] if "published" in step], rel=2e-4)
