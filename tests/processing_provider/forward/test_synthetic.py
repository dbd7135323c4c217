import numpy as np
import pytest

from support.sources import dipole, mesh


def test_a_small_prism_is_a_dipole(run):
    prism = [31.9, 32.1, 19.9, 20.1, 3.9, 4.1, 1]
    found = run(
        "syntheticgrid",
        MODEL=2,
        ROWS=64,
        COLUMNS=64,
        PRISMS=prism,
        INCLINATION=40,
        DECLINATION=-25,
        SENSOR_HEIGHT_M=500,
    ).raster()
    east, north = mesh(64, 64, 1.0)
    truth = dipole(east, north + 12, 4.5, (40, -25), moment=0.008 * 50_000 / (4 * np.pi))
    np.testing.assert_allclose(found, truth, atol=1e-3 * truth.max())
    run.refuses("not Prisms", "syntheticgrid", PRISMS=prism)


@pytest.mark.parametrize("model", [0, 1, 3])
def test_a_seed_fixes_a_random_model(run, model):
    first, again, other = (
        run("syntheticgrid", MODEL=model, ROWS=64, COLUMNS=80, SEED=seed).raster() for seed in (1, 1, 2)
    )
    assert first.shape == (64, 80)
    assert first.std() == pytest.approx(100, rel=1e-4)
    assert np.array_equal(first, again)
    assert not np.allclose(first, other, atol=10)
