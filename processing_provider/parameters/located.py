"""Tables whose rows have positions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...algorithms.messages import mark, tr
from ..io.names import COORDINATES, EASTINGS, LATITUDES, LONGITUDES, NORTHINGS, numbered, place_of
from ..io.places.crs import Crs, no_crs, not_degrees
from ..io.places.shapes import Points
from ..io.tables.table import Table
from ..run import Run
from .rasters import CRS
from .simple import CrsChoice, Parameter
from .tables import Features, Field, FieldOfAnyLayer

_X = Field(
    "X_FIELD",
    mark("Easting or longitude field"),
    mark("For a table with no geometry. Usual names are found without it."),
    optional=True,
    advanced=True,
)

_Y = Field("Y_FIELD", mark("Northing or latitude field"), _X.help, optional=True, advanced=True)
_OWN_CRS = replace(
    CRS,
    label=mark("CRS"),
    help=mark(
        "For a table that has no CRS, or a wrong one. With none, x and y are taken to be in the CRS of the "
        "main input."
    ),
)


@dataclass(frozen=True)
class Located:
    """Points, or a table whose fields give positions. Each input has its own parameters for those."""

    features: Features
    crs_advanced: bool = True

    @property
    def _own(self) -> tuple[Field, Field, CrsChoice]:
        features = self.features
        kind = Field if type(features) is Features else FieldOfAnyLayer
        x, y = (kind(**{**vars(field), "parent": features.name}) for field in (_X, _Y))
        if features.name == "INPUT":
            return x, y, replace(CRS, advanced=self.crs_advanced)
        return x.of(features), y.of(features), _OWN_CRS.of(features)

    @property
    def parameters(self) -> tuple[Parameter, ...]:
        return self.features, *self._own

    def coordinate_fields(self, run: Run) -> tuple[str, str]:
        return self._own[0].read(run), self._own[1].read(run)

    def read(
        self,
        run: Run,
        needed: Sequence[str | None],
        also: Sequence[str] = (),
        keep_all: bool = False,
        placed: bool = True,
        assumed_crs: Crs | None = None,
    ) -> Table:
        """Unless ``placed``, a table may come back with no ``points``.

        ``assumed_crs`` is for positions that have no CRS and are not named as degrees.
        """
        table = self.with_positions(run, needed, also, keep_all, assumed_crs)
        if placed:
            table.positions()
        if placed and not table.crs:
            raise no_crs(table.name)
        if not (table.crs and table.points):
            table.points = None
            run.info(
                tr("{name} has no positions with a CRS, so the results have no geometry.", name=table.name)
            )
        return table

    def with_positions(
        self,
        run: Run,
        needed: Sequence[str | None],
        also: Sequence[str],
        keep_all: bool,
        assumed_crs: Crs | None = None,
    ) -> Table:
        """Whether or not it has any, and whether or not they have a CRS."""
        x, y = self.coordinate_fields(run)
        table = self.features.read(run, [*needed, x, y], [*also, *COORDINATES], keep_all)
        table.crs = self._own[2].read(run) or table.crs
        if x or y or table.points is None:
            _place(run, table, x, y)
        if table.points and assumed_crs and not table.crs:
            table.crs = assumed_crs
            run.info(
                tr("{name} has no CRS, so it is taken to be in {crs}.", name=table.name, crs=assumed_crs.name)
            )
        table.drop_dummy_positions()
        if table.points and table.crs.geographic and (np.abs(table.points.y) * table.crs.unit > 90).any():
            raise not_degrees(table.name)
        return table


def _place(run: Run, table: Table, x: str, y: str) -> None:
    """From the named fields, or those with the usual names, or the first two of three that have no names."""
    known = table.crs or table.stated_crs
    kinds = [(LONGITUDES, LATITUDES), (EASTINGS, NORTHINGS)][:: -1 if known and not known.geographic else 1]
    pairs = [(x or table.find(*across), y or table.find(*up)) for across, up in kinds]
    pair = next(((a, b) for a, b in pairs if a and b), None)
    if pair is None and [name for name in table.columns if place_of(name) is not None] == numbered(3):
        pair = x or "field_1", y or "field_2"
        run.info(
            tr(
                "Fields {x} and {y} of {name} are taken as its coordinates.",
                x=pair[0],
                y=pair[1],
                name=table.name,
            )
        )
    if pair is None:
        return
    table.points = Points(*(table.numbers(name, dummies=False) for name in pair))
    degrees = table.require(pair[1]) == table.find(*LATITUDES)
    if table.crs:
        return
    if table.stated_crs and (table.stated_crs.geographic or not degrees):
        table.crs = table.stated_crs
        run.info(tr("{name} is in {crs}, by its own account.", name=table.name, crs=table.crs.name))
    elif degrees:
        table.crs = Crs.wgs84()
        run.info(
            tr(
                "Fields {x} and {y} of {name} are taken as degrees on WGS 84.",
                x=pair[0],
                y=pair[1],
                name=table.name,
            )
        )
