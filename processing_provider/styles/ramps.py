"""Colour ramps, shared by layers and figures."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...algorithms.arrays import Array


@dataclass(frozen=True)
class Ramp:
    """Colours from the lowest value to the highest. A ``centred`` ramp has zero in its middle."""

    colours: tuple[str, ...]
    centred: bool = False

    def limits(self, values: Array) -> tuple[float, float]:
        """The range that holds all but the extremes."""
        known = np.asarray(values, float)[np.isfinite(values)]
        low, high = np.percentile(known, [2, 98]) if known.size else (0.0, 1.0)
        if self.centred and low < 0 < high:
            low, high = -max(-low, high), max(-low, high)
        spare = 0.0 if high - low > 1e-6 * abs(high) else max(abs(high) / 20, 1e-3)
        return float(low - spare), float(high + spare)

    def at(self, share: float) -> str:
        channels = np.array([list(bytes.fromhex(colour[1:])) for colour in self.colours]).T
        return "#" + bytes(round(np.interp(share, np.linspace(0, 1, len(c)), c)) for c in channels).hex()


# Samples of the perceptually uniform plasma and inferno maps (Smith and van der Walt, CC0), and of
# ColorBrewer's RdBu, OrRd and Greens (Brewer, Apache 2.0).
DEPTH = Ramp(
    ("#f0f921", "#fdc527", "#f89540", "#e66c5c", "#cc4778", "#aa2395", "#7e03a8", "#4c02a1", "#0d0887")
)
HEAT = Ramp(("#210c4a", "#57106e", "#8a226a", "#bc3754", "#e45a31", "#f98e09", "#f9cb35", "#fcffa4"))
ANOMALY = Ramp(
    ("#053061", "#2166ac", "#67a9cf", "#d1e5f0", "#f7f7f7", "#fddbc7", "#ef8a62", "#b2182b", "#67001f"), True
)
SPREAD = Ramp(("#fff7ec", "#fdd49e", "#fc8d59", "#d7301f", "#7f0000"))
SHARE = Ramp(("#e0e0e0", "#c7e9c0", "#74c476", "#238b45", "#00441b"))
