"""Turns the rows at one section of a pier into the sets of actions that a wall is checked for."""

import re
from collections.abc import Collection, Sequence
from math import isclose
from typing import NamedTuple

from calcsheets._readers.tables.layout import FoundTable, folded
from calcsheets._readers.tables.pier_columns import BESIDE
from calcsheets._readers.tables.piers import Forces
from calcsheets._refusal import choose_from

# Where a table has no column of case types, these names give a single load away.
_SINGLE_LOAD = re.compile(
    "(dead|live|superdead|sdead|sdl|dl|ll|selfweight|snow|wind|gravity|egenlast|egenvekt|nyttelast|snø|vind)(load)?[xy0-9]*"
    "|[gqdl]k?|(e|eq|rs|spec|quake)[xy][0-9]*"
)


class Actions(NamedTuple):
    name: str
    # "signed": a whole design situation. "spectrum": magnitudes, which act either way on top of the gravity case.
    kind: str
    N: float
    V: float
    M: float
    sources: list[Forces]


class LoadCases(NamedTuple):
    # By the name of the case.
    actions: dict[str, list[Actions]]
    left_out: list[str]


def load_cases(
    table: FoundTable, forces: list[Forces], named: Sequence[str], unsigned: Sequence[str], gravity: Collection[str]
) -> LoadCases:
    """`gravity` has the names of the gravity cases, which may stand in another table."""
    cases = by_case(table, forces)
    named, unsigned = ([known_case(table, cases, name) for name in names] for names in (named, unsigned))
    others = [case for case in cases if case.casefold() not in map(str.casefold, gravity)]
    used = list(dict.fromkeys([*(named or [case for case in others if not is_mode(cases[case][0])]), *unsigned]))
    if not used:
        raise table.mistake(forces[0].row, "the pier has no seismic case", "Export the seismic combinations too.")
    actions = {case: actions_of(table, cases[case], case in unsigned) for case in used}
    if not named:
        _refuse_single_loads(table, actions)
    for first, *_others in actions.values():
        if first.kind == "spectrum" and not gravity:
            raise table.mistake(
                first.sources[0].row,
                f'"{first.name}" holds the earthquake alone, without signs and without the weight on the wall',
                f'{BESIDE} name the gravity loads of the seismic situation, gravity_case = "..." or '
                "gravity_case = { Dead = 1.0, Live = 0.3 }, with gravity_table if they are in another file. "
                f"Or list only whole combinations in cases. The table has: {', '.join(cases)}.",
            )
    return LoadCases(actions, [case for case in others if case not in used])


def by_case(table: FoundTable, forces: list[Forces]) -> dict[str, list[Forces]]:
    cases: dict[str, list[Forces]] = {}
    spellings: dict[str, str] = {}
    for one in forces:
        one = one._replace(case=spellings.setdefault(one.case.casefold(), one.case))
        for earlier in cases.setdefault(one.case, []):
            if folded(earlier.step) == folded(one.step):
                what = f'"{_name(one)}" is in row {earlier.row.number} too'
                raise table.mistake(
                    one.row, what, "Keep one, or export the columns Story, Pier, Step Type and Location."
                )
        cases[one.case].append(one)
    return cases


def known_case(table: FoundTable, cases: dict[str, list[Forces]], name: str) -> str:
    found = next((case for case in cases if case.casefold() == name.casefold()), None)
    if found is None:
        raise table.mistake(table.header, f'the base of the pier has no case "{name}"', choose_from(name, cases))
    return found


def _name(one: Forces) -> str:
    return f"{one.case} {one.step}".strip()


def is_mode(one: Forces) -> bool:
    if one.type:
        return folded(one.step).startswith("mode") or one.type in ("linmodal", "linmodeigen", "linmodritz", "modal")
    # Older versions of ETABS put the mode's number after the name.
    return folded(one.step).startswith("mode") or bool(re.fullmatch("(modal|mode)[0-9]+", folded(one.case)))


def is_single_load(one: Forces) -> bool:
    return "comb" not in one.type if one.type else bool(_SINGLE_LOAD.fullmatch(folded(one.case)))


def _signed(one: Forces) -> Actions:
    return Actions(_name(one), "signed", one.N, one.V, one.M, [one])


def _magnitudes(rows: list[Forces]) -> Actions:
    N, V, M = (max(abs(getattr(one, part)) for one in rows) for part in "NVM")
    return Actions(_name(rows[0]) if len(rows) == 1 else rows[0].case, "spectrum", N, V, M, rows)


def actions_of(table: FoundTable, rows: list[Forces], unsigned: bool) -> list[Actions]:
    first = rows[0]
    if is_mode(first):
        raise table.mistake(first.row, f'"{first.case}" holds mode shapes, not design forces', "Leave it out of cases.")
    if unsigned or "spec" in first.type:
        return [_magnitudes(rows)]
    extremes = [one for one in rows if folded(one.step).startswith(("max", "min"))]
    if not extremes:
        return [_signed(one) for one in rows]
    if len(rows) == 1:
        if (
            not first.type
            and folded(first.step).startswith("max")
            and min(table.number(first.row, c) for c in ("P", "V2", "M3")) >= 0
        ):
            return [_magnitudes(rows)]
        raise table.mistake(
            first.row,
            f'"{first.case}" has a {first.step} row alone: it may be half of an envelope, or a spectrum\'s maxima',
            f'Export both Max and Min. If it is the earthquake alone, write spectrum_cases = ["{first.case}"].',
        )
    # A combination of spectrum cases alone is the same either way.
    if len(rows) == 2 and all(isclose(getattr(rows[0], part), -getattr(rows[1], part), rel_tol=1e-4) for part in "NVM"):
        return [_magnitudes(rows)]
    # An envelope's extremes do not occur together, so each axial force is taken with the largest shear and moment.
    V, M = (max((getattr(one, part) for one in rows), key=abs) for part in "VM")
    return [Actions(_name(one), "signed", one.N, V, M, rows) for one in rows]


def _refuse_single_loads(table: FoundTable, actions: dict[str, list[Actions]]) -> None:
    firsts = [members[0].sources[0] for members in actions.values() if members[0].kind == "signed"]
    single = list(filter(is_single_load, firsts))
    if single:
        names = [one.case for one in single]
        others = ", ".join(f'"{case}"' for case in actions if case not in names) or '"..."'
        raise table.mistake(
            single[0].row,
            f"the table has single load cases, which are not seismic design situations: {', '.join(names)}",
            f"{BESIDE} list the cases to check, such as cases = [{others}]. "
            "List a case that holds the earthquake alone in spectrum_cases, and give gravity_case.",
        )
