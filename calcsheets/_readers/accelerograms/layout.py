"""Which of a file's numbers are the samples: after any line of sizes, beside any times, one or several to a line."""

import re
from typing import NamedTuple

import numpy

from calcsheets._readers.accelerograms.heading import PEER, Heading, Stated
from calcsheets._readers.accelerograms.limits import FETCH_AGAIN, LEAST_SECONDS, STEPS, RecordMistake, limit_length
from calcsheets._readers.accelerograms.rows import Row, decimals, number_in

_FEWEST_SAMPLES = LEAST_SECONDS / STEPS[1]
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}\.[0-9]{3}")
_KEEP_ONE_RECORD = "Keep the accelerations alone, or the times and the accelerations."


class Samples(NamedTuple):
    a: numpy.ndarray
    # From the times, if there are any.
    step: float | None


def without_sizes(rows: list[Row], heading: Heading) -> list[Row]:
    """Moves a bare count, a step or both from the first rows to the heading."""
    if len(rows) < 4 or len(rows[0].cells) > 2 or _starts_with_times(rows):
        return rows
    for taken in (2, 1):
        cells = [(cell, row.line) for row in rows[:taken] for cell in row.cells]
        rest = rows[taken:]
        for (count, count_line), (step, step_line) in (cells, cells[::-1]) if len(cells) == 2 else ():
            # On a line of its own after the count, the step may just as well be the first sample.
            is_in_doubt = step_line > count_line and _count_in(count, count_line, rest) not in _lengths(rest)
            if _is_step(step, step_line) and not is_in_doubt and (stated := _count_in(count, count_line, rest)):
                heading.counts.append(Stated(count_line, stated))
                heading.steps.append(Stated(step_line, number_in(step, step_line)))
                return rest
    line, (cell, *others) = rows[0]
    if not others and (stated := _count_in(cell, line, rows[1:])):
        heading.counts.append(Stated(line, stated))
    elif not others and _is_step(cell, line) and _stands_apart(cell, rows[1:]):
        heading.steps.append(Stated(line, number_in(cell, line)))
    else:
        return rows
    return rows[1:]


def _starts_with_times(rows: list[Row]) -> bool:
    if any(len(row.cells) != 2 for row in rows[:3]):
        return False
    first, second, third = (number_in(row.cells[0], row.line) for row in rows[:3])
    return second > first and abs(third - 2 * second + first) < 0.05 * (second - first)


def _is_step(cell: str, line: int) -> bool:
    return STEPS[0] <= number_in(cell, line) <= STEPS[1]


def _lengths(rows: list[Row]) -> tuple[float, ...]:
    """The number of samples, without times and with them."""
    cells = sum(len(row.cells) for row in rows)
    return (cells,) if len(rows[0].cells) % 2 else (cells, cells / 2)


def _count_in(cell: str, line: int, rest: list[Row]) -> int | None:
    """A whole number is a count if it is the right one, or if it is unlike the samples that follow."""
    if _GROUPED.fullmatch(cell) and (grouped := int(cell.replace(".", ""))) in _lengths(rest):
        return grouped
    value = number_in(cell, line)
    if value < _FEWEST_SAMPLES or not value.is_integer():
        return None
    following = [(each, row.line) for row in rest[:20] for each in row.cells]
    is_spelt_apart = cell.isdigit() and all("." in each for each, _ in following)
    is_far_larger = value > 5 * max(abs(number_in(*each)) for each in following)
    return int(value) if value in _lengths(rest) or is_spelt_apart or is_far_larger else None


def _stands_apart(cell: str, rest: list[Row]) -> bool:
    spellings = {decimals(each) for row in rest[:50] for each in row.cells}
    return len(rest[0].cells) > 1 or (len(spellings) == 1 and decimals(cell) not in spellings)


