"""The posterior of the layer's fields, and one step of Fisher scoring towards its mode.

A band's power is a gamma variable, times a random error of the model. The gradient is exact. The
information credits each observation to the nodes that it sees, each on its own, so that it is sparse.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ..arrays import Array, Values
from ..progress import Progress
from .chain import Chain
from .layer import BETA, CURIE, DEPARTURES, FIELDS, LEVEL, TOP, VENEER, Layer, State

LEAST_ERROR = 0.1
"""In ln power: what the footprints and the mesh leave unexplained even where the layer is as assumed."""
VENEER_DEVIATION = 1.5
"""Of ln veneer from node to node. It takes in the floors of Britain's basins without mimicking outcrop."""
_MOST_TAIL = 0.2
"""Outliers are discounted as if the model erred by no more than this. More would follow the quiet ground
between contacts, which reads deep."""
_SHARED_ERRORS = 3.0
"""How many neighbouring observations err together where the model is wrong."""
_NUDGES = {TOP: 0.004, CURIE: 0.02, BETA: 0.004}
"""For central differences. The bottom's must span a step of the table of the layer's shape."""


@dataclass(frozen=True, eq=False)
class Priors:
    """``deviation`` and ``range_km`` describe each field, and ``mean`` and ``spread`` the shared values.

    ``misfit`` is the rms error of the model in ln power, beyond sampling, and ``patchiness`` the same
    between the nodes of the finest mesh. ``pull`` is a force on the shared values, and ``local_pull`` on
    the fields, that turns the mode into the marginal estimate.
    """

    deviation: Array
    range_km: Array
    mean: Array
    spread: Array
    misfit: float
    patchiness: float = 0.0
    pull: Values = 0.0
    local_pull: Values = 0.0

    @property
    def doubt(self) -> float:
        """How far the ground is from a fractal layer. Supple fields can hide that from the misfit alone."""
        return max(self.misfit, self.patchiness / 2)

    def holding(self, places: list[int], state: State) -> Priors:
        """With some shared values fixed as they are in ``state``."""
        held = np.isin(np.arange(self.mean.size), places)
        return replace(
            self, mean=np.where(held, state.shared, self.mean), spread=np.where(held, 1e-4, self.spread)
        )


class Objective:
    """Minus the log posterior."""

    def __init__(self, layer: Layer, priors: Priors) -> None:
        self.layer, self.priors, spectra = layer, priors, layer.spectra
        self.precisions = [
            spectra.mesh.precision(reach) / size**2 for reach, size in zip(priors.range_km, priors.deviation)
        ]
        # A node that is smaller than a wave still holds one independent sample of it, shared with others.
        self._samples = spectra.freedom + 1
        self._trust = 1 / (LEAST_ERROR**2 + min(priors.misfit, _MOST_TAIL) ** 2)
        self.weight = spectra.freedom / (
            1 + self._samples * (LEAST_ERROR**2 + _SHARED_ERRORS * priors.misfit**2)
        )
        self._freedom = self.weight * (1 + self._samples / self._trust)

    def score(self, ratio: Array) -> Array:
        """The slope of the log likelihood in ln model, for a power that is ``ratio`` times its model."""
        return self._freedom * self._trust * (ratio - 1) / (self._trust + self._samples * ratio)

    def restoring(self, state: State) -> tuple[Array, Array]:
        """The gradients of the priors' quadratic forms, local and shared."""
        fields = [precision @ row for precision, row in zip(self.precisions, state.local)]
        local = np.array([*fields, state.local[VENEER] / VENEER_DEVIATION**2])
        return local, (state.shared - self.priors.mean) / self.priors.spread**2

    def __call__(self, state: State) -> float:
        ratio = self.layer.spectra.power / self.layer.power(state)
        data = (1 + self._trust / self._samples) * np.log1p(self._samples * ratio / self._trust) - np.log(
            ratio
        )
        local, shared = self.restoring(state)
        return float(
            np.sum(self._freedom * data)
            + np.sum(state.local * (local / 2 + self.priors.local_pull))
            + np.sum((state.shared - self.priors.mean) * (shared / 2 + self.priors.pull))
        )


