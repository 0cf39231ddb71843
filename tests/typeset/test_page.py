"""The report's words, read from its HTML with the mathematics left as LaTeX."""

import html
import re
from dataclasses import replace

import pytest
from markupsafe import Markup, escape
from support.records import base_shear, check, matrix, record_of, sample

from calcsheets._record.blocks import Step, Table
from calcsheets._record.language import Language
from calcsheets._record.record import Cover
from calcsheets._record.utilisation import utilisation
from calcsheets._record.value import Value
from calcsheets._typeset.document import report_html
from calcsheets._typeset.grids import grids
from calcsheets._typeset.measures import TEXT_WIDTH
from calcsheets._typeset.words import Surface, Words


class LatexCanvas(Surface):
    def display(self, parts, width_mm, points, sources):
        return escape(f" [{' '.join(parts)}] ")

    def inline(self, latex, points, sources):
        return escape(latex)

    def page(self, anchor, points):
        return Markup("")

    def link(self, anchor, content):
        return content

    def drawing(self, drawing):
        return Markup("")


def words_of(record, language=None):
    body = report_html(record, language or Language(), LatexCanvas()).partition("<body>")[2]
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", re.sub(r"</?(b|span)\b[^>]*>", "", body))).split())


def fitted(heads, rows):
    return grids(Table("", heads, rows), Words(Language(), LatexCanvas()))


@pytest.fixture(scope="module")
def page():
    return words_of(sample())


@pytest.mark.parametrize(
    "expected",
    [
        "Fails: Crushing",
        "Sway EN 1998-1 4.4.3.2 0.75 OK 0.002 OK",
        r"Base shear F_{\mathrm{b}} 935 kN 935 kN†",
        "Norwegian annex. Superseded by NA:2021.",
        "0.20 NA.4(901) unconfirmed",
        "1.3 NA.4(901) overridden; the annex has 1.45",
        "Damping damping 5 %",
        "a_gR 0,5 g",
        r"input Reference acceleration a_{\mathrm{gR}} = 0.5 g = 4.905 m/s²",
        r"default Damping \xi = 5 %",
        "unconfirmed Factor beta",
        "EN 1998-1 4.3.3.2.2(1) (4.5) Base shear (direction x) valid for H",
        "since n > 2: 4 > 2",
        r"+ 600\,\mathrm{t} = 1000\,\mathrm{t}]",
        r"\cdot 0.85] F_{\mathrm{b}} = 935 kN",
        "935 kN not valid: rests on a formula outside its range",
        "Light timber The material is not given. not assessed",
        "Thicken the wall. FAILS utilisation 1.0004",
        "Table 2.1 Storeys (EN 1998-1 4.3.3.2.3) Storey z m Shear kN Drift 1 3 100 0.30 OK",
        r"2468 & -1235 & 0 & 0 \\",
        "Rows: floor. Columns: mode.",
        "Figure 2.1 The roof",
    ],
)
def test_the_report_says(page, expected):
    assert expected in page


def test_a_remedy_is_printed_only_on_failure(page):
    assert "Needless advice" not in page


def test_failing_checks_come_first_then_those_not_assessed(page):
    table = page.partition("Checks, with")[2]
    assert table.index("Crushing") < table.index("Regularity") < table.index("Sway")


@pytest.mark.parametrize(
    ("verdicts", "headline"),
    [
        ([], "This report makes no checks."),
        ([True], "The one check holds."),
        ([True, True], "All 2 checks hold."),
        ([True, None], "INCOMPLETE. Checks not assessed: 1 of 2."),
        ([None], "INCOMPLETE. Checks not assessed: 1 of 1."),
        ([False, False, True], "2 checks of 3 FAIL. Fails: c0 Fails: c1"),
    ],
)
def test_the_overall_verdict(verdicts, headline):
    steps = [Step(check(f"c{number}", ok)) for number, ok in enumerate(verdicts)]
    assert f"Summary {headline}" in words_of(record_of(*steps))


@pytest.mark.parametrize(
    ("ratio", "shown"),
    [(0.756, "0.76"), (1, "1.00"), (1.004, "1.004"), (1.0000002, "1.0000002"), (0.9996, "0.9996"), (0, "0.00"),
     (0.004, "0.004"), (1e-9, "<\u00a00.001"), (float("inf"), "∞")],
)  # fmt: skip
def test_a_utilisation_is_never_rounded_to_one_or_nought(ratio, shown):
    assert utilisation(check("c", ratio <= 1, ratio)) == shown


def test_a_range_that_is_not_kept_is_marked():
    value = base_shear()
    outside = replace(value, lines=(replace(value.lines[0], holds=False), *value.lines[1:]))
    assert "OUTSIDE ITS RANGE" in words_of(record_of(Step(outside)))
    assert "OUTSIDE ITS RANGE" not in words_of(record_of(Step(value)))


@pytest.mark.parametrize("valid", [True, False])
def test_a_check_that_holds_on_an_invalid_value_is_marked(valid):
    shear = base_shear(valid=valid)
    page = words_of(record_of(Step(shear), Step(check("Sway", True, 0.5, uses=(shear.key,)))))
    for mark in ("0.50 OK†", "† Not valid", "utilisation 0.50 not valid"):
        assert (mark in page) != valid


def test_a_declared_yes_is_not_a_criterion():
    declared, found = Value(True, origin="input", label="Declared", typed="true"), Value(False, label="Found")
    assert "input Declared yes [2.2] Found not met" in words_of(record_of(Step(declared), Step(found)))


def test_missing_cover_fields_are_left_out():
    page = words_of(record_of(cover=Cover("Shed")))
    assert "Client" not in page
    assert "None" not in page


def test_furniture_is_translated():
    language = Language("nb", ",", {"Summary": "Sammendrag", "FAILS": "HOLDER IKKE"})
    page = words_of(sample(), language)
    assert "Summary" not in page
    assert "1,0004 HOLDER IKKE" in page


def test_a_matrix_says_when_columns_are_left_out():
    page = words_of(record_of(matrix(5, most_columns=2)))
    assert r"\begin{bmatrix} 2468 & -1235 \\" in page
    assert "Columns shown: 2 of 5" in page


@pytest.mark.parametrize(
    ("cells", "unit", "shown"),
    [
        ([Value(2.0, "m"), Value(0.25, "mm")], "m", ["2", "0.25"]),
        ([Value(2.0, "m"), Value(3e3, "kN")], "", ["2 m", "3 kN"]),
        ([Value(0.05, "%"), Value(0.5)], "", ["5 %", "0.5"]),
        ([Value(2.0, "m", valid=False), None], "m", ["2†", "–"]),
    ],
)
def test_a_column_has_one_unit_where_it_can(cells, unit, shown):
    column = fitted(["Head"], [[cell] for cell in cells])[0].columns[0]
    assert column.unit == unit
    assert [Language().plain(cell).replace("\u00a0", " ") for cell in column.cells] == shown


@pytest.mark.parametrize(("count", "pieces"), [(12, 1), (30, 3)])
def test_wide_tables_keep_to_the_page_and_lose_no_column(count, pieces):
    heads = [f"H{number}" for number in range(count)]
    found = fitted(heads, [["W" * 200, *[Value(-12345e3, "kN")] * (count - 1)]])
    assert len(found) == pieces
    assert all(grid.width <= TEXT_WIDTH + 1e-6 and grid.columns[0].head == "H0" for grid in found)
    assert [column.head for grid in found for column in grid.columns[1:]] == heads[1:]
