"""One band of a raster file, read as clean floating-point values."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Callable

import numpy as np
from osgeo import gdal

from ...algorithms.errors import InputError
from ...algorithms.grid import Array
from ...algorithms.messages import tr
from ...algorithms.progress import Progress
from .crs import Crs
from .gdal_calls import gdal_errors
from .geosoft import looks_like_geosoft, truncated
from .layout import Box, Layout
from .values import DummyFinder

MOST_CELLS = 2_500_000_000
_RAW_HEADERS = {"ERS": 0, "EHdr": 0, "ENVI": 0, "GSBG": 56, "GS7BG": 100}
_NO_MASK_BAND = gdal.GMF_ALL_VALID | gdal.GMF_NODATA


class Band:
    """``crs`` replaces the file's own, and ``no_data`` adds closed ranges of stored values to mask."""

    def __init__(
        self,
        source: str,
        number: int = 1,
        crs: Crs | None = None,
        no_data: Sequence[tuple[float, float]] = (),
    ) -> None:
        self.source, self.name = source, Path(source).name
        self._dataset = self._open()
        count = self._dataset.RasterCount
        if not count:
            raise InputError(
                tr(
                    "{name} holds several grids: add the one you want to QGIS and choose that layer.",
                    name=self.name,
                )
            )
        if not 1 <= number <= count:
            raise InputError(
                tr(
                    "{name} has no band {band}: choose 1 to {count}.",
                    name=self.name,
                    band=number,
                    count=count,
                )
            )
        self._band = self._dataset.GetRasterBand(number)
        self._refuse_pictures()
        self._refuse_truncated()
        transform = self._dataset.GetGeoTransform(can_return_null=True)
        if transform is None or not abs(transform[1] * transform[5] - transform[2] * transform[4]) > 0:
            raise InputError(
                tr("{name} has no position or cell size: georeference it first.", name=self.name)
            )
        self.layout = Layout(
            crs or Crs(self._dataset.GetProjection()),
            tuple(transform),
            self._dataset.RasterYSize,
            self._dataset.RasterXSize,
        )
        check_cells(self.layout.rows * self.layout.columns)
        self.files = [
            file for file in self._dataset.GetFileList() or () if not file.endswith((".aux.xml", ".ovr"))
        ]
        wide = self._band.DataType in (gdal.GDT_Float64, gdal.GDT_Int32, gdal.GDT_UInt32)
        self.dtype = np.float64 if wide else np.float32
        declared = self._band.GetNoDataValue()
        self._no_data = [
            *no_data,
            *([] if declared is None or np.isnan(declared) else [(declared, declared)]),
        ]
        self.scale, self.offset = self._band.GetScale() or 1.0, self._band.GetOffset() or 0.0
        self.dummies: dict[float, int] = {}
        self.lowest = self.highest = np.nan
        self._values: Array = None

    def close(self) -> None:
        self._band = self._dataset = self._values = None

    def _unreadable(self, cause: str) -> InputError:
        return InputError(
            tr(
                "{name} cannot be read ({cause}): check that it is a whole, undamaged grid.",
                name=self.name,
                cause=cause,
            )
        )

    def _open(self) -> gdal.Dataset:
        if looks_like_geosoft(self.source):
            raise InputError(
                tr("{name} is a Geosoft grid: convert it with Import Geosoft grid first.", name=self.name)
            )
        dataset = None
        try:
            with gdal_errors(self._unreadable):
                dataset = gdal.OpenEx(self.source, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
        except InputError:
            if dataset is None:
                raise
        return dataset

    def _refuse_pictures(self) -> None:
        colours = (
            gdal.GCI_PaletteIndex,
            gdal.GCI_RedBand,
            gdal.GCI_GreenBand,
            gdal.GCI_BlueBand,
            gdal.GCI_AlphaBand,
        )
        if (
            self._band.DataType in (gdal.GDT_Byte, gdal.GDT_UInt16)
            and self._band.GetColorInterpretation() in colours
        ):
            raise InputError(
                tr(
                    "{name} is a colour picture, not data: get the grid of values that it was drawn from.",
                    name=self.name,
                )
            )
        if gdal.DataTypeIsComplex(self._band.DataType):
            raise InputError(tr("{name} holds complex numbers: give a grid of real values.", name=self.name))

    def _refuse_truncated(self) -> None:
        """Some drivers read the missing part of a short file as zeros."""
        files, driver = self._dataset.GetFileList() or [""], self._dataset.GetDriver().ShortName
        path = next((file for file in files if not file.lower().endswith((".ers", ".hdr", ".xml"))), files[0])
        if not os.path.isfile(path):
            return
        rows, columns = self._dataset.RasterYSize, self._dataset.RasterXSize
        cells = rows * columns * gdal.GetDataTypeSize(self._band.DataType) // 8
        expected = _RAW_HEADERS[driver] + cells if driver in _RAW_HEADERS else 0
        if driver == "netCDF":
            with open(path, "rb") as file:
                expected = cells if file.read(3) == b"CDF" else 0
        elif driver == "GTiff":
            width, height = self._band.GetBlockSize()
            last = f"{(columns - 1) // width}_{(rows - 1) // height}"
            with gdal_errors(None):
                expected = sum(
                    int(self._band.GetMetadataItem(f"BLOCK_{key}_{last}", "TIFF") or 0)
                    for key in ("OFFSET", "SIZE")
                )
        if os.path.getsize(path) < expected:
            raise truncated(self.name, expected, os.path.getsize(path))

    def scan(
        self, keep_bytes: float, progress: Progress, visit: Callable[[Array], None] | None = None
    ) -> None:
        """Read it through once for its range and its dummies, and keep it in memory if it is small enough."""
        box = self.layout.box
        kept = (
            np.empty(box.shape, self.dtype)
            if np.prod(box.shape) * np.dtype(self.dtype).itemsize <= keep_bytes
            else None
        )
        finder = DummyFinder()
        for strip in box.strips(min(self._band.GetBlockSize()[1], 512)):
            progress(strip.top / box.bottom)
            values = self._stored(strip, None if kept is None else kept[strip.slices])
            finder.see(values)
            if visit:
                visit(values)
        self.dummies = finder.finish()
        self._no_data += [(dummy, dummy) for dummy in self.dummies]
        self.lowest, self.highest = sorted(
            v * self.scale + self.offset for v in (finder.lowest, finder.highest)
        )
        if kept is not None:
            for dummy in self.dummies:
                kept[kept == dummy] = np.nan
            self._values = self._scaled(kept)
            self._values.flags.writeable = False

    def _stored(self, box: Box, out: Array = None) -> Array:
        values = np.empty(box.shape, self.dtype) if out is None else out
        window = (box.left, box.top, box.shape[1], box.shape[0])
        with gdal_errors(self._unreadable):
            self._band.ReadAsArray(*window, buf_obj=values)
            if not self._band.GetMaskFlags() & _NO_MASK_BAND:
                values[self._band.GetMaskBand().ReadAsArray(*window) == 0] = np.nan
            self._band.FlushCache()
        with np.errstate(over="ignore"):
            for low, high in self._no_data:
                values[(values >= self.dtype(low)) & (values <= self.dtype(high))] = np.nan
        return values

    def _scaled(self, values: Array) -> Array:
        if (self.scale, self.offset) != (1, 0):
            values *= self.scale
            values += self.offset
        return values

    def read(self, box: Box) -> Array:
        """Values that must not be changed. Cells off the raster are NaN, unless it goes round the globe."""
        inside = box.within(self.layout.box)
        if inside == box:
            return self._scaled(self._stored(box)) if self._values is None else self._values[box.slices]
        values = np.full(box.shape, np.nan, self.dtype)
        period = self.layout.period
        for shift in (-period, period, 0) if period else (0,):
            moved = box._replace(left=box.left + shift, right=box.right + shift)
            inside = moved.within(self.layout.box)
            if min(inside.shape):
                values[inside.relative_to(moved).slices] = self.read(inside)
        return values


def check_cells(count: float, limit: int = MOST_CELLS) -> None:
    if count > limit:
        raise InputError(
            tr(
                "The grid has {count:,.0f} cells and the limit is {limit:,}: clip it or enlarge its cells.",
                count=count,
                limit=limit,
            )
        )
