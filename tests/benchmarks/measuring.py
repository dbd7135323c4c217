"""Timing jobs, each in a process of its own so that its peak memory is its own."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path

from checkout import ROOT

HERE = Path(__file__).parent
DATA = Path(os.environ.get("MAGDEPTH_REFERENCE_DATA", ROOT.parent / "shared" / "data"))


def best_time(function, repeats=3):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        function()
        times.append(time.perf_counter() - start)
    return min(times)


def peak_mb(process="self"):
    """From /proc, since getrusage also counts the parent's memory at the fork."""
    line = next(
        line for line in Path(f"/proc/{process}/status").read_text().splitlines() if line.startswith("VmHWM")
    )
    return int(line.split()[1]) / 1024


def _child(python, script, *arguments):
    done = subprocess.run(
        [python, HERE / script, json.dumps(arguments, default=str)], capture_output=True, text=True
    )
    if done.returncode:
        raise RuntimeError(done.stderr)
    return json.loads(done.stdout.splitlines()[-1])


def ours(job, *arguments):
    """``seconds`` and ``mb`` of a job in ``own_jobs.py``."""
    return _child(sys.executable, "own_jobs.py", job, *arguments)


def peer(job, *arguments):
    return _child(ROOT / ".venv" / "peers" / "bin" / "python", "peer_jobs.py", job, *arguments)


def agree(what, difference, limit):
    """Times are compared only between jobs that give the same answer."""
    print(f"{what}: {difference:.3g} (must be under {limit:g})")
    if not difference < limit:
        raise SystemExit("The answers differ, so the times mean nothing.")
