"""Fractal crusts between uneven surfaces, summed slab by slab. They share no code with the package."""

from typing import NamedTuple

import numpy as np
from scipy import fft, ndimage, special

from .sources import direction

_SLAB_GROWTH = 1.1
_RINGS = 160


class Crust(NamedTuple):
    anomaly: np.ndarray
    top: np.ndarray
    bottom: np.ndarray
    cell: float
    beta: float


def hills(random, size, width, low, high):
    """A smooth random surface from ``low`` to ``high``, made of bumps about ``width`` cells in radius."""
    noise = ndimage.fourier_gaussian(fft.fft2(random.standard_normal((size, size))), width)
    values = fft.ifft2(noise).real
    return low + (high - low) * special.ndtr((values - values.mean()) / values.std())


def slab_anomaly(random, top, bottom, strength, cell, beta, field=(90, 0)):
    """The periodic anomaly, of rms 100, of rock whose magnetisation has the 3D spectrum k^-beta.

    Each horizontal wave then has the variance k^(1 - beta), and a Matern correlation in depth.
    """
    count = int(np.ceil(np.log(bottom.max() / top.min()) / np.log(_SLAB_GROWTH)))
    levels = np.geomspace(top.min(), bottom.max(), count + 1)
    middles = (levels[1:] + levels[:-1]) / 2
    east, north = 2 * np.pi * fft.rfftfreq(top.shape[1], cell), -2 * np.pi * fft.fftfreq(top.shape[0], cell)
    k = np.maximum(np.hypot(east, north[:, None]), east[1])
    waves = fft.rfft2(random.standard_normal((count, *top.shape), np.float32)).reshape(count, -1)
    ring = np.rint(_RINGS * np.log(k / k.min()) / np.log(k.max() / k.min())).ravel()
    order = (beta - 1) / 2
    for number in np.unique(ring):
        own = np.flatnonzero(ring == number)
        lag = np.abs(middles - middles[:, None]) * k.flat[own].mean() + 1e-12
        variances, modes = np.linalg.eigh(
            2 * (lag / 2) ** order * special.kv(order, lag) / special.gamma(order)
        )
        waves[:, own] = (modes * np.sqrt(np.maximum(variances, 0))).astype(np.float32) @ waves[:, own]
    total, colour = 0, (k**-order).astype(np.float32)
    for wave, upper, lower in zip(waves, levels, levels[1:]):
        filled = np.clip((np.minimum(bottom, lower) - np.maximum(top, upper)) / (lower - upper), 0, 1)
        rock = fft.irfft2(wave.reshape(k.shape) * colour, top.shape) * strength * filled
        total = total + fft.rfft2(rock) * (np.exp(-k * upper) - np.exp(-k * lower))
    f = direction(*field)
    total = total * (f[2] + 1j * (f[0] * east + f[1] * north[:, None]) / k) ** 2
    total[0, 0] = 0
    anomaly = fft.irfft2(total, top.shape)
    return 100 * anomaly / anomaly.std()


def _survey(random, cells, cell, beta, top, bottom, strength, inclined, gaps, noise):
    field = (random.uniform(20, 65), random.uniform(-25, 25)) if inclined else (90, 0)
    inner = np.s_[:cells, :cells]
    anomaly = slab_anomaly(random, top, bottom, strength, cell, beta, field)[inner]
    anomaly = anomaly + random.normal(0, noise, anomaly.shape)
    if gaps:
        anomaly[hills(random, cells, cells / 25, 0, 1) < 0.12] = np.nan
        anomaly[random.random(anomaly.shape) < 0.002] = np.nan
    return Crust(anomaly, top[inner], bottom[inner], cell, beta)


def continent(seed, beta=3.0, inclined=False, gaps=False, cells=768, cell=2.0):
    """A top at 1 to 6 km and a bottom at 12 to 40, with strength varying twofold, and white noise."""
    random, size = np.random.default_rng(seed), cells * 4 // 3
    top = hills(random, size, random.uniform(40, 120) / cell, 1, 6)
    bottom = hills(random, size, random.uniform(100, 200) / cell, 12, 40)
    strength = hills(random, size, random.uniform(50, 150) / cell, 1, 2)
    return _survey(random, cells, cell, beta, top, bottom, strength, inclined, gaps, random.uniform(0.2, 1.5))


def basins(seed, beta=3.0, inclined=False, gaps=False, cells=640, cell=0.5):
    """Basins of 0.5 to 6 km in a crust whose bottom is level."""
    random, size = np.random.default_rng(seed), cells * 5 // 4
    top = 0.5 + 5.5 * hills(random, size, random.uniform(15, 40) / cell, 0, 1) ** random.uniform(1, 2.5)
    bottom = np.full(top.shape, random.uniform(18, 35))
    strength = hills(random, size, random.uniform(15, 50) / cell, 1, 2)
    return _survey(random, cells, cell, beta, top, bottom, strength, inclined, gaps, random.uniform(0.1, 1))


class Score(NamedTuple):
    """Median |error| / depth, the share within the interval, and the share that is mapped at all."""

    error: float
    covered: float
    mapped: float


def score(truth, known, best, low, high):
    """Over the ``known`` cells."""
    truth, best, low, high = (getattr(a, "values", a)[known] for a in (truth, best, low, high))
    return Score(
        np.median(np.abs(best / truth - 1)),
        np.mean((low <= truth) & (truth <= high)),
        np.isfinite(best).mean(),
    )


def scores(crust, found):
    """Of the top and of the bottom of a result of ``crust_map``."""
    known = np.isfinite(crust.anomaly)
    return (
        score(crust.top, known, found.top_km, found.top_low_km, found.top_high_km),
        score(crust.bottom, known, found.bottom_km, found.bottom_low_km, found.bottom_high_km),
    )


def sites(crust, count, seed=0):
    """Random cells: their rows and columns, and their easting and northing in km."""
    cells = tuple(np.random.default_rng(seed).integers(0, len(crust.top), (2, count)))
    return cells, ((cells[1] + 0.5) * crust.cell, -(cells[0] + 0.5) * crust.cell)


def heat_flows(crust, count, seed=0):
    """Easting, northing and the heat flow through 2.5 W/m/K to 580 C, with an error of 15%."""
    cells, places = sites(crust, count, seed)
    return *places, 1450 / crust.bottom[cells] * np.random.default_rng([seed, 1]).normal(1, 0.15, count)
