"""What a fit shows about its own priors: how smooth the fields are, and how wrong the model is."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import optimize

from ..arrays import Array
from .layer import BETA, CURIE, DEPARTURES, FIELDS, LEVEL, NOISE, TOP, VENEER, Layer, State
from .scoring import VENEER_DEVIATION, Priors, Tangent
from .settings import CURIE_DEVIATION, CURIE_SPREAD, Settings
from .spectra import LocalSpectra

SOUND = 0.2
"""Fractal synthetics leave less doubt than this, and real surveys and block models more."""
_VENEER_MISFIT = 0.4
"""The least that is assumed with a veneer, which can hide the misfit of the bands that it is measured in."""
_PRIOR_FEATURES = 4
"""The first smoothness counts for this many features, which steadies it where the data say little."""
_CURIE_RANGE_KM = (200.0, 450.0, 1200.0)
"""Least, first and greatest. Conduction smooths an isotherm, and long waves cannot see finer detail."""
_FITTED_DEPARTURE = 0.2
"""Each band's shared departure from the model, over the misfit. With more, the fit may take a thin layer
and a high beta for a thick one. The intervals allow a smooth departure as large as the doubt."""
_DEPARTURE_REACH = 1.0
"""In ln k: the smooth departure may bend about as sharply as the layer's own spectrum does."""
_FOOTPRINT_LOSS = np.array([1.0, 1.0, 0.7])
"""The information ignores that a footprint blurs detail. That matters for the long waves of the bottom,
which determine about this share of the features that they are credited with. Its pull on the marginal
estimate, which goes as a deviation and not a variance, loses the root of that."""
_PULLED_EXTENT_KM = 1600.0
"""The side of the largest crusts on which the pull towards the marginal estimate was judged. The pull
grows with the area, and would carry the layer of a globe far down. So beyond this side it, and the departures
that give way to it, shrink as the errors of sampling do."""
_SQUARED_NORMAL_MEDIAN = 0.455
"""The median of chi-squared with one degree of freedom."""


