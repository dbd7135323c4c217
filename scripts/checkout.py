"""Importing this checkout as ``magdepth``, and starting QGIS, for the scripts beside this file."""

from __future__ import annotations

import gc
import importlib.util
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent


def load_package() -> Any:
    """Whatever the folder is called, and without putting it on ``sys.path``."""
    if "magdepth" not in sys.modules:
        spec = importlib.util.spec_from_file_location(
            "magdepth", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
        )
        if spec is None or spec.loader is None:
            raise ImportError(f"{ROOT} is not the plugin's folder")
        sys.modules["magdepth"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["magdepth"])
    return sys.modules["magdepth"]


@contextmanager
def headless_qgis() -> Iterator[Any]:
    """QGIS with Processing and the plugin, on a throw-away profile."""
    with tempfile.TemporaryDirectory(prefix="magdepth-profile-") as profile:
        os.environ.update(
            QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=profile, XDG_RUNTIME_DIR=profile
        )
        from qgis.core import QgsApplication, QgsProject

        application = QgsApplication([], True, profile)
        application.initQgis()
        sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
        from processing.core.Processing import Processing

        Processing.initialize()
        plugin = load_package().classFactory(None)
        plugin.initProcessing()
        _KEPT.append(application)
        try:
            yield application
        finally:
            # A context that is collected after QGIS has closed takes Python down with it.
            gc.collect()
            QgsProject.instance().clear()
            plugin.unload()
            application.exitQgis()


_KEPT: list[Any] = []
"""Qt objects that outlive the application crash as Python exits, so it is never collected."""
