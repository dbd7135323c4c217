"""The real ``qgis_process``, on a throw-away profile with the plugin enabled."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any


class ProcessError(Exception):
    """What ``qgis_process`` said when it failed."""


class QgisProcess:
    """``plugins`` is a folder that holds the plugin under the name ``magdepth``."""

    def __init__(self, profile: Path, plugins: Path) -> None:
        profile.mkdir(parents=True, exist_ok=True, mode=0o700)
        self.environment = {
            **{
                name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "VIRTUAL_ENV")
            },
            # QGIS takes the first python3 on the path as its own.
            "PATH": f"/usr/bin:/bin:{os.environ['PATH']}",
            "QGIS_CUSTOM_CONFIG_PATH": str(profile),
            "QGIS_PLUGINPATH": str(plugins),
            "QT_QPA_PLATFORM": "offscreen",
            "XDG_RUNTIME_DIR": str(profile),
        }
        # Debian 12's wrapper fails on every command; the binary beside it works.
        for name in ("qgis_process.bin", "qgis_process"):
            self.program = shutil.which(name) or name
            if shutil.which(name) and self._call("plugins", "enable", "magdepth").returncode == 0:
                return
        raise ProcessError("qgis_process could not enable the plugin: check that QGIS is installed.")

    def _call(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            [self.program, *arguments], env=self.environment, capture_output=True, text=True, check=False
        )

    def run(self, algorithm: str, parameters: dict[str, Any]) -> dict[str, Any]:
        """The results, with the warnings under ``warnings``."""
        done = self._call(
            "run", algorithm, "--json", "--", *(f"{name}={value}" for name, value in parameters.items())
        )
        if done.returncode:
            raise ProcessError(done.stderr[done.stderr.find("ERROR") :].strip() or done.stderr)
        answer = json.loads(done.stdout[done.stdout.index("{") :])
        return {**answer["results"], "warnings": answer.get("log", {}).get("warning", [])}
