"""Makes the checkout importable as ``magdepth``, whatever its folder is called."""

import os
import subprocess
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from checkout import ROOT, headless_qgis, load_package
from qgis_process import QgisProcess

if not os.environ.get("MAGDEPTH_TEST_INSTALLED"):
    load_package()

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=25,
    database=None,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def reference_data():
    """The folder of real surveys, which is not part of the repository."""
    folder = Path(os.environ.get("MAGDEPTH_REFERENCE_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        pytest.skip("no reference data: set MAGDEPTH_REFERENCE_DATA to its folder")
    return folder


@pytest.fixture(scope="session")
def qgis_app():
    """Real QGIS with the provider loaded. A missing QGIS is an error, never a skip."""
    with headless_qgis() as application:
        yield application


@pytest.fixture(scope="session")
def qgis_process(tmp_path_factory):
    folder = tmp_path_factory.mktemp("qgis_process")
    (folder / "plugins").mkdir()
    (folder / "plugins" / "magdepth").symlink_to(ROOT)
    return QgisProcess(folder / "profile", folder / "plugins")


@pytest.fixture
def run(qgis_app, tmp_path):
    from support.running import Runner

    return Runner(tmp_path)


@pytest.fixture(scope="session")
def package(tmp_path_factory):
    """The zip that users install."""
    folder = tmp_path_factory.mktemp("dist")
    subprocess.run([ROOT / "scripts" / "package", folder], check=True, capture_output=True)
    return next(folder.glob("magdepth-*.zip"))
