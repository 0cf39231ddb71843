"""A wall's actions: those that are typed or imported, against the other figures of the report."""

from typing import Any, NamedTuple

from calcsheets._gathering.walls import Piece
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


class Actions(NamedTuple):
    title: Text
    # None where the source gives no such figure.
    M: Value | None
    V: Value | None
    at_base: bool


def found_elsewhere(project: Inputs, piece: Piece, analysed: Any, shared: Any) -> list[Actions]:
    """What else the report says of this wall. `shared` is its least share of an analysis that has no wall forces."""
    found = []
    if analysed is not None:
        bent, sheared = (max(analysed.storey, key=lambda storey: storey[name]) for name in "MV")
        storeys = {"bent": bent.number, "sheared": sheared.number}
        title = _("Analysis: moment in storey {bent}, shear in storey {sheared}", **storeys)
        found.append(Actions(title, bent.M, sheared.V, bent is sheared is analysed.storey[0]))
    if shared is not None:
        found.append(Actions(_("Least share of the analysis"), getattr(shared, "M", None), shared.V, at_base=True))
    above = [upper.name for upper in piece.above]
    for entry in project.ductile_walls:
        if entry.wall in above and entry.M_Ed:
            found.append(Actions(_("Under the piece {name}", name=entry.wall), entry.M_Ed, None, at_base=False))
    return found


def not_covered_by(cases: list[Any], found: list[Actions]) -> list[Actions]:
    """Those with a greater moment or shear than any case has. A figure that is lacking is the cases' greatest."""
    M, V = max(case.M_Ed for case in cases), max(case.V_Ed_0 for case in cases)
    filled = (actions._replace(M=actions.M or M, V=actions.V or V) for actions in found)
    return [actions for actions in filled if _exceeds(actions.M, M) or _exceeds(actions.V, V)]


def may_add_cases(entry: Inputs, analysed: Any, found: list[Actions]) -> bool:
    """Whether `not_covered_by` could find anything, asked before the cases are made."""
    if entry.forces.table:
        return bool(found)
    M, V = entry.M_Ed or analysed.M_Ed, entry.V_Ed or analysed.V_Ed
    return any(_exceeds(actions.M, M) or _exceeds(actions.V, V) for actions in found)


def sections_along(piece: Piece, stiffness: Any) -> list[Any]:
    """The sections of the members on the base along this wall's direction. Empty if it is not one of them."""
    direction = piece.typed.direction
    along = [member for member in stiffness.members if member["first"] == 1 and member["direction"] == direction]
    return [stiffness.wall[member["name"]] for member in along] if piece.first == 1 else []


def least_axial_forces(project: Inputs, pieces: dict[str, Piece], results: Any) -> list[Value]:
    """That of each checked wall that stands on the base. Gravity alone is no less."""
    on_base = [results[entry.wall.si] for entry in project.ductile_walls if pieces[entry.wall.si].first == 1]
    return [min(case.N_Ed for case in wall.base_cases) for wall in on_base]


def concrete_alone_suffices(cases: list[Any]) -> bool:
    return all(case.V_Ed <= case.V_Rd_c for case in cases)


def _exceeds(found: Value | None, covered: Value) -> bool:
    """By more than the rounding of a figure that was copied from a report."""
    return found is not None and found.si > covered.si * 1.001
