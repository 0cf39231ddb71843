"""Finds the figures in a table of pier forces that the wall's checks do not cover."""

from collections.abc import Iterator
from typing import NamedTuple

from calcsheets._readers.tables.load_cases import LoadCases, is_mode, is_single_load
from calcsheets._readers.tables.pier_columns import BESIDE, is_section_cut
from calcsheets._readers.tables.pier_gravity import Gravity, total
from calcsheets._readers.tables.pier_sections import Above, at_base, greatest, size
from calcsheets._readers.tables.pier_storeys import least_number
from calcsheets._readers.tables.piers import Forces, Pier, Sections

# A moment at the base under this share of one higher up suggests that floors hold the wall, as in a basement.
_SHARP_DROP = 0.8
# A case with this share of the greatest moment may govern through its axial force.
_NOTABLE_MOMENT = 0.5


class _Incidental(NamedTuple):
    """An action across the wall may be passed over up to a share of that along it. Stresses are in Pa."""

    share: float
    # So little that the share does not matter.
    slight_stress: float
    # About what a wall with the least reinforcement carries.
    most_stress: float


_INCIDENTAL = {"M": _Incidental(0.1, 1e6, 4e6), "V": _Incidental(0.25, 0.1e6, 0.4e6)}


class Wall(NamedTuple):
    length: float
    thickness: float
    from_storey: int
    storeys_in_building: int
    # The last storey of the wall, or of the building if a piece may stand on it.
    top: int


class Doubt(NamedTuple):
    # The key of a check that is not assessed.
    key: str
    # The row that shows it, its column's heading, and "N", "V" or "M".
    forces: Forces
    heading: str
    part: str
    found: float
    checked: float


def doubts(
    pier: Pier, cases: LoadCases, gravity: Gravity | None, above: list[Above], wall: Wall | None, base_is_named: bool
) -> list[Doubt]:
    base = {part: max(at_base(cases, gravity, part).values()) for part in "MV"}
    checked = greatest(cases, gravity, above)
    names = {case.casefold() for case in cases.actions}
    names |= {term.forces.case.casefold() for term in gravity.base} if gravity else set()
    standing = [*pier.base, *_rows(pier.above)]
    left_out = [one for one in standing if one.case.casefold() not in names and not is_mode(one)]
    found = [
        *(
            _out_of_plane(pier, [one for one in standing if one.case.casefold() in names], checked, wall)
            if wall
            else ()
        ),
        *_greater(pier, "cases_left_out", left_out, checked),
        *_axial_left_out(pier, cases, gravity, checked["M"]),
        *_greater(pier, "under_base", _rows(pier.under), checked),
        *_greater(pier, "other_cuts", _rows(pier.unplaced), checked),
    ]
    if pier.storey and not base_is_named and base["M"] < _SHARP_DROP * checked["M"]:
        peak = max(above, key=lambda one: size(one.actions, one.gravity, "M")).actions.sources
        row = max(peak, key=lambda one: abs(one.M))
        found.append(Doubt("base_moment", row, pier.table.heading("M3"), "M", checked["M"], base["M"]))
    elif pier.storey and wall and not _storeys_fit(pier, wall, base_is_named):
        row = max((one for one in pier.base if one.case.casefold() in names), key=lambda one: abs(one.M))
        found.append(Doubt("base_storey", row, pier.table.heading("M3"), "M", abs(row.M), base["M"]))
    # One figure is enough to show each.
    return [one for place, one in enumerate(found) if one.key not in [earlier.key for earlier in found[:place]]]


def refuse_reversed_cut(pier: Pier, cases: LoadCases) -> None:
    axial = [one.N for members in cases.actions.values() for one in members if one.kind == "signed"]
    if is_section_cut(pier.table) and axial and max(axial) < 0:
        raise pier.table.mistake(
            pier.base[0].row,
            "the section cut is in tension in every case, if compression is negative",
            f'{BESIDE} write compression = "positive" or compression = "negative".',
        )


def _rows(sections: Sections) -> list[Forces]:
    return [one for forces in sections.values() for one in forces if not is_mode(one)]


def _peak(rows: list[Forces], member: str) -> tuple[Forces, float]:
    row = max(rows, key=lambda one: abs(getattr(one, member)))
    return row, abs(getattr(row, member))


def _greater(pier: Pier, key: str, rows: list[Forces], checked: dict[str, float]) -> Iterator[Doubt]:
    for part, column in (("M", "M3"), ("V", "V2")) if rows else ():
        row, found = _peak(rows, part)
        if found > checked[part]:
            yield Doubt(key, row, pier.table.heading(column), part, found, checked[part])


def _axial_left_out(pier: Pier, cases: LoadCases, gravity: Gravity | None, moment: float) -> Iterator[Doubt]:
    weight = total(gravity.base, "N") if gravity else 0
    axial = [
        N
        for members in cases.actions.values()
        for one in members
        for N in ((weight - one.N, weight + one.N) if one.kind == "spectrum" else (one.N,))
    ]
    for case in cases.left_out:
        rows = [one for one in pier.base if one.case.casefold() == case.casefold()]
        # Without the weight on the wall, as in a single load or the earthquake alone, the axial force says nothing.
        has_weight = abs(sum(one.N for one in rows)) > 1e-3 * _peak(rows, "N")[1]
        if has_weight and not is_single_load(rows[0]) and _peak(rows, "M")[1] >= _NOTABLE_MOMENT * moment:
            for one in rows:
                nearest = min(max(one.N, min(axial)), max(axial))
                if one.N != nearest and not is_mode(one):
                    yield Doubt("cases_left_out", one, pier.table.heading("P"), "N", one.N, nearest)


def _out_of_plane(pier: Pier, rows: list[Forces], checked: dict[str, float], wall: Wall) -> Iterator[Doubt]:
    for part, column in (("M", "M2"), ("V", "V3")):
        row, found = _peak(rows, f"{part}_out")
        area, limit = wall.length * wall.thickness, _INCIDENTAL[part]
        stress = found / (area * wall.thickness / 6 if part == "M" else area)
        is_large = found > limit.share * checked[part] and stress > limit.slight_stress
        if is_large or found > checked[part] or stress > limit.most_stress:
            yield Doubt("out_of_plane", row, pier.table.heading(column), part, found, checked[part])


def _storeys_fit(pier: Pier, wall: Wall, base_is_named: bool) -> bool:
    """Whether the storey that is taken as the base can be the one that the wall starts in."""
    count = len({pier.storey.casefold(), *(level.storey.casefold() for level in (*pier.above, *pier.under))})
    has_too_many = count > wall.storeys_in_building - wall.from_storey + 1 and not base_is_named
    starts_higher = least_number(pier.storey) > wall.from_storey and count < wall.top - wall.from_storey + 1
    return not (has_too_many or starts_higher)
