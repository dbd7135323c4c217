"""Vector layers and text tables, their fields and their positions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsProcessing,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterMapLayer,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...algorithms.arrays import Array
from ...algorithms.errors import InputError
from ...algorithms.messages import mark, tr
from ..io.formats.text_table import EASTINGS, LATITUDES, LONGITUDES, NORTHINGS, is_text_table
from ..io.places.crs import Crs, no_crs
from ..io.places.shapes import Points
from ..io.tables.table import Table, table_from_file, table_from_source
from ..run import Run
from .rasters import CRS, Raster
from .simple import Number, Parameter, Text

TABLE = QgsProcessing.SourceType.TypeVector
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine


@dataclass(frozen=True)
class Features(Parameter):
    kinds: Sequence[int] = (TABLE,)

    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSource(self.name, tr(self.label), list(self.kinds))

    def text_file(self, run: Run) -> Path | None:
        """The file, if this is the whole of a text table that QGIS has not been told how to read."""
        value = run.value(self.name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            return None
        layer = (
            QgsProcessingUtils.mapLayerFromString(value, run.context, False)
            if isinstance(value, str)
            else value
        )
        if isinstance(layer, QgsVectorLayer):
            bare = layer.providerType() == "ogr" and not (
                layer.isSpatial() or layer.subsetString() or layer.isModified()
            )
            value = layer.source() if bare and layer.fields() == layer.dataProvider().fields() else ""
        path = Path(str(value))
        return path if is_text_table(path) and path.is_file() else None

    def source(self, run: Run) -> QgsProcessingFeatureSource:
        source = run.algorithm.parameterAsSource(run.parameters, self.name, run.context)
        if source is None:
            raise InputError(
                tr(
                    "{name} cannot be opened as a vector layer: check {value}.",
                    name=self.title,
                    value=run.value(self.name),
                )
            )
        value = run.value(self.name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.staticValue()
        layer = QgsProcessingUtils.mapLayerFromString(value, run.context) if isinstance(value, str) else value
        stored = isinstance(layer, QgsVectorLayer) and layer.providerType() in ("ogr", "delimitedtext")
        if stored:
            run.staging.protect(_file_of(layer))
        run.record(self.name, layer.source() if stored else source.sourceName())
        return source

    def holds_lines(self, run: Run) -> bool:
        if self.text_file(run):
            return False
        return QgsWkbTypes.geometryType(self.source(run).wkbType()) == QgsWkbTypes.GeometryType.LineGeometry

    def read(
        self, run: Run, needed: Sequence[str | None], also: Sequence[str] = (), keep_all: bool = False
    ) -> Table:
        """With the values of the ``needed`` fields, and of those in ``also`` that exist."""
        names = [name for name in needed if name]
        wanted = [*names, *also, "status", "flags"]
        path = self.text_file(run)
        if path:
            run.staging.protect(str(path))
            run.record(self.name, path)
            table = table_from_file(path, wanted, keep_all, run.warn, run.check)
        else:
            table = table_from_source(self.source(run), wanted, keep_all, run.warn, run.check)
        for name in names:
            table.require(name)
        if not len(table):
            raise InputError(
                tr(
                    "{name} has no rows with the fields that are needed: check its header and any filter.",
                    name=table.name,
                )
            )
        return table


@dataclass(frozen=True)
class RasterOrFeatures(Features):
    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterMapLayer(
            self.name, tr(self.label), types=[TABLE, POINTS, QgsProcessing.SourceType.TypeRaster]
        )

    def raster(self, run: Run) -> Raster | None:
        """The same parameter as a raster, if that is what it holds."""
        layer = (
            None
            if self.text_file(run)
            else run.algorithm.parameterAsLayer(run.parameters, self.name, run.context)
        )
        return Raster(self.name, self.label, self.help) if isinstance(layer, QgsRasterLayer) else None


def _file_of(layer: QgsVectorLayer) -> str:
    return QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path", "")


@dataclass(frozen=True)
class Field(Text):
    """Of any type, because numbers are often stored as text."""

    parent: str = "INPUT"

    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterField(self.name, tr(self.label), self.default, self.parent)


@dataclass(frozen=True)
class FieldOfAnyLayer(Field):
    """Of a ``RasterOrFeatures``. It is typed, since QGIS 3.22 to 3.44 crash on listing a raster's fields."""

    def definition(self) -> QgsProcessingParameterDefinition:
        return Text.definition(self)


