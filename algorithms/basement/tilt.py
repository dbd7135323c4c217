"""Tilt-depth (Salem et al. 2007, 2010), with the finite contact of Salem et al. (2014)."""

from __future__ import annotations

import math
from functools import partial

import numpy as np
from scipy import ndimage

from ..arrays import Array
from ..checks import check_positive, check_range
from ..flags import flag_where
from ..fourier.filters import cell_by_cell, prepared
from ..fourier.noise import grid_noise
from ..fourier.pole import Reduction
from ..fourier.truncation import truncation_error
from ..grid import Grid
from ..jobs import in_strips
from ..messages import tr
from ..progress import Progress, part, silent
from ..resample import bicubic, bilinear
from .contour import zero_contour
from .solutions import Flag, Picks, near_edge

ANGLE = 25.0
"""Salem et al. (2010) use about this in place of 45 degrees, whose contours run into the neighbours'."""
DEEPEST_CELLS = 200
"""It bounds the search. No grid is made with cells so small beside its sources."""
_NOISE_MARGIN = 4.0
"""Deviations of the noise's own gradient, which chance seldom passes."""
_EDGE_MARGIN = 1.5
"""Cutting a field off shifts its vertical derivative, which can draw a false zero contour near the edge."""


def finite_tilt_depth(apparent_km: Array, bottom_km: Array, angle: float) -> Array:
    """Solve N = atan(h / zt) + atan(h / zb) for zt, where h = apparent tan N."""
    half_width = apparent_km * math.tan(math.radians(angle))
    return half_width / np.tan(math.radians(angle) - np.arctan(half_width / bottom_km))


def tilt_picks(
    grid: Grid,
    *,
    angle: float = ANGLE,
    continuation_km: float = 0.0,
    reduction: Reduction | None = None,
    noise: float | None = None,
    deepest_km: float | None = None,
    lines: bool = False,
    band: bool = False,
    progress: Progress = silent,
) -> Picks:
    """Contacts on the zero contour of tilt, with their depths (Salem et al. 2007, 2010).

    The depth is h / tan N, where h is half the distance between the -N and +N contours along the normal.
    The quality is the shorter side over the longer. ``depth_solutions`` is the whole workflow.

    Args:
        grid: The anomaly in nT: at the pole, unless a ``reduction`` is given.
        angle: N, in degrees. A small one suffers less from neighbours, and more from noise.
        continuation_km: How far to continue the field upward first, to quieten noise.
        reduction: Takes the grid to the pole.
        noise: The rms of the white noise, in the unit of the values. None estimates it.
        deepest_km: The greatest apparent depth to accept. None is 200 cells.
        lines, band: Also fill in ``following`` and ``band`` of the result.
        progress: Takes the fraction done, and may raise ``Cancelled``.

    Returns:
        Picks whose ``extra`` has ``strike`` (degrees) and the total horizontal ``gradient`` (nT/km).
    """
    check_range(tr("The tilt angle"), angle, 5, 60)
    deepest_km = DEEPEST_CELLS * grid.cell_km if deepest_km is None else deepest_km
    check_positive(tr("The greatest depth"), deepest_km)
    transform = prepared(grid, continuation_km, reduction, part(progress, 0, 0.3))
    horizontal = cell_by_cell(
        lambda east, north: np.sqrt(east * east + north * north),
        [transform.inverse(east=1), transform.inverse(north=1)],
    )
    progress(0.45)
    vertical, missing = transform.inverse(down=1), transform.missing
    del transform
    # Over a contact tan(tilt) is linear in distance, or nearly so, and interpolates well.
    target = math.tan(math.radians(angle))
    limit = max(2.5, 3 * target)
    tangent = cell_by_cell(lambda z, h: np.clip(z / h, -limit, limit), [vertical, horizontal])
    contour = zero_contour(vertical, lines)
    del vertical
    progress(0.6)

    east, north = contour.by_column / grid.cell_east_km, -contour.by_row / grid.cell_north_km
    azimuth = np.arctan2(east, north)
    steps = (-np.cos(azimuth) / grid.cell_north_km, np.sin(azimuth) / grid.cell_east_km)
    sides = np.full((2, azimuth.size), np.nan)
    flags = np.zeros(azimuth.size, np.int32)
    first_step = min(grid.cell_east_km, grid.cell_north_km) / 2

    def walk_both_ways(some: slice) -> None:
        start = (contour.row[some], contour.column[some])
        for side, sign in enumerate((-1, 1)):
            heading = (sign * steps[0][some], sign * steps[1][some])
            sides[side, some], stopped = _walk(
                tangent, start, heading, sign * target, first_step, 2 * deepest_km * target
            )
            flags[some] |= stopped

    in_strips(walk_both_ways, (azimuth.size, 4), part(progress, 0.6, 0.9))
    half_width = sides.mean(axis=0)
    apparent = half_width / target
    gradient = bilinear(horizontal, contour.row, contour.column)
    floor = grid_noise(grid, noise, continuation_km, 1) * (reduction.noise_gain if reduction else 1)
    flags |= flag_where(gradient < _NOISE_MARGIN * floor, Flag.NOISE)
    flags |= flag_where(apparent > deepest_km, Flag.TOO_DEEP)
    flags |= flag_where(
        near_edge(grid, missing, contour.row, contour.column, _EDGE_MARGIN * apparent), Flag.EDGE
    )
    place = grid.position(contour.row, contour.column)
    # Where the field is nearly flat, that shift can reach many depths in from the edge.
    flags |= flag_where(truncation_error(grid, *place) > gradient, Flag.EDGE)
    between = np.abs(tangent) <= target if band else None
    return Picks(
        *place,
        apparent,
        sides.min(axis=0) / sides.max(axis=0),
        flags,
        continuation_km,
        partial(finite_tilt_depth, angle=angle),
        {"strike": (np.degrees(azimuth) + 90) % 180, "gradient": gradient},
        contour.following,
        _band(grid, between, contour.row, contour.column, sides.max(axis=0)) if between is not None else None,
    )


