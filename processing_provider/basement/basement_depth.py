from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import Any, Callable

import numpy as np

from ...algorithms.basement.euler import euler_picks
from ...algorithms.basement.surface import DepthSums
from ...algorithms.basement.tilt import DEEPEST_CELLS, tilt_picks
from ...algorithms.basement.wavenumber import grid_picks
from ...algorithms.box import Box
from ...algorithms.grid import Array, Grid
from ...algorithms.messages import mark, tr
from ...algorithms.notes import Notes
from ...algorithms.progress import part
from ...algorithms.resample import resize
from .. import sources
from ..base import Algorithm, Group
from ..io.grids.frames import Frame
from ..io.grids.survey import Survey
from ..parameters.execution import EXECUTION
from ..parameters.field import POLE
from ..parameters.gridding import BLANK_KM, CELL_KM, LOW_PASS_KM, TENSION
from ..parameters.levels import (
    CONTINUATION_M,
    SENSOR_HEIGHT_M,
    LevelChoice,
    continuation_km,
    sensor_height_km,
)
from ..parameters.outputs import REPORT, RasterOutput
from ..parameters.rasters import GRID
from ..parameters.simple import Choice
from ..report.maps import raster_figure
from ..run import Run
from ..styles.qml import RasterStyle
from ..styles.ramps import DEPTH
from .solving import MAX_DEPTH_KM, SCREENING, SOLUTIONS, STRUCTURAL_INDEX, GridSolver
from .tilt_depth import ANGLE

_ARRAYS = 18
_SURFACE_CELLS = 4
_MOST_DEFAULT_NODES = 2e6

METHOD = Choice(
    "METHOD",
    mark("Method"),
    mark(
        "Only tilt-depth needs the field direction. Near the magnetic equator, or with remanence, use the "
        "local wavenumber."
    ),
    options=(
        (mark("Tilt-depth"), tilt_picks),
        (mark("Local wavenumber"), grid_picks),
        (mark("Euler deconvolution"), euler_picks),
    ),
)
LEVELS = LevelChoice()
CELL = replace(
    CELL_KM,
    optional=True,
    advanced=True,
    help=mark(
        "The solutions are gridded from their weighted means in cells of this size. Blank is four of the "
        "input's."
    ),
)
LOW_PASS = replace(
    LOW_PASS_KM,
    help=mark(
        "Waves of this length are halved in the surface. 0 is no filter, and blank follows the cells and "
        "the depths."
    ),
)
BLANK, TILT_ANGLE, INDEX = (
    replace(parameter, advanced=True) for parameter in (BLANK_KM, ANGLE, STRUCTURAL_INDEX)
)
OUTPUT = RasterOutput(
    "OUTPUT", mark("Depth to basement"), mark("In km below the datum, on the input's own cells.")
)
POINTS = replace(SOLUTIONS, name="SOLUTIONS", optional=True, by_default=True)
SEDIMENT = RasterOutput(
    "OUTPUT_SEDIMENT",
    mark("Sediment thickness"),
    mark("In km below the ground or seabed, or with neither below the datum."),
    optional=True,
)


