"""What every algorithm promises about its outputs and its failures."""

import gc
import resource
import signal
import weakref
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QLocale

from magdepth.processing_provider.about import VERSION
from support.files import read_features, write_raster
from support.running import Log
from support.sources import contact, fractal_slab, mesh

CONTACT = contact(mesh(120, 160, 0.5)[0], 3, 15)


@pytest.fixture
def grid(run):
    return write_raster(run.folder / "in.tif", CONTACT)


@pytest.fixture(params=[False, True], ids=["gdal-quiet", "gdal-raising"])
def either_gdal_mode(request):
    before = gdal.GetUseExceptions()
    (gdal.UseExceptions if request.param else gdal.DontUseExceptions)()
    yield
    assert gdal.GetUseExceptions() == request.param
    (gdal.UseExceptions if before else gdal.DontUseExceptions)()


@pytest.mark.parametrize("algorithm", ["tiltdepth", "curiecentroid", "derivatives"])
@pytest.mark.parametrize(
    ("values", "words"),
    [(CONTACT * np.nan, "empty"), (CONTACT * 0 + 3, "constant at 3"), (CONTACT[:9], "too small")],
)
def test_a_grid_with_nothing_in_it(run, algorithm, values, words):
    run.refuses(words, algorithm, INPUT=write_raster(run.folder / "in.tif", values))


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"ANGLE": float("nan")}, "ANGLE.*finite"),
        ({"ANGLE": "steep"}, "ANGLE.*steep"),
        ({"ANGLE": 89}, "at most 60"),
        ({"BOTTOM_UNITS": 7}, "no option 7"),
        ({"BOTTOM_KM": 20_000}, "metres"),
        ({"BOTTOM_KM": -20}, "not below the sensor"),
        ({"OUTPUT_BAND": "band.jpg"}, r"\.tif"),
        ({"INPUT": "missing.tif"}, "cannot be read"),
    ],
)
def test_bad_parameters(run, grid, either_gdal_mode, monkeypatch, parameters, words):
    monkeypatch.chdir(run.folder)
    run.refuses(words, "tiltdepth", **{"INPUT": grid, **parameters})


def test_outputs_record_version_and_settings_and_carry_a_style(run, grid, either_gdal_mode):
    result = run("tiltdepth", "OUTPUT_BAND", "REPORT", INPUT=grid, ANGLE=30)
    source = ogr.Open(result["OUTPUT"])
    for metadata in (source.GetLayer(0).GetMetadata(), gdal.Open(result["OUTPUT_BAND"]).GetMetadata()):
        assert (metadata["MAGDEPTH_VERSION"], metadata["ANGLE"], metadata["CONTINUATION_M"]) == (
            VERSION,
            "30",
            "350",
        )
    assert "<td>ANGLE</td><td>30</td>" in Path(result["REPORT"]).read_text()
    points, band = QgsVectorLayer(result["OUTPUT"]), QgsRasterLayer(result["OUTPUT_BAND"])
    assert points.renderer().rootRule().children()[0].label().endswith(" km")
    assert points.fields().field("zt_km").alias() == "Depth to top (km)"
    assert points.hasSpatialIndex() == points.SpatialIndexPresence.SpatialIndexPresent
    assert band.renderer().type() == "singlebandpseudocolor"


def test_temporary_outputs_load_styled(run, grid):
    import processing

    project = QgsProject.instance()
    wanted = {
        name: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
        for name in ("OUTPUT", "OUTPUT_BAND")
    }
    results = processing.runAndLoadResults("magdepth:tiltdepth", {"INPUT": grid, **wanted})
    layers = {layer.providerType(): layer for layer in project.mapLayers().values()}
    assert layers["memory"].id() == results["OUTPUT"]
    assert layers["memory"].featureCount() > 50
    assert layers["memory"].renderer().type() == "RuleRenderer"
    assert layers["gdal"].renderer().type() == "singlebandpseudocolor"
    project.clear()


@pytest.mark.parametrize("ending", ["shp", "geojson", "csv", "fgb"])
def test_other_vector_formats_hold_the_same_rows(run, grid, ending):
    expected = run("tiltdepth", INPUT=grid).rows()
    rows = run("tiltdepth", INPUT=grid, OUTPUT=str(run.folder / f"out.{ending}")).rows()
    assert np.sort(rows["zt_inf_km"].astype(float)) == pytest.approx(np.sort(expected["zt_inf_km"]))


@pytest.mark.parametrize("ending", ["asc", "nc", "ers"])
def test_other_raster_formats_keep_their_gaps(run, ending):
    grid = write_raster(run.folder / "in.tif", np.where(np.eye(120, 160), np.nan, CONTACT).astype("f4"))
    result = run("upwardcontinuation", INPUT=grid, CONTINUATION_M=0, OUTPUT=str(run.folder / f"out.{ending}"))
    np.testing.assert_allclose(result.raster(), np.where(np.eye(120, 160), -99999, CONTACT), atol=1e-3)