def _walk(
    tangent: Array,
    start: tuple[Array, Array],
    heading: tuple[Array, Array],
    target: float,
    first_step_km: float,
    farthest_km: float,
) -> tuple[Array, Array]:
    """Km from each start to where ``tangent`` reaches ``target``, or NaN and the reason."""
    found = np.full(start[0].size, np.nan)
    flags = np.zeros(found.size, np.int32)
    active, previous, walked = np.arange(found.size), np.zeros(found.size), 0.0
    while active.size and walked < farthest_km:
        step = max(first_step_km, walked / 10)
        walked += step
        share = bilinear(tangent, *(a[active] + walked * b[active] for a, b in zip(start, heading))) / target
        arrived = share >= 1
        done, slope = active[arrived], (share - previous)[arrived] / step
        guess = walked - (share[arrived] - 1) / slope
        excess = bicubic(tangent, *(a[done] + guess * b[done] for a, b in zip(start, heading))) / target - 1
        found[done] = guess - np.clip(np.nan_to_num(excess), -0.1, 0.1) * np.minimum(1 / slope, guess)
        flags[active[np.isnan(share)]] = Flag.EDGE
        flags[active[share <= previous]] = Flag.NOT_MONOTONIC
        going = (share > previous) & ~arrived
        active, previous = active[going], share[going]
    flags[active] = Flag.TOO_DEEP
    return found, flags


def _band(grid: Grid, between: Array, row: Array, column: Array, width_km: Array) -> Array:
    owner = np.full(grid.shape, -1, np.int32)
    if not row.size:
        return owner
    owner[np.rint(row).astype(np.intp), np.rint(column).astype(np.intp)] = np.arange(row.size)
    spacing = (grid.cell_north_km, grid.cell_east_km)
    nearest = ndimage.distance_transform_edt(owner < 0, spacing, return_distances=False, return_indices=True)
    cells = np.nonzero(between & (owner < 0))
    pick = owner[nearest[0][cells], nearest[1][cells]]
    distance = np.hypot((cells[0] - row[pick]) * spacing[0], (cells[1] - column[pick]) * spacing[1])
    owner[cells] = np.where(distance <= 1.25 * width_km[pick] + grid.cell_km, pick, -1)
    return owner
