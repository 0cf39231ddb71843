"""[project] and [[revisions]]: the words on the cover."""

from typing import Annotated, Any

from calcsheets._project.fields import Choice, Given, Words, YesNo
from calcsheets._project.pictures import picture_at
from calcsheets._project.place import Place, Section
from calcsheets._record import record
from calcsheets._record.text import _
from calcsheets._record.translations import DECIMAL_MARKS

MOST_IN_DESCRIPTION = 3000
# It stands in a narrow column, and a row of a table cannot be longer than a page.
MOST_IN_REVISION = 1000
_LOGO_WIDTH_MM = 50


class Project(Section):
    caption = _("Project")

    title: Annotated[Given, Words(_("Title"))] = None
    number: Annotated[Given, Words(_("Project number"))] = None
    client: Annotated[Given, Words(_("Client"))] = None
    company: Annotated[Given, Words(_("Company"))] = None
    location: Annotated[Given, Words(_("Location"))] = None
    description: Annotated[Given, Words(_("Description"), most=MOST_IN_DESCRIPTION)] = None
    logo: Annotated[Given, Words(_("Logo file"))] = None
    language: Annotated[Given, Choice(_("Language"), options=list(DECIMAL_MARKS), default="en")] = None


class Revision(Section):
    caption = _("Revisions")
    noun = "revision"
    most_listed = 100

    id: Annotated[Given, Words(_("Revision"))] = None
    date: Annotated[Given, Words(_("Date"))] = None
    description: Annotated[Given, Words(_("Description"), most=MOST_IN_REVISION)] = None
    prepared: Annotated[Given, Words(_("Prepared"))] = None
    checked: Annotated[Given, Words(_("Checked"))] = None
    approved: Annotated[Given, Words(_("Approved"))] = None
    issued: Annotated[Given, YesNo(_("Issued"))] = None


def cover_of(root: Place, name: str) -> record.Cover:
    """A project without a title goes by its name."""
    revisions = tuple(record.Revision(**_words(revision)) for revision in root.lists["revisions"])
    project = root.tables["project"]
    logo = picture_at(project, "logo", _LOGO_WIDTH_MM)
    return record.Cover(**{"title": name, **_words(project), "logo": logo}, revisions=revisions)


def _words(place: Place) -> dict[str, Any]:
    return {key: place[key] for key in place.section.leaves() if place[key]}


SECTIONS = {"project": Project, "revisions": list[Revision]}
