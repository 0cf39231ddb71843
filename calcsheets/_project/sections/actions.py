"""[wind], [snow] and [imperfection]: the actions other than the earthquake."""

from typing import Annotated

from calcsheets._project.fields import Choice, Count, Given, Number, YesNo
from calcsheets._project.place import Place, Section
from calcsheets._record.text import _

_TERRAINS = ("0", "I", "II", "III", "IV")
_VELOCITY = (10, 80)
_SOURCES_OF_PRESSURE = ("q_p", "v_b", "v_b_0")


class Wind(Section):
    caption = _("Wind")

    q_p: Annotated[Given, Number(_("Peak velocity pressure"), "q_p", "kN/m^2", limits=(0.1, 15))] = None
    v_b: Annotated[Given, Number(_("Basic wind velocity"), "v_b", "m/s", limits=_VELOCITY)] = None
    v_b_0: Annotated[Given, Number(_("Wind velocity from the map"), "v_b_0", "m/s", limits=_VELOCITY)] = None
    c_dir: Annotated[Given, Number(_("Directional factor"), "c_dir", limits=(0.5, 1), default=1)] = None
    c_season: Annotated[Given, Number(_("Season factor"), "c_season", limits=(0.5, 1), default=1)] = None
    terrain: Annotated[Given, Choice(_("Terrain category"), options=_TERRAINS)] = None
    c_o: Annotated[Given, Number(_("Orography factor"), "c_o", limits=(0.8, 2), default=1)] = None
    c_s_c_d: Annotated[Given, Number(_("Structural factor"), "c_sd", limits=(0.6, 2), default=1)] = None
    lack_of_correlation: Annotated[
        Given, YesNo(_("Reduction for the lack of correlation between the faces"), default=False)
    ] = None
    sway_limit: Annotated[Given, Number(_("Height divided by the greatest sway"), "n_lim", limits=(50, 5000))] = None

    @staticmethod
    def check(here: Place) -> None:
        sources = list(filter(here.has, _SOURCES_OF_PRESSURE))
        for key in sources[1:]:
            here.refuse(key, f"{sources[0]} is given too", "Keep only one of q_p, v_b and v_b_0.")
        if sources == ["q_p"]:
            for key in filter(here.has, ("terrain", "c_o", "c_dir", "c_season")):
                here.refuse(key, "it is part of q_p, which is given", f"Remove {key}, or give v_b_0 in place of q_p.")
        elif len(sources) == 1:
            here.need("terrain", "the pressure is derived from the wind velocity")
        if sources == ["v_b"]:
            for key in filter(here.has, ("c_dir", "c_season")):
                here.refuse(key, "it is part of v_b, which is given", f"Remove {key}, or give v_b_0 in place of v_b.")


class Snow(Section):
    caption = _("Snow")

    s_k: Annotated[Given, Number(_("Snow load on the ground"), "s_k", "kN/m^2", limits=(0.1, 30))] = None
    roof_pitch: Annotated[Given, Number(_("Pitch of the roof"), "alpha", "deg", limits=(0, 90), default="0 deg")] = None
    retained: Annotated[Given, YesNo(_("Snow fences or a parapet may keep the snow on the roof"), default=True)] = None
    C_e: Annotated[Given, Number(_("Exposure coefficient"), "C_e", limits=(0.8, 1.25), default=1)] = None
    C_t: Annotated[Given, Number(_("Thermal coefficient"), "C_t", limits=(0.1, 1.2), default=1)] = None


class Imperfection(Section):
    caption = _("Imperfection")

    vertical_load: Annotated[Given, Number(_("Vertical load at the base"), "N", "kN", limits=(1, 1e8))] = None
    members: Annotated[Given, Count(_("Vertical members that add to the force"), "m", most=10_000)] = None


SECTIONS = {"wind": Wind, "snow": Snow, "imperfection": Imperfection}
