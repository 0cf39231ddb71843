"""[building]: its use, class, structural system and regularity."""

from typing import Annotated

from calcsheets._project.fields import Choice, Count, Given, Number, Words, YesNo
from calcsheets._project.place import Place, Section
from calcsheets._record.text import _
from calcsheets._refusal import choose_from

USES = (
    *("residential", "small_house", "row_house", "office", "commercial", "hotel", "school", "institution", "assembly"),
    *("hospital", "fire_station", "rescue_centre", "power_supply", "very_large_consequences", "tall_building"),
    *("industry", "quay", "harbour", "tower", "mast", "chimney", "silo", "one_storey_building", "small_store", "farm"),
)
SYSTEMS = (
    *("frame", "dual_frame", "dual_wall", "coupled_walls", "uncoupled_walls", "large_lightly_reinforced_walls"),
    *("torsionally_flexible", "inverted_pendulum"),
)
_MATERIALS = ("concrete", "steel", "composite", "timber", "masonry")
_Q = (1, 8)
PLAN_SIZE = (0.5, 1000)
POSITION = (-1000, 1000)


class Building(Section):
    caption = _("Building")

    use: Annotated[Given, Choice(_("Use"), options=USES)] = None
    importance_class: Annotated[Given, Words(_("Seismic class"))] = None
    consequence_class: Annotated[Given, Choice(_("Consequence class"), options=["CC1", "CC2", "CC3"])] = None
    ductility_class: Annotated[Given, Choice(_("Ductility class"), options=["DCL", "DCM", "DCH"], default="DCL")] = None
    material: Annotated[Given, Choice(_("Material"), options=_MATERIALS, default="concrete")] = None
    light_timber: Annotated[Given, YesNo(_("Light timber structure"), default=False)] = None
    design_life: Annotated[Given, Number(_("Design life"), "t_d", "year", limits=(0.01, 1000))] = None
    system: Annotated[Given, Choice(_("Structural system"), options=SYSTEMS)] = None
    system_x: Annotated[Given, Choice(_("Structural system in x"), options=SYSTEMS)] = None
    system_y: Annotated[Given, Choice(_("Structural system in y"), options=SYSTEMS)] = None
    bays: Annotated[Given, Count(_("Number of bays"), "n_b", most=200)] = None
    alpha_u_alpha_1: Annotated[Given, Number(_("Overstrength ratio"), "alpha_u1", limits=(1, 1.5))] = None
    k_w: Annotated[Given, Number(_("Factor for the failure mode of the walls"), "k_w", limits=(0.5, 1))] = None
    q: Annotated[Given, Number(_("Chosen behaviour factor"), "q", limits=_Q)] = None
    q_x: Annotated[Given, Number(_("Chosen behaviour factor in x"), "q_x", limits=_Q)] = None
    q_y: Annotated[Given, Number(_("Chosen behaviour factor in y"), "q_y", limits=_Q)] = None
    length_x: Annotated[Given, Number(_("Plan length in x"), "L_x", "m", limits=PLAN_SIZE)] = None
    length_y: Annotated[Given, Number(_("Plan length in y"), "L_y", "m", limits=PLAN_SIZE)] = None
    x_0: Annotated[Given, Number(_("Least x of the plan"), "x_0", "m", limits=POSITION, default="0 m")] = None
    y_0: Annotated[Given, Number(_("Least y of the plan"), "y_0", "m", limits=POSITION, default="0 m")] = None
    regular_in_plan: Annotated[Given, YesNo(_("Declared regular in plan"))] = None
    regular_in_elevation: Annotated[Given, YesNo(_("Declared regular in elevation"))] = None

    @staticmethod
    def check(here: Place) -> None:
        _check_class(here)
        if here["light_timber"] and here["material"] not in ("timber", None):
            what = f"the material is {here['material']}"
            here.refuse("light_timber", what, 'Write material = "timber", or remove light_timber.')
        for key in ("system", "system_x", "system_y"):
            if here[key] == "large_lightly_reinforced_walls" and here["ductility_class"] == "DCH":
                what = "large lightly reinforced walls cannot be designed as DCH"
                here.refuse(key, what, 'Write ductility_class = "DCM", or choose another system.')


def _check_class(building: Place) -> None:
    annex, use, chosen = building.annex, building["use"], building["importance_class"]
    if not building.has("importance_class"):
        building.need("use", "importance_class is not given either")
        if annex and use and annex.suggested_class(use) is None:
            what = f'it is missing, and calcsheets has no class for the use "{use}" under {annex.name}'
            building.refuse("importance_class", what, f"Add it under [building], as one of {', '.join(annex.classes)}.")
    elif annex and chosen not in annex.classes:
        building.refuse(
            "importance_class", f'{annex.name} has no class "{chosen}"', choose_from(chosen or "", annex.classes)
        )


SECTIONS = {"building": Building}
