"""Combines the modes' responses."""

from typing import NamedTuple

import numpy

from calcsheets.units import AnyKind, Ratio, Time

__all__ = ["closest_pair", "combined", "correlated_sums", "correlation"]


class Pair(NamedTuple):
    """Positions in a list of modes, from 0."""

    longer: int
    shorter: int


def correlation(T: Time, xi: Ratio) -> Ratio:
    """Der Kiureghian's ρ_ij for modes with the same damping."""
    r = numpy.divide.outer(T, T)
    below = (1 - r**2) ** 2 + 4 * xi**2 * r * (1 + r) ** 2
    return numpy.divide(8 * xi**2 * (1 + r) * r**1.5, below, out=numpy.ones_like(r), where=r != 1)


def correlated_sums(E: AnyKind, rho: Ratio) -> AnyKind:
    """Σ_j ρ_kj·E_j for each mode k."""
    return rho @ E


def combined(E: AnyKind, rho: Ratio = None) -> AnyKind:
    """Each row of E over its modes: CQC with ρ, or SRSS without."""
    weighted = E if rho is None else E @ rho
    return numpy.sqrt(numpy.maximum((weighted * E).sum(axis=-1), 0))


def closest_pair(T: Time) -> Pair:
    """The two modes whose periods are nearest in ratio."""
    order = numpy.argsort(-T, kind="stable")
    step = int(numpy.argmax(T[order][1:] / T[order][:-1]))
    return Pair(int(order[step]), int(order[step + 1]))
