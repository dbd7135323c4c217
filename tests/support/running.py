"""Running an algorithm as a user's script does."""

import itertools
import re

import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback

from .files import read_features, read_raster

_ENDINGS = {"rasterDestination": "tif", "sink": "gpkg", "fileDestination": "html"}


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)


class Results(dict):
    def rows(self, name="OUTPUT"):
        return read_features(self[name])

    def raster(self, name="OUTPUT"):
        return read_raster(self[name])


class Runner:
    """``run("tiltdepth", "REPORT", INPUT=...)``: the main output and those named go to new files."""

    def __init__(self, folder):
        self.folder, self._numbers = folder, itertools.count()

    def __call__(self, name, *outputs, feedback=None, **parameters):
        import processing

        algorithm = QgsApplication.processingRegistry().algorithmById(f"magdepth:{name}")
        for output in algorithm.destinationParameterDefinitions():
            if output.name() in ("OUTPUT", *outputs):
                path = self.folder / f"out{next(self._numbers)}.{_ENDINGS[output.type()]}"
                parameters.setdefault(output.name(), str(path))
        self.feedback = feedback or Log()
        results = Results(processing.run(algorithm.id(), parameters, feedback=self.feedback))
        assert not any("There is no parameter" in line for line in self.feedback.lines)
        return results

    @property
    def log(self):
        return "\n".join(self.feedback.lines)

    @property
    def warnings(self):
        return "\n".join(self.feedback.warnings)

    def refuses(self, words, name, *outputs, **parameters):
        """It must stop with one sentence that matches ``words``, and leave no file behind."""
        before = set(self.folder.rglob("*"))
        with pytest.raises(QgsProcessingException) as caught:
            self(name, *outputs, **parameters)
        message = str(caught.value)
        assert re.search(words, message), message
        assert "Traceback" not in message
        assert {
            p for p in self.folder.rglob("*") if not p.name.endswith((".aux.xml", "-wal", "-shm"))
        } <= before
