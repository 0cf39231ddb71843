"""The numbers that stand outside any clause or table, against the nearest tests, in a copy of the repository."""

import ast
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from functools import cache, partial
from itertools import accumulate
from pathlib import Path

import jinja2

from calcsheets.clauses import all_clauses
from mutation.mutant import DIRECTIONS, ROOT, SPELT, Choice, Mutant

_FILES = ("templates/sheets/**/*.jinja", "calcsheets/_gathering/**/*.py", "calcsheets/clauses/**/*.py")
_COPIED = ("calcsheets", "projects", "templates", "tests", "tools", "verification")
_RULES = ("clause", "requirement", "Table", "Variants")
_CITATION = re.compile(r"""(reference|equation) ?= ?["']$""")
_Span = tuple[int, int]


def mutants(choice: Choice, root: Path = ROOT) -> Iterator[Mutant]:
    for path in (path.relative_to(root) for pattern in _FILES for path in sorted(root.glob(pattern))):
        if choice.covers("", path):
            yield from _of_file(root, path, choice)


def _of_file(root: Path, path: Path, choice: Choice) -> Iterator[Mutant]:
    source = (root / path).read_text(encoding="utf-8")
    seen: Counter[str] = Counter()
    for start, end in sorted(_in_python(source) if path.suffix == ".py" else _in_jinja(source)):
        before, written, after = source[:start], source[start:end], source[end:]
        if float(written) in (0, 1) or _CITATION.search(before[-20:]):
            continue
        left, right = before.rpartition("\n")[2][-40:], after.partition("\n")[0][:25]
        text = f"{left}[{written}]{right}".replace("#", "").strip()
        seen[text] += 1
        text += f" ({seen[text]})" if seen[text] > 1 else ""
        is_count = written.isdigit() and not before.endswith(('"', "'"))
        for direction, sign in DIRECTIONS.items():
            label = f"{path.name}: {text}, {direction}"
            changed = f"{before}{choice.changed(label, float(written), sign, is_count):.12g}{after}"
            line = before.count("\n") + 1
            yield Mutant(label, f"{path}:{line}", partial(_is_noticed, root, path, changed))


def _in_jinja(source: str) -> Iterator[_Span]:
    end = 0
    for _, kind, token in jinja2.Environment().lex(source):
        start = source.index(token, end)
        end = start + len(token)
        if kind in ("integer", "float"):
            yield start, end
        elif kind == "string":
            yield from _in_quotes(token, start)


def _in_python(source: str) -> Iterator[_Span]:
    lines = source.split("\n")
    starts = [0, *accumulate(len(line) + 1 for line in lines)]
    for node in _constants(ast.parse(source)):
        # The parser counts bytes.
        start = starts[node.lineno - 1] + len(lines[node.lineno - 1].encode()[: node.col_offset].decode())
        if type(node.value) in (int, float):
            yield start, start + (node.end_col_offset or 0) - node.col_offset
        elif isinstance(node.value, str) and source.startswith(node.value, start + 1):
            yield from _in_quotes(f'"{node.value}"', start)


def _constants(node: ast.AST) -> Iterator[ast.Constant]:
    """Leaves out the clauses, their named constants and the tables, which the quick run changes."""
    match node:
        case ast.Constant():
            yield node
        case ast.FunctionDef(decorator_list=[*_, ast.Call(ast.Name("clause"))]):
            return
        case ast.Call(ast.Name(name)) if name in _RULES:
            return
        case ast.Assign([ast.Name(name)], col_offset=0) if name in _named_constants():
            return
    for child in ast.iter_child_nodes(node):
        yield from _constants(child)


@cache
def _named_constants() -> set[str]:
    return {name for clause in all_clauses().values() for name in clause._definition.constants}


def _in_quotes(quoted: str, start: int) -> Iterator[_Span]:
    if figure := SPELT.fullmatch(quoted[1:-1]):
        yield start + 1, start + 1 + len(figure[1])


def nearest_tests(root: Path, path: Path) -> tuple[str, ...]:
    """The sheets' tests that share a word with the file's path, or else all of them; then the examples' figures."""
    words = {word.removesuffix("s") for word in re.split(r"[/_]", "/".join(path.with_suffix("").parts[2:]))}
    every = sorted((root / "tests/sheets").glob("test_*.py"))
    near = [test for test in every if words & {word.removesuffix("s") for word in test.stem.split("_")}]
    # A number beside the clauses is most often one that a table is built from.
    first = root.glob("tests/clauses/test_look_ups.py") if "clauses" in path.parts else ()
    direct = root.glob(f"tests/gathering/test_{path.stem}.py")
    tests = (*direct, *first, *(near or every), *root.glob("tests/test_reference_*.py"))
    return tuple(str(test.relative_to(root)) for test in tests)


def _is_noticed(root: Path, path: Path, changed: str) -> bool:
    tests = nearest_tests(root, path)
    if not _pass_unchanged(root, tests):
        raise SystemExit(f"These tests fail as they are. Mend that first: {' '.join(tests)}")
    return not _pass(root, tests, {path: changed})


@cache
def _pass_unchanged(root: Path, tests: tuple[str, ...]) -> bool:
    return _pass(root, tests, {})


def _pass(root: Path, tests: tuple[str, ...], changed: dict[Path, str]) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder)
        for name in (name for name in _COPIED if (root / name).exists()):
            shutil.copytree(root / name, copy / name, ignore=shutil.ignore_patterns("__pycache__", "output"))
        shutil.copy(root / "pyproject.toml", copy)
        for path, source in changed.items():
            (copy / path).write_text(source, encoding="utf-8")
        command = [sys.executable, "-m", "pytest", "-x", "-q", *tests]
        done = subprocess.run(command, cwd=copy, env={**os.environ, "PYTHONPATH": folder}, capture_output=True)
        return done.returncode == 0
