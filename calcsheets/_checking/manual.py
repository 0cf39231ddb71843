"""The verification manual: the figures in verification/ beside those that calcsheets gives now. It is in English."""

import tomllib
import typing
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy

from calcsheets import solvers
from calcsheets._checking.compared import Compared
from calcsheets._checking.evidence import Evidence
from calcsheets._paths import EXAMPLES, VERIFICATION
from calcsheets._project.read import read_project
from calcsheets._project.written import WrittenFloat
from calcsheets._record.blocks import Cell, Conclusion, Heading, Matrix, Paragraph, Section, Table
from calcsheets._record.constants import constant
from calcsheets._record.proof import Proof
from calcsheets._record.record import Cover, Record, Revision
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets._sheets.arrays import Arrays
from calcsheets._sheets.editions import editions_cited
from calcsheets._sheets.library import sheet_titles
from calcsheets._sheets.namespace import Namespace
from calcsheets._sheets.recorder import Place, Recorder, Scope
from calcsheets._sheets.run import calculate
from calcsheets._sheets.steps import Steps
from calcsheets.clauses import all_clauses


def manual(folder: Path = VERIFICATION) -> Record:
    return _Manual(folder).whole()


class _Manual:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.files = {file.relative_to(folder).as_posix(): file.read_bytes() for file in sorted(folder.rglob("*.toml"))}
        about = "Published figures, other programs' and separate recalculations, beside those of this version."
        cover = Cover("calcsheets verification manual", description=about, revisions=(Revision(issued=True),))
        self.record = Record(cover, proof=Proof(self.files, name="verification"))
        self.about = self.read("about.toml")
        self.recorder = Recorder(self.record)
        self.steps = Steps(self.recorder)
        self.figures: list[Compared] = []
        self.evidence = Evidence(self.read("standards.toml"))

    def whole(self) -> Record:
        for name in sorted(self.files, key=lambda name: Path(name).stem):
            if name.startswith("examples/"):
                self.example(Path(name).stem, self.read(name))
        for name in ("clauses", "peers"):
            self.cases(name, self.read(f"{name}.toml"))
        published = [figure for figure in self.figures if "published" in figure.entry]
        counts = _(
            "{all} results were calculated anew. Of the {published} that have a published or another program's figure,"
            " {agreeing} agree with it and {explained} differ for a reason that is given.",
            all=len(self.figures),
            published=len(published),
            agreeing=sum(figure.agrees("published") for figure in published),
            explained=sum("why" in figure.entry and not figure.agrees("published") for figure in published),
        )
        self.record.sections[-1].blocks.append(Conclusion(counts))
        with self.section("evidence", "The evidence for each clause and table"):
            for block in (*(Paragraph([Text(words)]) for words in self.about["evidence"]), *self.evidence.blocks()):
                self.recorder.put(block)
        self.record.assumptions += map(Text, self.about["method"])
        self.record.not_covered += map(Text, self.about["not_covered"])
        self.record.editions = editions_cited(self.record)
        return self.record

    def read(self, name: str) -> dict[str, Any]:
        return tomllib.loads(self.files[name].decode(), parse_float=WrittenFloat)

    @property
    def section_number(self) -> str:
        """How the section that is being made will be cited. The design basis is printed first."""
        return f"§{len(self.record.sections) + 2}"

    @contextmanager
    def section(self, name: str, title: str) -> Iterator[None]:
        place = Place(Section(name, title), [Scope(name, Namespace())])
        self.recorder.running.append(place)
        yield
        self.record.sections.append(self.recorder.running.pop().section)

    def example(self, name: str, data: Mapping[str, Any]) -> None:
        path = self.folder / data["project"] if "project" in data else EXAMPLES / name
        results = calculate(read_project(path, sheet_titles())).values
        figures = []
        for key, entry in data["values"].items():
            ours = results[key]
            words = _("{label} ({scope})", label=ours.label, scope=ours.scope) if ours.scope else ours.label
            figures.append(Compared(_("{words}", words=words), replace(ours, key="", uses=()), {"unit": ""} | entry))
            self.evidence.add(figures[-1], self.section_number, data.get("peer", False))
        with self.section(name, data["title"]):
            self.recorder.put(Paragraph([Text(data["about"])]))
            if "project" not in data:
                self.recorder.put(Paragraph([_("The working is in the report of the example {name}.", name=name)]))
            self.compare(figures, _("Published"))
            for remark in data.get("remarks", ()):
                self.recorder.put(Paragraph([Text(remark)]))

    def cases(self, name: str, data: Mapping[str, Any]) -> None:
        with self.section(name, data["title"]):
            figures = []
            for number, case in enumerate(data["cases"], start=1):
                self.recorder.put(Heading(Text(case["title"])))
                self.recorder.sentences(Text(case["about"]))
                self.recorder.enter("case", number)
                known = self.givens(case["given"])
                for step in case["steps"]:
                    ours = self.step(step, known)
                    known[ours.symbol] = ours
                    if "published" in step:
                        symbol = Text(f", ${ours.symbol}$") if ours.symbol else ""
                        figures.append(Compared(_("{title}{symbol}", title=case["title"], symbol=symbol), ours, step))
                        is_peer = case.get("peer", name == "peers")
                        self.evidence.add(figures[-1], f"{self.section_number}.{number}", is_peer, self.record.values)
                self.recorder.leave()
            self.recorder.put(Heading(_("Comparison")))
            self.compare(figures, _("Published") if name == "clauses" else _("Other program"))

    def givens(self, typed: Mapping[str, Any]) -> dict[str, Any]:
        known = {
            name: [constant(each, name) for each in given] if isinstance(given, list) else constant(given, name)
            for name, given in typed.items()
        }
        self.recorder.sentences(_("Given:"))
        for position, (name, given) in enumerate(known.items(), start=1):
            words = self.about["words"].get(name, f"${name}$ =")
            self.recorder.sentences(Text(f"{words} {{given}}{';' if position < len(known) else '.'}", {"given": given}))
        return known

    def step(self, step: Mapping[str, Any], known: Mapping[str, Any]) -> Value:
        if "run" in step:
            clause = all_clauses()[step["run"]]
            return self.steps.calc(clause, **{name: known[name] for name in clause._definition.parameters})
        solver = getattr(solvers, step["solve"])
        arguments = {name: known[name] for name in typing.get_type_hints(solver) if name in known}
        found = Arrays(self.recorder).solve(solver, **arguments)
        found = getattr(found, step["keep"], found)
        is_matrix = numpy.ndim(found.si) == 2
        kept = self.steps.given(found, step["keep"], symbol=step["keep"], label=step["label"], show=not is_matrix)
        if is_matrix:
            self.recorder.put(Matrix(kept, _("mode"), _("mode")), [kept])
        return kept

    def compare(self, figures: list[Compared], source: Text) -> None:
        self.figures += figures
        heads = {"value": _("Recalculated"), "published": source}
        heads = {column: head for column, head in heads.items() if any(column in figure.entry for figure in figures)}
        reasons = list(dict.fromkeys(figure.entry["why"] for figure in figures if "why" in figure.entry))
        table = Table(_("Figures compared"), [_("Result"), _("calcsheets")])
        table.heads += [each for head in heads.values() for each in (head, _("Dev."))] + [_("Note")] * bool(reasons)
        for figure in figures:
            row: list[Cell] = [figure.name, figure.ours]
            for column in heads:
                deviation = figure.deviation(column)
                row += [figure.theirs(column), None if deviation is None else constant(f"{100 * deviation:.2f} %")]
            note = str(reasons.index(figure.entry["why"]) + 1) if "why" in figure.entry else ""
            table.rows.append(row + [note] * bool(reasons))
        self.recorder.put(table)
        for number, reason in enumerate(reasons, start=1):
            self.recorder.put(Paragraph([_("**Note {number}.** {reason}", number=number, reason=Text(reason))]))
        if "value" in heads:
            wrong = [figure for figure in figures if not figure.agrees("value")]
            self.verdict("recalculated", _("agrees with the recalculation"), wrong)
        if "published" in heads:
            wrong = [figure for figure in figures if figure.agrees("published") == ("why" in figure.entry)]
            self.verdict("published", _("agrees, or says why not"), wrong)

    def verdict(self, key: str, label: Text, wrong: list[Compared]) -> None:
        names = [figure.name for figure in wrong]
        reason = _("Not so for: {names}.", names=names) if wrong else _("This holds for every row of the table.")
        label = _("{title}: {label}", title=self.recorder.running[-1].section.title, label=label)
        self.steps.verdict(key, not wrong, label, reason, uses=[])
