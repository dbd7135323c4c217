import numpy as np
import pytest
from osgeo import ogr

from support.files import (
    ORIGIN,
    UTM,
    line,
    points,
    reference,
    reproject,
    write_csv,
    write_features,
    write_raster,
)
from support.sources import contact, mesh

DISTANCE = np.arange(-150, 150, 0.25)
CONTACTS = [100, 200, 300, 400]
HEIGHTS = {"SENSOR_HEIGHT_M": 300, "CONTINUATION_M": 1000}


def test_bent_and_multipart_lines_in_another_crs(run):
    grid = write_raster(run.folder / "in.tif", contact(mesh(200, 500, 0.5)[0], 4.3, 12.3, 40))
    shapes = []
    for parts in (
        [line((-120, 20), (-60, 0), (120, 0))],
        [line((120, 30), (-120, 30)), line((-300, -30), (120, -30))],
        [line((0, 400), (50, 400))],
    ):
        shape = ogr.CreateGeometryFromWkt(
            "MULTILINESTRING (" + ",".join(p.removeprefix("LINESTRING") for p in parts) + ")"
        )
        shape.AssignSpatialReference(reference(UTM))
        shape.TransformTo(reference("EPSG:4326"))
        shapes.append(shape.ExportToWkt())
    lines = write_features(run.folder / "lines.gpkg", shapes, "EPSG:4326", name=["A", "B", "off"])
    result = run(
        "localwavenumberprofile",
        "PROFILE",
        "REPORT",
        INPUT=grid,
        LINES=lines,
        LINE_FIELD="name",
        BOTTOM_KM=12,
        **HEIGHTS,
    )
    rows = result.rows()
    assert list(rows["line"]) == ["A", "B.1", "B.2"]
    assert rows["zt_km"] == pytest.approx(4, rel=0.02)
    assert rows["struct_idx"] == pytest.approx(5.3 / 13.3, rel=0.02)
    assert rows["x"] == pytest.approx(ORIGIN[0], abs=100)
    assert rows["dist_km"] == pytest.approx([np.hypot(60, 20) + 60, 120, 300], abs=0.3)
    samples = result.rows("PROFILE")
    assert samples["anomaly_nt"] == pytest.approx(
        contact((samples["x"] - ORIGIN[0]) / 1000, 4.3, 12.3, 40), abs=0.02
    )
    assert "off" in run.warnings
    run.refuses(
        "No line has",
        "localwavenumberprofile",
        INPUT=grid,
        LINES=write_features(run.folder / "off.gpkg", shapes[2:], "EPSG:4326"),
    )


def test_an_oblique_line_reads_deep_unless_corrected(run):
    grid = write_raster(run.folder / "in.tif", contact(mesh(400, 400, 0.5)[0], 3, 10))
    common = {
        "INPUT": grid,
        "LINES": write_features(run.folder / "l.gpkg", [line((-95, -95), (95, 95))]),
        "CONTINUATION_M": 0,
    }
    assert run("localwavenumberprofile", **common).rows()["zt_km"] == pytest.approx(
        [2**0.5 * 30 / 13], rel=0.02
    )
    assert run("localwavenumberprofile", OBLIQUITY=45, BOTTOM_KM=10, **common).rows()[
        "zt_km"
    ] == pytest.approx([3], rel=0.02)


def test_a_table_that_descends_with_a_bottom_field_in_metres(run):
    distance = 150 - np.cumsum(np.random.default_rng(0).choice([0, 0.1, 0.3], 2400))
    values = contact(distance - 7, 4.3, 10.3, -30)
    values[::97] = np.nan
    path = write_csv(
        run.folder / "in.csv",
        d=distance,
        m=1000 * distance,
        v=values,
        b=distance * 0 + 10_000,
        sea=distance * 0 + 3000,
    )
    common = {"INPUT": path, "VALUE_FIELD": "v", **HEIGHTS}
    seabed = {"GROUND_FIELD": "sea", "GROUND_SIGN": 0}
    for options in (
        {"DISTANCE_FIELD": "d", "BOTTOM_FIELD": "b", "BOTTOM_UNITS": 1, **seabed},
        {"DISTANCE_FIELD": "m", "DISTANCE_UNITS": 1, "THICKNESS_KM": 7, **seabed},
    ):
        rows = run("localwavenumbertrack", **common, **options).rows()
        assert (*rows["zt_km"], *rows["dist_km"], *rows["sed_km"]) == pytest.approx((4, 7, 1), abs=0.08)
    run.refuses("units of the distance", "localwavenumbertrack", DISTANCE_FIELD="m", **common)
    run.refuses("metres", "localwavenumbertrack", DISTANCE_FIELD="d", BOTTOM_FIELD="b", **common)
    run.refuses("no positions", "localwavenumbertrack", **common)


def test_lines_that_share_distances_must_be_named(run):
    values = np.concatenate([contact(DISTANCE, top, 20) for top in (2, 5)])
    path = write_csv(
        run.folder / "in.csv", d=np.tile(DISTANCE, 2), v=values, name=np.repeat(["a", "b"], DISTANCE.size)
    )
    common = {"INPUT": path, "VALUE_FIELD": "v", "DISTANCE_FIELD": "d", "BOTTOM_KM": 20}
    assert run("localwavenumbertrack", LINE_FIELD="name", **common).rows()["zt_km"] == pytest.approx(
        [2, 5], rel=0.02
    )
    run.refuses("same ground twice", "localwavenumbertrack", **common)


