from __future__ import annotations

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.messages import mark, tr
from .. import sources
from ..base import Algorithm, Group
from ..parameters.outputs import RasterOutput
from ..parameters.simple import Choice, Text
from ..run import Run
from ..styles.qml import RasterStyle
from ..styles.ramps import DEPTH, HEAT
from .properties import CRUST, strips

_MOST_BANDS = 50

PRESET = Choice(
    "PRESET",
    mark("Temperatures"),
    mark("Used unless you list your own."),
    options=(
        (mark("Oil window (65 and 145 C)"), [65.0, 145.0]),
        (mark("Oil and gas (65, 145 and 165 C)"), [65.0, 145.0, 165.0]),
        (mark("Geothermal targets (100, 150 and 200 C)"), [100.0, 150.0, 200.0]),
    ),
)
TEMPERATURES = Text(
    "TEMPERATURES_C", mark("Your own temperatures (C)"), mark("A list such as 80; 120."), optional=True
)
DEPTHS = Text(
    "DEPTHS_KM", mark("Depths (km)"), mark("Below the ground or seabed, as a list such as 2; 3.5."), "1; 3; 5"
)
OUTPUT = RasterOutput(
    "OUTPUT",
    mark("Depth to isotherms"),
    mark("A band for each temperature, in km below the ground or seabed."),
)
TEMPERATURE = RasterOutput(
    "OUTPUT_TEMPERATURE", mark("Temperature at depth"), mark("A band for each depth, in C."), optional=True
)


class Isotherms(Algorithm):
    NAME = "isotherms"
    TITLE = mark("Isotherms from Curie depth")
    GROUP = Group.TEMPERATURE
    HELP = (
        mark("Maps the depth to given temperatures and the temperature at given depths."),
        mark(
            "It assumes steady conduction through one kind of rock. Sediments conduct poorly, so a basin is "
            "hotter near the top than this says."
        ),
    )
    SOURCE = sources.DEFRACTAL
    PARAMETERS = (CRUST, PRESET, TEMPERATURES, DEPTHS, OUTPUT, TEMPERATURE)

    def compute(self, run: Run) -> None:
        setting, temperatures = CRUST.read(run), TEMPERATURES.read_numbers(run) or PRESET.read(run)
        depths = DEPTHS.read_numbers(run) if TEMPERATURE.wanted(run) else []
        if max(len(temperatures), len(depths)) > _MOST_BANDS:
            raise InputError(tr("A list has over {limit} values: shorten it.", limit=_MOST_BANDS))
        if not all(0 <= depth <= 100 for depth in depths):
            raise InputError(
                tr("{name} must be 0 to 100: give km below the ground, not metres.", name=DEPTHS.title)
            )
        if max(temperatures) > setting.curie_c:
            run.warn(tr("Temperatures above the Curie point are extrapolated."))
        isotherms = OUTPUT.open(
            run, setting.layout, RasterStyle(DEPTH, "km"), [f"{t:g} C" for t in temperatures]
        )
        slices = TEMPERATURE.open(
            run, setting.layout, RasterStyle(HEAT, "\u00b0C"), [f"{d:g} km" for d in depths]
        )
        for strip in strips(run, setting.layout):
            crust, curie_depth, flow = setting.at(strip)
            for band, temperature in enumerate(temperatures, 1):
                isotherms.write(crust.depth_to(flow, temperature), strip, band)
            for band, depth in enumerate(depths, 1):
                slices.write(
                    np.where(flow > crust.produced(depth), crust.temperature(flow, depth), np.nan),
                    strip,
                    band,
                )
            if depths and (curie_depth < max(depths)).any():
                run.warn(tr("Temperatures above the Curie point are extrapolated."))
        setting.log(run)
