"""A wall's cross-section to scale, with its bars and hoops."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from calcsheets._figures.drafting import WIDTH, Shapes, dimensions, millimetres, outline, strip_edges, upright_dimension
from calcsheets._figures.lettering import LINE, number
from calcsheets._figures.scales import FigureError, Scale
from calcsheets._record.drawing import Circle, Drawing, Label, Path, Stroke
from calcsheets._record.text import _
from calcsheets._record.value import Value

__all__ = ["wall_section"]

Counts = Value | Sequence[Value | int]

_MARGIN = 14.0
_TALLEST_WALL, _TALLEST_DETAIL, _WIDEST_DETAIL = 30.0, 48.0, 110.0
_SMALLEST_BAR = 0.18


class _Cage(NamedTuple):
    """The left boundary element's steel, in mm along from the wall's end and across from its centreline."""

    rows: list[float]
    bars: list[tuple[float, float]]
    bar_diameter: float
    hoop_diameter: float
    # The hoop, closed, and then each cross-tie.
    links: list[list[tuple[float, float]]]


def wall_section(
    layout: Any,
    bars_per_row: Counts,
    bar_diameter: Value,
    web_diameter: Value,
    web_layers: Value | int,
    core_length: Value | None = None,
    core_width: Value | None = None,
    hoop_diameter: Value | None = None,
    tied_along: Counts = (),
    tied_across: Counts = (),
) -> Drawing:
    """The whole section, and below it the left boundary element enlarged.

    `layout` is the result of `solve(solvers.wall_layout, ...)`, and the next four are as given to that solver.
    `core_length` and `core_width` are to the hoop's centreline; without them and `hoop_diameter`, no hoop is drawn.
    `tied_along` and `tied_across` are as given to `solvers.tie_pattern`. Where the pattern is unknown, leave them out,
    and say in the caption that cross-ties are not shown.

    The hoop is centred on the rows, each row's bars are spread evenly inside it, and the web bars are drawn at the rows
    that the solver uses.
    """
    edges, widths = strip_edges(layout), millimetres(layout.strip_width)
    rows, counts, bar = millimetres(layout.boundary_x), _whole(bars_per_row), millimetres(bar_diameter)[0]
    if len(rows) != len(counts):
        raise FigureError(f"A boundary element of {len(rows)} rows was given {len(counts)} numbers of bars.")
    core = [millimetres(size)[0] for size in (core_length, core_width, hoop_diameter) if size is not None]
    if len(core) not in (0, 3):
        raise FigureError("To draw a hoop, give its core length, its core width and its diameter.")
    reach = (core[1] - core[2] - bar) / 2 if core else max(widths[0] / 2 - rows[0], widths[0] / 4)
    bars = [(row, y) for row, count in zip(rows, counts, strict=True) for y in _evenly(count, reach)]
    links = _links(rows, _evenly(counts[0], reach), bar, core, _whole(tied_along), _whole(tied_across)) if core else []
    cage = _Cage(rows, bars, bar, core[2] if core else 0, links)
    shapes, top = _detail(edges[1], widths, cage, core)

    x = _centred(edges[-1], min((WIDTH - 2 * _MARGIN) / edges[-1], _TALLEST_WALL / max(widths)))
    half = (x(max(widths)) - x(0)) / 2
    middle = top + 16 + half
    shapes += [outline(edges, widths, x, middle), *_steel(cage, x, middle)]
    shapes += _steel(cage, Scale(x.low, x.high, x.end, x.start), middle)
    web_bar, web_rows = millimetres(web_diameter)[0], millimetres(layout.web_x)
    layers = _evenly(_whole([web_layers])[0], max(widths[1] / 2 - (widths[0] / 2 - reach), widths[1] / 4))
    shapes += _steel(_Cage(web_rows, [(row, y) for row in web_rows for y in layers], web_bar, 0, []), x, middle)
    shapes += dimensions(edges, x, middle - half - 6) + dimensions([0, edges[-1]], x, middle - half - 12)
    shapes += upright_dimension(widths[0], x, x.start - 3, middle)
    if widths[1] != widths[0]:
        shapes += upright_dimension(widths[1], x, x.end + 7, middle)
    title = _("Section of the wall (mm), with web bars Ø{diameter}", diameter=number(web_bar))
    shapes.append(Label((WIDTH / 2, middle + half + 3), title, "centre", "bottom"))
    return Drawing(WIDTH, middle + half + 3.5 + LINE, shapes)


def _detail(l_b: float, widths: list[float], cage: _Cage, core: list[float]) -> tuple[Shapes, float]:
    """With a stub of the web. Also returns its top."""
    shown, widest = 1.1 * l_b, max(widths)
    x = _centred(shown, min(_WIDEST_DETAIL / shown, _TALLEST_DETAIL / widest))
    half = (x(widest) - x(0)) / 2
    middle = (19 if core else 13) + half
    body = outline([0, l_b, shown], widths[:2], x, middle)
    upper, lower = body.points[:4], body.points[4:]
    shapes: Shapes = [Path(body.points, None, body.fill, closed=True), Path((*lower, *upper), body.stroke)]
    shapes.append(Path((upper[-1], lower[0]), Stroke(0.13, 0, (3, 0.8, 0.5, 0.8))))
    shapes += _steel(cage, x, middle)
    shapes += dimensions([0, *cage.rows[:2], *cage.rows[2:][-1:]], x, middle - half - 6)
    shapes += dimensions([0, l_b], x, 1.5) + upright_dimension(widths[0], x, x.start - (9 if core else 3), middle)
    sizes = {"bars": len(cage.bars), "diameter": number(cage.bar_diameter)}
    if core:
        centre = (cage.rows[0] + cage.rows[-1]) / 2
        shapes += dimensions([centre - core[0] / 2, centre + core[0] / 2], x, 7.2)
        shapes += upright_dimension(core[1], x, x.start - 3, middle)
        title = _("Boundary element (mm): {bars} bars Ø{diameter}, hoops Ø{hoop}", hoop=number(core[2]), **sizes)
    else:
        title = _("Boundary element (mm): {bars} bars Ø{diameter}", **sizes)
    shapes.append(Label((WIDTH / 2, middle + half + 3), title, "centre", "bottom"))
    return shapes, middle + half + 3 + LINE


def _links(
    rows: list[float], end_face: list[float], bar: float, core: list[float], along: list[int], across: list[int]
) -> list[list[tuple[float, float]]]:
    if not all(1 <= tied <= len(face) for face, numbers in ((rows, along), (end_face, across)) for tied in numbers):
        raise FigureError("A cross-tie was given a bar that its face does not have.")
    core_length, core_width, hoop = core
    left, side = (rows[0] + rows[-1] - core_length) / 2, core_width / 2
    right = left + core_length
    # A cross-tie passes beside its two bars, and hooks round each.
    r = (bar + hoop) / 2
    hook = [(r * np.cos(angle), r * np.sin(angle)) for angle in np.radians(np.arange(0, 226, 15))]
    hook.append((hook[-1][0] + 0.8 * r, hook[-1][1] - 0.8 * r))

    def tie(at: float, low: float, high: float) -> list[tuple[float, float]]:
        return [(at + a, low - b) for a, b in reversed(hook)] + [(at + a, high + b) for a, b in hook]

    links = [[(left, -side), (right, -side), (right, side), (left, side), (left, -side), (right, -side)]]
    links += [tie(rows[n - 1], end_face[0], end_face[-1]) for n in sorted(set(along) - {1, len(rows)})]
    lengthwise = (tie(end_face[n - 1], rows[0], rows[-1]) for n in sorted(set(across) - {1, len(end_face)}))
    return links + [[(b, a) for a, b in link] for link in lengthwise]


def _steel(cage: _Cage, x: Scale, middle: float) -> Shapes:
    scale = abs(x(1) - x(0))
    stroke = Stroke(max(cage.hoop_diameter * scale, 0.15), 0.4)
    shapes: Shapes = [Path(tuple((x(a), middle + scale * b) for a, b in link), stroke) for link in cage.links]
    radius = max(scale * cage.bar_diameter / 2, _SMALLEST_BAR)
    return shapes + [Circle((x(a), middle + scale * b), radius, None, 0) for a, b in cage.bars]


def _centred(size: float, scale: float) -> Scale:
    return Scale(0, size, (WIDTH - size * scale) / 2, (WIDTH + size * scale) / 2)


def _evenly(count: int, reach: float) -> list[float]:
    return np.linspace(-reach, reach, count).tolist() if count > 1 else [0.0]


def _whole(counts: Counts) -> list[int]:
    members = [counts] if isinstance(counts, Value) else counts
    numbers = [member.si if isinstance(member, Value) else member for member in members]
    return [round(count) for each in numbers for count in np.ravel(each).tolist()]
