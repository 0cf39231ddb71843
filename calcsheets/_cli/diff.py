"""`calcsheets diff`."""

from pathlib import Path
from typing import Any

from calcsheets._api import results_at
from calcsheets._checking.compare import compare
from calcsheets._checking.derivation import amount
from calcsheets._cli.outcome import tally_of
from calcsheets._cli.terminal import CHECK_FAILED, PASSED, aligned, say
from calcsheets._record.changes import Change
from calcsheets._record.language import Language
from calcsheets._record.value import Value
from calcsheets._working.numbers import ALL_FIGURES, FIGURES, printed

_CHECK = {True: "OK", False: "FAILS", None: "not assessed"}


def show_differences(old_path: Path, new_path: Path) -> int:
    old, new = results_at(old_path), results_at(new_path)
    changes = compare(old, new)
    if old.get("program") != new.get("program"):
        say(f"Calculated by calcsheets {old.get('program', 'unknown')} and by {new.get('program', 'unknown')}.\n")
    before, after = _outcome(old), _outcome(new)
    status = [["status", before, "->", after, ""]] if before != after else []
    # A sheet that was added or dropped would otherwise bury the values that moved.
    moved = [change for change in changes.values if change.old is not None and change.new is not None]
    for heading, rows in (
        ("Inputs", list(map(_row, changes.inputs))),
        ("Verdicts", status + list(map(_row, changes.verdicts))),
        ("Values", list(map(_row, moved))),
        (
            "Values that are new or gone",
            [_row(change) for change in changes.values if change.old is None or change.new is None],
        ),
    ):
        if rows:
            say("\n".join([heading, *(f"  {row}" for row in aligned(rows)), ""]))
    if not changes:
        say("No input, verdict or value differs.")
        return PASSED
    say(f"Changed inputs: {len(changes.inputs)}; verdicts: {len(changes.verdicts)}; values: {len(changes.values)}")
    return CHECK_FAILED


def _row(change: Change) -> list[str]:
    old, new = _side(change, change.old), _side(change, change.new)
    if old == new and change.old and change.new and change.old.is_number:
        for figures in range(FIGURES + 1, ALL_FIGURES):
            old, new = (printed(side.si, side.unit, figures).text() for side in (change.old, change.new))
            if old != new:
                break
    percent = (
        "" if change.relative is None else f"{100 * change.relative:+.{1 if abs(change.relative) >= 1e-3 else 6}f} %"
    )
    return [change.key, old, "->", new, percent]


def _side(change: Change, value: Value | None) -> str:
    if value is None:
        return "(none)"
    if change.is_check:
        return _CHECK[value.si]
    shown = value.typed if value.typed and change.key.startswith(("input.", "annex.")) else amount(value, Language())
    return f"{shown} ({value.state})" if value.state and value.state != "sourced" else shown


def _outcome(results: dict[str, Any]) -> str:
    """From the checks, since the earliest results files do not say whether they are complete."""
    return tally_of(check["ok"] for check in results["checks"].values()).word
