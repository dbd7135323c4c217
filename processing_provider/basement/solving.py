"""What the basement methods share: their settings, and the way from picks to rows."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ...algorithms.basement import solutions as core
from ...algorithms.basement.above_ground import AboveGround
from ...algorithms.basement.solutions import Flag, Picks, Solutions, solve
from ...algorithms.columns import Columns
from ...algorithms.errors import InputError
from ...algorithms.flags import flag_names
from ...algorithms.grid import Array, Grid
from ...algorithms.messages import mark, tr
from ...algorithms.progress import Progress
from ...algorithms.resample import bilinear
from ..io.grids.frames import Frame
from ..io.grids.survey import Survey
from ..io.grids.tiles import Tile
from ..io.outputs.feature_writer import FeatureWriter
from ..io.places.shapes import Points
from ..parameters.execution import EXECUTION
from ..parameters.levels import Levels, sensor_height_km
from ..parameters.outputs import FeatureOutput
from ..parameters.simple import Number, Switch
from ..report.maps import points_figure
from ..report.page import Report
from ..report.tally import Tally
from ..run import Run
from ..styles.qml import VectorStyle
from ..styles.ramps import DEPTH

KEEP_REJECTED = Switch(
    "KEEP_REJECTED", mark("Also write rejected solutions"), mark("Each has its reasons in the flags field.")
)
MIN_QUALITY = Number(
    "MIN_QUALITY",
    mark("Least quality"),
    mark("Solutions below it are rejected as interference. 1 is a lone source."),
    core.MIN_QUALITY,
    advanced=True,
    minimum=0,
    maximum=1,
)
NOISE_NT = Number(
    "NOISE_NT",
    mark("Noise (nT)"),
    mark("Solutions that this much white noise could make are rejected. Blank estimates it from the data."),
    optional=True,
    advanced=True,
    minimum=0,
)
SCREENING = (KEEP_REJECTED, MIN_QUALITY, NOISE_NT)
MAX_DEPTH_KM = Number(
    "MAX_DEPTH_KM",
    mark("Greatest depth (km)"),
    mark("Below the continued level, by the infinite model. Blank is 200 cells."),
    optional=True,
    advanced=True,
    positive=True,
)
STRUCTURAL_INDEX = Number(
    "STRUCTURAL_INDEX",
    mark("Structural index"),
    mark("For the infinite model: 0 contact, 1 dyke or sill, 2 pipe or cylinder, 3 sphere."),
    0.0,
    minimum=0,
    maximum=3,
)
SOLUTIONS = FeatureOutput(
    "OUTPUT", mark("Depth solutions"), mark("Points with depths in km below the datum.")
)
SOLUTION_STYLE = VectorStyle("zt_km")
_MEASURES = {
    "strike": "strike_deg",
    "gradient": "grad_nt_km",
    "analytic_signal": "grad_nt_km",
    "wavenumber": "lw_rad_km",
    "error_km": "error_km",
}
_PICKS_AT_ONCE = 200_000
_STATUS = np.array(["rejected", "ok"], object)


def solution_columns(found: Solutions, keep: Array, structural_index: float | None = None) -> Columns:
    picks = found.picks
    columns = {
        "zt_km": found.zt_km,
        **({"zt_inf_km": found.zt_inf_km, "zb_km": found.zb_km} if picks.finite else {}),
    }
    if structural_index is not None:
        columns["struct_idx"] = np.where(np.isnan(found.zb_km), structural_index, found.depth_ratio)
    columns.update(
        {_MEASURES[name]: values for name, values in picks.extra.items()},
        sed_km=found.sediment_km,
        quality=picks.quality,
    )
    return {
        **{name: values[keep] for name, values in columns.items()},
        "status": _STATUS[found.ok[keep].astype(np.intp)],
        "flags": flag_names(found.flags[keep], Flag),
    }


def log_tally(run: Run, tally: Tally, above: AboveGround) -> None:
    run.info(tr("Solutions: {summary}", summary=tally.summary()))
    if tally.total and tally.flags["no_bottom"] > 0.99 * tally.total:
        raise InputError(
            tr("The bottom has no value under the data: give one that covers them, and check its CRS.")
        )
    if text := above.warning():
        run.warn(text)
    if not tally.accepted:
        run.warn(
            tr("No solution is accepted. Write the rejected ones to see why; more continuation often helps.")
        )
    elif tally.flags["no_finite_solution"] > tally.accepted:
        run.warn(
            tr(
                "Most sources are too broad for the given bottom: check that it is deep enough, and in the "
                "right units."
            )
        )


@dataclass(frozen=True, eq=False)
class Batch:
    """The solutions of one tile. ``owned`` marks those that are its own and not a neighbour's."""

    tile: Tile
    found: Solutions
    x: Array
    y: Array
    owned: Array


