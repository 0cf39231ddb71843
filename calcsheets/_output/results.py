"""The results file: the record as JSON. docs/command-line.md describes its fields."""

import json
import math
from collections.abc import Sequence
from typing import Any

import numpy

from calcsheets._record.language import Language
from calcsheets._record.proof import program_version
from calcsheets._record.record import Record
from calcsheets._record.value import Check, Value
from calcsheets._working.line import Line

FORMAT = 1


def results(record: Record, language: Language) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "status": record.status,
        "complete": record.complete,
        "program": program_version(),
        "fingerprint": record.proof.fingerprint,
        "values": {key: _value(value, language) for key, value in record.values.items()},
        "checks": {key: _check(check, language) for key, check in record.checks.items()},
        "notices": [{"key": notice.key, "text": language.plain(notice.text)} for notice in record.notices],
    }


def json_bytes(content: dict[str, Any]) -> bytes:
    return (json.dumps(content, ensure_ascii=False, allow_nan=False, indent=1) + "\n").encode()


def _value(value: Value, language: Language) -> dict[str, Any]:
    entry: dict[str, Any]
    if value.si is None or isinstance(value.si, bool | numpy.bool_ | str):
        entry = {"value": _plain(value.si)} | _filled(reference=value.reference, uses=list(value.uses))
    else:
        entry = {
            "value": _plain(value.magnitude, tidy=True),
            "unit": value.unit,
            "si": _plain(value.si),
            "reference": value.reference,
            "uses": list(value.uses),
        }
    entry |= _filled(typed=value.typed, state=value.state, replaced=value.replaced)
    if not value.valid:
        entry["valid"] = False
    return entry | _grounds(value, language)


def _check(check: Check, language: Language) -> dict[str, Any]:
    return {
        "ok": _plain(check.ok),
        "utilisation": _plain(check.utilisation),
        "reference": check.reference,
        "uses": list(check.uses),
    } | _grounds(check, language)


def _grounds(item: Value | Check, language: Language) -> dict[str, Any]:
    return _filled(
        equation=item.equation,
        reason=item.reason and language.plain(item.reason),
        working=item.lines and _working(item.lines),
    )


def _working(lines: Sequence[Line]) -> dict[str, Any]:
    *before, last = lines
    return _parts(last) | _filled(before=[_earlier(line) for line in before])


def _earlier(line: Line) -> dict[str, Any]:
    verdict = {"holds": bool(line.holds)} if line.kind in ("range", "requirement") else {}
    return {"kind": line.kind} | _filled(name=line.name) | _parts(line) | verdict


def _parts(line: Line) -> dict[str, Any]:
    return {"symbolic": line.symbolic, "substituted": line.substituted, "result": line.result}


def _filled(**fields: Any) -> dict[str, Any]:
    return {name: content for name, content in fields.items() if content}


def _plain(content: Any, tidy: bool = False) -> Any:
    """Python's own types. `tidy` drops the noise of a unit conversion, as in 1830.0000000000002 mm."""
    if isinstance(content, numpy.ndarray | numpy.generic):
        content = content.tolist()
    if isinstance(content, list | tuple):
        return [_plain(member, tidy) for member in content]
    if not isinstance(content, float):
        return content
    if not math.isfinite(content):
        # JSON has no infinity, which is the utilisation of a check with no capacity.
        return None
    # Adding zero turns -0.0 into 0.0.
    return (float(f"{content:.15g}") if tidy else content) + 0.0
