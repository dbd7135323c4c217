import numpy as np
import pytest

from support.files import raster_centres, write_raster
from support.sources import dipole, mesh
from support.stripes import line_errors

GEOLOGY = dipole(*mesh(128, 128, 1.0), 12, (60, 10))
GEOLOGY *= 100 / GEOLOGY.std()


@pytest.mark.parametrize(
    ("crs", "transform", "azimuth"),
    [
        ("EPSG:32631", (5e5, 1000, 0, 5e6, 0, -1000), 30),
        ("EPSG:32631", (5e5, 1000, 0, 5e6, 0, 1000), 150),
        ("EPSG:32631", (5e5, 0, -1000, 5e6, -1000, 0), 120),
        ("EPSG:4326", (3, 0.018, 0, 60.6, 0, -0.009), 30),
    ],
)
def test_the_lines_are_told_from_true_north(run, crs, transform, azimuth):
    errors = 20 * line_errors(GEOLOGY.shape, 30, 5, 1, "heading")
    path = write_raster(run.folder / "a.tif", GEOLOGY + errors, transform, crs)
    for given in ({"LINE_AZIMUTH": azimuth, "LINE_SPACING_KM": 5}, {}):
        result = run("decorrugate", "OUTPUT_STRIPES", INPUT=path, **given)
        assert np.std(result.raster() - GEOLOGY) < 0.3 * errors.std()
        np.testing.assert_allclose(
            result.raster() + result.raster("OUTPUT_STRIPES"), GEOLOGY + errors, atol=1e-3
        )
    np.testing.assert_array_equal(raster_centres(result["OUTPUT"]), raster_centres(path))
    assert float(run.log.split("(LINE_AZIMUTH) is set to ")[1].split(".\n")[0]) == pytest.approx(
        azimuth, abs=1.5
    )


def test_whole_lines_must_fit_the_budget(run):
    path = write_raster(run.folder / "a.tif", np.tile(GEOLOGY, (4, 4)))
    run.refuses("raise the memory budget to", "decorrugate", INPUT=path, MEMORY_MB=16)


def test_a_band_is_the_same_in_tiles(run):
    east, north = mesh(800, 800, 0.5)
    kept = np.sin(2 * np.pi * north / 20)
    values = kept + np.sin(2 * np.pi * east / 2) + np.cos(2 * np.pi * east / 175) + 0.01 * north
    path = write_raster(run.folder / "a.tif", values)
    result = run("bandpass", INPUT=path, SHORTEST_KM=6, LONGEST_KM=50, MEMORY_MB=40).raster()
    assert "overlapping tiles" in run.log
    np.testing.assert_allclose(result[150:-150, 150:-150], kept[150:-150, 150:-150], atol=0.03)
    run.refuses("No wavelength", "bandpass", INPUT=path)
    run.refuses("swap them", "bandpass", INPUT=path, SHORTEST_KM=50, LONGEST_KM=6)
    run.refuses("give it in km", "bandpass", INPUT=path, SHORTEST_KM=5000)
