"""The script that changes constants must find those that a test misses, and no others."""

from unittest.mock import patch

import mutate_constants
from mutation import clauses, sheets
from mutation.mutant import Choice


def test_a_limit_with_no_row_beside_it_is_listed(capsys):
    name = "ec2.block_strength_factor"
    assert mutate_constants.main([name]) == 0
    tables = clauses._tests()["TABLES"]
    with patch.dict(tables, {name: [row for row in tables[name] if row[0]["f_ck"] != "50.5 MPa"]}):
        assert mutate_constants.main([name]) == 1
    listed = [line.partition("  #")[0] for line in capsys.readouterr().out.splitlines() if "  #" in line]
    assert listed == [f"{name}: if f_ck <= [50] * MPa, up"]


def test_numbers_are_found_in_sheets_and_their_python(tmp_path):
    files = {
        "templates/sheets/a.jinja": 'In 2008.\n{%- set s = constant("400 mm") if x > 0.35 else y[1] %}{# 7 #}',
        "calcsheets/_gathering/b.py": 'f("µ", 12, reference="9.6")  # 5\ng("0.12")',
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
    found = [it.name.partition("[")[2].partition("]")[0] for it in sheets.mutants(Choice(), tmp_path)]
    assert found[::2] == found[1::2] == ["400", "0.35", "12", "0.12"]
