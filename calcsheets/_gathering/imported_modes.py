"""For the sheet on modal analysis, where the modes are the rows of another program's table."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from calcsheets._gathering.matrices import pick
from calcsheets._project.inputs import Inputs
from calcsheets._record.value import Value
from calcsheets.clauses import ec8

# A short table is printed whole. Of a longer one, the modes with most mass are, and any other that must be included.
_ROWS_OF_A_SHORT_TABLE = 12
_ROWS_OF_A_LONG_TABLE = 8


class Selection(NamedTuple):
    # The modes that have mass in the direction. Each is either listed, or printed only as a part of the rest.
    moving: list[Inputs]
    listed: list[Inputs]
    rest: list[Inputs]
    # The one that has most.
    main: Inputs


def select(modes: Sequence[Inputs], direction: str) -> Selection:
    moving = [mode for mode in modes if mode[direction] > 0]
    by_mass = sorted(moving, key=lambda mode: mode[direction], reverse=True)
    others = by_mass[_ROWS_OF_A_LONG_TABLE:] if len(moving) > _ROWS_OF_A_SHORT_TABLE else []
    small = {mode.number for mode in others if ec8.no_large_mode_left_out(mode[direction].quantity)}
    listed = [mode for mode in moving if mode.number not in small]
    return Selection(moving, listed, [mode for mode in moving if mode.number in small], by_mass[0])


def results_of(modes: Sequence[Inputs], results: Any) -> list[Any]:
    """`results` are those of one direction, here and below."""
    return [results[f"mode{mode.number}"] for mode in modes]


def base_shears(modes: Sequence[Inputs], direction: str, results: Any, zero: Value) -> list[Value]:
    """Of every mode in the table, to match the matrix of correlations."""
    return [results[f"mode{mode.number}"].V_b if mode[direction] > 0 else zero for mode in modes]


class Terms(NamedTuple):
    """Of some modes: their base shears, their correlations with the main mode, and their correlated sums."""

    V: list[Value]
    rho: list[Value]
    C: list[Value]


def terms(modes: Sequence[Inputs], main: Inputs, rho: Value, results: Any) -> Terms:
    return Terms(
        [mode.V_b for mode in results_of(modes, results)],
        [pick(rho, main.number, mode.number) for mode in modes],
        [pick(results.V_b_correlated, mode.number) for mode in modes],
    )


def second_largest(listed: Sequence[Inputs], main: Inputs, direction: str) -> Inputs:
    return max((mode for mode in listed if mode.number != main.number), key=lambda mode: mode[direction])


class Twisting(NamedTuple):
    mode: Inputs
    # The main mode with the shorter period.
    sway: Inputs


def slow_twisting(modes: Sequence[Inputs]) -> Twisting | None:
    """The building's mode in torsion, if the table has rotational masses and that mode is slower than a main mode."""
    if not modes or modes[0].theta is None:
        return None
    mains = [select(modes, direction).main for direction in "xy"]
    # About an axis away from the centre of mass, a mode of pure sway has rotational mass too.
    others = [mode for mode in modes if mode.number not in (main.number for main in mains)]
    twisting = (mode for mode in others if mode.theta > mode.x and mode.theta > mode.y)
    mode, sway = max(twisting, key=lambda mode: mode.theta, default=None), min(mains, key=lambda main: main.T)
    if mode is None or not ec8.is_torsional_mode(mode.theta.quantity, mode.x.quantity, mode.y.quantity):
        return None
    return Twisting(mode, sway) if ec8.twists_more_slowly_than_it_sways(mode.T.quantity, sway.T.quantity) else None


def may_twist_unseen(modes: Sequence[Inputs]) -> bool:
    """Whether the slowest mode hardly sways, in a table that cannot tell torsion from a local mode."""
    if not modes or modes[0].theta is not None:
        return False
    slowest, sway = max(modes, key=lambda mode: mode.T), max(select(modes, axis).main.T for axis in "xy")
    hardly_sways = ec8.no_large_mode_left_out(max(slowest.x, slowest.y).quantity)
    return bool(hardly_sways and ec8.twists_more_slowly_than_it_sways(slowest.T.quantity, sway.quantity))
