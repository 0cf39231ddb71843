"""A wall's results, arranged for its figures."""

from itertools import pairwise
from typing import Any, NamedTuple

from calcsheets import _figures
from calcsheets._gathering.wall_bars import bars_per_row, tied_bars
from calcsheets._gathering.wall_envelopes import NO_MOMENT, UpTheWall, levels
from calcsheets._project.inputs import Inputs
from calcsheets._record.drawing import Drawing
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


class Figure(NamedTuple):
    caption: Text
    drawing: Drawing


def section(entry: Inputs, wall: Any) -> Figure:
    name, boundary, web = entry.wall.si, entry.boundary, entry.web_vertical
    caption = _("Section of wall {name}, in mm", name=name)
    hoops: dict[str, Any] = {}
    if hasattr(wall, "h_0"):
        hoops = {"core_length": wall.h_0, "core_width": wall.b_0, "hoop_diameter": wall.d_bw}
        if boundary.bars_along:
            hoops |= tied_bars(boundary)
        else:
            caption = _("Section of wall {name}, in mm. Ties and inner hoops are not shown.", name=name)
    counts = bars_per_row(boundary)
    return Figure(caption, _figures.wall_section(wall.layout, counts, wall.d_bL, web.diameter, web.layers, **hoops))


def interaction(curve: Any, wall: Any) -> Drawing:
    """The N-M diagram with the hand points and the cases, the governing one first."""
    points = [{"label": name, "N": wall[name].N, "M": wall[name].M} for name in "ABCDE" if hasattr(wall[name], "M")]
    cases = sorted(wall.case, key=lambda case: case.bending_ratio, reverse=True) if wall.axial_force else wall.case
    loads = [{"label": case._title, "N": case.N_Ed, "M": case.M_Ed} for case in cases]
    return _figures.interaction_diagram(curve.N, curve.M, points, loads)


def envelopes(wall: Any, whole: UpTheWall) -> Drawing:
    return _figures.wall_envelopes(_moments(wall, whole), _shears(wall, whole), wall.h_cr)


def _moments(wall: Any, whole: UpTheWall) -> list[dict[str, Any]]:
    floors = levels(wall)
    heights, design = list(floors), [*wall.storey.M_env, wall.top.M_env]
    # The envelope has a corner at a_l, which seldom falls on a floor.
    if wall.a_l <= wall.h_w:
        corner = sum(y < wall.a_l for y in floors)
        heights.insert(corner, wall.a_l)
        design.insert(corner, design[0])
    assumed = _curve(_("Analysis, assumed"), [floors[0], wall.h_w], [whole.M_base, NO_MOMENT])
    analysis = _curve(_("Analysis"), floors, whole.moments) if whole.moments else assumed
    return [_curve(_("Design"), heights, design), analysis]


def _shears(wall: Any, whole: UpTheWall) -> list[dict[str, Any]]:
    heights = [y for foot_and_head in pairwise(levels(wall)) for y in foot_and_head]

    def stepped(label: Text, shears: list[Value]) -> dict[str, Any]:
        return _curve(label, heights, [end for V in shears for end in (V, V)])

    label = _("Analysis") if whole.storeys[0].V else _("Analysis, assumed")
    found = [storey.V or max(wall.case.V_Ed_0) for storey in whole.storeys]
    return [stepped(_("Design"), wall.storey.V_env), stepped(label, found)]


def _curve(label: Text, heights: list[Value], values: list[Value]) -> dict[str, Any]:
    return {"label": label, "z": heights, "values": values}
