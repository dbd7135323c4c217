"""What is said of a set of basement solutions, which may come in many parts."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..messages import tr
from ..notes import Log
from ..tally import Tally
from .above_ground import AboveGround
from .solutions import Flag, Solutions

_NEARLY_ALL = 0.99
"""A bottom raster in the wrong place may still touch a corner of the data."""


class Account:
    def __init__(self) -> None:
        self.tally, self._above = Tally(Flag), AboveGround()

    def add(self, found: Solutions, used: Array | None = None) -> None:
        used = np.ones(found.flags.size, bool) if used is None else used
        self.tally.add(found.flags[used], found.ok[used])
        self._above.add(found, used)

    def tell(self, log: Log) -> None:
        tally = self.tally
        log.info(tr("Solutions: {summary}", summary=tally.summary()))
        if tally.total and tally.flags["no_bottom"] > _NEARLY_ALL * tally.total:
            raise InputError(
                tr("The bottom has no value under the data: give one that covers them, and check its CRS.")
            )
        if text := self._above.warning():
            log.warn(text)
        if not tally.accepted:
            log.warn(
                tr(
                    "No solution is accepted. Write the rejected ones to see why; more continuation often "
                    "helps."
                )
            )
        elif tally.flags["no_finite_solution"] > tally.accepted:
            log.warn(
                tr(
                    "Most sources are too broad for the given bottom: check that it is deep enough, and in "
                    "the right units."
                )
            )
