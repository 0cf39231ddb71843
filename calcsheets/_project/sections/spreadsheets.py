"""[spreadsheets]: the files that hold the storeys, the walls and the loads, in place of typed lists."""

from typing import Annotated

from pydantic import Field

from calcsheets._project.fields import Choice, Given, Words
from calcsheets._project.place import Place, Section
from calcsheets._project.tables.imported import TableSection
from calcsheets._readers.tables.etabs_export import LENGTH_UNITS
from calcsheets._record.text import _


class MemberTable(TableSection):
    @staticmethod
    def shorthand() -> str:
        return "table"

    @staticmethod
    def check(here: Place) -> None:
        if here.written:
            here.need("table")


class StoreyTable(MemberTable):
    """The further keys are for an export from ETABS."""

    masses: Annotated[Given, Words(_("Table file of the masses"))] = None
    mass_sheet: Annotated[Given, Words(_("Sheet of the masses"))] = None
    base: Annotated[Given, Words(_("Level taken as the base"))] = None
    length_unit: Annotated[Given, Choice(_("Unit of length in the table"), options=list(LENGTH_UNITS))] = None
    mass_unit: Annotated[Given, Words(_("Unit of mass in the table"))] = None


class Spreadsheets(Section):
    caption = _("Table files")

    storeys: StoreyTable = Field(default_factory=StoreyTable)
    walls: MemberTable = Field(default_factory=MemberTable)
    loads: MemberTable = Field(default_factory=MemberTable)
    decimal: Annotated[Given, Choice(_("Decimal mark in the table"), options=["point", "comma"])] = None


SECTIONS = {"spreadsheets": Spreadsheets}
