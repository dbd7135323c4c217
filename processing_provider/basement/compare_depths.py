from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...algorithms.basement.compare import Comparison, compare_depths
from ...algorithms.checks import typical_value
from ...algorithms.errors import InputError
from ...algorithms.grid import Array
from ...algorithms.messages import mark, tr
from .. import sources
from ..base import Algorithm, Group
from ..io.grids.surface import Surface
from ..io.places.crs import Crs
from ..io.places.layout import Layout
from ..io.places.shapes import Points
from ..io.tables.table import Table
from ..parameters.outputs import REPORT, FeatureOutput, NumberOutput, RasterOutput
from ..parameters.rasters import DepthUnits
from ..parameters.simple import Number
from ..parameters.tables import TABLE, Field, FieldOfAnyLayer, Located, RasterOrFeatures
from ..report.maps import points_figure
from ..run import Run
from ..styles.qml import RasterStyle, VectorStyle
from ..styles.ramps import ANOMALY, DEPTH

_MOST_CELLS = 100_000
_DEEPEST_KM = 200.0

INPUT = RasterOrFeatures(
    "INPUT", mark("Estimated depths (km)"), mark("A raster, or points such as depth solutions.")
)
FIELD = FieldOfAnyLayer(
    "FIELD",
    mark("Estimate field"),
    mark("For points: the name of the field that holds the depths."),
    "zt_km",
    optional=True,
)
REFERENCE = RasterOrFeatures(
    "REFERENCE",
    mark("Reference depths"),
    mark("Wells, seismic picks or a raster, from the same datum as the estimates."),
)
REFERENCE_FIELD = FieldOfAnyLayer(
    "REFERENCE_FIELD",
    mark("Reference field"),
    mark("For points: the name of the field that holds the depths."),
    optional=True,
    parent="REFERENCE",
)
UNITS = DepthUnits("REFERENCE", mark("Units of the reference"), mark("Sign of the reference"))
RADIUS_KM = Number(
    "RADIUS_KM",
    mark("Greatest distance (km)"),
    mark("Where both are points, each reference takes the median of the estimates within this distance."),
    5.0,
    positive=True,
)
OUTPUT = FeatureOutput(
    "OUTPUT", mark("Differences"), mark("Each pair, with its difference and its calibrated estimate.")
)
TABLE_OUTPUT = FeatureOutput(
    "STATISTICS", mark("Statistics"), mark("One row for each statistic."), optional=True, kind=TABLE
)
CALIBRATED = FeatureOutput(
    "OUTPUT_CALIBRATED",
    mark("Calibrated points"),
    mark("All the estimates with the regional correction, if they are points."),
    optional=True,
)
CALIBRATED_RASTER = RasterOutput(
    "OUTPUT_RASTER",
    mark("Calibrated raster"),
    mark("The estimates with the regional correction, if they are a raster."),
    optional=True,
)
DIFFERENCE = RasterOutput(
    "OUTPUT_DIFFERENCE",
    mark("Difference raster"),
    mark("Estimate less reference, if both are rasters."),
    optional=True,
)
STATISTICS = tuple(
    NumberOutput(name, label, "")
    for name, label in (
        ("COUNT", mark("Number of pairs")),
        ("BIAS_KM", mark("Mean of estimate less reference (km)")),
        ("RMS_KM", mark("Root-mean-square error (km)")),
        ("MEAN_ERROR_KM", mark("Mean absolute error (km)")),
        ("MEDIAN_ERROR_KM", mark("Median absolute error (km)")),
        ("R", mark("Correlation")),
        ("SLOPE", mark("Slope of reference on estimate")),
        ("INTERCEPT_KM", mark("Intercept of reference on estimate (km)")),
        ("CALIBRATED_RMS_KM", mark("Cross-validated rms error after calibration (km)")),
        ("BASELINE_RMS_KM", mark("Cross-validated rms error of a constant depth (km)")),
    )
)


