"""Errors on synthetic data with known answers. The seeds are not those of the tests."""

import itertools

import numpy as np
from scipy import ndimage

from magdepth.algorithms import Grid, Method, Options, Prior, decorrugate, fractal_anomaly, window_depths
from support import curie_trials
from support.files import read_raster, write_raster
from support.sources import basin
from support.stripes import geology, line_errors

from .measuring import ours, peer

_ACROSS = 20
CASES = [
    (200, 11, 3, 0, 0),
    (200, 21, 3, 0, 0),
    (300, 31, 3, 0, 0),
    (200, 21, 3, 0.02, 0),
    (200, 21, 3, 0, 1),
    (200, 21, 2.5, 0, 0),
    (200, 21, 3.5, 0, 0),
]


def _errors(found, truth):
    errors = np.nan_to_num(np.abs(np.array(found) / truth - 1), nan=np.inf)
    return "{:.2f} ({:.2g})".format(*np.sort(errors)[[errors.size // 2, errors.size * 9 // 10]])


def fractal(folder):
    """|zb error| / zb of curiefractal and of pycurious in 400 windows: median (90th percentile)"""
    print(
        "| Window, bottom, beta | pycurious | pycurious, prior | MagDepth, free | MagDepth | Bias | "
        "Coverage |"
    )
    for number, (size, bottom, beta, noise, blur) in enumerate(CASES):
        values = fractal_anomaly((_ACROSS * size,) * 2, 1, 1, bottom, beta=beta, seed=9000 + number).values
        values = ndimage.gaussian_filter(values, blur) + np.random.default_rng(number).normal(
            0, 100 * noise, values.shape
        )
        np.save(folder / "in.npy", values)
        centres = np.stack(np.meshgrid(*[(np.arange(_ACROSS) + 0.5) * size] * 2), -1).reshape(-1, 2)
        others = [
            peer("pycurious_map", folder / "in.npy", size, centres.tolist(), prior)["zb_km"]
            for prior in (None, (3, 0.3))
        ]
        free, found = (
            window_depths(Grid(values, 1, 1), centres[:, 0], -centres[:, 1], size, options=options)[1]
            for options in (Options(beta=Prior()), None)
        )
        coverage = np.mean(((found.zb_low_km <= bottom) & (found.zb_high_km >= bottom))[found.status == "ok"])
        name = (
            f"{size} km, {bottom} km, {beta}"
            + f", {noise:.0%} noise" * bool(noise)
            + f", {blur} km blur" * bool(blur)
        )
        errors = " | ".join(_errors(depths, bottom) for depths in (*others, free.zb_km, found.zb_km))
        print(
            f"| {name} | {errors} | {np.nanmedian(found.zb_km) / bottom - 1:+.0%} | {coverage:.0%} |",
            flush=True,
        )


def defractal(folder):
    """The de-fractal paper's model (10 to 20 km, alpha 3) in 100 windows of 500 km, on 2 km cells"""
    grid = fractal_anomaly((2500, 2500), 2, 10, 20, beta=4, constant_with_depth=True, seed=9100)
    east, south = (axis.ravel() for axis in np.meshgrid(*[250 + 500 * np.arange(10)] * 2))
    _, found = window_depths(grid, east, -south, 500, Method.DEFRACTAL)
    for name, values in (("zb", found.zb_km), ("alpha", found.extra["alpha"])):
        print(f"{name}, 16th, 50th and 84th percentile: {np.nanpercentile(values, [16, 50, 84]).round(2)}")
    for name in ("zt_km", "zb_km"):
        print(f"Scan of {name} at alpha 1 to 4: {np.median(found.scan[name][:, 10:41:10], axis=0).round(1)}")


def intervals(folder):
    """Windows that are ok and miss the truth, and lower bounds that are true: bottoms of 10, 20 and 40 km"""
    for method in Method:
        for size in (100, 200, 400):
            cases = [
                curie_trials.trial(method, size, bottom, 9300 + size + bottom) for bottom in (10, 20, 40)
            ]
            cells = []
            for scores in zip(*cases):
                total, worst = sum(scores[1:], scores[0]), max(s.misled / s.windows for s in scores)
                cells += [
                    f"{total.ok / total.windows:.0%}",
                    f"{total.misled / total.windows:.0%} ({worst:.0%})",
                    f"{total.true_bounds} of {total.bounds}",
                ]
            print(f"| {method.value} | {size} | {' | '.join(cells)} |", flush=True)


def redsea(folder):
    """curiedefractal on four windows of its paper's Table 2, with alpha chosen and given: medians in km"""
    for window, truth in curie_trials.TABLE_2.items():
        for given in (False, True):
            found = curie_trials.red_sea(window, 9400 + window, given)
            score, ok = curie_trials.score(found, truth[2]), found.status == "ok"
            bounds = found.zb_low_km[found.status == "lower_bound"]
            alpha, top, bottom = (np.nanmedian(a) for a in (found.extra["alpha"], found.zt_km, found.zb_km))
            low, high = (np.median(a[ok]) for a in (found.zb_low_km, found.zb_high_km))
            print(
                f"| {window} | {truth} | {'given' if given else 'chosen'} | "
                f"{alpha:.1f}, {top:.1f}, {bottom:.1f} | "
                f"{score.ok} | {low:.0f} to {high:.0f} | {score.misled} | {score.bounds} | "
                f"{np.median(bounds) if bounds.size else np.nan:.0f} | {score.true_bounds} |"
            )


def basins(folder):
    """basementdepth on defaults over 20 random basins with noise"""
    for method, name in enumerate(("tilt-depth", "local wavenumber", "Euler")):
        scores = []
        for seed in range(9200, 9220):
            anomaly, truth = basin(seed)
            parameters = {
                "INPUT": write_raster(folder / "in.tif", anomaly, cell=1000.0),
                "OUTPUT": folder / "out.tif",
            }
            ours(
                "algorithm",
                "basementdepth",
                {**parameters, "METHOD": method, "INCLINATION": 60, "DECLINATION": 10},
            )
            depth = read_raster(folder / "out.tif")
            pair = truth[np.isfinite(depth)], depth[np.isfinite(depth)]
            scores.append((np.corrcoef(*pair)[0, 1], np.polyfit(*pair, 1)[0]))
        r, slope = np.array(scores).T
        print(
            f"{name}: r least {r.min():.2f}, median {np.median(r):.2f}; "
            f"{np.sum(r >= 0.86)} reach 0.86; median slope {np.median(slope):.2f}"
        )


def stripes(_):
    """decorrugate on 256 x 256 cells: the share of the errors' rms that goes, over 8 surveys"""
    for kind in ("bodies", "fractal", "contacts"):
        cases = [(geology(kind, 256, 700 + n), 23.0 * n, 4 + n % 3, n) for n in range(8)]
        changed = max(decorrugate(Grid(clean, 1, 1)).rms for clean, *_ in cases)
        cells = []
        for errors, size in itertools.product(("heading", "random", "drift"), (10, 50)):
            shares = []
            for clean, azimuth, spacing, seed in cases:
                striped = clean + size * line_errors(clean.shape, azimuth, spacing, seed, errors)
                shares.append(1 - np.std(decorrugate(Grid(striped, 1, 1)).grid.values - clean) / size)
            cells.append(f"{np.median(shares):.0%} ({min(shares):.0%})")
        print(f"| {kind} | {changed:.1f}% | {' | '.join(cells)} |", flush=True)


JOBS = {job.__name__: job for job in (fractal, defractal, intervals, redsea, basins, stripes)}
