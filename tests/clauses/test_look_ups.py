"""Every row of the standards' tables, and every choice between clauses, against look_ups/, written apart from them."""

import tomllib
from pathlib import Path

import pytest

from calcsheets.clauses import all_tables, all_variants

EXPECTED = {
    name: rows
    for path in sorted((Path(__file__).parent / "look_ups").glob("*.toml"))
    for name, rows in tomllib.loads(path.read_text(encoding="utf-8")).items()
}


def spelt(row):
    """A row of several words is written with spaces, and the only row of a table as "all"."""
    return (" ".join(map(str, row)) or "all") if isinstance(row, tuple) else str(row)


@pytest.mark.parametrize("name", all_tables())
def test_table(name):
    rows = all_tables()[name].rows.items()
    assert {spelt(row): list(it) if isinstance(it, tuple) else it for row, it in rows} == EXPECTED[name]


@pytest.mark.parametrize("name", all_variants())
def test_variants(name):
    clauses = all_variants()[name].clauses.items()
    assert {spelt(row): clause.__name__ if clause else "none" for row, clause in clauses} == EXPECTED[name]


def test_nothing_is_expected_of_a_table_that_is_gone():
    assert EXPECTED.keys() == all_tables().keys() | all_variants().keys()
