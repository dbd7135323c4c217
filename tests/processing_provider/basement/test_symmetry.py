"""A depth belongs to the ground: not to the way that its grid is stored, nor to the grid's edge."""

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from support.files import ORIGIN, write_csv, write_raster
from support.sources import across, contact, mesh

EAST, NORTH = mesh(140, 140, 0.5)
POLE = {"INCLINATION": 90, "DECLINATION": 0}


def noisy(values, seed=0):
    return values + np.random.default_rng(seed).normal(0, 1e-3 * np.ptp(values), values.shape)


def accepted(run, algorithm, values, **parameters):
    path = write_raster(run.folder / "in.tif", np.ascontiguousarray(values))
    if algorithm == "basementdepth":
        return run(algorithm, "SOLUTIONS", INPUT=path, **POLE, **parameters).rows("SOLUTIONS")
    return run(algorithm, INPUT=path, **parameters).rows()


@pytest.mark.parametrize("method", [0, 1, 2])
@settings(max_examples=3)
@given(strike=st.floats(0, 90), turns=st.integers(0, 3), transposed=st.booleans())
@example(strike=0, turns=0, transposed=True)
def test_transposing_flipping_or_turning_changes_no_depth(run, method, strike, turns, transposed):
    # Euler's equation has no finite form.
    values = noisy(contact(across(EAST, NORTH, strike), 2, None if method == 2 else 20))
    moved = np.rot90(values.T if transposed else values[::-1], turns)
    first, second = (
        np.median(accepted(run, "basementdepth", v, METHOD=method, BOTTOM_KM=20)["zt_km"])
        for v in (values, moved)
    )
    assert second == pytest.approx(first, rel=0.02)
    assert first == pytest.approx(2, rel=0.2 if method == 2 else 0.06)


@pytest.mark.parametrize("strike", [0, 90])
@pytest.mark.parametrize("cells", [64, 112])
def test_a_lone_contact_gives_no_depths_in_the_flat_field_beside_it(run, strike, cells):
    east, north = mesh(cells, cells, 0.5)
    rows = accepted(run, "tiltdepth", contact(across(east, north, strike), 1.5))
    off = across(rows["x"] - ORIGIN[0], rows["y"] - ORIGIN[1], strike)
    assert off.size > cells / 2
    assert np.abs(off).max() < 500
    assert rows["zt_km"] == pytest.approx(1.5, rel=0.12)


@settings(max_examples=8)
@given(st.floats(0.3, 3), st.floats(-90, 90), st.integers(0, 99))
def test_no_accepted_depth_is_beyond_what_the_extent_can_show(run, extents, inclination, seed):
    east, north = mesh(60, 60, 0.5)
    values = contact(across(east, north, 20), 30 * extents, inclination=inclination) + 1e-3 * east**2
    for algorithm in ("tiltdepth", "localwavenumbergrid"):
        assert (accepted(run, algorithm, noisy(values, seed)).get("zt_km", np.zeros(1)) < 15).all()
    track = write_csv(run.folder / "t.csv", x=ORIGIN[0] + 1000 * east[0], y=0 * east[0] + 5e6, mag=values[0])
    rows = run("localwavenumbertrack", INPUT=track, VALUE_FIELD="mag", CRS="EPSG:32631").rows()
    assert (rows.get("zt_km", np.zeros(1)) < 15).all()


def test_many_depths_above_the_ground_are_warned_of(run):
    values = contact(across(EAST, NORTH, 0), 4.2, 6)
    seabed = write_raster(run.folder / "seabed.tif", np.full(values.shape, -4000.0))
    accepted(run, "tiltdepth", values, GROUND=seabed)
    assert "100% of the accepted depths lie above the ground or seabed" in run.warnings
    assert "give a bottom" in run.warnings
    accepted(run, "tiltdepth", values, GROUND=seabed, BOTTOM_KM=6)
    assert "lie above" not in run.warnings
    accepted(run, "tiltdepth", values, SENSOR_HEIGHT_M=3500)
    assert "lie above the datum" in run.warnings
