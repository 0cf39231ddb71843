"""For the sheet on regularity: whether the walls and columns run unbroken up the building."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from calcsheets._gathering.criteria import Finding, declared
from calcsheets._gathering.members import Member
from calcsheets._gathering.springs import columns_in
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets.solvers.pieces import WIDTH_OF_A_BAY

_BAY_WIDTH = Value(WIDTH_OF_A_BAY, "m", origin="choice", symbol="b", typed=f"{WIDTH_OF_A_BAY} m")


class PossibleJoint(NamedTuple):
    """A wall that ends under another, with what the clause `stands_on_wall` needs of the two."""

    lower: Member
    name: Value
    title: Text
    alpha: Value
    l_w: Value
    alpha_b: Value
    l_b: Value
    b: Value


def possible_joints(upper: Member, members: Sequence[Member]) -> list[PossibleJoint]:
    """Those that can be tested, because the positions of both walls are given."""

    def joint(lower: Member) -> PossibleJoint:
        title, width = _("{upper} on {lower}", upper=upper.name, lower=lower.name), lower.thickness or _BAY_WIDTH
        return PossibleJoint(lower, lower.name, title, upper.alpha, upper.length, lower.alpha, lower.length, width)

    return [joint(lower) for lower in _ending_under(upper, members) if _are_placed(upper, lower)]


def _ending_under(upper: Member, members: Sequence[Member]) -> list[Member]:
    ending = (lower for lower in members if lower.piece.last == upper.piece.first - 1)
    return [lower for lower in ending if lower.direction == upper.direction]


def _are_placed(*members: Member) -> bool:
    return all(member.x and member.y for member in members)


class _Joint(NamedTuple):
    upper: Member
    lower: Member
    # False where the upper only may stand on the lower, since neither positions nor `stands_on` tell.
    is_known: bool = True
    working: tuple[Value, ...] = ()


def _joint(upper: Member, lower: Member, regularity: Any) -> _Joint | None:
    if _are_placed(upper, lower):
        test = regularity.joint[upper.name][lower.name]
        stands = hasattr(test, "stands")
        return _Joint(upper, lower, working=(test.Delta_x, test.Delta_y, test.stands)) if stands else None
    if upper.piece.typed.stands_on:
        return _Joint(upper, lower) if lower.piece is upper.piece.below and upper.length <= lower.length else None
    return _Joint(upper, lower, is_known=False)


class Continuity(NamedTuple):
    # The steps for one joint.
    working: tuple[Value, ...]
    # The names of the walls that stand on a wall, that end outside the floor above, and that are interrupted.
    carried: list[Value]
    at_setbacks: list[Value]
    broken: list[Value]
    # Whether any wall starts or stops in a way that cannot be judged.
    in_doubt: bool


def of_walls(members: Sequence[Member], regularity: Any, layout: Any, mass: Any) -> Continuity:
    """`layout` is None without positions."""
    pairs = ((upper, lower) for upper in members for lower in _ending_under(upper, members))
    joints = [joint for upper, lower in pairs if (joint := _joint(upper, lower, regularity))]
    standing, bearing = {joint.upper for joint in joints}, {joint.lower for joint in joints}
    doubtful = {joint.upper for joint in joints if not joint.is_known}
    unsupported = [wall for wall in members if wall.first > 1 and wall not in standing]
    stopping = [wall for wall in members if wall.last < mass.n and wall not in bearing and wall not in unsupported]
    covered = [wall for wall in stopping if layout and _covers(layout.storey[wall.piece.last], wall)]
    return Continuity(
        working=next((joint.working for joint in joints if joint.working), ()),
        carried=[wall.name for wall in members if wall in standing and wall not in doubtful],
        at_setbacks=[wall.name for wall in stopping if layout and wall not in covered],
        broken=[wall.name for wall in unsupported + covered],
        in_doubt=bool(doubtful or (stopping and not layout)),
    )


def _covers(floor: Any, wall: Member) -> bool:
    return bool(floor.x_0 <= wall.x <= floor.x_1 and floor.y_0 <= wall.y <= floor.y_1)


def finding(project: Inputs, members: Sequence[Member], walls: Continuity, mass: Any) -> Finding:
    ends = [*(wall.first for wall in members), *(wall.last for wall in members)]
    declaration = project.regularity.continuous
    if walls.broken:
        reason = _("These walls stand on no wall, or stop under a floor that covers them: {walls}.", walls=walls.broken)
        return Finding(False, reason, ends)
    if not (members or project.stiffness.columns):
        return declared(declaration, mass)
    column_counts = {sum(group.n.si for group in columns_in(project, number)) for number in mass.storey.number}
    if walls.in_doubt or len(column_counts) > 1 or (declaration is not None and not declaration):
        lacking = _("Members start or stop between the base and the roof, and their positions are not given.")
        return declared(declaration, mass, lacking=lacking)
    return Finding(True, _("No wall or column is interrupted."), [*ends, mass.n])
