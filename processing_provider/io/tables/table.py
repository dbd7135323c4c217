"""Rows from a vector layer or a text file, as columns."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource, QgsWkbTypes

from ....algorithms.arrays import Array, Values
from ....algorithms.columns import Columns
from ....algorithms.errors import InputError
from ....algorithms.messages import tr
from ....algorithms.progress import Progress
from ..dummies import DummyFinder, dummy_positions
from ..formats.text_table import plain, read_text_table
from ..places.crs import Crs
from ..places.shapes import Points
from .numbers import decimal_marks, parse_numbers

_EVIDENCE_ROWS = 2000
_CODE = re.compile(r"\s*(0\d|-?\d{16})")


@dataclass(eq=False)
class Table:
    """``columns`` has every field by name, though only those that were asked for hold their values.

    ``rows`` numbers each row as the user sees it. A multipoint gives a row for each of its points.
    """

    name: str
    columns: dict[str, list[Any]]
    rows: list[int]
    warn: Callable[[str], None]
    from_text: bool = False
    marks: set[str] = field(default_factory=set)
    points: Points | None = None
    crs: Crs = field(default_factory=Crs)

    def __len__(self) -> int:
        return len(self.rows)

    def find(self, *names: str) -> str | None:
        """The table's own spelling of the first of ``names`` that it has."""
        own = {plain(name): name for name in self.columns}
        return next(
            (name if name in self.columns else own[plain(name)] for name in names if plain(name) in own), None
        )

    def require(self, name: str) -> str:
        found = self.find(name)
        if found is None:
            raise InputError(
                tr(
                    "{name} has no field {field}: choose among {known}.",
                    name=self.name,
                    field=name,
                    known=", ".join(self.columns)[:300],
                )
            )
        return found

    def place(self, name: str, index: int) -> str:
        words = {"field": name, "row": self.rows[index], "name": self.name}
        if self.from_text:
            return tr("Field {field} on line {row} of {name}", **words)
        return tr("Field {field} in feature {row} of {name}", **words)

    def numbers(self, name: str, dummies: bool = True) -> Array:
        """NaN for blanks and, with a warning, for no-data markers."""
        values = self.columns[self.require(name)]
        if self.from_text or not all(value is None or isinstance(value, (int, float)) for value in values):
            texts = values if self.from_text else ["" if value is None else str(value) for value in values]
            numbers = parse_numbers(texts, self.marks, lambda index: self.place(name, index))
        else:
            numbers = np.array(values, float)
        numbers[np.isinf(numbers)] = np.nan
        finder = DummyFinder()
        finder.see(numbers if dummies else numbers[:0])
        for dummy, count in finder.finish().items():
            numbers[numbers == dummy] = np.nan
            self.warn(
                tr(
                    "{count:,} values of {value:.7g} in {name} are taken as no data.",
                    count=count,
                    value=dummy,
                    name=name,
                )
            )
        return numbers

    def optional(self, name: str, default: Values = np.nan) -> Array:
        """``numbers``, with ``default`` where it is blank or the table has no such field."""
        values = self.numbers(name) if self.find(name) else np.full(len(self), np.nan)
        return np.where(np.isnan(values), default, values)

    def positions(self) -> tuple[Array, Array]:
        if self.points is None:
            raise InputError(
                tr(
                    "{name} has no positions: give a layer of points, or name its coordinate fields.",
                    name=self.name,
                )
            )
        return self.points.x, self.points.y

    def drop_dummy_positions(self) -> None:
        """Such rows stay, with no position."""
        if self.points is None:
            return
        x, y = self.points.x, self.points.y
        lost = dummy_positions(x, y, self.crs.geographic, self.crs.on_earth)
        if lost.any():
            self.points = Points(np.where(lost, np.nan, x), np.where(lost, np.nan, y))
            first = int(lost.argmax())
            self.warn(
                tr(
                    "{count:,} positions in {name}, such as {x:.10g}, {y:.10g}, stand for no fix, and are "
                    "not used.",
                    count=lost.sum(),
                    name=self.name,
                    x=x[first],
                    y=y[first],
                )
            )

    def lines(self, name: str | None) -> dict[str, Array]:
        """The rows of each value of a field, in the order met. With no field, all rows are line 1."""
        groups: dict[str, list[int]] = {}
        for index, label in enumerate(self.texts(name) if name else ["1"] * len(self)):
            groups.setdefault(label, []).append(index)
        return {label: np.array(rows) for label, rows in groups.items()}

    def texts(self, name: str) -> Array:
        return np.array(
            [
                "" if value is None else " ".join(str(value).split())
                for value in self.columns[self.require(name)]
            ],
            object,
        )

    def accepted(self) -> Array:
        """False for the rows of one of our own outputs that are not ``ok``."""
        if not (self.find("status") and self.find("flags")):
            return np.ones(len(self), bool)
        return ~np.isin(self.texts("status"), ["rejected", "lower_bound"])

    def with_columns(self, added: Columns) -> Columns:
        """Its own fields and then ``added``. An own field whose name is taken gets a number."""
        taken = {"fid", "geom", *(name.lower() for name in added)}
        kept = {}
        for name, values in self.columns.items():
            if name.lower() == "fid" and not self.from_text:
                continue
            unique, number = name, 1
            while unique.lower() in taken:
                unique, number = f"{name[:8]}_{number}", number + 1
            taken.add(unique.lower())
            kept[unique] = _typed(_as_numbers(values, self.marks) if self.from_text else values)
        return {**kept, **added}


