"""Fitting the layer to the spectra: which model, on which mesh, and the steps to its best estimate."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, Values
from ..progress import Progress, part
from .layer import BETA, CURIE, FIELDS, TOP, Layer, State
from .learning import SOUND, Learner
from .mesh import Mesh
from .scoring import Objective, Priors, Tangent
from .settings import BETA_LIMITS, Settings
from .spectra import LocalSpectra

_FIRST_NODES = 2300
"""A mesh of this many is fitted first: it is quick, and fixes all that is shared."""
_NODE_DEPTHS = 4.0
"""The least spacing, in typical depths. Closer nodes map single contacts and the quiet between them."""
_CROWDED = 0.25
"""With more features of the top than this to a node, the mesh is what limits the detail."""
_OFFSET_DEPTHS = 3.0
"""In typical depths. With none, the smoothness prior draws the whole top deeper by a tenth."""
_PATCHY, _MISFITTING = 0.18, 0.3
"""Below both, a veneer has nothing to explain. Steep slopes on a coarse mesh give a misfit of 0.2."""
_FAR_WORSE = 1.4
"""The fit with a veneer is the safer on real data, so it stands unless its deviance is this many times that
without. Seven real surveys give 0.5 to 1.2, and nearly all models of clean contacts over 1.4."""
_SMOOTHED_BETA = 2.2
"""A beta below this, with no veneer, is the mark of smoothing and not of rock."""
_SETTLED = 0.5
"""A fall of the objective that is one standard deviation of one parameter."""


@dataclass(frozen=True, eq=False)
class Fit:
    """``tangent`` is at the estimate, and ``shared_covariance`` includes the error of the model.

    ``rival_km`` is how much deeper the top is with the veneer than without, or the reverse, if both were
    fitted.
    """

    tangent: Tangent
    shared_covariance: Array
    settled: bool
    rival_km: Values = 0.0

    @property
    def layer(self) -> Layer:
        return self.tangent.objective.layer

    @property
    def priors(self) -> Priors:
        return self.tangent.objective.priors

    @property
    def state(self) -> State:
        return self.tangent.state

    @property
    def spectra(self) -> LocalSpectra:
        return self.layer.spectra

    @property
    def top_km(self) -> Array:
        return self.layer.top_km(self.state)


def fit_layer(
    spectra: LocalSpectra, moho_km: Array, settings: Settings, finest: bool, progress: Progress
) -> Fit:
    """On the coarsest mesh that shows all the detail there is, or with ``finest`` on the finest that can.

    ``moho_km`` is below the sensor, at the nodes of ``spectra``, and NaN where it is unknown.
    """
    level, top_km = _first_line(spectra, settings.beta)
    mesh = spectra.mesh
    last = _shape(mesh, 1 if settings.mesh_km else _NODE_DEPTHS * top_km / mesh.spacing_km)
    first = min(last, _shape(mesh, math.sqrt(mesh.size / _FIRST_NODES)))

    def fitted(shape: tuple[int, int], veneer: bool, report: Progress, start: Fit | None = None) -> Fit:
        # On a grid that needs a veneer, the shortest band shows the gridding more than the ground.
        fine = spectra.without_shortest() if veneer and not settings.shortest_km else spectra
        own = fine.coarsened(shape)
        moho = 1 / np.maximum(mesh.carried(np.nan_to_num(1 / moho_km), own.mesh), 1e-9)
        layer = Layer(own, _OFFSET_DEPTHS * top_km, moho, veneer)
        return _iterate(layer, Learner(layer, fine, settings, level, top_km), start, report)

    def refined(coarse: Fit, report: Progress) -> Fit:
        wanted = last[0] > 1.2 * first[0] and (finest or _crowding(coarse) > _CROWDED)
        if first == last or not (wanted or settings.mesh_km):
            return coarse
        fine = fitted(last, coarse.layer.veneer, report, coarse)
        rival = coarse.spectra.mesh.carried(coarse.rival_km + 0 * coarse.top_km, fine.spectra.mesh)
        return replace(fine, rival_km=rival)

    marks = (0.55, 0.55, 0.95) if first == last else (0.3, 0.6, 0.75)
    plain = fitted(first, False, part(progress, 0, marks[0]))
    if not _doubtful(plain):
        return refined(plain, part(progress, marks[0], 1))
    if _crowding(plain) > 2 * _CROWDED:
        # The fault may be the mesh's, and not the model's.
        finer = refined(plain, part(progress, *marks[:2]))
        if not _doubtful(finer):
            return finer
    veneered = fitted(first, True, part(progress, *marks[1:]))
    bands = veneered.spectra.bands.wavenumber.size
    worse = _deviance(veneered, bands) > _FAR_WORSE * _deviance(plain, bands)
    chosen = plain if worse and plain.state.shared[BETA] > _SMOOTHED_BETA else veneered
    return refined(replace(chosen, rival_km=veneered.top_km - plain.top_km), part(progress, marks[2], 1))


def _doubtful(fit: Fit) -> bool:
    return fit.priors.patchiness > _PATCHY or fit.priors.misfit > _MISFITTING


def _crowding(fit: Fit) -> float:
    """The features of the top that are resolved, to each node with data."""
    return float(fit.tangent.resolved[TOP] * np.sum(fit.spectra.share**2))


def _deviance(fit: Fit, bands: int) -> float:
    """Over so many of the longest bands, with weights that do not depend on the fit."""
    freedom, ratio = fit.spectra.freedom[:bands], np.minimum(fit.tangent.ratio[:bands], 20)
    return float(np.sum(freedom / (1 + 0.1 * freedom) * (ratio - 1 - np.log(ratio))))


def _shape(mesh: Mesh, factor: float) -> tuple[int, int]:
    rows, columns = (min(n, max(round(n / factor), 3)) for n in mesh.shape)
    return rows, columns


def _first_line(spectra: LocalSpectra, beta: float) -> tuple[float, float]:
    """The level and top of a thick layer, from the first steep fall of the survey's typical spectrum."""
    k, freedom = spectra.bands.wavenumber, spectra.freedom.sum(axis=1)
    flat = np.sum(spectra.freedom * np.log(spectra.power), axis=1) / freedom
    flat += (beta - 1) * np.log(k / spectra.bands.middle)
    lowest = k.size // 2 + int(np.argmin(flat[k.size // 2 :]))
    peak = int(np.argmax((flat - freedom**-0.5)[: lowest - 1]))
    end = peak + max(3, int(np.sum(flat[peak : lowest + 1] > flat[peak] - 4)))
    slope, level = np.polyfit(k[peak:end], flat[peak:end], 1, w=(1 / freedom[peak:end] + 0.02) ** -0.5)
    return float(level), float(max(-slope / 2, 1 / k[-1]))


