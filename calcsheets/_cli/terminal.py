"""Printing and exit codes. Text is printed as it is: nothing here reads markup."""

import errno
import os
import sys
import traceback
import unicodedata
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import typer

from calcsheets._record.missing_letters import MissingLetters
from calcsheets.errors import CalcsheetsError

PASSED, CHECK_FAILED, NOT_BUILT = 0, 1, 2
TRACEBACK_VARIABLE = "CALCSHEETS_TRACEBACK"

_SPELT = {"≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "–": "-", "√": "sqrt", "Σ": "sum", "λ": "lambda", "·": "*"}


class Said(NamedTuple):
    """A line to be printed later."""

    text: str
    colour: str | None = None


def say(text: str = "", *, colour: str | None = None, error: bool = False) -> None:
    stream = sys.stderr if error else sys.stdout
    encoding = getattr(stream, "encoding", None) or "utf-8"
    try:
        typer.secho("".join(_showable(character, encoding) for character in text), fg=colour, err=error)
    except OSError as fault:
        # Windows calls a closed pipe an invalid argument.
        if not isinstance(fault, BrokenPipeError) and fault.errno != errno.EINVAL:
            raise
        # `| head` has seen enough. The work goes on, and the exit code still tells its outcome.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


@contextmanager
def warned() -> Iterator[list[Said]]:
    """Collects what the user is warned of while a report is written."""
    lines: list[Said] = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", MissingLetters)
        yield lines
    for each in caught:
        if isinstance(each.message, MissingLetters):
            lines.append(Said(f"  Warning: {each.message}", "yellow"))
        else:
            warnings.showwarning(each.message, each.category, each.filename, each.lineno)


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def guarded(action: Callable[[], int], project: Path | None = None) -> int:
    """Run it for its exit code, and turn any exception into a message."""
    try:
        return action()
    except Exception as error:
        say(explained(error, project), error=True)
        return NOT_BUILT


def explained(error: Exception, project: Path | None) -> str:
    message = str(error) if isinstance(error, CalcsheetsError) else _fault(error, project)
    return "".join([*traceback.format_exception(error), message]) if os.environ.get(TRACEBACK_VARIABLE) else message


def _fault(error: Exception, project: Path | None) -> str:
    first_line = str(error).partition("\n")[0][:200]
    return (
        f"{project or 'calcsheets'}: stopped by {type(error).__name__}: {first_line}\n"
        f"  This is a fault in calcsheets. Please report it with the project file, and with what the same command\n"
        f"  prints when the environment variable {TRACEBACK_VARIABLE} is set to 1."
    )


def _showable(character: str, encoding: str) -> str:
    """A control character could rewrite the screen, and a Windows code page has no Greek."""
    if unicodedata.category(character) == "Cc" and character not in "\n\t":
        return ascii(character)[1:-1]
    for candidate in (
        character,
        _SPELT.get(character),
        _greek_name(character),
        unicodedata.normalize("NFKC", character),
    ):
        if candidate and candidate.encode(encoding, "ignore").decode(encoding) == candidate:
            return candidate
    return ascii(character)[1:-1]


def _greek_name(character: str) -> str | None:
    name = unicodedata.name(character, "")
    if not name.startswith("GREEK") or "LETTER" not in name:
        return None
    letter = name.split(" LETTER ")[-1].split()[0]
    return letter.capitalize() if character.isupper() else letter.lower()
