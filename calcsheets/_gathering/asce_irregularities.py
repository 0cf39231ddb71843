"""The types of irregularity of ASCE 7-05: the storeys to compare, and what figures and declarations settle."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

from calcsheets._gathering.asce_building import Method, Structure
from calcsheets._gathering.walls import Piece, may_be_carried
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets._working.rules import Table
from calcsheets.clauses import asce

_NAMES = {
    "H1a": _("Torsional"),
    "H1b": _("Extreme torsional"),
    "H2": _("Re-entrant corner"),
    "H3": _("Discontinuous diaphragm"),
    "H4": _("Out-of-plane offset"),
    "H5": _("Non-parallel systems"),
    "V1a": _("Soft storey"),
    "V1b": _("Extremely soft storey"),
    "V2": _("Weight"),
    "V3": _("Vertical geometry"),
    "V4": _("In-plane discontinuity"),
    "V5a": _("Weak storey"),
    "V5b": _("Extremely weak storey"),
}
# The keys of the sheet's criteria for each type. One that is met is enough.
_CRITERIA = {
    "H1a": ("torsionally_irregular",),
    "H1b": ("extremely_torsionally_irregular",),
    "V1a": ("V1a_by_r_1", "V1a_by_r_3"),
    "V1b": ("V1b_by_r_1", "V1b_by_r_3"),
    "V2": ("uneven_weight",),
}


class Stiffnesses(NamedTuple):
    """Of a storey and of those above it, the nearest first."""

    number: int
    k_i: Value
    k_1: Value
    k_2: Value | None = None
    k_3: Value | None = None


class Weights(NamedTuple):
    """Of a floor and of the one below it."""

    number: int
    w_min: Value
    w_max: Value


class Drifts(NamedTuple):
    number: int
    d_r_e: Value
    h: Value
    d_above: Value
    h_above: Value


class Fact(NamedTuple):
    """Something about the building that settles some types without a formula."""

    key: str
    types: Sequence[str]
    answer: bool
    label: Text
    uses: list[Value]


class Irregularity(NamedTuple):
    key: str
    name: Text
    is_present: bool | None
    is_declared: bool
    grounds: Text
    # The result that settles it, if there is one.
    evidence: Value | None


@dataclass(frozen=True)
class Irregularities:
    rows: list[Irregularity]
    category: Value
    has_declaration: bool
    # The sheet's scope that holds a result for each type.
    results: Any

    @property
    def findings(self) -> list[Value]:
        return [self.results[row.key] for row in self.rows]

    @property
    def undeclared(self) -> list[str]:
        return [row.key for row in self.rows if self.has_declaration and row.is_present and not row.is_declared]

    @property
    def absent_by_declaration(self) -> list[str]:
        return [row.key for row in self.rows if row.is_present is False and row.evidence is None]

    def named_in(self, rule: Table) -> list[str]:
        """The types that a rule names for the building's design category."""
        return list(rule.of() if () in rule.rows else rule.of(self.category))

    def present(self, rule: Table) -> list[str]:
        return [row.key for row in self.rows if row.is_present and row.key in self.named_in(rule)]

    def unknown(self, rule: Table) -> list[str]:
        return [row.key for row in self.rows if row.is_present is None and row.key in self.named_in(rule)]


def stiffnesses(storeys: Any) -> list[Stiffnesses]:
    k, most = storeys.k_i, len(Stiffnesses._fields) - 1
    return [Stiffnesses(index + 1, *k[index : index + most]) for index in range(len(k) - 1)]


def least(results: Any, ratio: str) -> Value | None:
    """Of any storey in either direction."""
    storeys = (*results.x.storey, *results.y.storey)
    return min((storey[ratio] for storey in storeys if hasattr(storey, ratio)), default=None)


def weights(storeys: Sequence[Any]) -> list[Weights]:
    return [Weights(upper.number, *sorted((upper.w, lower.w))) for lower, upper in pairwise(storeys)]


def most_uneven(pairs: list[Weights], results: Any) -> Weights:
    return max(pairs, key=lambda pair: results[f"storey{pair.number}"].r_w)


