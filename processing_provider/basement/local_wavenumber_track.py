from __future__ import annotations

import numpy as np

from ...algorithms import profile
from ...algorithms.arrays import Array
from ...algorithms.basement.tracks import Course, check_distances, check_varying, track_profiles
from ...algorithms.messages import mark, tr
from .. import sources
from ..base import Algorithm, Group
from ..io.names import LINE_NAMES
from ..io.places.routes import Route
from ..io.tables.table import Table
from ..parameters.levels import LevelChoice, LevelInputs
from ..parameters.located import Located
from ..parameters.rasters import LENGTHS
from ..parameters.simple import Choice, Number
from ..parameters.tables import Features, Field
from ..run import Run
from .section_output import OUTPUTS, SETTINGS, SPACING_KM, write_sections
from .sections import Line
from .solving import SCREENING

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
    "LINE_FIELD",
    mark("Line name field"),
    mark("Blank follows the lines of a survey format, and takes any other table as one line."),
    optional=True,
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
    BASIC = ("VALUE_FIELD", "LINE_FIELD", "SENSOR_HEIGHT_M", "BOTTOM_KM")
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
        groups, lines = table.lines(line_field or table.line_field), []
        if not (line_field or table.line_field) and (likely := table.find(*LINE_NAMES[:-1])):
            run.info(
                tr(
                    "All the readings are taken as one line. To part them, give {field} as {name}.",
                    field=likely,
                    name=LINE_FIELD.title,
                )
            )
        for number, (name, rows) in enumerate(groups.items()):
            run.progress(0.2 + 0.4 * number / len(groups))
            rows = rows[placed[rows]]
            if rows.size >= profile.FEWEST_SAMPLES:
                lines.append(_line(run, table, name, rows, values, distances, levels))
        pieces = [piece for line in lines for piece in line.profiles]
        check_varying(pieces)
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
        write_sections(run, table.crs, lines)


def _line(
    run: Run,
    table: Table,
    name: str,
    rows: Array,
    values: Array,
    distances: Array | None,
    levels: LevelInputs,
) -> Line:
    given = None if distances is None else distances[rows]
    route = (
        Route.through(table.crs, table.points.x[rows], table.points.y[rows], given) if table.points else None
    )
    course = Course(route.distance_km, route.points_km) if route else None
    if given is not None:
        check_distances(name, given, course)
    distance = course.distance_km if course and given is None else np.asarray(given)
    turn = TURN.read(run) if route else TURN.default
    pieces = track_profiles(distance, values[rows], course, SPACING_KM.read(run), GAP_KM.read(run), turn)
    return Line(name, route, pieces, levels.along(route, distance, rows))
