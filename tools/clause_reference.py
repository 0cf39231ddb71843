"""Writes docs/clauses.md from the built-in clauses, tables and variants: python tools/clause_reference.py"""

import inspect
import sys
from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any, TypeVar

from calcsheets._record.language import Language
from calcsheets._record.text import Text
from calcsheets._working.clause import Clause
from calcsheets._working.rules import Table, Variants
from calcsheets.clauses import LIBRARIES, all_clauses, all_tables, all_variants

PAGE = Path(__file__).resolve().parents[1] / "docs" / "clauses.md"
_HEAD = """# Clause reference

Every built-in clause and table, by the name a sheet calls it. In Python, import the library from `calcsheets.clauses`.
An argument in square brackets is a series. A remedy is printed when its check fails, with a figure in place of "…".
The [verification manual](verification.md) gives the evidence for each rule.
`python tools/clause_reference.py` writes this page from the source.
"""
_Rule = TypeVar("_Rule")


def reference() -> str:
    lines = [_HEAD]
    for library, module in LIBRARIES.items():
        lines.append(f"## `{library}`\n\n{_paragraphs(module.__doc__)[0]}\n")
        for chapter, members in groupby(_of(library, all_clauses()), lambda pair: pair[1].__module__):
            title = _paragraphs(sys.modules[chapter].__doc__)[0].removesuffix(".")
            lines += _section(title, ("Clause", "Reference", "Gives"), (_clause(*each) for each in members))
        tables = (_table(*each) for each in _of(library, all_tables()))
        lines += _section(f"Tables of `{library}`", ("Table", "Reference", "Holds", "Rows"), tables)
        variants = (_variants(*each) for each in _of(library, all_variants()))
        lines += _section(f"Rules of `{library}` that choose a clause", ("Rule", "Chosen by", "Clause"), variants)
    return "\n".join(lines)


def _of(library: str, rules: Mapping[str, _Rule]) -> list[tuple[str, _Rule]]:
    return [(name.partition(".")[2], rule) for name, rule in rules.items() if name.startswith(f"{library}.")]


def _section(title: str, heads: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    body = [" | ".join(cell.replace("|", "\\|") for cell in row) for row in rows]
    lines = (" | ".join(heads), " | ".join(["---"] * len(heads)), *body)
    return [f"### {title}\n", *(f"| {line} |" for line in lines), ""] if body else []


def _paragraphs(docstring: str | None) -> list[str]:
    return [" ".join(paragraph.split()) for paragraph in inspect.cleandoc(docstring or "").split("\n\n")]


def _plain(words: str) -> str:
    return Language().plain(Text(words, {"need": "…"})).replace("*", "\\*")


def _clause(name: str, clause: Clause) -> list[str]:
    definition = clause._definition
    arguments = ", ".join(f"[{each}]" if kind.is_series else each for each, kind in definition.parameters.items())
    cited = clause.reference + (f" ({clause.equation})" if clause.equation else "")
    unit = {None: " Yes or no.", "": "", "*": ""}.get(definition.result_unit, f" In {definition.result_unit}.")
    label, *symbols = map(_plain, _paragraphs(clause.__doc__))
    remedy = [f"*Remedy:* {_plain(clause._requirement.remedy)}"] if clause._requirement else []
    return [f"`{name}({arguments})`", cited, "<br>".join([label + unit, *symbols, *remedy])]


def _table(name: str, table: Table) -> list[str]:
    rows = (
        (f"{_spelt(row)}: " if row != () else "")
        + _spelt(entry)
        + (f" ({table.references[row]})" if row in table.references else "")
        for row, entry in table.rows.items()
    )
    holds = _plain(table.label) + (f", `{table.symbol}`" if table.symbol else "")
    return [f"`{name}`", table.reference, holds, "<br>".join(rows)]


def _variants(name: str, variants: Variants) -> list[str]:
    choices = (
        f"{_spelt(row)}: {f'`{clause.__name__}`' if clause else 'does not apply'}"
        for row, clause in variants.clauses.items()
    )
    return [f"`{name}`", f"`{variants.by}`", "<br>".join(choices)]


def _spelt(entry: Any) -> str:
    if isinstance(entry, tuple | list):
        return ", ".join(map(_spelt, entry)) or "none"
    if isinstance(entry, bool):
        return "yes" if entry else "no"
    return "none" if entry in (None, "") else str(entry)


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8", newline="\n")
