"""An office's own annex file: values laid over a built-in annex. docs/annexes.md describes its form."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from calcsheets._project.fields import Choice, Key, Words
from calcsheets._project.place import Place
from calcsheets._project.source import read_tables
from calcsheets._record.record import Edition
from calcsheets._record.text import _
from calcsheets._record.value import Value
from calcsheets._refusal import Refusal, choose_from
from calcsheets.annexes import Annex, annex_names, load_annex
from calcsheets.annexes._files import dotted
from calcsheets.errors import Problem, ProjectError

_KEYS = ("edition", "extends", "values")
_TEXT = Words(_("Reference"), required=True)


def own_annex(site: Place, kind_of: Callable[[str, Annex], Key]) -> Annex:
    """`kind_of` says how a key's value is read. A mistake in the annex file raises ProjectError."""
    files = site.findings.files
    name = files.read(site["annex"])
    file = files.shown(name)
    tables = read_tables(Path(file), files.contents[name])
    problems = [
        Problem(file, key, "this key is not known", choose_from(key, _KEYS)) for key in tables if key not in _KEYS
    ]

    def read(key: str, kind: Key, written: Any) -> Any:
        try:
            if written is None:
                raise Refusal("it is missing", f"Add it, as {kind.form()}.")
            return kind.read(written)
        except Refusal as refusal:
            problems.append(Problem(file, key, refusal.what, refusal.fix))

    edition = read("edition", _TEXT, tables.get("edition"))
    extends = read("extends", Choice(_("National annex"), options=annex_names()), tables.get("extends"))
    groups = tables.get("values", [])
    if not (isinstance(groups, list) and all(isinstance(group, dict) for group in groups)):
        problems.append(Problem(file, "values", "it must be a list of tables", "Start each group with [[values]]."))
    if problems:
        raise ProjectError(problems)
    base = load_annex(extends.si, site["spectrum_type"], site.findings.file, inherited=extends.si == "EN")
    own: dict[str, Value] = {}
    for number, group in enumerate(groups, start=1):
        reference = read(f"values.{number}.reference", _TEXT, group.get("reference"))
        for key, written in _values(group):
            try:
                if key in own:
                    raise Refusal("it is given twice", "Keep one.")
                reading, entry = kind_of(key, base).read(written), base.entries[key]
            except Refusal as refusal:
                problems.append(Problem(file, f"values.{number}.{key}", refusal.what, refusal.fix))
                continue
            replaced = "" if reading.si == entry.si else entry.typed
            cited = reference.si if reference else ""
            own[key] = replace(
                entry, si=reading.si, typed=reading.typed, state="own", replaced=replaced, reference=cited
            )
    if problems:
        raise ProjectError(problems)
    subject = _("Own annex file {file}, laid over {base}", file=files.route(name), base=base.edition.code)
    edition = Edition(edition.si, subject, base.edition.superseded_by)
    return replace(base, name=site["annex"], edition=edition, entries={**base.entries, **own})


def _values(group: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    return dotted({key: item for key, item in group.items() if key != "reference"})
