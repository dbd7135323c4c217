from pathlib import Path

import numpy as np
import pytest

from magdepth.algorithms.forward.fractal import fractal_anomaly
from support.files import (
    ORIGIN,
    centres,
    line,
    points,
    raster_centres,
    reproject,
    write_features,
    write_raster,
)
from support.sources import fractal_slab


@pytest.fixture(scope="module")
def grids(tmp_path_factory):
    folder = tmp_path_factory.mktemp("curie")
    layers = {
        "fractal": {},
        "random": {"beta": 1, "constant_with_depth": True},
        "layer": {"beta": 3, "constant_with_depth": True},
    }
    return {
        name: write_raster(
            folder / f"{name}.tif",
            fractal_anomaly((600, 600), 2, 3.5, 15.5, seed=5, **kind).values,
            cell=2000.0,
        )
        for name, kind in layers.items()
    }


@pytest.mark.parametrize(
    ("method", "kind"),
    [
        ("fractal", "fractal"),
        ("defractal", "layer"),
        ("modifiedcentroid", "layer"),
        ("centroid", "random"),
        ("peak", "random"),
        ("forward", "random"),
    ],
)
def test_each_method_maps_its_own_layer(run, grids, method, kind):
    rasters = ("OUTPUT_RASTER", "OUTPUT_TOP", "OUTPUT_UNCERTAINTY", "OUTPUT_LOW", "OUTPUT_HIGH")
    result = run(
        f"curie{method}",
        *rasters,
        "REPORT",
        INPUT=grids[kind],
        WINDOW_KM=400,
        OVERLAP_PERCENT=75,
        SENSOR_HEIGHT_M=500,
    )
    rows = result.rows()
    ok = rows["status"] == "ok"
    assert rows["x"].size == 81
    assert ok.sum() >= 20
    assert np.median(rows["zb_km"][ok]) == pytest.approx(15, rel=0.25)
    assert np.nanmedian(rows["zt_km"]) == pytest.approx(3, abs=0.3)
    assert np.nanmedian(rows["zb_km"]) == pytest.approx(15, rel=0.25)
    assert ((rows["zb_low_km"] <= rows["zb_km"]) & (rows["zb_km"] <= rows["zb_high_km"]))[ok].all()
    half = (rows["zb_high_km"] - rows["zb_low_km"]) / 2
    for name, values in zip(
        rasters, (rows["zb_km"], rows["zt_km"], half, rows["zb_low_km"], rows["zb_high_km"])
    ):
        np.testing.assert_allclose(result.raster(name).ravel(), np.where(ok, values, np.nan), rtol=1e-6)
    assert raster_centres(result["OUTPUT_RASTER"])[0].ravel() == pytest.approx(rows["x"])
    assert all(len(name) <= 10 for name in rows)
    assert "square windows of 399 km overlapping by 75%" in Path(result["REPORT"]).read_text()


@pytest.mark.parametrize("method", ["peak", "forward"])
def test_no_peak_no_answer(run, grids, method):
    rows = run(f"curie{method}", INPUT=grids["layer"], WINDOW_KM=400).rows()
    assert np.mean(["no_peak" in flags for flags in rows["flags"]]) > 0.9


def test_a_band_outside_the_valid_one_is_flagged(run, grids):
    chosen = run("curiecentroid", INPUT=grids["random"], WINDOW_KM=200, CENTROID_MAX_RAD_KM=0.31).rows()
    assert all("band_invalid" in flags for flags in chosen["flags"])
    assert (chosen["status"] == "ok").mean() > 0.8
    assert "valid band" in run.warnings
    assert "wavelength of 20.27 km" in run.log
    forced = run("curiecentroid", "OUTPUT_RASTER", "REPORT", INPUT=grids["random"], WINDOW_KM=100)
    assert set(forced.rows()["status"]) == {"rejected"}
    assert np.isnan(forced.raster("OUTPUT_RASTER")).all()
    run.refuses("holds nothing", "curiecentroid", INPUT=grids["random"], TOP_MIN_RAD_KM=2, TOP_MAX_RAD_KM=1)
    run.refuses("larger than the grid", "curiecentroid", INPUT=grids["random"], WINDOW_KM=1500)
    run.refuses("cells across", "curiecentroid", INPUT=grids["random"], WINDOW_KM=20)


