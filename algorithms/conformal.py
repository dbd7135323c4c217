"""Grids in projections that are true in shape, and whose scale varies in a known way.

Near any place such a grid is the ground, only enlarged. So angles, tilt and reduction to the pole need no
correction, and a length needs one factor. What that neglects is no more than the Earth's curvature, which
every Fourier filter neglects, for as long as the scale changes by under 3 parts in an Earth radius.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Array, Lookup, Values
from .ellipsoid import ECCENTRICITY_SQUARED
from .grid import Grid


@dataclass(frozen=True, eq=False)
class ScaledGrid(Grid):
    """``scale`` gives the km on the ground in one of the grid's, at eastings and northings that broadcast."""

    scale: Lookup | None = None


def scale_of(grid: Grid) -> Lookup | None:
    return grid.scale if isinstance(grid, ScaledGrid) else None


def scale_at(grid: Grid, row: Values, column: Values) -> Values:
    """At fractional indices. It is 1 on any other grid."""
    scale = scale_of(grid)
    return scale(*grid.position(row, column)) if scale else 1.0


@dataclass(frozen=True)
class MercatorScale:
    """``radius_km`` is the length in the grid of a radian of longitude."""

    radius_km: float
    equator_northing_km: float
    at_equator: float

    def __call__(self, easting_km: Array, northing_km: Array) -> Array:
        """True to 1 part in 50,000."""
        cosine = 1 / np.cosh((northing_km - self.equator_northing_km) / self.radius_km)
        return self.at_equator * cosine * (1 - ECCENTRICITY_SQUARED / 2 * (1 - cosine * cosine))


@dataclass(frozen=True)
class StereographicScale:
    """``diameter_km`` is that of the planet."""

    diameter_km: float
    centre_km: tuple[float, float]
    at_centre: float

    def __call__(self, easting_km: Array, northing_km: Array) -> Array:
        east, north = (
            np.square((a - centre) * (self.at_centre / self.diameter_km))
            for a, centre in zip((easting_km, northing_km), self.centre_km)
        )
        return self.at_centre / (1 + east + north)
