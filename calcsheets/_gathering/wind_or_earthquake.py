"""Where design wind gives more than the earthquake, and what the comparison says of it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from calcsheets._gathering.named_walls import NamedWall
from calcsheets._gathering.walls import pieces
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value

_DIRECTIONS = ("x", "y")


@dataclass(frozen=True)
class CheckedWall(NamedWall):
    direction: str
    # The least of its load cases. None if it cannot carry its axial force.
    M_Rd: Value | None


def checked_walls(project: Inputs, ductile_wall: Any) -> list[CheckedWall]:
    def checked(name: str) -> CheckedWall:
        results = ductile_wall[name]
        M_Rd = min(results.case.M_Rd) if hasattr(results, "M_Rd") else None
        return CheckedWall(name, str(typed[name].typed.direction), M_Rd)

    typed = pieces(project)
    return [checked(entry.wall.si) for entry in project.ductile_walls]


def _governed_by_wind(names: Iterable[str], comparison: Any) -> list[str]:
    return [name for name in names if comparison[name].wind_governs]


def warning(walls: Sequence[NamedWall], comparison: Any) -> Text | None:
    """For members that are designed to yield. It names the walls if they were compared, and else the directions."""
    names = _governed_by_wind([wall.name for wall in walls] or _DIRECTIONS, comparison)
    if not names:
        return None
    if walls:
        return _(
            "Design wind exceeds the seismic design action in these walls, which are designed to yield: {names}. "
            "They must resist the wind without yielding, which this report does not check. "
            "Bars added for wind raise $M_Rd$, and the capacity design must allow for them.",
            names=names,
        )
    return _(
        "Design wind exceeds the seismic design action in these directions: {names}. "
        "Members designed to yield must resist the wind without yielding, which this report does not check. "
        "Bars added for wind raise $M_Rd$, and the capacity design must allow for them.",
        names=names,
    )


def conclusion(comparison: Any) -> Text:
    match _governed_by_wind(_DIRECTIONS, comparison):
        case ["x", "y"]:
            return _("In both directions, design wind exceeds the earthquake in base shear or moment.")
        case [direction]:
            return _(
                "In direction {direction}, design wind exceeds the earthquake in base shear or moment.",
                direction=direction,
            )
    if hasattr(comparison.x, "r_M"):
        return _("In both directions, the earthquake gives a larger base shear and moment than design wind.")
    return _(
        "In both directions, the earthquake gives a larger base shear than design wind. The moments are not compared."
    )
