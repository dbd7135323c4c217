"""The Whittle likelihood of a layer's spectrum, profiled over its thickness, for many windows at once.

The model of a ring's power is the window's response to

    exp(C - 2 k zt - (beta - 1) ln k - (blur k)^2) shape(k dz, beta) + noise.

Blur and noise stand for what gridding and instruments do to short wavelengths; each is kept only
where the spectrum shows it. All but dz enter nearly
linearly in ln P, so they are fitted at one thickness and then follow each other one by Fisher scoring.
"""

from __future__ import annotations

import copy
from dataclasses import dataclass
from functools import lru_cache
from typing import Callable

import numpy as np

from ..grid import Array
from .spectra import Spectra
from .window import response

Shape = Callable[[Array, Array], Array]

LEAST_MODEL_ERROR = 0.03
UNEVEN_MODEL_ERROR = 0.4
BETA_RANGE = (0.5, 7.0)
_BETAS = np.arange(BETA_RANGE[0], BETA_RANGE[1] + 0.01, 0.1)
THICKNESSES = 36
LEVEL, TOP, BETA, BLUR, NOISE = range(5)
_LOWEST = np.array([-np.inf, 0.0, BETA_RANGE[0], 0.0, -30.0])
_HIGHEST = np.array([np.inf, np.inf, BETA_RANGE[1], np.inf, 3.0])
_LONGEST_STEP = np.array([np.inf, np.inf, 1.0, np.inf, 3.0])
_SIGNIFICANT = 2.0
LONG_RINGS = 5
_MOST_ROUNDS = 6
_LINEAR_REACH = 3
_LEAK_DISTRUST = 5.0


@dataclass(frozen=True)
class Prior:
    """A normal prior. ``mean`` may have a value for each window, NaN leaving that one free."""

    mean: Array = np.nan
    deviation: float = np.inf


def ring_weights(spectra: Spectra, used: Array, model_error: float | None) -> Array:
    """Degrees of freedom, lowered so that no ring is trusted beyond the model's own error in ln P.

    By default that error grows with unevenness: where a few bodies hold most of a window's energy, the
    spectrum is theirs, and strays from that of any statistical layer.
    """
    if model_error is None:
        model_error = np.maximum(UNEVEN_MODEL_ERROR * (1 - spectra.evenness[:, None]), LEAST_MODEL_ERROR)
    return used / (1 / spectra.freedom + model_error**2)


def deviance(log_ratio: Array, weights: Array) -> Array:
    """The gamma deviance of ring powers that are exp(``log_ratio``) times their model."""
    return 2 * np.sum(weights * (np.exp(np.minimum(log_ratio, 30)) - 1 - log_ratio), axis=-1)


@lru_cache(maxsize=8)
def _shape_table(shape: Shape, nodes: tuple[float, ...], size_km: float) -> tuple[Array, Array]:
    """Trial thicknesses, and the shape at [beta, thickness, node]."""
    thickness = np.geomspace(min(1.0, size_km / 200), size_km / 2, THICKNESSES)
    x = np.log(np.outer(thickness, nodes))
    samples = np.linspace(x.min(), x.max(), 400)
    table = [np.interp(x, samples, np.log(shape(np.exp(samples), beta))) for beta in _BETAS]
    return thickness, np.exp(table)


def at_rings(values: Array, nodes: Array, wavenumber: Array) -> Array:
    position = np.interp(np.log(wavenumber), np.log(nodes), np.arange(nodes.size))
    first = np.minimum(position.astype(np.intp), nodes.size - 2)
    return values[:, first] + (position - first) * (values[:, first + 1] - values[:, first])


