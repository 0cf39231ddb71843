"""What ASCE 7-05 needs to know of the building and of its analysis."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from calcsheets._gathering.members import Member
from calcsheets._gathering.mistakes import Mistake
from calcsheets._project.inputs import Inputs
from calcsheets._record.value import Value
from calcsheets.clauses import asce


class Method(NamedTuple):
    has_model: bool
    # Whether the walls have their places in the plan.
    has_layout: bool
    has_modes: bool
    # Whether the drifts and the wall forces come from the modes.
    by_modes: bool
    by_rayleigh: bool
    # Whether both directions have the same period and forces.
    alike: bool


class Structure(NamedTuple):
    # The type of structure, and the Eurocode's system in each direction, as far as they are given.
    stated: Value | None
    systems: list[Value]
    # The walls and braced bays of the stiffness model.
    members: Sequence[Member]
    has_wall_system: bool
    has_concrete_walls: bool
    # In either direction.
    is_moment_frame: bool
    # The kind of system in table 12.2-1.
    kind: str


class Response(NamedTuple):
    """One direction's response by the analysis that the design rests on."""

    storeys: Any
    shears: list[Value]
    # These need the walls' places. `rho` is the correlation of the modes, and `case` the main one among the loads.
    loads: Value | None
    rho: Value | None
    case: int


def inputs(project: Inputs) -> Inputs:
    if not project.asce7.site_class:
        raise Mistake(
            "asce7",
            "the sheets that were asked for need the inputs to ASCE 7-05",
            "add [asce7] with S_S, S_1, site_class, occupancy_category, R and T_L",
        )
    return project.asce7


def method(project: Inputs, analysis: str, has_layout: Any, has_own_modes: Any) -> Method:
    has_model = bool(project.stiffness.walls or project.stiffness.braces or project.stiffness.columns)
    by_modes = has_model and analysis == "modal"
    has_modes = bool(has_own_modes or project.modal.table or by_modes)
    by_rayleigh = has_model and bool(project.modal.table or not has_modes)
    alike = not has_model and not has_modes and project.asce7.T_x == project.asce7.T_y
    return Method(has_model, bool(has_layout), has_modes, by_modes, by_rayleigh, alike)


def structure(project: Inputs, method: Method, stiffness: Any) -> Structure:
    building = project.building
    stated = project.asce7.structure or project.period.structure
    systems = [system for axis in "xy" if (system := building[f"system_{axis}"] or building.system)]
    members = stiffness.members if method.has_model else []

    def has(what: str) -> bool:
        return any(word in asce.systems_with.of(what) for word in (*systems, stated))

    has_concrete_walls = bool(project.stiffness.walls or has("walls")) and building.material == "concrete"
    # One R serves both directions, so the direction with the lower ceiling decides.
    if has("cantilevered_columns"):
        kind = "cantilevered_columns"
    elif building.material in ("masonry", "timber"):
        kind = building.material.si
    elif has_concrete_walls:
        has_frames = project.stiffness.columns or has("walls_and_frames")
        kind = "concrete_walls_with_frames" if has_frames else "concrete_walls"
    else:
        kind = "other"
    has_unbraced_direction = any(all(member.direction == across for member in members) for across in "xy")
    is_moment_frame = has("moment_frames_alone") or (method.has_model and has_unbraced_direction)
    return Structure(stated, systems, members, has("walls"), has_concrete_walls, is_moment_frame, kind)


def response(direction: Any, method: Method) -> Response:
    if not method.by_modes:
        return Response(direction.storey, direction.storey.V, getattr(direction, "loads", None), None, 1)
    modal = direction.modal
    main = max(modal.mode, key=lambda mode: mode.V_b)
    return Response(modal.storey, modal.storey.V_t, getattr(modal, "loads", None), modal.rho, main.number)
