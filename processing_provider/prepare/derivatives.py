from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...algorithms.arrays import Array
from ...algorithms.fourier.filters import continuation_reach_km, derivatives
from ...algorithms.messages import mark, tr
from ...algorithms.progress import part
from ...algorithms.resample import resize
from .. import sources
from ..base import Algorithm, Group
from ..io.grids.frames import LocalFrame
from ..io.grids.tiles import Tile
from ..parameters.execution import EXECUTION
from ..parameters.levels import CONTINUATION_M
from ..parameters.outputs import RasterOutput
from ..parameters.rasters import GRID
from ..run import Run
from ..styles.qml import RasterStyle
from ..styles.ramps import FIELD
from .filtering import FILTER_ARRAYS

_ALONG_AXIS = mark("In nT/km, along that axis of the CRS.")
_GRADIENT = RasterStyle(FIELD, "nT/km")
HEIGHT = replace(CONTINUATION_M, default=0.0, optional=False, help=mark("How far above the present level."))
OUTPUTS = {
    RasterOutput("EAST", mark("Derivative to the east"), _ALONG_AXIS, optional=True): _GRADIENT,
    RasterOutput("NORTH", mark("Derivative to the north"), _ALONG_AXIS, optional=True): _GRADIENT,
    RasterOutput(
        "VERTICAL", mark("Vertical derivative"), mark("In nT/km, positive down."), optional=True
    ): _GRADIENT,
    RasterOutput(
        "TOTAL_HORIZONTAL", mark("Total horizontal gradient"), mark("In nT/km."), optional=True
    ): _GRADIENT,
    RasterOutput("ANALYTIC_SIGNAL", mark("Analytic signal"), mark("In nT/km."), optional=True): _GRADIENT,
    RasterOutput(
        "TILT",
        mark("Tilt angle"),
        mark("In degrees, positive over a source. Made if nothing else is chosen."),
        optional=True,
        by_default=True,
    ): RasterStyle(FIELD, "\u00b0"),
    RasterOutput(
        "LOCAL_WAVENUMBER",
        mark("Local wavenumber"),
        mark("The size of the gradient of tilt, in rad/km."),
        optional=True,
    ): RasterStyle(FIELD, "rad/km"),
}


class Derivatives(Algorithm):
    NAME = "derivatives"
    TITLE = mark("Derivatives and tilt")
    GROUP = Group.PREPARE
    HELP = (
        mark("Computes any of seven derivative maps from one Fourier transform."),
        mark(
            "Derivatives amplify noise, so continue noisy data upward. Tilt marks contacts only after "
            "reduction to the pole."
        ),
    )
    SOURCE = sources.TILT
    PARAMETERS = (GRID, HEIGHT, EXECUTION, *OUTPUTS)

    def compute(self, run: Run) -> None:
        if not any(output.wanted(run) for output in OUTPUTS):
            run.info(tr("No output is chosen, so the tilt goes to a temporary file."))
            next(output for output in OUTPUTS if output.name == "TILT").make_temporary(run)
        survey, workers, height_km = GRID.read(run), EXECUTION.workers(run), HEIGHT.read(run) / 1000
        run.facts = run.facts.continued(HEIGHT.read(run))
        writers = {
            output.name.lower(): output.open(run, survey.layout, style, dtype=survey.band.dtype)
            for output, style in OUTPUTS.items()
            if output.wanted(run)
        }
        horizontal = {"east", "north"} if {"east", "north"} & set(writers) else set()
        names = sorted(horizontal.union(writers))
        tiling = EXECUTION.tiling(
            run,
            survey,
            _arrays(names),
            continuation_reach_km(height_km),
        )
        function = partial(derivatives, names=names, continuation_km=height_km)
        for tile, grids in tiling.map(lambda *_: function, workers, part(run.progress, 0.05, 0.95)):
            results = {name: grid.values for name, grid in grids.items()}
            if horizontal:
                results["east"], results["north"] = _along_map_axes(tile, results["east"], results["north"])
            for name, writer in writers.items():
                values = tile.on_pixels(results[name], run.check)
                if isinstance(tile.frame, LocalFrame) and name not in ("east", "north", "vertical"):
                    # Splines overshoot at the creases of these.
                    values = np.clip(values, *((-90, 90) if name == "tilt" else (0, None)))
                writer.write(values, tile.pixels)


def _arrays(names: Sequence[str]) -> int:
    """In memory at once: two more gradients, the results, and any second derivatives."""
    return FILTER_ARRAYS + 2 + len(names) + 5 * ("local_wavenumber" in names)


def _along_map_axes(tile: Tile, east: Array, north: Array) -> tuple[Array, Array]:
    mesh = tile.frame.azimuths(tile.frame.map_north, tile.cells)
    if np.abs(mesh.values).max() < 1e-3:
        return east, north
    turn = resize(
        np.radians(mesh.values).astype(east.dtype), *mesh.index(tile.cells.easting_km, tile.cells.northing_km)
    )
    return east * np.cos(turn) - north * np.sin(turn), east * np.sin(turn) + north * np.cos(turn)
