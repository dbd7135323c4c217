"""Whole thermal workflows, against hand arithmetic."""

import numpy as np
import pytest

from magdepth import algorithms as md

CURIE = md.Grid([[10, 20], [40, np.nan]], 50, 50)


def near(values):
    return pytest.approx(np.array(values), rel=1e-3, nan_ok=True)


def test_heat_flow_is_a_bound_under_the_moho_and_empty_under_a_constant():
    bottom = md.bottom_map(CURIE, np.array([[29, 29], [29, np.nan]]), fallback_km=25)
    assert bottom.depth_km.values.tolist() == [[10, 20], [29, 25]]
    assert bottom.source.values.tolist() == [[1, 1], [2, 4]]
    heat = md.heat_flow_map(bottom.depth_km, source=bottom.source, high_km=2 * CURIE.values)
    assert heat.heat_flow.values == near([[145, 72.5], [50, np.nan]])
    assert heat.heat_flow_low.values[0] == near([72.5, 36.25])
    assert heat.kind.values == near([[1, 1], [2, np.nan]])
    assert heat.columns()["gradient"] == near([58, 29, 20])
    assert ["assumed constant" in heat.warnings[0], "upper bounds" in heat.warnings[1]] == [True, True]


def test_isotherms_are_below_the_seabed():
    found = md.isotherm_map(CURIE, md.Crust(surface_c=4), ground_km=2, temperatures_c=[292], depths_km=[9])
    assert found.depth_km[292].values == near([[4, 9], [19, np.nan]])
    assert found.columns()["c_at_9_km"][1] == pytest.approx(292)
    assert "extrapolated" in found.warnings[0]


def test_slips_of_unit_are_refused():
    for words, call in (
        ("like metres", lambda: md.heat_flow_map(CURIE.with_values(1000 * CURIE.values))),
        ("like W/m3", lambda: md.isotherm_map(CURIE, md.Crust(production=1e-6))),
        ("swap them", lambda: md.heat_flow_map(CURIE, low_km=30, high_km=5)),
        ("like metres", lambda: md.bottom_map(CURIE, 30_000)),
        ("like W/m2", lambda: md.layered_geotherms([0.06, 0.07])),
        ("do not go together", lambda: md.constrained_geotherms([20, 30], heat_flow=[60, 70, 80])),
        ("Too little", lambda: md.constrained_geotherms(20, conductivity=2)),
    ):
        with pytest.raises(md.InputError, match=words):
            call()


def test_ocean_floor_cools_as_the_root_of_its_age():
    found = md.cooling_map(md.Grid([[0, 4], [16, 100]], 1, 1), 675, ground_km=3)
    # erf(0.476936) is a half, and 1 mm2/s is 31.5576 km2 in a million years.
    assert found.depth_km.values == near(
        3 + 2 * 0.476936 * np.sqrt(31.5576 * np.array([[np.nan, 4], [16, 100]]))
    )
    assert "poor model" in found.warnings[0]


def test_geotherms_at_points_carry_their_flags_by_name():
    rows = md.layered_geotherms([78, 20, np.nan], [md.Layer(np.inf, 2.0, 2.0)]).columns()
    assert rows["zb_km"][0] == pytest.approx(20)  # (78 z - z^2) / 2 = 580
    assert rows["flags"].tolist() == ["", "never_reaches_curie", "missing_value"]
    found = md.constrained_geotherms(20, heat_flow=[92.5, 60, 200])
    assert found.columns()["a_uw_m3"][0] == pytest.approx(2)
    assert found.columns()["flags"].tolist() == ["", "negative_production", "negative_basal_flow"]
    assert found.temperature_c[-1] == pytest.approx(580)
