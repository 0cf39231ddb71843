"""`calcsheets build`."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path

from calcsheets._cli.outcome import Order, Outcome
from calcsheets._cli.terminal import Said, aligned, say
from calcsheets._paths import project_file, project_name
from calcsheets.errors import Problem


def build_projects(paths: Sequence[Path], order: Order) -> int:
    """Build every project that can be built, and return the worst exit code."""
    if len(paths) == 1:
        return _make(paths[0], order).written().show()
    from calcsheets._cli.workers import in_processes

    done = dict(_name_clashes(paths))
    waiting = [path for path in dict.fromkeys(paths) if path not in done]
    with _progress(len(waiting)) as advance, closing(in_processes(partial(_make, order=order), waiting)) as finished:
        for path, outcome in finished:
            done[path] = outcome.written() if isinstance(outcome, Outcome) else _died(path, outcome.how)
            advance()
    outcomes = {path: done[path] for path in paths}
    code = max([outcome.show() for outcome in outcomes.values()])
    _show_summary(outcomes)
    return code


def _make(path: Path, order: Order) -> Outcome:
    # Imported here, so that a process that only hands out projects starts at once.
    from calcsheets._cli.making import make

    return make(path, order)


def _died(path: Path, how: str) -> Outcome:
    what = f"the process that was building it {how}; no file was changed"
    fix = "Build it by itself. It may have run out of memory, or its own Python may end the program."
    return Outcome.refusal(str(Problem(str(path), "", what, fix)))


def _name_clashes(paths: Sequence[Path]) -> Iterator[tuple[Path, Outcome]]:
    # Windows and macOS take Job.pdf and job.pdf for one file.
    names = {path: report_name(path).casefold() for path in paths if _is_there(path)}
    for path, name in names.items():
        if others := " and ".join(str(other) for other in names if other != path and names[other] == name):
            what = f"has the same name as {others}, so one report would replace the other; none of them was built"
            fix = "Rename one, or build each with its own -o DIR."
            yield path, Outcome.refusal(str(Problem(str(path), "", what, fix)))


def report_name(path: Path) -> str:
    """Found without reading the project, which may run its Python."""
    file = project_file(path)
    return project_name(file, file.parent.resolve())


def _is_there(path: Path) -> bool:
    try:
        return path.exists()
    except OSError:
        return False


@contextmanager
def _progress(total: int) -> Iterator[Callable[[], None]]:
    if not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    columns = ("Building", BarColumn(), MofNCompleteColumn(), TimeElapsedColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as progress:
        yield partial(progress.advance, progress.add_task("", total=total))


def _show_summary(outcomes: dict[Path, Outcome]) -> None:
    rows: list[tuple[str, ...]] = [("Project", "Status", "Failed", "Passed", "Not assessed", "Notices")]
    for path, outcome in outcomes.items():
        rows.append((str(path), _status(outcome).text, *map(str, outcome.tally or "----")))
    head, *lines = aligned(rows)
    say(f"\n{head}")
    for line, outcome in zip(lines, outcomes.values(), strict=True):
        say(line, colour=_status(outcome).colour)


def _status(outcome: Outcome) -> Said:
    return Said(outcome.tally.word, outcome.tally.colour) if outcome.tally else Said("NOT BUILT", "red")
