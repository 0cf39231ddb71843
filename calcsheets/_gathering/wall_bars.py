"""Counts of the bars in a boundary element."""

import math

from calcsheets._project.inputs import Inputs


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
