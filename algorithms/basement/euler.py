"""Euler deconvolution in moving windows (Thompson 1982; Reid et al. 1990)."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..checks import check_positive, check_range
from ..errors import InputError
from ..flags import flag_where
from ..fourier.filters import prepared
from ..fourier.noise import grid_noise
from ..grid import Array, Grid
from ..jobs import in_strips
from ..messages import tr
from ..progress import Progress, part, silent
from .peaks import NOISE_MARGIN
from .solutions import Flag, Picks, near_edge

WINDOW_CELLS = 11
TOLERANCE = 0.15
_DAMPING = 1e-3


def euler_picks(
    grid: Grid,
    *,
    structural_index: float = 0.0,
    window_km: float | None = None,
    tolerance: float = TOLERANCE,
    continuation_km: float = 0.0,
    noise: float | None = None,
    progress: Progress = silent,
) -> Picks:
    """Solve (x - x0) Mx + (y - y0) My - z0 Mz = N (B - M) in windows a quarter of their width apart.

    For index 0 the right side is a free constant. Along the strike of a linear source the position is
    undetermined, so it is held at the window's centre. ``tolerance`` is the greatest standard error of
    depth, as a share of the depth. ``extra`` has that error as ``error_km``.
    """
    check_range(tr("The structural index"), structural_index, 0, 3)
    window_km = WINDOW_CELLS * grid.cell_km if window_km is None else window_km
    check_positive(tr("The window"), window_km)
    cells = (grid.cell_north_km, grid.cell_east_km)
    size = tuple(round(window_km / cell) for cell in cells)
    if min(size) < 4 or size[0] > grid.shape[0] or size[1] > grid.shape[1]:
        raise InputError(
            tr(
                "An Euler window of {window:g} km does not suit this grid: give {least:.3g} to {most:.3g} "
                "km.",
                window=window_km,
                least=4 * grid.cell_km,
                most=min(n * cell for n, cell in zip(grid.shape, cells)),
            )
        )
    transform = prepared(grid, continuation_km, None, part(progress, 0, 0.2))
    step = [max(n // 4, 1) for n in size]
    whole = grid.surroundings or grid
    origin = grid.index(whole.west_km, whole.north_km)
    lattice = tuple(slice(round(first + 0.5) % gap, None, gap) for first, gap in zip(origin, step))
    views = []
    for order in ((1, 0, 0), (0, 1, 0), (0, 0, 1), (0, 0, 0)):
        views.append(sliding_window_view(transform.inverse(*order), size)[lattice])
        progress(0.2 + 0.05 * len(views))
    count = views[0].shape[:2]
    north, east = np.meshgrid(*((np.arange(n) - (n - 1) / 2) * c for n, c in zip(size, cells)), indexing="ij")
    results = np.full((*count, 5), np.nan)

    def work(rows: slice) -> None:
        fields = [view[rows].reshape(-1, east.size).astype(float) for view in views]
        full = ~np.isnan(fields[3]).any(axis=1)
        solved = _solve([f[full] for f in fields], east.ravel(), -north.ravel(), structural_index)
        results[rows].reshape(-1, 5)[full] = solved

    in_strips(work, (count[0], count[1] * east.size), part(progress, 0.4, 0.95))
    found = np.nonzero(results[..., 2] > 0)
    x, y, depth, error, gradient = results[found].T
    centre = grid.position(*(s.start + i * s.step + (n - 1) / 2 for s, i, n in zip(lattice, found, size)))
    flags = flag_where(error > tolerance * depth, Flag.UNCERTAIN)
    flags |= flag_where(np.maximum(np.abs(x), np.abs(y)) > window_km / 2, Flag.OUTSIDE_WINDOW)
    flags |= flag_where(gradient < NOISE_MARGIN * grid_noise(grid, noise, continuation_km, 1), Flag.NOISE)
    flags |= flag_where(near_edge(grid, transform.missing, *grid.index(*centre), depth), Flag.EDGE)
    # A position far outside its window means nothing, so such a pick is shown at the window's edge.
    easting, northing = (c + np.clip(d, -window_km / 2, window_km / 2) for c, d in zip(centre, (x, y)))
    quality = np.clip(1 - error / depth, 0, 1)
    return Picks(easting, northing, depth, quality, flags, continuation_km, None, {"error_km": error})


def _solve(fields: list[Array], east: Array, north: Array, index: float) -> Array:
    """Offsets east and north, depth, its standard error, and the rms gradient, for each window (row)."""
    by_east, by_north, down, value = fields
    strength = np.sqrt(np.mean(by_east**2 + by_north**2 + down**2, axis=1))
    # Taking out the means solves for the background.
    columns = np.stack([by_east, by_north, down, east * by_east + north * by_north + index * value], axis=1)
    columns -= columns.mean(axis=2, keepdims=True)
    products = columns @ columns.transpose(0, 2, 1)
    normal, right = products[:, :3, :3].copy(), products[:, :3, 3]
    spread, axes = np.linalg.eigh(normal[:, :2, :2])
    linear = spread[:, 0] < _DAMPING * spread[:, 1]
    normal[:, :2, :2] += (linear * spread[:, 1])[:, None, None] * axes[:, :, :1] * axes[:, None, :, 0]
    normal += (1e-12 * np.trace(normal, axis1=1, axis2=2) + 1e-300)[:, None, None] * np.eye(3)
    inverse = np.linalg.inv(normal)
    solution = np.einsum("nij,nj->ni", inverse, right)
    misfit = np.maximum(products[:, 3, 3] - np.einsum("ni,ni->n", solution, right), 0)
    return np.column_stack([solution, np.sqrt(misfit / (east.size - 4) * np.abs(inverse[:, 2, 2])), strength])
