import numpy as np
import pytest

from support import surveys
from support.files import raster_centres, read_features, read_raster, sample_raster


@pytest.mark.exhaustive
def test_britain_through_qgis_process(qgis_process, reference_data, tmp_path):
    grid = reference_data / "britain" / "anomaly-1km.tif"
    reduced, points, windows = (tmp_path / name for name in ("pole.tif", "points.gpkg", "windows.gpkg"))
    qgis_process.run(
        "magdepth:reducetopole", {"INPUT": grid, "INCLINATION": 69.2, "DECLINATION": -10, "OUTPUT": reduced}
    )
    qgis_process.run("magdepth:tiltdepth", {"INPUT": reduced, "SENSOR_HEIGHT_M": 305, "OUTPUT": points})
    depths = surveys.depths_at_places(points)
    assert max(depths["Grampians"], depths["Mull"]) < 1
    assert min(depths["Cheshire"], depths["Humber"], depths["Moray"]) > 2
    qgis_process.run("magdepth:curiecentroid", {"INPUT": grid, "OUTPUT": windows})
    rows = read_features(windows)
    assert np.mean(["band_invalid" in flags for flags in rows["flags"][np.isfinite(rows["zb_km"])]]) > 0.9


def test_the_edge_of_britain_has_no_more_solutions_than_the_inside(run, reference_data):
    from scipy import ndimage

    grid = str(reference_data / "britain" / "anomaly-1km.tif")
    rows = run("tiltdepth", INPUT=run("reducetopole", INPUT=grid, DATE="1960")["OUTPUT"]).rows()
    inland = ndimage.distance_transform_edt(np.pad(np.isfinite(read_raster(grid)), 1))[1:-1, 1:-1]
    counts = np.histogram2d(-rows["y"], rows["x"], inland.shape, ((-1_240_000, 0), (0, 660_000)))[0]
    for near in range(1, 12):
        assert counts[np.rint(inland) == near].mean() < 1.25 * counts[inland > 20].mean()


def test_britain_curie_depths_are_plausible_or_bounded(run, reference_data):
    for found in surveys.britain_curie(run, reference_data).values():
        assert 8 < found["least"] <= found["most"] < 80
        assert found["ok"] + found["lower_bound"] > 0.5


def test_the_full_chain_on_britain(qgis_process, reference_data, tmp_path):
    folder, flow, source = reference_data / "britain", tmp_path / "flow.tif", tmp_path / "source.tif"
    inputs = {
        "INPUT": folder / "anomaly-1km.tif",
        "MOHO": folder / "moho-km.tif",
        "DATE": "1960",
        "SENSOR_HEIGHT_M": 305,
    }
    qgis_process.run("magdepth:fullchain", {**inputs, "heat:OUTPUT": flow, "bottom:OUTPUT_SOURCE": source})
    score = surveys.score_heat_flow(reference_data, flow, source)
    assert score["sites"] > 280
    assert abs(score["bias"]) < 30


def test_the_cubes_interval_holds_its_bottom(run, reference_data):
    (found,) = surveys.cube(run, reference_data).values()
    assert found["zb_low_km"] < 10.3 < found["zb_high_km"]


def test_the_finite_model_takes_pacific_solutions_out_of_the_water(run, reference_data):
    infinite, thick, thin = surveys.pacific(run, reference_data).values()
    assert infinite["in_water"] > 0.9
    assert infinite["median_below_seabed"] < thick["median_below_seabed"] < thin["median_below_seabed"]


def test_ross_against_seismic_basement(run, reference_data):
    found = surveys.ross(run, reference_data)["continuation default"]
    assert found["solutions"] >= 20
    assert found["r"] > 0.57
    assert found["median_error"] < 1.1


def test_a_whole_cruise(run, reference_data):
    fields = {"VALUE_FIELD": "MAG_RES", "GROUND_FIELD": "CORR_DEPTH", "GROUND_SIGN": 0, "THICKNESS_KM": 6}
    rows = run(
        "localwavenumbertrack", "REPORT", INPUT=str(reference_data / "marine" / "nbp97-4a.m77t"), **fields
    ).rows()
    assert rows["x"].min() < -170
    assert rows["x"].max() > 175
    assert 1 < np.median(rows["zt_km"]) < 6


def test_britains_flight_lines_grid_like_gmt(run, reference_data):
    lines = str(reference_data / "britain" / "flight-lines.csv.xz")
    result = run(
        "minimumcurvature",
        INPUT=lines,
        FIELD="total_field_anomaly_nt",
        CELL_KM=1,
        BLANK_KM=2,
        TARGET_CRS="EPSG:27700",
    )
    other = reference_data / "britain" / "anomaly-1km.tif"
    difference = result.raster() - sample_raster(other, *raster_centres(result["OUTPUT"]))
    assert np.sqrt(np.nanmean(difference**2)) < 0.05 * np.nanstd(read_raster(other))


def test_osborne_from_a_million_readings_to_depths(run, reference_data):
    lines = str(reference_data / "osborne" / "flight-lines.csv.xz")
    grid = run("minimumcurvature", INPUT=lines, FIELD="total_field_anomaly_nt", CELL_KM=0.05)["OUTPUT"]
    reduced = run("reducetopole", INPUT=grid, DATE="1990")["OUTPUT"]
    depths = run("tiltdepth", INPUT=reduced, SENSOR_HEIGHT_M=80).rows()["zt_km"]
    assert depths.size > 5000
    assert 0 < np.median(depths) < 0.3
    assert 0 < np.nanmedian(run("crustmap", INPUT=grid, SENSOR_HEIGHT_M=80).raster()) < 0.3
    assert "resolves no source" not in run.warnings
