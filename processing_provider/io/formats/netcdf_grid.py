"""A netCDF grid as xarray writes it: its axes have names, but not the attributes that GDAL looks for."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..names import EASTINGS, LATITUDES, LONGITUDES, NORTHINGS, likeliest_first, plain
from ..places.crs import Crs
from .memory_grid import Lattice, add_band, check_held, empty_dataset, lattice, no_grid, north_up_layout
from .netcdf import Variable, netcdf_groups

_KILOMETRES = ("km", "kilometer", "kilometers", "kilometre", "kilometres")


def _axes(variable: Variable, variables: dict[str, Variable]) -> tuple[str, str] | None:
    """Its dimensions to the east and to the north, if it is one grid over those."""
    long = [name for name, size in zip(variable.dimensions, variable.shape) if size > 1]
    east, north = (
        [name for name in long if plain(name).removesuffix("_km") in names and name in variables]
        for names in ((*EASTINGS, *LONGITUDES), (*NORTHINGS, *LATITUDES))
    )
    return (east[0], north[0]) if variable.numeric and len(long) == 2 and east and north else None


def _lattice(path: Path, variable: Variable, crs: Crs) -> Lattice:
    """Km are turned into the unit of the CRS, or with none into metres."""
    in_km = (variable.unit.lower() in _KILOMETRES or variable.name.endswith("_km")) and not crs.geographic
    found = lattice(variable.read().astype(float) * (1 / (crs.unit if crs else 0.001) if in_km else 1))
    if found is None or not np.array_equal(np.sort(found.nodes), np.arange(found.nodes.size)):
        raise no_grid(path)
    return found


def open_netcdf_grid(path: Path, placed: bool) -> gdal.Dataset | None:
    """With a band for each variable, the likeliest anomaly first. None if GDAL's own reading must do.

    ``placed`` says that GDAL has found one grid and its position, which is wrong only if that is transposed.
    """
    with netcdf_groups(path) as groups:
        variables = groups[0]
        grids = {
            name: axes for name in likeliest_first(variables) if (axes := _axes(variables[name], variables))
        }
        if not grids:
            return None
        first = variables[next(iter(grids))]
        east, north = grids[first.name]
        if placed and first.dimensions.index(north) < first.dimensions.index(east):
            return None
        names = [name for name, axes in grids.items() if axes == (east, north)]
        check_held(path.name, math.prod(first.shape) * len(names))
        across, up = (_lattice(path, variables[name], first.crs) for name in (east, north))
        dataset = empty_dataset(north_up_layout(first.crs, across, up))
        for variable in map(variables.__getitem__, names):
            values = np.moveaxis(
                variable.read(), [variable.dimensions.index(own) for own in (north, east)], [0, 1]
            )
            values = values.reshape(values.shape[:2])[np.argsort(-up.nodes)][:, np.argsort(across.nodes)]
            band = add_band(dataset, variable.name, values.dtype)
            band.WriteArray(values.astype(np.float32 if values.dtype == np.float32 else float, copy=False))
            band.SetUnitType(variable.unit)
    return dataset
