"""The Python API: load a project, calculate it, and read or write the report."""

import html
from collections.abc import Iterable, Mapping
from copy import copy
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import pint

from calcsheets._checking.compare import compare
from calcsheets._checking.stored import read_results
from calcsheets._output.files import write_together
from calcsheets._output.pango import require_pango
from calcsheets._output.results import json_bytes, results
from calcsheets._project.read import ProjectData, read_project
from calcsheets._record.record import Record
from calcsheets._sheets.library import sheet_titles
from calcsheets._sheets.run import calculate
from calcsheets.errors import CalcsheetsError, Problem

if TYPE_CHECKING:
    from pandas import DataFrame

    from calcsheets._output.tables import Tables


class Report:
    """The outcome of one calculation. Get one from `Project.calculate`."""

    def __init__(self, record: Record, sources: Iterable[Path] = ()) -> None:
        self._record = record
        self._language = record.language
        # The files that it was calculated from.
        self._sources = tuple(sources)
        # The results file that changes are marked against.
        self._earlier = b""

    @property
    def status(self) -> Literal["pass", "fail"]:
        """It is "fail" as soon as one check fails."""
        return self._record.status

    @property
    def complete(self) -> bool:
        """False if a check could not be assessed. A pass then says nothing of that check."""
        return self._record.complete

    @property
    def values(self) -> dict[str, Any]:
        """By key: a pint quantity, a plain number or array, a bool, a word, or None where it was not assessed."""
        return {key: copy(value.quantity) for key, value in self._record.values.items()}

    @property
    def checks(self) -> dict[str, dict[str, Any]]:
        """By key, as in the results file: `ok`, `utilisation`, `reference` and so on."""
        return self.results()["checks"]

    @property
    def notices(self) -> list[dict[str, str]]:
        """What the reader must know although no check fails, each with its `key` and `text`."""
        return self.results()["notices"]

    def results(self) -> dict[str, Any]:
        """The content of the results file."""
        return results(self._record, self._language)

    @property
    def tables(self) -> dict[str, str]:
        """The caption of each table that the report prints, by its number there."""
        return {number: table.caption for number, table in self._tables().printed().items()}

    def table(self, number: str) -> "DataFrame":
        """One of `tables`, such as "4.1", with unrounded numbers and the units in the column heads."""
        from calcsheets._output.frames import table_frame

        printed = self._tables().printed()
        if number not in printed:
            raise CalcsheetsError(f"The report has no table {number!r}. Give one of {list(printed)}.")
        return table_frame(printed[number])

    def values_table(self) -> "DataFrame":
        """A row for each value, and for each member of an array, by key."""
        from calcsheets._output.frames import values_frame

        return values_frame(self._tables().values())

    def checks_table(self) -> "DataFrame":
        """A row for each check, by key."""
        from calcsheets._output.frames import checks_frame

        return checks_frame(self._tables().checks())

    def write(self, path: str | PathLike[str], *more: str | PathLike[str]) -> None:
        """Write `.pdf`, `.html`, `.json` or `.xlsx`, by the suffix. Of several paths, all are replaced or none is."""
        write_together(self._contents(map(Path, (path, *more))))

    def __repr__(self) -> str:
        return f"<Report {self._record.cover.title!r}: {self.status}{'' if self.complete else ', incomplete'}>"

    def _repr_html_(self) -> str:
        """In a frame, so that the report's styles and the notebook's leave each other alone."""
        # Without a base of its own, a link within the report would load the notebook into the frame.
        page = self._content(Path("report.html")).decode().replace("<head>", '<head><base href="about:srcdoc">', 1)
        return (
            f'<iframe title="{html.escape(self._record.cover.title)}" sandbox="allow-scripts" '
            f'style="width:100%;height:80vh;min-height:600px;border:1px solid #ccc;background:white" '
            f'srcdoc="{html.escape(page)}"></iframe>'
        )

    def _mark_changes(self, earlier: dict[str, Any]) -> None:
        self._record.changes = compare(earlier, self.results())
        self._earlier = json_bytes(earlier)

    def _tables(self) -> "Tables":
        from calcsheets._output.tables import Tables

        return Tables(self._record, self._language)

    def _contents(self, paths: Iterable[Path]) -> dict[Path, bytes]:
        contents = {}
        for path in paths:
            if any(_is_same_file(path, source) for source in self._sources):
                what = "is one of the project's own files, which the report would replace; no file was changed"
                raise CalcsheetsError(str(Problem(str(path), "", what, "Write to another folder.")))
            contents[path] = self._content(path)
        return contents

    @cached_property
    def _results_file(self) -> bytes:
        return json_bytes(self.results())

    def _content(self, path: Path) -> bytes:
        match path.suffix.lower():
            case ".json":
                return self._results_file
            case ".pdf":
                require_pango()
                from calcsheets._typeset.pdf import pdf_bytes

                return pdf_bytes(self._record, self._language, self._results_file, self._earlier)
            case ".html":
                from calcsheets._typeset.web import html_bytes

                return html_bytes(self._record, self._language)
            case ".xlsx":
                from calcsheets._output.workbook import xlsx_bytes

                return xlsx_bytes(self._record, self._language)
        fix = "End it with .pdf, .html, .json or .xlsx."
        raise CalcsheetsError(str(Problem(str(path), "", "the name does not say what to write", fix)))


def _is_same_file(path: Path, other: Path) -> bool:
    try:
        return path.samefile(other)
    except OSError:
        return False


class Project:
    """A project file that has been read and validated. Get one from `load`."""

    def __init__(self, data: ProjectData) -> None:
        self._data = data

    @property
    def name(self) -> str:
        """The folder's name, or the stem of a file that is not called project.toml."""
        return self._data.name

    def calculate(self, *, since: str | PathLike[str] | None = None, checkers_copy: bool = False) -> Report:
        """Run the sheets. Raises ProjectError if they need input that is missing or that they cannot use.

        `since` is an earlier project, results file or PDF, against which the report marks what changed.
        `checkers_copy` gives its pages a tick column and a margin for comments.
        """
        report = Report(calculate(self._data), self._sources())
        report._record.checkers_copy = checkers_copy
        if since is not None:
            report._mark_changes(results_at(Path(since)))
        return report

    def __repr__(self) -> str:
        return f"<Project {self.name!r}>"

    def _sources(self) -> list[Path]:
        """The files that have been read so far."""
        return [Path(self._data.library.files.shown(name)).absolute() for name in self._data.files]


def load(path: str | PathLike[str], *, overrides: Mapping[str, object] | None = None) -> Project:
    """Read a TOML file, or a folder with project.toml. Raises ProjectError with every mistake found.

    `overrides` replaces values as `--set` does: `{"site.ground_type": "B"}`. A value may also be a number, a bool
    or a quantity.
    """
    typed = {key: _as_typed(value) for key, value in (overrides or {}).items()}
    return Project(read_project(Path(path), sheet_titles(), typed))


def _as_typed(value: object) -> str:
    if isinstance(value, pint.Quantity):
        return f"{value.magnitude} {value.units:~C}".replace("**", "^").strip()
    return str(value).lower() if isinstance(value, bool) else str(value)


def results_at(path: Path) -> dict[str, Any]:
    """Those stored in a results file or a PDF, or those of a project, which is calculated."""
    suffix = "" if path.is_dir() else path.suffix.lower()
    if suffix in (".html", ".xlsx"):
        fix = "Name the report's .pdf or .json file, or its project."
        raise CalcsheetsError(str(Problem(str(path), "", "this format cannot be compared", fix)))
    if suffix not in (".json", ".pdf"):
        return load(path).calculate().results()
    return read_results(path)
