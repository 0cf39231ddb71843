"""For the forces in the walls by ASCE 7-05."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calcsheets._gathering.asce_building import Method
from calcsheets._gathering.members import Member
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


@dataclass(frozen=True)
class Wall:
    name: Value
    # Its place among the model's members, from 1.
    place: int
    storeys: Sequence[Any]
    sheet: Any

    @property
    def title(self) -> Text:
        return _("wall {name}", name=self.name)

    @property
    def foot(self) -> int:
        return self.storeys[0].number

    @property
    def forces(self) -> Any:
        """Its results, once the sheet has worked them out."""
        return self.sheet.wall[self.name.si]

    def on_its_floors(self, by_floor: list[Value]) -> list[Value]:
        return [by_floor[storey.number - 1] for storey in self.storeys]


def walls(members: Sequence[Member], asce7: Any) -> list[Wall]:
    return [Wall(member.name, place, member.storeys, asce7) for place, member in enumerate(members, start=1)]


def why_not_assessed(told: Inputs, method: Method, asce7: Any) -> Text | None:
    if not method.has_layout:
        return _("They need the size of the plan, and the walls with their places in it.")
    if not told.C_d:
        return _("$C_d$ is not given.")
    if not (asce7.x.drift.stable and asce7.y.drift.stable):
        return _("They need a stability coefficient within its limit.")
    return None
