"""The six spectral methods, and one rule for when to believe them."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..flags import flag_where
from ..grid import Array
from ..progress import Progress, silent
from .estimate import Band, Estimates, Flag, Method, Options
from .likelihood import BETA_RANGE, Fit, Prior, Shape, deviance, fit_layer, ring_weights
from .lines import (
    CENTROID_LIMITS,
    TOP_LIMIT,
    centroid_limit,
    slope_depth,
    slope_errors,
    spectral_peak,
    top_limit,
)
from .models import bottom_from_peak, fractal_shape, layer_log_power, random_shape
from .spectra import Spectra
from .window import MOST_FITTED_RINGS

NYQUIST_SHARE = 0.6
_DEEP_TOP_SHARE = 0.9
_DEEP_TOP_CELLS = 2.5
ALPHAS = np.round(np.arange(0, 5.01, 0.1), 1)
DEFAULT_ALPHA = 2.0
WINDOW_DEPTHS = 6
_LEAST_WINDOW_DEPTHS = 4
_HIGH_WINDOW_DEPTHS = 3
_LINE_RINGS = 3
_CURVE_RINGS = 8
_PEAK_SIGMAS = 2.0
_EXCESS_SIGMAS = 3.0
_POOR_MISFIT = 3.0
_STRIPED = 0.7
_SOME_GAPS = 0.1
_BATCH = 256


@dataclass
class _Result:
    """Depths below the sensor. ``warnings`` are flags that do not reject."""

    top: Array
    bottom: Array
    low: Array
    high: Array
    flags: Array
    extra: dict[str, Array]
    curves: dict[str, Array]
    warnings: Array = 0
    scan: dict[str, Array] = field(default_factory=dict)


def highest_wavenumber(method: Method, options: Options, nyquist: float) -> float:
    """How much of a spectrum a method uses."""
    given = [end for band in (options.fit_band, options.top_band, options.centroid_band) for end in band]
    return float(
        np.nanmax([(NYQUIST_SHARE if method is Method.FRACTAL else _DEEP_TOP_SHARE) * nyquist, *given])
    )


def curie_depths(
    spectra: Spectra,
    method: Method = Method.FRACTAL,
    options: Options | None = None,
    *,
    progress: Progress = silent,
) -> Estimates:
    """Depths to the top and the bottom of the magnetic layer under each window."""
    options = options or Options()
    count = len(spectra.power)
    rings = np.searchsorted(
        spectra.wavenumber, highest_wavenumber(method, options, spectra.nyquist), side="right"
    )
    spectra = spectra.select(slice(None), max(rings, _CURVE_RINGS))
    live = ~np.isnan(spectra.power[:, 0])
    # Windows with no spectrum go through with a stand-in and are blanked, which keeps every array whole.
    stand_in = replace(spectra, power=np.where(live[:, None], spectra.power, spectra.wavenumber**-2))
    alpha, top, beta = (
        np.broadcast_to(a, count) for a in (options.alpha, options.top.mean, options.beta.mean)
    )
    parts = []
    for start in range(0, count, _BATCH):
        progress(start / count)
        some = slice(start, start + _BATCH)
        own = replace(
            options,
            alpha=alpha[some],
            top=Prior(top[some] + options.sensor_height_km, options.top.deviation),
            beta=Prior(beta[some], options.beta.deviation),
        )
        parts.append(_METHODS[method](stand_in.select(some), own))

    def joined(arrays: list[Array]) -> Array:
        values = np.concatenate(arrays).astype(float)
        values[~live] = np.nan
        return values

    def table(name: str) -> dict[str, Array]:
        return {key: joined([getattr(p, name)[key] for p in parts]) for key in getattr(parts[0], name)}

    zt, zb, low, high = (
        joined([getattr(p, name) for p in parts]) for name in ("top", "bottom", "low", "high")
    )
    faults = np.concatenate([p.flags for p in parts])
    warnings = np.concatenate([p.warnings + 0 * p.flags for p in parts])
    status, flags, low, high = _judge(spectra, live, zb, low, high, faults, warnings)
    extra, scan = table("extra"), table("scan")
    for depths in (extra, scan):
        for key in set(depths) & {"z0_km", "zt_km", "zb_km", "zt_plain", "zb_plain"}:
            depths[key] -= options.sensor_height_km
    depths = [depth - options.sensor_height_km for depth in (zt, zb, low, high)]
    return Estimates(*depths, status, flags, extra, spectra.wavenumber, table("curves"), scan)


def _judge(
    spectra: Spectra, live: Array, bottom: Array, low: Array, high: Array, faults: Array, warnings: Array
) -> tuple[Array, Array, Array, Array]:
    """Status, flags, and the two bounds, cut back to what a window of this size can support."""
    unbounded = ~(high * _HIGH_WINDOW_DEPTHS <= spectra.size_km) | (
        bottom * _LEAST_WINDOW_DEPTHS > spectra.size_km
    )
    unbounded = (unbounded | ((warnings & int(Flag.DEEPER_SOURCES)) != 0)) & ~np.isnan(low)
    flags = faults | warnings | flag_where(unbounded, Flag.BOTTOM_UNBOUNDED)
    flags |= flag_where(np.fmax(bottom, low) * WINDOW_DEPTHS > spectra.size_km, Flag.WINDOW_SMALL)
    flags |= flag_where(spectra.striping > _STRIPED, Flag.STRIPED)
    flags = np.where(live, flags, flag_where(spectra.empty == 0, Flag.NO_SIGNAL))
    flags |= flag_where(spectra.empty > np.where(live, _SOME_GAPS, 0), Flag.GAPS)
    rejected = ~live | (faults != 0) | np.isnan(low)
    status = np.where(rejected, "rejected", np.where(unbounded, "lower_bound", "ok"))
    low = np.where(unbounded, np.minimum(low, spectra.size_km / WINDOW_DEPTHS), low)
    return status.astype(object), flags, low, np.where(unbounded, np.nan, high)


def _within(spectra: Spectra, band: Band, low: Array, high: Array) -> Array:
    """Marks the rings of each window in ``band``, whose open ends are ``low`` and ``high``."""
    low, high = (
        np.reshape(own if np.isnan(given) else given, (-1, 1)) for given, own in zip(band, (low, high))
    )
    return np.broadcast_to((spectra.wavenumber >= low) & (spectra.wavenumber <= high), spectra.power.shape)


def _describe(name: str, spectra: Spectra, used: Array) -> dict[str, Array]:
    k = np.where(used, spectra.wavenumber, np.nan)
    return {
        f"{name}_k_min": np.fmin.reduce(k, axis=1),
        f"{name}_k_max": np.fmax.reduce(k, axis=1),
        f"{name}_rings": used.sum(axis=1),
    }


def _curve(
    spectra: Spectra, options: Options, shape: Shape, beta: Prior, share: Array = NYQUIST_SHARE
) -> tuple[Fit, _Result]:
    """The likelihood fit of a whole curve."""
    fitted = spectra.select(slice(None), MOST_FITTED_RINGS)
    automatic = np.maximum(share * spectra.nyquist, fitted.wavenumber[:_CURVE_RINGS][-1])
    used = _within(fitted, options.fit_band, 0, automatic)
    few = used.sum(axis=1) < _CURVE_RINGS
    fit = fit_layer(fitted, used | few[:, None], shape, beta, options.top, options.model_error)
    flags = flag_where(few, Flag.TOO_FEW_RINGS) | flag_where(fit.too_thin, Flag.THIN_LAYER)
    flags |= flag_where(fit.misfit > _POOR_MISFIT, Flag.POOR_FIT)
    model = np.full(spectra.power.shape, np.nan)
    model[:, : used.shape[1]] = np.where(used, np.log(fit.expected), np.nan)
    depths = (
        np.where(few, np.nan, a) for a in (fit.top_km, fit.bottom_km, fit.bottom_low_km, fit.bottom_high_km)
    )
    return fit, _Result(
        *depths,
        flags,
        {"misfit": fit.misfit, **_describe("fit", fitted, used)},
        {"observed": np.log(spectra.mean_power), "model": model},
        flag_where(fit.excess > _EXCESS_SIGMAS, Flag.DEEPER_SOURCES),
    )


def _fractal(spectra: Spectra, options: Options) -> _Result:
    fit, result = _curve(spectra, options, fractal_shape, options.beta)
    result.extra["beta"] = fit.beta
    result.warnings |= flag_where(
        np.abs(fit.beta - options.beta.mean) > 2 * options.beta.deviation + 1e-9, Flag.BETA_OFF_PRIOR
    )
    return result


def _forward(spectra: Spectra, options: Options) -> _Result:
    _, result = _curve(spectra, options, random_shape, Prior(1.0, 0.0))
    peaks, found = _Lines(spectra, options).peaks()
    result.flags |= flag_where(~found, Flag.NO_PEAK)
    result.extra["k_peak"] = np.where(found, peaks[:, 0], np.nan)
    return result


class _Lines:
    """Straight-line fits. A free fit of the de-fractal curve first takes the window's leakage out of the
    spectrum, and shows where noise, blur or leakage take over from the layer.
    """

    def __init__(self, spectra: Spectra, options: Options) -> None:
        self.spectra, self.options, self.k = spectra, options, spectra.wavenumber
        free = replace(options, top=Prior())
        self.fit, self.curve = _curve(spectra, free, random_shape, Prior())
        # Under a deep top the short wavelengths fix alpha; under a shallow one they show only the gridding.
        deep = self.fit.top_km > _DEEP_TOP_CELLS * np.pi / spectra.nyquist
        if deep.any():
            share = np.where(deep, _DEEP_TOP_SHARE, NYQUIST_SHARE)
            self.fit, self.curve = _curve(spectra, free, random_shape, Prior(), share)
        count = self.fit.layer.shape[1]
        leakage, self.clean = np.zeros(spectra.power.shape), np.zeros(spectra.power.shape, bool)
        leakage[:, :count] = np.log(self.fit.leaked / self.fit.layer)
        swamped = np.abs(np.log(self.fit.expected / self.fit.layer)) > np.log(1.25)
        self.clean[:, :count] = np.cumsum(swamped & (self.k[:count] > TOP_LIMIT), axis=1) == 0
        self.log_power = spectra.log_power - leakage
        self.weights = ring_weights(spectra, 1, options.model_error)
        low = options.top_band[0] if options.top_band[0] >= 0 else min(TOP_LIMIT, 0.4 * spectra.nyquist)
        enough = self.k[min(np.searchsorted(self.k, low) + 2 * _LINE_RINGS - 1, self.k.size - 1)]
        last = np.minimum((self.k * self.clean).max(axis=1), NYQUIST_SHARE * spectra.nyquist)
        self.top_band = _within(spectra, options.top_band, low, np.maximum(last, enough))

    def band_to(self, limit: Array) -> Array:
        """The band of the centroid. An automatic one has three rings even where fewer are valid."""
        return _within(
            self.spectra, self.options.centroid_band, 0, np.maximum(limit, self.k[_LINE_RINGS - 1])
        )

    def depths(self, alpha: Array, band: Array) -> tuple[tuple[Array, ...], tuple[Array, ...]]:
        """The lines of the top and of the centroid through P k^alpha; ``alpha`` is [window, trial]."""
        amplitude = (self.log_power[:, None] + alpha[..., None] * np.log(self.k)) / 2
        return (
            slope_depth(self.k, amplitude, (self.weights * self.top_band)[:, None]),
            slope_depth(self.k, amplitude - np.log(self.k), (self.weights * band)[:, None]),
        )

    def automatic_band(self, alpha: Array, modified: bool = False) -> Array:
        """The widest band that is valid for the thickness that it gives.

        Where a narrower one already has many rings it is preferred, for its smaller slope error.
        """
        band = self.band_to(CENTROID_LIMITS[0])
        for limit in CENTROID_LIMITS[1:]:
            wider = self.band_to(limit)
            (top, *_), (centroid, *_) = self.depths(alpha[:, None], wider)
            valid = limit <= centroid_limit(2 * (centroid - top)[:, 0], modified)
            band = np.where((valid & (band.sum(axis=1) <= 2 * _LINE_RINGS))[:, None], wider, band)
        return band

    def centroid(self, alpha: Array, band: Array, modified: bool = False) -> _Result:
        top_line, centroid_line = ([a[:, 0] for a in line] for line in self.depths(alpha[:, None], band))
        top, centroid = top_line[0], centroid_line[0]
        bottom, error = 2 * centroid - top, np.hypot(2 * centroid_line[1], top_line[1])
        extra = {"z0_km": centroid, **_describe("z0", self.spectra, band)}
        errors = slope_errors(self.k, bottom - top, self.weights * band, self.weights * self.top_band)
        extra.update(
            z0_err_km=errors[0], zt_err_km=errors[1], z0_k_valid=centroid_limit(bottom - top, modified)
        )
        scaled = (2 - alpha[:, None]) * np.log(self.k)
        line = 2 * (centroid_line[2][:, None] - centroid[:, None] * self.k) + scaled
        result = self.finish(alpha, top_line, bottom, bottom - error, bottom + error, band)
        invalid = flag_where(extra["z0_k_max"] > extra["z0_k_valid"], Flag.BAND_INVALID)
        # A band that the user chose is allowed and flagged; one that the window forced is not believed.
        if np.isnan(self.options.centroid_band[1]):
            result.flags |= invalid
        result.warnings |= invalid
        result.flags |= flag_where(extra["z0_rings"] < _LINE_RINGS, Flag.TOO_FEW_RINGS)
        result.extra.update(extra)
        result.curves["centroid"] = np.where(band, line, np.nan)
        return result

    def finish(
        self, alpha: Array, top_line: list[Array], bottom: Array, low: Array, high: Array, band: Array
    ) -> _Result:
        """What the methods share: the top's line and band, the curve, and the misfit of both bands."""
        top = top_line[0]
        model, misfit = self.curve_misfit(alpha, top, bottom, self.weights * (band | self.top_band))
        extra = {"misfit": misfit, **_describe("zt", self.spectra, self.top_band)}
        extra["zt_k_valid"] = top_limit(top, bottom - top)
        invalid = flag_where(extra["zt_k_min"] < extra["zt_k_valid"], Flag.BAND_INVALID)
        flags = flag_where(extra["zt_rings"] < _LINE_RINGS, Flag.TOO_FEW_RINGS) | flag_where(
            low <= top, Flag.THIN_LAYER
        )
        flags |= invalid if np.isnan(self.options.top_band[0]) else 0
        line = 2 * (top_line[2][:, None] - top[:, None] * self.k) - alpha[:, None] * np.log(self.k)
        curves = {"observed": self.log_power, "model": model, "top": np.where(self.top_band, line, np.nan)}
        bottom, low, high = (
            np.where(bottom > top, depth, np.nan) for depth in (bottom, np.maximum(low, top), high)
        )
        warnings = invalid | flag_where(misfit > _POOR_MISFIT, Flag.POOR_FIT)
        return _Result(top, bottom, low, high, flags, extra, curves, warnings)

    def curve_misfit(self, alpha: Array, top: Array, bottom: Array, weights: Array) -> tuple[Array, Array]:
        """ln P of the forward model with these depths, at its best level, and its deviance per ring."""
        thickness = np.where(bottom > top, bottom - top, np.nan)
        model = layer_log_power(self.k, top[..., None], thickness[..., None], alpha[..., None])
        observed = self.log_power if model.ndim == 2 else self.log_power[:, None]
        with np.errstate(divide="ignore", invalid="ignore"):
            model += (np.sum(weights * (observed - model), axis=-1) / weights.sum(axis=-1))[..., None]
        return model, deviance(observed - model, weights) / np.maximum(
            np.count_nonzero(weights, axis=-1) - 3, 1
        )

    def peaks(self) -> tuple[Array, Array]:
        found = [spectral_peak(self.k, *row) for row in zip(self.log_power, self.weights * self.clean)]
        return np.array([peaks for peaks, _ in found]), np.array([rise > _PEAK_SIGMAS for _, rise in found])


