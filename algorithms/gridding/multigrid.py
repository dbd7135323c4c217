"""Conjugate gradients with a multigrid preconditioner, for fourth-order problems on a grid."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import linalg, sparse

from ..arrays import Array
from ..chebyshev import chebyshev
from ..progress import Progress

_COARSEST = 600
"""Unknowns. So few are solved directly in less time than another level takes."""
_SMOOTHED_SHARE = 1 / 30
"""Of the largest eigenvalue. Halving the cells lowers a fourth-order operator's by 16, and this has room to
spare."""
_DEGREE = 3
"""Steps of smoothing on each level. More save fewer cycles than they cost."""
_MOST_ITERATIONS = 300
"""Surveys need some tens. Past this the solver gives up, and says so."""


@dataclass(frozen=True)
class _Level:
    matrix: sparse.csr_matrix
    scale: Array
    down: sparse.csr_matrix
    up: sparse.csr_matrix


class Solved(NamedTuple):
    """``error`` is over the tolerance if the iterations ran out."""

    solution: Array
    error: float


def _refinement(size: int) -> sparse.csr_matrix:
    """Subdivision of quadratic B-splines, the lowest order that carries curvature between levels."""
    if size < 8:
        return sparse.identity(size, format="csr")
    fine = np.arange(size)
    first, near = fine // 2, np.where(fine % 2, 0.25, 0.75)
    return sparse.csr_matrix(
        (np.concatenate([near, 1 - near]), (np.tile(fine, 2), np.concatenate([first, first + 1])))
    )


class Multigrid:
    """Solves ``matrix x = b``, where the unknowns are the ``active`` cells of a grid in row order."""

    def __init__(self, matrix: sparse.csr_matrix, active: Array, progress: Progress) -> None:
        self.matrix = matrix
        self.levels: list[_Level] = []
        while matrix.shape[0] > _COARSEST and max(active.shape) >= 8:
            progress(0.0)
            rows, columns = (_refinement(size) for size in active.shape)
            up = sparse.kron(rows, columns, format="csr")[active.ravel()]
            active = (up.getnnz(axis=0) > 0).reshape(rows.shape[1], columns.shape[1])
            up = up[:, active.ravel()]
            down = up.T.tocsr()
            # Absolute row sums bound the spectrum by one, so the smoother cannot diverge.
            scale = 1 / np.asarray(abs(matrix).sum(axis=1)).ravel()
            self.levels.append(_Level(*(a.astype(np.float32) for a in (matrix, scale, down, up))))
            half = matrix @ up
            progress(0.0)
            matrix = down @ half
        self.coarsest = linalg.pinvh(matrix.toarray()).astype(np.float32)

    def _cycle(self, residual: Array, depth: int = 0) -> Array:
        if depth == len(self.levels):
            return np.einsum("ij,j->i", self.coarsest, residual)
        level = self.levels[depth]
        solution = _smooth(level, residual)
        solution += level.up @ self._cycle(level.down @ (residual - level.matrix @ solution), depth + 1)
        return solution + _smooth(level, residual - level.matrix @ solution)

    def solve(self, right: Array, tolerance: float, progress: Progress) -> Solved:
        """Iterate until the rms of the preconditioned residual, which is near the error, is under
        ``tolerance``.
        """
        solution, residual = np.zeros_like(right), right.copy()
        direction, energy, first = 0.0, 1.0, None
        for _ in range(_MOST_ITERATIONS):
            change = self._cycle(residual.astype(np.float32)).astype(float)
            size = np.sqrt(np.mean(change**2))
            if size <= tolerance:
                break
            first = first or size
            progress(float(np.clip(np.log(first / size) / np.log(first / tolerance), 0, 1)))
            previous, energy = energy, np.einsum("i,i", residual, change)
            direction = change + energy / previous * direction
            pushed = self.matrix @ direction
            step = energy / np.einsum("i,i", direction, pushed)
            solution += step * direction
            residual -= step * pushed
        return Solved(solution, float(size))


def _smooth(level: _Level, right: Array) -> Array:
    """Damp the upper part of the scaled spectrum, from zero."""
    solution = np.zeros_like(right)

    def residual() -> Array:
        return level.scale * (right - level.matrix @ solution)

    for step in chebyshev(level.scale * right, residual, _SMOOTHED_SHARE, 1.0, _DEGREE):
        solution += step
    return solution
