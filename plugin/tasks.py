"""Running an algorithm in the background, for a result that goes straight onto the map."""

from __future__ import annotations

import html
from functools import partial
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)


class Messages(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []
        self.warnings: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)


class Tasks:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.running: dict[object, tuple[QgsProcessingAlgRunnerTask, QgsProcessingContext, Messages]] = {}

    def start(self, identifier: str, parameters: dict[str, Any], ended: Callable[[bool], None]) -> None:
        """Its ``OUTPUT`` becomes a temporary layer. Unless cancelled, ``ended`` is told if it worked."""
        key, context, messages = object(), QgsProcessingContext(), Messages()
        context.setProject(QgsProject.instance())
        output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
        algorithm = QgsApplication.processingRegistry().algorithmById(identifier)
        task = QgsProcessingAlgRunnerTask(algorithm, {**parameters, "OUTPUT": output}, context, messages)
        self.running[key] = task, context, messages
        task.executed.connect(partial(self._load, key, ended))
        QgsApplication.taskManager().addTask(task)

    def _load(self, key: object, ended: Callable[[bool], None], succeeded: bool, _: object) -> None:
        _, context, messages = self.running.pop(key)
        if messages.isCanceled():
            return
        for identifier, details in context.layersToLoadOnCompletion().items() if succeeded else ():
            layer = QgsProcessingUtils.mapLayerFromString(identifier, context)
            layer.setName(details.name)
            QgsProject.instance().addMapLayer(context.temporaryLayerStore().takeMapLayer(layer))
            details.postProcessor().postProcessLayer(layer, context, messages)
        ended(succeeded)
        for problem in messages.errors[:1] or messages.warnings:
            self._iface.messageBar().pushWarning("MagDepth", html.escape(problem, quote=False))

    def close(self) -> None:
        for task, _, _ in self.running.values():
            task.executed.disconnect()
            task.cancel()
            task.waitForFinished()
        self.running.clear()
