"""Which ductility classes rely on members that yield: 5.2.1."""

from calcsheets._working.rules import Table
from calcsheets.clauses.standards import EN_1998_1

members_designed_to_yield = Table(
    f"{EN_1998_1} 5.2.1", "Members are designed to yield", {"DCL": False, "DCM": True, "DCH": True}
)
