"""Keys in any letter case, spelt again as the sections know them."""

from collections.abc import Iterator
from typing import Any

from calcsheets._project.place import Location, Section, dotted
from calcsheets._refusal import spelt
from calcsheets.errors import Problem, ProjectError


def respelt(tables: dict[str, Any], schema: type[Section], file: str) -> dict[str, Any]:
    """A copy of a file's tables. What is not known is left for validation to refuse."""
    problems: list[Problem] = []

    def items(table: dict[str, Any], section: type[Section], at: Location) -> Iterator[tuple[str, Any]]:
        firsts: dict[str, str] = {}
        inner = section.tables() | section.lists()
        for typed, item in table.items():
            key = spelt(typed, section.model_fields)
            if firsts.setdefault(key, typed) != typed:
                # They cannot be joined: TOML forgets the order of [[Storeys]] among [[storeys]].
                what = f'it is written both as "{firsts[key]}" and as "{typed}"'
                problems.append(
                    Problem(file, dotted((*at, key)), what, f'Write "{key}" throughout, and each key once.')
                )
            yield key, copy(item, inner.get(key, Section), (*at, key))

    def copy(item: Any, section: type[Section], at: Location) -> Any:
        if isinstance(item, list):
            return [copy(member, section, (*at, position)) for position, member in enumerate(item)]
        if isinstance(item, str) and section.shorthand():
            return {section.shorthand(): item}
        return dict(items(item, section, at)) if isinstance(item, dict) else item

    known = dict(items(tables, schema, ()))
    if problems:
        raise ProjectError(problems)
    return known
