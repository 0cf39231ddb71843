"""`calcsheets check`, and the verdicts that `build` repeats."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from calcsheets._api import Report, load
from calcsheets._cli.outcome import Tally, tally_of
from calcsheets._cli.terminal import CHECK_FAILED, PASSED, Said, aligned, say
from calcsheets._record.utilisation import utilisation

_VERDICTS = {True: "OK", False: "FAILS", None: "not assessed"}
_COLOURS = {True: None, False: "red", None: "yellow"}


def check_project(path: Path, overrides: Mapping[str, str], strict: bool = False) -> int:
    project = load(path, overrides=overrides)
    report = project.calculate()
    record = report._record
    if record.checks:
        say("Checks")
        for text, colour in check_lines(report):
            say(text, colour=colour)
        say()
    for heading, blocks in (("Conclusions", record.conclusions), ("Notices", record.notices)):
        if blocks:
            say(heading)
            for block in blocks:
                say(f"  {report._language.plain(block.text)}")
            say()
    status = status_line(project.name, report)
    say(status.text, colour=status.colour)
    return exit_code(report, strict)


def exit_code(report: Report, strict: bool = False) -> int:
    return PASSED if report.status == "pass" and (report.complete or not strict) else CHECK_FAILED


def tally(report: Report) -> Tally:
    return tally_of((check.ok for check in report._record.checks.values()), len(report._record.notices))


def status_line(name: str, report: Report) -> Said:
    found = tally(report)
    counts = {"failed": found.failed, "passed": found.passed, "not assessed": found.not_assessed}
    checks = ", ".join(f"{count} {word}" for word, count in counts.items() if count) or "none"
    summary = f"checks: {checks}; notices: {found.notices}"
    return Said(f"{name}: {found.word} ({summary})", found.colour)


def check_lines(report: Report, only_unmet: bool = False) -> Iterator[Said]:
    plain = report._language.plain
    checks = [check for check in report._record.checks.values() if not (only_unmet and check.ok)]
    rows = [
        (_VERDICTS[check.ok], utilisation(check), check.key, plain([check.label, *check.scope])) for check in checks
    ]
    for check, row in zip(checks, aligned(rows), strict=True):
        yield Said(f"  {row}", _COLOURS[check.ok])
        if not check.ok and check.reason:
            yield Said(f"      {plain(check.reason)}")
        if not check.ok and check.remedy:
            yield Said(f"      {plain(check.remedy)}")
