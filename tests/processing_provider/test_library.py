"""On its defaults, each tool gives the numbers and the warnings of its call in the library."""

import numpy as np
import pytest

from magdepth import algorithms as md
from support.files import points, write_csv, write_features, write_raster
from support.sources import basin, contact
from support.stripes import line_errors

FLAT = 'LOCAL_CS["Site",UNIT["metre",1],AXIS["Easting",EAST],AXIS["Northing",NORTH]]'
FIELD, ANGLES = md.Direction(60, 10), {"INCLINATION": 60, "DECLINATION": 10}


@pytest.fixture
def stored(tmp_path):
    def store(grid, name):
        transform = 1000 * np.array(
            [grid.west_km, grid.cell_east_km, 0, grid.north_km, 0, -grid.cell_north_km]
        )
        return write_raster(tmp_path / f"{name}.tif", grid.values, tuple(transform), FLAT)

    return store


@pytest.fixture(scope="module")
def grid():
    anomaly, _ = basin(5, cells=160)
    anomaly[:30, :40] = np.nan
    return md.Grid(anomaly, 1, 1, 300, 700)


BOTTOM = md.Grid(np.linspace(20, 35, 30).reshape(5, 6), 40, 50, 280, 730)
CURIE = md.Grid([[9.0, 14, 22], [31, np.nan, 45]], 60, 60, 300, 700)


def assert_same_map(values, grid):
    np.testing.assert_allclose(values, grid.values, rtol=2e-5, atol=1e-5)


def assert_same_rows(rows, columns):
    assert set(rows) - {"x", "y", "line"} <= set(columns)
    for name in set(rows) & set(columns):
        if rows[name].dtype == object:
            assert rows[name].tolist() == columns[name].tolist(), name
        else:
            np.testing.assert_allclose(rows[name], columns[name], rtol=1e-4, atol=1e-6, err_msg=name)
    if "easting_km" in columns:
        np.testing.assert_allclose(
            [rows["x"], rows["y"]], [1000 * columns["easting_km"], 1000 * columns["northing_km"]]
        )


def assert_same_warnings(run, result):
    assert sorted(run.feedback.warnings) == sorted(result.warnings)


@pytest.mark.parametrize(("number", "method"), list(enumerate(["tilt", "wavenumber", "euler"])))
def test_basement_map(run, stored, grid, number, method):
    results = run(
        "basementdepth",
        "SOLUTIONS",
        "OUTPUT_SEDIMENT",
        INPUT=stored(grid, "a"),
        METHOD=number,
        BOTTOM=stored(BOTTOM, "b"),
        KEEP_REJECTED=True,
        **ANGLES,
    )
    found = md.basement_map(grid, method, field=FIELD, bottom_km=BOTTOM)
    assert_same_map(results.raster(), found.depth_km)
    assert_same_map(results.raster("OUTPUT_SEDIMENT"), found.sediment_km)
    assert_same_rows(results.rows("SOLUTIONS"), found.columns())
    assert_same_warnings(run, found)


@pytest.mark.parametrize(("tool", "method"), [("localwavenumbergrid", "wavenumber"), ("euler", "euler")])
def test_depth_solutions(run, stored, grid, tool, method):
    rows, found = (
        run(tool, INPUT=stored(grid, "a"), KEEP_REJECTED=True).rows(),
        md.depth_solutions(grid, method),
    )
    assert_same_rows(rows, found.columns())
    assert_same_warnings(run, found)


def test_tilt_depth_with_its_lines_and_band(run, stored, grid):
    results = run("tiltdepth", "OUTPUT_LINES", "OUTPUT_BAND", INPUT=stored(grid, "a"))
    found = md.depth_solutions(grid, contacts=True)
    assert_same_rows(results.rows(), found.solutions.columns(found.solutions.ok))
    assert_same_map(results.raster("OUTPUT_BAND"), found.band_km)
    assert results.rows("OUTPUT_LINES")["length_km"] == pytest.approx(found.contacts.columns()["length_km"])


@pytest.mark.parametrize("method", [method.value for method in md.Method])
def test_curie_map(run, stored, method):
    random = method in ("centroid", "peak", "forward")
    grid = md.fractal_anomaly(
        (110, 160), 2, 4, 12, beta=1 if random else 3, constant_with_depth=method != "fractal"
    )
    results = run(f"curie{method}", "OUTPUT_RASTER", "OUTPUT_STATUS", INPUT=stored(grid, "a"))
    found = md.curie_map(grid, method=method)
    assert np.isfinite(found.columns()["zt_km"]).all()
    assert_same_rows(results.rows(), found.columns())
    assert_same_map(results.raster("OUTPUT_RASTER"), found.depth_km)
    assert_same_map(results.raster("OUTPUT_STATUS"), found.standing)
    assert_same_warnings(run, found)


def test_an_oblique_section_and_its_susceptibilities(run, stored, grid, tmp_path):
    line = write_features(
        tmp_path / "line.gpkg", ["LINESTRING (310000 600000, 390000 620000, 450000 560000)"], FLAT
    )
    results = run(
        "localwavenumberprofile",
        "PROFILE",
        INPUT=stored(grid, "a"),
        LINES=line,
        BOTTOM=stored(BOTTOM, "b"),
        OBLIQUITY=20,
        SENSOR_HEIGHT_M=300,
        KEEP_REJECTED=True,
    )
    found = md.grid_section(
        grid, [310, 390, 450], [600, 620, 560], bottom_km=BOTTOM, obliquity=20, sensor_height_km=0.3
    )
    assert_same_rows(results.rows(), found.columns())
    assert_same_rows(results.rows("PROFILE"), found.samples)
    assert_same_warnings(run, found)
    blocks = run(
        "susceptibilityprofile", INPUT=results["PROFILE"], SOLUTIONS=results["OUTPUT"], AZIMUTH=80, **ANGLES
    ).rows()
    del blocks["wkt"]
    assert_same_rows(blocks, md.invert_section(found.samples, found.solutions, FIELD, azimuth=80).columns())


