"""Measures of the continuous map on the reference surveys, for the tests and for the manual."""

import re

import numpy as np

from .files import raster_centres, read_raster, reproject, sample_raster, write_csv
from .surveys import PLACES

_TOPS = ("OUTPUT", "OUTPUT_TOP_LOW", "OUTPUT_TOP_HIGH")


def appalachia(run, data, wells=None, **settings):
    """Against the sites, less those numbered in ``wells``, which are given to the fit."""
    longitude, latitude, metres = np.loadtxt(
        data / "appalachia" / "basement.csv", delimiter=",", skiprows=1
    ).T
    others = np.ones(metres.size, bool)
    if wells is not None:
        others[wells] = False
        table = write_csv(
            run.folder / "wells.csv", lon=longitude[wells], lat=latitude[wells], z=metres[wells]
        )
        settings.update(WELLS=table, WELL_FIELD="z", WELL_UNITS=1)
    found = run(
        "crustmap",
        *_TOPS,
        INPUT=str(data / "appalachia" / "anomaly-rtp.tif"),
        SENSOR_HEIGHT_M=305,
        **settings,
    )
    best, low, high = (sample_raster(found[name], longitude, latitude)[others] for name in _TOPS)
    truth = metres[others] / 1000
    return {
        "r": np.corrcoef(best, truth)[0, 1],
        "median_error": np.median(np.abs(best - truth)),
        "bias": np.median(best - truth),
        "covered": np.mean((low <= truth) & (truth <= high)),
        "half_interval": np.median(high - low) / 2,
    }


def five_shallow_wells(data, seed):
    metres = np.loadtxt(data / "appalachia" / "basement.csv", delimiter=",", skiprows=1)[:, 2]
    return np.random.default_rng(seed).choice(np.flatnonzero(metres < 3000), 5, replace=False)


def appalachian_basin(run, data):
    """Appalachian Basin: crustmap against 671 sites, in km"""
    changes = [
        {},
        *({"SHORTEST_KM": km} for km in (4.5, 5.4, 10, 14)),
        {"LONGEST_KM": 40},
        {"LONGEST_KM": 130},
    ]
    measures = {f"no wells {change}": appalachia(run, data, **change) for change in changes}
    draws = [appalachia(run, data, five_shallow_wells(data, seed)) for seed in range(100, 120)]
    for name, summary in (("median", np.median), ("least", min), ("most", max)):
        measures[f"five wells, {name} of 20"] = {key: summary([d[key] for d in draws]) for key in draws[0]}
    appalachia(run, data, np.arange(3, 671))
    return {**measures, "668 wells, held out": _held_out(run.log)}


def _held_out(log):
    errors = re.search(r"median error is ([\d.]+) .*It is ([\d.]+) for .* and ([\d.]+) for", log).groups()
    return dict(zip(("map", "interpolated", "constant"), map(float, errors)))


def britain(run, data):
    folder = data / "britain"
    found = run(
        "crustmap",
        "OUTPUT_BOTTOM",
        "OUTPUT_SUPPORT",
        "OUTPUT_HEAT_FLOW",
        INPUT=str(folder / "anomaly-1km.tif"),
        SENSOR_HEIGHT_M=305,
        MOHO=str(folder / "moho-km.tif"),
    )
    top, bottom, surveyed = (
        found.raster(),
        found.raster("OUTPUT_BOTTOM"),
        np.isfinite(read_raster(folder / "anomaly-1km.tif")),
    )
    x, y = raster_centres(found["OUTPUT"])
    moho = run("magneticbottom", INPUT=str(folder / "moho-km.tif"), TEMPLATE=found["OUTPUT"]).raster()
    longitude, latitude, measured = np.loadtxt(folder / "heat-flow.csv", delimiter=",", skiprows=1).T
    flow = sample_raster(
        found["OUTPUT_HEAT_FLOW"], *reproject("EPSG:4326", "EPSG:27700", longitude, latitude)
    )
    support = np.nanmean(found.raster("OUTPUT_SUPPORT"), axis=(1, 2))
    return {
        **{
            name: np.nanmedian(top[np.hypot(x / 1e3 - e, y / 1e3 - n) < 30])
            for name, (e, n) in PLACES.items()
        },
        "beta": found["BETA"],
        "median_bottom": np.nanmedian(bottom),
        "plausible": np.mean(((bottom >= 8) & (bottom <= moho + 0.01))[surveyed]),
        "outside": np.isfinite(bottom[~surveyed]).sum(),
        "bottom_from_magnetics": support[1],
        "bottom_from_control": support[3],
        "heat_flow_error": np.nanmedian(np.abs(flow - measured)),
    }


def britain_crust(run, data):
    """Britain: crustmap with the Moho. Tops are medians within 30 km, and heat flow is in mW/m2"""
    alone = britain(run, data)
    folder = data / "britain"
    control = {
        "HEAT_FLOW": str(folder / "heat-flow.csv"),
        "HEAT_FLOW_FIELD": "heat_flow_mw_m2",
        "MOHO": str(folder / "moho-km.tif"),
    }
    run("crustmap", INPUT=str(folder / "anomaly-1km.tif"), SENSOR_HEIGHT_M=305, **control)
    return {"no heat flow": alone, "heat flow, held out": _held_out(run.log)}


MEASURES = (appalachian_basin, britain_crust)
