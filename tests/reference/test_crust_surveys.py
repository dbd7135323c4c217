import pytest

from support import crust_surveys as surveys


def test_the_appalachian_basin_with_no_wells(run, reference_data):
    found = surveys.appalachia(run, reference_data)
    assert found["r"] >= 0.9
    assert found["covered"] >= 0.5


@pytest.mark.parametrize("seed", range(3))
def test_the_appalachian_basin_with_five_shallow_wells(run, reference_data, seed):
    wells = surveys.five_shallow_wells(reference_data, seed)
    assert surveys.appalachia(run, reference_data, wells)["median_error"] <= 0.55


def test_britain_with_its_moho(run, reference_data):
    found = surveys.britain(run, reference_data)
    assert found["plausible"] >= 0.95
    assert found["outside"] == 0
    assert (
        min(found[name] for name in ("Cheshire", "Humber", "Moray"))
        > max(found["Grampians"], found["Mull"]) + 1
    )


@pytest.mark.parametrize(
    ("path", "own", "words"),
    [
        ("formats/emag2-brazil.grd", {"CRS": "EPSG:4326"}, "smoothed compilation"),
        ("mississippi/anomaly-1km.tif", {"SENSOR_HEIGHT_M": 120}, "lines or points about"),
    ],
)
def test_coarse_grids_get_the_resolution_warning(run, reference_data, path, own, words):
    for name, method in (("crustmap", {}), ("basementdepth", {"METHOD": 1})):
        run(name, INPUT=str(reference_data / path), **own, **method)
        assert words in run.warnings
