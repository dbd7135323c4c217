"""Makes the checkout importable as ``magdepth``, whatever its folder is called."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parent.parent

if not os.environ.get("MAGDEPTH_TEST_INSTALLED"):
    spec = importlib.util.spec_from_file_location(
        "magdepth", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["magdepth"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["magdepth"])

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
def qgis_app(tmp_path_factory):
    """Real QGIS on a throw-away profile, with the provider loaded."""
    from support.qgis_app import start

    yield from start(tmp_path_factory.mktemp("profile"))


@pytest.fixture
def run(qgis_app, tmp_path):
    from support.running import Runner

    return Runner(tmp_path)
