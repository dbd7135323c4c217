"""The algorithm that the six spectral methods share. Each adds its name, its help and its own parameters."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, ClassVar

import numpy as np

from ...algorithms.columns import Columns, joined
from ...algorithms.curie.estimate import Flag, Method, Options
from ...algorithms.errors import InputError
from ...algorithms.messages import mark, tr
from ...algorithms.progress import part
from ..base import Algorithm, Group
from ..io.grids.survey import Survey
from ..io.places.crs import Crs
from ..io.places.shapes import Points
from ..parameters.execution import EXECUTION
from ..parameters.levels import SENSOR_HEIGHT_M, sensor_height_km
from ..parameters.outputs import REPORT, FeatureOutput
from ..parameters.rasters import GRID
from ..parameters.simple import Parameter, flatten
from ..parameters.tables import TABLE
from ..report.curie import MOST_SPECTRA, curie_report
from ..report.papers_plots import plotted_numbers
from ..report.tally import Tally
from ..run import Run
from ..styles.qml import VectorStyle
from .choices import MODEL_ERROR, PLOT_UNITS, WindowChoice
from .estimating import Batch, WindowFit, estimate
from .rasters import RASTER_WINDOWS, RASTERS, write_rasters
from .windows import Centres

OUTPUT = FeatureOutput(
    "OUTPUT",
    mark("Curie depth windows"),
    mark("A point for every window, with its depths, interval, status and flags."),
)
SCAN = FeatureOutput(
    "SCAN",
    mark("Scan of alpha"),
    mark("The centroid depths and the misfit at each trial alpha, for each window."),
    optional=True,
    kind=TABLE,
)
SPECTRA = FeatureOutput(
    "SPECTRA",
    mark("Plotted spectra"),
    mark("The numbers in the plots, for every ring of every window."),
    optional=True,
    kind=TABLE,
)


class CurieAlgorithm(Algorithm):
    """``OWN`` maps fields of ``Options`` to the parameters that give them."""

    GROUP = Group.CURIE
    METHOD: ClassVar[Method]
    OWN: ClassVar[dict[str, Any]]
    EXTRA: ClassVar[tuple[Parameter, ...]] = ()

    def declared(self) -> Iterator[Parameter]:
        inputs = (
            GRID,
            WindowChoice(self.METHOD),
            SENSOR_HEIGHT_M,
            *self.OWN.values(),
            RASTER_WINDOWS,
            PLOT_UNITS,
            MODEL_ERROR,
            EXECUTION,
        )
        return flatten((*inputs, OUTPUT, *RASTERS, *self.EXTRA, SPECTRA, REPORT))

    def options(self, run: Run, survey: Survey, centres: Centres) -> Options:
        own = {
            name: choice.read(run, survey, centres) if name == "top" else choice.read(run)
            for name, choice in self.OWN.items()
        }
        given = {name: value for name, value in own.items() if value is not None}
        return Options(sensor_height_km(run), model_error=MODEL_ERROR.read(run), **given)

    def compute(self, run: Run) -> None:
        survey, windows = GRID.read(run), WindowChoice(self.METHOD)
        centres, treatment = windows.centres(run, survey), windows.treatment(run)
        options, tally = self.options(run, survey, centres), Tally(Flag)
        scan = SCAN.open(run, Crs(), VectorStyle()) if SCAN in self.EXTRA and SCAN.wanted(run) else None
        spectra = SPECTRA.open(run, Crs(), VectorStyle()) if SPECTRA.wanted(run) else None
        flags = np.zeros(centres.x.size, int)
        parts: list[Columns] = []
        shown: list[WindowFit] = []
        for batch in estimate(
            survey,
            centres,
            self.METHOD,
            options,
            treatment,
            EXECUTION.workers(run),
            part(run.progress, 0.05, 0.9),
        ):
            parts.append({"window": batch.indices + 1, **batch.columns()})
            tally.add(batch.estimates.flags, batch.estimates.status == "ok")
            flags[batch.indices] = batch.estimates.flags
            live = np.flatnonzero(~np.isnan(batch.spectra.power[:, 0]))
            if spectra and live.size:
                spectra.add(None, joined([plotted_numbers(fit) for fit in batch.windows(live)]))
            share = int(np.ceil(2 * MOST_SPECTRA * batch.indices.size / centres.x.size))
            if REPORT.wanted(run):
                shown += batch.windows(live[:: max(live.size // share, 1)])
            if scan:
                scan.add(None, _scan_rows(batch))
        if not parts:
            raise InputError(tr("No window centre lies on the grid: check the centres and their CRS."))
        rows = _all_rows(centres, joined(parts))
        _log(run, tally, rows)
        points = OUTPUT.open(run, survey.layout.crs, VectorStyle("zb_km", size_mm=3.5))
        points.add(Points(centres.x, centres.y), rows)
        write_rasters(run, survey, centres, rows, flags)
        report = REPORT.open(run)
        if report:
            curie_report(report, run, self.METHOD, survey, points.sample, tally, shown, options, treatment)


def _all_rows(centres: Centres, found: Columns) -> Columns:
    """A row for every centre, in order. One that is off the raster is rejected for its gaps."""
    missing = {"status": "rejected", "flags": "gaps", "empty_pct": 100.0}
    rows = {}
    for name, values in found.items():
        rows[name] = np.full(
            centres.x.size, missing.get(name, 0 if values.dtype.kind == "i" else np.nan), values.dtype
        )
        rows[name][found["window"] - 1] = values
    rows["window"] = np.arange(1, centres.x.size + 1)
    return {**rows, **({"dist_km": centres.fields["dist_km"]} if "dist_km" in centres.fields else {})}


def _scan_rows(batch: Batch) -> Columns:
    scan = batch.estimates.scan
    order, live = np.argsort(scan["alpha"], axis=1, kind="stable"), ~np.isnan(scan["alpha"][:, 0])
    columns = {"window": np.repeat(batch.indices[:, None] + 1, order.shape[1], axis=1)}
    columns.update(
        {name: np.take_along_axis(values, order, axis=1) for name, values in scan.items()},
        chosen=order == order.shape[1] - 1,
    )
    # A chosen alpha that is also a trial stands once.
    keep = live[:, None] & (np.diff(columns["alpha"], axis=1, append=np.inf) != 0)
    return {name: values[keep] for name, values in columns.items()}


def _log(run: Run, tally: Tally, rows: Columns) -> None:
    run.info(tr("Windows: {summary}", summary=tally.summary()))
    bounded, count = np.count_nonzero(rows["status"] == "lower_bound"), rows["status"].size
    if 2 * tally.accepted < count:
        run.warn(
            tr(
                "Only {accepted:,} of {count:,} windows give a depth, and {bounded:,} a lower bound. The "
                "flags say why; larger windows often help.",
                accepted=tally.accepted,
                count=count,
                bounded=bounded,
            )
        )
    if tally.flags["band_invalid"]:
        run.warn(
            tr(
                "In {count:,} windows a slope is fitted outside its valid band, which biases the depth. The "
                "interval allows for that.",
                count=tally.flags["band_invalid"],
            )
        )
