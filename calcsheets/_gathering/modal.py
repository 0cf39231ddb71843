"""For the sheet on modal analysis, where the modes are those of this report's own model."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from calcsheets._gathering.matrices import pick
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value


def number_used(project: Inputs, omega: Value) -> int:
    """As many modes as the project asks for, or else all that the model has."""
    asked, found = project.modal.modes, len(omega.si)
    return min(asked.si, found) if asked else found


def titles(modes: Sequence[Any]) -> list[Text]:
    return [_("Mode {number}, {T}", number=mode.number, T=mode.T) for mode in modes]


def with_most_mass(modes: Sequence[Any], at_most: int) -> list[Any]:
    """In the order of their numbers, without those that move no mass."""
    by_mass = sorted(modes, key=lambda mode: mode.m_eff, reverse=True)
    return sorted((mode for mode in by_mass[:at_most] if mode.m_eff > 0), key=lambda mode: mode.number)


def position_of_largest(effects: Sequence[Value]) -> int:
    """Whatever its sign, counted from 1."""
    sizes = [abs(effect.si) for effect in effects]
    return sizes.index(max(sizes)) + 1


class TopFloorEquation(NamedTuple):
    """The terms of the top floor's row of K·φ = ω²·M·φ in the first mode of a spatial model."""

    # The one in which the floor sways more.
    direction: str
    K_ij: list[Value]
    phi_j: list[Value]
    K_theta_ij: list[Value]
    phi_theta_j: list[Value]
    m_i: Value
    phi_i: Value


def top_floor_equation(modal: Any, stiffness: Any, layout: Any, mass: Any) -> TopFloorEquation:
    floors = [storey.number for storey in mass.storey]

    def top_row(matrix: Value) -> list[Value]:
        return [pick(matrix, floors[-1], floor) for floor in floors]

    phi = {name: [pick(modal[f"Phi_{name}"], floor, 1) for floor in floors] for name in ("x", "y", "theta")}
    along, across = ("x", "y") if abs(phi["x"][-1].si) >= abs(phi["y"][-1].si) else ("y", "x")
    K_ij, phi_j = top_row(stiffness[along].K), phi[along]
    if layout.K_xy.si.any():
        K_ij, phi_j = K_ij + top_row(layout.K_xy), phi_j + phi[across]
    K_theta_ij = top_row(layout[f"K_{along}_theta"])
    return TopFloorEquation(along, K_ij, phi_j, K_theta_ij, phi["theta"], mass.storey[-1].m, phi[along][-1])
