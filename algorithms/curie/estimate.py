"""What goes into a spectral depth, and what comes out."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, IntFlag

import numpy as np

from ..checks import check_range
from ..errors import InputError
from ..grid import Array
from ..messages import tr
from .likelihood import BETA_RANGE, Prior
from .window import Edges

Band = tuple[float, float]
"""Lowest and highest wavenumber in rad/km; NaN leaves an end to the method."""

AUTOMATIC: Band = (np.nan, np.nan)
BETA_PRIOR = Prior(3.0, 0.3)


class Method(Enum):
    FRACTAL = "fractal"
    DEFRACTAL = "defractal"
    CENTROID = "centroid"
    MODIFIED_CENTROID = "modifiedcentroid"
    PEAK = "peak"
    FORWARD = "forward"

    @property
    def edges(self) -> Edges:
        """The edge treatment that suits it. Alpha is read from far down a steep spectrum."""
        return Edges.SMOOTH if self is Method.DEFRACTAL else Edges.TUKEY


class Flag(IntFlag):
    """What is wrong with a window, or worth knowing about it."""

    WINDOW_SMALL = 1
    BAND_INVALID = 2
    TOO_FEW_RINGS = 4
    NO_PEAK = 8
    GAPS = 16
    POOR_FIT = 32
    STRIPED = 64
    BOTTOM_UNBOUNDED = 128
    THIN_LAYER = 256
    DEEPER_SOURCES = 512
    NO_SIGNAL = 1024
    ALPHA_AT_LIMIT = 2048
    BETA_OFF_PRIOR = 4096
    ABOVE_SENSOR = 8192


@dataclass(frozen=True)
class Options:
    """``top`` is a depth below the datum. ``fit_band`` serves the fits of a whole curve.

    ``alpha`` may hold a value for each window; NaN has the de-fractal method choose it, and the modified
    centroid method use 2. With ``textbook``, the slope methods fit unweighted lines to the spectrum as it
    is, with no correction for leakage.
    """

    sensor_height_km: float = 0.0
    beta: Prior = BETA_PRIOR
    top: Prior = field(default_factory=Prior)
    alpha: Array = np.nan
    fit_band: Band = AUTOMATIC
    centroid_band: Band = AUTOMATIC
    top_band: Band = AUTOMATIC
    model_error: float | None = None
    textbook: bool = False

    def __post_init__(self) -> None:
        check_range(tr("The sensor height"), self.sensor_height_km)
        for name, values, shift in (("beta", self.beta.mean, 0), ("alpha", self.alpha, 1)):
            for value in np.unique(np.asarray(values)[~np.isnan(values)]):
                check_range(name, float(value), BETA_RANGE[0] - shift, BETA_RANGE[1] - shift)
        for low, high in (self.fit_band, self.centroid_band, self.top_band):
            if low >= high or low < 0 or high <= 0:
                raise InputError(
                    tr(
                        "The band {low:g} to {high:g} rad/km holds nothing: give a lower end below the "
                        "upper.",
                        low=low,
                        high=high,
                    )
                )


@dataclass(frozen=True, eq=False)
class Estimates:
    """One value for each window, in km below the datum; the bounds hold 68%, and are NaN if open.

    ``status`` is ``ok``, ``rejected``, or ``lower_bound``: deeper than ``zb_low_km``. ``extra`` has the
    method's own measures, and ``curves`` ln P at each of ``wavenumber``: ``observed``, ``model``, and the
    ``centroid`` and ``top`` lines within their bands. ``scan`` has a column for each trial alpha,
    and a last one for the alpha that was used.
    """

    zt_km: Array
    zb_km: Array
    zb_low_km: Array
    zb_high_km: Array
    status: Array
    flags: Array
    extra: dict[str, Array]
    wavenumber: Array
    curves: dict[str, Array]
    scan: dict[str, Array]
