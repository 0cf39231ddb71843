"""A wall's verdicts that have no formula. A function gives None where its verdict does not apply."""

from typing import Any, NamedTuple

from calcsheets._gathering.wall_actions import system
from calcsheets._gathering.walls import Piece, may_be_carried
from calcsheets._project.inputs import Inputs
from calcsheets._record.text import Text, _
from calcsheets._record.value import Value
from calcsheets.clauses import ec2, ec8, mechanics


class Finding(NamedTuple):
    """The arguments of a sheet's `verdict`."""

    key: str
    label: Text
    reason: Text
    uses: list[Any]
    reference: str = ""
    remedy: Text | None = None
    # None: not assessed.
    ok: bool | None = None


def steel_class(steel: Value, ductility: Value) -> Finding:
    kind, allowed = ec2.steel_class.of(steel), ec8.allowed_steel_classes.of(ductility)
    if "B" in allowed:
        reason = _("The steel is of class {kind}. Class B or C is needed.", kind=kind)
    else:
        reason = _("The steel is of class {kind}. DCH needs class C.", kind=kind)
    reference, remedy = ec8.allowed_steel_classes.cited(ductility), _("Use steel of class {kind}.", kind=allowed[0])
    return Finding("steel_class", _("Steel class"), reason, [steel], reference, remedy, ok=kind in allowed)


def not_carried_to_the_foundation(piece: Piece, pieces: dict[str, Piece]) -> Finding | None:
    foot, label, reference = piece.lowest, _("The wall runs down to the foundation"), "EN 1998-1 5.4.1.2.5(1)"
    if any(each.overhangs for each in piece.whole) or (foot.is_floating and not may_be_carried(foot, pieces)):
        reason = _("It stands, wholly or in part, on no wall. A ductile wall must not rest on beams or slabs.")
        uses, remedy = [foot.typed.from_storey, piece.typed.length], _("Carry the wall down to the foundation.")
        return Finding("support", label, reason, uses, reference, remedy, ok=False)
    if foot.is_floating:
        reason = _("It starts above the lowest storey, and no single wall is known to carry it.")
        remedy = _("Give the positions, or name the wall below with stands_on.")
        return Finding("support", label, reason, [foot.typed.from_storey], reference, remedy)
    return None


def pieces_without_bars(project: Inputs, piece: Piece) -> Finding | None:
    checked = [entry.wall for entry in project.ductile_walls]
    names = [each.name for each in dict.fromkeys(piece.whole + piece.carried) if each.name not in checked]
    if not names:
        return None
    reason = _("The bars of these pieces are not given: {walls}.", walls=names)
    remedy = _("Give each piece an entry under [[ductile_walls]].")
    return Finding("upper_pieces", _("The other pieces of the wall"), reason, names, "EN 1992-1-1 6.1", remedy)


def large_lightly_reinforced(project: Inputs, direction: str) -> Finding | None:
    if (typed := system(project, direction)) != "large_lightly_reinforced_walls":
        return None
    reason = _(
        "They are not built in. The checks below are those of a ductile wall, which leave out the dynamic axial force "
        "and magnify the shear less."
    )
    label = _("Rules for large lightly reinforced walls")
    return Finding("large_wall", label, reason, [typed], "EN 1998-1 5.4.2.5, 5.4.3.5")


def always_in_tension(name: str, wall: Any) -> Finding | None:
    if wall.N_max >= 0:
        return None
    reason = _("Wall {name} is in tension in every case. Check the sign: compression is positive.", name=name)
    remedy = _("Give the greatest axial force too.")
    return Finding("tension", _("Greatest axial force"), reason, [wall.N_max], "EN 1998-1 3.2.4(1)", remedy)


def directions_not_combined(entry: Inputs) -> Finding | None:
    if sum(row.kind == "spectrum" for row in entry.forces.rows) <= 1:
        return None
    reason = _(
        "The seismic cases of wall {name} are taken one at a time, and the table does not say that each holds both "
        "directions of the earthquake.",
        name=entry.wall.si,
    )
    label = _("Combination of the directions")
    remedy = _("Export the combinations of gravity with both directions, or one case that holds both.")
    return Finding("directions", label, reason, [entry.forces.table], "EN 1998-1 4.3.3.5.1", remedy)


def moment_under_its_bound(name: str, wall: Any, given: list[Any]) -> Finding | None:
    """A table of modes gives only a lower bound, so to resist that proves nothing."""
    shared, M = getattr(wall, "shared", None), max(case.M_Ed for case in given)
    if not (shared and hasattr(shared, "M_b") and mechanics.exceeds_beyond_rounding(shared.M.si, M.si)):
        return None
    reason = _(
        "The moment on wall {name} is under the least that the table of modes allows. The true moment is not known.",
        name=name,
    )
    remedy = _("Take the wall's actions from the model that gave the modes, with this report's spectrum.")
    return Finding("small_moment", _("Size of the seismic actions"), reason, [M, shared.M], "EN 1998-1 4.3.3.3", remedy)


def too_small_for_the_earthquake(name: str, wall: Any) -> Finding | None:
    if not (least := getattr(wall, "credible", None)):
        return None
    V, M = max(case.V_Ed_0 for case in wall.base_cases), max(case.M_Ed for case in wall.base_cases)
    if V >= least.V_min and M >= least.M_min:
        return None
    reason = _("The shear or the moment on wall {name} is too small to hold the earthquake at this site.", name=name)
    remedy = _("Check the cases, their direction and their units, and that [stiffness] lists every wall and column.")
    uses = [V, least.V_min, M, least.M_min]
    return Finding("small_actions", _("Size of the seismic actions"), reason, uses, "EN 1998-1 3.2.2.5(4)", remedy)


