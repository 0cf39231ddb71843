"""Notes which inputs the sheets read, and gives a notice for those that were typed in vain."""

from typing import Any

from calcsheets._project.inputs import Inputs, all_values
from calcsheets._record.blocks import Notice
from calcsheets._record.record import Record
from calcsheets._record.text import _
from calcsheets._record.value import Value

# These describe the job whatever its sheets are, and `own` is told input by input.
_NOT_TOLD = ("project", "revisions", "site", "building", "storeys", "own")


class _Watched(Inputs):
    __slots__ = ("_read",)
    _read: set[str]

    def __getitem__(self, key: str) -> Any:
        self._read.add(key)
        return super().__getitem__(key)


def watched(member: Any) -> Any:
    """A copy of the inputs that remembers what is read from it."""
    if isinstance(member, list):
        return [watched(inner) for inner in member]
    if not isinstance(member, Inputs):
        return member
    copy = _Watched({key: watched(inner) for key, inner in member._members.items()})
    object.__setattr__(copy, "_read", set())
    return copy


def peek(source: Any, name: str, default: Any) -> Any:
    """`getattr`, without counting as a use."""
    return source._members.get(name, default) if isinstance(source, Inputs) else getattr(source, name, default)


def note_unused_inputs(inputs: Any, record: Record) -> None:
    sections = {section.sheet: section for section in record.sections}
    for sheet, runs in inputs.own._members.items():
        unused = [name for run in (runs if isinstance(runs, list) else [runs]) for name in _unused_own(run, runs)]
        if unused and sheet in sections:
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


def _unused_own(run: _Watched, runs: Any) -> list[str]:
    typed = [name for name, value in run._members.items() if isinstance(value, Value) and value.origin == "input"]
    prefix = f"{run.name.si}." if isinstance(runs, list) else ""
    return [prefix + name for name in typed if name != "name" and name not in run._read]


def _is_used(table: _Watched, name: str) -> bool:
    """Whether a sheet read anything that was typed there. Reading a default, or finding a key absent, is no use."""
    member = table._members[name]
    if isinstance(member, _Watched):
        return any(_is_used(member, inner) for inner in member._members)
    is_typed = member.origin != "default" if isinstance(member, Value) else member is not None
    return name in table._read and is_typed and not (isinstance(member, list) and not member)
