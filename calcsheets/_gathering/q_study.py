"""The modes and the points of the study of the behaviour factor."""

from dataclasses import replace
from typing import Any, NamedTuple

import numpy

from calcsheets._figures.charts import Item
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value

# What fits across the page.
_MODES_IN_TABLE = 4
_TERMS_IN_FORMULA = 12


class Modes(NamedTuple):
    # The results of those with the most mass, in the order of their numbers.
    listed: list[Any]
    # The periods and mass ratios of the others, as arrays. None if there are no others.
    other_T: Value | None
    other_ratios: Value | None
    # Of the listed ones and then the others.
    periods: list[Value]
    combination: Value

    @property
    def fit_in_formula(self) -> bool:
        return len(self.periods) <= _TERMS_IN_FORMULA


def modes(project: Inputs, direction: str, modal: Any) -> Modes:
    combined = [mode for mode in modal[direction].mode if hasattr(mode, "S_d")]
    by_mass = sorted((mode for mode in combined if hasattr(mode, "T")), key=lambda mode: -mode.mass_ratio.si)
    listed = sorted(by_mass[:_MODES_IN_TABLE], key=lambda mode: mode.number)
    others = [mode for mode in combined if mode not in listed]
    if project.modal.table:
        rows = [project.modal.rows[mode.number - 1] for mode in others]
        T, ratios = [row.T for row in rows], [row[direction] for row in rows]
    else:
        T, ratios = [mode.T for mode in others], [mode.mass_ratio for mode in others]
    # The modes of a spatial model, and so their combination, serve both directions.
    combination = (modal if project.modal.model == "spatial" else modal[direction]).combination
    return Modes(listed, _array(T), _array(ratios), [mode.T for mode in listed] + T, combination)


def _array(values: list[Value]) -> Value | None:
    if not values:
        return None
    uses = tuple(key for value in values for key in ([value.key] if value.key else value.uses))
    return replace(values[0], si=numpy.array([value.si for value in values]), key="", uses=uses)


class Point(NamedTuple):
    q: Value
    S_d: Value
    V_b: Value
    # The results of each listed mode.
    modes: list[Any]
    remark: Text | str


class Study(NamedTuple):
    points: list[Point]
    used: Point
    # The steps that are printed, which are those of the first point that is not in use.
    worked: Point
    steps: list[Value]
    # For `tabulate`.
    columns: list[tuple[Text, str | list[Value]]]


def study(results: Any, spectrum: Any, analysis: Any, modes: Modes | None) -> Study:
    """`results`, `spectrum` and `analysis` are those of one direction."""
    q_max = getattr(spectrum, "q_max", None)

    def point(found: Any) -> Point:
        remark = _("over the limit of {q}", q=q_max) if q_max and found.q > q_max else ""
        return Point(found.q, found.S_d, found.V_b, getattr(found, "mode", []), remark)

    others = [point(found) for found in results.point if found.q != spectrum.q]
    first, listed = others[0], modes.listed if modes else []
    if modes:
        S_d, V_b = analysis.main.S_d, analysis.V_b
        main = first.modes[listed.index(max(listed, key=lambda mode: mode.mass_ratio))]
        steps = [main.S_d, main.V_b, first.V_b]
    else:
        S_d, V_b, steps = analysis.S_d, analysis.F_b, [first.S_d, first.V_b]
    used = Point(spectrum.q, S_d, V_b, listed, _("**in use**"))
    points = sorted([*others, used], key=lambda each: each.q)
    columns: list[tuple[Text, str | list[Value]]] = [(_("$q$"), "q"), (_("$S_d(T_1)$"), "S_d")]
    for place, mode in enumerate(listed):
        columns.append((_("$V_k$, mode {number}", number=mode.number), [each.modes[place].V_b for each in points]))
    columns += [(_("$V_b$") if modes else _("$F_b$"), "V_b"), (_("Remark"), "remark")]
    return Study(points, used, first, steps, columns)


def chart(study: Study, q_floor: Value) -> dict[str, list[Item]]:
    q, used = [point.q for point in study.points], study.used
    on_chart = q_floor.is_number and q[0] <= q_floor <= q[-1]
    return {
        "curves": [{"label": _("Base shear"), "x": q, "y": [point.V_b for point in study.points]}],
        "marks": [{"label": _("In use, $q$ = {q}", q=used.q), "x": used.q, "y": used.V_b}],
        "guides": [{"label": _("$q_beta$ = {q}", q=q_floor), "x": q_floor}] if on_chart else [],
    }
