"""A DCM wall that meets every check, in a building of six storeys."""

from support.buildings import Results, write_building
from support.layouts import PLAN, on_the_edges, storeys

W = "ductile_wall.W1."
CALCULATED = dict.fromkeys(("M_Ed", "V_Ed", "T_1"))
UNDECLARED = dict.fromkeys(("regular_in_plan", "regular_in_elevation"))


def web(diameter, spacing):
    return {"diameter": f"{diameter} mm", "spacing": f"{spacing} mm"}


def ends(length=1000, bar=20, along=6, across=3, hoop=8, spacing=100, cover=30, tied="all"):
    sizes = {"length": length, "bar_diameter": bar, "hoop_diameter": hoop, "hoop_spacing": spacing, "cover": cover}
    return {key: f"{size} mm" for key, size in sizes.items()} | {
        "bars_along": along,
        "bars_across": across,
        "tied": tied,
    }


ENTRY = {
    **{"wall": "W1", "concrete": "C30/37", "steel": "B500C", "boundary": ends()},
    **{"N_Ed": "2000 kN", "M_Ed": "9000 kNm", "V_Ed": "900 kN", "T_1": "0.6 s"},
    **{"web_vertical": web(10, 200), "web_horizontal": web(10, 200)},
}


def designer(folder):
    def calculate(*entries, sheets="ductile_wall", walls=None, building=None, a_gR=0.2, **sections):
        defaults = {
            "site": {"a_gR": f"{a_gR} g"},
            "building": PLAN | {"ductility_class": "DCM", "system": "uncoupled_walls"} | (building or {}),
            "stiffness": {"E": "33 GPa", "walls": walls or on_the_edges()},
            "storeys": storeys(6),
            "ductile_walls": [ENTRY | entry for entry in entries or [{}]],
        }
        return Results(write_building(folder, sheets, **defaults | sections))

    return calculate


def stepped(length=6):
    upper = on_the_edges(length, 250, "U", from_storey=2)
    return {"walls": on_the_edges(6, to_storey=1) + upper, "building": UNDECLARED, "storeys": storeys(8)}
