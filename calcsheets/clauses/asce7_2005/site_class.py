"""The site classes: their coefficients, and how they compare with the Eurocode's ground types."""

from calcsheets._working.rules import Table
from calcsheets.clauses.standards import ASCE_7

short_period_site_coefficients = Table(
    f"{ASCE_7} table 11.4-1",
    "Site coefficient at short periods",
    {
        "A": ("0.8", "0.8", "0.8", "0.8", "0.8"),
        "B": ("1.0", "1.0", "1.0", "1.0", "1.0"),
        "C": ("1.2", "1.2", "1.1", "1.0", "1.0"),
        "D": ("1.6", "1.4", "1.2", "1.1", "1.0"),
        "E": ("2.5", "1.7", "1.2", "0.9", "0.9"),
    },
    "F_a",
)
one_second_site_coefficients = Table(
    f"{ASCE_7} table 11.4-2",
    "Site coefficient at 1 s",
    {
        "A": ("0.8", "0.8", "0.8", "0.8", "0.8"),
        "B": ("1.0", "1.0", "1.0", "1.0", "1.0"),
        "C": ("1.7", "1.6", "1.5", "1.4", "1.3"),
        "D": ("2.4", "2.0", "1.8", "1.6", "1.5"),
        "E": ("3.5", "3.2", "2.8", "2.4", "2.4"),
    },
    "F_v",
)
site_class_of_row = Table(f"{ASCE_7} table 20.3-1", "Site class", {1: "A", 2: "B", 3: "C", 4: "D", 5: "E"})

# Neither standard pairs the classes with the ground types. These three tables are this program's own reading.
usual_site_class = Table(
    f"{ASCE_7} table 20.3-1", "Site class", {"A": "A", "B": "C", "C": "D", "D": "E", "E": "C", "S1": "E", "S2": "F"}
)
# The top of ground type B lies in class B, and type S2 holds more than the soils of class F.
firmest_site_class = Table(
    f"{ASCE_7} table 20.3-1", "Site class", {"A": "A", "B": "B", "C": "D", "D": "E", "E": "C", "S1": "E", "S2": "A"}
)
ground_types_settled_by_velocity = Table(f"{ASCE_7} table 20.3-1", "Ground type", {(): ("B", "C", "D")})
