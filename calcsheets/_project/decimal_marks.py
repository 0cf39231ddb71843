"""Refuses "8.331 kN" in a file with decimal commas, where the point may well mark thousands."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from calcsheets._project.fields import Key, Number
from calcsheets._project.place import Location, Place
from calcsheets._project.quantities import GROUPING_POINT, two_ways
from calcsheets._project.written import Override
from calcsheets._refusal import Refusal
from calcsheets.annexes._files import dotted

_DECIMAL_COMMA = re.compile(r"\s*[-+−–]?[\d\s]*,\d")


class _Typed(NamedTuple):
    location: Location
    text: str
    # None where the key's range is not known yet.
    kind: Key | None


def check_decimal_marks(root: Place) -> None:
    """Each file has its own habit. A value set for one run is held to the project file's, but cannot change it."""
    findings = root.findings
    commas: dict[Any, str] = {}
    numbers = [number for number in _numbers(root) if not findings.table_row(number.location)]
    for location, text, _kind in numbers:
        if _DECIMAL_COMMA.match(text):
            commas.setdefault(Override if isinstance(text, Override) else findings.origin(location), text)
    for location, text, kind in numbers:
        homes = (Override, None) if isinstance(text, Override) else (findings.origin(location),)
        comma = next((commas[home] for home in homes if home in commas), None)
        if comma and GROUPING_POINT.match(text) and _is_possible(text.replace(".", "", 1), kind):
            findings.add(location, _ambiguity(text, comma), two_ways(text))


def check_default(kind: Key, defaults: Iterable[Any]) -> None:
    """The same for an own input's default, among the other defaults of its sheet."""
    text = kind.default
    comma = next((other for other in defaults if isinstance(other, str) and _DECIMAL_COMMA.match(other)), None)
    is_doubtful = comma and isinstance(kind, Number) and isinstance(text, str) and GROUPING_POINT.match(text)
    if is_doubtful and _is_possible(text.replace(".", "", 1), kind):
        raise Refusal(_ambiguity(text, str(comma)), two_ways(text))


def _ambiguity(text: str, comma: str) -> str:
    return f'"{text}" is ambiguous: the point may mark decimals or thousands, as "{comma}" has a decimal comma'


def _numbers(root: Place) -> Iterator[_Typed]:
    for place in root.walk():
        leaves = place.section.leaves()
        for key, item in place.written.items():
            if isinstance(leaves.get(key), Number) and isinstance(item, str) and not place.is_unusable(key):
                yield _Typed((*place.location, key), item, leaves[key])
            elif key in ("expect", "override") and isinstance(item, dict):
                for name, text in dotted(item):
                    if isinstance(text, str) and not name.endswith("source"):
                        yield _Typed((*place.location, key, name), text, None)


def _is_possible(text: str, kind: Key | None) -> bool:
    """No storey is 2850 m high, so "2.850 m" is clear."""
    try:
        return kind is None or kind.content(text) is not None
    except Refusal:
        return False
