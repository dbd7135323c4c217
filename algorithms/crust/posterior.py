"""The top, the Curie depth and the heat flow as one Gaussian, before any control is taken in.

Each is what the magnetics give, with the exact covariance of the fit, plus scatter for what the layer model
leaves out. So a well moves beta and the bottom too, and a heat flow the top.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Array, Values
from ..progress import Progress
from ..thermal.geotherm import Crust
from .control import Sites
from .fit import Fit
from .layer import BETA, CURIE, FIELDS, LEAST_THICKNESS, TOP
from .learning import SOUND
from .scatter import Scatter, at_three_scales
from .settings import CURIE_DEVIATION, CURIE_SPREAD, Settings

CURIE_PRIOR_VARIANCE = CURIE_SPREAD**2 + CURIE_DEVIATION**2
# Shares of depth, each a floor and a rate for the fit's doubt. The floors are what fractal synthetics need
# for their intervals to cover 68%, and the rates are set on block models and on the Appalachian Basin.
_TOP_ERROR = (0.008, 0.28)
_TOP_SHIFT = (0.008, 0.15)
_CURIE_ERROR = (0.06, 0.6)
_RIVAL = 0.4
"""Of the difference between the tops with and without a veneer: the model that lost may yet be right."""
_PICK_ERROR = 0.05
"""Of depth: a pick's own error, and relief too fine for the mesh. Many wells can show it to be less."""
_MEASUREMENT_ERROR = 0.15
"""Of one heat flow, with the effects of water and terrain on it."""
_HEAT_SCALE = 0.1
"""How far heat flow may be from following the Curie depth one for one."""
_SOLVED_AT_ONCE = 128
"""Right-hand sides. It bounds the memory on a large mesh."""


@dataclass(frozen=True, eq=False)
class Quantity:
    """At each node: ``mean``, plus ``gain`` times the error of one of the fit's fields, plus scatter.

    Control may resize the scatter in ``open``, whose first is a shift, but not that in ``closed``.
    ``noise`` is the expected deviation of a measurement.
    """

    mean: Array
    field: int
    gain: Array
    closed: list[Scatter]
    open: list[Scatter]
    noise: Values = 0.0


