"""Geotherms at points: their flags, their table and their figure."""

from __future__ import annotations

from enum import IntFlag
from functools import partial
from typing import Any, Callable

import numpy as np

from ...algorithms.columns import Columns
from ...algorithms.errors import InputError
from ...algorithms.flags import flag_names
from ...algorithms.grid import Array
from ...algorithms.messages import mark, tr
from ..io.places.crs import Crs
from ..io.tables.table import Table
from ..parameters.outputs import REPORT, FeatureOutput
from ..parameters.rock import SURFACE_C
from ..parameters.tables import TABLE, Features, Field, Located, NumberOrField
from ..report.tally import Tally
from ..run import Run
from ..styles.fields import FIELDS
from ..styles.qml import VectorStyle

_STEPS = 41
_MOST_CURVES = 40


class Flag(IntFlag):
    MISSING_VALUE = 1
    NEVER_REACHES_CURIE = 2
    NEGATIVE_PRODUCTION = 4
    NEGATIVE_BASAL_FLOW = 8
    OUTLIER = 16


INPUT = Located(Features("INPUT", mark("Points or table"), mark("A row for each place.")))
HEAT_FLOW_FIELD = Field("HEAT_FLOW_FIELD", mark("Heat flow field (mW/m2)"), mark("At the surface."))
SURFACE = NumberOrField(
    SURFACE_C,
    Field(
        "SURFACE_C_FIELD",
        mark("Surface temperature field (C)"),
        mark("In place of the single value."),
        optional=True,
    ),
)
GEOTHERMS = FeatureOutput(
    "GEOTHERMS",
    mark("Geotherms"),
    mark("Temperature and heat flow against depth, for each row."),
    optional=True,
    kind=TABLE,
)


def write_geotherms(
    run: Run,
    output: FeatureOutput,
    style: VectorStyle,
    table: Table,
    added: Columns,
    flags: Array,
    deepest_km: Array,
    at: Callable[[Array], tuple[Array, Array]],
) -> None:
    """``at`` gives temperature and heat flow at depths with a column for each row of the table."""
    if (flags & int(Flag.MISSING_VALUE)).all():
        raise InputError(
            tr("No row of {name} has all the values that are needed: check the fields.", name=table.name)
        )
    ok, tally = (flags & ~int(Flag.OUTLIER)) == 0, Tally(Flag)
    tally.add(flags, ok)
    (run.info if ok.all() else run.warn)(tr("Rows: {summary}", summary=tally.summary()))
    numbers = np.arange(1, len(table) + 1)
    rows = {
        "point": numbers,
        **added,
        "status": np.where(ok, "ok", "rejected").astype(object),
        "flags": flag_names(flags, Flag),
    }
    output.open(run, table.crs, style).add(table.points, table.with_columns(rows))
    depth = np.linspace(0, 1, _STEPS)[:, None] * deepest_km
    temperature, flow = at(depth)
    place, step = np.nonzero(np.isfinite(temperature).T)
    curves = {
        "point": place + 1,
        "depth_km": depth[step, place],
        "temp_c": temperature[step, place],
        "q_mw_m2": flow[step, place],
    }
    GEOTHERMS.open(run, Crs(), VectorStyle()).add(None, curves)
    report = REPORT.open(run)
    if report:
        tally.write(report)
        shown = np.flatnonzero(ok)[:: np.count_nonzero(ok) // _MOST_CURVES + 1]
        draw = partial(_draw, numbers[shown], depth[:, shown], temperature[:, shown], flow[:, shown])
        report.figure(
            draw,
            tr(
                "Temperature and heat flow down to the Curie depth, for up to {count} accepted rows.",
                count=_MOST_CURVES,
            ),
        )
        names = ["point", *added, "flags"]
        report.table([tr(FIELDS[name]) for name in names], zip(*(rows[name] for name in names)))


def _draw(numbers: Array, depth: Array, temperature: Array, flow: Array, figure: Any) -> None:
    panels = figure.subplots(1, 2, sharey=True)
    for axes, values, label in zip(
        panels, (temperature, flow), (tr("Temperature (C)"), tr("Heat flow (mW/m2)"))
    ):
        for place, number in enumerate(numbers):
            axes.plot(values[:, place], depth[:, place], linewidth=1.2, label=str(number))
        axes.set_xlabel(label)
        axes.grid(alpha=0.25)
    panels[0].set_ylabel(tr("Depth below the ground or seabed (km)"))
    panels[0].invert_yaxis()
    if 0 < numbers.size <= 10:
        panels[0].legend(title=tr("Row of the input"))
