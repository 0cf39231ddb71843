"""What the structural model must allow for: cracking, secondary members, and the support of ductile walls."""

from calcsheets._working.clause import clause
from calcsheets._working.rules import Table
from calcsheets.clauses.standards import EN_1998_1
from calcsheets.units import Percentage, Ratio, percent

materials_that_crack = Table(f"{EN_1998_1} 4.3.1(6)", "Material", {(): ("concrete", "composite", "masonry")})

cracked_stiffness_factor = Table(f"{EN_1998_1} 4.3.1(7)", "Stiffness factor for cracking", {(): "0.5"}, "k_cr")

overhang_is_forbidden = Table(
    f"{EN_1998_1} 5.4.1.2.5(1)", "The wall runs down to the foundation", {"DCL": False, "DCM": True, "DCH": True}
)


@clause(EN_1998_1, "4.2.2(4)")
def may_be_secondary(r_c: Percentage) -> bool:
    """The members give so little stiffness that they may count as secondary.

    r_c is their share of the whole lateral stiffness.
    """
    return r_c <= 15 * percent


@clause(EN_1998_1, "4.3.1(7)")
def cracking_is_plausible(k_cr: Ratio) -> bool:
    """Criterion for a stiffness factor that cracking can explain.

    k_cr is the share of the uncracked stiffness that the walls keep. The limit is this program's own.
    """
    return k_cr >= 0.3
