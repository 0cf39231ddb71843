"""For the sheet on imperfection."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from calcsheets._gathering.mass import variable_load
from calcsheets._gathering.mistakes import Mistake
from calcsheets._project.inputs import Inputs
from calcsheets._record.value import Value


class Load(NamedTuple):
    """A mass, or else an area with its loads."""

    name: Value | None
    m: Value | None
    A: Value | None = None
    g_k: Value | None = None
    q_k: Value | None = None


class WeighedLoad(NamedTuple):
    storey: int
    load: Load
    N_j: Value
    # The sum for the storey, beside its first load only.
    N_i: Value | None


def require_inputs(project: Inputs) -> None:
    if not project.imperfection.members:
        raise Mistake(
            "imperfection.members",
            "is not given, and the inclination depends on it",
            "under [imperfection], add members = 6, or however many columns and walls add to the horizontal force",
        )
    if not project.storeys:
        raise Mistake(
            "storeys",
            "the imperfection needs the building's height",
            "add [[storeys]] with height and mass, one for each from the bottom up",
        )


def loads(storey: Inputs, snow: Any) -> list[Load]:
    """A storey that is given by its mass has that as its only load."""
    return [
        Load(load.name, load.mass)
        if load.mass
        else Load(load.name, None, load.area, load.g_k, variable_load(load, snow))
        for load in storey.loads or [storey]
    ]


def weighed(project: Inputs, snow: Any, results: Sequence[Any]) -> list[WeighedLoad]:
    """Every load with its results, from the top storey down."""
    return [
        WeighedLoad(storey.number, load, row.N, found.N if row.number == 1 else None)
        for storey, found in zip(reversed(project.storeys), reversed(results), strict=True)
        for load, row in zip(loads(storey, snow), found.load, strict=True)
    ]
