import numpy as np
import pytest
from scipy import stats

from magdepth.algorithms.basement.chrons import spreading_ages
from magdepth.algorithms.basement.compare import compare_depths


def test_statistics_match_scipy():
    random = np.random.default_rng(0)
    truth = random.uniform(1, 8, 300)
    estimate = 0.7 * truth + random.normal(0, 0.4, 300)
    found, line = (
        compare_depths(estimate, truth, random.normal(size=(300, 2))),
        stats.linregress(estimate, truth),
    )
    assert (found.slope, found.intercept_km, found.r) == pytest.approx(line[:3])
    assert found.calibrated_rms_km == pytest.approx(
        np.std(truth - line.intercept - line.slope * estimate), rel=0.03
    )
    assert found.baseline_rms_km == pytest.approx(truth.std(), rel=0.02)


def test_cross_validation_is_not_fooled_by_neighbours():
    """Two unrelated smooth curves correlate by chance, and the held-out error shows it."""
    along = np.linspace(0, 1, 500)
    estimate, truth = np.exp(-(((along - 0.05) / 0.03) ** 2)), np.exp(-(((along - 0.06) / 0.03) ** 2))
    found = compare_depths(np.round(estimate, 1), truth, along[:, None])
    assert found.r > 0.85
    assert found.calibrated_rms_km > 1.5 * np.std(truth - found.calibrate(estimate))


def test_chrons_and_polarities():
    found = spreading_ages([0.5, 0.9, 1.0, 1.78, 10.0, 100.0, 130.0], 1)
    assert list(found.chron) == ["C1n", "C1r", "C1r", "C2n", "C5n", "C34n", None]
    assert list(found.subchron) == ["C1n", "C1r.1r", "C1r.1n", "C2n", "C5n.2n", "C34n", None]
    assert list(found.polarity[:4]) == ["normal", "reversed", "normal", "normal"]
    assert found.reversal_ma[3] == 1.77
