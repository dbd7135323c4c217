"""Reduction to the pole, under one field direction or under a field that varies across the grid."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..arrays import Array, Pair
from ..checks import check_range
from ..grid import Grid
from ..messages import tr
from ..notes import Log
from ..progress import Progress, silent
from ..resample import resize
from .padding import fade
from .spectrum import Kernel, Wavenumbers, Weight
from .transform import Transform

PSEUDO_INCLINATION = 20.0
"""It caps the gain at 8.5. Lower lets noise become stripes; higher leaves north-south features weak."""
_AZIMUTHS = 2048
"""In the operator's table. Linear steps this fine are exact to single precision at usual gains."""
_TOLERANCE = 0.002
"""Of the operator's rms: what may be lost by leaving out its lesser variations across a grid."""
_MOST_TERMS = 32
"""Each is one more transform. Only a grid across the magnetic equator needs so many."""


@dataclass(frozen=True)
class Direction:
    """The direction of a field or a magnetisation.

    Each angle is a number, or a coarse ``Grid`` of how it varies. Such grids must share their cells.

    Attributes:
        inclination: Degrees, positive down.
        declination: Degrees, clockwise from the grid's north.
    """

    inclination: float | Grid
    declination: float | Grid

    def __post_init__(self) -> None:
        for name, angle, limit in zip((tr("The inclination"), tr("The declination")), self.angles, (90, 720)):
            for extreme in (np.min(angle), np.max(angle)):
                check_range(name, float(extreme), -limit, limit)

    @property
    def angles(self) -> Pair:
        first, second = (a.values if isinstance(a, Grid) else a for a in (self.inclination, self.declination))
        return first, second


POLE_FIELD = Direction(90.0, 0.0)
USUAL_INTENSITY_NT = 50_000.0
"""Of the main field at middle latitudes."""


@dataclass(frozen=True)
class Reduction:
    """The operator 1 / (Tf Tm), T = sin I + i cos I cos(azimuth - D) (Blakely 1995, section 12.3).

    Attributes:
        field: The direction of the main field.
        magnetisation: That of the sources. None is along the field.
        pseudo_inclination: Degrees. Where an inclination is shallower, the amplitude is that of this one and
            the phase stays true.
    """

    field: Direction
    magnetisation: Direction | None = None
    pseudo_inclination: float = PSEUDO_INCLINATION

    def __post_init__(self) -> None:
        check_range(tr("The pseudo-inclination"), self.pseudo_inclination, 1, 90)

    @property
    def _directions(self) -> tuple[Direction, Direction]:
        return self.field, self.magnetisation or self.field

    @property
    def shallowest_inclination(self) -> float:
        return min(float(np.abs(direction.angles[0]).min()) for direction in self._directions)

    @property
    def largest_gain(self) -> float:
        return float(np.abs(self._table).max())

    @property
    def noise_gain(self) -> float:
        """The most by which the rms of white noise grows."""
        return float(np.sqrt((np.abs(self._table) ** 2).mean(axis=-1)).max())

    @cached_property
    def _table(self) -> Array:
        """The operator at each node of the directions (rows) and each azimuth (columns)."""
        azimuth = np.linspace(-np.pi, np.pi, _AZIMUTHS + 1)
        table: Array = np.ones(1)
        for direction in self._directions:
            inclination, declination = (np.radians(np.reshape(a, (-1, 1))) for a in direction.angles)
            capped = np.maximum(np.abs(inclination), math.radians(self.pseudo_inclination))
            along = np.cos(azimuth - declination)
            phase = np.arctan2(np.cos(inclination) * along, np.sin(inclination))
            table = table * np.exp(-1j * phase) / np.hypot(np.sin(capped), np.cos(capped) * along)
        return table

    def apply(self, transform: Transform, progress: Progress = silent) -> None:
        """The operator depends on azimuth alone, so a few singular vectors span all its variations.

        Each is one filter, weighted cell by cell: a handful of transforms serve a continent.
        """
        table = self._table
        mean = table.mean(axis=0)
        if np.abs(table - mean).max() <= _TOLERANCE * np.abs(mean).max():
            transform.multiply(_kernel(mean, 1.0))
            return
        angles = (a for d in self._directions for a in (d.inclination, d.declination))
        mesh = next(a for a in angles if isinstance(a, Grid))
        stacked = np.hstack([(table - mean).real, (table - mean).imag])
        energy, vectors = (part[..., ::-1] for part in np.linalg.eigh(stacked @ stacked.T))
        left_out = np.cumsum(energy[::-1])[::-1] / np.sum(np.abs(table) ** 2)
        count = int(np.clip(np.count_nonzero(left_out > _TOLERANCE**2), 1, _MOST_TERMS))
        terms: list[tuple[Weight, Kernel]] = [(lambda cells: 1.0, _kernel(mean, 1.0))]
        for vector in vectors.T[:count]:
            weight = partial(_weight, mesh.with_values(vector.reshape(mesh.shape)))
            terms.append((weight, _kernel(vector @ (table - mean), 0.0)))
        transform.blend(terms, progress)


