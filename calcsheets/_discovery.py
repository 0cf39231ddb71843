"""Finds the modules of a package, so that a new one needs no entry in a list."""

from importlib import import_module
from pkgutil import iter_modules
from types import ModuleType
from typing import Any


def modules_of(package: str) -> list[ModuleType]:
    """Imports them, in alphabetical order."""
    names = sorted(found.name for found in iter_modules(import_module(package).__path__))
    return [import_module(f"{package}.{name}") for name in names if name.isidentifier()]


def public_names(package: str) -> dict[str, Any]:
    """Every name in the package's modules that has no leading underscore."""
    return {name: each for module in modules_of(package) for name, each in vars(module).items() if name[0] != "_"}


def exported_names(package: str) -> dict[str, Any]:
    """What the package's modules list in their `__all__`."""
    return {name: getattr(module, name) for module in modules_of(package) for name in getattr(module, "__all__", ())}
