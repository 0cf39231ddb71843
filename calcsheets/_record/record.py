"""Everything one calculation read, worked out and concluded."""

from dataclasses import dataclass, field
from typing import Literal

from calcsheets._record.blocks import Block, Conclusion, Notice, Section, Table
from calcsheets._record.changes import Changes
from calcsheets._record.drawing import Picture
from calcsheets._record.language import Language
from calcsheets._record.proof import Proof
from calcsheets._record.text import Text
from calcsheets._record.value import Check, Value


@dataclass(frozen=True)
class Revision:
    id: str = ""
    date: str = ""
    description: str = ""
    prepared: str = ""
    checked: str = ""
    approved: str = ""
    issued: bool = False


@dataclass(frozen=True)
class Cover:
    """The user's own words for the cover and the title block. The last revision is the current one."""

    title: str
    number: str = ""
    client: str = ""
    company: str = ""
    location: str = ""
    description: str = ""
    language: str = "en"
    revisions: tuple[Revision, ...] = ()
    logo: Picture | None = None

    @property
    def is_draft(self) -> bool:
        return not (self.revisions and self.revisions[-1].issued)


@dataclass(frozen=True)
class Edition:
    """A standard or national annex that the report rests on."""

    code: str
    subject: Text | str
    superseded_by: str = ""


@dataclass(frozen=True)
class OwnTemplate:
    source: str
    # For messages.
    file: str


@dataclass
class Record:
    cover: Cover
    # The one that the project asks for.
    language: Language = field(default_factory=Language)
    editions: list[Edition] = field(default_factory=list)
    # The project file as typed, one table for each of its sections and lists.
    typed_inputs: list[Table] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)
    # In the order they arose. Inputs are under "input.", and the annex values that were used under "annex.".
    values: dict[str, Value] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    # The block that shows each value or check, or else the nearest one before it.
    places: dict[str, Block] = field(default_factory=dict)
    # The keys that no block shows, and for those of a direction that repeats the other, the key that is shown instead.
    unshown: set[str] = field(default_factory=set)
    repeats: dict[str, str] = field(default_factory=dict)
    key_results: list[Value] = field(default_factory=list)
    assumptions: list[Text] = field(default_factory=list)
    # Those of the assumptions that a verdict rests on. The summary repeats them.
    decisive_assumptions: list[Text] = field(default_factory=list)
    not_covered: list[Text] = field(default_factory=list)
    proof: Proof = field(default_factory=Proof)
    # Against an earlier revision, where the report is to mark them.
    changes: Changes | None = None
    # With a tick column and a margin for comments.
    checkers_copy: bool = False
    # Those that replace the built-in ones, by file name.
    page_templates: dict[str, OwnTemplate] = field(default_factory=dict)

    @property
    def notices(self) -> list[Notice]:
        return [block for section in self.sections for block in section.blocks if isinstance(block, Notice)]

    @property
    def conclusions(self) -> list[Conclusion]:
        return [block for section in self.sections for block in section.blocks if isinstance(block, Conclusion)]

    @property
    def status(self) -> Literal["pass", "fail"]:
        return "fail" if any(check.ok is False for check in self.checks.values()) else "pass"

    @property
    def complete(self) -> bool:
        return all(check.ok is not None for check in self.checks.values())
