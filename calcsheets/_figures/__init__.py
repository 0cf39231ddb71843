"""The figures of a report, as pure functions from record Values to a Drawing.

They do without matplotlib, which costs 0.6 s to import and more to render. Dashes and markers tell curves apart, so
nothing is lost in greyscale.
Sheets may call the functions that each module lists in its `__all__`.
"""

import typing

from calcsheets import _discovery

_exported = _discovery.exported_names(__name__)
globals().update(_exported)
__all__ = list(_exported)

if typing.TYPE_CHECKING:

    def __getattr__(name: str) -> typing.Any: ...
