"""Series in time, as strips on one scale."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from calcsheets._figures.lettering import LINE, fitting_points, length, tick_numbers, upright_label, with_unit
from calcsheets._figures.scales import FigureError, Scale, magnitudes, round_ticks, unit_of
from calcsheets._record.drawing import Circle, Drawing, Label, Path, Stroke
from calcsheets._record.text import Text, _

__all__ = ["traces"]

_WIDTH, _GUTTER = 160.0, 5.0
_GRID, _AXIS, _TRACE = Stroke(0.1, 0.85), Stroke(0.2), Stroke(0.12)
# In mm. Within it, only the least and the greatest value can be seen.
_GRAIN = 0.25


def traces(y_label: Text | str, strips: Sequence[Mapping[str, Any]], columns: int = 1, height: float = 14) -> Drawing:
    """A strip has `label`, `t` and `y`, and is `height` mm high. They fill row by row. A ring marks each one's peak."""
    if not strips:
        raise FigureError("A figure of series in time needs at least one.")
    unit = unit_of(strips[0]["y"])
    series = [(np.array(magnitudes(strip["t"], "s")), np.array(magnitudes(strip["y"], unit))) for strip in strips]
    if any(len(t) != len(y) for t, y in series):
        raise FigureError("A series needs as many times as values.")
    reach = round_ticks([max(np.abs(y).max() for _t, y in series)], 5)[-1]
    levels = (-reach, 0, reach)
    left = LINE + 3 + max(map(length, tick_numbers(levels)))
    pitch, rows = (_WIDTH - 3 - left + _GUTTER) / columns, math.ceil(len(strips) / columns)
    end = max(t[-1] for t, _y in series)
    ticks = [tick for tick in round_ticks([end], pitch / 12) if tick <= end * 1.001]
    foot, rise = 2 * LINE + 3, height + LINE + 2

    drawing = Drawing(_WIDTH, foot + rows * rise)
    shapes = drawing.shapes
    shapes.append(upright_label(with_unit(y_label, unit), foot, drawing.height))
    shapes.append(Label(((left + _WIDTH) / 2, 0.5), with_unit(_("Time"), "s"), "centre", "bottom"))
    for position, (strip, (t, values)) in enumerate(zip(strips, series, strict=True)):
        row, column = divmod(position, columns)
        start, bottom = left + column * pitch, foot + (rows - 1 - row) * rise
        x, y = Scale(0, end, start, start + pitch - _GUTTER), Scale(-reach, reach, bottom, bottom + height)
        shapes += [Path(((x(tick), y.start), (x(tick), y.end)), _GRID) for tick in ticks]
        shapes += [Path(((x.start, y(level)), (x.end, y(level))), _GRID) for level in levels]
        shapes.append(Path(((x.start, y.start), (x.start, y.end)), _AXIS))
        if column == 0:
            numbers = zip(levels, tick_numbers(levels), strict=True)
            shapes += [Label((start - 1.6, y(level)), text, "right", points=7) for level, text in numbers]
        if row == rows - 1:
            numbers = zip(ticks, tick_numbers(ticks), strict=True)
            shapes += [Label((x(tick), bottom - 1.9), text, "centre", "top") for tick, text in numbers]
        points = fitting_points(strip["label"], pitch - _GUTTER)
        shapes.append(Label((start + 1, y.end + 0.5), strip["label"], "left", "bottom", points=points))
        kept, peak = extremes(values, round((x(t[-1]) - start) / _GRAIN)), np.abs(values).argmax()
        shapes.append(Path(tuple((float(x(t[at])), float(y(values[at]))) for at in kept), _TRACE))
        shapes.append(Circle((float(x(t[peak])), float(y(values[peak]))), 0.7, _AXIS))
    return drawing


def extremes(values: np.ndarray, stretches: int) -> list[int]:
    """The positions of the two ends, and of each stretch's least and greatest value, so that no peak is lost."""
    size = math.ceil(len(values) / max(stretches, 1))
    table = np.pad(values, (0, -len(values) % size), "edge").reshape(-1, size)
    starts = size * np.arange(len(table))
    return sorted({0, len(values) - 1, *(starts + table.argmin(axis=1)), *(starts + table.argmax(axis=1))})
