"""What cannot be shown as a line of algebra. Private to calcsheets.

A solver takes and returns plain numbers and arrays in SI base units. Its annotations tell a sheet their units.
Sheets may call the functions that each module lists in its `__all__`.
"""

import typing

from calcsheets import _discovery

_exported = _discovery.exported_names(__name__)
globals().update(_exported)
__all__ = list(_exported)

if typing.TYPE_CHECKING:

    def __getattr__(name: str) -> typing.Any: ...
