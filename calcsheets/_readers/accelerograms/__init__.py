"""Reads an accelerogram, and holds its samples, its heading and what the project states against each other."""

from typing import NamedTuple

import numpy

from calcsheets._readers.accelerograms.heading import Heading, Stated, read_heading
from calcsheets._readers.accelerograms.layout import samples_in, without_sizes
from calcsheets._readers.accelerograms.limits import (
    FETCH_AGAIN,
    LEAST_SECONDS,
    MOST_SAMPLES,
    SHORTEN,
    STEPS,
    UNITS,
    RecordMistake,
    limit_length,
)
from calcsheets._readers.accelerograms.rows import Row, check_first_row_is_whole, heading_and_rows
from calcsheets._readers.text_files import decoded, lines_in
from calcsheets.solvers.oscillators import Accelerogram
from calcsheets.solvers.record_sets import record_facts
from calcsheets.units import _si_factor

__all__ = ["MOST_SAMPLES", "STEPS", "UNITS", "RecordFile", "RecordMistake", "read_accelerogram"]

# In m/s². The strongest ever recorded is about 4 g.
_PEAKS = (1e-4, 50)
# A file that does not give its own length is taken to be cut short if it ends at this share of its peak.
_CUT_SHORT = 0.5
# A heading may give 1/128 s as 0.0078 s.
_SAME_STEP = 0.002
# A heading's peak may be from before the last filtering, or for another value of g.
_SAME_PEAK = 0.02


class RecordFile(NamedTuple):
    record: Accelerogram
    # The database whose heading it has, if any.
    source: str | None
    unit: str
    title: str
    first_line: int


def read_accelerogram(content: bytes, unit: str | None = None, step: float | None = None) -> RecordFile:
    """`unit` and `step` are those that the project states. They must agree with any that the file states."""
    text = decoded(content)
    if text is None:
        raise RecordMistake(1, "it is not a text file", "Name the record's own file, or save it as text or CSV.")
    # Counted before anything is split, with room for a column of times, headings and blank lines.
    if len(text) > 200 * MOST_SAMPLES or max(map(text.count, "\r\n")) > 5 * MOST_SAMPLES:
        raise RecordMistake(1, f"the file is too long for a record: of samples, the most is {MOST_SAMPLES}", SHORTEN)
    lines, rows = heading_and_rows(lines_in(text.replace("−", "-")))
    heading = read_heading(lines)
    rows = without_sizes(rows, heading)
    check_first_row_is_whole(heading.unread, rows[0])
    samples = samples_in(rows, heading)
    dt = _step(heading, samples.step, step, rows[0].line)
    a = _of_stated_length(samples.a, dt, heading, rows[-1].line)
    unit = _unit(heading, unit, rows[0].line)
    record = Accelerogram(a * _si_factor(unit), dt)
    _check_length(record, rows[-1].line, is_stated=bool(heading.counts or heading.durations))
    _check_peak(a, unit, heading, rows[0])
    return RecordFile(record, heading.source, unit, heading.title, rows[0].line)


def _step(heading: Heading, of_times: float | None, typed: float | None, first_line: int) -> float:
    steps = heading.steps if of_times is None else [Stated(first_line, of_times), *heading.steps]
    if not steps:
        if typed is None:
            fix = 'Beside the file\'s name, write step = "0.01 s" or the like.'
            raise RecordMistake(first_line, "there is no column of times, and the time step is not stated", fix)
        return typed
    line, dt = steps[0].line, steps[0].value
    for other in steps:
        if abs(other.value - dt) > _SAME_STEP * abs(dt):
            what = f"the time step is {other.value:g} s here, but {dt:g} s by line {line}"
            raise RecordMistake(other.line, what, "Correct the heading, or fetch the record again.")
    if typed and abs(dt - typed) > _SAME_STEP * typed:
        raise RecordMistake(line, f"the time step is {dt:g} s, but step is {typed:g} s", "Remove step.")
    if not STEPS[0] <= dt <= STEPS[1]:
        fix = f"Give the times in seconds, with a step from {STEPS[0]} s to {STEPS[1]} s."
        raise RecordMistake(line, f"the time step is {dt:g} s", fix)
    return dt


