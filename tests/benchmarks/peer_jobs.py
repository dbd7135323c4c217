"""The peers' side of each job, run in their own venv."""

import json
import sys
import warnings

import numpy as np

from benchmarks.measuring import best_time, peak_mb


def harmonica_chain(source, target):
    import harmonica
    import xarray
    import xrft

    values = np.load(source)[::-1]
    axis = np.arange(len(values)) * 100.0
    grid = xarray.DataArray(values, {"northing": axis, "easting": axis}, ("northing", "easting"))
    width, found = {"northing": 512, "easting": 512}, []

    def chain():
        reduced = harmonica.reduction_to_pole(xrft.pad(grid, width), 55, 10)
        found.append(harmonica.tilt_angle(harmonica.upward_continuation(reduced, 200))[512:-512, 512:-512])

    seconds = best_time(chain, 2)
    # Harmonica 0.7 takes the vertical derivative upwards, so its tilt has the other sign.
    np.save(target, -np.degrees(found[-1].values[::-1]))
    return {"seconds": seconds}


def pycurious_map(source, size_km, centres, prior):
    """On all cores, as its manual shows. ``centres`` are km east and south of the corner of 1 km cells."""
    import pycurious

    values = np.load(source).astype(float)[::-1]
    rows, columns = values.shape
    grid = pycurious.CurieOptimise(values, 0, 1e3 * (columns - 1), 0, 1e3 * (rows - 1))
    if prior:
        grid.add_prior(beta=tuple(prior))
    east, south = np.array(centres).T
    found = []
    # It takes the cells within half a window of a node, so a window is one cell wider than asked.
    places = (
        1e3 * np.clip(east, size_km / 2, columns - size_km / 2 - 1),
        1e3 * np.clip(rows - south, size_km / 2, rows - size_km / 2 - 1),
    )
    seconds = best_time(lambda: found.extend(grid.optimise_routine(1e3 * size_km, *places)), 1)
    return {"seconds": seconds, "zb_km": (np.array(found[1]) + found[2]).tolist()}


warnings.simplefilter("ignore")
job, *arguments = json.loads(sys.argv[1])
print(json.dumps({**globals()[job](*arguments), "mb": peak_mb()}))
