"""The figures in the annex files, against the tests in tests/annexes."""

import runpy
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any
from unittest.mock import patch

from calcsheets.annexes import load_annex
from calcsheets.annexes._files import _GROUP_SETTINGS, _files, dotted
from mutation.mutant import ROOT, Choice, Mutant, fails, relative

_load = cache(load_annex)


def mutants(choice: Choice) -> Iterator[Mutant]:
    for path in sorted((ROOT / "calcsheets/annexes").glob("*.toml")):
        text = path.read_text(encoding="utf-8")
        name = next(name for name in _files() if f'\nname = "{name}"' in text)
        for group in _files()[name]["values"]:
            for key, written in dotted({key: item for key, item in group.items() if key not in _GROUP_SETTINGS}):
                kind = f" type {group['spectrum_type']}" if "spectrum_type" in group else ""
                label = f"annex {name}{kind}: {key} = [{written}]"
                if choice.covers(label, relative(path)):
                    *heads, last = key.split(".")
                    holder = group
                    for head in heads:
                        holder = holder[head]
                    for change, changed in choice.changes(label, written, is_count=isinstance(written, int)):
                        yield Mutant(change, str(relative(path)), partial(_fails_with, holder, last, changed))


def _fails_with(holder: dict[str, Any], key: str, changed: object) -> bool:
    tests = _tests()
    _load.cache_clear()
    with patch.dict(holder, {key: changed}):
        return any(map(fails, tests))


@cache
def _tests() -> list[Callable[[], None]]:
    """Each case of each parametrised test. They share the annexes that they load, for speed."""
    tests: list[Callable[[], None]] = []
    for path in sorted((ROOT / "tests/annexes").glob("test_*.py")):
        for test in runpy.run_path(str(path)).values():
            match getattr(test, "pytestmark", ()):
                case [mark] if mark.name == "parametrize":
                    test.__globals__["load_annex"] = _load
                    tests += (partial(test, *(it if isinstance(it, tuple) else (it,))) for it in mark.args[1])
    if any(map(fails, tests)):
        raise SystemExit("The tests in tests/annexes fail as they are. Mend that first.")
    return tests
