"""For the sheet on the spectra, and its chart."""

from typing import Any

from calcsheets._figures.charts import Item
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import _
from calcsheets._record.value import Value
from calcsheets.annexes import Annex


def has_vertical(annex: Annex) -> bool:
    return all(annex.has(f"vertical.{name}") for name in ("ratio", "T_B", "T_C", "T_D"))


def curves(spectrum: Any, T: Value, S_e: Value, **S_d: Value) -> list[Item]:
    """`S_d` is the design spectrum of each direction."""
    elastic = {"label": _("Elastic, $S_e$"), "x": T, "y": S_e}
    if hasattr(spectrum, "q"):
        return [elastic, {"label": _("Design, $S_d$ with $q$ = {q}", q=spectrum.x.q), "x": T, "y": S_d["x"]}]
    labels = {
        axis: _("Design in {direction}, $S_d$ with $q$ = {q}", direction=axis, q=spectrum[axis].q) for axis in S_d
    }
    return [elastic, *({"label": labels[axis], "x": T, "y": S_d[axis]} for axis in S_d)]


def marks(project: Inputs, period: Any, modal: Any) -> list[Item]:
    """The building's periods. A sheet that has not run is None."""
    found = []
    if period and (period.x.T_1, period.x.S_d) == (period.y.T_1, period.y.S_d):
        found.append((_("$T_1$ = {T}", T=period.x.T_1), period.x.T_1, period.x.S_d))
    elif period:
        for axis in "xy":
            T_1 = period[axis].T_1
            found.append((_("$T_1$ in {direction} = {T}", direction=axis, T=T_1), T_1, period[axis].S_d))
    if modal and not (period and project.period.method == "modal"):
        for axis in "xy":
            mode = modal[axis].main
            found.append((_("Main mode in {direction}, {T}", direction=axis, T=mode.T), mode.T, mode.S_d))
    return [{"label": label, "x": T, "y": S_d} for label, T, S_d in found]


def guides(site: Any) -> list[Item]:
    labels = {"T_B": _("$T_B$"), "T_C": _("$T_C$"), "T_D": _("$T_D$")}
    return [{"label": label, "x": site[name]} for name, label in labels.items()]
