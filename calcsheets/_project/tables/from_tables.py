"""Puts the rows of the files in [spreadsheets] where typed storeys, walls and loads would stand."""

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from pydantic import ValidationError

from calcsheets._project.place import Findings, Location, Origin, Place, TableRow, dotted
from calcsheets._project.sections.spreadsheets import MemberTable, Spreadsheets, StoreyTable
from calcsheets._project.sections.stiffness import Wall
from calcsheets._project.sections.storeys import Load, Storey
from calcsheets._project.tables.from_etabs import (
    ETABS_KEYS,
    Model,
    described_model,
    storey_table,
    storeys_of,
    with_masses,
)
from calcsheets._project.tables.heads import STOREY, Form, find_members
from calcsheets._project.tables.imported import description, grids_of
from calcsheets._project.tables.members import Member, Members, mistake_at, read_members
from calcsheets._readers.tables.grid import TableMistake
from calcsheets._readers.tables.layout import FoundTable, folded
from calcsheets._readers.tables.split_numbers import refuse_split_numbers
from calcsheets._record.blocks import Cell, Table
from calcsheets._record.text import Text, _
from calcsheets._refusal import Refusal
from calcsheets.errors import Problem

_LOWEST_USUAL_STOREY = 2.0
Placed = Iterator[tuple[Location, Member]]


class Imported(NamedTuple):
    table: FoundTable
    members: Members
    model: Model | None = None


class _Kind(NamedTuple):
    form: Form
    caption: Text
    # The list that each row belongs in.
    place: Callable[[FoundTable, list[Member], dict[str, Any]], Placed]


def import_members(findings: Findings) -> dict[str, Imported]:
    """Notes its mistakes. What is wrong in [spreadsheets] itself is left for validation."""
    imported = {}
    named = _part(findings.tables, "spreadsheets")
    for key in filter(named.get, _KINDS):
        holders = _holders(findings.tables, key)
        if any(key in holder for holder in holders.values()):
            findings.add(("spreadsheets", key), f"the {key} are typed in the file too", "Keep only one of the two.")
        elif found := _import(findings, key):
            imported[key] = found
        else:
            findings.unusable |= {(*at, key) for at in holders}
    return imported


def drop_replaced(nearer: dict[str, Any], inherited: dict[str, Any]) -> None:
    """A file's own choice, be it a table or a typed list, replaces either in the file that it extends."""
    for key in _KINDS:
        is_named = key in _part(nearer, "spreadsheets")
        if is_named or any(key in holder for holder in _holders(nearer, key).values()):
            _part(inherited, "spreadsheets").pop(key, None)
        for holder in _holders(inherited, key).values() if is_named else ():
            holder.pop(key, None)


def described(root: Place, imported: dict[str, Imported]) -> Iterator[Table]:
    for key, (table, members, model) in imported.items():
        here = root.tables["spreadsheets"].tables[key]
        if model:
            yield from described_model(here, model)
            continue
        totals: list[Cell] = [_("Rows of totals passed over"), ", ".join(str(row.number) for row in members.totals)]
        rows = [member.row for member in members.found]
        yield description(here, _KINDS[key].caption, table, "", rows, [totals])


def _part(tables: dict[str, Any], key: str) -> dict[str, Any]:
    return tables[key] if isinstance(tables.get(key), dict) else {}


def _holders(tables: dict[str, Any], key: str) -> dict[Location, dict[str, Any]]:
    """The tables in which such a list would be typed."""
    if key != "loads":
        return {(): tables} if key == "storeys" else {("stiffness",): _part(tables, "stiffness")}
    blocks = tables["storeys"] if isinstance(tables.get("storeys"), list) else []
    return {("storeys", position): block for position, block in enumerate(blocks) if isinstance(block, dict)}


