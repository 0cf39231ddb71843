"""The ground type, as the layers show it and as it is declared."""

from itertools import takewhile
from typing import Any, NamedTuple

from calcsheets._project.inputs import Inputs
from calcsheets._record.value import Value
from calcsheets.annexes import Annex
from calcsheets.clauses import ec8


class Profile(NamedTuple):
    # Empty unless there is rock under them.
    above_rock: list[Inputs]
    # The thicknesses in the top 30 m of the layers that are not rock.
    weaker: list[Value]
    # The whole thicknesses of the layers that point to type S1.
    very_soft: list[Value]


def profile(layers: list[Inputs], site: Any) -> Profile:
    soil = [layer for layer in layers if not ec8.is_rock(layer.v_s.quantity)]
    above_rock = list(takewhile(lambda layer: layer in soil, layers))
    return Profile(
        above_rock if len(soil) < len(layers) else [],
        [found.h for layer, found in zip(layers, getattr(site, "layer", []), strict=True) if layer in soil],
        [layer.thickness for layer in soil if ec8.is_very_soft(layer.v_s.quantity)],
    )


def type_by_velocity(v_s30: Value) -> str:
    return next(name for name, in_range in ec8.velocity_range.clauses.items() if in_range(v_s30.quantity))


def is_rock(ground_type: Value | str) -> bool:
    return ground_type in ec8.ground_types.of("rock")


class Ground(NamedTuple):
    """What the velocities show. All is None if there are none."""

    type: str | None
    # The criterion that gave the type, and the one for type S1.
    criterion: Value | None
    special: Value | None
    # Whether it could be of type S1 or S2, although the velocities do not show it.
    may_be_special: bool


def ground(typed: Inputs, profile: Profile, site: Any) -> Ground:
    name, criterion = _ordinary_type(site)
    special = getattr(site, "very_soft", getattr(site, "very_soft_deposit", None))
    may_be_special = name in ec8.ground_types.of("may_be_special") or bool(profile.very_soft)
    # Type S1 has no spectrum but the site's own. Without one, the ordinary type stands and a check fails.
    if special and typed.S:
        name = ec8.ground_type_by_layers.of("very_soft")
    return Ground(name, criterion, special, may_be_special)


def _ordinary_type(site: Any) -> tuple[str | None, Value | None]:
    if getattr(site, "soft_layer_on_rock", None):
        return ec8.ground_type_by_layers.of("soft_layer_on_rock"), site.soft_layer_on_rock
    if hasattr(site, "thin_cover") and not site.thin_cover:
        return ec8.ground_type_by_layers.of("thick_cover_on_rock"), site.thin_cover
    if hasattr(site, "v_s30"):
        return type_by_velocity(site.v_s30), site.in_velocity_range
    return None, None


def can_test_declared(typed: Inputs, found: Ground) -> bool:
    """Type E cannot be told from the average velocity alone, nor S2 from any velocity."""
    special = ec8.ground_types.of("with_own_spectrum")
    if not found.type or typed.ground_type in special:
        return False
    return (
        bool(typed.layers)
        or found.type in special
        or typed.ground_type not in ec8.ground_types.of("told_by_layers_only")
    )


def is_safely_softer(declared: Value, found: str, annex: Annex) -> bool:
    """A softer type is on the safe side only if its soil factor is no lower."""
    if declared not in ec8.softer_ground_types.of(found):
        return False
    return annex.value(f"spectrum.{declared}.S") >= annex.value(f"spectrum.{found}.S")


def has_near_fault_rule(ground_type: Value, annex: Annex) -> bool:
    return is_rock(ground_type) and annex.has(f"spectrum.{ground_type}.T_C_near_fault")


def spectrum_parameters(ground_type: Value, annex: Annex, near_fault: Value | bool) -> dict[str, Value]:
    entries = {"S": "S", "T_B": "T_B", "T_C": "T_C_near_fault" if near_fault else "T_C", "T_D": "T_D"}
    return {name: annex.value(f"spectrum.{ground_type}.{entry}") for name, entry in entries.items()}
