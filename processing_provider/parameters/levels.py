"""The height of the sensor, the bottom of the magnetic layer, and the ground."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...algorithms.basement.solutions import check_bottom
from ...algorithms.checks import typical_value
from ...algorithms.errors import InputError
from ...algorithms.grid import Array
from ...algorithms.messages import mark, tr
from ...algorithms.thermal.units import ELEVATION
from ..io.grids.surface import Surface
from ..io.places.crs import Crs
from ..io.tables.table import Table
from ..run import Run
from .rasters import DepthUnits, Raster
from .simple import Number
from .tables import Field

_GROUND_SLACK_KM = 0.05

SENSOR_HEIGHT_M = Number(
    "SENSOR_HEIGHT_M",
    mark("Sensor height (m)"),
    mark("Above the datum of the depths: sea level for a level survey, the ground for a draped one."),
    0.0,
    minimum=-11_000,
    maximum=1_000_000,
)
CONTINUATION_M = Number(
    "CONTINUATION_M",
    mark("Upward continuation (m)"),
    mark(
        "Quietens noise, and is taken off the depths again. Blank chooses it from the spacing and the noise."
    ),
    optional=True,
    minimum=0,
    maximum=1_000_000,
)


def continuation_km(run: Run, needed_km: float) -> float:
    return CONTINUATION_M.read(run, float(f"{1000 * needed_km:.2g}")) / 1000


def sensor_height_km(run: Run) -> float:
    return SENSOR_HEIGHT_M.read(run) / 1000


_BOTTOM_KM = Number(
    "BOTTOM_KM",
    mark("Depth of the magnetic bottom (km)"),
    mark(
        "The shallower of the Moho and the Curie depth. With no bottom the infinite model is used, which "
        "reads shallow."
    ),
    optional=True,
)
_BOTTOM = Raster(
    "BOTTOM",
    mark("Magnetic bottom raster"),
    mark("In any CRS. Where it is empty, the constant depth is used if there is one."),
    optional=True,
)
_BOTTOM_FIELD = Field(
    "BOTTOM_FIELD", mark("Magnetic bottom field"), mark("The bottom under each reading."), optional=True
)
_BOTTOM_UNITS = DepthUnits("BOTTOM", mark("Units of the bottom"), mark("Sign of the bottom"))
GROUND = Raster(
    "GROUND",
    mark("Ground or seabed raster"),
    mark("Solutions above it are flagged, and those below it get a sediment thickness."),
    optional=True,
)
_GROUND_FIELD = Field("GROUND_FIELD", mark("Ground or seabed field"), GROUND.help, optional=True)
GROUND_UNITS = DepthUnits("GROUND", mark("Units of the ground"), mark("Sign of the ground"), units=1, sign=1)
MOHO = Raster(
    "MOHO",
    mark("Moho depth raster"),
    mark("From the same datum as the Curie depth, in any CRS."),
    optional=True,
)
MOHO_UNITS = DepthUnits("MOHO", mark("Units of the Moho"), mark("Sign of the Moho"))
_THICKNESS_KM = Number(
    "THICKNESS_KM",
    mark("Bottom below the ground or seabed (km)"),
    mark("Another way to give the bottom, as for the magnetic layer of ocean crust."),
    optional=True,
    advanced=True,
    positive=True,
    maximum=200,
)


@dataclass(frozen=True, eq=False)
class Levels:
    """Km below the datum. ``..._rows`` come from fields of a table, and have a value for each of its rows."""

    bottom: Surface | None = None
    ground: Surface | None = None
    fallback_km: float = np.nan
    thickness_km: float = np.nan
    bottom_rows: Array = None
    ground_rows: Array = None

    @property
    def finite(self) -> bool:
        return (
            bool(self.bottom)
            or self.bottom_rows is not None
            or not np.isnan([self.fallback_km, self.thickness_km]).all()
        )

    def at(
        self, crs: Crs, x: Array, y: Array, bottom: Array = None, ground: Array = None
    ) -> tuple[Array | None, Array | None]:
        """The bottom and the ground, each None if it was not given. Values from fields are passed in."""
        if self.ground and ground is None:
            ground = self.ground.at(crs, x, y)
        if not self.finite:
            return None, ground
        if bottom is None:
            bottom = self.bottom.at(crs, x, y) if self.bottom else np.full(np.shape(x), np.nan)
        if ground is not None:
            bottom = np.where(np.isnan(bottom), ground + self.thickness_km, bottom)
        return np.where(np.isnan(bottom), self.fallback_km, bottom), ground


@dataclass(frozen=True)
class LevelChoice:
    """``fields`` adds the parameters for a table. Without ``bottom`` there is only the ground.

    ``required`` is for a caller that has no infinite model to fall back on.
    """

    fields: bool = False
    bottom: bool = True
    required: bool = False

    @property
    def parameters(self) -> tuple[object, ...]:
        bottom = (_BOTTOM_KM, _BOTTOM, *[_BOTTOM_FIELD] * self.fields, _BOTTOM_UNITS, _THICKNESS_KM)
        return (*bottom * self.bottom, GROUND, *[_GROUND_FIELD] * self.fields, GROUND_UNITS)

    def field_names(self, run: Run) -> list[str]:
        return [_BOTTOM_FIELD.read(run), _GROUND_FIELD.read(run)]

    def read(self, run: Run, table: Table | None = None) -> Levels:
        ground, ground_rows, sample = _level(run, GROUND, _GROUND_FIELD, GROUND_UNITS, table)
        ELEVATION.check(-sample)
        typical_ground = typical_value(sample)
        if typical_ground < -sensor_height_km(run) - _GROUND_SLACK_KM:
            run.warn(
                tr(
                    "The ground, at an elevation of about {height:,.0f} m, is above the sensor: check its "
                    "sign and the sensor height.",
                    height=-1000 * typical_ground,
                )
            )
        if not self.bottom:
            return Levels(ground=ground)
        bottom, bottom_rows, sample = _level(run, _BOTTOM, _BOTTOM_FIELD, _BOTTOM_UNITS, table)
        constant, thickness = _BOTTOM_KM.read(run, np.nan), _THICKNESS_KM.read(run, np.nan)
        for depths in (sample, constant, typical_ground + thickness):
            check_bottom(depths, sensor_height_km(run))
        if not np.isnan(thickness) and ground is None and ground_rows is None:
            raise InputError(
                tr("{name} needs a ground or seabed: give its raster or field.", name=_THICKNESS_KM.title)
            )
        if not np.isnan(constant + thickness):
            run.warn(
                tr(
                    "{first} is used only where {second} gives no bottom.",
                    first=_BOTTOM_KM.title,
                    second=_THICKNESS_KM.title,
                )
            )
        levels = Levels(bottom, ground, constant, thickness, bottom_rows, ground_rows)
        if not (levels.finite or self.required):
            run.info(
                tr(
                    "No bottom is given, so depths are by the infinite model, which reads shallow over a "
                    "thin crust."
                )
            )
        return levels


def _level(
    run: Run, raster: Raster, field: Field, units: DepthUnits, table: Table | None
) -> tuple[Surface | None, Array, Array]:
    """From the raster or from the field, and a sample of whichever it was."""
    if table is not None and field.given(run):
        if raster.given(run):
            raise InputError(
                tr("Both {first} and {second} are given: clear one.", first=raster.name, second=field.name)
            )
        rows = table.numbers(field.read(run)) * units.factor(run)
        return None, rows, rows
    surface = raster.read(run, units.factor(run)) if raster.given(run) else None
    if surface and table is not None:
        table.positions()
    return surface, None, surface.typical() if surface else np.empty(0)
