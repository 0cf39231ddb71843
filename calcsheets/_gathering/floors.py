"""The rectangle of each floor, as typed for its storey or else for the building."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from calcsheets._project.inputs import Inputs
from calcsheets._record.value import Value


@dataclass(frozen=True)
class Floor:
    number: int
    typed: Inputs
    L_x: Value | None
    L_y: Value | None
    x_0: Value
    y_0: Value

    def __getitem__(self, name: str) -> Any:
        """The figures read a floor as they read a dictionary."""
        return getattr(self, name)


def floors(project: Inputs) -> list[Floor]:
    keys = ("length_x", "length_y", "x_0", "y_0")
    return [
        Floor(storey.number, storey, *(storey[key] or project.building[key] for key in keys))
        for storey in project.storeys
    ]


def have_sizes(floors: Sequence[Floor]) -> bool:
    return all(floor.L_x and floor.L_y for floor in floors)


def of_new_size(floors: Sequence[Floor]) -> list[Floor]:
    """The lowest, and each that differs in size from the one below."""
    return [
        floors[0],
        *(upper for lower, upper in pairwise(floors) if (upper.L_x, upper.L_y) != (lower.L_x, lower.L_y)),
    ]


def without_radius(floors: Sequence[Floor]) -> list[Floor]:
    """Those whose radius of gyration is not given."""
    return [floor for floor in floors if not floor.typed.l_s]
