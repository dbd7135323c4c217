"""Depths from the slopes and the peak of a spectrum, and the bands in which they hold.

The bands and the slope errors follow Nunez Demarco et al. (2020). Arrays have rings on the last axis.
"""

from __future__ import annotations

import numpy as np

from ..grid import Array

CENTROID_LIMITS = (0.02, 0.03, 0.05, 0.1)
TOP_LIMIT = 0.3
_PEAK_DEGREE = 4
_PEAK_DRAWS = 96


def slope_depth(wavenumber: Array, log_amplitude: Array, weights: Array) -> tuple[Array, Array, Array]:
    """Minus the slope of a weighted line, its standard error, and the line's value at k = 0.

    ``weights`` are the reciprocal variances of ln P, and zero outside the band. The error grows where
    the scatter is greater than they allow.
    """
    with np.errstate(divide="ignore", invalid="ignore"):
        total = weights.sum(axis=-1)
        centre, level = (np.sum(weights * a, axis=-1) / total for a in (wavenumber, log_amplitude))
        offset = wavenumber - centre[..., None]
        spread = np.sum(weights * offset**2, axis=-1)
        count = np.count_nonzero(weights, axis=-1)
        depth = np.where(count >= 2, -np.sum(weights * offset * log_amplitude, axis=-1) / spread, np.nan)
        residual = log_amplitude - level[..., None] + depth[..., None] * offset
        scatter = np.sum(4 * weights * residual**2, axis=-1) / np.maximum(count - 2, 1)
        return depth, np.sqrt(np.maximum(scatter, 1) / (4 * spread)), level + depth * centre


def centroid_limit(thickness_km: Array, modified: bool = False) -> Array:
    """The highest wavenumber at which the slope still gives the centroid."""
    thick, fractal, middling, thin = CENTROID_LIMITS
    limit = np.where(thickness_km > 50, thick, np.where(thickness_km >= 25, middling, thin))
    return np.where(modified & (thickness_km > 20), np.minimum(limit, fractal), limit)


def top_limit(top_km: Array, thickness_km: Array) -> Array:
    """The lowest wavenumber at which the slope gives the top."""
    return np.round(TOP_LIMIT - 0.1 * (top_km > 5) - 0.1 * (thickness_km > 40), 1)


def slope_errors(wavenumber: Array, thickness_km: Array, centroid: Array, top: Array) -> tuple[Array, Array]:
    """Km by which a line through each band misses the layer's own depth: the review's eq. 11, band-averaged.

    ``centroid`` and ``top`` are the weights of the two fits.
    """
    curve = np.log(-np.expm1(-wavenumber * np.where(thickness_km > 0, thickness_km, np.nan)[..., None]))
    return (
        np.abs(slope_depth(wavenumber, curve - np.log(wavenumber), centroid)[0] - thickness_km / 2),
        np.abs(slope_depth(wavenumber, curve, top)[0]),
    )


def spectral_peak(wavenumber: Array, log_power: Array, weights: Array) -> tuple[Array, Array]:
    """The peak of one spectrum under repeated sampling, and the significance of its rise from the first ring.

    A quartic in ln k smooths the rings up to four times the peak. The first of the returned wavenumbers
    is from the data, and the rest from fixed draws of their errors; NaN where the maximum is at an end.
    """
    rings = np.flatnonzero(weights)
    peaks, rise = np.full(_PEAK_DRAWS + 1, np.nan), 0.0
    for _ in range(3 if rings.size > _PEAK_DEGREE + 1 else 0):
        k, root = wavenumber[rings], np.sqrt(weights[rings])
        trial = np.geomspace(k[0], k[-1], 300)
        design, smooth = (np.vander(np.log(a / k[k.size // 3]), _PEAK_DEGREE + 1) for a in (k, trial))
        operator = smooth @ np.linalg.pinv(design * root[:, None])
        draws = np.random.default_rng(0).standard_normal((rings.size, _PEAK_DRAWS + 1))
        draws[:, 0] = 0
        curves = operator @ ((log_power[rings] * root)[:, None] + draws)
        best = curves.argmax(axis=0)
        peaks = np.where((best > 0) & (best < trial.size - 1), trial[best], np.nan)
        if np.isnan(peaks[0]):
            return peaks, 0.0
        rise = (curves[best[0], 0] - curves[0, 0]) / np.linalg.norm(operator[best[0]] - operator[0])
        rings = np.flatnonzero(weights)
        rings = rings[: max(np.searchsorted(wavenumber[rings], 4 * peaks[0]), 2 * _PEAK_DEGREE)]
    return peaks, rise
