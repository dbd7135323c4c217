"""Cooling ocean floor, and the bottom of the magnetic crust."""

from __future__ import annotations

from enum import IntEnum

import numpy as np
from scipy import special

from ..errors import InputError
from ..grid import Array
from ..messages import mark, tr
from .geotherm import CURIE_C

MANTLE_C = 1350.0
_KM2_PER_MA = 31.5576
"""One mm2/s."""


def halfspace_depth(
    age_ma: Array,
    temperature_c: float = CURIE_C,
    *,
    surface_c: float = 0.0,
    mantle_c: float = MANTLE_C,
    diffusivity_mm2_s: float = 1.0,
) -> Array:
    """Km below the seabed to an isotherm: 2 sqrt(kappa t) erfinv((T - T0) / (Tm - T0))."""
    if not surface_c < temperature_c < mantle_c:
        raise InputError(
            tr(
                "No isotherm of {value:g} C exists: give one between the surface and mantle temperatures.",
                value=temperature_c,
            )
        )
    age = np.where(np.greater_equal(age_ma, 0), age_ma, np.nan)
    share = (temperature_c - surface_c) / (mantle_c - surface_c)
    return 2 * np.sqrt(diffusivity_mm2_s * _KM2_PER_MA * age) * special.erfinv(share)


class BottomSource(IntEnum):
    CURIE = 1
    MOHO = 2
    MOHO_FALLBACK = 3
    CONSTANT_FALLBACK = 4
    BLEND = 5


SOURCE_NAMES = {
    BottomSource.CURIE: mark("Curie depth"),
    BottomSource.MOHO: mark("Moho, above the Curie depth"),
    BottomSource.MOHO_FALLBACK: mark("Moho, Curie depth unresolved"),
    BottomSource.CONSTANT_FALLBACK: mark("Constant, Curie depth unresolved"),
    BottomSource.BLEND: mark("Between a Curie depth and its stand-in"),
}


def at_moho(source: Array) -> Array:
    """Where a ``BottomSource`` says so, the Curie depth may be deeper, and heat flow is an upper bound."""
    return np.isin(source, (BottomSource.MOHO, BottomSource.MOHO_FALLBACK))


def assumed(source: Array) -> Array:
    """Where a ``BottomSource`` says so, the bottom is no evidence of temperature at all."""
    return np.isin(source, (BottomSource.CONSTANT_FALLBACK, BottomSource.BLEND))


def magnetic_bottom(
    curie_km: Array, moho_km: Array = np.nan, fallback_km: float = np.nan
) -> tuple[Array, Array]:
    """The shallower of the two, and its ``BottomSource``. Both are NaN where nothing is known.

    Where the Curie depth is unresolved the Moho stands in for it, or failing that ``fallback_km``.
    """
    curie, moho = np.broadcast_arrays(*(np.where(np.greater(a, 0), a, np.nan) for a in (curie_km, moho_km)))
    depth = np.fmin(curie, moho)
    source = np.select(
        [moho <= curie, ~np.isnan(curie), ~np.isnan(moho), np.full(depth.shape, not np.isnan(fallback_km))],
        [BottomSource.MOHO, BottomSource.CURIE, BottomSource.MOHO_FALLBACK, BottomSource.CONSTANT_FALLBACK],
        np.nan,
    )
    return np.where(np.isnan(depth), fallback_km, depth), source
