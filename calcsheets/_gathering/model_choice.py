"""Which analysis, and which kind of model, a project's inputs lead to."""

from typing import NamedTuple

from calcsheets._gathering.mistakes import Mistake
from calcsheets._project.inputs import Inputs


class Choice(NamedTuple):
    # The sheet that the drifts and the wall forces come from: "modal" or "lateral_force".
    analysis: str
    # Whether the modes are worked out here. An imported table of modes holds no response of the storeys.
    has_modes: bool


def analysis(project: Inputs, modal_requested: bool) -> Choice:
    asked = project.drift.analysis or (project.wall_forces.analysis if project.wall_forces.analysis != "wind" else None)
    has_modes = (modal_requested or project.modal.model == "spatial") and not project.modal.table
    if asked == "modal" and project.modal.table:
        raise Mistake(
            asked.key.removeprefix("input."),
            "it needs each storey's response, which an imported table of modes does not hold",
            'write analysis = "lateral_force", or remove table from [modal] to analyse the walls under [stiffness]',
        )
    return Choice(asked.si if asked else "modal" if has_modes else "lateral_force", has_modes)


def has_layout(project: Inputs) -> bool:
    """Whether the plan has its size, and every wall and braced bay its place in it."""
    members, building = project.stiffness.walls + project.stiffness.braces, project.building
    return bool(members and building.length_x and building.length_y and all(each.x and each.y for each in members))


def uses_planar_modes(project: Inputs, modes_requested: bool) -> bool:
    """Whether any sheet will work out the modes of one direction at a time."""
    if project.modal.table or project.modal.model == "spatial":
        return False
    return bool(
        modes_requested
        or "modal" in (project.period.method, project.drift.analysis, project.wall_forces.analysis)
        or project.lateral_force.distribution == "mode_shape"
    )


def shares_forces_in_plan(project: Inputs, analysis: str) -> bool:
    """Whether the sheet on wall forces puts the lateral forces on the spatial model."""
    wall_forces = project.wall_forces
    return bool(wall_forces.analysis != "wind" and analysis == "lateral_force" and wall_forces.torsion != "delta")
