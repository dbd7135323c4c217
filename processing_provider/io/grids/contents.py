"""What a raster says that it holds, where that is not a magnetic anomaly."""

from __future__ import annotations

import re

_OTHER_UNITS = re.compile(
    r"k?m|(kilo)?met(er|re)s?|f(oo|ee)?t|.*gal|m?w/m.*|\u00b0.*|deg.*|rad.*|.*/k?m.?|ma"
)
_OTHER_NAMES = re.compile(
    r"elevation|topograph|bathymetr|altitude|gravity|bouguer|\bdepth\b|heat.?flow", re.IGNORECASE
)
_MAGNETIC = re.compile(r"magnetic anomal|\bnT\b|nanotesla", re.IGNORECASE)
_MAKE_ANOMALIES = (
    "importgeosoft",
    "minimumcurvature",
    "igrf",
    "reducetopole",
    "upwardcontinuation",
    "syntheticgrid",
    "bandpass",
    "decorrugate",
)


def other_contents(metadata: dict[str, str]) -> str:
    """Its own words for what it holds, or nothing if that may be an anomaly. See ``Band.metadata``."""
    unit = (metadata.get("unit") or metadata.get("units", "")).strip()
    name = next(
        (metadata[key] for key in ("long_name", "standard_name", "description") if metadata.get(key)), ""
    )
    algorithm = metadata.get("MAGDEPTH_ALGORITHM")
    ours = algorithm is not None and (
        algorithm not in _MAKE_ANOMALIES
        or metadata.get("FIELD", "").lower().endswith("_km")
        # Files of version 0.1.0 have no unit.
        or name in ("True top", "True bottom")
    )
    named = _OTHER_NAMES.search(name) and not _MAGNETIC.search(f"{name} {unit}")
    if ours or named or _OTHER_UNITS.fullmatch(unit.lower()):
        return ", ".join(filter(None, (name, unit))) or str(algorithm)
    return ""
