"""The CRS in the .xml beside a Geosoft grid."""

from __future__ import annotations

import html
import math
import re
from pathlib import Path

from osgeo import osr

from ..gdal_calls import gdal_errors
from ..places.crs import Crs

_MOST_BYTES = 1 << 22
_ORIGIN = "+lat_0={lat_origin} +lon_0={lon_origin} +x_0={false_east} +y_0={false_north}"
_PROJECTIONS = {
    "GEOGRAPHIC": "+proj=longlat",
    "TRANSVERSE_MERCATOR": "+proj=tmerc +k={scale} " + _ORIGIN,
}


def _attributes(text: str, element: str) -> dict[str, str]:
    """Of the first such element. A pattern is enough here, and unlike a parser it expands no entities."""
    found = re.search(rf"<(?:\w+:)?{element}\s([^<>]*)>", text)
    pairs = re.findall(r"""(\w+)\s*=\s*(["'])(.*?)\2""", found[1]) if found else []
    return {name: html.unescape(value) for name, _, value in pairs}


def geosoft_crs(grid: Path) -> Crs:
    """By EPSG code, then by name, then by parameters. No CRS if none of those is understood."""
    sidecar = next((p for ending in (".xml", ".XML") if (p := Path(f"{grid}{ending}")).is_file()), None)
    if sidecar is None:
        return Crs()
    with sidecar.open("rb") as file:
        data = file.read(_MOST_BYTES)
    text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8", "replace")
    start = re.search(r"<(?:\w+:)?projection\s", text)
    text = text[start.start() :] if start else ""
    projection, units = _attributes(text, "projection"), _attributes(text, "units")
    code, name = projection.get("wellknown_epsg", ""), projection.get("name", "").lstrip("*")
    reference = (code.isdigit() and _understood(f"EPSG:{code}")) or _named(name)
    reference = reference or _from_parameters(projection, _attributes(text, "parameters"))
    if not reference:
        return Crs()
    if reference.IsProjected():
        scale = _number(units.get("unit_scale", ""))
        if scale > 0 and not math.isclose(scale, reference.GetLinearUnits(), rel_tol=1e-7):
            reference.SetLinearUnitsAndUpdateParameters(units.get("name", "unit"), scale)
    return Crs.from_osr(reference)


def _understood(definition: str) -> osr.SpatialReference | None:
    reference = osr.SpatialReference()
    with gdal_errors(None):
        if reference.SetFromUserInput(definition) == 0:
            return reference
    return None


def _named(name: str) -> osr.SpatialReference | None:
    flat = (osr.OSR_CRS_TYPE_GEOGRAPHIC_2D, osr.OSR_CRS_TYPE_PROJECTED)
    known = osr.GetCRSInfoListFromDatabase("EPSG") if name else ()
    codes = [info.code for info in known if info.name == name and info.type in flat and not info.deprecated]
    return _understood(f"EPSG:{codes[0]}") if codes else None


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return math.nan


def _from_parameters(projection: dict[str, str], parameters: dict[str, str]) -> osr.SpatialReference | None:
    numbers = {name: _number(value) for name, value in {**projection, **parameters}.items()}
    try:
        definition = (_PROJECTIONS[projection["type"].upper()] + " +a={radius} +e={eccentricity}").format(
            **numbers
        )
    except KeyError:
        return None
    reference = None if "nan" in definition else _understood(definition)
    base = _named(projection.get("datum", ""))
    if reference and base and base.IsGeographic():
        reference.CopyGeogCSFrom(base)
    return reference
