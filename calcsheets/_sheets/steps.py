"""What a sheet calls to work something out."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from types import SimpleNamespace
from typing import Any

from calcsheets._notation import respelt_unit
from calcsheets._project.inputs import Inputs
from calcsheets._record.blocks import Step
from calcsheets._record.constants import constant
from calcsheets._record.text import Text, _
from calcsheets._record.value import Argument, Check, Value
from calcsheets._sheets.binding import bind, operands, variant
from calcsheets._sheets.clause_watch import ClauseWatch
from calcsheets._sheets.recorder import Item, Recorder
from calcsheets._sheets.remedies import only_for_remedy, remedy_of
from calcsheets._working.clause import Clause, Working
from calcsheets._working.rules import Table, Variants
from calcsheets.errors import ClauseError


class Steps:
    def __init__(self, recorder: Recorder, own_inputs: Inputs | None = None) -> None:
        self._recorder = recorder
        self._watch = ClauseWatch(recorder, own_inputs)

    def calc(
        self,
        rule: Clause | Variants,
        /,
        *sources: Any,
        key: str = "",
        symbol: str = "",
        label: Text | str = "",
        unit: str | None = None,
        show: Any = True,
        **arguments: Any,
    ) -> Any:
        """Run a clause, for a Value, or None if the rule does not apply.

        An argument that is not given by name is taken from the first of `sources` that has it.
        """
        if (clause := variant(rule, sources, arguments)) is None:
            return None
        bound = bind(clause, sources, arguments)
        working = self._work(clause, sources, bound, symbol, unit and respelt_unit(unit))
        trace = working.trace
        read = [bound[name] for name in trace.names_read if name in bound]
        symbol = (symbol or trace.result_name).rstrip("_")
        key = key or symbol or clause.__name__
        value = Value(
            trace.result,
            working.unit,
            symbol=symbol,
            label=label or Text(clause.summary),
            reference=clause.reference,
            equation=clause.equation,
            uses=self._recorder.keys_of(read),
            lines=working.lines,
            arguments=_arguments(working, bound),
            valid=trace.in_range and _all_valid(read),
            rule=clause,
        )
        value = self._add(key, value, show)
        if not trace.in_range:
            self._fail_range(value, key)
        return value

    def check(
        self,
        rule: Clause | Variants,
        /,
        *sources: Any,
        key: str = "",
        label: Text | str = "",
        remedy: Text | None = None,
        reference: str = "",
        show: Any = True,
        _plain: bool = False,
        **arguments: Any,
    ) -> Check | None:
        """Run a clause that must hold. `reference` names the rule behind a general one, such as `at_most`.

        `_plain` leaves out the key and the remedy that a built-in clause brings.
        """
        if (clause := variant(rule, sources, arguments)) is None:
            return None
        required = clause._requirement if clause._is_own or not _plain else None
        key = key or (required.key if required else clause.__name__)
        # What only the remedy needs may be given by name too.
        for_remedy = {name: arguments.pop(name) for name in only_for_remedy(clause) if name in arguments}
        bound = bind(clause, sources, arguments)
        working = self._work(clause, sources, bound)
        trace = working.trace
        if not isinstance(trace.result, bool):
            raise ClauseError(f"{clause.__name__} gives a number, not a verdict; use calc()")
        need = None
        if required and not remedy:
            calc = partial(self.calc, key=f"{key}_remedy", show=False)
            remedy, need = remedy_of(required, trace, (SimpleNamespace(**bound, **for_remedy), *sources), calc)
        check = Check(
            "",
            trace.result and trace.in_range,
            label or Text(clause.summary),
            utilisation=trace.utilisation,
            reference=reference or clause.reference,
            equation=clause.equation,
            uses=self._recorder.keys_of(bound[name] for name in trace.names_read if name in bound),
            lines=working.lines,
            arguments=_arguments(working, bound),
            remedy=remedy,
        )
        check = self._add(key, check, show)
        if need and show:
            self.show(need)
        return check

    def look_up(self, table: Table, /, *choices: Any, key: str = "", show: Any = True) -> Value:
        """A figure from a standard's table, for these inputs or results. With a key, it is a result of this sheet."""
        figure = constant(table.of(*choices), table.symbol)
        figure = replace(figure, uses=self._recorder.keys_of(choices), rule=table)
        return self.given(figure, key, label=Text(table.label), reference=table.cited(*choices), show=show)

    def keep(self, value: Value | Mapping[str, Value], key: str = "", **options: Any) -> Value | None:
        """Make a value a result of this sheet, without printing it. Of a dictionary, each under its own key."""
        if isinstance(value, Mapping):
            for name, member in value.items():
                self.given(member, name, show=False)
            return None
        return self.given(value, key or getattr(value, "symbol", ""), show=False, **options)

    def applies(self, rule: Clause | Variants, /, *sources: Any, **arguments: Any) -> bool:
        """Whether these values are within the clause's range and, if it gives a verdict, meet it. Records nothing."""
        if (clause := variant(rule, sources, arguments)) is None:
            return False
        trace = self._work(clause, sources, bind(clause, sources, arguments)).trace
        return trace.in_range and trace.result is not False

    def given(
        self,
        value: Value,
        key: str = "",
        *,
        symbol: str = "",
        label: Text | str = "",
        reference: str = "",
        show: Any = True,
    ) -> Value:
        """Print an input, an annex value or an earlier result. With a key, it also becomes a result of this sheet."""
        if not isinstance(value, Value):
            raise ClauseError(f"given() needs a value, not {value!r}")
        uses = self._recorder.keys_of([value])
        named = replace(
            value,
            symbol=symbol or value.symbol,
            label=label or value.label,
            reference=reference or value.reference,
            lines=(),
            arguments=(),
        )
        kept = named
        if key:
            origin = "choice" if value.key else value.origin
            kept = self._recorder.add(key, replace(named, origin=origin, uses=uses, state=None, replaced=""))
        if show:
            from_a_file = value.origin in ("input", "default", "annex")
            self._recorder.put(Step(named if from_a_file else kept), [kept, value] if from_a_file else [kept])
        return kept

    def decide(
        self,
        key: str,
        answer: Any,
        label: Text,
        *,
        uses: Iterable[Any],
        symbol: str = "",
        reference: str = "",
        reason: Text | None = None,
        show: Any = True,
    ) -> Value:
        """Record a word, a count or a criterion that needs no formula. An answer of `none` is "not assessed"."""
        sources = list(uses)
        value = Value(
            answer.si if isinstance(answer, Value) else answer,
            origin="choice",
            symbol=symbol,
            label=label,
            reference=reference,
            uses=self._recorder.keys_of([answer, *sources]),
            valid=_all_valid(sources),
            reason=reason,
        )
        return self._add(key, value, show)

    def verdict(
        self,
        key: str,
        ok: Any,
        label: Text,
        reason: Text,
        *,
        uses: Iterable[Any],
        reference: str = "",
        remedy: Text | None = None,
    ) -> Check:
        """Record a check that needs no formula. A verdict of `none` is "not assessed"."""
        keys = self._recorder.keys_of([ok, *uses])
        check = Check("", None if ok is None else bool(ok), label, (), None, reference, "", keys, (), reason, remedy)
        return self._add(key, check, True)

    def show(self, *items: Value | Check | None) -> None:
        """Print steps that were worked out with show=false."""
        for item in (item for item in items if item is not None):
            source = self._recorder.record.values[item.uses[0]] if len(item.uses) == 1 else None
            # A copy of an annex value is printed as the value itself, so that its state is seen.
            if source is not None and source.origin == "annex" and source.label == item.label and source == item:
                self._recorder.put(Step(source), [item, source])
            else:
                self._recorder.put(Step(item), [item])

    def _work(
        self,
        clause: Clause,
        sources: Iterable[Any],
        bound: Mapping[str, Any],
        symbol: str = "",
        unit: str | None = None,
    ) -> Working:
        working = clause._work(operands(bound), symbol, unit)
        self._watch.refuse_hidden_inputs(clause, working, sources)
        self._watch.give_notices(clause, working)
        return working

    def _add(self, key: str, item: Item, show: Any) -> Item:
        item = self._recorder.add(key, item)
        if show:
            self.show(item)
        return item

    def _fail_range(self, value: Value, name: str) -> None:
        check = Check(
            "",
            False,
            _("Range of the formula: {formula}", formula=value.label),
            reference=value.reference,
            uses=value.uses,
            arguments=value.arguments,
            lines=tuple(replace(line, kind="requirement") for line in value.lines if line.kind == "range"),
            remedy=_("Use another method: this result, and all that rests on it, is not valid."),
        )
        self._add(f"{name}_range", check, True)


def _arguments(working: Working, bound: Mapping[str, Any]) -> tuple[Argument, ...]:
    read = {name: bound[name] for name in working.trace.names_read if name in bound}
    members = {name: given if isinstance(given, list) else [given] for name, given in read.items()}
    return tuple(
        Argument(name, working.symbols[name], tuple(member for member in given if isinstance(member, Value)))
        for name, given in members.items()
    )


def _all_valid(sources: Iterable[Any]) -> bool:
    return all(_all_valid(source) if isinstance(source, list) else getattr(source, "valid", True) for source in sources)
