"""What was read from a table of pier forces, as inputs for the sheets and as tables for the design basis."""

from typing import Any

from calcsheets._project.place import Place, dotted
from calcsheets._project.tables.imported import cell_value, description
from calcsheets._readers.tables.load_cases import Actions, LoadCases
from calcsheets._readers.tables.pier_columns import is_section_cut
from calcsheets._readers.tables.pier_doubts import Doubt
from calcsheets._readers.tables.pier_gravity import Gravity, Term
from calcsheets._readers.tables.pier_neighbours import least_axial_forces
from calcsheets._readers.tables.pier_sections import Above, greatest
from calcsheets._readers.tables.piers import Forces, Level, Pier
from calcsheets._record.blocks import Cell, Table
from calcsheets._record.text import Text, _

SIGNS = {"positive": _("positive"), "negative": _("negative")}
_PARTS = {"N": ("kN", _("Axial force")), "V": ("kN", _("Shear force")), "M": ("kNm", _("Bending moment"))}
# Each row that was used, and what it was taken as.
_Uses = dict[int, tuple[Forces, Text]]


def inputs(
    here: Place, pier: Pier, cases: LoadCases, gravity: Gravity | None, above: list[Above], doubts: list[Doubt]
) -> dict[str, Any]:
    """A row has `name`, `kind`, `N`, `V` and `M`, and one of `above` also has `place` and its own `gravity`."""
    base = [one for members in cases.actions.values() for one in members]
    return {
        "rows": [_row(here, f"rows.{number}", one, one.name) for number, one in enumerate(base, start=1)],
        "gravity": gravity and _gravity(here, "gravity", gravity.base, ""),
        "above": [_above(here, f"above.{number}", one) for number, one in enumerate(above, start=1)],
        "doubts": [_doubt(here, one) for one in doubts],
        "greatest": _greatest(here, greatest(cases, gravity, above)),
        "beside": _beside(here, least_axial_forces(pier, cases)),
        "read": {"pier": str(pier.name), "base": str(pier.storey), "under": [str(one.storey) for one in pier.under]},
    }


def _greatest(here: Place, sizes: dict[str, float]) -> dict[str, Any]:
    return {
        part: cell_value(here, f"greatest.{part}", sizes[part], unit, part, label, _("as checked"))
        for part, (unit, label) in _PARTS.items()
        if part in sizes
    }


def _beside(here: Place, by_pier: dict[str, float]) -> list[dict[str, Any]]:
    unit, label = _PARTS["N"]
    numbered = enumerate(by_pier.items(), start=1)
    return [{"N": cell_value(here, f"beside.{number}.N", N, unit, "N", label, name)} for number, (name, N) in numbered]


def _row(here: Place, key: str, one: Actions, scope: Text | str) -> dict[str, Any]:
    return {
        "name": cell_value(here, f"{key}.name", one.name, "", "", _("Load case"), scope),
        "kind": cell_value(here, f"{key}.kind", one.kind, "", "", _("Kind of load case"), scope),
        **{
            part: cell_value(here, f"{key}.{part}", getattr(one, part), unit, part, label, scope)
            for part, (unit, label) in _PARTS.items()
        },
    }


def _place(level: Level) -> Text | str:
    if not level.is_top:
        return level.storey
    return _("top of {storey}", storey=level.storey) if level.storey else _("top")


def _at(name: str, place: Text | str) -> Text | str:
    return _("{case}, {place}", case=name, place=place) if place else name


def _above(here: Place, key: str, one: Above) -> dict[str, Any]:
    place = _place(one.level)
    gravity = _gravity(here, f"{key}.gravity", one.gravity, place) if one.gravity else None
    return _row(here, key, one.actions, _at(one.actions.name, place)) | {"place": place, "gravity": gravity}


