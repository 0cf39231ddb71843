"""Imports run one way, in the order that docs/architecture.md gives."""

import ast
from pathlib import Path

import calcsheets

LAYERS = [
    {"errors", "_discovery"},
    {"_notation"},
    {"units", "_paths", "_template_cache"},
    {"_working", "_sandbox"},
    {"clauses", "solvers"},
    {"_record"},
    {"annexes", "_figures"},
    {"_project"},
    {"_gathering"},
    {"_sheets"},
    {"_typeset"},
    {"_output"},
    {"_checking"},
    {"_api"},
    {"__init__"},
    {"_cli"},
    {"__main__"},
]
RANK = {part: rank for rank, layer in enumerate(LAYERS) for part in layer}
PACKAGE = Path(calcsheets.__file__).parent


def imported_parts(file):
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module == "calcsheets":
            yield from (name.name if name.name in RANK else "__init__" for name in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module.startswith("calcsheets."):
            yield node.module.split(".")[1]


def test_no_layer_imports_one_above_it():
    wrong = []
    for file in PACKAGE.rglob("*.py"):
        part = file.relative_to(PACKAGE).parts[0].removesuffix(".py")
        wrong += [(file.name, other) for other in imported_parts(file) if other != part and RANK[other] >= RANK[part]]
    assert wrong == []
