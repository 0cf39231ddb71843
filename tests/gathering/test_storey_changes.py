"""The roof's exemption from the limit on mass."""

from types import SimpleNamespace

import pytest

from calcsheets._gathering.storey_changes import has_lighter_roof


@pytest.mark.parametrize(("masses", "lighter"), [([1, 3, 2], True), ([3, 1, 2], False), ([2], False)])
def test_the_roof_is_compared_with_the_floor_under_it(masses, lighter):
    assert has_lighter_roof(SimpleNamespace(storey=SimpleNamespace(m=masses))) is lighter
