"""Validators shared by the methods. ``name`` is already translated, and reads as a noun."""

from __future__ import annotations

import math

import numpy as np

from .errors import InputError
from .grid import Array, Grid
from .messages import tr

SMALLEST_SIDE = 16


def check_range(name: str, value: float, minimum: float = -math.inf, maximum: float = math.inf) -> None:
    """Refuse NaN, infinity and values outside the closed range."""
    if not math.isfinite(value):
        raise InputError(tr("{name} is {value}: give a finite number.", name=name, value=value))
    if value < minimum:
        raise InputError(
            tr("{name} is {value:g}: give at least {limit:g}.", name=name, value=value, limit=minimum)
        )
    if value > maximum:
        raise InputError(
            tr("{name} is {value:g}: give at most {limit:g}.", name=name, value=value, limit=maximum)
        )


def check_positive(name: str, value: float) -> None:
    check_range(name, value)
    if value <= 0:
        raise InputError(tr("{name} is {value:g}: give a number above zero.", name=name, value=value))


def typical_value(values: Array) -> float:
    """The median of those that are known, or NaN, for checks on units and signs."""
    known = np.asarray(values, float)[~np.isnan(values)]
    return float(np.median(known)) if known.size else math.nan


def check_anomaly(shape: tuple[int, int], lowest: float, highest: float) -> None:
    """Refuse a grid that is too small, empty (NaN extremes) or constant."""
    if min(shape) < SMALLEST_SIDE:
        raise InputError(
            tr(
                "The grid is too small at {columns} x {rows} cells: give one of at least {least} x {least}.",
                columns=shape[1],
                rows=shape[0],
                least=SMALLEST_SIDE,
            )
        )
    if math.isnan(lowest):
        raise InputError(tr("The grid is empty, with no data in any cell: check its band and no-data value."))
    if math.isinf(lowest) or math.isinf(highest):
        raise InputError(tr("The grid holds infinite values: set them to no data."))
    if lowest == highest:
        raise InputError(
            tr("The grid is constant at {value:g}: choose the layer and band with the anomaly.", value=lowest)
        )


def check_grid(grid: Grid) -> None:
    """``check_anomaly`` for a whole grid. A tile may be empty or constant."""
    if grid.surroundings is None:
        extremes = (float(f.reduce(grid.values, axis=None, initial=np.nan)) for f in (np.fmin, np.fmax))
        check_anomaly(grid.shape, *extremes)