class Learner:
    """``finest`` holds the same bands as the layer, on the finest mesh."""

    def __init__(
        self, layer: Layer, finest: LocalSpectra, settings: Settings, level: float, top_km: float
    ) -> None:
        self._layer, self._finest, self._settings, spectra = layer, finest, settings, layer.spectra
        # The noise starts low: started high, it can take the place of the shortest waves and stay there.
        noise = np.log(np.quantile(spectra.power[-1][spectra.freedom[-1] > 0], 0.1)) - 1
        shared = {
            LEVEL: (level, 10.0),
            TOP: (np.log(top_km + layer.offset_km), 2.0),
            CURIE: (np.log(settings.expected_bottom_km + max(settings.sensor_height_km, 0)), CURIE_SPREAD),
            VENEER: (-5.0, 2.0),
            BETA: (settings.beta, max(settings.beta_deviation, 1e-4)),
            NOISE: (noise, 3.0),
        }
        departures = [(0.0, 0.01)] * spectra.bands.wavenumber.size
        mean, spread = np.transpose([*(shared[place] for place in range(DEPARTURES)), *departures])
        reach = max(spectra.extent_km / 3, 5 * spectra.mesh.spacing_km)
        self.first = Priors(
            np.array([0.7, 0.6 * top_km / (top_km + layer.offset_km), CURIE_DEVIATION]),
            np.array([reach, settings.top_range_km or reach, settings.bottom_range_km or _CURIE_RANGE_KM[1]]),
            mean,
            spread,
            misfit=SOUND,
        )

    def learn(self, tangent: Tangent, state: State) -> Priors:
        """``state`` is one step on from the tangent's."""
        model = self._layer.power(state)
        energy = np.sum(state.local * tangent.objective.restoring(state)[0], axis=1)[:FIELDS]
        deviation, range_km = self._smoothness(tangent, state, energy)
        spread = self.first.spread.copy()
        misfit = max(_misfit(tangent, model), _VENEER_MISFIT * self._layer.veneer)
        priors = Priors(deviation, range_km, self.first.mean, spread, misfit, self._patchiness(model))
        spread[DEPARTURES:] = np.hypot(spread[DEPARTURES:], _FITTED_DEPARTURE * priors.misfit)
        # A spectrum that the model misses is a poor witness to these, however many cells it comes from.
        # So the fit leans on their priors, and the intervals do not.
        spread[[CURIE, BETA] if self._layer.veneer else CURIE] /= 1 + (priors.doubt / SOUND) ** 2
        if priors.doubt > SOUND:
            deviation[CURIE] = CURIE_DEVIATION / math.hypot(1, priors.doubt / (2 * SOUND))
            range_km[CURIE] = self.first.range_km[CURIE]
            return priors
        restraint = min(_PULLED_EXTENT_KM / self._layer.spectra.extent_km, 1)
        spread[DEPARTURES:] *= restraint
        forces = restraint * tangent.marginal_pulls()
        # A top that is flatter than its prior expects has leant that much less.
        forces[TOP] *= min(energy[TOP] / tangent.resolved[TOP], 1)
        forces[:FIELDS] *= np.sqrt(_FOOTPRINT_LOSS)[:, None]
        pull = np.append(forces.sum(axis=1), np.zeros(spread.size - DEPARTURES))
        return replace(priors, spread=spread, pull=pull, local_pull=forces[: FIELDS + 1])

    def shared_covariance(self, tangent: Tangent) -> Array:
        """Under the first priors, with the spectrum free to depart smoothly from the model."""
        log_k = np.log(self._layer.spectra.bands.wavenumber)
        likeness = np.exp(-0.5 * ((log_k - log_k[:, None]) / _DEPARTURE_REACH) ** 2)
        prior = np.diag(self.first.spread**2)
        prior[DEPARTURES:, DEPARTURES:] += tangent.objective.priors.doubt**2 * (
            _FITTED_DEPARTURE**2 * np.eye(log_k.size) + likeness
        )
        return np.linalg.inv(tangent.shared_information + np.linalg.inv(prior))

    def _smoothness(self, tangent: Tangent, state: State, energy: Array) -> tuple[Array, Array]:
        """The roughness that makes the data likeliest (MacKay 1992), and the range that its variance asks."""
        spectra, now, fields = self._layer.spectra, tangent.objective.priors, state.local[:FIELDS]
        first, count = self.first.deviation / self.first.range_km, _FOOTPRINT_LOSS * tangent.resolved + 1e-9
        shown = now.deviation / now.range_km * np.sqrt(energy / count + 1e-9)
        heeded = count / (count + _PRIOR_FEATURES)
        # The level and the top may be quite flat, which only a geometric mean allows.
        roughness = shown**heeded * first ** (1 - heeded)
        roughness[CURIE] = np.sqrt(heeded * shown**2 + (1 - heeded) * first**2)[CURIE]
        seen = (fields - (fields @ spectra.share)[:, None]) ** 2 + np.einsum("naa->an", tangent.covariance)
        features = 2 * (spectra.extent_km / now.range_km) ** 2
        deviation = np.sqrt(
            (features * (seen @ spectra.share) + _PRIOR_FEATURES * self.first.deviation**2)
            / (features + _PRIOR_FEATURES)
        )
        least, most = 3 * spectra.mesh.spacing_km, 3 * max(spectra.extent_km, spectra.mesh.spacing_km)
        range_km = np.clip(
            deviation / roughness,
            [least, least, max(least, _CURIE_RANGE_KM[0])],
            [most, most, max(least, _CURIE_RANGE_KM[2])],
        )
        for field, given in ((TOP, self._settings.top_range_km), (CURIE, self._settings.bottom_range_km)):
            range_km[field] = given or range_km[field]
        return np.minimum(roughness * range_km, 1.2 * deviation), range_km

    def _patchiness(self, model: Array) -> float:
        """From the median, so that steep slopes and spikes do not count."""
        finest, mesh = self._finest, self._layer.spectra.mesh
        sharp, sampling = _well_sampled(finest)
        bands = sharp.any(axis=1)
        expected = np.array([mesh.carried(np.log(row), finest.mesh) for row in model[bands]])
        residual = np.log(finest.power[sharp]) - expected[sharp[bands]]
        squares = (residual - np.median(residual)) ** 2

        def excess(error: float) -> float:
            return np.median(squares / (sampling + error**2)) - _SQUARED_NORMAL_MEDIAN

        return optimize.brentq(excess, 0, 100, xtol=0.005) if excess(0) > 0 else 0.0


def _well_sampled(spectra: LocalSpectra) -> tuple[Array, Array]:
    """Which powers are, and the variance that sampling gives their logarithms."""
    sharp = spectra.freedom >= min(2.0, spectra.freedom.max() / 2)
    # Bands overlap, so each holds half as many samples again as it is credited with.
    return sharp, 1 / (1.5 * spectra.freedom[sharp] + 0.5)


def _misfit(tangent: Tangent, model: Array) -> float:
    spectra = tangent.objective.layer.spectra
    sharp, sampling = _well_sampled(spectra)
    squares = np.minimum(np.log(spectra.power / model)[sharp] ** 2, 4)
    fitted = tangent.resolved.sum() + np.sum(1 - 1 / (tangent.veneer_information * VENEER_DEVIATION**2))
    absorbed = min(fitted / np.sum(spectra.freedom / (spectra.freedom + 1)), 0.6)
    return math.sqrt(max(squares.mean() / (1 - absorbed) - sampling.mean(), 0))
