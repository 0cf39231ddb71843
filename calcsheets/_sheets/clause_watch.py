"""Holds each use of a clause against the sheet that it runs in."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

from calcsheets._project.inputs import Inputs, all_values
from calcsheets._record.blocks import Notice
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets._sheets.library import sheet_titles
from calcsheets._sheets.namespace import Current
from calcsheets._sheets.recorder import Recorder
from calcsheets._sheets.unused_inputs import peek
from calcsheets._working.bare_figures import Doubt
from calcsheets._working.clause import Clause, Working
from calcsheets._working.dimensions import dimension_of_unit
from calcsheets._working.numbers import ALL_FIGURES, printed
from calcsheets._working.tree import Assignment, names
from calcsheets.errors import ClauseError


class ClauseWatch:
    def __init__(self, recorder: Recorder, own_inputs: Inputs | None) -> None:
        self._recorder, self._own_inputs = recorder, own_inputs
        self._built_in = set(sheet_titles())
        self._noticed: set[tuple[str, Doubt]] = set()

    def refuse_hidden_inputs(self, clause: Clause, working: Working, sources: Iterable[Any]) -> None:
        """The report would list one value and calculate with another."""
        if not clause._is_own:
            return
        for name, si, unit in _fixed_figures(clause, working):
            listed = [peek(source, name, None) for source in sources if not isinstance(source, Current)]
            listed += [value for value in self._inputs() if name in (value.symbol, value.key.rpartition(".")[2])]
            for value in listed:
                is_alike = isinstance(value, Value) and dimension_of_unit(value.unit) == dimension_of_unit(unit)
                if is_alike and value.is_number and not math.isclose(value.si, si, rel_tol=1e-12):
                    raise ClauseError(
                        f"{clause.__name__} takes {name} = {printed(si, unit, ALL_FIGURES).text()} from "
                        f"{clause.__wrapped__.__code__.co_filename}, which hides {value.key or name} = {value}; "
                        f"make {name} an argument of the clause, or rename one of the two"
                    )

    def give_notices(self, clause: Clause, working: Working) -> None:
        if not working.doubts or (self._sheet in self._built_in and not clause._is_own):
            return
        for doubt in working.doubts:
            if (clause.__name__, doubt) not in self._noticed:
                self._noticed.add((clause.__name__, doubt))
                count = sum(name == clause.__name__ for name, _doubt in self._noticed)
                key = f"{self._recorder.scope.key}.{clause.__name__}_bare_number{count if count > 1 else ''}"
                self._recorder.put(Notice(key, _wording(clause.__name__, doubt)))

    @property
    def _sheet(self) -> str:
        return self._recorder.running[-1].section.sheet

    def _inputs(self) -> Iterator[Value]:
        """Those of the running sheet, and of this run if it has several."""
        inputs = peek(self._own_inputs, self._sheet, None)
        if isinstance(inputs, list):
            keys = [scope.key for scope in self._recorder.running[-1].scopes]
            inputs = next((run for run in inputs if f"{self._sheet}.{run.name.si}" in keys), None)
        return all_values(inputs) if inputs else iter(())


def _fixed_figures(clause: Clause, working: Working) -> Iterator[tuple[str, float, str]]:
    """The constants of its file, and the steps before the result that rest on no argument."""
    trace, constants = working.trace, clause._definition.constants
    yield from ((name, si, unit) for name, (si, unit) in constants.items() if name in trace.names_read)
    for step in trace.steps:
        if (
            isinstance(step, Assignment)
            and step.name != trace.result_name
            and constants.keys() >= set(names(step.expression))
        ):
            yield step.name, trace.numbers[step.name], step.unit


def _wording(clause: str, doubt: Doubt) -> Text:
    if doubt.number is None:
        return _(
            "The clause {clause} uses an angle as a plain number, and takes it in radians. "
            "Divide it by degree or radian to say which is meant.",
            clause=clause,
        )
    number = Value(doubt.number)
    if doubt.measure == "angle":
        return _(
            "The clause {clause} takes the bare number {number} as an angle in radians. "
            "Give it a unit, degree or radian, to say which is meant.",
            clause=clause,
            number=number,
        )
    return _(
        "The clause {clause} takes the bare number {number} as a fraction, which is {share}. "
        "Give it in percent to say what is meant.",
        clause=clause,
        number=number,
        share=Value(doubt.number, "%"),
    )
