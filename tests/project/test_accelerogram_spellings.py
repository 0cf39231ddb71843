"""Random records, written in every spelling and layout and read back."""

import numpy
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.accelerograms import shaking

from calcsheets._readers.accelerograms import RecordMistake, read_accelerogram

IN_SI = {"g": 9.81, "m/s^2": 1, "cm/s^2": 0.01, "mm/s^2": 0.001}
UNIT_WORDS = {
    "g": ["g", "G"],
    "m/s^2": ["m/s^2", "m/s2", "m/s²", "m/s/s", "M/SEC**2", "m s-2"],
    "cm/s^2": ["cm/s^2", "gal", "CM/SEC/SEC", "cm/s2"],
    "mm/s^2": ["mm/s^2", "mm/s/s"],
}
# Each states the count, the step and the unit.
HEADINGS = [
    "PEER RECORD\nMade up, 090\nACCELERATION TIME SERIES IN UNITS OF {unit}\nNPTS= {n:6}, DT= {dt} SEC",
    "EVENT_NAME: MADE_UP\nVS30_M/S: 400\nSAMPLING_INTERVAL_S: {dt}\nNDATA: {n}\nDURATION_S: {duration}\nSTREAM: HNE\n"
    "UNITS: {unit}\nINSTRUMENTAL_FREQUENCY_HZ: 200\nFULL_SCALE_G: 2\nPGA_{unit}: {peak}\nTIME_PGA_S: 1.2\n"
    "HIGH_CUT_FREQUENCY_HZ: 50.000\nDATA_TYPE: ACCELERATION\nUSER5: ",
    "Station Code / Name    : 12 / Made up\nOrientation : NS\nTime Increment (s)    : {dt}\nNumber of Data    : {n}\n"
    "Filter Frequency (Hz)  : 0.1 - 50\nPGA ({unit})    : {peak}\nAccelaration time series in {unit}",
    "# {n} samples at {rate} Hz\n# a [{unit}]",
    "Sampling rate: {rate} Hz\nNumber of points = {n}\nUnit: {unit}",
    "Antall punkter;{n}\nTidssteg [ms];{ms}\nAkselerasjon ({unit})",
    "Acceleration ({unit})\n{n} {dt}",
    "Acceleration ({unit})\n{n}\n{dt}",
    "Acceleration ({unit})\n{dt} {n}",
]
SPELLINGS = ["{:.9f}", "{:.7E}", "{:+.6e}", "{:.8g}", "D", "fortran"]
# The decimal mark, and what stands between two numbers. Nothing does in fixed fields.
MARKS = [(".", each) for each in (" ", "\t", ",", ", ", ";", "", '","')] + [
    (",", each) for each in (" ", "\t", ";", '","')
]

examples = settings(derandomize=True, database=None, deadline=None, max_examples=150)


def spelt(number, spelling):
    if spelling == "D":
        return f"{number:.7E}".replace("E", "D")
    if spelling == "fortran":
        digits, exponent = f"{abs(number):.6E}".split("E")
        return f"{'-' if number < 0 else ''}.{digits.replace('.', '')}E{int(exponent) + 1:+03}"
    return spelling.format(number)


@st.composite
def files(draw, headings=HEADINGS):
    """The lines of a heading and of the samples, with the record that they hold."""
    count, dt = draw(st.integers(260, 400)), draw(st.sampled_from([0.005, 0.01, 0.02]))
    a = shaking(draw(st.integers(0, 999)), count) * draw(st.sampled_from([0.1, 1, 10]))
    a = numpy.concatenate([a, numpy.zeros(round(0.5 / dt))])
    unit, spelling = draw(st.sampled_from(list(IN_SI))), draw(st.sampled_from(SPELLINGS))
    (mark, between), per_line = draw(st.sampled_from(MARKS)), draw(st.sampled_from([1, 1, 2, 3, 5, 8]))
    cells = [spelt(each / IN_SI[unit], spelling if between else "{:.7E}") for each in a]
    if between and draw(st.booleans()):
        cells, per_line = [each for at, cell in enumerate(cells) for each in (f"{at * dt:.3f}", cell)], 2 * per_line
    if not between:
        cells = [cell.rjust(14) for cell in cells]
    quote = '"' if '"' in between else ""
    rows = [quote + between.join(cells[at : at + per_line]) + quote for at in range(0, len(cells), per_line)]
    figures = {"dt": f"{dt}", "duration": f"{len(a) * dt:.3f}", "peak": f"{abs(a).max() / IN_SI[unit]:.6f}"}
    heading = draw(st.sampled_from(headings)).format(
        n=len(a),
        rate=round(1 / dt),
        ms=round(1000 * dt),
        unit=draw(st.sampled_from(UNIT_WORDS[unit])),
        **{name: figure.replace(".", mark) for name, figure in figures.items()},
    )
    return heading.splitlines(), [row.replace(".", mark) for row in rows], a, {"unit": unit, "step": dt}


def read(lines, end="\n", encoding="utf-8", **stated):
    return read_accelerogram(end.join([*lines, ""]).encode(encoding), **stated).record


def assert_same(record, a, dt):
    assert record.dt == pytest.approx(dt)
    numpy.testing.assert_allclose(record.a, a, rtol=1e-5, atol=1e-7)


@examples
@given(
    files(), st.sampled_from(["\n", "\r\n", "\r"]), st.sampled_from(["utf-8-sig", "utf-16", "cp1252"]), st.booleans()
)
def test_a_record_is_read_by_its_heading(file, end, encoding, is_typed_too):
    heading, rows, a, stated = file
    assert_same(read(heading + rows, end, encoding, **(stated if is_typed_too else {})), a, stated["step"])


@examples
@given(files(["", "{n}", "1940 Made up, M 6.9", "2001-01-01"]))
def test_a_record_is_read_by_what_is_typed(file):
    heading, rows, a, stated = file
    assert_same(read(heading + rows, **stated), a, stated["step"])


@examples
@given(files([*HEADINGS, "{n}", "Duration: {duration} s"]), st.floats(0.1, 0.95))
def test_a_record_cut_anywhere_is_refused(file, share):
    heading, rows, _, stated = file
    body = "\n".join(rows)
    with pytest.raises(RecordMistake):
        read([*heading, body[: int(share * len(body))]], **stated)


@examples
@given(files(), st.sampled_from([{"step": 0.004}, {"step": 0.025}, *({"unit": unit} for unit in IN_SI)]))
def test_what_is_typed_never_overrides_the_heading(file, change):
    heading, rows, _, stated = file
    if stated | change != stated:
        with pytest.raises(RecordMistake, match=f"but {next(iter(change))} is"):
            read(heading + rows, **stated | change)


@examples
@given(files(["", "Made up", *HEADINGS]), st.sampled_from([0, 0, 1, 20]), st.integers(0, 8), st.sampled_from("Ol?x*/"))
def test_a_damaged_row_is_refused(file, row, at, stray):
    heading, rows, _, stated = file
    rows[row] = rows[row][:at] + stray + rows[row][at:]
    if any(digit in rows[row] for digit in "123456789") or len(rows[row]) > 5:
        with pytest.raises(RecordMistake):
            read(heading + rows, **stated)
