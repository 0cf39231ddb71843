"""The strains, stresses and forces along a section at failure."""

from typing import Any

import numpy as np

from calcsheets._figures.drafting import OUTLINE, SMALL, THIN, WIDTH, Shapes, millimetres, outline, strip_edges
from calcsheets._figures.lettering import LINE, fitting_points, length, number, with_unit
from calcsheets._figures.scales import Scale, magnitudes
from calcsheets._record.drawing import Drawing, Label, Path, Stroke
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value

__all__ = ["strain_and_stress"]

_LEFT, _RIGHT = 46.0, 148.0
# The bottom and top of each diagram.
_FORCES, _STRESS, _STRAIN = (5.0, 25.0), (35.0, 47.0), (58.0, 78.0)
_SECTION, _TALLEST_SECTION = 85.0, 18.0
_SHADE = 0.85


def strain_and_stress(layout: Any, resistance: Any, f_cd: Value, epsilon_c2: Value, n: Value) -> Drawing:
    """One above another: the section, the strain plane, the concrete's stress, and the force in each row of bars.

    `layout` is the result of `solve(solvers.wall_layout, ...)`, or anything with its `strip_length`, `strip_width` and
    `bar_x`. `resistance` is the whole result of `solve(solvers.bending_resistance, ...)`, and the rest are as given to
    that solver. Compression is drawn upwards. A section that is very wide for its length is drawn narrower.
    """
    edges, widths, rows = strip_edges(layout), millimetres(layout.strip_width), millimetres(layout.bar_x)
    h = edges[-1]
    x = Scale(0, h, _LEFT, _RIGHT)
    scale = x(1) - x(0)
    squeeze = min(_TALLEST_SECTION / (scale * max(widths)), 1)
    widths = [squeeze * width for width in widths]
    top = _SECTION + scale * max(widths)
    middle = (_SECTION + top) / 2
    shapes: Shapes = [outline(edges, widths, x, middle), _title(_("Section and rows of bars"), middle)]
    for row in rows:
        half = 0.38 * scale * widths[int(np.searchsorted(edges, row)) - 1]
        shapes.append(Path(((x(row), middle - half), (x(row), middle + half)), Stroke(0.2)))

    left, right = resistance.epsilon_left.si, resistance.epsilon_right.si
    shapes += _strain(1e3 * left, 1e3 * right)
    stations = np.linspace(0, h, 201)
    if left * right < 0:
        axis = h * left / (left - right)
        stations = np.union1d(stations, np.linspace(0, axis, 40) if left > 0 else np.linspace(axis, h, 40))
        shapes.append(Path(((x(axis), _STRESS[0]), (x(axis), top + 1.5)), Stroke(0.15, 0, (3, 0.8, 0.5, 0.8))))
        note = _("Neutral axis, $x_n$ = {depth}", depth=resistance.x_n.printed)
        shapes.append(_centred_on(x(axis), top + 2, note))
    share = np.clip(np.interp(stations, (0, h), (left, right)) / epsilon_c2.si, 0, 1)
    stress = magnitudes(f_cd, "MPa")[0] * (1 - (1 - share) ** n.si)
    shapes += _stress([x(station) for station in stations.tolist()], stress.tolist())
    at = x(millimetres(resistance.x_c)[0])
    shapes += _arrow(at, _STRESS[0], _STRESS[1] + 3)
    note = _("$F_c$ = {force} at $x_c$ = {position}", force=resistance.F_c.printed, position=resistance.x_c.printed)
    shapes.append(_centred_on(at, _STRESS[1] + 3.6, note))
    shapes += _forces([x(row) for row in rows], magnitudes(resistance.bar_force, "kN"))
    return Drawing(WIDTH, top + 3 + LINE, shapes)


def _strain(left: float, right: float) -> Shapes:
    y = Scale(min(left, right, 0), max(left, right), *_STRAIN)
    return [
        Path(((_LEFT, y(0)), (_LEFT, y(left)), (_RIGHT, y(right)), (_RIGHT, y(0))), OUTLINE, _SHADE, closed=True),
        Label((_LEFT - 1.2, y(left)), number(left), "right", points=SMALL),
        Label((_RIGHT + 1.2, y(right)), number(right), points=SMALL),
        _title(_("Strain (‰)"), sum(_STRAIN) / 2),
    ]


def _stress(xs: list[float], stress: list[float]) -> Shapes:
    y = Scale(0, max(stress), *_STRESS)
    block = ((_LEFT, y(0)), *((x, y(each)) for x, each in zip(xs, stress, strict=True)), (_RIGHT, y(0)))
    shapes: Shapes = [Path(block, OUTLINE, _SHADE, closed=True)]
    if stress[0] > 0:
        shapes.append(Label((_LEFT - 1.2, y(stress[0])), number(stress[0]), "right", points=SMALL))
    if stress[-1] > 0:
        shapes.append(Label((_RIGHT + 1.2, y(stress[-1])), number(stress[-1]), points=SMALL))
    return [*shapes, _title(with_unit(_("Concrete stress"), "MPa"), sum(_STRESS) / 2)]


def _forces(xs: list[float], forces: list[float]) -> Shapes:
    """The greatest compression and the greatest tension are written."""
    low, high = min(0, *forces), max(0, *forces)
    y = Scale(low, high if high > low else 1, *_FORCES)
    shapes: Shapes = [Path(((_LEFT, y(0)), (_RIGHT, y(0))), THIN)]
    for at, force in zip(xs, forces, strict=True):
        shapes += _arrow(at, y(0), y(force))
    if high > 0:
        shapes.append(Label((xs[forces.index(high)], y(high) + 0.8), number(high), "centre", "bottom", points=SMALL))
    if low < 0:
        shapes.append(Label((xs[forces.index(low)], y(low) - 0.8), number(low), "centre", "top", points=SMALL))
    return [*shapes, _title(with_unit(_("Bar forces"), "kN"), sum(_FORCES) / 2)]


def _arrow(x: float, start: float, tip: float) -> Shapes:
    back = tip - max(min(tip - start, 1.4), -1.4)
    half = 0.3 * abs(tip - back)
    return [Path(((x, start), (x, back))), Path(((x, tip), (x - half, back), (x + half, back)), None, 0, closed=True)]


def _title(text: Text | str, y: float) -> Label:
    return Label((0.5, y), text, points=fitting_points(text, _LEFT - 10))


def _centred_on(x: float, y: float, text: Text) -> Label:
    half = length(text, SMALL) / 2
    return Label((min(x, WIDTH - half), y), text, "centre", "bottom", points=SMALL, backed=True)
