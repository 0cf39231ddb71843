"""For the sheet on wind."""

from typing import NamedTuple

from calcsheets._gathering.mistakes import Mistake
from calcsheets._project.inputs import Inputs
from calcsheets._record.value import Value


class Plan(NamedTuple):
    """Each storey's size across and along the wind, from the lowest up."""

    widths: list[Value]
    depths: list[Value]

    @property
    def changes(self) -> bool:
        return min(self.widths) < max(self.widths) or min(self.depths) < max(self.depths)


def require_inputs(project: Inputs) -> None:
    if not (project.wind.q_p or project.wind.v_b or project.wind.v_b_0):
        raise Mistake(
            "wind.q_p",
            "is not given, and neither is a wind velocity",
            'under [wind], add q_p = "0.9 kN/m^2", or v_b_0 = "26 m/s" and terrain = "II", '
            "with the values for the site",
        )
    if not project.storeys:
        raise Mistake(
            "storeys",
            "the wind needs the building's storeys",
            "add [[storeys]] with height and mass, one for each from the bottom up",
        )
    for name in ("length_x", "length_y"):
        if not project.building[name]:
            raise Mistake(
                f"building.{name}",
                "is not given, and the wind needs the size of the plan",
                'add length_x = "30 m" and length_y = "18 m", or the like, under [building]',
            )


def plan(project: Inputs, direction: str) -> Plan:
    def lengths(axis: str) -> list[Value]:
        return [storey[f"length_{axis}"] or project.building[f"length_{axis}"] for storey in project.storeys]

    return Plan(widths=lengths("y" if direction == "x" else "x"), depths=lengths(direction))


def has_walls_at_an_angle(project: Inputs) -> bool:
    return any(member.angle for member in (*project.stiffness.walls, *project.stiffness.braces))
