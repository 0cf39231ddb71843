"""The model's walls as rows for `each`, and the results that a sheet then holds for them."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from calcsheets._record.text import Text, _


@dataclass(frozen=True)
class NamedWall:
    name: str

    @property
    def title(self) -> Text:
        return _("wall {name}", name=self.name)


def of(members: Iterable[Any]) -> list[NamedWall]:
    return [NamedWall(member.name.si) for member in members]


def results(walls: Iterable[NamedWall], scope: Any) -> list[Any]:
    return [scope[wall.name] for wall in walls]
