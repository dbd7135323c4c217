"""Styles as QML text, built without opening the layer."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from osgeo import ogr
from qgis.core import (
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsReadWriteContext,
    QgsRuleBasedRenderer,
    QgsSymbol,
)
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ...algorithms.arrays import Array
from ...algorithms.messages import tr
from .fields import FIELDS
from .ramps import ANOMALY, DEPTH, Ramp

SETTINGS_PROPERTY = "magdepth/settings"
"""The layer property that holds the version and the parameters of the run, as JSON."""
_CLASSES = 8


class _Document:
    def __init__(self, metadata: dict[str, str], categories: str) -> None:
        self.dom = QDomDocument("qgis")
        self.root = self.add(self.dom, "qgis", version="3.22.0", styleCategories=categories)
        properties = self.add(self.add(self.root, "customproperties"), "Option", type="Map")
        self.add(properties, "Option", name=SETTINGS_PROPERTY, type="QString", value=json.dumps(metadata))

    def add(self, parent: QDomElement, tag: str, **attributes: object) -> QDomElement:
        element = self.dom.createElement(tag)
        for name, value in attributes.items():
            element.setAttribute(name, str(value))
        parent.appendChild(element)
        return element


def _steps(low: float, high: float) -> Array:
    """Round numbers that cut the range into about ``_CLASSES``."""
    rough = (high - low) / _CLASSES
    step = min(
        (s * 10 ** np.floor(np.log10(rough)) for s in (1, 2, 2.5, 5, 10)),
        key=lambda s: abs(np.log(s / rough)),
    )
    return np.arange(np.floor(low / step), np.ceil(high / step) + 1) * step + 0.0


@dataclass(frozen=True)
class RasterStyle:
    """A ramp with ``unit`` in its legend, or ``classes`` of (value, label)."""

    ramp: Ramp
    unit: str
    classes: Sequence[tuple[int, str]] = ()

    def qml(self, sample: Array, metadata: dict[str, str]) -> str:
        document = _Document(metadata, "Symbology|CustomProperties")
        add, pipe = document.add, document.add(document.root, "pipe")
        if self.classes:
            palette = add(
                add(pipe, "rasterrenderer", type="paletted", band=1, opacity=1, alphaBand=-1), "colorPalette"
            )
            for share, (value, label) in zip(np.linspace(0, 1, len(self.classes)), self.classes):
                add(
                    palette,
                    "paletteEntry",
                    value=int(value),
                    label=tr(label),
                    color=self.ramp.at(share),
                    alpha=255,
                )
            return document.dom.toString()
        steps = _steps(*self.ramp.limits(sample))
        low, high = steps[0], steps[-1]
        renderer = add(
            pipe,
            "rasterrenderer",
            type="singlebandpseudocolor",
            band=1,
            opacity=1,
            alphaBand=-1,
            classificationMin=low,
            classificationMax=high,
        )
        shader = add(
            add(renderer, "rastershader"),
            "colorrampshader",
            colorRampType="INTERPOLATED",
            minimumValue=low,
            maximumValue=high,
            clip=0,
        )
        for value, colour in zip(np.linspace(low, high, len(self.ramp.colours)), self.ramp.colours):
            add(shader, "item", value=value, color=colour, alpha=255, label=f"{value:.4g} {self.unit}")
        add(
            shader,
            "rampLegendSettings",
            suffix=f" {self.unit}",
            useContinuousLegend=1,
            orientation=2,
            direction=0,
        )
        return document.dom.toString()


@dataclass(frozen=True)
class VeilStyle:
    """A raster to lay over a map. ``stops`` are (value, colour, opacity, label): ``classes``, or a ramp."""

    stops: Sequence[tuple[float, str, float, str]]
    band: int = 1
    classes: bool = False

    def qml(self, sample: Array, metadata: dict[str, str]) -> str:
        document = _Document(metadata, "Symbology|CustomProperties")
        kind = "paletted" if self.classes else "singlebandpseudocolor"
        add, pipe = document.add, document.add(document.root, "pipe")
        renderer = add(pipe, "rasterrenderer", type=kind, band=self.band, opacity=1, alphaBand=-1)
        if self.classes:
            parent, tag = add(renderer, "colorPalette"), "paletteEntry"
        else:
            shader = add(renderer, "rastershader")
            parent, tag = add(shader, "colorrampshader", colorRampType="INTERPOLATED", clip=0), "item"
            add(parent, "rampLegendSettings", useContinuousLegend=0)
        for value, colour, opacity, label in self.stops:
            add(
                parent, tag, value=f"{value + 0:g}", color=colour, alpha=round(255 * opacity), label=tr(label)
            )
        return document.dom.toString()


@dataclass(frozen=True)
class VectorStyle:
    """Classes of ``field``, with rows that are not ``ok`` drawn apart. With no field, only the aliases."""

    field: str = ""
    unit: str = "km"
    ramp: Ramp = DEPTH
    size_mm: float = 1.3

    def qml(self, kind: int, sample: dict[str, Array], metadata: dict[str, str]) -> str:
        drawn = self.field and kind != ogr.wkbNone
        document = _Document(metadata, "Fields|CustomProperties" + ("|Symbology" if drawn else ""))
        if drawn:
            document.root.appendChild(self._renderer(kind, sample).save(document.dom, QgsReadWriteContext()))
        aliases = document.add(document.root, "aliases")
        for name in sample:
            if name in FIELDS:
                document.add(aliases, "alias", field=name, index=-1, name=tr(FIELDS[name]))
        return document.dom.toString()

    def _symbol(self, kind: int, colour: str, shape: str = "circle") -> QgsSymbol:
        if kind == ogr.wkbLineString:
            return QgsLineSymbol.createSimple({"color": colour, "width": "0.5", "capstyle": "round"})
        outlined = shape != "circle" or self.size_mm > 2
        outline = (
            {"outline_color": "#555555", "outline_width": "0.2"} if outlined else {"outline_style": "no"}
        )
        return QgsMarkerSymbol.createSimple(
            {"name": shape, "color": colour, "size": str(self.size_mm), **outline}
        )

    def _renderer(self, kind: int, sample: dict[str, Array]) -> QgsRuleBasedRenderer:
        root = QgsRuleBasedRenderer.Rule(None)

        def rule(symbol: QgsSymbol, conditions: list[str], label: str) -> None:
            root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, " AND ".join(conditions), label))

        judged = "status" in sample and "flags" in sample
        values = sample[self.field][sample["status"] == "ok"] if judged else sample[self.field]
        cuts = [None, *_steps(*self.ramp.limits(values))[1:-1], None]
        for share, low, high in zip(np.linspace(0, 1, len(cuts) - 1), cuts, cuts[1:]):
            tests = [
                f'"{self.field}" {sign} {cut:.10g}'
                for sign, cut in ((">=", low), ("<", high))
                if cut is not None
            ]
            label = (
                f"< {high:g}"
                if low is None
                else f"\u2265 {low:g}"
                if high is None
                else f"{low:g} \u2013 {high:g}"
            )
            rule(
                self._symbol(kind, self.ramp.at(share)),
                tests + ["\"status\" = 'ok'"] * judged,
                f"{label} {self.unit}",
            )
        if judged and "zb_low_km" in sample:
            rule(
                self._symbol(kind, "#ffffff", "triangle"),
                ["\"status\" = 'lower_bound'"],
                tr("Only a lower bound"),
            )
        if judged:
            rule(self._symbol(kind, "#999999", "cross2"), ["\"status\" = 'rejected'"], tr("Rejected"))
        return QgsRuleBasedRenderer(root)


ANOMALY_STYLE = RasterStyle(ANOMALY, "nT")
