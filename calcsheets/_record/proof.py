"""What a report was made from, and by which program: enough to calculate it again."""

import hashlib
import json
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib.metadata import version
from pathlib import Path

from calcsheets._paths import TEMPLATES

_PACKAGE = Path(__file__).resolve().parents[1]
_SOURCE_SUFFIXES = (".py", ".toml", ".jinja", ".html", ".css", ".js", ".po")
_FONT_SUFFIXES = (".ttf", ".woff2")


@dataclass(frozen=True)
class Proof:
    # Every file that was read, the project file first, by its name relative to the project's folder.
    files: Mapping[str, bytes] = field(default_factory=dict)
    # The values that were set for this run.
    overrides: Mapping[str, str] = field(default_factory=dict)
    # A project without a title is called by it.
    name: str = ""

    @cached_property
    def fingerprint(self) -> str:
        """SHA-256 over the files and the values set. Pages print its first characters."""
        digests = {name: hashlib.sha256(content).hexdigest() for name, content in self.files.items()}
        return hashlib.sha256(json.dumps([digests, dict(self.overrides)], sort_keys=True).encode()).hexdigest()


@cache
def program_version() -> str:
    """The release and a digest of its source, since a checkout changes between releases: 0.2.0+1a2b3c4d."""
    digest = hashlib.sha256()
    for root in (_PACKAGE, TEMPLATES):
        files = (file for file in root.rglob("*") if file.suffix in _SOURCE_SUFFIXES + _FONT_SUFFIXES)
        named = {file.relative_to(root).as_posix(): file for file in files}
        for name in sorted(name for name in named if not name.startswith("_shipped/")):
            digest.update(name.encode() + named[name].read_bytes().replace(b"\r\n", b"\n"))
    return f"{_release()}+{digest.hexdigest()[:8]}"


def _release() -> str:
    """A checkout's own number, as pip keeps the one from when it was installed."""
    checkout = _PACKAGE.parent / "pyproject.toml"
    if TEMPLATES.parent == _PACKAGE.parent and checkout.is_file():
        return str(tomllib.loads(checkout.read_text("utf-8"))["project"]["version"])
    return version("calcsheets")
