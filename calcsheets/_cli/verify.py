"""`calcsheets verify`."""

from pathlib import Path

from calcsheets._checking.verify import verify
from calcsheets._cli.terminal import CHECK_FAILED, NOT_BUILT, PASSED, say


def verify_report(path: Path, run_code: bool) -> int:
    found = verify(path, run_code=run_code)
    if found.altered:
        code, verdict = CHECK_FAILED, "ALTERED. It is not as calcsheets wrote it."
    elif found.drifted:
        cause = "on this computer" if found.same_program else "under another version"
        code, verdict = CHECK_FAILED, f"DIFFERS {cause}. That is no proof of a change, but read the differences."
    elif found.unchecked:
        code, verdict = NOT_BUILT, "NOT FULLY VERIFIED. No sign of tampering was found."
    else:
        code, verdict = PASSED, f"GENUINE. Its {found.pages} pages and its results follow from the attached inputs."
    say(f"{path}: {verdict}", colour={PASSED: "green", CHECK_FAILED: "red", NOT_BUILT: "yellow"}[code])
    say(f"  calcsheets {found.program}, attached inputs {found.fingerprint[:16]}")
    for heading, lines in (
        ("Altered", found.altered),
        ("Not checked", found.unchecked),
        ("Comes out otherwise here", found.drifted),
        ("Comments and signatures, which are no part of the calculation", found.comments),
        ("Notes", found.notes),
    ):
        if lines:
            say("\n".join([heading, *("  " + line.replace("\n", "\n    ") for line in lines)]))
    return code