@dataclass(frozen=True, eq=False)
class _Depths:
    """Values at points. A raster gives a lattice of its cells, and can also be looked up elsewhere."""

    crs: Crs
    x: Array
    y: Array
    values: Array
    table: Table | None = None
    raster: tuple[Surface, Layout] | None = None


def _read(run: Run, source: RasterOrFeatures, field: Field, factor: float) -> _Depths:
    raster = source.raster(run)
    surface = raster.read(run, factor) if raster else None
    if surface and surface.band:
        layout = surface.band.layout
        skip = int(np.ceil(np.sqrt(layout.rows * layout.columns / _MOST_CELLS)))
        x, y = (
            a.ravel()
            for a in layout.to_map(
                np.arange(0.5, layout.rows, skip)[:, None], np.arange(0.5, layout.columns, skip)
            )
        )
        depths = _Depths(layout.crs, x, y, surface.at(layout.crs, x, y), raster=(surface, layout))
    else:
        name = field.read(run)
        if not name:
            raise InputError(tr("{name} is needed: give it a value.", name=field.title))
        table = Located(source).read(run, [name], keep_all=source is INPUT and CALIBRATED.wanted(run))
        depths = _Depths(
            table.crs,
            *table.positions(),
            np.where(table.accepted(), table.numbers(name) * factor, np.nan),
            table,
        )
    typical = typical_value(depths.values)
    if abs(typical) > _DEEPEST_KM:
        raise InputError(
            tr(
                "{name} is about {depth:.0f} km, which looks like metres: give it in km or set its units.",
                name=source.title,
                depth=typical,
            )
        )
    return depths


def _pairs(run: Run, estimate: _Depths, reference: _Depths) -> tuple[Array, Array, Array, Array]:
    """Positions in the estimates' CRS, estimates and references."""
    if reference.raster:
        return (
            estimate.x,
            estimate.y,
            estimate.values,
            reference.raster[0].at(estimate.crs, estimate.x, estimate.y),
        )
    x, y = reference.crs.to(estimate.crs, reference.x, reference.y)
    if estimate.raster:
        return x, y, estimate.raster[0].at(estimate.crs, x, y), reference.values
    known, wanted = (
        np.isfinite(estimate.x + estimate.y + estimate.values),
        np.flatnonzero(np.isfinite(x + y + reference.values)),
    )
    tree, values = (
        cKDTree(estimate.crs.to_space(estimate.x[known], estimate.y[known])),
        estimate.values[known],
    )
    medians, radius_km = np.full(x.size, np.nan), RADIUS_KM.read(run)
    for index, point in zip(wanted, estimate.crs.to_space(x[wanted], y[wanted])):
        run.progress(0.2 + 0.6 * index / x.size)
        near = tree.query_ball_point(point, radius_km)
        medians[index] = np.median(values[near]) if near else np.nan
    return x, y, medians, reference.values


