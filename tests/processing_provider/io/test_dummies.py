"""Values and positions that stand for no data."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import gdal
from qgis.core import QgsRasterLayer, QgsRasterRange

from support.files import ORIGIN, UTM, raster_centres, reproject, write_csv, write_raster
from support.sources import across, contact, mesh

USUAL = [-999, 9999, -9999, 99999, -99999, -999999, -999999.9, -9999.99, -999.25, -32767, -32768, -88888]
USUAL += [1e30, -1e32, 1.70141e38, -3.4028234e38, -2147483648]
ALONG = np.arange(-40, 40, 0.2)
TRACK = {"x": ORIGIN[0] + 1000 * ALONG, "y": ORIGIN[1] + 0 * ALONG, "mag": contact(ALONG, 1.5)}
EAST, NORTH = mesh(80, 80, 0.5)
GRID = contact(across(EAST, NORTH, 0), 1.5)
rows_of_track = st.lists(st.integers(0, ALONG.size - 1), min_size=1, max_size=4)


def track_depths(run, columns, **parameters):
    path = write_csv(run.folder / "in.csv", **columns)
    return run("localwavenumbertrack", INPUT=path, VALUE_FIELD="mag", **parameters).rows()["zt_km"]


def spoilt(values, places, dummy):
    values = np.array(values, float)
    values.flat[places] = dummy
    return values


@settings(max_examples=25)
@given(st.sampled_from(USUAL), st.sampled_from([["mag"], ["x"], ["y"], ["x", "y"]]), rows_of_track)
def test_in_a_table_a_dummy_is_as_a_blank(run, dummy, names, rows):
    clean = track_depths(run, {**TRACK, **{n: spoilt(TRACK[n], rows, np.nan) for n in names}}, CRS=UTM)
    found = track_depths(run, {**TRACK, **{n: spoilt(TRACK[n], rows, dummy) for n in names}}, CRS=UTM)
    assert found == pytest.approx(clean)
    assert found == pytest.approx([1.5], rel=0.1)
    assert "taken as no data" in run.warnings or "stand for no fix" in run.warnings


@pytest.mark.parametrize("dummy", USUAL)
def test_in_a_grid_a_dummy_is_as_a_gap(run, dummy):
    clean, found = (
        run("tiltdepth", INPUT=write_raster(run.folder / "in.tif", spoilt(GRID, [85, 3000], v).astype("f4")))
        for v in (np.nan, dummy)
    )
    assert found.rows()["zt_km"] == pytest.approx(clean.rows()["zt_km"], rel=2e-3)
    assert "2 values of" in run.warnings


def test_a_drone_that_logs_zeros_between_its_fixes(run):
    along = np.arange(-1, 1, 0.001)
    lon, lat = reproject(UTM, "EPSG:4326", ORIGIN[0] + 1000 * along, ORIGIN[1] + 0 * along)
    fixed = np.arange(along.size) % 4 == 0
    found = track_depths(run, {"lon": lon * fixed, "lat": lat * fixed, "mag": contact(along, 0.03)})
    assert found == pytest.approx([0.03], rel=0.05)


@pytest.mark.parametrize("lost", [(0, 0), (-999, -999), (999.9999, 99.9999)])
def test_lost_fixes_do_not_stretch_a_grid(run, lost):
    lon, lat = (a.ravel() for a in np.meshgrid(np.linspace(3, 4, 20), np.linspace(45, 46, 20)))
    columns = {n: spoilt(a, slice(9), v) for n, a, v in zip(("lon", "lat"), (lon, lat), lost)}
    made = run(
        "minimumcurvature", INPUT=write_csv(run.folder / "in.csv", **columns, mag=lon), FIELD="mag", CELL_KM=5
    )
    assert max(made.raster().shape) < 30
    assert "9 positions" in run.warnings


def test_a_survey_across_the_equator_and_greenwich_keeps_its_zeros(run):
    lon, lat = (a.ravel() for a in np.meshgrid(*[np.linspace(-1, 1, 21)] * 2))
    run(
        "minimumcurvature",
        INPUT=write_csv(run.folder / "in.csv", lon=lon, lat=lat, mag=lon),
        FIELD="mag",
        CELL_KM=9,
    )
    assert "no fix" not in run.warnings


def test_one_line_with_a_dummy_position_is_gridded(run):
    columns = {**TRACK, "x": spoilt(TRACK["x"], 7, -99999), "y": TRACK["y"] + np.sin(ALONG)}
    made = run(
        "minimumcurvature",
        INPUT=write_csv(run.folder / "in.csv", **columns),
        FIELD="mag",
        CELL_KM=0.25,
        CRS=UTM,
    )
    assert np.ptp(raster_centres(made["OUTPUT"])[0]) < 82_000
    assert np.nanmax(made.raster()) == pytest.approx(TRACK["mag"].max(), rel=0.02)


def continued(run, layer):
    return run("upwardcontinuation", INPUT=layer, CONTINUATION_M=1).raster()


def test_a_layers_extra_no_data_is_of_scaled_values(run):
    stored = np.rint(10 * GRID).astype("i2")
    stored[5, 5], stored[9, 9] = 12340, 1234
    dataset = gdal.Open(write_raster(run.folder / "in.tif", stored), gdal.GA_Update)
    dataset.GetRasterBand(1).SetScale(0.1)
    dataset = None
    layer = QgsRasterLayer(str(run.folder / "in.tif"))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(1234, 1234)])
    assert np.argwhere(np.isnan(continued(run, layer))).tolist() == [[5, 5]]


def test_a_no_data_value_that_is_unticked_is_a_value(run):
    layer = QgsRasterLayer(write_raster(run.folder / "in.tif", spoilt(GRID, 90, 0), no_data=0))
    assert np.isnan(continued(run, layer)).sum() == 1
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    assert not np.isnan(continued(run, layer)).any()
