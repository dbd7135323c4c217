"""Running a function of a grid over a whole survey: at once, or in overlapping tiles."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Callable

import numpy as np

from ....algorithms.arrays import Array
from ....algorithms.box import Box
from ....algorithms.errors import InputError
from ....algorithms.fourier.transform import HALO_BLOCKS
from ....algorithms.grid import Grid
from ....algorithms.jobs import Workers, call_on_grid
from ....algorithms.messages import tr
from ....algorithms.progress import Progress, part
from ....algorithms.resample import bilinear, block_means
from .frames import Frame, LocalFrame, mapped
from .survey import Survey

_TILES_AT_ONCE = 2
_REACH_CELLS = 64
_FAR_KM = 4000.0
_RESAMPLING_BYTES = 30
_TIE_BREAK = 0.0137
"""Of a cell. Keeps a contact that runs exactly along a cut wholly on one side of it."""


@dataclass(frozen=True, eq=False)
class Tile:
    """``pixels`` is the part of the raster that it answers for; ``cells`` has the shape of its grid."""

    survey: Survey
    frame: Frame
    pixels: Box
    cells: Grid

    def owns(self, x: Array, y: Array) -> Array:
        # At the raster's own edge there is no other side to fall on.
        row, column = (
            np.where(np.abs(a) < _TIE_BREAK, 0, a - _TIE_BREAK) for a in self.survey.layout.to_pixel(x, y)
        )
        return (
            (row >= self.pixels.top)
            & (row < self.pixels.bottom)
            & (column >= self.pixels.left)
            & (column < self.pixels.right)
        )

    def true_north(self, easting_km: Array, northing_km: Array) -> Array:
        """Its azimuth in the frame, in degrees, at many places."""
        mesh = self.frame.azimuths(self.frame.true_north, self.cells)
        row, column = mesh.index(easting_km, northing_km)
        return bilinear(np.pad(mesh.values, 1, "reflect", reflect_type="odd"), row + 1, column + 1)

    def on_pixels(self, values: Array, progress: Progress, smooth: bool = True) -> Array:
        """A result on the raster's own cells, empty where the raster is."""
        result = self.frame.on_pixels(self.cells.with_values(values), self.pixels, progress, smooth)
        if isinstance(self.frame, LocalFrame):
            result[np.isnan(self.survey.band.read(self.pixels))] = np.nan
        return result


