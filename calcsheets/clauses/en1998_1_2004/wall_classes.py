"""What each ductility class asks of a wall, and of its materials: 5.3, 5.4.1.1 and 5.5.1.1."""

from calcsheets._working.clause import clause
from calcsheets._working.rules import Table, Variants, requirement
from calcsheets.clauses.en1992_1_1_2004 import material_classes as _materials
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import MPa, Stress

# The wall sheet asks for these by name. A single rule that differs between the classes is a `Variants` instead.
rules_for_walls = Table(
    f"{EN_1998_1} 5.3, 5.4, 5.5",
    "Ductility class",
    {
        "DCL": (),
        "DCM": ("capacity design", "critical region", "bars alone in shear"),
        "DCH": (
            *("capacity design", "critical region", "steel overstrength", "shear from overstrength"),
            *("cyclic shear", "sliding", "confinement above", "seismic web bars"),
        ),
    },
)
allowed_steel_classes = Table(
    f"{EN_1998_1} 5.4.1.1",
    "Steel class",
    {"DCL": ("B", "C"), "DCM": ("B", "C"), "DCH": ("C",)},
    references={"DCL": f"{EN_1998_1} 5.3.2", "DCH": f"{EN_1998_1} 5.5.1.1"},
)
steel_class_factor = Table(
    f"{EN_1998_1} 5.2.3.4(4)",
    "Factor for the steel class",
    {steel: "1" if kind == "C" else "1.5" for steel, kind in _materials.steel_class.rows.items()},
    "k_s",
)


@requirement("concrete_class", "Use C16/20 or stronger.")
@clause(EN_1998_1, "5.4.1.1")
def minimum_concrete_class_dcm(f_ck: Stress) -> bool:
    """Concrete class."""
    return f_ck >= 16 * MPa


@requirement("concrete_class", "Use C20/25 or stronger.")
@clause(EN_1998_1, "5.5.1.1")
def minimum_concrete_class_dch(f_ck: Stress) -> bool:
    """Concrete class."""
    return f_ck >= 20 * MPa


minimum_concrete_class = Variants(
    "ductility_class", {"DCL": None, "DCM": minimum_concrete_class_dcm, "DCH": minimum_concrete_class_dch}
)
