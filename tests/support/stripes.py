"""Errors of level on flight lines, as a gridder spreads them. It shares no code with the package."""

import numpy as np
from scipy import interpolate

from .sources import across, contact, dipole, fractal_slab, mesh


def line_errors(shape, azimuth, spacing, seed, kind="random", smooth=True):
    """Of unit rms, with the spacing in cells.

    Each line has its own level, or for ``heading`` one that alternates, or for ``drift`` also a slope and a
    wave.
    """
    random, (east, north) = np.random.default_rng(seed), mesh(*shape, 1.0)
    off, along = across(east, north, azimuth), across(east, north, azimuth - 90) / max(shape)
    lines = np.arange(off.min() - spacing * (1 + random.random()), off.max() + 2 * spacing, spacing)

    def spread(levels):
        return interpolate.interp1d(lines, levels, "cubic" if smooth else "linear")(off)

    levels = random.standard_normal((3, lines.size))
    if kind == "heading":
        levels[0] = (-1) ** np.arange(lines.size) + 0.2 * levels[0]
    errors = spread(levels[0])
    if kind == "drift":
        errors += 2 * along * spread(levels[1]) + 0.5 * np.sin(12 * along) * spread(levels[2])
    return (errors - errors.mean()) / errors.std()


def geology(kind, cells, seed):
    """Of 100 nT rms, on cells of 1 km: ``bodies``, ``fractal`` crust under 5 km, or straight ``contacts``."""
    random, (east, north) = np.random.default_rng(seed), mesh(cells, cells, 1.0)
    x, y = random.uniform(-0.4 * cells, 0.4 * cells, (2, 6))
    depths, sizes = random.uniform(4, 12, 6), random.normal(0, 1, 6)
    if kind == "fractal":
        values = fractal_slab((cells, cells), 1.0, 5, 25, seed)
    elif kind == "contacts":
        values = sum(size * contact(east - a, z / 3) for a, z, size in zip(x[:3], depths, sizes))
    else:
        values = sum(
            m * z**3 * dipole(east - a, north - b, z, (60, 10)) for a, b, z, m in zip(x, y, depths, sizes)
        )
    return 100 * (values - values.mean()) / values.std()
