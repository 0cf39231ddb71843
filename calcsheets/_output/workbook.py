"""What the xlsx file holds: a summary, the checks, the values and the report's tables."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from calcsheets._output.tables import Entry, Tables
from calcsheets._output.worksheets import Book, Page
from calcsheets._record.language import Language
from calcsheets._record.proof import program_version
from calcsheets._record.record import Record
from calcsheets._record.text import _

_NOT_VALID = _("† Not valid: it rests on a formula used outside its range.")


def xlsx_bytes(record: Record, language: Language) -> bytes:
    """The same record always gives the same bytes."""
    plain, tables = language.plain, Tables(record, language)
    book = Book(record.cover.title, record.cover.company, plain(_NOT_VALID))

    def heads(*texts: Any) -> list[str]:
        return [plain(text) for text in texts]

    def remark(entry: Entry) -> str:
        return "" if entry.valid else plain(_NOT_VALID)

    facts = [
        [plain(name), Entry(plain(words), fails=name == _("Status") and record.status == "fail")]
        for name, words in _facts(record)
        if words
    ]
    book.add(Page(plain(_("Summary")), heads(_("Calculation report"), ""), facts))
    checks = [
        [row.description, row.utilisation, row.verdict, row.reference, row.key, remark(row.verdict) or row.remark]
        for row in tables.checks()
    ]
    check_heads = heads(_("Check"), _("Utilisation"), _("Verdict"), _("Reference"), _("Key"), _("Remark"))
    book.add(Page(plain(_("Checks")), check_heads, checks, filtered=True))
    values = [
        [row.key, row.value, row.unit, row.symbol, row.description, row.reference, remark(row.value)]
        for row in tables.values()
    ]
    value_heads = heads(_("Key"), _("Value"), _("Unit"), _("Symbol"), _("Description"), _("Reference"), _("Remark"))
    book.add(Page(plain(_("Values")), value_heads, values, filtered=True))
    pages = []
    for number, table in tables.printed().items():
        name = plain(_("Table {number}", number=number))
        title = f"{name}  {table.caption}" + (f" ({table.reference})" if table.reference else "")
        rows = list(zip(*(column.entries for column in table.columns), strict=True))
        pages.append((Page(name, [column.head for column in table.columns], rows, title, table.note), table.caption))
    book.add(Page(plain(_("Tables")), heads(_("Tables"), _("Description")), pages))
    for page, _caption in pages:
        book.add(page)
    return book.content()


def _facts(record: Record) -> Iterator[tuple[Any, Any]]:
    cover, verdicts = record.cover, Counter(check.ok for check in record.checks.values())
    yield _("Project"), cover.title
    yield _("Project number"), cover.number
    yield _("Client"), cover.client
    yield _("Location"), cover.location
    yield _("Company"), cover.company
    yield _("Revision"), cover.revisions[-1].id if cover.revisions else ""
    yield "", _("DRAFT: not issued") if cover.is_draft else ""
    yield _("Status"), _status(verdicts)
    counts = {"holding": verdicts[True], "failing": verdicts[False], "unassessed": verdicts[None]}
    yield _("Checks"), _("Hold: {holding}. Fail: {failing}. Not assessed: {unassessed}.", **counts)
    yield _("Fingerprint of the inputs"), record.proof.fingerprint
    yield _("Program"), f"calcsheets {program_version()}"
    yield from ((_("Set for this run"), f"{key} = {value}") for key, value in record.proof.overrides.items())
    yield from ((_("Conclusion"), conclusion.text) for conclusion in record.conclusions)
    yield from ((_("Notice"), notice.text) for notice in record.notices)
    yield from ((_("Assumption"), text) for text in record.decisive_assumptions)
    yield from ((_("Not covered by this report"), text) for text in record.not_covered)


def _status(verdicts: Counter[bool | None]) -> Any:
    if verdicts[False]:
        return _("FAILS")
    if verdicts[None]:
        return _("INCOMPLETE")
    return _("OK") if verdicts[True] else _("This report makes no checks.")
