"""The building's response to each motion, for the sheet on the time history."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from calcsheets import solvers
from calcsheets._gathering.accelerograms import Scaled, ScaledSet, Solve, Strip, in_figures
from calcsheets._gathering.checks import unmet
from calcsheets._gathering.mistakes import Mistake
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


class Peak(NamedTuple):
    """A motion's number and its peak base shear."""

    number: int
    V: Value


def require_inputs(project: Inputs) -> None:
    if not (project.time_history.records or project.time_history.artificial):
        raise Mistake(
            "time_history",
            "the sheet time_history needs accelerograms",
            'add [time_history] with artificial = 7, or with records = [{ x = "first.AT2" }, ...]',
        )
    if project.modal.table:
        raise Mistake(
            "modal.table",
            "a time history needs the mode shapes, which an imported table of modes does not hold",
            "remove table from [modal] to analyse the walls under [stiffness], or remove time_history from sheets",
        )


def main_mode(modal: Any) -> Any:
    """`modal` is the results of one direction, here and in `modes_used`."""
    return next(mode for mode in modal.mode if mode.T == modal.main.T)


def modes_used(modal: Any) -> list[Any]:
    return [mode for mode in modal.mode if hasattr(mode, "S_d")]


def planar_histories(
    solve: Solve, records: Sequence[Scaled], xi: Value, modal: Any, storeys: Any, direction: str, plan: Value | None
) -> list[Value]:
    """The response to each motion, in one direction."""
    modes = modes_used(modal)
    model = solve(
        solvers.planar_superposition,
        Phi=modal.Phi,
        omega=[mode.omega for mode in modes],
        Gamma=[mode.Gamma for mode in modes],
        m=storeys.m,
        h=storeys.h,
        direction=direction,
        plan=plan,
    )
    return [solve(solvers.modal_history, model=model, records=[each.record], xi=xi) for each in records]


def spatial_histories(solve: Solve, records: ScaledSet, xi: Value, modal: Any, plan: Value) -> list[Value]:
    """The response to each motion, with both its components acting at once."""
    in_x, in_y = modes_used(modal.x), modes_used(modal.y)
    model = solve(
        solvers.spatial_superposition,
        plan=plan,
        Phi_x=modal.Phi_x,
        Phi_y=modal.Phi_y,
        Phi_theta=modal.Phi_theta,
        omega=modal.mode.omega[: len(in_x)],
        Gamma_x=[mode.Gamma for mode in in_x],
        Gamma_y=[mode.Gamma for mode in in_y],
    )
    pairs = zip(records.x, records.y, strict=True)
    return [solve(solvers.modal_history, model=model, records=[x.record, y.record], xi=xi) for x, y in pairs]


def base_shears(solve: Solve, histories: Sequence[Value], direction: str) -> list[Any]:
    return [solve(solvers.base_shear_in_time, history=history, direction=direction) for history in histories]


def strips(shears: Sequence[Any]) -> list[Sequence[Strip]]:
    """The base shear of each motion in time, in groups that fit a figure."""
    numbered = enumerate(shears, start=1)
    return in_figures([{"label": _("Motion {number}", number=n), "t": each.t, "y": each.V_b} for n, each in numbered])


def extremes(base_shears: Sequence[Value]) -> tuple[Peak, Peak]:
    """The least and the greatest of the motions' peaks."""
    peaks = [Peak(number, V) for number, V in enumerate(base_shears, start=1)]
    return min(peaks, key=lambda peak: peak.V), max(peaks, key=lambda peak: peak.V)


def conclusions(time_history: Any, american: bool) -> list[Text]:
    x, y = time_history.x.V_b, time_history.y.V_b
    if american:
        shears = _(
            "By ASCE 7-05, with the forces reduced, the time history gives a base shear of {x} in direction x "
            "and {y} in direction y.",
            x=x,
            y=y,
        )
    else:
        shears = _(
            "With the forces reduced, the time history gives a base shear of {x} in direction x "
            "and {y} in direction y.",
            x=x,
            y=y,
        )
    warning = _("The time history fails a check, so its forces and displacements must not be used for design.")
    return [shears, warning] if any(check.ok is False for check in unmet(time_history)) else [shears]