class GridSolver:
    """Runs a picker over a survey and writes its solutions to ``output``."""

    def __init__(self, run: Run, survey: Survey, levels: Levels, output: FeatureOutput = SOLUTIONS) -> None:
        self.run, self.survey, self.levels = run, survey, levels
        self.noise = NOISE_NT.read(run, survey.noise)
        self.writer: FeatureWriter | None = (
            output.open(run, survey.layout.crs, SOLUTION_STYLE) if output.wanted(run) else None
        )
        self.tally, self._above = Tally(Flag), AboveGround()

    def batches(
        self,
        prepare: Callable[[Frame, Grid], Callable[..., Any]],
        arrays: float,
        reach_km: float,
        progress: Progress,
        structural_index: float | None = None,
    ) -> Iterator[Batch]:
        run = self.run
        height_km, min_quality, keep_rejected = (
            sensor_height_km(run),
            MIN_QUALITY.read(run),
            KEEP_REJECTED.read(run),
        )
        tiling = EXECUTION.tiling(run, self.survey, arrays, reach_km)
        for tile, picks in tiling.map(prepare, EXECUTION.workers(run), progress):
            x, y, owned, bottom, ground = self._place(tile, picks)
            found = solve(
                picks, sensor_height_km=height_km, bottom_km=bottom, ground_km=ground, min_quality=min_quality
            )
            self.tally.add(found.flags[owned], found.ok[owned])
            self._above.add(found, owned)
            if self.writer:
                keep = owned if keep_rejected else owned & found.ok
                columns = solution_columns(found, keep, structural_index)
                if "strike_deg" in columns:
                    north = tile.frame.azimuths(tile.frame.true_north, tile.cells)
                    place = north.index(picks.easting_km[keep], picks.northing_km[keep])
                    turn = bilinear(
                        np.pad(north.values, 1, "reflect", reflect_type="odd"), place[0] + 1, place[1] + 1
                    )
                    columns["strike_deg"] = (columns["strike_deg"] - turn) % 180
                self.writer.add(Points(x[keep], y[keep]), columns)
            yield Batch(tile, found, x, y, owned)
        log_tally(run, self.tally, self._above)

    def _place(self, tile: Tile, picks: Picks) -> tuple[Array, ...]:
        """Positions, ownership, bottom and ground; in parts, so that a cancel is heard."""
        parts = []
        for start in range(0, max(picks.flags.size, 1), _PICKS_AT_ONCE):
            self.run.check()
            some = slice(start, start + _PICKS_AT_ONCE)
            x, y = tile.frame.to_map(picks.easting_km[some], picks.northing_km[some])
            parts.append((x, y, tile.owns(x, y), *self.levels.at(self.survey.layout.crs, x, y)))
        return tuple(None if column[0] is None else np.concatenate(column) for column in zip(*parts))

    def report(self, report: Report | None) -> None:
        if report is None:
            return
        report.heading(tr("Solutions"))
        self.tally.write(report)
        if self.writer:
            caption = tr("Depth to the top of each source, below the datum. Large results are thinned.")
            points_figure(
                report,
                self.survey.layout.crs,
                self.writer.sample,
                "zt_km",
                DEPTH,
                tr("Depth to top (km)"),
                caption,
            )
