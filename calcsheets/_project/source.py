"""From bytes on disk to TOML tables."""

import re
import stat
import tomllib
from pathlib import Path
from typing import Any

from calcsheets._project.written import WrittenFloat
from calcsheets._readers.text_files import decoded, lines_in
from calcsheets.errors import Problem, ProjectError

MOST_TOML_MEGABYTES = 1
MOST_DEPTH = 20
MOST_KEYS = 5000
MOST_CHARACTERS = 20_000
_MOST_SYNTAX_PROBLEMS = 20
_LONGEST_LINE_EXPLAINED = 2000
_TOO_DEEP = (
    f"tables and lists are nested more than {MOST_DEPTH} deep",
    "Check the brackets, and the dots in each key.",
)
# tomllib's time and memory grow with the square of the parts in a key.
_DEEP_KEY = re.compile(rf"""(?:^|[\[{{,])(?:[ \t]*+(?:[\w-]++|"(?:[^"\\]|\\.)*+"|'[^']*+')[ \t]*+\.){{{MOST_DEPTH}}}""")
# The UTF-8 of a letter such as ø, read as Windows-1252.
_GARBLED = re.compile("[ÂÃ][\u00a1-\u00bf…†˜ž–]")
_STRING_OR_COMMENT = re.compile(r""""(?:[^"\\]|\\.)*"|'[^']*'|#.*""")
_BARE_VALUE = re.compile(r"(?P<key>[\w.]+)\s*=\s*(?P<value>[^\s\"'\[{,}](?:[^,}]|,(?=\d))*)")


def read_content(path: Path) -> bytes:
    try:
        # A pipe would be waited on for ever, and a device has no end.
        if not stat.S_ISREG(path.stat().st_mode):
            raise ProjectError(
                [Problem(str(path), "", "this is not an ordinary file", "Name the project's TOML file.")]
            )
        with path.open("rb") as file:
            # One byte more is enough for `read_tables` to refuse it.
            return file.read(MOST_TOML_MEGABYTES * 10**6 + 1)
    except FileNotFoundError:
        fix = "Name a folder that holds project.toml, or a TOML file. `calcsheets new FOLDER` starts a project."
        raise ProjectError([Problem(str(path), "", "there is no such file", fix)]) from None
    except OSError as error:
        fix = "Check the path, and that you may read the file."
        raise ProjectError([Problem(str(path), "", f"it cannot be read: {error.strerror}", fix)]) from None


def read_tables(path: Path, content: bytes) -> dict[str, Any]:
    if len(content) > MOST_TOML_MEGABYTES * 10**6:
        fix = "Check that this is the project's TOML file. Long lists can go in [spreadsheets]."
        raise ProjectError([Problem(str(path), "", f"it is larger than {MOST_TOML_MEGABYTES} MB", fix)])
    text = decoded(content)
    if text is None:
        fix = "Name the project's TOML file, saved as plain text in UTF-8."
        raise ProjectError([Problem(str(path), "", "this is not a text file", fix)])
    lines = lines_in(text)
    for number, line in enumerate(lines, start=1):
        if _GARBLED.search(line):
            what = f"`{line.strip()[:160]}` has garbled letters, as when a file mixes two encodings"
            fix = "Type any garbled letters again, and save the file as UTF-8."
            raise ProjectError([Problem(str(path), f"line {number}", what, fix)])
        if _DEEP_KEY.search(line):
            raise ProjectError([Problem(str(path), f"line {number}", *_TOO_DEEP)])
    tables = _parsed(lines, str(path))
    _refuse_excess(tables, (), str(path))
    return tables


def _refuse_excess(item: Any, at: tuple[str, ...], file: str) -> None:
    excess = None
    if len(at) > MOST_DEPTH:
        excess = _TOO_DEEP
    elif isinstance(item, str) and len(item) > MOST_CHARACTERS:
        excess = f"it has more than {MOST_CHARACTERS} characters", "Shorten it, or split it into several notes."
    elif isinstance(item, dict) and len(item) > MOST_KEYS:
        excess = f"it has more than {MOST_KEYS} keys", "Remove those that are not needed."
    elif isinstance(item, int) and abs(item) >= 2**63:
        excess = "the number is too large", "Check its digits. If it is a name, put it in quotes."
    if excess:
        raise ProjectError([Problem(file, ".".join(at)[:160], *excess)])
    if isinstance(item, dict | list):
        for key, inner in item.items() if isinstance(item, dict) else enumerate(item, start=1):
            _refuse_excess(inner, (*at, str(key)), file)


def _parsed(lines: list[str], file: str) -> dict[str, Any]:
    problems: list[Problem] = []
    while len(problems) < _MOST_SYNTAX_PROBLEMS:
        try:
            tables = tomllib.loads("\n".join(lines) + "\n", parse_float=WrittenFloat)
        except RecursionError:
            problems.append(Problem(file, "", *_TOO_DEEP))
            break
        except ValueError as error:
            found = re.search(r"\(at line (\d+)", str(error))
            if not found:
                what = f"it is not valid TOML: {error}"
                problems.append(Problem(file, "end of file", what, "Check that every quote and bracket is closed."))
                break
            number = int(found[1])
            line = lines[number - 1]
            fix = _fix_within(line) if len(line) <= _LONGEST_LINE_EXPLAINED else None
            what = f"`{line.strip()[:160]}` is not valid TOML"
            problems.append(Problem(file, f"line {number}", what, fix or _general_fix(str(error))))
            if not fix:
                break
            # The mistake is confined to this line, so the rest can still be searched.
            lines[number - 1] = ""
        else:
            if not problems:
                return tables
            break
    raise ProjectError(problems)


def _fix_within(line: str) -> str | None:
    bare = _STRING_OR_COMMENT.sub(lambda found: "" if found[0][0] == "#" else '""', line)
    if re.search("[“”„‘’«»]", bare):
        return 'Use straight quotes ("), not curly ones.'
    if re.search("[\u00a0\u202f\u200b\ufeff]", bare):
        return "It holds a no-break or invisible space: type the line again with ordinary spaces."
    if '"' in bare.replace('""', ""):
        return None
    for found in _BARE_VALUE.finditer(bare):
        key, value = found["key"], found["value"].strip()
        if _is_toml(value):
            continue
        if re.fullmatch(r"-?\d*[,.]\d+", value):
            number = re.sub(r"^(-?)\.", r"\g<1>0.", value.replace(",", "."))
            return f'Write {key} = {number} with a decimal point or, if it has a unit, in quotes: "{value} <unit>".'
        if value.lower() in ("true", "false", "yes", "no"):
            return f"Write {key} = true or {key} = false, in lower case."
        return f'Put the value in quotes: {key} = "{value}".'
    return None


def _is_toml(value: str) -> bool:
    try:
        tomllib.loads(f"key = {value}")
    except ValueError:
        return False
    return True


def _general_fix(error: str) -> str:
    if re.search("overwrite|twice|Duplicate|redefine|immutable", error):
        return (
            "This key or [section] is given twice: keep one. Each storey starts with [[storeys]], in double brackets."
        )
    if re.search("Unescaped|hex value", error):
        return "Write a backslash twice, or put the text in single quotes."
    if "Illegal character" in error:
        return "Close the quotes on the same line."
    if "Unclosed array" in error:
        return "Put a comma after each member of the list, on the line before too, and end the list with ]."
    if re.search("inline table|initial character", error):
        return "Keep each { ... } on one line, with commas between its keys and none after the last."
    return f'Write each line as key = value, with text and quantities in "quotes". ({error})'
