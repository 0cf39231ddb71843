"""The wording for what a table of pier forces holds that the wall's cases do not cover."""

from calcsheets._gathering.wall_findings import Finding
from calcsheets._gathering.walls import Piece
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _


def doubts(project: Inputs, piece: Piece, forces: Inputs) -> list[Inputs]:
    """Rows under a piece's base are no doubt where a lower piece is checked for them."""
    lower = [each.name for each in piece.whole if each.first < piece.first]
    is_covered = any(_reads_under(entry.forces, forces) for entry in project.ductile_walls if entry.wall in lower)
    return [doubt for doubt in forces.doubts if not (is_covered and doubt.key == "under_base")]


def _reads_under(lower: Inputs, upper: Inputs) -> bool:
    is_same_table = lower.table and lower.table == upper.table and lower.sheet == upper.sheet
    return bool(is_same_table and lower.read.pier == upper.read.pier and lower.read.base in upper.read.under)


def not_covered_by_the_cases(doubt: Inputs) -> Finding:
    label, reason = _wording(doubt)
    return Finding(doubt.key, label, reason, uses=[doubt.found, doubt.checked])


def _wording(doubt: Inputs) -> tuple[Text, Text]:
    row, found, checked = doubt.row, doubt.found, doubt.checked
    cell = {"row": row, "heading": doubt.heading, "found": found, "case": doubt.case}
    holes = {"evidence": _("Row {row} of the table has {heading} = {found} in {case}", **cell), "checked": checked}
    match doubt.key:
        case "out_of_plane":
            return _("Bending and shear out of plane"), _(
                "{evidence}, across the wall, beside {checked} along it. Only one plane is checked, that of V2 and M3 "
                "unless {key} names another. If the wall lies in that of V3 and M2, set that key. "
                "Otherwise check both axes together.",
                **holes,
                key="shear_column",
            )
        case "cases_left_out":
            return _("Cases left out"), _(
                "{evidence}, which is left out. The cases that are checked reach {checked}. "
                "Add it to {key}, or check it apart and export the table without it.",
                **holes,
                key="cases",
            )
        case "under_base":
            return _("The wall under its base"), _(
                "{evidence}, under the storey that is taken as the base. The cases that are checked reach {checked}. "
                "Name a lower storey, or check the basement wall apart.",
                **holes,
            )
        case "other_cuts":
            return _("Other section cuts of the wall"), _(
                "{evidence}, at another cut with this wall's name. The cases that are checked reach {checked}. "
                "List the cuts that lie higher up the wall in {key}.",
                **holes,
                key="cuts_above",
            )
        case "base_moment":
            return _("Level of the base"), _(
                "The moment falls from {found} in row {row} of the table to {checked} in its lowest storey, "
                "which may be a basement. Set {key} to the storey at whose bottom the wall yields.",
                found=found,
                row=row,
                checked=checked,
                key="storey",
            )
    return _("Level of the base"), _(
        "The pier's storeys in the table do not match the project's, so row {row} may lie in a basement or above the "
        "base. Export every storey of the pier, and set {key} to the storey at whose bottom the wall yields.",
        row=row,
        key="storey",
    )
