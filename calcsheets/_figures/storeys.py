"""Diagrams side by side up the height of a building."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from calcsheets._figures.lettering import LINE, fitting_points, length, number, upright_label, with_unit
from calcsheets._figures.scales import FigureError, Numbers, Scale, magnitudes, unit_of
from calcsheets._record.drawing import Circle, Drawing, Label, Path, Point, Stroke
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value

__all__ = ["mode_shapes", "storey_diagrams"]

Shapes = list[Path | Circle | Label]

_WIDTH, _WIDEST_PANEL, _GUTTER = 160.0, 55.0, 4.0
_MOST_PANELS = 6
_FLOOR, _AXIS, _OUTLINE = Stroke(0.1, 0.8), Stroke(0.2), Stroke(0.35)
_SHADE = 0.9
_VALUE_POINTS = 7.5


def storey_diagrams(levels: Numbers, panels: Sequence[Mapping[str, Any]]) -> Drawing:
    """`levels` are the floors' heights above the base. A panel has `label`, `values` from the bottom up, and `style`:

    forces:   an arrow at each floor
    steps:    constant within a storey, as shear is
    moments:  the value at the foot of each storey, and zero at the top
    line:     the value at each floor, and zero at the base
    """
    titles = [with_unit(panel["label"], unit_of(panel["values"])) for panel in panels]
    drawing, floors, columns = _building(levels, titles)
    for panel, (left, right) in zip(panels, columns, strict=True):
        values = magnitudes(panel["values"], unit_of(panel["values"]))
        if len(values) != len(floors) - 1:
            raise FigureError(f"A diagram of {len(floors) - 1} storeys was given {len(values)} values.")
        drawing.shapes += _panel(panel.get("style", "line"), values, floors, left, right)
    return drawing


def mode_shapes(levels: Numbers, shapes: Value, labels: Sequence[Text | str], modes: Sequence[int] = ()) -> Drawing:
    """The columns of `shapes` numbered in `modes`, or else the first, each drawn to the same largest sway."""
    drawing, floors, columns = _building(levels, labels)
    table = np.reshape(magnitudes(shapes, unit_of(shapes)), np.shape(shapes.si))
    if table.ndim != 2 or table.shape[0] != len(floors) - 1 or table.shape[1] < len(labels):
        raise FigureError(f"Mode shapes need {len(floors) - 1} rows and {len(labels)} columns, but have {table.shape}.")
    for shape, (left, right) in zip(
        table.T[[mode - 1 for mode in modes] or slice(None)].tolist(), columns, strict=False
    ):
        largest = max(map(abs, shape)) or 1
        x = Scale(-largest, largest, left + 0.1 * (right - left), right - 0.1 * (right - left))
        drawing.shapes.append(Path(((x(0), floors[0]), (x(0), floors[-1])), Stroke(0.15, 0.35, (1.2, 0.6))))
        drawing.shapes += _dotted_line([(x(value), y) for value, y in zip([0, *shape], floors, strict=True)])
    return drawing


def _building(levels: Numbers, titles: Sequence[Text | str]) -> tuple[Drawing, list[float], list[tuple[float, float]]]:
    """The empty panels; the base and the floors on paper; and each panel's left and right."""
    if not 1 <= len(titles) <= _MOST_PANELS:
        raise FigureError(f"A figure holds 1 to {_MOST_PANELS} diagrams, not {len(titles)}.")
    unit = unit_of(levels)
    heights = [0.0, *magnitudes(levels, unit)]
    if any(upper <= lower for lower, upper in pairwise(heights)):
        raise FigureError("The levels of a diagram are heights above the base, and must rise from floor to floor.")
    y = Scale(0, heights[-1], 2.5, 2.5 + min(max(20 + 7 * (len(heights) - 1), 30), 105))
    floors = [y(height) for height in heights]
    shown = _with_room(floors, [0, len(floors) - 1])
    left = LINE + 3 + max(length(number(heights[floor])) for floor in shown)
    pitch = min((_WIDTH - left + _GUTTER) / len(titles), _WIDEST_PANEL)
    columns = [(left + count * pitch, left + (count + 1) * pitch - _GUTTER) for count in range(len(titles))]
    points = min(fitting_points(title, pitch - 1) for title in titles)
    # Titles too long for their panels take turns on several lines.
    rows = min(int((max(length(title, points) for title in titles) - 0.01) / (pitch - 1)) + 1, len(titles))

    shapes: Shapes = [upright_label(with_unit(_("Height"), unit), y.start, y.end)]
    shapes += [Label((left - 1.5, floors[floor]), number(heights[floor]), "right") for floor in shown]
    for count, (title, (start, end)) in enumerate(zip(titles, columns, strict=True)):
        at = ((start + end) / 2, y.end + 3 + count % rows * LINE)
        shapes.append(Label(at, title, "centre", "bottom", points=points))
        shapes += [Path(((start, floor), (end, floor)), _FLOOR) for floor in floors[1:]]
        shapes.append(Path(((start, y.start), (end, y.start)), Stroke(0.35)))
        hatches = np.arange(start, end - 1.2, 1.6).tolist()
        shapes += [Path(((x, y.start - 1.2), (x + 1.2, y.start)), Stroke(0.1, 0.3)) for x in hatches]
    return Drawing(columns[-1][1] + 0.5, y.end + 3.5 + rows * LINE, shapes), floors, columns


