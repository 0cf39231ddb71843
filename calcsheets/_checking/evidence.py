"""The verification manual's list of every clause and table, with the evidence for each."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from calcsheets._checking.compared import Compared
from calcsheets._record.blocks import Block, Conclusion, Heading, Paragraph, Table
from calcsheets._record.text import Text
from calcsheets._record.value import Value
from calcsheets._working import rules
from calcsheets._working.clause import Clause
from calcsheets.clauses import LIBRARIES, all_clauses, all_tables

_TEXT, _PUBLISHED, _PEER, _STEP = "Standard's text", "Published figure", "Other program", "Step to a compared figure"
_OWN = "Own calculation only"


class Evidence:
    """Gathered from the comparisons as they are made, so that a rule with none is listed as such by itself."""

    def __init__(self, standards: Mapping[str, Any]) -> None:
        self.rules: dict[str, Clause | rules.Table] = {**all_clauses(), **all_tables()}
        # For each rule and kind of evidence, where to find it.
        self.found: dict[object, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
        self.standards = standards["standards"]
        for standard in self.standards:
            for name, section in standard["compared"].items():
                self.found[self.rules[name]][_TEXT].append(section)

    def add(self, figure: Compared, place: str, is_peer: bool, steps: Mapping[str, Value] | None = None) -> None:
        """A figure counts only if it agrees. With `steps`, those that it was worked out from are noted too."""
        if "published" in figure.entry and figure.agrees("published"):
            self.found[figure.ours.rule][_PEER if is_peer else _PUBLISHED].append(place)
            for step in _sources(figure.ours, steps or {}):
                self.found[step.rule][_STEP].append(place)

    def blocks(self) -> Iterator[Block]:
        for library, module in LIBRARIES.items():
            subject = (module.__doc__ or library).splitlines()[0].partition(", which")[0].rstrip(".")
            table = Table(subject, [Text("Rule"), Text("Reference"), Text("Evidence")])
            for name, rule in self.rules.items():
                if name.startswith(f"{library}."):
                    table.rows.append([name, rule.reference, self._in_words(rule)])
            yield table
        for standard in self.standards:
            yield Heading(Text("Comparison with the text of {name}", {"name": standard["name"]}))
            yield from (Paragraph([Text(remark)]) for remark in standard["remarks"])
        kinds = [self._kinds(rule) for rule in self.rules.values()]
        counts = {
            name: sum(kind in each for each in kinds)
            for name, kind in (("text", _TEXT), ("published", _PUBLISHED), ("peer", _PEER), ("step", _STEP))
        }
        yield Conclusion(
            Text(
                "Of {all} clauses and tables, {text} were compared with the standard's text, {published} give a"
                " published figure and {peer} another program's. {step} more are a step to such a figure, and {own}"
                " rest on our own calculation only.",
                {"all": len(kinds), "own": kinds.count([]), **counts},
            )
        )

    def _kinds(self, rule: object) -> list[str]:
        """A step is the weakest evidence, and is named only where there is no other."""
        found = self.found[rule]
        return [kind for kind in (_TEXT, _PUBLISHED, _PEER) if kind in found] or list(found)

    def _in_words(self, rule: object) -> str:
        parts = (f"{kind}: {', '.join(dict.fromkeys(self.found[rule][kind]))}" for kind in self._kinds(rule))
        return ". ".join(parts) or _OWN


def _sources(value: Value, steps: Mapping[str, Value]) -> Iterator[Value]:
    for key in value.uses:
        if key in steps:
            yield steps[key]
            yield from _sources(steps[key], steps)
