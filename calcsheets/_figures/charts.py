"""Curves on two axes, such as a response spectrum."""

from collections.abc import Mapping, Sequence
from typing import Any

from calcsheets._figures.callouts import callouts
from calcsheets._figures.lettering import (
    LINE,
    Rectangle,
    fitting_points,
    length,
    spread,
    tick_numbers,
    upright_label,
    with_unit,
)
from calcsheets._figures.scales import WIDEST, FigureError, Scale, magnitudes, round_ticks, unit_of
from calcsheets._record.drawing import Circle, Drawing, Label, Path, Point, Stroke
from calcsheets._record.text import Text

__all__ = ["chart"]

Item = Mapping[str, Any]
Shapes = list[Path | Circle | Label]

_DASHES = ((), (2.4, 1.0), (0.45, 0.7), (3.0, 0.8, 0.5, 0.8), (1.1, 1.1), (3.0, 0.7, 0.5, 0.7, 0.5, 0.7))
# A square, a triangle and a diamond. The circle is kept for marks.
_MARKERS = (
    ((-0.6, -0.6), (0.6, -0.6), (0.6, 0.6), (-0.6, 0.6)),
    ((-0.8, -0.55), (0.8, -0.55), (0.0, 0.85)),
    ((-0.85, 0.0), (0.0, -0.85), (0.85, 0.0), (0.0, 0.85)),
)
_GRID, _AXIS, _GUIDE = Stroke(0.1, 0.85), Stroke(0.2), Stroke(0.15, 0.35, (1.2, 0.6))
_FAINT = Stroke(0.12, 0.6)
_SAMPLE, _LEGEND_ROW = 9.0, 4.2
_TALLEST = 220.0


def chart(
    x_label: Text | str,
    y_label: Text | str,
    curves: Sequence[Item],
    marks: Sequence[Item] = (),
    guides: Sequence[Item] = (),
    width: float = 160,
    height: float = 75,
) -> Drawing:
    """Both axes take in zero, and have the units of the first curve. The chart grows taller if its labels need it.

    A curve has `label`, `x`, `y` and perhaps `style`: "line", "faint" or "points". A mark, a labelled point, has
    `label`, `x` and `y`. A guide, a vertical line, has `label` and `x`.
    """
    if not curves:
        raise FigureError("A chart needs at least one curve.")
    if min(width, height) < 40:
        raise FigureError("A chart must be at least 40 mm wide and high.")
    while (drawing := _chart(x_label, y_label, curves, marks, guides, min(width, WIDEST), height)) is None:
        height += 20
        if height > _TALLEST:
            raise FigureError("A chart has no room for its labels. Mark fewer points, or shorten the labels.")
    return drawing


def _chart(
    x_label: Text | str,
    y_label: Text | str,
    curves: Sequence[Item],
    marks: Sequence[Item],
    guides: Sequence[Item],
    width: float,
    height: float,
) -> Drawing | None:
    x_unit, y_unit = unit_of(curves[0]["x"]), unit_of(curves[0]["y"])
    xs = [magnitudes(item["x"], x_unit) for item in (*curves, *marks, *guides)]
    ys = [magnitudes(item["y"], y_unit) for item in (*curves, *marks)]
    if any(len(across) != len(up) for across, up in zip(xs, ys, strict=False)):
        raise FigureError("A curve needs as many x values as y values.")
    legend = _legend_rows(curves, width - 14)
    foot = len(legend) * _LEGEND_ROW + 1
    bottom, top = foot + 2 * LINE + 2.5, height - (LINE + 2 if guides else LINE / 2)
    if top - bottom < 20:
        return None
    # A little air, so that a plateau does not lie on the frame.
    y_ticks = round_ticks([1.03 * number for row in ys for number in row], (top - bottom) / 7)
    x_ticks = round_ticks([number for row in xs for number in row], width / 16)
    left = LINE + 3 + max(map(length, tick_numbers(y_ticks)))
    frame = Rectangle(left, bottom, width - length(tick_numbers(x_ticks)[-1]) / 2 - 0.5, top)
    x, y = Scale(x_ticks[0], x_ticks[-1], left, frame.right), Scale(y_ticks[0], y_ticks[-1], bottom, top)
    plotted = [[(x(across), y(up)) for across, up in zip(*rows, strict=True)] for rows in zip(xs, ys, strict=False)]
    marked = [(mark["label"], points[0]) for mark, points in zip(marks, plotted[len(curves) :], strict=True)]
    labelled = callouts(marked, plotted, frame)
    if labelled is None:
        return None

    x_title = with_unit(x_label, x_unit)
    shapes = _axes(x_ticks, y_ticks, x, y)
    shapes += _guides(
        [(x(at[0]), guide["label"]) for guide, at in zip(guides, xs[len(ys) :], strict=True)], frame, width
    )
    shapes.append(
        Label(((left + frame.right) / 2, foot + 0.5), x_title, "centre", "bottom", 0, fitting_points(x_title, width))
    )
    shapes.append(upright_label(with_unit(y_label, y_unit), bottom, top))
    for position in range(len(curves)):
        shapes += _curve(curves, position, plotted[position])
    shapes += _legend(curves, legend, width)
    return Drawing(width, height, shapes + labelled)


