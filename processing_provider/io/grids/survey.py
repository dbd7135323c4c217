"""A raster of magnetic anomalies, and the frames in which it has true distances."""

from __future__ import annotations

import math

import numpy as np

from ....algorithms.arrays import Array, Values
from ....algorithms.box import Box, Reader
from ....algorithms.checks import check_anomaly
from ....algorithms.errors import InputError
from ....algorithms.fourier.roughness import Roughness
from ....algorithms.grid import Grid, blank_cells
from ....algorithms.messages import tr
from ....algorithms.notes import Log
from ....algorithms.progress import Progress
from ....algorithms.resample import square_cell_km
from ....algorithms.resolution import check_resolution, sample_windows
from ....algorithms.splines import along_line
from ..places.crs import no_crs
from ..places.layout import Layout
from .band import Band
from .frames import Frame, LocalFrame

DISTORTION = 0.0075
REGION_KM = 1850.0
"""The side of a square that one stereographic frame serves within ``DISTORTION``."""


class Geometry:
    """The true sizes of a raster's cells.

    ``stored_frame`` gives them all one typical size. ``own_frame`` is that, or None where they vary too much.
    """

    def __init__(self, layout: Layout, name: str) -> None:
        self.layout = layout
        check_coordinates(layout, name)
        steps = layout.steps_km(*layout.box.mesh(13, inset=0.5)).reshape(-1, 2, 2)
        whole = np.isfinite(steps).all()
        steps = steps[np.isfinite(steps).all(axis=(1, 2))]
        if not steps.size:
            raise InputError(
                tr("{name} lies outside the range of its CRS: assign it its true CRS.", name=name)
            )
        lengths = np.linalg.norm(steps, axis=1)
        east, north = np.sqrt(lengths.min(axis=0) * lengths.max(axis=0)) + 1e-30
        self.distortion = float(np.abs(np.linalg.svd(steps / [east, north], compute_uv=False) - 1).max())
        self.column_km, self.row_km = (float(length) for length in np.median(lengths, axis=0))
        self.cell_km = max(self.column_km, self.row_km)
        self._longest = lengths.max(axis=0)
        flat = (whole and self.distortion <= DISTORTION) or not layout.crs.on_earth
        if flat:
            self.column_km, self.row_km, self.cell_km = float(east), float(north), float(max(east, north))
        self.stored_frame = Frame(layout, self.column_km, self.row_km, bool(np.linalg.det(steps[0]) > 0))
        self.own_frame = self.stored_frame if flat else None
        self.frame_cell_km = square_cell_km(self.column_km, self.row_km)

    @property
    def sides_km(self) -> tuple[float, float]:
        """The raster's typical height and width."""
        return self.layout.rows * self.row_km, self.layout.columns * self.column_km

    def regions(self, most_km: float = REGION_KM) -> list[Box]:
        """Parts of the raster that each fit one frame."""
        return (
            [self.layout.box] if self.own_frame else self.split(self.layout.box, most_km / self.frame_cell_km)
        )

    def split(self, region: Box, most_cells: float) -> list[Box]:
        """Into parts with at most so many cells of a frame to a side."""
        if self.own_frame:
            return region.split(most_cells, most_cells)
        return region.split(*(most_cells * self.frame_cell_km / self._longest[::-1]))

    def frame(self, region: Box) -> Frame | None:
        """None for a region that is off the edge of the world."""
        if self.own_frame:
            return self.own_frame
        row, column = (axis.ravel() for axis in region.mesh(9))
        points = self.layout.crs.to_space(*self.layout.to_map(row, column))
        points = points[np.isfinite(points).all(axis=1)]
        if not points.size:
            return None
        middle = points.mean(axis=0) * np.linalg.norm(points[0]) / np.linalg.norm(points.mean(axis=0))
        centre = self.layout.to_pixel(*self.layout.crs.from_space(middle))
        return LocalFrame(
            self.layout, region, self.frame_cell_km, centre, np.linalg.norm(points - middle, axis=1).max()
        )

    def cells(self) -> Grid:
        """The raster's rows and columns as a grid of their typical size, for work that needs no exact
        distances.
        """
        return blank_cells(self.layout.box.shape, self.column_km, self.row_km)

    def place(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Easting and northing on ``cells``."""
        row, column = self.layout.to_pixel(x, y)
        return self.cells().position(row - 0.5, column - 0.5)

    def describe(self) -> str:
        if self.own_frame:
            return tr(
                "Cells are {east:.4g} by {north:.4g} km on the ground; the distortion that remains is "
                "{share:.2f}%.",
                east=self.column_km,
                north=self.row_km,
                share=100 * self.distortion,
            )
        frames = [self.frame(region) for region in self.regions()]
        return tr(
            "Distances in this CRS are distorted, so the work is done on {cell:.4g} km cells in local "
            "stereographic frames; the distortion that remains is {share:.2f}%.",
            cell=self.frame_cell_km,
            share=100 * max(frame.distortion for frame in frames if isinstance(frame, LocalFrame)),
        )


def check_coordinates(layout: Layout, name: str) -> None:
    if not layout.crs:
        raise no_crs(name)
    x, y = layout.to_map(*layout.box.mesh(2, inset=0.5))
    like_degrees = (
        np.abs(x).max() <= 400
        and np.abs(y).max() * (layout.crs.unit if layout.crs.geographic else 1) <= 90.001
    )
    if layout.crs.geographic and not like_degrees:
        raise InputError(
            tr(
                "The CRS of {name} is in degrees but its coordinates are not: assign it its true CRS.",
                name=name,
            )
        )
    small = layout.crs.unit < 0.01 and np.hypot(layout.transform[1], layout.transform[4]) < 0.5
    if layout.crs.on_earth and not layout.crs.geographic and like_degrees and small:
        raise InputError(
            tr(
                "The coordinates of {name} look like degrees but its CRS is not: assign it its true CRS.",
                name=name,
            )
        )


class Survey(Geometry):
    """A band that has been read through once, for its range, its dummies and its roughness."""

    def __init__(self, band: Band, keep_bytes: float, progress: Progress) -> None:
        super().__init__(band.layout, band.name)
        self.band = band
        self.roughness = Roughness(self.layout.rows, self.row_km, self.column_km)
        band.scan(keep_bytes, progress, self.roughness.see)
        check_anomaly(self.layout.box.shape, band.lowest, band.highest)
        self.roughness.finish(band.highest - band.lowest, abs(band.scale))
        if band.dummies:
            # They were not yet known for what they are.
            self._measure_again(progress)

    def _measure_again(self, progress: Progress) -> None:
        self.roughness = Roughness(self.layout.rows, self.row_km, self.column_km)
        for strip in self.layout.box.strips():
            progress(1.0)
            self.roughness.see(self.band.read(strip))
        self.roughness.finish(self.band.highest - self.band.lowest)

    def subtract(self, other: Reader, progress: Progress) -> None:
        self.band.subtract(other, progress)
        self._measure_again(progress)

    def thinned(self, shape: tuple[int, int]) -> Array:
        """The values under the centres of fewer cells on the same area."""
        rows, columns = (
            ((np.arange(n) + 0.5) * size / n).astype(int) for n, size in zip(shape, self.layout.box.shape)
        )
        return np.array(
            [self.band.read(Box(row, row + 1, 0, self.layout.columns))[0, columns] for row in rows.tolist()]
        )

    def blind_depth_km(self, sensor_height_km: float, ground_km: Values, log: Log, check: Progress) -> float:
        """``check_resolution`` on samples of the raster, each with the size that its own cells have."""

        def window(rows: slice, columns: slice) -> Grid:
            check(0.0)
            middle = (np.array([(span.start + span.stop) / 2]) for span in (rows, columns))
            sizes = np.linalg.norm(self.layout.steps_km(*middle)[0], axis=0)
            east, north = sizes if (sizes > 0).all() else (self.column_km, self.row_km)
            return Grid(self.band.read(Box(rows.start, rows.stop, columns.start, columns.stop)), east, north)

        windows = (window(*spans) for spans in sample_windows(self.layout.box.shape))
        return check_resolution(windows, math.prod(self.sides_km), sensor_height_km, ground_km, log)

    def sample(self, x: Array, y: Array, progress: Progress) -> Array:
        """Values along a line of points, by cubic splines. NaN off the data."""
        return along_line(self.band.read, self.layout.box, *self.layout.to_pixel(x, y), progress)
