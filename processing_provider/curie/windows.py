"""Where the windows are, and how they are read and handed out as jobs."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np

from ...algorithms.box import Box
from ...algorithms.curie.spectra import window_of
from ...algorithms.errors import InputError
from ...algorithms.grid import Array, Grid
from ...algorithms.jobs import Workers, call_on_grid
from ...algorithms.messages import tr
from ...algorithms.progress import Progress, part
from ..io.grids.frames import Frame
from ..io.grids.survey import Survey
from ..io.places.layout import Layout

MOST_WINDOWS = 250_000
_JOB_WINDOWS = 256
_JOB_CELLS = 2048
_FRAME_KM = 1000.0


@dataclass(frozen=True, eq=False)
class Centres:
    """In the survey's CRS. ``fields`` has the numeric settings that each brings, and any distance along a
    line.
    """

    x: Array
    y: Array
    step_km: float
    mesh: Layout | None = None
    fields: dict[str, Array] = field(default_factory=dict)


def check_window(survey: Survey, size_km: float) -> None:
    width, height = survey.layout.columns * survey.column_km, survey.layout.rows * survey.row_km
    if size_km > 1.01 * min(width, height):
        raise InputError(
            tr(
                "The window of {size:g} km is larger than the grid, which is {width:.4g} by {height:.4g} "
                "km: use a "
                "smaller window or a larger grid.",
                size=size_km,
                width=width,
                height=height,
            )
        )
    window_of(
        size_km, *((survey.row_km, survey.column_km) if survey.own_frame else [survey.frame_cell_km] * 2)
    )


def check_count(count: float) -> None:
    if count > MOST_WINDOWS:
        raise InputError(
            tr(
                "There would be {count:,.0f} windows and the limit is {limit:,}: lower the overlap.",
                count=count,
                limit=MOST_WINDOWS,
            )
        )


def mesh_centres(survey: Survey, size_km: float, step_km: float) -> Centres:
    """As many as fit wholly on the raster, centred on it."""
    counts, steps, corner = [], [], []
    for cells, km in zip(survey.layout.box.shape, (survey.row_km, survey.column_km)):
        # A projection's scale must not cost the last window, so it may overhang by a sliver.
        spare = min(0.003 * cells * km, 0.02 * size_km, step_km / 2)
        counts.append(int((max(cells * km - size_km, 0) + spare) / step_km) + 1)
        steps.append(step_km / km)
        corner.append((cells - counts[-1] * steps[-1]) / 2)
    check_count(counts[0] * counts[1])
    mesh = survey.layout.resampled((corner[0], corner[1]), (steps[0], steps[1]), (counts[0], counts[1]))
    x, y = (axis.ravel() for axis in mesh.centres(mesh.box))
    return Centres(x, y, step_km, mesh)


def placed(survey: Survey, x: Array, y: Array) -> Iterator[tuple[Frame, Array]]:
    """Each frame and the windows in it. A window's frame depends on its own position alone."""
    row, column = survey.layout.to_pixel(x, y)
    for region in survey.regions(most_km=_FRAME_KM):
        inside = np.flatnonzero(
            (row >= region.top) & (row < region.bottom) & (column >= region.left) & (column < region.right)
        )
        frame = survey.frame(region) if inside.size else None
        if frame:
            yield frame, inside


def map_windows(
    survey: Survey,
    x: Array,
    y: Array,
    size_km: float,
    prepare: Callable[[Array, Array, Array], Callable[..., Any]],
    workers: Workers,
    progress: Progress,
) -> Iterator[tuple[Array, Any]]:
    """Yield the indices of some windows and their result, reading only the cells that those windows cover.

    ``prepare(indices, easting_km, northing_km)`` gives the function to call with their grid.
    """
    batches = []
    for frame, inside in placed(survey, x, y):
        east, north = frame.from_map(x[inside], y[inside])
        known = np.isfinite(east + north)
        inside, east, north = inside[known], east[known], north[known]
        row, column = frame.lattice(east, north)
        block = np.unique(np.column_stack([row, column]) // _JOB_CELLS, axis=0, return_inverse=True)[
            1
        ].ravel()
        order = np.argsort(block, kind="stable")
        for members in np.split(order, 1 + np.flatnonzero(np.diff(block[order]))) if order.size else ():
            for some in np.array_split(members, math.ceil(members.size / _JOB_WINDOWS)):
                batches.append((frame, inside[some], east[some], north[some]))

    def jobs() -> Iterator[tuple[Callable[..., Any], Grid]]:
        for frame, indices, east, north in batches:
            reach = math.ceil(size_km / min(frame.cell_east_km, frame.cell_north_km) / 2) + 2
            box = Box.around(*frame.lattice(east, north)).grown(reach)
            box = box.within(survey.layout.box) if survey.own_frame else box
            yield prepare(indices, east, north), frame.read(survey.band.read, box, part(progress, 0, 0))

    for result, batch in zip(workers.map(call_on_grid, jobs(), len(batches), progress), batches):
        yield batch[1], result
