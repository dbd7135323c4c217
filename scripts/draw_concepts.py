"""Write the figure of docs/concepts.md."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from checkout import ROOT

_BLUE, _RED = "#2c5784", "#d1495b"


def _contact(axes: Any) -> None:
    x = np.linspace(-40, 40, 401)
    for values, label, colour in (
        (np.arctan(x / 6), "Infinite model", _RED),
        (np.arctan(x / 6) - np.arctan(x / 13), "Finite, to 13 km", _BLUE),
    ):
        axes.plot(x, values / values.max(), color=colour, label=label)
    axes.set(title="A contact with its top at 6 km", xlabel="Distance (km)", ylabel="Anomaly, scaled")
    axes.legend(frameon=False, loc="lower right", fontsize="small")


def _rings(axes: Any) -> None:
    east, north = (2 * np.pi / 200 * steps for steps in np.mgrid[-5:6, -5:6])
    ring = np.rint(np.hypot(east, north) * 200 / (2 * np.pi))
    axes.scatter(east, north, 12, "#bbbbbb")
    for number, colour in ((1, _RED), (4, _BLUE)):
        own = ring == number
        axes.scatter(east[own], north[own], 34, colour, label=f"Ring {number}")
    axes.set(title="The waves of a 200 km window", xlabel="East (rad/km)", ylabel="North (rad/km)", aspect=1)
    axes.legend(loc="upper right", framealpha=1)


def _spectra(axes: Any) -> None:
    """By the de-fractal model, with alpha one less than beta."""
    k = np.geomspace(0.02, 1, 200)
    for beta, bottom, colour, dashes in ((3, 15, _BLUE, "-"), (3, 30, _BLUE, "--"), (3.5, 15, _RED, "-")):
        power = 2 * np.log(np.exp(-2 * k) - np.exp(-bottom * k)) - (beta - 1) * np.log(k / 0.2)
        axes.semilogx(k, power, dashes, color=colour, label=f"Beta {beta}, bottom at {bottom} km")
    axes.set(title="Beta or depth?", xlabel="Wavenumber (rad/km)", ylabel="ln power")
    axes.legend(frameon=False)


if __name__ == "__main__":
    figure = Figure((12, 3.8), constrained_layout=True)
    for draw, panel in zip((_contact, _rings, _spectra), figure.subplots(1, 3)):
        draw(panel)
    figure.savefig(ROOT / "docs" / "images" / "concepts.png", dpi=90)
