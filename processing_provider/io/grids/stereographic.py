"""A frame for a part of any raster."""

from __future__ import annotations

import numpy as np
from osgeo import osr

from ....algorithms.arrays import Array
from ....algorithms.box import Box, Reader
from ....algorithms.conformal import StereographicScale
from ....algorithms.ellipsoid import MEAN_RADIUS_KM
from ....algorithms.grid import Grid
from ....algorithms.progress import Progress
from ....algorithms.splines import SPLINE_MARGIN, nearest, resampled
from ..places.crs import Crs
from ..places.layout import Layout
from .frames import Frame, mapped


def circle_round(layout: Layout, region: Box) -> tuple[Array, float] | None:
    """Its centre in space, and its radius in km. None for a region that is off the edge of the world."""
    points = layout.crs.to_space(*layout.to_map(*(axis.ravel() for axis in region.mesh(9))))
    points = points[np.isfinite(points).all(axis=1)]
    if not points.size:
        return None
    middle = points.mean(axis=0) * np.linalg.norm(points[0]) / np.linalg.norm(points.mean(axis=0))
    return middle, float(np.linalg.norm(points - middle, axis=1).max())


def distortion_within(radius_km: float, crs: Crs) -> float:
    """The most by which lengths err in a frame of that radius, as a share."""
    return (radius_km / (2 * MEAN_RADIUS_KM * crs.size)) ** 2 / 2


class StereographicFrame(Frame):
    """It is true in shape, and true in scale on a ring inside ``circle``. If ``scaled``, it tells its scale.

    Its origin is the corner of ``region``, so that a region has the same cells whole or in tiles.
    """

    work_bytes = 30

    def __init__(
        self, layout: Layout, region: Box, cell_km: float, circle: tuple[Array, float], scaled: bool
    ) -> None:
        super().__init__(layout, cell_km, cell_km)
        base = layout.crs.base
        longitude, latitude = (float(a) * base.unit for a in base.from_space(circle[0]))
        at_centre = 1 + distortion_within(circle[1], base)
        reference = osr.SpatialReference()
        reference.CopyGeogCSFrom(base.osr())
        reference.SetStereographic(latitude, longitude, 1 / at_centre, 0, 0)
        self._crs, self._origin = Crs.from_osr(reference), (0.0, 0.0)
        cover = self.cover(region)
        self._origin = (cover.left * cell_km, -cover.top * cell_km)
        if scaled:
            centre = (-self._origin[0], -self._origin[1])
            self.scale = StereographicScale(2 * MEAN_RADIUS_KM * base.size, centre, at_centre)

    def to_map(self, easting_km: Array, northing_km: Array) -> tuple[Array, Array]:
        x, y = self._crs.to(
            self.layout.crs, 1000 * (easting_km + self._origin[0]), 1000 * (northing_km + self._origin[1])
        )
        return self.layout.wrapped(x), y

    def from_map(self, x: Array, y: Array) -> tuple[Array, Array]:
        east, north = self.layout.crs.to(self._crs, x, y)
        return east / 1000 - self._origin[0], north / 1000 - self._origin[1]

    def to_pixel(self, row: Array, column: Array) -> tuple[Array, Array]:
        return self.layout.to_pixel(*self.to_map(column * self.cell_east_km, -row * self.cell_north_km))

    def from_pixel(self, row: Array, column: Array) -> tuple[Array, Array]:
        return self.lattice(*self.from_map(*self.layout.to_map(row, column)))

    def raster_within(self, box: Box, region: Box) -> Box:
        own = self.cover(region)
        if self.layout.box.within(region) == self.layout.box:
            return own
        row, column = self.from_pixel(*self.layout.box.mesh(65))
        return Box.around(np.append(row, own[:2]), np.append(column, own[2:])).within(box)

    def read(self, reader: Reader, box: Box, progress: Progress) -> Grid:
        row, column = mapped(self.to_pixel, box, progress)
        period = self.layout.period
        if period and np.nanmax(column) - np.nanmin(column) > period / 2:
            # Across the seam of a global raster, columns are taken from beyond one of its ends.
            shifted = np.where(column > period / 2, column - period, column)
            column = shifted if np.nanmax(shifted) - np.nanmin(shifted) < period / 2 else column
        wanted = Box.around(row, column).grown(SPLINE_MARGIN)
        values, source = _over_poles(self.layout, reader, wanted)
        row -= source.top
        column -= source.left
        return self.grid(resampled(values, row, column, progress), box)

    def on_pixels(self, grid: Grid, pixels: Box, progress: Progress, smooth: bool = True) -> Array:
        box = self._box_of(grid)
        row, column = mapped(self.from_pixel, pixels, progress)
        row -= box.top
        column -= box.left
        if smooth:
            return resampled(grid.values, row, column, progress, mask=False)
        return nearest(grid.values, row, column)


def _over_poles(layout: Layout, reader: Reader, wanted: Box) -> tuple[Array, Box]:
    """As much of ``wanted`` as there is, and its box. On a globe a meridian runs on down the far side."""
    box = wanted.within(layout.endless_box)
    parts, top, bottom = [reader(box)], box.top, box.bottom
    if not layout.period or layout.period % 2:
        return parts[0], box
    # Twice the row of each pole: a whole number if it is on the edge of a row, or in its middle.
    first, last = sorted(2 * layout.to_pixel(0, y / layout.crs.unit)[0] for y in (90, -90))
    opposite = box.shifted(layout.period // 2 * (1 if box.left + box.right < layout.columns else -1))
    if wanted.top < top and min(abs(first), abs(first - 1)) < 0.01:
        parts.insert(0, reader(opposite._replace(top=round(first), bottom=round(first) - wanted.top))[::-1])
        top = wanted.top
    if wanted.bottom > bottom and min(abs(last - 2 * bottom), abs(last - 2 * bottom + 1)) < 0.01:
        mirror = opposite._replace(top=round(last) - wanted.bottom, bottom=round(last) - bottom)
        parts.append(reader(mirror)[::-1])
        bottom = wanted.bottom
    return np.vstack(parts), box._replace(top=top, bottom=bottom)
