"""The settings and outputs that the profile and track algorithms share."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ...algorithms.basement.above_ground import AboveGround
from ...algorithms.basement.solutions import Flag
from ...algorithms.columns import joined
from ...algorithms.messages import mark, tr
from ..io.grids.surface import Surface
from ..io.places.crs import Crs
from ..parameters.levels import CONTINUATION_M, SENSOR_HEIGHT_M, Levels, continuation_km, sensor_height_km
from ..parameters.outputs import REPORT, FeatureOutput
from ..parameters.simple import Number
from ..report.section import MOST_SECTIONS, draw_section
from ..report.tally import Tally
from ..run import Run
from ..styles.qml import VectorStyle
from ..styles.ramps import ANOMALY
from .sections import Line, Section, Settings, needed_height_km, sections
from .solving import KEEP_REJECTED, MIN_QUALITY, SOLUTIONS, STRUCTURAL_INDEX, log_tally

SPACING_KM = Number(
    "SPACING_KM",
    mark("Sample spacing (km)"),
    mark("Blank follows the data."),
    optional=True,
    advanced=True,
    positive=True,
)
OBLIQUITY = Number(
    "OBLIQUITY",
    mark("Angle from the dip direction (degrees)"),
    mark("Corrects a line that does not cross strike at right angles, which reads too deep."),
    0.0,
    advanced=True,
    minimum=0,
    maximum=80,
)
PROFILE = FeatureOutput(
    "PROFILE",
    mark("Sampled profile"),
    mark("The anomaly, the local wavenumber and the bottom at each sample."),
    optional=True,
)
SETTINGS = (SENSOR_HEIGHT_M, CONTINUATION_M, STRUCTURAL_INDEX, SPACING_KM, OBLIQUITY)
OUTPUTS = (SOLUTIONS, PROFILE, REPORT)
PROFILE_STYLE = VectorStyle("anomaly_nt", "nT", ANOMALY)


def write_sections(
    run: Run,
    crs: Crs,
    lines: Sequence[Line],
    levels: Levels,
    noise: float | None,
    least_km: float = 0.0,
    source: Surface | None = None,
) -> None:
    """``lines`` must hold at least one profile. ``least_km`` bounds the default continuation.

    ``source`` is a raster of ``BottomSource``.
    """
    needed_km = needed_height_km([profile for line in lines for profile in line.profiles])
    settings = Settings(
        sensor_height_km(run),
        continuation_km(run, max(needed_km, least_km)),
        STRUCTURAL_INDEX.read(run),
        OBLIQUITY.read(run),
        noise,
        MIN_QUALITY.read(run),
    )
    solutions, samples = (
        SOLUTIONS.open(run, crs, VectorStyle("zt_km", size_mm=2.2)),
        PROFILE.open(run, crs, PROFILE_STYLE),
    )
    keep_rejected, tally, above = KEEP_REJECTED.read(run), Tally(Flag), AboveGround()
    shown: dict[str, list[Section]] = {}
    for section in sections(lines, levels, settings):
        run.check()
        line, ok = section.line, section.found.ok
        if source and line.route:
            section.samples["zb_source"] = source.class_at(crs, *line.route.at(section.samples["dist_km"]))
        tally.add(section.found.flags, ok)
        above.add(section.found)
        rows = {name: values[ok | keep_rejected] for name, values in section.solutions.items()}
        solutions.add(line.points(rows["dist_km"]), rows)
        if PROFILE.wanted(run):
            samples.add(line.points(section.samples["dist_km"]), section.samples)
        if line.name in shown or len(shown) < MOST_SECTIONS:
            shown.setdefault(line.name, []).append(section)
    log_tally(run, tally, above)
    report = REPORT.open(run)
    if report:
        report.heading(tr("Solutions"))
        tally.write(report)
        for name, parts in shown.items():
            report.heading(tr("Line {name}", name=name))
            draw = partial(
                draw_section,
                samples=joined([p.samples for p in parts]),
                solutions=joined([p.solutions for p in parts]),
            )
            report.figure(draw, tr("The anomaly, its local wavenumber, and the accepted depths."), (9, 7))
