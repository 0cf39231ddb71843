"""Notes which inputs the sheets read, and gives a notice for those that were typed in vain."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from calcsheets._project.inputs import Inputs, all_values
from calcsheets._record.blocks import Notice, Section, Step
from calcsheets._record.record import Record
from calcsheets._record.text import _
from calcsheets._record.value import Value

# These describe the job whatever its sheets are, and `own` is told input by input.
_NOT_TOLD = ("project", "revisions", "site", "building", "storeys", "own")


class _Watched(Inputs):
    __slots__ = ("_read",)
    _read: Counter[str]

    def __getitem__(self, key: str) -> Any:
        self._read[key] += 1
        return super().__getitem__(key)


def watched(member: Any) -> Any:
    """A copy of the inputs that remembers what is read from it."""
    if isinstance(member, list):
        return [watched(inner) for inner in member]
    if not isinstance(member, Inputs):
        return member
    copy = _Watched({key: watched(inner) for key, inner in member._members.items()})
    object.__setattr__(copy, "_read", Counter())
    return copy


def peek(source: Any, name: str, default: Any) -> Any:
    """`getattr`, without counting as a use."""
    return source._members.get(name, default) if isinstance(source, Inputs) else getattr(source, name, default)


def note_unused_inputs(inputs: Any, record: Record) -> None:
    sections = {section.sheet: section for section in record.sections}
    for sheet, runs in inputs.own._members.items():
        if sheet in sections and (unused := list(_unused_own(runs, sections[sheet], record))):
            text = _("Nothing in the sheet {sheet} uses these inputs: {names}.", sheet=sheet, names=unused)
            sections[sheet].blocks.append(Notice(f"{sheet}.unused_inputs", text))
    tables = [
        f"[[{name}]]" if isinstance(member, list) else f"[{name}]"
        for name, member in inputs._members.items()
        if isinstance(member, Inputs | list) and name not in (*_NOT_TOLD, *sections)
        if any(value.origin == "input" for value in all_values(Inputs({name: member}))) and not _is_used(inputs, name)
    ]
    if tables:
        text = _("No sheet in this report uses these tables of the project file: {tables}.", tables=tables)
        record.sections[0].blocks.insert(0, Notice("input.unused", text))


def _unused_own(runs: Any, section: Section, record: Record) -> Iterator[str]:
    """A number that is read only to be listed by `given` is unused too."""
    listed = Counter(block.item.key for block in section.blocks if isinstance(block, Step))
    used = {key for value in record.values.values() for key in value.uses}
    used |= {key for check in record.checks.values() for key in check.uses}
    for run in runs if isinstance(runs, list) else [runs]:
        for name, value in run._members.items():
            is_typed = name != "name" and isinstance(value, Value) and value.origin == "input"
            if is_typed and value.key not in used and run._read[name] <= (listed[value.key] if value.is_number else 0):
                yield f"{run.name.si}.{name}" if isinstance(runs, list) else name


def _is_used(table: _Watched, name: str) -> bool:
    """Whether a sheet read anything that was typed there. Reading a default, or finding a key absent, is no use."""
    member = table._members[name]
    if isinstance(member, _Watched):
        return any(_is_used(member, inner) for inner in member._members)
    is_typed = member.origin != "default" if isinstance(member, Value) else member is not None
    return name in table._read and is_typed and not (isinstance(member, list) and not member)
