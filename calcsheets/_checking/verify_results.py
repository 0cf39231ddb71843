"""Holds a report's attached results to recalculated ones."""

import json
from collections.abc import Collection, Iterator, Mapping
from typing import Any

import numpy

from calcsheets._checking.compare import _SAME, Results

_MOST_RESULTS = 20
_COMPARED = {"checks": ("ok", "utilisation"), "values": ("value", "unit", "si")}
# What is left of a zero, as a share of the greatest result with the same unit.
_NOISE = 1e-12
_GROSS = 0.01


class ResultComparison:
    def __init__(self, attached: Results, fresh: Results) -> None:
        self._attached, self._fresh = attached, fresh
        self._greatest: dict[tuple[str, str], float] = {}
        for entry in fresh["values"].values():
            for field in ("value", "si") if entry.get("si") is not None else ():
                kind, sizes = (entry["unit"], field), numpy.abs(numpy.array(entry[field], dtype=float))
                self._greatest[kind] = float(numpy.nanmax(sizes, initial=self._greatest.get(kind, 1.0)))

    def differences(self, *, same_program: bool) -> list[str]:
        """Inputs first. Of another program's results, only the numbers and verdicts that it gave count."""
        attached, fresh, lines = self._attached, self._fresh, []
        for key, old, new, fields in self._pairs():
            if old is None or new is None:
                if same_program or new is None:
                    lines.append(f"{key}: only in the {'recalculated' if old is None else 'attached'} results.")
                continue
            compared = {**dict.fromkeys(fields), **(old | new if same_program else {})}
            if field := next((field for field in compared if not self._agree(old, new, field, _SAME)), None):
                name = key if field in ("value", "ok") else f"{key} ({field})"
                lines.append(f"{name}: attached {_shown(old, field)}, recalculated {_shown(new, field)}.")
        lines.sort(key=lambda line: not line.startswith("input."))
        if len(lines) > _MOST_RESULTS:
            lines[_MOST_RESULTS:] = [f"{len(lines) - _MOST_RESULTS} more results differ."]
        others = {**fresh, **attached}.keys() - {"values", "checks", "fingerprint", "program"}
        return lines + [
            f"{field}: attached {_shown(attached, field)}, recalculated {_shown(fresh, field)}."
            for field in sorted(others if same_program else others & {"status", "complete"} & attached.keys())
            if attached.get(field) != fresh.get(field)
        ]

    @property
    def added(self) -> int:
        return sum(old is None for _, old, _, _ in self._pairs())

    @property
    def last_digits_differ(self) -> bool:
        """The sign of another processor, or another build of a library, even where all the versions are the same."""
        return any(
            old and new and old.get("si") != new.get("si") and self._agree(old, new, "si", _SAME)
            for _, old, new, _ in self._pairs()
        )

    def differ_grossly(self, unshown: Collection[str]) -> bool:
        """In a verdict or a single figure, by so much that the pages would show it."""
        return any(self._attached.get(field) != self._fresh.get(field) for field in ("status", "complete")) or any(
            not self._agree(old, new, field, _GROSS)
            for key, old, new, fields in self._pairs()
            if old and new and key not in unshown
            for field in fields
            if not isinstance(new.get(field), list)
        )

    def _pairs(self) -> Iterator[tuple[str, Any, Any, tuple[str, ...]]]:
        for part, fields in _COMPARED.items():
            for key in {**self._fresh[part], **self._attached[part]}:
                yield key, self._attached[part].get(key), self._fresh[part].get(key), fields

    def _agree(self, attached: Results, fresh: Results, field: str, share: float) -> bool:
        old, new = attached.get(field), fresh.get(field)
        if isinstance(old, bool) != isinstance(new, bool):
            return False
        if old == new:
            return True
        try:
            before, after = numpy.array(old), numpy.array(new)
        except ValueError:
            return False
        if before.shape != after.shape or not {before.dtype.kind, after.dtype.kind} <= set("if"):
            return False
        noise = _NOISE * self._greatest.get((fresh.get("unit", ""), field), 1.0)
        return bool(numpy.abs(after - before).max() <= share * numpy.abs(after).max() + noise)


def _shown(entry: Mapping[str, Any], field: str) -> str:
    content = entry.get(field)
    if field == "ok":
        return {True: "OK", False: "FAILS", None: "not assessed"}[content]
    text = f"{content:.9g}" if isinstance(content, float) else json.dumps(content, ensure_ascii=False)
    unit = entry.get("unit", "") if field == "value" else ""
    return f"{text[:80]}{'...' if len(text) > 80 else ''} {unit}".strip()
