"""Maps for reports, in the coordinates of the data."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...algorithms.arrays import Array
from ...algorithms.messages import tr
from ..io.outputs.raster_writer import RasterWriter
from ..io.places.crs import Crs
from ..io.places.layout import Layout
from ..styles.ramps import Ramp
from .page import Report


def literal(text: str) -> str:
    """Users' text, safe from matplotlib's mathematics."""
    return text.replace("$", r"\$")


def colours(ramp: Ramp, values: Array) -> dict[str, Any]:
    from matplotlib.colors import LinearSegmentedColormap

    low, high = ramp.limits(values)
    return {"cmap": LinearSegmentedColormap.from_list("ramp", ramp.colours), "vmin": low, "vmax": high}


def map_unit(crs: Crs) -> float:
    """The factor from coordinates to the unit of a map's axes."""
    return 1.0 if crs.geographic else crs.unit


def _frame(axes: Any, crs: Crs, y: Array) -> float:
    """Label the axes, and give the factor from coordinates to their unit."""
    if crs.geographic:
        middle = float(np.nanmean(y)) if np.isfinite(y).any() else 0.0
        axes.set(
            xlabel=tr("Longitude"), ylabel=tr("Latitude"), aspect=1 / max(np.cos(np.radians(middle)), 0.2)
        )
    else:
        axes.set(xlabel=tr("Easting (km)"), ylabel=tr("Northing (km)"), aspect=1)
    return map_unit(crs)


def draw_raster(
    axes: Any, layout: Layout, values: Array, ramp: Ramp, label: str, scale_of: Array | None = None
) -> None:
    """``scale_of`` has other values whose colour scale to share."""
    x, y = layout.to_map(np.arange(layout.rows + 1.0)[:, None], np.arange(layout.columns + 1.0))
    unit = _frame(axes, layout.crs, y)
    scale = colours(ramp, values if scale_of is None else scale_of)
    mesh = axes.pcolormesh(x * unit, y * unit, np.ma.masked_invalid(values), **scale)
    axes.figure.colorbar(mesh, ax=axes, label=label, shrink=0.8, extend="both")


def draw_points(
    axes: Any, crs: Crs, rows: dict[str, Array], field: str, ramp: Ramp, label: str, size: float = 3
) -> None:
    """Rows of an output. Those that are not ``ok`` are grey."""
    unit = _frame(axes, crs, rows["y"])
    status = rows.get("status", np.full(rows["x"].size, "ok"))
    x, y, ok = rows["x"] * unit, rows["y"] * unit, status == "ok"
    for name, text, style in (
        ("rejected", tr("Rejected"), {"marker": "x", "color": "#aaaaaa", "linewidths": 0.7}),
        (
            "lower_bound",
            tr("Only a lower bound"),
            {"marker": "v", "facecolors": "white", "edgecolors": "#555555"},
        ),
    ):
        if (status == name).any():
            axes.scatter(x[status == name], y[status == name], size, label=text, **style)
            axes.legend(
                loc="upper center", bbox_to_anchor=(0.5, 1.1), ncol=2, fontsize="small", frameon=False
            )
    dots = axes.scatter(x[ok], y[ok], size, rows[field][ok], linewidths=0, **colours(ramp, rows[field][ok]))
    axes.figure.colorbar(dots, ax=axes, label=label, shrink=0.8, extend="both")


def map_size(width: float, height: float) -> tuple[float, float]:
    """Inches for a map of this shape and its colour bar."""
    ratio = float(np.clip(np.nan_to_num(height / max(width, 1e-12), nan=1.0), 0.35, 2))
    return min(7.0, 7.5 / ratio) + 2, min(7.0 * ratio, 7.5) + 0.6


def raster_figure(
    report: Report, writer: RasterWriter, ramp: Ramp, label: str, caption: str, hatched: Array | None = None
) -> None:
    """``hatched`` marks cells of the writer's sample."""

    def draw(figure: Any) -> None:
        axes, layout = figure.subplots(), writer.sample_layout
        draw_raster(axes, layout, writer.sample, ramp, label)
        if hatched is not None and min(hatched.shape) > 1:
            x, y = np.multiply(np.broadcast_arrays(*layout.centres(layout.box)), map_unit(layout.crs))
            axes.contourf(x, y, hatched.astype(float), [0.5, 1.5], colors="white", alpha=0.45, hatches=["//"])

    report.figure(draw, caption, map_size(writer.layout.columns, writer.layout.rows))


def points_figure(
    report: Report, crs: Crs, rows: dict[str, Array], field: str, ramp: Ramp, label: str, caption: str
) -> None:
    if "x" in rows and np.isfinite(rows["x"]).any():
        size = float(np.clip(2e4 / rows["x"].size, 2, 70))
        spans = (np.nanmax(rows[axis]) - np.nanmin(rows[axis]) for axis in "xy")
        report.figure(
            lambda figure: draw_points(figure.subplots(), crs, rows, field, ramp, label, size),
            caption,
            map_size(*spans),
        )
