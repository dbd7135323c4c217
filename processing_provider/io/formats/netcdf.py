"""The variables of a netCDF file, through GDAL's interface to arrays."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ....algorithms.arrays import Array
from ..gdal_calls import gdal_errors
from ..places.crs import Crs
from .netcdf_classic import check_classic
from .text_file import cannot_read

NETCDF_ENDINGS = (".nc", ".nc4", ".cdf")
_DEEPEST_GROUP = 4


class Variable:
    def __init__(self, array: Any) -> None:
        self._array, self.name = array, array.GetName()
        self.dimensions = [dimension.GetName() for dimension in array.GetDimensions()]
        self.shape = tuple(dimension.GetSize() for dimension in array.GetDimensions())
        self.numeric = array.GetDataType().GetClass() == gdal.GEDTC_NUMERIC
        self.unit = array.GetUnit() or ""

    @property
    def crs(self) -> Crs:
        with gdal_errors(None):
            reference = self._array.GetSpatialRef()
            return Crs.from_osr(reference) if reference else Crs()
        return Crs()

    def attribute(self, name: str) -> str:
        found = (own.ReadAsString() for own in self._array.GetAttributes() or () if own.GetName() == name)
        return next(found, "") or ""

    def read(self) -> Array:
        """Scaled, with NaN for no data. Whole numbers stay whole if they can."""
        if not self.numeric:
            return np.array(self._array.Read(), object).reshape(self.shape)
        values, empty = self._array.ReadAsArray(), self._array.GetNoDataValueAsDouble()
        missing = values == empty if empty is not None else np.zeros(values.shape, bool)
        scale, offset = self._array.GetScale() or 1, self._array.GetOffset() or 0
        if missing.any() or (scale, offset) != (1, 0):
            values = np.where(
                missing, np.nan, values * float(scale) + offset if (scale, offset) != (1, 0) else values
            )
        return values


@contextmanager
def netcdf_groups(path: Path) -> Iterator[list[dict[str, Variable]]]:
    """The variables of each group, which are valid within the block."""
    check_classic(path)
    with gdal_errors(partial(cannot_read, path)):
        dataset = gdal.OpenEx(
            str(path), gdal.OF_MULTIDIM_RASTER | gdal.OF_VERBOSE_ERROR, allowed_drivers=["netCDF"]
        )
        groups = level = [dataset.GetRootGroup()]
        for _ in range(_DEEPEST_GROUP):
            level = [group.OpenGroup(name) for group in level for name in group.GetGroupNames() or ()]
            groups = groups + level
        yield [
            {name: Variable(group.OpenMDArray(name)) for name in group.GetMDArrayNames() or ()}
            for group in groups
        ]
