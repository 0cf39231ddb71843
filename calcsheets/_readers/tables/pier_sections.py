"""Finds the sections above a wall's base that carry more than the base does."""

from typing import NamedTuple

from calcsheets._readers.tables.load_cases import Actions, LoadCases, actions_of, by_case
from calcsheets._readers.tables.pier_gravity import Gravity, Term, total
from calcsheets._readers.tables.piers import EXPORT_FEWER, MOST_ROWS_AT_BASE, Level, Pier

# Of the greatest at the base. A case that hardly loads the wall, such as one across it, may peak anywhere.
_MINOR = 0.5


class Above(NamedTuple):
    level: Level
    actions: Actions
    # Empty unless the actions are those of the earthquake alone.
    gravity: list[Term]


def size(actions: Actions, gravity: list[Term], part: str) -> float:
    """The shear or the moment that is checked."""
    return abs(float(getattr(actions, part))) + (abs(total(gravity, part)) if actions.kind == "spectrum" else 0)


def at_base(cases: LoadCases, gravity: Gravity | None, part: str) -> dict[str, float]:
    """The greatest shear or moment of each case."""
    terms = gravity.base if gravity else []
    return {case.casefold(): max(size(one, terms, part) for one in members) for case, members in cases.actions.items()}


def greatest(cases: LoadCases, gravity: Gravity | None, above: list[Above]) -> dict[str, float]:
    """The greatest moment and shear that are checked, at any section."""
    return {
        part: max([*at_base(cases, gravity, part).values(), *(size(one.actions, one.gravity, part) for one in above)])
        for part in "MV"
    }


def greater_above(pier: Pier, cases: LoadCases, gravity: Gravity | None) -> list[Above]:
    """Each case is held against its own base, since a lesser moment may go with a worse axial force."""
    base = {part: at_base(cases, gravity, part) for part in "VM"}
    kinds = {case.casefold(): members[0].kind for case, members in cases.actions.items()}
    found = []
    for level, forces in pier.above.items():
        for case, rows in by_case(pier.table, [one for one in forces if one.case.casefold() in kinds]).items():
            alone = kinds[case.casefold()] == "spectrum"
            terms = gravity.at(level) if gravity and alone else []
            least = {part: max(sizes[case.casefold()], _MINOR * max(sizes.values())) for part, sizes in base.items()}
            if all(abs(getattr(one, part)) + abs(total(terms, part)) <= least[part] for one in rows for part in "VM"):
                continue
            if alone and not terms:
                what = f'"{case}" is greater here than at the base, but the gravity case has no row for this section'
                raise pier.table.mistake(rows[0].row, what, "Export the gravity loads for every storey of the pier.")
            for one in actions_of(pier.table, rows, alone):
                # Max and Min may mirror each other by chance, as at the top of a wall with no load on it.
                members = [one] if alone or one.kind == "signed" else _as_envelope(one)
                found += [
                    Above(level, each, terms) for each in members if any(size(each, terms, p) > least[p] for p in "VM")
                ]
    if len(found) > MOST_ROWS_AT_BASE:
        what = f"more than {MOST_ROWS_AT_BASE} rows above the base have greater forces than the base"
        raise pier.table.mistake(found[MOST_ROWS_AT_BASE].actions.sources[0].row, what, EXPORT_FEWER)
    return found


def _as_envelope(one: Actions) -> list[Actions]:
    return [one._replace(name=f"{row.case} {row.step}", kind="signed", N=row.N) for row in one.sources]
