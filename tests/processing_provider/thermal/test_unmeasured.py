"""Heat flow is not drawn as measured where the bottom is a stand-in."""

from pathlib import Path

import numpy as np
import pytest

from magdepth.algorithms import fractal_anomaly
from support.files import raster_centres, read_raster, sample_raster, write_raster


@pytest.fixture
def bottom(run):
    """Columns that are a Curie depth, a shallower Moho, the Moho for want of one, and the constant."""
    curie, moho = (
        write_raster(run.folder / f"{name}.tif", np.tile(row, (4, 1)))
        for name, row in (("curie", [20, 40, np.nan, np.nan]), ("moho", [29, 29, 29, np.nan]))
    )
    made = run("magneticbottom", "OUTPUT_SOURCE", INPUT=curie, MOHO=moho, FALLBACK_KM=25)
    return {"INPUT": made["OUTPUT"], "BOTTOM_SOURCE": made["OUTPUT_SOURCE"]}


def test_a_constant_gives_no_heat_flow_and_the_moho_an_upper_bound(run, bottom):
    made = run("heatflow", "OUTPUT_KIND", "REPORT", CONDUCTIVITY=2.5, SURFACE_C=0, **bottom)
    np.testing.assert_allclose(made.raster()[0], [72.5, 50, 50, np.nan], rtol=1e-5)
    np.testing.assert_array_equal(made.raster("OUTPUT_KIND")[0], [1, 2, 2, np.nan])
    assert "In 25% of the cells the bottom is an assumed constant" in run.warnings
    assert "In 50% of the cells the bottom is the Moho" in Path(made["REPORT"]).read_text()


def test_a_bottom_without_its_source_is_warned_of(run, bottom):
    run("heatflow", INPUT=bottom["INPUT"])
    assert "not Curie depths" in run.warnings
    other = write_raster(run.folder / "other.tif", np.ones((5, 5)))
    run.refuses("does not go with these depths", "heatflow", INPUT=bottom["INPUT"], BOTTOM_SOURCE=other)


def test_the_full_chain_leaves_the_fallback_and_the_sea_empty(qgis_process, tmp_path):
    values = fractal_anomaly((300, 400), 2, 2, 12, seed=3).values
    values[:, 300:] = np.nan
    grid, flow, source = (
        write_raster(tmp_path / "in.tif", values, cell=2000.0),
        *(tmp_path / n for n in ("q.tif", "s.tif")),
    )
    moho = write_raster(tmp_path / "moho.tif", np.full((9, 9), 30.0), cell=200_000.0)
    common = {
        "INPUT": grid,
        "INCLINATION": 90,
        "DECLINATION": 0,
        "heat:OUTPUT": flow,
        "bottom:OUTPUT_SOURCE": source,
    }
    qgis_process.run("magdepth:fullchain", common)
    drawn = np.isfinite(read_raster(flow))
    assert drawn.any()
    assert set(read_raster(source)[drawn]) == {1} < set(read_raster(source).ravel())
    qgis_process.run("magdepth:fullchain", {**common, "MOHO": moho})
    surveyed = np.isfinite(sample_raster(grid, *raster_centres(flow)))
    assert not np.isfinite(read_raster(flow))[~surveyed].any()
    assert np.isfinite(read_raster(flow))[surveyed].mean() > 0.9
