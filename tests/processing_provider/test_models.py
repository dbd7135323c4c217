import numpy as np
import pytest

from build_models import MODELS, build
from magdepth.processing_provider.models import ShippedModel
from support.files import line, read_features, read_raster, write_features, write_raster
from support.sources import fractal_slab

FIELD = {"INCLINATION": 55, "DECLINATION": -5}


@pytest.fixture
def margin(run):
    return run("syntheticgrid", "OUTPUT_TOP", MODEL=3, COLUMNS=700, ROWS=300, NOISE_NT=0.2, **FIELD)


@pytest.mark.parametrize("name", MODELS)
def test_the_files_match_their_plan(qgis_app, name):
    def outline(model):
        steps = {
            key: (child.algorithmId(), sorted(child.parameterSources()))
            for key, child in model.childAlgorithms().items()
        }
        return steps, {
            d.description() if d.isDestination() else d.name(): (d.description(), d.help(), d.defaultValue())
            for d in model.parameterDefinitions()
        }

    assert ShippedModel(name).validate() == (True, [])
    assert outline(ShippedModel(name)) == outline(build(name, MODELS[name])), "run scripts/build_models.py"


def test_the_full_chain_falls_back_on_the_moho_and_marks_it(run, margin, qgis_process):
    moho = write_raster(run.folder / "moho.tif", np.full((20, 20), 33.0), (-7, 1, 0, 10, 0, -1), "EPSG:4326")
    outputs = {
        name: run.folder / f"{n}.tif"
        for n, name in enumerate(("basement:OUTPUT", "bottom:OUTPUT", "bottom:OUTPUT_SOURCE", "heat:OUTPUT"))
    }
    outputs["curie:OUTPUT_RASTER"] = run.folder / "curie.tif"
    qgis_process.run("magdepth:fullchain", {"INPUT": margin["OUTPUT"], "MOHO": moho, **FIELD, **outputs})
    basement, bottom, source, flow, curie = map(read_raster, outputs.values())
    assert (
        np.corrcoef(basement[np.isfinite(basement)], margin.raster("OUTPUT_TOP")[np.isfinite(basement)])[0, 1]
        > 0.86
    )
    alone = run("curiefractal", "OUTPUT_RASTER", INPUT=margin["OUTPUT"], OVERLAP_PERCENT=75)
    np.testing.assert_allclose(curie, alone.raster("OUTPUT_RASTER"), rtol=1e-5)
    assert (
        np.nanmin(curie) - 0.01
        < bottom[source == 1].min()
        < bottom[source == 1].max()
        < np.nanmax(curie) + 0.01
    )
    assert bottom[source == 3] == pytest.approx(33)
    assert source[0, 0] == 3
    assert flow == pytest.approx(1450 / bottom, rel=1e-5)


def test_the_traverse(run, margin, qgis_process):
    across = write_features(run.folder / "line.gpkg", [line((-275, -5000), (276, -5000))])
    outputs = {
        name: run.folder / f"{n}.gpkg"
        for n, name in enumerate(("curie:OUTPUT", "depths:OUTPUT", "blocks:OUTPUT", "blocks:FIT"))
    }
    qgis_process.run("magdepth:traverse", {"INPUT": margin["OUTPUT"], "LINES": across, **FIELD, **outputs})
    windows, depths, blocks, fit = map(read_features, outputs.values())
    assert windows["dist_km"] == pytest.approx(np.arange(12) * 50)
    assert np.median(depths["zt_km"][depths["dist_km"] > 400]) > 2 * np.median(
        depths["zt_km"][depths["dist_km"] < 250]
    )
    assert blocks["suscept_si"].size == 2 * (depths["zt_km"].size + 1)
    assert np.std(fit["fitted_nt"] - fit["anomaly_nt"]) < 0.35 * np.std(fit["anomaly_nt"])


def test_a_model_takes_a_file_that_qgis_cannot_open(run):
    source = write_raster(run.folder / "a.tif", fractal_slab((96, 96), 0.5, 1, 8, 1))
    path = run("exportgeosoft", INPUT=source, OUTPUT=str(run.folder / "a.grd"))["OUTPUT"]
    results = run("checkedcrust", "crust:OUTPUT", INPUT=path)
    assert np.median(results.raster("crust:OUTPUT")) == pytest.approx(1, abs=0.2)
    run.refuses(r"\(INPUT\) is missing or not valid", "checkedcrust", INPUT=str(run.folder / "none.tif"))
