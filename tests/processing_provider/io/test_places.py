"""Every output lies where its input does, or is refused."""

import os
import stat
import tempfile
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException

from support.files import ORIGIN, UTM, centres, raster_centres, read_raster, reproject, write_raster
from support.running import Log
from support.sources import contact, dipole, mesh

EAST, NORTH = mesh(64, 80, 0.5)
VALUES = dipole(EAST - 6.25, NORTH - 5.25, 4).astype("f4")
X, Y = ORIGIN
TRANSFORMS = {
    "north up": (X, 500, 0, Y, 0, -500),
    "south up": (X, 500, 0, Y, 0, 500),
    "rotated": (X, 400, 300, Y, 300, -400),
}


@pytest.mark.parametrize("ending", ["tif", "asc", "grd", "sdat", "nc", "ers", "bil", "rst", "img", "gpkg"])
@pytest.mark.parametrize("kind", TRANSFORMS)
def test_a_raster_is_in_place_or_refused(run, kind, ending):
    source, output = (
        write_raster(run.folder / "in.tif", VALUES, TRANSFORMS[kind]),
        run.folder / f"out.{ending}",
    )
    try:
        run("upwardcontinuation", INPUT=source, CONTINUATION_M=1, OUTPUT=str(output))
    except QgsProcessingException as error:
        refusal = str(error)
    else:
        peak = np.argmax(read_raster(output))
        expected = [axis.flat[VALUES.argmax()] for axis in centres(VALUES.shape, TRANSFORMS[kind])]
        assert [axis.flat[peak] for axis in raster_centres(output)] == pytest.approx(expected, abs=1)
        return
    assert (kind, ending != "tif") == ("rotated", True)
    assert "end it in .tif" in refusal
    assert [path.name for path in run.folder.iterdir() if "in.tif" not in path.name] == []


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson", "fgb"])
@pytest.mark.parametrize(("unit", "metres"), [("us-ft", 1200 / 3937), ("km", 1000)])
def test_points_from_a_grid_in_feet_or_km(run, unit, metres, ending):
    transform = np.divide((X - 20_000, 500, 0, Y + 16_000, 0, -500), metres).tolist()
    crs = f"+proj=utm +zone=31 +datum=WGS84 +units={unit}"
    source, output = (
        write_raster(run.folder / "in.tif", contact(EAST, 1.5), transform, crs),
        run.folder / f"o.{ending}",
    )
    try:
        rows = run("tiltdepth", INPUT=source, OUTPUT=str(output)).rows()
    except QgsProcessingException as error:
        refusal = str(error)
    else:
        stored = ogr.Open(str(output))
        x, y = reproject(stored.GetLayer(0).GetSpatialRef().ExportToWkt(), UTM, rows["x"], rows["y"])
        assert x == pytest.approx(X, abs=300)
        assert y == pytest.approx(Y, abs=16_000)
        return
    assert ending not in ("gpkg", "shp")
    assert "end it in .gpkg" in refusal


@pytest.fixture
def grid(run):
    return write_raster(run.folder / "in.tif", contact(EAST, 1.5))


def test_a_virtual_output_is_refused(run, grid):
    run.refuses("would be lost", "upwardcontinuation", INPUT=grid, CONTINUATION_M=1, OUTPUT="/vsimem/a.tif")
    run.refuses("would be lost", "tiltdepth", INPUT=grid, OUTPUT="/vsimem/a.gpkg")
    assert gdal.VSIStatL("/vsimem/a.tif") is None


def test_results_are_made_in_a_folder_as_open_as_any_other(run, grid):
    modes, log = set(), Log()
    log.progressChanged.connect(
        lambda _: modes.update(p.stat().st_mode for p in run.folder.glob(".magdepth-*"))
    )
    run("tiltdepth", INPUT=grid, feedback=log)
    (run.folder / "plain").mkdir()
    assert {stat.S_IMODE(mode) for mode in modes} == {stat.S_IMODE((run.folder / "plain").stat().st_mode)}


def test_no_work_file_stays_open_after_a_memory_output(run, grid, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(run.folder))
    layer = run("tiltdepth", INPUT=grid, OUTPUT="memory:")["OUTPUT"]
    feature = next(layer.getFeatures())
    assert (feature.geometry().asPoint().x(), feature["zt_km"]) == pytest.approx((X, 1.5), rel=0.1)
    held = [os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()]
    assert not [path for path in held if path.startswith(str(run.folder)) and "rows.gpkg" in path]
