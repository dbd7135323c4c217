"""Flat frames of true km in which to work on a raster, and the ways into and out of them.

A frame has a lattice of cells with a corner at its origin; rows count southwards from there.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np
from osgeo import osr

from ....algorithms.arrays import Array, Pair, Values
from ....algorithms.box import Box, Reader
from ....algorithms.ellipsoid import MEAN_RADIUS_KM
from ....algorithms.grid import Grid
from ....algorithms.progress import Progress
from ....algorithms.resample import resize
from ....algorithms.splines import SPLINE_MARGIN, nearest, resampled
from ..places.crs import Crs
from ..places.layout import Layout

Mapping = Callable[[Array, Array], tuple[Array, ...]]

_MESH_CELLS = 24
_NODES = 15


class Frame:
    """The raster's own cells, where one pair of cell sizes is true for all of them."""

    def __init__(
        self, layout: Layout, cell_east_km: float, cell_north_km: float, upside_down: bool = False
    ) -> None:
        self.layout, self.cell_east_km, self.cell_north_km = layout, cell_east_km, cell_north_km
        self._upside_down = upside_down

    def to_map(self, easting_km: Array, northing_km: Array) -> tuple[Array, Array]:
        row = -northing_km / self.cell_north_km
        return self.layout.to_map(
            self.layout.rows - row if self._upside_down else row, easting_km / self.cell_east_km
        )

    def from_map(self, x: Array, y: Array) -> tuple[Array, Array]:
        row, column = self.layout.to_pixel(x, y)
        return column * self.cell_east_km, (
            (row - self.layout.rows) if self._upside_down else -row
        ) * self.cell_north_km

    def lattice(self, easting_km: Values, northing_km: Values) -> Pair:
        return -northing_km / self.cell_north_km, easting_km / self.cell_east_km

    def to_pixel(self, row: Array, column: Array) -> tuple[Array, Array]:
        """From the lattice to the raster."""
        return self.layout.to_pixel(*self.to_map(column * self.cell_east_km, -row * self.cell_north_km))

    def from_pixel(self, row: Array, column: Array) -> tuple[Array, Array]:
        return self.lattice(*self.from_map(*self.layout.to_map(row, column)))

    def cover(self, pixels: Box) -> Box:
        """The part of the lattice under a part of the raster."""
        return Box.around(*self.from_pixel(*pixels.mesh(33)))

    def grid(self, values: Array, box: Box, factor: int = 1) -> Grid:
        """Values on ``box``, one to each square of ``factor`` cells."""
        west, north = box.left * self.cell_east_km, -box.top * self.cell_north_km
        return Grid(values, factor * self.cell_east_km, factor * self.cell_north_km, west, north)

    def read(self, reader: Reader, box: Box, progress: Progress) -> Grid:
        if not self._upside_down:
            return self.grid(reader(box), box)
        rows = self.layout.rows
        return self.grid(reader(box._replace(top=rows - box.bottom, bottom=rows - box.top))[::-1], box)

    def on_pixels(self, grid: Grid, pixels: Box, progress: Progress, smooth: bool = True) -> Array:
        """A result from this frame on a part of the raster. ``smooth`` is False for one with sharp edges."""
        values = grid.values[self.cover(pixels).relative_to(self._box_of(grid)).slices]
        return values[::-1] if self._upside_down else values

    def _box_of(self, grid: Grid) -> Box:
        top, left = (round(index) for index in self.lattice(grid.west_km, grid.north_km))
        return Box(top, top + grid.shape[0], left, left + grid.shape[1])

    def true_north(self, easting_km: Array, northing_km: Array) -> Array:
        """Its azimuth in this frame, in degrees."""
        here, east, north = (
            self.layout.crs.to_space(
                *self.to_map(easting_km + a * self.cell_east_km, northing_km + b * self.cell_east_km)
            )
            for a, b in ((0, 0), (0.1, 0), (0, 0.1))
        )
        pole = self.layout.crs.compass(here)[1]
        return np.degrees(np.arctan2(*(np.sum((end - here) * pole, axis=-1) for end in (east, north))))

    def azimuths(self, azimuth_at: Callable[[Array, Array], Array], cells: Grid) -> Grid:
        """``true_north`` or ``map_north`` on a coarse mesh over ``cells``, unwrapped about its middle."""
        mesh = coarse_mesh(cells)
        angles = azimuth_at(*np.meshgrid(mesh.easting_km, mesh.northing_km))
        middle = np.nan_to_num(angles[_NODES // 2, _NODES // 2])
        return mesh.with_values(middle + np.nan_to_num((angles - middle + 180) % 360 - 180))

    def map_north(self, easting_km: Array, northing_km: Array) -> Array:
        """The azimuth in this frame of the y axis of the raster's CRS, in degrees."""
        x, y = self.to_map(easting_km, northing_km)
        step = np.where(y > 0, -0.01, 0.01) * math.hypot(self.layout.transform[2], self.layout.transform[5])
        east, north = self.from_map(x, y + step)
        return np.degrees(np.arctan2((east - easting_km) / step, (north - northing_km) / step))


class LocalFrame(Frame):
    """A stereographic projection about a point of the raster, true in shape and nearly so in scale.

    Its origin is the corner of ``region``, so that a region has the same cells whole or in tiles.
    """

    def __init__(
        self, layout: Layout, region: Box, cell_km: float, centre: tuple[float, float], radius_km: float
    ) -> None:
        super().__init__(layout, cell_km, cell_km)
        base = layout.crs.base
        longitude, latitude = (float(a) * base.unit for a in layout.crs.to(base, *layout.to_map(*centre)))
        self.distortion = (radius_km / (2 * MEAN_RADIUS_KM)) ** 2 / 2
        reference = osr.SpatialReference()
        reference.CopyGeogCSFrom(base.osr())
        reference.SetStereographic(latitude, (longitude + 180) % 360 - 180, 1 / (1 + self.distortion), 0, 0)
        self._crs, self._origin = Crs.from_osr(reference), (0.0, 0.0)
        cover = self.cover(region)
        self._origin = (cover.left * cell_km, -cover.top * cell_km)

    def to_map(self, easting_km: Array, northing_km: Array) -> tuple[Array, Array]:
        x, y = self._crs.to(
            self.layout.crs, 1000 * (easting_km + self._origin[0]), 1000 * (northing_km + self._origin[1])
        )
        return self.layout.wrapped(x), y

    def from_map(self, x: Array, y: Array) -> tuple[Array, Array]:
        east, north = self.layout.crs.to(self._crs, x, y)
        return east / 1000 - self._origin[0], north / 1000 - self._origin[1]

    def read(self, reader: Reader, box: Box, progress: Progress) -> Grid:
        row, column = mapped(self.to_pixel, box, progress)
        period = self.layout.period
        if period and np.nanmax(column) - np.nanmin(column) > period / 2:
            # Across the seam of a global raster, columns are taken from beyond one of its ends.
            shifted = np.where(column > period / 2, column - period, column)
            column = shifted if np.nanmax(shifted) - np.nanmin(shifted) < period / 2 else column
        limits = self.layout.box._replace(left=-period, right=self.layout.columns + period)
        source = Box.around(row, column).grown(SPLINE_MARGIN).within(limits)
        return self.grid(resampled(reader(source), row - source.top, column - source.left, progress), box)

    def on_pixels(self, grid: Grid, pixels: Box, progress: Progress, smooth: bool = True) -> Array:
        box = self._box_of(grid)
        row, column = mapped(self.from_pixel, pixels, progress)
        if smooth:
            return resampled(grid.values, row - box.top, column - box.left, progress, mask=False)
        return nearest(grid.values, row - box.top, column - box.left)


def coarse_mesh(cells: Grid) -> Grid:
    """A few cells over the same area, for what varies slowly."""
    height, width = cells.shape[0] * cells.cell_north_km, cells.shape[1] * cells.cell_east_km
    return Grid(np.zeros((_NODES, _NODES)), width / _NODES, height / _NODES, cells.west_km, cells.north_km)


def mapped(mapping: Mapping, box: Box, progress: Progress) -> tuple[Array, ...]:
    """``mapping`` at the cell centres of ``box``: from a mesh where it is smooth, elsewhere in full."""
    rows, columns = np.arange(box.top, box.bottom) + 0.5, np.arange(box.left, box.right) + 0.5
    if min(box.shape) <= _MESH_CELLS:
        return mapping(*np.meshgrid(rows, columns, indexing="ij"))
    progress(0.0)
    counts = [int(np.clip(n // _MESH_CELLS, 4, 48)) for n in box.shape]
    probes = [np.linspace(axis[0], axis[-1], 2 * n - 1) for axis, n in zip((rows, columns), counts)]
    exact = mapping(*np.meshgrid(*probes, indexing="ij"))
    halves = [np.arange(2 * n - 1) / 2 for n in counts]
    if all(np.abs(resize(a[::2, ::2], *halves) - a).max() < 1e-3 for a in exact):
        positions = [np.linspace(0, n - 1, size) for n, size in zip(counts, box.shape)]
        return tuple(resize(a[::2, ::2], *positions) for a in exact)
    result = np.empty((len(exact), *box.shape))
    for quarter in box.split(box.shape[0] / 2 + 1, box.shape[1] / 2 + 1):
        result[(slice(None), *quarter.relative_to(box).slices)] = mapped(mapping, quarter, progress)
    return tuple(result)