@pytest.mark.parametrize(
    "band",
    [{"FIT_MAX_RAD_KM": 0.01}, {"FIT_MIN_RAD_KM": 50}, {"TOP_MIN_RAD_KM": 50}, {"CENTROID_MAX_RAD_KM": 1e-3}],
)
def test_a_band_with_no_rings_gives_no_depth(run, grids, band):
    rows = run(
        "curiedefractal", "REPORT", "SCAN", INPUT=grids["layer"], WINDOW_KM=400, OVERLAP_PERCENT=0, **band
    ).rows()
    assert set(rows["status"]) == {"rejected"}
    assert all("too_few_rings" in flags for flags in rows["flags"])


def test_a_traverse_with_its_scan(run, grids):
    traverse = write_features(run.folder / "line.gpkg", [line((-275, 0), (275, 0))])
    result = run(
        "curiedefractal",
        "SCAN",
        "OUTPUT_RASTER",
        INPUT=grids["layer"],
        CENTRES=traverse,
        WINDOW_KM=100,
        CENTROID_MAX_RAD_KM=0.31,
    )
    rows, scan = result.rows(), result.rows("SCAN")
    assert rows["dist_km"] == pytest.approx(np.arange(12) * 50)
    assert scan["zb_km"][scan["alpha"] == 0] == pytest.approx(rows["zb_plain"])
    assert scan["alpha"][scan["chosen"] == 1] == pytest.approx(rows["alpha"])
    solved = ~np.isnan(rows["zb_km"])
    assert solved.sum() >= 6
    assert scan["zb_km"][scan["chosen"] == 1][solved] == pytest.approx(rows["zb_km"][solved])
    assert set(np.unique(result.raster("OUTPUT_RASTER")[~np.isnan(result.raster("OUTPUT_RASTER"))])) == set(
        rows["zb_km"][rows["status"] == "ok"].astype("f4")
    )


def test_given_centres_with_their_own_alpha_and_one_off_the_grid(run, grids):
    x, y = reproject("EPSG:32631", "EPSG:4326", ORIGIN[0] + np.array([0, 1e5, 9e5]), ORIGIN[1] + np.zeros(3))
    given = write_features(run.folder / "c.gpkg", points(x, y), "EPSG:4326", a=[1.5, 2.0, 2.0])
    rows = run("curiedefractal", INPUT=grids["layer"], CENTRES=given, ALPHA_FIELD="a", WINDOW_KM=500).rows()
    fixed = run("curiedefractal", INPUT=grids["layer"], CENTRES=given, ALPHA=2, WINDOW_KM=500).rows()
    assert list(rows["alpha"][:2]) == [1.5, 2]
    assert rows["zb_km"][1] == pytest.approx(fixed["zb_km"][1])
    assert rows["zb_km"][0] > fixed["zb_km"][0] + 5
    assert (rows["status"][2], rows["flags"][2]) == ("rejected", "gaps")


def test_beta_and_top_may_be_fixed_free_or_given_by_a_raster(run, grids):
    common = {"INPUT": grids["fractal"], "WINDOW_KM": 300, "SENSOR_HEIGHT_M": 500}
    top = write_raster(run.folder / "top.tif", np.full((20, 20), 3.0), cell=70_000.0)
    free, known = (
        run("curiefractal", BETA_MODE=2, **common).rows(),
        run("curiefractal", BETA_MODE=1, TOP=top, TOP_SD_KM=0, **common).rows(),
    )
    assert known["zt_km"] == pytest.approx(3, abs=0.01)
    assert set(known["beta"]) == {3}
    assert free["beta"].std() > 0.1
    assert np.nanmedian(known["zb_high_km"] - known["zb_low_km"]) < 0.8 * np.nanmedian(
        free["zb_high_km"] - free["zb_low_km"]
    )


