"""The map of windows, against a slab that is summed slice by slice."""

import numpy as np
import pytest

from magdepth import algorithms as md
from support.sources import fractal_slab


@pytest.fixture(scope="module")
def grid():
    return md.Grid(fractal_slab((200, 300), 2.0, 3.0, 17.0, seed=0), 2, 2, 100, 900)


def test_the_mesh_is_centred_and_finds_the_bottom(grid):
    found = md.curie_map(grid, window_km=200, sensor_height_km=1)
    rows = found.columns()
    assert found.depth_km.easting_km.tolist() == [200, 300, 400, 500, 600]
    assert found.depth_km.northing_km.tolist() == [800, 700, 600]
    assert np.nanmedian(found.depth_km.values) == pytest.approx(16, rel=0.25)
    assert np.nanmedian(found.top_km.values) == pytest.approx(2, rel=0.15)
    at_windows = found.depth_km.at(rows["easting_km"], rows["northing_km"])
    assert at_windows == pytest.approx(np.where(rows["status"] == "ok", rows["zb_km"], np.nan), nan_ok=True)


def test_given_centres_a_known_top_and_one_off_the_grid(grid):
    top = grid.with_values(np.full(grid.shape, 2.5))
    rows = md.curie_map(grid, centres=([300, 5000], [700, 700]), top_km=top, top_deviation_km=0).columns()
    assert rows["zt_km"][0] == pytest.approx(2.5, abs=0.01)
    assert (rows["status"][1], rows["flags"][1]) == ("rejected", "gaps")


def test_what_cannot_be_told_is_said(grid):
    found = md.curie_map(grid, 100, method="peak", overlap_percent=0)
    assert "no_peak" in found.columns()["flags"][0]
    assert "windows give a depth" in found.warnings[0]
    with pytest.raises(md.InputError, match="larger than the grid"):
        md.curie_map(grid, 500)
