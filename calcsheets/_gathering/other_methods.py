"""The results of the other methods, which the time history is set beside."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


class Method(NamedTuple):
    name: str
    title: Text
    # The base shear, the base moment and the elastic top displacement.
    V: Value
    M: Value | None = None
    d_e: Value | None = None


class Row(NamedTuple):
    direction: str
    title: Text
    V: Value
    ratio: Value | None
    M: Value | None
    d: Value | None


def by_eurocode(lateral_force: Any, modal: Any) -> dict[str, list[Method]]:
    """By direction. `lateral_force` is None if that sheet has not run."""
    found: dict[str, list[Method]] = {"x": [], "y": []}
    for direction, methods in found.items():
        if lateral_force:
            static = lateral_force[direction]
            d_e = getattr(static.storey[-1], "d_e", None)
            methods.append(Method("lateral_force", _("Lateral force method"), static.F_b, static.M_b, d_e))
        modes = modal[direction]
        methods.append(Method("modal", _("Modal analysis"), modes.V_b, modes.storey1.M, modes.storey[-1].d_e))
    return found


def by_asce(asce7: Any) -> dict[str, list[Method]]:
    found: dict[str, list[Method]] = {"x": [], "y": []}
    for direction, methods in found.items():
        results = asce7[direction]
        methods.append(Method("lateral_force", _("Lateral force method"), results.V, results.storey1.M))
        if hasattr(results, "modal"):
            methods.append(Method("modal", _("Modal analysis"), results.modal.V))
    return found


def side_by_side(others: Mapping[str, Sequence[Method]], time_history: Any) -> list[Row]:
    rows = []
    for direction, methods in others.items():
        own = time_history[direction]
        for method in methods:
            compared = own[method.name]
            d_s = getattr(compared, "d_s", None)
            rows.append(Row(direction, method.title, method.V, compared.ratio, method.M, d_s))
        rows.append(Row(direction, _("Time history"), own.V_b, None, own.storey1.M, own.storey[-1].d))
    return rows
