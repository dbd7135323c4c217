"""Taking wells, outcrop, the ground and heat flow into the posterior of the fit."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable, NamedTuple

import numpy as np
from scipy import linalg

from ..arrays import Array, Values
from ..progress import Progress, part
from .chain import product
from .control import Control, Sites
from .kriging import Evidence, weigh
from .layer import BETA
from .posterior import Posterior, Quantity
from .scatter import Scatter, among_sites, at_three_scales, nodes_to_sites
from .validation import LEAST_SITES, Validation, cross_validate

MOST_MEASURED = 700
"""Of wells, and of heat flows. More are thinned: they cost their cube, and the mesh cannot show them."""
_MOST_OTHERS = 150
"""The same for bounds and outcrop, each of which says less."""
_PLAIN_NOISE = 0.3
"""Of the spread of the values: the expected noise when they are interpolated by themselves."""


class Estimate(NamedTuple):
    """At each node. ``before`` is the variance with no control taken in."""

    mean: Array
    variance: Array
    before: Array


@dataclass(frozen=True, eq=False)
class Tied:
    """In the terms of ``Posterior``. The validations are by kind of control, and so are the outliers."""

    top: Estimate
    curie: Estimate
    heat: Estimate
    beta: float
    beta_error: float
    validations: dict[str, Validation]
    outliers: dict[str, Sites]


class _Observed:
    """One quantity at the sites of several groups. The first group is measured; ``bounds`` mark the rest."""

    def __init__(
        self,
        posterior: Posterior,
        quantity: Quantity,
        groups: list[Sites],
        bounds: list[bool],
        progress: Progress,
    ) -> None:
        self._posterior, self.quantity, self._tested = posterior, quantity, len(groups[0])
        self.sites = Sites(*map(np.concatenate, zip(*(vars(group).values() for group in groups))))
        self.sampler = sampler = posterior.fit.spectra.mesh.sampler(self.sites.down, self.sites.across)
        self.with_fit = posterior.with_sites(quantity, sampler, progress)
        self.expected = sampler @ quantity.mean
        fitted = sampler @ (quantity.gain[:, None] * self.with_fit[quantity.field])
        self.evidence = Evidence(
            (fitted + fitted.T) / 2 + sum(among_sites(quantity.closed, sampler, posterior.places_km)),
            [
                *among_sites(quantity.open, sampler, posterior.places_km),
                np.diag((sampler @ quantity.noise) ** 2),
            ],
            self.sites.value - self.expected,
            np.repeat(bounds, [len(group) for group in groups]),
        )
        self.weighed = weigh(self.evidence)

    def with_nodes(self, quantity: Quantity) -> Array:
        """The covariance of a quantity at every node with the sites that are used."""
        sampler, own = self.sampler[self.weighed.used], self.quantity
        total = (
            quantity.gain[:, None].astype(np.float32) * self.with_fit[quantity.field][:, self.weighed.used]
        )
        if quantity is own:
            scatters = [replace(one, size=size * one.size) for size, one in zip(self.weighed.sizes, own.open)]
            total += nodes_to_sites([*own.closed, *scatters], sampler, self._posterior.places_km)
        elif quantity.field == own.field:
            total += nodes_to_sites(own.closed, sampler, self._posterior.places_km) / own.gain[:, None]
        return total

    def validate(self, natural: Callable[[Array], Array], progress: Progress) -> Validation | None:
        if self._tested < LEAST_SITES:
            return None
        places, ones = self._posterior.places_km, np.ones(self.sampler.shape[1])
        scatters = [Scatter(ones), *at_three_scales(ones, self._posterior.fit.spectra)]
        plain = [*among_sites(scatters, self.sampler, places), _PLAIN_NOISE**2 * np.eye(len(self.sites))]
        return cross_validate(
            self.evidence, self.expected, plain, self.sampler[: self._tested] @ places, natural, progress
        )

    def outliers(self, count: int) -> Sites:
        """Among the first so many sites."""
        return self.sites.only(self.weighed.outliers[self.weighed.outliers < count])


def tie(
    posterior: Posterior, control: Control, ground_km: Array, height_km: float, progress: Progress
) -> Tied:
    """``control`` is checked, and ``ground_km`` is at the nodes of the fit."""
    spectra, mesh = posterior.fit.spectra, posterior.fit.spectra.mesh
    # Basement often lies at the ground, so the ground pushes only on a top that is clearly above it.
    ground_km = ground_km - np.sqrt(posterior.variance(posterior.top))
    above = (posterior.top.mean < ground_km + height_km) & (spectra.covered_km2 > mesh.area_km2 / 2)
    ground = Sites(*mesh.fractions, ground_km, np.arange(mesh.size)).only(above)
    groups = [
        replace(sites, value=sites.value + height_km).thinned(most, mesh)
        for sites, most in zip(
            (control.wells, control.stopped, control.outcrop, ground), (MOST_MEASURED, *[_MOST_OTHERS] * 3)
        )
    ]
    tops = _Observed(posterior, posterior.top, groups, [False, True, False, True], part(progress, 0, 0.2))
    flows = replace(control.heat_flow, value=np.log(control.heat_flow.value)).thinned(MOST_MEASURED, mesh)
    heats = _Observed(posterior, posterior.heat, [flows], [False], part(progress, 0.2, 0.4))

    both = (tops, heats)
    between = tops.sampler[tops.weighed.used] @ heats.with_nodes(posterior.top)
    own = [
        one.evidence.only(one.weighed.used).covariance(one.weighed.sizes) + np.diag(one.weighed.added)
        for one in both
    ]
    joint = np.block([[own[0], between], [between.T, own[1]]])
    whiten = linalg.inv(linalg.cholesky(joint, lower=True)) if joint.size else joint
    surprise = whiten @ np.concatenate([one.weighed.residual for one in both])

    def conditioned(quantity: Quantity, sizes: Values) -> Estimate:
        progress(0.5)
        gain = product(np.hstack([one.with_nodes(quantity) for one in both]), whiten.T)
        before = posterior.variance(quantity, sizes)
        return Estimate(
            quantity.mean + gain @ surprise,
            np.maximum(before - np.sum(gain**2, axis=1), 1e-6 * before),
            before,
        )

    top, curie, heat = (
        conditioned(posterior.top, tops.weighed.sizes[:-1]),
        conditioned(posterior.curie, 1.0),
        conditioned(posterior.heat, heats.weighed.sizes[:-1]),
    )
    if len(control.wells):
        # What the wells show to be too fine for the mesh is still part of the depth at a point.
        fine = (tops.weighed.sizes[-1] * posterior.top.noise) ** 2
        top = Estimate(top.mean, top.variance + fine, top.before + fine)
    gain = whiten @ np.concatenate([one.with_fit[BETA][one.weighed.used] for one in both])
    validations = {
        "wells": tops.validate(lambda depth: depth - height_km, part(progress, 0.5, 0.8)),
        "heat_flow": heats.validate(np.exp, part(progress, 0.8, 1)),
    }
    return Tied(
        top,
        curie,
        heat,
        float(posterior.fit.state.shared[BETA] + gain @ surprise),
        float(np.sqrt(max(posterior.fit.shared_covariance[BETA, BETA] - gain @ gain, 0))),
        {kind: found for kind, found in validations.items() if found},
        {"wells": tops.outliers(len(groups[0]) + len(groups[1])), "heat_flow": heats.outliers(len(flows))},
    )
