"""Opening a raster file, and making up for what GDAL's drivers miss in it."""

from __future__ import annotations

import os
from pathlib import Path

import numpy as np
from osgeo import gdal

from ....algorithms.errors import InputError
from ....algorithms.messages import tr
from ....algorithms.notes import Log
from ..formats.geosoft import GeosoftGrid, looks_like_geosoft, truncated
from ..formats.geosoft_xml import geosoft_crs, geosoft_facts, read_sidecar
from ..formats.header_crs import er_mapper_crs, gxf_keywords, usgs_crs
from ..formats.memory_grid import MOST_HELD_CELLS, add_band, empty_dataset
from ..formats.netcdf_classic import check_classic
from ..formats.netcdf_grid import open_netcdf_grid
from ..gdal_calls import as_texts, gdal_errors
from ..numbers import as_number
from ..places.crs import Crs
from ..tables.files import is_text_table
from .text_grid import gdal_misreads, open_text_grid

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


def _open_geosoft(path: Path) -> gdal.Dataset:
    grid, sidecar = GeosoftGrid.open(path), read_sidecar(path)
    if grid.length * grid.count > MOST_HELD_CELLS:
        raise InputError(
            tr("{name} is a large Geosoft grid: convert it with Import Geosoft grid first.", name=path.name)
        )
    dataset = empty_dataset(grid.layout(geosoft_crs(sidecar)))
    dataset.SetMetadata(geosoft_facts(sidecar).metadata())
    band = add_band(dataset, "", grid.dtype)
    for box, values in grid.parts():
        band.WriteArray(np.ascontiguousarray(values), box.left, box.top)
    return dataset


def _open_with_gdal(path: str, options: list[str]) -> gdal.Dataset:
    dataset = None
    try:
        with gdal_errors(lambda cause: _missing_driver(path) or unreadable(Path(path).name, cause)):
            dataset = gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, open_options=options)
    except InputError:
        if dataset is None:
            raise
    return dataset


def open_raster(source: str, log: Log) -> gdal.Dataset:
    """What GDAL cannot read, or would misread, comes as a dataset in memory."""
    path, options = split_source(source)
    try:
        _start(path)
    except OSError as error:
        raise unreadable(Path(path).name, error.strerror or str(error)) from None
    if looks_like_geosoft(path):
        return _open_geosoft(Path(path))
    check_classic(Path(path))
    table = is_text_table(Path(path)) and os.path.isfile(path)
    if table and gdal_misreads(Path(path)):
        return open_text_grid(Path(path), log)
    try:
        dataset = _open_with_gdal(path, options)
    except InputError:
        if table:
            return open_text_grid(Path(path), log)
        raise
    if dataset.GetDriver().ShortName == "netCDF" and os.path.isfile(path):
        placed = dataset.RasterCount > 0 and dataset.GetGeoTransform(can_return_null=True) is not None
        return open_netcdf_grid(Path(path), placed) or dataset
    return dataset


def own_crs(dataset: gdal.Dataset, name: str, log: Log) -> Crs:
    """The file's own, from its header if GDAL makes nothing of that."""
    crs, driver = Crs(dataset.GetProjection()), dataset.GetDriver().ShortName
    if driver == "ERS" and not crs.on_earth:
        return er_mapper_crs(as_texts(dataset.GetMetadata("ERS"))) or crs
    if driver == "GXF" and not crs.on_earth and os.path.isfile(dataset.GetDescription()):
        return usgs_crs(name, gxf_keywords(dataset.GetDescription()), log) or crs
    return crs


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
    if driver == "GTiff":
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
    if dataset.GetDriver().ShortName == "GXF" and os.path.isfile(dataset.GetDescription()):
        keys = {key[:4]: value for key, value in gxf_keywords(dataset.GetDescription()).items()}
        numbers = [as_number(word) for word in keys.get("TRAN", "").replace(",", " ").split()[:2]]
        if len(numbers) == 2 and np.isfinite(numbers).all() and not as_number(keys.get("GTYP", "")) > 0:
            return numbers[0] or 1.0, numbers[1]
    return band.GetScale() or 1.0, band.GetOffset() or 0.0
