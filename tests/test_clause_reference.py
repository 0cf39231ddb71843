"""What the clause reference shows besides a clause's label."""

import clause_reference

from calcsheets._working.rules import Table, Variants
from calcsheets.clauses import ec2


def test_symbols_and_remedies_are_shown():
    page = clause_reference.reference()
    assert "| Resistance to pure tension. In kN.<br>A_s is the bars at one end. The result is negative. |" in page
    assert "<br>*Remedy:* Use the modal analysis. |" in page


def test_tables_and_variants_are_shown_with_their_rows(monkeypatch):
    table = Table("EN 1 2.3", "Limit", {("DCM", True): "0.08", ("DCH", False): "4 mm"}, "a", {("DCH", False): "EN 1 4"})
    monkeypatch.setattr(ec2, "limit", table, raising=False)
    monkeypatch.setattr(ec2, "pull", Variants("ductility", {"DCL": None, "DCM": ec2.pure_tension}), raising=False)
    page = clause_reference.reference()
    assert "| `limit` | EN 1 2.3 | Limit, `a` | DCM, yes: 0.08<br>DCH, no: 4 mm (EN 1 4) |" in page
    assert "| `pull` | `ductility` | DCL: does not apply<br>DCM: `pure_tension` |" in page
