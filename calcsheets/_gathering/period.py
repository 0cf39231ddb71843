"""The methods that give a fundamental period, and the choice between their results."""

from typing import Any, NamedTuple

from calcsheets._gathering import systems
from calcsheets._gathering.mistakes import Mistake
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets.clauses import ec8

_TITLES = {
    "height": _("From the height"),
    "wall_area": _("From the wall area"),
    "displacement": _("From the top displacement"),
    "rayleigh": _("Rayleigh's method"),
    "modal": _("Modal analysis"),
    "given": _("Given by the designer"),
}


class Sources(NamedTuple):
    # Walls, braces or columns are listed.
    has_model: bool
    needs_stiffness: bool
    with_modes: bool


def sources(project: Inputs, modes_requested: bool) -> Sources:
    choice, stiffness, modal = project.period, project.stiffness, project.modal
    has_model = bool(stiffness.walls or stiffness.braces or stiffness.columns)
    by_members = choice.method in ("wall_area", "rayleigh") or (choice.method == "displacement" and not choice.d_x)
    # Planar modes would only repeat Rayleigh's period.
    with_modes = choice.method == "modal" or modal.table or (modes_requested and modal.model == "spatial")
    return Sources(has_model, has_model or by_members, bool(with_modes))


def alike(project: Inputs, sources: Sources, spectrum: Any) -> bool:
    choice = project.period
    same_inputs = (choice.d_x, choice.T_x) == (choice.d_y, choice.T_y) and hasattr(spectrum, "q")
    return same_inputs and not (sources.has_model or sources.with_modes)


def is_from_model(choice: Inputs) -> bool:
    return choice.method in ("modal", "rayleigh") or (choice.method == "displacement" and not choice.d_x)


def structure(project: Inputs) -> str:
    """The row of C_t for the material and the typed system."""
    is_frame = all(systems.typed(project, axis) == "frame" for axis in "xy")
    return ec8.frame_structure.rows.get(project.building.material.si, "other") if is_frame else "other"


def most_flexible_structure(project: Inputs) -> str:
    """The row of C_t with the longest period that the material and the typed system leave open."""
    may_be_frame = all(systems.typed(project, axis) in (None, *ec8.systems_that_may_be_frames.of()) for axis in "xy")
    return ec8.most_flexible_structure.rows.get(project.building.material.si, "other") if may_be_frame else "other"


class Wall(NamedTuple):
    name: Value
    title: Text
    l_w: Value
    A: Value


def base_walls(project: Inputs, direction: str, stiffness: Any) -> list[Wall]:
    """The walls of the lowest storey, if the formula from their area holds for the material."""
    along = [wall for wall in project.stiffness.walls if wall.direction == direction]
    walls = [wall for wall in along if not wall.from_storey or wall.from_storey == 1]
    if walls and project.building.material in ec8.materials_for_wall_area.of():
        return [
            Wall(wall.name, _("wall {name}", name=wall.name), wall.length, stiffness.wall[wall.name].A)
            for wall in walls
        ]
    if project.period.method == "wall_area":
        raise Mistake(
            "period.method",
            f"wall_area needs concrete or masonry walls in the lowest storey, in direction {direction}",
            "list them under [stiffness], or choose another method",
        )
    return []


class Form(NamedTuple):
    """A form of the formula for the wall area."""

    name: str
    edition: str
    title: Text


def forms() -> list[Form]:
    return [Form("form_2004", "2004", _("2004 form")), Form("form_later", "later", _("later form"))]


def governing_form(project: Inputs, results: Any) -> Form:
    """The chosen one, or else that with the larger ordinate, or else that with the shorter period."""
    if edition := project.period.wall_area_form:
        return next(form for form in forms() if form.edition == edition)
    return max(forms(), key=lambda form: (results[form.name].S_d.si, -results[form.name].T_1.si))


def by_method(project: Inputs, direction: str, period: Any, modal: Any) -> dict[str, Value]:
    """The periods worked out so far. `modal` is None if the modes are not among the sources."""
    periods = {"height": period.height.T_1} if hasattr(period, "height") else {}
    for name in ("wall_area", "displacement", "rayleigh"):
        if hasattr(period[direction], name):
            periods[name] = period[direction][name].T_1
    if modal:
        periods["modal"] = modal[direction].main.T
    if project.period.method == "given":
        periods["given"] = project.period[f"T_{direction}"]
    return periods


class Method(NamedTuple):
    title: Text
    T: Value
    S_d: Value


class Comparison(NamedTuple):
    methods: list[Method]
    chosen: Method
    used: Method
    # Of the chosen method and the model.
    longest: Value

    @property
    def marks(self) -> list[Text | str]:
        return [_("yes") if method is self.used else "" for method in self.methods]


def compare(project: Inputs, periods: dict[str, Value], results: Any) -> Comparison:
    """The period of a model goes before an estimate or a given figure that would give smaller forces."""
    methods = {name: Method(_TITLES[name], T, results[name].S_d) for name, T in periods.items()}
    chosen = methods[project.period.method.si]
    model = methods.get("modal") or methods.get("rayleigh") or chosen
    gives_more = not is_from_model(project.period) and chosen.T.valid and model.S_d > chosen.S_d
    return Comparison(list(methods.values()), chosen, model if gives_more else chosen, max(chosen.T, model.T))
