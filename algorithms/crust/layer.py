"""The power that a fractal layer between two uneven surfaces gives in each band, at each node.

    P = exp(level) k^(1 - beta) shape(k thickness) [exp(-2 k top) + veneer exp(-2 k shallow)] + noise

The veneer is whatever lies above the basement and is weakly magnetic: sediments, culture, and the traces
of gridding. Real grids need it. Without it their shortest waves pull every top up to the surface.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy import special

from ..arrays import Array
from ..curie.models import fractal_shape
from .bands import FOOTPRINT
from .mesh import Blur
from .spectra import LocalSpectra

LEVEL, TOP, CURIE, VENEER, BETA, NOISE, DEPARTURES = range(7)
"""Places in ``State.shared``. The first four are the means of the rows of ``State.local``."""
FIELDS = 3
"""The first three rows are smooth fields. The veneer is free from node to node."""
_VENEER_WAVELENGTHS = 0.1
"""The veneer's depth over the shortest wavelength: 0.4 cells, as gridding makes noise look. At 0.7 cells it
starts to take the place of outcrop."""
_SHARPNESS = 16
"""Of the smooth minimum of the Curie depth and the Moho: it is 4% less than they are where they meet."""
LEAST_THICKNESS = 0.75
"""Of the top's depth. A thinner sheet has the spectrum of a low beta, and would put a smoothed grid deep."""
_BEND = 0.08
"""Of the bottom's depth: how gently the thickness meets that limit."""
_LOG_X = np.linspace(-14, 5, 500)


@dataclass(frozen=True, eq=False)
class State:
    """Logarithms, but for beta. ``shared`` ends with a departure from the model for each band."""

    local: Array
    shared: Array

    def total(self, row: int) -> Array:
        return self.local[row] + self.shared[row]

    def nudged(self, place: int, step: float) -> State:
        return replace(self, shared=self.shared + step * (np.arange(self.shared.size) == place))


class Slopes(NamedTuple):
    """``of`` holds the derivatives of a node's own power, [shared place, band, node], up to the noise."""

    of: Array

    @property
    def own_power(self) -> Array:
        return self.of[LEVEL] + self.of[NOISE]


class Layer:
    """Depths are below the sensor. ``moho_km`` is infinite where it is not known.

    The top's field is ln(top + ``offset_km``). The offset keeps it nearly linear, as the data are, while
    deep ground may still be somewhat rougher than shallow.
    """

    def __init__(self, spectra: LocalSpectra, offset_km: float, moho_km: Array, veneer: bool) -> None:
        self.spectra, self.offset_km, self.moho_km, self.veneer = spectra, offset_km, moho_km, veneer
        mesh, bands = spectra.mesh, spectra.bands
        nodes, self._bands = bands.quadrature
        self._k = nodes[:, None]
        self._log_k = np.log(self._k / bands.middle)
        self._shallow_km = _VENEER_WAVELENGTHS * bands.wavelength_km[-1]
        # Without this, strong ground lends its long waves to weak ground, and the bottom reads deep there.
        self._blur = Blur(mesh, np.sqrt((FOOTPRINT * bands.wavelength_km) ** 2 + mesh.spacing_km**2 / 12))
        self._cover = spectra.covered_km2 / mesh.area_km2 + 1e-4
        self._spread_cover = self._blur(np.tile(self._cover, (bands.wavenumber.size, 1)))

    def top_km(self, state: State) -> Array:
        return np.exp(state.total(TOP)) - self.offset_km

    def spread(self, own: Array) -> Array:
        """From what each node gives to what each node sees, over the footprint of each band."""
        return self._blur(own * self._cover) / self._spread_cover

    def gather(self, seen: Array) -> Array:
        """The transpose of ``spread``."""
        return self._blur(seen / self._spread_cover, transposed=True) * self._cover

    def power(self, state: State) -> Array:
        return self.seen(self._own(state, slopes=False)[LEVEL], state)

    def seen(self, own: Array, state: State) -> Array:
        return np.maximum(self.spread(own), 0) + np.exp(state.shared[NOISE])

    def slopes(self, state: State) -> Slopes:
        own = self._own(state, slopes=True)
        return Slopes(np.array([*own, np.full(own[0].shape, np.exp(state.shared[NOISE]))]))

    def _own(self, state: State, slopes: bool) -> list[Array]:
        k, beta, top = self._k, state.shared[BETA], self.top_km(state)
        beyond = _SHARPNESS * (state.total(CURIE) - np.log(self.moho_km))
        bottom = np.exp(state.total(CURIE) - np.logaddexp(0, beyond) / _SHARPNESS)
        room = (bottom - (1 + LEAST_THICKNESS) * top) / (_BEND * bottom)
        thickness = LEAST_THICKNESS * top + _BEND * bottom * np.logaddexp(0, room)
        place = np.clip(
            (np.log(k) + np.log(thickness) - _LOG_X[0]) / (_LOG_X[1] - _LOG_X[0]), 0, _LOG_X.size - 2
        )
        below = place.astype(np.intp)
        table = np.log(fractal_shape(np.exp(_LOG_X), beta))
        rise = np.diff(table)[below]
        rock = state.total(LEVEL) - (beta - 1) * self._log_k + table[below] + (place - below) * rise
        basement = np.exp(np.clip(rock - 2 * k * top, -200, 200))
        veneer = (
            np.exp(rock + state.total(VENEER) - 2 * k * self._shallow_km) if self.veneer else 0 * basement
        )
        both, bands = basement + veneer, self._bands * np.exp(state.shared[DEPARTURES:, None])
        if not slopes:
            return [bands @ both]
        by_thickness = bands @ (both * rise) / (_LOG_X[1] - _LOG_X[0]) / thickness
        free = special.expit(room)
        by_top = LEAST_THICKNESS - (1 + LEAST_THICKNESS) * free
        table_by_beta = (np.log(fractal_shape(np.exp(_LOG_X), beta + 0.01)) - table) / 0.01
        return [
            bands @ both,
            ((bands * -2 * k.T) @ basement + by_thickness * by_top) * (top + self.offset_km),
            by_thickness * (thickness - by_top * top) * special.expit(-beyond),
            bands @ veneer,
            bands @ (both * (table_by_beta[below] - self._log_k)),
        ]
