"""Tells Hz from rad/s, which have one dimension and differ by 2·π."""

import math
import re
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Literal

from calcsheets._working.dimensions import dimension_of, dimension_of_unit
from calcsheets._working.evaluate import evaluate, is_near
from calcsheets._working.kinds import Declared
from calcsheets._working.printing import Operands
from calcsheets._working.tree import Aggregate, Assignment, Call, Expression, Name, Number, Operation, factors, leaves
from calcsheets.errors import ClauseError

CONVERSION = "1 Hz is 2·π rad/s, so write f = omega / (2 * pi) for a Frequency, or omega = 2 * pi * f"

# root: sqrt(k / m), which is in rad/s as it stands, but may be given a coefficient for either unit.
_Sort = Literal["Hz", "rad/s", "root"] | None

_CYCLIC_SYMBOL = re.compile(r"(f|n|nu|freq|frequency)(\d*|_.*)")
_ANGULAR_SYMBOL = re.compile(r"(omega|Omega|w)(\d*|_.*)")


@cache
def _sort_of(unit: str) -> _Sort:
    if "Hz" in unit:
        return "Hz"
    return "rad/s" if re.search("rad|deg", unit) and _is_rate(unit) else None


def _is_rate(unit: str) -> bool:
    return bool(dimension_of_unit(unit) == dimension_of_unit("1/s"))


def clash(unit: str, other: str) -> bool:
    return unit != other and {_sort_of(unit), _sort_of(other)} == {"Hz", "rad/s"}


def argument_unit(name: str, kind: Declared, given: str) -> str:
    """For an argument that clashes with its annotation. Older clauses had only AngularFrequency to annotate f with."""
    if kind.unit == "rad/s" and _CYCLIC_SYMBOL.fullmatch(name):
        return given
    if kind.unit == "rad/s":
        raise ClauseError(f"{name} is an angular frequency; give 2·π·f in rad/s, not Hz, or annotate it with Frequency")
    raise ClauseError(
        f"{name} has {given}, which does not go with {'Hz' if 'Hz' not in given else 'rad/s'}: {CONVERSION}"
    )


class Frequencies:
    """Follows the frequencies through one call of a clause."""

    def __init__(self, operands: Operands, constants: Mapping[str, tuple[float, str]]) -> None:
        self._units = {
            name: (given[0].unit if given else "") if isinstance(given, list) else given.unit
            for name, given in operands.items()
        }
        self._sorts = {name: _sort_of(unit) for name, unit in self._units.items()}
        self._figures = {name: si for name, (si, unit) in constants.items() if not unit}

    def assign(self, step: Assignment, asked: str | None = None) -> str:
        """The unit that is true of a step. `asked` is the one that a sheet wants it printed in."""
        sort, stated, unit = self._sort(step.expression), _sort_of(step.unit), step.unit
        wants_hertz = _sort_of(asked or "") == "Hz"
        if stated and sort is None:
            # The formula does not tell. It takes both the symbol and the sheet to overrule the annotation.
            sort = "Hz" if wants_hertz and _CYCLIC_SYMBOL.fullmatch(step.name) else stated
        if stated and (found := "Hz" if sort == "Hz" else "rad/s") != stated:
            if stated == "Hz" or (_ANGULAR_SYMBOL.fullmatch(step.name) and not wants_hertz):
                raise ClauseError(
                    f"{step.name} is meant to be in {stated}, but its formula gives {found}: {CONVERSION}"
                )
            unit = "Hz"
        elif not stated and sort and asked and _sort_of(asked):
            unit = "Hz" if sort == "Hz" else "rad/s"
        self._units[step.name], self._sorts[step.name] = unit, sort
        if all(self._figure(leaf) is not None for leaf in leaves(step.expression)):
            self._figures[step.name] = evaluate(step.expression, self._figures)
        return unit

    def common(self, nodes: Iterable[Expression]) -> _Sort:
        """Of terms that are added, compared or chosen between."""
        sorts = [sort for sort in map(self._sort, nodes) if sort]
        if "Hz" in sorts and set(sorts) != {"Hz"}:
            raise ClauseError(f"it adds or compares Hz and rad/s: {CONVERSION}")
        return sorts[0] if sorts else None

    def _sort(self, node: Expression) -> _Sort:
        match node:
            case Number(_, unit):
                return _sort_of(unit)
            case Name(name):
                return self._sorts[name]
            case Aggregate(term=term):
                return self._sort(term)
            case Operation("+" | "-", left, right):
                return self.common((left, right))
            case Call("abs" | "min" | "max", arguments):
                return self.common(arguments)
            case Call(_, (inner,)) | Operation("**", inner, _):
                self._sort(inner)
                return self._root(inner) if self._has(node, "1/s") else None
        return self._product(node)

    def _root(self, inner: Expression) -> _Sort:
        parts = list(leaves(inner))
        if any(self._turns(part) for part in parts):
            return None
        if any(self._has(part, "1/s") for part in parts):
            return self.common(parts)
        # A whole figure belongs to a stiffness, as in 3·E·I/L³. Another may hold the 4·π².
        has_coefficient = any(not (self._figure(part) or 1.0).is_integer() for part in parts)
        return None if has_coefficient or any(self._has(part, "s") for part in parts) else "root"

    def _product(self, node: Expression) -> _Sort:
        parts = list(factors(node))
        sorts = [(sort, power) for part, power in parts if (sort := self._sort(part))]
        turns = sum(self._turns(part) * power for part, power in parts)
        if {"Hz", "rad/s"} <= {sort for sort, _power in sorts} and not turns:
            raise ClauseError(f"it sets Hz against rad/s: {CONVERSION}")
        sized = [(part, power) for part, power in parts if not self._has(part, "")]
        if turns == -1 and self._has(node, "1/s") and ("Hz", 1) not in sorts:
            return "Hz"
        if len(sized) != 1:
            return None
        (part, power), is_alone = sized[0], all(self._figure(other) == 1 for other, _ in parts if other != sized[0][0])
        if not sorts:
            is_per_period = power == -1 and isinstance(part, Name) and self._has(part, "s")
            return None if not is_per_period else "rad/s" if turns == 1 else "Hz" if is_alone else None
        sort = sorts[0][0]
        if (sort, turns * power) == ("Hz", -1):
            raise ClauseError(f"a frequency in Hz is divided by 2·π, as if it were in rad/s: {CONVERSION}")
        if power == -1:
            return None
        if sort == "root":
            return sort if is_alone else None
        return sort if not turns else "rad/s" if sort == "Hz" else None

    def _has(self, node: Expression, unit: str) -> bool:
        return bool(dimension_of(node, self._units) == dimension_of_unit(unit))

    def _figure(self, node: Expression) -> float | None:
        if isinstance(node, Number):
            return None if node.unit else node.si
        return self._figures.get(node.name) if isinstance(node, Name) else None

    def _turns(self, node: Expression) -> int:
        """1 for π or 2·π, and -1 for 0.159."""
        figure = self._figure(node)
        return is_near(figure, math.pi, 2 * math.pi) - is_near(figure, 0.5 / math.pi)