class Tiling:
    """``arrays`` is how many grids' worth of memory the function needs.

    Tiles depend on the memory budget alone, so the result does not depend on the number of workers.
    """

    def __init__(self, survey: Survey, budget_bytes: float, arrays: float, reach_km: float = 0.0) -> None:
        self.survey = survey
        cell_bytes = arrays * np.dtype(survey.band.dtype).itemsize + (
            0 if survey.own_frame else _RESAMPLING_BYTES
        )
        self.parts = self._regions = [
            (frame, region) for region in survey.regions() if (frame := survey.frame(region))
        ]
        self.factor = self.halo = 0
        self._far: tuple[Frame | None, Box, Grid | None] = (None, survey.layout.box, None)
        frame, region = self.parts[0]
        if region == survey.layout.box and math.prod(frame.cover(region).shape) * cell_bytes <= budget_bytes:
            return
        side = math.sqrt(budget_bytes / _TILES_AT_ONCE / cell_bytes)
        shape: tuple[float, ...] = survey.layout.box.shape
        if not survey.own_frame:
            shape = tuple(
                min(n * km, 2 * _FAR_KM) / survey.frame_cell_km
                for n, km in zip(shape, (survey.row_km, survey.column_km))
            )
        self.factor = max(8, 2 ** math.ceil(math.log2(2.5 * math.sqrt(math.prod(shape)) / side)))
        self.halo = HALO_BLOCKS * self.factor + math.ceil(max(reach_km / survey.frame_cell_km, _REACH_CELLS))
        if side < 3 * self.halo:
            raise InputError(
                tr(
                    "The memory budget is too small for this grid: give at least {least:,.0f} MB.",
                    least=math.ceil(_TILES_AT_ONCE * cell_bytes * (3 * self.halo) ** 2 / 2**20),
                )
            )
        self.parts = [
            (frame, box) for frame, region in self.parts for box in survey.split(region, side - 2 * self.halo)
        ]

    def map(
        self, prepare: Callable[[Frame, Grid], Callable[..., Any]], workers: Workers, progress: Progress
    ) -> Iterator[tuple[Tile, Any]]:
        """``prepare(frame, extent)`` gives the function for a frame, to be called with a grid and
        ``progress``.

        ``extent`` spans all that the function will see. Empty tiles are skipped.
        """
        tiles: deque[Tile] = deque()
        self._check = part(progress, 0, 0)

        def jobs() -> Iterator[tuple[Callable[..., Any], Grid]]:
            for frame, region in self.parts:
                if self.factor and np.isnan(self.survey.band.read(region)).all():
                    continue
                grid = self._grid(frame, region)
                tiles.append(
                    Tile(
                        self.survey,
                        frame,
                        region,
                        grid.with_values(np.broadcast_to(np.float32(0), grid.shape)),
                    )
                )
                yield prepare(frame, grid.surroundings or grid), grid

        if workers.executor is None:
            workers = replace(workers, count=min(workers.count, _TILES_AT_ONCE))
        for result in workers.map(call_on_grid, jobs(), len(self.parts), progress):
            yield tiles.popleft(), result

    def _grid(self, frame: Frame, region: Box) -> Grid:
        box = frame.cover(region)
        if not self.factor:
            return frame.read(self.survey.band.read, box, self._check)
        if frame is not self._far[0]:
            self._far = frame, *self._surroundings(frame)
        _, whole, surroundings = self._far
        grid = frame.read(self.survey.band.read, box.grown(self.halo, self.factor).within(whole), self._check)
        return replace(grid, surroundings=surroundings)

    def _block_means(self, frame: Frame, box: Box) -> Array:
        strips = []
        for strip in box.strips(self.factor):
            self._check(0.0)
            strips.append(
                block_means(frame.read(self.survey.band.read, strip, self._check).values, self.factor)
            )
        return np.vstack(strips)

    @cached_property
    def _means(self) -> Array:
        """Of the raster as it is stored, for a survey that needs several frames."""
        return self._block_means(Frame(self.survey.layout, 1, 1), self.survey.layout.box)

    def _surroundings(self, frame: Frame) -> tuple[Box, Grid]:
        """The block means in a frame, and the part of its lattice that they cover."""
        own = frame.cover(next(region for other, region in self._regions if other is frame))
        if len(self._regions) == 1:
            return own, frame.grid(self._block_means(frame, own), own, self.factor)
        far = math.ceil(_FAR_KM / frame.cell_east_km)
        row, column = (np.clip(a, -far, far) for a in frame.from_pixel(*self.survey.layout.box.mesh(65)))
        whole = Box.around(np.append(row, own[:2]), np.append(column, own[2:])).grown(0, self.factor)

        def to_blocks(row: Array, column: Array) -> tuple[Array, Array]:
            row, column = frame.to_pixel(row * self.factor, column * self.factor)
            return row / self.factor, column / self.factor

        row, column = mapped(to_blocks, Box(*(end // self.factor for end in whole)), self._check)
        layout = self.survey.layout
        inside = (
            (row >= 0)
            & (row <= layout.rows / self.factor)
            & (column >= 0)
            & (column <= layout.columns / self.factor)
        )
        means = bilinear(np.pad(self._means, 1, "edge"), row + 0.5, column + 0.5)
        return whole, frame.grid(
            np.where(inside, means, np.nan).astype(self._means.dtype), whole, self.factor
        )
