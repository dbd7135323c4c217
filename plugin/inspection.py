"""What the spectrum inspector computes, and the picks that it keeps."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProject, QgsVectorLayer

from ..algorithms.curie.estimate import Method, Options
from ..algorithms.errors import InputError
from ..algorithms.grid import Array
from ..algorithms.jobs import Workers
from ..algorithms.messages import tr
from ..algorithms.progress import Progress
from ..processing_provider.curie.estimating import WindowFit, estimate
from ..processing_provider.curie.replay import REPLAY_FIELDS
from ..processing_provider.curie.windows import Centres, check_window, placed
from ..processing_provider.io.crs import Crs
from ..processing_provider.io.survey import Survey

_RESULTS = ("zt_km", "zb_km", "zb_low_km", "zb_high_km", "alpha", "beta")
_TEXTS = ("method", "status", "flags")


@dataclass(frozen=True, eq=False)
class Inspection:
    """One window by one or more methods. ``settings`` are replay fields; positions are in ``crs``."""

    crs: Crs
    centre: tuple[float, float]
    outline: tuple[Array, Array]
    settings: dict[str, float]
    fits: dict[Method, WindowFit]


def inspect(
    crs: Crs,
    point: tuple[float, float],
    settings: dict[str, float],
    methods: list[Method],
    survey: Survey,
    progress: Progress,
) -> Inspection:
    """Through the same code as the algorithms, so a pick replays to the same numbers."""
    size_km = settings["set_win_km"]
    check_window(survey, size_km)
    x, y = crs.to(survey.layout.crs, [point[0]], [point[1]])
    x = survey.layout.wrapped(x)
    frames = list(placed(survey, x, y))
    if not frames:
        raise InputError(tr("That place is off the grid: click on the data."))
    frame, centres = (
        frames[0][0],
        Centres(x, y, size_km, fields={name: np.array([value]) for name, value in settings.items()}),
    )
    fits = {
        method: next(estimate(survey, centres, method, Options(), {}, Workers(1), progress)).window(0)
        for method in methods
    }
    east, north = frame.from_map(x, y)
    around = (
        np.interp(np.linspace(0, 4, 41), range(5), corners) * size_km / 2
        for corners in ([-1, 1, 1, -1, -1], [-1, -1, 1, 1, -1])
    )
    return Inspection(
        survey.layout.crs,
        (x[0], y[0]),
        frame.to_map(east + next(around), north + next(around)),
        settings,
        fits,
    )


def new_picks_layer(crs: Crs) -> QgsVectorLayer:
    fields = [f"field={name}:string" for name in _TEXTS] + [
        f"field={name}:double" for name in (*_RESULTS, *REPLAY_FIELDS)
    ]
    layer = QgsVectorLayer("Point?" + "&".join(fields), tr("Curie depth picks"), "memory")
    layer.setCrs(crs.qgis())
    return QgsProject.instance().addMapLayer(layer)


def add_pick(layer: QgsVectorLayer, found: Inspection, method: Method) -> None:
    row: dict[str, Any] = {**found.fits[method].row, **found.settings, "method": f"curie{method.value}"}
    feature = QgsFeature(layer.fields())
    feature.setGeometry(
        QgsGeometry.fromPointXY(QgsPointXY(*map(float, found.crs.to(Crs.of(layer.crs()), *found.centre))))
    )
    for name in set(row) & set(layer.fields().names()):
        feature[name] = (
            str(row[name]) if name in _TEXTS else None if math.isnan(row[name]) else float(row[name])
        )
    added = (
        layer.addFeature(feature) if layer.isEditable() else layer.dataProvider().addFeatures([feature])[0]
    )
    if not added:
        raise InputError(
            tr(
                "The pick could not be added to {name}: check that the layer can be written.",
                name=layer.name(),
            )
        )
    layer.updateExtents()
    layer.triggerRepaint()
