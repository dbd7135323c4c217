"""Opening a raster file, and making up for what GDAL's drivers miss in it."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from pathlib import Path

from osgeo import gdal

from ....algorithms.errors import InputError
from ....algorithms.messages import tr
from ..formats.geosoft import looks_like_geosoft, truncated
from ..formats.text_grid import open_text_grid
from ..gdal_calls import gdal_errors

_RAW_HEADERS = {"ERS": 0, "EHdr": 0, "ENVI": 0, "GSBG": 56, "GS7BG": 100}
_BESIDE = (".ers", ".hdr", ".xml", ".ovr", ".aux", ".rrd", ".msk", ".prj", ".stx", ".sta", ".clr", ".enp")
_DRIVERS_BY_START = {
    b"CDF": "netCDF",
    b"\x89HDF": "netCDF",
    b"DSAA": "GSAG",
    b"DSBB": "GSBG",
    b"DSRB": "GS7BG",
}
_DRIVERS_BY_ENDING = {
    ".gxf": "GXF",
    ".ers": "ERS",
    ".ecw": "ECW",
    ".sdat": "SAGA",
    ".rst": "RST",
    ".zmap": "ZMap",
}
_GXF_HEADER_BYTES = 1 << 16


def split_source(source: str) -> tuple[str, list[str]]:
    """The file, and the open options that QGIS appends to a layer's source."""
    path, *options = source.split("|option:")
    return path, options


def unreadable(name: str, cause: str) -> InputError:
    return InputError(
        tr(
            "{name} cannot be read ({cause}): check that it is a whole, undamaged grid.",
            name=name,
            cause=cause,
        )
    )


def _start(path: str, size: int = 4) -> bytes:
    if not os.path.isfile(path):
        return b""
    with open(path, "rb") as file:
        return file.read(size)


def open_raster(source: str) -> gdal.Dataset:
    path, options = split_source(source)
    name = Path(path).name
    if looks_like_geosoft(path):
        raise InputError(
            tr("{name} is a Geosoft grid: convert it with Import Geosoft grid first.", name=name)
        )
    dataset = open_text_grid(Path(path))
    try:
        with gdal_errors(lambda cause: _missing_driver(path) or unreadable(name, cause)):
            dataset = dataset or gdal.OpenEx(
                path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, open_options=options
            )
    except InputError:
        if dataset is None:
            raise
    return dataset


def _missing_driver(path: str) -> InputError | None:
    start = _start(path)
    marked = (driver for mark, driver in _DRIVERS_BY_START.items() if start.startswith(mark))
    driver = next(marked, _DRIVERS_BY_ENDING.get(Path(path).suffix.lower()))
    if not (start and driver) or gdal.GetDriverByName(driver):
        return None
    return InputError(
        tr(
            "The GDAL of this QGIS has no {driver} driver, so it cannot read {name}: install that driver, or "
            "convert the file to GeoTIFF elsewhere.",
            driver=driver,
            name=Path(path).name,
        )
    )


def refuse_truncated(dataset: gdal.Dataset, band: gdal.Band, name: str) -> None:
    """Some drivers read the missing part of a short file as zeros."""
    files, driver = dataset.GetFileList() or [""], dataset.GetDriver().ShortName
    path = next((file for file in files if not file.lower().endswith(_BESIDE)), "")
    if not os.path.isfile(path) or (driver == "ENVI" and _start(path, 2) == b"\x1f\x8b"):
        return
    rows, columns = dataset.RasterYSize, dataset.RasterXSize
    cells = rows * columns * gdal.GetDataTypeSize(band.DataType) // 8
    expected = _RAW_HEADERS[driver] + cells if driver in _RAW_HEADERS else 0
    if driver == "netCDF":
        expected = cells if _start(path, 3) == b"CDF" else 0
    elif driver == "GTiff":
        width, height = band.GetBlockSize()
        last = f"{(columns - 1) // width}_{(rows - 1) // height}"
        with gdal_errors(None):
            expected = sum(
                int(band.GetMetadataItem(f"BLOCK_{key}_{last}", "TIFF") or 0) for key in ("OFFSET", "SIZE")
            )
    if os.path.getsize(path) < expected:
        raise truncated(name, expected, os.path.getsize(path))


def scale_and_offset(dataset: gdal.Dataset, band: gdal.Band) -> tuple[float, float]:
    """GDAL applies the #TRANSFORM of a GXF file only if the file is compressed."""
    if dataset.GetDriver().ShortName == "GXF":
        header = (
            _start(dataset.GetDescription(), _GXF_HEADER_BYTES)
            .decode("latin-1")
            .upper()
            .partition("#GRID")[0]
        )
        transform = re.search(r"^#TRAN\w*\s+([-+.\dE]+)[ \t,]+([-+.\dE]+)", header, re.MULTILINE)
        if transform and not re.search(r"^#GTYP\w*\s+[1-9]", header, re.MULTILINE):
            with suppress(ValueError):
                return float(transform[1]) or 1.0, float(transform[2])
    return band.GetScale() or 1.0, band.GetOffset() or 0.0
