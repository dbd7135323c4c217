"""The report of a spectral method, with all that Nunez Demarco et al. (2020) ask authors to state."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ...algorithms.curie.estimate import Method, Options
from ...algorithms.messages import tr
from ..about import VERSION
from ..curie.choices import EDGE_OPTIONS
from ..curie.estimating import WindowFit
from ..io.feature_writer import Columns
from ..io.survey import Survey
from ..run import Run
from ..styles.fields import FIELDS
from ..styles.ramps import DEPTH
from .maps import points_figure
from .page import Report
from .spectrum import draw_fits, verdict
from .tally import Tally

MOST_SPECTRA = 9
_MOST_ROWS = 60


def curie_report(
    report: Report,
    run: Run,
    method: Method,
    survey: Survey,
    rows: Columns,
    tally: Tally,
    fits: Sequence[WindowFit],
    options: Options,
    treatment: dict[str, Any],
) -> None:
    report.heading(tr("Result"))
    ok = rows["status"] == "ok"
    if ok.any():
        low, middle, high = np.percentile(rows["zb_km"][ok], [0, 50, 100])
        width = np.median((rows["zb_high_km"] - rows["zb_low_km"])[ok]) / 2
        report.paragraph(
            tr(
                "Where it is resolved, the bottom lies at {low:.1f} to {high:.1f} km, with a median of "
                "{middle:.1f} km and a typical uncertainty of {width:.1f} km. Deep bottoms are the ones "
                "that go unresolved.",
                low=low,
                high=high,
                middle=middle,
                width=width,
            )
        )
    tally.write(report)
    points_figure(
        report,
        survey.layout.crs,
        rows,
        "zb_km",
        DEPTH,
        tr("Depth to bottom (km)"),
        tr("Each symbol is the centre of a window."),
    )
    if fits:
        ordered = sorted(fits, key=lambda fit: fit.number)
        chosen = [
            ordered[i] for i in np.unique(np.linspace(0, len(ordered) - 1, MOST_SPECTRA).round().astype(int))
        ]
        report.heading(tr("Spectra"))
        caption = tr("Up to {count} windows, evenly chosen. Bars are one standard error.", count=MOST_SPECTRA)
        report.figure(partial(draw_fits, fits=chosen), caption, (10, 3.1 * -(-len(chosen) // 3) + 0.4))
    report.heading(tr("Windows"))
    names = [name for name in ("zt_km", "beta", "alpha", "zb_plain", "misfit") if name in rows]
    listed = np.flatnonzero(~np.isnan(rows["zt_km"]))
    table = [
        {name: values[index] for name, values in rows.items()}
        for index in listed[:: listed.size // _MOST_ROWS + 1]
    ]
    report.table(
        [
            tr("Window"),
            tr("Bottom, with its 68% interval"),
            *(tr(FIELDS[name]) for name in names),
            tr("Flags"),
        ],
        [
            (
                str(row["window"]),
                verdict(row),
                *(row[name] for name in names),
                row["flags"].replace(",", ", "),
            )
            for row in table
        ],
    )
    if len(table) < rows["zt_km"].size:
        report.paragraph(tr("The layer of points has every window."))
    report.heading(tr("Methods paragraph"))
    report.paragraph(" ".join(_methods(run, method, survey, rows, options, treatment)))


def _methods(
    run: Run, method: Method, survey: Survey, rows: Columns, options: Options, treatment: dict[str, Any]
) -> list[str]:
    layout = (
        tr("at given centres")
        if "CENTRES" in run.settings
        else tr("overlapping by {share}%", share=run.settings["OVERLAP_PERCENT"])
    )
    sentences = [
        tr(
            "Depths were computed with MagDepth {version} ({method}; {source}) from a grid of {cell:.3g} km "
            "cells, in square windows of {size:.0f} km {layout}.",
            version=VERSION,
            method=run.algorithm.displayName(),
            source=run.algorithm.SOURCE,
            cell=survey.cell_km,
            size=np.nanmedian(rows["window_km"]),
            layout=layout,
        ),
        tr(
            "No filter or reduction to the pole was applied at this step. A plane was removed from each "
            "window, and windows over {empty:g}% empty were rejected. Edge treatment: {edges}. Ring "
            "averages: {averaging}.",
            empty=100 * treatment["most_empty"],
            edges=next(tr(label) for label, edges in EDGE_OPTIONS if edges is treatment["edges"]),
            averaging=tr("Mean of the logarithm") if treatment["log_first"] else tr("Logarithm of the mean"),
        ),
    ]
    for prefix, sentence in (
        ("fit", tr("The curve was fitted by maximum likelihood from {low:.3f} to {high:.3f} rad/km.")),
        ("z0", tr("The centroid was fitted from {low:.3f} to {high:.3f} rad/km.")),
        ("zt", tr("The top was fitted from {low:.3f} to {high:.3f} rad/km.")),
    ):
        if np.isfinite(rows.get(f"{prefix}_k_min", np.nan)).any():
            sentences.append(
                sentence.format(
                    low=np.nanmin(rows[f"{prefix}_k_min"]), high=np.nanmax(rows[f"{prefix}_k_max"])
                )
            )
    if method is Method.FRACTAL:
        prior = np.isfinite(options.beta.deviation)
        sentences.append(
            tr(
                "Beta was held to {mean:g} with a standard deviation of {sd:g}.",
                mean=options.beta.mean,
                sd=options.beta.deviation,
            )
            if prior
            else tr("Beta was free.")
        )
    if np.isfinite(rows.get("alpha", np.nan)).any():
        sentences.append(
            tr(
                "Alpha was {low:.2f} to {high:.2f}.",
                low=np.nanmin(rows["alpha"]),
                high=np.nanmax(rows["alpha"]),
            )
        )
    if np.isfinite(options.top.deviation):
        sentences.append(
            tr(
                "The top was held to known depths with a standard deviation of {sd:g} km.",
                sd=options.top.deviation,
            )
        )
    sentences.append(
        tr(
            "Intervals hold 68%, and depths are below a datum {height:g} m under the sensor. The bottom was "
            "resolved in {share:.0f}% of the windows.",
            height=1000 * options.sensor_height_km,
            share=100 * np.mean(rows["status"] == "ok"),
        )
    )
    return sentences
