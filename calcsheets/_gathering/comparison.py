"""What each method and action brings to the sheet that compares them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from calcsheets._gathering.mistakes import Mistake
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


class Method(NamedTuple):
    name: str
    title: Text
    # Whether its forces are design or characteristic values.
    forces: Text
    # Those that it has of the period T, base shear V, base moment M and top displacement d.
    figures: dict[str, Value]
    # Where d must be found on the spatial model: the forces to put on it, and the correlation of their modes.
    floor_forces: Value | list[Value] | None = None
    rho: Value | None = None


class Row(NamedTuple):
    direction: str
    title: Text
    forces: Text
    T: Value | None
    V: Value | None
    M: Value | None
    d: Value | None


def methods(
    project: Inputs, ran: Callable[[str], bool], period: Any, lateral_force: Any, modal: Any, wind: Any
) -> dict[str, list[Method]]:
    """Those that have run, by direction."""
    found: dict[str, list[Method]] = {"x": [], "y": []}
    for direction, listed in found.items():
        if ran("lateral_force"):
            listed.append(_lateral_force(lateral_force[direction], period[direction].T_1, ran("layout")))
        if ran("modal"):
            listed.append(_modal(modal[direction], project, ran("layout")))
        if ran("wind"):
            listed.append(_wind(wind[direction]))
    if len(found["x"]) <= 1:
        raise Mistake(
            "sheets",
            "the comparison needs two of lateral_force, modal and wind",
            "add them to sheets, or remove comparison",
        )
    return found


def _lateral_force(results: Any, T_1: Value, in_plan: bool) -> Method:
    d_e = None if in_plan else getattr(results.storey[-1], "d_e", None)
    figures = _seismic(T_1, results.F_b, results.M_b, d_e)
    floor_forces = results.storey.F if in_plan else None
    return Method("lateral_force", _("Lateral force method"), _("design"), figures, floor_forces)


def _modal(results: Any, project: Inputs, in_plan: bool) -> Method:
    if project.modal.table:
        return Method("modal", _("Imported modes"), _("design"), {"T": results.main.T, "V": results.V_b})
    on_layout = in_plan and project.modal.model != "spatial"
    figures = _seismic(results.main.T, results.V_b, results.storey1.M, None if on_layout else results.storey[-1].d_e)
    floor_forces = results.by_mode.F if on_layout else None
    return Method("modal", _("Modal analysis"), _("design"), figures, floor_forces, getattr(results, "rho", None))


def _seismic(T: Value, V: Value, M: Value, d_e: Value | None) -> dict[str, Value]:
    figures = {"T": T, "V": V, "M": replace(M, symbol="M_b", label=_("Base moment"))}
    return figures | ({"d": replace(d_e, symbol="d_e", label=_("Top displacement"))} if d_e else {})


def _wind(results: Any) -> Method:
    sway = {"d": results.u_top} if hasattr(results, "u_top") else {}
    return Method("wind", _("Wind"), _("characteristic"), {"V": results.F_w, "M": results.M_w, **sway})


def side_by_side(methods: Mapping[str, Sequence[Method]], comparison: Any) -> list[Row]:
    def figures(results: Any) -> list[Value | None]:
        return [getattr(results, name, None) for name in ("T", "V", "M", "d")]

    return [
        Row(direction, method.title, method.forces, *figures(comparison[direction][method.name]))
        for direction, listed in methods.items()
        for method in listed
    ]


def note(rows: Sequence[Row], in_plan: bool) -> Text | None:
    if not any(row.d for row in rows):
        return None
    if in_plan:
        return _(
            "The seismic displacements are elastic, and those of the spatial model at the centre of mass: "
            "the design displacements are $q$ times as large."
        )
    return _("The seismic displacements are elastic: the design displacements are $q$ times as large.")
