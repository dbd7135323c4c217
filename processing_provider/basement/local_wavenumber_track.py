from __future__ import annotations

import numpy as np

from ...algorithms import profile
from ...algorithms.errors import InputError
from ...algorithms.grid import Array
from ...algorithms.messages import mark, tr
from .. import sources
from ..base import Algorithm, Group
from ..io.places.routes import Route
from ..io.tables.table import Table
from ..parameters.levels import LevelChoice
from ..parameters.rasters import LENGTHS
from ..parameters.simple import Choice, Number
from ..parameters.tables import Features, Field, Located
from ..run import Run
from .section_output import OUTPUTS, SETTINGS, SPACING_KM, write_sections
from .sections import Line
from .solving import NOISE_NT, SCREENING

_WIDEST_SPACING_KM = 12.0

INPUT = Located(
    Features(
        "INPUT",
        mark("Track points or table"),
        mark("Flight or ship readings in the order flown, evenly spaced or not."),
    )
)
VALUE_FIELD = Field("VALUE_FIELD", mark("Anomaly field (nT)"), mark("Blank values are left out."))
DISTANCE_FIELD = Field(
    "DISTANCE_FIELD",
    mark("Distance field"),
    mark("Along the line. Blank measures it from the positions."),
    optional=True,
)
DISTANCE_UNITS = Choice(
    "DISTANCE_UNITS", mark("Units of the distance field"), mark("Outputs are always in km."), options=LENGTHS
)
LINE_FIELD = Field(
    "LINE_FIELD", mark("Line name field"), mark("Blank takes all the readings as one line."), optional=True
)
GAP_KM = Number(
    "GAP_KM",
    mark("Longest gap (km)"),
    mark("A line is split at longer gaps. Blank is ten steps."),
    optional=True,
    advanced=True,
    positive=True,
)
TURN = Number(
    "TURN",
    mark("Sharpest turn (degrees)"),
    mark("A line is split where it turns by more."),
    profile.TURN_DEGREES,
    advanced=True,
    minimum=5,
    maximum=180,
)
LEVELS = LevelChoice(fields=True)


class LocalWavenumberTrack(Algorithm):
    NAME = "localwavenumbertrack"
    TITLE = mark("Local wavenumber along survey tracks")
    GROUP = Group.BASEMENT
    HELP = (
        mark(
            "Finds depths along flight lines or ship tracks, by the finite and the infinite model. Tracks "
            "are split at gaps and sharp turns, and resampled evenly."
        ),
        mark(
            "It assumes long sources at right angles to the line, and needs no reduction to the pole. "
            "Continue real data upward by a sample or two."
        ),
    )
    SOURCE = sources.WAVENUMBER
    PARAMETERS = (
        INPUT,
        VALUE_FIELD,
        DISTANCE_FIELD,
        DISTANCE_UNITS,
        LINE_FIELD,
        *SETTINGS,
        GAP_KM,
        TURN,
        LEVELS,
        *SCREENING,
        *OUTPUTS,
    )

    def compute(self, run: Run) -> None:
        value_field, distance_field, line_field = (
            field.read(run) for field in (VALUE_FIELD, DISTANCE_FIELD, LINE_FIELD)
        )
        table = INPUT.read(
            run,
            [value_field, distance_field, line_field, *LEVELS.field_names(run)],
            placed=not distance_field,
        )
        levels, values = LEVELS.read(run, table), table.numbers(value_field)
        distances = table.numbers(distance_field) * DISTANCE_UNITS.read(run) if distance_field else None
        placed = np.isfinite(sum(table.positions()) if table.points else 0) & np.isfinite(
            0 if distances is None else distances
        )
        groups, lines = table.lines(line_field), []
        for number, (name, rows) in enumerate(groups.items()):
            run.progress(0.2 + 0.4 * number / len(groups))
            rows = rows[placed[rows]]
            if rows.size >= profile.FEWEST_SAMPLES:
                lines.append(
                    _line(
                        run, table, name, rows, values[rows], None if distances is None else distances[rows]
                    )
                )
        pieces = [piece for line in lines for piece in line.profiles]
        if not pieces or not any(np.ptp(piece.values) for piece in pieces):
            raise InputError(
                tr(
                    "No line has {count} varying readings in a row: check the anomaly, distance and line "
                    "fields.",
                    count=profile.FEWEST_SAMPLES,
                )
            )
        run.info(
            tr(
                "{readings:,} readings on {lines:,} lines give {pieces:,} unbroken parts, {length:,.0f} km "
                "in all, sampled about every {spacing:.3g} km.",
                readings=np.count_nonzero(placed & ~np.isnan(values)),
                lines=len(groups),
                pieces=len(pieces),
                length=sum(np.ptp(piece.distance_km) for piece in pieces),
                spacing=np.median([piece.spacing_km for piece in pieces]),
            )
        )
        write_sections(run, table.crs, lines, levels, NOISE_NT.read(run))


def _line(run: Run, table: Table, name: str, rows: Array, values: Array, distance: Array) -> Line:
    route = (
        Route.through(table.crs, table.points.x[rows], table.points.y[rows], distance)
        if table.points
        else None
    )
    if distance is not None:
        _check_distances(name, distance, route)
    elif route:
        distance = route.distance_km
    turns = (
        route.distance_km[profile.sharp_turns(route.distance_km, route.points_km, TURN.read(run))]
        if route
        else ()
    )
    pieces = profile.even_profiles(
        distance, values, spacing_km=SPACING_KM.read(run), gap_km=GAP_KM.read(run), breaks_km=turns
    )
    return Line(name, route, pieces, distance, rows)


def _check_distances(name: str, distance: Array, route: Route | None) -> None:
    span, steps = np.ptp(distance), np.abs(np.diff(distance))
    if steps.sum() > 1.5 * span and np.median(steps) < span / 20:
        raise InputError(
            tr(
                "The distance on line {name} runs over the same ground twice: name the field that tells the "
                "lines apart.",
                name=name,
            )
        )
    step = profile.typical_spacing(np.sort(distance))
    if route:
        ends = route.points_km[:: max(len(route.points_km) // 200, 1)]
        wrong = not 0.6 * span <= np.linalg.norm(np.diff(ends, axis=0), axis=1).sum() * 1.1 <= 5 * span + 1e-9
    else:
        wrong = step > _WIDEST_SPACING_KM or span > 40_000
    if wrong:
        raise InputError(
            tr(
                "The readings on line {name} would be {step:.4g} km apart, which cannot be: set the units "
                "of the distance field.",
                name=name,
                step=step,
            )
        )
