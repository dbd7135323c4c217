from __future__ import annotations

from functools import partial

import numpy as np

from ...algorithms.basement import tilt
from ...algorithms.basement.contour import chains
from ...algorithms.grid import Array
from ...algorithms.messages import mark
from ...algorithms.progress import Progress, part
from .. import sources
from ..base import Algorithm, Group
from ..io.outputs.feature_writer import FeatureWriter
from ..io.places.shapes import Paths
from ..parameters.execution import EXECUTION
from ..parameters.levels import CONTINUATION_M, SENSOR_HEIGHT_M, LevelChoice, continuation_km
from ..parameters.outputs import REPORT, FeatureOutput, RasterOutput
from ..parameters.rasters import AnomalyGrid
from ..parameters.simple import Number
from ..parameters.tables import LINES
from ..run import Run
from ..styles.qml import RasterStyle
from ..styles.ramps import DEPTH
from .solving import MAX_DEPTH_KM, SCREENING, SOLUTION_STYLE, SOLUTIONS, Batch, GridSolver

TILT_ARRAYS = 14
_LINE_POINTS = 16

GRID = AnomalyGrid(
    mark("Anomaly reduced to the pole (nT)"),
    mark("From Reduce to the pole. Without that step the depths are wrong."),
)
LEVELS = LevelChoice()
ANGLE = Number(
    "ANGLE",
    mark("Tilt angle (degrees)"),
    mark(
        "Depth is read from the contours at plus and minus this angle. A small one suffers less from "
        "neighbours."
    ),
    tilt.ANGLE,
    minimum=5,
    maximum=60,
)
CONTACTS = FeatureOutput(
    "OUTPUT_LINES",
    mark("Contacts"),
    mark("The accepted parts of the zero contour, in short pieces with their mean depth."),
    optional=True,
    kind=LINES,
)
BAND = RasterOutput(
    "OUTPUT_BAND",
    mark("Tilt-depth band"),
    mark("The cells between the two contours, each with the depth of its contact in km."),
    optional=True,
)


class TiltDepth(Algorithm):
    NAME = "tiltdepth"
    TITLE = mark("Tilt-depth")
    GROUP = Group.BASEMENT
    HELP = (
        mark(
            "Finds contacts on the zero contour of the tilt angle, and their depths from the spacing of the "
            "contours beside it."
        ),
        mark(
            "It assumes long vertical contacts and a field reduced to the pole. Flight lines should be no "
            "farther apart than the depth. Give a bottom where the crust is thin."
        ),
    )
    SOURCE = f"{sources.TILT}; {sources.WAVENUMBER}"
    PARAMETERS = (
        GRID,
        SENSOR_HEIGHT_M,
        CONTINUATION_M,
        ANGLE,
        LEVELS,
        *SCREENING,
        MAX_DEPTH_KM,
        EXECUTION,
        SOLUTIONS,
        CONTACTS,
        BAND,
        REPORT,
    )

    def compute(self, run: Run) -> None:
        levels, survey = LEVELS.read(run), GRID.read(run)
        height_km = continuation_km(run, survey.steady_height_km(1))
        solver = GridSolver(run, survey, levels)
        lines = CONTACTS.open(run, survey.layout.crs, SOLUTION_STYLE)
        band = BAND.open(run, survey.layout, RasterStyle(DEPTH, "km"))
        picker = partial(
            tilt.tilt_picks,
            angle=ANGLE.read(run),
            continuation_km=height_km,
            noise=solver.noise,
            deepest_km=MAX_DEPTH_KM.read(run, tilt.DEEPEST_CELLS * survey.cell_km),
            lines=CONTACTS.wanted(run),
            band=BAND.wanted(run),
        )
        arrays = TILT_ARRAYS + 4 * BAND.wanted(run)
        for batch in solver.batches(lambda *_: picker, arrays, 5 * height_km, part(run.progress, 0.05, 0.9)):
            if CONTACTS.wanted(run):
                _write_lines(lines, batch, run.in_background(partial(_pieces, batch), run.check))
            if BAND.wanted(run):
                depths = np.append(np.where(batch.found.ok, batch.found.zt_km, np.nan), np.nan).astype(
                    np.float32
                )
                band.write(
                    batch.tile.on_pixels(depths[batch.found.picks.band], run.check, smooth=False),
                    batch.tile.pixels,
                )
        solver.report(REPORT.open(run))


def _pieces(batch: Batch, progress: Progress) -> tuple[Array, Array]:
    """Runs of accepted points, cut short enough for one depth to describe each. Neighbours share a point."""
    following, ok = batch.found.picks.following, batch.found.ok
    joined = (
        (following >= 0)
        & batch.owned
        & ok
        & ok[following]
        & (np.abs(batch.x - batch.x[following]) < _widest_step(batch))
    )
    order, starts = chains(np.where(joined, following, -1))
    place = np.arange(order.size) - np.repeat(starts[:-1], np.diff(starts))
    left = np.repeat(starts[1:], np.diff(starts)) - np.arange(order.size) - 1
    cut = (place % _LINE_POINTS == 0) & (place > 0) & (left > 2)
    ends = np.cumsum(1 + cut)
    return np.repeat(order, 1 + cut), np.append(ends[cut | (place == 0)] - 1, ends[-1:] if order.size else 0)


def _widest_step(batch: Batch) -> float:
    """A line must not run back across the map where longitudes wrap."""
    crs = batch.tile.survey.layout.crs
    return 180 / crs.unit if crs.geographic else np.inf


def _write_lines(writer: FeatureWriter, batch: Batch, pieces: tuple[Array, Array]) -> None:
    order, starts = pieces
    picks, piece = batch.found.picks, np.repeat(np.arange(starts.size - 1), np.diff(starts))
    steps = np.hypot(np.diff(picks.easting_km[order]), np.diff(picks.northing_km[order])) * (
        np.diff(piece) == 0
    )
    means = {"zt_km": batch.found.zt_km, "zt_inf_km": batch.found.zt_inf_km, "quality": picks.quality}
    writer.add(
        Paths(batch.x[order], batch.y[order], starts),
        {
            **{name: np.bincount(piece, values[order]) / np.diff(starts) for name, values in means.items()},
            "length_km": np.bincount(piece[1:], steps).astype(float),
        },
    )
