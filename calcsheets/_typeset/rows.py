"""What a step prints in each of its columns: number, reference, working, and result or verdict."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Any, NamedTuple

from calcsheets._record.blocks import Matrix, Step
from calcsheets._record.language import Language
from calcsheets._record.record import Record
from calcsheets._record.text import Text, _
from calcsheets._record.utilisation import utilisation
from calcsheets._record.value import Argument, Check, Value
from calcsheets._typeset import amounts
from calcsheets._typeset.matrices import MatrixView
from calcsheets._typeset.measures import BODY_POINTS, NOTE_POINTS, SOURCE_POINTS
from calcsheets._typeset.outline import Outline, Spot
from calcsheets._typeset.rich import Latex, Styled, joined, units_in_language
from calcsheets._typeset.words import marked_verdict, named, symbol
from calcsheets._working.line import Line

_FROM_A_FILE = ("input", "default", "annex")
_MOST_SPOTS = 4
_NOT_VALID = Styled(_("not valid: rests on a formula outside its range"), tone="warning")
_STATES = {
    "unconfirmed": Styled(_("unconfirmed"), strong=True, tone="warning"),
    "confirmed": _("confirmed by the project"),
    "overridden": Styled(_("overridden by the project"), strong=True),
    "own": _("own annex file"),
}


class Prose(NamedTuple):
    item: Any
    points: float = BODY_POINTS


class Formula(NamedTuple):
    # LaTeX, in the parts that it may be broken between.
    parts: list[str]
    points: float = 10


class Source(NamedTuple):
    """What a symbol in the formulas stood for, and where that is stated."""

    argument: Argument
    spots: list[Spot]


NO_SOURCES: Mapping[str, Source] = MappingProxyType({})


@dataclass
class StepRow:
    anchor: str
    number: str
    reference: Any
    working: list[Prose | Formula]
    # Empty where the working takes the result's column too.
    result: list[Prose] = field(default_factory=list)
    # By the name in a formula's \href.
    sources: Mapping[str, Source] = field(default_factory=dict)
    # The result stands beside the first line, not the last.
    is_given: bool = False
    is_failing: bool = False
    is_changed: bool = False


class Rows:
    def __init__(self, record: Record, outline: Outline, decimal: str) -> None:
        self._record, self._outline, self._decimal = record, outline, decimal
        self._touched = record.changes.touched if record.changes else frozenset()

    def steps(self, run: list[Step]) -> Iterator[StepRow]:
        for before, step in zip([None, *run], run, strict=False):
            yield self._step(step, before.item if before else None)

    def matrix(self, block: Matrix, view: MatrixView) -> StepRow:
        item = block.item
        title = [named(item.label, item.scope), *([", ", symbol(item.symbol)] if view.table and item.symbol else [])]
        notes: list[Any] = [_("Rows: {rows}. Columns: {columns}.", rows=block.rows, columns=block.columns)]
        if view.shown_columns < view.all_columns:
            notes.append(
                _(
                    "Columns shown: {shown} of {all}; the rest are in the results file.",
                    shown=view.shown_columns,
                    all=view.all_columns,
                )
            )
        row = self._row(block, [Prose(Styled(*title))])
        row.working += [Formula([view.latex], view.points)] if view.latex else []
        row.working += [Prose(Styled(joined(notes + self._origins(block), " "), tone="quiet"), SOURCE_POINTS)]
        row.working += [] if item.valid else [Prose(_NOT_VALID, NOTE_POINTS)]
        return row

    def _row(self, block: Step | Matrix, working: list[Prose | Formula]) -> StepRow:
        item = block.item
        row = StepRow(self._outline.anchor(block), self._outline.number(block), _reference(item), working)
        row.is_changed = item.key in self._touched
        row.sources = {each.name: Source(each, self._outline.spots(each.values, block)) for each in item.arguments}
        return row

    def _step(self, step: Step, before: Value | Check | None) -> StepRow:
        item = step.item
        row = self._row(step, [Prose(named(item.label, amounts.new_scope(item, before)))])
        row.is_given = isinstance(item, Value) and not item.lines and not amounts.is_criterion(item)
        row.is_failing = isinstance(item, Check) and item.ok is False
        row.working += [_line(line, item, self._record.language) for line in item.lines]
        if isinstance(item, Value) and amounts.is_bulky(item):
            row.working.append(Prose(Styled(_amount(item), tone="aside")))
        if item.reason:
            row.working.append(Prose(Styled(item.reason, tone="aside")))
        if isinstance(item, Check) and not item.ok and item.remedy:
            row.working.append(Prose(Styled(item.remedy, tone="warning")))
        origins = _sources(row.sources) if row.sources else self._origins(step)
        row.working += [Prose(Styled(words, tone="quiet"), SOURCE_POINTS) for words in origins]
        row.result = self._result(item)
        return row

    def _origins(self, block: Step | Matrix) -> list[Text]:
        """For a value with no formula: the step it repeats, or those it rests on."""
        item = block.item
        if getattr(item, "origin", "") in _FROM_A_FILE:
            return []
        own = self._outline.anchor(block)
        spots = [spot for spot in self._outline.spots([item]) if spot.anchor != own]
        spots = spots or [spot for spot in self._outline.spots_of_keys(item.uses, block) if spot.anchor != own]
        return [_("From {places}.", places=_listed(spots, 2 * _MOST_SPOTS))] if spots else []

    def _result(self, item: Value | Check) -> list[Prose]:
        lines = []
        if isinstance(item, Check):
            lines.append(Prose(Styled(marked_verdict(item), strong=True)))
            if ratio := utilisation(item, self._decimal):
                lines.append(Prose(_("utilisation {ratio}", ratio=ratio), 8.7))
        elif amounts.is_criterion(item):
            answer = _("not assessed") if item.si is None else _("met") if item.si else _("not met")
            lines.append(Prose(Styled(answer, strong=True)))
        else:
            lines.append(
                Prose("" if amounts.is_bulky(item) else Styled(_amount(item), strong=item.origin not in _FROM_A_FILE))
            )
        return lines if amounts.is_valid(item, self._record) else [*lines, Prose(_NOT_VALID, NOTE_POINTS)]


def _reference(item: Value | Check) -> list[Any]:
    origin = getattr(item, "origin", "clause")
    parts: list[Any] = [{"input": _("input"), "default": _("default"), "solver": _("solved numerically")}.get(origin)]
    if item.reference or item.equation:
        parts.append(Styled(amounts.cited(item.reference), f" ({item.equation})" if item.equation else ""))
    if isinstance(item, Value) and origin == "annex":
        parts += [None if item.reference else _("national annex"), _STATES.get(item.state or "")]
    return [part for part in parts if part]


def _amount(value: Value) -> Styled:
    typed = [amounts.as_typed(value), " = "] if amounts.typed_otherwise(value) else []
    return Styled(*([symbol(value.symbol), " = "] if value.symbol else []), *typed, amounts.shown(value))


def _line(line: Line, item: Value | Check, language: Language) -> Prose | Formula:
    if line.kind not in ("condition", "range"):
        return Formula([units_in_language(part, language, is_latex=True) for part in amounts.parts(line, item)])
    found = line.substituted or line.result
    relation = Styled(Latex(line.linked or line.symbolic), *([":\u2002", Latex(found)] if found else []))
    if line.kind == "condition":
        return Prose(Styled(_("since {relation}", relation=relation), tone="aside"))
    if line.holds:
        return Prose(Styled(_("valid for {relation}", relation=relation), tone="aside"))
    return Prose(Styled(_("**OUTSIDE ITS RANGE.** Valid for {relation}", relation=relation), tone="warning"))


def _sources(sources: Mapping[str, Source]) -> list[Text]:
    """Symbols that come from the same places are named together."""
    groups: dict[str, tuple[list[Spot], list[Any]]] = {}
    for source in sources.values():
        # A figure fixed by the rule itself, such as a least strength, has no other source.
        if any(value.key or (value.uses and not value.typed) for value in source.argument.values):
            same = repr([spot.name for spot in _distinct(source.spots)])
            groups.setdefault(same, (source.spots, []))[1].append(symbol(source.argument.symbol))
    parts = [
        Styled(symbols, " ", _listed(spots, _MOST_SPOTS) if spots else _("in the results file"))
        for spots, symbols in groups.values()
    ]
    return [_("From {places}.", places=joined(parts, "; "))] if parts else []


def _distinct(spots: list[Spot]) -> list[Spot]:
    """One for each table, however many of its rows are used."""
    firsts: dict[str, Spot] = {}
    for spot in spots:
        firsts.setdefault(repr(spot.name), spot)
    return list(firsts.values())


def _listed(spots: list[Spot], most: int) -> Styled:
    links: list[Any] = [Styled(spot.name, link=spot.anchor) for spot in _distinct(spots)]
    return joined(links if len(links) <= most else [*links[: most - 1], "…", links[-1]], ", ")
