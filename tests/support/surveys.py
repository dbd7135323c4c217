"""Measures of results on the reference surveys, for the tests and for the manual."""

import numpy as np

from .files import read_features, reproject, sample_raster

PLACES = {
    "Grampians": (300, 790),
    "Mull": (160, 735),
    "Cheshire": (360, 360),
    "Humber": (510, 440),
    "Moray": (380, 920),
}


def depths_at_places(path):
    rows = read_features(path)
    return {
        name: np.median(rows["zt_km"][np.hypot(rows["x"] / 1e3 - x, rows["y"] / 1e3 - y) < 30])
        for name, (x, y) in PLACES.items()
    }


def britain_basement(run, data):
    """Britain: median tilt-depth within 30 km of each place, in km"""
    reduced = run("reducetopole", INPUT=str(data / "britain" / "anomaly-1km.tif"), DATE="1960")["OUTPUT"]
    return {
        f"continuation {height or 'default'}": depths_at_places(
            run("tiltdepth", INPUT=reduced, SENSOR_HEIGHT_M=305, CONTINUATION_M=height)["OUTPUT"]
        )
        for height in (None, 1000)
    }


def britain_curie(run, data):
    """Britain: fractal Curie windows at 75% overlap, beside the Moho"""
    measures = {}
    for size in (200, 300):
        rows = run(
            "curiefractal",
            INPUT=str(data / "britain" / "anomaly-1km.tif"),
            SENSOR_HEIGHT_M=305,
            WINDOW_KM=size,
            OVERLAP_PERCENT=75,
        ).rows()
        moho = sample_raster(
            data / "britain" / "moho-km.tif", *reproject("EPSG:27700", "EPSG:4326", rows["x"], rows["y"])
        )
        ok, bounded = (rows["status"] == status for status in ("ok", "lower_bound"))
        measures[f"{size} km"] = {
            "windows": ok.size,
            "ok": ok.mean(),
            "lower_bound": bounded.mean(),
            "least": rows["zb_km"][ok].min(),
            "median": np.median(rows["zb_km"][ok]),
            "most": rows["zb_km"][ok].max(),
            "moho_at_ok": np.median(moho[ok]),
            "median_bound": np.median(rows["zb_low_km"][bounded]),
            "moho_at_bound": np.median(moho[bounded]),
            "bound_below_moho": np.mean((rows["zb_low_km"] > moho)[bounded]),
        }
    return measures


def score_heat_flow(data, heat_flow, source):
    """Against the measurements, with the number of them where the bottom is a resolved Curie depth."""
    longitude, latitude, measured = np.loadtxt(
        data / "britain" / "heat-flow.csv", delimiter=",", skiprows=1
    ).T
    found, kind = (
        sample_raster(path, *reproject("EPSG:4326", "EPSG:27700", longitude, latitude))
        for path in (heat_flow, source)
    )
    found, measured = found[np.isfinite(found)], measured[np.isfinite(found)]
    return {
        "sites": found.size,
        "on_curie_depth": np.sum(kind == 1),
        "bias": np.mean(found - measured),
        "median_error": np.median(np.abs(found - measured)),
        "r": np.corrcoef(found, measured)[0, 1],
        "constant_error": np.median(np.abs(measured - np.median(measured))),
    }


def britain_heat_flow(run, data):
    """Britain: heat flow of the full chain against measurements, in mW/m2"""
    inputs = {
        "INPUT": str(data / "britain" / "anomaly-1km.tif"),
        "MOHO": str(data / "britain" / "moho-km.tif"),
        "DATE": "1960",
        "SENSOR_HEIGHT_M": 305,
    }
    measures = {}
    for label, production in (
        ("no production", {}),
        ("2 uW/m3 decaying", {"PRODUCTION_UW_M3": 2, "PRODUCTION_MODEL": 1}),
    ):
        result = run("fullchain", "heat:OUTPUT", "bottom:OUTPUT_SOURCE", **inputs, **production)
        measures[label] = score_heat_flow(data, result["heat:OUTPUT"], result["bottom:OUTPUT_SOURCE"])
    return measures


def pacific(run, data):
    """Pacific ridge, 1 km of continuation: solutions against the seabed"""
    path = data / "marine" / "pacific-ridge.csv"
    _, distance, seabed, _ = np.genfromtxt(path, delimiter=",", skip_header=1)[::-1].T
    fields = {
        "VALUE_FIELD": "Magnetic_Anomaly",
        "DISTANCE_FIELD": "Distance",
        "GROUND_FIELD": "Depth",
        "GROUND_SIGN": 0,
    }
    measures = {}
    for thickness in (None, 6, 1):
        rows = run(
            "localwavenumbertrack", INPUT=str(path), CONTINUATION_M=1000, THICKNESS_KM=thickness, **fields
        ).rows()
        below = rows["zt_km"] - np.interp(rows["dist_km"], distance, seabed) / 1000
        name = f"bottom {thickness} km below the seabed" if thickness else "infinite"
        measures[name] = {
            "solutions": below.size,
            "in_water": np.mean(rows["flags"] == "above_ground"),
            "median_below_seabed": np.median(below),
        }
    return measures


def ross(run, data):
    """Ross Sea line, bottom at 20 km: against seismic basement, in km"""
    path = data / "ross" / "line-403.1.csv"
    table = np.genfromtxt(path, delimiter=",", names=True)
    fields = {
        "VALUE_FIELD": "Mag_anom_draped_1000",
        "CRS": "EPSG:3031",
        "SENSOR_HEIGHT_M": 1000,
        "BOTTOM_KM": 20,
    }
    measures = {}
    for height in (None, 500, 1000):
        rows = run("localwavenumbertrack", INPUT=str(path), CONTINUATION_M=height, **fields).rows()
        nearest = np.hypot(rows["x"][:, None] - table["x"], rows["y"][:, None] - table["y"]).argmin(axis=1)
        truth = -table["ANTOSTRAT_basement"][nearest] / 1000
        found, truth = rows["zt_km"][np.isfinite(truth)], truth[np.isfinite(truth)]
        measures[f"continuation {height or 'default'}"] = {
            "solutions": found.size,
            "r": np.corrcoef(found, truth)[0, 1],
            "median_error": np.median(np.abs(found - truth)),
            "bias": np.mean(found - truth),
            "constant_error": np.median(np.abs(truth - np.median(truth))),
        }
    return measures


def cube(run, data):
    """The fractal cube of pycurious, whose bottom is at 10.3 km"""
    rows = run("curiefractal", INPUT=str(data / "synthetic" / "fractal-cube.tif"), WINDOW_KM=300).rows()
    return {"300 km window": {name: rows[name][0] for name in ("zb_low_km", "zb_km", "zb_high_km")}}


MEASURES = (britain_basement, britain_curie, britain_heat_flow, pacific, ross, cube)
