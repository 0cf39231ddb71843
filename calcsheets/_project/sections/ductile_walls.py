"""[[ductile_walls]]: the materials, bars and base actions of each wall that is to be checked."""

from typing import Annotated

from pydantic import Field

from calcsheets._project.fields import Choice, Count, Given, Number, Words
from calcsheets._project.place import Place, Section
from calcsheets._project.sections.pier_forces import PierForces
from calcsheets._project.sections.wall_boundary import BAR, Boundary, check_boundary
from calcsheets._record.text import _
from calcsheets._refusal import choose_from
from calcsheets.clauses import ec2

CONCRETES, STEELS = tuple(ec2.cylinder_strength.rows), tuple(ec2.yield_strength.rows)
_AXIAL = (-1e7, 1e7)
_TYPED_ACTIONS = ("N_Ed", "N_Ed_min", "N_Ed_max", "M_Ed", "V_Ed")


class WebBars(Section):
    caption = _("Web bars")

    diameter: Annotated[Given, Number(_("Diameter of the web bars"), "d_b", "mm", limits=BAR, required=True)] = None
    spacing: Annotated[Given, Number(_("Spacing of the web bars"), "s", "mm", limits=(20, 2000), required=True)] = None
    layers: Annotated[Given, Count(_("Layers of web bars"), "n", most=12, default=2)] = None

    @staticmethod
    def check(here: Place) -> None:
        if here["spacing"] and here["diameter"] and here["spacing"] <= here["diameter"]:
            here.refuse("spacing", "the bars overlap", "Make it more than the diameter.")


class InclinedBars(Section):
    caption = _("Inclined bars")

    area: Annotated[Given, Number(_("Inclined bars, both directions"), "A_si", "mm^2", limits=(10, 1e6))] = None
    angle: Annotated[Given, Number(_("Their angle to the horizontal"), "phi", "deg", limits=(10, 80))] = None
    distance: Annotated[Given, Number(_("Distance between the two sets at the base"), "l_i", "m", limits=(0, 200))] = (
        None
    )

    @staticmethod
    def check(here: Place) -> None:
        here.need_together("area", "angle", "distance")


class Foundation(Section):
    caption = _("Foundation")

    N_G: Annotated[Given, Number(_("Axial force from gravity alone"), "N_G", "kN", limits=_AXIAL)] = None
    weight: Annotated[Given, Number(_("Weight of the footing"), "W_f", "kN", limits=(0, 1e7))] = None
    depth: Annotated[Given, Number(_("Depth of the footing"), "h_f", "m", limits=(0, 50))] = None
    lever_arm: Annotated[
        Given, Number(_("Distance from the anchors to the bearing"), "z_f", "m", limits=(0.1, 300))
    ] = None
    anchors: Annotated[Given, Count(_("Anchors at each end"), "n_a", most=1000)] = None
    anchor_resistance: Annotated[Given, Number(_("Design resistance of one anchor"), "R_a", "kN", limits=(1, 1e5))] = (
        None
    )

    @staticmethod
    def check(here: Place) -> None:
        if here.has("anchors"):
            here.need("anchor_resistance", "the anchors need it")
        if any(here.has(key) for key in ("weight", "depth", "anchors", "anchor_resistance")):
            here.need("weight", "the check of uplift needs it")
            here.need("depth", "the check of uplift needs it")


