from __future__ import annotations

from functools import partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...algorithms.errors import InputError
from ...algorithms.forward.fractal import fractal_anomaly
from ...algorithms.forward.margin import crust_anomaly, margin_surfaces
from ...algorithms.forward.prisms import Prism, prism_anomaly
from ...algorithms.grid import Array
from ...algorithms.jobs import in_strips
from ...algorithms.messages import mark, tr
from ...algorithms.progress import Progress, part
from .. import sources
from ..base import Algorithm, Group
from ..io.grids.band import check_cells
from ..io.places.crs import Crs
from ..io.places.layout import Layout
from ..io.tables.numbers import parse_numbers
from ..parameters.field import MAG_DECLINATION, MAG_INCLINATION, MODEL_FIELD, read_angles
from ..parameters.levels import SENSOR_HEIGHT_M, sensor_height_km
from ..parameters.outputs import RasterOutput
from ..parameters.simple import Choice, Matrix, Number
from ..run import Run
from ..styles.qml import ANOMALY_STYLE, RasterStyle
from ..styles.ramps import DEPTH

_MOST_CELLS = 40_000_000
_WIDEST_UTM_KM = 1400
_SITE_GRID = 'LOCAL_CS["Flat Earth",UNIT["metre",1],AXIS["Easting",EAST],AXIS["Northing",NORTH]]'

MODEL = Choice(
    "MODEL",
    mark("Model"),
    mark("The rifted margin has its own top and bottom, and is the example's survey."),
    options=(
        (mark("Layer, fractal in three dimensions"), "fractal"),
        (mark("Layer, fractal but constant with depth"), "layer"),
        (mark("Prisms"), "prisms"),
        (mark("Rifted margin"), "margin"),
    ),
)
COLUMNS = Number("COLUMNS", mark("Columns"), mark("Cells from west to east."), 512, minimum=16, whole=True)
ROWS = Number("ROWS", mark("Rows"), mark("Cells from south to north."), 512, minimum=16, whole=True)
CELL_KM = Number(
    "CELL_KM",
    mark("Cell size (km)"),
    mark("The grid is centred where the meridian of UTM zone 31 meets the equator."),
    1.0,
    positive=True,
)
TOP_KM = Number("TOP_KM", mark("Depth to top (km)"), mark("Of a layer, below the datum."), 1.0)
BOTTOM_KM = Number("BOTTOM_KM", mark("Depth to bottom (km)"), TOP_KM.help, 21.0, maximum=1000)
BETA = Number(
    "BETA",
    mark("Fractal exponent beta"),
    mark("For a layer that is constant with depth this is alpha plus one, so 1 is random magnetisation."),
    3.0,
    minimum=0.5,
    maximum=7,
)
RMS_NT = Number(
    "RMS_NT",
    mark("Size of the anomaly (nT)"),
    mark("The standard deviation of a fractal model."),
    100.0,
    advanced=True,
    positive=True,
)
PRISMS = Matrix(
    "PRISMS",
    mark("Prisms"),
    mark("Edges in km from the grid's south-west corner. Blank gives two bodies, at 4 and 8 km."),
    optional=True,
    headings=(
        mark("West"),
        mark("East"),
        mark("South"),
        mark("North"),
        mark("Top"),
        mark("Bottom"),
        mark("Susceptibility (SI)"),
    ),
)
NOISE_NT = Number(
    "NOISE_NT", mark("Noise (nT)"), mark("The standard deviation of added white noise."), 0.0, minimum=0
)
SEED = Number(
    "SEED", mark("Random seed"), mark("The same seed gives the same grid."), 0, minimum=0, whole=True
)
OUTPUT = RasterOutput("OUTPUT", mark("Synthetic anomaly"), mark("In nT."))
TRUE_TOP = RasterOutput(
    "OUTPUT_TOP", mark("True top"), mark("In km, for a layer or the margin."), optional=True
)
TRUE_BOTTOM = RasterOutput("OUTPUT_BOTTOM", mark("True bottom"), TRUE_TOP.help, optional=True)


