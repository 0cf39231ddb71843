"""Results as sheets read them: `lateral_force.x.storey1.F`, or `mass.storey.m` for every storey's mass."""

from collections.abc import Callable
from typing import Any


class Namespace:
    def __init__(self, number: int | None = None) -> None:
        self._members: dict[str, Any] = {}
        # How its scope is named and titled, so that `each` can open one like it.
        self._name = ""
        self._title: Any = None
        # The row that `each` made it for.
        self._source: Any = None
        if number is not None:
            self._members["number"] = number

    def __getattr__(self, name: str) -> Any:
        try:
            return self.__dict__["_members"][name]
        except KeyError:
            raise AttributeError(name) from None

    def __getitem__(self, name: Any) -> Any:
        return self._members[str(name)]

    def _child(self, name: str, number: int | None = None) -> "Namespace":
        part = name if number is None else f"{name}{number}"
        if part not in self._members:
            self._members[part] = Namespace(number)
            self._members[part]._name = name
            if number is not None:
                rows = self._members.setdefault(name, Rows())
                rows.append(self._members[part])
                rows.sort(key=lambda row: row.number)
        return self._members[part]


class Rows(list[Namespace]):
    """Numbered scopes in rising order. An attribute of it is that attribute of each."""

    def __getattr__(self, name: str) -> list[Any]:
        if name.startswith("_"):
            raise AttributeError(name)
        return [getattr(row, name) for row in self]


class Current:
    """`here`: the namespace of whichever scope is open."""

    def __init__(self, find: Callable[[], Namespace]) -> None:
        self._find = find

    def __getattr__(self, name: str) -> Any:
        return getattr(self.__dict__["_find"](), name)

    def __getitem__(self, name: Any) -> Any:
        return self._find()[name]
