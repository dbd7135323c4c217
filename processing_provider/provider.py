"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .about import ICON, VERSION
from .requirements import missing


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "magdepth"

    def name(self) -> str:
        return "MagDepth"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def warningMessage(self) -> str:
        return missing("scipy")

    def loadAlgorithms(self) -> None:
        if missing("scipy"):
            return
        from .catalogue import ALGORITHMS
        from .models import MODEL_TITLES, ShippedModel

        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        # A model finds its steps, and so its outputs, only once the provider is in the registry.
        for name in MODEL_TITLES if QgsApplication.processingRegistry().providerById(self.id()) else ():
            self.addAlgorithm(ShippedModel(name))
