"""Closed-form fields that share no code with the package. Axes are east, north and down, in km."""

import numpy as np


def direction(inclination, declination):
    i, d = np.radians(inclination), np.radians(declination)
    return np.array([np.cos(i) * np.sin(d), np.cos(i) * np.cos(d), np.sin(i)])


def mesh(rows, columns, cell, cell_north=None):
    """Cell centres of a north-up grid whose middle is the origin."""
    east = (np.arange(columns) - (columns - 1) / 2) * cell
    north = ((rows - 1) / 2 - np.arange(rows)) * (cell_north or cell)
    return np.meshgrid(east, north)


def dipole(east, north, depth, field=(90, 0), magnetisation=None, moment=1e4):
    """Total-field anomaly of a dipole below the origin."""
    f, m = direction(*field), direction(*(magnetisation or field))
    r = np.sqrt(east**2 + north**2 + depth**2)
    along_f, along_m = (v[0] * east + v[1] * north - v[2] * depth for v in (f, m))
    return moment * (3 * along_f * along_m / r**2 - f @ m) / r**3


def contact(distance, top, bottom=None, inclination=90.0, magnetisation=None, strength=100.0):
    """A vertical contact, magnetic at positive distance, with inclinations in the plane of the section."""
    phase = np.radians(inclination + (inclination if magnetisation is None else magnetisation) - 180)
    angle, logarithm = np.arctan(distance / top), np.log(np.hypot(distance, top))
    if bottom is not None:
        angle, logarithm = (
            angle - np.arctan(distance / bottom),
            logarithm - np.log(np.hypot(distance, bottom)),
        )
    return strength * (np.cos(phase) * angle + np.sin(phase) * logarithm)


def across(east, north, strike):
    """Distance from a line through the origin, positive to the right of its strike."""
    return east * np.cos(np.radians(strike)) - north * np.sin(np.radians(strike))


def line_dipoles(distance, start, end, top, bottom, inclination, susceptibility, intensity, cells=120):
    """A block as a numerical sum of lines of dipoles, for a profile towards magnetic north."""
    x, z = np.meshgrid(
        *(a + (b - a) * (np.arange(cells) + 0.5) / cells for a, b in ((start, end), (top, bottom)))
    )
    dx, dz = distance[:, None] - x.ravel(), -z.ravel()
    along = dx * np.cos(np.radians(inclination)) + dz * np.sin(np.radians(inclination))
    squared = dx**2 + dz**2
    area = (end - start) * (bottom - top) / cells**2
    return (
        susceptibility * intensity * area / (2 * np.pi) * ((2 * along**2 / squared - 1) / squared).sum(axis=1)
    )
