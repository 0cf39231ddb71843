"""What a sheet calls to put something other than a step on the page or in the summary."""

from collections.abc import Iterable
from typing import Any

from calcsheets._project.files import ProjectFiles
from calcsheets._project.pictures import read_picture
from calcsheets._record import blocks
from calcsheets._record.drawing import Drawing
from calcsheets._record.text import Text
from calcsheets._record.value import Check, Value
from calcsheets._refusal import Refusal
from calcsheets._sheets.recorder import Recorder
from calcsheets.errors import ClauseError


def _(message: str, /, **arguments: Any) -> Text:
    """A sheet's way to mark a message for translation."""
    _require_printable([message, *arguments.values()])
    return Text(message, arguments)


def _require_printable(items: Iterable[Any]) -> None:
    for item in items:
        if isinstance(item, list | tuple):
            _require_printable(item)
        elif not isinstance(item, Value | Text | Check | str | int | float | None):
            # An undefined name says so itself when it is spelt.
            raise ClauseError(
                f"only values and text can be printed, and this is {str(item)[:60].partition(' at 0x')[0]}"
            )


class OpenTable:
    def __init__(self, table: blocks.Table, recorder: Recorder) -> None:
        self._table = table
        self._recorder = recorder
        self._quiet = recorder.scope.quiet

    def row(self, *cells: Any) -> None:
        if len(cells) != len(self._table.heads):
            raise ClauseError(f"this row has {len(cells)} cells, but the table has {len(self._table.heads)} heads")
        _require_printable(cells)
        self._recorder.keys_of(cells)
        self._table.rows.append(list(cells))
        if not self._quiet:
            self._recorder.locate(self._table, cells)


class Content:
    def __init__(self, recorder: Recorder, files: ProjectFiles) -> None:
        self._recorder, self._files = recorder, files
        self._record = recorder.record

    def heading(self, text: Text, level: int) -> None:
        self._recorder.put(blocks.Heading(text, max(level, self._recorder.running[-1].top_heading)))

    def table(self, caption: Text, *heads: Text | str, reference: str = "", note: Text | None = None) -> OpenTable:
        """Put a table here. Its rows are added with `.row(...)`."""
        if self._recorder.scope.held is not None:
            raise ClauseError("a table cannot stand in a row that may go unprinted; put it before or after the loop")
        table = blocks.Table(caption, list(heads), reference=reference, note=note)
        self._recorder.put(table)
        return OpenTable(table, self._recorder)

    def matrix(self, value: Value, rows: Text, columns: Text, most_columns: int | None = None) -> None:
        self._recorder.put(blocks.Matrix(value, rows, columns, most_columns), [value])

    def figure(self, caption: Text, drawing: Drawing) -> None:
        self._recorder.put(blocks.Figure(caption, drawing))

    def picture(self, caption: Text | str, file: str | Value, width_mm: float = 140) -> None:
        """A PNG, JPEG or SVG file from the project's folder or a library."""
        try:
            self._recorder.put(blocks.Figure(caption, read_picture(self._files, str(file), float(width_mm))))
        except Refusal as refusal:
            raise ClauseError(f"{refusal.what}. {refusal.fix}") from None

    def notice(self, key: str, text: Text) -> None:
        if all(text != earlier.text for earlier in self._notices()):
            self._recorder.put(blocks.Notice(f"{self._recorder.scope.key}.{key}", text))

    def conclude(self, text: Text) -> None:
        self._recorder.put(blocks.Conclusion(text))

    def key_result(self, *values: Value) -> None:
        if not all(isinstance(value, Value) for value in values):
            raise ClauseError("key_result() needs values, such as those that calc() gives")
        self._record.key_results += values

    def assume(self, text: Text, decisive: bool = False) -> None:
        """For the design basis. A `decisive` one, which a verdict rests on, is in the summary too."""
        if text not in self._record.assumptions:
            self._record.assumptions.append(text)
        if decisive and text not in self._record.decisive_assumptions:
            self._record.decisive_assumptions.append(text)

    def not_covered(self, text: Text) -> None:
        if text not in self._record.not_covered:
            self._record.not_covered.append(text)

    def _notices(self) -> list[blocks.Notice]:
        running = (block for place in self._recorder.running for block in place.section.blocks)
        return self._record.notices + [block for block in running if isinstance(block, blocks.Notice)]
