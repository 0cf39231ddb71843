"""The top floor of each mode, seen from above."""

from collections.abc import Sequence

import numpy as np

from calcsheets._figures.lettering import LINE, fitting_points
from calcsheets._record.drawing import Circle, Drawing, Label, Path, Stroke
from calcsheets._record.text import Text
from calcsheets._record.value import Value

__all__ = ["plan_modes"]

_PANEL = 52.0
_PER_ROW = 3
# How far the corner that moves most is drawn from its place, as a share of the plan's diagonal.
_SWAY = 0.12


def plan_modes(
    x_0: Value,
    y_0: Value,
    L_x: Value,
    L_y: Value,
    x_m: Value,
    y_m: Value,
    Phi_x: Value,
    Phi_y: Value,
    Phi_theta: Value,
    labels: Sequence[Text],
) -> Drawing:
    """The first len(labels) modes. The floor at rest is dashed."""
    size = np.array([L_x.si, L_y.si])
    corners = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * size / 2
    centre = np.array([x_m.si - x_0.si, y_m.si - y_0.si]) - size / 2
    sway = _SWAY * float(np.hypot(*size))
    scale = (_PANEL - 4) / (size.max() + 2 * sway)
    row_height = (size[1] + 2 * sway) * scale + 2 * LINE
    rows = -(-len(labels) // _PER_ROW)
    drawing = Drawing(_PANEL * min(len(labels), _PER_ROW), row_height * rows)
    for mode, label in enumerate(labels):
        origin = np.array([(mode % _PER_ROW + 0.5) * _PANEL, (rows - mode // _PER_ROW - 0.5) * row_height - LINE / 2])
        shift, turn = np.array([Phi_x.si[-1, mode], Phi_y.si[-1, mode]]), Phi_theta.si[-1, mode]
        moves = shift + turn * (corners - centre) @ np.array([[0, 1], [-1, 0]])
        factor = sway / (float(np.hypot(*moves.T).max()) or 1)
        at_rest, moved = (tuple((x, y) for x, y in origin + scale * at) for at in (corners, corners + factor * moves))
        rest_centre, moved_centre = ((x, y) for x, y in origin + scale * np.array([centre, centre + factor * shift]))
        drawing.shapes += [
            Path(moved, Stroke(0.4), 0.9, closed=True),
            Path(at_rest, Stroke(0.2, 0.3, (1.2, 0.8)), closed=True),
            Path((rest_centre, moved_centre)),
            Circle(rest_centre, 0.6, Stroke(0.2), 1.0),
            Circle(moved_centre, 0.6, None, 0.0),
            Label(
                (origin[0], origin[1] + row_height / 2), label, "centre", "top", points=fitting_points(label, _PANEL)
            ),
        ]
    return drawing
