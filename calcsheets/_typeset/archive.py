"""Attaches to a PDF/A-3 all that it takes to calculate the report again. docs/verifying.md lists the files."""

import hashlib
import json
import zlib
from collections.abc import Iterable, Iterator, Sequence
from pathlib import PurePosixPath
from typing import Any

import pydyf

from calcsheets._record.proof import program_version
from calcsheets._record.record import Record
from calcsheets._typeset.environment import environment

FORMAT = 1
_OWN = "calcsheets-"
MANIFEST, RESULTS, EARLIER = f"{_OWN}manifest.json", f"{_OWN}results.json", f"{_OWN}earlier-results.json"

# Python's own table of types differs between machines.
_MEDIA_TYPES = {
    ".toml": "application/toml",
    ".json": "application/json",
    ".csv": "text/csv",
    ".txt": "text/plain",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".svg": "image/svg+xml",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def attached_name(file: str) -> str:
    """A user's file keeps its name, unless it could be taken for one of ours."""
    return f"{_OWN}input-{file}" if file.lower().startswith(_OWN) else file


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def page_digest(content: bytes) -> str:
    return sha256(b" ".join(content.split()))


def resources_digest(streams: Iterable[bytes]) -> str:
    """Over the fonts, their glyph maps and whatever else the pages draw with, in any order."""
    return sha256("".join(sorted(set(map(sha256, streams)))).encode())


def attach(pdf: Any, record: Record, results: bytes, earlier: bytes, fonts: Sequence[str]) -> None:
    """The last step of a finisher, since the manifest describes the finished pages. `fonts` are not bundled."""
    files = {attached_name(name): (content, "Source") for name, content in record.proof.files.items()}
    files |= {name: (content, "Data") for name, content in ((RESULTS, results), (EARLIER, earlier)) if content}
    pages = [_resolved(pdf, reference) for reference in pdf.page_references]
    manifest = {
        "format": FORMAT,
        "program": program_version(),
        "libraries": environment(fonts),
        "name": record.proof.name,
        "inputs": list(record.proof.files),
        "set": dict(record.proof.overrides),
        "checkers_copy": record.checkers_copy,
        "sha256": {name: sha256(content) for name, (content, _) in files.items()},
        "pages": [page_digest(_content(_resolved(pdf, page["Contents"]))) for page in pages],
        "resources": resources_digest(_streams(pdf, [page["Resources"] for page in pages], set())),
    }
    files[MANIFEST] = (json.dumps(manifest, indent=1).encode() + b"\n", "Supplement")
    # A name tree is sorted by its keys' bytes.
    entries = [(_string(name), _embed(pdf, name, *files[name])) for name in sorted(files, key=_encoded)]
    tree = pydyf.Dictionary({"Names": pydyf.Array(part for entry in entries for part in entry)})
    pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = tree
    pdf.catalog["AF"] = pydyf.Array(reference for _, reference in entries)


def _embed(pdf: Any, name: str, content: bytes, relationship: str) -> bytes:
    media_type = _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")
    entries = {
        "Type": "/EmbeddedFile",
        "Subtype": f"/{media_type.replace('/', '#2f')}",
        # PDF/A-3 asks for a date, and a true one would make each build differ.
        "Params": pydyf.Dictionary({"Size": len(content), "ModDate": pydyf.String("D:19700101000000Z")}),
        "Filter": "/FlateDecode",
    }
    # pydyf would compress at the slowest level, and twice.
    stream = pydyf.Stream([zlib.compress(content, 3)], entries)
    pdf.add_object(stream)
    specification = pydyf.Dictionary(
        {
            "Type": "/Filespec",
            "F": _string(name.encode("ascii", "replace").decode()),
            "UF": _string(name),
            "EF": pydyf.Dictionary({"F": stream.reference, "UF": stream.reference}),
            "AFRelationship": f"/{relationship}",
        }
    )
    pdf.add_object(specification)
    return bytes(specification.reference)


def _encoded(name: str) -> bytes:
    return name.encode() if name.isascii() else f"\ufeff{name}".encode("utf-16-be", "replace")


def _string(name: str) -> str:
    return f"<{_encoded(name).hex()}>"


def _resolved(pdf: Any, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]


def _content(stream: Any) -> bytes:
    return b"\n".join(map(pydyf._to_bytes, stream.stream))


def _streams(pdf: Any, item: Any, seen: set[bytes]) -> Iterator[bytes]:
    if isinstance(item, bytes) and item.endswith(b" 0 R") and item not in seen:
        seen.add(item)
        yield from _streams(pdf, _resolved(pdf, item), seen)
    elif isinstance(item, pydyf.Stream):
        yield _content(item)
        yield from _streams(pdf, item.extra, seen)
    elif isinstance(item, dict | list):
        for member in item.values() if isinstance(item, dict) else item:
            yield from _streams(pdf, member, seen)
