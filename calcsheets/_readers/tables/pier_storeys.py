"""What the names of storeys in an export say about their order, and about basements."""

import math
import re
from itertools import pairwise

from calcsheets._readers.tables.grid import Row
from calcsheets._readers.tables.layout import FoundTable, folded
from calcsheets._readers.tables.pier_columns import BESIDE

_BASEMENT_WORDS = re.compile(
    "basem|bsmt|cellar|kjell|kjall|kælder|källar|keller|underet|underg|sokkel|lowerground|lowerlevel|belowgr|"
    "sublevel|substr|parking|parkering|garage|garasje|bílageymsl|foundation|fundament|undirst|sökk"
)
_STOREY_WORDS = re.compile("store?y|level|lvl|floor|plan|etasje|etg|hæð|nivå")
_BASEMENT_MARK = re.compile("[0-9]*(b|bs|bf|bl|lb|sb|sub|u|ue|ug|k|kj|kl|lg|lgf|ll)[0-9]*[fa]?")
# "Level -1" and "-3.00", but not "Level-1" or "L - 1".
_NEGATIVE = re.compile(r"(?:^|[\s(_])[-−–][0-9]*[.,]?[0-9]*[1-9]|minus")
_HYPHENED = re.compile("[-−–] ?[0-9]")
_PARKING = re.compile("p[0-9]*")
_NUMBERED = re.compile(r"(.*?)([0-9]{1,6}(?:[.,][0-9]+)?)\D*")


def is_basement(name: str, storeys: list[str]) -> bool:
    mark = _mark(name)
    if _BASEMENT_WORDS.search(folded(name)) or _BASEMENT_MARK.fullmatch(mark) or _NEGATIVE.search(name.casefold()):
        return True
    # "L-1" is a basement under "L1", but the first floor under "L-2".
    if _HYPHENED.search(name) and any(
        _height(other)[0] == _height(name)[0] and not _HYPHENED.search(other) for other in storeys
    ):
        return True
    # P1 is a parking level under L1, but the first floor under P2.
    return bool(_PARKING.fullmatch(mark)) and not all(
        _PARKING.fullmatch(_mark(one)) or _is_roof(one) for one in storeys
    )


def lowest_storey(table: FoundTable, last_row: Row, storeys: list[str]) -> str:
    """The last one listed, unless the names speak against it."""
    if basements := [name for name in storeys if is_basement(name, storeys)]:
        example = next((name for name in reversed(storeys) if name not in basements), "...")
        raise table.mistake(
            last_row,
            f"the pier seems to run down into a basement: {', '.join(basements[:30])}",
            f'{BESIDE} name the storey at whose bottom the wall yields, such as storey = "{example}". '
            "Over a rigid basement, that is the first storey above it.",
        )
    if any(_by_name(name, storeys[-1], storeys) for name in storeys):
        what = f"the storeys do not seem to be listed from the top: {', '.join(storeys[:30])}"
        raise table.mistake(last_row, what, f'{BESIDE} name the wall\'s lowest: storey = "...".')
    return storeys[-1]


def is_under(name: str, base: str, storeys: list[str]) -> bool:
    """False where it is not known, so that the storey is checked."""
    by_name = _by_name(name, base, storeys)
    if by_name is not None:
        return by_name
    listed = [other.casefold() for other in storeys]
    is_later = listed.index(name.casefold()) > listed.index(base.casefold())
    return is_later and not any(_by_name(upper, lower, storeys) for upper, lower in pairwise(storeys))


def least_number(name: str) -> int:
    """How high up its name says that a storey is at least, counted from 1."""
    if found := re.fullmatch("store?y([0-9]{1,6})", folded(name)):
        return int(found[1])
    # "Level 2" and its like may be named after the floor on top of the first storey.
    found = re.fullmatch("l?([0-9]{1,2})", _mark(name))
    is_counted = found and re.search("[a-zæ]", name.casefold()) and not is_basement(name, [name])
    return int(found[1]) - 1 if found and is_counted else 1


def _by_name(name: str, other: str, storeys: list[str]) -> bool | None:
    """Whether the first is the lower one. None if the names do not tell."""
    (series, height), (other_series, other_height) = _height(name), _height(other)
    sunk, other_sunk = is_basement(name, storeys), is_basement(other, storeys)
    if sunk != other_sunk:
        return sunk
    if series is not None and series == other_series:
        return height > other_height if sunk else height < other_height
    return height < other_height if math.inf in (height, other_height) and None not in (series, other_series) else None


def _height(name: str) -> tuple[str | None, float]:
    """The series that a name belongs to, and its number in it."""
    if found := _NUMBERED.fullmatch(name.casefold()):
        return folded(found[1]), float(found[2].replace(",", "."))
    return ("roof", math.inf) if _is_roof(name) else (None, 0)


def _mark(name: str) -> str:
    return _STOREY_WORDS.sub("", folded(name))


def _is_roof(name: str) -> bool:
    return bool(re.search("roof|top|tak|þak", name.casefold()))
