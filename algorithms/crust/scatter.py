"""Random fields that stand for what a model leaves out."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.spatial.distance import cdist

from ..arrays import Array
from .spectra import LocalSpectra


@dataclass(frozen=True, eq=False)
class Scatter:
    """``size`` is its deviation at each node. With no ``range_km`` it is one pattern of unknown strength."""

    size: Array
    range_km: float = math.inf

    def correlation(self, distance_km: Array) -> Array:
        """Matern, of order 3/2."""
        if math.isinf(self.range_km):
            return np.ones(())
        scaled = distance_km * (3.5 / self.range_km)
        return (1 + scaled) * np.exp(-scaled)


def at_three_scales(size: Array, spectra: LocalSpectra) -> list[Scatter]:
    """A deviation shared equally among ranges from a few nodes to the whole survey."""
    shortest = 3 * spectra.mesh.spacing_km
    return [
        Scatter(size / math.sqrt(3), reach)
        for reach in np.geomspace(shortest, max(spectra.extent_km, shortest), 3)
    ]


def among_sites(scatters: Sequence[Scatter], sampler: sparse.csr_matrix, places_km: Array) -> list[Array]:
    """The covariance of each at the sites that ``sampler`` picks from nodes at ``places_km``."""
    distance = cdist(*[sampler @ places_km] * 2)
    return [np.outer(*[sampler @ one.size] * 2) * one.correlation(distance) for one in scatters]


def nodes_to_sites(scatters: Sequence[Scatter], sampler: sparse.csr_matrix, places_km: Array) -> Array:
    """The covariance of their sum between every node and those sites."""
    distance = cdist(places_km, sampler @ places_km).astype(np.float32)
    total = np.zeros_like(distance)
    for one in scatters:
        total += np.outer(
            one.size.astype(np.float32), (sampler @ one.size).astype(np.float32)
        ) * one.correlation(distance)
    return total
