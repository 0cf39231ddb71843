"""[stiffness]: the walls and columns that resist sway."""

import math
from typing import Annotated

from calcsheets._project.fields import Choice, Count, Given, Number, Words, YesNo
from calcsheets._project.place import Place, Section
from calcsheets._project.sections.building import POSITION
from calcsheets._project.sections.storeys import MOST_STOREYS, storey_count
from calcsheets._record.text import _
from calcsheets._refusal import choose_from
from calcsheets.solvers.pieces import WIDTH_OF_A_BAY, Footprint, in_line

# Each has results of its own, so this sets the time and the memory that a build takes.
MOST_WALL_STOREYS = 20_000
_WALL_MODELS = ("cantilever", "storey_fixed_free", "storey_fixed_fixed")
_MODULUS = (100, 500_000)
_AREA = (10, 1e7)
_KEPT_NAMES = ("x", "y", "wind")


class _InPlan(Section):
    """What walls and braced bays have in common."""

    name: Annotated[Given, Words(_("Wall"), required=True)] = None
    direction: Annotated[Given, Choice(_("Direction of the wall"), options=["x", "y"])] = None
    angle: Annotated[Given, Number(_("Angle of the wall in plan"), "alpha", "deg", limits=(-360, 360))] = None
    length: Annotated[Given, Number(_("Wall length"), "l_w", "m", limits=(0.1, 200), required=True)] = None
    from_storey: Annotated[Given, Count(_("Lowest storey"), most=MOST_STOREYS)] = None
    to_storey: Annotated[Given, Count(_("Highest storey"), most=MOST_STOREYS)] = None
    stands_on: Annotated[Given, Words(_("Stands on wall"))] = None
    x: Annotated[Given, Number(_("Position of the wall in x"), "x", "m", limits=POSITION)] = None
    y: Annotated[Given, Number(_("Position of the wall in y"), "y", "m", limits=POSITION)] = None

    @staticmethod
    def implied(here: Place, key: str) -> str | None:
        """A wall at an angle counts, where a rule needs one direction, along the nearer axis."""
        if key == "direction" and here["angle"] is not None:
            return "x" if abs(math.cos(here["angle"])) >= abs(math.sin(here["angle"])) - 1e-12 else "y"
        return None

    @staticmethod
    def check(here: Place) -> None:
        _check_storey_range(here)
        if not here.has("angle"):
            here.need("direction", "no angle is given either")
        elif here.has("direction"):
            here.refuse("angle", "direction is given too", "Keep only one of direction and angle.")
        else:
            for key in ("x", "y"):
                here.need(key, "a wall at an angle needs its place in the plan")
        if here["name"] in _KEPT_NAMES or "." in (here["name"] or ""):
            here.refuse(
                "name", "it would clash with the keys of the results", "Choose another name, with no full stop."
            )


class Wall(_InPlan):
    caption = _("Walls")
    noun = "wall"
    most_listed = 500

    thickness: Annotated[Given, Number(_("Wall thickness"), "b_w", "m", limits=(0.001, 5), required=True)] = None

    @staticmethod
    def check(here: Place) -> None:
        _InPlan.check(here)
        if here["length"] and here["thickness"] and here["thickness"] >= here["length"]:
            here.refuse("thickness", "it is not below the wall's length", "Check both, and their units.")


class Brace(_InPlan):
    caption = _("Braced bays")
    noun = "braced bay"
    most_listed = 200

    E: Annotated[Given, Number(_("Modulus of elasticity"), "E", "MPa", limits=_MODULUS, required=True)] = None
    column_area: Annotated[Given, Number(_("Area of one column"), "A_c", "mm^2", limits=_AREA, required=True)] = None
    diagonal_area: Annotated[Given, Number(_("Area of one diagonal"), "A_d", "mm^2", limits=_AREA, required=True)] = (
        None
    )
    diagonals: Annotated[Given, Count(_("Diagonals that work in each storey"), "n", most=2, default=1)] = None