class SyntheticGrid(Algorithm):
    NAME = "syntheticgrid"
    TITLE = mark("Synthetic anomaly grid")
    GROUP = Group.MODELS
    HELP = (
        mark("Makes the anomaly of prisms, of a fractal layer or of a rifted margin."),
        mark(
            "Use it to see what a method can resolve with your cell size, window and noise, before you "
            "believe it on real data."
        ),
    )
    SOURCE = f"{sources.BLAKELY}; {sources.FRACTAL}"
    PARAMETERS = (
        MODEL,
        COLUMNS,
        ROWS,
        CELL_KM,
        TOP_KM,
        BOTTOM_KM,
        BETA,
        RMS_NT,
        PRISMS,
        MODEL_FIELD,
        MAG_INCLINATION,
        MAG_DECLINATION,
        SENSOR_HEIGHT_M,
        NOISE_NT,
        SEED,
        OUTPUT,
        TRUE_TOP,
        TRUE_BOTTOM,
    )

    def compute(self, run: Run) -> None:
        shape, cell_km, model = (ROWS.read(run), COLUMNS.read(run)), CELL_KM.read(run), MODEL.read(run)
        check_cells(shape[0] * shape[1], _MOST_CELLS)
        if model != "prisms" and (PRISMS.read(run) or MAG_INCLINATION.given(run)):
            raise InputError(
                tr(
                    "Prisms or a magnetisation direction are given, but the model is not Prisms: choose it, "
                    "or clear them."
                )
            )
        # Beyond the reach of UTM, only a flat Earth keeps every cell its stated size.
        crs = (
            Crs(_SITE_GRID)
            if shape[1] * cell_km > _WIDEST_UTM_KM or shape[0] * cell_km > 8000
            else Crs.of(QgsCoordinateReferenceSystem("EPSG:32631"))
        )
        cell = 1000 * cell_km
        layout = Layout(crs, (500_000 - shape[1] * cell / 2, cell, 0, shape[0] * cell / 2, 0, -cell), *shape)
        make = partial(_prisms if model == "prisms" else _layer, run, model, shape, cell_km)
        values, *surfaces = run.in_background(make, part(run.progress, 0, 0.9))
        values += NOISE_NT.read(run) * np.random.default_rng([SEED.read(run), 1]).standard_normal(
            shape, np.float32
        )
        OUTPUT.open(run, layout, ANOMALY_STYLE).write(values)
        for output, depth in zip((TRUE_TOP, TRUE_BOTTOM), surfaces):
            output.open(run, layout, RasterStyle(DEPTH, "km")).write(np.broadcast_to(depth, shape))


def _layer(
    run: Run, model: str, shape: tuple[int, int], cell_km: float, progress: Progress
) -> tuple[Array, ...]:
    field, height = MODEL_FIELD.read(run)[0], sensor_height_km(run)
    options = {
        "beta": BETA.read(run),
        "rms_nt": RMS_NT.read(run),
        "seed": SEED.read(run),
        "progress": progress,
    }
    if model == "margin":
        top, bottom = margin_surfaces(shape, cell_km)
        if top.values.min() + height <= 0:
            raise InputError(tr("The sensor is below the top of the margin: raise it."))
        below_sensor = (surface.with_values(surface.values + height) for surface in (top, bottom))
        return (
            crust_anomaly(next(below_sensor), next(below_sensor), field, **options).values,
            top.values,
            bottom.values,
        )
    depths = TOP_KM.read(run), BOTTOM_KM.read(run)
    grid = fractal_anomaly(
        shape,
        cell_km,
        depths[0] + height,
        depths[1] + height,
        constant_with_depth=model == "layer",
        field=field,
        **options,
    )
    return grid.values, *depths


def _prisms(
    run: Run, model: str, shape: tuple[int, int], cell_km: float, progress: Progress
) -> tuple[Array, ...]:
    height, width = shape[0] * cell_km, shape[1] * cell_km
    prisms = [Prism(*parse_numbers(row, set(), lambda _: PRISMS.title)) for row in PRISMS.read(run)] or [
        Prism(0.2 * width, 0.47 * width, 0.45 * height, 0.8 * height, 4, 200, 0.002),
        Prism(0.53 * width, 0.8 * width, 0.2 * height, 0.55 * height, 8, 200, 0.001),
    ]
    east, north = (
        (np.arange(shape[1]) + 0.5) * cell_km,
        height - (np.arange(shape[0])[:, None] + 0.5) * cell_km,
    )
    magnetisation, height_km = read_angles(run, MAG_INCLINATION, MAG_DECLINATION), sensor_height_km(run)
    (field, intensity), values = MODEL_FIELD.read(run), np.empty(shape)

    def work(rows: slice) -> None:
        values[rows] = prism_anomaly(
            prisms,
            east,
            north[rows],
            field,
            intensity,
            magnetisation=magnetisation,
            sensor_height_km=height_km,
        )

    in_strips(work, shape, progress)
    return (values,)
