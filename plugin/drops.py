"""Opening the Geosoft files that are dropped on QGIS."""

from __future__ import annotations

import html
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsCustomDropHandler

from ..algorithms.errors import InputError
from ..algorithms.messages import tr
from ..processing_provider.io.formats.geosoft import looks_like_geosoft
from ..processing_provider.io.formats.geosoft_xyz import is_geosoft_xyz
from ..processing_provider.io.formats.text_file import first_lines
from ..processing_provider.io.outputs.staging import new_folder
from .dialogs import open_algorithm


def importer_of(file: str) -> tuple[str, str] | None:
    """The algorithm and the ending of its output. Other files with these endings are left to QGIS."""
    ending = Path(file).suffix.lower()
    try:
        if ending == ".grd" and looks_like_geosoft(file):
            return "magdepth:importgeosoft", ".tif"
        if ending == ".xyz" and is_geosoft_xyz(first_lines(Path(file))):
            return "magdepth:importsurvey", ".gpkg"
    except (InputError, OSError):
        return None
    return None


class _Messages(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.problems: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.problems.insert(0, error)

    def pushWarning(self, warning: str) -> None:
        self.problems.append(warning)


class GeosoftDrops(QgsCustomDropHandler):
    """Imports in the background. If that fails, the import's dialog opens for what the file leaves out."""

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self.running: dict[Path, tuple[QgsProcessingAlgRunnerTask, QgsProcessingContext, _Messages]] = {}
        iface.registerCustomDropHandler(self)

    def handleFileDrop(self, file: str) -> bool:
        importer = importer_of(file)
        if importer is None:
            return False
        identifier, ending = importer
        folder = new_folder(Path(QgsProcessingUtils.tempFolder()), "magdepth-import-")
        output, context, messages = folder / f"imported{ending}", QgsProcessingContext(), _Messages()
        task = QgsProcessingAlgRunnerTask(
            QgsApplication.processingRegistry().algorithmById(identifier),
            {"INPUT": file, "OUTPUT": str(output)},
            context,
            messages,
        )
        self.running[output] = task, context, messages
        task.executed.connect(partial(self._show, identifier, file, output))
        QgsApplication.taskManager().addTask(task)
        return True

    def _show(self, identifier: str, file: str, output: Path, succeeded: bool, _: object) -> None:
        messages = self.running.pop(output)[2]
        if messages.isCanceled():
            return
        bar = self._iface.messageBar()
        if succeeded:
            kind = QgsRasterLayer if output.suffix == ".tif" else QgsVectorLayer
            QgsProject.instance().addMapLayer(kind(str(output), Path(file).stem))
            bar.pushInfo(
                "MagDepth",
                html.escape(
                    tr(
                        "{name} is open as a temporary copy: export the layer to keep it.",
                        name=Path(file).name,
                    )
                ),
            )
        else:
            dialog = open_algorithm(identifier, {"INPUT": file}, self._iface.mainWindow())
            bar = dialog.messageBar() if dialog else bar
        for problem in messages.problems[:1]:
            bar.pushWarning("MagDepth", html.escape(problem))

    def close(self) -> None:
        self._iface.unregisterCustomDropHandler(self)
        for task, _, _ in self.running.values():
            task.executed.disconnect()
            task.cancel()
            task.waitForFinished()
        self.running.clear()
