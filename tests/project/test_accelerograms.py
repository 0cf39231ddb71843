"""Accelerograms as they are fetched and saved."""

import numpy
import pytest
from support.accelerograms import STEP, columns_text, peer_text, shaking

from calcsheets._readers.accelerograms import RecordMistake, read_accelerogram

A = shaking(1)
COLUMNS, PEER = columns_text(A), peer_text(A)
ONE_COLUMN = "\n".join(f"{100 * each:.6f}" for each in A)
TYPED = {"unit": "cm/s^2", "step": STEP}
ESM = "EVENT_NAME: MADE_UP\nSTATION_CODE: XX01\nSAMPLING_INTERVAL_S: 0.010000\nNDATA: 800\nSTREAM: HNE\nUNITS: cm/s^2\n"


def side_by_side(*columns):
    return "\n".join(" ".join(f"{each:.6f}" for each in row) for row in zip(*columns, strict=True))


@pytest.mark.parametrize(
    ("content", "stated"),
    [
        (PEER.encode(), {}),
        (PEER.replace("\n", "\r\n").encode(), {"unit": "g"}),
        (PEER.replace("NPTS=    800, DT=   .0100 SEC", "800  0.0100  NPTS, DT").encode(), {}),
        (COLUMNS.encode("utf-16"), {}),
        (COLUMNS.replace(" ", ",").encode("utf-8-sig"), {}),
        (COLUMNS.replace(" ", ";").replace(".", ",").replace("-", "−").encode(), {}),
        (ONE_COLUMN.encode(), {"unit": "cm/s^2", "step": STEP}),
        (f"SAMPLING_INTERVAL_S: 0.010000\nUNITS: cm/s^2\n{ONE_COLUMN}".encode(), {"step": STEP}),
        (f"dt = 10 ms\ndt = 0,01 s\nUnit: gal\n{ONE_COLUMN}".encode(), {"step": STEP}),
        (f"{ESM}{ONE_COLUMN}\n*** End of data ***".encode(), {}),
        (f"0.01\n{ONE_COLUMN}".encode(), {"unit": "cm/s^2"}),
        (f"8.000000e+02\n{ONE_COLUMN}".encode(), TYPED),
        (f"NPTS, DT\n800, 0.01\n{ONE_COLUMN}".encode(), {"unit": "cm/s^2"}),
        (f"dt = 1/100 s, PGA = {abs(A).max() / 9.81:.3f} g\nacc_gal\n{ONE_COLUMN}".encode(), {}),
        (
            f"Vs30 (m/s): 400\nElevation (m): 9\nSignificant duration: 3 s\n5 values per line\n{ONE_COLUMN}".encode(),
            TYPED,
        ),
        (f"Low-pass filter at 50 Hz\nTime of PGA: 4.1\nScaled with g = 9.81 m/s2\n-----\n{ONE_COLUMN}".encode(), TYPED),
        (ONE_COLUMN.replace("\n", ";").encode(), TYPED),
    ],
)
def test_each_layout_gives_the_same_record(content, stated):
    record = read_accelerogram(content, **stated).record
    assert record.dt == STEP
    numpy.testing.assert_allclose(record.a, A, atol=1e-6)


def without_line(text, number):
    return "\n".join(line for at, line in enumerate(text.splitlines(), start=1) if at != number)


