"""The periods that an exclusion must hold for."""

from typing import Any

from calcsheets._project.inputs import Inputs
from calcsheets._record.value import Value


def periods_along(direction: str, project: Inputs, period: Any, modal: Any) -> list[Value]:
    """Every fundamental period that the report has, each figure once."""
    found = period[direction]
    periods = list(found.periods.values())
    if hasattr(found, "wall_area"):
        periods += [found.wall_area.form_2004.T_1, found.wall_area.form_later.T_1]
    if hasattr(modal, direction):
        periods.append(modal[direction].main.T)
    along = [wall.name for wall in project.stiffness.walls if wall.direction == direction]
    periods += [wall.T_1 for wall in project.ductile_walls if wall.T_1 and wall.wall in along]
    return list(dict.fromkeys(T for T in periods if T.valid))
