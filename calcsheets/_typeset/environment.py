"""What, besides the program and the inputs, decides a report's last digits and where its letters land."""

import platform
from collections.abc import Sequence
from functools import cache
from importlib.metadata import PackageNotFoundError, version

_READING = ("pydantic", "pint", "python-calamine", "numpy", "scipy")
_SETTING = ("handcalcs", "pyparsing", "latex2mathml", "jinja2", "tinycss2", "tinyhtml5", "pyphen")
_DRAWING = ("weasyprint", "pydyf", "fonttools", "pillow")


def environment(borrowed_fonts: Sequence[str]) -> dict[str, str]:
    return _installed() | {"fonts": ", ".join(sorted(set(borrowed_fonts))) or "bundled"}


@cache
def _installed() -> dict[str, str]:
    from weasyprint.text.ffi import harfbuzz, pango

    major = next(number for number in range(100) if not harfbuzz.hb_version_atleast(number + 1, 0, 0))
    minor = next(number for number in range(100) if not harfbuzz.hb_version_atleast(major, number + 1, 0))
    return {
        "python": platform.python_version(),
        "system": " ".join([platform.system(), platform.machine(), *platform.libc_ver()]).strip(),
        **{name: _version(name) for name in (*_READING, *_SETTING, *_DRAWING)},
        "pango": str(pango.pango_version()),
        "harfbuzz": f"{major}.{minor}",
    }


def _version(package: str) -> str:
    try:
        return version(package)
    except PackageNotFoundError:
        return "unknown"
