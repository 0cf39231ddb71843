"""The seismic design category, and the rules that differ by it: 11.5, 11.6 and chapter 12."""

from typing import Any

from calcsheets._working.rules import Table
from calcsheets.clauses.standards import ASCE_7


def _from(first: str, then: Any = True, before: Any = False) -> dict[str, Any]:
    """A row for each design category, for a rule that starts at the category `first`."""
    return {category: then if category >= first else before for category in "ABCDEF"}


importance_factor = Table(
    f"{ASCE_7} table 11.5-1", "Importance factor", {"I": "1.0", "II": "1.0", "III": "1.25", "IV": "1.5"}, "I"
)
# The uses that are left out may be of any category.
occupancies_of_use = Table(
    f"{ASCE_7} table 1-1",
    "Occupancy category",
    {"hospital": ("III", "IV"), "fire_station": ("IV",), "rescue_centre": ("IV",)},
)

category_at_very_low_hazard = Table(f"{ASCE_7} 11.4.1", "Seismic design category, ASCE 7-05", {(): "A"})
category_at_very_high_hazard = Table(
    f"{ASCE_7} 11.6", "Seismic design category, ASCE 7-05", {"I": "E", "II": "E", "III": "E", "IV": "F"}
)
# For the four rows of tables 11.6-1 and 11.6-2.
categories_by_row = Table(
    f"{ASCE_7} 11.6",
    "Seismic design category, ASCE 7-05",
    {**dict.fromkeys(("I", "II", "III"), ("A", "B", "C", "D")), "IV": ("A", "C", "D", "D")},
)

redundancy_matters = Table(f"{ASCE_7} 12.3.4", "Redundancy factor", _from("D"))
redundancy_factor = Table(
    f"{ASCE_7} 12.3.4", "Redundancy factor", {"low_category": "1.0", "redundant": "1.0", "not_redundant": "1.3"}, "rho"
)
types_without_redundancy = Table(f"{ASCE_7} 12.3.4.2", "Types of irregularity", _from("D", ("H1b",), ()))

irregularities_matter = Table(f"{ASCE_7} 12.3.2", "Types of irregularity", _from("B"))
most_storeys_without_soft_or_heavy_storey = Table(f"{ASCE_7} 12.3.2.2", "Number of storeys", _from("E", 1, 2))
forbidden_types = Table(
    f"{ASCE_7} 12.3.3.1", "Types of irregularity", _from("E", ("H1b", "V1b", "V5a", "V5b"), ()) | {"D": ("V5b",)}
)
types_limiting_height = Table(
    f"{ASCE_7} 12.3.3.2", "Types of irregularity", dict.fromkeys("ADEF", ()) | dict.fromkeys("BC", ("V5b",))
)
types_with_overstrength_below = Table(f"{ASCE_7} 12.3.3.3", "Types of irregularity", _from("B", ("H4", "V4"), ()))
types_raising_connection_forces = Table(
    f"{ASCE_7} 12.3.3.4", "Types of irregularity", _from("D", ("H1a", "H2", "H3", "H4", "V4"), ())
)

# 12.5.4 asks for it in some walls only. This program takes it for all.
always_combines_directions = Table(f"{ASCE_7} 12.5.4", "Combination of the directions", _from("D"))
types_combining_directions = Table(f"{ASCE_7} 12.5.3", "Types of irregularity", _from("C", ("H5",), ()))

types_barring_lateral_force = Table(
    f"{ASCE_7} table 12.6-1", "Types of irregularity", _from("D", ("H1a", "H1b", "V1a", "V1b", "V2", "V3"), ())
)
# Up to these, the equivalent lateral force procedure is permitted whatever the period and the irregularities.
most_storeys_for_any_lateral_force = Table(
    f"{ASCE_7} table 12.6-1", "Number of storeys", {"I": 2, "II": 2, "III": 0, "IV": 0}
)
types_needing_spatial_model = Table(f"{ASCE_7} 12.7.3", "Types of irregularity", _from("B", ("H1a", "H4", "H5"), ()))

# These amplify the accidental moments, and move the drift limit to the edges.
types_amplifying_torsion = Table(f"{ASCE_7} 12.8.4.3, 12.12.1", "Types of irregularity", _from("C", ("H1a",), ()))
redundancy_lowers_frame_drift = Table(f"{ASCE_7} 12.12.1.1", "Redundancy factor", _from("D"))
