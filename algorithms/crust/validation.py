"""How well control is predicted where it was held out, beside two ways that use no magnetics."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Array
from ..progress import Progress
from .kriging import Evidence, predict, weigh

LEAST_SITES = 4
"""With fewer, one held out leaves too little to predict it from."""
TELLING_SITES = 12
"""With fewer, which way predicts best is mostly luck."""
_HALVINGS = 3
"""Eight blocks: each is too large for its neighbours to give it away, and seven eighths remain."""
_UNEVEN = 0.12
"""How far a cut may well stray from the middle, as a share of the sites."""
_BEYOND_LUCK = 1.9
"""Student's t for a gain over eight blocks that luck gives one time in twenty."""


@dataclass(frozen=True, eq=False)
class Validation:
    """Measured values, and what each way predicts for them with their whole block held out.

    ``alone`` is the magnetics with no control at all, and ``covered`` the share within the 68% interval.
    """

    measured: Array
    together: Array
    alone: Array
    interpolated: Array
    constant: Array
    block: Array
    covered: float

    def error(self, predicted: Array) -> float:
        """The median of the absolute errors."""
        return float(np.median(np.abs(predicted - self.measured)))

    @property
    def magnetics_help(self) -> bool:
        """Whether they follow the values, and the map beats both baselines overall and block by block."""
        alone, measured = (values - values.mean() for values in (self.alone, self.measured))
        if alone @ measured <= np.linalg.norm(alone) * np.linalg.norm(measured) / np.sqrt(alone.size):
            return False
        for baseline in (self.interpolated, self.constant):
            gain = np.abs(baseline - self.measured) - np.abs(self.together - self.measured)
            gains = np.bincount(self.block, gain) / np.bincount(self.block)
            luck = _BEYOND_LUCK * gains.std(ddof=1) / np.sqrt(gains.size)
            if self.error(self.together) >= self.error(baseline) or gains.mean() <= luck:
                return False
        return True


def blocks(places_km: Array, halvings: int = _HALVINGS) -> list[Array]:
    """Compact groups, by halving each across its longest direction.

    The cut is at the widest gap near the middle, so that a well's twin does not give it away.
    """
    groups = [np.arange(len(places_km))]
    for _ in range(halvings):
        halves = []
        for group in groups:
            offsets = places_km[group] - places_km[group].mean(axis=0)
            along = offsets @ np.linalg.eigh(offsets.T @ offsets)[1][:, -1]
            order = np.argsort(along, kind="stable")
            gaps = np.diff(along[order], prepend=along.min())
            off_middle = np.abs(np.arange(group.size) / group.size - 0.5)
            cut = np.argmax(gaps * np.exp(-0.5 * (off_middle / _UNEVEN) ** 2))
            halves += np.split(group[order], [cut])
        groups = [half for half in halves if half.size]
    return groups


def cross_validate(
    evidence: Evidence,
    expected: Array,
    plain_parts: list[Array],
    places_km: Array,
    natural: Callable[[Array], Array],
    progress: Progress,
) -> Validation | None:
    """The first sites of ``evidence``, at ``places_km``, are tested. All else is learnt anew for each block.

    ``expected`` is what the magnetics give at every site, and ``natural`` takes a value to its own unit.
    ``plain_parts`` are covariances of unit size, for kriging the values by themselves.
    """
    count, values = len(places_km), evidence.residual + expected
    together, variance, interpolated, constant = np.empty((4, count))
    groups, block = blocks(places_km), np.empty(count, np.intp)
    if len(groups) < LEAST_SITES:
        return None
    for number, held in enumerate(groups):
        progress(number / len(groups))
        known = np.setdiff1d(np.arange(values.size), held)
        together[held], variance[held] = predict(evidence, weigh(evidence.only(known)), known, held)
        others = values[known[known < count]]
        middle, spread = np.median(others), max(others.var(), 1e-6 * np.mean(others**2), 1e-12)
        plain = Evidence(
            0 * evidence.fixed, [spread * part for part in plain_parts], values - middle, evidence.bound
        )
        interpolated[held] = middle + predict(plain, weigh(plain.only(known)), known, held)[0]
        constant[held], block[held] = middle, number
    covered = float(np.mean((together - evidence.residual[:count]) ** 2 <= variance))
    ways = (values[:count], expected[:count] + together, expected[:count], interpolated, constant)
    return Validation(*(natural(way) for way in ways), block, covered)  # type: ignore[call-arg, arg-type]
