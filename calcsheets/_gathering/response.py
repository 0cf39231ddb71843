"""Symbols and labels for what the solvers find on each floor and storey, ready for a sheet to keep."""

from dataclasses import replace
from types import SimpleNamespace

from calcsheets._gathering.matrices import pick
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value

_OF_STOREYS = {
    "F": ("F", _("Floor forces")),
    "V": ("V_i", _("Storey shears")),
    "M": ("M_i", _("Overturning moments")),
    "d_e": ("d_e", _("Elastic displacements")),
    "d_r_e": ("d_r_e", _("Elastic drifts")),
}
_OF_FLOORS = {
    "F_x": _("Floor force in x"),
    "F_y": _("Floor force in y"),
    "M_z": _("Floor torque"),
    "u": _("Floor displacement in x"),
    "v": _("Floor displacement in y"),
    "theta": _("Floor rotation"),
}


def named(effect: Value, name: str) -> Value:
    """A result of `modal_response` or `storey_response`, in each mode or combined."""
    symbol, label = _OF_STOREYS[name]
    return replace(effect, symbol=symbol, label=label)


def rows_of(name: str) -> Text:
    """What the rows of that result's matrix are."""
    return _("floor, lowest first") if name in ("F", "d_e") else _("storey, lowest first")


def on_floor(response: SimpleNamespace, floor: int, case: int) -> dict[str, Value]:
    """One floor's loads and movements in one load case, from `floor_response`."""
    return {
        name: replace(pick(getattr(response, name), floor, case), symbol=name, label=label)
        for name, label in _OF_FLOORS.items()
    }
