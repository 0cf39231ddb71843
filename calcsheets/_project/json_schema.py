"""The JSON Schema of the project file, made from its sections, for an editor's completion and hints."""

from typing import Any

from calcsheets._project.fields import Choice, Count, Key, Names, Number, OneOrMore, Words, YesNo
from calcsheets._project.place import Section
from calcsheets._project.sections import ProjectFile

_NUMBER = r"^\s*[-+−–]?[.,]?[0-9][0-9\s.,]*([eE][-+]?[0-9]+)?\s*"
# Not the e of an exponent.
_UNIT = r"([^-+0-9\s.,eE]|[eE][^-+0-9])"


def json_schema() -> dict[str, Any]:
    schema = _section(ProjectFile, in_list=False)
    # The keys of these depend on the project's own sheets.
    schema["properties"]["own"] = {"type": "object", "description": "The inputs of own sheets"}
    schema["properties"]["expect"]["description"] = "Figures that the results are held to, by result key"
    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": "calcsheets project file", **schema}


def _section(section: type[Section], in_list: bool) -> dict[str, Any]:
    properties: dict[str, Any] = {name: {"type": "object"} for name in section.model_fields}
    properties |= {name: _key(key) for name, key in section.leaves().items()}
    properties |= {name: _section(inner, in_list) for name, inner in section.tables().items()}
    for name, inner in section.lists().items():
        properties[name] = {"type": "array", **_caption(inner), "items": _section(inner, in_list=True)}
    schema = {"type": "object", **_caption(section), "properties": properties, "additionalProperties": False}
    # A list is never joined with an extended file's, so only its members must be complete.
    if in_list and (required := [name for name, key in section.leaves().items() if key.required]):
        schema["required"] = required
    if section.shorthand():
        schema["type"] = ["string", "object"]
    return schema


def _caption(section: type[Section]) -> dict[str, str]:
    return {"description": section.caption.message} if hasattr(section, "caption") else {}


def _key(key: Key) -> dict[str, Any]:
    within = f", {key.range()}" if isinstance(key, Number) and key.unit else ""
    default = {} if key.default is None else {"default": key.default}
    return {"description": f"{key.label.message}. Write {key.form()}{within}.", **_values(key), **default}


def _values(key: Key) -> dict[str, Any]:
    match key:
        case Number(unit=""):
            least = {"exclusiveMinimum" if key.exclusive else "minimum": key.limits[0]}
            return {"type": ["number", "string"], **least, "maximum": key.limits[1], "pattern": f"{_NUMBER}$"}
        case Number():
            return {"type": "string", "pattern": _NUMBER + _UNIT}
        case Count():
            return {"type": "integer", "minimum": 1, "maximum": key.most}
        case Choice(or_file=""):
            return {"enum": list(key.options)}
        case Choice():
            return {"anyOf": [{"enum": list(key.options)}, {"type": "string", "pattern": rf"\.{key.or_file}$"}]}
        case YesNo():
            return {"type": "boolean"}
        case Words():
            return {"type": ["string", "number"]}
        case Names():
            return {"type": ["array", "string"] if isinstance(key, OneOrMore) else "array", "items": {"type": "string"}}
    # A section's own kind of key: its description says what to write.
    return {}
