"""Lays a project file over the files that it extends, and notes which file each value is from."""

from pathlib import Path, PureWindowsPath
from typing import Any, NamedTuple

from calcsheets._project.files import Folder, ProjectFiles
from calcsheets._project.place import Findings, Location, Origin, Section, dotted
from calcsheets._project.sections import FORMAT, ProjectFile
from calcsheets._project.source import read_tables
from calcsheets._project.spelling import respelt
from calcsheets._project.tables.from_tables import drop_replaced
from calcsheets._refusal import Refusal
from calcsheets.errors import Problem, ProjectError

MOST_NESTED = 10
# Each file speaks for itself in these: a project must never be issued by another's revision.
_NOT_INHERITED = ("extends", "library", "revisions")


class Layer(NamedTuple):
    tables: dict[str, Any]
    origin: Origin


def layers_of(file: Path, content: bytes, files: ProjectFiles) -> list[Layer]:
    """The project file, then each file that it extends."""
    files.contents[file.name] = content
    origin, folder, chain = Origin(str(file), file.name), files.folders[0], [file.name]
    layers = []
    while True:
        tables = respelt(read_tables(Path(origin.file), files.contents[chain[-1]]), ProjectFile, origin.file)
        layers.append(Layer(tables, origin))
        _refuse_newer_format(tables, origin.file)
        key = "library"
        try:
            for typed in _setting(tables, key) or ():
                files.add_library(typed, folder)
            key = "extends"
            if not (typed := _setting(tables, key)):
                return layers
            folder, origin = _extend(PureWindowsPath(typed), folder, files, chain)
        except Refusal as refusal:
            raise ProjectError([Problem(origin.file, key, refusal.what, refusal.fix)]) from None


def joined(layers: list[Layer], schema: type[Section], files: ProjectFiles) -> Findings:
    """The layers are left as they were."""
    (own, origin), *extended = layers
    findings = Findings(origin.file, schema, respelt(own, schema, origin.file), files)
    for tables, origin in extended:
        inherited = respelt({key: tables[key] for key in tables if key not in _NOT_INHERITED}, schema, origin.file)
        drop_replaced(findings.tables, inherited)
        _fill(findings.tables, inherited, (), origin, findings.origins)
    return findings


def _setting(tables: dict[str, Any], key: str) -> Any:
    return ProjectFile.leaves()[key].content(tables[key]) if key in tables else None


def _extend(typed: PureWindowsPath, beside: Folder, files: ProjectFiles, chain: list[str]) -> tuple[Folder, Origin]:
    if typed.suffix.lower() != ".toml":
        raise Refusal(f'"{typed.as_posix()}" is not a TOML file', 'Name the file, such as "../office/defaults.toml".')
    folder = files.add_library(str(typed.parent), beside)
    name = files.read(typed.name, folder)
    if name in chain:
        raise Refusal("the files extend each other in a circle", "Remove extends from one of them.")
    if len(chain) > MOST_NESTED:
        raise Refusal(f"more than {MOST_NESTED} files extend one another", "Gather the defaults in fewer files.")
    chain.append(name)
    return folder, Origin(files.shown(name), files.route(name))


def _fill(
    tables: dict[str, Any], inherited: dict[str, Any], at: Location, origin: Origin, origins: dict[str, Origin]
) -> None:
    """Tables are joined key by key. A list is taken whole from the first file that has it."""
    for key, item in inherited.items():
        if isinstance(item, dict) and isinstance(tables.setdefault(key, {}), dict):
            _fill(tables[key], item, (*at, key), origin, origins)
        elif key not in tables:
            tables[key] = item
            origins[dotted((*at, key))] = origin


def _refuse_newer_format(tables: dict[str, Any], file: str) -> None:
    """Reported alone, since its other keys may well be right."""
    written = tables.get("format")
    if isinstance(written, int) and written > FORMAT:
        what = f"the file is in format {written}, which is newer than this calcsheets reads (format {FORMAT})"
        raise ProjectError([Problem(file, "format", what, "Upgrade calcsheets.")])