class Posterior:
    """``top`` is km below the sensor; ``curie`` and ``heat`` are ln km below the sensor and ln mW/m2.

    ``blind_km`` is the least depth that the grid resolves, where that is in doubt, and otherwise 0.
    """

    def __init__(self, fit: Fit, settings: Settings, ground_km: Array, blind_km: float, wells: Sites) -> None:
        self.fit, self._settings, spectra, doubt = fit, settings, fit.spectra, fit.priors.doubt
        self._ground_km = np.nan_to_num(ground_km) + settings.sensor_height_km
        self.places_km = spectra.mesh.places_km.reshape(-1, 3)
        self._moves = np.eye(fit.state.shared.size)[:FIELDS] - fit.tangent.follows.reshape(
            spectra.mesh.size, FIELDS, -1
        )
        self._variance = np.einsum("naa->an", fit.tangent.covariance) + np.einsum(
            "nas,nas->an", self._moves @ fit.shared_covariance, self._moves
        )
        wells_km = wells.value + settings.sensor_height_km
        top, ones = fit.top_km, np.ones(spectra.mesh.size)
        self.typical_km = float(
            max(spectra.share @ top, np.median(wells_km) if wells_km.size else 0, 0.1 * fit.layer.offset_km)
        )
        scale = 0.75 * np.maximum(top, 0) + 0.25 * self.typical_km
        error, shift = (floor + rate * doubt for floor, rate in (_TOP_ERROR, _TOP_SHIFT))
        # Wells tell how the relief is scaled only over the depths that they sample, and outcrop not at all.
        sampled = spectra.mesh.sampler(wells.down, wells.across) @ top if len(wells) else spectra.share @ top
        within = np.clip(top, np.min(sampled), np.max(sampled))
        self.top = Quantity(
            top,
            TOP,
            top + fit.layer.offset_km,
            [Scatter(_RIVAL * fit.rival_km * ones), Scatter(error * (top - within))],
            [
                Scatter(np.hypot(shift * self.typical_km, blind_km / 2) * ones),
                Scatter(error * (within - spectra.share @ within)),
                *at_three_scales(error * scale, spectra),
            ],
            _PICK_ERROR * scale,
        )
        curie = np.maximum(fit.state.total(CURIE), np.log((1 + LEAST_THICKNESS) * np.maximum(top, 1e-6)))
        # The model can mislead only so far as the magnetics were heeded.
        heeded = np.sqrt(np.maximum(1 - self._variance[CURIE] / CURIE_PRIOR_VARIANCE, 0))
        misled = heeded * min(_CURIE_ERROR[0] + _CURIE_ERROR[1] * doubt, CURIE_SPREAD)
        # A doubtful fit holds the bottom smoother than the ground may be.
        withheld = (CURIE_DEVIATION**2 - fit.priors.deviation[CURIE] ** 2) * (doubt > SOUND)
        # Nor is it measured where the least thickness sets it, or by less than a smoothed grid hides.
        floored = np.clip(10 * (curie - fit.state.total(CURIE)), 0, 1) * heeded**2 * CURIE_PRIOR_VARIANCE
        variance = (
            np.maximum(np.maximum(misled**2, withheld), floored)
            + (heeded * blind_km / 2 / np.exp(curie)) ** 2
        )
        astray = Scatter(np.sqrt(variance), fit.priors.range_km[CURIE])
        self.curie = Quantity(curie, CURIE, ones, [astray], [])
        heat = self._heat_of(curie)
        slope = (self._heat_of(curie + 0.01) - heat) / 0.01
        rock = self._rock_error(curie)
        self.heat = Quantity(
            heat,
            CURIE,
            slope,
            [Scatter(slope * astray.size, astray.range_km)],
            [
                Scatter(0.87 * rock),
                Scatter(_HEAT_SCALE * (heat - spectra.share @ heat)),
                *at_three_scales(rock / 2, spectra),
            ],
            _MEASUREMENT_ERROR * ones,
        )

    def _below_ground_km(self, curie: Array) -> Array:
        return np.maximum(np.exp(curie) - self._ground_km, 0.1 * np.exp(curie))

    def _heat_of(self, curie: Array) -> Array:
        """From ln Curie depth below the sensor to ln heat flow."""
        return np.log(self._settings.crust.heat_flow(self._below_ground_km(curie), self._settings.curie_c))

    def _rock_error(self, curie: Array) -> Array:
        """Of ln heat flow, from conductivity and production, in each of which heat flow is linear."""
        settings, depth = self._settings, self._below_ground_km(curie)
        crust, rise = settings.crust, settings.curie_c - settings.crust.surface_c
        produced = Crust(crust.conductivity, 0.0, settings.production_error, crust.decay_km).heat_flow(
            depth, 0.0
        )
        return np.hypot(settings.conductivity_error * rise / depth, produced) / np.exp(self._heat_of(curie))

    def variance(self, quantity: Quantity, sizes: Values = 1.0) -> Array:
        resized = zip(np.broadcast_to(sizes, len(quantity.open)), quantity.open)
        return (
            quantity.gain**2 * self._variance[quantity.field]
            + sum(one.size**2 for one in quantity.closed)
            + sum((size * one.size) ** 2 for size, one in resized)
        )

    def with_sites(
        self, quantity: Quantity, sampler: sparse.csr_matrix, progress: Progress
    ) -> dict[int, Array]:
        """The covariance that the fit gives the quantity at some sites with the top, the bottom and beta."""
        picked = (sampler @ sparse.diags(quantity.gain)).tocsr()
        shared = self.fit.shared_covariance @ (picked @ self._moves[:, quantity.field]).T
        count, nodes = picked.shape
        found = {field: np.empty((nodes, count), np.float32) for field in (TOP, CURIE)}
        for start in range(0, count, _SOLVED_AT_ONCE):
            progress(start / count)
            some = slice(start, start + _SOLVED_AT_ONCE)
            right = np.zeros((nodes, FIELDS, picked[some].shape[0]))
            right[:, quantity.field] = picked[some].T.toarray()
            solved = self.fit.tangent.chain.solve(right.reshape(nodes * FIELDS, -1)).reshape(right.shape)
            for field, columns in found.items():
                columns[:, some] = solved[:, field] + self._moves[:, field] @ shared[:, some]
        return {**found, BETA: shared[BETA]}
