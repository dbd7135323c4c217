"""A smooth basement surface from scattered depth solutions."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..errors import InputError
from ..fourier.fill import fill_gaps
from ..grid import Array, Grid
from ..gridding.curvature import TENSION, check_nodes, low_pass_sigma, minimum_curvature
from ..messages import tr
from ..progress import Progress, silent
from .solutions import Solutions

_LOW_PASS_DEPTHS = 26
_LOW_PASS_CELLS = 10


class DepthSums:
    """Weighted sums of solutions in coarse ``cells``, so that memory does not grow with their number.

    Depths err by factors, and most where a weak contact is swamped by a strong one. So their logarithms
    are averaged, below a level ``height_km`` above the datum, with the size of each anomaly times its
    squared quality as the weight.
    """

    def __init__(self, cells: Grid, height_km: float) -> None:
        check_nodes(*cells.shape)
        self.cells, self._height_km = cells, height_km
        self._sums = np.zeros((2, *cells.shape))

    def add(self, easting_km: Array, northing_km: Array, found: Solutions, used: Array) -> None:
        """The solutions marked in ``used``, whose positions on ``cells`` are given."""
        picks = found.picks
        gradient = picks.extra["gradient" if "gradient" in picks.extra else "analytic_signal"]
        weight = (gradient * picks.apparent_km * picks.quality**2)[used] + 1e-30
        nearest = [np.rint(index).astype(np.intp) for index in self.cells.index(easting_km, northing_km)]
        nodes = np.ravel_multi_index(nearest, self.cells.shape, mode="clip")
        for total, values in zip(self._sums, (weight, weight * np.log(found.zt_km[used] + self._height_km))):
            total += np.bincount(nodes, values, total.size).reshape(total.shape)

    def _occupied(self) -> Array:
        if np.count_nonzero(self._sums[0]) < 3:
            raise InputError(
                tr(
                    "Too few solutions are accepted for a surface: use more continuation, a deeper bottom "
                    "or a larger grid."
                )
            )
        return self._sums[0] > 0

    def natural_low_pass_km(self) -> float:
        """Distinct contacts lie several depths apart, and a steady mean needs several of them."""
        weight, total = self._sums[:, self._occupied()]
        wanted = max(
            _LOW_PASS_DEPTHS * float(np.exp(np.median(total / weight))), _LOW_PASS_CELLS * self.cells.cell_km
        )
        return min(wanted, 0.4 * min(self.cells.shape) * self.cells.cell_km)

    def surface(
        self,
        low_pass_km: float,
        *,
        tension: float = TENSION,
        blank_km: float | None = None,
        progress: Progress = silent,
    ) -> tuple[Array, Array, float]:
        """Depths on every cell, the cells to blank, and the blanking distance.

        Half of the low-pass averages the solutions by their weights, and half follows the gridding.
        """
        occupied, half = self._occupied(), low_pass_km / np.sqrt(2)
        weight, total = (
            ndimage.gaussian_filter(a, low_pass_sigma(half, self.cells), mode="constant")[occupied]
            for a in self._sums
        )
        means = total / weight
        nodes = np.argwhere(occupied)
        if np.linalg.matrix_rank(nodes - nodes[0]) < 2:
            # One straight contact says nothing across its strike, so the surface is level that way.
            nodes = np.concatenate([nodes + step for step in ((0, 0), (0, 1), (0, -1), (1, 0), (-1, 0))])
            means = np.tile(means, 5)
        surface, blank_km = minimum_curvature(
            *self.cells.position(nodes[:, 0], nodes[:, 1]),
            means,
            self.cells,
            tension=tension,
            blank_km=blank_km,
            low_pass_km=half,
            progress=progress,
        )
        # Between sparse solutions a spline may swing beyond all of them.
        depth = np.exp(np.clip(fill_gaps(surface.values), means.min(), means.max())) - self._height_km
        return depth, np.isnan(surface.values), blank_km
