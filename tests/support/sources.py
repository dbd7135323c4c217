"""Closed-form fields that share no code with the package. Axes are east, north and down, in km."""

import numpy as np
from scipy import fft
from scipy.spatial import cKDTree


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


def basin(seed, cells=300, cell=1.0, field=(60, 10), bottom=30.0, noise=0.001):
    """A random basement surface cut into blocks of random susceptibility, and its anomaly with noise.

    The field is a sum over thin horizontal slices (Blakely 1995, eq. 11.25). Returns anomaly and depth.
    """
    random, size = np.random.default_rng(seed), cells + cells // 2
    east, north = mesh(size, size, cell)
    span = cells * cell
    depth = np.full(east.shape, random.uniform(0.8, 1.5))
    for _ in range(random.integers(1, 4)):
        (e, n), widths, turn = (
            random.uniform(-0.3, 0.3, 2) * span,
            random.uniform(0.13, 0.3, 2) * span,
            random.uniform(0, 180),
        )
        u, v = across(east - e, north - n, turn), across(east - e, north - n, turn + 90)
        depth += random.uniform(2, 4.5) * np.exp(-((u / widths[0]) ** 2) - (v / widths[1]) ** 2)
    count = int((1.5 * span / random.uniform(15, 35)) ** 2)
    block = cKDTree(random.uniform(-0.75, 0.75, (count, 2)) * span).query(np.stack([east, north], -1))[1]
    susceptibility = random.uniform(0, 0.04, count)[block]
    k_east, k_north = (
        2 * np.pi * np.fft.rfftfreq(size, cell),
        -2 * np.pi * np.fft.fftfreq(size, cell)[:, None],
    )
    k = np.maximum(np.hypot(k_east, k_north), 1e-9)
    levels, total = np.append(np.linspace(depth.min(), depth.max(), 30), bottom), 0
    for upper, lower in zip(levels, levels[1:]):
        filled = np.clip((lower - depth) / (lower - upper), 0, 1)
        total = total + np.fft.rfft2(susceptibility * filled) * (np.exp(-k * upper) - np.exp(-k * lower))
    f = direction(*field)
    anomaly = 25000 * np.fft.irfft2(
        total * (f[2] + 1j * (f[0] * k_east + f[1] * k_north) / k) ** 2, east.shape
    )
    inner = np.s_[cells // 4 : cells // 4 + cells, cells // 4 : cells // 4 + cells]
    return anomaly[inner] + random.normal(0, noise * np.ptp(anomaly), (cells, cells)), depth[inner]


def fractal_slab(shape, cell, top, bottom, seed, beta=3.0):
    """The anomaly at the pole of a slab cut from a cube of fractal magnetisation, summed slice by slice.

    ``bottom`` may vary from cell to cell.
    """
    step, layers = cell / 2, 2 * int(np.max(bottom) / cell * 2)
    axes = [
        2 * np.pi * f(n, d).astype(np.float32)
        for f, n, d in (
            (np.fft.fftfreq, layers, step),
            (np.fft.fftfreq, shape[0], cell),
            (np.fft.rfftfreq, shape[1], cell),
        )
    ]
    k = np.hypot(axes[1][:, None], axes[2])
    cube = fft.rfftn(np.random.default_rng(seed).standard_normal((layers, *shape), np.float32))
    cube *= np.maximum(np.hypot(axes[0][:, None, None], k), k[0, 1]) ** (-beta / 2)
    total = 0
    for number, layer in enumerate(fft.irfftn(cube, (layers, *shape))[: layers // 2]):
        upper = top + number * step
        total = total + fft.rfft2(layer * np.clip((bottom - upper) / step, 0, 1)) * np.exp(
            -k * upper
        ) * -np.expm1(-k * step)
    anomaly = fft.irfft2(total, shape)
    return 100 * anomaly / anomaly.std()
