"""Holds a report's attachments to its manifest."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path

from pydantic import BaseModel, ConfigDict, Field

from calcsheets._checking.attachments import MOST_FILES, MOST_PAGES, refused, require_plain_name
from calcsheets._typeset.archive import FORMAT, MANIFEST, sha256


class Manifest(BaseModel):
    model_config = ConfigDict(strict=True, extra="forbid")

    format: int = Field(ge=1)
    program: str = Field(pattern=r"^[\w.+!-]{1,60}$")
    libraries: dict[str, str]
    name: str
    inputs: list[str] = Field(min_length=1, max_length=MOST_FILES)
    set: dict[str, str]
    checkers_copy: bool
    sha256: dict[str, str]
    pages: list[str] = Field(max_length=MOST_PAGES)
    resources: str


def manifest_of(files: Mapping[str, bytes], path: Path) -> Manifest:
    if MANIFEST not in files:
        raise refused(path, f"it has no attachment {MANIFEST}: calcsheets did not write it, or it was printed to PDF")
    try:
        written = json.loads(files[MANIFEST])
        if written["format"] > FORMAT:
            raise refused(path, "its manifest is in a newer format than this calcsheets reads", "Upgrade calcsheets.")
        manifest = Manifest.model_validate(written)
    except (ValueError, TypeError, LookupError, RecursionError):
        raise refused(path, f"its attachment {MANIFEST} is damaged") from None
    for name in (manifest.name, *manifest.inputs):
        require_plain_name(name, path)
    return manifest


def against_manifest(files: Mapping[str, bytes], manifest: Manifest) -> Iterator[str]:
    for name in {**manifest.sha256, **files}:
        if name not in files:
            yield f"Attachment {name}: removed."
        elif name not in manifest.sha256:
            yield from [] if name == MANIFEST else [f"Attachment {name}: added."]
        elif sha256(files[name]) != manifest.sha256[name]:
            yield f"Attachment {name}: changed, as its SHA-256 is not the one in the manifest."
