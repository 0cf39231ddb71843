"""[ductile_walls.boundary]: the bars and hoops at each end of a wall, in an explicit or a plain layout."""

import re
from dataclasses import dataclass
from typing import Annotated, Any

from calcsheets._project.fields import Choice, Count, Given, Key, Number
from calcsheets._project.place import Place, Section
from calcsheets._project.written import Override, quoted
from calcsheets._record.text import _
from calcsheets._refusal import Refusal

BAR = (4, 50)
_SIZE = (50, 20_000)
_SPACING = (20, 2000)
MOST_BARS = 100
_ROWS = ("bars_per_row", "first_row", "row_spacing")
_CORE = ("core_length", "core_width", "hoop_length", "engaged_bar_spacings")
_PLAIN = ("bars_along", "bars_across", "cover")
_HOOPS = ("hoop_diameter", "hoop_spacing")
# Lengths are typed to the millimetre.
_SLACK = 0.001
# The gaps between engaged bars go round the core. Much less than this share of the way, and some were left out.
_LEAST_SHARE_OF_PERIMETER = 0.9


@dataclass(frozen=True)
class _BarCounts(Key):
    def content(self, written: Any) -> tuple[int, ...]:
        if isinstance(written, Override) and re.fullmatch(r"[\s,\[\]0-9]{1,500}", written):
            written = [int(number) for number in re.findall("[0-9]+", written)]
        is_list = isinstance(written, list) and 2 <= len(written) <= MOST_BARS
        if not is_list or not all(isinstance(count, int) and 2 <= count <= MOST_BARS for count in written):
            raise Refusal(f"{quoted(written)} is not a list of bar counts", f"Write {self.form()}.")
        return tuple(map(int, written))

    def form(self) -> str:
        return "two or more rows of at least 2 bars, from the end of the wall inwards, such as [4, 2, 2, 4]"


class EngagedBars(Section):
    caption = _("Gaps between engaged bars")
    noun = "gap"
    most_listed = 100

    count: Annotated[Given, Count(_("Number of gaps"), "n_i", most=400, required=True)] = None
    spacing: Annotated[Given, Number(_("Gap between engaged bars"), "b_i", "mm", limits=_SPACING, required=True)] = None


class Boundary(Section):
    caption = _("Boundary elements")

    length: Annotated[Given, Number(_("Length of the element"), "l_b", "mm", limits=_SIZE, required=True)] = None
    width: Annotated[Given, Number(_("Width of the element"), "b_c", "mm", limits=_SIZE)] = None
    bar_diameter: Annotated[Given, Number(_("Diameter of its bars"), "d_bL", "mm", limits=BAR, required=True)] = None
    bars_per_row: Annotated[Given, _BarCounts(_("Bars in each row"))] = None
    first_row: Annotated[Given, Number(_("First row, from the end"), "a_1", "mm", limits=(10, 500))] = None
    row_spacing: Annotated[Given, Number(_("Spacing of the rows"), "s_r", "mm", limits=_SPACING)] = None
    bars_along: Annotated[Given, Count(_("Bars along each face"), "n_l", most=MOST_BARS)] = None
    bars_across: Annotated[Given, Count(_("Bars across each end"), "n_b", most=MOST_BARS)] = None
    cover: Annotated[Given, Number(_("Cover to the outermost steel"), "c", "mm", limits=(10, 150))] = None
    tied: Annotated[Given, Choice(_("Bars held by a hoop or tie"), options=["all", "alternate", "corners"])] = None
    hoop_diameter: Annotated[Given, Number(_("Diameter of the hoops"), "d_bw", "mm", limits=BAR)] = None
    hoop_spacing: Annotated[Given, Number(_("Spacing of the hoops"), "s", "mm", limits=_SPACING)] = None
    core_length: Annotated[Given, Number(_("Length of the core"), "h_0", "mm", limits=_SIZE)] = None
    core_width: Annotated[Given, Number(_("Width of the core"), "b_0", "mm", limits=_SIZE)] = None
    hoop_length: Annotated[
        Given, Number(_("Length of the hoops and ties in one layer"), "l_h", "mm", limits=(200, 500_000))
    ] = None
    engaged_bar_spacings: list[EngagedBars] = []


