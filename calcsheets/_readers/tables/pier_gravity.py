"""The gravity loads at each section of a pier: one case, or a sum of cases."""

from collections.abc import Mapping
from typing import NamedTuple

from calcsheets._readers.tables.layout import FoundTable
from calcsheets._readers.tables.load_cases import by_case, is_mode, known_case
from calcsheets._readers.tables.pier_columns import BESIDE
from calcsheets._readers.tables.piers import Forces, Level, Pier


class Term(NamedTuple):
    # None for a case that is named alone.
    factor: float | None
    forces: Forces


class Gravity(NamedTuple):
    pier: Pier
    base: list[Term]
    # Of the sections above the base that have every case.
    above: dict[tuple[str, bool], list[Term]]

    def at(self, level: Level) -> list[Term]:
        return self.above.get(level.key, [])


def total(terms: list[Term], part: str) -> float:
    return sum((1 if factor is None else factor) * float(getattr(forces, part)) for factor, forces in terms)


def read_gravity(pier: Pier, factors: Mapping[str, float | None]) -> Gravity:
    base = _terms(pier.table, pier.base, factors)
    if total(base, "N") <= 0:
        what = f'the gravity case "{" + ".join(term.forces.case for term in base)}" does not compress the wall'
        fix = f"{BESIDE} check gravity_case, and the sign given by compression."
        raise pier.table.mistake(base[0].forces.row, what, fix)
    above = {
        level.key: _terms(pier.table, forces, factors)
        for level, forces in pier.above.items()
        if {one.case.casefold() for one in forces} >= set(map(str.casefold, factors))
    }
    return Gravity(pier, base, above)


def _terms(table: FoundTable, forces: list[Forces], factors: Mapping[str, float | None]) -> list[Term]:
    cases = by_case(table, forces)
    return [Term(factor, _static(table, cases[known_case(table, cases, name)])) for name, factor in factors.items()]


def _static(table: FoundTable, rows: list[Forces]) -> Forces:
    first = rows[0]
    if "spec" in first.type or is_mode(first) or len({(one.N, one.V, one.M) for one in rows}) > 1:
        what = f'the gravity case "{first.case}" is not one set of static forces'
        raise table.mistake(first.row, what, "Set gravity_case to the combination G + ψ2·Q, or to its load cases.")
    return first
