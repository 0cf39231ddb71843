"""An office may have replaced a part of a built-in sheet that a later release has merged into another."""

from collections.abc import Iterator

from calcsheets._project.library import SHEET_SUFFIX, Library
from calcsheets._record.text import _
from calcsheets._record.value import Check

# By sheet. Add a part here when its file is removed.
_RETIRED = {
    "asce7": ("torsion", "vertical"),
    "drift": ("gravity_load", "spatial", "worked_edge"),
    "ductile_wall": (
        "action_limits",
        "failure_mode",
        "limits",
        "moment_envelope",
        "plain_layout",
        "shear_envelope",
        "strain_plane",
    ),
    "exclusion": ("shear_limit", "without_ground_wind"),
    "layout": ("floors", "members"),
    "mass": ("loads", "variable_load"),
    "modal": ("planar_modes", "storey_response", "table_mass"),
    "q_study": ("base_shears", "floor"),
    "site": ("seismic_class",),
    "spectrum": ("plot",),
    "stiffness": ("braces", "columns"),
    "wall_forces": ("tables",),
}


def passed_over(sheet: str, library: Library) -> Iterator[Check]:
    """A check that is not assessed for each such file, since whatever the office's version added is now lacking."""
    for part in _RETIRED.get(sheet, ()):
        name = library.templates.get(f"parts/{sheet}/{part}{SHEET_SUFFIX}")
        if name and name not in library.files.contents:
            # So that it is attached, and `verify` finds the same.
            library.source(name)
            yield Check(
                f"replaced_{part}",
                None,
                _("The office's own part of this sheet"),
                reason=_("The file {file} replaces a part that no longer exists.", file=library.files.route(name)),
                remedy=_("Move what it adds to an own sheet, and remove the file."),
            )
