"""The worked example: the full chain on a generated rifted margin, or on a grid of the user's."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsProject, QgsRasterLayer, QgsRectangle, QgsReferencedRectangle, QgsVectorLayer

from ..algorithms.grid import Array
from ..algorithms.messages import mark, tr
from ..algorithms.thermal.geotherm import Crust
from ..processing_provider.io.band import Band
from ..processing_provider.report.maps import draw_raster
from ..processing_provider.report.page import Report
from ..processing_provider.styles.ramps import DEPTH, HEAT, Ramp

Runner = Callable[[str, dict[str, Any]], Any]

_FIELD = {"INCLINATION": 55, "DECLINATION": -5, "SENSOR_HEIGHT_M": 300}
_SURVEY = {"MODEL": 3, "COLUMNS": 1400, "ROWS": 800, "CELL_KM": 1, "NOISE_NT": 0.3, **_FIELD}
_OUTPUTS = {
    "curie:OUTPUT": ("curie-windows.gpkg", mark("Curie depth windows")),
    "basement:SOLUTIONS": ("solutions.gpkg", mark("Depth solutions")),
    "basement:OUTPUT": ("basement.tif", mark("Depth to basement")),
    "curie:OUTPUT_RASTER": ("curie-depth.tif", mark("Curie depth")),
    "bottom:OUTPUT": ("magnetic-bottom.tif", mark("Magnetic bottom")),
    "bottom:OUTPUT_SOURCE": ("bottom-source.tif", mark("Source of the bottom")),
    "heat:OUTPUT": ("heat-flow.tif", mark("Surface heat flow")),
    "heat:OUTPUT_LOW": ("heat-flow-low.tif", mark("Heat flow, lower bound")),
    "heat:OUTPUT_HIGH": ("heat-flow-high.tif", mark("Heat flow, upper bound")),
    "curie:REPORT": ("curie-report.html", ""),
    "basement:REPORT": ("basement-report.html", ""),
}
_GENERATED = {
    "OUTPUT": ("anomaly.tif", mark("Synthetic anomaly")),
    "OUTPUT_TOP": ("true-top.tif", mark("True top")),
    "OUTPUT_BOTTOM": ("true-bottom.tif", mark("True bottom")),
}
_VISIBLE = ("curie-windows.gpkg", "basement.tif")


@dataclass(frozen=True)
class Example:
    folder: Path

    def _paths(self, files: dict[str, tuple[str, str]]) -> dict[str, str]:
        return {name: str(self.folder / file) for name, (file, _) in files.items()}

    def chain(self, run: Runner, parameters: dict[str, Any]) -> None:
        run("magdepth:fullchain", {**parameters, **self._paths(_OUTPUTS)})

    def generate(self, run: Runner) -> None:
        """Make the survey, map it, and set the estimates beside the truth in ``report.html``."""
        survey = self._paths(_GENERATED)
        run("magdepth:syntheticgrid", {**_SURVEY, **survey})
        self.chain(run, {"INPUT": survey["OUTPUT"], "WINDOW_KM": 300, "OVERLAP_PERCENT": 83.3, **_FIELD})
        (self.folder / "report.html").write_text(self._report().html(), encoding="utf-8")

    def add_layers(self, project: QgsProject, grid: str | None = None) -> QgsReferencedRectangle:
        """In one group, each with the style beside its file. Returns their extent."""
        group, extent = project.layerTreeRoot().insertGroup(0, "MagDepth"), QgsRectangle()
        sources = [(grid, mark("Magnetic anomaly grid (nT)"))] if grid else _GENERATED.values()
        for file, title in (*_OUTPUTS.values(), *sources):
            if title:
                layer = (QgsVectorLayer if file.endswith(".gpkg") else QgsRasterLayer)(
                    str(self.folder / file), tr(title)
                )
                project.addMapLayer(layer, False)
                node = group.addLayer(layer)
                node.setItemVisibilityChecked(file in _VISIBLE)
                node.setExpanded(file in _VISIBLE)
                extent.combineExtentWith(layer.extent())
        return QgsReferencedRectangle(extent, layer.crs())

    def _report(self) -> Report:
        bands = {
            name: Band(str(self.folder / f"{name}.tif"))
            for name in (
                "true-top",
                "true-bottom",
                "basement",
                "magnetic-bottom",
                "bottom-source",
                "heat-flow",
            )
        }
        layout = bands["basement"].layout
        top, bottom, basement, found, source, flow = (band.read(layout.box) for band in bands.values())
        found, flow = (np.where(source == 1, values, np.nan) for values in (found, flow))
        pairs = (
            (tr("Depth to basement"), top, basement, DEPTH, "km"),
            (tr("Curie depth"), bottom, found, DEPTH, "km"),
            (tr("Surface heat flow"), Crust().heat_flow(bottom), flow, HEAT, "mW/m\u00b2"),
        )
        report = Report(tr("A rifted margin with known answers"))
        report.paragraph(
            tr(
                "A fractal crust thins from west to east, under an inland basin and a margin. Only its "
                "anomaly, with noise, was given to the full chain."
            )
        )
        report.table(
            [tr("Quantity"), tr("Mapped (%)"), tr("Correlation"), tr("Bias"), tr("Median absolute error")],
            [(f"{name} ({unit})", *_score(truth, estimate)) for name, truth, estimate, _, unit in pairs],
        )
        report.paragraph(
            tr(
                "Deep basins read too shallow, because neighbouring sources interfere. The Curie depth is "
                "blank where its windows give only a lower bound, and half a window from the edges."
            )
        )

        def draw(truth: Array, estimate: Array, ramp: Ramp, unit: str, figure: Any) -> None:
            for axes, title, values in zip(
                figure.subplots(1, 2), (tr("Truth"), tr("Estimate")), (truth, estimate)
            ):
                draw_raster(
                    axes,
                    layout.resampled((0, 0), (2, 2), values[::2, ::2].shape),
                    values[::2, ::2],
                    ramp,
                    unit,
                    truth,
                )
                axes.set_title(title)

        for name, truth, estimate, ramp, unit in pairs:
            report.heading(name)
            report.figure(
                partial(draw, truth, estimate, ramp, unit),
                tr("Both maps have the same colour scale."),
                (11, 3.7),
            )
        return report


def _score(truth: Array, estimate: Array) -> tuple[float, ...]:
    known = ~np.isnan(estimate)
    error = (estimate - truth)[known]
    return (
        100 * known.mean(),
        np.corrcoef(truth[known], estimate[known])[0, 1],
        error.mean(),
        np.median(np.abs(error)),
    )
