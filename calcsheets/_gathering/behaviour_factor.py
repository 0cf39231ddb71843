"""What the behaviour factor of each direction rests on."""

from typing import Any, NamedTuple

from calcsheets._gathering import systems
from calcsheets._gathering.mistakes import Mistake
from calcsheets._gathering.walls import Piece
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets.annexes import Annex
from calcsheets.clauses import ec8


def chosen(project: Inputs, direction: str) -> Value | None:
    return project.building[f"q_{direction}"] or project.building.q


def alike(project: Inputs) -> bool:
    """Whether both directions have the same factor, found in the same way."""
    has_members = project.stiffness.walls or project.stiffness.braces
    same_system = not has_members and systems.typed(project, "x") == systems.typed(project, "y")
    return chosen(project, "x") == chosen(project, "y") and (project.building.ductility_class == "DCL" or same_system)


def why_no_limit(project: Inputs, direction: str, system: Value | None, walls: list[Piece]) -> Text | None:
    """Why the greatest factor for DCM or DCH cannot be worked out. Without a chosen factor, that ends the build."""
    building, is_chosen = project.building, chosen(project, direction) is not None
    if building.material != "concrete":
        reason = _("The limits for materials other than concrete are not built in.")
        fix = "give q under [building]; it is worked out for concrete only"
    elif not system:
        reason = _("The structural system is not given.")
        fix = 'give system = "uncoupled_walls" or the like under [building], or give q'
    elif is_chosen and systems.is_governed_by_walls(system) and not (walls or building.k_w):
        return _("The factor $k_w$ needs the walls and storeys, which are not given.")
    else:
        return None
    if is_chosen:
        return reason
    what = f"the behaviour factor for {building.ductility_class} cannot be worked out from what is given"
    raise Mistake("building.q", what, fix)


def tabulated(system: Value, ductility: Value, annex: Annex) -> Value:
    if not annex.has(f"q_0.{ductility}.{system}"):
        what = f"{system} cannot be designed to {ductility}"
        raise Mistake("building.system", what, 'use ductility_class = "DCM", or another system')
    return annex.value(f"q_0.{ductility}.{system}")


def regularity(known: Any, name: str) -> Value:
    if (answer := getattr(known, name)) is None:
        what = "is not given, and the behaviour factor depends on it"
        raise Mistake(f"building.{name}", what, f"add {name} = true or false under [building]")
    return answer


class Overstrength(NamedTuple):
    default: Value
    # What picked it, where that is to be printed.
    walls_counted: int | None
    bays: Value | None
    assumption: Text | None


def overstrength(project: Inputs, annex: Annex, system: Value, walls: list[Piece]) -> Overstrength:
    building, storeys = project.building, len(project.storeys)
    full = sum(wall.first == 1 and wall.top == storeys for wall in walls)
    fits = {
        "one_storey": storeys <= 1,
        "one_bay": not building.bays or building.bays == 1,
        "two_walls": ec8.has_few_walls(full),
        "any": True,
    }
    cases = [case for name, case in ec8.overstrength_row.rows if name == system.si]
    case = next(case for case in cases if fits[case])
    assumption = None
    if case == "two_walls" and not walls:
        assumption = _(
            "The walls are not listed, so $alpha_u / alpha_1$ is taken as for two walls in each direction, "
            "the lowest value."
        )
    elif case == "one_bay" and not building.bays:
        assumption = _(
            "The number of bays is not given, so $alpha_u / alpha_1$ is taken as for a frame of one bay, "
            "the lower value."
        )
    return Overstrength(
        annex.value(f"alpha_u_alpha_1.{ec8.overstrength_row.of(system, case)}"),
        full if walls and "two_walls" in cases else None,
        building.bays if "one_bay" in cases and case != "one_storey" else None,
        None if building.alpha_u_alpha_1 else assumption,
    )


def needs_torsional_rigidity(q: Value, system: Value, ductility: Value, known: Any, annex: Annex) -> bool:
    """Whether q is too high for a torsionally flexible building, and nothing shows that this is not one."""
    # A building that is regular in plan is stiff in torsion.
    if known.torsionally_flexible is not None or known.regular_in_plan or system == "torsionally_flexible":
        return False
    return q > annex.value(f"q_0.{ductility}.torsionally_flexible")
