"""`calcsheets explain`."""

from collections.abc import Mapping
from pathlib import Path

from calcsheets._api import load
from calcsheets._checking.derivation import derivation
from calcsheets._cli.terminal import PASSED, say
from calcsheets._refusal import fix_for_result_key
from calcsheets.errors import Problem, ProjectError


def explain_result(path: Path, key: str, overrides: Mapping[str, str], depth: int | None) -> int:
    project = load(path, overrides=overrides)
    report = project.calculate()
    known = [*report._record.values, *report._record.checks]
    if key not in known:
        raise ProjectError(
            [Problem(project._data.file, key, "there is no such result", fix_for_result_key(key, known))]
        )
    say("\n".join(derivation(report._record, key, report._language, depth)))
    return PASSED
