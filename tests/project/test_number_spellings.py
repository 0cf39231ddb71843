"""A number written in any spelling is read back as it was, or refused. It never becomes another number."""

from decimal import Decimal
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from calcsheets._project.expectations import held_against
from calcsheets._readers.tables import pier_columns
from calcsheets._readers.tables.grid import read_grids
from calcsheets._readers.tables.layout import find_table
from calcsheets._readers.tables.numbers import Numbers
from calcsheets._record.value import Value
from calcsheets._refusal import Refusal
from calcsheets.errors import ProjectError

NAMES = {".": "point", ",": "comma"}


def examples(count):
    return settings(max_examples=count, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))


class Written(NamedTuple):
    number: float
    text: str
    mark: str


@st.composite
def written(draw, least, most, signed=False):
    """Three decimals come up most, since they look like thousands."""
    mark = draw(st.sampled_from(".,"))
    places = draw(st.sampled_from([3, 3, 3, 0, 1, 2, 6]))
    number = Decimal(draw(st.integers(least * 10**places, most * 10**places))).scaleb(-places)
    if draw(st.booleans()):
        figures, power = f"{number:.{places}E}".split("E")
        number = Decimal(f"{figures}E{power}")
        text = figures.replace(".", mark) + draw(st.sampled_from(["E{:+03}", "e{}", "E{:+04}"])).format(int(power))
    else:
        gap = draw(st.sampled_from(["", " ", "\u00a0", "\u202f", "'", "’", ".,".replace(mark, "")]))
        text = f"{number:,f}".translate({ord(","): gap, ord("."): mark})
    sign = draw(st.sampled_from(["", "+", "-", "−", "–", "- "] if signed else ["", "+"]))
    return Written(float(number) * (1 if sign in "+" else -1), sign + text, mark)


def text_table(rows, separator):
    return "\n".join(separator.join(f'"{cell}"' if separator in cell else cell for cell in row) for row in rows)


def separators(mark):
    """Where the point marks thousands, spreadsheets never put commas between the cells."""
    return st.sampled_from(";\t|," if mark == "." else ";\t|")


def is_two_ways(text):
    figures = text.lstrip("+-−– ")
    return figures[-4:-3] in tuple(".,") and figures[:-4].isdigit() and len(figures) <= 7 and figures[-3:].isdigit()


@examples(600)
@given(written(0, 2000, signed=True) | written(0, 10**8, signed=True), st.booleans(), st.booleans())
def test_cell(cell, is_stated, has_neighbour):
    neighbours = [f"0{cell.mark}5"] if has_neighbour else []
    cells = read_grids(";".join([cell.text, *neighbours, ""]).encode() + b"\na;b")[0].rows[0].cells
    numbers = Numbers(cells, ";", NAMES[cell.mark] if is_stated else None)
    try:
        assert numbers.read(cells[0]) == cell.number
    except Refusal as refusal:
        assert is_two_ways(cell.text) and not is_stated and "ambiguous" in refusal.what


@pytest.mark.parametrize(
    ("cell", "number"),
    [("1,185E+02", 118.5), ("4,125E+02", 412.5), ("1 234,567", 1234.567), ("1'234,567", 1234.567), ("1,234.5", 1234.5)],
)
def test_three_decimals_are_not_thousands(cell, number):
    assert Numbers([cell], ";", None).read(cell) == number


@pytest.mark.parametrize(
    ("cells", "decimal"),
    [
        (["1,185E+02"], "point"),
        (["1.185E+02"], "comma"),
        (["1 234.567"], "comma"),
        (["- 1,250"], None),
        (["1,250", "412,5"], "point"),
        (["1,23,456"], None),
        (["(412.5)"], None),
        (["412.5-"], None),
    ],
)
def test_doubtful_cell_is_refused(cells, decimal):
    with pytest.raises(Refusal, match="ambiguous|not a number"):
        Numbers(cells, ";", decimal).read(cells[0])


@examples(100)
@given(written(0, 20_000, signed=True), st.data())
def test_pier_forces(cell, data):
    rows = [["Case", "N [kN]", "V [kN]", "M [kNm]"], ["E", "100", cell.text, "7"]]
    content = text_table(rows, data.draw(separators(cell.mark))).encode()
    table = find_table(read_grids(content), pier_columns.HEADERS, None, None)
    try:
        assert table.number(table.rows[0], "V2") == cell.number
    except Refusal as refusal:
        assert is_two_ways(cell.text) and "ambiguous" in refusal.what


@examples(50)
@given(written(1, 9000), st.data())
def test_modes(tmp_path, read, cell, data):
    rows = [["Mode", "Period [ms]", "UX [%]", "UY [%]"], ["1", cell.text, "95", "95"]]
    (tmp_path / "t.csv").write_text(text_table(rows, data.draw(separators(cell.mark))), encoding="utf-8")
    try:
        assert read(modal='table = "t.csv"').inputs.modal.rows[0]["T"].si == pytest.approx(cell.number / 1000)
    except ProjectError as error:
        assert is_two_ways(cell.text) and "ambiguous" in str(error)


@examples(60)
@given(written(500, 3000), st.booleans(), st.data())
def test_storeys_walls_and_loads(tmp_path, read, cell, has_unit, data):
    size, mass = (f"{cell.text} {unit}" if has_unit else cell.text for unit in ("mm", "t"))
    tables = {
        "storeys": [["storey", "height [mm]"], ["1", size]],
        "walls": [["name", "direction", "length [mm]", "thickness [mm]"], ["W1", "x", size, "100"]],
        "loads": [["storey", "mass [t]"], ["1", mass]],
    }
    for name, rows in tables.items():
        (tmp_path / f"{name}.csv").write_text(text_table(rows, data.draw(separators(cell.mark))), encoding="utf-8")
    try:
        inputs = read(
            spreadsheets="\n".join(f'{name} = "{name}.csv"' for name in tables), stiffness='E = "33 GPa"'
        ).inputs
    except ProjectError as error:
        assert is_two_ways(cell.text) and "ambiguous" in str(error)
    else:
        storey, wall = inputs.storeys[0], inputs.stiffness.walls[0]
        found = [storey.height.si * 1000, wall.length.si * 1000, storey.loads[0].mass.si / 1000]
        assert found == pytest.approx([cell.number] * 3)


@examples(60)
@given(written(1, 20_000, signed=True), st.booleans())
def test_expected_values(read, cell, has_unit_apart):
    entry = f'{{ value = "{cell.text}", unit = "kN" }}' if has_unit_apart else f'"{cell.text} kN"'
    # A decimal comma elsewhere is all that can show a point to mark thousands.
    site = f'annex = "NO:2008"\na_g40Hz = "0{cell.mark}7 m/s2"\nground_type = "C"'
    try:
        expectations = read(site=site, expect=f'"modal.F" = {entry}').expectations
        (held,) = held_against(expectations, {"modal.F": Value(1.0, "kN")}, "project.toml")
    except ProjectError as error:
        assert "expect.modal.F" in str(error)
        assert is_two_ways(cell.text) or set(cell.text) & set("'’") or cell.text[:2] == "- " or {*".,"} <= {*cell.text}
    else:
        assert held.expected.si == pytest.approx(cell.number * 1000)
