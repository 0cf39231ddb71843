"""Keeps floating-point noise off the page."""

import numpy

# In N, or in Nm for a moment.
NEGLIGIBLE_FORCE = 1e-6


def without_noise(array: numpy.ndarray, axis: int | None = None, noise: float = 1e-13) -> numpy.ndarray:
    """Members that are nothing beside the largest become zero."""
    size = numpy.abs(array)
    return numpy.where(size < noise * size.max(axis=axis, keepdims=True), 0.0, array)
