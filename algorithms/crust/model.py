"""The fitted crust: from the spectra and the control to surfaces, their bounds and their support."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np
from scipy import special

from ..arrays import Array, Values
from ..checks import typical_value
from ..messages import tr
from ..notes import Notes
from ..progress import Progress, part, silent
from .account import log_control, log_fit
from .control import Control, check_against_magnetics, check_top, with_broad_outcrop
from .fit import Fit, fit_layer
from .layer import CURIE, TOP
from .mesh import Mesh
from .posterior import CURIE_PRIOR_VARIANCE, Posterior
from .settings import Settings
from .spectra import LocalSpectra
from .tie import Estimate, Tied, tie

_WIDTH_IN_BOTTOMS = 7
"""A survey must be this many expected bottoms wide to see one: Nunez Demarco et al. (2020) ask 6 to 10."""
_WIDTH_IN_TOPS = 20
"""Of the top as it comes out. A top at 8 km reads 6 km in a survey 100 km wide."""
_TOP_PRIOR = 0.7
"""Of its depth: with no data at all, a top is known to about a factor of two."""
_WEAK_SUPPORT = 0.3
"""With a smaller share than this from the magnetics, a surface earns a warning."""


class Source(IntEnum):
    """What has the most say in the bottom."""

    MAGNETICS = 1
    CONTROL = 2
    MOHO = 3
    PRIOR = 4


@dataclass(frozen=True, eq=False)
class CrustModel:
    """Values on the nodes of ``mesh``. ``moho_km`` is below the datum, and NaN where it is unknown."""

    settings: Settings
    fit: Fit
    tied: Tied
    control: Control
    moho_km: Array
    typical_km: float
    blind_km: float
    sees_bottom: bool

    @property
    def mesh(self) -> Mesh:
        return self.fit.spectra.mesh

    @property
    def chosen(self) -> dict[str, float]:
        """The settings that may be left to the data, as they came out."""
        wavelengths, ranges = self.fit.spectra.bands.wavelength_km, self.fit.priors.range_km
        return {
            "shortest_km": wavelengths[-1],
            "longest_km": wavelengths[0],
            "mesh_km": self.mesh.spacing_km,
            "top_range_km": ranges[TOP],
            "bottom_range_km": ranges[CURIE],
        }

    @property
    def top_prior(self) -> Array:
        """The variance of the top with no data at all."""
        return (_TOP_PRIOR * np.maximum(self.tied.top.mean, self.typical_km)) ** 2

    @cached_property
    def top_support(self) -> Array:
        """The shares of the top that come from the magnetics and from the control."""
        return _shares(self.tied.top, self.top_prior)

    @cached_property
    def moho_chance(self) -> Array:
        """That the Curie depth lies below the Moho, which is then the bottom."""
        curie = self.tied.curie
        room = curie.mean - np.log(self.moho_km + self.settings.sensor_height_km)
        return np.nan_to_num(special.ndtr(room / np.sqrt(curie.variance)))

    @cached_property
    def bottom_support(self) -> Array:
        """As ``top_support``. The Moho counts as control."""
        magnetics, control = _shares(self.tied.curie, CURIE_PRIOR_VARIANCE) * (1 - self.moho_chance)
        return np.array([magnetics, control + self.moho_chance]) * self.sees_bottom


def _shares(estimate: Estimate, prior_variance: Values) -> Array:
    """Of the precision of the result, those that the magnetics and the control add to the prior's."""
    before, after = (
        np.minimum(variance / prior_variance, 1) for variance in (estimate.before, estimate.variance)
    )
    return np.array([after / before - after, 1 - after / before])


def fit_crust(
    spectra: LocalSpectra,
    control: Control,
    settings: Settings,
    blind_km: float,
    notes: Notes,
    progress: Progress = silent,
) -> CrustModel:
    """``control`` has been checked, and its surfaces are on the mesh of ``spectra``.

    ``blind_km`` is from ``check_resolution``.
    """
    spectra, height = spectra.measured(), settings.sensor_height_km
    covered = spectra.covered_km2 > 0
    moho = np.where(control.moho_km + height > 0, control.moho_km, np.nan)
    bottom_km = float(np.fmin(settings.expected_bottom_km, typical_value(moho[covered])))
    width_km, needed_km = min(spectra.bands.side_km, spectra.extent_km), _WIDTH_IN_BOTTOMS * bottom_km
    sees_bottom = bool(width_km >= needed_km)
    if not sees_bottom:
        notes.warn(
            tr(
                "The grid is too small to see the bottom, so only the top is mapped: it is {width:.3g} km "
                "across, and a bottom near {depth:.3g} km needs {needed:.3g} km.",
                width=width_km,
                depth=bottom_km,
                needed=needed_km,
            )
        )
        if len(control.heat_flow):
            notes.warn(tr("With no bottom to tie them to, the heat-flow points are not used."))
        control = replace(control, heat_flow=control.heat_flow.only(slice(0)))
    tops = len(control.wells) + len(control.outcrop)
    share = 0.7 if tops + len(control.stopped) + len(control.heat_flow) else 0.97
    fit = fit_layer(spectra, moho + height, settings, tops > 0, part(progress, 0, share))
    mesh = fit.spectra.mesh
    ground, moho = (_at_nodes(values, spectra.mesh, mesh) for values in (control.ground_km, moho))
    check_top(fit.top_km - height, moho, fit.spectra.share, notes)
    control = with_broad_outcrop(control, mesh, notes)
    tops = len(control.wells) + len(control.outcrop)
    wells = control.wells.value + height
    check_against_magnetics(wells, mesh.sampler(control.wells.down, control.wells.across) @ fit.top_km, notes)
    posterior = Posterior(fit, settings, ground, blind_km, control.wells)
    tied = tie(posterior, control, ground, height, part(progress, share, 1))
    model = CrustModel(
        settings,
        fit,
        tied,
        control,
        moho,
        posterior.typical_km,
        0.0 if tops else blind_km,
        sees_bottom,
    )
    log_fit(fit, tied, notes)
    log_control(tied, control, notes)
    if fit.spectra.share @ (posterior.variance(posterior.top) / model.top_prior) > 1 - _WEAK_SUPPORT:
        notes.warn(
            tr(
                "The magnetics say little about the top. The grid may be mostly noise, or hold a few lone "
                "sources and not a layer: use Depth to basement in one step for those."
            )
        )
    if width_km < _WIDTH_IN_TOPS * (fit.spectra.share @ fit.top_km):
        notes.warn(tr("The grid is narrow for so deep a top, which may read too shallow: give a wider one."))
    if sees_bottom:
        _log_bottom(model, notes)
    return model


def _at_nodes(values: Array, fine: Mesh, mesh: Mesh) -> Array:
    return values if mesh.shape == fine.shape else fine.sampler(*mesh.fractions) @ values


def _log_bottom(model: CrustModel, notes: Notes) -> None:
    weight = model.fit.spectra.share
    magnetics, control = model.bottom_support @ weight
    moho = model.moho_chance @ weight
    text = tr(
        "The bottom comes {magnetics:.0%} from the magnetics, {moho:.0%} from the Moho, {control:.0%} from "
        "other control and {prior:.0%} from the prior.",
        magnetics=magnetics,
        moho=moho,
        control=max(control - moho, 0),
        prior=max(1 - magnetics - control, 0),
    )
    notes.info(text)
    if magnetics < _WEAK_SUPPORT:
        notes.warn(
            tr(
                "The magnetics say little about the bottom here, only {share:.0%} of it: do not read the "
                "bottom or the heat flow as measured by them, and see the support and the bounds.",
                share=magnetics,
            )
        )
