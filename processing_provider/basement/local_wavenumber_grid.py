from __future__ import annotations

from functools import partial

from ...algorithms.basement.tilt import DEEPEST_CELLS
from ...algorithms.basement.wavenumber import grid_picks
from ...algorithms.messages import mark
from ...algorithms.progress import part
from .. import sources
from ..base import Algorithm, Group
from ..parameters.execution import EXECUTION
from ..parameters.levels import CONTINUATION_M, SENSOR_HEIGHT_M, LevelChoice, continuation_km
from ..parameters.outputs import REPORT
from ..parameters.rasters import GRID
from ..run import Run
from .solving import MAX_DEPTH_KM, SCREENING, SOLUTIONS, STRUCTURAL_INDEX, GridSolver

WAVENUMBER_ARRAYS = 18
LEVELS = LevelChoice()


class LocalWavenumberGrid(Algorithm):
    NAME = "localwavenumbergrid"
    TITLE = mark("Local wavenumber on a grid")
    GROUP = Group.BASEMENT
    HELP = (
        mark(
            "Finds depths on the ridges of the local wavenumber, by the finite and the infinite model side "
            "by side."
        ),
        mark(
            "It needs no reduction to the pole and is not misled by remanence. It uses second derivatives, "
            "so continue real data upward by a cell or two."
        ),
    )
    SOURCE = sources.WAVENUMBER
    PARAMETERS = (
        GRID,
        SENSOR_HEIGHT_M,
        CONTINUATION_M,
        STRUCTURAL_INDEX,
        LEVELS,
        *SCREENING,
        MAX_DEPTH_KM,
        EXECUTION,
        SOLUTIONS,
        REPORT,
    )

    def compute(self, run: Run) -> None:
        levels, survey = LEVELS.read(run), GRID.read(run)
        solver, height_km, index = (
            GridSolver(run, survey, levels),
            continuation_km(run, survey.steady_height_km(2)),
            STRUCTURAL_INDEX.read(run),
        )
        deepest_km = MAX_DEPTH_KM.read(run, DEEPEST_CELLS * survey.cell_km)
        picker = partial(
            grid_picks,
            continuation_km=height_km,
            structural_index=index,
            noise=solver.noise,
            deepest_km=deepest_km,
        )
        for _ in solver.batches(
            lambda *_: picker, WAVENUMBER_ARRAYS, 5 * height_km, part(run.progress, 0.05, 0.9), index
        ):
            pass
        solver.report(REPORT.open(run))
