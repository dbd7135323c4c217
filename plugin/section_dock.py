"""The section dock: depths along one line, with a cursor that is linked to the map."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable, NamedTuple

import numpy as np
from matplotlib.figure import Figure
from qgis.core import QgsPointXY, QgsVectorLayer, QgsWkbTypes
from qgis.gui import QgsVertexMarker
from qgis.PyQt.QtWidgets import QHBoxLayout, QPushButton

from ..algorithms.arrays import Array
from ..algorithms.basement.lines import Section, check_on_data, solved_section
from ..algorithms.basement.section import SectionSettings
from ..algorithms.messages import tr
from ..algorithms.notes import Notes
from ..algorithms.progress import Progress
from ..processing_provider.basement.sections import line_on_grid
from ..processing_provider.io.grids.surface import Surface
from ..processing_provider.io.grids.survey import Survey
from ..processing_provider.io.places.crs import Crs
from ..processing_provider.io.places.routes import Route
from ..processing_provider.parameters.levels import LevelInputs
from ..processing_provider.parameters.rasters import open_layer
from ..processing_provider.report.section import draw_section
from .dock import INK, Dock, raster_box, spin_box
from .exports import PICTURES, choose_path, save
from .line_tool import LineTool

_NEAR_PIXELS = 25


class Drawn(NamedTuple):
    route: Route
    section: Section


def _section(
    crs: Crs,
    vertices: Array,
    levels: LevelInputs,
    height_km: float,
    continuation_km: float | None,
    survey: Survey,
    progress: Progress,
) -> Drawn:
    notes = Notes()
    for surface in (levels.bottom, levels.ground):
        if isinstance(surface, Surface) and surface.band:
            surface.band.scan(0, progress)
    levels.check(height_km, notes)
    route = Route.along(crs, vertices[:, 0], vertices[:, 1], survey.layout.crs)
    line = line_on_grid(survey, "1", route, levels, survey.frame_cell_km, progress)
    check_on_data(line.profiles)
    settings = SectionSettings.chosen(
        line.profiles, survey.roughness, sensor_height_km=height_km, continuation_km=continuation_km
    )
    return Drawn(route, solved_section(line.profiles, line.levels, settings, notes))


class SectionDock(Dock):
    def __init__(self, iface: Any) -> None:
        hint = tr("Choose a grid, then draw a line across strike and end it with a right click.")
        super().__init__(iface, tr("Section"), LineTool(iface.mapCanvas()), tr("Draw a line"), hint)
        self._line: tuple[Crs, Array] | None = None
        self.cursors: list[Any] = []
        self.marker = QgsVertexMarker(self.map)
        self.marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self.marker.setColor(INK)
        self.marker.setPenWidth(3)
        self.items += [self.marker, self.tool.sketch]
        self._lay_out()
        self.tool.drawn.connect(lambda vertices: self._set_line(self.map_crs(), vertices))
        for signal in (
            self.continuation_box.valueChanged,
            self.bottom_box.valueChanged,
            self.bottom.layerChanged,
            self.ground.layerChanged,
        ):
            signal.connect(self.refresh)
        self.selected_button.clicked.connect(self._use_selected)
        self.export_button.clicked.connect(self._choose_export)
        self.plot.mpl_connect("motion_notify_event", lambda event: self._point_at(event.xdata))
        self.plot.mpl_connect("figure_leave_event", lambda event: self._point_at(None))
        self.map.xyCoordinates.connect(self._map_moved)
        self.clear()

    def _lay_out(self) -> None:
        self.continuation_box = spin_box(-100, 100_000, -100, 100, " m", tr("automatic"))
        self.bottom_box = spin_box(0, 200, 0, 1, " km", tr("none"))
        self.bottom, self.ground = raster_box(optional=True), raster_box(optional=True)
        self.form.addRow(tr("Continuation"), self.continuation_box)
        self.form.addRow(tr("Magnetic bottom"), self.bottom_box)
        self.form.addRow(tr("Bottom raster (km down)"), self.bottom)
        self.form.addRow(tr("Seabed raster (m up)"), self.ground)
        self.selected_button, self.export_button = (
            QPushButton(tr("Use selected line")),
            QPushButton(tr("Export")),
        )
        buttons, row = QHBoxLayout(), QHBoxLayout()
        for button in (self.tool_button, self.selected_button, self.export_button):
            buttons.addWidget(button)
        self.column.addLayout(buttons)
        self.column.addWidget(self.message)
        self.column.addStretch()
        self.plot.setMinimumHeight(320)
        row.addLayout(self.column)
        row.addWidget(self.plot, 1)
        self.widget().setLayout(row)

    def work(self) -> Callable[[Survey, Progress], Any] | None:
        if self._line is None:
            return None
        bottom, ground = (
            Surface(band=open_layer(layer), factor=factor) if (layer := box.currentLayer()) else None
            for box, factor in ((self.bottom, 1.0), (self.ground, -1e-3))
        )
        continuation = self.continuation_box.value() / 1000
        levels = LevelInputs(bottom, ground, self.bottom_box.value() or np.nan)
        return partial(
            _section,
            *self._line,
            levels,
            self.height_box.value() / 1000,
            None if continuation < 0 else continuation,
        )

    def clear(self, message: str = "") -> None:
        super().clear(message)
        self.cursors = []
        self.marker.hide()
        self.export_button.setEnabled(False)

    def display(self) -> None:
        drawn, distance = self.result.section, self.result.route.distance_km
        panels = draw_section(self.figure, drawn.samples, drawn.solutions)
        for axes in panels:
            axes.set_ylabel(axes.get_ylabel().replace(" (", "\n("), fontsize="small")
        self.cursors = [
            axes.axvline(drawn.samples["dist_km"][0], color=INK.name(), linewidth=0.8, visible=False)
            for axes in panels
        ]
        self.trace(self.result.route.crs, *self.result.route.at(distance))
        accepted = np.count_nonzero(drawn.solutions["status"] == "ok")
        self.message.setText(
            tr(
                "{count} depths along {length:.0f} km, after {height:g} m of continuation.",
                count=accepted,
                length=distance[-1],
                height=1000 * drawn.settings.continuation_km,
            )
        )
        self.export_button.setEnabled(True)

    def _set_line(self, crs: Crs, vertices: Any) -> None:
        self._line = crs, np.array(vertices)
        self.refresh()

    def _use_selected(self) -> None:
        layer = self.iface.activeLayer()
        lines = (
            isinstance(layer, QgsVectorLayer)
            and layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
        )
        parts = (
            layer.selectedFeatures()[0].geometry().asGeometryCollection()
            if lines and layer.selectedFeatureCount() == 1
            else []
        )
        if not parts:
            self.message.setText(tr("Select one line in the active layer first."))
            return
        longest = max(parts, key=lambda part: part.length())
        longest.convertToStraightSegment()
        self._set_line(Crs.of(layer.crs()), [(point.x(), point.y()) for point in longest.vertices()])

    def _point_at(self, distance_km: float | None) -> None:
        shown = self.result is not None and distance_km is not None
        if not (shown or self.marker.isVisible()):
            return
        self.marker.setVisible(shown)
        for cursor in self.cursors:
            cursor.set(visible=shown, xdata=[distance_km] * 2 if shown else cursor.get_xdata())
        if shown:
            route = self.result.route
            self.marker.setCenter(
                QgsPointXY(*map(float, route.crs.to(self.map_crs(), *route.at(distance_km))))
            )
        self.plot.draw_idle()

    def _map_moved(self, point: QgsPointXY) -> None:
        if self.result is None:
            return
        line = self.outline.asGeometry()
        squared, nearest, after, _ = line.closestSegmentWithContext(point)
        if squared < 0 or squared**0.5 > _NEAR_PIXELS * self.map.mapUnitsPerPixel():
            self._point_at(None)
            return
        start, end = (QgsPointXY(line.vertexAt(index)) for index in (after - 1, after))
        place, distance = (
            after - 1 + start.distance(nearest) / max(start.distance(end), 1e-12),
            self.result.route.distance_km,
        )
        self._point_at(float(np.interp(place, np.arange(distance.size), distance)))

    def _choose_export(self) -> None:
        if path := choose_path(self, PICTURES):
            self.export(path)

    def export(self, path: str) -> None:
        """At the size of the report's figure, whatever that of the dock."""
        figure = Figure((9, 7), constrained_layout=True)
        draw_section(figure, self.result.section.samples, self.result.section.solutions)
        self.message.setText(save(path, figure))

    def dispose(self) -> None:
        self.map.xyCoordinates.disconnect(self._map_moved)
        super().dispose()
