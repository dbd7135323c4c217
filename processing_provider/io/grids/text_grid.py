"""A grid saved as a table. GDAL takes its columns as x, y and value, and its coordinates as exact."""

from __future__ import annotations

import csv
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal

from ....algorithms.errors import InputError
from ....algorithms.notes import Log
from ....algorithms.progress import silent
from ..formats.delimited import TextLayout, find_layout
from ..formats.memory_grid import add_band, check_held, empty_dataset, lattice, no_grid, north_up_layout
from ..formats.records import HEADER_SEARCH, Wanted
from ..formats.text_file import first_lines
from ..names import (
    COORDINATES,
    EASTINGS,
    LATITUDES,
    LONGITUDES,
    NORTHINGS,
    like_anomaly,
    likeliest_first,
    plain,
)
from ..numbers import as_number
from ..tables.files import TableFile, table_from_file

_MOST_EMPTY = 50
"""Cells for each row. With more, the rows are scattered points and no grid."""


def _coordinates(names: Sequence[str]) -> tuple[str, str] | None:
    for axes in ((EASTINGS, NORTHINGS), (LONGITUDES, LATITUDES)):
        x, y = (next((name for name in names if plain(name) in axis), None) for axis in axes)
        if x and y:
            return x, y
    return None


def gdal_misreads(path: Path) -> bool:
    """Whether the start of the file shows other columns than x, y and value, or rounded coordinates."""
    top = first_lines(path)
    try:
        layout = find_layout(top[:HEADER_SEARCH], Wanted(COORDINATES)) if top else TextLayout(0, " ", [])
    except csv.Error:
        return False
    pair = _coordinates(layout.names)
    if pair and (tuple(layout.names[:2]) != pair or len(layout.names) != 3):
        return True
    rows = [line.replace(layout.delimiter, " ").split() for line in top[layout.start :]]
    if not rows or any(len(row) != 3 for row in rows):
        return False
    for axis in np.array([[as_number(cell) for cell in row[:2]] for row in rows]).T:
        steps = np.diff(np.unique(axis[np.isfinite(axis)]))
        if steps.size and np.abs(steps / steps.min() - np.rint(steps / steps.min())).max() > 1e-4:
            return True
    return False


def open_text_grid(path: Path, log: Log) -> gdal.Dataset:
    """With a band for each other column, the likeliest anomaly first. Unnamed ones start with x and y."""
    table = table_from_file(TableFile(path), Wanted(COORDINATES, everything=True), log, silent)
    names = list(table.columns)
    if len(names) < 3 or not len(table):
        raise no_grid(path)
    pair = _coordinates(names) or (names[0], names[1])
    others = likeliest_first(name for name in names if name not in pair and plain(name) not in COORDINATES)
    x, y = (table.numbers(name, dummies=False) for name in pair)
    placed = np.isfinite(x + y)
    east, north = lattice(x[placed]), lattice(y[placed])
    if not (others and east and north):
        raise no_grid(path)
    layout = north_up_layout(table.stated_crs, east, north)
    if layout.rows * layout.columns > _MOST_EMPTY * placed.sum():
        raise no_grid(path)
    check_held(path.name, layout.rows * layout.columns * len(others))
    dataset = empty_dataset(layout)
    for name in others:
        values = np.full(layout.box.shape, np.nan)
        try:
            values[-1 - north.nodes, east.nodes] = table.numbers(name, dummies=False)[placed]
        except InputError:
            if name == others[0] and (len(others) == 1 or like_anomaly(name)):
                raise
            continue
        add_band(dataset, name, float).WriteArray(values)
    if not dataset.RasterCount:
        raise no_grid(path)
    return dataset
