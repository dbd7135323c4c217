"""What ``scripts/example`` does once the machine is set up."""

from __future__ import annotations

import argparse
import sys
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

from checkout import ROOT, headless_qgis
from qgis_process import ProcessError, QgisProcess


def _own_grid(grid: str, settings: dict[str, Any]) -> dict[str, Any]:
    """The user's settings, with what is needed to run on a bare grid."""
    from magdepth.processing_provider.io.band import Band
    from magdepth.processing_provider.io.survey import Geometry

    band = Band(grid)
    geometry = Geometry(band.layout, band.name)
    side_km = min(band.layout.rows * geometry.row_km, band.layout.columns * geometry.column_km)
    if not {"DATE", "INCLINATION", "METHOD"} & set(settings):
        print("No DATE or INCLINATION is given, so depths are by the local wavenumber, which needs neither.")
        settings["METHOD"] = 1
    if "WINDOW_KM" not in settings and side_km < 200:
        print(f"The grid is only {side_km:.3g} km across, so that is the window for the Curie depth.")
        settings["WINDOW_KM"] = side_km
    return {"INPUT": grid, **settings}


def _run(process: QgisProcess, algorithm: str, parameters: dict[str, Any]) -> None:
    print(f"qgis_process run {algorithm}", flush=True)
    for warning in process.run(algorithm, parameters)["warnings"]:
        print(f"  {warning}")


def main() -> int:
    parser = argparse.ArgumentParser(
        "scripts/example", description="Map basement, Curie depth and heat flow."
    )
    parser.add_argument("grid", nargs="?", help="your anomaly grid; with none, a rifted margin is generated")
    parser.add_argument(
        "settings", nargs="*", metavar="NAME=VALUE", help="inputs of magdepth:fullchain, such as DATE=1990"
    )
    parser.add_argument(
        "--output", type=Path, default=ROOT / "example-output", help="the folder for the results"
    )
    arguments = parser.parse_args()
    if not all("=" in setting for setting in arguments.settings):
        parser.error("settings follow one grid, as NAME=VALUE")
    folder, grid = arguments.output.resolve(), arguments.grid and str(Path(arguments.grid).resolve())
    with headless_qgis(), tempfile.TemporaryDirectory() as scratch:
        from qgis.core import QgsProject

        from magdepth.algorithms.errors import InputError
        from magdepth.plugin.example import Example

        example, plugins = Example(folder), Path(scratch) / "plugins"
        plugins.mkdir()
        (plugins / "magdepth").symlink_to(ROOT)
        try:
            run = partial(_run, QgisProcess(Path(scratch) / "profile", plugins))
            if grid:
                example.chain(
                    run, _own_grid(grid, dict(setting.split("=", 1) for setting in arguments.settings))
                )
            else:
                example.generate(run)
        except (ProcessError, InputError) as error:
            print(error, file=sys.stderr)
            return 1
        project = QgsProject.instance()
        extent = example.add_layers(project, grid)
        project.setCrs(extent.crs())
        project.viewSettings().setDefaultViewExtent(extent)
        project.write(str(folder / "example.qgz"))
    print(f"\nQGIS project: {folder / 'example.qgz'}")
    for name in ("basement.tif", "curie-depth.tif", "heat-flow.tif"):
        print(f"Map:          {folder / name}")
    for name in ("report.html", "basement-report.html", "curie-report.html")[bool(grid) :]:
        print(f"Report:       {folder / name}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