def _import(findings: Findings, key: str) -> Imported | None:
    files, named, kind = findings.files, findings.tables["spreadsheets"], _KINDS[key]
    try:
        own = (StoreyTable if key == "storeys" else MemberTable).model_validate(named[key])
        decimal = own.decimal or Spreadsheets.model_validate({k: named[k] for k in named if k == "decimal"}).decimal
    except ValidationError:
        return None
    readings = {each: getattr(own, each, None) for each in ("table", "sheet", *ETABS_KEYS)} | {"decimal": decimal}
    keys = {each: reading.si if reading else None for each, reading in readings.items()}
    if not keys["table"]:
        return None
    # The key whose file is being read.
    file_key = "table"
    try:
        name = files.read(keys["table"])
        grids = grids_of(files, name)
        if key == "storeys" and (table := storey_table(grids, kind.form, keys)):
            model, storeys_file = storeys_of(table, grids, keys), name
            file_key = "masses" if keys["masses"] else file_key
            name = files.read(keys["masses"] or keys["table"])
            model = with_masses(model, files, name, keys, has_loads=bool(named.get("loads")))
            _put(findings, key, storeys_file, table, [((), member) for member in model.members])
            return Imported(table, Members(model.members, [], []), model)
        table = find_members(grids, kind.form, keys["sheet"], keys["decimal"])
        for unused in filter(keys.get, ETABS_KEYS):
            findings.add(("spreadsheets", key, unused), "it applies only to storeys from ETABS", f"Remove {unused}.")
        refuse_split_numbers(table, table.columns.keys() - {STOREY, "name"}, has_comments=True)
        members = read_members(table, kind.form)
        mistakes = members.mistakes
        if not mistakes and not (key == "loads" and ("storeys",) in findings.unusable):
            _put(findings, key, name, table, list(kind.place(table, members.found, findings.tables)))
            return Imported(table, members)
    except TableMistake as mistake:
        mistakes = [mistake]
    except Refusal as refusal:
        findings.add(("spreadsheets", key, file_key), refusal.what, refusal.fix)
        return None
    findings.problems += [Problem(files.shown(name), each.where, each.what, each.fix) for each in mistakes]
    return None


def _put(findings: Findings, key: str, name: str, table: FoundTable, placed: list[tuple[Location, Member]]) -> None:
    if key == "walls":
        findings.tables.setdefault("stiffness", {})
    holders, origin = _holders(findings.tables, key), Origin(findings.files.shown(name), findings.files.route(name))
    heads = {column: table.text(table.header, column) for column in table.columns}
    for at, member in placed:
        listed = holders[at].setdefault(key, [])
        findings.origins[dotted((*at, key))] = origin
        findings.rows[(*at, key, len(listed))] = TableRow(origin.file, table.grid.where(member.row), heads)
        listed.append(dict(member.written))


def _storeys(table: FoundTable, members: list[Member], tables: dict[str, Any]) -> Placed:
    ordered = sorted(members, key=lambda member: member.storeys.start)
    for below, member in pairwise([None, *ordered]):
        assert member
        first, expected, count = member.storeys.start, below.storeys.stop if below else 1, len(member.storeys)
        if below and first < expected:
            what = f"storey {first} is in row {below.row.number} too"
            raise mistake_at(table, member.row, STOREY, what, "Keep one row for each storey.")
        if first > expected:
            fix = "Number the storeys from 1 at the bottom, with no gap."
            raise mistake_at(table, member.row, STOREY, f"storey {expected} is missing below storey {first}", fix)
        if "count" in member.written and _read(member.written, "count") != count:
            fix = "Give equal storeys as a range, such as 2-5. The count follows from it."
            raise mistake_at(table, member.row, "count", f"the row is for {_named(member.storeys)}", fix)
        yield (), member._replace(written={"count": str(count), **member.written}) if count > 1 else member
    _refuse_levels(table, ordered)


