"""What cannot be shown as a line of algebra. Private to calcsheets.

A solver takes and returns plain numbers and arrays in SI base units. Its annotations tell a sheet their units.
"""

from calcsheets.solvers.artificial import artificial_records, matching_periods
from calcsheets.solvers.combination import closest_pair, combined, correlated_sums, correlation
from calcsheets.solvers.modes import modal_response, natural_modes
from calcsheets.solvers.plan import layout_fault, plan_model, stiffness_blocks
from calcsheets.solvers.plan_response import (
    edge_drifts,
    edge_drifts_by_case,
    floor_response,
    lateral_loads,
    member_detail,
    member_forces,
    storey_response,
    torsional_loads,
)
from calcsheets.solvers.record_sets import (
    record_facts,
    record_trace,
    scaled_record,
    set_spectra,
    spectral_acceleration,
    spectrum_periods,
)
from calcsheets.solvers.section import axial_limits, bending_resistance, interaction_curve
from calcsheets.solvers.spatial_modes import modal_loads, spatial_modes
from calcsheets.solvers.stiffness import (
    cantilever_flexibility,
    column_share,
    cracked_cantilevers,
    displacements,
    first_period,
    lateral_stiffness,
    mass_matrix,
    softening,
    stepped_flexibility,
    walls_share_of_shear,
)
from calcsheets.solvers.time_history import (
    base_shear_in_time,
    history_peaks,
    member_peaks,
    modal_history,
    planar_superposition,
    spatial_superposition,
)
from calcsheets.solvers.wall_bars import tie_pattern, wall_layout

__all__ = [
    "artificial_records",
    "matching_periods",
    "record_facts",
    "record_trace",
    "scaled_record",
    "set_spectra",
    "spectral_acceleration",
    "spectrum_periods",
    "base_shear_in_time",
    "history_peaks",
    "member_peaks",
    "modal_history",
    "planar_superposition",
    "spatial_superposition",
    "layout_fault",
    "plan_model",
    "stiffness_blocks",
    "edge_drifts",
    "edge_drifts_by_case",
    "floor_response",
    "lateral_loads",
    "member_detail",
    "member_forces",
    "storey_response",
    "torsional_loads",
    "modal_loads",
    "spatial_modes",
    "axial_limits",
    "bending_resistance",
    "cantilever_flexibility",
    "closest_pair",
    "column_share",
    "combined",
    "correlated_sums",
    "correlation",
    "displacements",
    "interaction_curve",
    "lateral_stiffness",
    "mass_matrix",
    "modal_response",
    "natural_modes",
    "cracked_cantilevers",
    "first_period",
    "softening",
    "stepped_flexibility",
    "walls_share_of_shear",
    "tie_pattern",
    "wall_layout",
]
