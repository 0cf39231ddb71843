"""The table in docs/limits.md against the code."""

import re
from pathlib import Path

from support.buildings import write_building

import calcsheets
from calcsheets._project import extends, fields, files, place, source
from calcsheets._project.sections import (
    cover,
    ductile_walls,
    modal,
    notes,
    q_study,
    site,
    stiffness,
    storeys,
    time_history,
    wall_boundary,
)
from calcsheets._project.tables import members
from calcsheets._readers import accelerograms, pictures
from calcsheets._readers.tables import grid, modes, piers

LIMITS = {
    "Storeys": storeys.MOST_STOREYS,
    "Loads on one storey": storeys.Load.most_listed,
    "Walls": stiffness.Wall.most_listed,
    "Braced bays": stiffness.Brace.most_listed,
    "Storeys of all walls and braced bays, added up": stiffness.MOST_WALL_STOREYS,
    "Entries under `columns`": stiffness.Column.most_listed,
    "Ground layers": site.Layer.most_listed,
    "Wall designs": ductile_walls.DuctileWall.most_listed,
    "Bars along or across a boundary element, and rows of bars": wall_boundary.MOST_BARS,
    "Entries under `engaged_bar_spacings`": wall_boundary.EngagedBars.most_listed,
    "Modes calculated": modal.Modal.leaves()["modes"].most,
    "Modes read from a table": modes.MOST_MODES,
    "Values of q in the study": q_study.MOST_FACTORS,
    "Motions in a time history": time_history.MOST_MOTIONS,
    "Samples in a record": accelerograms.MOST_SAMPLES,
    "Notes": notes.Note.most_listed,
    "Revisions": cover.Revision.most_listed,
    "Runs of one own sheet": place.Section.most_listed,
    "Names in a list, such as `cases`": fields.MOST_NAMES,
    "Characters in a title or a name": fields.Words.most,
    "Characters in a revision's description": cover.MOST_IN_REVISION,
    "Characters in the project's description or a figure's caption": cover.MOST_IN_DESCRIPTION,
    "Characters in a note": source.MOST_CHARACTERS,
    "Megabytes in a TOML file": source.MOST_TOML_MEGABYTES,
    "Keys in one TOML table": source.MOST_KEYS,
    "Depth of TOML tables and lists": source.MOST_DEPTH,
    "Files in a chain of `extends`": extends.MOST_NESTED,
    "Megabytes in any other file": files.MOST_MEGABYTES,
    "Megabytes in a workbook, unpacked": grid.MOST_UNPACKED_MEGABYTES,
    "Rows in a table file or a worksheet": grid.MOST_ROWS,
    "Columns in a table file": grid.MOST_COLUMNS,
    "Cells in a table file or a workbook": grid.MOST_CELLS,
    "Rows in a spreadsheet of storeys, walls or loads": members.MOST_MEMBERS,
    "Rows at the base of one pier": piers.MOST_ROWS_AT_BASE,
    "Pixels in a picture": pictures.MOST_PIXELS,
    "Elements in an SVG picture": pictures.MOST_SVG_ELEMENTS,
    "Depth of groups in an SVG picture": pictures.MOST_SVG_DEPTH,
}


def test_the_table_states_the_limits():
    page = (Path(__file__).parents[2] / "docs/limits.md").read_text("utf-8")
    rows = re.findall(r"(?m)^\| (.*) \| ([\d ]+) \|$", page)
    assert {what: int(most.replace(" ", "")) for what, most in rows} == LIMITS


def test_the_limits_themselves_are_allowed(tmp_path):
    write_building(
        tmp_path,
        "mass",
        project={"title": "t" * 300},
        storeys=[{"height": "3 m", "mass": "2 t"}] * 199 + [{"height": "3 m", "loads": [{"mass": "1 t"}] * 100}],
        notes=[{"sheet": "mass", "text": "n" * 20_000}],
    )
    assert calcsheets.load(tmp_path).calculate().values["mass.m"].m_as("t") == 199 * 2 + 100
