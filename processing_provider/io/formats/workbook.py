"""Tables in spreadsheets, wherever on whichever sheet they are."""

from __future__ import annotations

import itertools
import re
import zipfile
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal, ogr

from ....algorithms.errors import InputError
from ....algorithms.messages import tr
from ....algorithms.notes import Log
from ....algorithms.progress import Progress
from ..gdal_calls import gdal_errors, gdal_options
from ..names import numbered
from .records import (
    HEADER_SEARCH,
    Records,
    Row,
    Wanted,
    gather,
    is_number,
    is_summary,
    is_units,
    numeric_share,
    warn_of_summary,
)
from .text_file import MOST_BYTES, cannot_read, too_large

WORKBOOK_ENDINGS = (".xlsx", ".xlsm", ".xls", ".ods")
_DRIVERS = ("XLSX", "XLS", "ODS")
_RAW = {
    f"OGR_{driver}_{key}": value
    for driver in _DRIVERS
    for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
"""Every row as it stands. GDAL would take the first for the header, or guess that there is none."""
_DATE = re.compile(r"(\d{4})/(\d\d)/(\d\d)(?: (?=\d\d:))?")


class Sheet(NamedTuple):
    """``found`` counts the wanted fields in its header. ``start`` is its first row of data."""

    name: str
    found: int
    start: int
    names: list[str]


def _cell(text: str | None) -> str:
    date = _DATE.match(text or "")
    return (
        f"{date[1]}-{date[2]}-{date[3]}{'T' * (len(date[0]) > 10)}{date.string[date.end() :]}"
        if date
        else text or ""
    ).strip()


def _rows(layer: ogr.Layer, progress: Progress) -> Iterator[Row]:
    layer.ResetReading()
    count = layer.GetLayerDefn().GetFieldCount()
    for feature in layer:
        progress(0.0)
        cells = [_cell(feature.GetFieldAsString(place)) for place in range(count)]
        if any(cells):
            yield feature.GetFID(), cells


def _sheet(layer: ogr.Layer, wanted: Wanted, progress: Progress) -> Sheet:
    top = list(itertools.islice(_rows(layer, progress), HEADER_SEARCH))
    if not top:
        return Sheet(layer.GetName(), -1, 0, [])
    number, names = max(top, key=lambda row: (wanted.count_in(row[1]), sum(map(bool, row[1]))))
    if not wanted.count_in(names) and numeric_share(names) > 0.5:
        first = next(own for own, cells in top if numeric_share(cells) > 0.5)
        return Sheet(layer.GetName(), 0, first, numbered(len(names)))
    return Sheet(layer.GetName(), wanted.count_in(names), number + 1, names)


def _data(name: str, rows: Iterable[Row], sheet: Sheet, log: Log) -> Iterator[Row]:
    """A lone text under the last row of a wide table is a note on it."""
    headed, started, lone = [place for place, own in enumerate(sheet.names) if own], False, []
    for number, cells in rows:
        own = [cells[place] for place in headed if cells[place]]
        if number < sheet.start or not own or cells == sheet.names or (not started and is_units(own)):
            continue
        started = True
        if is_summary(cells):
            warn_of_summary(name, number, log)
        elif len(own) == 1 and len(headed) > 2 and not is_number(own[0]):
            lone.append((number, cells))
        else:
            yield from [*lone, (number, cells)]
            lone.clear()
    for number, _ in lone:
        log.info(tr("Row {row} of {name} is taken for a note, and is left out.", row=number, name=name))


def _refuse_bomb(path: Path) -> None:
    if zipfile.is_zipfile(path):
        try:
            with zipfile.ZipFile(path) as archive:
                size = sum(member.file_size for member in archive.infolist())
        except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
            raise cannot_read(path, error) from None
        if size > MOST_BYTES:
            raise too_large(path)


def read_workbook(path: Path, sheet_name: str, wanted: Wanted, log: Log, progress: Progress) -> Records:
    """With no ``sheet_name``, from the sheet whose header names the most of the wanted fields."""
    _refuse_bomb(path)
    with gdal_options(_RAW), gdal_errors(partial(cannot_read, path)):
        source = gdal.OpenEx(
            str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, allowed_drivers=list(_DRIVERS)
        )
        layers = {layer.GetName(): layer for layer in map(source.GetLayer, range(source.GetLayerCount()))}
        if not layers or (sheet_name and sheet_name not in layers):
            raise InputError(
                tr(
                    "{name} has no sheet {sheet}: choose among {known}.",
                    name=path.name,
                    sheet=sheet_name,
                    known=", ".join(layers),
                )
            )
        sheets = [
            _sheet(layer, wanted, progress) for name, layer in layers.items() if sheet_name in ("", name)
        ]
        sheet = max(sheets, key=lambda own: own.found)
        if len(sheets) > 1:
            say = log.warn if sum(own.found == sheet.found for own in sheets) > 1 else log.info
            say(
                tr(
                    "Of the sheets of {name}, {sheet} is read. For another, add |layername= and its name to "
                    "the path.",
                    name=path.name,
                    sheet=sheet.name,
                )
            )
        records = gather(
            path.name, sheet.names, _data(path.name, _rows(layers[sheet.name], progress), sheet, log), wanted
        )
    return records
