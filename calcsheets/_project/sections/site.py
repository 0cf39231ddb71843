"""[site]: the annex, the hazard and the ground."""

from typing import Annotated

from calcsheets._project.fields import Choice, Given, Number, Words, YesNo
from calcsheets._project.place import Place, Section
from calcsheets._record.text import _
from calcsheets.annexes import Annex, annex_names

_SPECIAL_GROUND = ("S1", "S2")
_PROFILE_DEPTH = 30.0
_VELOCITY = (10, 5000)
_CORNER = (0.01, 10)


class Layer(Section):
    caption = _("Ground layers")
    noun = "layer"
    most_listed = 200

    name: Annotated[Given, Words(_("Layer"))] = None
    thickness: Annotated[Given, Number(_("Layer thickness"), "h", "m", limits=(0.01, 1000), required=True)] = None
    v_s: Annotated[Given, Number(_("Shear wave velocity"), "v_s", "m/s", limits=_VELOCITY, required=True)] = None


class Site(Section):
    caption = _("Site")

    annex: Annotated[Given, Choice(_("National annex"), options=annex_names(), or_file="toml", required=True)] = None
    spectrum_type: Annotated[Given, Choice(_("Spectrum type"), options=[1, 2])] = None
    a_gR: Annotated[Given, Number(_("Reference peak ground acceleration"), "a_gR", "m/s^2", limits=(0.001, 15))] = None
    a_g40Hz: Annotated[
        Given, Number(_("Peak bedrock acceleration at 40 Hz"), "a_g40Hz", "m/s^2", limits=(0.001, 3))
    ] = None
    maximum_area: Annotated[Given, YesNo(_("In a maximum area of the hazard map"), default=False)] = None
    near_fault: Annotated[Given, YesNo(_("Within 15 km of a fault"), default=False)] = None
    ground_type: Annotated[Given, Choice(_("Ground type"), options=[*"ABCDE", *_SPECIAL_GROUND])] = None
    v_s30: Annotated[
        Given, Number(_("Average shear wave velocity of the top 30 m"), "v_s_30", "m/s", limits=_VELOCITY)
    ] = None
    layers: list[Layer] = []
    S: Annotated[Given, Number(_("Soil factor of the site"), "S", limits=(0.5, 4))] = None
    T_B: Annotated[Given, Number(_("Start of the site's plateau"), "T_B", "s", limits=_CORNER)] = None
    T_C: Annotated[Given, Number(_("End of the site's plateau"), "T_C", "s", limits=_CORNER)] = None
    T_D: Annotated[Given, Number(_("Start of the site's constant displacement"), "T_D", "s", limits=_CORNER)] = None
    damping: Annotated[Given, Number(_("Viscous damping ratio"), "xi", "%", limits=(0.1, 50), default="5 %")] = None

    @staticmethod
    def check(here: Place) -> None:
        if here.annex:
            _check_spectrum_type(here, here.annex)
            _check_hazard(here, here.annex)
        elif not here.has("a_g40Hz"):
            here.need("a_gR")
        _check_ground(here)
        _check_own_spectrum(here)


def _check_spectrum_type(site: Place, annex: Annex) -> None:
    types = annex.spectrum_types
    if len(types) > 1:
        site.need("spectrum_type", f"{annex.name} leaves the choice to you")
    elif site.has("spectrum_type") and site["spectrum_type"] not in types:
        what = f"{annex.name} uses Type {types[0]}" if types else f"{annex.name} has a spectrum of its own"
        site.refuse("spectrum_type", what, "Remove spectrum_type.")


def _check_hazard(site: Place, annex: Annex) -> None:
    if not annex.has("a_gR.factor"):
        if site.has("a_g40Hz"):
            site.refuse("a_g40Hz", f"{annex.name} does not use it", "Remove it, and give a_gR from that annex's map.")
        else:
            site.need("a_gR")
        if site["maximum_area"]:
            site.refuse("maximum_area", f"{annex.name} has no maximum areas", "Remove maximum_area.")
    elif not site.has("a_gR"):
        site.need("a_g40Hz", "a_gR is not given either")
    elif site.has("a_g40Hz"):
        site.refuse("a_gR", "it follows from a_g40Hz, which is given too", "Keep only one of a_gR and a_g40Hz.")
    elif site["maximum_area"]:
        site.refuse("maximum_area", "it adds to a_g40Hz, but a_gR is given", "Give a_g40Hz, or remove maximum_area.")
    if site["near_fault"] and not annex.has("spectrum.A.T_C_near_fault"):
        site.refuse("near_fault", f"{annex.name} has no rule for sites near a fault", "Remove near_fault.")


def _check_ground(site: Place) -> None:
    if not site.has("v_s30") and not site.has("layers"):
        site.need("ground_type", "neither v_s30 nor layers is given")
    if site.has("v_s30") and site.has("layers"):
        site.refuse("v_s30", "it follows from the layers, which are given too", "Keep only one of v_s30 and layers.")
    thicknesses = [layer["thickness"] for layer in site.lists["layers"]]
    if thicknesses and None not in thicknesses and round(sum(thicknesses), 9) < _PROFILE_DEPTH:
        what = f"the layers reach only {sum(thicknesses):g} m below the surface"
        site.refuse("layers", what, f"List them down to at least {_PROFILE_DEPTH:g} m, rock included.")


def _check_own_spectrum(site: Place) -> None:
    keys = ("S", "T_B", "T_C", "T_D")
    if site["ground_type"] in _SPECIAL_GROUND and not any(map(site.has, keys)):
        what = f"ground type {site['ground_type']} needs the site's own spectrum"
        site.refuse("ground_type", what, "Add S, T_B, T_C and T_D under [site], from a study of the site.")
    site.need_together(*keys)
    for lower, upper in (("T_B", "T_C"), ("T_C", "T_D")):
        if site[lower] and site[upper] and site[upper] <= site[lower]:
            site.refuse(upper, f"it is not above {lower}", "Give periods that rise: T_B < T_C < T_D.")


SECTIONS = {"site": Site}