def test_a_rising_bottom_is_mapped_in_the_right_place(run):
    east = (np.arange(640) - 319.5) * 2
    values = fractal_slab((512, 640), 2, 1.5, np.where(np.abs(east - 200) < 200, 10.0, 30.0), seed=11)
    rows = run(
        "curiefractal", INPUT=write_raster(run.folder / "in.tif", values, cell=2000.0), OVERLAP_PERCENT=75
    ).rows()
    place = (rows["x"] - ORIGIN[0]) / 1000
    medians = {x: np.nanmedian(rows["zb_km"][place == x]) for x in np.unique(place)}
    assert [z for x, z in medians.items() if abs(x - 200) <= 110] == pytest.approx([10] * 4, rel=0.3)
    assert min(z for x, z in medians.items() if x < -100) > 18


def test_a_grid_in_degrees_gives_the_same_depths(run, grids):
    from scipy import ndimage

    transform = (-2, 0.02, 0, 49, 0, -0.015)
    x, y = reproject("EPSG:4326", "EPSG:32631", *centres((500, 500), transform))
    source = fractal_anomaly((600, 600), 2, 3.5, 15.5, seed=5).values
    values = ndimage.map_coordinates(
        source, [(ORIGIN[1] - y) / 2000 + 299.5, (x - ORIGIN[0]) / 2000 + 299.5], order=5
    )
    given = write_features(run.folder / "c.gpkg", points([ORIGIN[0]], [ORIGIN[1]]))
    found = [
        run("curiefractal", INPUT=path, CENTRES=given, WINDOW_KM=400, FIT_MAX_RAD_KM=0.9).rows()["zb_km"]
        for path in (grids["fractal"], write_raster(run.folder / "in.tif", values, transform, "EPSG:4326"))
    ]
    assert found[1] == pytest.approx(found[0], rel=0.03)


def test_the_spectrum_of_white_noise_is_flat_at_its_variance(run):
    noise = np.random.default_rng(0).normal(0, 3, (400, 400))
    path = write_raster(run.folder / "in.tif", noise)
    for edges in (0, 1, 2, 4):
        for averaging, shift in ((0, 0), (1, -np.euler_gamma)):
            rows = run("radialspectrum", INPUT=path, WINDOW_KM=100, EDGES=edges, AVERAGING=averaging).rows()
            expected = np.log(9 * 0.25) + shift - (np.log(2) if edges == 4 and averaging else 0)
            assert rows["ln_power"][rows["k_rad_km"] > 2].mean() == pytest.approx(expected, abs=0.04)
    assert rows["k_rad_km"].max() == pytest.approx(2 * np.pi, rel=0.02)
    assert "<img" in Path(run("radialspectrum", "REPORT", INPUT=path, WINDOW_KM=100)["REPORT"]).read_text()


def test_picks_of_format_1_replay_and_later_ones_are_refused(run, grids):
    stored = {
        "set_win_km": [300.0],
        "set_high_m": [500.0],
        "set_alpha": [1.8],
        "set_z0_max": [0.15],
        "set_zt_min": [0.4],
    }
    place = points([ORIGIN[0]], [ORIGIN[1]])
    picks, later = (
        write_features(run.folder / f"{n}.gpkg", place, set_format=[n], **stored) for n in (1.0, 2.0)
    )
    settings = {
        "WINDOW_KM": 300,
        "SENSOR_HEIGHT_M": 500,
        "ALPHA": 1.8,
        "CENTROID_MAX_RAD_KM": 0.15,
        "TOP_MIN_RAD_KM": 0.4,
    }
    direct = run(
        "curiedefractal",
        INPUT=grids["layer"],
        CENTRES=write_features(run.folder / "c.gpkg", place),
        **settings,
    ).rows()
    replayed = run("curiedefractal", INPUT=grids["layer"], CENTRES=picks).rows()
    for name in ("zt_km", "zb_km", "zb_low_km"):
        assert replayed[name] == pytest.approx(direct[name])
    run.refuses("later MagDepth", "curiedefractal", INPUT=grids["layer"], CENTRES=later)
