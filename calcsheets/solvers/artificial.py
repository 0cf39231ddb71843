"""Artificial accelerograms: waves of random phase under an envelope, adjusted until their spectrum matches a target."""

import math
import random
from typing import NamedTuple

import numpy

from calcsheets.solvers.oscillators import Accelerogram, pseudo_accelerations
from calcsheets.units import Acceleration, Ratio, Time

__all__ = ["artificial_records", "matching_periods"]

_RISE, _DECAY = 2.0, 8.0
_ROUNDS = 14
_MATCHED_PERIODS = 80
_LONGEST_MATCHED = 4.0
# Slower waves would only make the ground wander.
_LOWEST_FREQUENCY = 0.15


class Matching(NamedTuple):
    dt: Time
    T: Time


class Artificial(NamedTuple):
    # Of Accelerogram.
    records: numpy.ndarray
    rise: Time
    decay: Time


def matching_periods(T_B: Time) -> Matching:
    """A spectrum that reaches its plateau early needs quicker waves, and so a shorter step."""
    dt = 0.01 if T_B >= 0.1 else 0.005
    return Matching(dt, numpy.geomspace(3 * dt, _LONGEST_MATCHED, _MATCHED_PERIODS))


def artificial_records(
    count: int, seed: int, T_s: Time, dt: Time, T: Time, target: Acceleration, a_0: Acceleration, xi: Ratio
) -> Artificial:
    """Each has the peak a_0 and a stationary part of length T_s, and does not depend on how many are made."""
    t = dt * numpy.arange(round((_RISE + T_s + _DECAY) / dt) + 1)
    envelope = (numpy.minimum(t / _RISE, 1) * numpy.clip((t[-1] - t) / _DECAY, 0, 1)) ** 2
    size = 2 ** math.ceil(math.log2(1.5 * len(t)))
    f = numpy.fft.rfftfreq(size, dt)[1:]
    f_matched = 1 / T[::-1]

    def at_each_frequency(by_period: numpy.ndarray) -> numpy.ndarray:
        return numpy.concatenate([[0], numpy.interp(numpy.log(f), numpy.log(f_matched), by_period[::-1])])

    # A resonant oscillator's peak goes as the amplitude times √f. Those near the ground's own peak need no waves.
    amplitudes = at_each_frequency(target / numpy.sqrt(1 / T + T**-2 / 10))
    amplitudes[1:] *= f >= _LOWEST_FREQUENCY
    phases = numpy.array([_phases(seed, number, len(amplitudes)) for number in range(count)])
    waves = numpy.fft.irfft(amplitudes * numpy.exp(1j * phases), size)[:, : len(t)]
    a = envelope * waves * (a_0 / 3 / waves.std(axis=1, keepdims=True))

    best, least = a.copy(), numpy.full(count, numpy.inf)
    for _round in range(_ROUNDS):
        a = _at_rest_in_the_end(numpy.array([_with_peak(each, a_0, dt) for each in a]), envelope, t)
        a *= a_0 / numpy.abs(a).max(axis=1, keepdims=True)
        stretches = pseudo_accelerations(a.T, dt, 2 * math.pi / T, xi)
        wanted = target / numpy.max([numpy.abs(A).max(axis=0) for A in stretches], axis=0)
        misfit = (numpy.log(wanted) ** 4).mean(axis=1)
        better = misfit < least
        best[better], least[better] = a[better], misfit[better]
        gains = numpy.array([at_each_frequency(each) for each in wanted])
        # The adjustment leaks into the quiet ends, which are pressed down again.
        a = numpy.fft.irfft(numpy.fft.rfft(a, size) * gains, size)[:, : len(t)] * numpy.minimum(10 * envelope, 1)
    return Artificial(numpy.array([Accelerogram(each, dt) for each in best]), _RISE, _DECAY)


def _phases(seed: int, number: int, count: int) -> list[float]:
    # Python promises this sequence for every release. numpy does not.
    chance = random.Random(1000 * seed + number)
    return [2 * math.pi * chance.random() for _wave in range(count)]


def _with_peak(a: numpy.ndarray, a_0: float, dt: float) -> numpy.ndarray:
    """Cuts the peaks over a_0, or else lifts the highest to it."""
    at = int(numpy.abs(a).argmax())
    nearness = numpy.exp(-(((numpy.arange(len(a)) - at) * dt / 0.03) ** 2))
    return numpy.clip(a * (1 + max(a_0 / abs(a[at]) - 1, 0) * nearness), -a_0, a_0)


def _at_rest_in_the_end(a: numpy.ndarray, envelope: numpy.ndarray, t: numpy.ndarray) -> numpy.ndarray:
    """Takes away two slow shapes, so that the ground ends with no velocity and no displacement."""
    integrals = numpy.array([numpy.ones_like(t), t[-1] - t])
    shapes = envelope * integrals
    return a - numpy.linalg.solve(integrals @ shapes.T, integrals @ a.T).T @ shapes
