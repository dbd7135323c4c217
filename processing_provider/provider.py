"""The Processing provider."""

from __future__ import annotations

import importlib.util

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.messages import tr
from .about import ICON, VERSION
from .models import MODEL_TITLES, ShippedModel


def missing_requirement() -> str:
    """What to tell a user whose QGIS lacks scipy, or an empty string."""
    if importlib.util.find_spec("scipy"):
        return ""
    return tr(
        "MagDepth needs the Python package scipy: install python3-scipy with the OSGeo4W installer or your "
        "package manager, and restart QGIS."
    )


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
        return missing_requirement()

    def loadAlgorithms(self) -> None:
        if missing_requirement():
            return
        from .catalogue import ALGORITHMS

        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        # A model finds its steps, and so its outputs, only once the provider is in the registry.
        for name in MODEL_TITLES if QgsApplication.processingRegistry().providerById(self.id()) else ():
            self.addAlgorithm(ShippedModel(name))
