"""The ways in which users get the plugin, each run through the real qgis_process outside the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from qgis.core import QgsProject

from checkout import ROOT
from qgis_process import ProcessError, QgisProcess
from support import crusts
from support.files import read_features, read_raster, write_raster
from support.sources import contact, mesh


def from_zip(package, plugins):
    with zipfile.ZipFile(package) as archive:
        assert not [
            name for name in archive.namelist() if "tests/" in name or not name.startswith("magdepth/")
        ]
        archive.extractall(plugins)


def from_git(package, plugins):
    subprocess.run(["git", "clone", "-q", ROOT.as_uri(), plugins / "magdepth"], check=True)


@pytest.mark.parametrize("install", [from_zip, pytest.param(from_git, marks=pytest.mark.exhaustive)])
def test_it_runs_from_a_plugins_folder(package, tmp_path, monkeypatch, install):
    monkeypatch.chdir(tmp_path)
    install(package, tmp_path / "my plugins")
    process = QgisProcess(tmp_path / "profile", tmp_path / "my plugins")
    grid = write_raster(tmp_path / "donn\u00e9es 1.tif", contact(mesh(200, 200, 0.5)[0], 3, 12))
    reduced = process.run(
        "magdepth:reducetopole", {"INPUT": grid, "INCLINATION": 90, "DECLINATION": 0, "OUTPUT": "pole.tif"}
    )
    process.run("magdepth:tiltdepth", {"INPUT": reduced["OUTPUT"], "BOTTOM_KM": 12, "OUTPUT": "depths.gpkg"})
    assert np.median(read_features("depths.gpkg")["zt_km"]) == pytest.approx(3, rel=0.02)
    with pytest.raises(ProcessError, match="larger than the grid") as caught:
        process.run("magdepth:curiecentroid", {"INPUT": grid, "OUTPUT": "curie.gpkg"})
    assert "Traceback" not in str(caught.value)


def test_the_zip_speaks_the_language_of_qgis_under_a_decimal_comma(package, tmp_path):
    from_zip(package, tmp_path / "plugins")
    process = QgisProcess(tmp_path / "profile", tmp_path / "plugins")
    process.environment.update(LANG="fr_FR.UTF-8", LANGUAGE="fr", LC_ALL="fr_FR.UTF-8")
    parameters = {
        "INPUT": write_raster(tmp_path / "in.tif", contact(mesh(200, 200, 0.5)[0], 3, 12.5)),
        "OUTPUT": tmp_path / "out.gpkg",
    }
    process.run("magdepth:tiltdepth", {**parameters, "BOTTOM_KM": 12.5})
    assert set(read_features(parameters["OUTPUT"])["zb_km"]) == {12.5}
    with pytest.raises(ProcessError, match="fen\u00eatre"):
        process.run("magdepth:curiefractal", parameters)


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ("sys.modules['scipy'] = None", "python3-scipy"),
        ("sys.path.insert(0, sys.argv[1])", "does not load (numpy.dtype size changed)"),
    ],
)
def test_without_a_sound_scipy_it_loads_and_says_how_to_get_it(tmp_path, fault, words):
    (tmp_path / "scipy.py").write_text("raise ValueError('numpy.dtype size changed')")
    program = (
        f"import sys; {fault}; from checkout import headless_qgis\n"
        "with headless_qgis() as qgis: "
        "print(qgis.processingRegistry().providerById('magdepth').warningMessage())"
    )
    done = subprocess.run(
        [sys.executable, "-c", program, tmp_path],
        cwd=ROOT / "scripts",
        capture_output=True,
        text=True,
        check=True,
    )
    assert words in done.stdout
    assert "Traceback" not in done.stderr


def test_the_example_leaves_a_styled_project_and_a_report(qgis_app, tmp_path):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("QGIS_")}
    done = subprocess.run(
        [ROOT / "scripts" / "example", "--output", tmp_path / "a"],
        env=environment,
        capture_output=True,
        text=True,
        check=True,
    )
    assert str(tmp_path / "a" / "report.html") in done.stdout
    assert (tmp_path / "a" / "report.html").read_text().count("<img") == 3
    moved, project = shutil.move(tmp_path / "a", tmp_path / "b"), QgsProject()
    assert project.read(f"{moved}/example.qgz")
    assert all(layer.isValid() for layer in project.mapLayers().values())
    assert {layer.renderer().type() for layer in project.mapLayers().values()} == {
        "RuleRenderer",
        "singleSymbol",
        "singlebandpseudocolor",
        "paletted",
    }
    for names, error in ((("basement", "true-top"), 0.08), (("curie-depth", "true-bottom"), 0.16)):
        found, truth = (read_raster(f"{moved}/{name}.tif") for name in names)
        assert np.median(np.abs(found / truth - 1)) < error
    found, truth = (read_raster(f"{moved}/{name}.tif") for name in ("contacts", "true-top"))
    assert np.corrcoef(found[np.isfinite(found)], truth[np.isfinite(found)])[0, 1] > 0.86


@pytest.mark.exhaustive
def test_the_example_takes_the_windows_when_given_their_settings(tmp_path):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("QGIS_")}
    grid = write_raster(tmp_path / "in.tif", crusts.basins(1, cells=128, cell=2.0).anomaly, cell=2000.0)
    command = [ROOT / "scripts" / "example", grid, "WINDOW_KM=150", "--output", tmp_path / "a"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=True)
    assert "magdepth:fullchain" in done.stdout
    assert set(read_features(tmp_path / "a" / "curie-windows.gpkg")["window_km"].round()) == {150}
