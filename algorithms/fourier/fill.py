"""Smooth filling of no-data, from coarse blocks down to single cells."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..arrays import Array
from ..chebyshev import chebyshev
from ..progress import Progress, part, silent
from ..resample import block_means, resize

_BAND_CELLS = 4
"""Farther into a gap, the coarser level's surface is already smooth enough."""
_TENSION = 0.25
"""Smith and Wessel's (1990) value for potential fields: it stops overshoots in wide gaps."""
_SWEEPS = 12
"""Enough to take out the kink at the edge of the data; each costs a pass over the band."""
_DAMPED_SHARE = 1 / 120
"""Of the largest eigenvalue. Smoother errors are left to the coarser levels."""


def fill_gaps(
    values: Array, coarse: Array | None = None, factor: int = 1, progress: Progress = silent
) -> Array:
    """Replace NaN by a surface that meets the data without a step and nearly without a kink.

    Each level starts from the next coarser one and relaxes the cells near data towards minimum
    curvature in tension. A tile passes the filled means of its blocks of ``factor`` cells (a power
    of two) as ``coarse``, and so gets the values that the whole grid would.
    """
    if coarse is not None and factor == 1:
        return coarse
    missing = np.isnan(values)
    if not missing.any():
        return values
    if coarse is None and (min(values.shape) <= 2 or missing.all()):
        return np.where(missing, 0 if missing.all() else values[~missing].mean(), values).astype(values.dtype)
    halved = fill_gaps(block_means(values, 2), coarse, factor // 2, part(progress, 0, 0.3))
    rows, columns = (np.clip(np.arange(n) / 2 - 0.25, 0, (n - 1) // 2) for n in values.shape)
    filled = resize(halved, rows, columns)
    np.copyto(filled, values, where=~missing)
    near = ndimage.maximum_filter(~missing, size=2 * _BAND_CELLS + 1)
    return _relax(filled, missing & near, part(progress, 0.3, 1))


def _relax(values: Array, free: Array, progress: Progress) -> Array:
    """Chebyshev iteration on the ``free`` cells for (1 - T) del^4 u - T del^2 u = 0."""
    rows, columns = values.shape
    row, column = np.nonzero(free)
    flat = values.ravel()

    def at(*offsets: tuple[int, int]) -> list[Array]:
        return [
            np.clip(row + down, 0, rows - 1) * columns + np.clip(column + right, 0, columns - 1)
            for down, right in offsets
        ]

    stiff = 1 - _TENSION
    centre = row * columns + column
    rings = (
        (-8 * stiff - _TENSION, at((0, 1), (0, -1), (1, 0), (-1, 0))),
        (2 * stiff, at((1, 1), (1, -1), (-1, 1), (-1, -1))),
        (stiff, at((0, 2), (0, -2), (2, 0), (-2, 0))),
    )

    def residual() -> Array:
        here = flat[centre]
        return -sum((weight * (sum(flat[i] for i in ring) - 4 * here) for weight, ring in rings), 0 * here)

    highest = 64 * stiff + 8 * _TENSION
    for sweep, step in enumerate(chebyshev(residual(), residual, highest * _DAMPED_SHARE, highest, _SWEEPS)):
        progress(sweep / _SWEEPS)
        flat[centre] += step
    return flat.reshape(values.shape)
