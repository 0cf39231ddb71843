"""Where the example reports send a checker, and what their summaries keep in view."""

from functools import cache

import pytest

import calcsheets
from calcsheets._paths import EXAMPLES
from calcsheets._record.blocks import Step
from calcsheets._record.value import Check
from calcsheets._typeset.outline import Outline
from calcsheets._typeset.summary import CheckRows


@cache
def example(name):
    record = calcsheets.load(EXAMPLES / name).calculate()._record
    return record, Outline(record)


def step_of(record, key):
    blocks = (block for section in record.sections for block in section.blocks)
    return next(block for block in blocks if isinstance(block, Step) and block.item.key == key)


@pytest.mark.parametrize(
    ("name", "copy", "worked"),
    [
        ("sauda", "lateral_force.y.F_b", "lateral_force.x.F_b"),
        ("sauda", "lateral_force.x.M_b", "lateral_force.x.storey1.M"),
        ("sauda", "modal.x.main.T", "modal.x.mode1.T"),
        ("offset-core-design", "ductile_wall.W1.V_Ed", "ductile_wall.W1.case1.V_Ed"),
        ("offset-core-design", "ductile_wall.W1.N_min", "input.ductile_walls.1.N_Ed"),
    ],
)
def test_a_copy_leads_to_the_working_and_not_to_a_later_mention(name, copy, worked):
    record, outline = example(name)
    assert outline.target(record.values[copy]) == outline.anchor(step_of(record, worked))


def test_a_verdict_cites_the_criterion_that_is_not_met():
    record, outline = example("offset-core-design")
    broken = "regularity.storey1.centred_x"
    assert record.values[broken].si is False
    cited = outline.spots_of_keys(record.values["regularity.plan_criteria"].uses)
    assert outline.anchor(step_of(record, broken)) in [spot.anchor for spot in cited]


def test_an_input_is_cited_from_the_design_basis_until_it_has_had_its_step():
    record, outline = example("selfoss")
    length = ["input.stiffness.walls.1.length"]
    (early,) = outline.spots_of_keys(length, step_of(record, "stiffness.wall.W1.A"))
    (late,) = outline.spots_of_keys(length, step_of(record, "ductile_wall.W1.A_c"))
    assert early.anchor.startswith("at-1-")
    assert late.anchor == outline.anchor(step_of(record, length[0]))


def test_each_symbol_of_the_base_shear_for_exclusion_is_stated_in_the_report():
    record, outline = example("bergen")
    arguments = record.values["exclusion.y.F_b"].arguments
    assert [bool(outline.spots(argument.values)) for argument in arguments] == [True] * 3


def test_a_detailing_rule_that_is_met_exactly_does_not_hide_the_margin_in_strength():
    record, _ = example("offset-core-design")
    brief = CheckRows(record.checks.values()).in_brief
    of_wall = [row for row in brief if row.first.key.startswith("ductile_wall.W1.")]
    detailing, strength = of_wall
    assert strength.first.key == "ductile_wall.W1.bending"
    assert strength.first.utilisation < detailing.first.utilisation
    assert sum(row.folded for row in of_wall) == sum(key.startswith("ductile_wall.W1.") for key in record.checks)


def highest_of(**utilisations):
    """The checks that stand for the folded rows of a wall with these, and many that are far from their limits."""
    others = dict.fromkeys(("bending", "web_shear", "web_crushing", *(f"detail{n}" for n in range(16))), 0.1)
    checks = [Check(f"ductile_wall.W.{k}", True, k, utilisation=u) for k, u in (others | utilisations).items()]
    return [row.first.label for row in CheckRows(checks).in_brief]


@pytest.mark.parametrize("strength", ["envelope", "wind_bending", "inclined_bars"])
def test_every_check_of_strength_is_folded_with_the_others(strength):
    assert highest_of(hoop_spacing=0.9, **{strength: 0.6}) == [strength, "hoop_spacing"]


@pytest.mark.parametrize(("check", "shown"), [("web_layers", 0), ("bars_held", 0), ("web_thickness", 1)])
def test_a_count_is_never_the_highest(check, shown):
    assert highest_of(hoop_spacing=0.9, **{check: 1.0})[1] == ("hoop_spacing", check)[shown]
