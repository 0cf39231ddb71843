"""The layers of the ground, sorted for the tests of table 3.1."""

from itertools import takewhile
from typing import Any, NamedTuple

from calcsheets._project.inputs import Inputs
from calcsheets._record.value import Value
from calcsheets.clauses import ec8


class Profile(NamedTuple):
    # Empty unless there is rock under them.
    above_rock: list[Inputs]
    # The thicknesses in the top 30 m of the layers that are not rock.
    weaker: list[Value]
    # The whole thicknesses of the layers that point to type S1.
    very_soft: list[Value]


def profile(layers: list[Inputs], results: list[Any]) -> Profile:
    """`results` are the sheet's own for each layer."""
    soil = [layer for layer in layers if not ec8.is_rock(layer.v_s.quantity)]
    above_rock = list(takewhile(lambda layer: layer in soil, layers))
    return Profile(
        above_rock if len(soil) < len(layers) else [],
        [found.h for layer, found in zip(layers, results, strict=True) if layer in soil],
        [layer.thickness for layer in soil if ec8.is_very_soft(layer.v_s.quantity)],
    )
