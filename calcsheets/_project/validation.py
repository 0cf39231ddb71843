"""Validates a project's tables, and goes on past each mistake so that all are reported together."""

from copy import deepcopy
from functools import lru_cache
from typing import Any

from pydantic import ValidationError

from calcsheets._project.place import Findings, Location, Place, Section
from calcsheets._project.written import quoted
from calcsheets._refusal import choose_from, nearest


def validated(findings: Findings) -> Place:
    """Note each key that is wrong in itself, and read the file without those."""
    usable = deepcopy(findings.tables)
    try:
        section = findings.schema.model_validate(usable)
    except ValidationError as error:
        for details in error.errors():
            location = details["loc"]
            findings.add(location, *_explained(details, findings))
            findings.unusable.add(location)
            holder: Any = usable
            for step in location[:-1]:
                holder = holder[step]
            if isinstance(location[-1], int):
                holder[location[-1]] = {}
            else:
                del holder[location[-1]]
        section = findings.schema.model_validate(usable)
    return Place(section, findings.tables, (), findings, None)


def _explained(details: Any, findings: Findings) -> tuple[str, str]:
    location = details["loc"]
    heading = ".".join(step for step in location if isinstance(step, str))
    match details["type"]:
        case "value_error":
            return details["ctx"]["error"].what, details["ctx"]["error"].fix
        case "extra_forbidden":
            return "this key is not known", _fix_for_unknown(location, findings)
        case "list_type":
            return "it must be a list of tables", f"Start each member with [[{heading}]], in double brackets."
    if isinstance(location[-1], int):
        return f"{quoted(details['input'])} is not a table", "Write each member as { key = value, key = value }."
    return f"{quoted(details['input'])} is not a section", f"Write [{heading}] in single brackets, with its keys below."


def _fix_for_unknown(location: Location, findings: Findings) -> str:
    written: Any = findings.tables
    schema, key = findings.schema, str(location[-1])
    for step in location[:-1]:
        written = written[step]
        schema = schema if isinstance(step, int) else (schema.tables() | schema.lists())[step]
    if location[:-1] == ("own",):
        return f"It needs an own sheet, sheets/{key}.jinja, that declares its inputs. See docs/own-sheets.md."
    guess = nearest(key, schema.model_fields)
    homes = _homes(findings.schema).get(key)
    if homes and not guess:
        return f"Move it: {key} belongs {' or '.join(homes)}."
    if guess and guess not in written:
        findings.unusable.add((*location[:-1], guess))
    return choose_from(key, schema.model_fields)


@lru_cache(maxsize=1)
def _homes(root: type[Section]) -> dict[str, list[str]]:
    """Where each key may stand."""
    homes: dict[str, list[str]] = {}

    def add(schema: type[Section], path: str) -> None:
        for key in schema.model_fields:
            homes.setdefault(key, []).append(
                f"in {path}" if path else "at the top of the file, before the first [section]"
            )
        for name, inner in (schema.tables() | schema.lists()).items():
            add(inner, f"{path}.{name}".lstrip("."))

    add(root, "")
    return homes