def _axes(x_ticks: list[float], y_ticks: list[float], x: Scale, y: Scale) -> Shapes:
    shapes: Shapes = []
    for tick, text in zip(x_ticks, tick_numbers(x_ticks), strict=True):
        shapes.append(Path(((x(tick), y.start), (x(tick), y.end)), _GRID))
        shapes.append(Path(((x(tick), y.start), (x(tick), y.start - 0.9)), _AXIS))
        shapes.append(Label((x(tick), y.start - 1.9), text, "centre", "top"))
    for tick, text in zip(y_ticks, tick_numbers(y_ticks), strict=True):
        shapes.append(Path(((x.start, y(tick)), (x.end, y(tick))), _GRID))
        shapes.append(Path(((x.start, y(tick)), (x.start - 0.9, y(tick))), _AXIS))
        shapes.append(Label((x.start - 1.6, y(tick)), text, "right"))
    shapes.append(Path(((x.start, y.end), (x.start, y.start), (x.end, y.start)), _AXIS))
    if x.low < 0:
        shapes.append(Path(((x(0), y.start), (x(0), y.end)), _AXIS))
    if y.low < 0:
        shapes.append(Path(((x.start, y(0)), (x.end, y(0))), _AXIS))
    return shapes


def _guides(guides: list[tuple[float, Text | str]], frame: Rectangle, width: float) -> Shapes:
    guides = sorted(guides, key=lambda guide: guide[0])
    sizes = [length(text) + 1 for _, text in guides]
    if sum(sizes) > width - frame.left:
        raise FigureError("A chart has no room for the labels of its guides. Give fewer, or shorten the labels.")
    middles = spread([at for at, _ in guides], sizes, frame.left - 1, width)
    shapes: Shapes = []
    for (at, text), middle in zip(guides, middles, strict=True):
        shapes.append(Path(((at, frame.bottom), (at, frame.top)), _GUIDE))
        shapes.append(Path(((at, frame.top), (middle, frame.top + 1.4)), Stroke(_GUIDE.width, _GUIDE.grey)))
        shapes.append(Label((middle, frame.top + 2), text, "centre", "bottom"))
    return shapes


def _style(curve: Item) -> str:
    style = curve.get("style", "line")
    if style not in ("line", "faint", "points"):
        raise FigureError(f"A curve cannot have the style '{style}'. Use 'line', 'faint' or 'points'.")
    return str(style)


def _curve(curves: Sequence[Item], position: int, points: Sequence[Point]) -> Shapes:
    style = _style(curves[position])
    earlier = sum(_style(curve) == style for curve in curves[:position])
    if style == "faint":
        return [Path(tuple(points), _FAINT)]
    if style == "line":
        turn, dash = divmod(earlier, len(_DASHES))
        return [Path(tuple(points), Stroke(0.4, min(0.5 * turn, 0.7), _DASHES[dash]))]
    turn, marker = divmod(earlier, len(_MARKERS))
    outlines = (tuple((x + right, y + up) for right, up in _MARKERS[marker]) for x, y in points)
    return [Path(outline, Stroke(0.2), (0, 1, 0.6)[turn % 3], closed=True) for outline in outlines]


def _entry_width(curve: Item) -> float:
    return _SAMPLE + 5 + length(curve["label"])


def _legend_rows(curves: Sequence[Item], width: float) -> list[list[int]]:
    rows: list[list[int]] = []
    for position, curve in enumerate(curves):
        if not curve.get("label"):
            continue
        if not rows or sum(_entry_width(curves[each]) for each in (*rows[-1], position)) > width:
            rows.append([])
        rows[-1].append(position)
    return rows


def _legend(curves: Sequence[Item], rows: list[list[int]], width: float) -> Shapes:
    """Below the axes, where it can hide nothing."""
    shapes: Shapes = []
    widest = max((sum(_entry_width(curves[position]) for position in row) for row in rows), default=0)
    for count, row in enumerate(reversed(rows)):
        x, y = max((width + 14 - widest) / 2, 0), (count + 0.5) * _LEGEND_ROW
        for position in row:
            curve = curves[position]
            sample = [(x, y), (x + _SAMPLE, y)] if _style(curve) != "points" else [(x + _SAMPLE - 1, y)]
            shapes += _curve(curves, position, sample)
            start = x + _SAMPLE + 1.5
            shapes.append(Label((start, y), curve["label"], points=fitting_points(curve["label"], width - start)))
            x += _entry_width(curve)
    return shapes