def drifts(storeys: Sequence[Any], heights: list[Value]) -> list[Drifts]:
    compared = storeys[: -asce.top_storeys_left_uncompared.of()]
    return [
        Drifts(lower.number, lower.d_r_e, h, upper.d_r_e, h_above)
        for lower, upper, (h, h_above) in zip(compared, storeys[1:], pairwise(heights), strict=False)
    ]


def drifts_may_excuse(results: Any, n: Value) -> bool:
    """Whether a type is found that even drifts would set aside, and there are drifts to compare."""
    found = _calculated(results)
    is_found = any(found.get(key) for key in asce.types_ruled_out.of("even_drifts"))
    return is_found and n > asce.top_storeys_left_uncompared.of()


def has_few_storeys(n: Value, category: Value) -> bool:
    return n <= asce.most_storeys_without_soft_or_heavy_storey.of(category)


def facts(project: Inputs, method: Method, structure: Structure, n: Value, category: Value) -> list[Fact]:
    members, columns, ruled_out = structure.members, project.stiffness.columns, asce.types_ruled_out.of
    firsts = [member.first for member in members] + [group.from_storey for group in columns if group.from_storey]
    lasts = [member.last for member in members] + [group.to_storey for group in columns if group.to_storey]
    found = []
    if has_few_storeys(n, category):
        found.append(Fact("low", ruled_out("few_storeys"), False, _("Too few storeys (12.3.2.2)"), [n, category]))
    if n == 1:
        found.append(Fact("single", ruled_out("one_storey"), False, _("Only one storey"), [n]))
    elif method.has_model and all(first == 1 for first in firsts) and all(last >= n for last in lasts):
        label = _("Every member runs the full height")
        found.append(Fact("interrupted", ruled_out("full_height"), False, label, [*firsts, *lasts, n]))
    pieces = {member.name.si: member.piece for member in members}
    unsupported = [piece.name for piece in pieces.values() if _lacks_support(piece, pieces)]
    # Such a wall is of type H4 or V4, and only the designer can tell which.
    if unsupported and "H4" not in project.asce7.declared_types:
        label = _("On no wall, wholly or in part: {walls}", walls=unsupported)
        found.append(Fact("unsupported", ("V4",), True, label, unsupported))
    if members:
        askew = [member.name for member in members if asce.askew(member.alpha.quantity)]
        label = _("At an angle: {walls}", walls=askew) if askew else _("Every wall lies along an axis")
        found.append(Fact("askew", ("H5",), bool(askew), label, [member.alpha for member in members]))
    return found


def _lacks_support(piece: Piece, pieces: dict[str, Piece]) -> bool:
    """Without positions, a wall that starts where another ends may stand on it."""
    if not piece.is_floating:
        return piece.overhangs
    is_placed = all(each.typed.footprint for each in pieces.values() if each is piece or each.last == piece.first - 1)
    return is_placed or not may_be_carried(piece, pieces)


def _calculated(results: Any) -> dict[str, Value]:
    criteria = {key: [results[name] for name in names if hasattr(results, name)] for key, names in _CRITERIA.items()}
    found = {key: max(answers) for key, answers in criteria.items() if answers}
    if hasattr(results, "counts"):
        found |= dict.fromkeys(asce.types_ruled_out.of("even_drifts"), results.counts)
    return found


def judged(asce7: Any, known: list[Fact], told: Inputs) -> Irregularities:
    """Each type, by the sheet's criteria, the facts and the designer's declaration."""
    results = asce7.irregularity
    settled = {key: (value, _("Calculated above")) for key, value in _calculated(results).items()}
    settled |= {key: (results[fact.key], fact.label) for fact in known for key in fact.types}
    by_default = _("Declared by the designer") if told.irregularities else _("Not declared")
    rows = []
    for key, name in _NAMES.items():
        # An extreme irregularity is also one of the milder type.
        is_declared = key in told.declared_types or key.replace("a", "b") in told.declared_types
        evidence, grounds = settled.get(key, (None, by_default))
        if evidence is None:
            is_present = is_declared if told.irregularities else None
        else:
            is_present = is_declared or evidence.si
            grounds = grounds if is_present == evidence.si else by_default
        rows.append(Irregularity(key, name, is_present, is_declared, grounds, evidence))
    return Irregularities(rows, asce7.design_category, bool(told.irregularities), results)
