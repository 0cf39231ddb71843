"""From one project to the content of its files. No report is written here, so a build may die at any point."""

import errno
from collections.abc import Callable
from pathlib import Path
from typing import Any

from calcsheets._api import Project, load, results_at
from calcsheets._cli.outcome import Order, Outcome
from calcsheets._cli.terminal import explained, warned
from calcsheets._cli.verdicts import check_lines, exit_code, status_line, tally
from calcsheets.errors import Problem, ProjectError

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def make(
    path: Path,
    order: Order,
    loaded: Callable[[Project], None] = lambda project: None,
    earlier: Callable[[Path], dict[str, Any]] = results_at,
) -> Outcome:
    """`loaded` hears of the project before it is calculated, and `earlier` reads what `order.since` names."""
    try:
        project = load(path, overrides=order.overrides)
        loaded(project)
        report = project.calculate(checkers_copy=order.checkers_copy)
        if order.since:
            report._mark_changes(earlier(order.since))
        with warned() as warnings:
            files = report._contents(order.targets(project.name))
        lines = [status_line(project.name, report), *check_lines(report, only_unmet=True), *warnings]
        return Outcome(exit_code(report, order.strict), lines, files, tally(report))
    except Exception as error:
        if isinstance(error, OSError) and error.errno in _NO_ROOM:
            # WeasyPrint copies the fonts to the temporary folder.
            what = f"a temporary file cannot be written ({error.strerror}); no file was changed"
            return Outcome.refusal(str(Problem(str(path), "", what, "Free some space on the system's disk.")))
        problems = error.problems if isinstance(error, ProjectError) else ()
        return Outcome.refusal(explained(error, path), [Path(each.file).absolute() for each in problems if each.file])