class BasementDepth(Algorithm):
    NAME = "basementdepth"
    TITLE = mark("Depth to basement in one step")
    GROUP = Group.BASEMENT
    HELP = (
        mark(
            "Takes an anomaly grid to a smooth map of depth to magnetic basement. It continues upward, "
            "reduces to the pole, finds depths and grids them."
        ),
        mark(
            "It maps the shallowest magnetic rock, which may be volcanics within a basin. Expect the right "
            "shape and depths that are too shallow in deep basins: calibrate them with Compare depths."
        ),
    )
    SOURCE = f"{sources.TILT}; {sources.WAVENUMBER}"
    PARAMETERS = (
        GRID,
        METHOD,
        POLE,
        SENSOR_HEIGHT_M,
        CONTINUATION_M,
        LEVELS,
        LOW_PASS,
        CELL,
        TENSION,
        BLANK,
        TILT_ANGLE,
        INDEX,
        *SCREENING,
        MAX_DEPTH_KM,
        EXECUTION,
        OUTPUT,
        POINTS,
        SEDIMENT,
        REPORT,
    )

    def compute(self, run: Run) -> None:
        method = METHOD.read(run)
        reducer = POLE.read(run) if method is tilt_picks else None
        levels, survey = LEVELS.read(run), GRID.read(run)
        layout, cell_km = survey.layout, survey.cell_km
        notes = Notes()
        survey.blind_depth_km(
            sensor_height_km(run), levels.ground.typical() if levels.ground else np.nan, notes, run.check
        )
        run.tell(notes)
        height_km = continuation_km(run, survey.steady_height_km(2 if method is grid_picks else 1))
        sums = DepthSums(_coarse_cells(run, survey), height_km + sensor_height_km(run))
        depth, sediment = (
            output.open(run, layout, RasterStyle(DEPTH, "km")) for output in (OUTPUT, SEDIMENT)
        )
        solver = GridSolver(run, survey, levels, POINTS)
        options = {"angle": TILT_ANGLE.read(run)} if reducer else {"structural_index": INDEX.read(run)}
        if method is not euler_picks:
            options["deepest_km"] = MAX_DEPTH_KM.read(run, DEEPEST_CELLS * cell_km)
        elif levels.finite:
            run.warn(tr("Euler deconvolution has no finite model, so the bottom is not used."))

        def prepare(frame: Frame, extent: Grid) -> Callable[..., Any]:
            picker = partial(method, continuation_km=height_km, noise=solver.noise, **options)
            return partial(picker, reduction=reducer.for_frame(frame, extent)) if reducer else picker

        index = options["structural_index"] if method is grid_picks else None
        for batch in solver.batches(prepare, _ARRAYS, 5 * height_km, part(run.progress, 0.05, 0.7), index):
            used = batch.owned & batch.found.ok
            row, column = layout.to_pixel(batch.x[used], batch.y[used])
            sums.add(*survey.cells().position(row - 0.5, column - 0.5), batch.found, used)
        if reducer:
            reducer.log(run)
        fit = partial(
            sums.surface,
            LOW_PASS.read(run, sums.natural_low_pass_km()),
            tension=TENSION.read(run),
            blank_km=BLANK.read(run),
        )
        coarse, blank, blank_km = run.in_background(fit, part(run.progress, 0.7, 0.88))
        BLANK.read(run, blank_km)
        for strip in layout.box.strips(256):
            run.progress(0.88 + 0.1 * strip.top / layout.rows)
            values = np.maximum(
                _on_survey(survey, strip, sums.cells.with_values(coarse), blank), -sensor_height_km(run)
            )
            depth.write(values, strip)
            if SEDIMENT.wanted(run):
                sediment.write(
                    np.maximum(values - (levels.ground.on(layout, strip) if levels.ground else 0), 0), strip
                )
        report = REPORT.open(run)
        if report:
            report.heading(tr("Depth to basement"))
            caption = tr(
                "A smooth surface through the accepted solutions. Trust it least where they are sparse."
            )
            raster_figure(report, depth, DEPTH, tr("Depth to top (km)"), caption)
        solver.report(report)


def _coarse_cells(run: Run, survey: Survey) -> Grid:
    height, width = survey.sides_km
    cell_km = CELL.read(
        run, max(_SURFACE_CELLS * survey.cell_km, math.sqrt(height * width / _MOST_DEFAULT_NODES))
    )
    return Grid(
        np.broadcast_to(np.float32(0), (math.ceil(height / cell_km), math.ceil(width / cell_km))),
        cell_km,
        cell_km,
    )


def _on_survey(survey: Survey, box: Box, coarse: Grid, blank: Array) -> Array:
    rows, columns = coarse.index(
        *survey.cells().position(np.arange(box.top, box.bottom), np.arange(box.left, box.right))
    )
    values = resize(coarse.values, rows, columns)
    values[
        blank[np.rint(rows).astype(np.intp)][:, np.rint(columns).astype(np.intp)]
        | np.isnan(survey.band.read(box))
    ] = np.nan
    return values
