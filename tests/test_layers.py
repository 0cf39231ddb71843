"""Imports run one way, in the order that docs/architecture.md gives."""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

import calcsheets

LAYERS = [
    {"errors", "_discovery", "_refusal"},
    {"_notation"},
    {"units", "_paths", "_template_cache"},
    {"_working", "_sandbox"},
    {"clauses", "solvers"},
    {"_record", "_readers"},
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


def imported_modules(file, modules):
    """Wherever the import stands: in a function and under TYPE_CHECKING too."""
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (name.name for name in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{file} has a relative import"
            for name in node.names:
                yield inner if (inner := f"{node.module}.{name.name}") in modules else node.module


def test_there_is_no_import_circle():
    files = {
        ".".join(file.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__"): file
        for file in PACKAGE.rglob("*.py")
    }
    imports = {module: files.keys() & imported_modules(file, files) for module, file in files.items()}
    assert "calcsheets._project.fields" in imports["calcsheets._project.place"]
    # A circle raises CycleError, which names its modules.
    assert set(TopologicalSorter(imports).static_order()) == set(files)