def test_a_ship_track_over_the_antimeridian_splits_at_its_turn_and_gap(run):
    east = np.concatenate([DISTANCE, DISTANCE[::-1]])
    north = np.concatenate([DISTANCE * 0, (150 - DISTANCE[::-1]) * 0.02])
    keep = ~((east > 90) & (east < 100) & (north == 0))
    x, y = reproject(
        "+proj=aeqd +lon_0=180 +lat_0=-40 +datum=WGS84", "EPSG:4326", 1000 * east[keep], 1000 * north[keep]
    )
    path = write_features(
        run.folder / "in.gpkg", points(x, y), "EPSG:4326", v=contact(east[keep] - 1, 3, 9, -60)
    )
    result = run("localwavenumbertrack", "PROFILE", INPUT=path, VALUE_FIELD="v", BOTTOM_KM=9)
    rows = result.rows()
    assert list(rows["segment"]) == [1, 3]
    assert rows["zt_km"] == pytest.approx(3, rel=0.02)
    assert rows["x"] == pytest.approx(-180 + 1 / 85.4, abs=0.002)


@pytest.fixture
def margin(run):
    """As Fig. 4 of Salem et al. (2014), where a top at 6 km reads 2.2 km shallow: a bottom near 11 km."""
    edges = np.concatenate([[-1e6], np.arange(-20, 490, 10), [1e6]])
    seaward = np.sin(np.pi / 2 * np.clip(edges / 440, 0, 1)) ** 2 / np.sin(np.pi / 2 * 400 / 440) ** 2
    top, bottom = 1 + 5 * seaward, 35 - 24 * seaward
    blocks = write_csv(
        run.folder / "blocks.csv",
        start_km=edges[:-1],
        end_km=edges[1:],
        top_km=top[:-1],
        top_end_km=top[1:],
        bottom_km=bottom[:-1],
        bot_end_km=bottom[1:],
        suscept_si=0.01 + 0.01 * np.searchsorted(CONTACTS, edges[:-1], "right"),
    )
    field = {"INCLINATION": 55, "DECLINATION": 10, "AZIMUTH": 60}
    model = run(
        "forwardprofile", "REPORT", INPUT=blocks, START_KM=-100, END_KM=560, SPACING_KM=0.25, **field
    ).rows()
    levels = np.interp(model["dist_km"], edges, bottom)
    profile = write_csv(
        run.folder / "profile.csv", dist_km=model["dist_km"], anomaly_nt=model["anomaly_nt"] + 30, zb=levels
    )
    found = run(
        "localwavenumbertrack",
        "PROFILE",
        INPUT=profile,
        VALUE_FIELD="anomaly_nt",
        DISTANCE_FIELD="dist_km",
        BOTTOM_FIELD="zb",
        CONTINUATION_M=0,
    )
    return blocks, field, found


def contrasts(blocks):
    seaward = np.abs(blocks["start_km"][:, None] - CONTACTS).argmin(axis=0)
    return blocks["suscept_si"][seaward] - blocks["suscept_si"][seaward - 1]


def test_the_margin_of_figure_4(margin):
    rows = margin[2].rows()
    assert rows["dist_km"] == pytest.approx(CONTACTS, abs=1)
    assert rows["zt_km"] == pytest.approx([1.62, 3.19, 4.93, 6], rel=0.1)
    assert 0.3 <= 1 - rows["zt_inf_km"][-1] / 6 <= 0.4


def test_the_true_geometry_returns_the_contrasts(run, margin):
    blocks, field, found = margin
    result = run("susceptibilityprofile", "FIT", INPUT=found["PROFILE"], BLOCKS=blocks, **field)
    assert contrasts(result.rows()) == pytest.approx(0.01, rel=0.05)
    fit = result.rows("FIT")
    assert np.abs(fit["fitted_nt"] - fit["anomaly_nt"]).max() < 0.01 * np.ptp(fit["anomaly_nt"])


def test_blocks_built_on_the_solutions_fit_and_feed_the_forward_model(run, margin):
    _, field, found = margin
    result = run(
        "susceptibilityprofile", "FIT", "REPORT", INPUT=found["PROFILE"], SOLUTIONS=found["OUTPUT"], **field
    )
    blocks, fit = result.rows(), result.rows("FIT")
    assert contrasts(blocks) == pytest.approx(0.01, rel=0.2)
    again = run(
        "forwardprofile", INPUT=result["OUTPUT"], START_KM=-100, END_KM=560, SPACING_KM=0.25, **field
    ).rows()
    assert again["anomaly_nt"] == pytest.approx(fit["fitted_nt"] - fit["trend_nt"], abs=1e-4)
    run.refuses(
        "give its azimuth",
        "susceptibilityprofile",
        INPUT=found["PROFILE"],
        SOLUTIONS=found["OUTPUT"],
        INCLINATION=55,
        DECLINATION=10,
    )


def test_ages_and_chrons_on_both_flanks(run):
    offsets = np.array([-37.0, -10, 10, 37, 100])
    path = write_features(
        run.folder / "in.gpkg",
        points(ORIGIN[0] + 1000 * offsets, [ORIGIN[1]] * 5),
        dist_km=offsets + 80,
        zt_km=[2.0] * 5,
    )
    ridge = write_features(run.folder / "ridge.gpkg", [line((0, -50), (0, 50))])
    for axis in ({"AXIS_KM": 80}, {"AXIS": ridge}):
        rows = run("spreadingages", INPUT=path, HALF_RATE_MM_YR=20, **axis).rows()
        assert rows["axis_km"] == pytest.approx(offsets, rel=1e-3)
        assert rows["age_ma"] == pytest.approx([1.85, 0.5, 0.5, 1.85, 5], rel=1e-3)
        assert list(rows["chron"]) == ["C2n", "C1n", "C1n", "C2n", "C3n"]
        assert list(rows["zt_km"]) == [2] * 5
    run.refuses("mm per year", "spreadingages", INPUT=path, AXIS_KM=80, HALF_RATE_MM_YR=0.02)