def _refuse_levels(table: FoundTable, ordered: list[Member]) -> None:
    """Heights of 3, 6 and 9 m are each possible, but far more likely the levels of the floors."""
    heights = [_read(member.written, "height") or 0 for member in ordered]
    is_explicit = folded(table.heading("height")) not in ("height", "høyde", "hæð")
    if len(heights) > 2 and not is_explicit and all(b - a >= _LOWEST_USUAL_STOREY for a, b in pairwise(heights)):
        fix = 'Give each storey\'s own height. If these are such, head the column "storey height".'
        raise mistake_at(table, table.header, "height", "the heights rise like levels above the ground", fix)


def _walls(table: FoundTable, members: list[Member], tables: dict[str, Any]) -> Placed:
    for member in members:
        if storeys := member.storeys:
            if member.written.keys() & {"from_storey", "to_storey"}:
                what = "from_storey or to_storey is given too"
                raise mistake_at(table, member.row, STOREY, what, "Keep only one of the two forms.")
            if storeys[0] > 1 and table.text(member.row, STOREY).rstrip("0.,").isdigit():
                what = f"it may mean storey {storeys[0]} alone, or {storeys[0]} storeys"
                fix = f'Write "{storeys[0]} to {storeys[0]}" or "1 to {storeys[0]}".'
                raise mistake_at(table, member.row, STOREY, what, fix)
            member.written.update(from_storey=str(storeys[0]), to_storey=str(storeys[-1]))
        yield ("stiffness",), member


def _loads(table: FoundTable, members: list[Member], tables: dict[str, Any]) -> Placed:
    blocks, top = {}, 0
    for at, block in _holders(tables, "loads").items():
        count = _read({"count": 1, **block}, "count")
        if count is None:
            raise Refusal("its loads cannot be placed, since a count of storeys is wrong", "Mend that first.")
        blocks[at], top = range(top + 1, top + count + 1), top + count
    placed: Counter[Location] = Counter()
    for member in members:
        if member.storeys[-1] > top:
            fix = f"Use a number from 1 to {top}, counted from the bottom." if top else "Give the storeys too."
            raise mistake_at(table, member.row, STOREY, f"there is no storey {member.storeys[-1]}", fix)
        for at, storeys in blocks.items():
            shared = range(max(storeys.start, member.storeys.start), min(storeys.stop, member.storeys.stop))
            if shared == storeys:
                placed[at] += 1
                if placed[at] > Load.most_listed:
                    what = f"there are more than {Load.most_listed} loads on {_named(storeys)}"
                    raise mistake_at(table, member.row, STOREY, what, "Gather like loads in one row.")
                yield at, member
            elif shared:
                what = f"the load is on {_named(shared)} only, but {_named(storeys)} are given as equal"
                raise mistake_at(table, member.row, STOREY, what, f"Among the storeys, list {_named(shared)} apart.")


def _read(storey: dict[str, Any], key: str) -> Any:
    try:
        return Storey.leaves()[key].content(storey.get(key))
    except Refusal:
        return None


def _named(storeys: range) -> str:
    return f"storeys {storeys[0]} to {storeys[-1]}" if len(storeys) > 1 else f"storey {storeys[0]}"


# The loads come after the storeys that they are put in.
_KINDS = {
    "storeys": _Kind(
        Form(
            Storey, (STOREY, "height"), ("storeys", "stories", "etasjer", "hæðir"), (), "storey, height [m], mass [t]"
        ),
        _("Imported table of storeys"),
        _storeys,
    ),
    "walls": _Kind(
        Form(
            Wall,
            ("name", "length", "thickness"),
            ("walls", "vegger", "veggir"),
            ("wall", "vegg", "veggur"),
            "name, direction, length [m], thickness [mm]",
        ),
        _("Imported table of walls"),
        _walls,
    ),
    "loads": _Kind(
        Form(
            Load,
            (STOREY,),
            ("loads", "laster", "álag"),
            ("load", "last", "álag"),
            "storey, name, area [m2], g_k [kN/m2], q_k [kN/m2], category",
        ),
        _("Imported table of loads"),
        _loads,
    ),
}
