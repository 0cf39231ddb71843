"""What each annex value means, whichever annex gives it."""

from dataclasses import dataclass
from fnmatch import fnmatchcase

from calcsheets._record.text import Text, _


@dataclass(frozen=True)
class Parameter:
    symbol: str
    label: Text
    # What an override may be, in `unit`. None for a yes/no or a word.
    limits: tuple[float, float] | None = None
    unit: str = ""


_WORDS = {
    "frame": _("frame system"),
    "dual_frame": _("frame-equivalent dual system"),
    "dual_wall": _("wall-equivalent dual system"),
    "coupled_walls": _("coupled walls"),
    "uncoupled_walls": _("uncoupled walls"),
    "large_lightly_reinforced_walls": _("large lightly reinforced walls"),
    "torsionally_flexible": _("torsionally flexible system"),
    "inverted_pendulum": _("inverted pendulum system"),
    "one_storey_frame": _("one-storey frame"),
    "one_bay_frame": _("multi-storey frame with one bay"),
    "two_walls": _("only two uncoupled walls in the direction"),
    "steel_frame": _("steel moment frame"),
    "concrete_frame": _("concrete moment frame"),
    "eccentric_bracing": _("eccentrically braced steel frame"),
    "other": _("other structures"),
    "concrete": _("concrete"),
    "steel": _("steel"),
    "composite": _("composite"),
    "timber": _("timber"),
    "masonry": _("masonry"),
    "roof": _("roof"),
    "correlated": _("storeys with correlated occupancies"),
    "independent": _("independently occupied storeys"),
    "storage": _("shops, storage, traffic and archives"),
    "brittle": _("brittle non-structural elements"),
    "ductile": _("ductile non-structural elements"),
    "none": _("no non-structural elements that follow the drift"),
}
_ACCELERATION = "m/s^2"
_CORNER = (0.01, 10)

