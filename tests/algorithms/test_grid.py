"""Grids from arrays that lie any way up."""

import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from magdepth.algorithms import Grid, InputError, basement_map

EAST, NORTH = 480 + 0.5 * np.arange(7), 5000 + 0.25 * np.arange(5)


def plane(east, north):
    return 3 * east - 7 * north


def assert_is_the_plane(grid):
    assert (grid.cell_east_km, grid.cell_north_km) == pytest.approx((0.5, 0.25))
    assert (grid.west_km, grid.north_km) == pytest.approx((479.75, 5001.125))
    assert grid.values == pytest.approx(plane(grid.easting_km, grid.northing_km[:, None]))


@pytest.mark.parametrize("across", [1, -1])
@pytest.mark.parametrize("down", [1, -1])
def test_each_value_keeps_its_place(across, down):
    east, north = EAST[::across], NORTH[::down]
    assert_is_the_plane(
        Grid.from_coordinates(plane(east, north[:, None]), easting_km=east, northing_km=north)
    )
    for indexing in ("xy", "ij"):
        mesh = np.meshgrid(east, north, indexing=indexing)
        assert_is_the_plane(Grid.from_coordinates(plane(*mesh), *mesh))


def test_a_mask_is_no_data():
    values = np.ma.masked_equal(np.arange(35).reshape(5, 7), 0)
    assert np.argwhere(np.isnan(Grid.from_coordinates(values, EAST, NORTH).values)).tolist() == [[4, 0]]


@pytest.mark.parametrize(
    ("words", "axes"),
    [
        ("looks like metres", {"easting_km": 1000 * EAST, "northing_km": 1000 * NORTH}),
        ("not evenly spaced", {"easting_km": np.geomspace(1, 9, 7), "northing_km": NORTH}),
        ("not evenly spaced", {"easting_km": EAST * np.nan, "northing_km": NORTH}),
        ("a row for each northing", {"easting_km": NORTH, "northing_km": EAST}),
        ("a row for each northing", {}),
        (
            "east and west",
            dict(zip(("easting_km", "northing_km"), np.meshgrid(EAST, NORTH) + np.arange(5)[:, None] / 4)),
        ),
        ("in degrees", {"longitude": EAST, "latitude": NORTH}),
    ],
)
def test_what_would_be_misread_is_refused(words, axes):
    with pytest.raises(InputError, match=words):
        Grid.from_coordinates(np.zeros((5, 7)), **axes)


def test_a_bare_array_is_told_what_to_become():
    with pytest.raises(InputError, match="from_coordinates"):
        basement_map(np.ones((40, 40)))


@given(st.floats(480, 483), st.floats(5000, 5001))
def test_a_plane_is_sampled_exactly_and_a_gap_spoils_only_its_own_cell(east, north):
    grid = Grid.from_coordinates(plane(EAST, NORTH[:, None]), EAST, NORTH)
    assert grid.at(east, north) == pytest.approx(plane(east, north), abs=1e-6)
    assert np.isnan(grid.at(east + 3.3, north))
    grid.values[2, 3] = np.nan
    in_gap = 481.25 <= east < 481.75 and 5000.375 < north <= 5000.625
    assert np.isnan(grid.at(east, north)) == in_gap


@pytest.fixture
def array():
    xarray = pytest.importorskip("xarray")
    return xarray.DataArray(plane(EAST, NORTH[:, None]), {"y": 1000 * NORTH, "x": 1000 * EAST}, ("y", "x"))


def test_to_and_from_xarray(array):
    for own in (array, array.T, array[::-1], array.expand_dims("band")):
        assert_is_the_plane(Grid.from_xarray(own, units="m"))
    back = Grid.from_xarray(array, "m").to_xarray("anomaly", "m")
    assert back.sel(easting=481_000, northing=5_000_250) == pytest.approx(plane(481, 5000.25))
    assert_is_the_plane(Grid.from_xarray(back))


def test_a_data_array_is_never_guessed_at(array):
    degrees = array.assign_coords(x=array.x.assign_attrs(units="degrees_east"))
    for words, make in (
        ("unit of x", lambda: Grid.from_xarray(array)),
        ("in degrees", lambda: Grid.from_xarray(array.rename(x="lon", y="lat"), "km")),
        ("in degrees", lambda: Grid.from_xarray(degrees, "km")),
        ("select one variable", lambda: Grid.from_xarray(array.to_dataset(name="a"), "m")),
        ("northernmost", lambda: Grid(array, 0.5, 0.25)),
    ):
        with pytest.raises(InputError, match=words):
            make()


def test_xarray_is_not_imported_unasked():
    code = "import sys; from magdepth.algorithms import *; sys.exit('xarray' in sys.modules)"
    start = f"import sys; sys.path[:0] = {sys.path!r}; import checkout; checkout.load_package(); "
    assert subprocess.run([sys.executable, "-c", start + code]).returncode == 0
