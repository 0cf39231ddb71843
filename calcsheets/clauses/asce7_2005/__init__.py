"""ASCE/SEI 7-05 with Supplement 2, as IBC 2009 adopts it, which sheets know as `asce`."""

import typing as _typing

from calcsheets import _discovery

globals().update(_discovery.public_names(__name__))

if _typing.TYPE_CHECKING:

    def __getattr__(name: str) -> _typing.Any: ...
