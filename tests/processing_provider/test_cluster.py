"""The same jobs on a Dask cluster."""

import socket

import numpy as np
import pytest

from magdepth.algorithms import fractal_anomaly
from support.clusters import cluster
from support.files import write_raster
from support.running import Log

pytestmark = pytest.mark.filterwarnings("ignore")


@pytest.fixture
def grid(run):
    return write_raster(run.folder / "in.tif", fractal_anomaly((900, 900), 0.5, 2, 15).values.astype("f4"))


class KillsMidway(Log):
    def __init__(self, workers):
        super().__init__()
        self.progressChanged.connect(lambda percent: [worker.kill() for worker in workers if percent > 20])


def test_the_result_is_the_same_even_if_a_worker_dies(run, grid, tmp_path_factory):
    with cluster(tmp_path_factory.mktemp("cluster"), 2) as (address, workers):
        for algorithm, parameters, victims in (
            ("curiefractal", {"WINDOW_KM": 60, "OVERLAP_PERCENT": 80}, []),
            ("tiltdepth", {"MEMORY_MB": 36}, workers[:1]),
        ):
            local = run(algorithm, INPUT=grid, **parameters).rows()
            remote = run(
                algorithm, INPUT=grid, SCHEDULER=address, feedback=KillsMidway(victims), **parameters
            ).rows()
            np.testing.assert_allclose(remote["zt_km"], local["zt_km"], rtol=1e-9)
        assert [worker.poll() is None for worker in workers] == [False, True]
        run.refuses(
            "no workers",
            "tiltdepth",
            INPUT=grid,
            SCHEDULER=address,
            MEMORY_MB=36,
            feedback=KillsMidway(workers),
        )


def test_a_cluster_that_cannot_serve_is_named(run, grid, tmp_path_factory):
    with cluster(tmp_path_factory.mktemp("cluster"), 1, with_package=False) as (address, _):
        run.refuses("lack the magdepth package", "tiltdepth", INPUT=grid, SCHEDULER=address)
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        run.refuses(
            "No Dask scheduler",
            "tiltdepth",
            INPUT=grid,
            SCHEDULER=f"tcp://127.0.0.1:{unanswered.getsockname()[1]}",
        )
