"""[regularity]: the criteria that only the designer can judge, and the limits that the standard leaves open."""

from typing import Annotated

from calcsheets._project.fields import Given, Number, YesNo
from calcsheets._project.place import Section
from calcsheets._record.text import _


class Regularity(Section):
    caption = _("Regularity")

    symmetric: Annotated[Given, YesNo(_("Declared roughly symmetric in plan"))] = None
    compact_outline: Annotated[Given, YesNo(_("Declared compact in outline"))] = None
    rigid_floors: Annotated[Given, YesNo(_("Floors declared rigid in their plane"))] = None
    continuous: Annotated[Given, YesNo(_("Bracing declared continuous over the height"))] = None
    even_stiffness: Annotated[Given, YesNo(_("Storey stiffness declared free of abrupt changes"))] = None
    even_resistance: Annotated[Given, YesNo(_("Overstrength of the frames declared even between storeys"))] = None
    strong_base: Annotated[Given, YesNo(_("Base zone declared to resist 75 % of the shear"))] = None
    planar_conditions: Annotated[Given, YesNo(_("Conditions for two planar models declared met"))] = None
    mass_limit: Annotated[
        Given, Number(_("Greatest ratio of adjacent storey masses"), "rho_m_lim", limits=(1, 2), default=1.5)
    ] = None
    stiffness_limit: Annotated[
        Given, Number(_("Least ratio of adjacent storey stiffnesses"), "rho_k_lim", limits=(0.5, 1), default=0.7)
    ] = None


SECTIONS = {"regularity": Regularity}