class Column(Section):
    caption = _("Columns")
    noun = "column"
    most_listed = 500

    name: Annotated[Given, Words(_("Column"))] = None
    count: Annotated[Given, Count(_("Number of columns"), "n", most=10_000, default=1)] = None
    E: Annotated[Given, Number(_("Modulus of elasticity"), "E", "MPa", limits=_MODULUS, required=True)] = None
    I: Annotated[Given, Number(_("Second moment of area"), "I", "m^4", limits=(1e-9, 100), required=True)] = None
    from_storey: Annotated[Given, Count(_("Lowest storey"), most=MOST_STOREYS)] = None
    to_storey: Annotated[Given, Count(_("Highest storey"), most=MOST_STOREYS)] = None

    @staticmethod
    def check(here: Place) -> None:
        _check_storey_range(here)


class Stiffness(Section):
    caption = _("Stiffness")

    wall_model: Annotated[Given, Choice(_("Wall model"), options=_WALL_MODELS, default="cantilever")] = None
    E: Annotated[Given, Number(_("Modulus of elasticity of the walls"), "E", "MPa", limits=_MODULUS)] = None
    poisson: Annotated[Given, Number(_("Poisson's ratio"), "nu", limits=(0, 0.5), default=0.2)] = None
    factor: Annotated[
        Given, Number(_("Stiffness factor for cracking"), "k_cr", limits=(0, 1), exclusive=True, default=0.5)
    ] = None
    weak_axis: Annotated[Given, YesNo(_("Walls also resist about their weak axis"), default=False)] = None
    walls: list[Wall] = []
    braces: list[Brace] = []
    columns: list[Column] = []

    @staticmethod
    def check(here: Place) -> None:
        if here.has("walls"):
            here.need("E", "the walls need it")
        members, top = (*here.lists["walls"], *here.lists["braces"]), storey_count(here.root) or 0
        size = sum((member["to_storey"] or top) - (member["from_storey"] or 1) + 1 for member in members)
        if size > MOST_WALL_STOREYS and top <= MOST_STOREYS:
            what = f"the walls and braced bays have {size} storeys between them, and the most is {MOST_WALL_STOREYS}"
            here.refuse("", what, "Leave out the walls that add little stiffness.")
        firsts: dict[str, Place] = {}
        for member in members:
            first = firsts.setdefault(member["name"], member)
            if member["name"] and first is not member:
                what = f"{first.section.noun} {int(first.location[-1]) + 1} has this name too"
                member.refuse("name", what, "Give each wall its own name.")
        for member in members:
            if member["stands_on"]:
                _check_support(member, firsts, top)
            member.derived["footprint"] = footprint(member)


def _check_support(upper: Place, members: dict[str, Place], top: int) -> None:
    name, first = upper["stands_on"], upper["from_storey"] or 1
    lower = members.get(name)
    if lower is None:
        upper.refuse("stands_on", f'there is no wall "{name}"', choose_from(name, list(filter(None, members))))
    elif (lower["to_storey"] or top) != first - 1:
        what = f"{name} ends in storey {lower['to_storey'] or top}, but this piece starts in storey {first}"
        upper.refuse("stands_on", what, "Let from_storey be one more than the to_storey of the piece below.")
    elif lower["direction"] != upper["direction"]:
        upper.refuse("stands_on", f"{name} runs in the other direction", "Name the piece below in the same plane.")
    elif (above := footprint(upper)) and (below := footprint(lower)) and not in_line(above, below):
        upper.refuse("stands_on", f"by their positions it does not stand on {name}", "Correct x and y, or the name.")


def footprint(member: Place) -> Footprint | None:
    """None where its place in the plan is not given."""
    if None in (member["x"], member["y"], member["length"]):
        return None
    angle = member["angle"] if member["angle"] is not None else 0 if member["direction"] == "x" else math.pi / 2
    width = member["thickness"] if member.has("thickness") else None
    return Footprint(member["x"], member["y"], angle, member["length"], width or WIDTH_OF_A_BAY)


def _check_storey_range(member: Place) -> None:
    count = storey_count(member.root)
    for key in ("from_storey", "to_storey"):
        if count is not None and member[key] and member[key] > count:
            fix = f"Use a number from 1 to {count}, counted from the bottom." if count else "Add the [[storeys]]."
            member.refuse(key, f"there is no storey {member[key]}", fix)
    if member["from_storey"] and member["to_storey"] and member["from_storey"] > member["to_storey"]:
        member.refuse("from_storey", "it is above to_storey", "Swap them: storeys count from 1 at the bottom.")


SECTIONS = {"stiffness": Stiffness}