def test_a_layer_can_join_an_existing_package(run, grid):
    package = run("tiltdepth", INPUT=grid)["OUTPUT"]
    run("tiltdepth", INPUT=grid, OUTPUT=f"ogr:dbname='{package}' table=\"second\" (geom)")
    source = ogr.Open(package)
    assert [layer.GetFeatureCount() for layer in source] == [read_features(package)["x"].size] * 2


def test_spaces_accents_and_a_decimal_comma(run):
    folder = run.folder / "donn\u00e9es de l'ann\u00e9e 2020"
    folder.mkdir()
    before = QLocale()
    QLocale.setDefault(QLocale("de_DE"))
    try:
        result = run(
            "tiltdepth",
            INPUT=write_raster(folder / "\u00f1 1.tif", CONTACT),
            BOTTOM_KM="15,0",
            OUTPUT=str(folder / "r\u00e9's 1.gpkg"),
        )
    finally:
        QLocale.setDefault(before)
    assert np.median(result.rows()["zt_km"]) == pytest.approx(3, rel=0.02)


def test_an_output_may_not_be_an_input_or_another_output(run, grid):
    run.refuses("also an input", "upwardcontinuation", INPUT=grid, CONTINUATION_M=1, OUTPUT=grid)
    virtual = str(run.folder / "in.vrt")
    gdal.BuildVRT(virtual, [grid]).FlushCache()
    run.refuses("also an input", "upwardcontinuation", INPUT=virtual, CONTINUATION_M=1, OUTPUT=grid)
    same = str(run.folder / "same.tif")
    run.refuses("Two outputs", "derivatives", INPUT=grid, EAST=same, NORTH=same)


class CancelAt(Log):
    def __init__(self, percent):
        super().__init__()
        self.progressChanged.connect(lambda done: self.cancel() if done >= percent else None)


@pytest.mark.parametrize("percent", [1, 40, 80])
def test_a_cancel_leaves_existing_outputs_as_they_were(run, grid, percent):
    outputs = {"OUTPUT": run.folder / "old.tif", "SOLUTIONS": run.folder / "old.gpkg"}
    for path in outputs.values():
        path.write_bytes(b"old")
    parameters = {name: str(path) for name, path in outputs.items()}
    path = write_raster(run.folder / "two.tif", CONTACT + contact(mesh(120, 160, 0.5)[1], 3, 15))
    run.refuses(
        "Cancelled",
        "basementdepth",
        INPUT=path,
        INCLINATION=90,
        DECLINATION=0,
        feedback=CancelAt(percent),
        **parameters,
    )
    assert [path.read_bytes() for path in outputs.values()] == [b"old", b"old"]


@pytest.mark.filterwarnings("ignore::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize(("algorithm", "output"), [("derivatives", "TILT"), ("radialspectrum", "OUTPUT")])
def test_a_disk_that_fills_leaves_no_partial_output(run, grid, either_gdal_mode, algorithm, output):
    parameters = {"WINDOW_KM": 30, "OVERLAP_PERCENT": 95} if algorithm == "radialspectrum" else {}
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (120_000, limits[1]))
    try:
        run.refuses("could not be written", algorithm, output, INPUT=grid, **parameters)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


def test_a_users_own_style_is_not_overwritten(run, grid):
    (run.folder / "mine.qml").write_text("<qgis/>")
    run("tiltdepth", INPUT=grid, OUTPUT=str(run.folder / "mine.gpkg"))
    assert (run.folder / "mine.qml").read_text() == "<qgis/>"


def test_limits_are_refused_at_once(run, grid):
    huge = run.folder / "huge.vrt"
    huge.write_text(
        '<VRTDataset rasterXSize="90000" rasterYSize="90000"><GeoTransform>0,1,0,0,0,-1</GeoTransform>'
        '<VRTRasterBand dataType="Float32" band="1"/></VRTDataset>'
    )
    run.refuses("8,100,000,000 cells and the limit", "tiltdepth", INPUT=str(huge))
    run.refuses("windows and the limit", "curiefractal", INPUT=grid, WINDOW_KM=13, OVERLAP_PERCENT=99.5)
    run.refuses("cells and the limit", "syntheticgrid", ROWS=10**5, COLUMNS=10**5)


@pytest.mark.parametrize(
    ("name", "outputs"),
    [
        ("tiltdepth", []),
        ("curiedefractal", ["REPORT", "SPECTRA"]),
        ("crustmap", ["REPORT"]),
        ("basementdepth", ["REPORT"]),
    ],
)
def test_a_finished_run_holds_nothing_of_qgis(run, name, outputs):
    """What only the cycle collector frees may be freed on any thread, and a layer then crashes QGIS."""
    grid = write_raster(run.folder / "in.tif", fractal_slab((110, 110), 2, 3, 20, 1), cell=2000.0)
    settings = {"METHOD": 1} if name == "basementdepth" else {}

    def contexts():
        return sum(type(item) is QgsProcessingContext for item in gc.get_objects())

    gc.collect()
    before = contexts()
    gc.disable()
    try:
        run(name, *outputs, INPUT=grid, **settings)
        feedback, run.feedback = weakref.ref(run.feedback), None
        assert contexts() <= before
        assert feedback() is None
    finally:
        gc.enable()
