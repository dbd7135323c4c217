"""MagDepth: depth to basement, Curie depth and crustal temperature from magnetic data."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """Entry point for QGIS. The import is here so that the core loads without QGIS."""
    from .plugin.lifecycle import Plugin

    return Plugin(iface)
