"""Pairs the results by ASCE 7-05 with those by Eurocode 8."""

from typing import Any, NamedTuple

from calcsheets._gathering.asce_building import Method
from calcsheets._record.constants import constant, span
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value

_CHART_START, _CHART_END = constant("0 s"), constant("4 s")


class Eurocode(NamedTuple):
    """The results of these sheets, or None for one that is not compared. `period` goes with `lateral_force`."""

    lateral_force: Any
    period: Any
    modal: Any
    drift: Any


class Pair(NamedTuple):
    key: str
    label: Text
    by_eurocode: Value
    by_asce: Value


class Storeys(NamedTuple):
    columns: list[tuple[Text, list[Value]]]
    note: Text | None


def chart_periods(site: Any, asce7: Any) -> Value:
    corners = (site.T_B, site.T_C, site.T_D, asce7.T_0, asce7.T_S, asce7.T_L)
    return span(_CHART_START, *(T for T in corners if T <= _CHART_END), _CHART_END)


def curves(
    T: Value, spectrum: Any, asce7: Any, *, elastic: Value, x: Value, y: Value, S_a: Value, reduced: Value
) -> list[dict[str, Any]]:
    """`elastic`, `x` and `y` are the Eurocode's spectra, and `S_a` and `reduced` those of ASCE 7-05."""
    named = [(_("Eurocode 8, elastic"), elastic), (_("ASCE 7-05, elastic"), S_a)]
    if hasattr(spectrum, "q"):
        named.append((_("Eurocode 8, $q$ = {q}", q=spectrum.x.q), x))
    else:
        for direction, design in (("x", x), ("y", y)):
            label = _("Eurocode 8 in {direction}, $q$ = {q}", direction=direction, q=spectrum[direction].q)
            named.append((label, design))
    named.append((_("ASCE 7-05, $R$ = {R}, $I$ = {I}", R=asce7.R, I=asce7.I), reduced))
    return [{"label": label, "x": T, "y": ordinates} for label, ordinates in named]


def plateau_ends(site: Any, asce7: Any) -> list[dict[str, Any]]:
    marks = [{"label": _("$T_C$"), "x": site.T_C}]
    return [*marks, {"label": _("$T_S$"), "x": asce7.T_S}] if asce7.T_S < _CHART_END else marks


def eurocode(method: Method, has_forces: bool, lateral_force: Any, period: Any, modal: Any, drift: Any) -> Eurocode:
    forces = lateral_force if has_forces else None
    return Eurocode(forces, period, modal if method.has_modes else None, drift if method.has_model else None)


def alike(method: Method, ec8: Eurocode) -> bool:
    """Whether both directions have the same results by both standards."""
    forces, period = ec8.lateral_force, ec8.period
    return bool(method.alike and forces and period.x.T_1 == period.y.T_1 and forces.x.F_b == forces.y.F_b)


def main_results(ec8: Eurocode, asce7: Any, direction: str) -> list[Pair]:
    own, pairs = asce7[direction], []
    if ec8.lateral_force:
        forces = ec8.lateral_force[direction]
        pairs += [
            Pair("T", _("Period for the lateral forces"), ec8.period[direction].T_1, own.T),
            Pair("V", _("Base shear, lateral forces"), forces.F_b, own.V),
            Pair("M", _("Overturning moment, lateral forces"), forces.storey1.M, own.storey1.M),
        ]
    if ec8.modal:
        modal = ec8.modal[direction]
        if not ec8.lateral_force:
            T = next(mode.T for mode in modal.mode if getattr(mode, "T", None) == modal.main.T)
            pairs.append(Pair("T", _("Period: of the main mode, and for the lateral forces"), T, own.T))
        pairs.append(Pair("V_modal", _("Base shear, modal analysis"), modal.V_b, own.modal.V))
    if hasattr(own, "drift"):
        storeys = ec8.drift[direction].storey
        pairs += [
            Pair("d", _("Design displacement at the top"), storeys[-1].d_s, own.drift.delta),
            Pair("theta", _("Largest $theta$"), max(storeys.theta), max(own.drift.storey.theta)),
        ]
    return pairs


def storeys(method: Method, ec8: Eurocode, asce7: Any, direction: str) -> Storeys:
    own, columns, note = asce7[direction], [], None
    if ec8.lateral_force:
        columns += [(_("$F_i$, EC8"), ec8.lateral_force[direction].storey.F), (_("$F_i$, ASCE"), own.storey.F)]
    if method.by_modes or ec8.lateral_force:
        theirs, ours = (ec8.modal, own.modal) if method.by_modes else (ec8.lateral_force, own)
        columns += [(_("$V_i$, EC8"), theirs[direction].storey.V), (_("$V_i$, ASCE"), ours.storey.V)]
    if hasattr(own, "drift"):
        columns += [(_("Drift, EC8"), ec8.drift[direction].storey.d_r), (_("Drift, ASCE"), own.drift.storey.Delta)]
        note = _("The drifts are design values at the centre of mass.")
    if method.by_modes:
        note = _(
            "The shears and drifts are those of the modal analysis. The drifts are design values at the centre of mass."
        )
    return Storeys(columns, note)


def conclusion(method: Method, ec8: Eurocode, asce7: Any) -> Text:
    x, y, ratio = asce7.x, asce7.y, asce7.ratio
    if method.has_modes and (method.by_modes or not method.has_model or not ec8.lateral_force):
        return _(
            "By ASCE 7-05 the scaled modal base shear is {x} in direction x and {y} in direction y, "
            "which is {r_x} and {r_y} times that by Eurocode 8.",
            x=x.modal.V,
            y=y.modal.V,
            r_x=ratio.x.V_modal,
            r_y=ratio.y.V_modal,
        )
    if ec8.lateral_force:
        return _(
            "By ASCE 7-05 the base shear is {x} in direction x and {y} in direction y, "
            "which is {r_x} and {r_y} times that by Eurocode 8.",
            x=x.V,
            y=y.V,
            r_x=ratio.x.V,
            r_y=ratio.y.V,
        )
    return _("By ASCE 7-05 the base shear is {x} in direction x and {y} in direction y.", x=x.V, y=y.V)
