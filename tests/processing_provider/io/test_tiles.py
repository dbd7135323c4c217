"""Tiles give what the whole grid gives, on any number of workers."""

import numpy as np
import pytest
from scipy.spatial import cKDTree

from magdepth.algorithms.forward.fractal import fractal_anomaly
from magdepth.algorithms.fourier.pole import Direction
from support.files import write_raster

SURVEYS = ("whole", "ragged", "degrees")


def on_each_survey(name, usual):
    """``usual`` gives each case the survey that it always runs on."""
    cases = [
        pytest.param(survey, case, marks=[pytest.mark.exhaustive] * (survey != own))
        for survey in SURVEYS
        for case, own in usual.items()
    ]
    return pytest.mark.parametrize(("survey", name), cases, indirect=["survey"], scope="module")


@pytest.fixture(scope="module", params=SURVEYS)
def survey(request, tmp_path_factory):
    values = fractal_anomaly((1150, 1010), 0.5, 2.5, 25, field=Direction(55, 10), seed=3).values.astype("f4")
    row, column = np.indices(values.shape)
    values += 0.05 * column
    if request.param == "ragged":
        values[(row + column < 400) | (np.hypot(row - 600, column - 500) < 60)] = np.nan
    path = tmp_path_factory.mktemp("tiles") / "in.tif"
    if request.param == "degrees":
        return (
            write_raster(path, values, (10, 0.007, 0, 52, 0, -0.0045), "EPSG:4326"),
            65,
            (71, 111),
        )
    return write_raster(path, values), 50, (1e-3, 1e-3)


@pytest.mark.parametrize(
    ("algorithm", "parameters"),
    [("reducetopole", {"DATE": "2000"}), ("upwardcontinuation", {"CONTINUATION_M": 5000})],
)
def test_filters_keep_the_long_wavelengths(run, survey, algorithm, parameters):
    whole = run(algorithm, INPUT=survey[0], **parameters).raster()
    tiled = run(algorithm, INPUT=survey[0], MEMORY_MB=survey[1] * 3 // 4, **parameters).raster()
    assert "tiles" in run.log
    difference = (tiled - whole)[50:-50, 50:-50]
    assert np.array_equal(np.isnan(tiled), np.isnan(whole))
    assert np.nanstd(difference) < 0.02 * np.nanstd(whole)
    for axis in (0, 1):
        seam = np.nanmean(np.abs(np.diff(difference, axis=axis)), axis=1 - axis).max()
        assert seam < 0.25 * np.nanmean(np.abs(np.diff(whole, axis=axis)))


@on_each_survey("algorithm", {"tiltdepth": "degrees", "localwavenumbergrid": "ragged", "euler": "whole"})
def test_depths_agree_with_no_duplicates(run, survey, algorithm):
    path, budget, km = survey
    whole = run(algorithm, INPUT=path).rows()
    tiled = run(algorithm, INPUT=path, MEMORY_MB=budget).rows()
    assert "tiles" in run.log
    assert tiled["x"].size == pytest.approx(whole["x"].size, rel=0.02)
    places = [np.column_stack([rows["x"], rows["y"]]) * km for rows in (whole, tiled)]
    assert cKDTree(places[1]).query(places[1], 2)[0][:, 1].min() > 1e-6
    distance, twin = cKDTree(places[0]).query(places[1])
    assert np.mean((distance < 0.25) & (np.abs(tiled["zt_km"] / whole["zt_km"][twin] - 1) < 0.01)) > 0.99


@on_each_survey("threads", {5: "ragged"})
def test_the_thread_count_changes_nothing(run, survey, threads):
    path, budget, _ = survey
    for algorithm, parameters in (
        ("tiltdepth", {"MEMORY_MB": budget}),
        ("curiefractal", {"WINDOW_KM": 60, "OVERLAP_PERCENT": 60}),
    ):
        one, many = (run(algorithm, INPUT=path, THREADS=count, **parameters).rows() for count in (1, threads))
        for name, values in one.items():
            np.testing.assert_array_equal(values, many[name])


def test_too_small_a_budget_names_the_least(run, survey):
    run.refuses(r"at least \d+ MB", "tiltdepth", INPUT=survey[0], MEMORY_MB=16)
