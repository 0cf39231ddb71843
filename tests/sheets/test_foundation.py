"""Walls for which the sheet on foundations has no actions to work out."""

import pytest
from support.buildings import wall

from calcsheets._record.language import Language

BARS = {"diameter": "10 mm", "spacing": "200 mm"}
BOUNDARY = {
    **{"length": "900 mm", "bar_diameter": "20 mm", "bars_along": 6, "bars_across": 3, "cover": "30 mm"},
    **{"tied": "all", "hoop_diameter": "8 mm", "hoop_spacing": "100 mm"},
}


@pytest.mark.parametrize(
    "from_storey, N_Ed, reason",
    [(2, "2000 kN", "does not reach the foundation"), (1, "90000 kN", "cannot carry its axial force")],
)
def test_uplift_is_not_assessed(building, from_storey, N_Ed, reason):
    walls = [wall("W1", "x", "4 m", from_storey=from_storey), wall("W2", "y", "4 m"), wall("W3", "x", "4 m")]
    entry = {"wall": "W1", "concrete": "C30/37", "steel": "B500C", "web_vertical": BARS, "web_horizontal": BARS}
    entry |= {"boundary": BOUNDARY, "N_Ed": N_Ed, "M_Ed": "2000 kNm", "V_Ed": "300 kN"}
    results = building("foundation", stiffness={"E": "30 GPa", "walls": walls}, ductile_walls=[entry])
    uplift = results.checks["foundation.W1.uplift"]
    assert uplift.ok is None and reason in Language().plain(uplift.reason)
