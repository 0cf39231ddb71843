"""Validates a project's tables, and goes on past each mistake so that all are reported together."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from pydantic import ValidationError

from calcsheets._project.fields import Given, Section
from calcsheets._project.files import ProjectFiles
from calcsheets._project.refusal import choose_from, nearest
from calcsheets._project.written import Override, as_typed, quoted
from calcsheets._record.blocks import Notice, Table
from calcsheets.annexes import Annex
from calcsheets.errors import Problem

# Keys and positions in lists, the positions counted from 0.
Location = tuple[str | int, ...]


class Origin(NamedTuple):
    """A file that the project extends, or a table that it names."""

    # For messages.
    file: str
    # For the report.
    route: str


class TableRow(NamedTuple):
    """Where a member of a list was read, for messages."""

    file: str
    where: str
    # The head of each key's column.
    heads: Mapping[str, str]


@dataclass
class Findings:
    """What is known of one file so far."""

    file: str
    schema: type[Section]
    tables: dict[str, Any]
    files: ProjectFiles
    problems: list[Problem] = field(default_factory=list)
    # Keys that were typed but cannot be used. Nothing more is said of them.
    unusable: set[Location] = field(default_factory=set)
    # None until it is read, and when the file names none that exists.
    annex: Annex | None = None
    # Of the values and lists that the project file does not hold itself, by dotted key.
    origins: dict[str, Origin] = field(default_factory=dict)
    # Of the members that come from [spreadsheets].
    rows: dict[Location, TableRow] = field(default_factory=dict)
    # On how the files were read.
    notices: list[Notice] = field(default_factory=list)

    def table_row(self, location: Location) -> TableRow | None:
        """Of a member, or of one of its keys."""
        return self.rows.get(location) or self.rows.get(location[:-1])

    def origin(self, location: Location) -> Origin | None:
        key = dotted(location)
        while key and key not in self.origins:
            key = key.rpartition(".")[0]
        return self.origins.get(key)

    def add(self, location: Location, what: str, fix: str) -> None:
        written: Any = self.tables
        schema, hints = self.schema, []
        for step in location:
            if isinstance(step, int):
                written = written[step]
                name = written.get("name") if isinstance(written, dict) else None
                hints.append(f"{schema.noun} {step + 1}" + (f' "{as_typed(name)}"' if name else ""))
            else:
                written = written.get(step) if isinstance(written, dict) else None
                schema = (schema.tables() | schema.lists()).get(step, schema)
        if isinstance(written, Override):
            hints.append("set for this run, not in the file")
        elif row := self.table_row(location):
            column = "" if location in self.rows else row.heads.get(str(location[-1]), location[-1])
            self.problems.append(Problem(row.file, row.where + (f', column "{column}"' if column else ""), what, fix))
            return
        if hints:
            what += f" ({', '.join(hints)})"
        origin = None if isinstance(written, Override) else self.origin(location)
        self.problems.append(Problem(origin.file if origin else self.file, dotted(location), what, fix))


def dotted(location: Location) -> str:
    return ".".join(str(step + 1) if isinstance(step, int) else step for step in location)


class Place:
    """One table of the file, with whatever in it could be read."""

    def __init__(
        self, section: Section, written: Any, location: Location, findings: Findings, root: "Place | None"
    ) -> None:
        self.section = section
        self.written: dict[str, Any] = written if isinstance(written, dict) else {}
        self.location = location
        self.findings = findings
        self.root: Place = root or self
        # What the section's check read from another file: more inputs for the sheets, and tables for the design basis.
        self.derived: dict[str, Any] = {}
        self.described: list[Table] = []
        self.tables: dict[str, Place] = {
            key: Place(getattr(section, key), self.written.get(key), (*location, key), findings, self.root)
            for key in section.tables()
        }
        self.lists: dict[str, list[Place]] = {
            key: [
                Place(member, self.written[key][position], (*location, key, position), findings, self.root)
                for position, member in enumerate(getattr(section, key))
            ]
            for key in section.lists()
        }

    @property
    def annex(self) -> Annex | None:
        return self.findings.annex

    @property
    def owner_name(self) -> str:
        """The name of the list member that this table is part of."""
        written: Any = self.findings.tables
        for step in self.location[:-1]:
            written = written[step]
        return as_typed(written.get("wall", written.get("name", ""))).strip()

    def walk(self) -> Iterator["Place"]:
        """This table and all within it."""
        yield self
        for place in (*self.tables.values(), *(member for members in self.lists.values() for member in members)):
            yield from place.walk()

    def has(self, key: str) -> bool:
        """Whether the user gave it, rightly or wrongly."""
        return self.written.get(key, []) != [] or self.is_unusable(key)

    def is_unusable(self, key: str) -> bool:
        return (*self.location, key) in self.findings.unusable

    def reading(self, key: str) -> Given:
        kind = self.section.leaves()[key]
        if not self.has(key):
            default = self.section.implied(self, key) if kind.default is None else kind.default
            if default is not None:
                return kind.read(default)
        return getattr(self.section, key)

    def __getitem__(self, key: str) -> Any:
        """The value or its default, in SI. None if it is absent or unusable."""
        reading = self.reading(key)
        return reading.si if reading else None

    def refuse(self, key: str, what: str, fix: str) -> None:
        """An empty key stands for the table itself."""
        if not self.is_unusable(key):
            self.findings.add((*self.location, key) if key else self.location, what, fix)

    def need(self, key: str, reason: str = "") -> None:
        if not self.has(key):
            if len(self.location) > 1:
                where = ""
            else:
                where = f" under [{self.location[0]}]" if self.location else " at the top of the file"
            what = f"it is missing, and {reason}" if reason else "it is missing"
            fix = f"Add {key}{where}, as {self.section.leaves()[key].form()}."
            if row := self.findings.rows.get(self.location):
                fix = "Fill in the cell." if key in row.heads else f'Add a column headed "{key}".'
            self.refuse(key, what, fix)

    def need_together(self, *keys: str) -> None:
        given = [key for key in keys if self.has(key)]
        for key in keys if given else ():
            self.need(key, f"it goes with {' and '.join(given)}")

    def check(self) -> None:
        if self.location in self.findings.unusable:
            return
        for key, kind in self.section.leaves().items():
            if kind.required:
                self.need(key)
        self.section.check(self)
        for place in (*self.tables.values(), *(member for members in self.lists.values() for member in members)):
            place.check()


def validated(findings: Findings) -> Place:
    """Note each key that is wrong in itself, and read the file without those."""
    usable = deepcopy(findings.tables)
    try:
        section = findings.schema.model_validate(usable)
    except ValidationError as error:
        for details in error.errors():
            location = details["loc"]
            findings.add(location, *_explained(details, findings))
            findings.unusable.add(location)
            holder: Any = usable
            for step in location[:-1]:
                holder = holder[step]
            if isinstance(location[-1], int):
                holder[location[-1]] = {}
            else:
                del holder[location[-1]]
        section = findings.schema.model_validate(usable)
    return Place(section, findings.tables, (), findings, None)


def _explained(details: Any, findings: Findings) -> tuple[str, str]:
    location = details["loc"]
    heading = ".".join(step for step in location if isinstance(step, str))
    match details["type"]:
        case "value_error":
            return details["ctx"]["error"].what, details["ctx"]["error"].fix
        case "extra_forbidden":
            return "this key is not known", _fix_for_unknown(location, findings)
        case "list_type":
            return "it must be a list of tables", f"Start each member with [[{heading}]], in double brackets."
    if isinstance(location[-1], int):
        return f"{quoted(details['input'])} is not a table", "Write each member as { key = value, key = value }."
    return f"{quoted(details['input'])} is not a section", f"Write [{heading}] in single brackets, with its keys below."


def _fix_for_unknown(location: Location, findings: Findings) -> str:
    written: Any = findings.tables
    schema, key = findings.schema, str(location[-1])
    for step in location[:-1]:
        written = written[step]
        schema = schema if isinstance(step, int) else (schema.tables() | schema.lists())[step]
    if location[:-1] == ("own",):
        return f"It needs an own sheet, sheets/{key}.jinja, that declares its inputs. See docs/own-sheets.md."
    guess = nearest(key, schema.model_fields)
    homes = _homes(findings.schema).get(key)
    if homes and not guess:
        return f"Move it: {key} belongs {' or '.join(homes)}."
    if guess and guess not in written:
        findings.unusable.add((*location[:-1], guess))
    return choose_from(key, schema.model_fields)


@lru_cache(maxsize=1)
def _homes(root: type[Section]) -> dict[str, list[str]]:
    """Where each key may stand."""
    homes: dict[str, list[str]] = {}

    def add(schema: type[Section], path: str) -> None:
        for key in schema.model_fields:
            homes.setdefault(key, []).append(
                f"in {path}" if path else "at the top of the file, before the first [section]"
            )
        for name, inner in (schema.tables() | schema.lists()).items():
            add(inner, f"{path}.{name}".lstrip("."))

    add(root, "")
    return homes
