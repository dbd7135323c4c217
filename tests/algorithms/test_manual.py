"""The manual's examples, and the help that it sends its reader to."""

import dataclasses
import inspect
import re

import numpy as np
import pytest

from checkout import ROOT
from magdepth import algorithms

PAGE = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")


def test_the_examples_find_their_layer():
    names = {}
    exec("".join(re.findall(r"```python\n(.*?)```", PAGE, re.S)), names)
    assert np.median(names["crust"].top_km.values) == pytest.approx(2, rel=0.08)
    assert np.median(names["crust"].bottom_km.values) == pytest.approx(15, rel=0.22)
    assert np.nanmedian(names["basement"].depth_km.values) == pytest.approx(2, rel=0.3)
    assert np.nanmedian(names["curie"].depth_km.values) == pytest.approx(15, rel=0.3)
    assert np.nanmedian(names["heat"].heat_flow.values) == pytest.approx(2.5 * 580 / 15, rel=0.3)
    assert names["tied"].statistics.count == 4


@pytest.mark.parametrize("name", algorithms.__all__)
def test_help_names_every_argument_and_the_result(name):
    public = getattr(algorithms, name)
    text = inspect.getdoc(public)
    if inspect.isfunction(public):
        assert "Returns:" in text
        assert name in PAGE
    if inspect.isfunction(public) or dataclasses.is_dataclass(public):
        described = {
            word for line in re.findall(r"^    \**([a-z][\w, ]*): ", text, re.M) for word in line.split(", ")
        }
        assert set(inspect.signature(public).parameters) == described
