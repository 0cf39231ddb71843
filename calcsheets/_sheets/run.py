"""Runs a project's sheets, each once and after those it needs."""

from collections.abc import Callable
from copy import copy
from dataclasses import replace
from typing import Any, NoReturn

from calcsheets._gathering.mistakes import Mistake
from calcsheets._project.expectations import Held, held_against
from calcsheets._project.inputs import all_values
from calcsheets._project.library import SHEET_SUFFIX
from calcsheets._project.own_inputs import DECLARATION
from calcsheets._project.read import ProjectData
from calcsheets._record.blocks import Heading, Notice, Section, Step
from calcsheets._record.proof import Proof
from calcsheets._record.record import OwnTemplate, Record
from calcsheets._record.text import _, title_of
from calcsheets._record.translations import language_of
from calcsheets._refusal import choose_from
from calcsheets._sandbox import mistake_in_template
from calcsheets._sheets.editions import editions_cited
from calcsheets._sheets.environment import sheet_environment
from calcsheets._sheets.library import sheet_titles
from calcsheets._sheets.namespace import Namespace
from calcsheets._sheets.recorder import Place, Recorder, Scope
from calcsheets._sheets.retired_parts import passed_over
from calcsheets._sheets.unused_inputs import note_unused_inputs, watched
from calcsheets._sheets.vocabulary import NEWER_WORDS, vocabulary
from calcsheets.errors import ClauseError, OutOfRange, Problem, ProjectError

_COVERAGE = f"parts/coverage{SHEET_SUFFIX}"
# These read the results of all the others, so they run last.
_EXPECT = "expect"
_COMPARISON = "comparison"
_COMPARED = ("lateral_force", "modal", "wind")
_START_AGAIN = "If it is a copy from an earlier release, make the change again on today's built-in sheet."


def calculate(project: ProjectData) -> Record:
    return _Run(replace(project, inputs=watched(project.inputs))).all_sheets()


