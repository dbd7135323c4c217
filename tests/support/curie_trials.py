"""How often the six spectral methods are wrong without saying so, on layers of their own model."""

from typing import NamedTuple

import numpy as np

from magdepth.algorithms import Grid, Method, Options, fractal_anomaly, window_depths

PAPER = {"centroid_band": (0, 0.315), "top_band": (0.315, 1.0)}
"""The de-fractal paper's centroid band, and a usual one for the top."""
TABLE_2 = {1: (0.8, 1.5, 16.4), 6: (1.7, 2.9, 8.4), 8: (1.4, 3.1, 14.5), 11: (0.0, 1.2, 11.8)}
"""Alpha, top and bottom of four windows of Salem et al. (2014), flown 1 km above the datum."""
_LAYERS = {
    Method.FRACTAL: {"beta": 3},
    Method.DEFRACTAL: {"beta": 2.5, "constant_with_depth": True},
    Method.MODIFIED_CENTROID: {"beta": 3, "constant_with_depth": True},
}
_RANDOM = {"beta": 1, "constant_with_depth": True}


class Score(NamedTuple):
    """Counts of windows."""

    windows: int
    ok: int
    misled: int
    bounds: int
    true_bounds: int

    def __add__(self, other):
        return Score(*np.add(self, other).tolist())


def windows(values, cell, size, method, options):
    """Every whole window, with no overlap."""
    east, south = np.meshgrid(*[np.arange(size / 2, values.shape[0] * cell, size)] * 2)
    return window_depths(Grid(values, cell, cell), east.ravel(), -south.ravel(), size, method, options)[1]


def score(found, bottom):
    ok, bounded = found.status == "ok", found.status == "lower_bound"
    holds = (found.zb_low_km <= bottom) & ~(found.zb_high_km < bottom)
    return Score(ok.size, *(int(np.sum(a)) for a in (ok, ok & ~holds, bounded, bounded & holds)))


def trial(method, size, bottom, seed, across=8):
    """The scores on automatic bands and on the papers', in ``across`` squared windows."""
    cell = 1 if size < 400 else 2
    shape = (across * size // cell,) * 2
    values = fractal_anomaly(shape, cell, 2, bottom, seed=seed, **_LAYERS.get(method, _RANDOM)).values
    papers = {**PAPER, "fit_band": (0, 1.0)} if method in (Method.FRACTAL, Method.FORWARD) else PAPER
    return [score(windows(values, cell, size, method, Options(**bands)), bottom) for bands in ({}, papers)]


def red_sea(window, seed, given_alpha=False, across=10):
    """The de-fractal method at its paper's settings."""
    alpha, top, bottom = TABLE_2[window]
    layer = {"beta": alpha + 1, "constant_with_depth": True, "seed": seed}
    values = fractal_anomaly((100 * across,) * 2, 1, top + 1, bottom + 1, **layer).values
    options = Options(1.0, alpha=alpha if given_alpha else np.nan, centroid_band=PAPER["centroid_band"])
    return windows(values, 1, 100, Method.DEFRACTAL, options)