# The first pattern that fits is taken. {first} and {second} are the parts of the key after its head.
_PARAMETERS = {
    "class.*": Parameter("", _("Seismic class suggested for the use")),
    "least_class.storeys": Parameter("n", _("Most storeys before a higher class is suggested"), (1, 200)),
    "least_class.tall": Parameter("", _("Seismic class suggested for a building with more storeys")),
    "least_class.CC3": Parameter("", _("Seismic class suggested for consequence class CC3")),
    "gamma_I.*": Parameter("gamma_I", _("Importance factor, class {first}"), (0.3, 5)),
    "a_gR.factor": Parameter("k_R", _("Factor from $a_g40Hz$ to $a_gR$"), (0.3, 2)),
    "a_gR.maximum_area": Parameter("Delta_a", _("Addition in a maximum area"), (0, 1), _ACCELERATION),
    "spectrum.*.S": Parameter("S", _("Soil factor, ground type {first}"), (0.5, 4)),
    "spectrum.*.T_B": Parameter("T_B", _("Start of the plateau, ground type {first}"), _CORNER, "s"),
    "spectrum.*.T_C": Parameter("T_C", _("End of the plateau, ground type {first}"), _CORNER, "s"),
    "spectrum.*.T_C_near_fault": Parameter(
        "T_C", _("End of the plateau, ground type {first} within 15 km of a fault"), _CORNER, "s"
    ),
    "spectrum.*.T_D": Parameter("T_D", _("Start of constant displacement, ground type {first}"), _CORNER, "s"),
    "vertical.ratio": Parameter("r_v", _("Ratio of vertical to horizontal ground acceleration"), (0.1, 2)),
    "vertical.T_B": Parameter("T_B", _("Start of the plateau, vertical spectrum"), _CORNER, "s"),
    "vertical.T_C": Parameter("T_C", _("End of the plateau, vertical spectrum"), _CORNER, "s"),
    "vertical.T_D": Parameter("T_D", _("Start of constant displacement, vertical spectrum"), _CORNER, "s"),
    "beta": Parameter("beta", _("Lower-bound factor of the design spectrum"), (0, 1)),
    "ductility.DCH_allowed": Parameter("", _("Ductility class DCH may be used")),
    "ductility.DCL_limit": Parameter("a_lim", _("Limit on $a_g \\cdot S$ for DCL"), (0.01, 20), _ACCELERATION),
    "ductility.DCL_limit_strict": Parameter("", _("DCL needs $a_g \\cdot S$ strictly below its limit")),
    "ductility.masonry_limit": Parameter(
        "a_lim", _("Limit on $a_g \\cdot S$ for unreinforced masonry"), (0.01, 20), _ACCELERATION
    ),
    "q_top.*.*": Parameter("q_top", _("Highest behaviour factor of any system, {first}, {second}"), (1, 8)),
    "q.DCL": Parameter("q", _("Behaviour factor in DCL"), (1, 2)),
    "q_0.*.*": Parameter("q_tab", _("Tabulated behaviour factor, {first}, {second}"), (1, 8)),
    "alpha_u_alpha_1.frame": Parameter(
        "alpha_u1", _("Overstrength ratio, multi-storey frame with several bays"), (1, 1.5)
    ),
    "alpha_u_alpha_1.coupled_walls": Parameter(
        "alpha_u1", _("Overstrength ratio, coupled walls or a wall-equivalent dual system"), (1, 1.5)
    ),
    "alpha_u_alpha_1.*": Parameter("alpha_u1", _("Overstrength ratio, {first}"), (1, 1.5)),
    "C_t.*": Parameter("C_t", _("Period coefficient, {first}"), (0.01, 0.2)),
    "psi_2.snow": Parameter("psi_2", _("Quasi-permanent factor, snow"), (0, 1)),
    "psi_2.snow_high": Parameter("psi_2", _("Quasi-permanent factor, snow at sites above 1000 m"), (0, 1)),
    "psi_2.*": Parameter("psi_2", _("Quasi-permanent factor, category {first}"), (0, 1)),
    "phi.*": Parameter("phi", _("Factor on variable load in the mass, {first}"), (0.1, 1)),
    "nu.*": Parameter("nu", _("Reduction factor for damage limitation, class {first}"), (0.1, 1)),
    "damage_limitation.required": Parameter("", _("Damage limitation must be verified")),
    "drift_limit.*": Parameter("alpha", _("Drift limit, {first}"), (0.001, 0.05)),
    "exclusion.a_g": Parameter("a_lim", _("Exclusion limit on $a_g$"), (0.01, 2), _ACCELERATION),
    "exclusion.a_gS": Parameter("a_lim", _("Exclusion limit on $a_g \\cdot S$"), (0.01, 2), _ACCELERATION),
    "exclusion.S_d": Parameter("a_lim", _("Exclusion limit on $S_d$"), (0.01, 2), _ACCELERATION),
    "exclusion.q": Parameter("q_lim", _("Greatest behaviour factor in the exclusion criteria"), (1, 2)),
    "exclusion.design_life": Parameter("t_lim", _("Exclusion limit on the design life"), (0.1, 10), "year"),
    "exclusion.gamma_w": Parameter("gamma_w", _("Factor on wind in the exclusion criterion"), (1, 2)),
    "exclusion.gamma_imp": Parameter("gamma_imp", _("Factor on imperfection in the exclusion criterion"), (0, 2)),
    "terrain.*.z_0": Parameter("z_0", _("Roughness length, terrain {first}"), (0.001, 2), "m"),
    "terrain.*.z_min": Parameter("z_min", _("Least height, terrain {first}"), (1, 30), "m"),
    "terrain.*.k_r": Parameter("k_r", _("Terrain factor, terrain {first}"), (0.1, 0.3)),
    "wind.rho": Parameter("rho", _("Density of air"), (1, 1.6), "kg/m^3"),
    "wind.k_I": Parameter("k_I", _("Turbulence factor"), (0.5, 2)),
    "wind.gamma_Q": Parameter("gamma_Q", _("Partial factor for wind"), (1, 2)),
    "theta_0": Parameter("theta_0", _("Basic inclination"), (0.001, 0.02)),
    "alpha_cc": Parameter("alpha_cc", _("Long-term factor on the strength of concrete"), (0.8, 1)),
    "alpha_ct": Parameter("alpha_ct", _("Long-term factor on the tensile strength of concrete"), (0.5, 1)),
    "shear.C_Rd": Parameter("C_Rd", _("Factor $C_Rd_c$ times $gamma_c$"), (0.05, 0.3)),
    "shear.k_1": Parameter("k_1", _("Factor on the axial stress in $V_Rd_c$"), (0, 0.3)),
    "shear.k_min": Parameter("k_min", _("Factor in $v_min$"), (0, 0.1)),
    "shear.k_nu": Parameter("k_nu", _("Factor in $nu_1$"), (0.3, 1)),
    "shear.f_nu": Parameter("f_nu", _("Strength in $nu_1$"), (100, 100_000), "MPa"),
    "shear.cot_min": Parameter("cot_min", _("Least cotangent of the strut angle"), (0.5, 1)),
    "shear.cot_max": Parameter("cot_max", _("Greatest cotangent of the strut angle"), (1, 3)),
    "wall.rho_v_min": Parameter("rho_v_min", _("Least ratio of vertical bars in a wall"), (0.0005, 0.02)),
    "wall.rho_max": Parameter("rho_max", _("Greatest ratio of vertical bars in a wall"), (0.01, 0.1)),
    "wall.rho_h_min": Parameter("rho_h_0", _("Least ratio of horizontal bars in a wall"), (0.0005, 0.02)),
    "wall.k_h": Parameter("k_h", _("Least horizontal bars, as a share of the vertical"), (0, 1)),
    "gamma_c.ULS": Parameter("gamma_c_ULS", _("Partial factor for concrete, persistent situation"), (1, 2)),
    "gamma_c.*": Parameter("gamma_c", _("Partial factor for concrete, {first}"), (1, 2)),
    "gamma_s.*": Parameter("gamma_s", _("Partial factor for reinforcement, {first}"), (1, 2)),
}


def parameter(key: str) -> Parameter:
    """The meaning of a key, with its label filled in."""
    for pattern, found in _PARAMETERS.items():
        if fnmatchcase(key, pattern):
            parts = zip(("first", "second"), key.split(".")[1:], strict=False)
            holes = {hole: _WORDS.get(part, part) for hole, part in parts if f"{{{hole}}}" in found.label.message}
            return Parameter(found.symbol, Text(found.label.message, holes), found.limits, found.unit)
    raise KeyError(key)
