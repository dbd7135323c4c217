"""A map tool that draws one line."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import Qt, pyqtSignal

from .dock import INK


class LineTool(QgsMapTool):
    """Left clicks add vertices, a right click or a double click ends the line, and Escape drops it."""

    drawn = pyqtSignal(list)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._points: list[QgsPointXY] = []
        self.sketch = QgsRubberBand(canvas, QgsWkbTypes.GeometryType.LineGeometry)
        self.sketch.setColor(INK)
        self.sketch.setLineStyle(Qt.PenStyle.DashLine)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def canvasPressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._points.append(QgsPointXY(event.mapPoint()))
        elif event.button() == Qt.MouseButton.RightButton:
            self._finish()

    def canvasDoubleClickEvent(self, event: Any) -> None:
        self._finish()

    def canvasMoveEvent(self, event: Any) -> None:
        if self._points:
            self.sketch.setToGeometry(QgsGeometry.fromPolylineXY([*self._points, event.mapPoint()]), None)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._drop()

    def deactivate(self) -> None:
        self._drop()
        super().deactivate()

    def _finish(self) -> None:
        if len(self._points) > 1:
            self.drawn.emit([(point.x(), point.y()) for point in self._points])
        self._drop()

    def _drop(self) -> None:
        self._points = []
        self.sketch.reset(QgsWkbTypes.GeometryType.LineGeometry)
