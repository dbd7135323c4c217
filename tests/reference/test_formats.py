import numpy as np
import pytest
from qgis.core import QgsRasterLayer

from support.files import raster_centres, read_raster


@pytest.mark.parametrize("name", ["byte", "short", "long", "float", "double", "compress", "order", "rotate"])
def test_each_geosoft_encoding(run, reference_data, name):
    folder = reference_data / "formats" / "geosoft"
    expected = read_raster(folder / "om_expected.nc").astype(float)
    expected[~(np.abs(expected) < 1e30)] = np.nan
    step = (np.nanmax(expected) - np.nanmin(expected)) / (200 if name == "byte" else 20_000)
    np.testing.assert_allclose(
        run("importgeosoft", INPUT=str(folder / f"om_{name}.grd")).raster(), expected, atol=step
    )


@pytest.mark.parametrize(
    ("name", "crs", "mean", "highest"),
    [
        ("Mount Milligan_MTF.GRD", "EPSG:26710", 57971.333, (434831, 6110240)),
        ("brazil-equator.grd", "EPSG:4326", 24.554, (-39.99686, -8.17024)),
    ],
)
def test_real_geosoft_grids_read_right_and_give_depths(run, reference_data, name, crs, mean, highest):
    result = run("importgeosoft", INPUT=str(reference_data / "formats" / "geosoft" / name))
    values = result.raster().astype(float)
    assert QgsRasterLayer(result["OUTPUT"]).crs().authid() == crs
    assert np.nanmean(values) == pytest.approx(mean, abs=0.002)
    assert [axis.flat[np.nanargmax(values)] for axis in raster_centres(result["OUTPUT"])] == pytest.approx(
        highest, rel=1e-6
    )
    reduced = run("reducetopole", INPUT=result["OUTPUT"], DATE="2005")["OUTPUT"]
    assert ("total field" in run.warnings) == (mean > 1000)
    depths = run("tiltdepth", INPUT=reduced).rows()["zt_km"]
    assert depths.size > 1000
    assert 0 < np.median(depths) < 1


@pytest.mark.parametrize(
    ("name", "crs", "empty", "deepest"),
    [("blanca.gxf", "EPSG:26713", 0.43, 1), ("emag2-brazil.grd", "EPSG:4326", None, 20)],
)
def test_gdal_formats_give_depths(run, reference_data, name, crs, empty, deepest):
    path = str(reference_data / "formats" / name)
    reduced = run("reducetopole", INPUT=path, CRS=crs, DATE="2004")
    assert empty is None or np.isnan(reduced.raster()).mean() == pytest.approx(empty, abs=0.01)
    assert 0 < np.median(run("tiltdepth", INPUT=reduced["OUTPUT"]).rows()["zt_km"]) < deepest


def test_a_grid_in_degrees_with_no_crs_asks_for_one(run, reference_data):
    run.refuses("no CRS", "tiltdepth", INPUT=str(reference_data / "formats" / "emag2-brazil.grd"))


def test_surfer_and_er_mapper_hold_the_same_elevations(run, reference_data):
    surfer, mapper = (
        run(
            "upwardcontinuation",
            INPUT=str(reference_data / "formats" / name),
            CRS="EPSG:28354",
            CONTINUATION_M=0,
        ).raster()
        for name in ("surfer7-elevation.GRD", "elevation.ers")
    )
    assert 0 < np.nanmean(mapper) < 1000
    np.testing.assert_allclose(surfer, mapper, atol=0.01)
