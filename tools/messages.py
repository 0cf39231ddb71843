"""Finds every message that a report can print, and keeps the translations in step with them.

python tools/messages.py missing nb          prints each untranslated message after its code
python tools/messages.py add nb FILE         takes lines of "code translation", and drops what is no longer used
"""

import ast
import hashlib
import json
import re
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path

from jinja2 import Environment, nodes

import calcsheets
from calcsheets._paths import TEMPLATES
from calcsheets._project.fields import Choice
from calcsheets._project.place import Section
from calcsheets._project.sections import ProjectFile
from calcsheets._record.translations import FOLDER, markup
from calcsheets._sheets.environment import sheet_environment
from calcsheets._sheets.library import sheet_titles
from calcsheets.clauses import all_clauses, all_tables

_PACKAGE = Path(calcsheets.__file__).parent
# The verification manual is in English only.
_ENGLISH_ONLY = ("manual.py", "evidence.py")
_NOT_WORDS = re.compile(r"\$[^$]+\$|\{\w+\}")
_HEADER = "# Written by a language model, and not yet reviewed by an engineer. See docs/languages.md.\n"


def messages() -> dict[str, str]:
    """Each message that has words in it, with the place where it is first found."""
    found: dict[str, str] = {}
    for place, message in _all():
        if has_words(message):
            found.setdefault(message, place)
    return found


def has_words(message: str) -> bool:
    return bool(re.search("[A-Za-z]{2}", _NOT_WORDS.sub("", message)))


def _all() -> Iterator[tuple[str, str]]:
    yield from (("sheet titles", title.message) for title in sheet_titles().values())
    page, sheets = Environment(extensions=["jinja2.ext.do"]), sheet_environment()
    for pattern, environment in (("page/*.html", page), ("sheets/**/*.jinja", sheets)):
        for file in sorted(TEMPLATES.glob(pattern)):
            for call in environment.parse(file.read_text(encoding="utf-8")).find_all(nodes.Call):
                if getattr(call.node, "name", "") == "_" and isinstance(call.args[0], nodes.Const):
                    yield file.relative_to(TEMPLATES).as_posix(), call.args[0].value
    yield from ((f"clauses of {name.partition('.')[0]}", clause.summary) for name, clause in all_clauses().items())
    yield from (("remedies", rule._requirement.remedy) for rule in all_clauses().values() if rule._requirement)
    yield from (("tables of the standards", table.label) for table in all_tables().values())
    for file in sorted(file for file in _PACKAGE.rglob("*.py") if file.name not in _ENGLISH_ONLY):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            match node:
                case ast.Call(ast.Name("_" | "Text"), [ast.Constant(str() as message), *_]):
                    yield file.relative_to(_PACKAGE).as_posix(), message
    yield from _choices(ProjectFile)


def _choices(section: type[Section]) -> Iterator[tuple[str, str]]:
    for key in section.leaves().values():
        words = (key.words(option) for option in key.options) if isinstance(key, Choice) else ()
        yield from ((f"choices of: {key.label.message}", text.message) for text in words if text)
    for inner in (section.tables() | section.lists()).values():
        yield from _choices(inner)


def _code(message: str) -> str:
    return hashlib.sha256(message.encode()).hexdigest()[:6]


def _stored(language: str) -> dict[str, str]:
    file = FOLDER / f"{language}.toml"
    return tomllib.loads(file.read_text(encoding="utf-8")) if file.exists() else {}


def _grouped(lines: Iterator[tuple[str, str]]) -> str:
    text, last = "", None
    for place, line in lines:
        text += f"\n# {place}\n" * (place != last) + line + "\n"
        last = place
    return text


def main(action: str, language: str, file: str = "") -> None:
    wanted, known = messages(), _stored(language)
    if action == "missing":
        print(_grouped((place, f"{_code(text)} {text}") for text, place in wanted.items() if text not in known))
        return
    by_code = {_code(text): text for text in wanted}
    for line in Path(file).read_text(encoding="utf-8").splitlines() if file else ():
        code, _, translation = line.strip().partition(" ")
        if code in by_code and markup(translation) == markup(by_code[code]):
            known[by_code[code]] = translation.strip()
        elif code and code != "#":
            print(f"Not taken, as its code is unknown or its maths, holes or ** differ: {line}")
    pairs = (
        (place, [json.dumps(each, ensure_ascii=False) for each in (text, known[text])])
        for text, place in wanted.items()
        if text in known
    )
    (FOLDER / f"{language}.toml").write_text(
        _HEADER + _grouped((place, " = ".join(pair)) for place, pair in pairs), encoding="utf-8"
    )
    print(f"{language}: {len(wanted.keys() - known.keys())} of {len(wanted)} messages are untranslated")


if __name__ == "__main__":
    main(*sys.argv[1:])
