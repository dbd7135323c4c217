"""Results as plain tables."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .grid import Array

Columns = dict[str, Array]
"""Arrays of one length by name, as ``pandas.DataFrame`` takes them. The names are the toolbox's fields."""


def joined(parts: Sequence[Columns]) -> Columns:
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
