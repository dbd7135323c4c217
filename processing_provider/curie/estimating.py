"""One spectral method over the windows of a survey. The algorithms and the inspector both come here."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable

import numpy as np

from ...algorithms.columns import Columns
from ...algorithms.curie.estimate import Estimates, Flag, Method, Options
from ...algorithms.curie.likelihood import Prior
from ...algorithms.curie.mapping import window_depths
from ...algorithms.curie.replay import REPLAY_FIELDS, replayed
from ...algorithms.curie.spectra import Spectra
from ...algorithms.flags import flag_names
from ...algorithms.grid import Array
from ...algorithms.jobs import Workers
from ...algorithms.progress import Progress, part
from ..io.grids.survey import Survey
from .windows import Centres, map_windows


@dataclass(frozen=True, eq=False)
class Batch:
    indices: Array
    spectra: Spectra
    estimates: Estimates

    def columns(self) -> Columns:
        found = self.estimates
        counts = {
            name: np.nan_to_num(values).astype(int)
            for name, values in found.extra.items()
            if name.endswith("_rings")
        }
        return {
            "zt_km": found.zt_km,
            "zb_km": found.zb_km,
            "zb_low_km": found.zb_low_km,
            "zb_high_km": found.zb_high_km,
            "status": found.status,
            "flags": flag_names(found.flags, Flag),
            **{name: found.extra[name] for name in ("beta", "alpha") if name in found.extra},
            **found.extra,
            **counts,
            "window_km": np.full(self.indices.size, self.spectra.size_km),
            "empty_pct": 100 * self.spectra.empty,
        }

    def windows(self, places: Array) -> list[WindowFit]:
        found, columns = self.estimates, self.columns()
        return [
            WindowFit(
                int(self.indices[place]) + 1,
                {name: values[place] for name, values in columns.items()},
                found.wavenumber,
                {name: values[place] for name, values in found.curves.items()},
                self.spectra.freedom[place, : found.wavenumber.size] ** -0.5,
                {name: values[place] for name, values in found.scan.items()},
            )
            for place in places
        ]


@dataclass(frozen=True, eq=False)
class WindowFit:
    """All that a figure of one window needs."""

    number: int
    row: dict[str, Any]
    wavenumber: Array
    curves: dict[str, Array]
    error: Array
    scan: dict[str, Array]


def estimate(
    survey: Survey,
    centres: Centres,
    method: Method,
    options: Options,
    treatment: dict[str, Any],
    workers: Workers,
    progress: Progress,
) -> Iterator[Batch]:
    """Windows with the same settings go together. Those whose centre is off the raster do not come back."""
    names = [name for name in REPLAY_FIELDS if name in centres.fields and name != "set_alpha"]
    settings = np.column_stack([centres.fields[name] for name in names])
    _, firsts, group = np.unique(
        np.nan_to_num(settings, nan=-1e30), axis=0, return_index=True, return_inverse=True
    )
    alpha = centres.fields.get("set_alpha", np.full(centres.x.size, np.nan))
    alpha, top = (
        np.where(np.isnan(alpha), options.alpha, alpha),
        np.broadcast_to(options.top.mean, alpha.shape),
    )

    def prepare(
        members: Array, fields: dict[str, float], some: Array, east: Array, north: Array
    ) -> Callable[..., Any]:
        own = replace(
            replayed(options, fields),
            alpha=alpha[members[some]],
            top=Prior(top[members[some]], options.top.deviation),
        )
        return partial(
            window_depths,
            easting_km=east,
            northing_km=north,
            size_km=fields["set_win_km"],
            method=method,
            options=own,
            **treatment,
        )

    for number, first in enumerate(firsts):
        members, fields = np.flatnonzero(group.ravel() == number), dict(zip(names, settings[first].tolist()))
        stage = part(progress, number / firsts.size, (number + 1) / firsts.size)
        jobs = map_windows(
            survey,
            centres.x[members],
            centres.y[members],
            fields["set_win_km"],
            partial(prepare, members, fields),
            workers,
            stage,
        )
        for some, result in jobs:
            yield Batch(members[some], *result)
