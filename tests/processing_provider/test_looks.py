"""How results are drawn."""

import re

import numpy as np
import pytest
from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from support.files import sample_raster, write_raster
from support.sources import basin, contact, mesh


def legend(path):
    layer = QgsRasterLayer(path)
    return [
        (item.value, item.label)
        for item in layer.renderer().shader().rasterShaderFunction().colorRampItemList()
    ]


def test_each_colour_of_an_anomaly_covers_the_same_area(run):
    values = np.exp(np.random.default_rng(0).normal(3, 1, (100, 100)))
    result = run("upwardcontinuation", INPUT=write_raster(run.folder / "a.tif", values), CONTINUATION_M=1)
    counts, _ = np.histogram(result.raster(), [value for value, _ in legend(result["OUTPUT"])])
    np.testing.assert_allclose(counts, 980, rtol=0.03)


@pytest.mark.parametrize(("cell_km", "unit", "factor"), [(0.02, "m", 1000), (0.5, "km", 1)])
def test_shallow_depths_are_labelled_in_metres(run, cell_km, unit, factor):
    path = write_raster(
        run.folder / "a.tif", contact(mesh(64, 64, cell_km)[0], 4 * cell_km), cell=1000 * cell_km
    )
    result = run("basementdepth", "REPORT", INPUT=path, AT_POLE=True)
    for value, label in legend(result["OUTPUT"]):
        assert (float(label.split()[0]), label.split()[1]) == (pytest.approx(factor * value, rel=0.01), unit)
    report = (run.folder / result["REPORT"]).read_text()
    assert f"Depth to top ({unit})</td>" in report
    assert re.search(r"a \u00b7 20\d\d-\d\d-\d\d", report)
    assert "<h2>Input</h2>" in report


def test_contours_lie_at_their_depths_and_dense_points_appear_on_zooming_in(run):
    path = write_raster(run.folder / "a.tif", basin(1, field=(90, 0))[0], cell=1000.0)
    result = run("basementdepth", "OUTPUT_CONTOURS", "SOLUTIONS", INPUT=path, AT_POLE=True)
    contours = result.rows("OUTPUT_CONTOURS")
    assert len(set(contours["depth_km"])) > 4
    for depth, wkt in zip(contours["depth_km"], contours["wkt"]):
        x, y = np.array(re.findall(r"[\d.]+", wkt), float).reshape(-1, 2).T
        assert np.nanmedian(sample_raster(result["OUTPUT"], x, y)) == pytest.approx(depth, abs=0.1)

    layer = QgsVectorLayer(result["SOLUTIONS"])

    def inked(pixels):
        """The same ground on a smaller picture is a smaller scale. A dot keeps its size."""
        settings = QgsMapSettings()
        settings.setLayers([layer])
        settings.setDestinationCrs(layer.crs())
        settings.setExtent(layer.extent())
        settings.setOutputSize(QSize(pixels, pixels))
        context = QgsExpressionContext()
        context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
        settings.setExpressionContext(context)
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        image = job.renderedImage()
        return np.count_nonzero(np.frombuffer(image.constBits().asstring(4 * pixels**2), "u4") != 0xFFFFFFFF)

    thinned = inked(100), inked(900)
    for symbol in (rule.symbol() for rule in layer.renderer().rootRule().children()):
        symbol.symbolLayer(0).dataDefinedProperties().clear()
    assert thinned[0] < 0.8 * inked(100)
    assert thinned[1] == inked(900)
