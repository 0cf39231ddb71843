"""Accelerograms before they are used: their peaks, their spectra, and the fit of a set to its target."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy

from calcsheets.solvers.oscillators import Accelerogram, response_spectra
from calcsheets.units import Acceleration, Ratio, Time

__all__ = ["record_facts", "record_trace", "scaled_record", "set_spectra", "spectral_acceleration", "spectrum_periods"]

# At twice this spacing, the bottom of a dip in a 5 % damped spectrum can be missed by over 1 %.
_CHECKED_RATIO = 1.01
_PLOTTED_RATIO = 1.08
_SHORTEST_PLOTTED = 0.03
_LAST_SECONDS = 0.5


class RecordFacts(NamedTuple):
    a_max: Acceleration
    dt: Time
    duration: Time
    # The largest acceleration of the last half second, over a_max.
    ending: Ratio


class Trace(NamedTuple):
    t: Time
    a: Acceleration


class SetSpectra(NamedTuple):
    # Records, or pairs, × periods.
    each: Acceleration
    mean: Acceleration
    # From 1: the period within the range at which the mean is the least share of the target.
    lowest: int


def record_facts(record: Accelerogram) -> RecordFacts:
    sizes = numpy.abs(record.a)
    last = sizes[-math.ceil(_LAST_SECONDS / record.dt) :]
    return RecordFacts(sizes.max(), record.dt, (len(sizes) - 1) * record.dt, last.max() / sizes.max())


def scaled_record(record: Accelerogram, k: Ratio) -> Accelerogram:
    return Accelerogram(k * record.a, record.dt)


def record_trace(record: Accelerogram) -> Trace:
    return Trace(record.dt * numpy.arange(len(record.a)), record.a)


def same_motion(first: Accelerogram, second: Accelerogram) -> bool:
    """Whether one is the other, though scaled, reversed, rounded or cut short."""
    count = min(len(first.a), len(second.a))
    a, b = first.a[:count], second.a[:count]
    return bool(abs(a @ b) > 0.999 * math.sqrt((a @ a) * (b @ b)))


def spectrum_periods(T_low: Time, T_high: Time, T_end: Time, corners: Time) -> Time:
    """Close-set over the range that is checked, and wider to either side, as far as T_end at most."""
    before = _geometric(min(_SHORTEST_PLOTTED, T_low), T_low, _PLOTTED_RATIO)
    after = _geometric(T_high, min(1.25 * T_high, T_end), _PLOTTED_RATIO)
    within = _geometric(T_low, T_high, _CHECKED_RATIO)
    return numpy.unique(numpy.concatenate([before[:-1], within, after[1:], corners[corners < after[-1]]]))


def spectral_acceleration(a: Acceleration, dt: Time, T: Time, xi: Ratio) -> Acceleration:
    return response_spectra([Accelerogram(a, dt)], numpy.array([T]), xi)[0, 0]


def set_spectra(
    records: Sequence[Accelerogram],
    T: Time,
    xi: Ratio,
    target: Acceleration,
    T_low: Time,
    T_high: Time,
    partners: Sequence[Accelerogram] = (),
) -> SetSpectra:
    """With partners, a pair's spectrum is the square root of the sum of the squares of its two."""
    each = response_spectra([*records, *partners], T, xi)
    if len(partners):
        each = numpy.hypot(*numpy.split(each, 2))
    mean = each.mean(axis=0)
    shares = numpy.where((T_low <= T) & (T_high >= T), mean / target, numpy.inf)
    return SetSpectra(each, mean, int(shares.argmin()) + 1)


def _geometric(first: float, last: float, ratio: float) -> numpy.ndarray:
    return numpy.geomspace(first, last, math.ceil(math.log(last / first) / math.log(ratio)) + 1)
