"""Intervals and bounds at the settings that papers use."""

import numpy as np
import pytest
from scipy.signal import windows as tapers

from magdepth.algorithms import Grid, Method, Options, fractal_anomaly, window_depths
from magdepth.algorithms.curie.selection import confirmed
from magdepth.algorithms.curie.window import Edges
from support import curie_trials as trials


def plain_centroid(values, taper, centroid_to, top_band):
    """As a paper's script does it, on cells of 1 km."""
    n = len(values)
    design = np.column_stack([np.ones(n * n), *np.indices((n, n)).reshape(2, -1)])
    flat = values - (design @ np.linalg.lstsq(design, values.ravel(), rcond=None)[0]).reshape(n, n)
    power = np.abs(np.fft.fft2(flat * np.outer(taper, taper))) ** 2
    radial = 2 * np.pi * np.hypot(*np.meshgrid(*[np.fft.fftfreq(n)] * 2))
    rings = [np.rint(radial * n / (2 * np.pi)) == ring for ring in range(1, n // 2)]
    k, amplitude = (np.array([a[ring].mean() for ring in rings]) for a in (radial, power))
    short, long = (k >= top_band[0]) & (k <= top_band[1]), k <= centroid_to
    top = -np.polyfit(k[short], np.log(amplitude[short]) / 2, 1)[0]
    centroid = -np.polyfit(k[long], np.log(np.sqrt(amplitude) / k)[long], 1)[0]
    return top, centroid, 2 * centroid - top


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("edges", "share"), [(Edges.NONE, 0), (Edges.TUKEY, 0.25), (Edges.HANN, 1)])
def test_the_textbook_centroid_is_that_of_a_plain_script(edges, share, seed):
    grid = fractal_anomaly((100, 100), 1, 2, 18, beta=1.5, constant_with_depth=True, seed=seed)
    options = Options(centroid_band=(0, 0.34), top_band=(0.34, 1.1), textbook=True)
    found = window_depths(grid, 50, -50, 100, Method.CENTROID, options, edges=edges)[1]
    plain = plain_centroid(grid.values, tapers.tukey(201, share)[1::2], 0.34, (0.34, 1.1))
    assert (*found.zt_km, *found.extra["z0_km"], *found.zb_km) == pytest.approx(plain, rel=0.02)


def test_a_deep_bottom_in_small_windows_is_a_bound_from_the_data():
    values = fractal_anomaly((700, 700), 1, 2, 40, beta=1, constant_with_depth=True, seed=1).values
    found = trials.windows(values, 1, 100, Method.CENTROID, Options(centroid_band=(0, 0.314)))
    bounds = found.zb_low_km[found.status == "lower_bound"]
    assert np.median(found.zb_km) < 20
    assert bounds.size > 0.7 * 49
    assert np.median(bounds) > 10
    assert np.unique(bounds.round(1)).size > 20
    assert bounds.max() < 40


@pytest.mark.parametrize("method", Method)
def test_few_windows_are_ok_and_wrong_and_bounds_are_true(method):
    scores = [s for bottom in (12, 24, 45) for s in trials.trial(method, 200, bottom, bottom, across=4)]
    for total in (sum(scores[bands + 2 :: 2], scores[bands]) for bands in (0, 1)):
        assert total.ok > 0
        assert total.misled <= 0.4 * total.windows
        assert total.true_bounds >= 0.8 * total.bounds


@pytest.mark.parametrize("window", trials.TABLE_2)
def test_the_defractal_method_answers_at_its_own_papers_settings(window):
    score = trials.score(trials.red_sea(window, 50 + window, across=6), trials.TABLE_2[window][2])
    assert score.ok + score.bounds >= 0.75 * score.windows
    assert score.misled <= 0.4 * score.windows


def test_only_windows_that_their_neighbours_agree_with_are_confirmed():
    status = np.array(["rejected", "ok", "ok", "lower_bound", "rejected", "ok", "ok", "ok", "ok", "ok"])
    depth = np.array([0, 6, 6, 0, 0, 20, 21, 22, 5, 21.0])
    places = np.column_stack([50 * np.arange(10), np.zeros(10)])
    kept = confirmed(places, np.full(10, 100), status, depth - 2, depth + 2)
    assert np.flatnonzero(kept).tolist() == [7]


def test_no_taper_keeps_the_level_of_white_noise():
    noise = Grid(np.random.default_rng(0).normal(0, 2, (200, 200)), 1, 1)
    spectra = window_depths(noise, 100, -100, 200, Method.CENTROID, edges=Edges.NONE)[0]
    assert spectra.power[0, 10:].mean() == pytest.approx(4, rel=0.05)


def test_no_bound_is_above_its_own_top():
    values = fractal_anomaly((600, 600), 1, 1, 30, beta=4, seed=0).values
    found = trials.windows(values, 1, 100, Method.CENTROID, Options(**trials.PAPER, textbook=True))
    bounded = found.status == "lower_bound"
    assert (found.zb_low_km > found.zt_km)[bounded].all()
    assert "thin_layer" in ",".join(found.columns()["flags"])
