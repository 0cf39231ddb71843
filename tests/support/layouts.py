"""Walls with positions, and the verdicts that a building gets."""

from support.buildings import wall

PLAN = {"length_x": "24 m", "length_y": "18 m"}


def placed(name, direction, x, y, length=5, thickness=300, **more):
    return wall(name, direction, f"{length} m", thickness=f"{thickness} mm", x=f"{x} m", y=f"{y} m", **more)


def on_the_edges(length=5, thickness=300, prefix="W", inset=0, **more):
    """A wall in the middle of each side of PLAN. The first two run along x."""
    places = [("x", 12, inset), ("x", 12, 18 - inset), ("y", inset, 9), ("y", 24 - inset, 9)]
    return [placed(f"{prefix}{n}", *place, length, thickness, **more) for n, place in enumerate(places, start=1)]


def storeys(count, tonnes=450, height=3):
    return [{"count": count, "height": f"{height} m", "mass": f"{tonnes} t"}]


def unmet(results):
    """False for each check that fails and None for each that is not assessed, by the last part of its key."""
    return {key.rpartition(".")[2]: check.ok for key, check in results.checks.items() if not check.ok}
