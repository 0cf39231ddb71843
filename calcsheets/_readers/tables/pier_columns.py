"""Knows a table of a wall's forces by its headers, and which columns lie in the wall's plane."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calcsheets._readers.tables.layout import FoundTable, Headers, folded, is_csi_title

BESIDE = "Beside table in the project file,"
STEPS = ("StepType", "Step", "StepNumber", "StepLabel")
CUT_FORCES = ("F1", "F2", "F3")
SHEARS = ("V2", "V3", *CUT_FORCES)
_CUTS = ("sectioncut", "sectioncutname", "scut")
_WALLS = ("pier", "piername", "pierlabel", "wall", "vegg", "veggur", *_CUTS)
_MEMBERS = ("column", "beam", "brace", "spandrel", "frame", "link", "søyle", "bjelke", "súla", "biti")
_MEMBER_TITLES = (
    *(f"{member}{word}" for member in (*_MEMBERS, "element") for word in ("force", "designforce", "krefter")),
    *("súlukraft", "bitakraft"),
)


def _lookalike(title: str, sheet: str, headers: list[str]) -> str:
    """Columns, beams and spandrels have the same six forces as a pier."""
    if is_csi_title(title) and re.search("(?<!sectioncutforces)design|spandrel", folded(title)):
        return title
    if any(name in headers for name in _WALLS):
        return ""
    for name in (title, sheet):
        if any(words in folded(name) for words in _MEMBER_TITLES) or folded(name).removesuffix("s") in _MEMBERS:
            return name
    member = next((name for name in headers if name.removesuffix("name") in (*_MEMBERS, "station", "joint")), "")
    return member and f"Forces by {member}"


HEADERS = Headers(
    "Pier Forces",
    {
        "Story": ("story", "storey", "storyname", "level", "floor", "etasje", "hæð"),
        "Pier": _WALLS,
        "Case": ("outputcase", "loadcasecombo", "loadcase", "case", "combination", "load"),
        "Type": ("casetype", "type"),
        "StepType": ("steptype",),
        "Step": ("step",),
        "StepNumber": ("stepnumber", "stepnum", "stepno", "stepnr"),
        "StepLabel": ("steplabel", "stepname"),
        "Location": ("location", "loc"),
        # F1, F2 and F3 get their true places from in_wall_axes.
        "P": ("p", "n", "ned", "f3"),
        "V2": ("v2", "v", "ved", "f1"),
        "V3": ("v3", "f2"),
        "M1": ("m1",),
        "M2": ("m2",),
        "M3": ("m3", "m", "med"),
    },
    required=("Case", "P", "V2", "M3"),
    numeric=("P", "V2", "V3", "M2", "M3"),
    example="Case, N [kN], V [kN], M [kNm]",
    lookalike=_lookalike,
)


def is_section_cut(table: FoundTable) -> bool:
    return "Pier" in table.columns and folded(table.heading("Pier")) in _CUTS


def layout_of(table: FoundTable) -> str:
    case, axial, shear, moment = (folded(table.heading(column)) for column in ("Case", "P", "V2", "M3"))
    has_csi_forces = axial in ("p", "f1", "f2", "f3") and shear.upper() in SHEARS and moment in ("m1", "m2", "m3")
    return "CSI" if has_csi_forces and (table.has_csi_title or case in ("outputcase", "loadcasecombo")) else "plain"


def in_wall_axes(table: FoundTable, keys: Mapping[str, Any]) -> FoundTable:
    """With the axial force under P, the forces in the wall's plane under V2 and M3, and the others under V3 and M2."""
    if folded(table.heading("P")) == "f3" or folded(table.heading("V2")) == "f1":
        sources = _cut_axes(table, keys["axial_column"], keys["shear_column"])
    elif keys["axial_column"] or keys["shear_column"] in CUT_FORCES:
        key = "axial_column" if keys["axial_column"] else "shear_column"
        raise table.mistake(table.header, f"there is no column {keys[key]}", f"Remove {key} from the project file.")
    elif keys["shear_column"] == "V3":
        sources = {"V2": "V3", "M3": "M2", "V3": "V2", "M2": "M3"}
    else:
        return table
    if not table.columns.keys() >= set(sources.values()):
        raise table.mistake(table.header, "a column of forces or moments is missing", "Export all six of them.")
    columns = table.columns | {column: table.columns[source] for column, source in sources.items()}
    units = table.units | {column: table.units[source] for column, source in sources.items()}
    return replace(table, columns=columns, units=units)


def _cut_axes(table: FoundTable, axial: str | None, shear: str | None) -> dict[str, str]:
    if not axial or shear not in CUT_FORCES or axial == shear:
        raise table.mistake(
            table.header,
            "the table does not say which of F1, F2 and F3 is the axial force, and which is the shear along the wall",
            f'{BESIDE} name two of them, and give compression = "positive" or "negative". With the global axes, '
            'write axial_column = "F3", and shear_column = "F1" for a wall along X or "F2" for a wall along Y.',
        )
    found_as = {"F1": "V2", "F2": "V3", "F3": "P"}
    (normal,) = set(CUT_FORCES) - {axial, shear}
    # The moment in the wall's plane turns about the wall's normal.
    return {
        "P": found_as[axial],
        "V2": found_as[shear],
        "V3": found_as[normal],
        "M3": f"M{normal[1]}",
        "M2": f"M{shear[1]}",
    }
