"""The building to scale: a storey's plan with its walls and centres, and the two elevations."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from calcsheets._figures.callouts import _along, _touches
from calcsheets._figures.drafting import CONCRETE, OUTLINE, SMALL, THIN, WIDTH, Shapes, _slash
from calcsheets._figures.lettering import LINE, Rectangle, length, number
from calcsheets._record.drawing import Circle, Drawing, Label, Path, Point, Stroke
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value

__all__ = ["elevations", "storey_plan"]

# A wall or braced bay, as the stiffness sheet shares it; a floor, with x_0, y_0, L_x and L_y.
Member = Mapping[str, Any]
Floor = Mapping[str, Any]

_BRACE = Stroke(0.6, 0.0, (1.4, 0.9))
_MARGIN = 20.0


def storey_plan(floor: Floor, members: Sequence[Member], mass: Sequence[Value], stiffness: Sequence[Value]) -> Drawing:
    """`mass` and `stiffness` are the centres, as x and y."""
    corner = np.array([floor["x_0"].si, floor["y_0"].si])
    size = np.array([floor["L_x"].si, floor["L_y"].si])
    centres = np.array([[value.si for value in centre] for centre in (mass, stiffness)])
    ends = [_ends(member) for member in members]
    everything = np.vstack([corner, corner + size, centres, *ends])
    low, extent = everything.min(axis=0), np.ptp(everything, axis=0)
    scale = min((WIDTH - 2 * _MARGIN) / extent[0], (75 if len(members) <= 12 else 150) / extent[1])
    origin = np.array([(WIDTH - extent[0] * scale) / 2, _MARGIN + 2])

    def paper(point: np.ndarray) -> Point:
        x, y = origin + (point - low) * scale
        return float(x), float(y)

    (left, bottom), (right, top) = paper(corner), paper(corner + size)
    shapes: Shapes = [_box(left, bottom, right, top, THIN, 0.96)]
    lines = [(paper(start), paper(end)) for start, end in ends]
    for member, line in zip(members, lines, strict=True):
        thickness = member["thickness"]
        shapes.append(_wall(line, max(thickness.si * scale, 0.7)) if thickness else Path(line, _BRACE))
    marks = [paper(centre) for centre in centres]
    shapes += [*_mass_mark(marks[0]), *_stiffness_mark(marks[1])]
    shapes += _names([str(member["name"]) for member in members], lines, marks)
    shapes += _dimension((left, origin[1] - 10), (right, origin[1] - 10), size[0])
    shapes += _dimension((origin[0] - 12, bottom), (origin[0] - 12, top), size[1])
    shapes += [*_axes((2, 3)), *_key(floor)]
    return Drawing(WIDTH, origin[1] + extent[1] * scale + 7, shapes)


def elevations(floors: Sequence[Floor], z: Sequence[Value], members: Sequence[Member]) -> Drawing:
    """Each direction at one scale, with the members that lie nearer to it than to the other."""
    levels = [0.0, *(level.si for level in z)]
    spans = {axis: [(f[f"{axis}_0"].si, f[f"{axis}_0"].si + f[f"L_{axis}"].si) for f in floors] for axis in "xy"}
    shown = {axis: [member for member in members if member["direction"] == axis] for axis in "xy"}
    walls = {axis: [_ends(member)[:, "xy".index(axis)] for member in shown[axis]] for axis in "xy"}
    extents = {axis: np.vstack([spans[axis], *walls[axis]]) for axis in "xy"}
    widths = sum(float(np.ptp(extent)) for extent in extents.values())
    scale = min((WIDTH - 2 * _MARGIN) / widths, 90 / levels[-1])
    heights = [14 + level * scale for level in levels]
    shapes: Shapes = []
    left = (WIDTH - widths * scale - _MARGIN) / 2
    for axis in "xy":
        shift, right = left - extents[axis].min() * scale, left + float(np.ptp(extents[axis])) * scale
        edges = [(shift + near * scale, shift + far * scale) for near, far in spans[axis]]
        boxes = [
            (shift + wall.min() * scale, heights[m["first"].si - 1], shift + wall.max() * scale, heights[m["last"].si])
            for m, wall in zip(shown[axis], walls[axis], strict=True)
        ]
        solid = [bool(member["thickness"]) for member in shown[axis]]
        shapes += [_box(*box, None, CONCRETE - 0.1) for box, is_wall in zip(boxes, solid, strict=True) if is_wall]
        shapes += [_box(near, heights[i], far, heights[i + 1], THIN) for i, (near, far) in enumerate(edges)]
        shapes += [_box(*box, OUTLINE if is_wall else _BRACE) for box, is_wall in zip(boxes, solid, strict=True)]
        shapes += _names_up_walls([str(member["name"]) for member in shown[axis]], boxes)
        shapes.append(Path(((left - 2, heights[0]), (right + 2, heights[0])), Stroke(0.6)))
        shapes += _dimension((edges[0][0], 7), (edges[0][1], 7), floors[0][f"L_{axis}"].si)
        shapes.append(Label(((left + right) / 2, 0.5), _("Along {axis}", axis=axis), "centre", "bottom"))
        if axis == "x":
            shapes += _levels(levels, heights, left - 3, right + 3)
        left = right + _MARGIN
    return Drawing(WIDTH, heights[-1] + 2 * LINE + 1, shapes)


def _ends(member: Member) -> np.ndarray:
    middle, angle = np.array([member["x"].si, member["y"].si]), member["alpha"].si
    half = member["length"].si / 2 * np.array([math.cos(angle), math.sin(angle)])
    return np.array([middle - half, middle + half])


def _box(
    left: float, bottom: float, right: float, top: float, stroke: Stroke | None, fill: float | None = None
) -> Path:
    return Path(((left, bottom), (right, bottom), (right, top), (left, top)), stroke, fill, closed=True)


def _wall(line: tuple[Point, Point], thickness: float) -> Path:
    (x0, y0), (x1, y1) = line
    dx, dy = (thickness / 2 / math.dist(*line) * side for side in (y0 - y1, x1 - x0))
    return Path(((x0 + dx, y0 + dy), (x1 + dx, y1 + dy), (x1 - dx, y1 - dy), (x0 - dx, y0 - dy)), None, 0.15, True)


def _mass_mark(at: Point) -> Shapes:
    return [Circle(at, 1.4, OUTLINE, 1.0)]


def _stiffness_mark(at: Point) -> Shapes:
    x, y = at
    return [Path(((x - 2, y), (x + 2, y)), Stroke(0.45)), Path(((x, y - 2), (x, y + 2)), Stroke(0.45))]


def _key(floor: Floor) -> Shapes:
    corner = _("Lower left corner at {x}, {y}", x=floor["x_0"], y=floor["y_0"])
    return [
        *_mass_mark((24, 3)),
        Label((27.5, 3), _("Centre of mass"), points=SMALL),
        *_stiffness_mark((60, 3)),
        Label((63.5, 3), _("Centre of stiffness"), points=SMALL),
        Label((WIDTH - 1, 3), corner, "right", points=SMALL),
    ]


def _axes(at: Point) -> Shapes:
    x, y = at
    return [
        Path(((x, y + 7), at, (x + 7, y))),
        Path(((x + 8, y), (x + 6, y + 0.6), (x + 6, y - 0.6)), None, 0.0, True),
        Path(((x, y + 8), (x + 0.6, y + 6), (x - 0.6, y + 6)), None, 0.0, True),
        Label((x + 8.8, y), "x"),
        Label((x, y + 9), "y", "centre", "bottom"),
    ]


def _dimension(start: Point, end: Point, metres: float) -> Shapes:
    upright = start[0] == end[0]
    middle = ((start[0] + end[0]) / 2 - upright, (start[1] + end[1]) / 2 + (not upright))
    text = Text("{number} m", {"number": number(metres)})
    return [
        Path((start, end), THIN),
        _slash(start),
        _slash(end),
        Label(middle, text, "centre", "bottom", 90 * upright, SMALL),
    ]


def _names(names: Sequence[str], lines: Sequence[tuple[Point, Point]], marks: Sequence[Point]) -> Shapes:
    """Each name beside its wall, where it hides least."""
    points = SMALL if len(names) <= 24 else 6.0
    ink = np.concatenate([_along(line) for line in lines])
    taken = [Rectangle(x - 2, y - 2, x + 2, y + 2) for x, y in marks]
    shapes: Shapes = []
    for name, (start, end) in zip(names, lines, strict=True):
        along = np.subtract(end, start)
        across = np.array([-along[1], along[0]]) / math.dist(start, end)
        half = np.array([length(name, points) / 2 + 0.3, points * 0.19])
        places = [
            start + share * along + side * (np.abs(across) @ half + 1) * across
            for share in (0.5, 0.25, 0.75, 0, 1)
            for side in (1, -1)
        ]
        rooms = [Rectangle(*(place - half), *(place + half)) for place in places]
        room = min(
            rooms, key=lambda r: 2 * sum(map(r.overlaps, taken)) + _touches(ink, r) + (r.left < 0 or r.right > WIDTH)
        )
        taken.append(room)
        middle = ((room.left + room.right) / 2, (room.bottom + room.top) / 2)
        shapes.append(Label(middle, name, "centre", points=points, backed=True))
    return shapes


def _names_up_walls(names: Sequence[str], boxes: Sequence[tuple[float, float, float, float]]) -> Shapes:
    """From the top of each wall down to the first free place. A wall with none goes unnamed."""
    taken: list[Rectangle] = []
    shapes: Shapes = []
    for name, (left, bottom, right, top) in zip(names, boxes, strict=True):
        x, size = (left + right) / 2, length(name, 6) + 1
        for y in np.arange(top - 0.6, bottom + size, -1.0).tolist():
            room = Rectangle(x - 1.3, y - size, x + 1.3, y)
            if not any(map(room.overlaps, taken)):
                taken.append(room)
                shapes.append(Label((x, y - size / 2), name, "centre", "middle", 90, 6, backed=True))
                break
    return shapes


def _levels(levels: Sequence[float], heights: Sequence[float], left: float, right: float) -> Shapes:
    """Heights on the left and storey numbers on the right, thinned from the top where they would touch."""
    top = heights[-1] + LINE + 0.8
    shapes: Shapes = [
        Label((left, top), _("$z$ (m)"), "right", points=SMALL),
        Label((right, top), _("Storey"), points=SMALL),
    ]
    last = math.inf
    for storey in range(len(levels) - 1, 0, -1):
        if last - heights[storey] >= 2.8:
            last = heights[storey]
            shapes.append(Label((left, last), number(levels[storey]), "right", points=SMALL))
            shapes.append(Label((right, (last + heights[storey - 1]) / 2), str(storey), points=SMALL))
    return shapes