def _as_numbers(texts: list[str], marks: set[str]) -> list[Any]:
    """A column of a text file as numbers if it holds nothing else. Codes such as 007 stay text."""
    if any(_CODE.match(text) for text in texts):
        return texts
    try:
        numbers = parse_numbers(texts, marks, str)
    except InputError:
        return texts
    if not np.isfinite(numbers).any() or np.isinf(numbers).any():
        return texts
    whole = all(text.strip().lstrip("-").isdigit() for text in texts)
    return (numbers.astype(np.int64) if whole else numbers).tolist()


def _typed(values: list[Any]) -> Array:
    if all(isinstance(value, int) for value in values):
        return np.array(values, np.int64)
    if all(value is None or isinstance(value, (int, float)) for value in values):
        return np.array(values, float)
    return np.array([None if value is None else str(value) for value in values], object)


def _marks(columns: dict[str, list[Any]]) -> set[str]:
    return decimal_marks(
        [v for values in columns.values() for v in values[:_EVIDENCE_ROWS] if isinstance(v, str)]
    )


def table_from_file(
    path: Path, wanted: Sequence[str], keep_all: bool, warn: Callable[[str], None], progress: Progress
) -> Table:
    text = read_text_table(path, wanted, keep_all, progress)
    if text.guessed_encoding:
        warn(tr("{name} is not in Unicode, so its letters are read as Western European.", name=path.name))
    marks = _marks(text.columns) or ({","} if text.delimiter == ";" else set())
    return Table(path.name, text.columns, text.lines, warn, True, marks)


def _value(value: Any) -> Any:
    if value is None or isinstance(value, (str, int, float)):
        return value
    if hasattr(value, "isNull") and value.isNull():
        return None
    for conversion in ("toPyDateTime", "toPyDate", "toPyTime"):
        if hasattr(value, conversion):
            return getattr(value, conversion)().isoformat()
    return str(value)


def features(source: QgsProcessingFeatureSource, request: QgsFeatureRequest) -> Any:
    """Without the validity check, which is for polygons and is slow."""
    return source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)


def table_from_source(
    source: QgsProcessingFeatureSource,
    wanted: Sequence[str],
    keep_all: bool,
    warn: Callable[[str], None],
    progress: Progress,
) -> Table:
    names, keys = source.fields().names(), {plain(name) for name in wanted}
    taken = [index for index, name in enumerate(names) if keep_all or plain(name) in keys]
    has_points = QgsWkbTypes.geometryType(source.wkbType()) == QgsWkbTypes.GeometryType.PointGeometry
    single, total = not QgsWkbTypes.isMultiType(source.wkbType()), max(source.featureCount(), 1)
    records, rows, places = [], [], []
    for number, feature in enumerate(features(source, QgsFeatureRequest().setSubsetOfAttributes(taken))):
        if number % 5000 == 0:
            progress(min(number / total, 1))
        own = [(np.nan, np.nan)]
        if has_points and not (geometry := feature.geometry()).isEmpty():
            own = [
                (point.x(), point.y()) for point in ([geometry.constGet()] if single else geometry.vertices())
            ]
        attributes = feature.attributes()
        places += own
        records += [[attributes[index] for index in taken]] * len(own)
        rows += [feature.id()] * len(own)
    columns: dict[str, list[Any]] = {name: [] for name in names}
    for place, index in enumerate(taken):
        columns[names[index]] = [_value(record[place]) for record in records]
    points = Points(*np.reshape(places, (-1, 2)).T) if has_points else None
    return Table(
        source.sourceName(), columns, rows, warn, False, _marks(columns), points, Crs.of(source.sourceCrs())
    )
