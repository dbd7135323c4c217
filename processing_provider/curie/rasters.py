"""The windows as rasters, and what those leave out."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingContext
from scipy.spatial import cKDTree

from ...algorithms.box import Box
from ...algorithms.columns import Columns
from ...algorithms.curie.selection import Mapped, Standing, confirmed, every_estimate, standing
from ...algorithms.grid import Array
from ...algorithms.messages import mark, tr
from ..io.grids.survey import Survey
from ..io.places.layout import Layout
from ..parameters.outputs import RasterOutput
from ..parameters.simple import Choice
from ..run import Run
from ..styles.qml import RasterStyle, VeilStyle
from ..styles.ramps import DEPTH, HEAT
from .windows import Centres

RASTER_WINDOWS = Choice(
    "RASTER_WINDOWS",
    mark("Windows in the rasters"),
    mark("Published maps usually hold every estimate. The status raster then marks the doubtful ones."),
    options=(
        (mark("Those that are ok"), Mapped.OK),
        (mark("Every estimate"), Mapped.EVERY),
        (mark("Those that are ok, and agree with most of their neighbours"), Mapped.CONFIRMED),
    ),
)
_CHOSEN = mark("In km, one cell to a window. By default it is empty where the status is not ok.")
_BOTTOM = RasterOutput(
    "OUTPUT_RASTER", mark("Curie depth"), _CHOSEN, optional=True, by_default=True, always=True
)
_DEPTHS = {
    _BOTTOM: "zb_km",
    RasterOutput("OUTPUT_TOP", mark("Depth to top"), _CHOSEN, optional=True): "zt_km",
    RasterOutput(
        "OUTPUT_UNCERTAINTY", mark("Half-width of the 68% interval"), _CHOSEN, optional=True
    ): "half_width",
    RasterOutput("OUTPUT_LOW", mark("Shallow end of the 68% interval"), _CHOSEN, optional=True): "zb_low_km",
    RasterOutput("OUTPUT_HIGH", mark("Deep end of the 68% interval"), _CHOSEN, optional=True): "zb_high_km",
}
_STATUS = RasterOutput(
    "OUTPUT_STATUS",
    mark("Status of the windows"),
    mark(
        "1 ok, 2 ok but flagged, 3 only a lower bound, 4 rejected. Laid over the depths, it veils the "
        "doubtful ones. It is always made when every estimate is mapped."
    ),
    optional=True,
)
RASTERS = (*_DEPTHS, _STATUS)
_VEIL = VeilStyle(
    (
        (Standing.SOUND, "#ffffff", 0, mark("Ok")),
        (Standing.DOUBTFUL, "#ffffff", 0.3, mark("Ok, but flagged")),
        (Standing.LOWER_BOUND, "#ffffff", 0.6, mark("Only a lower bound")),
        (Standing.REJECTED, "#808080", 0.7, mark("Rejected")),
    ),
    classes=True,
)


def write_rasters(run: Run, survey: Survey, centres: Centres, rows: Columns, flags: Array) -> None:
    mapped, status = RASTER_WINDOWS.read(run), rows["status"]
    values = {**rows, "half_width": (rows["zb_high_km"] - rows["zb_low_km"]) / 2}
    row, column = survey.layout.to_pixel(centres.x, centres.y)
    kept = status == "ok"
    if mapped is Mapped.EVERY:
        values["zb_km"] = every_estimate(status, flags, rows["zb_km"], rows["zb_low_km"])
        kept = ~np.isnan(values["zb_km"])
        _ask_for_status(run)
    elif mapped is Mapped.CONFIRMED:
        places = np.column_stack([row * survey.row_km, column * survey.column_km])
        kept = confirmed(places, rows["window_km"], status, rows["zb_low_km"], rows["zb_high_km"])
    _log(run, mapped, status, kept)
    layout, owner = _cells(survey, centres, row, column)

    def cells(of_windows: Array) -> Array:
        return np.append(of_windows, np.nan)[owner].reshape(layout.box.shape)

    for output, name in _DEPTHS.items():
        style = RasterStyle(HEAT if name == "half_width" else DEPTH, "km")
        output.open(run, layout, style).write(cells(np.where(kept, values[name], np.nan)))
    _STATUS.open(run, layout, _VEIL).write(
        cells(np.where(np.isnan(rows["zt_km"]), np.nan, standing(status, flags)))
    )


def _ask_for_status(run: Run) -> None:
    """It joins the depths on the map, if they go there."""
    if _STATUS.wanted(run):
        return
    _STATUS.make_temporary(run)
    if run.context.willLoadLayerOnCompletion(run.destinations[_BOTTOM.name]):
        details = QgsProcessingContext.LayerDetails(tr(_STATUS.label), run.context.project(), _STATUS.name)
        run.publishing.append(
            lambda: run.context.addLayerToLoadOnCompletion(run.destinations[_STATUS.name], details)
        )


def _cells(survey: Survey, centres: Centres, row: Array, column: Array) -> tuple[Layout, Array]:
    """And the window of each cell. Given centres colour the cells that are within a step or so of them."""
    if centres.mesh is not None:
        return centres.mesh, np.arange(centres.x.size)
    step = [
        max(centres.step_km / 4 / km, 1, n / 2000)
        for km, n in zip((survey.row_km, survey.column_km), survey.layout.box.shape)
    ]
    box = Box.around(*(np.array([0, n / s]) for n, s in zip(survey.layout.box.shape, step)))
    tree = cKDTree(np.nan_to_num(np.column_stack([row / step[0], column / step[1]]), nan=-1e9))
    owner = tree.query(np.indices(box.shape).reshape(2, -1).T + 0.5, distance_upper_bound=3)[1]
    return survey.layout.resampled((0, 0), (step[0], step[1]), box.shape), owner


def _log(run: Run, mapped: Mapped, status: Array, kept: Array) -> None:
    left, bounded = np.count_nonzero(~kept), np.count_nonzero(~kept & (status == "lower_bound"))
    if mapped is Mapped.EVERY:
        doubtful = np.count_nonzero(kept & (status != "ok"))
        (run.warn if doubtful else run.info)(
            tr(
                "The rasters leave out {left:,} of {count:,} windows, which have no estimate. They hold "
                "{doubtful:,} that are not ok and mostly read shallow: see the status raster.",
                left=left,
                count=kept.size,
                doubtful=doubtful,
            )
        )
    elif left:
        run.info(
            tr(
                "The rasters leave out {left:,} of {count:,} windows, {bounded:,} of them lower bounds. "
                "Deep bottoms are the ones that go unresolved, so the map reads shallow. To map the rest, "
                "set {name} to 1, every estimate.",
                left=left,
                count=kept.size,
                bounded=bounded,
                name=RASTER_WINDOWS.title,
            )
        )
    else:
        run.info(tr("The rasters leave out no window."))
