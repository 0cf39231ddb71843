"""[expect]: figures from elsewhere, by result key, that the results are held to."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from calcsheets._project.fields import Number, Words, YesNo
from calcsheets._project.place import Place
from calcsheets._project.written import as_typed
from calcsheets._record.text import _
from calcsheets._record.value import Value
from calcsheets._refusal import Refusal, choose_from, fix_for_result_key, speller, spelt
from calcsheets.errors import _MOST_SHOWN, Problem, ProjectError

_DEFAULT_TOLERANCE = "1 %"
_SETTINGS = ("tolerance", "source")
_ANY_SIZE = (-1e15, 1e15)


@dataclass(frozen=True)
class Expectation:
    """As it was typed: what it must be a value of is known only once the sheets have run."""

    key: str
    written: Any
    tolerance: Any
    source: str


@dataclass(frozen=True)
class Held:
    key: str
    result: Value
    expected: Value
    # A ratio of the expected value, or an amount in its unit. None for a word or a yes/no.
    tolerance: Value | None
    source: str


def expectations_of(root: Place) -> tuple[Expectation, ...]:
    table = {} if root.is_unusable("expect") else _respelt(root.written.get("expect", {}))
    found: dict[str, Expectation] = {}
    for key, entry in _entries({name: item for name, item in table.items() if name not in _SETTINGS}):
        for name in sorted(entry.keys() - {"value", "unit", *_SETTINGS}):
            root.refuse(f"expect.{key}.{name}", "this key is not known", choose_from(name, ("value", *_SETTINGS)))
        written = f"{as_typed(entry['value'])} {as_typed(entry['unit'])}" if entry.get("unit") else entry["value"]
        tolerance, source = (entry.get(name, table.get(name)) for name in _SETTINGS)
        if key in found:
            root.refuse(f"expect.{key}", "it is given twice", "Keep one.")
        found[key] = Expectation(key, written, tolerance, as_typed(source or ""))
    return tuple(found.values())


def _respelt(table: Mapping[str, Any]) -> dict[str, Any]:
    known = [name for name in ("value", "unit", *_SETTINGS) if name not in table]
    return {spelt(name, known): _respelt(item) if isinstance(item, dict) else item for name, item in table.items()}


def _entries(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Mapping[str, Any]]]:
    for name, item in table.items():
        if isinstance(item, dict) and "value" not in item:
            yield from _entries(item, f"{prefix}{name}.")
        else:
            yield prefix + name, item if isinstance(item, dict) else {"value": item}


def held_against(expectations: tuple[Expectation, ...], results: Mapping[str, Value], file: str) -> list[Held]:
    held: list[Held] = []
    problems: list[Problem] = []
    spell = speller(results)
    for expectation in expectations:
        try:
            key = spell(expectation.key)
            if key not in results:
                # A guess searches every key, so none is made for a problem that the message leaves out.
                near = results if len(problems) < _MOST_SHOWN else ()
                raise Refusal("the sheets that ran have no such result", fix_for_result_key(key, near))
            held.append(_held(expectation, key, results[key]))
        except Refusal as refusal:
            problems.append(Problem(file, f"expect.{expectation.key}", refusal.what, refusal.fix))
    if problems:
        raise ProjectError(problems)
    return held


def _held(expectation: Expectation, key: str, result: Value) -> Held:
    label = _("Expected value")
    if result.is_number:
        reading = Number(label, unit=result.unit, limits=_ANY_SIZE).read(expectation.written)
    elif result.si is None or isinstance(result.si, bool | str):
        reading = (Words if isinstance(result.si, str) else YesNo)(label).read(expectation.written)
    else:
        raise Refusal("it is a whole array", "Name a single value, such as one storey's.")
    expected = Value(reading.si, result.unit, f"input.expect.{key}.value", "input", "x_e", label, typed=reading.typed)
    return Held(
        key, result, expected, _tolerance(expectation, result.unit) if result.is_number else None, expectation.source
    )


def _tolerance(expectation: Expectation, unit: str) -> Value:
    written = _DEFAULT_TOLERANCE if expectation.tolerance is None else expectation.tolerance
    label = _("Tolerance on an expected value")
    if not isinstance(written, str):
        raise Refusal(
            f"its tolerance, {as_typed(written)}, has no unit", 'Write it in quotes, such as "1 %" or "5 kN".'
        )
    if written.rstrip().endswith(("%", "‰")):
        unit = "%"
    try:
        reading = Number(label, unit=unit, limits=(0, 100 if unit == "%" else _ANY_SIZE[1])).read(written)
    except Refusal as refusal:
        raise Refusal(f"its tolerance is wrong: {refusal.what}", refusal.fix) from None
    if expectation.tolerance is None:
        return Value(reading.si, unit, "input.expect.tolerance", "default", "t", label, typed=reading.typed)
    return Value(
        reading.si, unit, f"input.expect.{expectation.key}.tolerance", "input", "t", label, typed=reading.typed
    )