class DuctileWall(Section):
    caption = _("Ductile walls")
    noun = "ductile wall"
    most_listed = 100

    wall: Annotated[Given, Words(_("Wall"), required=True)] = None
    concrete: Annotated[Given, Choice(_("Concrete"), options=CONCRETES, required=True)] = None
    steel: Annotated[Given, Choice(_("Reinforcement"), options=STEELS, required=True)] = None
    N_Ed: Annotated[Given, Number(_("Axial force, compression positive"), "N_Ed", "kN", limits=_AXIAL)] = None
    N_Ed_min: Annotated[Given, Number(_("Least axial force"), "N_Ed", "kN", limits=_AXIAL)] = None
    N_Ed_max: Annotated[Given, Number(_("Greatest axial force"), "N_Ed", "kN", limits=_AXIAL)] = None
    M_Ed: Annotated[Given, Number(_("Moment at the base"), "M_Ed", "kNm", limits=(0, 1e8), exclusive=True)] = None
    V_Ed: Annotated[Given, Number(_("Shear from the analysis"), "V_Ed_0", "kN", limits=(0, 1e7), exclusive=True)] = None
    T_1: Annotated[Given, Number(_("Fundamental period"), "T_1", "s", limits=(0.01, 20))] = None
    clear_height: Annotated[Given, Number(_("Clear storey height"), "h_s", "m", limits=(1, 50))] = None
    joint: Annotated[Given, Choice(_("Construction joint"), options=["smooth", "rough"], default="smooth")] = None
    web_vertical: WebBars = Field(default_factory=WebBars)
    web_horizontal: WebBars = Field(default_factory=WebBars)
    inclined_bars: InclinedBars = Field(default_factory=InclinedBars)
    boundary: Boundary = Field(default_factory=Boundary)
    forces: PierForces = Field(default_factory=PierForces)
    foundation: Foundation = Field(default_factory=Foundation)

    @staticmethod
    def check(here: Place) -> None:
        wall = _named_wall(here)
        _check_actions(here)
        confined = here.root.tables["building"]["ductility_class"] in ("DCM", "DCH")
        check_boundary(here.tables["boundary"], wall, confined)
        if wall and wall["thickness"] and wall["length"]:
            _check_fit(here, wall)


def _named_wall(here: Place) -> Place | None:
    name, walls = here["wall"], {wall["name"]: wall for wall in here.root.tables["stiffness"].lists["walls"]}
    first = next(entry for entry in here.root.lists["ductile_walls"] if entry["wall"] == name)
    if name and first is not here:
        here.refuse("wall", f'the wall "{name}" has an entry already', "Give each wall one entry.")
    elif name and name not in walls and not here.root.tables["stiffness"].is_unusable("walls"):
        known = [name for name in walls if name]
        fix = choose_from(name, known) if known else "List it under [stiffness], with its length and thickness."
        here.refuse("wall", f'[stiffness] has no wall "{name}"', fix)
    return walls.get(name) if name else None


def _check_actions(here: Place) -> None:
    if here.tables["forces"].has("table"):
        for key in filter(here.has, _TYPED_ACTIONS):
            here.refuse(key, "the actions are also read from a table", f"Remove {key}, or [ductile_walls.forces].")
        return
    if not (here.has("N_Ed_min") or here.has("N_Ed_max")):
        here.need("N_Ed", "no table of forces is given")
    elif here.has("N_Ed"):
        here.refuse("N_Ed", "a least or greatest value is given too", "Give N_Ed alone, or N_Ed_min and N_Ed_max.")
    else:
        here.need_together("N_Ed_min", "N_Ed_max")
    if None not in (here["N_Ed_min"], here["N_Ed_max"]) and here["N_Ed_min"] > here["N_Ed_max"]:
        here.refuse("N_Ed_min", "it is more than N_Ed_max", "Swap them: compression is positive.")
    if reason := _why_no_wall_forces(here.root):
        here.need("M_Ed", reason)
        here.need("V_Ed", reason)


def _why_no_wall_forces(root: Place) -> str:
    """What keeps the wall_forces sheet from giving the seismic actions, if anything."""
    if root.tables["wall_forces"]["analysis"] == "wind":
        return '[wall_forces] has analysis = "wind", which gives no seismic forces'
    members = [*root.tables["stiffness"].lists["walls"], *root.tables["stiffness"].lists["braces"]]
    if not all(member.has(key) for member in members for key in ("x", "y")):
        return "it can only be calculated if every wall and brace under [stiffness] has its x and y"
    if not all(root.tables["building"].has(key) for key in ("length_x", "length_y")):
        return "it can only be calculated if [building] has length_x and length_y"
    return ""


def _check_fit(here: Place, wall: Place) -> None:
    used = 0.0
    for bars in (here.tables["web_vertical"], here.tables["web_horizontal"]):
        used += (bars["layers"] or 0) * (bars["diameter"] or 0)
        if used >= wall["thickness"]:
            bars.refuse("layers", "the web bars do not fit in the wall's thickness", "Use fewer or thinner bars.")
            break
    inclined = here.tables["inclined_bars"]
    if (inclined["distance"] or 0) > wall["length"]:
        inclined.refuse("distance", "it is more than the wall's length", "Measure it where the bars cross the base.")


SECTIONS = {"ductile_walls": list[DuctileWall]}
