"""Getting a style onto its layer: beside the file for later, and through a post-processor for now."""

from __future__ import annotations

from collections import deque
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
)
from qgis.PyQt.QtXml import QDomDocument

from ...algorithms.messages import tr
from ..run import Run
from .qml import SETTINGS_PROPERTY

_waiting: deque[_Styler] = deque(maxlen=4096)
"""QGIS keeps no Python reference to a post-processor, and would lose the override without one."""


def style_beside(run: Run, destination: str, qml: str) -> None:
    """A style that someone else saved under that name is left alone."""
    existing = Path(destination).with_suffix(".qml")
    if existing.is_file() and SETTINGS_PROPERTY not in existing.read_text(encoding="utf-8", errors="replace"):
        run.info(tr("The existing style {name} is kept.", name=existing.name))
        return
    run.staging.path(destination).with_suffix(".qml").write_text(qml, encoding="utf-8")


def style_on_load(context: QgsProcessingContext, identifier: str, qml: str) -> None:
    if context.willLoadLayerOnCompletion(identifier):
        _waiting.append(_Styler(qml))
        context.layerToLoadOnCompletionDetails(identifier).setPostProcessor(_waiting[-1])


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, qml: str) -> None:
        super().__init__()
        self._qml = qml

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        document = QDomDocument()
        document.setContent(self._qml)
        layer.importNamedStyle(document)
        layer.triggerRepaint()
