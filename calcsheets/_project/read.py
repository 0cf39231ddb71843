"""From a path to everything that the sheets need to know of a project."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from types import MappingProxyType

from calcsheets._paths import project_file, project_name
from calcsheets._project.decimal_marks import check_decimal_marks
from calcsheets._project.expectations import Expectation, expectations_of
from calcsheets._project.extends import joined, layers_of
from calcsheets._project.files import ProjectFiles
from calcsheets._project.inputs import Inputs, all_values, inputs_of
from calcsheets._project.library import Library
from calcsheets._project.overrides import apply_overrides
from calcsheets._project.own_inputs import with_own_inputs
from calcsheets._project.place import Findings, Place, Section
from calcsheets._project.sections import ProjectFile
from calcsheets._project.sections.annex import project_annex
from calcsheets._project.sections.cover import cover_of
from calcsheets._project.sections.notes import Insert, inserts_of
from calcsheets._project.source import read_content
from calcsheets._project.tables.from_tables import described, import_members
from calcsheets._project.typed_tables import typed_tables
from calcsheets._project.validation import validated
from calcsheets._project.written import Override
from calcsheets._record.blocks import Notice, Table
from calcsheets._record.record import Cover
from calcsheets._refusal import Refusal, choose_from, spelt
from calcsheets.annexes import Annex
from calcsheets.errors import ProjectError

__all__ = ["Inputs", "ProjectData", "all_values", "read_project"]


@dataclass(frozen=True)
class ProjectData:
    # For messages.
    file: str
    name: str
    sheets: tuple[str, ...]
    cover: Cover
    inputs: Inputs
    annex: Annex
    typed_inputs: list[Table]
    library: Library
    inserts: tuple[Insert, ...]
    overrides: Mapping[str, str]
    expectations: tuple[Expectation, ...]
    notices: tuple[Notice, ...] = ()

    @property
    def files(self) -> Mapping[str, bytes]:
        """Every file that has been read, by name, the project file first. Running the sheets may add to them."""
        return MappingProxyType(self.library.files.contents)

    @property
    def watched(self) -> tuple[Path, ...]:
        """The folders that hold all it reads."""
        files = self.library.files
        return tuple(files.path(folder).resolve() for folder in files.folders)


def read_project(
    path: Path,
    sheets: Collection[str],
    overrides: Mapping[str, str] = MappingProxyType({}),
    attached: Mapping[str, bytes] | None = None,
) -> ProjectData:
    """Read a TOML file or a folder's project.toml. Raises ProjectError with every mistake found.

    `sheets` are the built-in ones. `overrides` maps dotted keys to text that replaces the file's values.
    With `attached`, the files of a report, nothing is read from the disk.
    """
    file = project_file(path) if attached is None else path
    folder = file.parent.resolve() if attached is None else file.parent
    content = read_content(file) if attached is None else attached[file.name]
    files = ProjectFiles(file.parent, attached)
    layers = layers_of(file, content, files)
    library = Library(files)
    known = [*dict.fromkeys([*sheets, *library.sheets])]
    # The keys of own sheets can be spelt only once the joined files have said which sheets there are.
    findings = joined(layers, _schema(joined(layers, ProjectFile, files), overrides, library, known), files)
    # Another table may be named for one run, and any value in it replaced.
    steering = {key: text for key, text in overrides.items() if key.strip().lower().startswith("spreadsheets.")}
    apply_overrides(findings, steering)
    imported = import_members(findings)
    apply_overrides(findings, {key: text for key, text in overrides.items() if key not in steering})
    _respell_sheets(findings, known)
    root = validated(findings)
    _check_sheets(root, known)
    check_decimal_marks(root)
    findings.annex = project_annex(root)
    root.check()
    name = project_name(file, folder)
    expectations, cover, inserts = expectations_of(root), cover_of(root, name), inserts_of(root)
    if findings.problems or findings.annex is None:
        raise ProjectError(findings.problems)
    return ProjectData(
        file=str(file),
        name=name,
        sheets=root["sheets"],
        cover=cover,
        inputs=inputs_of(root),
        annex=findings.annex,
        typed_inputs=[*typed_tables(root), *described(root, imported)],
        library=library,
        inserts=tuple(replace(insert, sheet=spelt(insert.sheet, known)) for insert in inserts),
        overrides=MappingProxyType(dict(overrides)),
        expectations=expectations,
        notices=tuple(findings.notices),
    )


def _schema(draft: Findings, overrides: Mapping[str, str], library: Library, known: list[str]) -> type[Section]:
    apply_overrides(draft, {key: text for key, text in overrides.items() if key.strip().lower() == "sheets"})
    own = draft.tables["own"] if isinstance(draft.tables.get("own"), dict) else {}
    inputs = {spelt(name, known): own[name] for name in reversed(own)}
    return with_own_inputs(library, {"own": inputs}, _respell_sheets(draft, known))


def _respell_sheets(findings: Findings, known: Collection[str]) -> list[str]:
    """Returns the sheets that are asked for. Validation says what is wrong with a list that cannot be read."""
    written = findings.tables.get("sheets")
    try:
        typed = list(ProjectFile.leaves()["sheets"].content(written))
    except Refusal:
        return []
    names = [spelt(name, known) for name in typed]
    if not isinstance(written, Override):
        findings.tables["sheets"] = names
    elif names != typed:
        findings.tables["sheets"] = Override(", ".join(names))
        findings.tables["sheets"].replaced = written.replaced
    return names


def _check_sheets(root: Place, known: Collection[str]) -> None:
    if not root["sheets"]:
        what = "the list is empty" if "sheets" in root.written else "it is missing"
        root.refuse("sheets", what, f'At the top of the file, write sheets = ["..."] with any of: {", ".join(known)}.')
    for name in root["sheets"] or ():
        if name not in known:
            root.refuse("sheets", f'there is no sheet called "{name}"', choose_from(name, known))
    own = root.tables["own"]
    for name in (*own.tables, *own.lists):
        if root["sheets"] and name not in root["sheets"]:
            own.refuse(name, "the sheet is not listed, so these inputs would go unused", f'Add "{name}" to sheets.')
