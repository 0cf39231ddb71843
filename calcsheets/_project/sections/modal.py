"""[modal]: a model of the storeys, or the table of modes from another program."""

from typing import Annotated

from calcsheets._project.fields import Choice, Count, Given, Words
from calcsheets._project.place import Place
from calcsheets._project.tables.imported import (
    TableSection,
    cell_value,
    description,
    is_readable,
    open_table,
    reporting,
)
from calcsheets._readers.tables.modes import HEADERS, read_modes
from calcsheets._record.text import _

_RATIOS = {"percent": _("percentages"), "fraction": _("fractions")}


class Modal(TableSection):
    caption = _("Modal analysis")

    model: Annotated[Given, Choice(_("Model"), options=["planar", "spatial"], default="planar")] = None
    combination: Annotated[
        Given, Choice(_("Combination of the modes"), options=["auto", "SRSS", "CQC"], default="auto")
    ] = None
    modes: Annotated[Given, Count(_("Number of modes used"), most=600)] = None
    case: Annotated[Given, Words(_("Modal case"))] = None
    ratios: Annotated[Given, Choice(_("Form of the mass ratios"), options=list(_RATIOS))] = None

    @staticmethod
    def check(here: Place) -> None:
        here.derived["rows"] = []
        if not here.has("table"):
            for key in filter(here.has, ("sheet", "decimal", "case", "ratios")):
                here.refuse(
                    key, "it applies to a table, and none is named", f'Add table = "modes.csv", or remove {key}.'
                )
            return
        for key in filter(here.has, ("model", "modes")):
            here.refuse(key, "every mode is taken from the table", f"Remove {key} or table.")
        if here["combination"] == "SRSS":
            here.refuse("combination", "the modes of a table are combined by CQC", "Remove combination.")
        if is_readable(here):
            with reporting(here):
                _import_modes(here)


def _import_modes(here: Place) -> None:
    table = open_table(here, HEADERS)
    found = read_modes(table, here["case"], here["ratios"])
    for mode in found.modes:
        key, scope = f"rows.{mode.number}", _("mode {number}", number=mode.number)
        here.derived["rows"].append(
            {
                "number": mode.number,
                "T": cell_value(here, f"{key}.T", mode.T, "s", "T", _("Period"), scope),
                "x": cell_value(here, f"{key}.x", mode.UX, "%", "r_k", _("Share of the mass in x"), scope),
                "y": cell_value(here, f"{key}.y", mode.UY, "%", "r_k", _("Share of the mass in y"), scope),
                "theta": None
                if mode.RZ is None
                else cell_value(
                    here, f"{key}.theta", mode.RZ, "%", "r_theta", _("Share of the rotational mass"), scope
                ),
            }
        )
    ratios = [_("Mass ratios read as"), _RATIOS[found.ratios]]
    here.described.append(description(here, _("Imported table of modes"), table, found.layout, found.rows, [[*ratios]]))


SECTIONS = {"modal": Modal}
