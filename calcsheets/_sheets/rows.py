"""`each`, which works out every row of a loop in a scope of its own, and prints all or only the governing one."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from jinja2 import nodes
from jinja2.visitor import NodeTransformer

from calcsheets._record.text import Text, _
from calcsheets._record.value import Check, Value
from calcsheets._sheets.namespace import Namespace
from calcsheets._sheets.recorder import Recorder
from calcsheets.errors import ClauseError

_WORKED = ("all", "none", "first", "last", "largest", "smallest")


class _Row(NamedTuple):
    results: Namespace
    held: list[Callable[[], None]]
    # The values and checks that the row added, in order.
    made: list[Value | Check]


@dataclass
class _Loop:
    items: list[Any]
    name: str
    under: str
    worked: str
    by: str
    alike: bool
    depth: int
    rows: list[_Row] = field(default_factory=list)
    earlier: set[str] = field(default_factory=set)


class Loops:
    def __init__(self, recorder: Recorder) -> None:
        self._recorder = recorder

    def begin(
        self,
        items: Iterable[Any],
        name: str = "",
        *,
        under: str = "",
        worked: str = "all",
        by: str = "",
        alike: Any = False,
    ) -> list[Any]:
        """`each(...)` itself. docs/writing-sheets.md describes its arguments."""
        if worked not in _WORKED:
            raise ClauseError(f"worked must be one of {', '.join(_WORKED)}, not {worked!r}")
        place = self._recorder.running[-1]
        place.loops.append(_Loop(list(items), name, under, worked, by, bool(alike), len(place.scopes)))
        return place.loops[-1].items

    def enter_row(self, item: Any) -> None:
        recorder, place = self._recorder, self._recorder.running[-1]
        loop = place.loops[-1]
        if loop.under:
            recorder.enter(loop.under)
        name, number, title = _scope_of(item, loop)
        recorder.enter(name, number, title=title, quiet=loop.alike and bool(loop.rows))
        row = _Row(recorder.scope.namespace, [], [])
        if row.results._source is None and item is not row.results:
            row.results._source = item
        loop.rows.append(row)
        loop.earlier = set(row.results._members)
        if loop.worked != "all":
            place.scopes[-1] = replace(recorder.scope, held=row.held)

    def leave_row(self) -> None:
        place = self._recorder.running[-1]
        loop = place.loops[-1]
        added = (member for name, member in loop.rows[-1].results._members.items() if name not in loop.earlier)
        loop.rows[-1].made.extend(member for member in added if isinstance(member, Value | Check))
        del place.scopes[loop.depth :]

    def end(self) -> None:
        loop = self._recorder.running[-1].loops.pop()
        chosen = _chosen(loop)
        for row in loop.rows:
            # A check that does not hold is never left unprinted.
            if row is chosen or any(isinstance(made, Check) and not made.ok for made in row.made):
                for print_it in row.held:
                    print_it()


def _scope_of(item: Any, loop: _Loop) -> tuple[Any, int | None, Text | None]:
    """The name, number and title of a row's scope."""
    if isinstance(item, str) and not loop.name:
        return item, None, None
    if isinstance(item, Namespace) and loop.name in ("", item._name):
        return item._name, getattr(item, "number", None), item._title
    title = member_of(item, "title")
    title = title if isinstance(title, Text) else None
    if loop.name:
        number = member_of(item, "number") or next(n for n, other in enumerate(loop.items, start=1) if other is item)
        return loop.name, getattr(number, "si", number), title
    if (name := member_of(item, "name")) is None:
        raise ClauseError('these rows have no names; say what they are called, as in each(rows, "layer")')
    return name, None, title or _("{words}", words=str(name))


def member_of(item: Any, path: str) -> Any:
    """`path` may have dots. None if it is not there."""
    for name in path.split("."):
        item = item.get(name) if isinstance(item, dict) else getattr(item, name, None)
    return item


def _chosen(loop: _Loop) -> _Row | None:
    if loop.worked in ("all", "none") or not loop.rows:
        return None
    if loop.worked in ("first", "last"):
        return loop.rows[0 if loop.worked == "first" else -1]
    sizes = [(_size(row, loop.by), row) for row in loop.rows]
    choose = max if loop.worked == "largest" else min
    return choose((pair for pair in sizes if pair[0] is not None), key=lambda pair: pair[0], default=(0, None))[1]


def _size(row: _Row, by: str) -> Any:
    """That of the result `by`, or else of the row's last result. A check counts by its utilisation."""
    result = member_of(row.results, by) if by else row.made[-1] if row.made else None
    return result.utilisation if isinstance(result, Check) else result


def largest(rows: Iterable[Any], result: str) -> Any:
    """The row with the largest such result, or the first of those."""
    return max(rows, key=lambda row: member_of(row, result))


def smallest(rows: Iterable[Any], result: str) -> Any:
    return min(rows, key=lambda row: member_of(row, result))


def every(rows: Iterable[Any], result: str) -> list[Any]:
    """That result of each row that has it."""
    return [found for row in rows if (found := member_of(row, result)) is not None]


def each(*_arguments: Any, **_options: Any) -> None:
    raise ClauseError("each() belongs at the head of a loop, as in {% for storey in each(mass.storey) %}")


class EachToCalls(NodeTransformer):
    """Opens and closes the scopes in the loop itself. A generator could not: `loop.last` reads a row ahead."""

    def visit_For(self, node: nodes.For) -> nodes.For | list[nodes.Node]:
        self.generic_visit(node)
        match node.iter, node.target:
            case nodes.Call(node=nodes.Name(name="each") as word), nodes.Name(name=row):
                word.name = "_each"
                enter, leave = _call("_enter_row", node, nodes.Name(row, "load")), _call("_leave_row", node)
                node.body = [enter, *node.body, leave]
                return [node, _call("_end_rows", node)]
        return node


def _call(name: str, loop: nodes.For, *arguments: nodes.Expr) -> nodes.Node:
    return nodes.ExprStmt(nodes.Call(nodes.Name(name, "load"), list(arguments), [], None, None)).set_lineno(loop.lineno)
