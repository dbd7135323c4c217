import struct
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal

from support.files import UTM, centres, raster_centres, reference, write_raster

VALUES = np.arange(17 * 19.0).reshape(17, 19) / 7
VALUES[2, 3:9] = np.nan
C, S = np.cos(0.4), np.sin(0.4)


def by_place(x, y, values):
    order = np.lexsort((np.round(x.ravel(), 4), np.round(y.ravel(), 4)))
    return [a.ravel()[order] for a in (x, y, values)]


@pytest.mark.parametrize("dtype", [np.float32, float])
@pytest.mark.parametrize(
    ("crs", "transform"),
    [
        (UTM, (5e5, 100, 0, 5e6, 0, -50)),
        (UTM, (5e5, 100, 0, 5e6, 0, 50)),
        ("EPSG:26710", (5e5, 100 * C, 50 * S, 5e6, 100 * S, -50 * C)),
        ("EPSG:4326", (-40, 0.01, 0, -8, 0, -0.01)),
        ("EPSG:2227", (6e6, 100, 0, 2e6, 0, -100)),
        ("+proj=laea +lat_0=12 +lon_0=34 +ellps=GRS80", (0, 100, 0, 0, 0, -100)),
    ],
)
def test_a_grid_survives_export_and_import(run, crs, transform, dtype):
    source = write_raster(run.folder / "a.tif", VALUES.astype(dtype), transform, crs)
    exported = run("exportgeosoft", INPUT=source, OUTPUT=str(run.folder / "a.grd"))["OUTPUT"]
    back = run("importgeosoft", INPUT=exported)
    found = by_place(*raster_centres(back["OUTPUT"]), back.raster())
    expected = by_place(*centres(VALUES.shape, transform), VALUES.astype(dtype))
    np.testing.assert_allclose(found[:2], expected[:2], rtol=0, atol=1e-6)
    np.testing.assert_array_equal(found[2], expected[2])
    assert gdal.Open(back["OUTPUT"]).GetSpatialRef().ExportToProj4() == reference(crs).ExportToProj4()


def test_the_bytes_are_as_the_format_lays_them_down(run):
    source = write_raster(run.folder / "a.tif", VALUES.astype(np.float32), (5e5, 100, 0, 5e6, 0, -50))
    data = Path(run("exportgeosoft", INPUT=source, OUTPUT=str(run.folder / "a.grd"))["OUTPUT"]).read_bytes()
    assert struct.unpack_from("<5i7d", data) == (4, 2, 19, 17, 1, 100, 50, 500_050, 4_999_175, 0, 0, 1)
    stored = np.frombuffer(data, "<f4", offset=512).reshape(17, 19)[::-1]
    np.testing.assert_array_equal(stored, np.nan_to_num(VALUES, nan=-1e32).astype(np.float32))


def test_what_the_format_cannot_hold_is_refused(run):
    skewed = write_raster(run.folder / "a.tif", VALUES, (5e5, 100, 30, 5e6, 0, -50))
    run.refuses("a.tif", "exportgeosoft", INPUT=skewed, OUTPUT=str(run.folder / "a.grd"))
    run.refuses("end it in .grd", "exportgeosoft", INPUT=skewed, OUTPUT=str(run.folder / "a.txt"))