def _centroid(spectra: Spectra, options: Options) -> _Result:
    lines, alpha = _Lines(spectra, options), np.zeros(len(spectra.power))
    return lines.centroid(alpha, lines.automatic_band(alpha))


def _modified_centroid(spectra: Spectra, options: Options) -> _Result:
    lines, alpha = _Lines(spectra, options), np.nan_to_num(options.alpha, nan=DEFAULT_ALPHA)
    result = lines.centroid(alpha, lines.automatic_band(alpha, modified=True), modified=True)
    result.extra["alpha"] = alpha
    return result


def _peak(spectra: Spectra, options: Options) -> _Result:
    lines, alpha = _Lines(spectra, options), np.zeros(len(spectra.power))
    peaks, found = lines.peaks()
    top_line = [a[:, 0] for a in lines.depths(alpha[:, None], lines.top_band)[0]]
    tops = top_line[0][:, None] + top_line[1][:, None] * np.random.default_rng(1).standard_normal(
        peaks.shape[1]
    )
    tops[:, 0] = top_line[0]
    # A draw that loses its peak off the long end could be any depth, and one with no root is a sheet.
    bottoms = np.where(peaks * tops >= 1, tops, np.nan_to_num(bottom_from_peak(peaks, tops), nan=np.inf))
    ranked = np.sort(bottoms[:, 1:], axis=1)
    ends = [ranked[:, round(share * (ranked.shape[1] - 1))] for share in (0.16, 0.84)]
    depths = (bottoms[:, 0], np.minimum(ends[0], bottoms[:, 0]), np.maximum(ends[1], bottoms[:, 0]))
    bottom, low, high = (np.where(found & np.isfinite(depth), depth, np.nan) for depth in depths)
    result = lines.finish(alpha, top_line, bottom, low, high, lines.clean)
    result.flags |= flag_where(~found, Flag.NO_PEAK) | flag_where(
        found & np.isinf(bottoms[:, 0]), Flag.POOR_FIT
    )
    result.extra["k_peak"] = np.where(found, peaks[:, 0], np.nan)
    return result


