"""A regular grid in true ground distances."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .errors import InputError
from .messages import tr

Array = Any
"""A numpy array. Left open because numpy's own annotations differ across the supported versions."""


@dataclass(frozen=True, eq=False)
class Grid:
    """Cell-centred values: row 0 is the northernmost, column 0 the westernmost, NaN is no data.

    ``west_km`` and ``north_km`` are the outer edges. Work is done in the precision of ``values``,
    float32 or float64. ``surroundings`` is set on a tile of a larger grid: it holds the means of that
    whole grid over square blocks of cells, from which Fourier filters take the long wavelengths.
    """

    values: Array
    cell_east_km: float
    cell_north_km: float
    west_km: float = 0.0
    north_km: float = 0.0
    surroundings: Grid | None = None

    def __post_init__(self) -> None:
        values = np.asanyarray(self.values)
        if values.dtype != np.float32:
            values = values.astype(np.float64, copy=False)
        object.__setattr__(self, "values", np.ma.filled(values, np.nan))
        if values.ndim != 2:
            raise InputError(tr("A grid needs a two-dimensional array of values."))
        if not (0 < self.cell_east_km < math.inf and 0 < self.cell_north_km < math.inf):
            raise InputError(tr("A grid needs cell sizes above zero, in km."))

    @property
    def shape(self) -> tuple[int, int]:
        return self.values.shape

    @property
    def cell_km(self) -> float:
        """The longer side of a cell, which limits the resolution."""
        return max(self.cell_east_km, self.cell_north_km)

    @property
    def easting_km(self) -> Array:
        """Of the centre of each column."""
        return self.position(0, np.arange(self.shape[1]))[0]

    @property
    def northing_km(self) -> Array:
        """Of the centre of each row, descending."""
        return self.position(np.arange(self.shape[0]), 0)[1]

    def position(self, row: Array, column: Array) -> tuple[Array, Array]:
        """Easting and northing of fractional indices; whole ones are cell centres."""
        return (
            self.west_km + (column + 0.5) * self.cell_east_km,
            self.north_km - (row + 0.5) * self.cell_north_km,
        )

    def index(self, easting_km: Array, northing_km: Array) -> tuple[Array, Array]:
        """Fractional row and column: the inverse of ``position``."""
        return (
            (self.north_km - northing_km) / self.cell_north_km - 0.5,
            (easting_km - self.west_km) / self.cell_east_km - 0.5,
        )

    def with_values(self, values: Array) -> Grid:
        """Another quantity on the same cells."""
        return replace(self, values=values, surroundings=None)
