"""The local wavenumber along lines, for profiles cut from a grid and for survey tracks."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...algorithms.basement.solutions import MIN_QUALITY, Solutions, solve
from ...algorithms.basement.wavenumber import ProfilePicks, profile_picks
from ...algorithms.columns import Columns
from ...algorithms.fourier.noise import estimate_noise, patch_slopes, steady_height
from ...algorithms.grid import Array
from ...algorithms.profile import Profile, check_samples, even_profiles
from ...algorithms.progress import Progress
from ..io.grids.survey import Survey
from ..io.places.crs import Crs
from ..io.places.routes import Route
from ..io.places.shapes import Points
from ..parameters.levels import Levels
from .solving import solution_columns


@dataclass(frozen=True)
class Settings:
    """``obliquity`` is the angle between the line and the dip of its sources."""

    sensor_height_km: float = 0.0
    continuation_km: float = 0.0
    structural_index: float = 0.0
    obliquity: float = 0.0
    noise: float | None = None
    min_quality: float = MIN_QUALITY


@dataclass(frozen=True, eq=False)
class Line:
    """Its unbroken profiles. A track also has its readings' distances and their rows in the table."""

    name: str
    route: Route | None
    profiles: list[Profile]
    reading_km: Array = None
    rows: Array = None

    def points(self, distance_km: Array) -> Points | None:
        return Points(*self.route.at(distance_km)) if self.route else None


@dataclass(frozen=True, eq=False)
class Section:
    """One unbroken part of a line. ``samples`` and ``solutions`` are rows for the two outputs."""

    line: Line
    found: Solutions
    samples: Columns
    solutions: Columns


def line_on_grid(survey: Survey, name: str, route: Route, spacing_km: float, progress: Progress) -> Line:
    check_samples(route.length_km / spacing_km)
    distance = np.arange(int(route.length_km / spacing_km + 1e-6) + 1) * spacing_km
    values = survey.sample(*route.at(distance), progress)
    return Line(name, route, even_profiles(distance, values, spacing_km=spacing_km, gap_km=3.5 * spacing_km))


def needed_height_km(profiles: list[Profile]) -> float:
    """The continuation that the longest of these need."""
    longest = sorted(profiles, key=lambda profile: -profile.values.size)[:25]
    return float(
        np.median(
            [
                steady_height(
                    (p.spacing_km,), estimate_noise(p.values), patch_slopes(p.values, (p.spacing_km,)), 2
                )
                for p in longest
            ]
        )
    )


def _levels_along(line: Line, levels: Levels, distance_km: Array) -> tuple[Array | None, Array | None]:
    def from_field(rows: Array) -> Array:
        if rows is None:
            return None
        known = ~np.isnan(rows[line.rows])
        if not known.any():
            return distance_km * np.nan
        order = np.argsort(line.reading_km[known])
        return np.interp(distance_km, line.reading_km[known][order], rows[line.rows][known][order])

    x, y = line.route.at(distance_km) if line.route else (distance_km, distance_km)
    return levels.at(
        line.route.crs if line.route else Crs(),
        x,
        y,
        from_field(levels.bottom_rows),
        from_field(levels.ground_rows),
    )


def sections(lines: Iterable[Line], levels: Levels, settings: Settings) -> Iterator[Section]:
    across = math.cos(math.radians(settings.obliquity))
    for line in lines:
        for number, profile in enumerate(line.profiles, 1):
            picks: ProfilePicks = profile_picks(
                replace(profile, spacing_km=profile.spacing_km * across, start_km=0.0),
                continuation_km=settings.continuation_km,
                structural_index=settings.structural_index,
                noise=settings.noise,
            )
            at = profile.start_km + picks.easting_km / across
            bottom, ground = _levels_along(line, levels, at)
            found = solve(
                picks,
                sensor_height_km=settings.sensor_height_km,
                bottom_km=bottom,
                ground_km=ground,
                min_quality=settings.min_quality,
            )
            bottom, ground = (
                np.nan if level is None else level
                for level in _levels_along(line, levels, profile.distance_km)
            )
            samples = {
                "dist_km": profile.distance_km,
                "anomaly_nt": profile.values,
                "cont_nt": picks.continued,
                "lw_rad_km": picks.wavenumber,
                "grad_nt_km": picks.analytic_signal,
                "zb_km": bottom,
                "ground_km": ground,
                "sensor_m": 1000.0 * settings.sensor_height_km,
                "obliq_deg": float(settings.obliquity),
            }
            solutions = {"dist_km": at, **solution_columns(found, slice(None), settings.structural_index)}
            named = [
                dict(
                    zip(
                        ["line", "segment", *columns],
                        np.broadcast_arrays(np.array(line.name, object), number, *columns.values()),
                    )
                )
                for columns in (samples, solutions)
            ]
            yield Section(line, found, *named)