def moment_greatest_above_the_base(entry: Inputs, wall: Any, analysed: Any, yields: bool) -> Finding | None:
    """An imported section has its own axial force, so its greater moment matters only to a wall that `yields`."""
    M_base, M = max(case.M_Ed for case in wall.base_cases), max(wall.case.M_Ed)
    bent = max(analysed.storey, key=lambda storey: storey.M) if analysed else None
    if bent and bent.M > max(analysed.storey[0].M, M_base):
        M = bent.M
        reason = _(
            "The moment is greatest in storey {number}. It is checked with the base's bars and axial force, but the "
            "axial force there is lower.",
            number=bent.number,
        )
    elif entry.forces.table and yields and M > M_base:
        reason = _(
            "The moment is greatest above the base, so the critical region is not where this sheet takes it to be."
        )
    else:
        return None
    label = _("Section with the greatest moment")
    remedy = _("If the storeys below are a rigid basement, start the model on top of them.")
    return Finding("moment_above", label, reason, [M, M_base], "EN 1998-1 5.4.2.4(5)", remedy)


def second_order_too_large(drift: Any) -> Finding:
    label, reason = _("Second-order effects"), _("$theta$ is over 0.2, so the actions on this wall are too small.")
    return Finding("second_order", label, reason, [drift.x.theta, drift.y.theta], "EN 1998-1 4.4.2.2(3)")


def bending_not_assessed(wall: Any) -> Finding:
    return _overloaded(wall, "bending", _("Bending with axial force"), "EN 1992-1-1 6.1")


def shear_not_assessed(wall: Any, confined: bool) -> Finding:
    return _overloaded(wall, "shear", _("Shear and confinement") if confined else _("Shear"), "EN 1992-1-1 6.2")


def _overloaded(wall: Any, key: str, label: Text, reference: str) -> Finding:
    return Finding(key, label, _("The section cannot carry the axial force."), [wall.N_min, wall.N_max], reference)


def too_low_for_the_truss_model(name: str, wall: Any) -> Finding | None:
    needs_no_bars = all(hasattr(case, "V_Rd_c") and case.V_Ed <= case.V_Rd_c for case in wall.sheared_cases)
    if wall.h_w >= wall.z or needs_no_bars:
        return None
    reason = _(
        "Wall {name} is lower than its lever arm, so the truss model for shear is outside its range. "
        "Confirm the web bars with struts and ties.",
        name=name,
    )
    return Finding("low_wall", _("Truss model for shear"), reason, [wall.h_w, wall.z], "EN 1992-1-1 6.2.3(2)")


def envelope_not_shared_out(entry: Inputs) -> Finding:
    reason = _("The piece stands beside another on one wall, and the envelope is not shared out between them.")
    return Finding("envelope", _("Bending under the moment envelope"), reason, [entry.wall], "EN 1998-1 5.4.2.4(5)")


def shear_below_the_envelope(wall: Any, V_env: Value) -> Finding | None:
    if V_env <= wall.V_Ed:
        return None
    reason = _("The envelope of the dual system is above the shear that this piece is checked for.")
    return Finding("shear_envelope", _("Shear under the envelope"), reason, [V_env, wall.V_Ed], "EN 1998-1 5.4.2.4(8)")


def confinement_past_the_barbell(wall: Any) -> Finding:
    reason = _(
        "The compression zone runs past the barbell, so (5.20) does not hold. "
        "Lengthen the barbell, or use the general method."
    )
    return Finding("confinement", _("Confinement"), reason, [wall.x_u, wall.h_0], "EN 1998-1 5.4.3.4.2(5)")


def confined_length_past_the_barbell(wall: Any) -> Finding:
    return confinement_past_the_barbell(wall)._replace(key="confined_length", label=_("Confined length"))


def links_not_checked(name: str, wall: Any) -> Finding:
    reason = _(
        "Where the vertical bars of wall {name} exceed 2 %, they need links as in a column (EN 1992-1-1 9.6.4). "
        "These are not checked.",
        name=name,
    )
    remedy = _("Spread the bars over a longer or thicker element.")
    return Finding("links", _("Links in the wall"), reason, [wall.rho_v, wall.rho_b], "EN 1992-1-1 9.6.4(1)", remedy)


def wind_may_govern(wall: Any) -> Finding | None:
    if wall.M_w_d <= max(wall.case.M_Ed) and wall.V_w_d <= max(wall.case.V_Ed_0):
        return None
    reason = _("The wall's share of the wind may exceed the actions that it is checked for.")
    remedy = _("Give the walls' positions, and add wall_forces to the sheets.")
    return Finding("wind", _("Resistance to wind"), reason, [wall.M_w_d, wall.V_w_d], "EN 1990 6.4.3.2", remedy)


def heavier_than_the_building(criterion: Value) -> Finding:
    reason = _(
        "The walls carry more than the weight of the seismic mass. "
        "Too high an axial force overstates the resistance to bending, sliding and uplift."
    )
    label, remedy = (
        _("The axial forces agree with the building's weight"),
        _("Correct the axial forces, or the masses."),
    )
    return Finding("axial_forces", label, reason, [criterion], "EN 1998-1 3.2.4(2)", remedy)
