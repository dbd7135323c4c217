"""The CRS in the header of an ER Mapper or GXF grid, where GDAL does not find it."""

from __future__ import annotations

import math
import re

from ....algorithms.messages import tr
from ....algorithms.notes import Log
from ..numbers import as_number
from ..places.crs import Crs
from .projections import datum, method, projection, understood, utm, with_unit

_GXF_HEADER_BYTES = 1 << 16
_UNITS = (
    ("kilom|^km", 1000.0),
    ("f(ee|oo)?t.*u\\.?s|u\\.?s.*f(ee|oo)?t", 1200 / 3937),
    ("f(ee|oo)?t", 0.3048),
    ("^m(et|$)", 1.0),
)
_USUAL_PARALLELS = {"lcc": (33.0, 45.0), "aea": (29.5, 45.5)}
"""Those of the USGS's maps of the conterminous states."""
_ELLIPSOIDS = ((6378206.4, "NAD27"), (6378137.0, "WGS84"))
"""NAD83 is within two metres of the latter."""
_UTM_SCALE = 0.9996


def _metres(unit: str) -> float:
    return next((size for pattern, size in _UNITS if re.search(pattern, unit.lower())), math.nan)


def er_mapper_crs(header: dict[str, str]) -> Crs:
    """From what GDAL gives of it. A projection that is only a name in ER Mapper's own tables is unknown."""
    name, own_datum = header.get("PROJ", "").upper(), header.get("DATUM", "")
    if re.fullmatch(r"EPSG:\d+", name) or name == "GEODETIC":
        reference = datum(own_datum) if name == "GEODETIC" else understood(name)
        return Crs.from_osr(reference) if reference else Crs()
    zone = re.fullmatch(r"(MGA|TMAMG|NUTM|SUTM)(?:2020_?)?(\d\d?)", name)
    crs = utm(own_datum, int(zone[2]), zone[1] != "NUTM") if zone else Crs()
    unit = header.get("UNITS", "metres")
    return with_unit(crs.osr(), unit, _metres(unit)) if crs and _metres(unit) != 1 else crs


def gxf_keywords(path: str) -> dict[str, str]:
    """Each with the first line of its value."""
    with open(path, "rb") as file:
        header = file.read(_GXF_HEADER_BYTES).decode("latin-1").upper().partition("#GRID")[0]
    return {
        key: value.strip(' \t"')
        for key, value in re.findall(r"^#(\w+)\s+([^#\s][^\r\n]*)", header, re.MULTILINE)
    }


def usgs_crs(name: str, keys: dict[str, str], log: Log) -> Crs:
    """From the keywords that the USGS adds to GXF. What they leave out is assumed, with a warning."""
    kind, unit = method(keys.get("PRJTYPE", "")), keys.get("PRJUNIT", "metres")
    major, minor, longitude = (
        as_number(keys.get(key, "")) for key in ("A_AXIS_RADIUS", "B_AXIS_RADIUS", "RFLONGITUDE")
    )
    major, minor = (radius * (1000 if radius < 10_000 else 1) for radius in (major, minor))
    metres = 1.0 if kind == "longlat" else _metres(unit)
    if kind is None or math.isnan(metres):
        return Crs()
    numbers = {"a": major, "b": minor}
    if kind != "longlat":
        latitude, east, north = (
            as_number(keys.get(key, "0")) for key in ("RFLATITUDE", "FLSEASTING", "FLSNORTHING")
        )
        numbers.update(lon_0=longitude, lat_0=latitude, x_0=east * metres, y_0=north * metres)
    assumed = ""
    if kind in _USUAL_PARALLELS:
        given = [
            as_number(word)
            for key, value in keys.items()
            if re.search("PARAL|ST.?D.*(PAR|LAT)", key)
            for word in value.replace(",", " ").split()
        ]
        parallels = given or _USUAL_PARALLELS[kind]
        numbers.update(lat_1=parallels[0], lat_2=parallels[-1])
        assumed = (
            ""
            if given
            else tr(
                "standard parallels of {first:g} and {second:g} degrees",
                first=parallels[0],
                second=parallels[1],
            )
        )
    elif kind == "tmerc":
        given = [as_number(value) for key, value in keys.items() if re.search("SCALE|SCL", key)]
        like_utm = numbers["x_0"] == 500_000 and longitude % 6 == 3 and numbers["lat_0"] == 0
        numbers["k"] = given[0] if given and 0.9 < given[0] <= 1.1 else _UTM_SCALE
        assumed = (
            "" if like_utm or numbers["k"] in given else tr("a central scale of {scale:g}", scale=_UTM_SCALE)
        )
    base = next(
        (datum(own) for radius, own in _ELLIPSOIDS if abs(major - radius) < 1 and minor < major), None
    )
    reference = projection(kind, numbers, base)
    if reference and assumed:
        log.warn(
            tr(
                "The header of {name} does not give all of its projection, so it is taken to have "
                "{assumed}: if that is wrong, set the CRS parameter.",
                name=name,
                assumed=assumed,
            )
        )
    return with_unit(reference, unit.lower(), metres) if reference else Crs()
