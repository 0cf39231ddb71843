"""[[storeys]]: heights, and masses or the loads that make them up."""

from itertools import accumulate, pairwise
from typing import Annotated

from calcsheets._project.fields import Choice, Count, Given, Number, Words
from calcsheets._project.place import Place, Section
from calcsheets._project.sections.building import PLAN_SIZE, POSITION
from calcsheets._record.text import _

MOST_STOREYS = 200
_SNOW = ("snow", "snow_high")
CATEGORIES = (*"ABCDEFGH", *_SNOW)
_MOST_TONNES = 1e6
_LOAD = (0, 500)
OCCUPANCIES = ("roof", "correlated", "independent")
_VARIABLE_LOAD_KEYS = ("category", "psi_2", "phi", "occupancy")


class Load(Section):
    caption = _("Loads")
    noun = "load"
    most_listed = 100

    name: Annotated[Given, Words(_("Load"))] = None
    mass: Annotated[Given, Number(_("Mass"), "m", "t", limits=(0, _MOST_TONNES))] = None
    area: Annotated[Given, Number(_("Loaded area"), "A", "m^2", limits=(0.01, 1e6))] = None
    g_k: Annotated[Given, Number(_("Permanent load"), "g_k", "kN/m^2", limits=_LOAD)] = None
    q_k: Annotated[Given, Number(_("Variable load"), "q_k", "kN/m^2", limits=_LOAD)] = None
    category: Annotated[Given, Choice(_("Load category"), options=CATEGORIES)] = None
    psi_2: Annotated[Given, Number(_("Quasi-permanent factor"), "psi_2", limits=(0, 1))] = None
    phi: Annotated[Given, Number(_("Factor on variable load in the mass"), "phi", limits=(0, 1), exclusive=True)] = None
    occupancy: Annotated[Given, Choice(_("Occupancy"), options=OCCUPANCIES)] = None

    @staticmethod
    def check(here: Place) -> None:
        from_snow_sheet = _takes_snow(here)
        spread = here.has("g_k") or here.has("q_k") or from_snow_sheet
        if here.has("mass"):
            for key in filter(here.has, ("area", "g_k", "q_k", *_VARIABLE_LOAD_KEYS)):
                here.refuse(key, "it does not go with mass", "Give a load either a mass, or an area with g_k and q_k.")
        elif not spread:
            here.refuse("", "the load has no size", "Give it a mass, or an area with g_k, q_k or both.")
        else:
            here.need("area", "g_k and q_k are loads per area")
            if from_snow_sheet:
                if not here.root.tables["snow"].has("s_k"):
                    here.refuse(
                        "q_k", "it is missing, and so is the snow on the ground", "Add q_k, or s_k under [snow]."
                    )
            elif not here.has("q_k"):
                for key in filter(here.has, _VARIABLE_LOAD_KEYS):
                    here.refuse(key, "it applies to q_k, which is not given", f"Add q_k, or remove {key}.")
            elif not here.has("psi_2"):
                here.need("category", "q_k needs either category or psi_2")


class Storey(Section):
    caption = _("Storeys")
    noun = "[[storeys]] block"
    most_listed = MOST_STOREYS

    name: Annotated[Given, Words(_("Storey"))] = None
    count: Annotated[Given, Count(_("Number of equal storeys"), "n", most=MOST_STOREYS, default=1)] = None
    height: Annotated[Given, Number(_("Storey height"), "h", "m", limits=(0.1, 100), required=True)] = None
    mass: Annotated[Given, Number(_("Storey mass"), "m", "t", limits=(0.001, _MOST_TONNES))] = None
    length_x: Annotated[Given, Number(_("Plan length in x"), "L_x", "m", limits=PLAN_SIZE)] = None
    length_y: Annotated[Given, Number(_("Plan length in y"), "L_y", "m", limits=PLAN_SIZE)] = None
    x_0: Annotated[Given, Number(_("Least x of the plan"), "x_0", "m", limits=POSITION)] = None
    y_0: Annotated[Given, Number(_("Least y of the plan"), "y_0", "m", limits=POSITION)] = None
    x: Annotated[Given, Number(_("Centre of mass in x"), "x_m", "m", limits=POSITION)] = None
    y: Annotated[Given, Number(_("Centre of mass in y"), "y_m", "m", limits=POSITION)] = None
    l_s: Annotated[Given, Number(_("Radius of gyration of the floor"), "l_s", "m", limits=(0.1, 500))] = None
    loads: list[Load] = []

    @staticmethod
    def check(here: Place) -> None:
        if not here.has("loads"):
            here.need("mass", "no loads are given either")
        elif here.has("mass"):
            here.refuse("mass", "it follows from the loads, which are given too", "Keep only one of mass and loads.")
        elif all(map(_is_massless, here.lists["loads"])):
            here.refuse("loads", "they give the storey no mass", "Add its permanent load, as g_k or as a mass.")


def _takes_snow(load: Place) -> bool:
    return load["category"] in _SNOW and not load.has("q_k")


def _is_massless(load: Place) -> bool:
    """False too where another mistake hides the answer."""
    psi_2 = load["psi_2"]
    if not load.has("psi_2") and load["category"] and load.annex:
        psi_2 = load.annex.value(f"psi_2.{load['category']}").si
    if _takes_snow(load):
        return psi_2 == 0 and not load["g_k"]
    sizes = [key for key in ("mass", "g_k", "q_k") if load.has(key)]
    return bool(sizes) and all(load[key] == 0 or (key == "q_k" and psi_2 == 0) for key in sizes)


def storey_count(root: Place) -> int | None:
    """None where a mistake hides it."""
    counts = [block["count"] for block in root.lists["storeys"]]
    return None if None in counts or root.is_unusable("storeys") else sum(counts)


def storey_numbers(root: Place) -> list[range]:
    """The storeys that each block stands for, counted from 1 at the bottom."""
    firsts = accumulate((block["count"] for block in root.lists["storeys"]), initial=1)
    return [range(first, following) for first, following in pairwise(firsts)]


SECTIONS = {"storeys": list[Storey]}
