"""Runs the Python files in the libraries' clauses/ folders, and gathers their clauses as `own`."""

import linecache
import traceback
from functools import cached_property
from typing import Any

from calcsheets._project.library import Library
from calcsheets._record.record import OwnTemplate
from calcsheets._refusal import choose_from
from calcsheets._working.clause import Clause
from calcsheets.errors import ClauseError, Problem, ProjectError


class OwnClauses:
    """No file is run until a sheet asks for a clause."""

    def __init__(self, library: Library) -> None:
        self._library = library

    def __getattr__(self, name: str) -> Clause:
        if name.startswith("_"):
            raise AttributeError(name)
        if name not in self._clauses:
            known = choose_from(name, self._clauses) if self._clauses else "Put it in a Python file in clauses/."
            raise ClauseError(f"there is no own clause {name}. {known}")
        return self._clauses[name]

    @cached_property
    def _clauses(self) -> dict[str, Clause]:
        return own_clauses(self._library)


def own_clauses(library: Library) -> dict[str, Clause]:
    found: dict[str, Clause] = {}
    for file in library.clause_files.values():
        for name, member in _run(library.source(file)).items():
            if not isinstance(member, Clause) or member.__module__.startswith("calcsheets."):
                continue
            if name in found:
                what = f"{found[name].__wrapped__.__code__.co_filename} has a clause of this name too"
                fix = "Rename one. To replace a library's file, give yours the same file name."
                raise library.mistake(file, name, what, fix)
            found[name] = member
    return found


def _run(module: OwnTemplate) -> dict[str, Any]:
    """From the text that the report attaches, so that no stale or other file can run in its place."""
    names: dict[str, Any] = {"__name__": "own_clauses"}
    linecache.cache[module.file] = (len(module.source), None, module.source.splitlines(keepends=True), module.file)
    try:
        exec(compile(module.source, module.file, "exec", dont_inherit=True), names)
    except (Exception, SystemExit) as error:
        raise ProjectError([_mistake(error, module.file)]) from error
    finally:
        linecache.cache.pop(module.file, None)
    return names


def _mistake(error: BaseException, file: str) -> Problem:
    fix = "Correct the Python at that line. See docs/writing-clauses.md."
    if isinstance(error, SyntaxError):
        return Problem(file, f"line {error.lineno}", error.msg, fix)
    if isinstance(error, ClauseError) and str(error).startswith(f"{file}, line"):
        line, _, what = str(error).removeprefix(f"{file}, ").partition(": ")
        return Problem(file, line, what, fix)
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == file]
    return Problem(file, f"line {lines[-1]}" if lines else "", str(error) or type(error).__name__, fix)