def _with_room(ys: Sequence[float], first: Sequence[int]) -> list[int]:
    """The positions whose labels fit at these heights, with `first` served first and the rest evenly thinned."""
    every = int(1.1 * LINE * len(ys) / (ys[-1] - ys[0] + 1.2 * LINE)) + 1
    chosen: list[int] = []
    for position in (*first, *range(0, len(ys), every)):
        if all(abs(ys[position] - ys[other]) >= LINE for other in chosen):
            chosen.append(position)
    return chosen


def _panel(style: str, values: list[float], floors: list[float], left: float, right: float) -> Shapes:
    texts = [number(value) for value in values]
    room = min(max(length(text, _VALUE_POINTS) for text in texts) + 2, right - left - 4)
    low, high = min(0, *values), max(0, *values)
    x = Scale(low, high if high > low else 1, left, right - room)
    zero, storeys = x(0), list(pairwise(floors))
    tips = [x(value) for value in values]
    # Where each value is written: beyond everything that is drawn at that height.
    ys, edges = floors[1:], [max(tip, zero) for tip in tips]
    shapes: Shapes
    if style == "forces":
        head = min(2.0, *(upper - lower for lower, upper in storeys))
        shapes = [shape for tip, y in zip(tips, ys, strict=True) for shape in _arrow(zero, tip, y, head)]
    elif style == "steps":
        outline = [(tip, y) for tip, storey in zip(tips, storeys, strict=True) for y in storey]
        shapes = [Path(((zero, floors[0]), *outline, (zero, floors[-1])), _OUTLINE, _SHADE)]
        ys = [max((lower + upper) / 2, floors[0] + LINE / 2) for lower, upper in storeys]
        edges = _clear_of(outline, ys, edges)
    elif style == "moments":
        outline = list(zip([*tips, zero], floors, strict=True))
        shapes = [Path(((zero, floors[0]), *outline), _OUTLINE, _SHADE)]
        ys = [floor + LINE / 2 for floor in floors[:-1]]
        edges = _clear_of(outline, ys, edges)
    elif style == "line":
        outline = list(zip([zero, *tips], floors, strict=True))
        shapes = _dotted_line(outline)
        edges = _clear_of(outline, ys, edges)
    else:
        raise FigureError(f"A diagram cannot have the style '{style}'. Use 'forces', 'steps', 'moments' or 'line'.")
    shapes.append(Path(((zero, floors[0]), (zero, floors[-1])), _AXIS))
    largest = max(range(len(values)), key=lambda storey: abs(values[storey]))
    labels = [
        Label(
            (edges[storey] + 1.4, ys[storey]), texts[storey], points=_VALUE_POINTS, backed=ys[storey] > floors[0] + LINE
        )
        for storey in _with_room(ys, [largest, 0, len(values) - 1])
    ]
    # The labels' backing hides floor lines, but must hide nothing of the diagram.
    return [*labels, *shapes]


def _clear_of(outline: list[Point], ys: list[float], edges: list[float]) -> list[float]:
    xs, heights = zip(*outline, strict=True)
    reach = np.linspace(-LINE / 3, LINE / 3, 5)
    return [max(edge, *np.interp(y + reach, heights, xs).tolist()) for y, edge in zip(ys, edges, strict=True)]


def _arrow(start: float, tip: float, y: float, head: float) -> Shapes:
    back = tip - max(min(tip - start, head), -head)
    half = abs(tip - back) * 0.32
    return [
        Path(((start, y), (back, y)), _OUTLINE),
        Path(((tip, y), (back, y + half), (back, y - half)), None, 0, True),
    ]


def _dotted_line(points: list[Point]) -> Shapes:
    radius = 0.65 if len(points) <= 25 else 0.35
    return [Path(tuple(points), _OUTLINE), *(Circle(point, radius, None, 0) for point in points[1:])]
