"""The figures in the standards' tables, against tests/clauses/test_look_ups.py."""

import runpy
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any
from unittest.mock import patch

from calcsheets._working.rules import Table
from calcsheets.clauses import all_tables
from mutation.mutant import ROOT, Choice, Mutant, fails, relative


def mutants(choice: Choice) -> Iterator[Mutant]:
    test_table = runpy.run_path(str(ROOT / "tests/clauses/test_look_ups.py"))["test_table"]
    for name, table in all_tables().items():
        path, test = _file_of(name.partition(".")[2], table), partial(test_table, name)
        if not choice.covers(name, path):
            continue
        if fails(test):
            raise SystemExit(f"The test of the table {name} fails as it is. Mend that first.")
        for row, entry in table.rows.items():
            for label, changed in _changes(f"{name}: {row!r}", entry, choice):
                yield Mutant(label, str(path), partial(_fails_with, test, table, row, changed))


def _changes(name: str, entry: Any, choice: Choice) -> Iterator[tuple[str, Any]]:
    if isinstance(entry, tuple):
        for column, member in enumerate(entry):
            for label, changed in _changes(f"{name} column {column + 1}", member, choice):
                yield label, (*entry[:column], changed, *entry[column + 1 :])
    else:
        yield from choice.changes(f"{name} [{entry}]", entry, is_count=isinstance(entry, int))


def _fails_with(test: Callable[[], None], table: Table, row: Any, changed: Any) -> bool:
    with patch.dict(vars(table), rows={**table.rows, row: changed}):
        return fails(test)


def _file_of(name: str, table: Table) -> Path:
    """A table does not know its module, and others may import it."""
    modules = (module for key, module in sys.modules.items() if key.startswith("calcsheets.clauses."))
    paths = [Path(module.__file__ or "") for module in modules if vars(module).get(name) is table]
    return relative(next((path for path in paths if f"\n{name} = " in path.read_text(encoding="utf-8")), paths[0]))
