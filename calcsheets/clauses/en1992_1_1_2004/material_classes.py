"""What the name of a concrete or a reinforcing steel stands for: table 3.1, 3.2 and annex C."""

from calcsheets._working.clause import clause
from calcsheets._working.rules import Table
from calcsheets.clauses.standards import EN_1992_1_1
from calcsheets.units import MPa, Stress

# The cylinder and the cube strength, in MPa.
_CONCRETES = (
    *((12, 15), (16, 20), (20, 25), (25, 30), (30, 37), (35, 45), (40, 50), (45, 55), (50, 60)),
    *((55, 67), (60, 75), (70, 85), (80, 95), (90, 105)),
)
# The yield strength in MPa and the class of ductility. An N marks the Norwegian grades.
_STEELS = {
    **{f"B{f_yk}{kind}": (f_yk, kind) for f_yk in (400, 450, 500, 550, 600) for kind in "ABC"},
    **{f"B500N{kind}": (500, kind) for kind in "ABC"},
}

cylinder_strength = Table(
    f"{EN_1992_1_1} table 3.1",
    "Cylinder strength",
    {f"C{f_ck}/{f_ck_cube}": f"{f_ck} MPa" for f_ck, f_ck_cube in _CONCRETES},
    "f_ck",
)
yield_strength = Table(
    f"{EN_1992_1_1} 3.2.2", "Yield strength", {name: f"{f_yk} MPa" for name, (f_yk, _) in _STEELS.items()}, "f_yk"
)
steel_class = Table(f"{EN_1992_1_1} table C.1", "Steel class", {name: kind for name, (_, kind) in _STEELS.items()})
steel_modulus = Table(f"{EN_1992_1_1} 3.2.7(4)", "Modulus of elasticity", dict.fromkeys(_STEELS, "200000 MPa"), "E_s")


@clause(EN_1992_1_1, "table 3.1")
def is_high_strength(f_ck: Stress) -> bool:
    """Criterion for a concrete whose strains depend on its strength."""
    return f_ck > 50 * MPa
