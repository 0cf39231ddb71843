"""Changes each constant of the built-in rules, one at a time, and lists the changes that no test notices.

A constant moves up and down by a seeded 2 to 5 %, and a count by 1. To catch a limit under any seed, put a row within
2 % of it on each side. A change that no input can show goes in a file in tests/clauses/harmless: copy its line from
this list, without the place, and add "  # " and the reason.
"""

import argparse
import sys
from collections.abc import Sequence

from mutation import annexes, clauses, sheets, tables
from mutation.mutant import ROOT, Choice

HARMLESS = ROOT / "tests" / "clauses" / "harmless"


def harmless() -> set[str]:
    names = set()
    for path in sorted(HARMLESS.glob("*.txt")):
        for line in path.read_text(encoding="utf-8").splitlines():
            name, _, reason = (part.strip() for part in line.partition("#"))
            if name and not reason:
                raise SystemExit(f'{path.name}: add "  # " and a reason after {name}')
            names.add(name)
    return names - {""}


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("patterns", nargs="*", metavar="PATTERN", help="part of a rule's name or of its file's path")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--sheets", action="store_true", help="the numbers left in sheets and their Python; slow")
    parser.add_argument("--list", action="store_true", help="name the constants, and run no test")
    asked = parser.parse_args(arguments)
    choice = Choice(asked.patterns, asked.seed)
    kinds = (sheets.mutants,) if asked.sheets else (clauses.mutants, tables.mutants, annexes.mutants)
    mutants = [mutant for kind in kinds for mutant in kind(choice)]
    if not mutants:
        print("No constant matches.")
    if asked.list:
        for constant, place in dict.fromkeys((mutant.name.rpartition(", ")[0], mutant.place) for mutant in mutants):
            print(f"{constant}  # {place}")
        return 0
    excused = harmless()
    tried = [mutant for mutant in mutants if mutant.name not in excused]
    missed = 0
    for mutant in tried:
        if not mutant.is_noticed():
            missed += 1
            print(f"{mutant.name}  # {mutant.place}", flush=True)
    print(f"{len(mutants)} changes: {missed} missed, {len(mutants) - len(tried)} listed as harmless.")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
