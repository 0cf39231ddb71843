"""A wall's N-M diagram, and its envelopes up the height."""

from collections.abc import Sequence
from dataclasses import replace

from calcsheets._figures.charts import Item, chart
from calcsheets._figures.drafting import WIDTH
from calcsheets._figures.scales import FigureError, Numbers, magnitudes, unit_of
from calcsheets._record.drawing import Circle, Drawing, Label, Path
from calcsheets._record.text import _
from calcsheets._record.value import Value
from calcsheets.units import _si_factor

__all__ = ["interaction_diagram", "wall_envelopes"]

_MOST_LABELLED = 4
_GUTTER = 6.0


def interaction_diagram(
    curve_N: Numbers, curve_M: Numbers, hand_points: Sequence[Item], load_points: Sequence[Item]
) -> Drawing:
    """M across and N up. `curve_N` and `curve_M` are those of `solve(solvers.interaction_curve, ...)`.

    A point is {"label": "A", "N": Value, "M": Value}; leave "M" out where it is zero. The hand points are lettered, and
    joined in the order given. Every load point is marked, but only the first four that have a "label" are named, so
    give the governing ones first. Either list may be empty.
    """
    zero = Value(0.0, unit_of(curve_M))
    hand, loads = (
        [{"label": point.get("label"), "x": point.get("M", zero), "y": point["N"]} for point in points]
        for points in (hand_points, load_points)
    )
    curves: list[Item] = [{"label": _("Resistance, with every bar"), "x": curve_M, "y": curve_N}]
    for label, style, points in ((_("Hand calculation"), "line", hand), (_("Design actions"), "points", loads)):
        if points:
            curves.append({"label": label, "style": style} | {axis: [each[axis] for each in points] for axis in "xy"})
    named = [point for point in loads if point["label"]][:_MOST_LABELLED]
    drawing = chart(_("Moment $M$"), _("Axial force $N$, compression positive"), curves, hand + named, height=105)
    # A named load keeps its own marker, so only the hand points are ringed.
    unwanted = [shape for shape in drawing.shapes if isinstance(shape, Circle)][len(hand) :]
    kept = [shape for shape in drawing.shapes if not any(shape is ring for ring in unwanted)]
    return replace(drawing, shapes=[_thin_if_dashed(shape) for shape in kept])


def wall_envelopes(moments: Sequence[Item], shears: Sequence[Item], h_cr: Value | None = None) -> Drawing:
    """Moment and shear side by side, with height upwards. `h_cr` adds a level line at the top of the critical region.

    A curve is {"label": text, "z": [heights], "values": [as many Values]}, joined by straight lines in the order given;
    repeat a height to make a step. The first curve of a list is solid and the second dashed, so give the design
    envelope first and the analysis second. Keep the labels short, and alike in both lists.
    """
    if not moments or not shears:
        raise FigureError("The envelopes need at least one curve of moment and one of shear.")
    width = (WIDTH - _GUTTER) / 2
    panels = []
    for title, given in ((_("Moment $M$"), moments), (_("Shear $V$"), shears)):
        curves = [{"label": curve["label"], "x": curve["values"], "y": curve["z"]} for curve in given]
        if h_cr is not None:
            unit = unit_of(given[0]["values"])
            numbers = [0, *(number for curve in given for number in magnitudes(curve["values"], unit))]
            ends = [Value(end * _si_factor(unit), unit) for end in (min(numbers), max(numbers))]
            curves.append({"label": _("Critical height $h_cr$"), "x": ends, "y": [h_cr, h_cr]})
        panels.append(chart(title, _("Height"), curves, width=width, height=85))
    left, right = panels
    shapes = left.shapes + [_moved(shape, width + _GUTTER) for shape in right.shapes]
    return Drawing(WIDTH, max(left.height, right.height), shapes)


def _thin_if_dashed(shape: Path | Circle | Label) -> Path | Circle | Label:
    if isinstance(shape, Path) and shape.stroke and shape.stroke.dash:
        return replace(shape, stroke=replace(shape.stroke, width=0.2))
    return shape


def _moved(shape: Path | Circle | Label, right: float) -> Path | Circle | Label:
    if isinstance(shape, Path):
        return replace(shape, points=tuple((x + right, y) for x, y in shape.points))
    if isinstance(shape, Circle):
        return replace(shape, centre=(shape.centre[0] + right, shape.centre[1]))
    return replace(shape, at=(shape.at[0] + right, shape.at[1]))