class _Run:
    def __init__(self, project: ProjectData) -> None:
        self.project, self.library = project, project.library
        self.titles = {name: title for name, title in sheet_titles().items() if not self.library.hides_built_in(name)}
        language = project.cover.language
        self.record = Record(
            project.cover,
            language_of(language, self.library.translations(language)),
            page_templates=self.library.page_templates(),
        )
        self.record.values.update((value.key, value) for value in all_values(project.inputs) if value.origin == "input")
        self.recorder = Recorder(self.record)
        self.results = {name: Namespace() for name in (*self.titles, *self.library.sheets)}
        self.failures: dict[str, ProjectError] = {}
        self.postponed: list[Callable[[], None]] = []
        self.own_files: set[str] = set()
        self.replacing_files: set[str] = set()
        self.environment = sheet_environment(self.own_template)
        steering = (self.needs, self.can_run, self.requested, self.ran, self.later, self.stop)
        reading = (self.own_sheets, self.annex_values_used, self.expected_values)
        functions = {function.__name__: function for function in (*steering, *reading)}
        self.environment.globals.update(self.results | vocabulary(project, self.recorder) | functions)
        self.own_names = {name: self.results[name] for name in self.library.sheets if name in NEWER_WORDS}

    def all_sheets(self) -> Record:
        problems: list[Problem] = []
        for name in self.project.sheets:
            try:
                if name not in (_COMPARISON, _EXPECT):
                    self.needs(name)
            except ProjectError as error:
                problems += error.problems
        if problems:
            raise ProjectError(problems)
        if self.requested(_COMPARISON) or sum(map(self.ran, _COMPARED)) > 1:
            self.needs(_COMPARISON)
        if self.project.expectations or self.requested(_EXPECT):
            self.needs(_EXPECT)
        # Last first, so that what one inserts does not move the place of another.
        for resume in reversed(self.postponed):
            resume()
        self.list_not_covered()
        note_unused_inputs(self.project.inputs, self.record)
        self.insert_notes()
        self.record.sections[0].blocks[:0] = map(copy, self.project.notices)
        self.note_overrides()
        project = self.project
        self.record.typed_inputs = [*project.typed_inputs, *self.library.described()]
        self.record.proof = Proof(dict(project.files), project.overrides, project.name)
        self.record.editions = [*editions_cited(self.record), self.project.annex.edition]
        return self.record

    def needs(self, *names: str) -> None:
        """Run these sheets first, unless they have run."""
        for name in names:
            if self.is_hidden(name):
                what = f"the built-in sheet {name} is needed, but an own sheet has that name"
                self.stop("sheets", what, "Rename the own sheet's file, and its name in sheets and under [own].")
            if name in self.failures:
                raise self.failures[name]
            if name not in self.results:
                raise ClauseError(f"there is no sheet {name}; the sheets are {', '.join(self.results)}")
            if any(place.section.sheet == name for place in self.recorder.running):
                raise ClauseError(f"the sheet {name} needs itself, by way of the sheets it needs")
            if not self.ran(name):
                self.run_sheet(name)

    def can_run(self, name: str) -> bool:
        """Run a sheet that is wanted only as a cross-check. If the inputs do not allow it, leave no trace of it."""
        try:
            self.needs(name)
        except ProjectError:
            self.recorder.forget(self.failures)
            return False
        return True

    def requested(self, name: str) -> bool:
        """Whether the project lists this sheet."""
        return name in self.project.sheets and not self.is_hidden(name)

    def ran(self, name: str) -> bool:
        return any(section.sheet == name for section in self.record.sections) and not self.is_hidden(name)

    def is_hidden(self, name: str) -> bool:
        """A built-in sheet must not take an own sheet for the built-in one of the same name."""
        running = self.recorder.running
        is_built_in_asking = bool(running) and running[-1].section.sheet not in self.library.sheets
        return is_built_in_asking and self.library.hides_built_in(name)

    def annex_values_used(self, state: str) -> list[str]:
        return [key.removeprefix("annex.") for key, value in self.record.values.items() if value.state == state]

    def expected_values(self) -> list[Held]:
        return held_against(self.project.expectations, self.record.values, self.project.file)

    def later(self, caller: Callable[[], str]) -> str:
        """`{% call later() %}` keeps this place on the page for something that needs every sheet to have run."""
        place = self.recorder.running[-1]
        position, scopes = len(place.section.blocks), list(place.scopes)
        self.recorder.end_paragraph()

        def resume() -> None:
            inserted = Place(replace(place.section, blocks=[]), scopes)
            self.render(inserted, caller)
            place.section.blocks[position:position] = inserted.section.blocks

        self.postponed.append(resume)
        return ""

    def stop(self, key: str, what: str, fix: str) -> NoReturn:
        """End the build over a mistake in the project file."""
        raise ProjectError([Problem(self.project.file, key, what, fix)])

    def own_sheets(self) -> list[Any]:
        """The titles of those that have run."""
        return [section.title for section in self.record.sections if section.sheet not in self.titles]

    def own_template(self, path: str) -> OwnTemplate | None:
        if path not in self.library.templates:
            return None
        name = self.library.templates[path]
        template = self.library.source(name)
        self.own_files.add(template.file)
        if self.library.replaces_built_in(path) and self.recorder.running:
            self.replacing_files.add(template.file)
            text = _("The file {file} takes the place of a built-in sheet.", file=self.library.files.route(name))
            self.recorder.put(Notice(f"{self.recorder.scope.key}.replaced", text))
        return template

    def run_sheet(self, name: str) -> None:
        path, inputs = name + SHEET_SUFFIX, getattr(self.project.inputs.own, name, None)
        own = self.library.source(self.library.templates[path]) if path in self.library.templates else None
        if own and inputs is None and DECLARATION.search(own.source):
            self.stop("sheets", f"another sheet needs {name}, which has inputs", f'Add "{name}" to sheets.')
        title = title_of(own.source, name) if own else self.titles[name]
        if title.message == name:
            title = self.titles.get(name, title)
        place = Place(Section(name, title), [Scope(name, self.results[name])])
        try:
            self.render(place, lambda: self.run_each(path, inputs))
        except ProjectError as error:
            self.failures[name] = error
            raise
        self.record.sections.append(place.section)

    def run_each(self, path: str, inputs: Any) -> None:
        template = self.environment.get_template(path)
        names = self.own_names if path in self.library.templates else {}
        if not isinstance(inputs, list):
            template.render(names if inputs is None else {**names, "inputs": inputs})
            for check in passed_over(path.removesuffix(SHEET_SUFFIX), self.library):
                added = self.recorder.add(check.key, check)
                self.recorder.put(Step(added), [added])
            return
        self.recorder.running[-1].top_heading = 3
        for each in inputs:
            name = _("{words}", words=each.name.si)
            self.recorder.put(Heading(name))
            self.recorder.enter(each.name.si, title=name)
            template.render(names, inputs=each)
            self.recorder.leave()

    def list_not_covered(self) -> None:
        ran = {name: self.results[name] for name in self.titles if self.ran(name)}
        place = Place(Section("", ""), [Scope("", Namespace())])
        self.render(place, lambda: self.environment.get_template(_COVERAGE).render(built_in_sheets=ran))

    def insert_notes(self) -> None:
        sections = {section.sheet: section for section in self.record.sections}
        starts = dict.fromkeys(sections, 0)
        for note in self.project.inserts:
            if note.sheet not in sections:
                what = f'the report has no sheet "{note.sheet}", so the note would be lost'
                self.stop(f"{note.key}.sheet", what, choose_from(note.sheet, sections))
            blocks = sections[note.sheet].blocks
            position = len(blocks) if note.at_end else starts[note.sheet]
            blocks[position:position] = map(copy, note.blocks)
            starts[note.sheet] += 0 if note.at_end else len(note.blocks)

    def note_overrides(self) -> None:
        """A what-if must not pass for the project itself."""
        settings = [f"{key} = {text}" for key, text in self.project.overrides.items() if key != "project.language"]
        if settings:
            text = _("Set for this run, in place of what the project file has: {settings}.", settings=settings)
            self.record.sections[0].blocks.insert(0, Notice("input.set", text))

    def render(self, place: Place, template: Callable[[], Any]) -> None:
        self.recorder.running.append(place)
        try:
            template()
        except ProjectError:
            raise
        except Mistake as mistake:
            self.stop(*mistake.args)
        except OutOfRange as error:
            fix = "look for an input that is far too large or too small, or has the wrong unit"
            raise ProjectError([Problem(self.project.file, place.scopes[-1].key, str(error), fix)]) from error
        except Exception as error:
            if problem := mistake_in_template(error, self.own_files):
                if problem.file in self.replacing_files:
                    problem = replace(problem, fix=f"{problem.fix} {_START_AGAIN}")
                raise ProjectError([problem]) from error
            raise
        finally:
            self.recorder.running.pop()
