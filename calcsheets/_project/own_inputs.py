"""Makes a section of the project file from the inputs that an own sheet declares. See docs/own-sheets.md."""

import keyword
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, create_model

from calcsheets._project.decimal_marks import check_default
from calcsheets._project.fields import Choice, Count, Given, Key, Number, Words, YesNo
from calcsheets._project.library import SHEET_SUFFIX, Library
from calcsheets._project.place import Place, Section
from calcsheets._project.quantities import read_unit
from calcsheets._project.sections import Own, ProjectFile
from calcsheets._project.source import read_tables
from calcsheets._record.text import Text, _, title_of
from calcsheets._refusal import Refusal, choose_from
from calcsheets.errors import Problem, ProjectError

DECLARATION = re.compile(r"\{#-?\s*inputs[ \t]*(?=\n)(.*?)-?#\}", re.DOTALL)
_SETTINGS = ("label", "symbol", "unit", "kind", "choices", "default", "optional", "least", "above", "most")
_KINDS = ("number", "count", "text", "yes_no")
_SYMBOL = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_ANY_SIZE = 1e12


class _Instance(Section):
    name: Annotated[Given, Words(_("Name"))] = None

    @staticmethod
    def check(here: Place) -> None:
        *_, sheet, position = here.location
        if not isinstance(position, int):
            return
        here.need("name", "each run of a sheet needs one")
        earlier = [member["name"] for member in here.root.tables["own"].lists[str(sheet)][:position]]
        if here["name"] is not None and (here["name"] in earlier or not here["name"] or "." in here["name"]):
            here.refuse("name", "it cannot be part of a result's key", "Give each its own name, with no full stop.")


def with_own_inputs(library: Library, tables: Mapping[str, Any], listed: Iterable[str]) -> type[Section]:
    """The project file's form, with the inputs of the own sheets that it lists or has inputs for."""
    written = tables["own"] if isinstance(tables.get("own"), dict) else {}
    fields: dict[str, Any] = {}
    for sheet in dict.fromkeys([*listed, *written]):
        section = _section(library, sheet) if sheet in library.sheets else None
        if section and isinstance(written.get(sheet), list) and written[sheet]:
            fields[sheet] = (list[section], [])  # type: ignore[valid-type]
        elif section:
            fields[sheet] = (section, Field(default_factory=section))
    if not fields:
        return ProjectFile
    own = create_model("Own", __base__=Own, **fields)
    return create_model("ProjectFile", __base__=ProjectFile, own=(own, Field(default_factory=own)))


def _section(library: Library, sheet: str) -> type[Section] | None:
    template = library.source(library.templates[sheet + SHEET_SUFFIX])
    if not _is_free(sheet) or sheet in ("input", "annex"):
        fix = "Rename the file, with letters, digits and _ only, such as parapet_force.jinja."
        raise ProjectError([Problem(template.file, "", f'a sheet cannot be called "{sheet}"', fix)])
    found = DECLARATION.search(template.source)
    if not found:
        return None
    # Blank lines in front keep the line numbers of a message true.
    toml = "\n" * template.source.count("\n", 0, found.start(1)) + found[1]
    fields: dict[str, Any] = {}
    problems = []
    declared = read_tables(Path(template.file), toml.encode())
    defaults = [settings.get("default") for settings in declared.values() if isinstance(settings, dict)]
    for name, settings in declared.items():
        try:
            key = _key(name, settings)
            check_default(key, defaults)
            fields[name] = (Annotated[Given, key], None)
        except Refusal as refusal:
            lines = (n for n, line in enumerate(toml.split("\n"), 1) if line.strip(' \t["').startswith(name))
            problems.append(Problem(template.file, f"line {next(lines, 1)}", f"{name}: {refusal.what}", refusal.fix))
    if problems:
        raise ProjectError(problems)
    section = create_model(sheet, __base__=_Instance, **fields)
    section.caption = title_of(template.source, sheet)
    return section


def _is_free(name: str) -> bool:
    taken = keyword.iskeyword(name) or hasattr(Section, name) or name in ("caption", "name")
    return name.isidentifier() and not taken and not name.startswith(("_", "model_"))


def _key(name: str, settings: Any) -> Key:
    if not _is_free(name):
        raise Refusal("an input cannot be called that", "Choose another name, of letters, digits and _.")
    if not isinstance(settings, dict) or not isinstance(settings.get("label"), str):
        raise Refusal("it has no label", f'Write {name} = {{ label = "What it is", unit = "kN" }}.')
    for setting in settings:
        if setting not in _SETTINGS:
            raise Refusal(f'"{setting}" is not known', choose_from(setting, _SETTINGS))
    key = _kind(name, Text(settings["label"]), settings)
    if "default" in settings:
        key.read(settings["default"])
    is_optional = YesNo(key.label).content(settings.get("optional", False))
    return replace(key, default=settings.get("default"), required=not is_optional and "default" not in settings)


def _kind(name: str, label: Text, settings: Mapping[str, Any]) -> Key:
    kind = Choice(label, options=_KINDS).content(settings.get("kind", "number"))
    if "choices" in settings:
        options = settings["choices"]
        if not (isinstance(options, list) and options and all(type(option) in (str, int) for option in options)):
            raise Refusal("its choices are not a list of words", 'Write choices = ["first", "second"].')
        return Choice(label, options=options)
    if kind in ("text", "yes_no"):
        return Words(label) if kind == "text" else YesNo(label)
    symbol = Words(label).content(settings.get("symbol", name))
    if not _SYMBOL.fullmatch(symbol):
        raise Refusal(f'"{symbol}" cannot be printed as a symbol', 'Add one in the letters A to Z: symbol = "gamma_a".')
    bound = Number(label, limits=(-_ANY_SIZE, _ANY_SIZE))
    least = bound.content(settings.get("above", settings.get("least", -_ANY_SIZE)))
    most = bound.content(settings.get("most", _ANY_SIZE))
    if kind == "count":
        return Count(label, symbol, most=int(min(most, 1e6)))
    unit = Words(label).content(settings.get("unit", ""))
    return Number(label, symbol, unit and read_unit(unit), limits=(least, most), exclusive="above" in settings)
