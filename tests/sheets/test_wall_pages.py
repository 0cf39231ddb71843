"""What the pages on walls and on exclusion say, and in which order."""

import re
from math import sqrt

import pytest
from pytest import approx
from support.buildings import NORWAY_2008, braced
from support.layouts import storeys
from support.walls import CALCULATED, W, designer, stepped, web

from calcsheets._record.blocks import Conclusion, Figure, Paragraph, Step, Table
from calcsheets._record.language import Language
from calcsheets._sheets.library import SHEETS
from calcsheets._typeset.outline import Outline
from calcsheets.clauses import ec8

DCH = {"ductility_class": "DCH"}
INCLINED = {"inclined_bars": {"area": "2000 mm^2", "angle": "45 deg", "distance": "3 m"}}
plain = Language().plain


@pytest.fixture
def design(tmp_path):
    return designer(tmp_path)


def blocks(results, kind):
    return [block for section in results.record.sections for block in section.blocks if isinstance(block, kind)]


def prose(results):
    return " ".join(plain(sentence) for block in blocks(results, Paragraph) for sentence in block.sentences)


def conclusions(results):
    return " ".join(plain(block.text) for block in blocks(results, Conclusion))


def steps(results):
    return {block.item.key: block for block in blocks(results, Step)}


def test_inclined_bars_raise_the_shear_and_then_count_in_full(design):
    results = design(INCLINED | {"M_Ed": "7000 kNm"}, building=DCH, storeys=storeys(3))
    force = 2e-3 * 500e6 / 1.15 / sqrt(2)
    assert results[W + "V_Ed"] == approx(1.2 * (results[W + "M_Rd"] + force * 1.5) / 7000e3 * 900e3)
    assert results[W + "case1.V_id"] == approx(force)


@pytest.mark.parametrize(("entry", "symbol"), [(INCLINED, "M_Rd_i"), ({}, "M_Rd")])
def test_the_overstrength_names_the_resistance_that_it_uses(design, entry, symbol):
    Omega = design(entry, building=DCH).record.values[W + "case1.Omega"]
    assert {argument.symbol for argument in Omega.arguments} == {symbol, "M_Ed", "q"}


@pytest.mark.parametrize(("count", "printed"), [(3, False), (6, True)])
def test_the_longest_period_is_printed_only_for_a_slender_wall(design, count, printed):
    results = design({"T_1": "0.1 s"}, building=DCH, storeys=storeys(count))
    assert W + "T_long" in results
    assert (W + "T_long" in steps(results)) is printed


def test_each_piece_says_whose_envelope_it_shows(design):
    results = design(CALCULATED, CALCULATED | {"wall": "U1"}, **stepped())
    captions = " ".join(plain(figure.caption) for figure in blocks(results, Figure))
    assert "piece W1 in storey 1" in captions and "piece U1 in storeys 2 to 8" in captions
    assert prose(results).count("holds for this piece alone") == 2
    assert "M_above is the greatest moment" in prose(results)
    assert "Before any magnification, the largest shear" in conclusions(results)


def test_a_wall_of_one_piece_has_one_envelope(design):
    results = design()
    assert "Envelopes of wall W1" in [plain(figure.caption) for figure in blocks(results, Figure)]
    assert "this piece" not in prose(results)


def test_storey_heights_are_not_cited_from_a_clear_height(design):
    results = design(CALCULATED, CALCULATED | {"wall": "U1"}, **stepped())
    outline, printed = Outline(results.record), steps(results)
    height = printed["ductile_wall.U1.h_w"]
    cited = {spot.anchor for spot in outline.spots_of_keys(height.item.uses, height)}
    assert cited and outline.anchor(printed[W + "h_s"]) not in cited


@pytest.mark.parametrize(("ductility", "said"), [("DCM", True), ("DCL", False)])
def test_a_chord_tension_above_the_boundary_element_is_explained(design, ductility, said):
    results = design({"M_Ed": "6000 kNm"}, sheets="ductile_wall foundation", building={"ductility_class": ductility})
    assert (results["foundation.W1.F_t"] > results[W + "T_Rd"]) is said
    assert ("a force for the anchorage" in prose(results)) is said


@pytest.mark.parametrize(
    ("entry", "alone", "more"),
    [
        ({"web_vertical": web(14, 410)}, False, False),
        ({"web_vertical": web(14, 410), "web_horizontal": web(14, 410)}, True, False),
        ({"M_Ed": "40000 kNm", "V_Ed": "9000 kN"}, True, True),
    ],
)
def test_the_summary_says_how_far_its_remedies_go(design, entry, alone, more):
    said = conclusions(design(entry))
    assert "must be redesigned" in said
    assert ("for one check alone" in said, "There are more" in said) == (alone, more)


def test_the_exclusion_lists_its_periods_by_name_before_it_works_one_out(building):
    results = building("exclusion", site=NORWAY_2008, stiffness=braced())
    page = next(section.blocks for section in results.record.sections if section.sheet == "exclusion")
    table = next(block for block in page if isinstance(block, Table))
    names = [plain(row[0]) for row in table.rows]
    assert [name.rpartition(", ")[2] for name in names if "wall area" in name] in (
        ["2004 form", "later form"],
        ["later form", "2004 form"],
    )
    worked = next(block for block in page if isinstance(block, Step) and ".x.period" in block.item.key)
    assert page.index(table) < page.index(worked)
    assert worked.item.si == max(row[-1].si for row in table.rows) and "T_1" not in plain(worked.item.label)


def test_the_wall_sheet_opens_with_the_true_rules_of_each_class():
    source = (SHEETS / "ductile_wall.jinja").read_text(encoding="utf-8")
    listed = re.search(r"(?s)DCM:(.*?)DCH:(.*?)findings", source).groups()
    for ductility, words in zip(("DCM", "DCH"), listed, strict=True):
        assert tuple(re.findall(r'"(.*?)"', words)) == ec8.rules_for_walls.of(ductility)


def test_inclined_bars_of_an_upper_piece_count_less_the_shear_that_they_attract(design):
    results = design(
        CALCULATED, CALCULATED | INCLINED | {"wall": "U1"}, **stepped() | {"building": stepped()["building"] | DCH}
    )
    case = "ductile_wall.U1.case1."
    shear_span = results[case + "M_Ed"] / results[case + "V_Ed"]
    assert results[case + "V_id"] == approx(2e-3 * 500e6 / 1.15 / sqrt(2) * (1 - 1.5 / shear_span))