def test_a_track_and_its_ages(run, tmp_path):
    distance = np.cumsum(np.random.default_rng(0).uniform(0.1, 0.3, 900))
    anomaly = contact(distance - 50, 2) - contact(distance - 120, 3)
    track = write_csv(tmp_path / "track.csv", d=distance, mag=anomaly)
    results = run(
        "localwavenumbertrack", INPUT=track, VALUE_FIELD="mag", DISTANCE_FIELD="d", KEEP_REJECTED=True
    )
    found = md.track_section(anomaly, distance_km=distance).columns()
    assert_same_rows(results.rows(), found)
    ages = run("spreadingages", INPUT=results["OUTPUT"], AXIS_KM=90, HALF_RATE_MM_YR=15).rows()
    assert_same_rows(ages, {**found, **md.spreading_ages(found["dist_km"] - 90, 15).columns()})


def test_calibration(run, stored, tmp_path):
    random = np.random.default_rng(0)
    wells = random.uniform(285, 515, 20), random.uniform(485, 725, 20), random.uniform(20, 40, 20)
    layer = write_features(
        tmp_path / "wells.gpkg", points(1000 * wells[0], 1000 * wells[1]), FLAT, depth=wells[2]
    )
    results = run(
        "comparedepths", "OUTPUT_RASTER", INPUT=stored(BOTTOM, "b"), REFERENCE=layer, REFERENCE_FIELD="depth"
    )
    found = md.calibrate_depths(BOTTOM, wells)
    assert_same_rows(results.rows(), found.columns())
    assert_same_map(results.raster("OUTPUT_RASTER"), found.calibrated(BOTTOM))
    assert_same_warnings(run, found)


def test_thermal_maps(run, stored):
    curie = stored(CURIE, "curie")
    results, bottom = (
        run("magneticbottom", "OUTPUT_SOURCE", INPUT=curie, MOHO=stored(BOTTOM, "b")),
        md.bottom_map(CURIE, BOTTOM),
    )
    assert_same_map(results.raster(), bottom.depth_km)
    assert_same_warnings(run, bottom)
    heat = md.heat_flow_map(bottom.depth_km, source=bottom.source)
    assert_same_map(
        run("heatflow", INPUT=results["OUTPUT"], BOTTOM_SOURCE=results["OUTPUT_SOURCE"]).raster(),
        heat.heat_flow,
    )
    assert_same_warnings(run, heat)
    results, found = run("isotherms", "OUTPUT_TEMPERATURE", INPUT=curie), md.isotherm_map(CURIE)
    for name, grids in (("OUTPUT", found.depth_km), ("OUTPUT_TEMPERATURE", found.temperature_c)):
        assert len(results.raster(name)) == len(grids)
        for band, grid in zip(results.raster(name), grids.values()):
            assert_same_map(band, grid)
    assert_same_map(run("halfspacecooling", INPUT=curie).raster(), md.cooling_map(CURIE).depth_km)


def test_geotherms(run, tmp_path):
    table = {"q": np.array([15, 60, 90, np.nan, 400]), "z": np.full(5, 22.0)}
    path = write_csv(tmp_path / "sites.csv", **table)
    for tool, own, found in (
        ("layeredgeotherm", {}, md.layered_geotherms(table["q"])),
        (
            "constrainedgeotherm",
            {"CURIE_DEPTH_FIELD": "z"},
            md.constrained_geotherms(table["z"], heat_flow=table["q"]),
        ),
    ):
        results = run(tool, "GEOTHERMS", INPUT=path, HEAT_FLOW_FIELD="q", **own)
        assert_same_rows(results.rows(), {**table, **found.columns()})
        assert_same_rows(results.rows("GEOTHERMS"), found.curves())
        assert_same_warnings(run, found)


def test_forward_models(run, tmp_path):
    assert_same_map(run("syntheticgrid").raster(), md.synthetic_grid().anomaly_nt)
    blocks = md.Blocks([0, 10], [10, 25], [2, 3], [9, 9])
    rows = run(
        "forwardprofile", INPUT=write_csv(tmp_path / "blocks.csv", **blocks.columns([0.01, 0.03]))
    ).rows()
    assert_same_rows(rows, md.forward_profile(blocks, [0.01, 0.03]).columns())


def test_cleaning(run, stored, grid):
    striped = grid.with_values(grid.values + 40 * line_errors(grid.shape, 70, 4, 0, "heading"))
    path, found = stored(striped, "striped"), md.decorrugate(striped)
    assert found.lines.striped
    np.testing.assert_allclose(run("decorrugate", INPUT=path).raster(), found.grid.values, atol=0.01)
    assert_same_map(run("bandpass", INPUT=path, LONGEST_KM=30).raster(), md.band_pass(striped, None, 30))


def test_gridding(run, tmp_path):
    east, north = (a.ravel() for a in np.meshgrid(np.arange(0.03, 9, 0.1), np.arange(0.1, 8, 0.8)))
    values = np.sin(east) * north
    path = write_csv(tmp_path / "lines.csv", x=1000 * east, y=1000 * north, mag=values)
    gridded = run("minimumcurvature", INPUT=path, FIELD="mag", CRS=f"WKT:{FLAT}").raster()
    np.testing.assert_allclose(gridded, md.grid_points(east, north, values).grid.values, atol=1e-3)