@dataclass(frozen=True)
class NumberOrField:
    """A value for each row: from the field where one is named and filled, and otherwise the number."""

    number: Number
    field: Field

    @property
    def parameters(self) -> tuple[Parameter, ...]:
        return self.field, self.number

    def given(self, run: Run) -> bool:
        return self.field.given(run) or self.number.given(run)

    def read(self, run: Run, table: Table) -> Array:
        name, constant = self.field.read(run), self.number.read(run, np.nan)
        values = table.numbers(name) if name else np.full(len(table), np.nan)
        if name and np.isnan(values).any() and not np.isnan(constant):
            run.warn(
                tr(
                    "{count:,} blanks in {field} are taken as {value:g}.",
                    count=np.isnan(values).sum(),
                    field=name,
                    value=constant,
                )
            )
        return np.where(np.isnan(values), constant, values)


_X = Field(
    "X_FIELD",
    mark("Easting or longitude field"),
    mark("For a table with no geometry. Usual names are found without it."),
    optional=True,
    advanced=True,
)
_Y = Field("Y_FIELD", mark("Northing or latitude field"), _X.help, optional=True, advanced=True)


@dataclass(frozen=True)
class Located:
    """Points, or a table whose fields give positions. Only the main input has parameters for those."""

    features: Features

    @property
    def _main(self) -> bool:
        return self.features.name == "INPUT"

    @property
    def parameters(self) -> tuple[Parameter, ...]:
        kind = FieldOfAnyLayer if isinstance(self.features, RasterOrFeatures) else Field
        coordinates = (kind(**vars(field)) for field in (_X, _Y))
        return (self.features, *coordinates, CRS) if self._main else (self.features,)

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
        x, y, crs = (_X.read(run), _Y.read(run), CRS.read(run)) if self._main else ("", "", Crs())
        table = self.features.read(
            run, [*needed, x, y], [*also, *LONGITUDES, *LATITUDES, *EASTINGS, *NORTHINGS], keep_all
        )
        table.crs = crs or table.crs
        if x or y or table.points is None:
            kinds = [(LONGITUDES, LATITUDES), (EASTINGS, NORTHINGS)][
                :: -1 if table.crs and not table.crs.geographic else 1
            ]
            pairs = [(x or table.find(*across), y or table.find(*up)) for across, up in kinds]
            pair = next(((a, b) for a, b in pairs if a and b), None)
            if pair:
                table.points = Points(*(table.numbers(name, dummies=False) for name in pair))
                if not table.crs and table.require(pair[1]) == table.find(*LATITUDES):
                    table.crs = Crs.wgs84()
                    run.info(
                        tr(
                            "Fields {x} and {y} of {name} are taken as degrees on WGS 84.",
                            x=pair[0],
                            y=pair[1],
                            name=table.name,
                        )
                    )
        if table.points and assumed_crs and not table.crs:
            table.crs = assumed_crs
            run.info(
                tr("{name} has no CRS, so it is taken to be in {crs}.", name=table.name, crs=assumed_crs.name)
            )
        table.drop_dummy_positions()
        if table.points and table.crs.geographic and (np.abs(table.points.y) * table.crs.unit > 90).any():
            raise InputError(
                tr(
                    "The CRS of {name} is in degrees but its coordinates are not: assign it its true CRS.",
                    name=table.name,
                )
            )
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
