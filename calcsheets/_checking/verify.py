"""Calculates a PDF report again from its attachments alone, and says where the two differ.

A difference proves a change only if the file contradicts itself, or if no other program, library, font or processor
can have caused it. Any other is reported too, but accuses nobody.
"""

import io
import os
import tempfile
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pypdf import PdfReader

from calcsheets._checking.attachments import attachments, opened, refused
from calcsheets._checking.compare import compare
from calcsheets._checking.stored import parse_results
from calcsheets._checking.verify_files import Manifest, against_manifest, manifest_of
from calcsheets._checking.verify_footers import footers
from calcsheets._checking.verify_marks import marks
from calcsheets._checking.verify_objects import Digests
from calcsheets._checking.verify_pages import (
    Page,
    against_rebuilt,
    against_recorded,
    has_other_figures,
    page_list,
    pages_of,
    painted_over,
)
from calcsheets._checking.verify_results import ResultComparison
from calcsheets._output.pango import require_pango
from calcsheets._output.results import json_bytes, results
from calcsheets._project.read import read_project
from calcsheets._record.missing_letters import MissingLetters
from calcsheets._record.proof import Proof, program_version
from calcsheets._record.record import Record
from calcsheets._record.text import _
from calcsheets._sheets.library import sheet_titles
from calcsheets._sheets.run import calculate
from calcsheets._typeset.archive import EARLIER, MANIFEST, RESULTS, attached_name, resources_digest
from calcsheets.errors import CalcsheetsError

_CODE = (".py", ".jinja", ".html", ".css")
_OTHER_RESULTS = f"Attachment {RESULTS}: not what the attached inputs give."
_ONLY_RECORDED = "their drawing was held only to the report's own record of it, which a forger could rewrite."


@dataclass
class Verification:
    program: str
    fingerprint: str
    pages: int
    same_program: bool
    # What shows that the file is not as it was written.
    altered: list[str] = field(default_factory=list)
    # What comes out otherwise here, where another version of the program or another computer may be the reason.
    drifted: list[str] = field(default_factory=list)
    # Why the report cannot be called genuine even if nothing differs.
    unchecked: list[str] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def verify(path: Path, *, run_code: bool = False) -> Verification:
    with _own_folder(), opened(path) as reader:
        files = attachments(reader, path)
        manifest = manifest_of(files, path)
        code = [name for name in files if name.lower().endswith(_CODE)]
        if code and not run_code:
            what = f"it carries code ({', '.join(code)}), which decides what it prints and could do harm if it ran"
            raise refused(path, what, "Read the code. If you trust it and its sender, verify again with --run-code.")
        return _Verifier(reader, files, manifest).run()


@dataclass
class _Rebuilt:
    pages: list[Page]
    manifest: Manifest
    # What the report's own page templates lay over its pages, such as a link to the office.
    marks: list[str]


