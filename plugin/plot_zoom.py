"""Zooming a plot of panels that share a horizontal axis."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication

_WHEEL_FACTOR = 0.7


class PlotZoom:
    """The wheel zooms along the line, or with Ctrl up and down. Dragging pans, and a double click resets."""

    def __init__(self, canvas: Any) -> None:
        self._canvas = canvas
        self._whole: dict[Any, tuple[Any, Any]] = {}
        self._grabbed: float | None = None
        self.span: tuple[float, float] | None = None
        canvas.mpl_connect("scroll_event", self._wheel)
        canvas.mpl_connect("button_press_event", self._press)
        canvas.mpl_connect("motion_notify_event", self._drag)
        canvas.mpl_connect("button_release_event", lambda _: setattr(self, "_grabbed", None))

    def follow(self, panels: list[Any]) -> None:
        """New panels keep the span of the old."""
        self._whole = {axes: (axes.get_xlim(), axes.get_ylim()) for axes in panels}
        if panels and self.span:
            self._show(*self.span)

    def reset(self) -> None:
        self.span = None
        for axes, (across, down) in self._whole.items():
            axes.set(xlim=across, ylim=down)
        self._canvas.draw_idle()

    def _show(self, start: float, end: float) -> None:
        axes, ((first, last), _) = next(iter(self._whole.items()))
        length = min(end - start, last - first)
        start = min(max(start, first), last - length)
        self.span = start, start + length
        axes.set_xlim(self.span)
        self._canvas.draw_idle()

    def _wheel(self, event: Any) -> None:
        if event.inaxes not in self._whole:
            return
        factor = _WHEEL_FACTOR**event.step
        if QApplication.keyboardModifiers() & Qt.KeyboardModifier.ControlModifier:
            event.inaxes.set_ylim([event.ydata + factor * (y - event.ydata) for y in event.inaxes.get_ylim()])
            self._canvas.draw_idle()
        else:
            self._show(*(event.xdata + factor * (x - event.xdata) for x in event.inaxes.get_xlim()))

    def _press(self, event: Any) -> None:
        if event.dblclick:
            self.reset()
        elif event.inaxes in self._whole:
            self._grabbed = event.xdata

    def _drag(self, event: Any) -> None:
        if self._grabbed is not None and event.inaxes in self._whole:
            self._show(*(x + self._grabbed - event.xdata for x in event.inaxes.get_xlim()))
