"""The files that a project reads, from its own folder and its libraries, kept byte for byte."""

import os
import posixpath
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath
from typing import Any, NamedTuple

from calcsheets._refusal import Refusal, nearest

MOST_MEGABYTES = 50
_COPY_IN = 'Copy the file into the project\'s folder, and name it from there, such as "tables/modes.csv".'


class Folder(NamedTuple):
    """The project's folder, or a library."""

    # The way to it from the project's folder, as it was typed.
    route: str
    # What the names of its files begin with. It is the same on every machine, and never leads upwards.
    prefix: str


class ProjectFiles:
    """`attached` are the files of a report, by name. With them the disk is never read."""

    def __init__(self, folder: Path, attached: Mapping[str, bytes] | None = None) -> None:
        self._folder, self._attached = folder, attached
        # In the order they are searched.
        self.folders = [Folder(".", "")]
        # The files that the report uses, by name.
        self.contents: dict[str, bytes] = {}
        # Each file is parsed once, since many walls may share one workbook.
        self.parsed: dict[str, Any] = {}

    def add_library(self, typed: str, beside: Folder) -> Folder:
        written = PureWindowsPath(typed)
        is_absolute = bool(written.anchor)
        route = posixpath.normpath(written.as_posix() if is_absolute else f"{beside.route}/{written.as_posix()}")
        for known in self.folders:
            if known.route == route:
                return known
        is_outside = PureWindowsPath(route).anchor or route.split("/")[0] == ".."
        folder = Folder(route, f"library-{len(self.folders)}/" if is_outside else f"{route}/")
        if self._attached is None and not os.path.isdir(self.path(folder)):  # noqa: PTH112 (it never raises)
            raise Refusal(f'there is no folder "{self.path(folder)}"', "Give the path from this file's own folder.")
        self.folders.append(folder)
        return folder

    def path(self, folder: Folder) -> Path:
        return self._folder / folder.route

    def shown(self, name: str) -> str:
        """A file's path, for a message."""
        folder, relative = self._place(name)
        return str(self.path(folder) / relative)

    def route(self, name: str) -> str:
        """The way to a file from the project's folder, for the report."""
        folder, relative = self._place(name)
        return posixpath.normpath(f"{folder.route}/{relative}")

    def read(self, typed: str, folder: Folder | None = None) -> str:
        """Keep a file from the first folder that has it, and return its name in `contents`."""
        written = PureWindowsPath(typed)
        if written.anchor or ".." in written.parts or "\0" in typed:
            raise Refusal(f'"{typed}" is not a path within the project\'s folder', _COPY_IN)
        names = [each.prefix + written.as_posix() for each in ([folder] if folder else self.folders)]
        name = next((name for name in names if self._exists(name)), names[0])
        self.keep(name)
        return name

    def keep(self, name: str) -> bytes:
        if name not in self.contents:
            try:
                self.contents[name] = self._content(name)
            except (OSError, RuntimeError) as error:
                what = f'"{name}" cannot be read: {getattr(error, "strerror", None) or "its links form a loop"}'
                raise Refusal(
                    what, "Check that you may read the file, and close any program that has it open."
                ) from None
        return self.contents[name]

    def listed(self, subfolder: str, *suffixes: str) -> dict[str, str]:
        """The name of each such file, by its path within the subfolder. The first folder that has it counts."""
        found: dict[str, str] = {}
        for folder in self.folders:
            start = f"{folder.prefix}{subfolder}/"
            if self._attached is None:
                home = self.path(folder) / subfolder
                paths = [file.relative_to(home).as_posix() for file in home.rglob("*")]
            else:
                paths = [name.removeprefix(start) for name in self._attached if name.startswith(start)]
            # Editors and macOS leave hidden twins beside a file.
            for path in sorted(path for path in paths if path.endswith(suffixes) and "/." not in f"/{path}"):
                found.setdefault(path, start + path)
        return found

    def _place(self, name: str) -> tuple[Folder, str]:
        folder = max((each for each in self.folders if name.startswith(each.prefix)), key=lambda each: len(each.prefix))
        return folder, name.removeprefix(folder.prefix)

    def _exists(self, name: str) -> bool:
        return os.path.lexists(self.shown(name)) if self._attached is None else name in self._attached

    def _content(self, name: str) -> bytes:
        if self._attached is not None:
            if name not in self._attached:
                raise Refusal(f'the file "{name}" is not attached', "Ask for the PDF as calcsheets wrote it.")
            return self._attached[name]
        folder, relative = self._place(name)
        home = self.path(folder).resolve()
        path, where = (home / relative).resolve(), f'"{folder.route}"' if folder.prefix else "the project's folder"
        if not path.is_relative_to(home):
            raise Refusal(f'"{relative}" is a link that leads out of {where}', _COPY_IN)
        if not path.is_file():
            guess = path.parent.is_dir() and nearest(path.name, [file.name for file in path.parent.iterdir()])
            hint = f'Did you mean "{guess}"? ' if guess and guess != path.name else ""
            fix = "Check the file's name." if folder.prefix else _COPY_IN
            raise Refusal(f'there is no file "{relative}" in {where}', hint + fix)
        if path.stat().st_size > MOST_MEGABYTES * 1e6:
            raise Refusal(f'"{name}" is larger than {MOST_MEGABYTES} MB', "Export only the table that is needed.")
        return path.read_bytes()
