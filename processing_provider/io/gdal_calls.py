"""Calling GDAL in the same way whether or not the process has its exceptions switched on."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Callable

from osgeo import gdal


@contextmanager
def gdal_errors(failure: Callable[[str], Exception] | None) -> Iterator[None]:
    """Keep GDAL quiet, and raise ``failure(message)`` if it fails; with None, ignore failures."""
    messages = []

    def collect(level: int, number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            messages.append(message)

    gdal.PushErrorHandler(collect)
    try:
        yield
    except RuntimeError as error:
        messages.append(str(error))
    except (AttributeError, TypeError):
        # With exceptions off, a failed call gives None and its next use fails.
        if not messages:
            raise
    finally:
        gdal.PopErrorHandler()
    if messages and failure:
        raise failure(" ".join(messages[0].split()).rstrip("."))


@contextmanager
def gdal_options(options: dict[str, str]) -> Iterator[None]:
    """For this thread alone, and for so long."""
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in options}
    for key, value in options.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        yield
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)
