from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterFileDestination

from ...algorithms.errors import InputError
from ...algorithms.messages import mark, tr
from ...algorithms.progress import part
from ..base import Algorithm, Group
from ..io.formats.geosoft_writer import write_geosoft
from ..io.formats.geosoft_xml import sidecar_text
from ..parameters.outputs import Output
from ..parameters.rasters import BAND, CRS, AnomalyGrid, warn_of_dummies
from ..run import Run


@dataclass(frozen=True)
class GridFileOutput(Output):
    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFileDestination(self.name, tr(self.label), "Geosoft (*.grd)")

    def reserve(self, run: Run) -> None:
        path = run.algorithm.parameterAsFileOutput(self._passed(run), self.name, run.context)
        path += "" if Path(path).suffix else ".grd"
        if Path(path).suffix.lower() != ".grd":
            raise InputError(
                tr("{name} is not a name for a Geosoft grid: end it in .grd.", name=Path(path).name)
            )
        self._claim(run, path)


GRID = AnomalyGrid(mark("Raster"), mark("Any grid of values, such as an anomaly or a depth map."))
OUTPUT = GridFileOutput(
    "OUTPUT", mark("Geosoft grid"), mark("A .grd file. Keep the .xml that is written beside it.")
)


class ExportGeosoft(Algorithm):
    NAME = "exportgeosoft"
    TITLE = mark("Export Geosoft grid")
    GROUP = Group.PREPARE
    HELP = (
        mark(
            "Writes a raster as a Geosoft .grd file, for Oasis montaj. Its cells, gaps and rotation are kept."
        ),
        mark(
            "The CRS goes in the .xml beside it. If Oasis montaj shows none, set it there to the one that "
            "the log names."
        ),
    )
    SOURCE = "Geosoft grid file format, version 2"
    PARAMETERS = (GRID.raster, BAND, CRS, OUTPUT)

    def compute(self, run: Run) -> None:
        band, destination = GRID.open(run), run.destinations[OUTPUT.name]
        band.scan(0, part(run.progress, 0, 0.4))
        warn_of_dummies(run, band)
        path, crs = run.staging.path(destination), band.layout.crs
        write_geosoft(path, band.name, band.layout, band.read, band.dtype, part(run.progress, 0.4, 1))
        Path(f"{path}.xml").write_text(sidecar_text(path.stem, crs, run.metadata), encoding="utf-8")
        if crs:
            run.info(tr("The CRS is {crs}.", crs=crs.name))
        else:
            run.warn(tr("{name} has no CRS, so the output has none: set the CRS parameter.", name=band.name))
        run.results[OUTPUT.name] = destination
