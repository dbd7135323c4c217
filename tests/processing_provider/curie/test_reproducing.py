"""Repeating a published study: every estimate on the map, the papers' plots, and a bottom for a traverse."""

from pathlib import Path

import numpy as np
import pytest

from magdepth.algorithms import fractal_anomaly
from support.files import line, read_features, write_features, write_raster

PAPER = {"WINDOW_KM": 100, "CENTROID_MAX_RAD_KM": 0.315, "SENSOR_HEIGHT_M": 1000}


def layer(run, top, bottom, alpha):
    grid = fractal_anomaly(
        (300, 500), 1, top + 1, bottom + 1, beta=alpha + 1, constant_with_depth=True, seed=4
    )
    return write_raster(run.folder / "in.tif", grid.values, cell=1000.0)


def test_every_estimate_is_mapped_with_its_status(run):
    grid = layer(run, 1, 25, 0)
    few = run("curiecentroid", INPUT=grid, **PAPER)
    rows = few.rows()
    left = np.sum(rows["status"] != "ok")
    assert 10 < left == np.isnan(few.raster("OUTPUT_RASTER")).sum()
    assert all(words in run.log for words in (f"leave out {left} of 45", "reads shallow", "RASTER_WINDOWS"))
    every = run("curiecentroid", INPUT=grid, RASTER_WINDOWS=1, **PAPER)
    np.testing.assert_allclose(every.raster("OUTPUT_RASTER").ravel(), rows["zb_km"], rtol=1e-6)
    status = every.raster("OUTPUT_STATUS").ravel()
    assert np.array_equal(status <= 2, rows["status"] == "ok")
    assert np.array_equal(status == 3, rows["status"] == "lower_bound")
    assert "Only a lower bound" in Path(every["OUTPUT_STATUS"]).with_suffix(".qml").read_text()


def test_the_plotted_numbers_give_the_depths_and_the_report_says_what_was_done(run):
    result = run(
        "curiedefractal",
        "SPECTRA",
        "REPORT",
        INPUT=layer(run, 3, 14, 1.4),
        ALPHA=1.4,
        TEXTBOOK=True,
        PLOT_UNITS=1,
        **PAPER,
    )
    rows, rings = result.rows(), result.rows("SPECTRA")
    for values, line_name, depth in (("ln_amp", "zt_line", "zt_km"), ("ln_amp_k", "z0_line", "z0_km")):
        used = (rings["window"] == 7) & np.isfinite(rings[line_name])
        slope, level = np.polyfit(rings["k_rad_km"][used], rings[values][used], 1)
        assert -slope - 1 == pytest.approx(rows[depth][6])
        assert rings[line_name][used] == pytest.approx(level + slope * rings["k_rad_km"][used])
    page = Path(result["REPORT"]).read_text()
    assert page.count("<img") == 6
    assert all(
        words in page for words in ("unweighted", "no correction for leakage", "lay outside", "do not hold")
    )


def test_a_blended_bottom_has_no_steps_and_says_where_it_is_a_blend(run):
    curie = np.full((5, 100), np.nan)
    curie[:, 40:50], curie[:, 50:60] = 8, 14
    made = run(
        "magneticbottom",
        INPUT=write_raster(run.folder / "c.tif", curie, cell=5000.0),
        FALLBACK_KM=30,
        BLEND_KM=100,
    )
    bottom, source = (made.raster(name)[2] for name in ("OUTPUT", "OUTPUT_SOURCE"))
    assert np.abs(np.diff(bottom)).max() < 2
    assert bottom[[0, 40, 59, 99]] == pytest.approx([30, 8, 14, 30], abs=0.3)
    assert source[[0, 30, 45, 70, 99]].tolist() == [4, 5, 1, 5, 4]


def test_the_traverse_follows_a_bottom_that_its_windows_agree_on(run, qgis_process):
    across = write_features(run.folder / "line.gpkg", [line((-240, 0), (240, 0))])
    names = ("blocks:OUTPUT", "bottom:OUTPUT_SOURCE", "bottom:OUTPUT", "blocks:REPORT")
    outputs = {
        name: run.folder / f"o{n}.{end}"
        for n, (name, end) in enumerate(zip(names, ("gpkg", "tif", "tif", "html")))
    }
    inputs = {"INPUT": layer(run, 2.9, 8.4, 1.7), "LINES": across, "SENSOR_HEIGHT_M": 1000, "ALPHA": 1.7}
    qgis_process.run(
        "magdepth:traverse",
        {**inputs, "INCLINATION": 90, "DECLINATION": 0, "INTENSITY_NT": 40_000, **outputs},
    )
    profile = run(
        "localwavenumberprofile",
        "PROFILE",
        INPUT=inputs["INPUT"],
        LINES=across,
        BOTTOM=str(outputs["bottom:OUTPUT"]),
        BOTTOM_SOURCE=str(outputs["bottom:OUTPUT_SOURCE"]),
    ).rows("PROFILE")
    measured = profile["zb_source"] == 1
    assert measured.mean() > 0.4
    assert np.median(profile["zb_km"][measured]) == pytest.approx(8.4, rel=0.25)
    assert np.abs(np.diff(profile["zb_km"])).max() < 0.6
    blocks = read_features(outputs["blocks:OUTPUT"])
    bases = np.interp(profile["dist_km"], blocks["start_km"][1:], blocks["bottom_km"][1:])
    assert np.median(np.abs(bases - profile["zb_km"])) < 0.3
