"""The summary's list of what the report does not cover.

Each line names one or more matters. A built-in sheet takes a matter off the list with `share("covers", [...])`.
"""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets.errors import ClauseError

# How each matter is worded when another in its line is covered.
_MATTERS = {
    "seismic_forces": _("Seismic forces and displacements"),
    "torsion": _("Torsion"),
    "both_directions": _("The combination of the two directions"),
    "member_forces": _("The seismic forces in each wall or column"),
    "regularity": _("Regularity, which is the designer's declaration"),
    "drift": _("Drift and damage limitation"),
    "second_order": _("Second-order effects"),
    "walls": _("Resistance and detailing of walls"),
    "other_members": _("Resistance and detailing of members other than walls"),
    "floors": _("Resistance and detailing of floors"),
    "connections": _("Resistance and detailing of connections"),
    "wall_foundations": _("Foundations of the walls"),
    "other_foundations": _("Foundations other than those of the walls"),
    "liquefaction": _("Liquefaction"),
    "slopes": _("Slopes"),
    "topography": _("Topographic amplification"),
    "vertical_action": _("Vertical seismic action"),
    "non_structural": _("Non-structural elements"),
    "pounding": _("Pounding"),
    "wind": _("Wind"),
    "wind_resistance": _("Resistance to wind"),
    "load_combinations": _("Load combinations"),
    "design_situations": _("Other design situations"),
}


class _Line(NamedTuple):
    text: Text
    matters: tuple[str, ...]


def _line(text: Text, *matters: str) -> _Line:
    return _Line(text, matters)


def left_out(project: Inputs, sheets: Mapping[str, Any]) -> list[Text]:
    """`sheets` holds the results of each built-in sheet that has run."""
    covered = {matter for name, results in sheets.items() for matter in _covered_by(name, results)}
    lines = []
    for line in (*_analysis(project, sheets), *_members(project, sheets), *_ground_and_other_actions(sheets)):
        left = [matter for matter in line.matters if matter not in covered]
        lines += [line.text] if len(left) == len(line.matters) else [_MATTERS[matter] for matter in left]
    return lines


def _covered_by(sheet: str, results: Any) -> list[str]:
    matters = getattr(results, "covers", None)
    # A wall may have that name too.
    if not isinstance(matters, list):
        return []
    for matter in matters:
        if matter not in _MATTERS:
            raise ClauseError(f"the sheet {sheet} covers {matter!r}, but the matters are {', '.join(_MATTERS)}")
    return matters


def _analysis(project: Inputs, sheets: Mapping[str, Any]) -> Iterator[_Line]:
    if "lateral_force" not in sheets and "modal" not in sheets:
        by_eurocode = _("Seismic forces and displacements by Eurocode 8")
        yield _line(by_eurocode if "asce7" in sheets else _MATTERS["seismic_forces"], "seismic_forces")
        return
    yield from _member_forces(project, sheets)
    if "regularity" not in sheets:
        yield _line(_MATTERS["regularity"], "regularity")
    if "drift" not in sheets:
        yield _line(_("Drift, second-order effects and damage limitation"), "drift", "second_order")


def _member_forces(project: Inputs, sheets: Mapping[str, Any]) -> Iterator[_Line]:
    if "wall_forces" in sheets and project.wall_forces.analysis != "wind":
        if project.stiffness.columns:
            yield _line(_("The seismic forces in each column"), "member_forces")
    elif "torsion" in sheets:
        text = _("The seismic forces in each wall or column, and their combination over the two directions")
        yield _line(text, "member_forces", "both_directions")
    elif "modal" in sheets and (project.modal.model == "spatial" or project.modal.table):
        text = _(
            "Accidental torsion, the combination of the two directions, and the seismic forces in each wall or column"
        )
        yield _line(text, "torsion", "both_directions", "member_forces")
    else:
        text = _("Torsion, the combination of the two directions, and the seismic forces in each wall or column")
        yield _line(text, "torsion", "both_directions", "member_forces")


def _members(project: Inputs, sheets: Mapping[str, Any]) -> Iterator[_Line]:
    others = ("other_members", "floors", "connections")
    if "ductile_wall" not in sheets:
        yield _line(_("Resistance and detailing of members, floors and connections"), "walls", *others)
        return
    checked = [entry.wall for entry in project.ductile_walls]
    if names := [wall.name for wall in project.stiffness.walls if wall.name not in checked]:
        yield _line(_("Resistance and detailing of these walls: {names}", names=names), "walls")
    yield _line(_("Resistance and detailing of other members, floors and connections"), *others)


def _ground_and_other_actions(sheets: Mapping[str, Any]) -> Iterator[_Line]:
    ground = ("other_foundations", "liquefaction", "slopes", "topography")
    if "foundation" in sheets:
        yield _line(_("Other foundations, liquefaction, slopes and topographic amplification"), *ground)
    else:
        yield _line(_("Foundations, liquefaction, slopes and topographic amplification"), "wall_foundations", *ground)
    text = _("Vertical seismic action, non-structural elements and pounding")
    yield _line(text, "vertical_action", "non_structural", "pounding")
    others = ("wind_resistance", "load_combinations", "design_situations")
    if "wind" in sheets:
        yield _line(_("Resistance to wind, load combinations, and other design situations"), *others)
    else:
        yield _line(_("Wind and other design situations"), "wind", *others)