def samples_in(rows: list[Row], heading: Heading) -> Samples:
    cells = [cell for row in rows for cell in row.cells]
    limit_length(max(len(rows), len(cells) // 2), rows[-1].line)
    _check_spelling(cells, rows)
    numbers = numpy.array([number_in(cell, row.line) for row in rows for cell in row.cells])
    width = len(rows[0].cells)
    table = numbers[: len(numbers) // width * width].reshape(-1, width)
    if heading.source != PEER or not heading.counts or width == 2:
        _check_widths(rows, width)
    if width % 2 == 0 and (_rises(numbers[::2]) or (width == 2 and not _reads_across(table, len(cells), heading))):
        if len(cells) % 2:
            raise RecordMistake(
                rows[-1].line, "the record is truncated: the last line has no acceleration", FETCH_AGAIN
            )
        lines = [row.line for row in rows for _ in row.cells][::2]
        return Samples(numbers[1::2], _even_step(numbers[::2], lines))
    if width > 1 and len(rows) > 1 and not _reads_across(table, len(cells), heading):
        what = f"there are {width} columns, which do not seem to be one record read line by line"
        fix = f'{_KEEP_ONE_RECORD} If they are one record, give the number of samples in a first line "NPTS= ...".'
        raise RecordMistake(rows[0].line, what, fix)
    limit_length(len(numbers), rows[-1].line)
    return Samples(numbers, None)


def _check_widths(rows: list[Row], width: int) -> None:
    for row in rows:
        if len(row.cells) > width or (len(row.cells) < width and row is not rows[-1]):
            what = f"the number of columns changes from {width} to {len(row.cells)}"
            raise RecordMistake(row.line, what, "Give every line the same columns, and the same decimal mark.")


def _check_spelling(cells: list[str], rows: list[Row]) -> None:
    # Without the end of its exponent, the last number would be many times too large.
    whole = [bool(re.search(r"[ed][+-][0-9]{2}", cell, re.I)) for cell in cells[-500:]]
    if len(whole) > 1 and all(whole[:-1]) and not whole[-1] and re.search("[1-9]", cells[-1]):
        raise RecordMistake(rows[-1].line, f'the record is truncated within "{cells[-1][:40]}"', FETCH_AGAIN)
    marked = [row for row in rows if "." in row.cells[-1]]
    if marked and len(marked) < len(rows) and all(_GROUPED.fullmatch(row.cells[-1]) for row in marked):
        what = "the mark in a number may be a decimal mark, or stand between the thousands"
        raise RecordMistake(marked[0].line, what, "Save the numbers with no mark between the thousands.")


def _rises(column: numpy.ndarray) -> bool:
    steps = numpy.diff(column)
    return bool((steps > 0).sum() > 9 * max((steps < 0).sum(), 1))


def _reads_across(table: numpy.ndarray, cells: int, heading: Heading) -> bool:
    """Neighbours in time are alike. They stand side by side in one record, and one above the other in a table."""
    if len(table) < 10:
        return table.shape[1] > 2
    if any(map(_rises, table.T)):
        return False
    across = numpy.abs(numpy.diff(table.ravel()))[: table.size - table.shape[1]].reshape(-1, table.shape[1]).mean(0)
    down = numpy.abs(numpy.diff(table, axis=0)).mean()
    counts = [stated.value for stated in heading.counts]
    if counts and len(table) not in counts and (table.shape[1] > 2 or cells in counts):
        return bool(heading.source == PEER or down >= 0.7 * across.mean())
    return bool(across.max() < 0.8 * down)


def _even_step(t: numpy.ndarray, lines: list[int]) -> float:
    """Times may be rounded, so a step may be a little off, but the error must not build up."""
    if len(t) < 2:
        raise RecordMistake(lines[0], "the record is truncated: it has one sample", FETCH_AGAIN)
    steps, dt = numpy.diff(t), (t[-1] - t[0]) / (len(t) - 1)
    if (steps < 0).mean() > 0.1:
        raise RecordMistake(lines[0], "the first column is not of rising times", f"{_KEEP_ONE_RECORD} Put times first.")
    usual = numpy.median(steps)
    fix = "Restore any missing lines, print the times with more decimals, or resample the record at one step."
    for at in numpy.flatnonzero(numpy.abs(steps - usual) > 0.05 * abs(usual))[:1]:
        what = f"the time step is uneven: {steps[at]:.6g} s here, and {usual:.6g} s elsewhere"
        raise RecordMistake(lines[at + 1], what, fix)
    lag = numpy.abs(t - t[0] - dt * numpy.arange(len(t)))
    if lag.max() > 0.1 * abs(dt):
        raise RecordMistake(lines[lag.argmax()], "the time step is uneven: it changes about here", fix)
    return float(f"{dt:.6g}")
