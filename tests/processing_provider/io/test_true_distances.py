"""One contact, stored in every way, gives one depth."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRasterRange

from support.files import ORIGIN, UTM, centred, centres, reproject, write_raster
from support.sources import across, contact, dipole, mesh

SHAPE = (240, 240)
CONTACT = contact(across(*mesh(*SHAPE, 0.5), 30), 4, 20)


def about(x, y, width, height, turn=0.0):
    cosine, sine = np.cos(np.radians(turn)), np.sin(np.radians(turn))
    a, b, c, d = width * cosine, -height * sine, width * sine, height * cosine
    return (x - (a + b) * 120, a, b, y - (c + d) * 120, c, d)


def ground_km(crs, transform, x, y):
    """True km east and north of the middle of the grid, by an equidistant projection."""
    middle = (
        transform[0] + 120 * (transform[1] + transform[2]),
        transform[3] + 120 * (transform[4] + transform[5]),
    )
    longitude, latitude = reproject(crs, "EPSG:4326", *middle)
    east, north = reproject(crs, f"+proj=aeqd +lon_0={longitude} +lat_0={latitude} +datum=WGS84", x, y)
    return east / 1000, north / 1000


STORAGES = {
    "utm": (UTM, about(*ORIGIN, 500, -500)),
    "south-up": (UTM, about(*ORIGIN, 500, 500)),
    "east-to-west": (UTM, about(*ORIGIN, -500, -500)),
    "rotated": (UTM, about(*ORIGIN, 500, -500, 35)),
    "sheared": (UTM, (420_000, 500, 150, 5_060_000, 0, -500)),
    "oblong": (UTM, about(*ORIGIN, 400, -700)),
    "feet": ("EPSG:2277", about(2_300_000, 10_000_000, 1600, -1600)),
    "mercator": ("EPSG:3857", about(1e6, 9e6, 1100, -1100)),
    "equator": ("EPSG:4326", about(20, 0, 0.005, -0.005)),
    "degrees": ("EPSG:4326", about(10, 58, 0.006, -0.006)),
    "0-360": ("EPSG:4326", about(300, -45, 0.006, -0.005)),
    "antimeridian": ("EPSG:4326", about(180, 50, 0.007, -0.005)),
    "near-pole": ("EPSG:4326", about(40, 87, 0.09, -0.005)),
    "polar": ("EPSG:3031", about(900_000, -700_000, 500, -500)),
}


def stored(run, name, field):
    crs, transform = STORAGES[name]
    east, north = ground_km(crs, transform, *centres(SHAPE, transform))
    return write_raster(run.folder / "in.tif", field(east, north).astype("f4"), transform, crs), east, north


@pytest.mark.parametrize("name", STORAGES)
def test_depth_position_and_strike(run, name):
    path, *_ = stored(run, name, lambda east, north: contact(across(east, north, 30), 4, 20))
    for algorithm in ("tiltdepth", "localwavenumbergrid"):
        rows = run(algorithm, INPUT=path, BOTTOM_KM=20).rows()
        east, north = ground_km(*STORAGES[name], rows["x"], rows["y"])
        near = np.hypot(east, north) < 15
        assert near.sum() > 35
        assert rows["zt_km"][near] == pytest.approx(4, rel=0.02)
        assert np.abs(across(east, north, 30)[near]).max() < 0.15
        assert np.median(rows["strike_deg"][near]) == pytest.approx(30, abs=1)
    assert "distortion that remains" in run.log


@pytest.mark.parametrize("name", STORAGES)
def test_a_filter_comes_back_on_the_same_cells_with_declination_from_true_north(run, name):
    path, east, north = stored(run, name, lambda east, north: dipole(east, north, 4, (50, 25)))
    result = run("reducetopole", INPUT=path, INCLINATION=50, DECLINATION=25)
    truth = dipole(east, north, 4)
    assert np.abs(result.raster() - truth).max() < 0.02 * truth.max()
    assert gdal.Open(result["OUTPUT"]).GetGeoTransform() == pytest.approx(STORAGES[name][1])
    assert QgsRasterLayer(result["OUTPUT"]).crs().authid() == STORAGES[name][0]


@pytest.mark.parametrize("name", ["rotated", "south-up", "east-to-west", "degrees"])
def test_east_and_north_follow_the_map(run, name):
    path, east, north = stored(run, name, lambda east, north: dipole(east, north, 4))
    result = run("derivatives", "EAST", "NORTH", INPUT=path)
    for output, (a, b) in (("EAST", (1e-4, 0)), ("NORTH", (0, 1e-4))):
        truth = (dipole(east + a, north + b, 4) - dipole(east - a, north - b, 4)) / 2e-4
        assert np.abs(result.raster(output) - truth).max() < 0.01 * truth.max()


def test_a_cap_round_the_pole(run):
    transform = (0, 0.5, 0, 90, 0, -0.005)
    east = (
        reproject("EPSG:4326", "+proj=aeqd +lat_0=90 +datum=WGS84", *centres((140, 720), transform))[0] / 1000
    )
    path = write_raster(run.folder / "in.tif", contact(east - 6, 4, 20), transform, "EPSG:4326")
    rows = run("tiltdepth", INPUT=path, BOTTOM_KM=20).rows()
    assert rows["zt_km"][rows["y"] > 89.8] == pytest.approx(4, rel=0.02)


def test_a_continent_in_degrees_is_true_at_every_latitude(run):
    transform = (0, 0.03, 0, 70, 0, -0.02)
    longitude, latitude = centres((2000, 260), transform)
    distance = np.radians(longitude - 3.9) * 6385 * np.cos(np.radians(latitude))
    path = write_raster(run.folder / "in.tif", contact(distance, 8, 25).astype("f4"), transform, "EPSG:4326")
    rows = run("tiltdepth", INPUT=path, BOTTOM_KM=25).rows()
    inner = (np.abs(rows["y"] - 50) < 18) & (np.abs(rows["x"] - 3.9) < 0.1)
    assert rows["zt_km"][inner] == pytest.approx(8, rel=0.02)
    steps = np.diff(np.sort(rows["y"][inner]))
    assert inner.sum() > 1700
    assert steps.max() < 0.04


def middle_depth(run, source, **parameters):
    rows = run("tiltdepth", INPUT=source, BOTTOM_KM=20, **parameters).rows()
    return np.median(rows["zt_km"][np.hypot(rows["x"] - ORIGIN[0], rows["y"] - ORIGIN[1]) < 15_000])


def holed(marker, values=CONTACT):
    values = values.copy()
    values[20:50, 30:70] = marker
    return values


@pytest.mark.parametrize(
    ("marker", "declared"),
    [(np.nan, None), (-5.5, -5.5), (-99999, None), (-1e32, None), (1.70141e38, None), (np.inf, None)],
)
def test_a_hole_leaves_far_depths_unchanged(run, marker, declared):
    whole = middle_depth(run, write_raster(run.folder / "whole.tif", CONTACT.astype("f4")))
    path = write_raster(run.folder / "in.tif", holed(marker).astype("f4"), no_data=declared)
    assert middle_depth(run, path) == pytest.approx(whole, rel=0.002)
    assert ("1,200 values" in run.warnings) == (declared is None and not np.isnan(marker))
    for megabytes in (2048, 16):
        continued = run("upwardcontinuation", INPUT=path, CONTINUATION_M=100, MEMORY_MB=megabytes).raster()
        assert np.array_equal(np.isnan(continued), np.isnan(holed(np.nan)))


def test_scaled_integers_a_mask_and_a_second_band(run):
    packed = holed(32000, np.round((CONTACT - 7) * 200)).astype("i2")
    path = write_raster(run.folder / "in.tif", [packed * 0, packed])
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(2).SetScale(0.005)
    dataset.GetRasterBand(2).SetOffset(7)
    dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
    dataset.GetRasterBand(1).GetMaskBand().WriteArray((packed != 32000) * 255)
    dataset = None
    same = run("upwardcontinuation", INPUT=path, BAND=2, CONTINUATION_M=0).raster()
    np.testing.assert_allclose(same, holed(np.nan), atol=0.003)
    run.refuses("constant", "tiltdepth", INPUT=path)
    run.refuses("no band 3", "tiltdepth", INPUT=path, BAND=3)


@pytest.mark.parametrize(
    ("driver", "ending"),
    [("netCDF", "nc"), ("GS7BG", "grd"), ("GSAG", "grd"), ("ERS", "ers"), ("VRT", "vrt")],
)
def test_formats(run, driver, ending):
    source, path = (
        write_raster(run.folder / "in.tif", holed(-9e3).astype("f4"), no_data=-9e3),
        run.folder / f"copy.{ending}",
    )
    gdal.Translate(str(path), source, format=driver).FlushCache()
    assert middle_depth(run, str(path), CRS=UTM) == pytest.approx(4, rel=0.02)


@pytest.mark.parametrize(("driver", "ending"), [("GTiff", ".tif"), ("GS7BG", ".grd"), ("ERS", ".ers")])
def test_a_truncated_file_names_both_sizes(run, driver, ending):
    path = run.folder / f"copy{ending}"
    gdal.Translate(str(path), write_raster(run.folder / "in.tif", CONTACT), format=driver).FlushCache()
    data = path.with_suffix("") if driver == "ERS" else path
    size = data.stat().st_size
    data.write_bytes(data.read_bytes()[:300_000])
    run.refuses(f"300,000 bytes where {size:,}", "tiltdepth", INPUT=str(path), CRS=UTM)


def test_the_layers_own_crs_and_no_data_are_honoured(run):
    layer = QgsRasterLayer(write_raster(run.folder / "in.tif", holed(777.0), crs="EPSG:2277"))
    layer.setCrs(QgsCoordinateReferenceSystem(UTM))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(777, 777)])
    assert middle_depth(run, layer) == pytest.approx(4, rel=0.02)
    assert np.isnan(run("upwardcontinuation", INPUT=layer, CONTINUATION_M=1).raster()).sum() == 1200


def test_a_missing_or_impossible_crs_is_never_guessed(run):
    bare = write_raster(run.folder / "bare.tif", CONTACT, crs=None)
    run.refuses("no CRS.*CRS parameter", "tiltdepth", INPUT=bare)
    run.refuses("in degrees but", "tiltdepth", INPUT=bare, CRS="EPSG:4326")
    run.refuses("not a CRS", "tiltdepth", INPUT=bare, CRS="EPSG:banana")
    assert middle_depth(run, bare, CRS=UTM) == pytest.approx(4, rel=0.02)
    run.refuses(
        "look like degrees",
        "tiltdepth",
        INPUT=write_raster(run.folder / "d.tif", CONTACT, STORAGES["degrees"][1]),
    )


def test_a_total_field_is_noticed_and_a_picture_refused(run):
    path = write_raster(run.folder / "in.tif", holed(0, CONTACT + 48_000).astype("f4"))
    assert middle_depth(run, path) == pytest.approx(4, rel=0.02)
    assert "total field" in run.warnings
    picture = write_raster(run.folder / "rgb.tif", np.array([CONTACT + 128] * 3, "u1"), centred(SHAPE))
    run.refuses("colour picture", "tiltdepth", INPUT=picture)