class Tangent:
    """The Gaussian that touches the posterior at ``state``.

    Each node's veneer is eliminated first and the fields next, which leaves the few shared values.
    """

    def __init__(self, objective: Objective, state: State, progress: Progress) -> None:
        self.objective, self.state, layer = objective, state, objective.layer
        mesh, slopes = layer.spectra.mesh, layer.slopes(state)
        self.model = layer.seen(slopes.of[LEVEL], state)
        self.ratio = layer.spectra.power / self.model
        returned = layer.gather(objective.score(self.ratio) / self.model)
        by_band = slopes.of * returned
        local, shared = objective.restoring(state)
        self.local_force = by_band[: FIELDS + 1].sum(axis=1) - local - objective.priors.local_pull
        self.shared_force = np.concatenate([by_band.sum(axis=(1, 2)), by_band[LEVEL].sum(axis=1)])
        self.shared_force -= shared + objective.priors.pull

        self.weight = np.maximum(layer.gather(objective.weight / self.model), 0) * slopes.own_power
        relative = (slopes.of / slopes.own_power).transpose(2, 0, 1)
        weighted = relative * self.weight.T[:, None]
        rows = np.concatenate([weighted @ relative.transpose(0, 2, 1), weighted * relative[:, :1]], axis=2)
        whole = np.diag(
            np.append(np.zeros(DEPARTURES), np.sum(weighted[:, LEVEL] * relative[:, LEVEL], axis=0))
        )
        whole[:DEPARTURES] = rows.sum(axis=0)
        whole[DEPARTURES:, :DEPARTURES] = whole[:DEPARTURES, DEPARTURES:].T

        self.veneer_information = rows[:, VENEER, VENEER] + 1 / VENEER_DEVIATION**2
        self._veneer_follows = rows[:, VENEER] / self.veneer_information[:, None]
        rows, whole = (
            rows[:, :FIELDS] - rows[:, :FIELDS, VENEER, None] * self._veneer_follows[:, None],
            whole - rows[:, VENEER].T @ self._veneer_follows,
        )
        self.information = np.ascontiguousarray(rows[:, :, :FIELDS])
        matrix = sparse.bsr_matrix((self.information, np.arange(mesh.size), np.arange(mesh.size + 1))).tocsr()
        for unit, precision in zip(np.eye(FIELDS), objective.precisions):
            matrix += sparse.kron(precision, np.diag(unit), format="csr")
        self.chain = Chain(matrix, np.repeat(mesh.links, FIELDS), progress)
        border = rows.reshape(mesh.size * FIELDS, -1)
        self.follows = self.chain.solve(border)
        """How far the fields give way when each shared value rises by one."""
        self.shared_information = whole - border.T @ self.follows
        self._progress = progress

    def step(self) -> State:
        """The change that leads to the top of this Gaussian."""
        veneer = self.local_force[VENEER]
        force = (self.local_force[:FIELDS].T - self._veneer_follows[:, :FIELDS] * veneer[:, None]).ravel()
        shared = np.linalg.solve(
            self.shared_information + np.diag(self.objective.priors.spread**-2.0),
            self.shared_force - veneer @ self._veneer_follows - force @ self.follows,
        )
        fields = (self.chain.solve(force) - self.follows @ shared).reshape(-1, FIELDS)
        veneer = veneer / self.veneer_information - self._veneer_follows @ shared
        return State(
            np.vstack([fields.T, veneer - np.sum(self._veneer_follows[:, :FIELDS] * fields, 1)]), shared
        )

    def gain(self, change: State) -> float:
        """The rate at which the objective falls along ``change``."""
        return float(np.sum(self.local_force * change.local) + self.shared_force @ change.shared)

    @cached_property
    def covariance(self) -> Array:
        """Of the fields at each node, with the shared values held."""
        return self.chain.inverse_diagonal(FIELDS, self._progress)

    @cached_property
    def resolved(self) -> Array:
        """For each field, the number of its features that the data determine."""
        return np.einsum("nab,nba->a", self.covariance, self.information)

    def marginal_pulls(self) -> Array:
        """At each node, the slope of half the log determinant of the information in top, bottom and beta.

        The mode leans to where the data seem sharpest, such as a thin layer. This force undoes that. Each
        band keeps its share of noise: left free, the force would invent noise and a deeper top to go with it.
        """
        here = self.objective.layer.slopes(self.state)
        weight = self.weight * (here.of[LEVEL] / here.own_power) ** 2

        def half_trace(place: int, step: float) -> Array:
            self._progress(1.0)
            slopes = self.objective.layer.slopes(self.state.nudged(place, step)).of
            relative = slopes[:FIELDS] / slopes[LEVEL]
            return np.einsum("abn,cbn,nac->n", relative * weight, relative, self.covariance) / 2

        pulls = np.zeros((DEPARTURES, self.covariance.shape[0]))
        for place, step in _NUDGES.items():
            pulls[place] = (half_trace(place, step) - half_trace(place, -step)) / (2 * step)
        return pulls