def _defractal(spectra: Spectra, options: Options) -> _Result:
    """Keep the alpha at which the centroid method and the forward model agree (Salem et al. 2014).

    The centroid's bottom falls in a straight line as alpha rises, so it meets that of the best forward
    curve once. Where that curve has no bottom, the trial whose own curve fits best is kept.
    """
    lines = _Lines(spectra, options)
    forward = lines.curve
    # One band serves every trial, so that the scan shows the effect of alpha alone.
    band = lines.band_to(centroid_limit(np.nan_to_num(forward.bottom - forward.top, nan=spectra.size_km)))
    weights = (lines.weights * (lines.k <= (lines.k * lines.top_band).max(axis=1, keepdims=True)))[:, None]

    def scan(alphas: Array) -> dict[str, Array]:
        (top, *_), (centroid, *_) = lines.depths(alphas, band)
        misfit = lines.curve_misfit(alphas, top, 2 * centroid - top, weights)[1]
        return {
            "alpha": alphas,
            "zt_km": top,
            "z0_km": centroid,
            "zb_km": 2 * centroid - top,
            "misfit": misfit,
        }

    trials = scan(np.tile(ALPHAS, (len(band), 1)))
    plain, steepest = trials["zb_km"][:, 0], trials["zb_km"][:, -1]
    agreed = np.round(
        np.clip((plain - forward.bottom) / (plain - steepest) * ALPHAS[-1], BETA_RANGE[0] - 1, ALPHAS[-1]), 3
    )
    fitting = ALPHAS[np.nan_to_num(trials["misfit"], nan=np.inf).argmin(axis=1)]
    chosen = np.isnan(options.alpha)
    alpha = np.where(chosen, np.where(np.isnan(agreed), fitting, agreed), options.alpha)
    result = lines.centroid(alpha, band)
    # A chosen alpha is itself uncertain. The forward fit knows that, and the errors of two slopes do not.
    result.low = np.where(chosen, np.minimum(forward.low, result.bottom), result.low)
    result.high = np.where(chosen, np.maximum(forward.high, result.bottom), result.high)
    with_forward = (result.flags & ~int(Flag.THIN_LAYER)) | forward.flags
    # A thin layer has the spectrum of a thick one with alpha less by two, so alpha cannot be chosen for it.
    thin = ~((result.bottom - result.top) * result.extra["zt_k_min"] >= 2)
    with_forward |= flag_where(thin, Flag.THIN_LAYER) | flag_where(alpha == ALPHAS[-1], Flag.ALPHA_AT_LIMIT)
    result.flags = np.where(chosen, with_forward, result.flags)
    result.warnings |= forward.warnings
    result.extra.update(
        alpha=alpha, alpha_fit=lines.fit.beta - 1, zt_plain=trials["zt_km"][:, 0], zb_plain=plain
    )
    result.scan = {key: np.hstack([trials[key], last]) for key, last in scan(alpha[:, None]).items()}
    return result


_METHODS = {
    Method.FRACTAL: _fractal,
    Method.DEFRACTAL: _defractal,
    Method.CENTROID: _centroid,
    Method.MODIFIED_CENTROID: _modified_centroid,
    Method.PEAK: _peak,
    Method.FORWARD: _forward,
}