class CompareDepths(Algorithm):
    NAME = "comparedepths"
    TITLE = mark("Compare depths")
    GROUP = Group.BASEMENT
    HELP = (
        mark("Scores estimated depths against wells or a reference grid, and fits a regional correction."),
        mark(
            "The correction is a straight line, tested on strips of the area that it was not fitted to. It "
            "is worth using only if it beats a constant depth."
        ),
    )
    SOURCE = sources.TILT
    PARAMETERS = (
        Located(INPUT),
        FIELD,
        REFERENCE,
        REFERENCE_FIELD,
        UNITS,
        RADIUS_KM,
        OUTPUT,
        TABLE_OUTPUT,
        CALIBRATED,
        CALIBRATED_RASTER,
        DIFFERENCE,
        REPORT,
        *STATISTICS,
    )

    def compute(self, run: Run) -> None:
        estimate, reference = (
            _read(run, INPUT, FIELD, 1.0),
            _read(run, REFERENCE, REFERENCE_FIELD, UNITS.factor(run)),
        )
        pairs = _pairs(run, estimate, reference)
        x, y, found, truth = (values[np.isfinite(sum(pairs))] for values in pairs)
        result = compare_depths(found, truth, estimate.crs.to_space(x, y))
        if np.median(found) > 0 > np.percentile(truth, 90):
            raise InputError(
                tr(
                    "The reference depths are negative and the estimates positive: set the sign of the "
                    "reference."
                )
            )
        for output in STATISTICS:
            output.write(run, getattr(result, output.name.lower()))
        run.info(
            tr(
                "{count:,} pairs: bias {bias:.2f} km, rms error {rms:.2f} km, r = {r:.2f}.",
                count=result.count,
                bias=result.bias_km,
                rms=result.rms_km,
                r=result.r,
            )
        )
        if result.calibrated_rms_km >= result.baseline_rms_km:
            run.warn(
                tr(
                    "Even calibrated, the estimates predict the reference no better than one constant depth "
                    "does."
                )
            )
        differences = OUTPUT.open(run, estimate.crs, VectorStyle("diff_km", ramp=ANOMALY, size_mm=2.2))
        differences.add(
            Points(x, y),
            {"est_km": found, "ref_km": truth, "diff_km": found - truth, "calib_km": result.calibrate(found)},
        )
        names, values = zip(*vars(result).items())
        TABLE_OUTPUT.open(run, Crs(), VectorStyle()).add(
            None, {"statistic": np.array(names, object), "value": np.array(values, float)}
        )
        _write_calibrated(run, estimate, reference, result)
        report = REPORT.open(run)
        if report:
            report.table(
                [tr("Statistic"), tr("Value")],
                [(tr(o.label), getattr(result, o.name.lower())) for o in STATISTICS],
            )
            report.figure(
                partial(_cross_plot, found, truth, result),
                tr("Reference against estimate, with the line of equality and the correction."),
                (6, 5.5),
            )
            points_figure(
                report,
                estimate.crs,
                differences.sample,
                "diff_km",
                ANOMALY,
                tr("Estimate less reference (km)"),
                tr("Red is too deep, and blue too shallow."),
            )


def _write_calibrated(run: Run, estimate: _Depths, reference: _Depths, result: Comparison) -> None:
    possible = {
        CALIBRATED: estimate.table,
        CALIBRATED_RASTER: estimate.raster,
        DIFFERENCE: estimate.raster and reference.raster,
    }
    for output, inputs in possible.items():
        if output.wanted(run) and not inputs:
            run.warn(
                tr("{name} does not apply to these kinds of input, and is not written.", name=output.title)
            )
    if estimate.table and CALIBRATED.wanted(run):
        rows = estimate.table.with_columns({"calib_km": result.calibrate(estimate.values)})
        CALIBRATED.open(run, estimate.crs, VectorStyle("calib_km")).add(estimate.table.points, rows)
    if estimate.raster:
        surface, layout = estimate.raster
        calibrated = CALIBRATED_RASTER.open(run, layout, RasterStyle(DEPTH, "km"))
        difference = (
            DIFFERENCE.open(run, layout, RasterStyle(ANOMALY, "km"))
            if reference.raster and DIFFERENCE.wanted(run)
            else None
        )
        for strip in layout.box.strips(256):
            values = surface.on(layout, strip)
            calibrated.write(result.calibrate(values), strip)
            if difference and reference.raster:
                difference.write(values - reference.raster[0].on(layout, strip), strip)


def _cross_plot(found: Array, truth: Array, result: Comparison, figure: Any) -> None:
    axes, skip = figure.subplots(), found.size // 5000 + 1
    ends = np.array([min(found.min(), truth.min()), max(found.max(), truth.max())])
    axes.plot(found[::skip], truth[::skip], ".", color="#2c5784", alpha=0.7 if found.size < 500 else 0.2)
    axes.plot(ends, ends, "--", color="#777777", label="1:1")
    axes.plot(
        ends,
        result.calibrate(ends),
        color="#d1495b",
        label=f"{result.slope:.2f} x {result.intercept_km:+.2f}",
    )
    axes.set(xlabel=tr("Estimated depth (km)"), ylabel=tr("Reference depth (km)"))
    axes.legend()
