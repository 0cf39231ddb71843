"""For the sheet on the walls' foundations."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from calcsheets._gathering.named_walls import NamedWall
from calcsheets._gathering.walls import Piece, pieces
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


class NoActions(NamedTuple):
    """Why the actions on a foundation cannot be worked out."""

    reason: Text
    uses: list[Value]


@dataclass(frozen=True)
class Support(NamedWall):
    """The foundation under one wall."""

    wall: Value
    footing: Inputs
    # The axial force from gravity alone, if it is typed or the wall's sheet has it.
    N_G: Value | None
    has_inclined_bars: bool
    no_actions: NoActions | None
    # Along the wall, if it is known.
    plan_length: Value | None


def supports(project: Inputs, ductile_wall: Any) -> list[Support]:
    """One for each wall that is checked. An upper piece has none if the wall's lowest piece is checked too."""
    typed, checked = pieces(project), [entry.wall for entry in project.ductile_walls]
    found = []
    for entry in project.ductile_walls:
        piece, results = typed[entry.wall.si], ductile_wall[entry.wall.si]
        if piece.below and piece.lowest.name in checked:
            continue
        N_G = entry.foundation.N_G or getattr(results, "N_G", None)
        inclined, no_actions = bool(entry.inclined_bars.area), _no_actions(piece, results)
        plan_length = project.building[f"length_{piece.typed.direction.si}"]
        found.append(Support(entry.wall.si, entry.wall, entry.foundation, N_G, inclined, no_actions, plan_length))
    return found


def _no_actions(piece: Piece, results: Any) -> NoActions | None:
    if piece.first > 1:
        return NoActions(_("The wall does not reach the foundation."), [piece.typed.from_storey])
    if not hasattr(results, "M_Rd"):
        return NoActions(_("The wall cannot carry its axial force."), [results.N_min, results.N_max])
    return None
