"""The IGRF at places in any CRS."""

from __future__ import annotations

import numpy as np

from ....algorithms.arrays import Array, Values
from ....algorithms.box import Box
from ....algorithms.errors import InputError
from ....algorithms.igrf import MainField, main_field
from ....algorithms.messages import tr
from ....algorithms.progress import Progress
from ..places.crs import Crs
from ..places.layout import Layout
from .frames import mapped


def igrf_at(crs: Crs, x: Values, y: Values, year: float, height_km: float = 0.0) -> MainField:
    if not crs.on_earth:
        raise InputError(
            tr(
                "The IGRF needs positions on the Earth: assign a geographic or projected CRS, or give the "
                "field's angles."
            )
        )
    return main_field(*crs.to(Crs.wgs84(), x, y), year, height_km)


def igrf_on(layout: Layout, box: Box, year: float, height_km: float, progress: Progress) -> MainField:
    """At the centres of some cells, from a mesh of them where that is as good."""

    def smooth_parts(row: Array, column: Array) -> tuple[Array, ...]:
        """Each scaled so that ``mapped``'s one tolerance suits it."""
        found = igrf_at(layout.crs, *layout.to_map(row, column), year, height_km)
        turn = np.radians(found.declination)
        return found.intensity / 10, found.inclination, 100 * np.sin(turn), 100 * np.cos(turn)

    tenths, inclination, east, north = mapped(smooth_parts, box, progress)
    return MainField(inclination, np.degrees(np.arctan2(east, north)), 10 * tenths)
