import re

import numpy as np
import pytest

from checkout import ROOT


def test_the_notebook_example_finds_its_layer():
    names = {}
    exec(
        re.search(r"```python\n(.*?)```", (ROOT / "docs" / "batch.md").read_text(encoding="utf-8"), re.S)[1],
        names,
    )
    assert np.median(names["crust"].top_km.values) == pytest.approx(2, rel=0.08)
    assert np.median(names["crust"].bottom_km.values) == pytest.approx(15, rel=0.22)
    assert np.median(names["basement"].zt_km[names["basement"].ok]) == pytest.approx(2, rel=0.3)
    assert names["curie"].zb_km == pytest.approx([15], rel=0.3)
