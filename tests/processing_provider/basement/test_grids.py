import numpy as np
import pytest
from osgeo import ogr

from support.files import ORIGIN, centres, points, reproject, write_csv, write_features, write_raster
from support.sources import across, basin, contact, mesh

EAST, NORTH = mesh(240, 240, 0.5)


def near_middle(rows):
    return np.hypot(rows["x"] - ORIGIN[0], rows["y"] - ORIGIN[1]) < 20_000


@pytest.mark.parametrize("algorithm", ["tiltdepth", "localwavenumbergrid"])
def test_height_bottom_raster_and_seabed(run, algorithm):
    grid = write_raster(run.folder / "in.tif", contact(across(EAST, NORTH, 30), 6.4, 13.4))
    degrees = (1, 0.5, 0, 47, 0, -0.5)
    bottom = write_raster(run.folder / "moho.tif", np.full((8, 8), -13_000.0), degrees, "EPSG:4326")
    seabed = write_raster(run.folder / "seabed.tif", np.where(NORTH > 0, -2000.0, -7000.0))
    common = {"INPUT": grid, "SENSOR_HEIGHT_M": 400, "CONTINUATION_M": 600, "BOTTOM": bottom}
    rows = run(algorithm, BOTTOM_UNITS=1, BOTTOM_SIGN=1, GROUND=seabed, **common).rows()
    near = near_middle(rows)
    assert rows["zt_km"][near] == pytest.approx(6, rel=0.02)
    assert (rows["zt_inf_km"][near] < 4).all()
    shelf, deep = near & (rows["y"] > ORIGIN[1] + 500), near & (rows["y"] < ORIGIN[1] - 500)
    assert rows["sed_km"][shelf] == pytest.approx(4, abs=0.12)
    assert set(rows["flags"][shelf]) == {""}
    assert set(rows["flags"][deep]) == {"above_ground"}
    run.refuses("metres", algorithm, BOTTOM_SIGN=1, **common)
    run.refuses("not below the sensor", algorithm, BOTTOM_UNITS=1, **common)
    elsewhere = write_raster(
        run.folder / "far.tif", np.full((8, 8), 13.0), (100, 1, 0, 0, 0, -1), "EPSG:4326"
    )
    run.refuses("no value under the data", algorithm, **{**common, "BOTTOM": elsewhere})


def test_rejected_solutions_come_only_on_request(run):
    grid = write_raster(run.folder / "in.tif", contact(EAST, 3, 15))
    assert set(run("tiltdepth", INPUT=grid).rows()["status"]) == {"ok"}
    rows = run("tiltdepth", INPUT=grid, KEEP_REJECTED=True).rows()
    assert np.array_equal(rows["status"] == "rejected", rows["flags"] != "")
    assert "edge" in rows["flags"]
    assert (
        run("tiltdepth", "OUTPUT_LINES", "OUTPUT_BAND", "REPORT", INPUT=grid, BOTTOM_KM=1)
        .rows()["zt_km"]
        .size
        == 0
    )
    assert "No solution is accepted" in run.warnings


def test_contact_lines_and_the_band(run):
    h = across(EAST, NORTH, 30)
    result = run(
        "tiltdepth",
        "OUTPUT_LINES",
        "OUTPUT_BAND",
        INPUT=write_raster(run.folder / "in.tif", contact(h, 4, 20)),
        BOTTOM_KM=20,
        CONTINUATION_M=0,
    )
    lines, band, inner = result.rows("OUTPUT_LINES"), result.raster("OUTPUT_BAND"), np.hypot(EAST, NORTH) < 30
    shapes = [ogr.CreateGeometryFromWkt(text) for text in lines["wkt"]]
    assert [shape.Length() / 1000 for shape in shapes] == pytest.approx(lines["length_km"], rel=1e-3)
    whole = 120 / np.cos(np.radians(30))
    assert 0.8 * whole < lines["length_km"].sum() < whole
    assert np.median(lines["zt_km"]) == pytest.approx(4, rel=0.02)
    tilt = np.abs(np.degrees(np.arctan(h / 4) + np.arctan(h / 20)))
    assert band[inner & (tilt < 24)] == pytest.approx(4, rel=0.02)
    assert np.isnan(band[inner & (tilt > 26)]).all()


