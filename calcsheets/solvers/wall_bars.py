"""Where the concrete, the bars and the ties of a wall lie. x runs along the wall from its left end."""

import math
from collections import Counter
from itertools import pairwise
from typing import NamedTuple

import numpy

from calcsheets.errors import OutOfRange
from calcsheets.units import Ratio, ShortLength, SmallArea

__all__ = ["tie_pattern", "wall_layout"]

_NOISE = 1e-9


class WallLayout(NamedTuple):
    """The first four are the section, as the N-M solver takes it. Rows of bars run from left to right."""

    strip_length: ShortLength
    strip_width: ShortLength
    bar_x: ShortLength
    bar_area: SmallArea
    web_rows: int
    web_x: ShortLength
    web_row_spacing: ShortLength
    web_row_area: SmallArea
    # The left boundary element alone. With one strip l_b × b_b, it is a column for the N-M solver.
    boundary_x: ShortLength
    boundary_area: SmallArea
    boundary_bars: int
    boundary_centroid: ShortLength


class TiePattern(NamedTuple):
    """The hoop length is 2·(core_length + core_width) + width_ties·core_width + length_ties·core_length."""

    bars_per_row: Ratio
    first_row: ShortLength
    row_spacing: ShortLength
    # Between the bars of an end face.
    across_spacing: ShortLength
    # To the hoop's centreline.
    core_length: ShortLength
    core_width: ShortLength
    # Cross-ties that span the core's width, and those that span its length.
    width_ties: int
    length_ties: int
    # The distinct distances b_i between consecutive engaged bars round the perimeter, largest first; how many of each.
    engaged_spacing: ShortLength
    engaged_count: Ratio


def wall_layout(
    l_w: ShortLength,
    b_w: ShortLength,
    l_b: ShortLength,
    b_b: ShortLength,
    first_row: ShortLength,
    row_spacing: ShortLength,
    bars_per_row: Ratio,
    bar_diameter: ShortLength,
    web_diameter: ShortLength,
    web_spacing: ShortLength,
    web_layers: Ratio,
) -> WallLayout:
    """A wall with a like boundary element at each end, whose rows of bars count from that end.

    The web steel is spread evenly over the clear length l_w − 2·l_b, so its area is exactly
    web_layers·(π·web_diameter²/4)·(l_w − 2·l_b)/web_spacing, however the bars are set out on site. That length is cut
    into the fewest equal parts no longer than web_spacing, and each part's steel is one row at its middle.
    """
    counts = numpy.array(bars_per_row, dtype=float, ndmin=1)
    sizes = [l_w, b_w, l_b, b_b, first_row, row_spacing, bar_diameter, web_diameter, web_spacing, web_layers, *counts]
    if not counts.size or not all(0 < size < math.inf for size in sizes):
        raise OutOfRange("a wall's sizes and numbers of bars must be above zero")
    web = l_w - 2 * l_b
    if web < _NOISE:
        raise OutOfRange("the two boundary elements leave no web between them")
    boundary_x = first_row + row_spacing * numpy.arange(counts.size)
    if first_row < bar_diameter / 2 or boundary_x[-1] > l_b + _NOISE:
        raise OutOfRange("the rows of boundary bars do not fit in the boundary element's length")
    if (counts.size > 1 and row_spacing < bar_diameter) or counts.max() * bar_diameter > b_b:
        raise OutOfRange("the boundary bars overlap one another")
    if web_spacing < web_diameter or web_layers * web_diameter > b_w:
        raise OutOfRange("the web bars overlap one another")
    boundary_area = counts * math.pi * bar_diameter**2 / 4
    rows = max(math.ceil(web / web_spacing - _NOISE), 1)
    web_x = l_b + (numpy.arange(rows) + 0.5) * web / rows
    row_area = web_layers * math.pi * web_diameter**2 / 4 * web / rows / web_spacing
    return WallLayout(
        strip_length=numpy.array([l_b, web, l_b]),
        strip_width=numpy.array([b_b, b_w, b_b]),
        bar_x=numpy.concatenate([boundary_x, web_x, l_w - boundary_x[::-1]]),
        bar_area=numpy.concatenate([boundary_area, numpy.full(rows, row_area), boundary_area[::-1]]),
        web_rows=rows,
        web_x=web_x,
        web_row_spacing=web / rows,
        web_row_area=row_area,
        boundary_x=boundary_x,
        boundary_area=boundary_area,
        boundary_bars=round(counts.sum()),
        boundary_centroid=numpy.average(boundary_x, weights=counts),
    )


def tie_pattern(
    bars_along: Ratio,
    bars_across: Ratio,
    cover: ShortLength,
    hoop_diameter: ShortLength,
    bar_diameter: ShortLength,
    l_b: ShortLength,
    b_b: ShortLength,
    tied_along: Ratio = (),
    tied_across: Ratio = (),
) -> TiePattern:
    """Bars evenly spaced round one hoop, with `cover` to the hoop on all four sides of the boundary element.

    Each long face has `bars_along` bars and each end face `bars_across`, both counting the corners. `tied_along` and
    `tied_across` number the bars, from 1, that a cross-tie holds to the opposite face. The hoop holds the corners.
    """
    if not all(0 < size < math.inf for size in (cover, hoop_diameter, bar_diameter, l_b, b_b)):
        raise OutOfRange("a boundary element's sizes must be above zero")
    along, across = _engaged(bars_along, tied_along), _engaged(bars_across, tied_across)
    inset = cover + hoop_diameter + bar_diameter / 2
    row_spacing, across_spacing = (l_b - 2 * inset) / (bars_along - 1), (b_b - 2 * inset) / (bars_across - 1)
    if min(row_spacing, across_spacing) < bar_diameter:
        raise OutOfRange("the boundary bars do not fit inside the hoop")
    gaps = Counter(
        round((second - first) * spacing, 9)
        for engaged, spacing in ((along, row_spacing), (across, across_spacing))
        for first, second in pairwise(engaged)
    )
    spacings = sorted(gaps, reverse=True)
    return TiePattern(
        bars_per_row=numpy.array([across[-1], *[2] * (along[-1] - 2), across[-1]]),
        first_row=inset,
        row_spacing=row_spacing,
        across_spacing=across_spacing,
        core_length=l_b - 2 * cover - hoop_diameter,
        core_width=b_b - 2 * cover - hoop_diameter,
        width_ties=len(along) - 2,
        length_ties=len(across) - 2,
        engaged_spacing=numpy.array(spacings),
        engaged_count=numpy.array([2 * gaps[spacing] for spacing in spacings]),
    )


def _engaged(bars: float, tied: Ratio) -> list[int]:
    if bars < 2 or bars % 1:
        raise OutOfRange(f"a face needs a whole number of bars, and at least its two corners, not {bars:g}")
    numbers = numpy.ravel(tied).tolist()
    for number in numbers:
        if number % 1 or not 1 <= number <= bars:
            raise OutOfRange(f"bar {number:g} cannot be tied: the bars of that face are numbered 1 to {bars:g}")
    return sorted({1, int(bars), *map(int, numbers)})