def _of_stated_length(a: numpy.ndarray, dt: float, heading: Heading, last_line: int) -> numpy.ndarray:
    """Zeros may follow the stated end, as where they fill the last line."""
    for stated in heading.counts:
        count = int(stated.value)
        limit_length(count, stated.line)
        if len(a) < count:
            what = (
                f"the record is truncated: it ends after {len(a)} of the {count} samples that line {stated.line} gives"
            )
            raise RecordMistake(last_line, what, FETCH_AGAIN)
        if a[count:].any():
            what = f"there are {len(a)} samples, but line {stated.line} gives {count}"
            raise RecordMistake(last_line, what, "Keep one record in each file, with its own heading.")
        a = a[:count]
    for stated in heading.durations:
        # Some count the last sample's step into the duration, and some do not.
        slack = stated.rounding + 1.5 * dt
        if len(a) * dt < stated.value - slack or a[int(max(stated.value + slack, 0) / dt) + 1 :].any():
            what = f"{len(a)} samples {dt:g} s apart last {len(a) * dt:g} s, but the duration is {stated.value:g} s"
            raise RecordMistake(stated.line, what, f"Check the time step. If it is right: {FETCH_AGAIN.lower()}")
    return a


def _unit(heading: Heading, typed: str | None, first_line: int) -> str:
    for line, unit in heading.units:
        if unit != heading.units[0].text:
            what = f"the heading gives both {heading.units[0].text} and {unit} as the unit"
            raise RecordMistake(line, what, "Keep only the unit of the samples in the heading.")
        if typed not in (None, unit):
            raise RecordMistake(line, f"the unit is {unit}, but unit is {typed}", "Remove unit, or correct it.")
    # A peak's unit will do, since the samples are then held against that peak.
    for known in filter(None, [*(unit for _, unit in heading.units), typed, *(peak.unit for peak in heading.peaks)]):
        return known
    fix = f'Beside the file\'s name, write unit = "g" or another of {", ".join(UNITS)}.'
    raise RecordMistake(max(first_line - 1, 1), "the unit of the accelerations is not stated", fix)


def _check_length(record: Accelerogram, last_line: int, is_stated: bool) -> None:
    duration = max(len(record.a) - 1, 0) * record.dt
    if duration < LEAST_SECONDS:
        raise RecordMistake(last_line, f"the record is truncated: it lasts only {duration:g} s", FETCH_AGAIN)
    if not is_stated and record.a.any() and (ending := record_facts(record).ending) > _CUT_SHORT:
        what = f"the record seems truncated: it ends while the ground still shakes at {100 * ending:.0f} % of its peak"
        raise RecordMistake(last_line, what, f"{FETCH_AGAIN} If it is meant to end so, add a second of zeros.")


def _check_peak(a: numpy.ndarray, unit: str, heading: Heading, first: Row) -> None:
    peak = numpy.abs(a).max()
    if not heading.counts and peak > 2 * numpy.abs(a[len(first.cells) :]).max(initial=0) > 0:
        what = f"the first row holds {peak:g}, which is far more than any later sample"
        raise RecordMistake(first.line, what, 'Mend the row. If it is a heading, put "# " before it.')
    if not _PEAKS[0] <= peak * _si_factor(unit) <= _PEAKS[1]:
        what = f"the record's peak is {peak:.4g} {unit}, which no earthquake gives"
        raise RecordMistake(first.line, what, "Check the unit, and that the file holds accelerations.")
    for stated in heading.peaks:
        # A peak with no unit is in that of the samples, or in g.
        factors = [_si_factor(unit) / _si_factor(each) for each in ([stated.unit] if stated.unit else [unit, "g"])]
        slack = stated.rounding + _SAME_PEAK * abs(stated.value)
        if all(abs(peak * factor - abs(stated.value)) > slack for factor in factors):
            what = f"the peak is {abs(stated.value):g} {stated.unit or unit} here, but {peak:.4g} {unit} in the samples"
            fix = "Check the unit, and that the record is whole. If it has been scaled, correct this line."
            raise RecordMistake(stated.line, what, fix)
