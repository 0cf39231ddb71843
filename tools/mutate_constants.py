"""Changes each constant of the built-in rules, one at a time, and lists the changes that no test notices.

A constant moves up and down by a seeded 2 to 5 %, and a count by 1. To catch a limit under any seed, put a row within
2 % of it on each side. A change that no input can show goes in a file in tests/clauses/harmless: copy its line from
this list, without the place, and add "  # " and the reason.
"""

import argparse
import sys
from collections.abc import Sequence

from mutation import clauses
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
    asked = parser.parse_args(arguments)
    choice = Choice(asked.patterns, asked.seed)
    mutants = list(clauses.mutants(choice))
    if not mutants:
        print("No constant matches.")
    excused = harmless()
    unnoticed = [mutant for mutant in mutants if not mutant.is_noticed()]
    missed = [mutant for mutant in unnoticed if mutant.name not in excused]
    for mutant in missed:
        print(f"{mutant.name}  # {mutant.place}")
    print(f"{len(mutants)} changes: {len(missed)} missed, {len(unnoticed) - len(missed)} listed as harmless.")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
