"""[asce7]: the inputs to IBC 2009 and ASCE 7-05."""

import re
from typing import Annotated

from pydantic import Field

from calcsheets._project.fields import Choice, Given, Number, Words, YesNo
from calcsheets._project.place import Place, Section
from calcsheets._project.sections.analysis import STRUCTURES
from calcsheets._record.text import _

# H is table 12.3-1, and V is table 12.3-2.
_IRREGULARITIES = ("H1a", "H1b", "H2", "H3", "H4", "H5", "V1a", "V1b", "V2", "V3", "V4", "V5a", "V5b")
_DRIFT_CLASSES = ("other", "low_rise", "cantilever_masonry", "other_masonry")
_PERIOD = (0.01, 20)
_SITE_COEFFICIENT = (0.5, 6)


class _Foundation(Section):
    K_y: Annotated[Given, Number(_("Sliding stiffness of the foundation"), "K_y", "MN/m", limits=(1, 1e8))] = None
    K_theta: Annotated[Given, Number(_("Rocking stiffness of the foundation"), "K_theta", "MNm", limits=(1, 1e11))] = (
        None
    )
    beta_0: Annotated[Given, Number(_("Damping factor of the foundation"), "beta_0", limits=(0, 0.3))] = None

    @staticmethod
    def check(here: Place) -> None:
        here.need_together("K_y", "K_theta", "beta_0")


class FoundationInX(_Foundation):
    caption = _("Foundation, for an earthquake in x")


class FoundationInY(_Foundation):
    caption = _("Foundation, for an earthquake in y")


class Asce7(Section):
    caption = _("IBC 2009 and ASCE 7-05")

    S_S: Annotated[
        Given, Number(_("Mapped acceleration at short periods, as a share of $g$"), "S_S", limits=(0.001, 4))
    ] = None
    S_1: Annotated[Given, Number(_("Mapped acceleration at 1 s, as a share of $g$"), "S_1", limits=(0.001, 2))] = None
    return_period_factor: Annotated[
        Given, Number(_("Factor from the Eurocode's return period to 2475 years"), "k_TR", limits=(1, 5))
    ] = None
    site_class: Annotated[Given, Choice(_("Site class"), options=list("ABCDEF"))] = None
    F_a: Annotated[
        Given, Number(_("Site coefficient at short periods, from a site study"), "F_a", limits=_SITE_COEFFICIENT)
    ] = None
    F_v: Annotated[Given, Number(_("Site coefficient at 1 s, from a site study"), "F_v", limits=_SITE_COEFFICIENT)] = (
        None
    )
    T_L: Annotated[Given, Number(_("Long-period transition period"), "T_L", "s", limits=(1, 20))] = None
    occupancy_category: Annotated[Given, Choice(_("Occupancy category"), options=["I", "II", "III", "IV"])] = None
    R: Annotated[Given, Number(_("Response modification coefficient"), "R", limits=(1, 8))] = None
    C_d: Annotated[Given, Number(_("Deflection amplification factor"), "C_d", limits=(1, 6.5))] = None
    structure: Annotated[Given, Choice(_("Type of structure"), options=STRUCTURES)] = None
    approximate_period: Annotated[
        Given, Choice(_("Method for the approximate period"), options=["height", "walls"], default="height")
    ] = None
    T_x: Annotated[Given, Number(_("Calculated period in x"), "T_x", "s", limits=_PERIOD)] = None
    T_y: Annotated[Given, Number(_("Calculated period in y"), "T_y", "s", limits=_PERIOD)] = None
    irregularities: Annotated[Given, Words(_("Declared types of irregularity"))] = None
    redundant: Annotated[Given, YesNo(_("Declared to meet a condition for a redundancy factor of 1"))] = None
    drift_class: Annotated[Given, Choice(_("Kind of structure, for the drift limit"), options=_DRIFT_CLASSES)] = None
    simplified_conditions: Annotated[
        Given, YesNo(_("Declared to meet the other conditions of the simplified procedure"))
    ] = None
    deep_foundation: Annotated[Given, YesNo(_("Declared to stand on piles, or on a massive or deep foundation"))] = None
    foundation_x: FoundationInX = Field(default_factory=FoundationInX)
    foundation_y: FoundationInY = Field(default_factory=FoundationInY)

    @staticmethod
    def check(here: Place) -> None:
        here.derived["declared_types"] = _declared_types(here)
        if not here.written:
            return
        for key in ("site_class", "occupancy_category", "R", "T_L"):
            here.need(key)
        for key in ("S_S", "S_1"):
            if not here.has("return_period_factor"):
                here.need(key, "return_period_factor is not given either")
            elif here.has(key):
                what = "it follows from return_period_factor, which is given too"
                here.refuse(key, what, "Keep either S_S and S_1, or return_period_factor.")
        here.need_together("T_x", "T_y")
        _check_site_study(here)


def _check_site_study(here: Place) -> None:
    if here["site_class"] == "F" and not (here.has("F_a") and here.has("F_v")):
        what = "the standard has no site coefficients for class F"
        here.refuse("site_class", what, "Add F_a and F_v from a site response analysis (ASCE 7-05 11.4.7).")
    elif here["site_class"] not in ("F", None):
        for key in filter(here.has, ("F_a", "F_v")):
            here.refuse(key, f"it follows from site class {here['site_class']}", f"Remove {key}: it is for class F.")


def _declared_types(here: Place) -> list[str]:
    words = here["irregularities"]
    if words is None or words == "none":
        return []
    types = re.findall(r"[^\s,;]+", words)
    if not types or not set(types) <= set(_IRREGULARITIES):
        fix = f'Write "none", or those that apply of {", ".join(_IRREGULARITIES)}, with commas between.'
        here.refuse("irregularities", f'"{words}" is not a list of types of irregularity', fix)
    return types


SECTIONS = {"asce7": Asce7}
