"""The ground motions of a time history, before and after they are scaled, and their drawings.

`solve` is the sheet's own, which gives each result the inputs that it rests on.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from calcsheets import _figures, solvers
from calcsheets._project.inputs import Inputs
from calcsheets._record.drawing import Drawing
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value

Solve = Callable[..., Any]
Strip = dict[str, Text | str | Value]

_DIRECTIONS = ("x", "y")
_STRIPS_IN_A_FIGURE = 16


class Record(NamedTuple):
    label: Text | str
    record: Value
    dt: Value
    duration: Value
    a_max: Value


class Motion(NamedTuple):
    number: int
    # By direction. A record for x alone serves for y too.
    records: dict[str, Record]
    is_declared_artificial: bool = False

    @property
    def title(self) -> Text:
        return _("motion {number}", number=self.number)


class Scaled(NamedTuple):
    motion: int
    acts_in: Text | str
    original: Record
    record: Value
    a_max: Value
    k: Value
    a_s: Value


class ScaledSet(NamedTuple):
    """Every record once, and each motion's record for x and for y."""

    all: list[Scaled]
    x: list[Scaled]
    y: list[Scaled]


def _record(solve: Solve, label: Text | str, record: Value) -> Record:
    facts = solve(solvers.record_facts, record=record)
    return Record(label, record, facts.dt, facts.duration, facts.a_max)


def number_needed(motions: Value, in_pairs: bool) -> int:
    """Of records, for this many artificial motions."""
    return motions.si * (len(_DIRECTIONS) if in_pairs else 1)


def artificial(solve: Solve, records: Sequence[Value], in_pairs: bool) -> list[Motion]:
    directions = _DIRECTIONS if in_pairs else _DIRECTIONS[:1]
    motions = [Motion(index + 1, {}) for index in range(len(records) // len(directions))]
    unused = iter(records)
    for motion in motions:
        for direction in directions:
            label = _("Artificial {number}", number=f"{motion.number}{direction if in_pairs else ''}")
            motion.records[direction] = _record(solve, label, next(unused))
    return motions


def from_files(solve: Solve, entries: Sequence[Inputs]) -> list[Motion]:
    def record(entry: Inputs, direction: str) -> Record:
        file = entry[direction].si
        label = _("{file}, artificial", file=file) if entry.artificial else file
        return _record(solve, label, entry[f"record_{direction}"])

    return [
        Motion(number, {axis: record(entry, axis) for axis in _DIRECTIONS if entry[axis]}, bool(entry.artificial))
        for number, entry in enumerate(entries, start=1)
    ]


def durations_of_artificial(motions: Sequence[Motion]) -> list[Value]:
    return [each.duration for motion in motions if motion.is_declared_artificial for each in motion.records.values()]


def scaled(solve: Solve, motions: Sequence[Motion], results: Sequence[Any]) -> ScaledSet:
    """Each record times the factor `k` that the sheet found for it."""
    found = ScaledSet([], [], [])
    for motion, factors in zip(motions, results, strict=True):
        own = []
        for direction, original in motion.records.items():
            row = factors[direction]
            record = solve(solvers.scaled_record, record=original.record, k=row.k)
            acts_in = direction if "y" in motion.records else _("x and y")
            own.append(Scaled(motion.number, acts_in, original, record, row.a_max, row.k, row.a_s))
        found.all.extend(own)
        found.x.append(own[0])
        found.y.append(own[-1])
    return found


def scale_up(k_req: Value) -> Text:
    """The remedy for a set that is too weak."""
    return _("Choose other records, or set factor to {k} or more under [time_history].", k=k_req)


def in_figures(strips: Sequence[Strip]) -> list[Sequence[Strip]]:
    return [strips[first : first + _STRIPS_IN_A_FIGURE] for first in range(0, len(strips), _STRIPS_IN_A_FIGURE)]


def strips(solve: Solve, records: Sequence[Scaled]) -> list[Sequence[Strip]]:
    """The ground acceleration of each record in time, in groups that fit a figure."""
    traces = [(each.original.label, solve(solvers.record_trace, record=each.record)) for each in records]
    return in_figures([{"label": label, "t": trace.t, "y": trace.a} for label, trace in traces])


def chart(
    T: Value, target: Value, least: Value | None, spectra: Any, in_pairs: bool, T_low: Value, T_1: Value, T_high: Value
) -> Drawing:
    """The spectra of the set, with the target and the least mean that is allowed."""
    curves: list[dict[str, Any]] = [
        {"label": _("Target"), "x": T, "y": target},
        {"label": _("Mean of the set"), "x": T, "y": spectra.mean},
    ]
    if least:
        curves.append({"label": _("Least mean allowed"), "x": T, "y": least})
    legend = _("Each pair") if in_pairs else _("Each record")
    for index, row in enumerate(spectra.each.si):
        curves.append({"label": "" if index else legend, "x": T, "y": replace(spectra.each, si=row), "style": "faint"})
    guides = [{"label": _("$T_low$"), "x": T_low}, {"label": _("$T_high$"), "x": T_high}]
    if T_1 < T_high:
        guides.append({"label": _("$T_1$"), "x": T_1})
    return _figures.chart(_("Period $T$"), _("Acceleration"), curves, [], guides)