class _Verifier:
    def __init__(self, reader: PdfReader, files: Mapping[str, bytes], manifest: Manifest) -> None:
        self.reader, self.files, self.manifest = reader, files, manifest
        self.pages = pages_of(reader)
        self.inputs = {name: files[attached_name(name)] for name in manifest.inputs if attached_name(name) in files}
        self.same_program = manifest.program == program_version()
        fingerprint = Proof(self.inputs, manifest.set).fingerprint
        self.found = Verification(manifest.program, fingerprint, len(self.pages), self.same_program)

    def run(self) -> Verification:
        found = self.found
        found.altered += against_manifest(self.files, self.manifest)
        attached = self._attached(RESULTS)
        same_inputs = self._check_identity(attached)
        if not self.same_program:
            found.unchecked.append(
                f"It was written by calcsheets {found.program}, and this is {program_version()}. The layout may differ,"
                " so the pages were held only to the report's own record of them, which a forger could rewrite."
                " For a full check, verify with the version that wrote it."
            )
        record = self._recalculate()
        comparison = self._compare_results(record, attached) if record else None
        differences = comparison.differences(same_program=self.same_program) if comparison else []
        if comparison and not differences:
            found.notes.append("The attached results agree with the recalculation.")
        if comparison and comparison.added and not self.same_program:
            found.notes.append(f"This version gives {comparison.added} more results and checks than the report has.")
        rebuilt = self._rebuild(record) if record and self.same_program and same_inputs else None
        if record and rebuilt:
            self._against_rebuilt(record, rebuilt, comparison, differences)
        else:
            (found.drifted if same_inputs else found.altered).extend(differences)
            found.altered += (unrecorded := self._against_recorded())
            if not unrecorded:
                found.notes.append("The pages are those that the report recorded when it was written.")
        self._check_marks(rebuilt)
        return found

    def _attached(self, name: str) -> dict[str, Any] | None:
        try:
            return parse_results(self.files.get(name, b""), name)
        except CalcsheetsError:
            if name in self.files:
                self.found.unchecked.append(f"Attachment {name}: not a results file that this version can read.")
            else:
                self.found.altered.append(f"Attachment {name}: missing.")
            return None

    def _compare_results(self, record: Record, attached: Mapping[str, Any] | None) -> ResultComparison | None:
        fresh = results(record, record.language)
        if EARLIER in self.files and (earlier := self._attached(EARLIER)):
            record.changes = compare(earlier, fresh)
            self.found.notes.append("The earlier results, against which changes are marked, were taken as attached.")
        if not attached and self.same_program and RESULTS in self.files and _is_readable(json_bytes(fresh)):
            self.found.altered.append(_OTHER_RESULTS)
        return ResultComparison(attached, fresh) if attached else None

    def _check_identity(self, attached: Mapping[str, Any] | None) -> bool:
        """Whether the attached inputs are those that the pages and the results name."""
        found, fingerprint = self.found, self.found.fingerprint[:16]
        # Under this version the pages are compared whole, so two are enough to name the inputs.
        printed = footers(self.pages[:2] if self.same_program else self.pages)
        versions = {version for version, _inputs in printed} | ({str(attached.get("program"))} if attached else set())
        for other in sorted(versions - {found.program}):
            found.altered.append(f"The manifest names version {found.program}, but the report names {other[:60]}.")
        if not printed and not self.same_program:
            found.unchecked.append("The fingerprint of the inputs could not be read from any page.")
        if printed and all(inputs != fingerprint for _version, inputs in printed):
            witness = f"the pages print {next(iter(printed))[1]}"
        elif attached and attached.get("fingerprint") != found.fingerprint:
            witness = f"{RESULTS} has {str(attached.get('fingerprint'))[:16]}"
            if printed:
                found.altered.append(f"Attachment {RESULTS}: it belongs to other inputs than the pages do.")
                return True
        else:
            for (_version, inputs), numbers in printed.items():
                if inputs != fingerprint:
                    found.altered.append(f"{page_list(numbers)}: from other inputs, with the fingerprint {inputs}.")
            return True
        found.altered.append(
            f"The attached inputs ({', '.join(self.manifest.inputs)}, and the values set in the manifest) are not those"
            f" the report was made from: their fingerprint is {fingerprint}, but {witness}."
        )
        return False

    def _recalculate(self) -> Record | None:
        manifest = self.manifest
        try:
            file = Path(manifest.name, manifest.inputs[0])
            record = calculate(read_project(file, sheet_titles(), manifest.set, attached=self.inputs))
        except Exception as error:
            reason = str(error).replace(f"{manifest.name}{os.sep}", "")
            self.found.unchecked.append(f"The attached project cannot be calculated: {reason}")
            return None
        record.checkers_copy = self.manifest.checkers_copy
        return record

    def _rebuild(self, record: Record) -> _Rebuilt | None:
        try:
            require_pango()
            from calcsheets._typeset.pdf import pdf_bytes

            with warnings.catch_warnings(action="ignore", category=MissingLetters):
                content = pdf_bytes(record, record.language, self.files.get(RESULTS, b""), self.files.get(EARLIER, b""))
        except (CalcsheetsError, OSError) as error:
            self.found.unchecked.append(f"The pages cannot be typeset again here, so {_ONLY_RECORDED} {error}")
            return None
        reader, name = PdfReader(io.BytesIO(content)), Path("the rebuilt report")
        pages = pages_of(reader)
        return _Rebuilt(pages, manifest_of(attachments(reader, name), name), marks(reader, pages)[0])

    def _against_rebuilt(
        self, record: Record, rebuilt: _Rebuilt, comparison: ResultComparison | None, in_results: list[str]
    ) -> None:
        found, claimed, manifest = self.found, self.manifest, rebuilt.manifest
        in_pages = against_rebuilt(self.pages, rebuilt.pages)
        elsewhere = _other_environment(claimed.libraries, manifest.libraries)
        if not elsewhere and comparison and comparison.last_digits_differ:
            elsewhere = "a processor that rounds the last digits otherwise"
        if not elsewhere:
            found.altered += [_OTHER_RESULTS, *in_results, *in_pages] if in_results else in_pages
        elif in_pages or in_results:
            self._from_elsewhere(record, rebuilt, comparison, in_results, in_pages)
            drawing = f" The pages' text was compared, but {_ONLY_RECORDED}" if in_pages else ""
            found.unchecked.append(f"It was made on a computer with other libraries: {elsewhere}.{drawing}")
            found.unchecked += [line for line in in_pages if line not in found.altered + found.drifted]
        if found.altered:
            return
        listed = (claimed.name, claimed.sha256) == (manifest.name, manifest.sha256)
        same_layout = (claimed.pages, claimed.resources) == (manifest.pages, manifest.resources)
        if not listed or not (elsewhere or same_layout or not self._against_recorded()):
            line = f"Attachment {MANIFEST}: it does not list this report's own files and pages."
            (found.drifted if elsewhere else found.altered).append(line)

    def _from_elsewhere(
        self,
        record: Record,
        rebuilt: _Rebuilt,
        comparison: ResultComparison | None,
        in_results: list[str],
        in_pages: list[str],
    ) -> None:
        """Another computer would change a figure both in the results and on the pages, never in just one of them."""
        found = self.found
        in_text = against_rebuilt(self.pages, rebuilt.pages, text_only=True) if in_pages else []
        if in_results and comparison and not in_text and comparison.differ_grossly(record.unshown):
            found.altered += [_OTHER_RESULTS, *in_results]
        else:
            found.drifted += in_results
        failing = record.language.plain(_("FAILS"))
        if in_text and comparison and not in_results and has_other_figures(self.pages, rebuilt.pages, failing):
            found.altered += in_text
        else:
            found.drifted += in_text
        if in_pages:
            found.altered += [*self._against_recorded(), *painted_over(self.pages, rebuilt.pages)]

    def _against_recorded(self) -> list[str]:
        differences = against_recorded(self.pages, self.manifest.pages)
        digests = Digests()
        digests.of([page.resources for page in self.pages])
        if resources_digest(digests.streams) != self.manifest.resources:
            differences.append("The fonts, glyph maps or graphics are not those that the report recorded.")
        return differences

    def _check_marks(self, rebuilt: _Rebuilt | None) -> None:
        covering, self.found.comments = marks(self.reader, self.pages)
        own = list(rebuilt.marks) if rebuilt else []
        has_templates = any(name.endswith(".html") for name in self.inputs)
        for line in covering:
            if line in own:
                own.remove(line)
            elif has_templates and "(Link)" in line and (self.found.unchecked or self.found.drifted):
                self.found.unchecked.append(f"{line} It may come from the report's own page templates.")
            else:
                self.found.altered.append(line)


def _other_environment(there: Mapping[str, str], here: Mapping[str, str]) -> str:
    others = (name for name in here if there.get(name) != here[name])
    return ", ".join(f"{name} {there.get(name, 'unknown')[:80]} (here {here[name]})" for name in others)


def _is_readable(content: bytes) -> bool:
    try:
        return bool(parse_results(content, RESULTS))
    except CalcsheetsError:
        return False


@contextmanager
def _own_folder() -> Iterator[None]:
    """A temporary folder that also takes the caches of templates, formulas and fonts, on any system."""
    names = ("XDG_CACHE_HOME", "WIN_PD_OVERRIDE_LOCAL_APPDATA")
    before, usual = {name: os.environ[name] for name in names if name in os.environ}, tempfile.tempdir
    with tempfile.TemporaryDirectory(prefix="calcsheets-verify-", ignore_cleanup_errors=True) as made:
        folder = Path(made).resolve()
        os.environ.update(dict.fromkeys(names, str(folder / "cache")))
        tempfile.tempdir = str(folder)
        try:
            yield
        finally:
            tempfile.tempdir = usual
            for name in names:
                del os.environ[name]
            os.environ.update(before)
