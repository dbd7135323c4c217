"""The real Fourier transform of one periodic array."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np
from scipy import fft

from ..arrays import Array, Values
from ..grid import Grid
from ..jobs import CORES, in_strips


@dataclass(frozen=True)
class Wavenumbers:
    """Rad/km on a strip of a spectrum. ``east`` and ``north`` are zero at Nyquist, which has no sign."""

    east: Array
    north: Array
    east_squared: Array
    north_squared: Array

    @cached_property
    def radial(self) -> Array:
        return np.sqrt(self.east_squared + self.north_squared)


Kernel = Callable[[Wavenumbers], Values]
Weight = Callable[[Grid], Values]
"""Gives a factor for each cell of a periodic grid."""


class Spectrum:
    """Holds the coefficients of ``periodic``, whose values it does not keep."""

    def __init__(self, periodic: Grid) -> None:
        self.cells = periodic.with_values(np.broadcast_to(periodic.values.dtype.type(0), periodic.shape))
        self.coefficients = fft.rfft2(periodic.values, workers=CORES)
        rows, columns = periodic.shape
        east = 2 * np.pi * fft.rfftfreq(columns, periodic.cell_east_km)
        north = -2 * np.pi * fft.fftfreq(rows, periodic.cell_north_km)
        self._east, self._north = (k.astype(periodic.values.dtype) for k in (east[None, :], north[:, None]))
        self._squares = self._east**2, self._north**2
        if columns % 2 == 0:
            self._east[0, -1] = 0
        if rows % 2 == 0:
            self._north[rows // 2] = 0

    def _times(self, kernel: Kernel, out: Array) -> Array:
        def work(rows: slice) -> None:
            k = Wavenumbers(self._east, self._north[rows], self._squares[0], self._squares[1][rows])
            np.multiply(self.coefficients[rows], kernel(k), out=out[rows])

        in_strips(work, out.shape)
        return out

    def multiply(self, kernel: Kernel) -> None:
        self._times(kernel, self.coefficients)

    def inverse(self, kernel: Kernel, rows: slice, columns: slice) -> Array:
        """The filtered values in a window; rows outside it are not transformed back."""
        product = self._times(kernel, np.empty_like(self.coefficients))
        half = fft.ifft(product, axis=0, overwrite_x=True, workers=CORES)[rows]
        width = self.cells.shape[1]
        values = np.empty((len(half), len(range(width)[columns])), self.cells.values.dtype)

        def work(strip: slice) -> None:
            values[strip] = fft.irfft(half[strip], width, axis=1)[:, columns]

        in_strips(work, half.shape)
        return values

    def blend(self, terms: Sequence[tuple[Weight, Kernel]], check: Callable[[], None]) -> None:
        """Apply a filter that varies from place to place: the sum of weights times filtered fields."""
        total = np.zeros_like(self.cells.values, order="C")
        for weight, kernel in terms:
            check()
            term = self.inverse(kernel, slice(None), slice(None))
            term *= weight(self.cells)
            total += term
        self.coefficients = fft.rfft2(total, workers=CORES)