def test_euler_on_a_dyke(run):
    grid = write_raster(run.folder / "in.tif", 300 / (across(EAST, NORTH, 50) ** 2 + 2.3**2))
    rows = run("euler", "REPORT", INPUT=grid, SENSOR_HEIGHT_M=300).rows()
    assert np.median(rows["zt_km"]) == pytest.approx(2, rel=0.02)
    run.refuses("does not suit", "euler", INPUT=grid, WINDOW_KM=500)


@pytest.mark.parametrize("seed", range(1000, 1004))
def test_a_noisy_basin_on_defaults(run, seed):
    anomaly, truth = basin(seed)
    grid = write_raster(run.folder / "in.tif", anomaly, cell=1000.0)
    result = run("basementdepth", "SOLUTIONS", INPUT=grid, INCLINATION=60, DECLINATION=10)
    depth = result.raster()
    assert np.isfinite(depth).mean() > 0.9
    assert np.corrcoef(depth[np.isfinite(depth)], truth[np.isfinite(depth)])[0, 1] >= 0.86
    assert np.nanmedian(depth / truth) == pytest.approx(1, abs=0.25)
    assert np.nanmedian(np.abs(depth / truth - 1)) < 0.3
    assert all(name in run.log for name in ("CONTINUATION_M", "CELL_KM", "LOW_PASS_KM"))


@pytest.mark.parametrize("method", [1, 2])
def test_the_other_methods_need_no_field_and_give_sediment(run, method):
    anomaly, truth = basin(1010)
    grid, ground = (
        write_raster(run.folder / f"{n}.tif", v, cell=1000.0)
        for n, v in enumerate((anomaly, truth * 0 - 200))
    )
    result = run("basementdepth", "OUTPUT_SEDIMENT", "REPORT", INPUT=grid, METHOD=method, GROUND=ground)
    depth = result.raster()
    assert np.corrcoef(depth[np.isfinite(depth)], truth[np.isfinite(depth)])[0, 1] >= 0.8
    np.testing.assert_allclose(result.raster("OUTPUT_SEDIMENT"), np.maximum(depth - 0.2, 0), atol=1e-5)


def test_comparing_every_pair_of_kinds(run):
    truth = 3 + EAST / 30 + np.sin(NORTH / 15)
    rasters = [
        write_raster(run.folder / f"{n}.tif", v) for n, v in enumerate((0.8 * truth - 0.2, -1000 * truth))
    ]
    some = np.s_[5::12, 5::12]
    x, y = (
        a[some].ravel()
        for a in centres(EAST.shape, (ORIGIN[0] - 60_000, 500, 0, ORIGIN[1] + 60_000, 0, -500))
    )
    solutions = write_features(run.folder / "est.gpkg", points(x, y), zt_km=0.8 * truth[some].ravel() - 0.2)
    lon, lat = reproject("EPSG:32631", "EPSG:4326", x, y)
    wells = write_csv(run.folder / "wells.csv", longitude=lon, latitude=lat, z=-1000 * truth[some].ravel())
    for estimate in (rasters[0], solutions):
        for reference in (rasters[1], wells):
            options = {"INPUT": estimate, "REFERENCE": reference, "REFERENCE_FIELD": "z", "RADIUS_KM": 1}
            outputs = ("STATISTICS", "OUTPUT_RASTER", "OUTPUT_DIFFERENCE", "OUTPUT_CALIBRATED", "REPORT")
            result = run("comparedepths", *outputs, REFERENCE_UNITS=1, REFERENCE_SIGN=1, **options)
            assert [result[n] for n in ("R", "SLOPE", "INTERCEPT_KM", "CALIBRATED_RMS_KM")] == pytest.approx(
                [1, 1.25, 0.25, 0], abs=1e-3
            )
            assert result["BIAS_KM"] == pytest.approx(-0.8, abs=0.02)
            assert result.rows()["calib_km"] == pytest.approx(result.rows()["ref_km"], abs=1e-3)
            if estimate == rasters[0]:
                np.testing.assert_allclose(result.raster("OUTPUT_RASTER"), truth, atol=1e-3)
            if [estimate, reference] == rasters:
                np.testing.assert_allclose(result.raster("OUTPUT_DIFFERENCE"), -0.2 * truth - 0.2, atol=1e-3)
    run.refuses("metres", "comparedepths", **options)
    run.refuses("sign", "comparedepths", REFERENCE_UNITS=1, **options)
