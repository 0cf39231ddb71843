"""The sheets, clauses, page templates and translations in a project's folder and its libraries.

A file is read, and so attached to the report, only when the report needs it.
"""

from hashlib import sha256
from pathlib import Path

from calcsheets._paths import TEMPLATES
from calcsheets._project.files import ProjectFiles
from calcsheets._project.source import read_tables
from calcsheets._readers.text_files import decoded
from calcsheets._record.blocks import Cell, Table
from calcsheets._record.record import OwnTemplate
from calcsheets._record.text import Text, _
from calcsheets._record.translations import markup
from calcsheets._refusal import Refusal, choose_from
from calcsheets.errors import Problem, ProjectError

SHEET_SUFFIX = ".jinja"
# The built-in sheets of the first release. Never add to this: an own sheet may have had any other name first.
_FIRST_SHEETS = (
    *("asce7", "comparison", "drift", "ductile_wall", "exclusion", "expect", "foundation"),
    *("imperfection", "lateral_force", "layout", "mass", "modal", "period", "q_study", "regularity"),
    *("site", "snow", "spectrum", "stiffness", "time_history", "torsion", "wall_forces", "wind"),
)


class Library:
    def __init__(self, files: ProjectFiles) -> None:
        self.files = files
        # Each maps a path within its subfolder to the file's name.
        self.templates = files.listed("sheets", SHEET_SUFFIX)
        self.clause_files = files.listed("clauses", ".py")
        self._pages = files.listed("page", ".html", ".css")
        self._translations = files.listed("translations", ".toml")

    @property
    def sheets(self) -> list[str]:
        """Files in subfolders are parts of sheets."""
        return [path.removesuffix(SHEET_SUFFIX) for path in self.templates if "/" not in path]

    def source(self, name: str) -> OwnTemplate:
        text = decoded(self._content(name))
        if text is None:
            raise self.mistake(name, "", "this is not a text file", "Save it as plain text in UTF-8.")
        return OwnTemplate(text.replace("\r\n", "\n"), self.files.shown(name))

    def page_templates(self) -> dict[str, OwnTemplate]:
        known = sorted(file.name for file in (TEMPLATES / "page").iterdir()) if self._pages else []
        for path, name in self._pages.items():
            if path not in known and not path.startswith("parts/"):
                fix = f"{choose_from(path, known)} A file that one of those includes goes in page/parts/."
                raise self.mistake(name, "", "it replaces no built-in page template", fix)
        return {path: self.source(name) for path, name in self._pages.items()}

    def translations(self, language: str) -> dict[str, str]:
        name = self._translations.get(f"{language}.toml")
        pairs = read_tables(Path(self.files.shown(name)), self._content(name)) if name else {}
        for english, translation in pairs.items():
            if not isinstance(translation, str):
                fix = 'Write each line as "English text" = "translation".'
                raise self.mistake(name or "", english, "its translation is not text in quotes", fix)
            if markup(translation) != markup(english):
                fix = "Keep each {hole}, $formula$ and ** as the English text has it."
                raise self.mistake(name or "", english, "its translation would print other values or symbols", fix)
        return pairs

    def mistake(self, name: str, key: str, what: str, fix: str) -> ProjectError:
        return ProjectError([Problem(self.files.shown(name), key, what, fix)])

    def replaces_built_in(self, path: str) -> bool:
        """A file named like a newer built-in sheet replaces it only if its text names that sheet's file."""
        if path not in self.templates or not (TEMPLATES / "sheets" / path).is_file():
            return False
        if "/" in path or path.removesuffix(SHEET_SUFFIX) in _FIRST_SHEETS:
            return True
        return f"built-in/{path}" in self.source(self.templates[path]).source

    def hides_built_in(self, sheet: str) -> bool:
        """Whether an own sheet has the name of a newer built-in sheet, but does another job."""
        path = sheet + SHEET_SUFFIX
        return sheet in self.sheets and (TEMPLATES / "sheets" / path).is_file() and not self.replaces_built_in(path)

    def described(self) -> list[Table]:
        """For the design basis: what the report rests on besides calcsheets."""
        roles: dict[str, Text] = {
            name: _("replaces a built-in sheet") if self.replaces_built_in(path) else _("own sheet")
            for path, name in self.templates.items()
            if name in self.files.contents
        }
        roles |= dict.fromkeys(self.clause_files.values(), _("own clauses"))
        roles |= dict.fromkeys(self._pages.values(), _("page template"))
        roles |= dict.fromkeys(self._translations.values(), _("own translations"))
        rows: list[list[Cell]] = [
            [self.files.route(name), roles[name], sha256(content).hexdigest()[:16]]
            for name, content in self.files.contents.items()
            if name in roles
        ]
        note = _("These files are not part of calcsheets, and its tests do not cover them.")
        return [Table(_("Own files used"), [_("File"), _("Role"), _("SHA-256")], rows, note=note)] if rows else []

    def _content(self, name: str) -> bytes:
        try:
            return self.files.keep(name)
        except Refusal as refusal:
            raise self.mistake(name, "", refusal.what, refusal.fix) from None
