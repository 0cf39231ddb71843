"""A section's form (`Section`), what one file has in it (`Place`), and the mistakes found so far (`Findings`)."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, ConfigDict

from calcsheets._project.fields import Given, Key
from calcsheets._project.files import ProjectFiles
from calcsheets._project.written import Override, as_typed
from calcsheets._record.blocks import Notice, Table
from calcsheets._record.text import Text
from calcsheets._refusal import Refusal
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


class Section(BaseModel):
    """A table of the project file, or one member of a list of tables. Each field is annotated with a `Key`."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    # Heads its table of inputs in the report.
    caption: ClassVar[Text]
    # What a message calls one member of a list.
    noun: ClassVar[str] = ""
    # How many members such a list may have.
    most_listed: ClassVar[int] = 1000
    fix_for_too_many: ClassVar[str] = "Gather like members in one, or split the job into several projects."

    @classmethod
    def __pydantic_init_subclass__(cls, **options: Any) -> None:
        for name, member in cls.lists().items():
            cls.model_fields[name].metadata.append(BeforeValidator(member._refuse_long_list))

    @classmethod
    def _refuse_long_list(cls, written: Any) -> Any:
        """Runs before the members are read, so that a huge list gives one message, and quickly."""
        if isinstance(written, list) and len(written) > cls.most_listed:
            what = f"the list has {len(written)} members, and the most is {cls.most_listed}"
            raise Refusal(what, cls.fix_for_too_many)
        return written

    @staticmethod
    def check(here: "Place") -> None:
        """Refuse keys that do not fit together."""

    @staticmethod
    def implied(here: "Place", key: str) -> Any:
        """A default that follows from other keys, as it would be typed."""

    @staticmethod
    def shorthand() -> str:
        """The key that is meant by text in place of the whole table, if that is allowed."""
        return ""

    @classmethod
    def leaves(cls) -> dict[str, Key]:
        return {name: key for name, field in cls.model_fields.items() for key in field.metadata if isinstance(key, Key)}

    @classmethod
    def tables(cls) -> dict[str, type["Section"]]:
        kinds = {name: field.annotation for name, field in cls.model_fields.items()}
        return {name: kind for name, kind in kinds.items() if isinstance(kind, type) and issubclass(kind, Section)}

    @classmethod
    def lists(cls) -> dict[str, type["Section"]]:
        kinds = {name: field.annotation for name, field in cls.model_fields.items()}
        return {name: get_args(kind)[0] for name, kind in kinds.items() if get_origin(kind) is list}


@dataclass
class Findings:
    """What is known of one file so far."""

    file: str
    schema: type[Section]
    tables: dict[str, Any]
    files: ProjectFiles
    problems: list[Problem] = field(default_factory=list)
    # Keys that were typed but cannot be used. They get no second message.
    unusable: set[Location] = field(default_factory=set)
    # None until the annex is read, and if the file names no known annex.
    annex: Annex | None = None
    # The file that each value or list came from, by dotted key, unless it is the project file.
    origins: dict[str, Origin] = field(default_factory=dict)
    # The row that each member from [spreadsheets] was read from.
    rows: dict[Location, TableRow] = field(default_factory=dict)
    # What the report must say about how the files were read.
    notices: list[Notice] = field(default_factory=list)

    def table_row(self, location: Location) -> TableRow | None:
        """The row that a member, or one of its keys, was read from."""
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
        """Whether the user gave the key, even with a value that cannot be used."""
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
