"""What the filters share: a grid in, a grid out on the same cells."""

from __future__ import annotations

from typing import Any, Callable

from ...algorithms.grid import Grid
from ...algorithms.progress import part
from ..io.grids.frames import Frame
from ..parameters.execution import EXECUTION
from ..parameters.outputs import RasterOutput
from ..parameters.rasters import GRID
from ..run import Run
from ..styles.qml import ANOMALY_STYLE

FILTER_ARRAYS = 9


def filter_grid(
    run: Run,
    output: RasterOutput,
    prepare: Callable[[Frame, Grid], Callable[..., Any]],
    arrays: float,
    reach_km: float = 0.0,
) -> None:
    survey, workers = GRID.read(run), EXECUTION.workers(run)
    tiling = EXECUTION.tiling(run, survey, arrays, reach_km)
    writer = output.open(run, survey.layout, ANOMALY_STYLE, dtype=survey.band.dtype)
    for tile, result in tiling.map(prepare, workers, part(run.progress, 0.05, 0.95)):
        writer.write(tile.on_pixels(result.values, run.check), tile.pixels)
