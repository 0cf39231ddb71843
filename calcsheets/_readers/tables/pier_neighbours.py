"""What the other piers of a table carry at the base, to be held against the building's weight."""

from contextlib import suppress

from calcsheets._readers.tables.layout import folded
from calcsheets._readers.tables.load_cases import LoadCases
from calcsheets._readers.tables.pier_columns import is_section_cut
from calcsheets._readers.tables.piers import Pier
from calcsheets._refusal import Refusal


def least_axial_forces(pier: Pier, cases: LoadCases) -> dict[str, float]:
    """By pier, in the whole design situations that are checked. Section cuts may overlap, so they give none."""
    table = pier.table
    if is_section_cut(table):
        return {}
    whole = [one for members in cases.actions.values() for one in members if one.kind == "signed"]
    names = {table.text(source.row, "Case").casefold() for one in whole for source in one.sources}
    least: dict[str, float] = {}
    for row in table.rows:
        name, storey, case = (str(table.text(row, column)) for column in ("Pier", "Story", "Case"))
        at_base = storey.casefold() == pier.storey.casefold() and folded(table.text(row, "Location")) != "top"
        if at_base and name.casefold() != pier.name.casefold() and case.casefold() in names:
            # A bad cell is refused only where its own wall is checked.
            with suppress(Refusal):
                N = table.number(row, "P") * pier.axial_size
                least[name] = min(N, least.get(name, N))
    return least
