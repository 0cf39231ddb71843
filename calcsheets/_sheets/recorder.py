"""Writes into the record at the place a running sheet has reached."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, TypeVar

from calcsheets._record.blocks import Block, Notice, Paragraph, Section, Step
from calcsheets._record.record import Record
from calcsheets._record.text import Text, _
from calcsheets._record.value import Check, Value
from calcsheets._sheets.namespace import Namespace
from calcsheets.errors import ClauseError

Item = TypeVar("Item", Value, Check)

_NUMBERED = {
    "storey": _("storey {number}"),
    "mode": _("mode {number}"),
    "layer": _("layer {number}"),
    "load": _("load {number}"),
}


@dataclass(frozen=True)
class Scope:
    key: str
    namespace: Namespace
    words: tuple[Text | str, ...] = ()
    # Worked out and recorded, but not printed: it repeats another scope number for number.
    quiet: bool = False
    # What it would print, kept back until it is known whether this row is the one to show.
    held: list[Callable[[], None]] | None = None


@dataclass
class Place:
    """One running sheet."""

    section: Section
    scopes: list[Scope]
    open_paragraph: Paragraph | None = None
    unplaced: list[str] = field(default_factory=list)
    # 3 in a sheet that runs several times, each under a heading of its own.
    top_heading: int = 2
    # The `each` loops that are running, the innermost last.
    loops: list[Any] = field(default_factory=list)


class Recorder:
    def __init__(self, record: Record) -> None:
        self.record = record
        # A sheet that needs another waits beneath it.
        self.running: list[Place] = []
        self._shown: set[str] = set()

    @property
    def scope(self) -> Scope:
        return self.running[-1].scopes[-1]

    def enter(self, name: Any, number: int | None = None, *, title: Text | None = None, quiet: Any = False) -> None:
        outer, name = self.scope, str(name)
        namespace = outer.namespace._child(name, number)
        if not isinstance(namespace, Namespace):
            raise ClauseError(f"{outer.key}.{name} is already a value, and cannot also be a scope")
        if title is None and number is not None and name in _NUMBERED:
            title = Text(_NUMBERED[name].message, {"number": number})
        elif title is None and name in ("x", "y"):
            title = _("direction {direction}", direction=name)
        key = f"{outer.key}.{name}{'' if number is None else number}"
        namespace._title = namespace._title or title
        words = outer.words if title is None else (*outer.words, title)
        self.running[-1].scopes.append(Scope(key, namespace, words, outer.quiet or bool(quiet), outer.held))

    def leave(self) -> None:
        self.running[-1].scopes.pop()

    def add(self, name: str, item: Item) -> Item:
        """Give a value or check its key in the open scope."""
        scope = self.scope
        if name in scope.namespace._members:
            raise ClauseError(f"{scope.key}.{name} is worked out twice; give one of them another key or scope")
        item = replace(item, key=f"{scope.key}.{name}", scope=scope.words)
        scope.namespace._members[name] = item
        if isinstance(item, Check):
            self.record.checks[item.key] = item
        else:
            self.record.values[item.key] = item
        self.record.unshown.add(item.key)
        twin = item.key.replace(".y.", ".x.", 1)
        if scope.quiet and twin != item.key:
            self.record.repeats[item.key] = twin
        place = self.running[-1]
        if place.section.blocks:
            self.record.places[item.key] = place.section.blocks[-1]
        else:
            place.unplaced.append(item.key)
        return item

    def forget(self, sheets: Collection[str]) -> None:
        """Take out the results of sheets that stopped halfway."""
        for results in (self.record.values, self.record.checks, self.record.places):
            for key in [key for key in results if key.partition(".")[0] in sheets]:
                del results[key]
                self.record.unshown.discard(key)

    def share(self, name: str, thing: Any) -> None:
        """Let other sheets read something that is no result: a list of members, a solver's model."""
        if isinstance(thing, Value) and not thing.key and len(thing.uses) > 1:
            # Thousands of results may rest on a model. Each names it, rather than all that it was made from.
            made = Value("assembled", origin="choice", label=_("Input to a solver"), uses=thing.uses, valid=thing.valid)
            thing = replace(thing, uses=(self.add(name, made).key,))
        self.scope.namespace._members[name] = thing

    def share_all(self, source: Any, *names: str) -> None:
        """Let these results of another scope be read in this one too, so that a clause needs only one source."""
        self.scope.namespace._members.update((name, source[name]) for name in names)

    def keys_of(self, sources: Iterable[Any]) -> tuple[str, ...]:
        """The keys behind some values. An annex value or a default enters the record when it is first used."""
        keys: list[str] = []
        for source in sources:
            if isinstance(source, list | tuple):
                keys += self.keys_of(source)
            elif isinstance(source, Check):
                keys += source.uses
            elif isinstance(source, Value) and source.key:
                self.record.values.setdefault(source.key, source)
                keys.append(source.key)
            elif isinstance(source, Value):
                keys += source.uses
        return tuple(dict.fromkeys(keys))

    def put(self, block: Block, showing: Iterable[Any] = ()) -> None:
        place = self.running[-1]
        if self.scope.quiet and not isinstance(block, Notice):
            return
        if self.scope.held is not None and not isinstance(block, Notice):
            self.scope.held.append(partial(self.put, block, showing))
            return
        place.section.blocks.append(block)
        place.open_paragraph = None
        self.record.places.update(dict.fromkeys(place.unplaced, block))
        place.unplaced.clear()
        self.locate(block, showing)

    def locate(self, block: Block, showing: Iterable[Any]) -> None:
        """A value's place is its first step, or else the first block that shows it."""
        if self.scope.quiet:
            return
        for item in showing:
            if isinstance(item, Value) and (item.origin == "choice" or not item.key) and len(item.uses) == 1:
                self._stands_for(item, block)
            if not (isinstance(item, Value | Check) and item.key):
                continue
            is_first_step = isinstance(block, Step) and not isinstance(self.record.places.get(item.key), Step)
            if item.key not in self._shown or is_first_step:
                self._shown.add(item.key)
                self.record.unshown.discard(item.key)
                self.record.places[item.key] = block

    def _stands_for(self, shown: Value, block: Block) -> None:
        """A value that is printed only under another name, or an array only member by member, is found there."""
        source = self.record.values[shown.uses[0]]
        if source.key in self.record.unshown and (not shown.key or source.si is shown.si):
            self.record.places[source.key] = block
            self.record.unshown.discard(source.key)

    def sentences(self, text: Text) -> None:
        if self.scope.quiet:
            return
        place = self.running[-1]
        self.keys_of(text.arguments.values())
        if self.scope.held is not None:
            self.scope.held.append(partial(self.sentences, text))
            return
        if place.open_paragraph is None:
            paragraph = Paragraph([])
            self.put(paragraph)
            place.open_paragraph = paragraph
        place.open_paragraph.sentences.append(text)
        # A step or a table that shows it later is the better place.
        for item in text.arguments.values():
            if isinstance(item, Value) and item.key in self.record.unshown:
                self.record.places[item.key] = place.open_paragraph
                self.record.unshown.discard(item.key)

    def end_paragraph(self) -> None:
        self.running[-1].open_paragraph = None
