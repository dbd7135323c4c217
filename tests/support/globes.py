"""Fields on the round Earth that share no code with the package."""

import numpy as np
from scipy import fft, ndimage

from .files import centres, write_raster
from .sources import direction


def graticule(west, north, cell):
    return (west, cell, 0, north, 0, -cell)


def on_ellipsoid(longitude, latitude):
    """Cartesian km on WGS 84, and the unit vectors east, north and down, each on the last axis."""
    lon, lat = np.broadcast_arrays(np.radians(longitude), np.radians(latitude))
    up = np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], -1)
    east = np.stack([-np.sin(lon), np.cos(lon), 0 * lon], -1)
    normal = 6378.137 / np.sqrt(1 - 0.00669438 * up[..., 2:] ** 2)
    return normal * up * [1, 1, 1 - 0.00669438], np.stack([east, np.cross(up, east), -up], -2)


def dipoles(longitude, latitude, places, depth, fields=None, height=0.0):
    """The anomaly of dipoles under ``places``, which peaks at 100 nT at the pole.

    Each is magnetised, and seen, along its own inclination and declination in ``fields``.
    """
    points, axes = on_ellipsoid(longitude, latitude)
    points, total = points - height * axes[..., 2, :], 0
    for place, field in zip(places, fields or [(90, 0)] * len(places)):
        top, own = on_ellipsoid(*place)
        offset = points - (top + depth * own[2])
        squared = np.einsum("...i,...i", offset, offset)
        along = np.einsum("...i,i", offset, direction(*field) @ own)
        total = total + 50 * depth**3 * (3 * along**2 / squared - 1) / squared**1.5
    return total


def waves(longitude, latitude, shortest_km, longest_km, seed, count=60):
    """A smooth field with no seam or pole: plane waves in space, of an rms of about 100 nT."""
    random, points = np.random.default_rng(seed), on_ellipsoid(longitude, latitude)[0].astype("f4")
    total = np.zeros(points.shape[:-1], "f4")
    for length in np.geomspace(shortest_km, longest_km, count):
        k = random.normal(size=3)
        k *= 2 * np.pi / length / np.linalg.norm(k)
        total += np.cos(np.einsum("...i,i", points, k.astype("f4")) + random.uniform(0, 7))
    return total * np.float32(100 * (2 / count) ** 0.5)


def fractal_globe(path, rows, tile, cell_km, gaps=True):
    """A globe that has everywhere the crust of a flat, periodic ``tile``, in true distances.

    It is projected onto the ground from the planes that touch many places, and neighbours are blended so
    as to keep its power. With ``gaps``, a sixth of it is empty, in blobs and in stripes like ship tracks.
    """
    transform = graticule(-180, 90, 180 / rows)
    longitude, latitude = (
        axis.ravel() for axis in (centres((1, 2 * rows), transform)[0], centres((rows, 1), transform)[1])
    )
    number = np.arange(400) + 0.5
    middles, axes = on_ellipsoid(number * 137.50776, np.degrees(np.arcsin(1 - number / 200)))
    fine = fft.irfft2(
        np.insert(fft.rfft2(tile), [len(tile) // 2] * 3 * len(tile), 0, axis=0), np.multiply(tile.shape, 4)
    )
    fine, random = 16 * fine.astype("f4"), np.random.default_rng(0)
    shifts, values = random.uniform(0, len(fine), (number.size, 2)), np.empty((rows, 2 * rows), "f4")
    side = max(rows // 30, 1)
    for top in range(0, rows, side):
        for left in range(0, 2 * rows, side):
            points = on_ellipsoid(longitude[left : left + side], latitude[top : top + side, None])[0]
            total = power = 0
            for near in np.flatnonzero(np.linalg.norm(middles - points.mean(axis=(0, 1)), axis=1) < 1500):
                flat = np.einsum("rci,ai->arc", points - middles[near], axes[near, :2])
                weight = np.maximum(1 - (flat[0] ** 2 + flat[1] ** 2) / 1000**2, 0) ** 2
                if weight.any():
                    where = flat * (4 / cell_km) + shifts[near, :, None, None]
                    total += weight * ndimage.map_coordinates(fine, where, order=1, mode="grid-wrap")
                    power += weight**2
            block = total / np.sqrt(power)
            if gaps:
                x, y, z = np.moveaxis(points, -1, 0)
                lumps = np.sin(x / 900) * np.sin(y / 700 + 2) + np.sin(z / 500 + x / 1100) / 2
                block[(lumps > 0.7) | ((lumps > 0.45) & (np.sin((y + z) / 15) > 0.3))] = np.nan
            values[top : top + side, left : left + side] = block
    return write_raster(path, values, transform, "EPSG:4326")