class Problem:
    """Each window has a row of values: level, top, beta, blur squared, and ln noise over its floor."""

    def __init__(
        self, spectra: Spectra, used: Array, shape: Shape, beta: Prior, top: Prior, model_error: float | None
    ) -> None:
        self.k = spectra.wavenumber
        self.nodes, self.matrix = (
            response(spectra.window, self.k.size) if spectra.window else (self.k, np.eye(self.k.size))
        )
        self.thickness, self.table = _shape_table(shape, tuple(self.nodes), spectra.size_km)
        self.log_power = np.log(spectra.mean_power)
        self.weights = ring_weights(spectra, used, model_error)
        self.floor = np.where(used, self.log_power, np.inf).min(axis=1)
        self.terms = np.stack([self.nodes**0, -2 * self.nodes, -np.log(self.nodes), -(self.nodes**2)])
        self.blurred_terms = (self.terms[:, None, :] * self.matrix).reshape(-1, self.nodes.size)
        cell = np.pi / spectra.nyquist
        self.mean = np.tile([0.0, 0.0, 3.0, 0.0, -3.0], (len(used), 1))
        deviation = np.tile([np.inf, spectra.size_km, 3.0, cell**2, 3.0], (len(used), 1))
        for column, prior in ((TOP, top), (BETA, beta)):
            given = np.broadcast_to(np.isfinite(prior.mean) & np.isfinite(prior.deviation), len(used))
            self.mean[:, column] = np.where(given, prior.mean, self.mean[:, column])
            deviation[given, column] = max(prior.deviation, 1e-4)
        self.precision = 1 / deviation**2

    def base(self, values: Array) -> Array:
        return np.exp(np.clip(values[:, :NOISE] @ self.terms - self.terms[BETA], -600, 600))

    def shapes(self, values: Array, thickness: Array | None = None) -> Array:
        """At every trial thickness, or at one fractional place among them for each window."""
        row = np.rint((values[:, BETA] - _BETAS[0]) / 0.1).astype(np.intp)
        if thickness is None:
            return self.table[row]
        first = np.minimum(thickness.astype(np.intp), THICKNESSES - 2)
        thinner, thicker = self.table[row, first], self.table[row, first + 1]
        return thinner + (thickness - first)[:, None] * (thicker - thinner)

    def noise(self, values: Array) -> Array:
        return np.exp(self.floor + values[:, NOISE])[:, None]

    def start(self) -> Array:
        """A straight line through the rings that stand well above the floor."""
        values = np.clip(self.mean, _LOWEST, _HIGHEST)
        high = (self.log_power > self.floor[:, None] + 2) & (self.weights > 0)
        weights = self.weights * np.where(high.sum(axis=1, keepdims=True) >= 5, high, 1)
        weights = weights / weights.sum(axis=1, keepdims=True)
        level = self.log_power + (values[:, BETA, None] - 1) * np.log(self.k)
        offset = self.k - (weights @ self.k)[:, None]
        top = -np.sum(weights * offset * level, axis=1) / np.sum(weights * offset**2, axis=1) / 2
        values[:, TOP] = np.where(self.precision[:, TOP] > 1, values[:, TOP], np.maximum(top, 0))
        values[:, LEVEL] = np.sum(weights * (level + 2 * self.k * values[:, TOP, None]), axis=1)
        values[:, NOISE] = -1
        return values

    def refine(self, values: Array, thickness: Array, steps: int) -> tuple[Array, tuple[Array, Array]]:
        """Fisher scoring at one thickness. Also gives the last Jacobian and inverse information."""
        for _ in range(steps):
            layer = self.base(values) * self.shapes(values, thickness)
            slopes = (layer @ self.blurred_terms.T).reshape(len(values), NOISE, -1)
            noise = np.broadcast_to(self.noise(values), self.log_power.shape)
            model = slopes[:, LEVEL] + noise
            jacobian = np.concatenate([slopes, noise[:, None]], axis=1) / model[:, None]
            weighted = jacobian * self.weights[:, None]
            score = np.einsum("wpr,wr->wp", weighted, _working_residual(self.log_power - np.log(model)))
            score -= self.precision * (values - self.mean)
            held = ((values <= _LOWEST) & (score < 0)) | ((values >= _HIGHEST) & (score > 0))
            information = weighted @ jacobian.transpose(0, 2, 1)
            inverse = np.linalg.inv(information + (self.precision + 1e10 * held + 1e-9)[:, None] * np.eye(5))
            step = np.einsum("wpq,wq->wp", inverse, score)
            # Stop at the first bound met, so that the other parameters stay in step with that one.
            room = np.where(step < 0, values - _LOWEST, _HIGHEST - values)
            share = np.where(room > 0, np.minimum(room, _LONGEST_STEP) / np.maximum(np.abs(step), 1e-12), 1)
            values = np.clip(
                values + step * np.minimum(share.min(axis=1, keepdims=True) * 1.001, 1), _LOWEST, _HIGHEST
            )
        return values, (jacobian, inverse)

    def settle(self, values: Array, best: Array, steps: int, rounds: int = _MOST_ROUNDS) -> list[Array]:
        """Refine and profile in turn, again for the windows whose best thickness has moved far.

        Returns their values and best trial, the deviance without and with the Jeffreys prior, and the
        values at every trial.
        """
        values, state = self.refine(values, best, steps)
        cost, trials, information = self.profile(values, *state)
        penalised = cost - np.log(information)
        start, best = best, penalised.argmin(axis=1)
        found = [
            np.clip(trials[np.arange(best.size), best], _LOWEST, _HIGHEST),
            best,
            cost,
            penalised,
            trials,
        ]
        moved = np.abs(best - start) > _LINEAR_REACH
        if rounds > 1 and moved.any():
            rest = copy.copy(self)
            for name in ("log_power", "weights", "floor", "mean", "precision"):
                setattr(rest, name, getattr(self, name)[moved])
            for whole, part in zip(found, rest.settle(found[0][moved], best[moved], 5, rounds - 1)):
                whole[moved] = part
        return found

    def simplify(self, values: Array, thickness: Array) -> Array:
        """Distrust rings that hold leakage; then drop the blur and the noise where they do not show.

        What leaks into far rings comes from a few long waves, so those rings all err together.
        """
        layer = np.maximum(self.base(values) * self.shapes(values, thickness), 1e-300)
        own = np.exp(at_rings(np.log(layer), self.nodes, self.k)) * self.matrix.sum(axis=1) + self.noise(
            values
        )
        leaked = np.maximum(np.log((layer @ self.matrix.T + self.noise(values)) / own) - 0.1, 0)
        leaked[:, : 2 * LONG_RINGS] = 0
        self.weights = self.weights / (1 + self.weights * (_LEAK_DISTRUST * leaked) ** 2)
        values, (_, inverse) = self.refine(values, thickness, 3)
        sharp = values[:, BLUR] <= _SIGNIFICANT * np.sqrt(inverse[:, BLUR, BLUR])
        values[sharp, BLUR], self.precision[sharp, BLUR] = 0, 1e12
        values, (_, inverse) = self.refine(values, thickness, 2)
        quiet = inverse[:, NOISE, NOISE] > _SIGNIFICANT**-2
        values[quiet, NOISE] = self.mean[quiet, NOISE] = _LOWEST[NOISE]
        self.precision[quiet, NOISE] = 1e12
        return values

    def profile(self, values: Array, jacobian: Array, inverse: Array) -> tuple[Array, Array, Array]:
        """At each trial thickness: the least deviance, its parameters, and the information on ln dz."""
        layers = self.shapes(values)
        layers *= self.base(values)[:, None]
        model = (layers.reshape(-1, self.nodes.size) @ self.matrix.T).reshape(len(values), THICKNESSES, -1)
        start = self.log_power[:, None] - np.log(model + self.noise(values)[:, None])
        weighted = (jacobian * self.weights[:, None]).transpose(0, 2, 1)
        away = (values - self.mean)[:, None]
        shift, log_ratio = np.zeros((len(values), THICKNESSES, 5)), start
        for sweep in range(3):
            residual = _working_residual(log_ratio) if sweep else log_ratio
            shift += (residual @ weighted - self.precision[:, None] * (away + shift)) @ inverse
            log_ratio = start - shift @ jacobian
        penalty = np.sum(self.precision[:, None] * (away + shift) ** 2, axis=-1)
        slope = np.gradient(start, axis=1)
        shared = slope @ weighted
        information = np.sum(slope**2 * self.weights[:, None], axis=-1) - np.sum(
            shared @ inverse * shared, axis=-1
        )
        cost = deviance(log_ratio, self.weights[:, None]) + penalty
        return cost, values[:, None] + shift, np.maximum(information, 1e-12)


def _working_residual(log_ratio: Array) -> Array:
    """The gamma score e^r - 1, continued as a line where a poor start would make it overshoot."""
    inner = np.clip(log_ratio, -2.5, 1.0)
    return np.expm1(inner) + (log_ratio - inner)
