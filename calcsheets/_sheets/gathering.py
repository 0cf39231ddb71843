"""`gather`, by which a built-in sheet calls the typed Python beside it."""

from importlib import import_module
from inspect import isfunction
from types import SimpleNamespace


class Gathering:
    """`gather.walls.pieces` is the function `pieces` of `calcsheets._gathering.walls`."""

    def __getattr__(self, name: str) -> SimpleNamespace:
        if name.startswith("_") or not name.isidentifier():
            raise AttributeError(name)
        module = import_module(f"calcsheets._gathering.{name}")
        own = {key: each for key, each in vars(module).items() if isfunction(each) and each.__globals__ is vars(module)}
        setattr(self, name, SimpleNamespace(**own))
        return getattr(self, name)
