"""The foundations of walls: 4.4.2.6."""

from calcsheets._working.clause import clause
from calcsheets._working.rules import Table, requirement
from calcsheets.clauses import mechanics
from calcsheets.clauses.standards import ARITHMETIC, EN_1998_1
from calcsheets.units import Force, Length

foundation_capacity_design = Table(
    f"{EN_1998_1} 4.4.2.6(2)",
    "Capacity design of the foundations",
    {"DCL": False, "DCM": True, "DCH": True},
    references={"DCL": f"{EN_1998_1} 4.4.2.6(3)"},
)


@clause(ARITHMETIC)
def anchor_force_needed(F_up: Force, R_up: Force) -> Force:
    """Anchor force needed.

    `F_up` is the uplift at one end of the footing, and `R_up` the resistance to it without anchors.
    """
    R_req = F_up - R_up
    return R_req


@requirement("uplift", "Anchor each end for {need}, or use a longer or heavier footing.", mend=anchor_force_needed)
@clause(EN_1998_1, "4.4.2.6")
def footing_stays_down(F_up: Force, R_up: Force) -> bool:
    """Uplift.

    For a footing with no anchor chosen. `F_up` is the uplift at one end, and `R_up` the resistance to it.
    """
    return F_up <= R_up


@requirement("uplift", "Use {need} anchors at each end, or a longer or heavier footing.", mend=mechanics.anchors_needed)
@clause(EN_1998_1, "4.4.2.6")
def anchored_footing_stays_down(F_up: Force, R_up: Force) -> bool:
    """Uplift.

    For a footing whose anchors have a known resistance, so that the remedy can count them.
    """
    return F_up <= R_up


@clause(ARITHMETIC)
def lever_arm_within_plan(z_f: Length, L: Length) -> bool:
    """Criterion for a footing that fits under the building.

    `z_f` is its lever arm, and `L` the length of the plan along the wall. The test is this program's own.
    """
    return z_f <= L


@clause(ARITHMETIC)
def lever_arm_suits_wall(z_f: Length, l_w: Length) -> bool:
    """Criterion for a footing that suits its wall, where the plan is not known.

    `z_f` is its lever arm, and `l_w` the length of the wall. The limit is this program's own.
    """
    return z_f <= 3 * l_w
