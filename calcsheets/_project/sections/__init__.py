"""The sections of a project file. A module here adds its own by `SECTIONS = {"wind": Wind, "notes": list[Note]}`."""

from typing import Annotated, Any

from pydantic import Field, create_model

from calcsheets._discovery import modules_of
from calcsheets._project.fields import Choice, Given, Names, OneOrMore, Words
from calcsheets._project.place import Place, Section
from calcsheets._project.sections.storeys import MOST_STOREYS, storey_count
from calcsheets._record.text import _

FORMAT = 1
# The order in which sections are checked and printed. One that is not named here comes after these.
_ORDER = (
    *("project", "revisions", "site", "annex", "building", "regularity", "period", "lateral_force", "modal", "drift"),
    *("q_study", "wall_forces", "wind", "snow", "imperfection", "asce7", "time_history", "spreadsheets", "stiffness"),
    *("storeys", "ductile_walls", "notes"),
)


class Own(Section):
    pass


class _TopOfFile(Section):
    format: Annotated[Given, Choice(_("Format of the project file"), options=[FORMAT], required=True)] = None
    extends: Annotated[Given, Words(_("File that the project extends"))] = None
    library: Annotated[Given, OneOrMore(_("Office libraries"))] = None
    sheets: Annotated[Given, Names(_("Sheets"))] = None

    @staticmethod
    def check(here: Place) -> None:
        count = storey_count(here)
        if count and count > MOST_STOREYS:
            here.refuse("storeys", f"there are {count} storeys", f"Check each count: the most is {MOST_STOREYS}.")


def _fields() -> dict[str, Any]:
    found = {name: kind for module in modules_of(__name__) for name, kind in getattr(module, "SECTIONS", {}).items()}
    # Calling `list[Note]` gives an empty list, as calling `Wind` gives an empty section.
    return {name: (found[name], Field(default_factory=found[name])) for name in dict.fromkeys([*_ORDER, *found])}


ProjectFile: type[Section] = create_model(
    "ProjectFile",
    __base__=_TopOfFile,
    **_fields(),
    # The inputs of own sheets, which `own_inputs` adds for each project.
    own=(Own, Field(default_factory=Own)),
    # Its keys are those of the results, so `expectations_of` reads it.
    expect=(dict[str, Any], {}),
)
