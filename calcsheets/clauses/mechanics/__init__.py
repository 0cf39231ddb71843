"""Arithmetic, statics and dynamics that belong to no standard."""

import typing as _typing

from calcsheets import _discovery

globals().update(_discovery.public_names(__name__))

if _typing.TYPE_CHECKING:

    def __getattr__(name: str) -> _typing.Any: ...