def check_boundary(here: Place, wall: Place | None, confined: bool) -> None:
    """Refuse a layout that is incomplete or cannot be built."""
    plain = [key for key in (*_PLAIN, "tied") if here.has(key)]
    explicit = [key for key in (*_ROWS, *_CORE) if here.has(key)]
    if plain and explicit:
        fix = f"Remove {', '.join(explicit)} to have the layout derived, or remove {', '.join(plain)}."
        here.refuse(explicit[0], f"it belongs to the explicit layout, but {plain[0]} belongs to the plain one", fix)
        return
    if not plain and not explicit:
        here.refuse("", "the bars are not laid out", f"Give {', '.join(_PLAIN)}; or give {', '.join(_ROWS)}.")
        return
    needed = [*(_PLAIN if plain else _ROWS)]
    for key in needed:
        here.need(key, "the layout needs it")
    for key in (*_HOOPS, *(("tied",) if plain else _CORE)) if confined else ():
        needed.append(key)
        if key in here.lists and not here.has(key):
            here.refuse(key, "it is missing", f'Add {key} = [{{ count = 12, spacing = "150 mm" }}], round the core.')
        elif key not in here.lists:
            here.need(key, "a DCM or DCH wall is confined")
    known = all(here[key] for key in (*needed, "length", "bar_diameter") if key not in here.lists)
    if not (known and wall and wall["length"] and wall["thickness"]) or here.is_unusable("width"):
        return
    width = here["width"] or wall["thickness"]
    if width < wall["thickness"]:
        here.refuse("width", "it is less than the wall's thickness", "Give a barbell's width, or leave it out.")
    elif 2 * here["length"] >= wall["length"]:
        fix = f"Make it less than half the wall's length, {_mm(wall['length'] / 2)}."
        here.refuse("length", "the two boundary elements meet or overlap", fix)
    elif plain:
        _check_plain(here, width)
    else:
        _check_rows(here, width)
        if confined:
            _check_core(here, width)
    if here["hoop_spacing"] and here["hoop_diameter"] and here["hoop_spacing"] <= here["hoop_diameter"]:
        here.refuse("hoop_spacing", "the hoops overlap", "Make it more than hoop_diameter.")


def _check_plain(here: Place, width: float) -> None:
    edge = here["cover"] + (here["hoop_diameter"] or 0)
    for key, size in (("bars_along", here["length"]), ("bars_across", width)):
        if here[key] < 2:
            here.refuse(key, "each corner needs a bar", "Give 2 or more: the corner bars count both ways.")
        elif here[key] * here["bar_diameter"] >= size - 2 * edge:
            what = f"{here[key]} bars do not fit in the {_mm(max(size - 2 * edge, 0))} inside the cover and hoops"
            here.refuse(key, what, "Use fewer or thinner bars, or a larger element.")


def _check_rows(here: Place, width: float) -> None:
    bar, rows = here["bar_diameter"], here["bars_per_row"]
    reach = here["first_row"] + (len(rows) - 1) * here["row_spacing"] + bar / 2
    if here["first_row"] <= bar / 2:
        here.refuse("first_row", "the bars stand outside the section", "Measure from the wall's end to their centres.")
    if here["row_spacing"] <= bar:
        here.refuse("row_spacing", "the rows overlap", "Make it more than bar_diameter.")
    if reach > here["length"] + _SLACK:
        what = f"the rows reach {_mm(reach)} from the end, which is outside the element"
        here.refuse("bars_per_row", what, "Use fewer rows, a smaller row_spacing or a greater length.")
    if max(rows) * bar >= (here["core_width"] or width):
        here.refuse("bars_per_row", f"{max(rows)} bars do not fit in one row", "Use fewer or thinner bars.")


def _check_core(here: Place, width: float) -> None:
    length, across, hoop, bar = (here[key] for key in ("core_length", "core_width", "hoop_diameter", "bar_diameter"))
    for key, size in (("core_length", here["length"]), ("core_width", width)):
        if here[key] + hoop > size + _SLACK:
            fix = f"Measure between the centres of the hoop, within the element's {_mm(size)}."
            here.refuse(key, "the core with its hoop is larger than the element", fix)
            return
    rows = (len(here["bars_per_row"]) - 1) * here["row_spacing"]
    if rows + bar + hoop > length + _SLACK:
        fix = f"The rows need a core of {_mm(rows + bar + hoop)}. Correct one or the other."
        here.refuse("core_length", "the rows of bars do not fit inside the hoop", fix)
        return
    perimeter = 2 * (length + across)
    if here["hoop_length"] < perimeter - _SLACK:
        fix = f"Add up every hoop and tie in one layer; the outer hoop alone is {_mm(perimeter)}."
        here.refuse("hoop_length", "it does not go round the core", fix)
    gaps = here.lists["engaged_bar_spacings"]
    if gaps and all(gap["count"] and gap["spacing"] for gap in gaps):
        listed, round_bars = sum(gap["count"] * gap["spacing"] for gap in gaps), perimeter - 4 * (bar + hoop)
        if not _LEAST_SHARE_OF_PERIMETER * round_bars <= listed <= perimeter + _SLACK:
            what = f"the gaps add up to {_mm(listed)}, but the way round the bars is about {_mm(round_bars)}"
            here.refuse("engaged_bar_spacings", what, "List every gap between engaged bars, on all four sides.")


def _mm(length: float) -> str:
    return f"{length * 1000:.0f} mm"