def _iterate(layer: Layer, learner: Learner, start: Fit | None, progress: Progress) -> Fit:
    """Scoring steps, with the priors learnt anew after some. ``start`` is a fit on a coarser mesh."""
    mesh = layer.spectra.mesh
    if start is None:
        shared, priors = learner.first.mean.copy(), learner.first
        # From below the Moho the fit could not feel a bottom that is above it.
        shared[CURIE] = min(shared[CURIE], np.log(np.median(layer.moho_km)))
        state = State(np.zeros((FIELDS + 1, mesh.size)), shared)
        lessons, most = range(3, 14, 2), 32
        # Beta and the bottom wait until the level and the top are near enough to judge them.
        held, held_until = [BETA, CURIE], 2
    else:
        local = np.array([start.spectra.mesh.carried(row, mesh) for row in start.state.local])
        state, priors = State(local, start.state.shared), replace(start.priors, local_pull=0.0, pull=0.0)
        lessons, most = range(0, 3, 2), 10
        # Where the coarse mesh did justice to the spectra its beta is the truer, having fewer unknowns.
        held, held_until = [BETA], most if start.priors.doubt < SOUND else 0
    for number in range(most):
        objective = Objective(layer, priors.holding(held if number < held_until else [], state))
        done = number / (number + most / 4)
        tangent = Tangent(objective, state, part(progress, done, done))
        state, fall = _descend(tangent)
        settled = fall < _SETTLED * max(1, mesh.size / 500)
        if number in lessons:
            priors = learner.learn(tangent, state)
        elif number > lessons[-1] and settled:
            break
    return Fit(tangent, learner.shared_covariance(tangent), settled)


def _descend(tangent: Tangent) -> tuple[State, float]:
    """Along the scoring step to the least of a parabola, and how far the objective falls."""
    step, state, objective = tangent.step(), tangent.state, tangent.objective

    def moved(share: float) -> State:
        shared = state.shared + np.clip(share * step.shared, -2, 2)
        shared[BETA] = np.clip(shared[BETA], *BETA_LIMITS)
        return State(state.local + np.clip(share * step.local, -2, 2), shared)

    here, gain = objective(state), tangent.gain(step)
    # No step changes the bottom by more than a factor of e, or the top or beta by half as much.
    reach = np.abs([*(2 * step.total(TOP)), *step.total(CURIE), 2 * step.shared[BETA]]).max()
    share, best = 1 / max(reach, 1), (state, 0.0)
    for _ in range(8):
        fall = here - objective(moved(share))
        best = max(best, (moved(share), fall), key=lambda pair: pair[1])
        lowest = gain * share**2 / 2 / max(gain * share - fall, 1e-30)
        if best[1] > 0 and lowest > 0.75 * share:
            break
        share = float(np.clip(lowest, 0.1 * share, 0.75 * share))
    return best
