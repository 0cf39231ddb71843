"""What a set of records and the response to it must reach: 16.1.3 and 16.1.4."""

from calcsheets._working.clause import clause
from calcsheets._working.rules import Table, requirement
from calcsheets.clauses.standards import ASCE_7
from calcsheets.units import AnyKind, Force

target_damping = Table(f"{ASCE_7} 16.1.3", "Damping of the target spectrum", {(): "0.05"}, "xi")
# This limit is the program's own: the standard's spectrum has no end.
longest_target_period = Table(f"{ASCE_7} 11.4.5", "Longest period of the target spectrum", {(): "20 s"})


@clause(ASCE_7, "16.1.3")
def mean_spectrum_high_enough(S_m: AnyKind, S_min: AnyKind) -> bool:
    """The records' mean spectrum is high enough.

    `S_m` is the mean spectrum at one period. `S_min` is the design spectrum there, or the limit for pairs of records.
    """
    return S_m >= S_min


@requirement("least_base_shear", "Scale that motion's forces up by hand, or raise factor under [time_history].")
@clause(ASCE_7, "16.1.4")
def motion_needs_no_scaling(V: Force, V_min: Force) -> bool:
    """No motion's forces need scaling up.

    `V` is the least of the motions' reduced base shears, and `V_min` that with the least response coefficient.
    """
    return V >= V_min
