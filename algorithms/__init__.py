"""The science of MagDepth, on numpy and scipy alone.

Lengths are km, wavenumbers rad/km, angles degrees, and depth is positive down. Only the names in
``__all__`` are public. They load on first use, so that the plugin can start, and explain itself, where
scipy is missing.
"""

from __future__ import annotations

import importlib
from typing import Any

_HOMES = {
    ".basement.euler": ("euler_picks",),
    ".basement.solutions": ("Picks", "Solutions", "solve"),
    ".basement.tilt": ("tilt_picks",),
    ".basement.wavenumber": ("grid_picks", "profile_picks"),
    ".crust.mapping": ("CrustMap", "crust_map"),
    ".curie.estimate": ("Estimates", "Method", "Options"),
    ".curie.likelihood": ("Prior",),
    ".curie.mapping": ("window_depths",),
    ".curie.spectra": ("Spectra", "radial_spectra"),
    ".curie.window": ("Edges",),
    ".errors": ("Cancelled", "InputError"),
    ".forward.fractal": ("fractal_anomaly",),
    ".forward.prisms": ("Prism", "prism_anomaly"),
    ".fourier.filters": ("derivatives", "reduce_to_pole", "upward_continuation"),
    ".fourier.pole": ("Direction", "Reduction"),
    ".grid": ("Grid",),
    ".gridding.curvature": ("minimum_curvature",),
    ".igrf": ("main_field",),
    ".profile": ("Profile",),
    ".thermal.geotherm": ("Crust",),
}
__all__ = [
    "Cancelled",
    "Crust",
    "CrustMap",
    "Direction",
    "Edges",
    "Estimates",
    "Grid",
    "InputError",
    "Method",
    "Options",
    "Picks",
    "Prior",
    "Prism",
    "Profile",
    "Reduction",
    "Solutions",
    "Spectra",
    "crust_map",
    "derivatives",
    "euler_picks",
    "fractal_anomaly",
    "grid_picks",
    "main_field",
    "minimum_curvature",
    "prism_anomaly",
    "profile_picks",
    "radial_spectra",
    "reduce_to_pole",
    "solve",
    "tilt_picks",
    "upward_continuation",
    "window_depths",
]


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(importlib.import_module(module, __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
