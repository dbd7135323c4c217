"""Profiles from the readings of a survey track, and from a line across a grid."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array, Lookup
from ..checks import check_positive
from ..errors import InputError
from ..messages import tr
from ..profile import (
    FEWEST_SAMPLES,
    TURN_DEGREES,
    Profile,
    check_samples,
    even_profiles,
    sharp_turns,
    typical_spacing,
)

_WIDEST_SPACING_KM = 12.0
"""No survey samples its lines more sparsely, so a greater step is in metres."""
_LONGEST_KM = 40_000.0
"""Once round the Earth."""
_RETRACED = 1.5
"""Of its span. Distances that travel farther, in small steps, belong to more than one line."""
_MEASURED = (0.6 / 1.1, 5 / 1.1)
"""The length between the positions, over that by the distances. Miles pass, and feet or metres do not."""
_GRID_GAP = 3.5
"""Samples. A line is bridged over one or two empty cells of a grid, and split at more."""


class Course(NamedTuple):
    """A row of Cartesian km for each ascending distance."""

    distance_km: Array
    points_km: Array


def track_profiles(
    distance_km: Array,
    values: Array,
    course: Course | None,
    spacing_km: float | None = None,
    gap_km: float | None = None,
    turn: float = TURN_DEGREES,
) -> list[Profile]:
    """Split at gaps and, if the ``course`` is known, at turns."""
    turns = course.distance_km[sharp_turns(*course, turn)] if course else np.empty(0)
    return even_profiles(distance_km, values, spacing_km=spacing_km, gap_km=gap_km, breaks_km=turns)


def grid_profiles(length_km: float, spacing_km: float, sample: Callable[[Array], Array]) -> list[Profile]:
    """``sample`` gives the grid's values at distances along the line."""
    check_positive(tr("The sample spacing"), spacing_km)
    check_samples(length_km / spacing_km)
    distance = np.arange(int(length_km / spacing_km + 1e-6) + 1) * spacing_km
    return even_profiles(distance, sample(distance), spacing_km=spacing_km, gap_km=_GRID_GAP * spacing_km)


def between_readings(reading_km: Array, values: Array) -> Lookup:
    """Straight from each reading that has a value to the next."""
    known = np.flatnonzero(np.isfinite(reading_km + values))
    known = known[np.argsort(reading_km[known])]
    if not known.size:
        return lambda distance_km: distance_km * np.nan
    return lambda distance_km: np.interp(np.asarray(distance_km), reading_km[known], values[known])


def too_few_readings() -> InputError:
    return InputError(
        tr(
            "No line has {count} varying readings in a row: check the anomaly, distance and line fields.",
            count=FEWEST_SAMPLES,
        )
    )


def check_varying(profiles: Sequence[Profile]) -> None:
    if not any(np.ptp(profile.values) for profile in profiles):
        raise too_few_readings()


def check_on_data(profiles: Sequence[Profile]) -> None:
    if not profiles:
        raise InputError(tr("The line is off the data or too short: draw a longer one over the grid."))


def check_distances(name: str, distance: Array, course: Course | None) -> None:
    """Refuse distances that were given for several lines together, or in another unit."""
    span, steps = np.ptp(distance), np.abs(np.diff(distance))
    if steps.sum() > _RETRACED * span and np.median(steps) < span / 20:
        raise InputError(
            tr(
                "The distance on line {name} runs over the same ground twice: name the field that tells the "
                "lines apart.",
                name=name,
            )
        )
    step = typical_spacing(np.sort(distance))
    if course:
        ends = course.points_km[:: max(len(course.points_km) // 200, 1)]
        length = np.linalg.norm(np.diff(ends, axis=0), axis=1).sum()
        wrong = not _MEASURED[0] * span <= length <= _MEASURED[1] * span + 1e-9
    else:
        wrong = step > _WIDEST_SPACING_KM or span > _LONGEST_KM
    if wrong:
        raise InputError(
            tr(
                "The readings on line {name} would be {step:.4g} km apart, which cannot be: set the units "
                "of the distance field.",
                name=name,
                step=step,
            )
        )
