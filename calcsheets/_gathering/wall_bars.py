"""The bars and hoops of a wall, counted, and arranged as the solvers take them."""

import math
from dataclasses import replace
from typing import Any, NamedTuple

from calcsheets._gathering.walls import Piece
from calcsheets._project.inputs import Inputs
from calcsheets._record.value import Value

_FACES = 2


class Gaps(NamedTuple):
    """Between the engaged bars round a core: each size, and how many there are of it."""

    sizes: list[Value]
    counts: list[Value]


def shape(boundary: Inputs, piece: Piece) -> str:
    return "barbell" if boundary.width and boundary.width > piece.typed.thickness else "rectangle"


def bars_per_row(boundary: Inputs) -> list[int]:
    """From the end of the wall inwards."""
    if not boundary.bars_along:
        return list(boundary.bars_per_row.si)
    end = [boundary.bars_across.si]
    return end + [_FACES] * (boundary.bars_along.si - 2) + end


def web(entry: Inputs) -> dict[str, Value]:
    """The layers, spacing and diameter of the vertical (v) and the horizontal (h) bars, by their symbols."""
    return {
        symbol: replace(value, symbol=symbol)
        for mark, bars in (("v", entry.web_vertical), ("h", entry.web_horizontal))
        for symbol, value in ((f"n_{mark}", bars.layers), (f"s_{mark}", bars.spacing), (f"d_b{mark}", bars.diameter))
    }


def layout(entry: Inputs, wall: Any) -> dict[str, Any]:
    """The arguments of `wall_layout`."""
    bars = entry.web_vertical
    return {
        **{"l_w": wall.l_w, "b_w": wall.b_w, "l_b": wall.l_b, "b_b": wall.b_c},
        **{"first_row": wall.a_1, "row_spacing": wall.s_r},
        **{"bars_per_row": entry.boundary.bars_per_row or bars_per_row(entry.boundary), "bar_diameter": wall.d_bL},
        **{"web_diameter": bars.diameter, "web_spacing": bars.spacing, "web_layers": bars.layers},
    }


def section(wall: Any) -> dict[str, Value]:
    """The arguments that the solvers of a section share: its concrete, its bars and their materials."""
    geometry = {name: getattr(wall.layout, name) for name in ("strip_length", "strip_width", "bar_x", "bar_area")}
    return geometry | {name: wall[name] for name in ("f_cd", "epsilon_c2", "epsilon_cu2", "n", "f_yd", "E_s")}


def tied_bars(boundary: Inputs) -> dict[str, list[int]]:
    """The bars of a plain layout that are held, besides the last of each face. They count from 1."""
    return {
        name: list(range(1, count, {"all": 1, "alternate": 2, "corners": count}[boundary.tied.si]))
        for name, count in (("tied_along", boundary.bars_along.si), ("tied_across", boundary.bars_across.si))
    }


def ties(boundary: Inputs, wall: Any) -> dict[str, Any]:
    """The arguments of `tie_pattern`."""
    return {
        **{"bars_along": wall.n_l, "bars_across": wall.n_b, "cover": wall.c},
        **{"hoop_diameter": wall.d_bw, "bar_diameter": wall.d_bL, "l_b": wall.l_b, "b_b": wall.b_c},
        **tied_bars(boundary),
    }


def gaps(boundary: Inputs, wall: Any) -> Gaps:
    if boundary.bars_along:
        return Gaps(wall.gap.b_i, wall.gap.n_i)
    typed = boundary.engaged_bar_spacings
    return Gaps([gap.spacing for gap in typed], [gap.count for gap in typed])


def most_free_bars(boundary: Inputs) -> int:
    """The greatest number of bars in a row, round the core, that no hoop or tie holds."""
    if boundary.bars_along:
        between_corners = max(boundary.bars_along.si, boundary.bars_across.si) - 2
        return {"all": 0, "alternate": min(between_corners, 1), "corners": between_corners}[boundary.tied.si]
    rows = boundary.bars_per_row.si
    gaps = sorted((gap.spacing.si for gap in boundary.engaged_bar_spacings for _ in range(gap.count.si)), reverse=True)
    on_average = math.ceil((rows[0] + rows[-1] + 2 * (len(rows) - 2)) / len(gaps)) - 1
    # The input does not say where each gap lies. The longest are taken to lie across the ends, if they fit there.
    width = boundary.core_width.si - boundary.hoop_diameter.si - boundary.bar_diameter.si
    room, pitch_across, free = 2 * boundary.core_width.si, width / (max(rows[0], rows[-1]) - 1), [on_average]
    for gap in gaps:
        along, across = (round(gap / pitch) - 1 for pitch in (boundary.row_spacing.si, pitch_across))
        is_across = across < along and gap <= min(room, boundary.core_width.si)
        room -= gap * is_across
        free.append(across if is_across else along)
    return max(free)
