"""The summary's rows: directions x and y of one result or check share a row."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from calcsheets._record.text import Text, _
from calcsheets._record.value import Check, Value

Item = Value | Check

_MOST_CHECK_ROWS = 16
_FEWEST_TO_FOLD = 3
# Folded apart from the rest: a detailing rule is often met exactly, and would hide the margin in strength.
_WALL_STRENGTH = (
    "axial_force",
    "bending",
    "envelope",
    "wind_bending",
    "least_moment",
    "web_crushing",
    "web_shear",
    "web_vertical_shear",
    "sliding",
    "inclined_bars",
    "joint_sliding",
)
# These compare counts. Two layers of bars where two are asked for is 1.00, which says nothing of a margin.
_COUNTS = ("web_layers", "bars_held", "enough_records")


@dataclass
class Row:
    first: Item
    # Without the direction.
    scope: tuple[Text | str, ...]
    # By direction; one that has none is under "".
    members: dict[str, Item] = field(default_factory=dict)
    # How many checks it stands for, where it is the highest of a group that all hold.
    folded: int = 0

    @property
    def label(self) -> Text | str:
        if self.folded:
            return _("{count} checks hold. The highest is: {check}", count=self.folded, check=self.first.label)
        return self.first.label


class CheckRows:
    """Every check, and a shorter list for a summary that could not hold them on its page."""

    def __init__(self, checks: Iterable[Check]) -> None:
        self.every = _by_verdict(checks)
        self.in_brief = _folded(self.every) if len(self.every) > _MOST_CHECK_ROWS else self.every
        self.is_folded = len(self.in_brief) < len(self.every)


def rows(items: Iterable[Item]) -> list[Row]:
    found: dict[str, list[Row]] = {}
    ordered = []
    for item in items:
        direction = next(filter(None, map(_direction, item.scope)), "")
        scope = tuple(words for words in item.scope if not _direction(words))
        namesakes = found.setdefault(".".join("*" if part == direction else part for part in item.key.split(".")), [])
        row = next((row for row in namesakes if direction not in row.members and _alike(row, item, scope)), None)
        if row is None:
            row = Row(item, scope)
            namesakes.append(row)
            ordered.append(row)
        row.members[direction] = item
    return ordered


def _folded(every: list[Row]) -> list[Row]:
    """Checks that hold become two rows for each wall, strength and the rest, or one for each sheet that has many."""
    groups: dict[tuple[str | bool, ...], list[Row]] = {}
    brief = []
    for row in every:
        if all(getattr(check, "ok", None) for check in row.members.values()):
            sheet, *names = row.first.key.split(".")
            part = (names[0], names[-1] in _WALL_STRENGTH) if sheet == "ductile_wall" else ()
            groups.setdefault((sheet, *part), []).append(row)
        else:
            brief.append(row)
    for group in groups.values():
        checks = [check for row in group for check in row.members.values()]
        highest = max(checks, key=_claim_to_be_highest)
        brief += group if len(group) < _FEWEST_TO_FOLD else [Row(highest, highest.scope, {"": highest}, len(checks))]
    return brief


def _claim_to_be_highest(check: Item) -> tuple[bool, float]:
    return check.key.rpartition(".")[2] not in _COUNTS, getattr(check, "utilisation", None) or 0


def _by_verdict(checks: Iterable[Check]) -> list[Row]:
    """Those that fail come first, then those that were not assessed."""
    rank = {False: 0, None: 1, True: 2}
    return sorted(rows(checks), key=lambda row: min(rank[getattr(c, "ok", True)] for c in row.members.values()))


def _direction(words: Text | str) -> str:
    direction = words.arguments.get("direction") if isinstance(words, Text) and len(words.arguments) == 1 else None
    return direction if isinstance(direction, str) and direction in ("x", "y") else ""


def _alike(row: Row, item: Item, scope: tuple[Text | str, ...]) -> bool:
    same = all(getattr(row.first, name, "") == getattr(item, name, "") for name in ("label", "symbol"))
    cites_the_same = isinstance(item, Value) or row.first.reference == item.reference
    return same and cites_the_same and row.scope == scope and "" not in row.members