def _kernel(by_azimuth: Array, at_zero: float) -> Kernel:
    """Interpolate a table over azimuths -pi to pi."""
    tables: dict[Any, tuple[Array, Array]] = {
        np.dtype(real): (by_azimuth.astype(pair), np.append(np.diff(by_azimuth), 0).astype(pair))
        for real, pair in ((np.float32, np.complex64), (np.float64, np.complex128))
    }

    def kernel(k: Wavenumbers) -> Array:
        position = np.arctan2(k.east, k.north)
        position += np.pi
        position *= _AZIMUTHS / (2 * np.pi)
        below = position.astype(np.int32)
        position -= below.astype(position.dtype)
        level, slope = tables[position.dtype]
        response = slope.take(below)
        response *= position
        response += level.take(below)
        response[(k.east == 0) & (k.north == 0)] = at_zero
        return response

    return kernel


def _weight(mesh: Grid, cells: Grid) -> Array:
    """``mesh`` on the cells of a periodic grid, faded over the outermost so that it wraps smoothly."""
    rows, columns = mesh.index(cells.easting_km, cells.northing_km)
    weight = resize(mesh.values.astype(cells.values.dtype), rows, columns)
    rim = fade(1 - np.arange(4) / 4).astype(weight.dtype)[:, None]
    for side in (weight, weight[::-1], weight.T, weight.T[::-1]):
        side[:4] *= rim
    return weight


@dataclass
class ReductionAccount:
    """The extremes of the reductions that a grid, or each of its frames, was given."""

    inclinations: tuple[float, float] = (90.0, -90.0)
    shallowest: float = 90.0
    gain: float = 0.0
    pseudo_inclination: float = PSEUDO_INCLINATION

    def add(self, reduction: Reduction) -> Reduction:
        inclination = reduction.field.angles[0]
        low, high = self.inclinations
        self.inclinations = min(low, float(np.min(inclination))), max(high, float(np.max(inclination)))
        self.shallowest = min(self.shallowest, reduction.shallowest_inclination)
        self.gain = max(self.gain, reduction.largest_gain)
        self.pseudo_inclination = reduction.pseudo_inclination
        return reduction

    def tell(self, log: Log) -> None:
        log.info(
            tr(
                "Reduced to the pole from inclinations of {low:.1f} to {high:.1f} degrees; the largest gain "
                "is {gain:.1f}.",
                low=self.inclinations[0],
                high=self.inclinations[1],
                gain=self.gain,
            )
        )
        if self.shallowest < self.pseudo_inclination:
            log.warn(
                tr(
                    "The inclination falls to {least:.1f} degrees, so the gain is capped at that of "
                    "{pseudo:g} degrees. Features that strike along the declination are left weak; the "
                    "local wavenumber needs no reduction.",
                    least=self.shallowest,
                    pseudo=self.pseudo_inclination,
                )
            )
