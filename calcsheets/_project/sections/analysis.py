"""[period], [lateral_force], [drift] and [wall_forces]: the choices of method."""

from typing import Annotated

from calcsheets._project.fields import Choice, Given, Number, YesNo
from calcsheets._project.place import Place, Section
from calcsheets._record.text import _

_METHODS = ("height", "wall_area", "displacement", "rayleigh", "modal", "given")
STRUCTURES = ("steel_frame", "concrete_frame", "eccentric_bracing", "other")
_PERIOD = (0.01, 20)
_SWAY = (0.01, 100_000)


class Period(Section):
    caption = _("Fundamental period")

    method: Annotated[Given, Choice(_("Method for the period"), options=_METHODS, default="height")] = None
    C_t: Annotated[Given, Number(_("Period coefficient"), "C_t", limits=(0.01, 0.2))] = None
    structure: Annotated[Given, Choice(_("Type of structure"), options=STRUCTURES)] = None
    wall_area_form: Annotated[Given, Choice(_("Form of the wall area formula"), options=["2004", "later"])] = None
    T_x: Annotated[Given, Number(_("Given period in x"), "T_x", "s", limits=_PERIOD)] = None
    T_y: Annotated[Given, Number(_("Given period in y"), "T_y", "s", limits=_PERIOD)] = None
    d_x: Annotated[Given, Number(_("Top displacement under the weight acting in x"), "d_x", "mm", limits=_SWAY)] = None
    d_y: Annotated[Given, Number(_("Top displacement under the weight acting in y"), "d_y", "mm", limits=_SWAY)] = None
    uncracked: Annotated[Given, YesNo(_("The given period or displacement is for uncracked stiffness"))] = None

    @staticmethod
    def check(here: Place) -> None:
        for key in ("T_x", "T_y"):
            if here["method"] == "given":
                here.need(key, 'the method is "given"')
            elif here["method"] and here.has(key):
                what = f'the method "{here["method"]}" would not use it'
                here.refuse(key, what, f'Write method = "given", or remove {key}.')
        here.need_together("d_x", "d_y")


class LateralForce(Section):
    caption = _("Lateral force method")

    distribution: Annotated[
        Given, Choice(_("Distribution of the storey forces"), options=["height", "mode_shape"], default="height")
    ] = None


class Drift(Section):
    caption = _("Drift")

    analysis: Annotated[Given, Choice(_("Analysis that gives the drift"), options=["lateral_force", "modal"])] = None
    non_structural: Annotated[
        Given, Choice(_("Non-structural elements"), options=["brittle", "ductile", "none"], default="brittle")
    ] = None


class WallForces(Section):
    caption = _("Forces in the walls")

    analysis: Annotated[
        Given, Choice(_("Analysis that gives the wall forces"), options=["lateral_force", "modal", "wind"])
    ] = None
    torsion: Annotated[
        Given, Choice(_("Method for accidental torsion"), options=["eccentricity", "delta"], default="eccentricity")
    ] = None
    directions: Annotated[
        Given, Choice(_("Combination of the directions"), options=["larger", "100/30", "SRSS"], default="larger")
    ] = None

    @staticmethod
    def check(here: Place) -> None:
        of_drift = here.root.tables["drift"]["analysis"]
        if of_drift and here["analysis"] not in (None, "wind", of_drift):
            what = f'the drift, which gives the second-order factor, comes from "{of_drift}"'
            here.refuse("analysis", what, "Use the same analysis under [drift] and [wall_forces].")


SECTIONS = {"period": Period, "lateral_force": LateralForce, "drift": Drift, "wall_forces": WallForces}
