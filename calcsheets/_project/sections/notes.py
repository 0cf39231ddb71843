"""[[notes]]: the designer's own text and figures within a sheet."""

import re
from dataclasses import dataclass
from typing import Annotated

from calcsheets._project.fields import Choice, Given, Number, Words
from calcsheets._project.pictures import picture_at
from calcsheets._project.place import Place, Section, dotted
from calcsheets._project.sections.cover import MOST_IN_DESCRIPTION
from calcsheets._project.source import MOST_CHARACTERS
from calcsheets._record.blocks import Block, Figure, Heading, Paragraph
from calcsheets._record.text import _


class Note(Section):
    caption = _("Notes")
    noun = "note"
    most_listed = 200

    sheet: Annotated[Given, Words(_("Sheet"), required=True)] = None
    place: Annotated[Given, Choice(_("Place in the sheet"), options=["start", "end"], default="start")] = None
    heading: Annotated[Given, Words(_("Heading"))] = None
    text: Annotated[Given, Words(_("Text"), most=MOST_CHARACTERS)] = None
    figure: Annotated[Given, Words(_("Figure file"))] = None
    title: Annotated[Given, Words(_("Caption of the figure"), most=MOST_IN_DESCRIPTION)] = None
    width: Annotated[Given, Number(_("Width of the figure"), unit="mm", limits=(10, 178), default="140 mm")] = None

    @staticmethod
    def check(here: Place) -> None:
        if not here.has("figure"):
            here.need("text", "no figure is given either")
        for key in ("title", "width"):
            if here.has(key):
                here.need("figure", f"{key} goes with a figure")


@dataclass(frozen=True)
class Insert:
    """One note, ready for the page."""

    # Where it was typed, for messages.
    key: str
    sheet: str
    at_end: bool
    blocks: tuple[Block, ...]


def inserts_of(root: Place) -> tuple[Insert, ...]:
    return tuple(
        Insert(dotted(note.location), note["sheet"], note["place"] == "end", _blocks(note))
        for note in root.lists["notes"]
    )


def _blocks(note: Place) -> tuple[Block, ...]:
    blocks: list[Block] = [Heading(_("{words}", words=note["heading"]), 3)] if note["heading"] else []
    paragraphs = [" ".join(part.split()) for part in re.split(r"\n\s*\n", note["text"] or "") if part]
    for position, words in enumerate(paragraphs):
        # A checker must be able to tell the designer's words from the program's.
        text = _("{words}", words=words) if position else _("**Designer's note.** {words}", words=words)
        blocks.append(Paragraph([text]))
    if picture := picture_at(note, "figure", 1e3 * (note["width"] or 0)):
        blocks.append(Figure(_("{words} (the designer's figure)", words=note["title"] or note["figure"]), picture))
    return tuple(blocks)


SECTIONS = {"notes": list[Note]}
