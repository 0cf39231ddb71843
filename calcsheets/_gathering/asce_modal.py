"""The modes of the Eurocode's analysis, for the spectrum of ASCE 7-05."""

from typing import Any, NamedTuple

from calcsheets._project.inputs import Inputs


class Imported(NamedTuple):
    """The rows of an imported table that have mass in one direction."""

    moving: list[Inputs]
    # Those that the sheet on modal analysis prints one by one, and the others.
    listed: list[Inputs]
    rest: list[Inputs]
    main: Inputs


def imported(project: Inputs, modal: Any, direction: str) -> Imported:
    moving = [row for row in project.modal.rows if row[direction] > 0]
    listed = [row for row in moving if hasattr(modal[direction][f"mode{row.number}"], "T")]
    rest = [row for row in moving if row not in listed]
    return Imported(moving, listed, rest, max(moving, key=lambda row: row[direction]))


def used(direction: Any) -> list[Any]:
    """The modes of the model that the Eurocode's analysis combines."""
    return [mode for mode in direction.mode if hasattr(mode, "S_d")]
