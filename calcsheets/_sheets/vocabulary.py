"""Every name that a sheet can use, besides the other sheets' and those that steer the run."""

from collections.abc import Callable
from types import ModuleType, SimpleNamespace
from typing import Any

from jinja2 import pass_context
from jinja2.runtime import Context

from calcsheets import _figures, clauses, solvers
from calcsheets._project.read import ProjectData
from calcsheets._record.constants import constant, rounded, span
from calcsheets._sheets.arrays import Arrays
from calcsheets._sheets.content import Content, _
from calcsheets._sheets.gathering import Gathering
from calcsheets._sheets.namespace import Current
from calcsheets._sheets.own_clauses import OwnClauses
from calcsheets._sheets.recorder import Recorder
from calcsheets._sheets.rows import Loops, each, every, largest, smallest
from calcsheets._sheets.steps import Steps
from calcsheets._sheets.tabulating import tabulate
from calcsheets._working.clause import Clause
from calcsheets._working.rules import Table, Variants
from calcsheets.errors import ClauseError

# An own sheet may have had one of these names before the word existed. In own sheets, the name keeps that meaning.
NEWER_WORDS = ("each", "every", "largest", "smallest", "tabulate", "keep", "look_up", "gather", "can_run", "share_all")


def vocabulary(project: ProjectData, recorder: Recorder) -> dict[str, Any]:
    steps, arrays = Steps(recorder, project.inputs.own), Arrays(recorder)
    content = Content(recorder, project.library.files)
    loops = Loops(recorder)
    known_solvers = _members(solvers)

    def solve(solver: Callable[..., Any], /, **arguments: Any) -> Any:
        # Its annotations are evaluated, so it must not be of a template's making.
        if solver not in vars(known_solvers).values():
            raise ClauseError("solve() needs one of the built-in solvers")
        return arrays.solve(solver, **arguments)

    @pass_context
    def check(context: Context, /, *given: Any, **named: Any) -> Any:
        # In an own sheet, a check's key has always been its clause's name.
        return steps.check(*given, **named, _plain=context.name in project.library.templates)

    functions: tuple[Callable[..., Any], ...] = (
        *(steps.calc, check, steps.applies, steps.given, steps.decide, steps.verdict, steps.show, constant),
        *(solve, arrays.part, arrays.row_of, arrays.sweep, span, rounded, recorder.share),
        *(content.table, content.matrix, content.figure, content.picture, content.notice, content.conclude),
        *(content.key_result, content.assume, content.not_covered, _),
        *(steps.keep, steps.look_up, recorder.share_all, each, every, largest, smallest),
    )
    return {
        **{function.__name__: function for function in functions},
        **{name: _clauses_of(module) for name, module in clauses.LIBRARIES.items()},
        "own": OwnClauses(project.library),
        "project": project.inputs,
        "annex": project.annex,
        "here": Current(lambda: recorder.scope.namespace),
        "solvers": known_solvers,
        "figures": _members(_figures),
        "tabulate": lambda *given, **options: tabulate(content, *given, **options),
        "gather": Gathering(),
        "_each": loops.begin,
        "_enter_row": loops.enter_row,
        "_leave_row": loops.leave_row,
        "_end_rows": loops.end,
        "_enter": recorder.enter,
        "_leave": recorder.leave,
        "_heading": content.heading,
        "_sentences": recorder.sentences,
        "_end_paragraph": recorder.end_paragraph,
    }


def _members(package: ModuleType) -> SimpleNamespace:
    return SimpleNamespace(**{name: getattr(package, name) for name in package.__all__})


def _clauses_of(package: ModuleType) -> SimpleNamespace:
    rules = {name: member for name, member in vars(package).items() if isinstance(member, Clause | Table | Variants)}
    return SimpleNamespace(**rules)
