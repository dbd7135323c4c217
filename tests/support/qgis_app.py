"""Starting QGIS in the test process. A missing QGIS is an error, never a skip."""

import os
import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsProject

import magdepth

_alive = []


def start(profile):
    os.environ.update(
        QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=str(profile), XDG_RUNTIME_DIR=str(profile)
    )
    application = QgsApplication([], True, str(profile))
    application.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = magdepth.classFactory(None)
    plugin.initProcessing()
    _alive.extend([application, plugin])
    yield application
    QgsProject.instance().clear()
    plugin.unload()
    application.exitQgis()
