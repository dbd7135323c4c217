"""Finding no-data markers that a file does not declare."""

from __future__ import annotations

import numpy as np

from ...algorithms.grid import Array

TOTAL_FIELD_NT = (15_000.0, 100_000.0)
_HUGE = 1e20
_NINES = (
    999,
    999.25,
    999.9,
    999.99,
    9999,
    9999.9,
    9999.99,
    99999,
    99999.9,
    99999.99,
    999999,
    9999999,
    99999999,
    1e9,
    1e10,
)
_LIMITS = (32767, 32768, 65535, 2147483647, 2147483648, 4294967295)
_MARKERS = np.array([0, *_NINES, *_LIMITS], np.float32)


class DummyFinder:
    """Sees values a part at a time. A usual marker is a dummy if it stands well outside all the rest."""

    def __init__(self) -> None:
        self.lowest = self.highest = np.nan
        self._suspects: dict[float, int] = {}

    def see(self, values: Array) -> None:
        while True:
            extremes = [float(f.reduce(values, axis=None, initial=np.nan)) for f in (np.fmin, np.fmax)]
            suspects = {v for v in extremes if abs(v) >= _HUGE or np.float32(abs(v)) in _MARKERS}
            if not suspects or len(self._suspects) > 64:
                break
            for suspect in suspects:
                found = values == suspect
                self._suspects[suspect] = self._suspects.get(suspect, 0) + int(np.count_nonzero(found))
                values = values[~found]
        self.lowest, self.highest = (
            float(np.fmin(self.lowest, extremes[0])),
            float(np.fmax(self.highest, extremes[1])),
        )

    def finish(self) -> dict[float, int]:
        """The dummies and their counts. Suspects that are not dummies rejoin the extremes."""
        lowest, highest = self.lowest, self.highest
        margin = max((highest - lowest) / 4, 1.0)
        dummies = {}
        for value, count in self._suspects.items():
            if value == 0:
                dummy = TOTAL_FIELD_NT[0] < lowest and highest < TOTAL_FIELD_NT[1]
            else:
                # One -999 may be a true extreme; the larger markers are not met by chance.
                dummy = not lowest - margin <= value <= highest + margin and (count > 1 or abs(value) > 1000)
            if dummy:
                dummies[value] = count
            else:
                self.lowest, self.highest = (
                    float(np.fmin(self.lowest, value)),
                    float(np.fmax(self.highest, value)),
                )
        return dummies
