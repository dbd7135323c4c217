"""What both docks have: a grid to work on, a map tool, a figure, and items on the map."""

from __future__ import annotations

from typing import Any, Callable

from matplotlib.figure import Figure
from qgis.core import QgsGeometry, QgsMapLayerProxyModel, QgsPointXY, QgsRasterLayer, QgsWkbTypes
from qgis.gui import QgsDockWidget, QgsDoubleSpinBox, QgsMapLayerComboBox, QgsMapTool, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QFormLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from ..algorithms.arrays import Array
from ..algorithms.errors import InputError
from ..algorithms.messages import tr
from ..algorithms.progress import Progress
from ..processing_provider.io.grids.band import Band
from ..processing_provider.io.grids.survey import Survey
from ..processing_provider.io.places.crs import Crs
from ..processing_provider.parameters.rasters import open_layer
from .background import Background

try:
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
except ImportError:
    from matplotlib.backends.backend_qt5agg import FigureCanvasQTAgg

INK = QColor("#00897b")
_KEPT_BYTES = 1 << 28


def raster_box(optional: bool = False) -> QgsMapLayerComboBox:
    box = QgsMapLayerComboBox()
    box.setFilters(QgsMapLayerProxyModel.Filter.RasterLayer)
    box.setExcludedProviders(["wms", "wcs", "arcgismapserver"])
    box.setAllowEmptyLayer(optional)
    box.setMinimumContentsLength(12)
    box.setSizeAdjustPolicy(QgsMapLayerComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    if optional:
        box.setLayer(None)
    return box


def spin_box(
    low: float, high: float, value: float, step: float, suffix: str, blank: str = ""
) -> QgsDoubleSpinBox:
    """With ``blank``, the lowest value shows that word in its place."""
    box = QgsDoubleSpinBox()
    box.setRange(low, high)
    box.setDecimals(0 if step >= 10 else 2)
    box.setSingleStep(step)
    box.setSuffix(suffix)
    box.setSpecialValueText(blank)
    box.setShowClearButton(False)
    box.setKeyboardTracking(False)
    box.setValue(value)
    return box


class _LazySurvey:
    """Opened on the GUI thread, where the layer lives, and scanned by the first job that needs it."""

    def __init__(self, band: Band) -> None:
        self._band = band
        self._survey: Survey | None = None

    def get(self, progress: Progress) -> Survey:
        self._survey = self._survey or Survey(self._band, _KEPT_BYTES, progress)
        return self._survey


class Dock(QgsDockWidget):
    """A subclass lays out ``form``, and implements ``work`` and ``display``."""

    def __init__(self, iface: Any, title: str, tool: QgsMapTool, tool_text: str, hint: str) -> None:
        super().__init__(title, iface.mainWindow())
        self.setObjectName(f"MagDepth{type(self).__name__}")
        self.iface, self.map, self.tool, self._hint = iface, iface.mapCanvas(), tool, hint
        self.result: Any = None
        self._survey: _LazySurvey | None = None
        self._watched: QgsRasterLayer | None = None
        self.outline = QgsRubberBand(self.map, QgsWkbTypes.GeometryType.LineGeometry)
        self.outline.setColor(INK)
        self.outline.setSecondaryStrokeColor(QColor("white"))
        self.outline.setWidth(3)
        self.items = [self.outline]

        self.grid, self.tool_button = raster_box(), QPushButton(tool_text)
        self.tool_button.setCheckable(True)
        self.tool.setButton(self.tool_button)
        self.height_box = spin_box(-11_000, 100_000, 0, 100, " m")
        self.figure = Figure(constrained_layout=True)
        self.plot = FigureCanvasQTAgg(self.figure)
        self.plot.setMinimumSize(260, 200)
        self.message = QLabel(hint)
        self.message.setTextFormat(Qt.TextFormat.PlainText)
        self.message.setWordWrap(True)
        self.form, self.column = QFormLayout(), QVBoxLayout()
        self.form.addRow(tr("Anomaly grid"), self.grid)
        self.form.addRow(tr("Sensor height"), self.height_box)
        self.column.addLayout(self.form)
        self.setWidget(QWidget())

        self.background = Background(self)
        self.background.finished.connect(self._finished)
        self.background.failed.connect(self.clear)
        self.tool_button.clicked.connect(self._toggle_tool)
        self.grid.layerChanged.connect(self._grid_changed)
        self.height_box.valueChanged.connect(self.refresh)
        self.closed.connect(self._put_away)
        self.opened.connect(self.refresh)
        self.map.destinationCrsChanged.connect(self.refresh)

    def work(self) -> Callable[[Survey, Progress], Any] | None:
        """The job for the present settings, or None if there is nothing to do yet."""
        raise NotImplementedError

    def display(self) -> None:
        raise NotImplementedError

    def refresh(self, *unused: object) -> None:
        layer = self.grid.currentLayer()
        try:
            work = self.work() if layer is not None and not self.isHidden() else None
            if work is None:
                self.clear()
                return
            if self._survey is None:
                self._survey, self._watched = _LazySurvey(open_layer(layer)), layer
                for signal in (layer.crsChanged, layer.dataChanged):
                    signal.connect(self._grid_changed)
        except InputError as error:
            self.clear(str(error))
            return
        survey = self._survey
        self.background.submit(lambda progress: work(survey.get(progress), progress))

    def clear(self, message: str = "") -> None:
        self.background.cancel()
        self.result = None
        self.outline.reset(QgsWkbTypes.GeometryType.LineGeometry)
        self.figure.clear()
        self.plot.draw_idle()
        self.message.setText(message or self._hint)

    def choose_grid(self) -> None:
        """Start on a layer whose name says that it is an anomaly, or else on the active one."""
        layers = [self.grid.layer(index) for index in range(self.grid.count())]
        named = [layer for layer in layers if "anomal" in layer.name().lower()]
        active = [layer for layer in layers if layer is self.iface.activeLayer()]
        if named or active:
            self.grid.setLayer(next((layer for layer in active if layer in named), (named or active)[0]))

    def map_crs(self) -> Crs:
        """With no CRS of its own, the map is in that of the grid."""
        layer = self.grid.currentLayer()
        return Crs.of(self.map.mapSettings().destinationCrs()) or (Crs.of(layer.crs()) if layer else Crs())

    def trace(self, crs: Crs, x: Array, y: Array) -> None:
        points = [
            QgsPointXY(a, b)
            for a, b in zip(*(axis.tolist() for axis in crs.to(self.map_crs(), x, y)))
            if a == a
        ]
        self.outline.setToGeometry(QgsGeometry.fromPolylineXY(points), None)

    def _finished(self, result: Any) -> None:
        self.result = result
        self.figure.clear()
        self.display()
        self.plot.draw_idle()

    def _toggle_tool(self, on: bool) -> None:
        (self.map.setMapTool if on else self.map.unsetMapTool)(self.tool)

    def _forget_grid(self) -> None:
        if self._watched is not None and not sip.isdeleted(self._watched):
            for signal in (self._watched.crsChanged, self._watched.dataChanged):
                signal.disconnect(self._grid_changed)
        self._survey = self._watched = None

    def _grid_changed(self, *unused: object) -> None:
        self._forget_grid()
        self.clear()
        self.refresh()

    def _put_away(self) -> None:
        self.map.unsetMapTool(self.tool)
        self.clear()

    def dispose(self) -> None:
        """Leave nothing on the map, and no connection to anything that outlives the plugin."""
        self._put_away()
        self.background.close()
        self._forget_grid()
        self.map.destinationCrsChanged.disconnect(self.refresh)
        for box in self.findChildren(QgsMapLayerComboBox):
            box.blockSignals(True)
        self.blockSignals(True)
        for item in self.items:
            self.map.scene().removeItem(item)
        self.iface.removeDockWidget(self)
        self.tool.deleteLater()
        self.deleteLater()
