"""Loading and unloading. QGIS calls ``initProcessing`` when headless, and only ``initGui`` on the desktop."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog

from ..processing_provider.provider import Provider
from ..processing_provider.requirements import missing
from .language import Language


class Plugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._language = Language()
        self._provider: Provider | None = None
        self.desktop: Any = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.refreshAlgorithms()
            if problem := missing("scipy"):
                QgsMessageLog.logMessage(problem, "MagDepth", Qgis.MessageLevel.Warning)

    def initGui(self) -> None:
        self.initProcessing()
        if problem := missing("scipy"):
            self._iface.messageBar().pushWarning("MagDepth", problem)
            return
        from .desktop import Desktop

        self.desktop = Desktop(self._iface)

    def unload(self) -> None:
        if self.desktop is not None:
            self.desktop.close()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("magdepth")
        self._language.close()
        self._provider = self.desktop = None
