"""Pure jobs on a ``concurrent.futures`` executor, with bounded memory and prompt cancelling."""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Callable, TypeVar

from .errors import Cancelled
from .progress import Progress, silent

Job = TypeVar("Job")
Result = TypeVar("Result")

CORES = os.cpu_count() or 1
_POLL_SECONDS = 0.1


@dataclass(frozen=True)
class Workers:
    """Runs ``count`` jobs at a time: on threads of its own, or on a given ``executor``."""

    count: int = CORES
    executor: Executor | None = None

    def map(
        self,
        function: Callable[[Job, Progress], Result],
        jobs: Iterable[Job],
        total: int,
        progress: Progress = silent,
    ) -> Iterator[Result]:
        """Yield ``function(job, progress)`` for each of ``total`` jobs, in order.

        Jobs are drawn one at a time in the calling thread, so a generator may read them from a file.
        For an executor in other processes the function and the jobs must pickle.
        """
        stop = threading.Event()
        fractions: dict[int, float] = {}
        pending: deque[Future[Result]] = deque()

        def reporter(number: int) -> Progress:
            def report(fraction: float) -> None:
                if stop.is_set():
                    raise Cancelled
                fractions[number] = fraction

            return silent if self.executor else report

        def oldest() -> Result:
            while True:
                progress(sum(list(fractions.values())) / max(total, 1))
                if wait([pending[0]], timeout=_POLL_SECONDS).done:
                    fractions[submitted - len(pending)] = 1.0
                    return pending.popleft().result()

        submitted = 0
        with ExitStack() as stack:
            executor = self.executor
            if executor is None:
                executor = ThreadPoolExecutor(self.count, thread_name_prefix="magdepth")
                stack.callback(executor.shutdown, wait=False)
            stack.callback(lambda: [future.cancel() for future in pending])
            stack.callback(stop.set)
            for job in jobs:
                pending.append(executor.submit(function, job, reporter(submitted)))
                submitted += 1
                del job
                if len(pending) > self.count:
                    yield oldest()
            while pending:
                yield oldest()
        progress(1.0)
