"""A grid saved as a table with a header. GDAL takes its columns as x, y and value, whatever their names."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np
from osgeo import gdal

from ....algorithms.arrays import Array
from ....algorithms.errors import InputError
from ....algorithms.messages import tr
from ....algorithms.progress import silent
from ..tables.table import table_from_file
from .text_table import EASTINGS, LATITUDES, LONGITUDES, NORTHINGS, column_names, is_text_table, plain

_ANOMALY = re.compile(r"mag|anom|tmi|tfa|rtp|resid|(\b|_)nt\b")
_VALUE = re.compile(r"^(z|value|val)$")
_OFF_NODE = 0.25
_MOST_EMPTY = 50
"""Cells for each row. With more, the rows are scattered points and no grid."""


def open_text_grid(path: Path) -> gdal.Dataset | None:
    """With a band for each other column, the likeliest anomaly first. None if GDAL's own reading is right."""
    if not (is_text_table(path) and path.is_file()):
        return None
    wanted = [*LONGITUDES, *LATITUDES, *EASTINGS, *NORTHINGS]
    names = column_names(path, wanted)
    pairs = [
        [next((name for name in names if plain(name) in axis), None) for axis in axes]
        for axes in ((EASTINGS, NORTHINGS), (LONGITUDES, LATITUDES))
    ]
    x_name, y_name = next((pair for pair in pairs if all(pair)), (None, None))
    if not (x_name and y_name) or (names[:2] == [x_name, y_name] and len(names) == 3):
        return None
    table = table_from_file(path, wanted, True, lambda text: None, silent)
    others = [name for name in names if name and plain(name) not in wanted]
    others.sort(key=lambda name: (not _ANOMALY.search(plain(name)), not _VALUE.search(plain(name))))
    x, y = (table.numbers(name, dummies=False) for name in (x_name, y_name))
    placed = np.isfinite(x + y)
    (column, west, width), (row, south, height) = (_lattice(axis[placed], path) for axis in (x, y))
    shape = (row.max() + 1, column.max() + 1)
    if not others or shape[0] * shape[1] > _MOST_EMPTY * row.size:
        raise _no_grid(path)
    dataset = gdal.GetDriverByName("MEM").Create("", int(shape[1]), int(shape[0]), 0)
    dataset.SetGeoTransform((west - width / 2, width, 0, south + (shape[0] - 0.5) * height, 0, -height))
    for name in others:
        values = np.full(shape, np.nan)
        try:
            values[-1 - row, column] = table.numbers(name, dummies=False)[placed]
        except InputError:
            if name == others[0] and (len(others) == 1 or _ANOMALY.search(plain(name))):
                raise
            continue
        dataset.AddBand(gdal.GDT_Float64)
        band = dataset.GetRasterBand(dataset.RasterCount)
        band.WriteArray(values)
        band.SetDescription(name)
    if not dataset.RasterCount:
        raise _no_grid(path)
    return dataset


def _no_grid(path: Path) -> InputError:
    return InputError(
        tr(
            "{name} does not hold values on a regular grid: grid its points with Minimum curvature gridding.",
            name=path.name,
        )
    )


def _lattice(values: Array, path: Path) -> tuple[Array, float, float]:
    """The index of each, the least, and the step."""
    distinct = np.unique(values)
    if distinct.size < 2:
        raise _no_grid(path)
    steps = np.diff(distinct)
    step = np.ptp(distinct) / np.maximum(np.rint(steps / np.median(steps)), 1).sum()
    place = (values - distinct[0]) / step
    if np.abs(place - np.rint(place)).max() > _OFF_NODE:
        raise _no_grid(path)
    return np.rint(place).astype(np.intp), float(distinct[0]), float(step)
