from __future__ import annotations

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.messages import mark, tr
from ...algorithms.thermal import units
from ...algorithms.thermal.blending import blended_bottom
from ...algorithms.thermal.lithosphere import SOURCE_NAMES, BottomSource, magnetic_bottom
from .. import sources
from ..base import Algorithm, Group
from ..io.grids.survey import Geometry
from ..parameters.levels import MOHO, MOHO_UNITS
from ..parameters.outputs import RasterOutput
from ..parameters.rasters import TEMPLATE
from ..parameters.simple import Number
from ..run import Run
from ..styles.qml import RasterStyle
from ..styles.ramps import DEPTH
from .properties import CURIE_DEPTH, read_depths, strips

FALLBACK_KM = Number(
    "FALLBACK_KM",
    mark("Depth where neither is known (km)"),
    mark("Blank leaves such cells empty."),
    optional=True,
    positive=True,
    maximum=200,
)
BLEND_KM = Number(
    "BLEND_KM",
    mark("Blend over (km)"),
    mark(
        "Smooths the Curie depths, and fades them into the Moho or the constant, so that the bottom has no "
        "steps. Give about the size of a window. Blank keeps the steps."
    ),
    optional=True,
    advanced=True,
    positive=True,
    maximum=2000,
)
OUTPUT = RasterOutput("OUTPUT", mark("Magnetic bottom"), mark("In km, for the finite basement methods."))
SOURCE_RASTER = RasterOutput(
    "OUTPUT_SOURCE",
    mark("Source of the bottom"),
    mark("1 Curie depth, 2 shallower Moho, 3 Moho for an unresolved Curie depth, 4 the constant, 5 a blend."),
    optional=True,
    by_default=True,
    always=True,
)
_CLASSES = tuple(SOURCE_NAMES.items())
_MOST_BLENDED = 40_000_000


class MagneticBottom(Algorithm):
    NAME = "magneticbottom"
    TITLE = mark("Magnetic bottom")
    GROUP = Group.TEMPERATURE
    HELP = (
        mark(
            "Takes the shallower of the Curie depth and the Moho, and records which it was. Where the Curie "
            "depth is unresolved it falls back on the Moho or a constant."
        ),
        mark("It assumes that the mantle is not magnetic, which fails where it is serpentinised."),
    )
    SOURCE = sources.WAVENUMBER
    PARAMETERS = (CURIE_DEPTH, MOHO, MOHO_UNITS, FALLBACK_KM, BLEND_KM, TEMPLATE, OUTPUT, SOURCE_RASTER)

    def compute(self, run: Run) -> None:
        curie, moho = (
            read_depths(run, CURIE_DEPTH, units.CURIE_DEPTH),
            read_depths(run, MOHO, units.MOHO_DEPTH, MOHO_UNITS.factor(run)),
        )
        layout, fallback_km = (
            TEMPLATE.open(run).layout if TEMPLATE.given(run) else curie.layout,
            FALLBACK_KM.read(run, np.nan),
        )
        depths, kinds = (
            OUTPUT.open(run, layout, RasterStyle(DEPTH, "km")),
            SOURCE_RASTER.open(run, layout, RasterStyle(DEPTH, "", _CLASSES)),
        )
        counts, covered = np.zeros(len(_CLASSES) + 1, int), False
        blend_km = BLEND_KM.read(run)
        if blend_km and layout.rows * layout.columns > _MOST_BLENDED:
            raise InputError(
                tr(
                    "Blending is limited to {limit:,} cells: give a coarser or smaller raster, or leave it "
                    "blank.",
                    limit=_MOST_BLENDED,
                )
            )
        for strip in [layout.box] if blend_km else strips(run, layout):
            levels = curie.on(layout, strip), moho.on(layout, strip)
            if any((level <= 0).any() for level in levels):
                run.warn(tr("Some depths are zero or negative, and are taken as unknown."))
            covered |= bool(np.isfinite(levels[1]).any())
            if blend_km:
                cells = Geometry(layout, tr(OUTPUT.label))
                depth, source = blended_bottom(
                    *levels, fallback_km, (cells.row_km, cells.column_km), blend_km
                )
            else:
                depth, source = magnetic_bottom(*levels, fallback_km)
            depths.write(depth, strip)
            kinds.write(source, strip)
            counts += np.bincount(np.nan_to_num(source).astype(int).ravel(), minlength=counts.size)
        if MOHO.given(run) and not covered:
            raise InputError(tr("The Moho raster does not cover the area: check its extent and CRS."))
        if counts[0] == counts.sum():
            raise InputError(
                tr(
                    "The Curie depth is unresolved everywhere: give a Moho raster or a constant to fall "
                    "back on."
                )
            )
        for kind, label in _CLASSES:
            say = run.warn if kind >= BottomSource.MOHO_FALLBACK else run.info
            if counts[kind]:
                say(
                    tr(
                        "{source}: {share:.0f}% of the cells.",
                        source=tr(label),
                        share=100 * counts[kind] / counts.sum(),
                    )
                )
