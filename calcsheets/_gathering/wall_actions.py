"""A wall's actions: those that are typed or imported, against the other figures of the report."""

from typing import Any, NamedTuple

from calcsheets._gathering.mistakes import Mistake
from calcsheets._gathering.walls import Piece
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets.clauses import mechanics


class Calculated(NamedTuple):
    """Which of a wall's actions are taken from the report's own analysis."""

    moment: bool
    shear: bool

    @property
    def both(self) -> bool:
        return self.moment and self.shear

    @property
    def either(self) -> bool:
        return self.moment or self.shear


class Periods(NamedTuple):
    shortest: Value
    # Of those from a model. An estimate may be too short.
    longest: Value | None
    are_several: bool


class Actions(NamedTuple):
    title: Text
    # None where the source gives no such figure.
    M: Value | None
    V: Value | None
    at_base: bool


def require_inputs(project: Inputs) -> None:
    if not project.ductile_walls:
        fix = "add a [[ductile_walls]] entry, or remove the sheet from sheets"
        raise Mistake("ductile_walls", "no wall is given to check", fix)
    if not project.storeys:
        raise Mistake("storeys", "the walls need the heights of the storeys", "add the [[storeys]]")
    if project.building.material != "concrete":
        fix = 'write material = "concrete", or remove the sheet'
        raise Mistake("building.material", "the walls are checked as part of a concrete building", fix)


def calculated(entry: Inputs) -> Calculated:
    return Calculated(moment=not (entry.forces.table or entry.M_Ed), shear=not (entry.forces.table or entry.V_Ed))


def any_calculated(project: Inputs) -> bool:
    return any(calculated(entry).either for entry in project.ductile_walls)


def system(project: Inputs, direction: str) -> Value | None:
    return project.building[f"system_{direction}"] or project.building.system


def on_the_building(analysis: str, direction: str, modal: Any, lateral_force: Any) -> Actions:
    """The base shear and moment of that analysis. An imported table of modes gives no moment."""
    found = modal[direction] if analysis == "modal" else lateral_force[direction]
    M = found.storey1.M if hasattr(found, "storey1") else None
    return Actions(_("Analysis"), M, found.V_b if analysis == "modal" else found.F_b, at_base=True)


def shear_of_main_mode(along: Any) -> Value:
    return along[f"mode{along.main.number.si}"].V_b


def found_elsewhere(project: Inputs, piece: Piece, analysed: Any, wall: Any) -> list[Actions]:
    """What else the report says of this wall: its forces or its least share in an analysis, and the pieces on it."""
    found = []
    if analysed is not None:
        bent, sheared = (max(analysed.storey, key=lambda storey: storey[name]) for name in "MV")
        storeys = {"bent": bent.number, "sheared": sheared.number}
        title = _("Analysis: moment in storey {bent}, shear in storey {sheared}", **storeys)
        found.append(Actions(title, bent.M, sheared.V, bent is sheared is analysed.storey[0]))
    if shared := getattr(wall, "shared", None):
        found.append(Actions(_("Least share of the analysis"), shared.M, shared.V, at_base=True))
    above = [upper.name for upper in piece.carried]
    for entry in project.ductile_walls:
        M, V = (entry.forces.greatest.M, entry.forces.greatest.V) if entry.forces.table else (entry.M_Ed, entry.V_Ed)
        if entry.wall in above and (M or V):
            found.append(Actions(_("Under the piece {name}", name=entry.wall), M, V, at_base=False))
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


def sections_along(direction: str, stiffness: Any) -> list[Any]:
    """The sections of the members that stand on the base along this direction."""
    along = [member for member in stiffness.members if member.first == 1 and member.direction == direction]
    return [stiffness.wall[member.name] for member in along]


def periods(entry: Inputs, wall: Any, period: Any) -> Periods:
    """Of the period that is typed for the wall, and those that the sheet has listed for it."""
    of_models = [T for T in (entry.T_1, getattr(wall, "T_modal", None), getattr(wall, "T_model", None)) if T]
    estimates: list[Value] = []
    if hasattr(wall, "T_method"):
        (of_models if period.method == "given" else estimates).append(wall.T_method)
    known = of_models + estimates
    return Periods(min(known), max(of_models, default=None), are_several=len(known) > 1)


def magnification_at_foot(piece: Piece, walls: Any) -> Value | None:
    """The greatest of the wall's lowest piece, if that has been checked."""
    foot = getattr(walls, piece.lowest.name.si, None)
    return max(foot.case.epsilon) if foot and hasattr(foot, "epsilon") else None


def least_axial_forces(project: Inputs, pieces: dict[str, Piece], results: Any) -> list[Value]:
    """That of each checked wall on the base, or of each pier of one table if those carry more. Gravity is no less."""
    on_base = [entry for entry in project.ductile_walls if pieces[entry.wall.si].first == 1]
    checked = [min(case.N_Ed for case in results[entry.wall.si].base_cases) for entry in on_base]
    # Kept apart, since a checked wall may be among a table's piers under another name.
    tables = [[N, *(pier.N for pier in entry.forces.beside)] for entry, N in zip(on_base, checked, strict=True)]
    return max([checked, *(piers for piers in tables if len(piers) > 1)], key=lambda forces: sum(N.si for N in forces))


def _exceeds(found: Value | None, covered: Value) -> bool:
    return found is not None and mechanics.exceeds_beyond_rounding(found.si, covered.si)
