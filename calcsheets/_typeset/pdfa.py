"""Puts right what WeasyPrint leaves undone for PDF/A-3b."""

from typing import Any

import pydyf

from calcsheets._typeset.maths.painter import resolved


def conform(pdf: Any) -> None:
    for item in pdf.objects:
        if isinstance(item, pydyf.Stream):
            # A viewer may not be told to smooth a picture.
            item.extra.pop("Interpolate", None)
        elif isinstance(item, dict) and item.get("Subtype") == "/Link":
            # Every annotation is printed, and WeasyPrint has not seen those of a finisher.
            item["F"] = 4
        elif isinstance(item, dict) and "ExtGState" in item:
            _drop_empty_lists(pdf, item)


def _drop_empty_lists(pdf: Any, resources: Any) -> None:
    """They are allowed, but a validator that cannot judge patterns withholds its approval even from none."""
    for kind in ("Pattern", "Shading"):
        listed = resources.get(kind)
        if not (resolved(pdf, listed) if isinstance(listed, bytes) else listed):
            resources.pop(kind, None)