def _gravity(here: Place, key: str, terms: list[Term], place: Text | str) -> dict[str, Any]:
    """A row, or else `terms`: rows with a `factor` each, which the sheet adds up."""
    rows = []
    for number, (factor, one) in enumerate(terms, start=1):
        actions, scope = Actions(one.case, "signed", one.N, one.V, one.M, [one]), _at(one.case, place)
        if factor is None:
            return _row(here, key, actions, scope) | {"terms": []}
        given = cell_value(here, f"{key}.terms.{number}.factor", factor, "", "psi", _("Factor on the load case"), scope)
        rows.append(_row(here, f"{key}.terms.{number}", actions, scope) | {"factor": given})
    return {"terms": rows}


def _doubt(here: Place, one: Doubt) -> dict[str, Any]:
    (unit, label), key, case = _PARTS[one.part], f"doubts.{one.key}", one.forces.case
    return {
        **{"key": one.key, "case": case, "row": one.forces.row.number, "heading": str(one.heading)},
        "found": cell_value(here, f"{key}.found", one.found, unit, one.part, label, case),
        "checked": cell_value(here, f"{key}.checked", one.checked, unit, one.part, label, _("as checked")),
    }


def described(here: Place, pier: Pier, cases: LoadCases, gravity: Gravity | None, above: list[Above]) -> list[Table]:
    wall = here.owner_name
    checked = [*(one for members in cases.actions.values() for one in members), *(one.actions for one in above)]
    uses: _Uses = {}
    for actions in checked:
        whole = _("envelope") if len(actions.sources) > 1 else _("as it stands")
        use = _("earthquake alone") if actions.kind == "spectrum" else whole
        uses |= {source.row.number: (source, use) for source in actions.sources}
    terms = [*(gravity.base if gravity else ()), *(term for one in above for term in one.gravity)]
    weights: _Uses = {term.forces.row.number: (term.forces, _("gravity")) for term in terms}
    is_apart = gravity is not None and gravity.pier is not pier
    captions = _("Imported forces of wall {wall}", wall=wall), _("Rows read for wall {wall}", wall=wall)
    tables = _tables(here, pier, uses if is_apart else uses | weights, captions, cases.left_out, "table")
    if any(len(one.sources) > 1 and one.kind == "signed" for one in checked):
        tables[-1].note = _(
            "The extremes of an envelope do not occur together, "
            "so each axial force is taken with the largest shear and moment."
        )
    if gravity and is_apart:
        captions = (
            _("Imported gravity loads of wall {wall}", wall=wall),
            _("Gravity rows read for wall {wall}", wall=wall),
        )
        tables += _tables(
            here, gravity.pier, weights, captions, [], "gravity_table" if here["gravity_table"] else "table"
        )
        # So that a step which uses a gravity row points to these tables, and not to the first.
        keys = ["gravity", *(f"above.{number}.gravity" for number, one in enumerate(above, start=1) if one.gravity)]
        tables[-2].states = []
        tables[-1].states = [f"input.{dotted(here.location)}.{key}" for key in keys]
    return tables


def _tables(
    here: Place, pier: Pier, uses: _Uses, captions: tuple[Text, Text], left_out: list[str], key: str
) -> list[Table]:
    table, columns = pier.table, ("P", "V2", "M3")
    places = {one.row.number: _place(level) for level, forces in pier.above.items() for one in forces}
    used = [uses[number] for number in sorted(uses)]
    facts: list[list[Cell]] = [
        [_("Section cut") if is_section_cut(table) else _("Pier"), pier.name],
        [_("Storey"), pier.storey],
        [_("Storeys under the base"), ", ".join(dict.fromkeys(level.storey for level in pier.under))],
        [_("Sign of compression in the table"), SIGNS[pier.compression]],
        [_("Cases left out"), ", ".join(left_out)],
    ]
    heads = [f"{table.heading(column)} [{unit}]" for column, unit in zip(columns, pier.units, strict=True)]
    cells = Table(captions[1], [_("Row"), _("Case"), _("Step"), *heads, _("Taken")])
    for one, use in used:
        case = _at(one.case, places.get(one.row.number, ""))
        cells.rows.append([one.row.number, case, one.step, *(str(table.text(one.row, c)) for c in columns), use])
    return [description(here, captions[0], table, pier.layout, [one.row for one, _use in used], facts, key), cells]
