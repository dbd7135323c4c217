"""A Dask cluster of separate processes, on loopback."""

import os
import subprocess
import sys
from contextlib import contextmanager

from distributed import Client, LocalCluster

from checkout import ROOT


@contextmanager
def cluster(folder, count, with_package=True):
    (folder / "site").mkdir()
    if with_package:
        (folder / "site" / "magdepth").symlink_to(ROOT)
    options = {
        "n_workers": 0,
        "processes": False,
        "protocol": "tcp://",
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
    }
    with LocalCluster(**options) as scheduler, Client(scheduler, set_as_default=False) as client:
        command = [sys.executable, "-m", "distributed.cli.dask_worker", scheduler.scheduler_address]
        command += [
            "--host",
            "127.0.0.1",
            "--no-nanny",
            "--no-dashboard",
            "--nthreads",
            "1",
            "--local-directory",
            str(folder),
        ]
        environment = {**os.environ, "PYTHONPATH": str(folder / "site")}
        workers = [
            subprocess.Popen(command, cwd=folder, env=environment, stderr=subprocess.DEVNULL)
            for _ in range(count)
        ]
        try:
            if count:
                client.wait_for_workers(count, timeout=60)
            yield scheduler.scheduler_address, workers
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()
