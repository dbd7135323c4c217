"""The ends of the fitted bands, as lines that can be dragged across a spectrum."""

from __future__ import annotations

import math
from typing import Any, Callable

from qgis.PyQt.QtCore import Qt

from ..processing_provider.report.spectrum import CENTROID_COLOUR, TOP_COLOUR

_BANDS = {"fit": ("set_k", "#2c5784"), "z0": ("set_z0", CENTROID_COLOUR), "zt": ("set_zt", TOP_COLOUR)}
_GRAB_PIXELS = 8


class BandHandles:
    """``moved(field, wavenumber)`` is called throughout a drag, with the name of a replay field."""

    def __init__(self, plot: Any, moved: Callable[[str, float], None]) -> None:
        self._plot, self._moved = plot, moved
        self.lines: dict[str, Any] = {}
        self._held: str | None = None
        self._scale = 1.0
        for event, handler in (
            ("button_press", self._press),
            ("motion_notify", self._move),
            ("button_release", self._release),
        ):
            plot.mpl_connect(f"{event}_event", handler)

    def draw(
        self,
        panels: dict[str, Any],
        row: dict[str, Any],
        settings: dict[str, float],
        ring_width: float,
        scale: float,
    ) -> None:
        """On the axes of each band, whose unit is ``scale`` times rad/km.

        An end that the user has not set is drawn just outside the last ring that was used.
        """
        self.lines, self._scale = {}, scale
        for prefix, axes in panels.items():
            (field, colour), (left, right) = _BANDS[prefix], axes.get_xlim()
            for end, outwards in (("min", -0.2), ("max", 0.2)):
                place = settings.get(
                    f"{field}_{end}", row.get(f"{prefix}_k_{end}", math.nan) + outwards * ring_width
                )
                if f"{prefix}_rings" in row and not math.isnan(place):
                    place = min(max(place * scale, left * 1.02), right / 1.02)
                    self.lines[f"{field}_{end}"] = axes.axvline(
                        place, color=colour, linestyle="--", linewidth=1.4
                    )

    def _nearest(self, event: Any) -> str | None:
        if event.inaxes is None:
            return None
        apart = {
            name: abs(line.axes.transData.transform((line.get_xdata()[0], 0))[0] - event.x)
            for name, line in self.lines.items()
            if line.axes is event.inaxes
        }
        return min(
            (name for name in apart if apart[name] <= _GRAB_PIXELS), key=apart.__getitem__, default=None
        )

    def _press(self, event: Any) -> None:
        self._held = self._nearest(event)

    def _move(self, event: Any) -> None:
        if self._held is None:
            self._plot.setCursor(
                Qt.CursorShape.SplitHCursor if self._nearest(event) else Qt.CursorShape.ArrowCursor
            )
        elif self._held in self.lines and event.inaxes is self.lines[self._held].axes:
            lower = self._held.endswith("min")
            other = self.lines.get(self._held[:-3] + ("max" if lower else "min"))
            limit = other.get_xdata()[0] if other else event.xdata
            place = min(event.xdata, limit / 1.05) if lower else max(event.xdata, limit * 1.05)
            self.lines[self._held].set_xdata([place, place])
            self._plot.draw_idle()
            self._moved(self._held, float(f"{place / self._scale:.4g}"))

    def _release(self, event: Any) -> None:
        self._move(event)
        self._held = None
