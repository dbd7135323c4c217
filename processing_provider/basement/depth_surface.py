"""A surface through the solutions of a survey: fitted on coarse cells, and given on the survey's own."""

from __future__ import annotations

import math

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.fourier.fill import fill_gaps
from ...algorithms.grid import Array, Grid
from ...algorithms.gridding.curvature import block_average, check_nodes, minimum_curvature
from ...algorithms.messages import tr
from ...algorithms.progress import Progress
from ...algorithms.resample import resize
from ..io.layout import Box
from ..io.survey import Survey
from .solving import Batch


class DepthSurface:
    def __init__(self, survey: Survey, cell_km: float) -> None:
        self._survey, self._fine = survey, survey.cells()
        shape = [
            math.ceil(n * km / cell_km) for n, km in zip(self._fine.shape, (survey.row_km, survey.column_km))
        ]
        check_nodes(*shape)
        self._cells = Grid(np.broadcast_to(np.float32(0), shape), cell_km, cell_km)
        self._medians: list[list[Array]] = []

    def add(self, batch: Batch, progress: Progress) -> None:
        """Only the median in each cell is kept, so memory does not grow with the number of solutions."""
        used = batch.owned & batch.found.ok
        row, column = self._survey.layout.to_pixel(batch.x[used], batch.y[used])
        east, north = self._fine.position(row - 0.5, column - 0.5)
        row, column = (np.rint(index).astype(np.intp) for index in self._cells.index(east, north))
        nodes = row * self._cells.shape[1] + column
        self._medians.append(block_average(nodes, [east, north, batch.found.zt_km[used]], median=True)[1])

    def fit(self, tension: float, blank_km: float | None, low_pass_km: float, progress: Progress) -> float:
        """Returns the blanking distance."""
        east, north, depth = (np.concatenate(column) for column in zip(*self._medians))
        if depth.size < 3:
            raise InputError(
                tr(
                    "Too few solutions are accepted for a surface: use more continuation, a deeper bottom "
                    "or a larger grid."
                )
            )
        surface, blank_km = minimum_curvature(
            east,
            north,
            depth,
            self._cells,
            tension=tension,
            blank_km=blank_km,
            low_pass_km=low_pass_km,
            median=True,
            progress=progress,
        )
        self._blank = np.isnan(surface.values)
        # Between sparse solutions a spline may swing beyond all of them.
        self._values = np.clip(fill_gaps(surface.values), depth.min(), depth.max()).astype(np.float32)
        return blank_km

    def on(self, box: Box) -> Array:
        rows, columns = self._cells.index(
            *self._fine.position(np.arange(box.top, box.bottom), np.arange(box.left, box.right))
        )
        values = resize(self._values, rows, columns)
        blank = self._blank[np.rint(rows).astype(np.intp)][:, np.rint(columns).astype(np.intp)]
        values[blank | np.isnan(self._survey.band.read(box))] = np.nan
        return values
