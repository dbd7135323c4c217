"""What is known apart from the magnetics, and the checks that catch its slips of unit, sign and place."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from .. import units
from ..arrays import Array
from ..checks import typical_value
from ..errors import InputError
from ..messages import tr
from ..notes import Notes
from .mesh import Mesh

_DEEPEST_BASIN_KM = 25.0
"""No basin is deeper, so a greater number is in another unit."""
_SLIP = 10.0
"""Wells this many times as deep as the magnetic top are in other units."""
_DISCORD = 2.5
"""A ratio that is worth a warning: it is short of the 3.3 between feet and metres."""
_HIGHEST_KM = 9.0
"""No ground is higher."""
_BROAD = 0.6
"""The share of the ground about a node that outcrop must cover. A narrow ridge is relief that the mesh
cannot hold, and tying the top to it would lift the whole basin."""


@dataclass(frozen=True, eq=False)
class Sites:
    """Values at fractions of a grid's height and width. ``number`` is how the user knows each."""

    down: Array = field(default_factory=lambda: np.empty(0))
    across: Array = field(default_factory=lambda: np.empty(0))
    value: Array = field(default_factory=lambda: np.empty(0))
    number: Array = field(default_factory=lambda: np.empty(0, int))

    def __len__(self) -> int:
        return self.value.size

    def only(self, kept: Array | slice) -> Sites:
        return Sites(*(column[kept] for column in vars(self).values()))

    def on_grid(self) -> Array:
        return (self.down >= 0) & (self.down <= 1) & (self.across >= 0) & (self.across <= 1)

    def thinned(self, most: int, mesh: Mesh) -> Sites:
        """At most so many: in each square of the finest lattice that allows it, the one of median value."""
        kept, fineness = np.arange(len(self)), 4.0
        by_value = np.argsort(self.value, kind="stable") if kept.size > most else kept
        while kept.size > most:
            row, column = (
                np.floor(a[by_value] * n * fineness) for a, n in zip((self.down, self.across), mesh.shape)
            )
            square = row * (column.max() + 1) + column
            order = np.argsort(square, kind="stable")
            _, first, count = np.unique(square[order], return_index=True, return_counts=True)
            kept, fineness = (
                by_value[order[first + count // 2]],
                fineness / max(1.1, (first.size / most) ** 0.5),
            )
        return self.only(np.sort(kept))


@dataclass(frozen=True, eq=False)
class Control:
    """Depths are km below the datum, and NaN is unknown.

    ``wells`` met the basement, and ``stopped`` ones ended above it. ``outcrop`` has the depth of the ground
    on the exposed ones of ``outcrop_cells`` cells that tile the grid. ``ground_km`` and ``moho_km`` are at
    the nodes of the finest mesh.
    """

    wells: Sites
    stopped: Sites
    outcrop: Sites
    outcrop_cells: int
    heat_flow: Sites
    ground_km: Array
    moho_km: Array


def checked_control(
    covered: Array,
    sensor_height_km: float,
    notes: Notes,
    *,
    wells: Sites | None,
    stopped: Sites | None,
    outcrop: Sites | None,
    outcrop_cells: int,
    heat_flow: Sites | None,
    ground_km: Array | None,
    moho_km: Array | None,
) -> Control:
    """Without the sites that cannot be used. None was not given, and ``covered`` marks nodes with data."""
    covered = covered | (not covered.any())
    ground, moho = (
        _surface(values, covered, name, notes)
        for values, name in ((ground_km, tr("The ground")), (moho_km, tr("The Moho")))
    )
    units.ELEVATION.check(-ground[covered])
    units.MOHO_DEPTH.check(moho[covered])
    if typical_value(ground[covered]) < -sensor_height_km - units.GROUND_SLACK_KM:
        raise InputError(
            tr(
                "The ground, at an elevation of about {height:,.0f} m, is above the sensor: check its "
                "sign and the sensor height, or leave it out for a draped survey.",
                height=-1000 * typical_value(ground[covered]),
            )
        )
    reached, ended = _placed([wells, stopped], tr("wells"), notes)
    for sites in (reached, ended):
        _check_depths(typical_value(sites.value), sensor_height_km)
    if outcrop is not None and not len(outcrop):
        raise InputError(
            tr("No outcrop covers a cell of the grid: check its CRS, and give small outcrops as wells.")
        )
    exposed = outcrop or Sites()
    (heat,) = _placed([heat_flow], tr("heat-flow points"), notes)
    units.HEAT_FLOW.check(heat.value)
    if (heat.value <= 0).any():
        notes.warn(
            tr(
                "{count:,} heat flows are not above zero, and are left out.",
                count=np.sum(heat.value <= 0),
            )
        )
    heat = heat.only(heat.value > 0)
    exposed = replace(exposed, value=np.maximum(exposed.value, -sensor_height_km))
    return Control(reached, ended, exposed, outcrop_cells, heat, np.maximum(ground, -sensor_height_km), moho)


def _surface(values: Array | None, covered: Array, name: str, notes: Notes) -> Array:
    if values is None:
        return np.full(covered.size, np.nan)
    values = np.ravel(values)
    missing = np.isnan(values[covered]).mean()
    if missing == 1:
        raise InputError(
            tr("{name} has no value under the grid: give one that covers it, and check its CRS.", name=name)
        )
    if missing > 0.05:
        notes.warn(
            tr(
                "{name} is missing under {share:.0%} of the grid, and sets no limit there.",
                name=name,
                share=missing,
            )
        )
    return values


def _placed(groups: list[Sites | None], kind: str, notes: Notes) -> list[Sites]:
    """Those of each group that have a value and lie on the grid. Given groups must hold one between them."""
    given = [Sites() if sites is None else sites.only(~np.isnan(sites.value)) for sites in groups]
    placed = [sites.only(sites.on_grid()) for sites in given]
    count, total = (sum(map(len, lists)) for lists in (placed, given))
    if not count and any(sites is not None for sites in groups):
        raise InputError(
            tr(
                "None of the {kind} lies on the grid with a value: check their CRS, coordinates and field.",
                kind=kind,
            )
        )
    if count < total:
        notes.warn(
            tr(
                "{count:,} of {total:,} {kind} are off the grid, and are left out.",
                count=total - count,
                total=total,
                kind=kind,
            )
        )
    return placed


def _check_depths(typical_km: float, sensor_height_km: float) -> None:
    if abs(typical_km) > _DEEPEST_BASIN_KM:
        raise InputError(
            tr(
                "The wells are about {depth:,.0f} km deep, which looks like metres or feet: set their units.",
                depth=abs(typical_km),
            )
        )
    if typical_km < -sensor_height_km:
        raise InputError(
            tr(
                "The wells put the basement about {height:.3g} km above the datum, which is above the "
                "sensor: check their sign and the sensor height.",
                height=-typical_km,
            )
        )


def with_broad_outcrop(control: Control, mesh: Mesh, notes: Notes) -> Control:
    """Without the outcrop that is too narrow for this mesh."""
    sampler = mesh.sampler(control.outcrop.down, control.outcrop.across)
    cover = sampler @ (sampler.T @ np.full(len(control.outcrop), mesh.size / control.outcrop_cells))
    if cover.size and cover.max() < _BROAD:
        notes.warn(
            tr(
                "The outcrops are drawn, but do not tie the map: that needs one about {width:.2g} km wide.",
                width=2 * mesh.spacing_km,
            )
        )
    return replace(control, outcrop=control.outcrop.only(cover >= _BROAD))


def check_top(top_km: Array, moho_km: Array, share: Array, notes: Notes) -> None:
    """Both are below the datum, at nodes that hold ``share`` of the data."""
    if share @ top_km < -_HIGHEST_KM:
        raise InputError(
            tr(
                "The top comes out about {height:.3g} km above the datum: check the sensor height and its "
                "unit.",
                height=-share @ top_km,
            )
        )
    below = share @ (top_km > moho_km)
    if below > 0.01:
        notes.warn(
            tr(
                "The top lies below the Moho under {share:.0%} of the grid, where the bottom is drawn at the "
                "top: check the Moho's units and the sensor height.",
                share=below,
            )
        )


def check_against_magnetics(wells_km: Array, magnetic_km: Array, notes: Notes) -> None:
    """Both are below the sensor, at the same places."""
    if not wells_km.size:
        return
    wells, magnetic = np.median(wells_km), max(np.median(magnetic_km), 1e-9)
    text = tr(
        "The wells put the basement about {wells:.3g} km below the sensor, where the magnetics give "
        "{magnetic:.3g} km: check their units and sign, and the sensor height.",
        wells=wells,
        magnetic=magnetic,
    )
    if wells > _SLIP * magnetic:
        raise InputError(text)
    if not magnetic / _DISCORD < wells < magnetic * _DISCORD:
        notes.warn(text)
