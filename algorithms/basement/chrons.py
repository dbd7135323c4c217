"""Ages and chrons of ocean floor, on the polarity time scale of Cande and Kent (1995)."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from ..checks import check_positive
from ..errors import InputError
from ..grid import Array
from ..messages import tr

_END_OF_SCALE_MA = 118.0
_RATES = (0.5, 250.0)


@dataclass(frozen=True, eq=False)
class Ages:
    """Names and polarity are None past the scale. ``reversal_ma`` is the nearest reversal.

    ``polarity`` is that of the subchron, such as C1r.1n, which is the chron itself if that is undivided.
    """

    age_ma: Array
    chron: Array
    subchron: Array
    polarity: Array
    reversal_ma: Array


@cache
def _scale() -> tuple[Array, Array, Array, Array]:
    lines = Path(__file__).with_name("ck95.csv").read_text(encoding="ascii").splitlines()
    ages, chrons, polarities = zip(*(line.split(",") for line in lines if not line.startswith("#")))
    subchrons = [
        f"{chron}.{(place - chrons.index(chron)) // 2 + 1}{polarity[0]}" if chrons.count(chron) > 1 else chron
        for place, (chron, polarity) in enumerate(zip(chrons, polarities))
    ]
    return (
        np.array([*ages, _END_OF_SCALE_MA], float),
        np.array([*chrons, None]),
        np.array([*subchrons, None]),
        np.array([*polarities, None]),
    )


def crust_age(from_axis_km: Array, half_rate_mm_yr: float) -> Array:
    """In Ma, on either flank. One mm a year is one km per Ma."""
    check_positive(tr("The half spreading rate"), half_rate_mm_yr)
    if not _RATES[0] <= half_rate_mm_yr <= _RATES[1]:
        raise InputError(
            tr(
                "A half rate of {rate:g} is beyond any ridge: give it in mm per year, {low:g} to {high:g}.",
                rate=half_rate_mm_yr,
                low=_RATES[0],
                high=_RATES[1],
            )
        )
    return np.abs(from_axis_km) / half_rate_mm_yr


def chrons_at(age_ma: Array) -> Ages:
    starts, chrons, subchrons, polarities = _scale()
    interval = np.searchsorted(starts, age_ma, side="right") - 1
    reversals = starts[1:]
    nearest = reversals[np.searchsorted((reversals[1:] + reversals[:-1]) / 2, age_ma)]
    return Ages(
        age_ma,
        chrons[interval],
        subchrons[interval],
        polarities[interval],
        np.where(age_ma < starts[-1], nearest, np.nan),
    )
