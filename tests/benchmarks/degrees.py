"""Grids in degrees, from a continent to the whole globe."""

import os

import numpy as np

from support.clusters import cluster
from support.crusts import slab_anomaly
from support.files import read_features, read_raster, write_raster
from support.globes import fractal_globe, graticule

from .measuring import agree, ours, peak_mb
from .speed import bare_ffts, field, show


def degrees(folder):
    """Tilt, RTP and basementdepth on 4096 x 4096 cells, flat and in degrees, and RTP of 1800 x 900"""
    values, ffts, out = field((4096, 4096), 0.1, 0.5), bare_ffts(), folder / "out.tif"
    grids = {
        "flat": write_raster(folder / "flat.tif", values, cell=100.0),
        "20 to 61 N": write_raster(folder / "north.tif", values, graticule(0, 61, 0.01), "EPSG:4326"),
        "across the magnetic equator": write_raster(
            folder / "equator.tif", values, graticule(0, 20.5, 0.01), "EPSG:4326"
        ),
    }
    dated = {"DATE": "2000", "OUTPUT": out}
    for name, parameters in (
        ("derivatives", {"TILT": out}),
        ("reducetopole", dated),
        ("basementdepth", {**dated, "SOLUTIONS": None}),
    ):
        for place, path in grids.items():
            show(f"{name}, {place}", ours("algorithm", name, {"INPUT": path, **parameters}), the_FFTs=ffts)
    whole = write_raster(folder / "globe.tif", values[:900, :1800], graticule(-180, 90, 0.2), "EPSG:4326")
    show("reducetopole, a globe", ours("algorithm", "reducetopole", {"INPUT": whole, **dated}), the_FFTs=ffts)


def globe(folder):
    """crustmap and curiefractal on a globe of 10,800 x 5,400 cells with gaps, alone and on a Dask cluster"""
    level = np.ones((768, 768))
    tile = slab_anomaly(np.random.default_rng(0), 4 * level, 30 * level, 1, 3.7, 3.0)
    path = fractal_globe(folder / "in.tif", 5400, tile, 3.7)
    top, bottom, windows = (folder / name for name in ("top.tif", "bottom.tif", "windows.gpkg"))
    jobs = {
        "crustmap": ({"OUTPUT": top, "OUTPUT_BOTTOM": bottom}, lambda: read_raster(bottom)),
        "curiefractal": ({"OUTPUT": windows}, lambda: read_features(windows)["zb_km"]),
    }
    ffts = bare_ffts()
    with cluster(folder, os.cpu_count()) as (address, workers):
        for name, (outputs, result) in jobs.items():
            show(name, ours("algorithm", name, {"INPUT": path, **outputs}), the_FFTs=ffts)
            alone = result()
            print(f"Its bottom, 30 km below the sensor, has a median of {np.nanmedian(alone):.1f} km")
            remote = ours("algorithm", name, {"INPUT": path, "SCHEDULER": address, **outputs})
            show(f"{name} on {len(workers)} workers", remote, the_FFTs=ffts)
            difference = np.nan_to_num(alone, nan=-1) - np.nan_to_num(result(), nan=-1)
            agree("Greatest difference of the bottoms, km", np.abs(difference).max(), 1e-6)
        print(f"The largest worker took {max(peak_mb(worker.pid) for worker in workers):,.0f} MB")


JOBS = {job.__name__: job for job in (degrees, globe)}
