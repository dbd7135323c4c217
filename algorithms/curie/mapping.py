"""Spectra and depths for some windows of a grid, as one job."""

from __future__ import annotations

import numpy as np

from ..grid import Array, Grid
from ..progress import Progress, part, silent
from .estimate import Estimates, Method, Options
from .methods import curie_depths, highest_wavenumber
from .spectra import MOST_EMPTY, Spectra, radial_spectra
from .window import Edges


def window_depths(
    grid: Grid,
    easting_km: Array,
    northing_km: Array,
    size_km: float,
    method: Method = Method.FRACTAL,
    options: Options | None = None,
    *,
    edges: Edges | None = None,
    log_first: bool = False,
    most_empty: float = MOST_EMPTY,
    progress: Progress = silent,
) -> tuple[Spectra, Estimates]:
    """``radial_spectra`` as far as the method needs them, and then ``curie_depths``."""
    options = options or Options()
    spectra = radial_spectra(
        grid,
        easting_km,
        northing_km,
        size_km,
        edges=edges or method.edges,
        log_first=log_first,
        highest_wavenumber=highest_wavenumber(method, options, np.pi / grid.cell_km),
        most_empty=most_empty,
        progress=part(progress, 0, 0.6),
    )
    return spectra, curie_depths(spectra, method, options, progress=part(progress, 0.6, 1))