@pytest.mark.parametrize(
    ("text", "stated", "line", "what"),
    [
        (peer_text(A[:500], count=800), {}, 104, "truncated: it ends after 500 of the 800 samples"),
        (PEER[:-3], {}, 164, "truncated within"),
        (peer_text(A, count=500), {}, 164, "there are 800 samples, but line 4 gives 500"),
        (peer_text(A, count=200_000), {}, 4, "the most is 100000"),
        (columns_text(A[:400]), {}, 401, "seems truncated"),
        (COLUMNS + "8.00", {}, 802, "the last line has no acceleration"),
        (without_line(COLUMNS, 300), {}, 300, "uneven: 0.02 s here, and 0.01 s elsewhere"),
        (columns_text(A, head="t a"), {}, 1, "the unit of the accelerations is not stated"),
        (columns_text(A, head="t [s] v [cm/s]"), {"unit": "g"}, 1, "velocities or displacements"),
        (COLUMNS, {"unit": "g"}, 1, "the unit is m/s^2, but unit is g"),
        (COLUMNS, {"step": 0.02}, 2, "the time step is 0.01 s, but step is 0.02 s"),
        (ONE_COLUMN, {"unit": "cm/s^2"}, 1, "the time step is not stated"),
        (ONE_COLUMN, {"unit": "g", "step": STEP}, 1, "which no earthquake gives"),
        (f"UNITS: cm/s^2\nSAMPLING_INTERVAL_S: 0.005\n{ONE_COLUMN}", {"step": STEP}, 2, "0.005 s, but step is 0.01 s"),
        (f"dt = 0.02 s\n{ONE_COLUMN}", {"unit": "cm/s^2", "step": STEP}, 1, "0.02 s, but step is 0.01 s"),
        (f"UNITS: cm/s\n{ONE_COLUMN}", {"unit": "cm/s^2", "step": STEP}, 1, "velocities or displacements"),
        (COLUMNS.replace("\n", " ok\n"), {}, 2, "no line holds numbers alone"),
        ("\n".join(f"{a} {STEP * at}" for at, a in enumerate(A)), {"unit": "g"}, 1, "not of rising times"),
        (COLUMNS + "8.00 nan", {}, 802, '"nan" is not a number'),
        (ESM + ONE_COLUMN.rsplit("\n", 50)[0], {}, 756, "after 750 of the 800 samples"),
        (f"900\n{ONE_COLUMN}", TYPED, 801, "after 800 of the 900 samples that line 1 gives"),
        (f"Sampling Freq(Hz) 200Hz\n{ONE_COLUMN}", TYPED, 1, "0.005 s, but step is 0.01 s"),
        (f"dt = 0.02 s\n{COLUMNS}", {}, 1, "0.02 s here, but 0.01 s by line 3"),
        (f"NDATA: 8OO\n{ONE_COLUMN}", TYPED, 1, "cannot be read"),
        (f"DURATION_S: 4.000\n{ONE_COLUMN}", TYPED, 1, "last 8 s, but the duration is 4 s"),
        (f"PGA (m/s/s): 2.0\n{ONE_COLUMN}", TYPED, 1, "the peak is 2 m/s^2 here"),
        (f"{ESM}DATA_TYPE: VELOCITY\n{ONE_COLUMN}", {}, 7, "velocities or displacements"),
        (f"Displacement time series in m\n{ONE_COLUMN}", TYPED, 1, "velocities or displacements"),
        (f"{ESM}DATA_TYPE: ACCELERATION RESPONSE SPECTRUM\n{ONE_COLUMN}", {}, 7, "a spectrum"),
        (ESM.replace("HNE", "HNZ") + ONE_COLUMN, {}, 5, "vertical component"),
        (PEER.replace("090", "UP"), {}, 2, "vertical component"),
        (f"a [in/s2]\n{ONE_COLUMN}", TYPED, 1, 'the unit "in/s2"'),
        (f"Units of 0.001 g\n{ONE_COLUMN}", TYPED, 1, 'the unit "0.001 g"'),
        (f"{ESM}a [g]\n{ONE_COLUMN}", {}, 7, "both cm/s^2 and g"),
        (f"O.01234\n{ONE_COLUMN}", TYPED, 1, "neither a heading nor a row"),
        (COLUMNS.replace("\n0.00 ", "\nabout 0.00 "), {}, 2, "neither a heading nor a row"),
        (f"#VERDI!\n{ONE_COLUMN}", TYPED, 1, "neither a heading nor a row"),
        (COLUMNS.replace("0.00 0.000000000", "0.00 lost").replace("0.00 -0.000000000", "0.00 lost"), {}, 2, "neither"),
        (f"{ONE_COLUMN}\n#N/A\n0.0", TYPED, 801, '"#N/A" is not a number'),
        (f"1940.5\n{ONE_COLUMN}", TYPED, 1, "far more than any later sample"),
        (side_by_side(A, shaking(2), shaking(3)), TYPED, 1, "there are 3 columns"),
        (side_by_side(A, A, A), TYPED, 1, "there are 3 columns"),
        ("NDATA: 800\n" + side_by_side(*A.reshape(5, -1)), TYPED, 2, "there are 5 columns"),
        (side_by_side(STEP * numpy.arange(800), A, shaking(2), shaking(3)), TYPED, 1, "there are 4 columns"),
        (
            "\n".join(f"{STEP * at:.2f};" + f"{a:.3E}".replace(".", ",") for at, a in enumerate(A)),
            TYPED,
            1,
            "both points",
        ),
        ("\n".join(f"{9000 * a:,.0f}" for a in numpy.roll(A, -abs(A).argmax())), TYPED, 1, "between the thousands"),
    ],
    ids=lambda each: each[-24:] if isinstance(each, str) else "",
)
def test_a_faulty_record_is_refused_at_its_line(text, stated, line, what):
    with pytest.raises(RecordMistake) as refused:
        read_accelerogram(text.encode(), **stated)
    assert what in refused.value.what and refused.value.line == line


@pytest.mark.parametrize(
    ("row", "numbers"),
    [
        ("1,185E+02", [118.5]),
        ("0.1185+03", [118.5]),
        ("1234.567-234.567  34.5671000.000", [1234.567, -234.567, 34.567, 1000]),
        ("1.185E+022.000E-01", [118.5, 0.2]),
        ("1.185D+02-2.000D-01+3.000D+00", [118.5, -0.2, 3]),
    ],
)
def test_a_row_as_fortran_and_spreadsheets_write_it(row, numbers):
    text = f"NPTS= {200 * len(numbers)}, DT= 0.01\n" + f"{row}\n" * 200
    record = read_accelerogram(text.encode(), "mm/s^2").record
    assert 1000 * record.a == pytest.approx(numbers * 200)


def test_an_esm_record_is_named():
    found = read_accelerogram((ESM + ONE_COLUMN).encode())
    assert (found.source, found.title, found.first_line) == ("ESM/ITACA", "MADE_UP, XX01, HNE", 7)
